// SPDX-License-Identifier: GPL-2.0-only
/*
 * The scheduler and the clock. A task runs until it sleeps, and takes no time. When all sleep, the
 * clock jumps to the next timer. So a run is repeatable, and a day passes at once.
 */

#include <sanitizer/common_interface_defs.h>
#include <ucontext.h>

#define STACK_SIZE	(256 * SZ_1K)

struct task {
	struct list_head entry;
	ucontext_t context;
	const void *stack;
	size_t stack_size;
	void (*function)(void *data);
	void *data;
	bool sleeping;
	bool switched_out;
	const void *channel;
	struct hrtimer timeout;
};

/* The driver takes a time of zero to mean never, so the clock starts as if after a boot. */
static ktime_t now = NSEC_PER_SEC;
static LIST_HEAD(timers);
static bool in_timer;

/* The tasks form a ring. */
static struct task main_task = { .entry = { &main_task.entry, &main_task.entry } };
static struct task *running = &main_task, *previous;

static struct task *task_after(struct task *task)
{
	return container_of(task->entry.next, struct task, entry);
}

ktime_t ktime_get(void)
{
	return now;
}

void ndelay(unsigned long ns)
{
	now += ns;
}

void hrtimer_init(struct hrtimer *timer, clockid_t clock, enum hrtimer_mode mode)
{
	*timer = (struct hrtimer){};
}

void hrtimer_cancel(struct hrtimer *timer)
{
	if (timer->entry.next)
		list_del(&timer->entry);
}

void hrtimer_start(struct hrtimer *timer, ktime_t expires, enum hrtimer_mode mode)
{
	struct list_head *after = &timers;
	struct hrtimer *other;

	hrtimer_cancel(timer);
	timer->expires = expires;
	list_for_each_entry(other, &timers, entry) {
		if (other->expires > expires)
			break;
		after = &other->entry;
	}
	list_add(&timer->entry, after);
}

static void run_next_timer(void)
{
	struct hrtimer *timer = container_of(timers.next, struct hrtimer, entry);

	if (timers.next == &timers)
		refuse("deadlock: every task sleeps, and no timer is set");
	hrtimer_cancel(timer);
	now = max(now, timer->expires);
	in_timer = true;
	timer->function(timer);
	in_timer = false;
}

static struct task *next_to_run(void)
{
	for (;;) {
		struct task *task = running;

		do {
			task = task_after(task);
			if (!task->sleeping)
				return task;
		} while (task != running);
		run_next_timer();
	}
}

/* ASan has to be told of each change of stack, and does not support swapcontext(). */
static void switch_to(struct task *next)
{
	void *fake_stack;

	getcontext(&running->context);
	/* Each switch back to this task resumes here. */
	running->switched_out = !running->switched_out;
	if (!running->switched_out) {
		__sanitizer_finish_switch_fiber(fake_stack, &previous->stack,
						&previous->stack_size);
		return;
	}
	__sanitizer_start_switch_fiber(&fake_stack, next->stack, next->stack_size);
	previous = running;
	running = next;
	setcontext(&next->context);
}

static enum hrtimer_restart end_sleep(struct hrtimer *timeout)
{
	container_of(timeout, struct task, timeout)->sleeping = false;
	return HRTIMER_NORESTART;
}

void task_sleep(const void *channel, ktime_t deadline)
{
	struct task *task = task_current(), *next;

	task->sleeping = true;
	task->channel = channel;
	task->timeout.function = end_sleep;
	if (deadline != KTIME_MAX)
		hrtimer_start(&task->timeout, deadline, HRTIMER_MODE_ABS);
	next = next_to_run();
	if (next != task)
		switch_to(next);
	hrtimer_cancel(&task->timeout);
}

void wake_up(const void *channel)
{
	struct task *task = &main_task;

	do {
		if (task->channel == channel)
			task->sleeping = false;
		task = task_after(task);
	} while (task != &main_task);
}

/* Whatever may sleep asks this first. */
struct task *task_current(void)
{
	if (in_timer)
		refuse("a function that may sleep was called from a timer or an interrupt");
	return running;
}

static void task_entry(void)
{
	__sanitizer_finish_switch_fiber(NULL, &previous->stack, &previous->stack_size);
	running->function(running->data);
	refuse("a task returned");
}

struct task *task_start(void (*function)(void *data), void *data)
{
	struct task *task = malloc(sizeof(*task));
	void *stack = malloc(STACK_SIZE);

	*task = (struct task){
		.stack = stack, .stack_size = STACK_SIZE, .function = function, .data = data,
	};
	getcontext(&task->context);
	task->context.uc_stack = (stack_t){ .ss_sp = stack, .ss_size = STACK_SIZE };
	makecontext(&task->context, task_entry, 0);
	list_add(&task->entry, main_task.entry.prev);
	return task;
}

void task_stop(struct task *task)
{
	hrtimer_cancel(&task->timeout);
	list_del(&task->entry);
	free((void *)task->stack);
	free(task);
}
