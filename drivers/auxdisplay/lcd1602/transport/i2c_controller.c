// SPDX-License-Identifier: GPL-2.0
/*
 * Controllers that speak I2C themselves. They acknowledge a byte whether they
 * are ready for it or not, and a read can hang them, so the wire keeps the time.
 */

#include <linux/err.h>
#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>

#include "../compat.h"
#include "../light/chip.h"
#include "../probe.h"
#include "drivers.h"
#include "i2c_bus.h"

/* The control byte. Without ONE_BYTE, the rest of the message is its payload. */
#define CONTROL_ONE_BYTE	BIT(7)
#define CONTROL_RS		BIT(6)
/* As a message by itself, this control byte has no effect. */
#define CONTROL_NO_PAYLOAD	0

/**
 * struct product - a module
 * @name: the name of its controller, for the log
 * @family: the kind of that controller
 * @light: the chip of its light, or NULL
 * @light_address: that chip's I2C address
 * @label_names_led: see &struct lcd1602_hardware
 */
struct product {
	const char *name;
	const struct lcd1602_family *family;
	const struct lcd1602_light_chip *light;
	u8 light_address;
	bool label_names_led;
};

/* Is @op over by the time that @bytes more have arrived? */
static bool is_done_within(const struct lcd1602_i2c *bus, u16 op, unsigned int bytes)
{
	return bus->timing.wait[lcd1602_job_of(op)] <= (u64)bytes * bus->byte_ns;
}

/*
 * Add operations to the message for as long as each one is over before the next arrives.
 * Characters share one control byte if they are quick enough. Returns how many were added.
 */
static unsigned int fill_message(struct lcd1602_i2c *bus, const u16 *ops, unsigned int count)
{
	unsigned int taken = 0, control;
	bool is_run;

	do {
		u16 op = ops[taken++];

		control = bus->len;
		lcd1602_i2c_add(bus, CONTROL_ONE_BYTE | (op & LCD1602_DATA ? CONTROL_RS : 0));
		lcd1602_i2c_add(bus, op);
		is_run = op & LCD1602_DATA && is_done_within(bus, op, 1);
	} while (!is_run && taken < count && bus->len + 2 <= bus->limit &&
		 is_done_within(bus, ops[taken - 1], 2));

	bus->message[control] &= ~CONTROL_ONE_BYTE;
	while (is_run && taken < count && bus->len < bus->limit && ops[taken] & LCD1602_DATA)
		lcd1602_i2c_add(bus, ops[taken++]);
	return taken;
}

static int controller_write(struct lcd1602_transport *t, unsigned int ctrl, const u16 *ops,
			    unsigned int count)
{
	struct lcd1602_i2c *bus = to_lcd1602_i2c(t);
	unsigned int done = 0;

	while (done < count && !t->error) {
		done += fill_message(bus, ops + done, count - done);
		lcd1602_i2c_send(bus);
		lcd1602_i2c_pause(t, ctrl, lcd1602_job_of(ops[done - 1]), 0);
	}
	return t->error;
}

/*
 * A module that was absent may only just have got its power. Find out whether it answers
 * now, and let the wait for its power-on reset count from that moment.
 */
static int controller_idle(struct lcd1602_transport *t)
{
	struct lcd1602_i2c *bus = to_lcd1602_i2c(t);

	if (t->error) {
		t->error = 0;
		lcd1602_i2c_add(bus, CONTROL_NO_PAYLOAD);
		lcd1602_i2c_send(bus);
	}
	bus->sent_at = lcd1602_now();
	return t->error;
}

/*
 * The trial of a long message repeats the entry mode that the controller already has.
 * The wire paces that, or else fill_message() would have made no long message to fail.
 */
static int controller_tune(struct lcd1602_transport *t)
{
	struct lcd1602_i2c *bus = to_lcd1602_i2c(t);

	if (!lcd1602_i2c_wants_trial(bus))
		return 0;

	while (bus->len + 2 <= bus->longest) {
		lcd1602_i2c_add(bus, bus->len + 4 <= bus->longest ? CONTROL_ONE_BYTE : 0);
		lcd1602_i2c_add(bus, LCD1602_ENTRY | LCD1602_ENTRY_FORWARD);
	}
	lcd1602_i2c_send_trial(bus);
	t->ops->pause(t, 0, LCD1602_JOB_INSN, 0);
	return t->error;
}

static int controller_ping(struct lcd1602_transport *t)
{
	return lcd1602_i2c_write_byte(to_lcd1602_i2c(t), CONTROL_NO_PAYLOAD);
}

static void controller_report(struct lcd1602_transport *t)
{
	struct i2c_client *client = to_lcd1602_i2c(t)->client;

	dev_err(&client->dev,
		"panel absent: no answer at address %#04x: check the module's power and wires; these are mostly at 0x3e, OLEDs at 0x3c, and backpacks at 0x27 or 0x3f (%pe)\n",
		client->addr, ERR_PTR(t->error));
}

static const struct lcd1602_transport_ops controller_ops = {
	.idle = controller_idle,
	.tune = controller_tune,
	.pause = lcd1602_i2c_pause,
	.write = controller_write,
	.ping = controller_ping,
	.report = controller_report,
};

static int controller_probe(struct i2c_client *client)
{
	struct lcd1602_hardware hw = { .enable_property = "display-width-chars" };
	const struct product *board = i2c_get_match_data(client);
	struct device *dev = &client->dev;
	struct lcd1602_costs *costs;
	struct lcd1602_i2c *bus;
	int err;

	if (!board)
		return -ENODEV;
	bus = devm_kzalloc(dev, sizeof(*bus), GFP_KERNEL);
	if (!bus)
		return -ENOMEM;

	err = lcd1602_i2c_init(bus, client, board->name, 2, I2C_FUNC_SMBUS_WRITE_BYTE) ?:
	      lcd1602_timing_read(&bus->timing, dev, &board->family->times);
	if (err)
		return err;

	bus->t.ops = &controller_ops;
	bus->t.ctrls = 1;
	/* An address among data starts a new message, and needs two control bytes. */
	costs = &bus->t.costs;
	costs->data = max(bus->byte_ns, bus->timing.wait[LCD1602_JOB_DATA]);
	costs->address = costs->data + 3 * bus->byte_ns;
	costs->clear = bus->timing.wait[LCD1602_JOB_LONG] + costs->address;

	if (board->light)
		hw.light = devm_lcd1602_chip_light(client, &bus->t, board->light,
						   board->light_address);
	if (IS_ERR(hw.light))
		return PTR_ERR(hw.light);

	hw.label_names_led = board->label_names_led;
	hw.transport = &bus->t;
	hw.family = board->family;
	return lcd1602_probe(dev, &hw);
}

#define AIP31068	.name = "AiP31068", .family = &lcd1602_aip31068

static const struct product aip31068 = { AIP31068 };
static const struct product st7032 = { .name = "ST7032", .family = &lcd1602_st7032 };
static const struct product us2066 = { .name = "US2066", .family = &lcd1602_us2066 };

static const struct product waveshare_rgb = {
	AIP31068, .light = &lcd1602_pca963x, .light_address = 0x60,
};

static const struct product waveshare_mono = {
	AIP31068, .light = &lcd1602_sn3193_42ma, .light_address = 0x6b, .label_names_led = true,
};

static const struct product grove_v4 = {
	AIP31068, .light = &lcd1602_pca963x, .light_address = 0x62,
};

static const struct product grove_v5 = {
	AIP31068, .light = &lcd1602_sgm31323, .light_address = 0x30,
};

static const struct product dfrobot_rgb_v1 = {
	AIP31068, .light = &lcd1602_pca963x, .light_address = 0x60,
};

static const struct product dfrobot_rgb_v2 = {
	AIP31068, .light = &lcd1602_plain_rgb, .light_address = 0x2d,
};

static const struct product dfrobot_mono = {
	AIP31068, .light = &lcd1602_sn3193_10ma, .light_address = 0x6b,
};

/* The names for new_device: each compatible without its vendor. */
static const struct i2c_device_id controller_ids[] = {
	{ .name = "aip31068", .driver_data = (kernel_ulong_t)&aip31068 },
	{ .name = "st7032", .driver_data = (kernel_ulong_t)&st7032 },
	{ .name = "us2066", .driver_data = (kernel_ulong_t)&us2066 },
	{ .name = "lcd1602-rgb", .driver_data = (kernel_ulong_t)&waveshare_rgb },
	{ .name = "lcd1602-i2c", .driver_data = (kernel_ulong_t)&waveshare_mono },
	{ .name = "grove-lcd-rgb-v4", .driver_data = (kernel_ulong_t)&grove_v4 },
	{ .name = "grove-lcd-rgb-v5", .driver_data = (kernel_ulong_t)&grove_v5 },
	{ .name = "lcd1602-rgb-v1", .driver_data = (kernel_ulong_t)&dfrobot_rgb_v1 },
	{ .name = "lcd1602-rgb-v2", .driver_data = (kernel_ulong_t)&dfrobot_rgb_v2 },
	{ .name = "lcd1602-v1.1", .driver_data = (kernel_ulong_t)&dfrobot_mono },
	{ }
};
MODULE_DEVICE_TABLE(i2c, controller_ids);

static const struct of_device_id controller_of_match[] = {
	{ .compatible = "wxicore,aip31068", .data = &aip31068 },
	{ .compatible = "sitronix,st7032", .data = &st7032 },
	{ .compatible = "wisechip,us2066", .data = &us2066 },
	{ .compatible = "waveshare,lcd1602-rgb", .data = &waveshare_rgb },
	{ .compatible = "waveshare,lcd1602-i2c", .data = &waveshare_mono },
	{ .compatible = "seeed,grove-lcd-rgb-v4", .data = &grove_v4 },
	{ .compatible = "seeed,grove-lcd-rgb-v5", .data = &grove_v5 },
	{ .compatible = "dfrobot,lcd1602-rgb-v1", .data = &dfrobot_rgb_v1 },
	{ .compatible = "dfrobot,lcd1602-rgb-v2", .data = &dfrobot_rgb_v2 },
	{ .compatible = "dfrobot,lcd1602-v1.1", .data = &dfrobot_mono },
	{ }
};
MODULE_DEVICE_TABLE(of, controller_of_match);

struct i2c_driver lcd1602_controller_driver = {
	.LCD1602_I2C_PROBE = controller_probe,
	.shutdown = lcd1602_i2c_shutdown,
	.id_table = controller_ids,
	.driver = {
		.name = LCD1602_NAME "-i2c",
		.of_match_table = controller_of_match,
		.pm = pm_sleep_ptr(&lcd1602_pm_ops),
	},
};
