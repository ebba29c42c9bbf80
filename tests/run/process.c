// SPDX-License-Identifier: GPL-2.0
/*
 * process [CASE]: do what programs do to their processes, with the usual backpack at 0x27 on
 * /dev/i2c-1. Each case leaves its name on the first row. With no CASE, this lists them.
 */

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include "backpack.h"

#define BUS		"/dev/i2c-1"
#define COUNT(array)	(sizeof(array) / sizeof(*(array)))
#define HANDED_OVER	50

static const char *program, *name;
static int bus;

static void start(void)
{
	bus = backpack_open(BUS);
	backpack_start(bus);
}

static void sign(void)
{
	backpack_row(bus, 0, name);
}

static void start_and_sign(void)
{
	start();
	sign();
}

static void ends_well(pid_t child)
{
	int status;

	must(child > 0);
	while (waitpid(child, &status, 0) < 0)
		must(errno == EINTR);
	must(!status);
}

/* The glass is looked at once this returns, so the picture has to come from the painter. */
static void await_end_of_input(void)
{
	char byte;

	must(!read(STDIN_FILENO, &byte, 1));
}

static int count_entries(const char *path)
{
	DIR *directory = opendir(path);
	int count = 0;

	must(directory);
	while (readdir(directory))
		count++;
	closedir(directory);
	return count;
}

/* Afterwards the library knows that the next few descriptors were no bus. */
static void use_other_files(void)
{
	int i, fds[8];

	for (i = 0; i < 8; i++) {
		fds[i] = open("/dev/null", O_WRONLY);
		must(write(fds[i], "x", 1) == 1);
	}
	for (i = 0; i < 8; i++)
		close(fds[i]);
}

static void bystander(void)
{
	int files = count_entries("/proc/self/fd"), tasks = count_entries("/proc/self/task");
	int fd = open(BUS, O_RDWR);

	must(!ioctl(fd, I2C_SLAVE, 0x48));
	must(write(fd, "x", 1) < 0);
	must(count_entries("/proc/self/fd") == files + 1);
	must(count_entries("/proc/self/task") == tasks);
	start_and_sign();
}

static void lowest_fd(void)
{
	start_and_sign();
	backpack_byte(bus, CLEAR, false);
	must(open("/dev/null", O_RDONLY) == bus + 1);
	sign();
}

static void copies(void)
{
	int original;

	use_other_files();
	original = open(BUS, O_RDWR);
	bus = fcntl(dup3(dup2(dup(original), original + 3), original + 4, 0), F_DUPFD, 0);
	/* The address belongs to the open file, so the copies get it too. */
	must(!ioctl(original, I2C_SLAVE, 0x27));
	close(original);
	backpack_start(bus);
	sign();
}

static void reused_fd(void)
{
	int ends[2];
	char byte;

	start_and_sign();
	close(bus);
	must(!socketpair(AF_UNIX, SOCK_STREAM, 0, ends) && ends[0] == bus);
	must(write(bus, "x", 1) == 1 && read(ends[1], &byte, 1) == 1 && byte == 'x');
	must(ioctl(bus, I2C_SLAVE, 0x27) < 0);
}

/* The library must not write to the files that now have the numbers of its own. */
static void closes_all(void)
{
	int fd, ends[2];
	char byte;

	start();
	backpack_row(bus, 0, "before");
	must(!close_range(3, ~0U, 0));
	must(!pipe2(ends, O_NONBLOCK));
	for (fd = ends[1] + 1; fd < 400; fd++)
		must(dup2(ends[1], fd) == fd);
	bus = backpack_open(BUS);
	backpack_byte(bus, CLEAR, false);
	sign();
	must(read(ends[0], &byte, 1) < 0 && errno == EAGAIN);
	for (fd = ends[1]; fd < 400; fd++)
		must(!close(fd));
	/* Nor may one of its threads keep the pipe open. */
	must(!fcntl(ends[0], F_SETFL, 0) && !read(ends[0], &byte, 1));
	await_end_of_input();
}

static void keeps_errno(void)
{
	struct stat status;
	char byte;

	errno = EDOM;
	must(!stat(BUS, &status) && !access(BUS, R_OK));
	use_other_files();
	start_and_sign();
	backpack_byte(bus, CLEAR, false);
	must(read(bus, &byte, 1) == 1);
	sign();
	must(errno == EDOM);
	must(write(999, "x", 1) < 0 && errno == EBADF);
	must(open("/dev/i2c-777", O_RDWR) < 0 && errno == ENOENT);
}

static void bad_calls(void)
{
	union i2c_smbus_data data = { .block = { I2C_SMBUS_BLOCK_MAX + 1 } };
	struct i2c_smbus_ioctl_data block = { I2C_SMBUS_WRITE, 0, I2C_SMBUS_BLOCK_DATA, &data };
	struct i2c_msg message = { .addr = 0x27, .len = 1 };
	struct i2c_rdwr_ioctl_data none = { &message, 0 }, no_buffer = { &message, 1 };
	int reader = open(BUS, O_RDONLY);

	start_and_sign();
	must(ioctl(bus, I2C_SLAVE, 0x80) < 0 && errno == EINVAL);
	must(ioctl(bus, I2C_SMBUS, NULL) < 0 && errno == EFAULT);
	must(ioctl(bus, I2C_SMBUS, 16) < 0 && errno == EFAULT);
	must(ioctl(bus, I2C_SMBUS, &block) < 0 && errno == EINVAL);
	must(ioctl(bus, I2C_RDWR, &none) < 0 && errno == EINVAL);
	must(ioctl(bus, I2C_RDWR, &no_buffer) < 0 && errno == EFAULT);
	must(!ioctl(reader, I2C_SLAVE, 0x27) && write(reader, "x", 1) < 0 && errno == EBADF);
}

static void *keep_idling(void *unused)
{
	for (;;)
		send_pins(bus, LIGHT);
	return unused;
}

/* One message holds the address and the character, so that no other thread comes between. */
static void *keep_own_cell(void *column)
{
	unsigned char pins[8], bytes[] = { 0x80 + (long)column, name[(long)column] };
	int i, fd = backpack_open(BUS);

	for (i = 0; i < 8; i++) {
		pins[i] = i & 2 ? bytes[i / 4] << 4 : bytes[i / 4] & 0xf0;
		pins[i] |= LIGHT | (i % 2 ? 0 : ENABLE) | (i < 4 ? 0 : RS);
	}
	for (i = 0; i < 100; i++)
		must(write(fd, pins, sizeof(pins)) == sizeof(pins));
	close(fd);
	return NULL;
}

static void threads(void)
{
	pthread_t thread[16];
	size_t i;

	start();
	for (i = 0; name[i]; i++)
		must(!pthread_create(&thread[i], NULL, keep_own_cell, (void *)i));
	while (i--)
		pthread_join(thread[i], NULL);
}

static void cancelled(void)
{
	pthread_t thread;
	int i;

	start();
	for (i = 0; i < 5; i++) {
		must(!pthread_create(&thread, NULL, keep_idling, NULL));
		usleep(1000);
		pthread_cancel(thread);
		pthread_join(thread, NULL);
	}
	sign();
}

static void *sign_in_thread(void *unused)
{
	sign();
	return unused;
}

/* The library's threads must not keep the process alive. */
static void main_leaves(void)
{
	pthread_t thread;

	start();
	must(!pthread_create(&thread, NULL, sign_in_thread, NULL));
	pthread_exit(NULL);
}

/* The thread is often inside the library at the moment of a fork. */
static void busy_forks(void)
{
	pthread_t thread;
	pid_t child;
	int i;

	start_and_sign();
	must(!pthread_create(&thread, NULL, keep_idling, NULL));
	for (i = 0; i < 10; i++) {
		child = fork();
		if (!child) {
			send_pins(bus, LIGHT);
			_exit(0);
		}
		ends_well(child);
	}
}

static void child_draws(void)
{
	pid_t child;

	bus = backpack_open(BUS);
	child = fork();
	if (child)
		return ends_well(child);
	backpack_start(bus);
	sign();
	await_end_of_input();
}

/* In the child, another file has the number of the parent's bus. */
static void vforks(void)
{
	pid_t child;

	start();
	child = vfork();
	if (!child)
		_exit(dup2(open("/dev/null", O_WRONLY), bus) != bus || write(bus, "x", 1) != 1);
	ends_well(child);
	sign();
}

static void paints_at_exec(void)
{
	start_and_sign();
	execlp("true", "true", NULL);
	must(false);
}

static void hands_over(void)
{
	bus = HANDED_OVER;
	if (fcntl(bus, F_GETFD) < 0) {
		must(dup2(backpack_open(BUS), bus) == bus);
		execl("/proc/self/exe", program, name, NULL);
	}
	backpack_start(bus);
	sign();
}

static void paints_at__exit(void)
{
	start_and_sign();
	_exit(0);
}

static void kills_itself(void)
{
	pid_t child = fork();
	int status;

	if (!child) {
		start_and_sign();
		kill(getpid(), SIGTERM);
	}
	must(wait(&status) == child && WIFSIGNALED(status) && WTERMSIG(status) == SIGTERM);
}

static atomic_int handled;

static void use_bus(int signal)
{
	char pins;

	(void)signal;
	must(read(bus, &pins, 1) == 1);
	handled++;
}

static void in_handler(void)
{
	struct itimerval often = { { 0, 2000 }, { 0, 2000 } };

	start();
	signal(SIGALRM, use_bus);
	setitimer(ITIMER_REAL, &often, NULL);
	while (handled < 20)
		sign();
	signal(SIGALRM, SIG_IGN);
	sign();
}

/* A thread of the library that took the signal would end the process. */
static void awaits_signal(void)
{
	sigset_t set, after;
	int signal;

	start();
	sigemptyset(&set);
	sigaddset(&set, SIGUSR1);
	sigprocmask(SIG_SETMASK, &set, NULL);
	kill(getpid(), SIGUSR1);
	sign();
	must(!sigwait(&set, &signal) && signal == SIGUSR1);
	sigprocmask(SIG_SETMASK, NULL, &after);
	must(sigismember(&after, SIGUSR1) && !sigismember(&after, SIGTERM));
}

#define CASE(function)	{ #function, function }

static const struct {
	const char *name;
	void (*run)(void);
} cases[] = {
	CASE(bystander), CASE(lowest_fd), CASE(copies), CASE(reused_fd), CASE(closes_all),
	CASE(keeps_errno), CASE(bad_calls), CASE(threads), CASE(cancelled), CASE(main_leaves),
	CASE(busy_forks), CASE(child_draws), CASE(vforks), CASE(paints_at_exec), CASE(hands_over),
	CASE(paints_at__exit), CASE(kills_itself), CASE(in_handler), CASE(awaits_signal),
};

int main(int argc, char **argv)
{
	size_t i;

	program = argv[0];
	name = argv[1];
	send_pins = backpack_write;
	for (i = 0; i < COUNT(cases); i++) {
		if (argc < 2)
			puts(cases[i].name);
		else if (!strcmp(name, cases[i].name))
			cases[i].run();
	}
	return 0;
}
