/* SPDX-License-Identifier: GPL-2.0 */
/* For the suites that drive a simulated board by hand, with no display bound. */
#ifndef SIMULATOR_TEST_H
#define SIMULATOR_TEST_H

#include "rig.h"

#define MS	NSEC_PER_MSEC

/* A 16x2 on that board, just after its power came. */
static inline struct rig *bare_board(struct kunit *test, struct sim_config config)
{
	struct wiring wiring = { .sim = config, .own_transport = true };
	struct rig *rig;

	wiring.sim.i2c_hz = 100000;
	rig = rig_new(test, &wiring);
	rig_power(test, rig);
	rig->sim.quiet = true;
	return rig;
}

static inline int send_to(struct rig *rig, u16 address, struct bytes bytes, u64 then)
{
	struct i2c_msg msg = { .addr = address, .len = bytes.len, .buf = (u8 *)bytes.at };
	int ret = i2c_transfer(&rig->sim.i2c, &msg, 1);

	sim_let_pass(then);
	return ret;
}

static inline int send(struct rig *rig, struct bytes bytes, u64 then)
{
	return send_to(rig, sim_i2c_address(&rig->config), bytes, then);
}

#define SEND(rig, literal, then)	send(rig, (struct bytes)BYTES(literal), then)
#define SEND_TO(rig, to, literal, then)	send_to(rig, to, (struct bytes)BYTES(literal), then)

/* One byte, or an error. */
static inline int receive(struct rig *rig, u16 address)
{
	u8 byte;
	struct i2c_msg msg = { .addr = address, .len = 1, .buf = &byte, .flags = I2C_M_RD };
	int ret = i2c_transfer(&rig->sim.i2c, &msg, 1);

	return ret < 0 ? ret : byte;
}

/* Exactly that kind of breach has been seen, or else none. */
static inline void expect_breach(struct kunit *test, struct rig *rig, enum sim_breach breach,
				 bool seen)
{
	KUNIT_EXPECT_EQ_MSG(test, !!rig->sim.counts.breach[breach], seen, "breach %d", breach);
	KUNIT_EXPECT_EQ(test, rig->sim.counts.breaches, rig->sim.counts.breach[breach]);
	sim_start_counting(&rig->sim);
}

#endif
