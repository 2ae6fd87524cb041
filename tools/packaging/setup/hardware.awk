# SPDX-License-Identifier: GPL-2.0-only
# Facts about the models of Raspberry Pi, their stock overlays, and the panels' boards.

function add_model(name, filters, last_bus) {
	MODEL[++MODELS] = name
	MODEL_FILTERS[name] = filters
	LAST_BUS[name] = last_bus
}

function is_pi5(model) {
	return index(MODEL_FILTERS[model], "[pi5]")
}

BEGIN {
	# As the device tree's model begins after "Raspberry Pi ". The last that fits is the one.
	add_model("Model", "[pi1]", 2)
	add_model("Zero", "[pi0]", 2)
	add_model("Zero W", "[pi0][pi0w]", 2)
	add_model("Zero 2", "[pi0][pi0w][pi02]", 2)
	add_model("2", "[pi2]", 2)
	add_model("3", "[pi3]", 2)
	add_model("3 Model A Plus", "[pi3][pi3+]", 2)
	add_model("3 Model B Plus", "[pi3][pi3+]", 2)
	add_model("4", "[pi4]", 6)
	add_model("400", "[pi4][pi400]", 6)
	add_model("5", "[pi5]", 5)
	add_model("500", "[pi5][pi500]", 5)
	add_model("Compute Module 3", "[pi3][cm3]", 2)
	add_model("Compute Module 3 Plus", "[pi3][pi3+][cm3][cm3+]", 2)
	add_model("Compute Module 4", "[pi4][cm4]", 6)
	add_model("Compute Module 4S", "[pi4][cm4s]", 6)
	add_model("Compute Module 5", "[pi5][cm5]", 5)

	LAST_GPIO = 57
	# The firmware ignores the rest of a line.
	COLUMNS = 98

	# Data out, clock, then the chip selects. On every bus, data in is the pin below data out.
	BUS_PINS["spi0"] = "10 11 8 7"
	BUS_PINS["spi1"] = "20 21 18 17 16"
	BUS_PINS["spi2"] = "41 42 43 44 45"
	BUS_PINS["spi3"] = BUS_PINS["spi2-pi5"] = "2 3 0 24"
	BUS_PINS["spi4"] = BUS_PINS["spi3-pi5"] = "6 7 4 25"
	BUS_PINS["spi5"] = BUS_PINS["spi5-pi5"] = "14 15 12 26"
	BUS_PINS["spi6"] = "20 21 18 27"

	# The parameter that names the overlay's pin, and its default.
	OVERLAY_PIN["gpio-fan"] = "gpiopin 12"
	OVERLAY_PIN["gpio-ir"] = OVERLAY_PIN["gpio-ir-tx"] = OVERLAY_PIN["pwm-ir-tx"] = "gpio_pin 18"
	OVERLAY_PIN["gpio-key"] = "gpio 3"
	OVERLAY_PIN["gpio-poweroff"] = "gpiopin 26"
	OVERLAY_PIN["gpio-shutdown"] = "gpio_pin 3"
	OVERLAY_PIN["pps-gpio"] = "gpiopin 18"
	OVERLAY_PIN["pwm"] = OVERLAY_PIN["pwm-2chan"] = "pin 18"
	OVERLAY_PIN["w1-gpio"] = OVERLAY_PIN["w1-gpio-pi5"] = "gpiopin 4"

	OVERLAY_ADDRESS["enc28j60"] = OVERLAY_ADDRESS["mcp2515-can0"] = "spi0.0"
	OVERLAY_ADDRESS["mcp2515-can1"] = "spi0.1"

	# Reset, D/C and BUSY of our overlay's board=. The board "waveshare" also holds a pin high.
	BOARD_PINS["waveshare"] = BOARD_PINS["waveshare-nopower"] = "17 25 24"
	BOARD_PINS["inky"] = BOARD_PINS["adafruit"] = "27 22 17"
	BOARD_ENABLE["waveshare"] = 18
}
