// SPDX-License-Identifier: GPL-2.0-only
/*
 * Drives a panel without the driver, as a vendor's program does: spidev-script DEVICE STEP...
 *
 *   PIN=LEVEL   set a GPIO              PIN?LEVEL   wait for one
 *   xHEX        send these bytes        @FILE       send that file
 *   mMODE       set the SPI mode        sMS         sleep
 *   .FILE       create that file, to tell how far it has come
 */

#include <err.h>
#include <fcntl.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <linux/gpio.h>
#include <linux/spi/spidev.h>

static int must(int result, const char *what)
{
	if (result < 0)
		err(EXIT_FAILURE, "%s", what);
	return result;
}

/* The header's chip is the one that has a bus's select at GPIO 8. */
static int open_header(void)
{
	for (int n = 0;; n++) {
		struct gpio_v2_line_info line = { .offset = 8 };
		char path[32];
		int chip;

		snprintf(path, sizeof(path), "/dev/gpiochip%d", n);
		chip = must(open(path, O_RDWR), path);
		if (!ioctl(chip, GPIO_V2_GET_LINEINFO_IOCTL, &line) && strstr(line.consumer, "spi"))
			return chip;
	}
}

static int line_of(uint8_t pin, uint64_t direction, int level)
{
	struct gpio_v2_line_request request = {
		.offsets = { pin }, .num_lines = 1, .consumer = "spidev-script",
		.config = { .flags = direction, .num_attrs = 1, .attrs = { {
			{ .id = GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES, .values = level }, 1 } } },
	};
	static int lines[UINT8_MAX + 1];

	if (!lines[pin]) {
		must(ioctl(open_header(), GPIO_V2_GET_LINE_IOCTL, &request), "GPIO");
		lines[pin] = request.fd;
	}
	return lines[pin];
}

static void set_pin(int pin, int level)
{
	must(ioctl(line_of(pin, GPIO_V2_LINE_FLAG_OUTPUT, level), GPIO_V2_LINE_SET_VALUES_IOCTL,
		   &(struct gpio_v2_line_values){ level, 1 }), "GPIO");
}

static void await_pin(int pin, unsigned int level)
{
	struct gpio_v2_line_values values = { .mask = 1 };

	do {
		usleep(20000);
		must(ioctl(line_of(pin, GPIO_V2_LINE_FLAG_INPUT, 0), GPIO_V2_LINE_GET_VALUES_IOCTL,
			   &values), "GPIO");
	} while (values.bits != level);
}

static void take_step(int spi, const char *step)
{
	const char *rest = step + 1;
	int len = 0, pin, level, fd;
	uint8_t bytes[4096];

	if (sscanf(step, "%d=%d", &pin, &level) == 2) {
		set_pin(pin, level);
	} else if (sscanf(step, "%d?%d", &pin, &level) == 2) {
		await_pin(pin, level);
	} else if (*step == 'x') {
		while (sscanf(rest + 2 * len, "%2hhx", bytes + len) == 1)
			len++;
		must(write(spi, bytes, len), step);
	} else if (*step == '@') {
		fd = must(open(rest, O_RDONLY), rest);
		while ((len = must(read(fd, bytes, sizeof(bytes)), rest)))
			must(write(spi, bytes, len), rest);
	} else if (*step == 'm') {
		must(ioctl(spi, SPI_IOC_WR_MODE, &(uint8_t){ atoi(rest) }), step);
	} else if (*step == 's') {
		usleep(1000 * atoi(rest));
	} else if (*step == '.') {
		must(creat(rest, 0644), rest);
	} else {
		errx(EXIT_FAILURE, "there is no step %s", step);
	}
}

int main(int argc, char **argv)
{
	int spi = must(open(argv[1], O_RDWR), argv[1]);

	for (int i = 2; i < argc; i++)
		take_step(spi, argv[i]);
	return EXIT_SUCCESS;
}
