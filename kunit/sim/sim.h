/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A simulated character LCD module, written from the datasheets. It shares
 * nothing with the driver, and reports whatever a datasheet forbids, even
 * where real chips let it pass. Times are nanoseconds.
 */
#ifndef SIM_H
#define SIM_H

#include <linux/bits.h>
#include <linux/gpio/driver.h>
#include <linux/i2c.h>
#include <linux/spinlock.h>
#include <linux/types.h>

#include "sim_view.h"

/* The module's pins, which are also the lines of its GPIO chip. */
enum sim_pin {
	SIM_DB0,
	SIM_DB4 = 4,
	SIM_RS = 8,
	SIM_RW,
	SIM_E1,
	SIM_E2,
	SIM_LAMP,
	SIM_VDD,
	SIM_PINS
};

enum sim_model { SIM_HD44780U, SIM_ST7066U, SIM_KS0066U, SIM_SPLC780D, SIM_MODELS };

enum sim_board { SIM_DIRECT, SIM_PCF_USUAL, SIM_PCF_MJKDZ, SIM_MCP23008 };

enum sim_breach {
	/* Electrical: no fault of the panel excuses these. */
	SIM_SELECT_SETUP,
	SIM_SELECT_HOLD,
	SIM_PULSE_WIDTH,
	SIM_CYCLE_TIME,
	SIM_DATA_SETUP,
	SIM_DATA_HOLD,
	SIM_SAMPLED_EARLY,
	SIM_CONTENTION,
	SIM_FORBIDDEN_READ,
	SIM_INPUT_SET,
	/* Protocol: a host cannot avoid these while the panel is upset. */
	SIM_WHILE_BUSY,
	SIM_POLLED_EARLY,
	SIM_STALE_READ,
	SIM_SPLIT_BYTE,
	SIM_BAD_ADDRESS,
	SIM_NOT_INITIALISED,
	SIM_BACK_POWERED,
	SIM_BREACHES
};

#define SIM_PROTOCOL_BREACHES	GENMASK(SIM_BREACHES - 1, SIM_WHILE_BUSY)

enum sim_fault {
	SIM_STRAY_PULSE,
	SIM_LOST_PULSE,
	SIM_FLIPPED_BIT,
	SIM_BROWN_OUT,
	SIM_SCRAMBLED_CGRAM,
	/* These last until sim_mend(). */
	SIM_STUCK_BUSY,
	SIM_UNPLUGGED,
	SIM_DEAF_EXPANDER,
	SIM_FAULTS
};

/**
 * struct sim_config - a module and how it is wired
 * @model: its controller
 * @board: what lies between it and the host
 * @columns: of the glass
 * @rows: of the glass
 * @hz: its oscillator
 * @i2c_hz: the clock of a backpack's bus
 * @turn_ns: how long a direct line takes to become an output
 * @inverted: a bit for each pin that has an inverter before it
 * @split: the right half of its one row is on the second line
 * @tall: its cells are 11 dots high
 * @twin: it has two controllers
 * @eight_wires: DB0-DB3 are wired
 * @rw_grounded: R/W is tied low
 * @five_volt: a read would damage the host
 * @switched: it has power only while SIM_VDD is high
 * @sleeping: its GPIO chip says that it may sleep
 * @lazy_clear: Clear leaves the address counter alone
 */
struct sim_config {
	enum sim_model model;
	enum sim_board board;
	u32 columns;
	u32 rows;
	u32 hz;
	u32 i2c_hz;
	u32 turn_ns;
	u32 inverted;
	bool split;
	bool tall;
	bool twin;
	bool eight_wires;
	bool rw_grounded;
	bool five_volt;
	bool switched;
	bool sleeping;
	bool lazy_clear;
};

/* One controller. The flags have the names that the datasheets give them. */
struct sim_chip {
	struct sim *sim;
	u8 ddram[80];
	u8 cgram[64];
	u8 ac, old_ac;
	bool in_cgram;
	bool id, s, d, c, b, dl, n, f;
	u8 shifted;		/* places to the left */

	u64 reset_until, busy_until, ac_moves_at, rested_at, pollable_at;
	bool prefetched;	/* the data register holds the byte at AC */
	bool initialised;
	bool font_changed;	/* N or F, in this run of Function Sets */
	unsigned int function_sets;

	bool second_half;	/* of a byte, on the 4-bit interface */
	bool first_rs, first_rw, refused;
	u8 byte;
	u8 output;		/* on DB0-DB7, during a read pulse */

	bool reading;		/* this pulse, or the last one, is a read */
	bool ignored;		/* and it does not reach the controller */
	u64 rose_at, fell_at;
};

struct sim_counts {
	u32 breach[SIM_BREACHES];
	u32 breaches;
	u32 pulses;
	u32 writes;		/* whole bytes */
	u32 polls;
	u32 ram_reads;
	u32 clears;
	u32 blankings;		/* times that a lit display was switched off */
	u32 power_ups;
	u32 transfers;		/* on the I2C bus */
};

struct sim {
	struct sim_config config;
	const char *name;
	spinlock_t lock;	/* guards everything below */
	struct sim_chip chip[2];
	struct sim_counts counts;
	u32 excused;		/* a bit for each breach that is not counted */
	bool quiet;		/* count breaches, but do not log them */
	void (*watch)(struct sim *sim, void *data);	/* after each byte written */
	void *watch_data;

	u32 driven, levels;	/* by the host, before any inverter */
	u32 pins;		/* as the module sees them */
	u64 selected_at, data_at;
	bool powered;

	u32 random;
	enum sim_fault armed;
	unsigned int fuse;	/* pulses until @armed strikes */
	bool lose_pulse, stuck, unplugged, deaf;
	u8 flip;
	u8 floating;		/* how an empty socket reads: see sim_read_pins() */

	struct gpio_chip gpio;
	struct i2c_adapter i2c;
	u8 expander[11];
	u8 expander_register;
};

/* Supplied by the module that the simulator is linked into. */
u64 sim_now(void);
void sim_let_pass(u64 ns);

/* sim_chip.c; all of these, and those of sim_pins.c, need the lock. */
void sim_chip_power_on(struct sim_chip *chip);
void sim_chip_rise(struct sim_chip *chip, bool rs, bool rw, u64 now);
void sim_chip_fall(struct sim_chip *chip, u8 db, u64 now);

/* sim_pins.c */
void sim_init(struct sim *sim, const char *name, const struct sim_config *config);
void sim_breach(struct sim *sim, enum sim_breach breach);
void sim_drive_pins(struct sim *sim, u32 driven, u32 levels);
u32 sim_read_pins(struct sim *sim);

static inline unsigned int sim_chips(const struct sim *sim)
{
	return sim->config.twin ? 2 : 1;
}

/* sim_glass.c; sim_look() needs the lock. */
void sim_look(const struct sim *sim, struct sim_view *view);
size_t sim_describe(const struct sim_view *view, char *buf, size_t size);

/* sim_fault.c; all but the first two take the lock. */
u8 sim_random(struct sim *sim);
void sim_strike(struct sim *sim, enum sim_fault fault);
void sim_inject(struct sim *sim, enum sim_fault fault, unsigned int after_pulses);
void sim_mend(struct sim *sim);
void sim_leave_in_state(struct sim *sim, unsigned int state);
void sim_start_counting(struct sim *sim);
#define SIM_START_STATES	18

/* sim_gpio.c and sim_i2c.c */
int devm_sim_add_gpio(struct device *dev, struct sim *sim);
int devm_sim_add_i2c(struct device *dev, struct sim *sim);
#define SIM_I2C_ADDRESS		0x27

#endif
