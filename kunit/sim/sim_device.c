// SPDX-License-Identifier: GPL-2.0
/* lcd-sim.ko: simulated modules from the devicetree, in real (guest) time. */

#include <linux/debugfs.h>
#include <linux/delay.h>
#include <linux/ktime.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/tick.h>

#include "sim.h"

static const char * const model_names[SIM_ALL_MODELS] = {
	"hd44780u", "st7066u", "ks0066u", "splc780d", "aip31068l", "st7032i", "ws0010", "us2066",
};

static const char * const adapter_names[SIM_ADAPTERS] = {
	"pi4", "pi5", "short", "smbus", "mcp2221",
};

static const char * const error_names[SIM_ERROR_KINDS] = { "pi", "i2c-gpio", "allwinner" };

static const char * const board_names[SIM_BOARDS] = {
	"direct", "usual", "mjkdz", "electrofun", "joyit", "mcp23008", "aip31068", "st7032",
	"stranger", "us2066", "pi-plate",
};

static const char * const light_names[SIM_LIGHTS] = {
	"switched", "colour-pins", "red-only", "pwm", "pca9633", "pca9632", "sn3193-waveshare",
	"sn3193-dfrobot", "sgm31323", "chip-at-2d",
};

static struct dentry *root;

u64 sim_now(void)
{
	return ktime_get_ns();
}

void sim_let_pass(u64 ns)
{
	unsigned long us = DIV_ROUND_UP_ULL(ns, NSEC_PER_USEC);

	usleep_range(us, us + 1);
}

void sim_stall(u64 ns)
{
	u64 until = sim_now() + ns;

	while (sim_now() < until)
		cpu_relax();
}

/* For the benchmark: what is not idle time is CPU time, whoever spent it. */
static int idle_us_show(struct seq_file *file, void *unused)
{
	seq_printf(file, "%llu\n", get_cpu_idle_time_us(0, NULL) + get_cpu_iowait_time_us(0, NULL));
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(idle_us);

static int read_choice(struct device *dev, const char *property, const char * const *names,
		       size_t count)
{
	const char *name = names[0];

	device_property_read_string(dev, property, &name);
	return match_string(names, count, name);
}

static int read_config(struct device *dev, struct sim_config *c)
{
	int model = read_choice(dev, "model", model_names, ARRAY_SIZE(model_names));
	int board = read_choice(dev, "board", board_names, ARRAY_SIZE(board_names));
	int adapter = read_choice(dev, "adapter", adapter_names, ARRAY_SIZE(adapter_names));
	int errors = read_choice(dev, "errors", error_names, ARRAY_SIZE(error_names));
	int reads = read_choice(dev, "reads", sim_read_names, ARRAY_SIZE(sim_read_names));
	int light = read_choice(dev, "light", light_names, ARRAY_SIZE(light_names));

	if (model < 0 || board < 0 || adapter < 0 || errors < 0 || reads < 0 || light < 0)
		return -EINVAL;

	*c = (struct sim_config){
		.model = model, .board = board, .adapter = adapter, .reads = reads, .light = light,
		.errors = errors, .hz = board == SIM_ST7032 ? 380000 : 270000, .i2c_hz = 100000,
	};
	if (board == SIM_PI_PLATE && !device_property_present(dev, "light"))
		c->light = SIM_COLOUR_PINS;
	device_property_read_u32(dev, "address", &c->address);
	device_property_read_u32(dev, "channels", &c->channels);
	device_property_read_u32(dev, "clock-frequency", &c->i2c_hz);
	device_property_read_u32(dev, "posted-ns", &c->posted_ns);
	device_property_read_u32(dev, "columns", &c->columns);
	device_property_read_u32(dev, "rows", &c->rows);
	device_property_read_u32(dev, "oscillator-hz", &c->hz);
	device_property_read_u32(dev, "inverted", &c->inverted);
	c->split = device_property_read_bool(dev, "split");
	c->tall = device_property_read_bool(dev, "tall");
	c->sequential_segments = device_property_read_bool(dev, "sequential-segments");
	c->early_rise = device_property_read_bool(dev, "early-rise");
	c->twin = device_property_read_bool(dev, "twin");
	c->eight_wires = device_property_read_bool(dev, "eight-wires");
	c->low_grounded = device_property_read_bool(dev, "low-grounded");
	c->no_reads = device_property_read_bool(dev, "no-reads");
	c->rw_grounded = device_property_read_bool(dev, "rw-grounded");
	c->five_volt = device_property_read_bool(dev, "five-volt");
	c->switched = device_property_read_bool(dev, "switched");
	c->sleeping = device_property_read_bool(dev, "sleeping");
	c->lazy_clear = device_property_read_bool(dev, "lazy-clear");
	c->misreads_ram = device_property_read_bool(dev, "misreads-ram");
	c->one_by_one = device_property_read_bool(dev, "one-by-one");
	return c->columns > SIM_GLASS_COLUMNS || c->rows > SIM_GLASS_ROWS ? -EINVAL : 0;
}

/* The simulator that "on-bus" names, NULL if there is none, or an error. */
static struct sim *find_bus(struct device *dev)
{
	struct device_node *node = of_parse_phandle(dev->of_node, "on-bus", 0);
	struct i2c_adapter *adapter;
	struct sim *bus;

	if (!node)
		return NULL;
	adapter = of_find_i2c_adapter_by_node(node);
	of_node_put(node);
	if (!adapter)
		return ERR_PTR(-EPROBE_DEFER);

	bus = i2c_get_adapdata(adapter);
	if (!device_link_add(dev, adapter->dev.parent, DL_FLAG_AUTOREMOVE_CONSUMER))
		bus = ERR_PTR(-EINVAL);
	put_device(&adapter->dev);
	return bus;
}

static int sim_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct sim_config config;
	struct sim *sim, *bus = find_bus(dev);
	int err;

	err = PTR_ERR_OR_ZERO(bus) ?: read_config(dev, &config);
	if (err)
		return err;
	sim = devm_kmalloc(dev, sizeof(*sim), GFP_KERNEL);
	if (!sim)
		return -ENOMEM;
	sim_init(sim, dev_name(dev), &config);
	platform_set_drvdata(pdev, sim);

	if (config.light == SIM_PWM) {
		err = devm_sim_add_pwm(dev, sim);
		if (err)
			return err;
	}
	return devm_sim_add_files(dev, sim, root) ?:
	       config.board == SIM_DIRECT ? devm_sim_add_gpio(dev, sim) :
					    devm_sim_add_i2c(dev, sim, bus);
}

/* Its consumers have shut down, and user space is gone: this is the last look. */
static void sim_shutdown(struct platform_device *pdev)
{
	static struct sim_view view;
	struct sim *sim = platform_get_drvdata(pdev);
	char text[128];

	if (!sim->counts.writes)
		return;
	sim_look(sim, &view);
	sim_describe(&view, text, sizeof(text));
	pr_notice("lcd-sim %s at shutdown: lit=%d [%s]\n", sim->name, view.lit, text);
	pr_notice("lcd-sim %s was left with colour %u %u %u, iocon %02x\n", sim->name,
		  view.level[SIM_RED], view.level[SIM_GREEN], view.level[SIM_BLUE],
		  sim->expander[SIM_IOCON]);
}

/* Every device is prepared before any is suspended, and completed after all have resumed. */
static int sim_prepare(struct device *dev)
{
	struct sim *sim = dev_get_drvdata(dev);

	WRITE_ONCE(sim->dimmer.suspending, true);
	return 0;
}

static void sim_complete(struct device *dev)
{
	struct sim *sim = dev_get_drvdata(dev);

	WRITE_ONCE(sim->dimmer.suspending, false);
}

static int sim_suspend(struct device *dev)
{
	const struct sim *sim = dev_get_drvdata(dev);

	return sim->dimmer.sleepless && sim->dimmer.enabled ? -EBUSY : 0;
}

static const struct dev_pm_ops sim_pm_ops = {
	.prepare = sim_prepare,
	.complete = sim_complete,
	.suspend = sim_suspend,
};

static const struct of_device_id sim_of_match[] = {
	{ .compatible = "lcd-sim" },
	{ }
};

static struct platform_driver sim_driver = {
	.probe = sim_probe,
	.shutdown = sim_shutdown,
	.driver = {
		.name = "lcd-sim",
		.of_match_table = sim_of_match,
		.pm = &sim_pm_ops,
	},
};

static int mend_one(struct device *dev, void *unused)
{
	sim_mend(dev_get_drvdata(dev));
	sim_start_counting(dev_get_drvdata(dev));
	return 0;
}

/* Between two tests: "mend" and "count" for every module. */
static int mend_all(void *unused, u64 value)
{
	return driver_for_each_device(&sim_driver.driver, NULL, NULL, mend_one);
}
DEFINE_DEBUGFS_ATTRIBUTE(mend_all_fops, NULL, mend_all, "%llu\n");

static int __init sim_module_init(void)
{
	int err;

	root = debugfs_create_dir("lcd-sim", NULL);
	debugfs_create_file("idle_us", 0444, root, NULL, &idle_us_fops);
	debugfs_create_file_unsafe("mend_all", 0200, root, NULL, &mend_all_fops);
	err = platform_driver_register(&sim_driver);
	if (err)
		debugfs_remove_recursive(root);
	else
		sim_add_trigger(root);
	return err;
}
module_init(sim_module_init);

static void __exit sim_module_exit(void)
{
	platform_driver_unregister(&sim_driver);
	debugfs_remove_recursive(root);
	sim_remove_trigger();
}
module_exit(sim_module_exit);

MODULE_DESCRIPTION("Simulated HD44780-family character LCD modules");
MODULE_LICENSE("GPL");
