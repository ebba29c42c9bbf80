// SPDX-License-Identifier: GPL-2.0
/* The attributes that hold a short value: Documentation/ABI/testing/sysfs-class-misc-lcd1602. */

#include <linux/device.h>
#include <linux/jiffies.h>
#include <linux/kstrtox.h>
#include <linux/ktime.h>
#include <linux/pid.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "../core/display.h"
#include "../render/charset.h"
#include "interface.h"
#include "tty.h"

/* Room for any value. */
#define VALUE_MAX	32

/**
 * struct lcd1602_attr - an attribute, whose functions run under the lock
 * @dev_attr: what sysfs sees
 * @get: formats the value, like a show function
 * @set: takes a short value, trimmed. Returns NULL, or why it is bad.
 * @index: which switch it is
 * @of_screen: it belongs to the shared screen, and not to the display
 */
struct lcd1602_attr {
	struct device_attribute dev_attr;
	ssize_t (*get)(struct lcd1602 *lcd, unsigned int index, char *buf);
	const char *(*set)(struct lcd1602 *lcd, unsigned int index, char *value);
	unsigned int index;
	bool of_screen;
};

enum { DISPLAY, CURSOR, BLINK };

static ssize_t columns_get(struct lcd1602 *lcd, unsigned int index, char *buf)
{
	return sysfs_emit(buf, "%u\n", lcd->config.geo.cols);
}

static ssize_t rows_get(struct lcd1602 *lcd, unsigned int index, char *buf)
{
	return sysfs_emit(buf, "%u\n", lcd->config.geo.rows);
}

static ssize_t tty_get(struct lcd1602 *lcd, unsigned int index, char *buf)
{
	return sysfs_emit(buf, LCD1602_TTY_NAME "%d\n", lcd->tty_number);
}

static ssize_t controller_get(struct lcd1602 *lcd, unsigned int index, char *buf)
{
	return sysfs_emit(buf, "%s\n", lcd->panel.family->compatible);
}

static ssize_t expander_get(struct lcd1602 *lcd, unsigned int index, char *buf)
{
	return sysfs_emit(buf, "%s\n", lcd->panel.transport->expander);
}

static ssize_t pins_get(struct lcd1602 *lcd, unsigned int index, char *buf)
{
	return sysfs_emit(buf, "%s\n", lcd->panel.transport->pins);
}

static bool *mode_switch(struct lcd1602 *lcd, unsigned int index)
{
	struct lcd1602_modes *modes = &lcd->screens.shared.modes;

	if (index == DISPLAY)
		return &lcd->display;
	return index == CURSOR ? &modes->cursor : &modes->blink;
}

static ssize_t switch_get(struct lcd1602 *lcd, unsigned int index, char *buf)
{
	return sysfs_emit(buf, "%d\n", *mode_switch(lcd, index));
}

static const char *switch_set(struct lcd1602 *lcd, unsigned int index, char *value)
{
	return kstrtobool(value, mode_switch(lcd, index)) ? "expected 0 or 1" : NULL;
}

static ssize_t position_get(struct lcd1602 *lcd, unsigned int index, char *buf)
{
	const struct lcd1602_cursor *cur = &lcd->screens.shared.cur;

	return sysfs_emit(buf, "%u %u\n", cur->row, cur->col);
}

static const char *position_set(struct lcd1602 *lcd, unsigned int index, char *value)
{
	const char *first = strsep(&value, " \t");
	unsigned int row, col;

	if (!value || kstrtouint(first, 10, &row) || kstrtouint(skip_spaces(value), 10, &col))
		return "expected a row and a column";
	if (row >= lcd->config.geo.rows || col >= lcd->config.geo.cols)
		return "outside the screen; rows and columns count from 0";

	lcd1602_screen_place(&lcd->screens.shared, row, col);
	return NULL;
}

static ssize_t screen_get(struct lcd1602 *lcd, unsigned int index, char *buf)
{
	const struct lcd1602_claim *winner = lcd1602_screens_winner(&lcd->screens);

	lcd->was_read[LCD1602_SCREEN_FILE] = true;
	if (!winner)
		return sysfs_emit(buf, "shared\n");
	return sysfs_emit(buf, "%s %d\n", winner->level == LCD1602_FRONT ? "front" : "standby",
			  pid_vnr(winner->asker));
}

static const char *screen_set(struct lcd1602 *lcd, unsigned int index, char *value)
{
	if (strcmp(value, "shared"))
		return "expected \"shared\"";
	lcd1602_screens_dismiss(&lcd->screens);
	return NULL;
}

static ssize_t idle_get(struct lcd1602 *lcd, unsigned int index, char *buf)
{
	lcd->was_read[LCD1602_IDLE_FILE] = true;
	return sysfs_emit(buf, "%lld\n", ktime_ms_delta(ktime_get(), lcd->edited_at));
}

static const char *set_period(struct lcd1602 *lcd, const char *value,
			      void (*set)(struct lcd1602 *lcd, unsigned int ms))
{
	unsigned int ms;

	if (kstrtouint(value, 10, &ms) || ms > LCD1602_PERIOD_MAX_MS)
		return "expected milliseconds, from 0 to " __stringify(LCD1602_PERIOD_MAX_MS);
	set(lcd, ms);
	return NULL;
}

static ssize_t step_get(struct lcd1602 *lcd, unsigned int index, char *buf)
{
	return sysfs_emit(buf, "%u\n", lcd->screens.pace.step_ms);
}

static void set_step(struct lcd1602 *lcd, unsigned int ms)
{
	if (!lcd->screens.pace.step_ms)
		lcd1602_marquee_resume(&lcd1602_screens_shown(&lcd->screens)->marquee, jiffies);
	lcd->screens.pace.step_ms = ms;
}

static const char *step_set(struct lcd1602 *lcd, unsigned int index, char *value)
{
	return set_period(lcd, value, set_step);
}

static ssize_t pause_get(struct lcd1602 *lcd, unsigned int index, char *buf)
{
	return sysfs_emit(buf, "%u\n", lcd->screens.pace.pause_ms);
}

static void set_pause(struct lcd1602 *lcd, unsigned int ms)
{
	lcd->screens.pace.pause_ms = ms;
}

static const char *pause_set(struct lcd1602 *lcd, unsigned int index, char *value)
{
	return set_period(lcd, value, set_pause);
}

static ssize_t refresh_get(struct lcd1602 *lcd, unsigned int index, char *buf)
{
	return sysfs_emit(buf, "%u\n", lcd->refresh_ms);
}

static const char *refresh_set(struct lcd1602 *lcd, unsigned int index, char *value)
{
	return set_period(lcd, value, lcd1602_set_refresh);
}

static ssize_t rom_get(struct lcd1602 *lcd, unsigned int index, char *buf)
{
	return sysfs_emit(buf, "%s\n", lcd1602_rom_name(lcd->rom));
}

static const char *rom_set(struct lcd1602 *lcd, unsigned int index, char *value)
{
	const struct lcd1602_rom *rom = lcd1602_rom_find(value);
	const struct lcd1602_panel *p = &lcd->panel;
	int table;

	if (!rom)
		return "not a known ROM, such as a00 or a02";
	table = lcd1602_font_table(p->family, rom, p->transport->width);
	if (table < 0)
		return p->family->roms_expected;
	lcd->rom = rom;
	lcd->settings.font_table = table;
	return NULL;
}

static ssize_t contrast_get(struct lcd1602 *lcd, unsigned int index, char *buf)
{
	return sysfs_emit(buf, "%u\n", lcd->settings.contrast);
}

static const char *contrast_set(struct lcd1602 *lcd, unsigned int index, char *value)
{
	u8 contrast;

	if (kstrtou8(value, 10, &contrast) || contrast > lcd->panel.family->contrast.max)
		return lcd->panel.family->contrast.expected;
	lcd->settings.contrast = contrast;
	return NULL;
}

static ssize_t light_offs_get(struct lcd1602 *lcd, unsigned int index, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(lcd->backlight.offs));
}

static ssize_t status_get(struct lcd1602 *lcd, unsigned int index, char *buf)
{
	return sysfs_emit(buf, "%s\n", lcd1602_status_name(&lcd->status));
}

static ssize_t recoveries_get(struct lcd1602 *lcd, unsigned int index, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(lcd->panel.recoveries));
}

static const char *reset_set(struct lcd1602 *lcd, unsigned int index, char *value)
{
	bool reset;

	if (kstrtobool(value, &reset))
		return "expected 1";
	if (reset)
		lcd->screens.wants |= LCD1602_WANT_RESET;
	return NULL;
}

static const struct lcd1602_attr *to_lcd1602_attr(const struct attribute *attr)
{
	return container_of(attr, struct lcd1602_attr, dev_attr.attr);
}

static ssize_t attr_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct lcd1602_attr *a = to_lcd1602_attr(&attr->attr);
	struct lcd1602 *lcd = dev_get_drvdata(dev->parent);
	ssize_t ret;

	/* The mode is no guard, since chmod can change it. */
	ret = a->get ? lcd1602_lock(lcd) : -EPERM;
	if (ret)
		return ret;
	ret = a->get(lcd, a->index, buf);
	lcd1602_unlock(lcd);
	return ret;
}

static int set_value(struct lcd1602 *lcd, const struct lcd1602_attr *a, const char *buf,
		     const char **cause)
{
	char value[VALUE_MAX];

	if (strscpy(value, buf, sizeof(value)) < 0)
		*cause = "the value is too long";
	else
		*cause = a->set(lcd, a->index, strim(value));
	return *cause ? -EINVAL : 0;
}

static int commit_value(struct lcd1602 *lcd, const struct lcd1602_attr *a)
{
	if (a->of_screen)
		return lcd1602_commit_screen(lcd, &lcd->screens.shared, true);
	return lcd1602_commit(lcd);
}

static ssize_t attr_store(struct device *dev, struct device_attribute *attr,
			  const char *buf, size_t len)
{
	const struct lcd1602_attr *a = to_lcd1602_attr(&attr->attr);
	struct lcd1602 *lcd = dev_get_drvdata(dev->parent);
	const char *cause;
	int err;

	err = a->set ? lcd1602_lock(lcd) : -EPERM;
	if (err)
		return err;

	err = set_value(lcd, a, buf, &cause);
	if (!err)
		return commit_value(lcd, a) ?: (ssize_t)len;

	lcd1602_explain(lcd, cause, "%s: %s\n", attr->attr.name, cause);
	lcd1602_unlock(lcd);
	return err;
}

#define ATTRIBUTE(name, mode, ...)					\
	static struct lcd1602_attr lcd1602_attr_##name = {		\
		.dev_attr = __ATTR(name, mode, attr_show, attr_store),	\
		__VA_ARGS__						\
	}

ATTRIBUTE(columns, 0444, .get = columns_get);
ATTRIBUTE(rows, 0444, .get = rows_get);
ATTRIBUTE(tty, 0444, .get = tty_get);
ATTRIBUTE(controller, 0444, .get = controller_get);
ATTRIBUTE(expander, 0444, .get = expander_get);
ATTRIBUTE(pins, 0444, .get = pins_get);
ATTRIBUTE(display, 0644, .get = switch_get, .set = switch_set, .index = DISPLAY);
ATTRIBUTE(cursor, 0644, .get = switch_get, .set = switch_set, .index = CURSOR, .of_screen = true);
ATTRIBUTE(blink, 0644, .get = switch_get, .set = switch_set, .index = BLINK, .of_screen = true);
ATTRIBUTE(position, 0644, .get = position_get, .set = position_set, .of_screen = true);
ATTRIBUTE(screen, 0644, .get = screen_get, .set = screen_set);
ATTRIBUTE(idle_ms, 0444, .get = idle_get);
ATTRIBUTE(scroll_step_ms, 0644, .get = step_get, .set = step_set);
ATTRIBUTE(scroll_pause_ms, 0644, .get = pause_get, .set = pause_set);
ATTRIBUTE(rom, 0644, .get = rom_get, .set = rom_set);
ATTRIBUTE(contrast, 0644, .get = contrast_get, .set = contrast_set);
ATTRIBUTE(light_offs, 0444, .get = light_offs_get);
ATTRIBUTE(status, 0444, .get = status_get);
ATTRIBUTE(recoveries, 0444, .get = recoveries_get);
ATTRIBUTE(refresh_ms, 0644, .get = refresh_get, .set = refresh_set);
ATTRIBUTE(reset, 0200, .set = reset_set);

static struct attribute *lcd1602_attrs[] = {
	&lcd1602_attr_columns.dev_attr.attr,
	&lcd1602_attr_rows.dev_attr.attr,
	&lcd1602_attr_tty.dev_attr.attr,
	&lcd1602_attr_controller.dev_attr.attr,
	&lcd1602_attr_expander.dev_attr.attr,
	&lcd1602_attr_pins.dev_attr.attr,
	&lcd1602_attr_display.dev_attr.attr,
	&lcd1602_attr_cursor.dev_attr.attr,
	&lcd1602_attr_blink.dev_attr.attr,
	&lcd1602_attr_position.dev_attr.attr,
	&lcd1602_attr_screen.dev_attr.attr,
	&lcd1602_attr_idle_ms.dev_attr.attr,
	&lcd1602_attr_scroll_step_ms.dev_attr.attr,
	&lcd1602_attr_scroll_pause_ms.dev_attr.attr,
	&lcd1602_attr_rom.dev_attr.attr,
	&lcd1602_attr_contrast.dev_attr.attr,
	&lcd1602_attr_light_offs.dev_attr.attr,
	&lcd1602_attr_status.dev_attr.attr,
	&lcd1602_attr_recoveries.dev_attr.attr,
	&lcd1602_attr_refresh_ms.dev_attr.attr,
	&lcd1602_attr_reset.dev_attr.attr,
	NULL
};

/* Hide the attributes of a tty, a contrast or an expander that the display lacks. */
static umode_t attr_mode(struct kobject *kobj, struct attribute *attr, int n)
{
	const struct lcd1602 *lcd = dev_get_drvdata(kobj_to_dev(kobj)->parent);
	const struct lcd1602_attr *a = to_lcd1602_attr(attr);

	if (a->get == tty_get && !IS_ENABLED(CONFIG_TTY))
		return 0;
	if (a->get == contrast_get && !lcd->panel.family->contrast.property)
		return 0;
	if ((a->get == expander_get || a->get == pins_get) && !lcd->panel.transport->expander)
		return 0;
	return attr->mode;
}

const struct attribute_group lcd1602_value_group = {
	.attrs = lcd1602_attrs,
	.is_visible = attr_mode,
};

/* The display holds the two files until it is freed. Once they are removed, nobody hears them. */
void lcd1602_notify_pollers(struct lcd1602 *lcd)
{
	struct kernfs_node *dir = lcd->misc.this_device->kobj.sd;
	struct kernfs_node *screen = sysfs_get_dirent(dir, "screen");
	struct kernfs_node *idle = sysfs_get_dirent(dir, "idle_ms");

	mutex_lock(&lcd->lock);
	lcd->polled[LCD1602_SCREEN_FILE] = screen;
	lcd->polled[LCD1602_IDLE_FILE] = idle;
	mutex_unlock(&lcd->lock);
}
