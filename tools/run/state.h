/* SPDX-License-Identifier: GPL-2.0 */
/*
 * All that the library knows in one process.
 *
 * One lock guards it. A program's thread holds that lock with its signals blocked and its
 * cancellation off, so a signal handler may use the display too. Calls on other files never take
 * it. Nothing is opened and no thread is started until the program addresses the display.
 */
#ifndef RUN_STATE_H
#define RUN_STATE_H

#include <pthread.h>
#include <signal.h>

#include "light.h"
#include "schedule.h"

/* Where the program finds the board. */
struct place {
	int bus, address;
};

struct state {
	pthread_mutex_t lock;
	struct display display;
	struct expander expander;
	struct schedule schedule;

	bool attached;		/* the expander is powered, and the files were opened */
	bool has_painted;
	unsigned int slots;	/* the glyphs that the last picture defined */
	struct lamps lamps;	/* as they were last switched */
	int lost;		/* why the display cannot be reached just now, or 0 */

	/* For the program's threads. Those of the library have their own. */
	struct kept_file node;
	struct light_files light;
};

/* What a program's thread had before it took the lock. */
struct entry {
	sigset_t signals;
	int cancel_state;
};

extern struct state state;

void state_enter(struct entry *entry);
void state_leave(const struct entry *entry);
void state_paint(struct kept_file *node);

#endif
