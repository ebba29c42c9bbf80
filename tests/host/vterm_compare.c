// SPDX-License-Identifier: GPL-2.0
/*
 * vterm_compare COLUMNS ROWS STREAMS: seeded random streams go to the driver's
 * terminal and to libvterm, and cells and cursor must agree after every piece.
 *
 * Every deliberate difference is made up for in one of the functions marked
 * "Contract" or "Kept", by sending libvterm other bytes. They look only at
 * libvterm's state, never at ours. "Contract" is a difference that the manual
 * promises. In each of these the driver follows the VT102 or xterm, and
 * libvterm 0.1.4 does not:
 *
 * - The margins stop vertical moves outside origin mode too.
 * - Inserting or deleting rows returns to column 0.
 * - Inserting or deleting characters works outside the scrolling region.
 * - Erasing, inserting, indexing and turning autowrap off end a pending wrap,
 *   and saving the cursor saves it.
 * - A repeated character wraps.
 *
 * That libvterm has no horizontal scroll, so only KUnit covers it.
 */

#include <err.h>
#include <stdarg.h>
#include <stdio.h>
#include <vterm.h>

#include "render/charset.h"
#include "text/term.h"

#define PIECES	60

static int cols, rows, stream;
static struct lcd1602_screen screen;
static u32 alternate[LCD1602_MAX_CELLS];
static struct lcd1602_term term;
static VTerm *vterm;
static char history[8192];

/* What libvterm does not tell, followed from the stream. */
static struct {
	int top, bottom;
	bool held, saved_held, no_wrap;
	const char *last;
} ref;

static int below(int limit)
{
	return random() % limit;
}

static const char *format(const char *how, ...)
{
	static char buffers[8][64];
	static int next;
	char *text = buffers[next++ % 8];
	va_list args;

	va_start(args, how);
	vsnprintf(text, sizeof(buffers[0]), how, args);
	va_end(args);
	return text;
}

static void ours(const char *text)
{
	for (const char *c = text; *c; c++)
		sprintf(history + strlen(history), *c < ' ' ? "\\%03o" : "%c", *c);

	while (*text) {
		size_t len = 1 + below(strlen(text));

		lcd1602_term_write(&term, &screen, text, len);
		text += len;
	}
}

static void theirs(const char *text)
{
	vterm_input_write(vterm, text, strlen(text));
}

static void both(const char *text)
{
	ours(text);
	theirs(text);
}

static VTermPos cursor(void)
{
	VTermPos pos;

	vterm_state_get_cursorpos(vterm_obtain_state(vterm), &pos);
	return pos;
}

/* A parameter that is absent, zero, small or past the edge. */
static int count(const char **text)
{
	int n = below(4) ? below(4) : below(cols + 3);

	*text = n || below(2) ? format("%d", n) : "";
	return n ?: 1;
}

/* Contract: an LF on the bottom row holds its scroll back. */
static void settle(void)
{
	if (ref.held) {
		theirs("\033[S");
		ref.saved_held = false;
	}
	ref.held = false;
}

/* Contract: LF also returns to column 0. */
static void line_feed(void)
{
	ours(below(4) ? "\n" : "\v");
	settle();
	ref.held = cursor().row == ref.bottom;
	theirs(ref.held ? "\033[G" : "\n\033[G");
}

/* Contract: FF clears the screen and homes the cursor. */
static void form_feed(void)
{
	ours("\f");
	theirs("\033[2J\033[H");
	ref.held = false;
	ref.saved_held = false;
}

static void print(void)
{
	static const char * const characters[] = {
		"a", "b", "q", "x", " ", "7", "é", "Ж", "€",
	};

	settle();
	for (int n = 1 + below(below(3) ? 4 : cols + 2); n; n--) {
		ref.last = characters[below(ARRAY_SIZE(characters))];
		both(ref.last);
	}
}

/* Kept: REP wraps, as in xterm. In libvterm it stops at the end of the row. */
static void repeat(void)
{
	int n = below(8) ? 1 + below(cols) : below(500) + 1;

	print();
	ours(format("\033[%db", n));
	while (n--)
		theirs(ref.last);
}

/* Kept: as on a VT102, editing, indexing and autowrap off end a pending wrap. */
static void end_wrap(void)
{
	theirs(format("\033[%dG", cursor().col + 1));
}

static bool in_region(void)
{
	return cursor().row >= ref.top && cursor().row <= ref.bottom;
}

/* Kept: as on a VT102, ICH and DCH work outside the scrolling region too. */
static void use_region(int top, int bottom)
{
	VTermPos pos = cursor();

	theirs(format("\033[%d;%dr\033[%d;%dH", top + 1, bottom + 1, pos.row + 1, pos.col + 1));
}

static void edit(void)
{
	bool outside = !in_region();
	const char *n;
	char final = "JKX@P"[below(5)];

	count(&n);
	settle();
	/* What these two do while a wrap is pending is left to erase_after_full_row(). */
	if (strchr("JK", final))
		both(format("\033[%dG", cursor().col + 1));
	if (outside)
		use_region(0, rows - 1);
	both(format("\033[%s%c", strchr("JK", final) ? format("%d", below(3)) : n, final));
	if (outside)
		use_region(ref.top, ref.bottom);
	end_wrap();
}

/* Contract: erasing onward spares a full row, whose wrap stays pending. */
static void erase_after_full_row(void)
{
	settle();
	both(format("\033[%dG#", cols));
	ours("\033[K");
	if (ref.no_wrap)
		theirs("\033[K");
}

static void step(void)
{
	static const char * const steps[] = { "\b", "\033D", "\033E", "\033M" };

	settle();
	both(steps[below(4)]);
	end_wrap();
}

/* Kept: as on a VT102, IL and DL return to column 0. */
static void edit_lines(void)
{
	bool inside = in_region();
	const char *n;

	count(&n);
	if (inside)
		settle();
	both(format("\033[%s%c", n, "LM"[below(2)]));
	if (inside)
		theirs("\033[G");
}

/* Kept: as on a VT102, the margins stop the cursor in any mode. */
static void move_vertically(void)
{
	char final = "AFBE"[below(4)];
	int row = cursor().row, room;
	const char *text;
	int n = count(&text);

	if (strchr("AF", final))
		room = row >= ref.top ? row - ref.top : row;
	else
		room = (row <= ref.bottom ? ref.bottom : rows - 1) - row;

	settle();
	ours(format("\033[%s%c", text, final));
	if (room)
		theirs(format("\033[%d%c", min(n, room), final));
	else if (strchr("EF", final))
		theirs("\033[G");
	else
		end_wrap();
}

static void move_otherwise(void)
{
	char final = "CDaeG`dHf"[below(9)];
	const char *first, *second;

	count(&first);
	count(&second);
	if (strchr("CDae", final))
		settle();
	else if (strchr("dHf", final))
		ref.held = false;
	both(format(strchr("Hf", final) ? "\033[%2$s;%3$s%1$c" : "\033[%2$s%1$c", final, first,
		    second));
}

static void scroll(void)
{
	const char *n;

	count(&n);
	settle();
	both(format("\033[%s%c", n, "ST"[below(2)]));
}

static void tabs(void)
{
	static const char * const settings[] = { "\033H", "\033H", "\033[g", "\033[3g" };
	const char *n;

	count(&n);
	if (below(2)) {
		both(settings[below(4)]);
	} else {
		settle();
		both(below(2) ? "\t" : format("\033[%s%c", n, "IZ"[below(2)]));
	}
}

static void carriage_return(void)
{
	both("\r");
}

static void set_region(void)
{
	if (rows < 2)
		return;
	ref.top = below(rows - 1);
	ref.bottom = ref.top + 1 + below(rows - 1 - ref.top);
	ref.held = false;
	ref.saved_held = false;
	both(format("\033[%d;%dr", ref.top + 1, ref.bottom + 1));
}

static void set_mode(void)
{
	static const char * const modes[] = { "4", "?6", "?7", "?12", "?25" };
	const char *mode = modes[below(5)];
	bool on = below(2);

	both(format("\033[%s%c", mode, on ? 'h' : 'l'));
	if (!strcmp(mode, "?6"))
		ref.held = false;
	if (!strcmp(mode, "?7"))
		ref.no_wrap = !on;
	if (!strcmp(mode, "?7") && !on)
		end_wrap();
}

static void character_set(void)
{
	static const char * const choices[] = {
		"\033(0", "\033(B", "\033)0", "\033)B", "\016", "\017",
	};

	both(choices[below(6)]);
}

/* Kept: libvterm does not save a pending wrap, so none is left pending. */
static void save_and_restore(void)
{
	bool csi = below(2);

	both(format("\033[%dG", cursor().col + 1));
	ours(csi ? "\033[s" : "\0337");
	theirs("\0337");
	ref.saved_held = ref.held;
	for (int n = below(3); n; n--)
		below(2) ? move_otherwise() : print();
	ours(csi ? "\033[u" : "\0338");
	theirs("\0338");
	end_wrap();
	ref.held = ref.saved_held;
}

static void compare(void)
{
	VTermPos pos = cursor();
	VTermScreenCell cell;

	if (pos.row != screen.cur.row || pos.col != screen.cur.col)
		errx(1, "stream %d: cursor at %d,%d, not %d,%d, after %s", stream, screen.cur.row,
		     screen.cur.col, pos.row, pos.col, history);

	for (int i = 0; i < rows * cols; i++) {
		vterm_screen_get_cell(vterm_obtain_screen(vterm), (VTermPos){ i / cols, i % cols },
				      &cell);
		if ((cell.chars[0] ?: ' ') != screen.cell[i])
			errx(1, "stream %d: cell %d,%d is U+%04X, not U+%04X, after %s", stream,
			     i / cols, i % cols, screen.cell[i], cell.chars[0], history);
	}
}

static void alternate_screen(void)
{
	bool held = ref.held;

	both(format("\033[%dG\033[?1049h", cursor().col + 1));
	ref.held = false;
	for (int n = below(4); n; n--)
		below(2) ? move_otherwise() : print();
	compare();
	both("\033[?1049l");
	end_wrap();
	ref.held = held;
}

static void no_effect(void)
{
	static const char * const sequences[] = {
		"\033[m", "\033[1;31m", "\033[38:5:200m", "\033]0;title\a", "\033]2;x\033\\",
		"\033Pdata\033\\", "\033[?1000h", "\033[2 q", "\033=", "\033[5\030", "\177",
		"\033[>c", "\033[3\032",
	};

	both(sequences[below(ARRAY_SIZE(sequences))]);
}

static void start_again(void)
{
	memset(&ref, 0, sizeof(ref));
	ref.bottom = rows - 1;
	both("\033c");
}

int main(int argc, char **argv)
{
	static void (* const pieces[])(void) = {
		print, print, print, print, print, print, line_feed, line_feed, line_feed,
		carriage_return, repeat, edit, edit, step, step, edit_lines, move_vertically,
		move_otherwise, move_otherwise, scroll, tabs, set_region, set_mode, character_set,
		save_and_restore, no_effect, erase_after_full_row, alternate_screen,
	};
	struct lcd1602_geometry geo = { .ctrls = 2 };

	if (argc != 4)
		errx(2, "usage: vterm_compare COLUMNS ROWS STREAMS");
	cols = strtol(argv[1], NULL, 10);
	rows = strtol(argv[2], NULL, 10);
	geo.cols = cols;
	geo.rows = rows;
	lcd1602_screen_init(&screen, &geo);
	lcd1602_screen_add_alternate(&screen, alternate);

	vterm = vterm_new(rows, cols);
	vterm_set_utf8(vterm, true);
	vterm_screen_enable_altscreen(vterm_obtain_screen(vterm), true);
	vterm_screen_reset(vterm_obtain_screen(vterm), true);

	for (stream = strtol(argv[3], NULL, 10); stream; stream--) {
		srandom(stream);
		history[0] = '\0';
		start_again();
		for (int n = 0; n < PIECES && strlen(history) < sizeof(history) - 1024; n++) {
			below(60) ? pieces[below(ARRAY_SIZE(pieces))]() : form_feed();
			compare();
		}
	}
	vterm_free(vterm);
	return 0;
}
