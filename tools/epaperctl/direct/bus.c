// SPDX-License-Identifier: GPL-2.0-only
/* The SPI devices, their drivers and their controller, through sysfs and spidev. */

#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <linux/spi/spidev.h>

#include "base/system.h"
#include "direct/direct.h"
#include "doctor/doctor.h"
#include "lib/text.h"
#include "panel/panel.h"

#define DEEP_SLEEP_BYTES	2
/* Under cron, PATH lacks these. */
#define WITH_SBIN		"PATH=$PATH:/usr/sbin:/sbin "

const char *device_folder(const char *device)
{
	return format(SPI_DEVICES "/%s", device);
}

/* Returns "" if it has none. */
const char *device_driver(const char *device)
{
	return link_name(device_folder(device), "driver") ?: "";
}

unsigned long long device_bytes_sent(const char *device)
{
	char path[PATH_MAX], count[VALUE_SIZE];

	snprintf(path, sizeof(path), SPI_DEVICES "/%s/statistics/bytes", device);
	read_line(path, count);
	return strtoull(count, NULL, 10);
}

/*
 * A Solomon controller's refresh starts straight after its other commands. Two bytes that come
 * alone, after a pause, are the deep sleep of a program that has waited for that refresh.
 */
void note_traffic(struct loan *loans)
{
	for (struct loan *loan = loans; loan; loan = loan->next) {
		unsigned long long count = device_bytes_sent(loan->device);
		bool was_quiet = loan->is_quiet;

		loan->is_quiet = count <= loan->bytes_sent;
		if (loan->is_quiet)
			continue;
		loan->may_refresh = !was_quiet || count != loan->bytes_sent + DEEP_SLEEP_BYTES;
		loan->bytes_sent = count;
		loan->sent_ms = now_ms();
	}
}

static const char *spidev_node(const char *device)
{
	return format("/dev/spidev%s", device + strlen("spi"));
}

/* The mode and the word size belong to the device, and so pass from one driver to the next. */
void device_set_mode(const char *device, uint32_t mode)
{
	int fd = open(spidev_node(device), O_RDWR | O_CLOEXEC);

	if (fd < 0)
		return;
	ioctl(fd, SPI_IOC_WR_MODE32, &mode);
	ioctl(fd, SPI_IOC_WR_BITS_PER_WORD, &(uint8_t){ 8 });
	close(fd);
}

/* Whether anything would be lost if the device were made anew. */
static bool is_in_use(const char *device)
{
	char override[VALUE_SIZE];

	read_line(format("%s/driver_override", device_folder(device)), override);
	return !matches(device_driver(device), "(spidev)?") || *override ||
	       *holders_of(spidev_node(device));
}

/*
 * The bcm2835 library and RPi.GPIO leave the bus's pins as inputs, behind the kernel's back. Only
 * the controller's probe gives them their function again, but that makes all its devices anew.
 */
void restart_bus(const struct loan *loan)
{
	glob_t devices = {};

	glob(format("%s/spi_master/*/spi*.*", loan->host), 0, NULL, &devices);
	for (size_t i = 0; i < devices.gl_pathc; i++)
		if (is_in_use(basename(devices.gl_pathv[i])))
			return;
	write_line(format("%s/unbind", loan->host_driver), basename(loan->host));
	write_line(format("%s/bind", loan->host_driver), basename(loan->host));
}

bool load_spidev(void)
{
	return !access(SPIDEV_DRIVER, F_OK) || !system(WITH_SBIN "modprobe spidev");
}

/* udev gives new nodes their group, and a panel its saved settings. A system may have no udev. */
bool await_udev(void)
{
	return !system(WITH_SBIN "udevadm settle 2>/dev/null");
}
