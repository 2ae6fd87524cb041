// SPDX-License-Identifier: GPL-2.0-only
/* Checks, queues and sends messages in the order of drivers/spi/spi.c. */

void spi_message_init_with_transfers(struct spi_message *message, struct spi_transfer *xfers,
				     unsigned int count)
{
	if (count != 1)
		refuse("no stand-in for a message of %u transfers", count);
	*message = (struct spi_message){ .xfer = xfers };
}

static int validate(struct spi_device *spi, struct spi_message *message)
{
	struct spi_transfer *xfer = message->xfer;

	xfer->bits_per_word = xfer->bits_per_word ?: 8;
	xfer->speed_hz = min(xfer->speed_hz ?: spi->max_speed_hz, spi->controller->max_speed_hz);
	if ((spi->mode & SPI_3WIRE && xfer->tx_buf && xfer->rx_buf) ||
	    !spi_is_bpw_supported(spi, xfer->bits_per_word) ||
	    xfer->len % DIV_ROUND_UP(xfer->bits_per_word, 8))
		return -EINVAL;

	WARN(xfer->len && !xfer->tx_buf && !xfer->rx_buf, "SPI transfer without a buffer");
	message->spi = spi;
	message->status = -EINPROGRESS;
	return 0;
}

static void set_select(struct spi_device *spi, bool active)
{
	struct spi_controller *host = spi->controller;
	bool was_active = host->selected == spi;

	if (active == was_active)
		return;
	host->selected = active ? spi : NULL;
	gpiod_set_value_cansleep(spi->cs_gpiod, active);
	host->set_cs(spi, !active);
}

static void transmit(struct spi_message *message)
{
	struct spi_transfer *xfer = message->xfer;
	struct spi_device *spi = message->spi;
	int ret = 0;

	mutex_lock(&spi->controller->io_lock);
	set_select(spi, !xfer->cs_off);
	if (xfer->len)
		ret = spi->controller->transfer_one(spi->controller, spi, xfer);
	if (ret)
		dev_err(&spi->dev, "SPI transfer failed: %d\n", ret);
	if (ret || !xfer->cs_change)
		set_select(spi, false);
	mutex_unlock(&spi->controller->io_lock);
	message->status = ret;
}

static void transmit_queued(struct work_struct *work)
{
	struct spi_message *message = container_of(work, struct spi_message, work);

	transmit(message);
	message->spi->controller->queued--;
	message->complete(message->context);
}

static void enqueue(struct spi_controller *host, struct spi_message *message)
{
	host->queued++;
	INIT_WORK(&message->work, transmit_queued);
	queue_work(host->queue, &message->work);
}

static void signal_done(void *done)
{
	complete(done);
}

/* It waits for messages that are queued, which the bus's lock does not. */
int spi_sync_locked(struct spi_device *spi, struct spi_message *message)
{
	struct spi_controller *host = spi->controller;
	DECLARE_COMPLETION_ONSTACK(done);
	int ret = validate(spi, message);

	lockdep_assert_held(&host->bus_lock);
	if (ret)
		return ret;

	if (host->queued) {
		message->complete = signal_done;
		message->context = &done;
		enqueue(host, message);
		wait_for_completion(&done);
	} else {
		transmit(message);
	}
	return message->status;
}

int spi_sync_transfer(struct spi_device *spi, struct spi_transfer *xfers, unsigned int count)
{
	struct spi_message message;
	int ret;

	spi_message_init_with_transfers(&message, xfers, count);
	mutex_lock(&spi->controller->bus_lock);
	ret = spi_sync_locked(spi, &message);
	mutex_unlock(&spi->controller->bus_lock);
	return ret;
}

int spi_async(struct spi_device *spi, struct spi_message *message)
{
	int ret = validate(spi, message);

	if (ret || spi->controller->bus_locked)
		return ret ?: -EBUSY;
	enqueue(spi->controller, message);
	return 0;
}

void spi_bus_lock(struct spi_controller *host)
{
	mutex_lock(&host->bus_lock);
	host->bus_locked = true;
}

void spi_bus_unlock(struct spi_controller *host)
{
	host->bus_locked = false;
	mutex_unlock(&host->bus_lock);
}
