// SPDX-License-Identifier: GPL-2.0-only
/*
 * The line to the board on the host: two FIFOs, reached through Arm
 * semihosting. That needs no device, works in any context and up to the last
 * instruction of a shutdown, and takes no guest time under QEMU's -icount.
 */

#include <linux/hrtimer.h>
#include <linux/spinlock.h>
#include <linux/string.h>

#include "sim.h"

#define SEMIHOSTING_OPEN	0x01
#define SEMIHOSTING_WRITE	0x05
#define SEMIHOSTING_READ	0x06
#define SEMIHOSTING_READ_WRITE	3

#ifdef CONFIG_ARM64
#define SEMIHOSTING_TRAP	"hlt #0xf000"
#define FIRST_REGISTER		"x0"
#define SECOND_REGISTER		"x1"
#else
#define SEMIHOSTING_TRAP	"svc #0x123456"
#define FIRST_REGISTER		"r0"
#define SECOND_REGISTER		"r1"
#endif

static DEFINE_RAW_SPINLOCK(link_lock);
static long requests, replies;
static u64 inputs;
static struct hrtimer change_timer;

static long semihost(unsigned long operation, unsigned long a, unsigned long b, unsigned long c)
{
	unsigned long block[] = { a, b, c };

	register unsigned long result asm(FIRST_REGISTER) = operation;
	register unsigned long *arguments asm(SECOND_REGISTER) = block;

	asm volatile(SEMIHOSTING_TRAP : "+r" (result) : "r" (arguments) : "memory");
	return result;
}

static long open_fifo(const char *name)
{
	return semihost(SEMIHOSTING_OPEN, (unsigned long)name, SEMIHOSTING_READ_WRITE,
			strlen(name));
}

/* Both operations return how much is left, and a signal to QEMU cuts them short. */
static void transfer(unsigned long operation, long fifo, const void *data, size_t len)
{
	const void *end = data + len;

	while (len)
		len = semihost(operation, fifo, (unsigned long)(end - len), len);
}

static struct sim_reply exchange(struct sim_request *request, const void *payload, void *answer)
{
	struct sim_reply reply = {};
	unsigned long flags;
	u64 changed;

	raw_spin_lock_irqsave(&link_lock, flags);
	request->time_ns = ktime_get_boottime_ns();
	transfer(SEMIHOSTING_WRITE, requests, request, sizeof(*request));
	if (payload)
		transfer(SEMIHOSTING_WRITE, requests, payload, request->len);
	transfer(SEMIHOSTING_READ, replies, &reply, sizeof(reply));
	if (answer)
		transfer(SEMIHOSTING_READ, replies, answer, request->len);

	changed = inputs ^ reply.inputs;
	inputs = reply.inputs;
	if (reply.next_change_ns != SIM_NEVER)
		hrtimer_start(&change_timer, reply.next_change_ns, HRTIMER_MODE_ABS);
	raw_spin_unlock_irqrestore(&link_lock, flags);

	if (changed)
		sim_gpio_inputs_changed(changed, reply.inputs);
	if (reply.edges)
		sim_pi_edges_detected(reply.edges);
	return reply;
}

int sim_link_call(struct sim_request *request, const void *payload, void *answer)
{
	return exchange(request, payload, answer).error;
}

bool sim_link_look(unsigned int pin)
{
	struct sim_request request = { .op = SIM_OP_LOOK, .line = pin };

	return exchange(&request, NULL, NULL).inputs >> pin & 1;
}

static enum hrtimer_restart inputs_change(struct hrtimer *timer)
{
	struct sim_request request = { .op = SIM_OP_POLL };

	exchange(&request, NULL, NULL);
	return HRTIMER_NORESTART;
}

int sim_link_open(void)
{
	requests = open_fifo("requests");
	replies = open_fifo("replies");
	if (requests < 0 || replies < 0)
		return -ENODEV;

	hrtimer_setup(&change_timer, inputs_change, CLOCK_BOOTTIME, HRTIMER_MODE_ABS);
	return 0;
}
