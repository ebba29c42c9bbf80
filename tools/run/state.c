// SPDX-License-Identifier: GPL-2.0
/* The state of the process, its lock, and painting from it. */

#include "state.h"

struct state state = { .lock = PTHREAD_MUTEX_INITIALIZER };

void state_enter(struct entry *entry)
{
	sigset_t all;

	sigfillset(&all);
	pthread_sigmask(SIG_SETMASK, &all, &entry->signals);
	pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &entry->cancel_state);
	pthread_mutex_lock(&state.lock);
}

void state_leave(const struct entry *entry)
{
	pthread_mutex_unlock(&state.lock);
	pthread_setcancelstate(entry->cancel_state, NULL);
	pthread_sigmask(SIG_SETMASK, &entry->signals, NULL);
}

/* A picture that cannot be written is painted by the watcher, once the display is back. */
void state_paint(struct kept_file *node)
{
	struct picture picture;

	schedule_painted(&state.schedule);
	if (!display_fits(&state.display))
		return;
	picture_make(&picture, &state.expander.lcd, &state.display.glass, state.slots);
	state.lost = display_write(&state.display, node, &picture);
	state.slots = picture.slots;
	state.has_painted = true;
}
