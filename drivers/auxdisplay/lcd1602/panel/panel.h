/* SPDX-License-Identifier: GPL-2.0 */
/* Keeping a module's controllers in step with a frame. */
#ifndef LCD1602_PANEL_H
#define LCD1602_PANEL_H

#include <linux/types.h>

#include "../render/frame.h"
#include "../render/plan.h"
#include "backoff.h"
#include "family.h"
#include "transport.h"

/* What must happen before the next frame. Each value includes the work of those above it. */
enum lcd1602_start {
	LCD1602_RUNNING,
	LCD1602_RESYNC,		/* initialise again, and rewrite everything */
	LCD1602_POWER_UP,	/* also wait for a power-on reset to end */
	LCD1602_FIRST_START,	/* also clear what other programs have left */
};

/**
 * struct lcd1602_refresh - how far a refresh has come
 * @head: how many of the first steps, which renew the controllers' modes, are done
 * @left: the steps to go; 0 between refreshes
 * @piece: the next piece of RAM. A refresh goes on where the last one ended.
 * @checked: the back-off allows this refresh to look for faults by reading
 * @not_before: the next refresh must not begin before this time
 */
struct lcd1602_refresh {
	u8 head;
	u8 left;
	u8 piece;
	bool checked;
	u64 not_before;
};

/**
 * struct lcd1602_panel - a module
 * @transport: the bus that leads to it
 * @family: the kind of its controllers
 * @geo: its size and layout
 * @shadow: what each controller holds
 * @settings: the contrast and options that the controllers should have
 * @contrast_changed: the contrast has yet to be sent
 * @start: the initialisation that is due before the next frame
 * @function: the Function Set that it was initialised with
 * @reads: what can be read, as found at the last start
 * @has_answered: a read has come out right since the bus last failed
 * @refresh: the periodic refresh
 * @backoff: keeps the panel from being repaired without end
 * @wrong: the module is known not to show the frame
 * @finding: what was last found wrong, for the log
 * @recoveries: how often it was wrong and has been put right
 */
struct lcd1602_panel {
	struct lcd1602_transport *transport;
	const struct lcd1602_family *family;
	const struct lcd1602_geometry *geo;
	struct lcd1602_shadow shadow[LCD1602_MAX_CTRLS];
	struct lcd1602_settings settings;
	bool contrast_changed;
	enum lcd1602_start start;
	u8 function;
	enum lcd1602_reads reads;
	bool has_answered;
	struct lcd1602_refresh refresh;
	struct lcd1602_backoff backoff;
	bool wrong;
	char finding[48];
	unsigned int recoveries;
};

void lcd1602_panel_init(struct lcd1602_panel *p, const struct lcd1602_geometry *geo,
			struct lcd1602_transport *t, const struct lcd1602_family *family,
			const struct lcd1602_settings *settings);
void lcd1602_panel_let_go(struct lcd1602_panel *p);
void lcd1602_panel_restart(struct lcd1602_panel *p, enum lcd1602_start start);
void lcd1602_panel_reset(struct lcd1602_panel *p);
void lcd1602_panel_configure(struct lcd1602_panel *p, const struct lcd1602_settings *settings);
bool lcd1602_panel_wants_refresh(const struct lcd1602_panel *p);
int lcd1602_panel_show(struct lcd1602_panel *p, const struct lcd1602_frame *frame);
bool lcd1602_panel_refresh_step(struct lcd1602_panel *p, const struct lcd1602_frame *frame);
void lcd1602_panel_charge_refresh(struct lcd1602_panel *p, u64 since);
u64 lcd1602_panel_refresh_delay(const struct lcd1602_panel *p);

#endif
