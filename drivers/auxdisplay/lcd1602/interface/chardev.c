// SPDX-License-Identifier: GPL-2.0
/* /dev/lcd1602 and /dev/lcd. */

#include <linux/device.h>
#include <linux/fs.h>
#include <linux/memcontrol.h>
#include <linux/module.h>
#include <linux/poll.h>
#include <linux/sched/mm.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/termios.h>
#include <linux/uaccess.h>
#include <linux/uio.h>

#include "../core/display.h"
#include "../render/transcript.h"
#include "../text/charlcd.h"
#include "interface.h"

/* This much is applied under one hold of the lock. */
#define ATOMIC_BYTES	4096

/**
 * struct lcd1602_file - an open file, guarded by its display's lock
 * @lcd: its display
 * @memcg: that of the process that opened it, which pays for its screen
 * @is_charlcd: it is /dev/lcd
 * @writer: the parser for /dev/lcd1602, with its screen; NULL until the first write
 * @charlcd: the parser for /dev/lcd
 * @text: the screen as it was when reading began, so short reads never tear
 * @text_len: its length
 */
struct lcd1602_file {
	struct lcd1602 *lcd;
	struct mem_cgroup *memcg;
	bool is_charlcd;
	union {
		struct lcd1602_writer *writer;
		struct lcd1602_charlcd charlcd;
	};
	char *text;
	size_t text_len;
};

static int lcd1602_open(struct inode *inode, struct file *file)
{
	struct miscdevice *misc = file->private_data;
	struct lcd1602 *lcd = dev_get_drvdata(misc->parent);
	struct lcd1602_file *f;

	f = kzalloc(sizeof(*f), GFP_KERNEL_ACCOUNT);
	if (!f)
		return -ENOMEM;

	/* misc_deregister() waits for an open that is under way. */
	kref_get(&lcd->ref);
	f->lcd = lcd;
	f->is_charlcd = misc != &lcd->misc;
	f->memcg = get_mem_cgroup_from_mm(current->mm);
	file->private_data = f;
	return 0;
}

static bool may_wait(const struct file *file)
{
	return !(file->f_flags & O_NONBLOCK);
}

static struct lcd1602_writer *writer_of(const struct lcd1602_file *f)
{
	return f->is_charlcd ? NULL : f->writer;
}

static int commit_and_unlock(struct lcd1602_file *f, bool wait)
{
	struct lcd1602_writer *w = writer_of(f);

	return lcd1602_commit_screen(f->lcd, w ? lcd1602_writer_screen(w) : &f->lcd->screens.shared,
				     wait);
}

static int lcd1602_release(struct inode *inode, struct file *file)
{
	struct lcd1602_file *f = file->private_data;

	if (writer_of(f)) {
		if (lcd1602_writer_unfinished(f->writer))
			lcd1602_end_writer(f->lcd, f->writer, may_wait(file));
		lcd1602_writer_free(f->writer);
		kfree(f->writer);
	}
	mem_cgroup_put(f->memcg);
	lcd1602_put(f->lcd);
	kfree(f->text);
	kfree(f);
	return 0;
}

static int make_writer(struct lcd1602_file *f)
{
	struct mem_cgroup *outer = set_active_memcg(f->memcg);

	f->writer = kmalloc(sizeof(*f->writer), GFP_KERNEL_ACCOUNT);
	set_active_memcg(outer);
	if (!f->writer)
		return -ENOMEM;
	lcd1602_writer_init(f->writer, &f->lcd->screens, f->memcg);
	return 0;
}

static int apply_bytes(struct lcd1602_file *f, const u8 *bytes, size_t len)
{
	struct lcd1602_screens *all = &f->lcd->screens;

	if (!f->is_charlcd)
		return (f->writer ? 0 : make_writer(f)) ?:
		       lcd1602_writer_write(f->writer, bytes, len, task_tgid(current));

	lcd1602_charlcd_write(&f->charlcd, &all->shared, bytes, len);
	lcd1602_backlight_switch(&f->lcd->backlight, f->charlcd.wants);
	lcd1602_want(&all->wants, f->charlcd.wants);
	f->charlcd.wants = 0;
	return 0;
}

/* However long the write is, only its result goes to the panel. */
static ssize_t lcd1602_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	struct lcd1602_file *f = iocb->ki_filp->private_data;
	size_t len, done = 0;
	int err, painted;
	u8 *bytes;

	if (!iov_iter_count(from))
		return READ_ONCE(f->lcd->gone) ? -ENODEV : 0;

	bytes = kmalloc(min_t(size_t, iov_iter_count(from), ATOMIC_BYTES), GFP_KERNEL);
	if (!bytes)
		return -ENOMEM;

	for (;;) {
		len = min_t(size_t, iov_iter_count(from), ATOMIC_BYTES);
		err = copy_from_iter_full(bytes, len, from) ? 0 : -EFAULT;
		painted = lcd1602_lock(f->lcd);
		if (painted)
			break;
		err = err ?: apply_bytes(f, bytes, len);
		if (!err)
			done += len;
		if (err || !iov_iter_count(from) || signal_pending(current)) {
			painted = commit_and_unlock(f, may_wait(iocb->ki_filp));
			break;
		}
		lcd1602_unlock(f->lcd);
		cond_resched();
	}
	kfree(bytes);
	return painted ?: done ? (ssize_t)done : err;
}

static const struct lcd1602_screen *screen_to_read(struct lcd1602_file *f)
{
	return f->is_charlcd ? &f->lcd->screens.shared : lcd1602_screens_shown(&f->lcd->screens);
}

static ssize_t lcd1602_read_iter(struct kiocb *iocb, struct iov_iter *to)
{
	struct lcd1602_file *f = iocb->ki_filp->private_data;
	char text[LCD1602_TEXT_MAX];
	size_t len = 0, copied;
	int err;

	err = lcd1602_lock(f->lcd);
	if (err)
		return err;
	if (!iocb->ki_pos || !f->text) {
		kfree(f->text);
		f->text_len = lcd1602_screen_text(screen_to_read(f), f->lcd->rom, text);
		f->text = kmemdup(text, f->text_len, GFP_KERNEL);
		err = f->text ? 0 : -ENOMEM;
	}
	if (!err && iocb->ki_pos < f->text_len) {
		len = min_t(size_t, f->text_len - iocb->ki_pos, iov_iter_count(to));
		memcpy(text, f->text + iocb->ki_pos, len);
	}
	lcd1602_unlock(f->lcd);
	if (err)
		return err;

	/* Outside the lock, since a page fault can take any time. */
	copied = copy_to_iter(text, len, to);
	iocb->ki_pos += copied;
	return len && !copied ? -EFAULT : (ssize_t)copied;
}

static loff_t lcd1602_llseek(struct file *file, loff_t offset, int whence)
{
	struct lcd1602_file *f = file->private_data;

	return READ_ONCE(f->lcd->gone) ? -ENODEV : default_llseek(file, offset, whence);
}

static int lcd1602_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct lcd1602_file *f = file->private_data;

	return lcd1602_lock(f->lcd) ?: commit_and_unlock(f, true);
}

/* There is always a screen to read, and always room for a write. */
static __poll_t lcd1602_poll(struct file *file, poll_table *wait)
{
	struct lcd1602_file *f = file->private_data;

	poll_wait(file, &f->lcd->hangup, wait);
	if (READ_ONCE(f->lcd->gone))
		return EPOLLERR | EPOLLHUP;
	return EPOLLIN | EPOLLRDNORM | EPOLLOUT | EPOLLWRNORM;
}

/* The size, but no termios: isatty() would make programs start their pagers. */
static long lcd1602_ioctl(struct file *file, unsigned int cmd, unsigned long arg)
{
	struct lcd1602_file *f = file->private_data;
	const struct lcd1602_geometry *geo = &f->lcd->config.geo;
	struct winsize size = { .ws_row = geo->rows, .ws_col = geo->cols };

	if (cmd != TIOCGWINSZ)
		return -ENOTTY;
	if (READ_ONCE(f->lcd->gone))
		return -ENODEV;
	return copy_to_user((void __user *)arg, &size, sizeof(size)) ? -EFAULT : 0;
}

static const struct file_operations lcd1602_fops = {
	.owner		= THIS_MODULE,
	.open		= lcd1602_open,
	.release	= lcd1602_release,
	.write_iter	= lcd1602_write_iter,
	.read_iter	= lcd1602_read_iter,
	.llseek		= lcd1602_llseek,
	.fsync		= lcd1602_fsync,
	.poll		= lcd1602_poll,
	.unlocked_ioctl	= lcd1602_ioctl,
	.compat_ioctl	= compat_ptr_ioctl,
};

static void deregister(void *misc)
{
	misc_deregister(misc);
}

static int register_misc(struct lcd1602 *lcd, struct miscdevice *misc, const char *name)
{
	int err;

	misc->minor = MISC_DYNAMIC_MINOR;
	misc->name = name;
	misc->fops = &lcd1602_fops;
	misc->parent = lcd->dev;
	err = misc_register(misc);
	if (err)
		return dev_err_probe(lcd->dev, err, "cannot register /dev/%s\n", name);
	return devm_add_action_or_reset(lcd->dev, deregister, misc);
}

int devm_lcd1602_node_register(struct lcd1602 *lcd, const struct attribute_group **groups)
{
	lcd->misc.groups = groups;
	return register_misc(lcd, &lcd->misc, lcd->name);
}

int devm_lcd1602_charlcd_register(struct lcd1602 *lcd)
{
	struct miscdevice *misc;

	if (!lcd->config.charlcd)
		return 0;
	misc = devm_kzalloc(lcd->dev, sizeof(*misc), GFP_KERNEL);
	return misc ? register_misc(lcd, misc, "lcd") : -ENOMEM;
}
