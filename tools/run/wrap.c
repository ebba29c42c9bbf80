// SPDX-License-Identifier: GPL-2.0
/* Finding the functions that the library stands in for. */

#include <dlfcn.h>

#include "wrap.h"

/* A function that this C library lacks is NULL, and no program that runs on it calls that. */
void *find_next(void *_Atomic *cache, const char *name)
{
	int saved_errno = errno;

	*cache = dlsym(RTLD_NEXT, name);
	if (!*cache)
		dlerror();
	errno = saved_errno;
	return *cache;
}
