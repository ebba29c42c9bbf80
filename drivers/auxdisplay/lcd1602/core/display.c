// SPDX-License-Identifier: GPL-2.0
/* Getting changes of the shown screen to the panel, now or soon, and keeping them there. */

#include <linux/device.h>
#include <linux/jiffies.h>
#include <linux/slab.h>
#include <linux/sysfs.h>

#include "../panel/clock.h"
#include "display.h"

/*
 * A worker woken at once could preempt a writer that was promised no wait for
 * the bus. The delay also gathers a burst of writes into one frame.
 */
#define SOON	1

/*
 * A refresh borrows the address counter, and with it a visible cursor. After
 * this long it starts no new step until the cursor has been back for a while.
 */
#define CURSOR_AWAY_NS	(2 * NSEC_PER_MSEC)
#define CURSOR_BACK_MS	10

#define GUESS_LOG_SECONDS	60

/* The display's own work leaves the backlog alone, which may hold half of a write. */
static int lock_for_work(struct lcd1602 *lcd)
{
	mutex_lock(&lcd->lock);
	if (!lcd->gone)
		return 0;
	mutex_unlock(&lcd->lock);
	return -ENODEV;
}

static void log_guess(struct lcd1602 *lcd)
{
	u32 now = ktime_get_seconds();

	if (lcd->guessed_at && now < lcd->guessed_at + GUESS_LOG_SECONDS)
		return;
	lcd->guessed_at = now ?: 1;
	dev_notice(lcd->dev, "text that is not valid UTF-8 was read as Windows-1252; if it looks wrong, convert it with iconv\n");
}

/* Carry out the wants that need no bus. The next paint takes the others. */
static void serve_wants(struct lcd1602 *lcd)
{
	u8 wants = lcd->screens.wants;

	if (wants & LCD1602_WANT_GUESS_LOGGED)
		log_guess(lcd);
	if (wants & LCD1602_DISPLAY_WANTS)
		lcd->display = wants & LCD1602_WANT_DISPLAY_ON;
	lcd->screens.wants &= ~(LCD1602_WANT_GUESS_LOGGED | LCD1602_DISPLAY_WANTS);
}

/* A notification costs a worker's run, so only the first change after a read sends one. */
static void notify(struct lcd1602 *lcd, enum lcd1602_polled which)
{
	if (!lcd->was_read[which] || !lcd->polled[which])
		return;
	lcd->was_read[which] = false;
	sysfs_notify_dirent(lcd->polled[which]);
}

/* Bring the display's own state up to date with what has been done to its screens. */
static void follow_screens(struct lcd1602 *lcd)
{
	struct lcd1602_screens *all = &lcd->screens;

	serve_wants(lcd);
	lcd1602_screens_written(all, &all->shared, jiffies);
	if (all->edited) {
		lcd->edited_at = ktime_get();
		notify(lcd, LCD1602_IDLE_FILE);
		all->edited = false;
	}
	if (lcd1602_screens_changed(all, jiffies))
		notify(lcd, LCD1602_SCREEN_FILE);
}

/* The marquee's timer runs only while something scrolls on the shown screen. */
static void arm_marquee(struct lcd1602 *lcd)
{
	const struct lcd1602_marquee *m = &lcd1602_screens_shown(&lcd->screens)->marquee;
	long delay = m->scrolling ? lcd1602_marquee_delay(m, &lcd->screens.pace, jiffies) : -1;

	if (!lcd->gone && delay >= 0)
		mod_delayed_work(system_freezable_wq, &lcd->marquee_work, delay);
	else if (delayed_work_pending(&lcd->marquee_work))
		cancel_delayed_work(&lcd->marquee_work);
}

void lcd1602_unlock(struct lcd1602 *lcd)
{
	follow_screens(lcd);
	arm_marquee(lcd);
	mutex_unlock(&lcd->lock);
}

/* An absent panel is looked for even when the refresh is off. */
static unsigned int refresh_period(const struct lcd1602 *lcd)
{
	return lcd->refresh_ms ?: READ_ONCE(lcd->result) ? LCD1602_REFRESH_MS : 0;
}

/* Start the refresh timer, unless it is running or not wanted. */
static void arm_refresh(struct lcd1602 *lcd, unsigned long delay)
{
	lockdep_assert_held(&lcd->lock);
	if (refresh_period(lcd))
		queue_delayed_work(system_freezable_wq, &lcd->refresh_work, delay);
}

/* A period counts from when the last refresh was due, so the refresh's own time is part of it. */
static void arm_next_refresh(struct lcd1602 *lcd, unsigned long last)
{
	unsigned long now = jiffies, period = msecs_to_jiffies(refresh_period(lcd));

	lcd->refresh_due = (now - last < period ? last : now) + period;
	arm_refresh(lcd, lcd->refresh_due - now);
}

void lcd1602_set_refresh(struct lcd1602 *lcd, unsigned int ms)
{
	lcd->refresh_ms = ms;
	cancel_delayed_work(&lcd->refresh_work);
	arm_next_refresh(lcd, jiffies);
}

static void set_result(struct lcd1602 *lcd, int result)
{
	bool was_absent = lcd->result;

	WRITE_ONCE(lcd->result, result);
	lcd1602_status_update(&lcd->status, lcd->dev, &lcd->panel);

	if (result && !was_absent && !lock_for_work(lcd)) {
		arm_next_refresh(lcd, jiffies);
		lcd1602_unlock(lcd);
	}
}

/* Render the shown screen and show it. Takes over the caller's hold of lcd->lock. */
static void paint_and_unlock(struct lcd1602 *lcd)
{
	unsigned int wants = lcd->screens.wants, recoveries = lcd->panel.recoveries;

	lockdep_assert_held(&lcd->bus_lock);
	lcd->screens.wants = 0;
	lcd->painted = lcd->commits;
	lcd1602_frame_render(&lcd->frame, lcd1602_screens_shown(&lcd->screens), lcd->rom,
			     lcd->display);
	lcd1602_panel_configure(&lcd->panel, &lcd->settings);
	lcd1602_unlock(lcd);

	if (wants & LCD1602_WANT_RESET)
		lcd1602_panel_reset(&lcd->panel);
	set_result(lcd, lcd1602_panel_show(&lcd->panel, &lcd->frame));
	/* Whatever upset the panel may have reached its light too. */
	if (wants & LCD1602_WANT_RESET || lcd->panel.recoveries != recoveries)
		lcd1602_backlight_renew(&lcd->backlight);
	lcd1602_backlight_serve(&lcd->backlight, wants);
}

/* Returns how the first paint after commit number @commit ended. */
static int paint_commit(struct lcd1602 *lcd, unsigned long commit)
{
	int err;

	mutex_lock(&lcd->bus_lock);
	/* Writers that queued up behind one paint all share the next. */
	if ((long)(commit - lcd->painted) > 0 && !lock_for_work(lcd))
		paint_and_unlock(lcd);
	err = lcd->gone ? -ENODEV : lcd->result;
	mutex_unlock(&lcd->bus_lock);
	return err;
}

static unsigned long count_commit(struct lcd1602 *lcd)
{
	WRITE_ONCE(lcd->commits, lcd->commits + 1);
	return lcd->commits;
}

int lcd1602_commit(struct lcd1602 *lcd)
{
	unsigned long commit = count_commit(lcd);

	lcd1602_unlock(lcd);
	return paint_commit(lcd, commit);
}

/* Whether the panel may have to change, after a change of just the screen @s. */
static bool needs_paint(struct lcd1602 *lcd, const struct lcd1602_screen *s)
{
	const struct lcd1602_screen *shown;

	follow_screens(lcd);
	shown = lcd1602_screens_shown(&lcd->screens);
	/* The frame is rendered under both locks. */
	return s == shown || shown->id != lcd->frame.screen ||
	       lcd->display != lcd->frame.display || lcd->screens.wants;
}

static void paint_soon(struct lcd1602 *lcd)
{
	count_commit(lcd);
	queue_delayed_work(system_freezable_wq, &lcd->paint_work, SOON);
}

int lcd1602_lock(struct lcd1602 *lcd)
{
	int err = lock_for_work(lcd);

	if (!err && lcd->backlog && lcd1602_backlog_apply(lcd->backlog) &&
	    needs_paint(lcd, lcd1602_writer_screen(&lcd->backlog->writer)))
		paint_soon(lcd);
	return err;
}

/* @b is NULL to take the backlog away. */
void lcd1602_set_backlog(struct lcd1602 *lcd, struct lcd1602_backlog *b)
{
	mutex_lock(&lcd->lock);
	lcd->backlog = b;
	mutex_unlock(&lcd->lock);
}

int lcd1602_commit_screen(struct lcd1602 *lcd, const struct lcd1602_screen *s, bool wait)
{
	if (needs_paint(lcd, s)) {
		if (wait)
			return lcd1602_commit(lcd);
		paint_soon(lcd);
	}
	arm_marquee(lcd);
	mutex_unlock(&lcd->lock);
	return 0;
}

/* The file of @w is being closed, so the display goes back to whoever had it. */
void lcd1602_end_writer(struct lcd1602 *lcd, struct lcd1602_writer *w, bool wait)
{
	const struct lcd1602_screen *changed;

	if (lcd1602_lock(lcd)) {
		mutex_lock(&lcd->lock);
		lcd1602_claim_drop(&w->claim);
		mutex_unlock(&lcd->lock);
		return;
	}
	changed = w->claim.screen ? NULL : &lcd->screens.shared;
	lcd1602_writer_end(w);
	lcd1602_commit_screen(lcd, changed, wait);
}

static void paint_work(struct work_struct *work)
{
	struct lcd1602 *lcd = container_of(work, struct lcd1602, paint_work.work);

	paint_commit(lcd, READ_ONCE(lcd->commits));
}

static void marquee_work(struct work_struct *work)
{
	struct lcd1602 *lcd = container_of(work, struct lcd1602, marquee_work.work);
	bool moved;

	if (lock_for_work(lcd))
		return;

	moved = lcd1602_marquee_step(lcd1602_screens_shown(&lcd->screens), &lcd->screens.pace,
				     jiffies);
	/* An absent panel is left to the refresh, not restarted at every step. */
	if (!moved || READ_ONCE(lcd->result))
		lcd1602_unlock(lcd);
	else
		lcd1602_commit(lcd);
}

/* Returns 0 once the refresh is complete, or else the jiffies until it should go on. */
static unsigned long refresh(struct lcd1602 *lcd)
{
	bool has_cursor = lcd->frame.cursor != LCD1602_NO_SPOT;
	u64 until = has_cursor ? lcd1602_now() + CURSOR_AWAY_NS : U64_MAX;
	u64 since, delay = lcd1602_panel_refresh_delay(&lcd->panel);
	bool more, edited;

	if (delay)
		return nsecs_to_jiffies(delay) + 1;

	do {
		more = lcd1602_panel_refresh_step(&lcd->panel, &lcd->frame);
	} while (more && READ_ONCE(lcd->commits) == lcd->painted && lcd1602_now() < until);

	mutex_lock(&lcd->lock);
	edited = lcd->commits != lcd->painted;
	since = lcd1602_now();
	paint_and_unlock(lcd);
	/* A writer's text is no cost of the refresh, but the cursor and a repair are. */
	if (!edited)
		lcd1602_panel_charge_refresh(&lcd->panel, since);
	if (!more)
		return 0;
	return has_cursor ? msecs_to_jiffies(CURSOR_BACK_MS) : SOON;
}

static void refresh_work(struct work_struct *work)
{
	struct lcd1602 *lcd = container_of(work, struct lcd1602, refresh_work.work);
	unsigned long delay = 0;
	bool wanted = false;

	mutex_lock(&lcd->bus_lock);
	if (!lock_for_work(lcd)) {
		wanted = refresh_period(lcd);
		lcd1602_unlock(lcd);
		delay = wanted ? refresh(lcd) : 0;
	}
	mutex_unlock(&lcd->bus_lock);

	if (wanted && !delay && !READ_ONCE(lcd->result)) {
		u64 since = lcd1602_now();

		lcd1602_backlight_renew(&lcd->backlight);
		lcd1602_panel_charge_refresh(&lcd->panel, since);
	}

	if (lock_for_work(lcd))
		return;
	if (delay)
		arm_refresh(lcd, delay);
	else
		arm_next_refresh(lcd, lcd->refresh_due);
	lcd1602_unlock(lcd);
}

/* Bring the panel up, after probe or a resume. It may well be absent. */
void lcd1602_start(struct lcd1602 *lcd)
{
	if (lcd1602_lock(lcd))
		return;
	lcd1602_set_refresh(lcd, lcd->refresh_ms);
	lcd1602_commit(lcd);
	lcd1602_backlight_thaw(&lcd->backlight);
}

/* Before a suspend, in which the panel may lose its power. */
void lcd1602_power_down(struct lcd1602 *lcd)
{
	mutex_lock(&lcd->bus_lock);
	lcd1602_backlight_suspend(&lcd->backlight);
	lcd1602_panel_let_go(&lcd->panel);
	mutex_unlock(&lcd->bus_lock);
}

static void write_poweroff_message(struct lcd1602 *lcd)
{
	struct lcd1602_writer w;

	lcd1602_writer_init(&w, &lcd->screens, NULL);
	w.shared_only = true;
	lcd1602_writer_write(&w, lcd->poweroff_text, lcd->poweroff_len, NULL);
	lcd1602_writer_end(&w);
	lcd1602_writer_free(&w);
	serve_wants(lcd);
}

/* Show what is to be left behind, and return what that means for the light. */
static enum lcd1602_parting last_screen(struct lcd1602 *lcd, bool powering_off)
{
	bool has_message = powering_off &&
			   lcd1602_without_newline(lcd->poweroff_text, lcd->poweroff_len);

	if (lcd->config.retain && !has_message)
		return LCD1602_LEAVE_AS_IT_IS;

	lcd1602_screens_dismiss(&lcd->screens);
	lcd1602_screen_reset(&lcd->screens.shared);
	lcd->display = has_message;
	if (!has_message)
		return LCD1602_LEAVE_DARK;

	write_poweroff_message(lcd);
	return LCD1602_LEAVE_LIT;
}

/* Paint for the last time, and let go of the hardware. Open files remain. */
void lcd1602_stop(struct lcd1602 *lcd, bool powering_off)
{
	mutex_lock(&lcd->bus_lock);
	if (!lcd1602_lock(lcd)) {
		enum lcd1602_parting parting = last_screen(lcd, powering_off);

		WRITE_ONCE(lcd->gone, true);
		paint_and_unlock(lcd);
		lcd1602_backlight_freeze(&lcd->backlight, parting);
		lcd1602_panel_let_go(&lcd->panel);
	}
	mutex_unlock(&lcd->bus_lock);

	wake_up_all(&lcd->hangup);
	cancel_delayed_work_sync(&lcd->marquee_work);
	cancel_delayed_work_sync(&lcd->paint_work);
	cancel_delayed_work_sync(&lcd->refresh_work);
}

static void release(struct kref *ref)
{
	struct lcd1602 *lcd = container_of(ref, struct lcd1602, ref);

	lcd1602_screens_free(&lcd->screens);
	sysfs_put(lcd->polled[LCD1602_SCREEN_FILE]);
	sysfs_put(lcd->polled[LCD1602_IDLE_FILE]);
	kfree(lcd->mistakes);
	kfree(lcd->poweroff_text);
	mutex_destroy(&lcd->bus_lock);
	mutex_destroy(&lcd->lock);
	kfree(lcd);
}

void lcd1602_put(struct lcd1602 *lcd)
{
	kref_put(&lcd->ref, release);
}

/* Not a managed allocation: an open file can outlive the binding. */
struct lcd1602 *lcd1602_create(struct device *dev)
{
	struct lcd1602 *lcd = kzalloc(sizeof(*lcd), GFP_KERNEL);

	if (!lcd)
		return NULL;

	kref_init(&lcd->ref);
	lcd->dev = dev;
	mutex_init(&lcd->lock);
	mutex_init(&lcd->bus_lock);
	init_waitqueue_head(&lcd->hangup);
	INIT_DELAYED_WORK(&lcd->paint_work, paint_work);
	INIT_DELAYED_WORK(&lcd->refresh_work, refresh_work);
	INIT_DELAYED_WORK(&lcd->marquee_work, marquee_work);
	lcd->display = true;
	lcd->edited_at = ktime_get();
	return lcd;
}
