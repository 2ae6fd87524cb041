// SPDX-License-Identifier: GPL-2.0-only
/* printf() with the kernel's extensions, and a log like dmesg. */

#include <err.h>

#define EXIT_REFUSED	2

static FILE *log_file;

static void print(FILE *stream, const char *format, va_list *args);

/* Prints what follows a %p, and returns the rest of the format. */
static const char *print_pointer(FILE *stream, const char *kind, int width, void *pointer)
{
	const struct va_format *inner = pointer;
	va_list args;

	if (strstarts(kind, "e")) {
		fprintf(stream, "-%s", strerrorname_np(-PTR_ERR(pointer)));
		return kind + 1;
	}
	if (strstarts(kind, "V")) {
		va_copy(args, *inner->va);
		print(stream, inner->fmt, &args);
		va_end(args);
		return kind + 1;
	}
	if (!strstarts(kind, "hN"))
		refuse("no stand-in for %%p%s", kind);
	for (int i = 0; i < width; i++)
		fprintf(stream, "%02x", ((u8 *)pointer)[i]);
	return kind + 2;
}

/* Prints the conversion that @format starts with, and returns the rest. */
static const char *print_one(FILE *stream, const char *format, va_list *args)
{
	size_t length = 1 + strspn(format + 1, "0123456789+-#. *hlz");
	char conversion = format[length], spec[32], *end = spec;
	int width = 0;

	for (size_t i = 0; i <= length; i++) {
		if (format[i] == '*') {
			width = va_arg(*args, int);
			end += sprintf(end, "%d", width);
		} else {
			*end++ = format[i];
		}
	}
	*end = '\0';

	if (conversion == 'p')
		return print_pointer(stream, format + length + 1, width, va_arg(*args, void *));
	if (conversion == '%')
		fputc('%', stream);
	else if (conversion == 's')
		fprintf(stream, spec, va_arg(*args, char *));
	else if (strstr(spec, "ll"))
		fprintf(stream, spec, va_arg(*args, long long));
	else if (strpbrk(spec, "lz"))
		fprintf(stream, spec, va_arg(*args, long));
	else
		fprintf(stream, spec, va_arg(*args, int));
	return format + length + 1;
}

static void print(FILE *stream, const char *format, va_list *args)
{
	while (*format) {
		if (*format == '%')
			format = print_one(stream, format, args);
		else
			fputc(*format++, stream);
	}
}

int kernel_vsnprintf(char *text, size_t size, const char *format, va_list args)
{
	size_t length;
	char *whole;
	FILE *stream = open_memstream(&whole, &length);
	va_list own;

	va_copy(own, args);
	print(stream, format, &own);
	va_end(own);
	fclose(stream);
	strscpy(text, whole, size);
	free(whole);
	return length;
}

int kernel_snprintf(char *text, size_t size, const char *format, ...)
{
	va_list args;
	int length;

	va_start(args, format);
	length = vsnprintf(text, size, format, args);
	va_end(args);
	return length;
}

int scnprintf(char *text, size_t size, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vsnprintf(text, size, format, args);
	va_end(args);
	return size ? strlen(text) : 0;
}

void log_open(const char *folder)
{
	char *path;

	if (asprintf(&path, "%s/dmesg.txt", folder) < 0)
		err(EXIT_REFUSED, "%s", folder);
	log_file = fopen(path, "w");
	if (!log_file)
		err(EXIT_REFUSED, "%s", path);
	setlinebuf(log_file);
	free(path);
}

void dev_printk(const char *level, const struct device *dev, const char *format, ...)
{
	va_list args;

	fprintf(log_file, "[%12.6f] %s %s: ", (double)ktime_get() / NSEC_PER_SEC,
		dev->driver ? dev->driver->name : "spi", dev_name(dev));
	va_start(args, format);
	print(log_file, format, &args);
	va_end(args);
}

int dev_err_probe(const struct device *dev, int err, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	dev_err(dev, "error %pe: %pV", ERR_PTR(err), &(struct va_format){ format, &args });
	va_end(args);
	return err;
}

void refuse(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	verrx(EXIT_REFUSED, format, args);
}
