// SPDX-License-Identifier: GPL-2.0

#include <linux/property.h>
#include <linux/slab.h>

#include "interface/interface.h"
#include "rig.h"
#include "vclock.h"

#define USUAL(hz)	.board = SIM_PCF_USUAL, .i2c_hz = (hz)
#define MJKDZ(hz)	.board = SIM_PCF_MJKDZ, .i2c_hz = (hz), .inverted = BIT(SIM_LAMP)
#define MCP(hz)		.board = SIM_MCP23008, .i2c_hz = (hz), .rw_grounded = true
#define AIP(hz)		.board = SIM_AIP31068, .i2c_hz = (hz), .eight_wires = true
#define ST7032(hz)	.board = SIM_ST7032, .i2c_hz = (hz), .eight_wires = true
#define US2066(hz)	.board = SIM_US2066, .i2c_hz = (hz), .eight_wires = true
#define PLATE(hz)	.board = SIM_PI_PLATE, .i2c_hz = (hz), .light = SIM_COLOUR_PINS
#define WS0010		.model = SIM_WS0010

const struct wiring rig_wirings[RIG_WIRINGS] = {
	{ "4-bit, R/W grounded", { .rw_grounded = true } },
	{ "4-bit, R/W wired but 5 V", { .five_volt = true } },
	{ "4-bit, readable", {}, true },
	{ "8-bit, R/W grounded", { .eight_wires = true, .rw_grounded = true } },
	{ "8-bit, readable", { .eight_wires = true }, true },
	{ "4-bit, readable, active low, sleeping",
	  { .inverted = GENMASK(SIM_LAMP, 0), .sleeping = true, .turn_ns = 500 }, true },
	{ "4-bit, posted, R/W grounded", { .posted_ns = 25, .rw_grounded = true } },
	{ "4-bit, posted, readable", { .posted_ns = 200, .one_by_one = true }, true },
	{ "8-bit, posted, readable, outputs read low",
	  { .posted_ns = 25, .eight_wires = true, .blind_outputs = true, .sleeping = true }, true },
	{ "4-bit, readable, E on a posted chip", { .posted_ns = 25, .second_chip = true }, true },

	{ "PCF8574 as GPIO, write-only", { USUAL(100000), .five_volt = true } },
	{ "PCF8574 as GPIO, readable", { USUAL(100000) }, true },
	{ "mjkdz as GPIO at 400 kHz, readable", { MJKDZ(400000) }, true },
	{ "PCF8574 as GPIO at 1 MHz, write-only", { USUAL(1000000) } },
	{ "PCF8574 as GPIO, late adapter", { USUAL(1000000), .i2c_late_ns = 100000 } },
	{ "MCP23008 as GPIO", { MCP(100000) } },

	{ "PCF8574", { USUAL(100000) }, true, true },
	{ "PCF8574, write-only", { USUAL(100000), .no_reads = true }, false, true },
	{ "mjkdz at 400 kHz on a Pi 5", { MJKDZ(400000), .adapter = SIM_I2C_PI5 }, true, true },
	{ "ElectroFun at 1 MHz, short messages",
	  { .board = SIM_PCF_ELECTROFUN, .i2c_hz = 1000000, .inverted = BIT(SIM_LAMP),
	    .adapter = SIM_I2C_SHORT }, true, true },
	{ "Joy-IT on SMBus",
	  { .board = SIM_PCF_JOYIT, .i2c_hz = 100000, .adapter = SIM_I2C_SMBUS }, true, true },
	{ "MCP23008", { MCP(100000) }, false, true },
	{ "MCP23008, write-only", { MCP(100000), .no_reads = true }, false, true },
	{ "MCP23008 at 1 MHz", { MCP(1000000), .adapter = SIM_I2C_PI5 }, false, true },
	{ "MCP23008 at 400 kHz on SMBus", { MCP(400000), .adapter = SIM_I2C_SMBUS }, false, true },

	{ "AiP31068", { AIP(100000) }, false, true },
	{ "AiP31068 at 200 kHz, short messages",
	  { AIP(200000), .adapter = SIM_I2C_SHORT }, false, true },
	{ "AiP31068 at 1 MHz", { AIP(1000000) }, false, true },
	{ "ST7032 at 3.3 V", { ST7032(100000) }, false, true },
	{ "ST7032 at 5 V and 400 kHz", { ST7032(400000), .five_volt = true }, false, true },
	{ "ST7032 at 1 MHz on SMBus", { ST7032(1000000), .adapter = SIM_I2C_SMBUS }, false, true },

	{ "WS0010, 4-bit, R/W grounded", { WS0010, .rw_grounded = true } },
	{ "WS0010, 4-bit, readable", { WS0010 }, true },
	{ "WS0010, 8-bit, R/W grounded", { WS0010, .eight_wires = true, .rw_grounded = true } },
	{ "WS0010, 8-bit, readable", { WS0010, .eight_wires = true }, true },
	{ "WS0010 on a PCF8574", { WS0010, USUAL(100000) }, true, true },
	{ "WS0010 on an MCP23008 at 400 kHz", { WS0010, MCP(400000) }, false, true },
	{ "US2066", { US2066(100000) }, false, true },
	{ "US2066 at 5 V and 400 kHz, sequential",
	  { US2066(400000), .five_volt = true, .sequential_segments = true }, false, true },

	{ "Pi Plate", { PLATE(100000) }, false, true },
	{ "Pi Plate at 400 kHz, short messages",
	  { PLATE(400000), .adapter = SIM_I2C_SHORT }, false, true },
	{ "Pi Plate, write-only", { PLATE(100000), .no_reads = true }, false, true },
	{ "Waveshare RGB", { AIP(100000), .light = SIM_PCA9633 }, false, true },
	{ "Grove v5 at 400 kHz", { AIP(400000), .light = SIM_SGM31323 }, false, true },
};

static const struct wiring *next_wiring(const struct wiring *prev, char *desc, bool own_only)
{
	const struct wiring *next;

	for (next = prev ? prev + 1 : rig_wirings; next < rig_wirings + RIG_WIRINGS; next++) {
		if (own_only && !next->own_transport)
			continue;
		strscpy(desc, next->name, KUNIT_PARAM_DESC_SIZE);
		return next;
	}
	return NULL;
}

RIG_GENERATOR(rig_wirings_gen_params)
{
	return next_wiring(prev, desc, false);
}

RIG_GENERATOR(rig_i2c_wirings_gen_params)
{
	return next_wiring(prev, desc, true);
}

/* Each board's name for new_device, and which line of its GPIO chip has each signal. */
static const struct board {
	const char *name, *chip;
	u8 db4, rs, rw, e, lamp;
} boards[] = {
	[SIM_DIRECT] = { NULL, NULL, SIM_DB4, SIM_RS, SIM_RW, SIM_E1, SIM_LAMP },
	[SIM_PCF_USUAL] = { "pcf8574-lcd1602", "pcf8574", 4, 0, 1, 2, 3 },
	[SIM_PCF_MJKDZ] = { "gy-i2clcd", "pcf8574", 0, 6, 5, 4, 7 },
	[SIM_PCF_ELECTROFUN] = { "lcd-backpack", "pcf8574", 0, 4, 5, 6, 7 },
	[SIM_PCF_JOYIT] = { "rb-lcd20x4", "pcf8574", 0, 4, 5, 7 },
	[SIM_MCP23008] = { "mcp23008-lcd1602", "mcp23008", 3, 1, 0, 2, 7 },
	[SIM_AIP31068] = { "aip31068" },
	[SIM_ST7032] = { "st7032" },
	[SIM_US2066] = { "us2066" },
	[SIM_PI_PLATE] = { "lcd-pi-plate" },
};

/* The name of the board that has each light. */
static const char * const lit_boards[SIM_LIGHTS] = {
	[SIM_PCA9633] = "lcd1602-rgb",
	[SIM_PCA9632] = "grove-lcd-rgb-v4",
	[SIM_SN3193_WAVESHARE] = "lcd1602-i2c",
	[SIM_SN3193_DFROBOT] = "lcd1602-v1.1",
	[SIM_SGM31323] = "grove-lcd-rgb-v5",
	[SIM_CHIP_AT_2D] = "lcd1602-rgb-v2",
};

/* Returns whether the wiring can have a module of that size. */
bool rig_resize(struct rig *rig, unsigned int cols, unsigned int rows)
{
	rig->config.columns = cols;
	rig->config.rows = rows;
	rig->config.twin = cols * rows > 80;
	if (!rig->config.twin || rig->config.board == SIM_DIRECT)
		return true;

	/* On a backpack, the second E takes the place of R/W. */
	rig->config.rw_grounded = true;
	return rig->own_transport && rig->config.board == SIM_PCF_USUAL;
}

bool rig_has_light(const struct rig *rig)
{
	return boards[rig->config.board].lamp || rig->config.board == SIM_PI_PLATE ||
	       lit_boards[rig->config.light];
}

bool rig_can_be_tall(const struct sim_config *config)
{
	return config->board != SIM_ST7032 && !rig_is_oled(config);
}

/* Without a read, nothing that is sure to be unseen finds a WS0010's phase. */
bool rig_can_heal(const struct wiring *wiring)
{
	return wiring->sim.model != SIM_WS0010 || wiring->readable;
}

/* No refresh may select a US2066's ROM. A test of all else that it heals does so by hand. */
void rig_put_rom_back(struct rig *rig)
{
	if (rig->config.board != SIM_US2066)
		return;
	rig->sim.chip[0].us2066.roms = 0x08;
	rig->sim.chip[0].us2066.wants_clear = false;
	rig->sim.chip[0].rom = SIM_ROM_US2066_C;
}

struct rig *rig_new(struct kunit *test, const struct wiring *wiring)
{
	struct rig *rig = kzalloc(sizeof(*rig), GFP_KERNEL);
	static unsigned int serial;

	KUNIT_ASSERT_NOT_NULL(test, rig);
	rig->next = test->priv;
	test->priv = rig;

	snprintf(rig->name, sizeof(rig->name), "rig%u", serial++);
	rig->config = wiring->sim;
	rig->config.hz = wiring->sim.board == SIM_ST7032 ? 380000 : 270000;
	rig->declared_hz = wiring->sim.i2c_hz;
	rig->own_transport = wiring->own_transport;
	rig->readable = wiring->readable;
	rig->rom = "a00";
	if (rig->config.model == SIM_WS0010)
		rig->compatible = "winstar,ws0010";
	rig_resize(rig, 16, 2);
	return rig;
}

struct rig *rig_on(struct kunit *test, const char *name)
{
	unsigned int i = 0;

	while (i < RIG_WIRINGS && strcmp(rig_wirings[i].name, name))
		i++;
	KUNIT_ASSERT_LT_MSG(test, i, RIG_WIRINGS, "no wiring is called %s", name);
	return rig_new(test, &rig_wirings[i]);
}

/* Switch the module on, and give it its GPIO chip. */
void rig_power(struct kunit *test, struct rig *rig)
{
	struct i2c_board_info info = { .addr = sim_i2c_address(&rig->config) };
	const struct property_entry bus_properties[] = {
		PROPERTY_ENTRY_U32("clock-frequency", rig->declared_hz),
		{}
	};
	struct device *board = __root_device_register(rig->name, NULL);

	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, board);
	rig->board = board;
	KUNIT_ASSERT_NOT_NULL(test, devres_open_group(board, rig, GFP_KERNEL));

	sim_init(&rig->sim, rig->name, &rig->config);
	if (rig->config.board == SIM_DIRECT) {
		KUNIT_ASSERT_EQ(test, devm_sim_add_gpio(board, &rig->sim), 0);
		return;
	}

	if (rig->declared_hz)
		KUNIT_ASSERT_EQ(test, 0,
				device_create_managed_software_node(board, bus_properties, NULL));
	KUNIT_ASSERT_EQ(test, devm_sim_add_i2c(board, &rig->sim, NULL), 0);
	if (rig->own_transport)
		return;
	strscpy(info.type, boards[rig->config.board].chip, sizeof(info.type));
	rig->client = i2c_new_client_device(&rig->sim.i2c, &info);
	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, rig->client);
}

static struct gpiod_lookup *add_lines(const struct rig *rig, struct gpiod_lookup *entry,
				      const char *name, unsigned int line, enum sim_pin pin,
				      unsigned int count)
{
	const char *chip = boards[rig->config.board].chip ?: rig->name;
	unsigned int i;

	if (rig->config.second_chip && pin == SIM_E1)
		chip = rig->second_chip;
	for (i = 0; i < count; i++)
		*entry++ = GPIO_LOOKUP_IDX(chip, line + i, name, i,
					   rig->config.inverted & BIT(pin + i) ?
					   GPIO_ACTIVE_LOW : GPIO_ACTIVE_HIGH);
	return entry;
}

static void add_lookup_table(struct kunit *test, struct rig *rig)
{
	const struct board *b = &boards[rig->config.board];
	static const char * const colours[] = {
		"backlight-red", "backlight-green", "backlight-blue",
	};
	unsigned int i, extra = rig->config.eight_wires ? 4 : 0;
	struct gpiod_lookup *entry;

	rig->lines = kzalloc(struct_size(rig->lines, table, SIM_PINS + 1), GFP_KERNEL);
	KUNIT_ASSERT_NOT_NULL(test, rig->lines);
	rig->lines->dev_id = rig->device_name;
	snprintf(rig->second_chip, sizeof(rig->second_chip), "%s-2", rig->name);

	entry = add_lines(rig, rig->lines->table, "data", b->db4 - extra, SIM_DB4 - extra,
			  4 + extra);
	entry = add_lines(rig, entry, "rs", b->rs, SIM_RS, 1);
	entry = add_lines(rig, entry, "rw", b->rw, SIM_RW, !rig->config.rw_grounded);
	entry = add_lines(rig, entry, "enable", b->e, SIM_E1, 1 + rig->config.twin);
	if (rig->config.light == SIM_COLOUR_PINS)
		for (i = 0; i < SIM_COLOURS; i++)
			*entry++ = GPIO_LOOKUP(rig->name, SIM_RED_PIN + i, colours[i],
					       GPIO_ACTIVE_LOW);
	else
		add_lines(rig, entry, "backlight", b->lamp, SIM_LAMP, 1);
	gpiod_add_lookup_table(rig->lines);
}

static void bind_gpio(struct kunit *test, struct rig *rig, struct property_entry *properties,
		      struct property_entry *next)
{
	static int id;

	*next++ = PROPERTY_ENTRY_STRING("compatible", rig->compatible ?: "gpio-lcd1602");
	if (rig->readable)
		*next++ = PROPERTY_ENTRY_BOOL("bus-readable");

	rig->pdev = platform_device_alloc("lcd1602", id);
	KUNIT_ASSERT_NOT_NULL(test, rig->pdev);
	snprintf(rig->device_name, sizeof(rig->device_name), "lcd1602.%d", id++);
	add_lookup_table(test, rig);
	KUNIT_ASSERT_EQ(test, 0,
			device_create_managed_software_node(&rig->pdev->dev, properties, NULL));
	KUNIT_ASSERT_EQ(test, platform_device_add(rig->pdev), 0);
	rig->dev = &rig->pdev->dev;
}

static struct property_entry *add_pin_map(const struct rig *rig, struct property_entry *next)
{
	static const char * const data[] = { "d4-pin", "d5-pin", "d6-pin", "d7-pin" };
	const struct board *b = &boards[rig->config.board];
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(data); i++)
		*next++ = PROPERTY_ENTRY_U32(data[i], b->db4 + i);
	*next++ = PROPERTY_ENTRY_U32("rs-pin", b->rs);
	*next++ = PROPERTY_ENTRY_U32("rw-pin", b->rw);
	*next++ = PROPERTY_ENTRY_U32("enable-pin", b->e);
	if (b->lamp) {
		*next++ = PROPERTY_ENTRY_U32("backlight-pin", b->lamp);
		*next++ = PROPERTY_ENTRY_U32("backlight-flags", !!rig->config.inverted);
	}
	return next;
}

static void bind_i2c(struct kunit *test, struct rig *rig, struct property_entry *properties,
		     struct property_entry *next)
{
	struct i2c_board_info info = { .addr = sim_i2c_address(&rig->config) };
	enum sim_board board = rig->config.board;

	if (rig->by_pins)
		next = add_pin_map(rig, next);
	if (rig->config.twin)
		*next++ = PROPERTY_ENTRY_U32("enable2-pin", boards[board].rw);
	if (rig->compatible)
		*next++ = PROPERTY_ENTRY_STRING("controller", rig->compatible);
	if (rig->config.no_reads)
		*next++ = PROPERTY_ENTRY_BOOL("write-only");
	if (board == SIM_ST7032 && !rig->config.five_volt)
		*next++ = PROPERTY_ENTRY_BOOL("sitronix,supply-3v3");
	if (board == SIM_US2066 && rig->config.five_volt)
		*next++ = PROPERTY_ENTRY_BOOL("wisechip,logic-5v");
	if (rig->config.sequential_segments)
		*next++ = PROPERTY_ENTRY_BOOL("wisechip,sequential-segments");

	rig->node.properties = property_entries_dup(properties);
	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, rig->node.properties);
	info.swnode = &rig->node;
	strscpy(info.type, lit_boards[rig->config.light] ?:
		boards[rig->by_pins ? SIM_PCF_USUAL : board].name, sizeof(info.type));
	rig->client = i2c_new_client_device(&rig->sim.i2c, &info);
	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, rig->client);
	rig->dev = &rig->client->dev;
}

/* Add the display's device. rig->lcd stays NULL if the driver does not bind. */
void rig_bind(struct kunit *test, struct rig *rig)
{
	struct property_entry properties[24] = {
		PROPERTY_ENTRY_U32("display-width-chars", rig->config.columns),
		PROPERTY_ENTRY_U32("display-height-chars", rig->config.rows),
		PROPERTY_ENTRY_U32("font-height", rig->config.tall ? 11 : 8),
		PROPERTY_ENTRY_STRING("row-layout", rig->config.split ? "split" : "linear"),
		PROPERTY_ENTRY_STRING("character-rom", rig->rom),
	};
	struct property_entry *next = properties + 5;

	/* So that only rig_refresh() starts one. */
	if (!rig->default_refresh)
		*next++ = PROPERTY_ENTRY_U32("refresh-ms", 3600000);
	if (rig->label)
		*next++ = PROPERTY_ENTRY_STRING("label", rig->label);
	if (rig->keycodes)
		*next++ = PROPERTY_ENTRY_U32_ARRAY_LEN("linux,keycodes", rig->keycodes, 5);
	if (rig->retain)
		*next++ = PROPERTY_ENTRY_BOOL("retain-state-shutdown");
	if (rig->clock_frequency)
		*next++ = PROPERTY_ENTRY_U32("clock-frequency", rig->clock_frequency);

	if (rig->own_transport)
		bind_i2c(test, rig, properties, next);
	else
		bind_gpio(test, rig, properties, next);
	rig->lcd = dev_get_drvdata(rig->dev);
}

void rig_start(struct kunit *test, struct rig *rig)
{
	rig_power(test, rig);
	rig_bind(test, rig);
	KUNIT_ASSERT_NOT_NULL(test, rig->lcd);
}

/* Any breach, up to the end of the unbinding, fails the test. */
void rig_remove_all(struct kunit *test)
{
	struct rig *rig;

	while ((rig = test->priv)) {
		test->priv = rig->next;
		platform_device_unregister(rig->pdev);
		gpiod_remove_lookup_table(rig->lines);
		i2c_unregister_device(rig->client);
		if (!IS_ERR(rig->node.properties))
			property_entries_free(rig->node.properties);
		if (rig->board) {
			devres_release_group(rig->board, rig);
			root_device_unregister(rig->board);
		}
		KUNIT_EXPECT_EQ_MSG(test, rig->sim.counts.breaches, 0, "%s", rig->name);
		kfree(rig->lines);
		kfree(rig);
	}
	vclock_tick = 1;
}

/* Like one blocking write to the open file that has the writer @w. */
int rig_write_as(struct rig *rig, struct lcd1602_writer *w, const char *text)
{
	int err = lcd1602_lock(rig->lcd);

	if (err)
		return err;
	err = lcd1602_writer_write(w, text, strlen(text), NULL);
	return lcd1602_commit_screen(rig->lcd, lcd1602_writer_screen(w), true) ?: err;
}

/* Like one blocking write to a file that is opened for it, and then closed. */
int rig_write(struct rig *rig, const char *text)
{
	struct lcd1602_writer w;
	int err;

	lcd1602_writer_init(&w, &rig->lcd->screens, NULL);
	err = rig_write_as(rig, &w, text);
	if (lcd1602_writer_unfinished(&w))
		lcd1602_end_writer(rig->lcd, &w, true);
	lcd1602_writer_free(&w);
	return err;
}

int rig_glyph(struct rig *rig, unsigned int slot, const u8 *rows)
{
	int err = lcd1602_lock(rig->lcd);

	if (err)
		return err;
	lcd1602_screen_set_glyph(&rig->lcd->screens.shared, slot, rows);
	return lcd1602_commit(rig->lcd);
}

/* Do what the driver does when the timer of its refresh fires. */
void rig_refresh_timer(struct rig *rig)
{
	struct delayed_work *work = &rig->lcd->refresh_work;

	/* The timer is real, and must not take the next turn by itself. */
	cancel_delayed_work_sync(work);
	work->work.func(&work->work);
	cancel_delayed_work_sync(work);
}

/* As much of a refresh as the driver does at a stretch. Returns whether more is to come. */
bool rig_refresh_turn(struct rig *rig)
{
	struct lcd1602_panel *panel = &rig->lcd->panel;

	panel->refresh.not_before = 0;
	rig_refresh_timer(rig);
	return panel->refresh.left && !panel->wrong;
}

/* Let one refresh period pass. */
void rig_refresh(struct rig *rig)
{
	sim_let_pass(NSEC_PER_SEC);
	while (rig_refresh_turn(rig))
		sim_let_pass(10 * NSEC_PER_MSEC);
}

/* Write to one of the attributes that take a short value. */
ssize_t rig_store(struct rig *rig, const char *attribute, const char *value)
{
	struct attribute **attr = lcd1602_value_group.attrs;
	struct device_attribute *dev_attr;

	while (*attr && strcmp((*attr)->name, attribute))
		attr++;
	if (!*attr)
		return -ENOENT;
	dev_attr = container_of(*attr, struct device_attribute, attr);
	return min_t(ssize_t, 0,
		     dev_attr->store(rig->lcd->misc.this_device, dev_attr, value, strlen(value)));
}

int rig_light(struct rig *rig, bool on)
{
	return led_set_brightness_sync(rig->lcd->backlight.led[LCD1602_WHITE], on ? LED_FULL : 0);
}

const char *rig_status(struct rig *rig)
{
	return lcd1602_status_name(&rig->lcd->status);
}

const char *rig_glass(struct rig *rig)
{
	spin_lock(&rig->sim.lock);
	sim_look(&rig->sim, &rig->view);
	spin_unlock(&rig->sim.lock);
	sim_describe(&rig->view, rig->text, sizeof(rig->text));
	return rig->text;
}
