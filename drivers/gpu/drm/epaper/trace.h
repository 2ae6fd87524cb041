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

#endif

#undef TRACE_INCLUDE_PATH
#define TRACE_INCLUDE_PATH .
#define TRACE_INCLUDE_FILE trace
#include <trace/define_trace.h>
