// SPDX-License-Identifier: GPL-2.0-only
/* The panel to set up: PANEL[,PARAMETER[=VALUE]...] as people type it, or an Inky's own word. */

#include <err.h>
#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

#include "argument.h"
#include "lib/check/findings.h"
#include "lib/check/parameters.h"
#include "lib/inky_eeprom.h"
#include "lib/overlay.h"
#include "lib/spelling.h"
#include "search.h"

#define BUS_WAIT_MS	3000
#define BUS_POLL_MS	100

static const char *hertz(const char *value)
{
	double scale = 1;

	if (!matches(value, "[0-9]+(\\.[0-9]+)?[km]?hz"))
		return value;
	if (strchr(value, 'k'))
		scale = 1e3;
	if (strchr(value, 'm'))
		scale = 1e6;
	return format("%.0f", scale * atof(value));
}

/* The cable says -1.53V, and the overlay takes 1530. No VCOM has as few as ten millivolts. */
static const char *millivolts(const char *value)
{
	const char *size = after(value, "-") ?: value;

	if (matches(size, "[0-9](\\.[0-9]+)?v?"))
		return format("%.0f", 1000 * atof(size));
	return matches(size, "[0-9]+(mv)?") ? format("%.0f", atof(size)) : value;
}

/* What the overlay does not know stays as it was typed, for the message about it. */
static const char *spelt(const char *item, const struct product *product)
{
	char *value = format("%s", item);
	const char *name = substitute(plain_word(strsep(&value, "=")), "-", "_");

	if (!parameter_named(name))
		return item;
	if (!value)
		return name;
	if (!strcmp(name, "panel"))
		return format("panel=%s", product ? product->name : value);
	if (!strcmp(name, "speed"))
		return format("speed=%s", hertz(plain_word(value)));
	if (!strcmp(name, "vcom") && product && product->table->controller->family == EPAPER_ITE)
		return format("vcom=%s", millivolts(plain_word(value)));
	return format("%s=%s", name, strcmp(name, "firmware") ? plain_word(value) : value);
}

const char *parameters_from(const char *typed)
{
	/* Pasted text brings a web page's minus sign or dash, and blanks at its ends. */
	const char *text = substitute(substitute(typed, "−|–", "-"), "^\\s*(.*\\S)\\s*$", "%s");
	const char *name = substitute(text, ",.*", ""), *kinds, *parameters = "";
	const struct finding *finding;

	if (!matches(text, "[A-Za-z0-9_=./-]+(,[A-Za-z0-9_=./-]+)*"))
		errx(EXIT_FAILURE,
		     "'%s' is not of the form PANEL[,PARAMETER[=VALUE]...], without spaces", text);
	/* One of Waveshare's files may drive several kinds of glass. */
	kinds = after(plain_word(name), "epd") ? describe_fitting(name) : "";
	if (strchr(kinds, '\n') != strrchr(kinds, '\n'))
		errx(EXIT_FAILURE, "%s drives several kinds of glass; name one:\n%.*s", name,
		     (int)strlen(kinds) - 1, kinds);

	/* No parameter's name starts with a digit, so such a comma is a decimal one. */
	text = substitute(text, "(=-?[0-9]),([0-9])", "%s.%s");
	for (char **typed_item = split(format("panel=%s", text), ","); *typed_item; typed_item++) {
		const char *item = spelt(*typed_item, product_named(name));

		if (value_in(parameters, parameter_name(item)))
			errx(EXIT_FAILURE, "%s is given twice", parameter_name(item));
		check_parameter("", item);
		finding = take_findings();
		if (finding)
			errx(EXIT_FAILURE, "%s", finding_in_words(finding));
		parameters = format("%s,%s", parameters, item);
	}
	return parameters + strlen(",");
}

static const char *ask_inky(void)
{
	int bus = open(INKY_BUS, O_RDWR | O_CLOEXEC);
	struct inky inky = {};

	if (bus < 0 && access(INKY_BUS, F_OK))
		warnx("I2C is off, so no Inky can name itself; 'sudo raspi-config' switches it on");
	else if (bus < 0)
		warn("cannot open %s", INKY_BUS);
	else if (!inky_identify(bus, &inky))
		warnx("no Inky answers on %s", INKY_BUS);
	else if (!inky.model)
		warnx("an Inky of variant %u is fitted, which epaper does not support",
		      inky.variant);
	close(bus);
	return inky.setting;
}

/* Returns NULL, and says why, if no Inky names itself. The I2C bus is left as it was. */
const char *parameters_from_inky(void)
{
	bool borrowed = access(INKY_BUS, F_OK) &&
			(system("modprobe -q i2c-dev") || access(INKY_BUS, F_OK)) &&
			!system("dtparam i2c_arm=on >/dev/null 2>&1");
	const char *name;

	if (borrowed)
		warnx("switching I2C on for a moment, to look for an Inky");
	for (int ms = 0; borrowed && ms < BUS_WAIT_MS && access(INKY_BUS, F_OK); ms += BUS_POLL_MS)
		usleep(1000 * BUS_POLL_MS);
	name = ask_inky();
	if (borrowed && system("dtparam -r >&2"))
		warnx("I2C stays on until the next reboot");
	if (!name)
		return NULL;
	warnx("found an Inky: %s", name);
	return parameters_from(name);
}
