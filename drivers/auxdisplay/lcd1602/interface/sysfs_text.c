// SPDX-License-Identifier: GPL-2.0
/*
 * The attributes rowN and glyphN. Many programs send a line in several writes.
 * Only a binary attribute is told the file and the position, which show what
 * belongs together, so these are binary attributes that hold text.
 */

#include <linux/device.h>
#include <linux/jiffies.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "../compat.h"
#include "../core/display.h"
#include "../render/transcript.h"
#include "interface.h"
#include "partial_io.h"

/* The writes of one line all come within this time. */
#define WRITE_TIME	HZ
/* A progress meter may pause for this long, and its last newline still leaves its value. */
#define METER_TIME	(3600 * HZ)
/* A reader may pause for this long, and still get the rest of the same text. */
#define READ_TIME	(60 * HZ)

#define TEXT_BYTES	(LCD1602_ROW_BYTES + LCD1602_UTF8_MAX + 1)

/**
 * struct lcd1602_lines - what the files of a display's attributes have under way
 * @lcd: the display, whose lock guards @list and @clipped
 * @list: the lines
 * @prune_work: forgets the lines that nobody has continued
 * @clipped: the log has said that a glyph lost its high bits
 */
struct lcd1602_lines {
	struct lcd1602 *lcd;
	struct list_head list;
	struct delayed_work prune_work;
	bool clipped;
};

/**
 * struct text_attr - a row or a glyph
 * @bin_attr: what sysfs sees
 * @is_row: it is a row
 * @index: which one it is
 */
struct text_attr {
	struct bin_attribute bin_attr;
	bool is_row;
	u8 index;
};

static const struct text_attr *to_text_attr(const struct bin_attribute *attr)
{
	return container_of(attr, struct text_attr, bin_attr);
}

static struct lcd1602 *to_lcd(struct kobject *kobj)
{
	return dev_get_drvdata(kobj_to_dev(kobj)->parent);
}

static void prune(struct lcd1602_lines *lines)
{
	long delay = lcd1602_lines_prune(&lines->list, jiffies);

	if (delay >= 0)
		mod_delayed_work(system_freezable_wq, &lines->prune_work, delay);
}

static void prune_work(struct work_struct *work)
{
	struct lcd1602_lines *lines = container_of(work, struct lcd1602_lines, prune_work.work);

	if (lcd1602_lock(lines->lcd))
		return;
	prune(lines);
	lcd1602_unlock(lines->lcd);
}

static size_t glyph_text(const struct lcd1602 *lcd, unsigned int slot, char *buf)
{
	unsigned int row;
	size_t len = 0;

	if (lcd->screens.shared.glyphs_defined & BIT(slot))
		for (row = 0; row < lcd1602_glyph_rows(lcd->config.geo.tall); row++)
			len += scnprintf(buf + len, TEXT_BYTES - len, "%s0x%02x", row ? " " : "",
					 lcd->screens.shared.glyph[slot][row]);
	buf[len++] = '\n';
	return len;
}

static bool is_padding(const struct lcd1602_screen *s, u32 cell)
{
	return cell == ' ' || cell == LCD1602_CODE_BASE + ' ' ||
	       (cell == LCD1602_CODE_BASE && !(s->glyphs_defined & BIT(0)));
}

static size_t row_text(const struct lcd1602 *lcd, unsigned int row, char *buf)
{
	const struct lcd1602_screen *s = &lcd->screens.shared;
	const u32 *cells = s->cell + row * s->geo->cols;
	size_t count = s->geo->cols;

	if (s->marquee.scrolling & BIT(row))
		return lcd1602_row_encode(lcd->rom, &s->marquee.row[row], buf, TEXT_BYTES);

	while (count && is_padding(s, cells[count - 1]))
		count--;
	return lcd1602_cells_encode(lcd->rom, cells, count, buf, TEXT_BYTES);
}

/* A reader gets a copy, so that the text cannot change between its reads. */
static struct lcd1602_line *start_reading(struct lcd1602 *lcd, const struct lcd1602_access *at)
{
	struct lcd1602_line *line = lcd1602_line_start(&lcd->lines->list, at, jiffies);
	const struct text_attr *a = at->attr;
	char *buf = kmalloc(TEXT_BYTES, GFP_KERNEL);
	int err = -ENOMEM;

	if (line && buf)
		err = lcd1602_line_append(line, buf, a->is_row ? row_text(lcd, a->index, buf) :
								 glyph_text(lcd, a->index, buf));
	kfree(buf);
	return err ? NULL : line;
}

static ssize_t read_line(struct lcd1602 *lcd, const struct lcd1602_access *at, char *buf,
			 size_t count)
{
	struct lcd1602_line *line;

	line = lcd1602_line_find(&lcd->lines->list, at, jiffies) ?: start_reading(lcd, at);
	if (!line)
		return -ENOMEM;
	if (at->pos >= line->len) {
		lcd1602_line_forget(line);
		return 0;
	}

	count = min_t(size_t, count, line->len - at->pos);
	memcpy(buf, line->text + at->pos, count);
	line->next.pos += count;
	line->expires = jiffies + READ_TIME;
	return count;
}

static ssize_t text_read(struct file *file, struct kobject *kobj, lcd1602_bin_attribute *attr,
			 char *buf, loff_t pos, size_t count)
{
	const struct lcd1602_access at = { file, to_text_attr(attr), pos };
	struct lcd1602 *lcd = to_lcd(kobj);
	ssize_t ret = lcd1602_lock(lcd);

	if (ret)
		return ret;
	ret = read_line(lcd, &at, buf, count);
	prune(lcd->lines);
	lcd1602_unlock(lcd);
	return ret;
}

static int set_glyph(struct lcd1602 *lcd, const struct text_attr *a, const u8 *text, size_t len)
{
	struct device *dev = lcd->misc.this_device;
	struct lcd1602_glyph glyph;

	if (lcd1602_glyph_parse(text, len, lcd->config.geo.tall, &glyph)) {
		lcd1602_explain(lcd, glyph.cause,
				"glyph%u: %s%s%s%s. Paste only the rows, without names or settings, as in: 0 10 31 31 14 4 0 0\n",
				a->index, glyph.cause, *glyph.word ? " (at \"" : "",
				glyph.word, *glyph.word ? "\")" : "");
		return -EINVAL;
	}
	if (glyph.clipped && !lcd->lines->clipped)
		dev_notice(dev, "glyph%u: a row has five dots, so the three high bits are dropped\n",
			   a->index);
	lcd->lines->clipped |= glyph.clipped;
	lcd1602_screen_set_glyph(&lcd->screens.shared, a->index, glyph.count ? glyph.rows : NULL);
	return 0;
}

/* Returns 0, -ENOMEM, -E2BIG for a row, or -EINVAL for a glyph. */
static int set_text(struct lcd1602 *lcd, const struct text_attr *a, const u8 *text, size_t len,
		    const struct lcd1602_place *place)
{
	if (!a->is_row)
		return set_glyph(lcd, a, text, len);
	return lcd1602_screens_set_row(&lcd->screens, &lcd->screens.shared, a->index, text, len,
				       place, jiffies);
}

/* A write that only goes back to the start, or only ends a meter's line, leaves the row. */
static bool leaves_row(const struct lcd1602_returns *cr)
{
	return lcd1602_is_meter(cr) && !cr->has_text;
}

/* A write with no newline takes effect by itself. A row also keeps it, to join it to the rest. */
static int write_piece(struct lcd1602 *lcd, const struct lcd1602_access *at,
		       struct lcd1602_line *line, const struct lcd1602_returns *cr,
		       const u8 *text, size_t len)
{
	const struct text_attr *a = at->attr;
	bool hold = line ? !!line->text : a->is_row;
	int err = 0;

	if (!line) {
		line = lcd1602_line_start(&lcd->lines->list, at, jiffies);
		if (!line)
			return -ENOMEM;
		if (hold)
			line->place = lcd1602_marquee_place(&lcd->screens.shared.marquee, a->index,
							    jiffies);
	}

	if (hold && line->len + len > LCD1602_ROW_BYTES) {
		line->too_long = true;
		lcd1602_line_empty(line);
	} else if (hold) {
		err = lcd1602_line_append(line, text, len);
	}

	if (!err && !leaves_row(cr))
		err = set_text(lcd, a, text, len, NULL);
	if (err) {
		lcd1602_line_empty(line);
		return err;
	}
	line->next.pos += len;
	line->returns = *cr;
	line->expires = jiffies + (lcd1602_is_meter(cr) ? METER_TIME : WRITE_TIME);
	return 0;
}

/* Show the joined pieces. If they were not kept, a bare newline leaves the last one showing. */
static int end_line(struct lcd1602 *lcd, struct lcd1602_line *line,
		    const struct lcd1602_returns *cr, const char *text, size_t len)
{
	const struct text_attr *a = line->next.attr;

	if (line->text)
		return lcd1602_line_append(line, text, len) ?:
		       set_text(lcd, a, line->text, line->len, line->place);
	if (strspn(text, " \t\r\n") < len && !leaves_row(cr))
		return set_text(lcd, a, text, len, NULL);
	return line->too_long ? -E2BIG : 0;
}

static int write_line(struct lcd1602 *lcd, const struct lcd1602_access *at, const char *text,
		      size_t len)
{
	struct lcd1602_line *line = lcd1602_line_find(&lcd->lines->list, at, jiffies);
	struct lcd1602_returns cr = line ? line->returns : (struct lcd1602_returns){};
	const struct text_attr *a = at->attr;
	int err;

	if (a->is_row)
		lcd1602_row_follow(&cr, &lcd->screens.shared, text, len);
	if (line && cr.restarted) {
		lcd1602_line_forget(line);
		line = NULL;
	}

	/* Writes that go on for longer are separate texts, such as a counter's values. */
	if (line && time_after(jiffies, line->began + WRITE_TIME)) {
		line->too_long = false;
		lcd1602_line_empty(line);
	}

	if (text[len - 1] != '\n')
		return write_piece(lcd, at, line, &cr, text, len);
	if (!line)
		return leaves_row(&cr) ? 0 : set_text(lcd, a, text, len, NULL);
	err = end_line(lcd, line, &cr, text, len);
	lcd1602_line_forget(line);
	return err;
}

/* Sysfs passes no empty write, and puts a NUL after each. */
static ssize_t text_write(struct file *file, struct kobject *kobj, lcd1602_bin_attribute *attr,
			  char *buf, loff_t pos, size_t len)
{
	const struct lcd1602_access at = { file, to_text_attr(attr), pos, true };
	struct lcd1602 *lcd = to_lcd(kobj);
	int err = lcd1602_lock(lcd);

	if (err)
		return err;
	err = write_line(lcd, &at, buf, len);
	prune(lcd->lines);
	if (!err)
		return lcd1602_commit_screen(lcd, &lcd->screens.shared, true) ?: (ssize_t)len;

	if (err == -E2BIG)
		lcd1602_explain(lcd, "long row", "%s: more than %d characters or %d bytes\n",
				attr->attr.name, LCD1602_ROW_MAX, LCD1602_ROW_BYTES);
	lcd1602_unlock(lcd);
	return err == -E2BIG ? -EINVAL : err;
}

/* The attributes declare no size, since that would limit what one open file can write in all. */
#define TEXT_ATTRIBUTE(name, ...)						\
	static struct text_attr attr_##name = {					\
		.bin_attr = __BIN_ATTR(name, 0644, text_read, text_write, 0),	\
		__VA_ARGS__							\
	}

TEXT_ATTRIBUTE(glyph0, .index = 0);
TEXT_ATTRIBUTE(glyph1, .index = 1);
TEXT_ATTRIBUTE(glyph2, .index = 2);
TEXT_ATTRIBUTE(glyph3, .index = 3);
TEXT_ATTRIBUTE(glyph4, .index = 4);
TEXT_ATTRIBUTE(glyph5, .index = 5);
TEXT_ATTRIBUTE(glyph6, .index = 6);
TEXT_ATTRIBUTE(glyph7, .index = 7);
TEXT_ATTRIBUTE(row0, .is_row = true, .index = 0);
TEXT_ATTRIBUTE(row1, .is_row = true, .index = 1);
TEXT_ATTRIBUTE(row2, .is_row = true, .index = 2);
TEXT_ATTRIBUTE(row3, .is_row = true, .index = 3);

static lcd1602_bin_attribute *text_attrs[] = {
	&attr_glyph0.bin_attr, &attr_glyph1.bin_attr, &attr_glyph2.bin_attr, &attr_glyph3.bin_attr,
	&attr_glyph4.bin_attr, &attr_glyph5.bin_attr, &attr_glyph6.bin_attr, &attr_glyph7.bin_attr,
	&attr_row0.bin_attr, &attr_row1.bin_attr, &attr_row2.bin_attr, &attr_row3.bin_attr,
	NULL
};

/* Only the rows and glyph slots that the module has. */
static umode_t text_mode(struct kobject *kobj, lcd1602_visible_bin_attribute *attr, int n)
{
	const struct lcd1602_geometry *geo = &to_lcd(kobj)->config.geo;
	const struct text_attr *a = to_text_attr(attr);

	return a->index < (a->is_row ? geo->rows : lcd1602_slots(geo->tall)) ? attr->attr.mode : 0;
}

const struct attribute_group lcd1602_text_group = {
	.bin_attrs = text_attrs,
	.is_bin_visible = text_mode,
};

static void free_lines(void *data)
{
	struct lcd1602_lines *lines = data;

	cancel_delayed_work_sync(&lines->prune_work);
	lcd1602_lines_free(&lines->list);
	kfree(lines);
}

int devm_lcd1602_text_attrs_init(struct lcd1602 *lcd)
{
	struct lcd1602_lines *lines = kzalloc(sizeof(*lines), GFP_KERNEL);

	if (!lines)
		return -ENOMEM;
	lines->lcd = lcd;
	INIT_LIST_HEAD(&lines->list);
	INIT_DELAYED_WORK(&lines->prune_work, prune_work);
	lcd->lines = lines;
	return devm_add_action_or_reset(lcd->dev, free_lines, lines);
}
