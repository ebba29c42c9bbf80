/* SPDX-License-Identifier: GPL-2.0 */
/* What screens/ needs of the kernel besides kernel.h: memory, time and lists. */
#ifndef HOST_SERVICES_H
#define HOST_SERVICES_H

#include <limits.h>
#include <stddef.h>

#include "harness.h"

#define container_of(ptr, type, member)	((type *)((char *)(ptr) - offsetof(type, member)))

#define HZ			1000
#define jiffies			harness_ms
#define msecs_to_jiffies(ms)	(ms)

#define kmalloc(size, ...)		harness_alloc(size)
#define kmalloc_array(n, size, ...)	harness_alloc((n) * (size))
#define kfree				free

/* There are no processes and no cgroups. */
#define get_pid(pid)	((void)(pid))
#define put_pid(pid)	((void)(pid))

struct mem_cgroup;

static inline struct mem_cgroup *set_active_memcg(struct mem_cgroup *memcg)
{
	return memcg;
}

static inline void __assign_bit(unsigned int bit, unsigned long *word, bool value)
{
	*word = (*word & ~BIT(bit)) | (unsigned long)value << bit;
}

static inline size_t str_has_prefix(const char *text, const char *prefix)
{
	return strncmp(text, prefix, strlen(prefix)) ? 0 : strlen(prefix);
}

static inline int hex2bin(u8 *to, const char *hex, size_t count)
{
	for (; count--; hex += 2) {
		if (!isxdigit(hex[0]) || !isxdigit(hex[1]))
			return -EINVAL;
		*to++ = 16 * hex_to_bin(hex[0]) + hex_to_bin(hex[1]);
	}
	return 0;
}

struct list_head {
	struct list_head *next, *prev;
};

static inline void INIT_LIST_HEAD(struct list_head *head)
{
	*head = (struct list_head){ head, head };
}

static inline bool list_empty(const struct list_head *head)
{
	return head->next == head;
}

static inline void list_add(struct list_head *entry, struct list_head *head)
{
	*entry = (struct list_head){ head->next, head };
	entry->next->prev = entry;
	head->next = entry;
}

/* As in the kernel, an entry that is deleted twice crashes. */
static inline void list_del(struct list_head *entry)
{
	entry->prev->next = entry->next;
	entry->next->prev = entry->prev;
	*entry = (struct list_head){};
}

static inline void list_del_init(struct list_head *entry)
{
	list_del(entry);
	INIT_LIST_HEAD(entry);
}

static inline void *first_or_null(struct list_head *head, size_t offset)
{
	return list_empty(head) ? NULL : (char *)head->next - offset;
}

#define list_first_entry_or_null(head, type, member) first_or_null(head, offsetof(type, member))

#endif
