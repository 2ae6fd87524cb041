// SPDX-License-Identifier: GPL-2.0-only
/* The line to the board, which here is a function call; see tools/sim/guest/sim_link.c. */

#include "panels.h"
#include "sim/guest/sim.h"

static enum hrtimer_restart inputs_change(struct hrtimer *timer);

static struct hrtimer change_timer = { .function = inputs_change };
static u64 inputs;

int sim_link_call(struct sim_request *request, const void *payload, void *answer)
{
	/* The board may write to the bytes, and to one more. */
	static u8 bytes[SZ_64K + 1];
	struct sim_reply reply;
	u64 changed;

	WARN_ON(request->len >= sizeof(bytes));
	if (payload)
		memcpy(bytes, payload, request->len);
	request->time_ns = ktime_get();
	reply = panels_serve(request, bytes);
	if (answer)
		memcpy(answer, bytes, request->len);

	changed = inputs ^ reply.inputs;
	inputs = reply.inputs;
	if (reply.next_change_ns != SIM_NEVER)
		hrtimer_start(&change_timer, reply.next_change_ns, HRTIMER_MODE_ABS);
	if (changed)
		sim_gpio_inputs_changed(changed, inputs);
	return reply.error;
}

bool sim_link_look(unsigned int pin)
{
	sim_link_call(&(struct sim_request){ .op = SIM_OP_LOOK, .line = pin }, NULL, NULL);
	return inputs >> pin & 1;
}

static enum hrtimer_restart inputs_change(struct hrtimer *timer)
{
	sim_link_call(&(struct sim_request){ .op = SIM_OP_POLL }, NULL, NULL);
	return HRTIMER_NORESTART;
}
