/* SPDX-License-Identifier: GPL-2.0 */
/* The syntax of ECMA-48: characters in, events out. */
#ifndef LCD1602_VT_H
#define LCD1602_VT_H

#include <linux/types.h>

#define LCD1602_VT_PARAMS	16
#define LCD1602_VT_NAME_MAX	15
#define LCD1602_VT_STRING_MAX	4096

enum lcd1602_c0 {
	C0_BEL = 0x07,
	C0_BS,
	C0_HT,
	C0_LF,
	C0_VT,
	C0_FF,
	C0_CR,
	C0_SO,
	C0_SI,
	C0_CAN = 0x18,
	C0_SUB = 0x1a,
	C0_ESC,
	C0_DEL = 0x7f,
};

/* What the character just fed turned out to be. */
enum lcd1602_vt_event {
	LCD1602_VT_NOTHING,
	LCD1602_VT_PRINT,
	LCD1602_VT_CONTROL,	/* a C0 control, or DEL outside a sequence */
	LCD1602_VT_ESC,		/* the final character of an escape sequence */
	LCD1602_VT_CSI,		/* the final character of a control sequence */
	/* These three are for a string of the form ESC ] NAME = VALUE. */
	LCD1602_VT_NAME,	/* the equals sign */
	LCD1602_VT_VALUE,	/* a character of the value */
	LCD1602_VT_VALUE_END,	/* the terminator, which never comes if the string is abandoned */
};

enum lcd1602_vt_state {
	LCD1602_VT_GROUND,
	LCD1602_VT_IN_ESC,
	LCD1602_VT_IN_CSI,
	LCD1602_VT_IN_OSC,
	LCD1602_VT_IN_STRING,
};

/**
 * struct lcd1602_vt - a parser, all zero at the start of a stream
 * @state: what is half received
 * @param: the parameters; 0 where omitted, and saturated at U16_MAX
 * @name: in an OSC, what stands before the first equals sign, as a C string
 * @string_bytes: the length of the control string so far
 * @count: how many parameters have begun, up to one more than @param holds;
 *	in an OSC, how many characters fit the Linux console's palette sequence
 * @marker: the private marker, such as '?', or 0
 * @intermediate: the intermediate character, or 0
 * @unusable: the sequence has a form that no supported function uses
 * @name_len: the length of @name, of which a long one is cut
 * @in_value: the OSC is past its equals sign. This lasts through the ESC of an ST.
 */
struct lcd1602_vt {
	enum lcd1602_vt_state state;
	union {
		u16 param[LCD1602_VT_PARAMS];
		char name[LCD1602_VT_NAME_MAX + 1];
	};
	s16 string_bytes;
	u8 count;
	u8 marker;
	u8 intermediate;
	bool unusable;
	u8 name_len;
	bool in_value;
};

enum lcd1602_vt_event lcd1602_vt_feed(struct lcd1602_vt *vt, u32 ch);

/*
 * Call this before each byte is decoded. It abandons a control string that
 * has no end, which would otherwise swallow all further output.
 */
static inline void lcd1602_vt_count_byte(struct lcd1602_vt *vt)
{
	if ((vt->state == LCD1602_VT_IN_OSC || vt->state == LCD1602_VT_IN_STRING) &&
	    ++vt->string_bytes > LCD1602_VT_STRING_MAX)
		vt->state = LCD1602_VT_GROUND;
}

/* At LCD1602_VT_NAME: let the value have LCD1602_VT_STRING_MAX bytes besides its terminator. */
static inline void lcd1602_vt_allow_value(struct lcd1602_vt *vt)
{
	vt->string_bytes = -1;
}

/* Whether an LCD1602_VT_VALUE_END may still come. */
static inline bool lcd1602_vt_in_value(const struct lcd1602_vt *vt)
{
	return vt->in_value && vt->state != LCD1602_VT_GROUND;
}

#endif
