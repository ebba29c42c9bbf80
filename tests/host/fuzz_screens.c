// SPDX-License-Identifier: GPL-2.0
/* Several writers with screens of their own, while allocations fail and rows scroll. */

#include "services.h"

#include "screens/writer.h"

#define WRITERS		3
/* This byte of the input and the next are a command. All others are written. */
#define COMMAND		0x1f

struct world {
	struct harness h;
	struct lcd1602_screens all;
	struct lcd1602_writer writer[WRITERS];
	u32 alternate[LCD1602_MAX_CELLS];
};

static void open_writer(struct world *world, unsigned int i)
{
	lcd1602_writer_init(&world->writer[i], &world->all, NULL);
	world->writer[i].term.is_tty = !i;
}

static void close_writer(struct lcd1602_writer *w)
{
	if (lcd1602_writer_unfinished(w))
		lcd1602_writer_end(w);
	lcd1602_writer_free(w);
}

/* A byte at a time: one that is sent to a screen of its own leaves every other as it is. */
static void write_byte(struct world *world, struct lcd1602_writer *w, u8 byte)
{
	struct lcd1602_screen before = world->all.shared;
	bool has_own = w->claim.level != LCD1602_SHARED, may_fail = harness_fuse;

	world->all.edited = false;
	assert(!lcd1602_writer_write(w, &byte, 1, NULL) || may_fail);
	assert(!w->value || w->value_len <= LCD1602_ROW_BYTES);
	assert(!world->all.edited || list_empty(&world->all.standby));
	if (has_own && w->claim.level != LCD1602_SHARED)
		assert(!world->all.edited && !memcmp(&before, &world->all.shared, sizeof(before)));
}

static void show(struct world *world)
{
	lcd1602_screens_changed(&world->all, harness_ms);
	harness_ms += 700;
	lcd1602_marquee_step(lcd1602_screens_shown(&world->all), &world->all.pace, harness_ms);
	harness_show(&world->h, lcd1602_screens_shown(&world->all));
}

/* Returns the writer of the bytes that follow. */
static unsigned int command(struct world *world, u8 byte)
{
	unsigned int i = byte % WRITERS;

	switch (byte / WRITERS % 8) {
	case 0:
		close_writer(&world->writer[i]);
		open_writer(world, i);
		break;
	case 1:
		lcd1602_screens_dismiss(&world->all);
		break;
	case 2:
		harness_fuse = 1 + byte / 64;
		break;
	}
	show(world);
	return i;
}

/* The first byte picks the display. */
int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	struct world world = {};
	unsigned int i = 1;

	if (!size)
		return 0;
	harness_init(&world.h, data[0]);
	harness_fuse = 0;
	harness_ms = 0;
	lcd1602_screens_init(&world.all, &world.h.geo);
	lcd1602_screen_add_alternate(&world.all.shared, world.alternate);
	for (unsigned int each = 0; each < WRITERS; each++)
		open_writer(&world, each);

	for (size_t at = 1; at < size; at++) {
		if (data[at] == COMMAND && at + 1 < size)
			i = command(&world, data[++at]);
		else
			write_byte(&world, &world.writer[i], data[at]);
	}
	show(&world);

	for (i = 0; i < WRITERS; i++)
		close_writer(&world.writer[i]);
	assert(lcd1602_screens_shown(&world.all) == &world.all.shared);
	show(&world);
	lcd1602_screens_free(&world.all);
	return 0;
}
