/* SPDX-License-Identifier: GPL-2.0 */
/* The whole driver, bound to a simulated module through gpiolib. */
#ifndef RIG_H
#define RIG_H

#include <kunit/test.h>
#include <linux/gpio/machine.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "bare_screen.h"
#include "core/display.h"
#include "probe.h"
#include "sim.h"

struct wiring {
	const char *name;
	struct sim_config sim;	/* only the members that concern wiring */
	bool readable;
	bool own_transport;	/* an I2C client of the driver, not of an expander's driver */
};

static inline bool rig_is_oled(const struct sim_config *config)
{
	return config->model == SIM_WS0010 || config->board == SIM_US2066;
}

#define RIG_WIRINGS	44
extern const struct wiring rig_wirings[RIG_WIRINGS];
#define RIG_WRITE_ONLY	(&rig_wirings[0])
#define RIG_READABLE	(&rig_wirings[2])

/* From Linux 6.18 on, a generator of parameters is also given the test. */
#ifdef KUNIT_CASE_PARAM_WITH_INIT
#define RIG_GENERATOR(name)	const void *(name)(struct kunit *test, const void *prev, char *desc)
#else
#define RIG_GENERATOR(name)	const void *(name)(const void *prev, char *desc)
#endif

RIG_GENERATOR(rig_wirings_gen_params);
RIG_GENERATOR(rig_i2c_wirings_gen_params);	/* those with an own_transport */

/**
 * struct rig - a display and its module. rig_new() gives a 16x2 at 270 kHz.
 * @config: the module; may be changed until rig_power()
 * @readable: the module is read. On I2C, "write-only" goes with &sim_config.no_reads.
 * @own_transport: see &struct wiring
 * @declared_hz: the "clock-frequency" of the I2C bus, or 0
 * @by_pins: the node names the usual backpack, and gives each pin of the real one
 * @default_refresh: the node has no "refresh-ms"
 * @retain: the node has "retain-state-shutdown"
 * @compatible: the controller that the node names, or NULL
 * @rom: its "character-rom"; a00 at first, so that pictures can be compared
 * @label: its "label", or NULL
 * @keycodes: its five "linux,keycodes", or NULL
 * @clock_frequency: that property, or 0
 * @sim: the module
 * @lcd: the driver's display, once bound
 * @next: the test's other rigs
 * @name: of the simulator's device
 * @second_chip: the label of its second GPIO chip
 * @board: that device
 * @client: the backpack's chip, or the display itself on I2C
 * @node: the properties of the latter
 * @dev: the display's device
 * @lines: the GPIO lines of the node
 * @pdev: the same, on GPIO lines
 * @device_name: its name
 * @view: room for rig_glass()
 * @text: likewise
 */
struct rig {
	struct sim_config config;
	bool readable;
	bool own_transport;
	u32 declared_hz;
	bool by_pins;
	bool default_refresh;
	bool retain;
	const char *compatible;
	const char *rom;
	const char *label;
	const u32 *keycodes;
	u32 clock_frequency;
	struct sim sim;
	struct lcd1602 *lcd;

	struct rig *next;
	char name[16];
	char second_chip[20];
	struct device *board;
	struct i2c_client *client;
	struct software_node node;
	struct device *dev;
	struct gpiod_lookup_table *lines;
	struct platform_device *pdev;
	char device_name[24];
	struct sim_view view;
	char text[4096];
};

int rig_suite_init(struct kunit_suite *suite);
void rig_suite_exit(struct kunit_suite *suite);

struct rig *rig_new(struct kunit *test, const struct wiring *wiring);
struct rig *rig_on(struct kunit *test, const char *name);
bool rig_resize(struct rig *rig, unsigned int cols, unsigned int rows);
bool rig_has_light(const struct rig *rig);
bool rig_can_be_tall(const struct sim_config *config);
bool rig_can_heal(const struct wiring *wiring);
void rig_put_rom_back(struct rig *rig);
void rig_power(struct kunit *test, struct rig *rig);
void rig_bind(struct kunit *test, struct rig *rig);
void rig_start(struct kunit *test, struct rig *rig);
/* Also the exit function of every suite that uses rigs. */
void rig_remove_all(struct kunit *test);

int rig_write_as(struct rig *rig, struct lcd1602_writer *w, const char *text);
int rig_write(struct rig *rig, const char *text);
int rig_glyph(struct rig *rig, unsigned int slot, const u8 *rows);
void rig_refresh_timer(struct rig *rig);
bool rig_refresh_turn(struct rig *rig);
void rig_refresh(struct rig *rig);
ssize_t rig_store(struct rig *rig, const char *attribute, const char *value);
int rig_light(struct rig *rig, bool on);
const char *rig_status(struct rig *rig);
const char *rig_glass(struct rig *rig);

#endif
