/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef DOCTOR_GPIO_H
#define DOCTOR_GPIO_H

#include "tree.h"

/* What the driver calls a line of enable-gpios. */
#define ENABLE_HOLDER	"epaper-enable"

const char *gpio_holder(struct tree_gpio gpio);

#endif
