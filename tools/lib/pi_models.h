/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LIB_PI_MODELS_H
#define LIB_PI_MODELS_H

#include <stdbool.h>

#define TREE	"/sys/firmware/devicetree/base"

/**
 * struct pi_model - the Raspberry Pis that config.txt cannot tell apart
 * @name: a pattern for how the device tree's model goes on after "Raspberry Pi "
 * @filters: those that hold on it
 * @last_bus: the highest number of an SPI bus
 * @is_pi5: its SPI is that of the RP1
 */
struct pi_model {
	const char *name, *filters;
	int last_bus;
	bool is_pi5;
};

/* The last has no name. */
extern const struct pi_model pi_models[];

const struct pi_model *this_pi_model(void);

#endif
