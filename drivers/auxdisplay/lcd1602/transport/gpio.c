// SPDX-License-Identifier: GPL-2.0
/* A module on GPIO lines: the platform driver, and its transport. */

#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>

#include "../panel/holdoff.h"
#include "../probe.h"
#include "../property.h"
#include "drivers.h"
#include "gpio_ready.h"

struct gpio_transport {
	struct lcd1602_transport t;
	struct device *dev;
	struct lcd1602_bus bus;
	struct lcd1602_timing timing;
	struct lcd1602_link link[LCD1602_MAX_CTRLS];
};

static struct gpio_transport *to_gpio(struct lcd1602_transport *t)
{
	return container_of(t, struct gpio_transport, t);
}

static void set_costs(struct gpio_transport *g)
{
	const struct lcd1602_bus *bus = &g->bus;
	const u32 *time = lcd1602_bus_is_polled(bus) ? g->timing.typical : g->timing.wait;
	struct lcd1602_costs *costs = &g->t.costs;
	u32 change = bus->slow ? bus->change_ns : 0;
	u32 byte = 2 * (8 / bus->width) * change;

	/* An address among data also takes RS down and up again. */
	costs->address = max(time[LCD1602_JOB_INSN], byte + 2 * change);
	costs->data = max(time[LCD1602_JOB_DATA], byte);
	costs->clear = time[LCD1602_JOB_LONG] + costs->address;
}

static void gpio_init(struct lcd1602_transport *t)
{
	struct gpio_transport *g = to_gpio(t);
	const char *waits = "write-only, timed waits";
	unsigned int ctrl;

	lcd1602_bus_init(&g->bus);
	set_costs(g);
	t->refresh_is_costly = g->bus.slow;
	for (ctrl = 0; ctrl < t->ctrls; ctrl++)
		lcd1602_link_init(&g->link[ctrl], &g->bus, &g->timing, ctrl);

	if (lcd1602_bus_is_polled(&g->bus)) {
		t->reads = LCD1602_READS_FREELY;
		waits = "polling the busy flag";
	} else if (g->bus.readable) {
		t->reads = LCD1602_READS_RAM;
		waits = "readable but slow, timed waits";
	}
	snprintf(t->description, sizeof(t->description), "%u-bit bus, %s", t->width, waits);
}

/* After an operation that began at @start, make any error of the lines the transport's. */
static int note_error(struct lcd1602_transport *t, u64 start)
{
	t->error = t->error ?: lcd1602_holdoff_note(&t->holdoff, to_gpio(t)->bus.error, start);
	return t->error;
}

static int gpio_idle(struct lcd1602_transport *t)
{
	u64 start = lcd1602_now();

	if (lcd1602_is_held_off(&t->holdoff))
		return t->error;
	t->error = 0;
	lcd1602_bus_park(&to_gpio(t)->bus);
	return note_error(t, start);
}

static int gpio_check(struct lcd1602_transport *t)
{
	u64 start = lcd1602_now();

	lcd1602_bus_check(&to_gpio(t)->bus);
	return note_error(t, start);
}

static void gpio_pause(struct lcd1602_transport *t, unsigned int ctrl, enum lcd1602_job job,
		       u32 ns)
{
	struct gpio_transport *g = to_gpio(t);

	lcd1602_link_pause(&g->link[ctrl], max(ns, g->timing.wait[job]));
}

static int gpio_write(struct lcd1602_transport *t, unsigned int ctrl, const u16 *ops,
		      unsigned int count)
{
	struct gpio_transport *g = to_gpio(t);
	u64 start = lcd1602_now();
	int err = 0;

	while (count-- && !err)
		err = lcd1602_link_send(&g->link[ctrl], *ops++);
	return note_error(t, start) ?: err;
}

static int gpio_read(struct lcd1602_transport *t, unsigned int ctrl, bool ram)
{
	u64 start = lcd1602_now();
	int ret = lcd1602_link_read(&to_gpio(t)->link[ctrl], ram);

	return note_error(t, start) ?: ret;
}

static void gpio_report(struct lcd1602_transport *t)
{
	dev_err(to_gpio(t)->dev,
		"panel absent: its GPIO chip fails (%pe); check the expander's power, wires and address\n",
		ERR_PTR(t->error));
}

static const struct lcd1602_transport_ops gpio_ops = {
	.init = gpio_init,
	.idle = gpio_idle,
	.check = gpio_check,
	.pause = gpio_pause,
	.write = gpio_write,
	.read = gpio_read,
	.report = gpio_report,
};

static int read_wiring(struct gpio_transport *g)
{
	int data = gpiod_count(g->dev, "data"), enable = gpiod_count(g->dev, "enable");

	if (data != 4 && data != 8)
		return lcd1602_refuse(g->dev, "data-gpios must list 4 or 8 lines\n");
	if (enable < 1 || enable > LCD1602_MAX_CTRLS)
		return lcd1602_refuse(g->dev, "enable-gpios must list 1 or 2 lines\n");

	g->t.width = data;
	g->t.ctrls = enable;
	g->bus.width = data;
	g->bus.readable = device_property_read_bool(g->dev, "bus-readable");
	if (g->bus.readable && gpiod_count(g->dev, "rw") < 1)
		return lcd1602_refuse(g->dev, "bus-readable needs rw-gpios\n");
	return 0;
}

/* The lines are claimed as they are, since lcd1602_bus_park() must drive them in order. */
static int claim_lines(struct gpio_transport *g, const char *name, enum lcd1602_line first,
		       unsigned int count)
{
	unsigned int i;

	for (i = 0; i < count; i++) {
		struct gpio_desc *line = devm_gpiod_get_index(g->dev, name, i, GPIOD_ASIS);

		if (IS_ERR(line))
			return dev_err_probe(g->dev, PTR_ERR(line),
					     "cannot claim %s-gpios\n", name);
		g->bus.line[first + i] = line;
	}
	return 0;
}

static int gpio_probe(struct platform_device *pdev)
{
	struct lcd1602_hardware hw = { .enable_property = "enable-gpios" };
	struct device *dev = &pdev->dev;
	struct gpio_transport *g;
	int err;

	hw.family = lcd1602_parallel_family(dev);
	if (IS_ERR(hw.family))
		return PTR_ERR(hw.family);
	g = devm_kzalloc(dev, sizeof(*g), GFP_KERNEL);
	if (!g)
		return -ENOMEM;
	g->dev = dev;
	g->t.ops = &gpio_ops;

	err = read_wiring(g) ?:
	      lcd1602_timing_read(&g->timing, dev, &hw.family->times) ?:
	      claim_lines(g, "enable", LCD1602_LINE_E, g->t.ctrls) ?:
	      claim_lines(g, "rw", LCD1602_LINE_RW, gpiod_count(dev, "rw") > 0) ?:
	      claim_lines(g, "rs", LCD1602_LINE_RS, 1) ?:
	      claim_lines(g, "data", LCD1602_LINE_DATA, g->t.width);
	if (err)
		return err;

	hw.transport = &g->t;
	return lcd1602_probe(dev, &hw);
}

static void gpio_shutdown(struct platform_device *pdev)
{
	lcd1602_shutdown(&pdev->dev);
}

static const struct of_device_id gpio_of_match[] = {
	{ .compatible = "gpio-lcd1602" },
	{ }
};
MODULE_DEVICE_TABLE(of, gpio_of_match);

struct platform_driver lcd1602_gpio_driver = {
	.probe = gpio_probe,
	.shutdown = gpio_shutdown,
	.driver = {
		.name = LCD1602_NAME,
		.of_match_table = gpio_of_match,
		.pm = pm_sleep_ptr(&lcd1602_pm_ops),
	},
};
