// SPDX-License-Identifier: GPL-2.0
/* The ECMA-48 state machine. It knows forms, not meanings. */

#include <linux/ctype.h>
#include <linux/kernel.h>

#include "vt.h"

#define PALETTE_DIGITS	7

static void take_intermediate(struct lcd1602_vt *vt, u32 ch)
{
	if (vt->intermediate)
		vt->unusable = true;
	vt->intermediate = ch;
}

static void take_parameter(struct lcd1602_vt *vt, u32 ch)
{
	if (ch >= '<' && !vt->count && !vt->marker && !vt->intermediate) {
		vt->marker = ch;
		return;
	}
	if (ch >= '<' || ch == ':' || vt->intermediate) {
		vt->unusable = true;
		return;
	}

	if (!vt->count)
		vt->count = 1;
	if (vt->count > LCD1602_VT_PARAMS)
		return;

	if (ch == ';')
		vt->count++;
	else
		vt->param[vt->count - 1] =
			min_t(u32, vt->param[vt->count - 1] * 10 + ch - '0', U16_MAX);
}

/* The state that ESC followed by @ch enters. */
static enum lcd1602_vt_state introduced_by(u32 ch)
{
	switch (ch) {
	case '[':
		return LCD1602_VT_IN_CSI;
	case ']':
		return LCD1602_VT_IN_OSC;
	case 'P':	/* DCS */
	case 'X':	/* SOS */
	case '^':	/* PM */
	case '_':	/* APC */
		return LCD1602_VT_IN_STRING;
	default:
		return LCD1602_VT_GROUND;
	}
}

static enum lcd1602_vt_event in_sequence(struct lcd1602_vt *vt, u32 ch)
{
	bool csi = vt->state == LCD1602_VT_IN_CSI;

	if (ch < ' ')
		return LCD1602_VT_CONTROL;
	if (ch == C0_DEL)
		return LCD1602_VT_NOTHING;
	if (ch > C0_DEL) {
		/* No sequence holds this, so it is text after a stray ESC. */
		vt->state = LCD1602_VT_GROUND;
		return LCD1602_VT_PRINT;
	}
	if (ch < '0') {
		take_intermediate(vt, ch);
		return LCD1602_VT_NOTHING;
	}
	if (csi && ch < '@') {
		take_parameter(vt, ch);
		return LCD1602_VT_NOTHING;
	}

	if (vt->in_value && !vt->intermediate && ch == '\\') {
		vt->state = LCD1602_VT_GROUND;
		return LCD1602_VT_VALUE_END;
	}

	vt->in_value = false;
	vt->state = csi || vt->intermediate ? LCD1602_VT_GROUND : introduced_by(ch);
	if (vt->state != LCD1602_VT_GROUND || vt->unusable)
		return LCD1602_VT_NOTHING;
	return csi ? LCD1602_VT_CSI : LCD1602_VT_ESC;
}

/* The Linux console's ESC ] R, and its ESC ] P with seven digits, have no terminator. */
static void follow_palette(struct lcd1602_vt *vt, u32 ch)
{
	bool first = !vt->count;

	if (vt->unusable)
		return;
	vt->unusable = first ? ch != 'P' : ch > C0_DEL || !isxdigit(ch);
	if ((first && ch == 'R') || (!vt->unusable && vt->count++ == PALETTE_DIGITS))
		vt->state = LCD1602_VT_GROUND;
}

static enum lcd1602_vt_event in_osc(struct lcd1602_vt *vt, u32 ch)
{
	if (ch == C0_BEL) {
		vt->state = LCD1602_VT_GROUND;
		return vt->in_value ? LCD1602_VT_VALUE_END : LCD1602_VT_NOTHING;
	}
	if (vt->in_value)
		return LCD1602_VT_VALUE;

	follow_palette(vt, ch);
	vt->in_value = ch == '=';
	if (vt->in_value)
		return LCD1602_VT_NAME;
	if (vt->name_len < LCD1602_VT_NAME_MAX)
		vt->name[vt->name_len++] = ch && ch < C0_DEL ? ch : '?';
	return LCD1602_VT_NOTHING;
}

enum lcd1602_vt_event lcd1602_vt_feed(struct lcd1602_vt *vt, u32 ch)
{
	/* ESC also ends a string, after which ST is a sequence like any other. */
	if (ch == C0_ESC) {
		*vt = (struct lcd1602_vt){
			.state = LCD1602_VT_IN_ESC,
			.in_value = vt->state == LCD1602_VT_IN_OSC && vt->in_value,
		};
		return LCD1602_VT_NOTHING;
	}
	if (ch == C0_CAN || ch == C0_SUB) {
		vt->state = LCD1602_VT_GROUND;
		return LCD1602_VT_NOTHING;
	}

	switch (vt->state) {
	case LCD1602_VT_GROUND:
		return ch < ' ' || ch == C0_DEL ? LCD1602_VT_CONTROL : LCD1602_VT_PRINT;
	case LCD1602_VT_IN_ESC:
	case LCD1602_VT_IN_CSI:
		return in_sequence(vt, ch);
	case LCD1602_VT_IN_OSC:
		return in_osc(vt, ch);
	default:
		return LCD1602_VT_NOTHING;
	}
}
