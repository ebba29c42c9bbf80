// SPDX-License-Identifier: GPL-2.0
/* The simulated lights and Pi Plate alone: each of their rules must catch its breach. */

#include "simulator_test.h"

static struct rig *lit_by(struct kunit *test, enum sim_light light)
{
	return bare_board(test, (struct sim_config){ .board = SIM_AIP31068, .light = light });
}

/* Pairs of a register and its value, each in a message of its own. */
static void set_each(struct rig *rig, u16 address, struct bytes pairs)
{
	size_t i;

	for (i = 0; i < pairs.len; i += 2)
		send_to(rig, address, (struct bytes){ pairs.at + i, 2 }, 0);
}

#define SET(rig, address, literal)	set_each(rig, address, (struct bytes)BYTES(literal))

/* As 0xRRGGBB. */
static u32 colour(struct rig *rig)
{
	const u8 *level = rig->view.level;

	rig_glass(rig);
	return level[SIM_RED] << 16 | level[SIM_GREEN] << 8 | level[SIM_BLUE];
}

static void a_pca9633_sleeps_until_it_is_woken(struct kunit *test)
{
	struct rig *rig = lit_by(test, SIM_PCA9633);

	SET(rig, 0x60, "\x01\x01\x08\x2a\x04\x11\x03\x22\x02\x33");
	KUNIT_EXPECT_EQ(test, colour(rig), 0);
	SET(rig, 0x60, "\x00\x00\x02\x44");
	KUNIT_EXPECT_EQ(test, colour(rig), 0x112233);
	expect_breach(test, rig, SIM_LIGHT_STARTING, true);
	SET(rig, 0x60, "\x00\x00\x02\x44");
	KUNIT_EXPECT_EQ(test, colour(rig), 0x112244);
	KUNIT_EXPECT_EQ(test, receive(rig, 0x60), 0x44);

	SEND_TO(rig, 0x60, "\x02\x01\x02", 0);
	expect_breach(test, rig, SIM_BAD_TRANSFER, true);
	sim_inject(&rig->sim, SIM_BROWN_OUT, 0);
	KUNIT_EXPECT_EQ(test, colour(rig), 0);
	KUNIT_EXPECT_EQ(test, rig->sim.counts.light_outs, 1);

	KUNIT_EXPECT_EQ(test, SEND_TO(rig, 0x62, "\x00\x00", 0), -EREMOTEIO);
	sim_inject(&rig->sim, SIM_DEAF_LIGHT, 0);
	KUNIT_EXPECT_EQ(test, SEND_TO(rig, 0x60, "\x00\x00", 0), -EREMOTEIO);
	KUNIT_EXPECT_EQ(test, SEND(rig, "\x00", 0), 1);
}

#define WAVESHARES_START	"\x00\x20\x02\x00\x03\x00\x1d\x01\x04\x80"

static void two_boards_have_an_sn3193(struct kunit *test)
{
	struct rig *rig = lit_by(test, SIM_SN3193_WAVESHARE);

	SET(rig, 0x6b, WAVESHARES_START);
	KUNIT_EXPECT_EQ(test, colour(rig), 0);
	SET(rig, 0x6b, "\x07\x00");
	KUNIT_EXPECT_EQ(test, colour(rig), 0x808080);
	KUNIT_EXPECT_EQ(test, receive(rig, 0x6b), -EREMOTEIO);

	rig = lit_by(test, SIM_SN3193_DFROBOT);
	SET(rig, 0x6b, WAVESHARES_START "\x07\x00");
	expect_breach(test, rig, SIM_OVERCURRENT, true);
	SET(rig, 0x6b, "\x2f\x00\x00\x20\x01\x00\x02\x01\x03\x04\x04\x40\x05\x40\x06\x40\x07\xff");
	KUNIT_EXPECT_EQ(test, colour(rig), 0x404040);
	KUNIT_EXPECT_EQ(test, rig->sim.counts.light_outs, 1);
}

static void an_sgm31323_has_no_level_that_is_off(struct kunit *test)
{
	struct rig *rig = lit_by(test, SIM_SGM31323);

	rig->sim.config.i2c_hz = 400000;
	KUNIT_EXPECT_EQ(test, SEND_TO(rig, 0x30, "\x00\x07", 0), -EREMOTEIO);
	SET(rig, 0x30, "\x04\x15");
	expect_breach(test, rig, SIM_LIGHT_STARTING, true);
	sim_let_pass(200000);
	SET(rig, 0x30, "\x04\x15\x06\xbf");
	KUNIT_EXPECT_EQ(test, colour(rig), 0xff0101);
	SET(rig, 0x30, "\x04\x11\x08\xc0");
	KUNIT_EXPECT_EQ(test, colour(rig), 0xff00ff);
	expect_breach(test, rig, SIM_OVERCURRENT, true);
}

static void the_chip_at_2d_needs_no_start(struct kunit *test)
{
	struct rig *rig = lit_by(test, SIM_CHIP_AT_2D);

	SET(rig, 0x2d, "\x01\x11\x02\x22\x03\x33\x00\x00");
	KUNIT_EXPECT_EQ(test, colour(rig), 0x112233);
	expect_breach(test, rig, SIM_BAD_TRANSFER, true);
}

static struct rig *plate(struct kunit *test)
{
	struct sim_config config = { .board = SIM_PI_PLATE, .light = SIM_COLOUR_PINS };

	return bare_board(test, config);
}

static int plate_register(struct rig *rig, u8 reg)
{
	send(rig, (struct bytes){ (const void *)&reg, 1 }, 0);
	return receive(rig, 0x20);
}

static void an_mcp23017_has_two_banks(struct kunit *test)
{
	struct rig *rig = plate(test);
	unsigned int iocon;

	/* In bank 0 the pointer runs on, or with SEQOP alternates. */
	SEND(rig, "\x06\x01\x02\x03", 0);
	KUNIT_EXPECT_EQ(test, plate_register(rig, 0x08), 0x03);
	SET(rig, 0x20, "\x0b\x20");
	SEND(rig, "\x06\x04\x05\x06", 0);
	KUNIT_EXPECT_EQ(test, plate_register(rig, 0x06), 0x06);
	KUNIT_EXPECT_EQ(test, plate_register(rig, 0x07), 0x05);
	SET(rig, 0x20, "\x19\x00");
	expect_breach(test, rig, SIM_BAD_ADDRESS, true);

	for (iocon = 0; iocon < 256; iocon += 2) {
		sim_plate_leave(&rig->sim, iocon);
		SET(rig, 0x20, "\x05\x00\x0a\xa0");
		KUNIT_EXPECT_EQ(test, plate_register(rig, 0x05), 0xa0);
	}
	SEND(rig, "\x13\x07\x08", 0);
	KUNIT_EXPECT_EQ(test, plate_register(rig, 0x13), 0x08);
	KUNIT_EXPECT_EQ(test, plate_register(rig, 0x03), 0x06);

	sim_inject(&rig->sim, SIM_EXPANDER_BROWN_OUT, 0);
	KUNIT_EXPECT_EQ(test, plate_register(rig, 0x05), 0x00);
	KUNIT_EXPECT_EQ(test, plate_register(rig, 0x01), 0xff);
}

static void the_lines_of_a_plate(struct kunit *test)
{
	struct rig *rig = plate(test);

	KUNIT_EXPECT_EQ(test, colour(rig), 0);
	SET(rig, 0x20, "\x14\x80\x15\x91\x00\x1f\x01\x00");
	KUNIT_EXPECT_EQ(test, colour(rig), 0xff0000);
	KUNIT_EXPECT_EQ(test, rig->sim.pins & GENMASK(SIM_E1, SIM_DB4), BIT(SIM_RS) | BIT(SIM_DB4));
	SET(rig, 0x20, "\x12\x60\x13\x02");
	KUNIT_EXPECT_EQ(test, colour(rig), 0x00ffff);
	KUNIT_EXPECT_EQ(test, rig->sim.pins & GENMASK(SIM_LAMP, SIM_DB4), BIT(SIM_DB4 + 3));

	expect_breach(test, rig, SIM_CONTENTION, false);
	SET(rig, 0x20, "\x00\x1e\x14\x01");
	expect_breach(test, rig, SIM_CONTENTION, true);
}

/* A bit for each button that read as down, and above those for each that read as up. */
static unsigned int readings(struct rig *rig)
{
	unsigned int i, seen = 0;

	for (i = 0; i < 20; i++) {
		int port = plate_register(rig, 0x12);

		seen |= (~port & 0x1f) | (port & 0x1f) << 8;
	}
	sim_let_pass(SIM_BOUNCE_NS);
	return seen;
}

static void buttons_float_and_bounce(struct kunit *test)
{
	struct rig *rig = plate(test);

	KUNIT_EXPECT_EQ(test, readings(rig), 0x1f1f);
	SET(rig, 0x20, "\x0c\x1f");
	KUNIT_EXPECT_EQ(test, readings(rig), 0x1f00);
	sim_press(&rig->sim, SIM_UP, NSEC_PER_SEC);
	KUNIT_EXPECT_EQ(test, readings(rig), 0x1f08);
	KUNIT_EXPECT_EQ(test, readings(rig), 0x1708);
	sim_press(&rig->sim, SIM_UP, 0);
	KUNIT_EXPECT_EQ(test, readings(rig), 0x1f08);
	KUNIT_EXPECT_EQ(test, readings(rig), 0x1f00);
}

static struct kunit_case simulator_board_cases[] = {
	KUNIT_CASE(a_pca9633_sleeps_until_it_is_woken),
	KUNIT_CASE(two_boards_have_an_sn3193),
	KUNIT_CASE(an_sgm31323_has_no_level_that_is_off),
	KUNIT_CASE(the_chip_at_2d_needs_no_start),
	KUNIT_CASE(an_mcp23017_has_two_banks),
	KUNIT_CASE(the_lines_of_a_plate),
	KUNIT_CASE(buttons_float_and_bounce),
	{}
};

static struct kunit_suite simulator_board_suite = {
	.name = "lcd1602-simulator-board",
	.exit = rig_remove_all,
	.test_cases = simulator_board_cases,
};

kunit_test_suite(simulator_board_suite);
