// SPDX-License-Identifier: GPL-2.0
/* The I2C side of an AiP31068L, ST7032i or US2066: control bytes and their payload. */

#include "sim.h"

#define CO	0x80	/* one byte follows, and then another control byte */
#define RS	0x40

void sim_serial_write(struct sim *sim, unsigned int at, u8 byte)
{
	struct sim_chip *chip = &sim->chip[0];
	u64 now = sim_time(sim);

	if (!at || sim->expects_control) {
		if (byte & ~(CO | RS))
			sim_breach(sim, SIM_BAD_TRANSFER);
		sim->control = byte;
		sim->expects_control = false;
		return;
	}

	/* It has been acknowledged, whether the controller is ready or not. */
	sim->expects_control = sim->control & CO;
	if (sim_pulse_arrives(sim, chip, false, now)) {
		sim_chip_rise(chip, sim->control & RS, false, now);
		sim_chip_fall(chip, byte ^ sim->flip, now);
	}
	sim->flip = 0;
}
