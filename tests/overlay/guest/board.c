// SPDX-License-Identifier: GPL-2.0
/*
 * What a guest needs to load the overlays: I2C buses with a plain register file
 * at every address, and a way to hand the kernel an overlay. Write a blob to
 * test-board/overlay in debugfs to apply it, or one byte to remove it.
 */

#include <linux/debugfs.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/slab.h>
#include <linux/string.h>

static u8 registers[128][256], pointers[128];
static int overlay_id;

static void transfer_one(struct i2c_msg *msg)
{
	u8 *file = registers[msg->addr], *pointer = &pointers[msg->addr];
	unsigned int i;

	for (i = 0; i < msg->len; i++) {
		if (msg->flags & I2C_M_RD)
			msg->buf[i] = file[(*pointer)++];
		else if (i)
			file[(*pointer)++] = msg->buf[i];
		else
			*pointer = msg->buf[i];
	}
}

static int transfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	int i;

	for (i = 0; i < count; i++) {
		if (msgs[i].addr >= ARRAY_SIZE(registers))
			return -ENXIO;
		transfer_one(&msgs[i]);
	}
	return count;
}

static u32 functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

static const struct i2c_algorithm algorithm = {
	.master_xfer = transfer,
	.functionality = functionality,
};

static int bus_probe(struct platform_device *pdev)
{
	struct i2c_adapter *adapter = devm_kzalloc(&pdev->dev, sizeof(*adapter), GFP_KERNEL);

	if (!adapter)
		return -ENOMEM;
	adapter->owner = THIS_MODULE;
	adapter->algo = &algorithm;
	adapter->dev.parent = &pdev->dev;
	adapter->dev.of_node = pdev->dev.of_node;
	strscpy(adapter->name, dev_name(&pdev->dev), sizeof(adapter->name));
	return devm_i2c_add_adapter(&pdev->dev, adapter);
}

static const struct of_device_id bus_ids[] = {
	{ .compatible = "test-board-i2c" },
	{ }
};

static struct platform_driver bus_driver = {
	.driver = { .name = "test-board-i2c", .of_match_table = bus_ids },
	.probe = bus_probe,
};

static int load(const char __user *buf, size_t count)
{
	void *fdt = memdup_user(buf, count);
	int err;

	if (IS_ERR(fdt))
		return PTR_ERR(fdt);
#ifdef HAS_TARGET_BASE
	err = of_overlay_fdt_apply(fdt, count, &overlay_id, NULL);
#else
	err = of_overlay_fdt_apply(fdt, count, &overlay_id);
#endif
	kfree(fdt);
	return err;
}

static int unload(void)
{
	int err = overlay_id ? of_overlay_remove(&overlay_id) : 0;

	memset(registers, 0, sizeof(registers));
	return err;
}

static ssize_t overlay_write(struct file *file, const char __user *buf, size_t count, loff_t *pos)
{
	int err = count == 1 ? unload() : load(buf, count);

	return err ?: count;
}

static const struct file_operations overlay_fops = {
	.owner = THIS_MODULE,
	.write = overlay_write,
};

/* The module stays until the guest powers off. */
static int __init board_init(void)
{
	int err = platform_driver_register(&bus_driver);
	struct dentry *dir;

	if (err)
		return err;
	dir = debugfs_create_dir("test-board", NULL);
	debugfs_create_file("overlay", 0200, dir, NULL, &overlay_fops);
	return 0;
}
module_init(board_init);

MODULE_DESCRIPTION("I2C buses and an overlay loader for testing the lcd1602 overlays");
MODULE_LICENSE("GPL");
