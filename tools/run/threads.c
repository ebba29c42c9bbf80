// SPDX-License-Identifier: GPL-2.0
/*
 * The painter paints when the schedule says so, and the watcher when the display has been bound
 * anew. Both sleep with no timer while nothing is due. They take no signals, and share no
 * descriptors with the program, which is why neither can be woken through one.
 */

#include <poll.h>
#include <stdlib.h>
#include <sys/prctl.h>
#include <unistd.h>

#include "state.h"
#include "threads.h"

#define STACK_SIZE	(128 * 1024)
#define RETRY		(250 * NS_PER_MS)
/* udev may hand over the LEDs a little later than the node. */
#define LIGHT_TRIES	20

static enum { STOPPED, RUNNING, STOPPING, NEVER_AGAIN } status;
static pthread_t painter, watcher;
static pthread_cond_t work;
/* The process that has addressed the display. A child of vfork() shares this memory. */
static _Atomic pid_t owner;

/* The main thread, and each that has used the display, holds this key until it ends. */
static pthread_key_t user_key;
static bool has_user_key;
static unsigned int users;

static struct entry forking;

/* Returns with the lock held. */
static void begin_thread(const char *name, struct kept_file *node)
{
	pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, NULL);
	prctl(PR_SET_NAME, name);
	pthread_mutex_lock(&state.lock);
	*node = state.node;
	kept_take_alone(node);
}

static void *run_painter(void *unused)
{
	struct kept_file node;
	struct timespec end;
	int64_t deadline;

	begin_thread("lcd1602-paint", &node);
	while (status == RUNNING) {
		deadline = schedule_deadline(&state.schedule);
		end = (struct timespec){ deadline / NS_PER_S, deadline % NS_PER_S };
		if (!state.schedule.pending)
			pthread_cond_wait(&work, &state.lock);
		else if (now_ns() < deadline)
			pthread_cond_timedwait(&work, &state.lock, &end);
		else
			state_paint(&node);
	}
	pthread_mutex_unlock(&state.lock);
	return unused;
}

/* Wait for a hangup on @fd, or for a while if it is negative. Only here can the watcher end. */
static void watcher_waits(int fd)
{
	struct pollfd hangup = { .fd = fd };

	pthread_mutex_unlock(&state.lock);
	pthread_setcancelstate(PTHREAD_CANCEL_ENABLE, NULL);
	while (poll(&hangup, 1, fd < 0 ? RETRY / NS_PER_MS : -1) < 0)
		;
	pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, NULL);
	pthread_mutex_lock(&state.lock);
}

static void restore_light(void)
{
	struct light_files files = {};
	unsigned int tries = LIGHT_TRIES;

	while (light_switch(&state.display, &files, state.lamps) && --tries)
		watcher_waits(-1);
	light_close(&files);
}

static void await_return(struct kept_file *node)
{
	int fd;

	kept_close(node);
	do {
		watcher_waits(-1);
		fd = display_open(&state.display, node);
		state.lost = fd < 0 ? fd : 0;
	} while (state.lost || !display_read_glass(&state.display));
}

static void *run_watcher(void *unused)
{
	struct kept_file node;

	begin_thread("lcd1602-watch", &node);
	if (kept_fd(&node) < 0)
		display_open(&state.display, &node);
	for (;;) {
		if (kept_fd(&node) >= 0)
			watcher_waits(node.fd);
		await_return(&node);
		if (state.has_painted && !state.schedule.pending)
			state_paint(&node);
		restore_light();
	}
	return unused;
}

/* The program's thread-local storage comes out of the stack, and may not fit a small one. */
static bool start(pthread_t *thread, void *(*run)(void *))
{
	pthread_attr_t attributes;
	int err;

	pthread_attr_init(&attributes);
	pthread_attr_setstacksize(&attributes, STACK_SIZE);
	err = pthread_create(thread, &attributes, run, NULL);
	pthread_attr_destroy(&attributes);
	return !err || !pthread_create(thread, NULL, run, NULL);
}

static void add_user(void)
{
	if (has_user_key && !pthread_getspecific(user_key))
		users += !pthread_setspecific(user_key, &users);
}

/* Returns whether the painter runs. If it does not, the caller has to paint. */
bool threads_start(void)
{
	pthread_condattr_t attributes;

	add_user();
	if (status != STOPPED)
		return status == RUNNING;

	owner = getpid();
	pthread_condattr_init(&attributes);
	pthread_condattr_setclock(&attributes, CLOCK_MONOTONIC);
	pthread_cond_init(&work, &attributes);
	status = start(&painter, run_painter) ? RUNNING : NEVER_AGAIN;
	if (status == RUNNING && !start(&watcher, run_watcher))
		watcher = painter;
	return status == RUNNING;
}

void threads_wake_painter(void)
{
	if (status == RUNNING)
		pthread_cond_signal(&work);
}

/* Paint what is pending, since the process may be about to end. This keeps no errno. */
void threads_flush(bool for_good)
{
	struct entry entry;

	if (!owner || owner != getpid())
		return;
	state_enter(&entry);
	if (state.schedule.pending)
		state_paint(&state.node);
	if (for_good)
		status = NEVER_AGAIN;
	state_leave(&entry);
}

static void stop_threads(void)
{
	status = STOPPING;
	pthread_cond_signal(&work);
	pthread_mutex_unlock(&state.lock);
	if (!pthread_equal(watcher, painter)) {
		pthread_cancel(watcher);
		pthread_join(watcher, NULL);
	}
	pthread_join(painter, NULL);
	pthread_mutex_lock(&state.lock);
	status = STOPPED;
	if (state.schedule.pending)
		state_paint(&state.node);
}

/* If main() calls pthread_exit(), the process ends with its last thread, and ours must not stay. */
static void remove_user(void *unused)
{
	struct entry entry;

	(void)unused;
	state_enter(&entry);
	if (!--users && status == RUNNING)
		stop_threads();
	state_leave(&entry);
}

static void before_fork(void)
{
	struct entry entry;

	state_enter(&entry);
	forking = entry;
}

static void after_fork(void)
{
	struct entry entry = forking;

	state_leave(&entry);
}

/* The child has a copy of the controller and no threads. What is pending is left to the parent. */
static void after_fork_in_child(void)
{
	status = STOPPED;
	users = has_user_key && pthread_getspecific(user_key);
	add_user();
	schedule_painted(&state.schedule);
	after_fork();
}

/* Other libraries' destructors may still draw after this, and are painted at once. */
static void __attribute__((destructor)) at_exit(void)
{
	threads_flush(true);
}

static void __attribute__((constructor)) at_start(void)
{
	has_user_key = !pthread_key_create(&user_key, remove_user);
	add_user();
	pthread_atfork(before_fork, after_fork, after_fork_in_child);
	at_quick_exit(at_exit);
}
