/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LIB_CHECK_FINDINGS_H
#define LIB_CHECK_FINDINGS_H

#include "lib/config_txt.h"
#include "lib/text.h"

/**
 * struct finding - something that is wrong with a panel's parameters, or with config.txt
 * @next: in the order in which they were found
 * @cause: a sentence without its capital and full stop
 * @remedy: the same
 * @is_fault: a panel cannot work; else it is a warning
 * @for_want_of_partial: the line of a panel whose setting would mend it, or NULL
 * @in_the_way: a line that epaper-setup may comment out to mend it, or NULL
 */
struct finding {
	struct finding *next;
	const char *cause, *remedy;
	bool is_fault;
	const struct config_line *for_want_of_partial;
	const struct config_line *in_the_way;
};

/* Findings are collected until they are taken. @text is the cause, a newline and the remedy. */
struct finding *add_finding(bool is_fault, const char *text);
#define fault(...)	add_finding(true, format(__VA_ARGS__))
#define warning(...)	add_finding(false, format(__VA_ARGS__))

/* Takes the panel's name. */
#define CONSOLE_FLASHES	"%s flashes at each key on the console while its partial refresh is off"
#define TRY_PARTIAL	"try 'epaperctl set partial 1', and keep it with 'sudo epaperctl save'"

bool found_a_fault(void);
struct finding *take_findings(void);
const char *finding_in_words(const struct finding *finding);

#endif
