// SPDX-License-Identifier: GPL-2.0
/*
 * Each module has a directory in /sys/kernel/debug/lcd-sim, with these files:
 *
 * text		The picture, with | between the rows. <df> is a ROM code, a long hex string
 *		is the dots of a glyph, and <_> and <#> are the cursors. <garbled> comes
 *		first if an OLED is in a mode that spoils the picture.
 * view		The picture in binary, as a struct sim_view.
 * state	Counts of breaches, pulses, bytes and I2C messages, the time spent on the
 *		bus, the power, the contrast, the ROM and the light's colour. "visible"
 *		counts the instructions that changed the picture.
 * control	Takes the commands below.
 *
 * FAULT [N]		The fault strikes after N pulses, or at once. These strike once:
 *			stray-pulse, lost-pulse, flipped-bit, brown-out, scrambled-cgram,
 *			expander-brown-out, light-brown-out, cut-message, passing-eio
 *			and an OLED's wrong-mode. These last: stuck-busy, unplugged,
 *			deaf-expander, deaf-light, board-unplugged, stuck-sda, and
 *			sleepless-pwm, which makes an enabled PWM refuse a suspend.
 * mend			Ends the faults that last.
 * neighbour N		Another device takes the bus for N microseconds before each transfer.
 * refuse N		One message in N is refused.
 * reads KIND		An expander's reads give zeros, ones, noise or its latch, or are right.
 * leave N		Leaves the module in state N, as another program might.
 * iocon N		Leaves a Plate's expander with that IOCON, as another program might.
 * press BUTTON [MS]	Presses up, down, left, right or select.
 * release BUTTON	Lets go of it early.
 * hz N			Sets the oscillator.
 * excuse		Stops counting breaches.
 * count		Starts every count again from zero, and excuses nothing.
 *
 * Beside those directories are two files. Writing a brightness to "trigger" fires the LED
 * trigger lcd-sim from a hard interrupt. Writing to "mend_all" does "mend" and "count" for
 * every module.
 */

#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/module.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/uaccess.h>

#include "sim.h"

#define TEXT_MAX	8192
#define USUAL_PRESS_MS	100

const char * const sim_read_names[SIM_READ_KINDS] = { "right", "zeros", "ones", "noise", "latch" };

static const char * const fault_names[SIM_ALL_FAULTS] = {
	"stray-pulse", "lost-pulse", "flipped-bit", "brown-out", "scrambled-cgram",
	"expander-brown-out", "cut-message",
	"stuck-busy", "unplugged", "deaf-expander", "board-unplugged",
	"stuck-sda", "wrong-mode", "light-brown-out", "deaf-light", "sleepless-pwm", "passing-eio",
};

static const char * const rom_names[SIM_ROMS] = {
	"fixed", "a00", "0e", "cyrillic", "0b", "us2066-a", "us2066-b", "us2066-c",
};

static const char * const button_names[SIM_BUTTONS] = { "select", "right", "down", "up", "left" };

static int show_glass(struct seq_file *file, bool as_text)
{
	struct sim *sim = file->private;
	struct {
		struct sim_view view;
		char text[TEXT_MAX];
	} *seen = kmalloc(sizeof(*seen), GFP_KERNEL);

	if (!seen)
		return -ENOMEM;

	spin_lock(&sim->lock);
	sim_look(sim, &seen->view);
	spin_unlock(&sim->lock);

	if (as_text) {
		sim_describe(&seen->view, seen->text, TEXT_MAX);
		seq_printf(file, "%s\n", seen->text);
	} else {
		seq_write(file, &seen->view, sizeof(seen->view));
	}
	kfree(seen);
	return 0;
}

static int view_show(struct seq_file *file, void *unused)
{
	return show_glass(file, false);
}
DEFINE_SHOW_ATTRIBUTE(view);

static int text_show(struct seq_file *file, void *unused)
{
	return show_glass(file, true);
}
DEFINE_SHOW_ATTRIBUTE(text);

static void show_light(struct seq_file *file, const struct sim *sim)
{
	u8 rgb[SIM_COLOURS], level;

	sim_light_levels(sim, rgb);
	level = max3(rgb[SIM_RED], rgb[SIM_GREEN], rgb[SIM_BLUE]);
	seq_printf(file, "lit %d\nlevel %u\ncolour %u %u %u\n",
		   !!level, level, rgb[SIM_RED], rgb[SIM_GREEN], rgb[SIM_BLUE]);
	seq_printf(file, "light_messages %u\nlight_changes %u\nlight_outs %u\n",
		   sim->counts.light_messages, sim->counts.light_changes, sim->counts.light_outs);
	seq_printf(file, "pwm %d %llu %llu\n",
		   sim->dimmer.enabled, sim->dimmer.high_ns, sim->dimmer.period_ns);
}

static int state_show(struct seq_file *file, void *unused)
{
	struct sim *sim = file->private;
	const struct sim_counts *n = &sim->counts;

	spin_lock(&sim->lock);
	seq_printf(file, "breaches %u\npulses %u\nwrites %u\npolls %u\nram_reads %u\n",
		   n->breaches, n->pulses, n->writes, n->polls, n->ram_reads);
	seq_printf(file, "clears %u\nblankings %u\npower_ups %u\ntransfers %u\n",
		   n->clears, n->blankings, n->power_ups, n->transfers);
	seq_printf(file, "i2c_writes %u\ni2c_reads %u\nbus_us %llu\nlongest_us %u\n",
		   n->i2c_writes, n->i2c_reads, div_u64(n->bus_ns, 1000), n->longest_ns / 1000);
	seq_printf(file, "visible %u\ncursor_changes %u\nram_changes %u\nfailures %u\n",
		   n->visible, n->cursor_changes, n->ram_changes, n->failures);
	seq_printf(file, "contrast %u\nbooster %d\n", sim->chip[0].contrast, sim->chip[0].bon);
	seq_printf(file, "rom %s\n", rom_names[sim->chip[0].rom]);
	seq_printf(file, "powered %d\ndisplay %d\n", sim->powered, sim->chip[0].d);
	seq_printf(file, "iocon %02x\n", sim->expander[SIM_IOCON]);
	seq_printf(file, "button_reads %u\n", n->button_reads);
	show_light(file, sim);
	spin_unlock(&sim->lock);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(state);

/* A command that changes the module's configuration. */
static int configure(struct sim_config *config, const char *verb, const char *word, u32 number)
{
	int reads = match_string(sim_read_names, SIM_READ_KINDS, word);

	if (!strcmp(verb, "hz") && number)
		config->hz = number;
	else if (!strcmp(verb, "neighbour"))
		config->neighbour_ns = number * NSEC_PER_USEC;
	else if (!strcmp(verb, "refuse"))
		config->refuse_one_in = number;
	else if (!strcmp(verb, "reads") && reads >= 0)
		config->reads = reads;
	else
		return -EINVAL;
	return 0;
}

static int command(struct sim *sim, const char *verb, const char *word, u32 number)
{
	int fault = match_string(fault_names, SIM_ALL_FAULTS, verb);
	int button = match_string(button_names, SIM_BUTTONS, word);

	if (fault >= 0)
		sim_inject(sim, fault, number);
	else if (!strcmp(verb, "mend"))
		sim_mend(sim);
	else if (!strcmp(verb, "leave"))
		sim_leave_in_state(sim, number);
	else if (!strcmp(verb, "iocon") && sim->config.board == SIM_PI_PLATE)
		sim_plate_leave(sim, number);
	else if (!strcmp(verb, "press") && button >= 0)
		sim_press(sim, button, (u64)(number ?: USUAL_PRESS_MS) * NSEC_PER_MSEC);
	else if (!strcmp(verb, "release") && button >= 0)
		sim_press(sim, button, 0);
	else if (!strcmp(verb, "count"))
		sim_start_counting(sim);
	else if (!strcmp(verb, "excuse"))
		WRITE_ONCE(sim->excused, ~0);
	else
		return configure(&sim->config, verb, word, number);
	return 0;
}

/* A line is a verb, then perhaps a word, then perhaps a number. */
static ssize_t control_write(struct file *file, const char __user *from, size_t len,
			     loff_t *pos)
{
	char line[40] = "", verb[24], word[16] = "";
	u32 number = 0;

	if (len >= sizeof(line) || copy_from_user(line, from, len))
		return -EINVAL;
	if (sscanf(line, "%23s %u", verb, &number) < 2 &&
	    sscanf(line, "%23s %15s %u", verb, word, &number) < 1)
		return -EINVAL;
	return command(file->private_data, verb, word, number) ?: len;
}

static const struct file_operations control_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = control_write,
};

static void remove_files(void *dir)
{
	debugfs_remove_recursive(dir);
}

int devm_sim_add_files(struct device *dev, struct sim *sim, struct dentry *root)
{
	struct dentry *dir = debugfs_create_dir(sim->name, root);

	debugfs_create_file("view", 0444, dir, sim, &view_fops);
	debugfs_create_file("text", 0444, dir, sim, &text_fops);
	debugfs_create_file("state", 0444, dir, sim, &state_fops);
	debugfs_create_file("control", 0200, dir, sim, &control_fops);
	return devm_add_action_or_reset(dev, remove_files, dir);
}
