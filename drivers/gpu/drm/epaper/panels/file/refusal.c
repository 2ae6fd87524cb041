// SPDX-License-Identifier: GPL-2.0-only

#include <linux/errno.h>
#include <linux/stdarg.h>

#include "panels/file/refusal.h"

int epaper_refuse(struct epaper_refusal *refusal, const void *at, const char *format, ...)
{
	va_list args;

	refusal->at = at;
	va_start(args, format);
	vsnprintf(refusal->text, sizeof(refusal->text), format, args);
	va_end(args);
	return -EINVAL;
}
