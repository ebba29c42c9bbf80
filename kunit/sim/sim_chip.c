// SPDX-License-Identifier: GPL-2.0
/* The controller: its interface latch, its instructions and their times. */

#include <linux/bitops.h>
#include <linux/kernel.h>
#include <linux/math64.h>
#include <linux/string.h>

#include "sim.h"

#define INTERNAL_RESET		40000000
#define ST7032_SUPPLY_SETTLES	200000000
#define LATE_COUNTER		8000
/* The flow charts' waits after the first two Function Sets from cold. */
#define FIRST_WAKE		4100000
#define SECOND_WAKE		100000
/*
 * An initialisation is three Function Sets and the real one. A chip that was
 * in 4-bit mode may use up one pulse on a pending byte, and join two others.
 */
#define SETS_FROM_COLD		4
#define SETS_FROM_WARM		2
/* A whole number of turns for a line of any length. */
#define FULL_SHIFT		640
/* With early_rise, an instruction of up to the first time lets E rise after the second. */
#define SHORT_INSTRUCTION	100000
#define EARLY_RISE		62000

/*
 * At 270 kHz, or at @hz, or if @fixed at any. @add is tADD, @delay follows the fall of
 * the busy flag, and @reset the coming of power.
 */
static const struct model {
	u32 clear, other, data, add, delay, no_poll, hz, reset;
	bool fixed;
	const struct sim_oled *oled;
} models[] = {
	[SIM_HD44780U] = { 1520000, 37000, 37000, .add = 4000 },
	[SIM_ST7066U] = { 1520000, 37000, 37000, .add = 5555, .no_poll = 80000 },
	[SIM_KS0066U] = { 1530000, 39000, 43000, .delay = 1851 },
	[SIM_SPLC780D] = { 1520000, 38000, 38000 },
	[SIM_AIP31068L] = { 1530000, 39000, 43000, .reset = 50000000 },
	[SIM_ST7032I] = { 1080000, 26300, 26300, .hz = 380000 },
	/* Of these, the sheets print only the WS0010's Clear and reset. */
	[SIM_WS0010] = { 6200000, 100000, 100000, .reset = 500000000, .fixed = true,
			 .oled = &sim_ws0010 },
	[SIM_US2066I] = { 1520000, 37000, 37000, .oled = &sim_us2066 },
};

static const struct model *model_of(const struct sim_chip *chip)
{
	return &models[chip->sim->config.model];
}

static u64 scaled(const struct sim_chip *chip, u32 time)
{
	if (model_of(chip)->fixed)
		return time;
	return div_u64((u64)(model_of(chip)->hz ?: 270000) * time, chip->sim->config.hz);
}

static void work_for(struct sim_chip *chip, u64 now, u64 time, u32 add)
{
	const struct model *model = model_of(chip);

	chip->busy_until = now + time;
	chip->ac_moves_at = chip->busy_until + scaled(chip, add);
	chip->accepts_at = chip->busy_until + scaled(chip, model->delay);
	chip->pollable_at = now + model->no_poll;
	chip->may_rise_at = chip->accepts_at;
	chip->wrote_data = false;
}

void sim_chip_power_on(struct sim_chip *chip)
{
	struct sim *sim = chip->sim;
	unsigned int i;

	*chip = (struct sim_chip){
		.sim = sim, .dl = true, .id = true, .ignored = true,
		.oled = model_of(chip)->oled,
		.reading = chip->reading, .rose_at = chip->rose_at, .fell_at = chip->fell_at,
	};
	memset(chip->ddram, 0x20, sizeof(chip->ddram));
	for (i = 0; i < sizeof(chip->cgram); i++)
		chip->cgram[i] = sim_random(sim);
	if (chip->oled) {
		/* Neither sheet promises blanks. */
		memset(chip->ddram, '%', sizeof(chip->ddram));
		chip->oled->power_on(chip);
	}

	work_for(chip, sim_time(sim), model_of(chip)->reset ?: INTERNAL_RESET, 0);
	chip->reset_until = chip->busy_until;
}

static bool is_ws0010(const struct sim_chip *chip)
{
	return chip->oled == &sim_ws0010;
}

struct sim_lines sim_chip_lines(const struct sim_chip *chip)
{
	u8 cells = is_ws0010(chip) ? 128 : 80;

	if (chip->us2066.four_lines)
		return (struct sim_lines){ 3 + chip->n, 20, 0x20 };
	return (struct sim_lines){ 1 + chip->n, cells >> chip->n, 0x80 >> chip->n };
}

/* The byte that AC selects, or NULL where there is none. */
static u8 *ram(struct sim_chip *chip)
{
	struct sim_lines lines = sim_chip_lines(chip);
	u8 line = chip->ac / lines.apart, place = chip->ac % lines.apart;

	if (chip->ws0010.graphics)
		return &chip->beyond;
	if (chip->in_cgram)
		return &chip->cgram[chip->ac & 0x3f];
	if (line < lines.count && place < lines.length)
		return &chip->ddram[line * lines.length + place];
	if (chip->sim->config.long_lines)
		return &chip->beyond;

	sim_breach(chip->sim, SIM_BAD_ADDRESS);
	return NULL;
}

static void move_ac(struct sim_chip *chip, bool up)
{
	u8 ac = chip->ac, last = chip->n ? 0x67 : 0x4f;

	if (chip->in_cgram)
		chip->ac = (ac + (up ? 1 : -1)) & 0x3f;
	else if ((up && chip->sim->config.long_lines) || is_ws0010(chip) || chip->us2066.four_lines)
		chip->ac = (ac + (up ? 1 : -1)) & 0x7f;
	else if (ac == (up ? last : 0x00))
		chip->ac = up ? 0x00 : last;
	else if (chip->n && ac == (up ? 0x27 : 0x40))
		chip->ac = up ? 0x40 : 0x27;
	else
		chip->ac = (ac + (up ? 1 : -1)) & 0x7f;
}

static void shift_display(struct sim_chip *chip, bool left)
{
	chip->shifted = (chip->shifted + (left ? 1 : FULL_SHIFT - 1)) % FULL_SHIFT;
}

static void go_home(struct sim_chip *chip, bool with_ac)
{
	if (with_ac)
		chip->ac = 0;
	chip->in_cgram = false;
	chip->shifted = 0;
}

static bool enough_function_sets(const struct sim_chip *chip)
{
	if (sim_speaks_i2c(&chip->sim->config))
		return chip->function_sets;
	if (is_ws0010(chip))
		return chip->function_sets > !chip->sim->config.eight_wires;
	return chip->function_sets >= (chip->initialised ? SETS_FROM_WARM : SETS_FROM_COLD);
}

/* Anything but a Function Set ends a run of them, which had to be complete. */
static void end_function_sets(struct sim_chip *chip)
{
	if (!enough_function_sets(chip) && (!chip->initialised || chip->font_changed))
		sim_breach(chip->sim, SIM_NOT_INITIALISED);
	/* One breach, at the time: the chip itself carries on regardless. */
	chip->initialised = true;
	chip->function_sets = 0;
	chip->font_changed = false;
}

static u64 function_set(struct sim_chip *chip, u8 byte)
{
	bool n = byte & 0x08, f = byte & 0x04;
	u64 time = scaled(chip, model_of(chip)->other);

	chip->font_changed |= n != chip->n || f != chip->f;
	chip->dl = byte & 0x10;
	chip->n = n;
	chip->f = f;

	chip->function_sets++;
	if (chip->sim->config.model == SIM_ST7032I) {
		chip->is = byte & 0x01;
		if (f)
			sim_breach(chip->sim, SIM_DOUBLE_HEIGHT);
	}
	if (sim_speaks_i2c(&chip->sim->config)) {
		chip->dl = true;
		return time;
	}
	if (!chip->initialised && chip->function_sets <= 2)
		return max_t(u64, time, chip->function_sets == 1 ? FIRST_WAKE : SECOND_WAKE);
	return time;
}

/* The ST7032's second table, from 0x10 to 0x7f. Returns the execution time. */
static u64 extended_instruction(struct sim_chip *chip, u8 byte)
{
	bool was_on = chip->fon;

	switch (byte >> 4) {
	case 1:
		chip->bias = byte == 0x14;
		break;
	case 5:
		chip->bon = byte & 0x04;
		chip->contrast = (chip->contrast & 0x0f) | (byte & 0x03) << 4;
		if (chip->bon && chip->sim->config.five_volt)
			sim_breach(chip->sim, SIM_OVERDRIVEN);
		break;
	case 6:
		chip->fon = byte == 0x6c;
		break;
	case 7:
		chip->contrast = (chip->contrast & 0x30) | (byte & 0x0f);
		break;
	default:
		/* It was meant for CGRAM, but selects the icons. */
		sim_breach(chip->sim, SIM_BAD_ADDRESS);
	}
	return chip->fon && !was_on ? ST7032_SUPPLY_SETTLES : scaled(chip, model_of(chip)->other);
}

/* The display is on, and has the voltage that it needs. */
bool sim_chip_shows(const struct sim_chip *chip)
{
	const struct sim_config *config = &chip->sim->config;

	if (chip->oled)
		return chip->d && chip->oled->glows(chip);
	return chip->d && (config->model != SIM_ST7032I ||
			   (chip->bias && chip->fon && (chip->bon || config->five_volt)));
}

bool sim_chip_garbles(const struct sim_chip *chip)
{
	return chip->oled && chip->oled->garbles(chip);
}

static void clear(struct sim_chip *chip)
{
	chip->sim->counts.clears++;
	memset(chip->ddram, 0x20, sizeof(chip->ddram));
	/* Its start follows Clear with Return Home and the entry mode. */
	if (is_ws0010(chip))
		return;
	chip->id = true;
	go_home(chip, !chip->sim->config.lazy_clear);
}

/* Returns the execution time. */
static u64 instruction(struct sim_chip *chip, u8 byte, u64 now)
{
	struct sim *sim = chip->sim;
	int top_bit = fls(byte) - 1;

	if (chip->oled && chip->oled->instruction(chip, byte, now))
		return scaled(chip, model_of(chip)->other);
	if (top_bit == 5)
		return function_set(chip, byte);
	end_function_sets(chip);
	if (chip->is && (top_bit == 4 || top_bit == 6))
		return extended_instruction(chip, byte);

	switch (top_bit) {
	case 7:
	case 6:
		chip->in_cgram = top_bit == 6;
		chip->ac = byte & ~BIT(top_bit);
		chip->prefetched = true;
		break;
	case 4:
		if (byte & 0x08) {
			shift_display(chip, !(byte & 0x04));
		} else {
			move_ac(chip, byte & 0x04);
			chip->prefetched = !chip->in_cgram;
		}
		break;
	case 3:
		sim->counts.blankings += chip->d && !(byte & 0x04);
		chip->d = byte & 0x04;
		chip->c = byte & 0x02;
		chip->b = byte & 0x01;
		break;
	case 2:
		chip->id = byte & 0x02;
		chip->s = byte & 0x01;
		break;
	case 1:
		go_home(chip, true);
		return scaled(chip, model_of(chip)->clear);
	case 0:
		clear(chip);
		return scaled(chip, model_of(chip)->clear);
	}
	return scaled(chip, model_of(chip)->other);
}

static void end_data_access(struct sim_chip *chip, u64 now)
{
	end_function_sets(chip);
	move_ac(chip, chip->id);
	work_for(chip, now, scaled(chip, model_of(chip)->data), model_of(chip)->add);
}

/* All that decides the picture, apart from the RAM and the cursor, as one number. */
static u32 looks(const struct sim_chip *chip)
{
	if (!sim_chip_shows(chip))
		return 0;
	return 1 | chip->n << 1 | chip->f << 2 | chip->us2066.four_lines << 3 |
	       sim_chip_garbles(chip) << 4 | chip->rom << 5 | chip->shifted << 8 |
	       chip->contrast << 18;
}

/* Likewise for the cursor. */
static u32 cursor(const struct sim_chip *chip)
{
	if (!(chip->c || chip->b) || !chip->d || chip->in_cgram)
		return 0;
	return chip->c | chip->b << 1 | chip->ac << 8;
}

static void write_data(struct sim_chip *chip, u64 now)
{
	struct sim_counts *counts = &chip->sim->counts;
	u8 *place = ram(chip);

	if (place) {
		counts->ram_changes += *place != chip->byte;
		*place = chip->byte;
	}
	if (chip->s && !chip->in_cgram) {
		shift_display(chip, chip->id);
		counts->visible += sim_chip_shows(chip);
	}
	end_data_access(chip, now);
	chip->wrote_data = true;
}

/* Some of a US2066's instructions take data as their argument. */
static bool write_argument(struct sim_chip *chip, u64 now)
{
	u32 before = looks(chip);

	if (!chip->oled->data || !chip->oled->data(chip, chip->byte))
		return false;
	work_for(chip, now, scaled(chip, model_of(chip)->data), 0);
	chip->sim->counts.visible += looks(chip) != before;
	return true;
}

static void write_instruction(struct sim_chip *chip, u64 now)
{
	struct sim_counts *counts = &chip->sim->counts;
	u32 before = looks(chip), clears = counts->clears;

	work_for(chip, now, instruction(chip, chip->byte, now), 0);
	counts->visible += looks(chip) != before || (before && counts->clears != clears);
}

static void write_byte(struct sim_chip *chip, u64 now)
{
	struct sim *sim = chip->sim;
	u32 before = cursor(chip);

	sim->counts.writes++;
	chip->prefetched = false;
	if (!chip->first_rs)
		write_instruction(chip, now);
	else if (!chip->oled || !write_argument(chip, now))
		write_data(chip, now);
	sim->counts.cursor_changes += cursor(chip) != before;

	if (sim->config.early_rise &&
	    chip->accepts_at - now <= max_t(u64, 2 * scaled(chip, 43000), SHORT_INSTRUCTION))
		chip->may_rise_at = min(chip->accepts_at, now + EARLY_RISE);
	chip->may_rise_at = max(chip->may_rise_at, chip->settled_at);

	if (sim->watch)
		sim->watch(sim, sim->watch_data);
}

static u8 read_status(struct sim_chip *chip, u64 now)
{
	bool mid_init = chip->dl != chip->sim->config.eight_wires ||
			!(chip->initialised || enough_function_sets(chip));
	const struct sim_config *config = &chip->sim->config;
	u64 moved_at = config->late_counter ? chip->busy_until + LATE_COUNTER : chip->ac_moves_at;
	u8 ac = config->misreads_counter && chip->wrote_data ? 0x7e : chip->ac;

	chip->sim->counts.polls++;
	if (mid_init || now < chip->pollable_at)
		sim_breach(chip->sim, SIM_POLLED_EARLY);

	return (now < chip->busy_until || chip->sim->stuck ? 0x80 : 0) |
	       (now < moved_at ? chip->old_ac : ac);
}

static u8 read_ram(struct sim_chip *chip)
{
	u8 *place = ram(chip);

	chip->sim->counts.ram_reads++;
	if (!chip->prefetched)
		sim_breach(chip->sim, SIM_STALE_READ);
	if (place == chip->ddram && chip->sim->config.misreads_ram)
		return *place ^ 0x40;
	return place && chip->prefetched && !chip->refused ? *place : sim_random(chip->sim);
}

/* E has risen. A read puts chip->output on the bus. */
void sim_chip_rise(struct sim_chip *chip, bool rs, bool rw, u64 now)
{
	bool is_poll = rw && !rs;

	if (chip->second_half) {
		if (rs != chip->first_rs || rw != chip->first_rw)
			sim_breach(chip->sim, SIM_SPLIT_BYTE);
		/* The second pulse decides what the byte was. */
		chip->first_rs = rs;
		chip->first_rw = rw;
		chip->output = chip->byte << 4 | 0x0f;
		return;
	}

	chip->first_rs = rs;
	chip->first_rw = rw;
	chip->refused = !is_poll && (now < chip->may_rise_at || chip->sim->stuck ||
				     (rw && now < max(chip->accepts_at, chip->ac_moves_at)));
	if (chip->refused)
		sim_breach(chip->sim, SIM_WHILE_BUSY);
	if (rw)
		chip->byte = is_poll ? read_status(chip, now) : read_ram(chip);
	chip->output = chip->dl ? chip->byte : chip->byte | 0x0f;
}

/* E has fallen, with @db on the bus. */
void sim_chip_fall(struct sim_chip *chip, u8 db, u64 now)
{
	/* A write may begin during tADD, but nothing can be latched yet. */
	if (!chip->first_rw && now < max(chip->accepts_at, chip->ac_moves_at) && !chip->refused) {
		sim_breach(chip->sim, SIM_WHILE_BUSY);
		chip->refused = true;
	}
	if (chip->oled && chip->oled->pulse && chip->oled->pulse(chip, db))
		return;
	if (!chip->first_rw)
		chip->byte = chip->second_half ? (chip->byte & 0xf0) | db >> 4 : db;

	chip->second_half = !chip->dl && !chip->second_half;
	if (chip->second_half || chip->refused || (chip->first_rw && !chip->first_rs))
		return;

	chip->old_ac = chip->ac;
	if (chip->first_rw)
		end_data_access(chip, now);
	else
		write_byte(chip, now);
}
