// SPDX-License-Identifier: GPL-2.0
/* The board that the program finds on its bus, and what its messages do to the real display. */

#include <errno.h>
#include <stdlib.h>

#include "backpack.h"
#include "buttons.h"
#include "message.h"
#include "threads.h"

#define USUAL_BUS	1
/* What a Raspberry Pi's adapters give when nothing answers. */
#define NO_ANSWER	(-EREMOTEIO)
/* The clocks of a byte, and those of a message's start, address, stop and the gap after it. */
#define BYTE_BITS	9
#define MESSAGE_BITS	13

static struct options options;
static const char *bad_option;
static bool has_options;

/* Once the display is found, these stay as they are and can be read without the lock. */
static _Atomic bool found;
static struct place place;
static struct board board;

/* A process says only the first reason why it has no display. */
static bool told;

/* At the start, since some programs clear their environment or write over it. */
static void __attribute__((constructor)) read_options(void)
{
	if (!has_options)
		bad_option = options_read(&options, getenv);
	has_options = true;
}

/* A program for another kind of expander than the display's expects its usual address. */
static void choose_place(const struct display *display)
{
	bool is_real = display && display->has_board;

	if (options.has_board)
		board = options.board;
	else if (is_real)
		board = display->board;
	else
		board_from_name(&board, "usual");

	place.bus = is_real ? display->bus : USUAL_BUS;
	place.address = is_real && display->board.chip == board.chip ?
			display->address : (int)board_usual_address(&board);
	if (options.bus >= 0)
		place.bus = options.bus;
	if (options.address >= 0)
		place.address = options.address;
}

static void find_display(void)
{
	read_options();
	if (found)
		return;

	if (bad_option) {
		complain(&told, "%s", bad_option);
		place = (struct place){ -1, -1 };
	} else if (display_find(&state.display, options.display)) {
		choose_place(&state.display);
		found = true;
	} else {
		complain(&told, "there is no display%s%s; lcd1602-setup --check can say why",
			 *options.display ? " named " : "", options.display);
		choose_place(NULL);
	}
}

/* With a bad option there is no such place, and everything is left to the system. */
struct place backpack_place(void)
{
	struct entry entry;
	struct place copy;

	if (found)
		return place;
	state_enter(&entry);
	find_display();
	copy = place;
	state_leave(&entry);
	return copy;
}

/* Returns 0, or the error that the program's transfers get. */
static int open_node(struct kept_file *node)
{
	const struct display *display = &state.display;
	int fd;

	find_display();
	if (!found)
		return NO_ANSWER;
	if (!display_fits(display)) {
		complain(&told, "%s is a %ux%u, which has two controllers and cannot be served",
			 display->name, display->glass.columns, display->glass.rows);
		return NO_ANSWER;
	}

	fd = display_open(display, node);
	if (fd >= 0)
		return 0;
	complain(&told, "/dev/%s: %s", display->name, error_text(fd));
	return fd == -EACCES || fd == -EPERM ? -EACCES : NO_ANSWER;
}

/* Returns -EACCES if the display is there and the process may not use it, and 0 otherwise. */
int backpack_check_access(void)
{
	struct kept_file node = {};
	struct entry entry;
	int err;

	state_enter(&entry);
	err = state.attached ? 0 : open_node(&node);
	kept_close(&node);
	state_leave(&entry);
	return err == -EACCES ? err : 0;
}

static void before_wipe(void)
{
	if (!state.schedule.new_text)
		return;
	state_paint(&state.node);
	sleep_until(schedule_frame_end(&state.schedule));
}

static unsigned int pressed(void)
{
	return buttons_pressed(&state.display);
}

static int attach(void)
{
	int err = state.attached ? 0 : open_node(&state.node);

	if (err || state.attached)
		return err;
	light_open(&state.display, &state.light, board.chip == MCP23017);
	expander_power_on(&state.expander, &board, before_wipe, pressed);
	state.attached = true;
	return 0;
}

/* A daemon may give up its privileges between choosing the address and its first transfer. */
void backpack_select(void)
{
	struct entry entry;

	state_enter(&entry);
	if (!attach())
		threads_start();
	state_leave(&entry);
}

/* For the child of daemon(), which takes over the picture and may never draw again. */
void backpack_resume(void)
{
	struct entry entry;

	state_enter(&entry);
	if (state.attached)
		threads_start();
	state_leave(&entry);
}

static void after_byte(void)
{
	struct hd44780 *lcd = &state.expander.lcd;

	schedule_count_bits(&state.schedule, BYTE_BITS);
	if (lcd->events)
		schedule_note(&state.schedule, lcd->events, now_ns());
	lcd->events = 0;
}

static void follow_lamps(void)
{
	struct lamps lamps = expander_lamps(&state.expander);
	static bool told_of_light;
	int err;

	if (lamps.driven == state.lamps.driven && lamps.on == state.lamps.on)
		return;
	state.lamps = lamps;
	err = light_switch(&state.display, &state.light, lamps);
	if (err && err != -ENODEV)
		complain(&told_of_light, "the light cannot be switched: %s", error_text(err));
}

static int deliver(const struct i2c_msg *message)
{
	bool awaited_buttons = expander_awaits_buttons(&state.expander);
	int err;

	schedule_count_bits(&state.schedule, MESSAGE_BITS);
	err = message_deliver(&state.expander, message, after_byte);
	follow_lamps();
	/* This opens the buttons while a daemon still has the privileges for it. */
	if (!awaited_buttons && expander_awaits_buttons(&state.expander))
		pressed();
	return err;
}

static int transfer(const struct i2c_msg *messages, unsigned int count)
{
	bool has_painter = threads_start(), was_pending = state.schedule.pending;
	unsigned int i;
	int err = 0;

	for (i = 0; i < count && !err; i++)
		err = deliver(&messages[i]);

	/* A program that never pauses may never leave the lock to the painter. */
	if (state.schedule.pending && (!has_painter || schedule_is_overdue(&state.schedule)))
		state_paint(&state.node);
	else if (state.schedule.pending && !was_pending)
		threads_wake_painter();
	if (state.lost)
		complain(&told, "the picture waits for /dev/%s: %s", state.display.name,
			 error_text(state.lost));
	return err;
}

int backpack_transfer(const struct i2c_msg *messages, unsigned int count)
{
	struct entry entry;
	int err;

	state_enter(&entry);
	err = attach() ?: transfer(messages, count);
	state_leave(&entry);
	return err;
}
