// SPDX-License-Identifier: GPL-2.0
/* The driver's own I2C transports: what goes on the wire, and what a board may do. */

#include "rig.h"
#include "transport/drivers.h"

#define HEART		"<000a1f1f0e040000>"
#define BYTE_AT_100_KHZ	90000

/* Ten characters that follow others, so that they need no address. */
static void a_run_is_as_short_as_the_rules_allow(struct kunit *test)
{
	static const struct {
		const char *wiring;
		u32 hz, messages, bytes;
	} runs[] = {
		{ "PCF8574", 100000, 1, 40 },
		{ "PCF8574", 400000, 1, 40 + 9 * 3 },
		{ "MCP23008", 100000, 1, 1 + 40 },
		{ "Joy-IT on SMBus", 100000, 40, 40 },
		{ "Pi Plate", 100000, 1, 1 + 40 },
		{ "US2066", 100000, 1, 1 + 10 },
		{ "AiP31068", 100000, 1, 1 + 10 },
		{ "AiP31068", 250000, 1, 2 * 10 },
		{ "AiP31068", 400000, 10, 2 * 10 },
		{ "ST7032 at 3.3 V", 250000, 1, 1 + 10 },
		{ "ST7032 at 3.3 V", 400000, 1, 2 * 10 },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(runs); i++) {
		struct rig *rig = rig_on(test, runs[i].wiring);
		u64 clocks = 11 * runs[i].messages + 9 * runs[i].bytes;

		rig->config.i2c_hz = runs[i].hz;
		rig->declared_hz = runs[i].hz;
		rig_start(test, rig);
		rig_write(rig, "x");
		sim_start_counting(&rig->sim);
		rig_write(rig, "0123456789");
		KUNIT_EXPECT_STREQ(test, rig_glass(rig), "x0123456789|");
		KUNIT_EXPECT_EQ_MSG(test, rig->sim.counts.transfers, runs[i].messages, "run %u", i);
		KUNIT_EXPECT_EQ_MSG(test, rig->sim.counts.bus_ns,
				    clocks * (NSEC_PER_SEC / runs[i].hz), "run %u", i);
	}
}

/* A Pi's clock may drop to half of "clock-frequency", and an adapter may give none. */
static void the_clock_need_not_be_as_declared(struct kunit *test)
{
	static const u32 rates[][2] = { { 100000, 50000 }, { 0, 100000 }, { 0, 400000 } };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(rates); i++) {
		struct rig *rig = rig_new(test, test->param_value);

		rig->declared_hz = rates[i][0];
		rig->config.i2c_hz = rates[i][1];
		rig_resize(rig, 40, 2);
		rig_start(test, rig);
		KUNIT_EXPECT_EQ(test, rig_write(rig, "x\033[78by"), 0);
		KUNIT_EXPECT_EQ(test, strspn(rig_glass(rig), "x|"), 80);
		KUNIT_EXPECT_LE(test, rig->sim.counts.longest_ns, 10 * NSEC_PER_MSEC);
	}
}

struct cursor_watch {
	u8 place;
	u64 left_at;
};

static void watch_the_cursor(struct sim *sim, void *data)
{
	struct cursor_watch *w = data;

	if (!w->left_at && (sim->chip[0].in_cgram || sim->chip[0].ac != w->place))
		w->left_at = sim_time(sim);
}

/* The worst case for a 16x2: every slot in use, and a cursor to put back. */
static void a_refresh_spares_the_bus_and_the_cursor(struct kunit *test)
{
	static const char * const wirings[] = {
		"PCF8574", "PCF8574, write-only", "MCP23008", "AiP31068", "ST7032 at 3.3 V",
		"US2066", "Pi Plate", "Pi Plate, write-only", "Waveshare RGB",
	};
	unsigned int i, period;

	for (i = 0; i < ARRAY_SIZE(wirings); i++) {
		struct rig *rig = rig_on(test, wirings[i]);
		struct cursor_watch w = { .place = 0x43 };
		u64 most = 0, longest = 0;

		rig_start(test, rig);
		rig_write(rig, "àáâãèéêë\nabc\033[?25h");
		rig->sim.watch_data = &w;
		rig->sim.watch = watch_the_cursor;

		for (period = 0; period < 4; period++) {
			u64 before = rig->sim.counts.bus_ns;
			bool more;

			sim_let_pass(NSEC_PER_SEC);
			do {
				w.left_at = 0;
				more = rig_refresh_turn(rig);
				KUNIT_EXPECT_EQ(test, rig->sim.chip[0].ac, w.place);
				longest = max(longest, w.left_at ? sim_now() - w.left_at : 0);
			} while (more);
			most = max(most, rig->sim.counts.bus_ns - before);
		}
		rig->sim.watch = NULL;

		kunit_info(test, "%s: %llu ns on the bus, the cursor away for %llu\n", wirings[i],
			   most, longest);
		KUNIT_EXPECT_GT(test, longest, BYTE_AT_100_KHZ);
		KUNIT_EXPECT_LE(test, longest, 10 * NSEC_PER_MSEC);
		KUNIT_EXPECT_LE(test, most, 30 * NSEC_PER_MSEC);
	}
}

static void properties_give_any_pin_map(struct kunit *test)
{
	static const char * const wirings[] = {
		"mjkdz at 400 kHz on a Pi 5", "ElectroFun at 1 MHz, short messages",
		"Joy-IT on SMBus",
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(wirings); i++) {
		struct rig *rig = rig_on(test, wirings[i]);

		rig->by_pins = true;
		rig_start(test, rig);
		rig_write(rig, "Hello");
		KUNIT_EXPECT_STREQ(test, rig_glass(rig), "Hello|");
		KUNIT_EXPECT_STREQ(test, rig_status(rig), "ok");
		KUNIT_EXPECT_EQ(test, rig->view.lit, rig_has_light(rig));
	}
}

static void a_grounded_rw_is_found_out(struct kunit *test)
{
	struct rig *rig = rig_on(test, "PCF8574");

	rig->config.rw_grounded = true;
	rig_start(test, rig);
	KUNIT_EXPECT_EQ(test, rig_write(rig, "Hello"), 0);
	KUNIT_EXPECT_STREQ(test, rig_glass(rig), "Hello|");
	KUNIT_EXPECT_STREQ(test, rig_status(rig), "write-only");
	KUNIT_EXPECT_TRUE(test, rig->lcd->status.told_unreadable);

	sim_inject(&rig->sim, SIM_STRAY_PULSE, 0);
	rig_write(rig, "\nthere");
	rig_refresh(rig);
	rig_refresh(rig);
	KUNIT_EXPECT_STREQ(test, rig_glass(rig), "Hello|there");
	KUNIT_EXPECT_EQ(test, rig->lcd->panel.recoveries, 0);
}

/* Once it has been read, all ones no longer mean a grounded R/W. */
static void a_module_that_leaves_its_backpack_is_absent(struct kunit *test)
{
	struct rig *rig = rig_on(test, "PCF8574");

	rig_start(test, rig);
	KUNIT_EXPECT_STREQ(test, rig_status(rig), "ok");
	sim_inject(&rig->sim, SIM_UNPLUGGED, 0);
	rig_refresh(rig);
	KUNIT_EXPECT_STREQ(test, rig_status(rig), "absent");
	sim_mend(&rig->sim);
	rig_refresh(rig);
	KUNIT_EXPECT_STREQ(test, rig_status(rig), "ok");
}

static void it_may_be_plugged_in_later(struct kunit *test)
{
	struct rig *rig = rig_new(test, test->param_value);

	rig_power(test, rig);
	sim_inject(&rig->sim, SIM_BOARD_UNPLUGGED, 0);
	rig_bind(test, rig);
	KUNIT_ASSERT_NOT_NULL(test, rig->lcd);
	KUNIT_EXPECT_EQ(test, rig_glyph(rig, 1, bare_heart), -EIO);
	KUNIT_EXPECT_EQ(test, rig_write(rig, "kept\001"), -EIO);
	KUNIT_EXPECT_STREQ(test, rig_status(rig), "absent");

	/* At the very moment of the next try, and held to the datasheets from then on. */
	sim_mend(&rig->sim);
	sim_start_counting(&rig->sim);
	rig_refresh_turn(rig);
	KUNIT_EXPECT_STREQ(test, rig_glass(rig), "kept" HEART "|");
	KUNIT_EXPECT_EQ(test, rig->view.lit, rig_has_light(rig));
	KUNIT_EXPECT_STREQ(test, rig_status(rig), rig->readable ? "ok" : "write-only");
}

/*
 * With E left high, with RS at either level, and whatever the adapter calls the
 * failure. No electrical breach is excused.
 */
static void a_message_may_fail_at_any_pulse(struct kunit *test)
{
	enum sim_errors errors;
	unsigned int pulse;

	for (errors = 0; errors < SIM_ERROR_KINDS; errors++) {
		struct rig *rig = rig_new(test, test->param_value);

		rig->config.errors = errors;
		rig_start(test, rig);
		for (pulse = 1; pulse <= 6; pulse++) {
			bool odd = pulse % 2;

			sim_inject(&rig->sim, SIM_CUT_MESSAGE, pulse);
			KUNIT_EXPECT_EQ(test, rig_write(rig, odd ? "\fab\ncde" : "\fAB\nCDE"), 0);
			KUNIT_EXPECT_STREQ_MSG(test, rig_glass(rig), odd ? "ab|cde" : "AB|CDE",
					       "errors of kind %d, pulse %u", errors, pulse);
			KUNIT_EXPECT_EQ(test, rig->lcd->panel.recoveries, pulse);
		}
		rig_remove_all(test);
	}
}

static void an_mcp23008_gets_all_its_registers_back(struct kunit *test)
{
	struct rig *rig = rig_on(test, "MCP23008");
	u8 before[7];

	rig_start(test, rig);
	memcpy(before, rig->sim.expander, sizeof(before));
	sim_inject(&rig->sim, SIM_EXPANDER_BROWN_OUT, 0);
	rig_write(rig, "This lands in every register");
	KUNIT_EXPECT_NE(test, memcmp(before + 1, rig->sim.expander + 1, sizeof(before) - 1), 0);

	rig_refresh(rig);
	KUNIT_EXPECT_EQ(test, memcmp(before, rig->sim.expander, sizeof(before)), 0);
	KUNIT_EXPECT_STREQ(test, rig_glass(rig), "This lands in ev|ery register");
	KUNIT_EXPECT_EQ(test, rig->lcd->panel.recoveries, 1);
}

/* After a write and after a read, which leave different pins high. */
static void the_light_moves_no_other_pin(struct kunit *test)
{
	struct rig *rig = rig_on(test, "PCF8574");
	struct lcd1602_transport *t;
	unsigned int i;

	rig_start(test, rig);
	t = rig->lcd->panel.transport;
	for (i = 0; i < 2; i++) {
		u32 pins;

		if (i)
			t->ops->read(t, 0, false);
		else
			rig_write(rig, "a");
		pins = rig->sim.pins;
		rig_light(rig, i);
		KUNIT_EXPECT_EQ(test, rig->sim.pins, pins ^ BIT(SIM_LAMP));
	}
}

static void an_st7032_has_its_supply_set_up(struct kunit *test)
{
	struct rig *low = rig_on(test, "ST7032 at 3.3 V");
	struct rig *high = rig_on(test, "ST7032 at 5 V and 400 kHz");

	rig_start(test, low);
	rig_start(test, high);
	KUNIT_EXPECT_TRUE(test, low->sim.chip[0].bon);
	KUNIT_EXPECT_EQ(test, low->sim.chip[0].contrast, 32);
	KUNIT_EXPECT_FALSE(test, high->sim.chip[0].bon);
	KUNIT_EXPECT_EQ(test, high->sim.chip[0].contrast, 10);

	/* A glyph in the same frame shows that the first instruction table is back. */
	KUNIT_EXPECT_EQ(test, rig_store(low, "contrast", "64"), -EINVAL);
	low->lcd->settings.contrast = 0x35;
	rig_glyph(low, 0, bare_heart);
	rig_write(low, "\xef\x80\x88");
	KUNIT_EXPECT_EQ(test, low->sim.chip[0].contrast, 0x35);
	KUNIT_EXPECT_STREQ(test, rig_glass(low), HEART "|");
}

static void expect_names_for_new_device(struct kunit *test, const struct i2c_driver *driver)
{
	const struct of_device_id *of = driver->driver.of_match_table;

	for (; of->compatible[0]; of++) {
		const char *comma = strchr(of->compatible, ',');
		const struct i2c_device_id *id = driver->id_table;

		while (id->name[0] && strcmp(id->name, comma ? comma + 1 : of->compatible))
			id++;
		KUNIT_EXPECT_PTR_EQ_MSG(test, (const void *)id->driver_data, of->data, "%s",
					of->compatible);
	}
}

/* A kernel without devicetree looks only at these names. */
static void new_device_knows_every_product(struct kunit *test)
{
	expect_names_for_new_device(test, &lcd1602_backpack_driver);
	expect_names_for_new_device(test, &lcd1602_controller_driver);
}

static struct kunit_case i2c_cases[] = {
	KUNIT_CASE(a_run_is_as_short_as_the_rules_allow),
	KUNIT_CASE_PARAM(the_clock_need_not_be_as_declared, rig_i2c_wirings_gen_params),
	KUNIT_CASE(a_refresh_spares_the_bus_and_the_cursor),
	KUNIT_CASE(properties_give_any_pin_map),
	KUNIT_CASE(a_grounded_rw_is_found_out),
	KUNIT_CASE(a_module_that_leaves_its_backpack_is_absent),
	KUNIT_CASE_PARAM(it_may_be_plugged_in_later, rig_i2c_wirings_gen_params),
	KUNIT_CASE_PARAM(a_message_may_fail_at_any_pulse, rig_i2c_wirings_gen_params),
	KUNIT_CASE(an_mcp23008_gets_all_its_registers_back),
	KUNIT_CASE(the_light_moves_no_other_pin),
	KUNIT_CASE(an_st7032_has_its_supply_set_up),
	KUNIT_CASE(new_device_knows_every_product),
	{}
};

static struct kunit_suite i2c_suite = {
	.name = "lcd1602-i2c",
	.suite_init = rig_suite_init,
	.suite_exit = rig_suite_exit,
	.exit = rig_remove_all,
	.test_cases = i2c_cases,
};

kunit_test_suite(i2c_suite);
