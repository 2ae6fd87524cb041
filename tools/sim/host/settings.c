// SPDX-License-Identifier: GPL-2.0-only
#include <math.h>
#include <string.h>

#include "settings.h"
#include "text.h"

/* The range of an LM75. */
#define COLDEST		(-55)
#define WARMEST		125
#define MAX_VCOM_MV	5000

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
	{ "miso-low", FAULT_MISO_LOW },
	{ "miso-high", FAULT_MISO_HIGH },
	{ "none", 0 },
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

unsigned int setting_take_chips(char *text)
{
	char *suffix = strstr(text, ONE_CHIP);
	u64 index;

	if (!suffix)
		return BIT(MAX_CHIPS) - 1;
	*suffix = '\0';
	return parse_whole(suffix + strlen(ONE_CHIP), MAX_CHIPS - 1, &index) ? BIT(index) : 0;
}

static bool set_fault(struct display *display, const char *value)
{
	char *name = must_have(strdup(value));
	unsigned int chips = setting_take_chips(name);
	size_t i = 0;

	while (i < ARRAY_SIZE(faults) && strcmp(name, faults[i].name))
		i++;
	free(name);
	if (!chips || i == ARRAY_SIZE(faults))
		return false;
	display_add_faults(display, chips, faults[i].bit);
	return true;
}

static bool set_for_firmware(struct chip *chip, const char *key, const char *value)
{
	char *lut = chip->glass.firmware.lut;
	u64 mv;

	if (!strcmp(key, "vcom") && parse_whole(value, MAX_VCOM_MV, &mv) && mv)
		chip->conditions.vcom_mv = mv;
	else if (!strcmp(key, "lut") && strlen(value) <= FIRMWARE_TEXT)
		memcpy(memset(lut, 0, FIRMWARE_TEXT), value, strlen(value));
	else if (!strcmp(key, "hrdy") && (!strcmp(value, "holds") || !strcmp(value, "free")))
		chip->conditions.ready_during_update = !strcmp(value, "free");
	else
		return false;
	return true;
}

static bool set_for_chip(struct chip *chip, const char *key, const char *value)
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
	return chip->type->port && set_for_firmware(chip, key, value);
}

bool setting_apply(struct display *display, const char *key, const char *value)
{
	if (!strcmp(key, "fault"))
		return set_fault(display, value);
	for (int i = 0; i < display->count; i++)
		if (!set_for_chip(display->chips[i], key, value))
			return false;
	return true;
}
