// SPDX-License-Identifier: GPL-2.0-only
/* Asks the kernel who has a GPIO. */

#include <fcntl.h>
#include <glob.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <linux/gpio.h>

#include "lib/text.h"
#include "tree.h"

int gpio_open_chip(uint32_t phandle)
{
	uint32_t candidate;
	glob_t chips;

	if (glob("/sys/bus/gpio/devices/gpiochip*", 0, NULL, &chips))
		return -1;
	for (char **chip = chips.gl_pathv; *chip; chip++)
		if (tree_cells(*chip, "of_node/phandle", &candidate, 1) == 1 &&
		    candidate == phandle)
			return open(format("/dev/%s", basename(*chip)), O_RDONLY | O_CLOEXEC);
	return -1;
}

/* Returns NULL if the line is free, or if we may not ask. */
const char *gpio_holder(struct tree_gpio gpio)
{
	int chip = gpio_open_chip(gpio.phandle);
	struct gpio_v2_line_info line = {};
	bool taken;

	if (chip < 0)
		return NULL;
	line.offset = gpio.pin;
	taken = !ioctl(chip, GPIO_V2_GET_LINEINFO_IOCTL, &line) &&
		line.flags & GPIO_V2_LINE_FLAG_USED;
	close(chip);
	if (!taken)
		return NULL;
	return line.consumer[0] ? format("%s", line.consumer) : "the kernel";
}
