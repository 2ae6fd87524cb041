// SPDX-License-Identifier: GPL-2.0-only
/* What an UltraChip controller can measure and tell. */
#include "ultrachip.h"

/* How long UC_MEASURE is assumed to keep the chip busy; no datasheet times it. */
#define MEASUREMENT_TIME	(5 * NSEC_PER_MSEC)

/* UC_STATUS */
#define STATUS_WINDOWED		BIT(6)
#define STATUS_I2C_ERROR	BIT(5)
#define STATUS_I2C_IDLE		BIT(4)
#define STATUS_DATA		BIT(3)
#define STATUS_POWER_ON		BIT(2)
#define STATUS_POWER_OFF	BIT(1)
#define STATUS_IDLE		BIT(0)

#define DATA_STOP_COMPLETE	BIT(7)
#define SUPPLY_NORMAL		BIT(0)

/* Rounds down to a multiple of @step, which is a power of two. */
static int quantise(int temperature, int step)
{
	return temperature & -step;
}

static int ask_lm75(struct chip *chip)
{
	ultrachip(chip)->sensor_failed = chip->conditions.lm75 == NO_TEMPERATURE;
	if (ultrachip(chip)->sensor_failed)
		return NO_TEMPERATURE;
	return quantise(chip->conditions.lm75, DEGREE / 8);
}

/* The selected sensor's value, at its resolution; NO_TEMPERATURE if it is not fitted. */
int ultrachip_sense(struct chip *chip)
{
	u8 sensor = chip->reg[UC_SENSOR][0];
	int offset = (s8)(field(sensor, SENSOR_OFFSET) << 4) >> 4;

	if (sensor & SENSOR_EXTERNAL)
		return ask_lm75(chip);

	ultrachip(chip)->sensor_failed = false;
	/* The chip without an offset counts half degrees in its eight bits. */
	if (!ultrachip_variant(chip)->has_sensor_offset)
		return quantise(MIN(MAX(chip->conditions.temperature, -64 * DEGREE),
				    64 * DEGREE - 1), DEGREE / 2);
	return quantise(chip->conditions.temperature, DEGREE) + offset * DEGREE;
}

/* What picks the stored waveform: the host's value, or that sensed at power-on. */
int ultrachip_temperature(const struct chip *chip, u8 forcing_opcode)
{
	if (chip->reg[UC_CASCADE][0] & CASCADE_FORCED)
		return (s8)chip->reg[forcing_opcode][0] * DEGREE;
	return ultrachip(chip->master ?: chip)->temperature;
}

/* Signed whole degrees, then the fraction in the top bits, as an LM75 has it. */
static u8 temperature_byte(int temperature, unsigned int index)
{
	unsigned int value = temperature;

	if (temperature == NO_TEMPERATURE)
		return BUS_FLOATING;
	return index ? value << 4 : value >> 4;
}

void ultrachip_start_measurement(struct chip *chip)
{
	if (!chip->busy.running)
		chip_start(chip, MEASUREMENT_TIME, NULL);
}

void ultrachip_measure(struct chip *chip)
{
	int temperature = ultrachip_sense(chip);

	for (unsigned int i = 0; i < sizeof(ultrachip(chip)->measurement); i++)
		ultrachip(chip)->measurement[i] = temperature_byte(temperature, i);
	ultrachip_start_measurement(chip);
}

u8 ultrachip_read_measurement(struct chip *chip, unsigned int index)
{
	return ultrachip(chip)->measurement[index];
}

u8 ultrachip_read_lm75(struct chip *chip, unsigned int index)
{
	return temperature_byte(ask_lm75(chip), index);
}

u8 ultrachip_read_supply(struct chip *chip, unsigned int index)
{
	return chip->faults & FAULT_LOW_SUPPLY ? 0 : SUPPLY_NORMAL;
}

u8 ultrachip_read_status(struct chip *chip, unsigned int index)
{
	return (ultrachip(chip)->windowed ? STATUS_WINDOWED : 0) |
	       (ultrachip(chip)->sensor_failed ? STATUS_I2C_ERROR : 0) | STATUS_I2C_IDLE |
	       (ultrachip_frame_received(chip) ? STATUS_DATA : 0) |
	       (chip->high_voltage ? STATUS_POWER_ON : STATUS_POWER_OFF) |
	       (chip->busy.running ? 0 : STATUS_IDLE);
}

u8 ultrachip_read_data_flag(struct chip *chip, unsigned int index)
{
	return ultrachip_frame_received(chip) ? DATA_STOP_COMPLETE : 0;
}

/* These two answer where a datasheet gives a default and nothing else. */
u8 ultrachip_read_zero(struct chip *chip, unsigned int index)
{
	return 0x00;
}

u8 ultrachip_read_erased(struct chip *chip, unsigned int index)
{
	return 0xff;
}
