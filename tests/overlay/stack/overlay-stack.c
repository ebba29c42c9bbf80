// SPDX-License-Identifier: GPL-2.0
/*
 * Overlays for a kernel that lacks Raspberry Pi's configfs interface. In debugfs:
 *
 *	overlay-stack/push	write a blob, in one piece, to apply it
 *	overlay-stack/pop	write anything to remove the newest, if there is one
 */

#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/slab.h>
#include <linux/string.h>

static int ids[16];
static unsigned int depth;

static ssize_t push(struct file *file, const char __user *buf, size_t count, loff_t *pos)
{
	void *fdt;
	int err;

	if (depth == ARRAY_SIZE(ids))
		return -ENOSPC;
	fdt = memdup_user(buf, count);
	if (IS_ERR(fdt))
		return PTR_ERR(fdt);

#ifdef HAS_TARGET_BASE
	err = of_overlay_fdt_apply(fdt, count, &ids[depth], NULL);
#else
	err = of_overlay_fdt_apply(fdt, count, &ids[depth]);
#endif
	kfree(fdt);
	if (err) {
		/* A failure may leave a part of it applied. */
		of_overlay_remove(&ids[depth]);
		return err;
	}
	depth++;
	return count;
}

static ssize_t pop(struct file *file, const char __user *buf, size_t count, loff_t *pos)
{
	int err;

	if (!depth)
		return count;
	err = of_overlay_remove(&ids[depth - 1]);
	if (err)
		return err;
	depth--;
	return count;
}

static const struct file_operations push_fops = { .owner = THIS_MODULE, .write = push };
static const struct file_operations pop_fops = { .owner = THIS_MODULE, .write = pop };

/* The module stays until the guest powers off. */
static int __init overlay_stack_init(void)
{
	struct dentry *dir = debugfs_create_dir("overlay-stack", NULL);

	debugfs_create_file("push", 0200, dir, NULL, &push_fops);
	debugfs_create_file("pop", 0200, dir, NULL, &pop_fops);
	return 0;
}
module_init(overlay_stack_init);

MODULE_DESCRIPTION("Applies and removes devicetree overlays for the lcd1602 tests");
MODULE_LICENSE("GPL");
