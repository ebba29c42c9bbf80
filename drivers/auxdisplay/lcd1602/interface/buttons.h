/* SPDX-License-Identifier: GPL-2.0 */
/* The buttons of a board. A kernel without the input layer has none. */
#ifndef LCD1602_BUTTONS_H
#define LCD1602_BUTTONS_H

#include <linux/bits.h>
#include <linux/kconfig.h>
#include <linux/mutex.h>
#include <linux/types.h>
#include <linux/workqueue.h>

#include "../panel/transport.h"

/* The buttons count up, down, left, right and select from 0. */
#define LCD1602_ARROWS	GENMASK(3, 0)

struct lcd1602;

/**
 * struct lcd1602_typist - a listener besides the input device, which is the tty
 * @press: is told of each press, and of each repeat of a held arrow. It may sleep.
 */
struct lcd1602_typist {
	void (*press)(struct lcd1602_typist *typist, unsigned int button, bool is_repeat);
};

/**
 * struct lcd1602_buttons - the buttons
 * @lcd: their display
 * @input: their input device
 * @code: the key code of each
 * @poll_work: reads them
 * @lock: guards the members below, except from @poll_work, which its holder stops first
 * @is_open: the input device is open
 * @typist: the other listener, or NULL
 * @held: a bit for each button that is reported as down
 * @read_at: when they were last read successfully
 * @changed_at: when each last changed
 * @repeat_at: when the held arrows repeat next
 */
struct lcd1602_buttons {
	struct lcd1602 *lcd;
	struct input_dev *input;
	u32 code[LCD1602_BUTTONS];
	struct delayed_work poll_work;
	struct mutex lock;	/* see above */
	bool is_open;
	struct lcd1602_typist *typist;
	u8 held;
	u64 read_at;
	u64 changed_at[LCD1602_BUTTONS];
	u64 repeat_at;
};

#if IS_ENABLED(CONFIG_INPUT)
int devm_lcd1602_buttons_register(struct lcd1602 *lcd);
void lcd1602_buttons_set_typist(struct lcd1602_buttons *b, struct lcd1602_typist *typist);
#else
static inline int devm_lcd1602_buttons_register(struct lcd1602 *lcd)
{
	return 0;
}

static inline void lcd1602_buttons_set_typist(struct lcd1602_buttons *b,
					      struct lcd1602_typist *typist)
{
}
#endif

#endif
