// SPDX-License-Identifier: GPL-2.0-only
#include <math.h>
#include <string.h>

#include "settings.h"
#include "text.h"

/* The range of an LM75. */
#define COLDEST		(-55)
#define WARMEST		125

static const char *const bank_names[] = {
	[BANKS_SWAP] = "swap",
	[BANKS_COPY] = "copy",
	[BANKS_KEEP] = "keep",
};

static const struct {
	const char *name;
	unsigned int bit;
} faults[] = {
	{ "busy-stuck", FAULT_BUSY_STUCK },
	{ "busy-absent", FAULT_BUSY_ABSENT },
	{ "busy-late", FAULT_BUSY_LATE },
	{ "busy-holds", FAULT_BUSY_HOLDS },
	{ "spi-error", FAULT_SPI_ERROR },
	{ "spi-timeout", FAULT_SPI_ERROR },
	{ "power-loss", FAULT_POWER_LOSS },
	{ "cold", FAULT_COLD },
	{ "low-supply", FAULT_LOW_SUPPLY },
	{ "broken-glass", FAULT_BROKEN_GLASS },
};

static bool set_temperature(int *temperature, const char *value)
{
	double degrees;

	if (!parse_real(value, COLDEST, WARMEST, &degrees))
		return false;
	*temperature = floor(degrees * DEGREE);
	return true;
}

static bool set_banks(struct chip *chip, const char *value)
{
	for (size_t i = BANKS_SWAP; i < ARRAY_SIZE(bank_names); i++) {
		if (!strcmp(value, bank_names[i])) {
			chip->conditions.banks = i;
			return true;
		}
	}
	return false;
}

static bool set_fault(struct chip *chip, const char *value)
{
	if (!strcmp(value, "none")) {
		chip_set_faults(chip, 0);
		return true;
	}
	for (size_t i = 0; i < ARRAY_SIZE(faults); i++) {
		if (!strcmp(value, faults[i].name)) {
			chip_set_faults(chip, chip->faults | faults[i].bit);
			return true;
		}
	}
	return false;
}

bool setting_apply(struct chip *chip, const char *key, const char *value)
{
	if (!strcmp(key, "temperature"))
		return set_temperature(&chip->conditions.temperature, value);
	if (!strcmp(key, "lm75"))
		return set_temperature(&chip->conditions.lm75, value);
	if (!strcmp(key, "banks"))
		return set_banks(chip, value);
	if (!strcmp(key, "needs-deselect"))
		return parse_flag(value, &chip->glass.needs_deselect);
	if (!strcmp(key, "busy-needs-poll"))
		return chip_can_be_polled(chip) && parse_flag(value, &chip->glass.busy_needs_poll);
	if (!strcmp(key, "fault"))
		return set_fault(chip, value);
	return false;
}
