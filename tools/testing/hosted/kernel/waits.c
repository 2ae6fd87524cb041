// SPDX-License-Identifier: GPL-2.0-only
/* Delays, timeouts, mutexes and completions. */

/* As in kernel/time/timer.c: each level of the wheel has 64 slots, eight times as wide. */
#define WHEEL_SLOTS	64
#define WHEEL_SHIFT	3
#define FSLEEP_RANGE_US	20000

ktime_t timeout_end(unsigned long timeout)
{
	unsigned int shift = 0;

	while (timeout >= (WHEEL_SLOTS - 1UL) << shift)
		shift += WHEEL_SHIFT;
	return ((((jiffies + timeout) >> shift) + 1) << shift) * (NSEC_PER_SEC / HZ);
}

/* An idle kernel has no other timer to wake it before the end of the range. */
void usleep_range(unsigned long least_us, unsigned long most_us)
{
	WARN_ON(least_us > most_us);
	task_sleep(NULL, ktime_get() + most_us * NSEC_PER_USEC);
}

void msleep(unsigned int ms)
{
	task_sleep(NULL, timeout_end(msecs_to_jiffies(ms)));
}

void fsleep(unsigned long us)
{
	if (us <= FSLEEP_RANGE_US)
		usleep_range(us, 2 * us);
	else
		msleep(DIV_ROUND_UP(us, USEC_PER_MSEC));
}

void mutex_init(struct mutex *lock)
{
	*lock = (struct mutex){ .usable = true };
}

void mutex_destroy(struct mutex *lock)
{
	WARN_ON(lock->owner);
	lock->usable = false;
}

void mutex_lock(struct mutex *lock)
{
	unsigned int ticket = lock->next_ticket++;

	WARN_ON(!lock->usable || lock->owner == task_current());
	wait_event_idle(*lock, lock->serving == ticket);
	lock->owner = task_current();
}

void mutex_unlock(struct mutex *lock)
{
	lockdep_assert_held(lock);
	lock->owner = NULL;
	if (++lock->serving != lock->next_ticket)
		wake_up(lock);
}

void complete(struct completion *completion)
{
	completion->done++;
	wake_up(completion);
}

void wait_for_completion(struct completion *completion)
{
	wait_event_idle(*completion, completion->done);
	completion->done--;
}
