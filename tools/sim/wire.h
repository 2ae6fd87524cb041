/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What the guest's simulated SPI controller and GPIO lines say to the board on
 * the host. Each request is followed by its payload and gets one reply. Both
 * sides are little-endian.
 */
#ifndef SIM_WIRE_H
#define SIM_WIRE_H

#include <linux/types.h>

#define SIM_PINS	64
#define SIM_BUS_SELECTS	16
#define SIM_NEVER	(~0ULL)

enum sim_op {
	/* Nothing happened; the guest wants the inputs as they are now. */
	SIM_OP_POLL,
	/* GPIO @line is now driven to @value. */
	SIM_OP_GPIO,
	/*
	 * The payload goes out on chip select @line, starting now. @value is
	 * the word size: 8, or 9 with each word in a __u16.
	 */
	SIM_OP_WRITE,
	/* No payload; @len bytes from chip select @line follow the reply. */
	SIM_OP_READ,
	/* The payload is the words given to the guest's `sim` command. */
	SIM_OP_CONTROL,
	/* The payload is output for file descriptor @line, 1 or 2. */
	SIM_OP_OUTPUT,
	/* The same as a poll, but the driver reads GPIO @line. */
	SIM_OP_LOOK,
	/* The payload is appended to the file "exported" in the output folder. */
	SIM_OP_EXPORT,
	/* The rest are for a Raspberry Pi's bridge. The SPI block divides @speed_hz. */
	SIM_OP_CLOCK,
	/* The SPI block has ended a transfer; the reply has the error, if it was to fail. */
	SIM_OP_SENT,
	/* The SPI block is about to read; a SIM_OP_READ fetches the bytes afterwards. */
	SIM_OP_LISTEN,
};

/* The chip select is released after this transfer. */
#define SIM_FLAG_DESELECT	0x01
/* Clock phase, polarity or bit order are not those of mode 0, MSB first. */
#define SIM_FLAG_ODD_MODE	0x02
/* Chip select @line is not active, so only chips that a GPIO selects take part. */
#define SIM_FLAG_UNSELECTED	0x04
/* The bytes are those of the last transfer, which chip select @line got as well. */
#define SIM_FLAG_ECHO		0x08

struct sim_request {
	__u64 time_ns;
	__u32 len;
	__u32 speed_hz;
	__u16 op;
	__u16 line;
	__u16 value;
	__u16 flags;
};

struct sim_reply {
	/* Bit N is the level that the board puts on GPIO N. */
	__u64 inputs;
	/* When the inputs next change by themselves, or SIM_NEVER. */
	__u64 next_change_ns;
	/* 0 or a negative errno. A failed read is still followed by its bytes. */
	__s32 error;
	/* On a Raspberry Pi, bit N is set if the edge detector of GPIO N has fired. */
	__u32 edges;
};

#endif
