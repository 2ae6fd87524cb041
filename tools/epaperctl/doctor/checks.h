/* SPDX-License-Identifier: GPL-2.0-only */
/* The checks, in the order in which they follow a panel from config.txt to the glass. */
#ifndef DOCTOR_CHECKS_H
#define DOCTOR_CHECKS_H

#include "panel/panel.h"
#include "tree.h"
#include "verdict.h"

const char *config_path(void);
bool is_configured(const char *address);
void diagnose_config(void);
void diagnose_missing_overlay(void);
void diagnose_lost_lines(const struct slot_list *list);
void diagnose_line(const struct slot *slot);

void diagnose_module(bool should_be_loaded);
bool diagnose_chip_selects(const struct slot *slot);
bool diagnose_loan(const struct slot *slot);
void diagnose_unbound(const struct slot *slot);

void diagnose_permission(const struct panel *panel);
void diagnose_holder(const struct panel *panel);
bool is_it8951(const struct panel *panel);
void diagnose_it8951(const struct slot *slot, const struct panel *panel);
void diagnose_refresh(const struct slot *slot, const struct panel *panel);
void diagnose_power_pin(const struct slot *slot);
void diagnose_hold(const struct panel *panel);
void diagnose_console(const struct panel *panel);
void diagnose_saved(const struct panel *panel);
void diagnose_stray_saved(const struct slot_list *list);

void diagnose_inky(const struct slot_list *list);

#endif
