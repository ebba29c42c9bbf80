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
#include <linux/minmax.h>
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
	SIM_RED_PIN,		/* these three are active low */
	SIM_GREEN_PIN,
	SIM_BLUE_PIN,
	SIM_PINS
};

/* The HD44780 and its clones, and after SIM_MODELS those with I2C and the OLEDs. */
enum sim_model {
	SIM_HD44780U,
	SIM_ST7066U,
	SIM_KS0066U,
	SIM_SPLC780D,
	SIM_MODELS,
	SIM_AIP31068L = SIM_MODELS,
	SIM_ST7032I,
	SIM_WS0010,
	SIM_US2066I,
	SIM_ALL_MODELS
};

enum sim_board {
	SIM_DIRECT,
	SIM_PCF_USUAL,
	SIM_PCF_MJKDZ,
	SIM_PCF_ELECTROFUN,
	SIM_PCF_JOYIT,
	SIM_MCP23008,
	SIM_AIP31068,
	SIM_ST7032,
	SIM_STRANGER,		/* no display: it only acknowledges */
	SIM_US2066,
	SIM_PI_PLATE,
	SIM_BOARDS
};

/* What lights the glass. */
enum sim_light {
	SIM_SWITCHED,		/* SIM_LAMP, which on a Plate is its clones' A5 */
	SIM_COLOUR_PINS,
	SIM_RED_ONLY,		/* a Plate with one colour */
	SIM_PWM,		/* on a backpack, in series with its switch */
	/* These have a chip of their own, on the board's bus. */
	SIM_PCA9633,
	SIM_PCA9632,
	SIM_SN3193_WAVESHARE,
	SIM_SN3193_DFROBOT,
	SIM_SGM31323,
	SIM_CHIP_AT_2D,
	SIM_LIGHTS
};

/* A Plate's buttons, by their lines on port A. */
enum sim_button { SIM_SELECT, SIM_RIGHT, SIM_DOWN, SIM_UP, SIM_LEFT, SIM_BUTTONS };

enum sim_adapter {
	SIM_I2C_PI4,		/* a transfer may hold one read, as its last message */
	SIM_I2C_PI5,		/* and no message of length 0 */
	SIM_I2C_SHORT,		/* and only one message, of at most five bytes */
	SIM_I2C_SMBUS,		/* only the SMBus commands of one and two bytes */
	SIM_I2C_MCP2221,	/* cancels a message after a millisecond, and declares no limit */
	SIM_ADAPTERS
};

/* How an adapter's driver reports a refusal at the address, and one in mid-message. */
enum sim_errors {
	SIM_ERRORS_PI,		/* EREMOTEIO for both */
	SIM_ERRORS_I2C_GPIO,	/* ENXIO and EIO */
	SIM_ERRORS_ALLWINNER,	/* ENXIO for both, as also on Rockchip, Amlogic and i.MX boards */
	SIM_ERROR_KINDS
};

/* What a read from an expander returns. */
enum sim_reads {
	SIM_READS_RIGHT,
	SIM_READS_ZEROS,
	SIM_READS_ONES,
	SIM_READS_NOISE,
	SIM_READS_LATCH,	/* its port reads as it was written, whatever the pins do */
	SIM_READ_KINDS
};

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
	SIM_OVERTAKEN,
	SIM_BAD_TRANSFER,
	SIM_OVERCURRENT,
	SIM_PWM_DISABLED,
	/* Protocol: a host cannot avoid these while the panel is upset. */
	SIM_WHILE_BUSY,
	SIM_POLLED_EARLY,
	SIM_STALE_READ,
	SIM_SPLIT_BYTE,
	SIM_BAD_ADDRESS,
	SIM_NOT_INITIALISED,
	SIM_BACK_POWERED,
	SIM_OVERDRIVEN,
	SIM_DOUBLE_HEIGHT,
	SIM_FORBIDDEN_FONT,
	SIM_WRONG_TABLE,
	SIM_LIGHT_STARTING,
	SIM_ROM_CHANGE,
	SIM_BREACHES
};

#define SIM_PROTOCOL_BREACHES	GENMASK(SIM_BREACHES - 1, SIM_WHILE_BUSY)

enum sim_fault {
	SIM_STRAY_PULSE,
	SIM_LOST_PULSE,
	SIM_FLIPPED_BIT,
	SIM_BROWN_OUT,
	SIM_SCRAMBLED_CGRAM,
	SIM_EXPANDER_BROWN_OUT,
	SIM_CUT_MESSAGE,
	/* These last until sim_mend(). */
	SIM_STUCK_BUSY,
	SIM_UNPLUGGED,
	SIM_DEAF_EXPANDER,
	SIM_BOARD_UNPLUGGED,
	SIM_FAULTS,
	/* After SIM_FAULTS come those of one kind of bus or board. */
	SIM_STUCK_SDA = SIM_FAULTS,	/* lasts */
	SIM_WRONG_MODE,		/* an OLED in one of its own modes: see sim_oled.upset */
	SIM_LIGHT_BROWN_OUT,	/* of the light's chip alone */
	SIM_DEAF_LIGHT,		/* lasts; a PWM then fails too */
	SIM_SLEEPLESS_PWM,	/* lasts; it refuses a suspend while enabled, as an STM32's does */
	SIM_PASSING_EIO,	/* cuts the next long message with EIO, as a Pi 5's adapter may */
	SIM_ALL_FAULTS
};

/**
 * struct sim_config - a module and how it is wired
 * @model: its controller
 * @board: what lies between it and the host
 * @light: what lights it
 * @columns: of the glass
 * @rows: of the glass
 * @hz: its oscillator
 * @adapter: the kind of I2C adapter
 * @errors: how that adapter reports a refusal
 * @address: on the I2C bus, or 0 for the board's usual one
 * @channels: if not 0, it is behind a PCA9548 at 0x70, on the channel with this bit
 * @i2c_hz: the clock of that bus
 * @i2c_late_ns: how long after a transfer the adapter reports its end
 * @neighbour_ns: for how long another device takes the bus before each transfer
 * @refuse_one_in: if not 0, the board refuses one message in so many
 * @reads: what its expander answers
 * @posted_ns: if not 0, GPIO writes are posted, and land at least this far apart
 * @turn_ns: how long a direct line takes to become an output
 * @inverted: a bit for each pin that has an inverter before it
 * @split: the right half of its one row is on the second line
 * @tall: its cells are 11 dots high
 * @sequential_segments: its US2066 is wired to the glass without alternation
 * @twin: it has two controllers
 * @eight_wires: DB0-DB3 are wired
 * @low_grounded: or else they are tied low, and not left open
 * @rw_grounded: R/W is tied low
 * @five_volt: a read would damage the host; an ST7032 needs no booster, a US2066 its regulator
 * @no_reads: any read from its I2C address is a breach
 * @refuses_at_random: @refuse_one_in is an average, not a rhythm
 * @switched: it has power only while SIM_VDD is high
 * @sleeping: its GPIO chip says that it may sleep
 * @lazy_clear: Clear leaves the address counter alone
 * @long_lines: the address counter runs on past the end of a line
 * @late_counter: the address that is read lags 8 us behind the busy flag
 * @early_rise: E may rise for a write once a chip at 190 kHz would be ready
 * @misreads_ram: the first cell reads back wrong
 * @misreads_counter: after a write of data, the address reads as 0x7e
 * @stays_input: its MCP23008 ignores writes to IODIR
 * @one_by_one: its GPIO chip can set and get only one line at a time
 * @blind_outputs: its GPIO chip reads every output as low
 * @second_chip: E is on another GPIO chip, and only that one posts its writes
 */
struct sim_config {
	enum sim_model model;
	enum sim_board board;
	enum sim_light light;
	u32 columns;
	u32 rows;
	u32 hz;
	enum sim_adapter adapter;
	enum sim_errors errors;
	u32 address;
	u32 channels;
	u32 i2c_hz;
	u32 i2c_late_ns;
	u32 neighbour_ns;
	u32 refuse_one_in;
	enum sim_reads reads;
	u32 posted_ns;
	u32 turn_ns;
	u32 inverted;
	bool split;
	bool tall;
	bool sequential_segments;
	bool twin;
	bool eight_wires;
	bool low_grounded;
	bool rw_grounded;
	bool five_volt;
	bool no_reads;
	bool refuses_at_random;
	bool switched;
	bool sleeping;
	bool lazy_clear;
	bool long_lines;
	bool late_counter;
	bool early_rise;
	bool misreads_ram;
	bool misreads_counter;
	bool stays_input;
	bool one_by_one;
	bool blind_outputs;
	bool second_chip;
};

struct sim_chip;

/**
 * struct sim_oled - where an OLED's controller differs from an HD44780
 * @power_on: set its own registers
 * @pulse: optional; sees each write pulse first, and returns whether it used it up
 * @instruction: returns whether the instruction was its own
 * @data: optional; the same for data
 * @glows: whether the dots have their supply
 * @garbles: whether a mode spoils the picture
 * @upset: put it in the wrong mode with that number; 0 is none
 * @upsets: how many numbers there are
 */
struct sim_oled {
	void (*power_on)(struct sim_chip *chip);
	bool (*pulse)(struct sim_chip *chip, u8 db);
	bool (*instruction)(struct sim_chip *chip, u8 byte, u64 now);
	bool (*data)(struct sim_chip *chip, u8 byte);
	bool (*glows)(const struct sim_chip *chip);
	bool (*garbles)(const struct sim_chip *chip);
	void (*upset)(struct sim_chip *chip, unsigned int number);
	unsigned int upsets;
};

struct sim_ws0010 {
	bool graphics, converter;
	bool synchronised;	/* since its power came */
	unsigned int zeros;	/* pulses in a row */
};

struct sim_us2066 {
	bool extended, oled_table;	/* which are open */
	u8 pending;			/* the instruction that awaits its argument, or 0 */
	bool four_lines, six_dots, inverted, double_height, segram, was_on;
	bool wants_clear;		/* a ROM has been selected since the last Clear */
	u8 direction, regulator, roms, clock, segments, gpio, phases, vcomh, fade;
};

/* One controller. The flags have the names that the datasheets give them. */
struct sim_chip {
	struct sim *sim;
	const struct sim_oled *oled;	/* NULL for an LCD */
	u8 ddram[128];		/* line after line; only a WS0010 has more than 80 */
	u8 cgram[64];
	u8 beyond;		/* all that lies past the end of a long line */
	u8 ac, old_ac;
	bool in_cgram;
	bool id, s, d, c, b, dl, n, f;
	u16 shifted;		/* places to the left */

	u64 reset_until, busy_until, ac_moves_at, accepts_at, pollable_at, may_rise_at;
	u64 settled_at;		/* an OLED's supply, which the busy flag knows nothing of */
	bool wrote_data;
	bool prefetched;	/* the data register holds the byte at AC */
	bool initialised;
	bool font_changed;	/* N or F, in this run of Function Sets */
	unsigned int function_sets;

	bool is, bias, bon, fon;	/* of an ST7032 */
	u8 contrast;
	enum sim_rom rom;
	struct sim_ws0010 ws0010;
	struct sim_us2066 us2066;

	bool second_half;	/* of a byte, on the 4-bit interface */
	bool first_rs, first_rw, refused;
	u8 byte;
	u8 output;		/* on DB0-DB7, during a read pulse */

	bool reading;		/* this pulse, or the last one, is a read */
	bool ignored;		/* and it does not reach the controller */
	u64 rose_at, fell_at;
};

/* The light's own chip, or its PWM. */
struct sim_dimmer {
	u8 reg[0x30];
	u8 latched[SIM_COLOURS];	/* the outputs of an SN3193 */
	u8 pointer;
	u64 ready_at;
	bool deaf;

	u64 period_ns, high_ns;
	bool enabled;
	bool sleepless;
	bool suspending;	/* the system is, so the PWM may be disabled */
};

/* A button's contact bounces after each of these. */
struct sim_press {
	u64 down_at, up_at;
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
	u32 visible;		/* instructions that changed what the glass shows */
	u32 cursor_changes;	/* bytes that moved, showed or hid a cursor */
	u32 ram_changes;	/* data that differed from what it replaced */
	u32 power_ups;
	u32 transfers;		/* messages on the I2C bus */
	u32 i2c_writes;		/* those that carry data to the device */
	u32 i2c_reads;		/* acknowledged or not */
	u32 failures;		/* messages that were refused, cut or timed out */
	u32 light_messages;	/* to the light's chip, or calls to its PWM; in none of the above */
	u32 light_changes;	/* of its level or colour */
	u32 light_outs;		/* those that left it dark */
	u32 button_reads;
	u64 bus_ns;		/* for which the board's messages held the bus */
	u32 longest_ns;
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
	u64 edge_at;		/* see sim_time() */
	bool in_message;
	bool powered;

	u32 random;
	enum sim_fault armed;
	unsigned int fuse;	/* pulses until @armed strikes */
	bool lose_pulse, stuck, unplugged, deaf, board_unplugged, cut, expander_resets;
	bool sda_stuck, passing_eio;
	u32 since_refusal;	/* messages */
	unsigned int wrong_modes;	/* so far: each SIM_WRONG_MODE takes the next */
	u8 flip;
	u8 floating;		/* how an empty socket reads: see sim_read_pins() */

	struct gpio_chip gpio[2];
	struct i2c_adapter i2c;
	struct sim *bus;	/* whose adapter it is on, if not its own */
	struct sim *neighbour;	/* the next device on the same bus */
	u8 control;		/* the last control byte of an I2C controller */
	bool expects_control;
	u8 expander[22];	/* in an MCP23008's order; then the same for port B */
	u8 expander_register;
	u8 mux, next_mux;	/* the open channels, if the adapter is its own */
	struct sim_dimmer dimmer;
	u8 noticed[SIM_COLOURS];	/* the light, as it was last counted */
	struct sim_press press[SIM_BUTTONS];
};

/* Supplied by the module that the simulator is linked into. */
u64 sim_now(void);
void sim_let_pass(u64 ns);
void sim_stall(u64 ns);		/* the same without sleeping */

/*
 * The time at the module. A write that is posted, or a byte of an I2C message,
 * is applied ahead of the host's clock, with the time at which it will land.
 */
static inline u64 sim_time(const struct sim *sim)
{
	/* The wire keeps its pace, however slowly the host gets through a message. */
	return sim->in_message ? sim->edge_at : max(sim_now(), sim->edge_at);
}

static inline bool sim_speaks_i2c(const struct sim_config *config)
{
	return config->board == SIM_AIP31068 || config->board == SIM_ST7032 ||
	       config->board == SIM_US2066;
}

static inline bool sim_has_expander(const struct sim_config *config)
{
	return (config->board != SIM_DIRECT && config->board <= SIM_MCP23008) ||
	       config->board == SIM_PI_PLATE;
}

/* sim_chip.c; all of these, and those of sim_pins.c, need the lock. */
void sim_chip_power_on(struct sim_chip *chip);
void sim_chip_rise(struct sim_chip *chip, bool rs, bool rw, u64 now);
void sim_chip_fall(struct sim_chip *chip, u8 db, u64 now);
bool sim_chip_shows(const struct sim_chip *chip);
bool sim_chip_garbles(const struct sim_chip *chip);

/* How a controller's DDRAM is divided at the moment. */
struct sim_lines {
	u8 count;
	u8 length;
	u8 apart;		/* in addresses */
};

struct sim_lines sim_chip_lines(const struct sim_chip *chip);

/* sim_ws0010.c and sim_us2066.c */
extern const struct sim_oled sim_ws0010, sim_us2066;

/* sim_pins.c */
void sim_init(struct sim *sim, const char *name, const struct sim_config *config);
void sim_breach(struct sim *sim, enum sim_breach breach);
void sim_drive_pins(struct sim *sim, u32 driven, u32 levels);
u32 sim_read_pins(struct sim *sim);
bool sim_pulse_arrives(struct sim *sim, struct sim_chip *chip, bool rw, u64 now);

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
unsigned int sim_start_states(const struct sim *sim);
#define SIM_START_STATES	18	/* of an LCD */

/* sim_files.c and sim_trigger.c */
void sim_add_trigger(struct dentry *root);
void sim_remove_trigger(void);
int devm_sim_add_files(struct device *dev, struct sim *sim, struct dentry *root);
extern const char * const sim_read_names[SIM_READ_KINDS];

/* sim_gpio.c, sim_pwm.c and sim_i2c.c */
int devm_sim_add_pwm(struct device *dev, struct sim *sim);
int devm_sim_add_gpio(struct device *dev, struct sim *sim);
int devm_sim_add_i2c(struct device *dev, struct sim *sim, struct sim *on_bus);
u16 sim_i2c_address(const struct sim_config *config);

/* sim_expander.c and sim_serial.c: byte number @at of a message. These need the lock. */
void sim_expander_follow_supply(struct sim *sim);
void sim_expander_write(struct sim *sim, unsigned int at, u8 byte);
u8 sim_expander_read(struct sim *sim);
void sim_serial_write(struct sim *sim, unsigned int at, u8 byte);

/* sim_plate.c; the last two take the lock. */
void sim_plate_power_on(struct sim *sim);
void sim_plate_write(struct sim *sim, unsigned int at, u8 byte);
u8 sim_plate_read(struct sim *sim);
void sim_plate_leave(struct sim *sim, u8 iocon);
void sim_press(struct sim *sim, enum sim_button button, u64 ns);
#define SIM_IOCON		5	/* in sim.expander */
#define SIM_BOUNCE_NS		(10 * NSEC_PER_MSEC)

/* sim_light.c; these need the lock. */
u16 sim_light_address(const struct sim_config *config);
void sim_light_power_on(struct sim *sim);
void sim_light_leave(struct sim *sim);
bool sim_light_acknowledges(const struct sim *sim, bool read);
bool sim_light_write(struct sim *sim, unsigned int at, u8 byte);
u8 sim_light_read(struct sim *sim);
void sim_light_notice(struct sim *sim);
bool sim_light_levels(const struct sim *sim, u8 *level);

#endif
