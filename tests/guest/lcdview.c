// SPDX-License-Identifier: GPL-2.0
/*
 * Draws the simulated glass dot by dot, from the simulator's state alone.
 *
 *   lcdview once    print it
 *   lcdview live    keep it at the top of the terminal
 *   lcdview svg     print it as an SVG picture
 *
 * $COLUMNS and $LINES give the terminal's size, and $NO_COLOR asks for none.
 */

#include <stdint.h>

#include "sim_view.h"
#include "util.h"

#define CELL_WIDTH	5
#define BORDER		2
#define TICK_US		40000
#define TICKS_PER_BLINK	10

static uint8_t rom[256][8];
static struct sim_view view;
static bool blink_phase = true;

static void load_rom(void)
{
	FILE *file = fopen("/cgrom-a00.txt", "r");
	char line[512], codes[512] = "";
	unsigned int i, row = 0;

	expect(file);
	while (fgets(line, sizeof(line), file)) {
		if (strchr("/\n", line[0]))
			continue;
		if (!strchr(".#", line[0])) {
			memcpy(codes, line, sizeof(codes));
			row = 0;
			continue;
		}
		for (i = 0; line[i] && row < 8; i++) {
			uint8_t code = strtoul(codes + 3 * (i / 6), NULL, 16);

			if (line[i] == '#')
				rom[code][row] |= 0x10 >> i % 6;
		}
		row++;
	}
	fclose(file);
}

static void look(void)
{
	read_file(panel(), "view", &view, sizeof(view));
}

static int width(void)
{
	return view.columns * (CELL_WIDTH + 1) - 1 + 2 * BORDER;
}

static int height(void)
{
	return view.rows * (view.cell_height + 1) - 1 + 2 * BORDER;
}

enum dot { NO_DOT, CLEAR, DARK };

static enum dot dot_at(int x, int y)
{
	int across = (x - BORDER) % (CELL_WIDTH + 1), down = (y - BORDER) % (view.cell_height + 1);
	const struct sim_cell *cell;
	uint8_t dots;

	if (x < BORDER || y < BORDER || x >= width() - BORDER || y >= height() - BORDER ||
	    across == CELL_WIDTH || down == view.cell_height)
		return NO_DOT;

	cell = &view.cell[(y - BORDER) / (view.cell_height + 1)][(x - BORDER) / (CELL_WIDTH + 1)];
	if ((cell->underline && down == view.cell_height - 1) || (cell->blinking && blink_phase))
		return DARK;
	if (view.garbled)
		return (x * 7 + y * 13 + x * y) % 3 ? CLEAR : DARK;
	dots = cell->custom ? cell->dots[down] : down < 8 ? rom[cell->code][down] : 0;
	return dots & 0x10 >> across ? DARK : CLEAR;
}

/* As 0xRRGGBB: the glass, from its unlit colour to that of the light at full. */
static unsigned int background(void)
{
	static const uint8_t unlit_green[] = { 0x5f, 0x7f, 0x4f }, green[] = { 0xa9, 0xcf, 0x46 };
	static const uint8_t unlit_grey[] = { 0x48, 0x48, 0x48 }, white[] = { 0xff, 0xff, 0xff };
	const uint8_t *from = view.coloured ? unlit_grey : unlit_green;
	const uint8_t *to = view.coloured ? white : green;
	unsigned int i, rgb = 0;

	for (i = 0; i < SIM_COLOURS && !view.oled; i++)
		rgb = rgb << 8 | (from[i] + (to[i] - from[i]) * view.level[i] / 255);
	return rgb;
}

/* An OLED's dots are amber, and only a US2066 can dim them. */
static unsigned int foreground(void)
{
	unsigned int level = view.rom < SIM_ROM_US2066_A ? 0xff : 0x7f + view.contrast / 2;

	return view.oled ? level << 16 | level * 3 / 4 << 8 : 0x142008;
}

/* The nearest in the cube of a terminal with 256 colours, which more have than true colour. */
static int in_palette(unsigned int rgb)
{
	int index = 0;

	for (int shift = 16; shift >= 0; shift -= 8) {
		int value = rgb >> shift & 0xff;

		index = 6 * index + (value < 48 ? 0 : value < 115 ? 1 : (value - 35) / 40);
	}
	return 16 + index;
}

static int terminal(const char *name, int otherwise)
{
	const char *value = getenv(name);

	return (value ? strtol(value, NULL, 10) : 0) ?: otherwise;
}

/* Each character is two dots high, and one wide if there is room, else two. */
static void draw(const char *line_end)
{
	static const char * const quadrants[] = {
		" ", "▘", "▝", "▀", "▖", "▌", "▞", "▛",
		"▗", "▚", "▐", "▜", "▄", "▙", "▟", "█",
	};
	int x, y, narrow = width() > terminal("COLUMNS", 80);
	bool colour = !getenv("NO_COLOR");

	for (y = 0; y < height(); y += 2) {
		if (colour)
			printf("\033[38;5;%d;48;5;%dm", in_palette(foreground()),
			       in_palette(background()));
		for (x = 0; x < width(); x += 1 + narrow)
			fputs(quadrants[(dot_at(x, y) == DARK) |
					(dot_at(x + narrow, y) == DARK) << 1 |
					(dot_at(x, y + 1) == DARK) << 2 |
					(dot_at(x + narrow, y + 1) == DARK) << 3], stdout);
		printf("%s%s", colour ? "\033[m" : "", line_end);
	}
}

static void once(void)
{
	draw("\n");
	printf("As text: %s\n", glass());
	if (view.coloured)
		printf("Light: red %d, green %d and blue %d of 255\n",
		       view.level[SIM_RED], view.level[SIM_GREEN], view.level[SIM_BLUE]);
	else if (view.level[0] % 255)
		printf("Light: %d of 255\n", view.level[0]);
}

static void live(void)
{
	int first_free = (height() + 1) / 2 + 2;
	struct sim_view shown = {};
	unsigned int tick;

	/* One write for each picture, so that it never mixes with the shell's output. */
	setvbuf(stdout, malloc(1 << 16), _IOFBF, 1 << 16);
	printf("\033[2J\033[%dH", first_free);

	for (tick = 0;; tick++, usleep(TICK_US)) {
		look();
		blink_phase = tick / TICKS_PER_BLINK % 2;
		if (tick % TICKS_PER_BLINK && !memcmp(&view, &shown, sizeof(view)))
			continue;
		shown = view;

		printf("\0337\033[%d;%dr\033[H\033[?7l", first_free, terminal("LINES", 24));
		draw("\033[K\n");
		printf("\033[?7h\0338");
		fflush(stdout);
	}
}

static void vector_picture(void)
{
	enum dot shade;
	int x, y;

	printf("<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"-10 -10 %d %d\" width=\"%d\">\n",
	       6 * width() + 20, 6 * height() + 20, 6 * width() + 20);
	printf("<rect x=\"-5\" y=\"-5\" width=\"%d\" height=\"%d\" rx=\"6\" fill=\"#%06x\" %s/>\n",
	       6 * width() + 10, 6 * height() + 10, background(),
	       "stroke=\"#222\" stroke-width=\"10\"");
	for (shade = CLEAR; shade <= DARK; shade++) {
		printf("<path fill=\"#%06x\" opacity=\"%s\" d=\"", foreground(),
		       shade == DARK ? "1" : ".08");
		for (y = 0; y < height(); y++) {
			for (x = 0; x < width(); x++)
				if (dot_at(x, y) == shade)
					printf("M%d %dh5v5h-5z", 6 * x, 6 * y);
			putchar('\n');
		}
		puts("\"/>");
	}
	puts("</svg>");
}

int main(int argc, char **argv)
{
	static const struct command commands[] = {
		{ "once", once }, { "live", live }, { "svg", vector_picture }, {}
	};

	load_rom();
	look();
	return run_command(commands, argc, argv);
}
