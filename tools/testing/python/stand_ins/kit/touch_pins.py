# SPDX-License-Identifier: GPL-2.0-only
"""The pins of a Touch HAT, some through each of two GPIO libraries."""
import gpiozero
import RPi.GPIO as GPIO
import spidev
from smbus import SMBus

EPD_RST_PIN = int("17")
EPD_BUSY_PIN = 24
SCLK_PIN = 11
TP_RST_PIN = 22
INT = 27

address = 0
spi, bus = spidev.SpiDev(0, 0), SMBus(1)
GPIO_BUSY_PIN = gpiozero.Button(EPD_BUSY_PIN, pull_up=False)
GPIO_INT = gpiozero.Button(INT, pull_up=False)


def digital_write(pin, value):
    GPIO.output(pin, value)


def digital_read(pin):
    return (GPIO_INT if pin == INT else GPIO_BUSY_PIN).value


def spi_writebyte2(data):
    spi.writebytes2(data)


def i2c_readbyte(count):
    return [bus.read_byte(address) for _ in range(count)]


def module_init():
    GPIO.setmode(GPIO.BCM)
    GPIO.setup([EPD_RST_PIN, TP_RST_PIN], GPIO.OUT)


def module_exit():
    GPIO.output(EPD_RST_PIN, 0)
    bus.close()
