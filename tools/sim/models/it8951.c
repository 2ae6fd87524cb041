// SPDX-License-Identifier: GPL-2.0-only
/* The IT8951's commands and registers. */
#include "it8951.h"

#define REG_PACKED_WRITES	0x0004
#define REG_DRIVE_STRENGTH	0x0038
#define REG_LOAD_ADDRESS_LOW	0x0208
#define REG_LOAD_ADDRESS_HIGH	0x020a
#define REG_UPDATE_LOW		0x1138
#define REG_UPDATE_HIGH		0x113a
#define REG_RUNNING_UPDATES	0x1224
#define REG_ONE_BIT_GREYS	0x1250

/* The first parameter of IT_VCOM and IT_TEMPERATURE */
#define SELECTOR_GET		0
#define SELECTOR_SET		1

/* As a 6 inch board read before it was set. */
#define FIRMWARE_VCOM_MV	2600
/* GregDMeyer's guess. */
#define HIGHEST_VCOM_MV		5000

enum info_word {
	INFO_WIDTH,
	INFO_HEIGHT,
	INFO_BUFFER_LOW,
	INFO_BUFFER_HIGH,
	INFO_VERSION,
	INFO_LUT = INFO_VERSION + FIRMWARE_TEXT / 2,
};

static void wake(struct chip *chip)
{
	it8951_of(chip)->resting = false;
	chip->asleep = false;
	it8951_hold_ready(chip, chip->glass.firmware.run_ms * NSEC_PER_MSEC, NULL);
}

/* Assumed: sleep takes as long as standby, and both let running updates end. */
static void rest(struct chip *chip)
{
	it8951_of(chip)->resting = true;
	it8951_of(chip)->supplies_held = false;
	it8951_follow_updates(chip);
	it8951_hold_ready(chip, chip->glass.firmware.standby_ms * NSEC_PER_MSEC, NULL);
}

/* NULL for a register that no known driver writes. */
static u16 *plain_register(struct it8951 *state, u16 address)
{
	switch (address) {
	case REG_PACKED_WRITES:
		return &state->packed_writes;
	case REG_DRIVE_STRENGTH:
		return &state->drive_strength;
	case REG_UPDATE_LOW:
		return &state->update_settings[0];
	case REG_UPDATE_HIGH:
		return &state->update_settings[1];
	case REG_ONE_BIT_GREYS:
		return &state->one_bit_greys;
	default:
		return NULL;
	}
}

static void set_half(u32 *value, bool high, u16 word)
{
	*value = high ? (*value & 0xffff) | (u32)word << 16 : (*value & ~0xffff) | word;
}

static void write_register(struct chip *chip)
{
	struct it8951 *state = it8951_of(chip);
	u16 address = state->params[0], value = state->params[1];
	u16 *plain = plain_register(state, address);

	if (address == REG_LOAD_ADDRESS_LOW || address == REG_LOAD_ADDRESS_HIGH) {
		set_half(&state->load_address, address == REG_LOAD_ADDRESS_HIGH, value);
		return;
	}
	if (!plain) {
		it8951_forbid(chip, "write to an unknown register, which might reach the flash");
		return;
	}
	if ((address == REG_UPDATE_HIGH || address == REG_ONE_BIT_GREYS) && value != *plain &&
	    it8951_one_bit_update_runs(chip))
		chip_rule(chip, "register %04x changed during a 1-bit update", address);
	*plain = value;
}

static void answer_one_word(struct chip *chip)
{
	it8951_of(chip)->answers = 1;
}

static u16 read_register(struct chip *chip, unsigned int index)
{
	struct it8951 *state = it8951_of(chip);
	const u16 *plain = plain_register(state, state->params[0]);

	switch (state->params[0]) {
	case REG_RUNNING_UPDATES:
		return it8951_poll_updates(chip);
	case REG_LOAD_ADDRESS_LOW:
		return state->load_address;
	case REG_LOAD_ADDRESS_HIGH:
		return state->load_address >> 16;
	default:
		return plain ? *plain : 0;
	}
}

static void recorded_register(struct chip *chip, unsigned int index, u16 word)
{
	if (it8951_of(chip)->params[0] == REG_RUNNING_UPDATES && !word)
		it8951_end_updates(chip);
}

/* Assumed: the count is of words. */
static void prepare_read(struct chip *chip)
{
	struct it8951 *state = it8951_of(chip);

	state->read_address = it8951_long_param(chip, 0);
	state->read_words = it8951_long_param(chip, 2);
	if (state->read_address + 2ULL * state->read_words > IT_MEMORY_BYTES) {
		chip_rule(chip, "address outside the memory");
		state->read_words = 0;
	}
}

static void start_read(struct chip *chip)
{
	it8951_of(chip)->answers = it8951_of(chip)->read_words;
}

static u16 read_memory(struct chip *chip, unsigned int index)
{
	const u8 *bytes = chip->bank[IT_BANK_BYTES] + it8951_of(chip)->read_address + 2 * index;

	return bytes[0] | bytes[1] << 8;
}

static void switch_supplies(struct chip *chip)
{
	it8951_of(chip)->supplies_held = it8951_of(chip)->params[0];
	it8951_follow_updates(chip);
}

static void get_or_set_vcom(struct chip *chip)
{
	struct it8951 *state = it8951_of(chip);

	if (state->params[0] == SELECTOR_GET) {
		state->answers = 1;
	} else if (state->params[0] != SELECTOR_SET) {
		it8951_forbid(chip, "forbidden VCOM selector, which might write the flash");
	} else if (state->params[1] > HIGHEST_VCOM_MV) {
		chip_rule(chip, "VCOM of %u mV is out of range", state->params[1]);
	} else {
		state->vcom_mv = state->params[1];
		it8951_hold_ready(chip, chip->glass.firmware.vcom_ms * NSEC_PER_MSEC, NULL);
	}
}

static u16 read_vcom(struct chip *chip, unsigned int index)
{
	return it8951_of(chip)->vcom_mv;
}

static void get_or_set_temperature(struct chip *chip)
{
	struct it8951 *state = it8951_of(chip);

	if (state->params[0] == SELECTOR_GET)
		state->answers = 2;
	else if (state->params[0] == SELECTOR_SET)
		state->forced_temperature = (s16)state->params[1] * DEGREE;
	else
		it8951_forbid(chip, "unknown temperature selector");
}

/* A guess: the second word is the forced temperature, or zero. */
static u16 read_temperature(struct chip *chip, unsigned int index)
{
	int temperature = index ? it8951_of(chip)->forced_temperature :
				  chip->conditions.temperature;

	return temperature == NO_TEMPERATURE ? 0 : temperature / DEGREE;
}

static void answer_info(struct chip *chip)
{
	it8951_of(chip)->answers = IT_INFO_WORDS;
}

static char *info_letters(struct chip *chip, unsigned int index)
{
	struct firmware *firmware = &chip->glass.firmware;

	return index < INFO_LUT ? firmware->version + 2 * (index - INFO_VERSION) :
				  firmware->lut + 2 * (index - INFO_LUT);
}

static u16 read_info(struct chip *chip, unsigned int index)
{
	switch (index) {
	case INFO_WIDTH:
		return chip->glass.width;
	case INFO_HEIGHT:
		return chip->glass.height;
	case INFO_BUFFER_LOW:
		return chip->glass.firmware.image_buffer;
	case INFO_BUFFER_HIGH:
		return chip->glass.firmware.image_buffer >> 16;
	default:
		return (u8)info_letters(chip, index)[0] | (u8)info_letters(chip, index)[1] << 8;
	}
}

/* The recorded host went by the address and the waveforms that it was told. */
static void recorded_info(struct chip *chip, unsigned int index, u16 word)
{
	if (index == INFO_BUFFER_LOW || index == INFO_BUFFER_HIGH) {
		set_half(&chip->glass.firmware.image_buffer, index == INFO_BUFFER_HIGH, word);
		it8951_of(chip)->load_address = chip->glass.firmware.image_buffer;
	} else if (index >= INFO_VERSION) {
		info_letters(chip, index)[0] = word;
		info_letters(chip, index)[1] = word >> 8;
	}
}

/* As GxEPD2 measured them. */
#define UPDATE_PAUSES	.command_ms = 6, .param_ms = 2

static const struct it8951_command commands[] = {
	{ .opcode = IT_RUN, .run = wake },
	{ .opcode = IT_STANDBY, .run = rest },
	{ .opcode = IT_SLEEP, .run = rest },
	{ .opcode = IT_READ_REGISTER, .params = 1, .run = answer_one_word, .read = read_register,
	  .recorded = recorded_register },
	{ .opcode = IT_WRITE_REGISTER, .params = 2, .run = write_register },
	{ .opcode = IT_PREPARE_READ, .params = 4, .run = prepare_read },
	{ .opcode = IT_READ_MEMORY, .run = start_read, .read = read_memory },
	{ .opcode = IT_WRITE_MEMORY, .forbidden = true },
	{ .opcode = IT_END_MEMORY },
	{ .opcode = IT_LOAD_IMAGE, .params = 1, .run = it8951_begin_load,
	  .write = it8951_load_word },
	{ .opcode = IT_LOAD_AREA, .params = 5, .run = it8951_begin_load,
	  .write = it8951_load_word },
	{ .opcode = IT_END_LOAD, .run = it8951_end_load },
	{ .opcode = IT_UPDATE, .params = 5, UPDATE_PAUSES, .run = it8951_update },
	{ .opcode = IT_UPDATE_FROM, .params = 7, UPDATE_PAUSES, .run = it8951_update },
	{ .opcode = IT_SUPPLIES, .params = 1, .run = switch_supplies },
	{ .opcode = IT_VCOM, .params = 1, .gets_or_sets = true, .run = get_or_set_vcom,
	  .read = read_vcom },
	{ .opcode = IT_TEMPERATURE, .params = 1, .gets_or_sets = true,
	  .run = get_or_set_temperature, .read = read_temperature },
	{ .opcode = IT_DEVICE_INFO, .run = answer_info, .read = read_info,
	  .recorded = recorded_info },
};

const struct it8951_command *it8951_find(u16 opcode)
{
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (commands[i].opcode == opcode)
			return &commands[i];
	return NULL;
}

/* Assumed: a reset loses the memory. GxEPD2 never says where its loads go. */
static void reset(struct chip *chip)
{
	struct it8951 *state = it8951_of(chip);

	refresh_abort(chip);
	refresh_prepare(chip);
	state->vcom_mv = FIRMWARE_VCOM_MV;
	state->forced_temperature = NO_TEMPERATURE;
	state->load_address = chip->glass.firmware.image_buffer;
}

const struct controller it8951 = {
	.name = "it8951", .port = &it8951_port, .state_size = sizeof(struct it8951),
	.reset = reset, .sources = IT_MEMORY_ROW, .gates = IT_MEMORY_ROWS,
	.max_write_hz = 24000000, .max_read_hz = 24000000, .boot_ms = 1900,
};
