// SPDX-License-Identifier: GPL-2.0
/* I2C buses for the overlays to switch on, with a plain register file at every address. */

#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/mod_devicetable.h>
#include <linux/platform_device.h>
#include <linux/slab.h>
#include <linux/string.h>

static u8 registers[128][256], pointers[128];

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
	memset(registers, 0, sizeof(registers));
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
module_platform_driver(bus_driver);

MODULE_DESCRIPTION("I2C buses for testing the lcd1602 overlays");
MODULE_LICENSE("GPL");
