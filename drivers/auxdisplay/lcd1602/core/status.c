// SPDX-License-Identifier: GPL-2.0
/* The status attribute and the log. Neither claims more than has been seen. */

#include <linux/compiler.h>
#include <linux/device.h>
#include <linux/jiffies.h>

#include "status.h"

/* The log reports this many absences, and no more until the panel has worked for a while. */
#define ABSENCES_TOLD	2
#define STEADY_TIME	(60 * 60 * HZ)

static void tell_presence(struct device *dev, const struct lcd1602_panel *p)
{
	struct lcd1602_transport *t = p->transport;

	if (!p->wrong && p->reads)
		dev_info(dev, "the panel is back\n");
	else if (!p->wrong)
		dev_info(dev, "its bus works again, and the panel has been sent its picture\n");
	else if (t->error == -ETIMEDOUT)
		dev_err(dev, "panel absent: its bus is stuck: check SDA and SCL for a short, and the other devices on them; it is tried again within a minute\n");
	else if (t->error)
		t->ops->report(t);
	else
		dev_err(dev, "panel absent or stuck busy (%s): check its power, its wires, and that R/W is not tied to ground\n",
			p->finding);
}

static void count_absence(struct lcd1602_status *s)
{
	u64 now = get_jiffies_64();

	if (now - s->missed_at > STEADY_TIME)
		s->absences = 0;
	s->missed_at = now;
	if (!s->absent && s->absences <= ABSENCES_TOLD)
		s->absences++;
}

/* Call this after each lcd1602_panel_show(), under the same lock. */
void lcd1602_status_update(struct lcd1602_status *s, struct device *dev,
			   const struct lcd1602_panel *p)
{
	if (p->wrong)
		count_absence(s);
	if (s->absent != p->wrong && s->absences <= ABSENCES_TOLD)
		tell_presence(dev, p);
	if (!p->wrong)
		WRITE_ONCE(s->readable, p->reads);
	WRITE_ONCE(s->absent, p->wrong);

	if (!p->wrong && p->reads != p->transport->reads && !s->told_unreadable) {
		dev_notice(dev, "the module cannot be read, so it is driven write-only: R/W is grounded, the pin map is wrong, or reads come back wrong, as through some level shifters\n");
		s->told_unreadable = true;
	}
	if ((p->backoff.skip_checks || s->absences > ABSENCES_TOLD) && !s->told_unsteady) {
		dev_warn(dev, "the panel keeps going wrong (%s), so it is checked less often, and not every fault is logged; check its wires and supply\n",
			 p->finding);
		s->told_unsteady = true;
	}
}

/* This needs no lock. */
const char *lcd1602_status_name(const struct lcd1602_status *s)
{
	if (READ_ONCE(s->absent))
		return "absent";
	return READ_ONCE(s->readable) ? "ok" : "write-only";
}
