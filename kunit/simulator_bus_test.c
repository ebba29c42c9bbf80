// SPDX-License-Identifier: GPL-2.0
/* The simulator's I2C bus and posted GPIO chip alone, with no display bound. */

#include <linux/gpio/driver.h>

#include "simulator_test.h"

static struct rig *powered(struct kunit *test, const char *wiring, u32 i2c_hz)
{
	struct rig *rig = rig_on(test, wiring);

	rig->config.i2c_hz = i2c_hz;
	rig_power(test, rig);
	rig->sim.quiet = true;
	sim_let_pass(50 * MS);
	return rig;
}

/* Data takes 43 us, which is nine clocks at 209 kHz. */
static void each_byte_has_its_own_time(struct kunit *test)
{
	unsigned int too_fast;

	for (too_fast = 0; too_fast < 2; too_fast++) {
		struct rig *rig = powered(test, "AiP31068", too_fast ? 210000 : 209000);

		SEND(rig, "\x80\x38\x00\x0c", MS);
		SEND(rig, "\x40xyz", MS);
		KUNIT_EXPECT_STREQ(test, rig_glass(rig), too_fast ? "xz|" : "xyz|");
		expect_breach(test, rig, SIM_WHILE_BUSY, too_fast);
	}
}

static void an_expander_shows_each_byte_at_its_pins(struct kunit *test)
{
	struct rig *rig = powered(test, "PCF8574", 100000);
	u64 start = sim_now();

	/* The start, the address and three bytes. */
	SEND(rig, "\xfb\x00\x04", 0);
	KUNIT_EXPECT_EQ(test, rig->sim.chip[0].rose_at - start, (1 + 4 * 9) * 10000);
	expect_breach(test, rig, SIM_SELECT_HOLD, false);
	SEND(rig, "\x05", 0);
	expect_breach(test, rig, SIM_SELECT_HOLD, true);
}

static void an_mcp23008_moves_its_register_pointer(struct kunit *test)
{
	struct rig *rig = powered(test, "MCP23008", 100000);

	SEND(rig, "\x09\x80\x80\x7f", 0);
	KUNIT_EXPECT_EQ(test, rig->sim.expander[0], 0x7f);
	SEND(rig, "\x05\x20", 0);
	SEND(rig, "\x09\x80\x80\x00", 0);
	KUNIT_EXPECT_EQ(test, rig->sim.expander[0], 0x7f);
	KUNIT_EXPECT_EQ(test, rig->sim.expander[10], 0x00);
}

static void adapters_refuse_what_a_pi_refuses(struct kunit *test)
{
	struct rig *pi4 = powered(test, "PCF8574", 100000);
	struct rig *pi5 = powered(test, "mjkdz at 400 kHz on a Pi 5", 400000);
	u8 byte = 0xff;
	struct i2c_msg msgs[] = {
		{ .addr = 0x27, .len = 1, .buf = &byte },
		{ .addr = 0x27, .len = 1, .buf = &byte, .flags = I2C_M_RD },
		{ .addr = 0x27, .len = 1, .buf = &byte },
	};

	KUNIT_EXPECT_EQ(test, i2c_transfer(&pi4->sim.i2c, msgs, 2), 2);
	KUNIT_EXPECT_EQ(test, i2c_transfer(&pi4->sim.i2c, msgs + 1, 2), -EOPNOTSUPP);
	KUNIT_EXPECT_EQ(test, SEND(pi4, "", 0), 1);
	KUNIT_EXPECT_EQ(test, SEND(pi5, "", 0), -EOPNOTSUPP);
}

static void an_st7032_needs_its_supply(struct kunit *test)
{
	struct rig *rig = powered(test, "ST7032 at 3.3 V", 100000);

	SEND(rig, "\x80\x38\x80\x0c\x40x", MS);
	KUNIT_EXPECT_STREQ(test, rig_glass(rig), "|");
	SEND(rig, "\x00\x39\x14\x70\x56\x6c", 199 * MS);
	SEND(rig, "\x00\x38", MS);
	expect_breach(test, rig, SIM_WHILE_BUSY, true);
	SEND(rig, "\x00\x40", MS);
	expect_breach(test, rig, SIM_BAD_ADDRESS, true);

	SEND(rig, "\x80\x38\x40\x08", MS);
	KUNIT_EXPECT_STREQ(test, rig_glass(rig), "x<08>|");
	rig->sim.config.five_volt = true;
	SEND(rig, "\x00\x39\x56", MS);
	expect_breach(test, rig, SIM_OVERDRIVEN, true);
	SEND(rig, "\x00\x34", MS);
	expect_breach(test, rig, SIM_DOUBLE_HEIGHT, true);
}

static void a_controller_on_i2c_must_not_be_read(struct kunit *test)
{
	struct rig *rig = powered(test, "AiP31068", 100000);
	u8 byte;
	struct i2c_msg msg = { .addr = 0x3e, .len = 1, .buf = &byte, .flags = I2C_M_RD };

	i2c_transfer(&rig->sim.i2c, &msg, 1);
	expect_breach(test, rig, SIM_FORBIDDEN_READ, true);
}

/* A pulse that is long enough by the host's clock, on a link that is asleep. */
static void posted_writes_bunch_up_unless_read_back(struct kunit *test)
{
	unsigned int read_back;

	for (read_back = 0; read_back < 2; read_back++) {
		struct rig *rig = powered(test, "4-bit, posted, R/W grounded", 0);
		struct gpio_chip *gc = &rig->sim.gpio[0];

		gc->direction_output(gc, SIM_E1, 0);
		rig->sim.lose_pulse = true;
		sim_let_pass(MS);
		gc->set(gc, SIM_E1, 1);
		if (read_back)
			gc->get(gc, SIM_E1);
		sim_let_pass(1000);
		gc->set(gc, SIM_E1, 0);
		expect_breach(test, rig, SIM_PULSE_WIDTH, !read_back);
	}
}

static void a_neighbour_takes_the_bus_but_not_the_blame(struct kunit *test)
{
	struct rig *rig = powered(test, "PCF8574", 100000);
	u64 start = sim_now();

	rig->sim.config.neighbour_ns = 93 * MS;
	SEND(rig, "\xff", 0);
	KUNIT_EXPECT_EQ(test, sim_now() - start, 93 * MS + 200000);
	KUNIT_EXPECT_EQ(test, rig->sim.counts.bus_ns, 200000);
}

static void reads_can_be_wrong_or_forbidden(struct kunit *test)
{
	struct rig *rig = powered(test, "PCF8574", 100000);
	struct sim_config *config = &rig->sim.config;

	/* In the middle of a poll, when the module pulls its four lines low. */
	rig->sim.excused = ~0;
	SEND(rig, "\xfb\xf2\xf6", 0);
	sim_start_counting(&rig->sim);
	KUNIT_EXPECT_EQ(test, receive(rig, 0x27), 0x06);
	config->reads = SIM_READS_LATCH;
	KUNIT_EXPECT_EQ(test, receive(rig, 0x27), 0xf6);
	config->reads = SIM_READS_ZEROS;
	KUNIT_EXPECT_EQ(test, receive(rig, 0x27), 0x00);
	config->reads = SIM_READS_NOISE;
	KUNIT_EXPECT_NE(test, receive(rig, 0x27), receive(rig, 0x27));
	expect_breach(test, rig, SIM_FORBIDDEN_READ, false);

	config->no_reads = true;
	receive(rig, 0x27);
	KUNIT_EXPECT_EQ(test, rig->sim.counts.i2c_reads, 1);
	expect_breach(test, rig, SIM_FORBIDDEN_READ, true);
}

static void messages_fail_in_three_ways(struct kunit *test)
{
	struct rig *rig = powered(test, "MCP23008", 100000);
	unsigned int i;

	sim_inject(&rig->sim, SIM_STUCK_SDA, 0);
	KUNIT_EXPECT_EQ(test, SEND(rig, "\x05\x20", 0), -ETIMEDOUT);
	KUNIT_EXPECT_GE(test, rig->sim.counts.bus_ns, NSEC_PER_SEC);
	KUNIT_EXPECT_EQ(test, rig->sim.expander[SIM_IOCON], 0x00);
	sim_mend(&rig->sim);

	rig->sim.config.refuse_one_in = 3;
	for (i = 1; i <= 6; i++)
		KUNIT_EXPECT_EQ(test, SEND(rig, "\x05\x20", 0), i % 3 ? 1 : -EREMOTEIO);
	rig->sim.config.refuse_one_in = 0;

	rig->sim.config.adapter = SIM_I2C_MCP2221;
	KUNIT_EXPECT_EQ(test, SEND(rig, "\n12345678", 0), 1);
	KUNIT_EXPECT_EQ(test, SEND(rig, "\n123456789abc", 0), -EIO);
	KUNIT_EXPECT_EQ(test, rig->sim.expander[10], '9');
	KUNIT_EXPECT_EQ(test, rig->sim.counts.failures, 4);
}

static void each_adapter_has_its_own_errors(struct kunit *test)
{
	static const int errors[SIM_ERROR_KINDS][2] = {
		{ -EREMOTEIO, -EREMOTEIO }, { -ENXIO, -EIO }, { -ENXIO, -ENXIO },
	};
	struct rig *rig = powered(test, "PCF8574", 100000);
	enum sim_errors kind;

	for (kind = 0; kind < SIM_ERROR_KINDS; kind++) {
		rig->sim.config.errors = kind;
		KUNIT_EXPECT_EQ(test, SEND_TO(rig, 0x26, "\xff", 0), errors[kind][0]);
		sim_inject(&rig->sim, SIM_CUT_MESSAGE, 0);
		KUNIT_EXPECT_EQ(test, SEND(rig, "\xff", 0), errors[kind][1]);
	}
}

static void a_multiplexer_hides_a_closed_channel(struct kunit *test)
{
	struct rig *rig = powered(test, "PCF8574", 100000);

	rig->sim.config.channels = BIT(1);
	SEND_TO(rig, 0x70, "\x01", 0);
	KUNIT_EXPECT_EQ(test, SEND(rig, "\xff", 0), -EREMOTEIO);
	SEND_TO(rig, 0x70, "\x02", 0);
	KUNIT_EXPECT_EQ(test, SEND(rig, "\xff", 0), 1);
}

static struct kunit_case simulator_bus_cases[] = {
	KUNIT_CASE(each_byte_has_its_own_time),
	KUNIT_CASE(an_expander_shows_each_byte_at_its_pins),
	KUNIT_CASE(an_mcp23008_moves_its_register_pointer),
	KUNIT_CASE(adapters_refuse_what_a_pi_refuses),
	KUNIT_CASE(an_st7032_needs_its_supply),
	KUNIT_CASE(a_controller_on_i2c_must_not_be_read),
	KUNIT_CASE(posted_writes_bunch_up_unless_read_back),
	KUNIT_CASE(a_neighbour_takes_the_bus_but_not_the_blame),
	KUNIT_CASE(reads_can_be_wrong_or_forbidden),
	KUNIT_CASE(messages_fail_in_three_ways),
	KUNIT_CASE(each_adapter_has_its_own_errors),
	KUNIT_CASE(a_multiplexer_hides_a_closed_channel),
	{}
};

static struct kunit_suite simulator_bus_suite = {
	.name = "lcd1602-simulator-bus",
	.exit = rig_remove_all,
	.test_cases = simulator_bus_cases,
};

kunit_test_suite(simulator_bus_suite);
