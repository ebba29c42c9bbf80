/* SPDX-License-Identifier: GPL-2.0 */
/* Standing in for a function of the C library. */
#ifndef RUN_WRAP_H
#define RUN_WRAP_H

#include <errno.h>
#include <stdatomic.h>

#include "util.h"

/* On 32-bit systems, a program with a 64-bit time_t calls some functions by other names. */
#define HAS_TIME64_NAMES	(__TIMESIZE == 32)

__attribute__((cold)) uintptr_t find_next(atomic_uintptr_t *cache, const char *name);

static inline uintptr_t next_function(atomic_uintptr_t *cache, const char *name)
{
	return atomic_load_explicit(cache, memory_order_relaxed) ?: find_next(cache, name);
}

/*
 * Start the definition of the exported function @name. Its name in C is wrap_@name, since the
 * headers rename or inline many of these functions, depending on how the library is compiled.
 * The next definition is looked up at the start, since dlsym() is not for signal handlers.
 */
#define WRAP(type, name, ...)								\
	static atomic_uintptr_t next_##name;						\
	static void __attribute__((constructor)) find_##name(void)			\
	{										\
		find_next(&next_##name, #name);						\
	}										\
	__attribute__((visibility("default"))) type wrap_##name(__VA_ARGS__) __asm__(#name); \
	type wrap_##name(__VA_ARGS__)

/* The function that @name would be without this library. */
#define NEXT(name)	((typeof(wrap_##name) *)next_function(&next_##name, #name))

/* Take the brackets off a list that was given to a macro as one argument. */
#define UNPACK(...)	__VA_ARGS__

/* Turn a result or a negative errno into what the C library returns. */
static inline int finish(int result, int errno_before)
{
	errno = result < 0 ? -result : errno_before;
	return result < 0 ? -1 : result;
}

#endif
