// SPDX-License-Identifier: GPL-2.0-only
/* Ordered work queues, each with a task of its own. */

struct workqueue_struct {
	struct task *task;
	struct list_head pending;
	struct work_struct *running;
	bool draining;
};

static bool has_pending(const struct workqueue_struct *queue)
{
	return queue->pending.next != &queue->pending;
}

static void run_queue(void *data)
{
	struct workqueue_struct *queue = data;

	for (;;) {
		wait_event_idle(*queue, has_pending(queue));
		queue->running = container_of(queue->pending.next, struct work_struct, entry);
		list_del(&queue->running->entry);
		queue->running->func(queue->running);
		queue->running = NULL;
		wake_up(queue);
	}
}

struct workqueue_struct *alloc_ordered_workqueue(const char *format, unsigned int flags, ...)
{
	struct workqueue_struct *queue = malloc(sizeof(*queue));

	*queue = (struct workqueue_struct){
		.task = task_start(run_queue, queue),
		.pending = { &queue->pending, &queue->pending },
	};
	return queue;
}

void destroy_workqueue(struct workqueue_struct *queue)
{
	queue->draining = true;
	wait_event_idle(*queue, !queue->running && !has_pending(queue));
	task_stop(queue->task);
	free(queue);
}

bool queue_work(struct workqueue_struct *queue, struct work_struct *work)
{
	WARN_ON(queue->draining);
	if (work->entry.next || work->cancelling)
		return false;

	work->queue = queue;
	list_add(&work->entry, queue->pending.prev);
	wake_up(queue);
	return true;
}

void cancel_work_sync(struct work_struct *work)
{
	if (work->entry.next)
		list_del(&work->entry);
	work->cancelling = true;
	if (work->queue)
		wait_event_idle(*work->queue, work->queue->running != work);
	work->cancelling = false;
}
