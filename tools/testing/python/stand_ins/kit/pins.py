# SPDX-License-Identifier: GPL-2.0-only
import spidev


class RaspberryPi:
    RST_PIN = 17
    BUSY_PIN = 24

    def digital_read(self, pin):
        raise OSError("there are no pins")

    def spi_writebyte2(self, data):
        spidev.SpiDev().writebytes2(data)

    def module_init(self):
        raise OSError("there are no pins")


raise OSError("importing this claims the pins")
