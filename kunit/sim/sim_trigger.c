// SPDX-License-Identifier: GPL-2.0
/* The LED trigger "lcd-sim", which fires in a hard interrupt, as that of a disk may. */

#include <linux/debugfs.h>
#include <linux/irq_work.h>
#include <linux/leds.h>
#include <linux/module.h>

#include "sim.h"

static struct led_trigger *trigger;
static unsigned int brightness;

static void fire(struct irq_work *work)
{
	led_trigger_event(trigger, READ_ONCE(brightness));
}

static DEFINE_IRQ_WORK(interrupt, fire);

static int set_brightness(void *unused, u64 value)
{
	WRITE_ONCE(brightness, value);
	irq_work_queue(&interrupt);
	irq_work_sync(&interrupt);
	return 0;
}
DEFINE_DEBUGFS_ATTRIBUTE(trigger_fops, NULL, set_brightness, "%llu\n");

void sim_add_trigger(struct dentry *root)
{
	led_trigger_register_simple("lcd-sim", &trigger);
	debugfs_create_file_unsafe("trigger", 0200, root, NULL, &trigger_fops);
}

/* Its file must have gone. */
void sim_remove_trigger(void)
{
	led_trigger_unregister_simple(trigger);
}
