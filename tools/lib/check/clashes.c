// SPDX-License-Identifier: GPL-2.0-only
/* Finds the GPIOs and chip selects to which config.txt gives two uses. */

#include <stdlib.h>

#include "lib/check/findings.h"
#include "lib/check/wiring.h"
#include "lib/overlay.h"

#define LAST_GPIO		57
#define AUDREMAP_FIRST_PIN	12
#define I2S_FIRST_PIN		18
#define I2S_MOVED_PIN		28
#define I2S_PINS		4

/* Sound cards by name, for a boot partition that lacks their files. */
#define SOUND_CARDS \
	"(hifiberry|iqaudio|justboom|allo|audioinjector)-.*|.*(dac|i2s|soundcard).*|max98357a"

/* Stock overlays, the parameter that names a pin of theirs, and its default. */
static const struct overlay_pin {
	const char *overlays, *parameter;
	int usual;
} overlay_pins[] = {
	{ "goodix", "interrupt", 4 },
	{ "goodix", "reset", 17 },
	{ "gpio-fan", "gpiopin", 12 },
	{ "gpio-ir|gpio-ir-tx|pwm-ir-tx", "gpio_pin", 18 },
	{ "gpio-key", "gpio", 3 },
	{ "gpio-poweroff", "gpiopin", 26 },
	{ "gpio-shutdown", "gpio_pin", 3 },
	{ "pps-gpio", "gpiopin", 18 },
	{ "pwm|pwm-2chan", "pin", 18 },
	{ "pwm-2chan", "pin2", 19 },
	{ "w1-gpio|w1-gpio-pi5", "gpiopin", 4 },
	{}
};

static const char * const overlay_addresses[][2] = {
	{ "enc28j60|mcp2515-can0", "spi0.0" },
	{ "mcp2515-can1", "spi0.1" },
};

/* A panel starts without the pin that it would hold high, so only the other user may suffer. */
enum rank { FOR_OTHERS, HELD_HIGH, FOR_A_PANEL };

static struct claim {
	struct claim *next;
	const char *thing, *use, *remedy;
	enum rank rank;
} *claims;

static void clash(const struct claim *a, const struct claim *b)
{
	const char *remedy = a->remedy ?: b->remedy ?: "use another bus";

	if (b->remedy && strcmp(b->remedy, remedy))
		remedy = format("%s, or %s", remedy, b->remedy);
	add_finding(a->rank == FOR_A_PANEL || b->rank == FOR_A_PANEL,
		    format("%s is both %s and %s\n%s", a->thing, a->use, b->use, remedy));
}

/* @remedy may be NULL. */
static void claim(const char *thing, enum rank rank, const char *use, const char *remedy)
{
	struct claim *new = allocate(sizeof(*new)), **at;

	*new = (struct claim){ NULL, thing, use, remedy, rank };
	for (at = &claims; *at; at = &(*at)->next)
		if (!strcmp((*at)->thing, thing) && (rank == FOR_A_PANEL || rank != (*at)->rank))
			clash(*at, new);
	*at = new;
}

static void claim_pin(long long pin, enum rank rank, const char *use, const char *remedy)
{
	if (rank == FOR_A_PANEL && pin > LAST_GPIO)
		fault("there is no GPIO %lld to be %s\ngive a GPIO's number", pin, use);
	if (pin != NOT_A_NUMBER)
		claim(format("GPIO %lld", pin), rank, use, remedy);
}

/* @pins are the board's. ROLE_pin moves the first, and no_ROLE drops them all. */
static void claim_role(const struct config_line *panel, const char *role, const char *name,
		       const int *pins)
{
	const char *use;

	if (!pins[0] || is_on(overlay_value(panel, format("no_%s", role))))
		return;
	use = format("%s %s pin of %s", pins[1] ? "a" : "the", name, overlay_title(panel));
	claim_pin(overlay_number(panel, format("%s_pin", role), pins[0]), FOR_A_PANEL, use,
		  format("wire %s to a free GPIO and name it with %s_pin=N", name, role));
	while (*++pins)
		claim_pin(*pins, FOR_A_PANEL, use, NULL);
}

static void claim_for_panel(const struct config_line *panel)
{
	const struct product *product = panel_product(panel);
	const struct pins *pins = &wiring_pins[product->board->wiring];
	const char *title = overlay_title(panel), *board = overlay_value(panel, "board");
	int enable = product->board->enable;

	claim(panel_address(panel), FOR_A_PANEL, format("the chip select of %s", title),
	      "choose another with cs=N");
	claim_role(panel, "reset", "reset", pins->reset);
	claim_role(panel, "dc", "D/C", pins->dc);
	claim_role(panel, "busy", "BUSY", pins->busy);
	claim_role(panel, "power", "power", (int[]){ NOT_A_NUMBER, 0 });
	claim_role(panel, "select", "chip select", product->board->select + 1);
	if (has_boards_selects(panel))
		claim_pin(product->board->select[0], FOR_A_PANEL,
			  format("the first chip select of %s", title), NULL);
	if (replaces_selects(panel))
		claim("spi0.1", FOR_A_PANEL, format("switched off by %s", title),
		      "put one of them on another bus");

	if (board)
		enable = strcmp(board, "waveshare") ? 0 : board_hat.enable;
	if (enable && !overlay_value(panel, "power_pin") &&
	    !is_on(overlay_value(panel, "no_power_pin")))
		claim_pin(enable, HELD_HIGH, format("held high for the HAT of %s", title),
			  format("add no_power_pin to %s if its board does without",
				 product->name));
}

static void claim_sound(int first, int count, const char *title)
{
	for (int pin = first; pin < first + count; pin++)
		claim_pin(pin, FOR_OTHERS, format("an audio pin of %s", title),
			  "delete the audio's line");
}

static void claim_for_overlay(const struct config_line *line, int i2s_pin)
{
	const char *title = overlay_title(line), *name = line->overlay, *address = NULL;
	int first = AUDREMAP_FIRST_PIN;

	for (const struct overlay_pin *pin = overlay_pins; pin->overlays; pin++)
		if (matches(name, pin->overlays))
			claim_pin(overlay_number(line, pin->parameter, pin->usual), FOR_OTHERS,
				  format("the pin of %s", title),
				  format("move %s with %s=N", name, pin->parameter));
	for (int i = 0; i < ARRAY_SIZE(overlay_addresses); i++)
		if (matches(name, overlay_addresses[i][0]))
			address = overlay_addresses[i][1];
	/* Overlays for any SPI device take a parameter such as spi0-1, and audremap pins_18_19. */
	for (char **item = split(line->all_parameters, ","); *item; item++) {
		if (matches(*item, "spi[0-6]-[0-9](-present)?"))
			address = substitute(*item, "-([0-9]).*", ".%s");
		if (matches(*item, "pins_[0-9]{2}_[0-9]{2}(=.*)?") &&
		    is_on(value_in(*item, parameter_name(*item))))
			first = atoi(after(*item, "pins_"));
	}
	if (address)
		claim(address, FOR_OTHERS, format("the chip select of %s", title),
		      format("remove %s", name));

	if (after(name, "audremap"))
		claim_sound(first, 2, title);
	else if (matches(name, SOUND_CARDS) || overlay_mentions(line, "i2s") ||
		 overlay_mentions(line, "i2s_clk_producer") ||
		 overlay_mentions(line, "i2s_clk_consumer"))
		claim_sound(i2s_pin, I2S_PINS, title);
}

/* The line that switches on this part of the base tree, or NULL. */
static const struct config_line *switches_on(const struct boot *boot, const char *name)
{
	const struct config_line *line = last_to_set(boot->lines, name);

	return line && is_on(value_in(line->parameters, name)) ? line : NULL;
}

static void claim_for_bus(const struct boot *boot, int bus)
{
	struct spi_setup setup = spi_setup_of(boot, bus);
	enum rank rank = setup.panel ? FOR_A_PANEL : FOR_OTHERS;
	const char *name = format("SPI %d%s", bus,
				  setup.overlay ? format(" (%s)", setup.overlay->place) : "");
	bool is_used = setup.overlay || (!bus && (setup.panel || switches_on(boot, "spi")));
	bool is_read = false;

	if (setup.is_unknown || !is_used)
		return;
	for_each_panel(panel, boot->lines) {
		if (overlay_number(panel, "bus", 0) != bus)
			continue;
		is_read |= panel_product(panel)->table->controller->family == EPAPER_ITE;
		if (replaces_selects(panel))
			setup.selects = 0;
	}
	claim_pin(setup.pins->mosi, rank, format("the data pin of %s", name), NULL);
	claim_pin(setup.pins->clock, rank, format("the clock of %s", name), NULL);
	if (is_read)
		claim_pin(setup.pins->mosi - 1, rank, format("the MISO pin of %s", name), NULL);
	for (int cs = 0; cs < setup.selects; cs++)
		claim_pin(spi_select_pin(&setup, cs), rank,
			  format("chip select %d of %s", cs, name),
			  format("move the chip select with dtoverlay=%s,cs%d_pin=N",
				 setup.overlay ? setup.overlay->overlay : "spi0-2cs", cs));
}

void check_clashes(const struct boot *boot)
{
	const struct config_line *i2s = switches_on(boot, "i2s");
	int i2s_pin = next_overlay(boot->lines, "i2s-gpio28-31") ? I2S_MOVED_PIN : I2S_FIRST_PIN;

	claims = NULL;
	for_each_overlay(line, boot->lines, ".+") {
		if (strcmp(line->overlay, "epaper"))
			claim_for_overlay(line, i2s_pin);
		else
			claim_for_panel(line);
	}
	if (i2s)
		claim_sound(i2s_pin, I2S_PINS, format("i2s=on (%s)", i2s->place));
	for (int bus = 0; bus < SPI_BUSES; bus++)
		claim_for_bus(boot, bus);
}
