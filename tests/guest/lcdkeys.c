// SPDX-License-Identifier: GPL-2.0
/*
 * The buttons of a simulated Pi Plate.
 *
 *   lcdkeys events   print each key event of its input device as CODE:VALUE
 *   lcdkeys down     open that device, and print the codes that are down at once
 *   lcdkeys taps     press Down 100 times for 60 ms, at irregular times
 *   lcdkeys flood    write full frames without a pause
 *   lcdkeys shell    run a shell, with the arrow keys as the buttons, and
 *                    Enter on an empty line as Select
 */

#include <glob.h>
#include <linux/input.h>
#include <poll.h>
#include <pty.h>
#include <sys/ioctl.h>

#include "util.h"

#define PRESS_MS	60

static int open_buttons(void)
{
	char path[64];
	glob_t found;

	expect(!glob(ATTRIBUTES "/device/input/input*/event*", 0, NULL, &found));
	snprintf(path, sizeof(path), "/dev/input/%s", basename(found.gl_pathv[0]));
	return must_open(path, O_RDONLY);
}

static void down(void)
{
	unsigned char keys[KEY_CNT / 8];

	expect(ioctl(open_buttons(), EVIOCGKEY(sizeof(keys)), keys) > 0);
	for (int code = 0; code < KEY_CNT; code++)
		if (keys[code / 8] >> code % 8 & 1)
			printf("%d\n", code);
}

static void events(void)
{
	struct input_event event;
	int fd = open_buttons();

	while (read(fd, &event, sizeof(event)) == sizeof(event))
		if (event.type == EV_KEY)
			dprintf(STDOUT_FILENO, "%d:%d\n", event.code, event.value);
}

/* The button then rests for as long as it was down. */
static void tap(const char *button)
{
	char line[32];

	snprintf(line, sizeof(line), "press %s %d", button, PRESS_MS);
	write_file(panel(), "control", line);
	usleep(2000 * PRESS_MS);
}

static void taps(void)
{
	for (int i = 0; i < 100; i++) {
		tap("down");
		usleep(random() % 50000);
	}
}

static void flood(void)
{
	int fd = must_open(NODE, O_WRONLY);

	for (unsigned int n = 0;; n++)
		expect(dprintf(fd, "\033[H%c\033[31b", 'A' + n % 26) > 0);
}

/* Returns 0 if none follows at once, as after the Escape key itself. */
static char next_key(void)
{
	struct pollfd more = { STDIN_FILENO, POLLIN, 0 };
	char key;

	return poll(&more, 1, 50) == 1 && read(STDIN_FILENO, &key, 1) == 1 ? key : 0;
}

/* The rest of a sequence, whose ESC is in @keys. */
static void read_sequence(char *keys, size_t size)
{
	keys[1] = next_key();
	for (size_t i = 2; (keys[1] == '[' || keys[1] == 'O') && i < size - 1; i++) {
		keys[i] = next_key();
		if (keys[i] < ' ' || keys[i] >= '@')
			break;
	}
}

static void take_key(int shell_fd)
{
	static const char * const arrows[] = { "up", "down", "right", "left" };
	static bool line_is_empty = true;
	char keys[16] = { next_key() };
	bool enter = keys[0] == '\r' || keys[0] == '\n';

	if (keys[0] == '\033')
		read_sequence(keys, sizeof(keys));

	if (keys[2] >= 'A' && keys[2] <= 'D') {
		tap(arrows[keys[2] - 'A']);
	} else if (enter && line_is_empty) {
		tap("select");
	} else {
		put(shell_fd, keys);
		/* The terminal answers each prompt with a sequence, which types nothing. */
		if (keys[0] != '\033')
			line_is_empty = enter || keys[0] == CTRL('C');
	}
}

static void shell(void)
{
	struct pollfd ends[] = { { STDIN_FILENO, POLLIN, 0 }, { -1, POLLIN, 0 } };
	struct termios settings, raw;
	struct winsize size;
	char text[4096];
	ssize_t len = 1;
	pid_t child;

	expect(!tcgetattr(STDIN_FILENO, &settings) && !ioctl(STDIN_FILENO, TIOCGWINSZ, &size));
	child = forkpty(&ends[1].fd, NULL, &settings, &size);
	expect(child >= 0);
	if (!child)
		expect(!execlp("sh", "sh", "-i", NULL));

	/* lcdview shares the terminal, and needs its output settings. */
	raw = settings;
	cfmakeraw(&raw);
	raw.c_oflag = settings.c_oflag;
	expect(!tcsetattr(STDIN_FILENO, TCSANOW, &raw));

	while (len > 0 && poll(ends, COUNT(ends), -1) > 0) {
		if (ends[1].revents) {
			len = read(ends[1].fd, text, sizeof(text));
			expect(len <= 0 || write(STDOUT_FILENO, text, len) == len);
		} else {
			take_key(ends[1].fd);
		}
	}
	tcsetattr(STDIN_FILENO, TCSANOW, &settings);
}

int main(int argc, char **argv)
{
	static const struct command commands[] = {
		{ "events", events }, { "down", down }, { "taps", taps }, { "flood", flood },
		{ "shell", shell }, {}
	};

	return run_command(commands, argc, argv);
}
