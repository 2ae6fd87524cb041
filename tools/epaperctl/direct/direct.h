/* SPDX-License-Identifier: GPL-2.0-only */
/* Lending panels to a program that drives them by itself, through spidev and the GPIOs. */
#ifndef DIRECT_DIRECT_H
#define DIRECT_DIRECT_H

#include <stdbool.h>
#include <stdint.h>
#include <sys/types.h>

#include "panel/loan.h"

#define SPIDEV_DRIVER	"/sys/bus/spi/drivers/spidev"

/* keeper.c */
_Noreturn void run_direct(const char *wanted, char **command);
bool is_called_off(void);
bool was_ctrl_c_pressed(void);

/* lend.c */
void lend(const char *wanted);

/* take_back.c */
void take_back(struct loan *loans);

/* leftovers.c */
void end_leftovers(pid_t program);

/* pins.c */
void unexport_pins(const struct loan *loan);
void quieten(const struct loan *loan);

/* bus.c */
const char *device_folder(const char *device);
const char *device_driver(const char *device);
unsigned long long device_bytes_sent(const char *device);
void note_traffic(struct loan *loans);
void device_set_mode(const char *device, uint32_t mode);
void restart_bus(const struct loan *loan);
bool load_spidev(void);
bool await_udev(void);

#endif
