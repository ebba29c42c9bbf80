// SPDX-License-Identifier: GPL-2.0
/*
 * The buttons, as an input device and as keys on the tty. They are polled only
 * while one of those is open. The input core's poller would know only the first.
 */

#include <linux/input.h>
#include <linux/jiffies.h>
#include <linux/string.h>

#include "../core/display.h"
#include "../panel/clock.h"
#include "../property.h"
#include "buttons.h"

/* With the timer's rounding and a wait for the bus, a press of 60 ms is still seen. */
#define POLL_MS		15
/* A change of a button counts at once. Further changes within this time are contact bounce. */
#define BOUNCE_NS	(25 * NSEC_PER_MSEC)
/* A failed read changes nothing, but after this long without a good one the buttons go up. */
#define LOST_NS		(500 * NSEC_PER_MSEC)
/* A held arrow first repeats after the delay, and then once in each period. */
#define DELAY_MS	400
#define PERIOD_MS	100

/* The console ignores these codes. A keyboard's would reach a shell that is logged in. */
static const u32 usual_codes[LCD1602_BUTTONS] = {
	BTN_DPAD_UP, BTN_DPAD_DOWN, BTN_DPAD_LEFT, BTN_DPAD_RIGHT, BTN_SELECT,
};

static u64 repeat_ns(const struct lcd1602_buttons *b, unsigned int which)
{
	return (u64)READ_ONCE(b->input->rep[which]) * NSEC_PER_MSEC;
}

static void report(struct lcd1602_buttons *b, u8 down, u64 now)
{
	unsigned int i;

	for (i = 0; i < LCD1602_BUTTONS; i++) {
		if (!((down ^ b->held) & BIT(i)) || now - b->changed_at[i] < BOUNCE_NS)
			continue;
		b->changed_at[i] = now;
		b->repeat_at = now + repeat_ns(b, REP_DELAY);
		b->held ^= BIT(i);
		input_report_key(b->input, b->code[i], down & BIT(i));
		input_sync(b->input);
		if (down & BIT(i) && b->typist)
			b->typist->press(b->typist, i, false);
	}
}

/* The input core's own timer would repeat Select too, and would not reach the tty. */
static void repeat(struct lcd1602_buttons *b, u64 now)
{
	unsigned long arrows = b->held & LCD1602_ARROWS;
	u64 period = repeat_ns(b, REP_PERIOD);
	unsigned int i;

	if (!arrows || !period || now < b->repeat_at)
		return;
	/* Repeats that were missed are not made up for. */
	b->repeat_at = (now - b->repeat_at < period ? b->repeat_at : now) + period;

	for_each_set_bit(i, &arrows, LCD1602_BUTTONS) {
		if (test_bit(EV_REP, b->input->evbit)) {
			input_event(b->input, EV_KEY, b->code[i], 2);
			input_sync(b->input);
		}
		if (b->typist)
			b->typist->press(b->typist, i, true);
	}
}

/* Read the buttons, and tell the listeners. */
static void poll_buttons(struct lcd1602_buttons *b)
{
	struct lcd1602_transport *t = b->lcd->panel.transport;
	int down;
	u64 now;

	if (READ_ONCE(b->lcd->gone))
		return;

	down = t->ops->buttons(t, b->held);
	now = lcd1602_now();
	if (down >= 0)
		b->read_at = now;
	if (down >= 0 || now - b->read_at > LOST_NS) {
		report(b, max(down, 0), now);
		repeat(b, now);
	}
}

static void poll_later(struct lcd1602_buttons *b)
{
	if (!READ_ONCE(b->lcd->gone))
		queue_delayed_work(system_freezable_wq, &b->poll_work, msecs_to_jiffies(POLL_MS));
}

static void poll_work(struct work_struct *work)
{
	struct lcd1602_buttons *b = container_of(work, struct lcd1602_buttons, poll_work.work);

	poll_buttons(b);
	poll_later(b);
}

static bool is_heard(const struct lcd1602_buttons *b)
{
	return b->is_open || b->typist;
}

/* Stop the polling, so that the listeners can change. */
static void pause_polling(struct lcd1602_buttons *b)
{
	mutex_lock(&b->lock);
	cancel_delayed_work_sync(&b->poll_work);
	/* A script that opens the tty for each key must not get one press twice. */
	if (!is_heard(b) && lcd1602_now() - b->read_at > LOST_NS)
		b->held = 0;
}

/*
 * A new listener finds the keys as they are. A button that was reported before the
 * pause is marked as down with no event, so that it does not count as pressed again.
 */
static void resume_polling(struct lcd1602_buttons *b)
{
	unsigned int i;

	if (is_heard(b)) {
		poll_buttons(b);
		for (i = 0; i < LCD1602_BUTTONS; i++)
			if (b->held & BIT(i))
				set_bit(b->code[i], b->input->key);
		poll_later(b);
	} else {
		for (i = 0; i < LCD1602_BUTTONS; i++)
			input_report_key(b->input, b->code[i], 0);
		input_sync(b->input);
	}
	mutex_unlock(&b->lock);
}

/* @typist is NULL to take it away. @b is NULL for a display that has no buttons. */
void lcd1602_buttons_set_typist(struct lcd1602_buttons *b, struct lcd1602_typist *typist)
{
	if (!b)
		return;

	pause_polling(b);
	b->typist = typist;
	resume_polling(b);
}

static int buttons_open(struct input_dev *input)
{
	struct lcd1602_buttons *b = input_get_drvdata(input);

	pause_polling(b);
	b->is_open = true;
	resume_polling(b);
	return 0;
}

static void buttons_close(struct input_dev *input)
{
	struct lcd1602_buttons *b = input_get_drvdata(input);

	pause_polling(b);
	b->is_open = false;
	resume_polling(b);
}

static int read_codes(struct device *dev, u32 *code)
{
	static const char name[] = "linux,keycodes";
	unsigned int i;
	bool good;

	memcpy(code, usual_codes, sizeof(usual_codes));
	if (!device_property_present(dev, name))
		return 0;

	good = device_property_count_u32(dev, name) == LCD1602_BUTTONS &&
	       !device_property_read_u32_array(dev, name, code, LCD1602_BUTTONS);
	for (i = 0; i < LCD1602_BUTTONS; i++)
		good &= code[i] <= KEY_MAX;
	if (!good)
		return lcd1602_refuse(dev, "%s must list up, down, left, right and select\n", name);
	return 0;
}

int devm_lcd1602_buttons_register(struct lcd1602 *lcd)
{
	struct device *dev = lcd->dev;
	struct lcd1602_buttons *b;
	unsigned int i;
	int err;

	if (!lcd->panel.transport->has_buttons)
		return 0;

	b = devm_kzalloc(dev, sizeof(*b), GFP_KERNEL);
	if (!b)
		return -ENOMEM;
	b->input = devm_input_allocate_device(dev);
	err = b->input ? read_codes(dev, b->code) : -ENOMEM;
	if (err)
		return err;

	b->lcd = lcd;
	INIT_DELAYED_WORK(&b->poll_work, poll_work);
	mutex_init(&b->lock);

	b->input->name = LCD1602_NAME " buttons";
	b->input->phys = lcd->name;
	b->input->id.bustype = BUS_HOST;
	b->input->open = buttons_open;
	b->input->close = buttons_close;
	input_set_drvdata(b->input, b);
	for (i = 0; i < LCD1602_BUTTONS; i++)
		input_set_capability(b->input, EV_KEY, b->code[i]);
	/* With these set, the input core leaves the repeating to the driver. */
	b->input->rep[REP_DELAY] = DELAY_MS;
	b->input->rep[REP_PERIOD] = PERIOD_MS;
	if (device_property_read_bool(dev, "autorepeat"))
		__set_bit(EV_REP, b->input->evbit);

	err = input_register_device(b->input);
	if (err)
		return dev_err_probe(dev, err, "cannot register the buttons\n");
	lcd->buttons = b;
	return 0;
}
