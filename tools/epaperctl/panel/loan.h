/* SPDX-License-Identifier: GPL-2.0-only */
/* The record of the panels that `epaper-run --direct` has lent to a program. */
#ifndef PANEL_LOAN_H
#define PANEL_LOAN_H

#include <stdbool.h>
#include <stdint.h>

#define LOAN_MENDED_BY	"sudo epaper-run --direct true"

/**
 * struct loan - what it takes to get a panel back, even after the lender has been killed
 * @next: in the order of bus and chip select
 * @device: its SPI device
 * @model: the panel's name
 * @node: its folder in the device tree
 * @host: the folder of its SPI controller in sysfs
 * @host_driver: the folder of that controller's driver
 * @bytes_sent: the SPI core's count for the device at @sent_ms, or else when the driver let go
 * @settings: KEY=VALUE, and then NULL; none if the driver did not run the panel
 * @sent_ms: when the program last sent anything, or 0; this and the rest are not in the file
 * @may_refresh: whether that can have started a refresh
 * @is_quiet: whether the last look at the count found nothing new
 */
struct loan {
	struct loan *next;
	const char *device, *model, *node, *host, *host_driver;
	unsigned long long bytes_sent;
	char **settings;
	int64_t sent_ms;
	bool may_refresh, is_quiet;
};

struct loan *loans_read(void);
struct loan *loan_of(const char *device);
void loan_write(const struct loan *loan);
void loan_forget(const struct loan *loan);

void loans_lock(const char *program);
const char *loans_borrower(void);
void exit_if_lent(const char *wanted, const char *first);

#endif
