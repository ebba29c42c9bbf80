// SPDX-License-Identifier: GPL-2.0
/* The ways in which a process ends without running destructors. Each paints what is pending. */

#include <signal.h>
#include <stdarg.h>
#include <unistd.h>

#include "backpack.h"
#include "threads.h"
#include "wrap.h"

static void flush(void)
{
	int saved_errno = errno;

	threads_flush(false);
	errno = saved_errno;
}

WRAP(void, _exit, int status)
{
	flush();
	NEXT(_exit)(status);
}

WRAP(void, _Exit, int status)
{
	flush();
	NEXT(_Exit)(status);
}

/* The parent ends inside this call. */
WRAP(int, daemon, int keep_directory, int keep_files)
{
	int result, saved_errno;

	flush();
	result = NEXT(daemon)(keep_directory, keep_files);
	saved_errno = errno;
	backpack_resume();
	errno = saved_errno;
	return result;
}

/* After Ctrl-C, Python runs the program's last words and then sends itself the signal again. */
static void flush_unless_handled(int signal)
{
	int saved_errno = errno;
	struct sigaction action;

	if (!sigaction(signal, NULL, &action) && action.sa_handler == SIG_DFL)
		threads_flush(false);
	errno = saved_errno;
}

WRAP(int, raise, int signal)
{
	flush_unless_handled(signal);
	return NEXT(raise)(signal);
}

WRAP(int, kill, pid_t pid, int signal)
{
	if (!pid || pid == getpid())
		flush_unless_handled(signal);
	return NEXT(kill)(pid, signal);
}

#define WRAP_EXEC(name, parameters, arguments)		\
WRAP(int, name, UNPACK parameters)			\
{							\
	flush();					\
	return NEXT(name) arguments;			\
}

WRAP_EXEC(execv, (const char *path, char **argv), (path, argv))
WRAP_EXEC(execvp, (const char *file, char **argv), (file, argv))
WRAP_EXEC(execve, (const char *path, char **argv, char **env), (path, argv, env))
WRAP_EXEC(execvpe, (const char *file, char **argv, char **env), (file, argv, env))
WRAP_EXEC(fexecve, (int fd, char **argv, char **env), (fd, argv, env))
WRAP_EXEC(execveat, (int at, const char *path, char **argv, char **env, int flags),
	  (at, path, argv, env, flags))

static size_t count_words(const char *first, va_list rest)
{
	size_t count = 0;
	va_list copy;

	va_copy(copy, rest);
	for (; first; first = va_arg(copy, char *))
		count++;
	va_end(copy);
	return count;
}

/* The calls that take a list cannot pass it on, so they go through those that take an array. */
static int exec_list(int (*exec)(const char *, char **, char **), const char *path, char *first,
		     va_list rest, bool has_environment)
{
	size_t i, count = count_words(first, rest);
	char *argv[count + 1];

	argv[0] = first;
	for (i = 1; i <= count; i++)
		argv[i] = va_arg(rest, char *);
	return exec(path, argv, has_environment ? va_arg(rest, char **) : environ);
}

#define WRAP_EXEC_LIST(name, exec, has_environment)			\
WRAP(int, name, const char *path, char *first, ...)			\
{									\
	va_list rest;							\
	int result;							\
									\
	va_start(rest, first);						\
	result = exec_list(exec, path, first, rest, has_environment);	\
	va_end(rest);							\
	return result;							\
}

WRAP_EXEC_LIST(execl, wrap_execve, false)
WRAP_EXEC_LIST(execle, wrap_execve, true)
WRAP_EXEC_LIST(execlp, wrap_execvpe, false)
