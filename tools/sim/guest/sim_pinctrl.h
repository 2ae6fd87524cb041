/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SIM_PINCTRL_H
#define SIM_PINCTRL_H

struct device;

#ifdef CONFIG_PINCTRL
int sim_pinctrl_register(struct device *dev);
#else
static inline int sim_pinctrl_register(struct device *dev)
{
	return 0;
}
#endif

#endif
