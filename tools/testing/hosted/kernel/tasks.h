/* SPDX-License-Identifier: GPL-2.0-only */
/* Tasks that take turns, and a clock that moves only while all of them sleep. */
#ifndef HOSTED_TASKS_H
#define HOSTED_TASKS_H

#include <time.h>

#include <linux/ktime.h>
#include <linux/wait.h>

#define MSEC_PER_SEC	1000L
#define USEC_PER_MSEC	1000L
#define NSEC_PER_USEC	1000L
#define NSEC_PER_MSEC	1000000L
#define NSEC_PER_SEC	1000000000L
#define KTIME_MAX	S64_MAX

/* That of Debian's kernels. */
#define HZ		250
#define jiffies		((unsigned long)(ktime_get() / (NSEC_PER_SEC / HZ)))

ktime_t ktime_get(void);
#define ktime_get_boottime		ktime_get
#define ktime_add_ns(time, ns)		((time) + (ns))
#define ktime_add_ms(time, ms)		((time) + ms_to_ktime(ms))
#define ktime_before(a, b)		((a) < (b))
#define ktime_to_ms(time)		((time) / NSEC_PER_MSEC)
#define ktime_ms_delta(later, earlier)	ktime_to_ms((later) - (earlier))
#define ktime_us_delta(later, earlier)	(((later) - (earlier)) / NSEC_PER_USEC)
#define ms_to_ktime(ms)			((ktime_t)(ms) * NSEC_PER_MSEC)
#define msecs_to_jiffies(ms)		DIV_ROUND_UP(ms, MSEC_PER_SEC / HZ)

struct task;

struct task *task_current(void);
struct task *task_start(void (*function)(void *data), void *data);
/* Forgets a task that sleeps. */
void task_stop(struct task *task);
/* Sleeps until wake_up(@channel), or at most until @deadline. */
void task_sleep(const void *channel, ktime_t deadline);
void wake_up(const void *channel);
#define wake_up_all	wake_up

void ndelay(unsigned long ns);
void usleep_range(unsigned long least_us, unsigned long most_us);
void msleep(unsigned int ms);
void fsleep(unsigned long us);
/* When a timeout of so many jiffies would end. */
ktime_t timeout_end(unsigned long timeout);

#define init_waitqueue_head(queue)	((void)(queue))
#define wait_until(channel, condition, deadline) ({		\
	ktime_t wait_end = (deadline);				\
								\
	while (!(condition) && ktime_get() < wait_end)		\
		task_sleep(channel, wait_end);			\
})
#define wait_event_idle(queue, condition)	wait_until(&(queue), condition, KTIME_MAX)
#define wait_event_interruptible(queue, condition) ({ wait_event_idle(queue, condition); 0; })
#define wait_event_idle_timeout(queue, condition, timeout) \
	wait_until(&(queue), condition, timeout_end(timeout))

enum hrtimer_restart { HRTIMER_NORESTART };
enum hrtimer_mode { HRTIMER_MODE_ABS };

struct hrtimer {
	enum hrtimer_restart (*function)(struct hrtimer *timer);
	ktime_t expires;
	struct list_head entry;
};

void hrtimer_init(struct hrtimer *timer, clockid_t clock, enum hrtimer_mode mode);
void hrtimer_start(struct hrtimer *timer, ktime_t expires, enum hrtimer_mode mode);
void hrtimer_cancel(struct hrtimer *timer);

struct mutex {
	struct task *owner;
	bool usable;
	/* Each task that wants it takes a number, so that none starves. */
	unsigned int next_ticket;
	unsigned int serving;
};

#define DEFINE_MUTEX(name)		struct mutex name = { .usable = true }
void mutex_init(struct mutex *lock);
void mutex_destroy(struct mutex *lock);
void mutex_lock(struct mutex *lock);
void mutex_unlock(struct mutex *lock);
#define lockdep_assert_held(lock)	WARN_ON((lock)->owner != task_current())

struct completion {
	unsigned int done;
};

#define DECLARE_COMPLETION_ONSTACK(name) struct completion name = {}
void complete(struct completion *completion);
void wait_for_completion(struct completion *completion);

struct work_struct;
struct workqueue_struct;
typedef void (*work_func_t)(struct work_struct *work);

struct work_struct {
	work_func_t func;
	/* Where it was last queued. */
	struct workqueue_struct *queue;
	struct list_head entry;
	bool cancelling;
};

#define INIT_WORK(work, function)	(*(work) = (struct work_struct){ .func = (function) })
struct workqueue_struct *alloc_ordered_workqueue(const char *format, unsigned int flags, ...);
void destroy_workqueue(struct workqueue_struct *queue);
bool queue_work(struct workqueue_struct *queue, struct work_struct *work);
void cancel_work_sync(struct work_struct *work);

#endif
