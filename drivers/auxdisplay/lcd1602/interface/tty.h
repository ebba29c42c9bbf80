/* SPDX-License-Identifier: GPL-2.0 */
/* /dev/ttyLCDn. A kernel without the tty layer has only the other nodes. */
#ifndef LCD1602_TTY_H
#define LCD1602_TTY_H

#define LCD1602_TTY_NAME	"ttyLCD"

struct lcd1602;

#ifdef CONFIG_TTY
int lcd1602_tty_init(void);
void lcd1602_tty_exit(void);
int devm_lcd1602_tty_register(struct lcd1602 *lcd);
#else
static inline int lcd1602_tty_init(void)
{
	return 0;
}

static inline void lcd1602_tty_exit(void)
{
}

static inline int devm_lcd1602_tty_register(struct lcd1602 *lcd)
{
	return 0;
}
#endif

#endif
