/* SPDX-License-Identifier: GPL-2.0-only */
#undef TRACE_SYSTEM
#define TRACE_SYSTEM epaper

#if !defined(EPAPER_TRACE_H) || defined(TRACE_HEADER_MULTI_READ)
#define EPAPER_TRACE_H

#include <linux/device.h>
#include <linux/tracepoint.h>

#include <drm/drm_rect.h>

#define EPAPER_TRACE_NAME_LEN 16

TRACE_EVENT(epaper_commit,
	    TP_PROTO(const struct device *dev, const struct drm_rect *clip),
	    TP_ARGS(dev, clip),
	    TP_STRUCT__entry(__array(char, name, EPAPER_TRACE_NAME_LEN)
			     __field_struct(struct drm_rect, clip)),
	    TP_fast_assign(strscpy_pad(__entry->name, dev_name(dev), EPAPER_TRACE_NAME_LEN);
			   __entry->clip = *clip;),
	    TP_printk("%s damage=%d,%d-%d,%d", __entry->name,
		      __entry->clip.x1, __entry->clip.y1, __entry->clip.x2, __entry->clip.y2)
);

TRACE_EVENT(epaper_refresh_begin,
	    TP_PROTO(const struct device *dev, bool full, const struct drm_rect *window),
	    TP_ARGS(dev, full, window),
	    TP_STRUCT__entry(__array(char, name, EPAPER_TRACE_NAME_LEN)
			     __field(bool, full)
			     __field_struct(struct drm_rect, window)),
	    TP_fast_assign(strscpy_pad(__entry->name, dev_name(dev), EPAPER_TRACE_NAME_LEN);
			   __entry->full = full;
			   __entry->window = *window;),
	    TP_printk("%s %s window=%d,%d-%d,%d", __entry->name, __entry->full ? "full" : "partial",
		      __entry->window.x1, __entry->window.y1, __entry->window.x2,
		      __entry->window.y2)
);

TRACE_EVENT(epaper_refresh_end,
	    TP_PROTO(const struct device *dev, int err),
	    TP_ARGS(dev, err),
	    TP_STRUCT__entry(__array(char, name, EPAPER_TRACE_NAME_LEN)
			     __field(int, err)),
	    TP_fast_assign(strscpy_pad(__entry->name, dev_name(dev), EPAPER_TRACE_NAME_LEN);
			   __entry->err = err;),
	    TP_printk("%s err=%d", __entry->name, __entry->err)
);

/* Of the @len bytes sent, @shown are traced: none of a picture. */
TRACE_EVENT(epaper_command,
	    TP_PROTO(const struct device *dev, u8 command, const u8 *data, size_t len,
		     size_t shown),
	    TP_ARGS(dev, command, data, len, shown),
	    TP_STRUCT__entry(__array(char, name, EPAPER_TRACE_NAME_LEN)
			     __field(u8, command)
			     __field(unsigned int, len)
			     __dynamic_array(u8, data, shown)),
	    TP_fast_assign(strscpy_pad(__entry->name, dev_name(dev), EPAPER_TRACE_NAME_LEN);
			   __entry->command = command;
			   __entry->len = len;
			   memcpy(__get_dynamic_array(data), data, shown);),
	    TP_printk("%s %02x len=%u data=%s", __entry->name, __entry->command, __entry->len,
		      __print_hex_str(__get_dynamic_array(data), __get_dynamic_array_len(data)))
);

TRACE_EVENT(epaper_reset,
	    TP_PROTO(const struct device *dev, u32 us),
	    TP_ARGS(dev, us),
	    TP_STRUCT__entry(__array(char, name, EPAPER_TRACE_NAME_LEN)
			     __field(u32, us)),
	    TP_fast_assign(strscpy_pad(__entry->name, dev_name(dev), EPAPER_TRACE_NAME_LEN);
			   __entry->us = us;),
	    TP_printk("%s us=%u", __entry->name, __entry->us)
);

/* @answer is an &enum epaper_answer, and @us the time since the command. */
TRACE_EVENT(epaper_wait,
	    TP_PROTO(const struct device *dev, u8 command, u8 answer, s64 us),
	    TP_ARGS(dev, command, answer, us),
	    TP_STRUCT__entry(__array(char, name, EPAPER_TRACE_NAME_LEN)
			     __field(u8, command)
			     __field(u8, answer)
			     __field(s64, us)),
	    TP_fast_assign(strscpy_pad(__entry->name, dev_name(dev), EPAPER_TRACE_NAME_LEN);
			   __entry->command = command;
			   __entry->answer = answer;
			   __entry->us = us;),
	    TP_printk("%s after=%02x answer=%s us=%lld", __entry->name, __entry->command,
		      __print_symbolic(__entry->answer, { 0, "answered" }, { 1, "silent" },
				       { 2, "unheard" }),
		      __entry->us)
);

#endif

#undef TRACE_INCLUDE_PATH
#define TRACE_INCLUDE_PATH .
#define TRACE_INCLUDE_FILE trace
#include <trace/define_trace.h>
