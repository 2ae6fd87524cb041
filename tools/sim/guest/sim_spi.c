// SPDX-License-Identifier: GPL-2.0-only
/* An SPI controller whose other end is the board on the host. */

#include <linux/delay.h>
#include <linux/dma-mapping.h>
#include <linux/mm.h>
#include <linux/property.h>
#include <linux/sched/task_stack.h>
#include <linux/spi/spi.h>

#include "sim.h"

/* As on the Raspberry Pi 0 to 4, unless the device tree says otherwise. */
#define SIM_SPI_MAX_TRANSFER	65532
#define SIM_SPI_MAX_HZ		125000000

#if !EPAPER_SINCE(6, 3)
#define devm_spi_alloc_host		devm_spi_alloc_master
#define spi_get_chipselect(spi, ...)	((spi)->chip_select)
#endif

struct sim_spi {
	u32 max_transfer;
	/* The chip selects that the board takes to be active still, one bit each. */
	unsigned long held;
};

static size_t sim_spi_max_transfer(struct spi_device *spi)
{
	struct sim_spi *sim = spi_controller_get_devdata(spi->controller);

	return sim->max_transfer;
}

static u16 sim_spi_line(struct spi_device *spi)
{
	return spi->controller->bus_num * SIM_BUS_SELECTS + spi_get_chipselect(spi, 0);
}

/* Most releases travel with the last transfer, which saves a call to the host. */
static void sim_spi_set_cs(struct spi_device *spi, bool high)
{
	struct sim_spi *sim = spi_controller_get_devdata(spi->controller);
	struct sim_request request = {
		.op = SIM_OP_WRITE,
		.speed_hz = SIM_SPI_MAX_HZ,
		.line = sim_spi_line(spi),
		.value = 8,
		.flags = SIM_FLAG_DESELECT,
	};

	if (high && test_and_clear_bit(spi_get_chipselect(spi, 0), &sim->held))
		sim_link_call(&request, NULL, NULL);
}

/* Mapping the buffer as a DMA controller would lets DMA debugging judge it. */
static int sim_spi_check_dma(struct device *dev, const struct spi_transfer *xfer)
{
	enum dma_data_direction direction = xfer->tx_buf ? DMA_TO_DEVICE : DMA_FROM_DEVICE;
	void *buffer = (void *)xfer->tx_buf ?: xfer->rx_buf;
	dma_addr_t address;

	if (WARN(!virt_addr_valid(buffer) || object_is_on_stack(buffer),
		 "SPI buffer is not DMA-safe\n"))
		return -EINVAL;

	address = dma_map_single(dev, buffer, xfer->len, direction);
	if (dma_mapping_error(dev, address))
		return -ENOMEM;
	dma_unmap_single(dev, address, xfer->len, direction);
	return 0;
}

void sim_spi_wait_for_wire(const struct spi_transfer *xfer, u32 hz)
{
	u64 bits = xfer->bits_per_word == 8 ? xfer->len * 8 : xfer->len / 2 * 9;
	ktime_t end = ktime_add_ns(ktime_get(), DIV_ROUND_UP_ULL(bits * NSEC_PER_SEC, hz));
	s64 left_us = ktime_us_delta(end, ktime_get());

	if (left_us > 20)
		usleep_range(left_us, left_us);
	while (ktime_before(ktime_get(), end))
		ndelay(200);
}

static int sim_spi_transfer(struct spi_controller *host, struct spi_device *spi,
			    struct spi_transfer *xfer)
{
	struct sim_spi *sim = spi_controller_get_devdata(host);
	struct sim_request request = {
		.op = xfer->tx_buf ? SIM_OP_WRITE : SIM_OP_READ,
		.len = xfer->len,
		.speed_hz = xfer->speed_hz,
		.line = sim_spi_line(spi),
		.value = xfer->bits_per_word,
	};
	int ret;

	if (WARN(xfer->len > sim_spi_max_transfer(spi), "SPI transfer is too long\n"))
		return -EMSGSIZE;
	ret = sim_spi_check_dma(host->dev.parent, xfer);
	if (ret)
		return ret;

	/* On the last transfer, cs_change means the opposite. */
	if (spi_transfer_is_last(host, xfer) != xfer->cs_change)
		request.flags |= SIM_FLAG_DESELECT;
	if (xfer->cs_off)
		request.flags |= SIM_FLAG_UNSELECTED;
	assign_bit(spi_get_chipselect(spi, 0), &sim->held, !request.flags);
	if (spi->mode & (SPI_CPHA | SPI_CPOL | SPI_LSB_FIRST))
		request.flags |= SIM_FLAG_ODD_MODE;

	ret = sim_link_call(&request, xfer->tx_buf, xfer->tx_buf ? NULL : xfer->rx_buf);
	sim_spi_wait_for_wire(xfer, xfer->speed_hz);
	return ret;
}

static int sim_spi_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct spi_controller *host;
	struct sim_spi *sim;

	host = devm_spi_alloc_host(dev, sizeof(*sim));
	if (!host)
		return -ENOMEM;

	sim = spi_controller_get_devdata(host);
	sim->max_transfer = SIM_SPI_MAX_TRANSFER;
	device_property_read_u32(dev, "max-transfer-size", &sim->max_transfer);

	host->dev.of_node = dev->of_node;
	host->num_chipselect = SIM_BUS_SELECTS;
	host->max_speed_hz = SIM_SPI_MAX_HZ;
	host->mode_bits = SPI_CPHA | SPI_CPOL | SPI_LSB_FIRST | SPI_3WIRE;
	host->bits_per_word_mask = SPI_BPW_MASK(8);
	if (device_property_read_bool(dev, "nine-bit-words"))
		host->bits_per_word_mask |= SPI_BPW_MASK(9);
	host->max_transfer_size = sim_spi_max_transfer;
	host->set_cs = sim_spi_set_cs;
	host->transfer_one = sim_spi_transfer;

	return devm_spi_register_controller(dev, host);
}

static const struct of_device_id sim_spi_match[] = {
	{ .compatible = "epaper-sim,spi" },
	{}
};
MODULE_DEVICE_TABLE(of, sim_spi_match);

struct platform_driver sim_spi_driver = {
	.probe = sim_spi_probe,
	.driver = { .name = "epaper-sim-spi", .of_match_table = sim_spi_match },
};
