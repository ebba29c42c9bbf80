// SPDX-License-Identifier: GPL-2.0
/*
 * /dev/ttyLCDn. A tty may be written in atomic context, so the bytes wait in a
 * backlog until a worker, or anyone else, locks the display.
 *
 * A port belongs to the open tty and not to a display. So a closed tty costs no
 * buffer, and a display that is bound again gets its number back even while
 * someone still holds the tty that was hung up.
 */

#include <linux/device.h>
#include <linux/idr.h>
#include <linux/kfifo.h>
#include <linux/memcontrol.h>
#include <linux/module.h>
#include <linux/serial.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/tty.h>
#include <linux/tty_flip.h>

#include "../compat.h"
#include "../core/display.h"
#include "buttons.h"
#include "tty.h"

#define MAX_TTYS	128

/**
 * struct lcd1602_port - an open tty
 * @port: its mutex guards @lcd, and is taken before the display's locks
 * @lcd: its display, from the first open until the last close or a hang-up
 * @typist: hears the buttons
 * @work: empties @backlog
 * @backlog: the bytes on their way, and the writer that all users of the tty share
 */
struct lcd1602_port {
	struct tty_port port;
	struct lcd1602 *lcd;
	struct lcd1602_typist typist;
	struct delayed_work work;
	struct lcd1602_backlog backlog;
};

static struct tty_driver *driver;

/* The display that has each number. The lock also guards lcd1602.tty. */
static DEFINE_IDR(displays);
static DEFINE_MUTEX(displays_lock);

static struct lcd1602_port *to_port(struct tty_port *port)
{
	return container_of(port, struct lcd1602_port, port);
}

/* If the display is gone the bytes are dropped, so that no writer waits for ever. */
static int lock_and_apply(struct lcd1602_port *p)
{
	int err = p->lcd ? lcd1602_lock(p->lcd) : -ENODEV;

	lockdep_assert_held(&p->port.mutex);
	if (err)
		lcd1602_backlog_drop(&p->backlog);
	return err;
}

static void apply_work(struct work_struct *work)
{
	struct lcd1602_port *p = container_of(work, struct lcd1602_port, work.work);

	mutex_lock(&p->port.mutex);
	if (!lock_and_apply(p))
		lcd1602_unlock(p->lcd);
	mutex_unlock(&p->port.mutex);
	tty_port_tty_wakeup(&p->port);
}

static lcd1602_tty_ssize_t lcd1602_tty_write(struct tty_struct *tty, const u8 *bytes,
					     lcd1602_tty_size_t len)
{
	struct lcd1602_port *p = to_port(tty->port);
	/* LF needs no CR here, and the one that ONLCR adds would put UTF-16 out of step. */
	unsigned int done = O_OPOST(tty) && O_ONLCR(tty) && len == 2 && !memcmp(bytes, "\r\n", 2);

	done += lcd1602_backlog_add(&p->backlog, bytes + done, len - done);

	/* One write() can come in many pieces. A tick's delay makes one frame of them. */
	if (kfifo_len(&p->backlog.bytes) < LCD1602_BACKLOG_BYTES / 2)
		queue_delayed_work(system_freezable_wq, &p->work, 1);
	else
		mod_delayed_work(system_freezable_wq, &p->work, 0);
	return done;
}

static unsigned int lcd1602_tty_write_room(struct tty_struct *tty)
{
	return kfifo_avail(&to_port(tty->port)->backlog.bytes);
}

/* The caller does the worker's job, so there is never a backlog to wait for. */
static void lcd1602_tty_drain(struct tty_struct *tty, int timeout)
{
	struct lcd1602_port *p = to_port(tty->port);

	mutex_lock(&p->port.mutex);
	if (!lock_and_apply(p))
		lcd1602_commit_screen(p->lcd, lcd1602_writer_screen(&p->backlog.writer), true);
	mutex_unlock(&p->port.mutex);
}

/* Curses sets a terminal up this way, and expects each line feed to scroll at once. */
static bool is_full_screen(const struct tty_struct *tty)
{
	return O_OPOST(tty) && !O_ONLCR(tty);
}

/* Speeds, parity and the rest are all accepted, and mean nothing. */
static void lcd1602_tty_set_termios(struct tty_struct *tty, const struct ktermios *old)
{
	struct lcd1602_port *p = to_port(tty->port);

	mutex_lock(&p->port.mutex);
	if (!lock_and_apply(p)) {
		p->backlog.writer.term.scroll_at_once = is_full_screen(tty);
		lcd1602_unlock(p->lcd);
	}
	mutex_unlock(&p->port.mutex);
}

/* The window stays the size of the display. */
static int lcd1602_tty_resize(struct tty_struct *tty, struct winsize *size)
{
	return 0;
}

/* The display's lock applies an escape that has changed the keys just now. */
static void type_key(struct lcd1602_typist *typist, unsigned int button, bool is_repeat)
{
	struct lcd1602_port *p = container_of(typist, struct lcd1602_port, typist);
	const struct lcd1602_term *term = &p->backlog.writer.term;
	char arrow[] = { C0_ESC, '[', "ABDC"[button] };
	bool wanted;

	if (lcd1602_lock(p->lcd))
		return;
	wanted = !is_repeat || term->repeat_keys;
	if (term->application_keys)
		arrow[1] = 'O';
	lcd1602_unlock(p->lcd);
	if (!wanted)
		return;

	if (BIT(button) & LCD1602_ARROWS)
		tty_insert_flip_string(&p->port, arrow, sizeof(arrow));
	else
		tty_insert_flip_string(&p->port, "\r", 1);
	tty_flip_buffer_push(&p->port);
}

static int lcd1602_port_activate(struct tty_port *port, struct tty_struct *tty)
{
	struct lcd1602_port *p = to_port(port);
	struct lcd1602_writer *w = &p->backlog.writer;

	mutex_lock(&displays_lock);
	p->lcd = idr_find(&displays, tty->index);
	if (p->lcd)
		p->lcd->tty = tty;
	mutex_unlock(&displays_lock);
	if (!p->lcd)
		return -ENODEV;

	lcd1602_writer_init(w, &p->lcd->screens, get_mem_cgroup_from_mm(current->mm));
	w->term.is_tty = true;
	w->term.scroll_at_once = is_full_screen(tty);
	lcd1602_set_backlog(p->lcd, &p->backlog);
	tty->winsize.ws_row = p->lcd->config.geo.rows;
	tty->winsize.ws_col = p->lcd->config.geo.cols;
	lcd1602_buttons_set_typist(p->lcd->buttons, &p->typist);
	return 0;
}

static void lcd1602_port_shutdown(struct tty_port *port)
{
	struct lcd1602_port *p = to_port(port);

	lcd1602_buttons_set_typist(p->lcd->buttons, NULL);
	if (!lock_and_apply(p))
		lcd1602_unlock(p->lcd);
	lcd1602_set_backlog(p->lcd, NULL);
	lcd1602_end_writer(p->lcd, &p->backlog.writer, true);
	lcd1602_writer_free(&p->backlog.writer);
	mem_cgroup_put(p->backlog.writer.memcg);

	mutex_lock(&displays_lock);
	p->lcd->tty = NULL;
	mutex_unlock(&displays_lock);
	p->lcd = NULL;
}

static const struct tty_port_operations lcd1602_port_ops = {
	.activate	= lcd1602_port_activate,
	.shutdown	= lcd1602_port_shutdown,
};

static void free_port(struct lcd1602_port *p)
{
	cancel_delayed_work_sync(&p->work);
	lcd1602_backlog_drop(&p->backlog);
	tty_port_destroy(&p->port);
	kfree(p);
}

static int lcd1602_tty_install(struct tty_driver *drv, struct tty_struct *tty)
{
	struct lcd1602_port *p = kzalloc(sizeof(*p), GFP_KERNEL);
	int err;

	if (!p)
		return -ENOMEM;

	tty_port_init(&p->port);
	p->port.ops = &lcd1602_port_ops;
	/* Shutting the port down drains it, even with a signal pending. */
	p->port.closing_wait = ASYNC_CLOSING_WAIT_NONE;
	p->typist.press = type_key;
	INIT_DELAYED_WORK(&p->work, apply_work);
	lcd1602_backlog_init(&p->backlog);

	err = tty_port_install(&p->port, drv, tty);
	if (err)
		free_port(p);
	return err;
}

static void lcd1602_tty_cleanup(struct tty_struct *tty)
{
	free_port(to_port(tty->port));
}

static int lcd1602_tty_open(struct tty_struct *tty, struct file *file)
{
	return tty_port_open(tty->port, tty, file);
}

static void lcd1602_tty_close(struct tty_struct *tty, struct file *file)
{
	/* A script's echo must not return early because a daemon has the tty open. */
	if (tty->count > 1)
		lcd1602_tty_drain(tty, 0);
	tty_port_close(tty->port, tty, file);
}

static void lcd1602_tty_hangup(struct tty_struct *tty)
{
	tty_port_hangup(tty->port);
}

static const struct tty_operations lcd1602_tty_ops = {
	.install	 = lcd1602_tty_install,
	.cleanup	 = lcd1602_tty_cleanup,
	.open		 = lcd1602_tty_open,
	.close		 = lcd1602_tty_close,
	.hangup		 = lcd1602_tty_hangup,
	.write		 = lcd1602_tty_write,
	.write_room	 = lcd1602_tty_write_room,
	.wait_until_sent = lcd1602_tty_drain,
	.set_termios	 = lcd1602_tty_set_termios,
	.resize		 = lcd1602_tty_resize,
};

/* The hang-up shuts the port down, after which no tty refers to the display. */
static void release_number(void *data)
{
	struct lcd1602 *lcd = data;
	struct tty_struct *tty;

	mutex_lock(&displays_lock);
	idr_replace(&displays, NULL, lcd->tty_number);
	tty = tty_kref_get(lcd->tty);
	mutex_unlock(&displays_lock);

	if (tty)
		tty_vhangup(tty);
	tty_kref_put(tty);

	mutex_lock(&displays_lock);
	idr_remove(&displays, lcd->tty_number);
	mutex_unlock(&displays_lock);
}

static void unregister_tty(void *data)
{
	struct lcd1602 *lcd = data;

	tty_unregister_device(driver, lcd->tty_number);
}

int devm_lcd1602_tty_register(struct lcd1602 *lcd)
{
	struct device *node;
	int err;

	mutex_lock(&displays_lock);
	lcd->tty_number = idr_alloc(&displays, lcd, 0, MAX_TTYS, GFP_KERNEL);
	mutex_unlock(&displays_lock);
	if (lcd->tty_number < 0)
		return dev_err_probe(lcd->dev, lcd->tty_number, "cannot get a tty number\n");
	err = devm_add_action_or_reset(lcd->dev, release_number, lcd);
	if (err)
		return err;

	node = tty_register_device(driver, lcd->tty_number, lcd->dev);
	if (IS_ERR(node))
		return dev_err_probe(lcd->dev, PTR_ERR(node), "cannot register the tty\n");
	return devm_add_action_or_reset(lcd->dev, unregister_tty, lcd);
}

int lcd1602_tty_init(void)
{
	int err;

	driver = tty_alloc_driver(MAX_TTYS, TTY_DRIVER_REAL_RAW | TTY_DRIVER_DYNAMIC_DEV);
	if (IS_ERR(driver))
		return PTR_ERR(driver);

	driver->driver_name = LCD1602_NAME;
	driver->name = LCD1602_TTY_NAME;
	driver->type = TTY_DRIVER_TYPE_CONSOLE;
	driver->init_termios = tty_std_termios;
	driver->init_termios.c_iflag |= IUTF8;
	/* A press of a button must not be echoed on the display. */
	driver->init_termios.c_lflag &= ~ECHO;
	driver->init_termios.c_cflag |= CLOCAL;
	tty_set_operations(driver, &lcd1602_tty_ops);

	err = tty_register_driver(driver);
	if (err)
		tty_driver_kref_put(driver);
	return err;
}

void lcd1602_tty_exit(void)
{
	tty_unregister_driver(driver);
	tty_driver_kref_put(driver);
	idr_destroy(&displays);
}
