/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_ARGUMENT_H
#define SETUP_ARGUMENT_H

/* Both return parameters as the overlay takes them, starting with panel=. */
const char *parameters_from(const char *typed);
const char *parameters_from_inky(void);

#endif
