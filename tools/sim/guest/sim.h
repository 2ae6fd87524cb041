/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SIM_H
#define SIM_H

#include <linux/platform_device.h>

#include "../../../drivers/gpu/drm/epaper/compat.h"
#include "../wire.h"

/* After the header's pins come the chip selects of two buses that no Raspberry Pi has. */
#define SIM_GPIOS	(SIM_PINS + 2 * SIM_BUS_SELECTS)

struct spi_transfer;

int sim_link_open(void);
int sim_link_call(struct sim_request *request, const void *payload, void *answer);
bool sim_link_look(unsigned int pin);

void sim_gpio_inputs_changed(u64 changed, u64 levels);
bool sim_gpio_is_low(unsigned int pin);
int sim_overlay_register(void);
int sim_pinctrl_register(struct device *dev);
void sim_pi_edges_detected(u32 pins);
bool sim_spi_has_select(unsigned int pin);
void sim_spi_deselect(unsigned int pin);
void sim_spi_wait_for_wire(const struct spi_transfer *xfer, u32 hz);
int sim_thermal_register(void);

extern struct platform_driver sim_gpio_driver;
extern struct platform_driver sim_pi_driver;
extern struct platform_driver sim_spi_driver;

#endif
