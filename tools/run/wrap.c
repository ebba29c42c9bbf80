// SPDX-License-Identifier: GPL-2.0
/* Finding the functions that the library stands in for. */

#include <dlfcn.h>

#include "wrap.h"

/* A function that this C library lacks is 0, and no program that runs on it calls that. */
uintptr_t find_next(atomic_uintptr_t *cache, const char *name)
{
	int saved_errno = errno;

	*cache = (uintptr_t)dlsym(RTLD_NEXT, name);
	if (!*cache)
		dlerror();
	errno = saved_errno;
	return *cache;
}
