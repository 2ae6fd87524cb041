/* SPDX-License-Identifier: GPL-2.0-only */
/* The kernel's log and its printf(). */
#ifndef HOSTED_TEXT_H
#define HOSTED_TEXT_H

#define KERN_ERR	"3"
#define KERN_WARNING	"4"
#define KERN_INFO	"6"

struct device;

struct va_format {
	const char *fmt;
	va_list *va;
};

/* These know %pe, %pV and %*phN. */
int kernel_vsnprintf(char *text, size_t size, const char *format, va_list args);
int kernel_snprintf(char *text, size_t size, const char *format, ...);
int scnprintf(char *text, size_t size, const char *format, ...);
#define vsnprintf	kernel_vsnprintf
#define snprintf	kernel_snprintf

void log_open(const char *folder);
void dev_printk(const char *level, const struct device *dev, const char *format, ...);
int dev_err_probe(const struct device *dev, int err, const char *format, ...);
#define dev_err(...)	dev_printk("3", __VA_ARGS__)
#define dev_warn(...)	dev_printk("4", __VA_ARGS__)
#define dev_info(...)	dev_printk("6", __VA_ARGS__)

#endif
