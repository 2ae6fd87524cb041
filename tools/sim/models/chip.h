/* SPDX-License-Identifier: GPL-2.0-only */
/* A controller on its glass, as the pins see it. Times are in nanoseconds. */
#ifndef SIM_CHIP_H
#define SIM_CHIP_H

#include <limits.h>

#include "glass.h"

#define CHIP_NEVER	(~0ULL)
#define NO_TEMPERATURE	INT_MIN
#define OPCODES		256
/* The longest setting is the SSD1683's waveform. */
#define REGISTER_BYTES	227
#define COMMAND_LISTS	6

/* What becomes of the old and the new bank after a refresh that compares them. */
enum banks {
	BANKS_LIKELIEST,
	BANKS_SWAP,
	BANKS_COPY,
	BANKS_KEEP,
};

#define FAULT_BUSY_STUCK	BIT(0)
#define FAULT_SPI_ERROR		BIT(1)
#define FAULT_LOW_SUPPLY	BIT(2)
#define FAULT_BROKEN_GLASS	BIT(3)
#define FAULT_BUSY_ABSENT	BIT(4)
#define FAULT_BUSY_LATE		BIT(5)
#define FAULT_POWER_LOSS	BIT(6)
#define FAULT_COLD		BIT(7)
#define FAULT_BUSY_HOLDS	BIT(8)
#define FAULT_MISO_LOW		BIT(9)
#define FAULT_MISO_HIGH		BIT(10)

/* The world around the chip. The host may change it at any time. */
struct conditions {
	int temperature;
	/* NO_TEMPERATURE when none is fitted. */
	int lm75;
	enum banks banks;
	double busy_scale;
	/* Operations end only through chip_finish(), because a trace says when. */
	bool paced;
	/* What is printed on an IT8951 panel's cable; 0 if any will do. */
	unsigned int vcom_mv;
	/* An IT8951's HRDY does not wait for an update to end. */
	bool ready_during_update;
};

enum waveform_kind {
	WAVEFORM_FULL,
	WAVEFORM_FAST,
	WAVEFORM_GREY,
	WAVEFORM_PARTIAL,
	/* E Ink's, for sixteen greys. */
	WAVEFORM_INIT,
	WAVEFORM_DU,
	WAVEFORM_GC16,
	WAVEFORM_GL16,
	WAVEFORM_GLR16,
	WAVEFORM_GLD16,
	WAVEFORM_A2,
	WAVEFORM_DU4,
};

struct update_report {
	/* As the viewer sees it. */
	int x, y, width, height;
	/* Bits for each pixel in the last load; 0 if there was none. */
	int depth;
	unsigned int vcom_mv;
};

struct refresh_report {
	enum waveform_kind waveform;
	/* The waveform is the glass's own, not the host's. */
	bool stored;
	bool full;
	bool windowed;
	u64 duration;
	u64 unscaled_duration;
	const char *border;
	int temperature;
	/* Only from an IT8951. */
	const struct update_report *update;
};

enum chip_event_type {
	EVENT_SELECT,
	EVENT_COMMAND,
	EVENT_DATA,
	EVENT_READ,
	EVENT_RESET_LINE,
	EVENT_POWER,
	EVENT_BUSY,
	EVENT_HIGH_VOLTAGE,
	EVENT_SLEEP,
	EVENT_REFRESH,
	EVENT_UPDATE_END,
	EVENT_FAILED_TRANSFER,
	EVENT_RULE,
};

struct chip;

struct chip_event {
	enum chip_event_type type;
	/* The byte, or the new level or state. */
	unsigned int value;
	const char *rule;
	const struct refresh_report *refresh;
	/* Where it comes from; NULL for the bus and for the glass as a whole. */
	const struct chip *chip;
	/* The chips that it concerns, one bit each; 0 for all. */
	unsigned int chips;
};

struct command;

/* For a chip that has frames instead of command tables, and updates that outlast BUSY. */
struct port {
	void (*select)(struct chip *chip, bool active);
	/* Takes a byte from the host and returns the one that goes the other way. */
	u8 (*exchange)(struct chip *chip, u8 byte);
	/* Tells it what a recording has in place of the byte that it last returned. */
	void (*recorded)(struct chip *chip, u8 byte);
	void (*transfer_lost)(struct chip *chip);
	/* When its next update ends, or CHIP_NEVER; end_due() is called then. */
	u64 (*next_end)(const struct chip *chip);
	void (*end_due)(struct chip *chip);
	/* For a replay: the update with the number of an EVENT_UPDATE_END, or all of them. */
	void (*end_update)(struct chip *chip, unsigned int number);
	void (*end_updates)(struct chip *chip);
};

struct controller {
	const char *name;
	/* Another chip with the same registers. Optional. */
	const char *alias;
	/* Searched in this order; each list ends with an entry that has no name. */
	const struct command *commands[COMMAND_LISTS];
	/* Takes the place of the commands. Optional. */
	const struct port *port;
	/* The family's facts about this member, and the room for its state. */
	const void *variant;
	size_t state_size;
	/* Sets the state that is not zero after a reset. Optional. */
	void (*reset)(struct chip *chip);
	/* For a chip whose reset line spares some registers while it is awake. Optional. */
	void (*warm_reset)(struct chip *chip);
	int sources;
	int gates;
	u32 max_write_hz;
	/* 0 if the chip cannot be read. */
	u32 max_read_hz;
	/* A reset pulse shorter than this leaves the chip ready at once. */
	u64 quick_reset_ns;
	/* BUSY after a reset or a power-up; 0 for the usual moment. */
	unsigned int boot_ms;
	unsigned int power_on_ms;
	unsigned int power_off_ms;
	bool busy_level;
	bool busy_in_sleep;
};

struct chip {
	const struct controller *type;
	struct glass glass;
	struct conditions conditions;
	unsigned int faults;
	/* Those that only other chips on the glass have. */
	unsigned int faults_nearby;
	/* Its place among the chips of the glass. */
	int index;
	/* The chip that makes its voltages; NULL if it makes its own. */
	const struct chip *master;
	/* One enum ink for each pixel of the glass, row by row. */
	u8 *picture;
	u64 now;

	void (*observer)(void *context, const struct chip_event *event);
	void *context;

	/* The host has the supply on; a fault may keep it from arriving. */
	bool supplied;
	bool powered;
	/* It lost power behind the host's back, and has had no reset since. */
	bool blacked_out;
	bool in_reset;
	bool asleep;
	bool high_voltage;
	/* A fault has left the host no orderly way to turn the high voltage off. */
	bool stranded;
	/* The UC8159's waveform flash, which a reset does not reach. */
	bool flash_asleep;
	u64 reset_since;

	struct {
		bool running;
		bool announced;
		/* The pin stays asserted, though the chip is idle, until a reset. */
		bool held;
		/* The same, until the host asks for the status. */
		bool unpolled;
		u64 pin_from;
		u64 until;
		/* The scaled end, which applies once the host has seen BUSY. */
		u64 until_if_seen;
		void (*done)(struct chip *chip);
	} busy;

	struct {
		/* Negative until the first command after a reset. */
		int opcode;
		/* NULL while the chip discards what it gets. */
		const struct command *command;
		unsigned int written;
		unsigned int read;
		/* Bytes that a RAM command wants; 0 if any number will do. */
		unsigned int expected;
		/* Commands other than this one go elsewhere; negative if none do. */
		int only_opcode;
		void (*diverted)(struct chip *chip, u8 opcode);
	} bus;

	u8 reg[OPCODES][REGISTER_BYTES];
	/* How many bytes the host wrote to each setting since the reset. */
	u8 reg_written[OPCODES];

	/* One byte for each pixel: its code, or RAM_UNDEFINED. */
	u8 *bank[2];
	int ram_width;
	int ram_height;

	bool refreshing;
	/* The refresh is a full one. */
	bool repainting;
	u8 *next_picture;
	bool *driven;

	void *state;
};

bool chip_names_match(const char *name, const char *other);
const struct controller *controller_for(const struct glass *glass);

struct chip *chip_create(const struct glass *glass);
void chip_destroy(struct chip *chip);

/* Everything below happens at the time last given here. Time never goes back. */
void chip_advance(struct chip *chip, u64 now);
u64 chip_next_end(const struct chip *chip);
void chip_finish(struct chip *chip);
void chip_set_reset(struct chip *chip, bool level);
void chip_set_power(struct chip *chip, bool on);
void chip_set_faults(struct chip *chip, unsigned int faults);
void chip_set_faults_nearby(struct chip *chip, unsigned int faults);
void chip_end_run(struct chip *chip);

void chip_command(struct chip *chip, u8 opcode);
bool chip_overhear_command(struct chip *chip, u8 opcode);
void chip_data(struct chip *chip, u8 byte);
u8 chip_read(struct chip *chip);
void chip_check_transfer(struct chip *chip, bool read, u32 hz, bool odd_mode);
bool chip_can_be_polled(const struct chip *chip);
void chip_check_burst(struct chip *chip, unsigned int bytes);
void chip_transfer_lost(struct chip *chip);

void chip_busy_seen(struct chip *chip);
bool chip_busy_asserted(const struct chip *chip);
bool chip_busy_pin(const struct chip *chip);
u64 chip_next_change(const struct chip *chip);

/* Reports a broken rule, naming the command in progress. */
__printf(2, 3) void chip_rule(struct chip *chip, const char *format, ...);

#endif
