/* SPDX-License-Identifier: GPL-2.0 */
/*
 * One display: its screens in memory, the panel that follows the shown one, and the locks.
 *
 * Locking: @lock guards the screens and is never held across bus traffic, so an
 * edit never waits for the bus. @bus_lock guards the panel; its holder takes
 * @lock briefly to render a frame, so it is always taken first. Work is queued
 * only under @lock and only while @gone is false. @gone is set under both.
 */
#ifndef LCD1602_DISPLAY_H
#define LCD1602_DISPLAY_H

#include <linux/kref.h>
#include <linux/ktime.h>
#include <linux/list.h>
#include <linux/miscdevice.h>
#include <linux/mutex.h>
#include <linux/types.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "../panel/panel.h"
#include "../render/frame.h"
#include "../screens/screens.h"
#include "../screens/writer.h"
#include "backlight.h"
#include "backlog.h"
#include "config.h"
#include "status.h"

/* The attributes that can be polled. */
enum lcd1602_polled {
	LCD1602_SCREEN_FILE,
	LCD1602_IDLE_FILE,
	LCD1602_POLLED_FILES
};

/**
 * struct lcd1602 - a display
 * @ref: held by the binding and by each open file
 * @dev: its device; not to be used once @gone
 * @config: its node
 * @name: the name of its device node
 * @names: its place among the displays that have a name
 * @misc: /dev/lcd1602
 * @tty_number: the number of /dev/ttyLCDn
 * @tty: that tty while it is open, under a lock of tty.c
 * @vdd: its supply, or NULL
 * @powered: @vdd is enabled
 * @backlight: its backlight
 * @buttons: its buttons, or NULL; not to be used after the binding
 * @hangup: woken when it is @gone
 * @paint_work: paints for edits that nobody waits for
 * @refresh_work: the periodic refresh
 * @marquee_work: steps the scrolling rows of the shown screen
 * @lock: guards the members from here to @gone
 * @screens: its screens
 * @backlog: that of the tty while it is open, or NULL
 * @edited_at: when the shared screen was last edited, or else the display was bound
 * @polled: the attributes that can be polled, or NULL until they exist
 * @was_read: each of @polled has been read since its pollers were last woken
 * @guessed_at: when the log last spoke of Windows-1252, in seconds since the boot; or 0
 * @rom: the module's character ROM
 * @display: the display is switched on
 * @lines: what is half read from the rows and glyphs, or half written
 * @mistakes: the bad values that the log has explained, or NULL
 * @refresh_ms: the period of @refresh_work
 * @refresh_due: when its next period ends, in jiffies
 * @settings: for the controller
 * @poweroff_text: the message for a power-off as it was written, or NULL
 * @poweroff_len: its length
 * @commits: counts the changes that the panel is to follow
 * @gone: it has been unbound or shut down
 * @bus_lock: guards the members from here on
 * @frame: the last frame rendered
 * @panel: the module
 * @painted: the value of @commits when @frame was rendered
 * @result: how showing @frame ended
 * @status: what the user is told of that
 */
struct lcd1602 {
	struct kref ref;
	struct device *dev;
	struct lcd1602_config config;
	char name[sizeof(LCD1602_NAME "-") + LCD1602_LABEL_MAX];
	struct list_head names;
	struct miscdevice misc;
	int tty_number;
	bool powered;
	struct tty_struct *tty;
	struct regulator *vdd;
	struct lcd1602_backlight backlight;
	struct lcd1602_buttons *buttons;
	wait_queue_head_t hangup;
	struct delayed_work paint_work;
	struct delayed_work refresh_work;
	struct delayed_work marquee_work;

	struct mutex lock;	/* see the top of this file */
	struct lcd1602_screens screens;
	struct lcd1602_backlog *backlog;
	ktime_t edited_at;
	struct kernfs_node *polled[LCD1602_POLLED_FILES];
	bool was_read[LCD1602_POLLED_FILES];
	bool display;
	u32 guessed_at;
	const struct lcd1602_rom *rom;
	struct lcd1602_lines *lines;
	struct lcd1602_mistakes *mistakes;
	unsigned long refresh_due;
	unsigned int refresh_ms;
	struct lcd1602_settings settings;
	char *poweroff_text;
	size_t poweroff_len;
	unsigned long commits;
	bool gone;

	struct mutex bus_lock;	/* see the top of this file */
	struct lcd1602_frame frame;
	struct lcd1602_panel panel;
	unsigned long painted;
	int result;
	struct lcd1602_status status;
};

/* The length of @text, less the LF or CR LF at its end. */
static inline size_t lcd1602_without_newline(const char *text, size_t len)
{
	if (!len || text[len - 1] != '\n')
		return len;
	return len - 1 - (len > 1 && text[len - 2] == '\r');
}

struct lcd1602 *lcd1602_create(struct device *dev);
void lcd1602_put(struct lcd1602 *lcd);
void lcd1602_start(struct lcd1602 *lcd);
void lcd1602_stop(struct lcd1602 *lcd, bool powering_off);
void lcd1602_power_down(struct lcd1602 *lcd);

/*
 * lcd1602_lock() applies the backlog, and fails with -ENODEV once the display is
 * gone. Each success is ended by one of the other three. lcd1602_unlock() sends
 * nothing. lcd1602_commit() waits until the panel has been sent the shown screen,
 * and returns 0, -EIO or -ENODEV. lcd1602_commit_screen() is for a change of just
 * the screen @s: it does the same, or without @wait leaves that to a worker,
 * unless @s is hidden.
 */
int lcd1602_lock(struct lcd1602 *lcd);
void lcd1602_unlock(struct lcd1602 *lcd);
int lcd1602_commit(struct lcd1602 *lcd);
int lcd1602_commit_screen(struct lcd1602 *lcd, const struct lcd1602_screen *s, bool wait);

/* These take the lock, and work even once the display is gone. */
void lcd1602_set_backlog(struct lcd1602 *lcd, struct lcd1602_backlog *b);
void lcd1602_end_writer(struct lcd1602 *lcd, struct lcd1602_writer *w, bool wait);

/* This needs lcd1602_lock(). */
void lcd1602_set_refresh(struct lcd1602 *lcd, unsigned int ms);

/* node_name.c */
int devm_lcd1602_claim_name(struct lcd1602 *lcd);

#endif
