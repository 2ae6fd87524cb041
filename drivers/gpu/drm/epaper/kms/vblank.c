// SPDX-License-Identifier: GPL-2.0-only
/*
 * Clients pace themselves by flips, so those complete at the mode's rate. A
 * vblank is at each multiple of the frame time. From that the core can count
 * those that it missed, and the timer runs only while someone waits.
 */

#include <linux/math64.h>

#include <drm/drm_atomic.h>
#include <drm/drm_vblank.h>

#include "compat.h"
#include "kms/kms.h"

static struct epaper_vblank *epaper_vblank_of(struct drm_crtc *crtc)
{
	return &to_epaper(crtc->dev)->vblank;
}

static u32 epaper_frame_ns(struct drm_crtc *crtc)
{
	return max_t(int, READ_ONCE(crtc->dev->vblank[0].framedur_ns), NSEC_PER_MSEC);
}

static ktime_t epaper_last_vblank(struct drm_crtc *crtc)
{
	ktime_t now = ktime_get();
	u32 since;

	div_u64_rem(now, epaper_frame_ns(crtc), &since);
	return ktime_sub_ns(now, since);
}

static void epaper_vblank_arm(struct drm_crtc *crtc)
{
	ktime_t next = ktime_add_ns(epaper_last_vblank(crtc), epaper_frame_ns(crtc));

	hrtimer_start(&epaper_vblank_of(crtc)->timer, next, HRTIMER_MODE_ABS);
}

/* The timer is started anew and not forwarded, because another CPU may have started it. */
static enum hrtimer_restart epaper_vblank_tick(struct hrtimer *timer)
{
	struct epaper_device *epaper = container_of(timer, struct epaper_device, vblank.timer);

	drm_crtc_handle_vblank(&epaper->pipe.crtc);
	if (READ_ONCE(epaper->vblank.enabled))
		epaper_vblank_arm(&epaper->pipe.crtc);
	return HRTIMER_NORESTART;
}

static int epaper_vblank_enable(struct drm_crtc *crtc)
{
	WRITE_ONCE(epaper_vblank_of(crtc)->enabled, true);
	epaper_vblank_arm(crtc);
	return 0;
}

/* The caller holds locks that the timer takes, so this cannot wait for it. */
static void epaper_vblank_disable(struct drm_crtc *crtc)
{
	WRITE_ONCE(epaper_vblank_of(crtc)->enabled, false);
}

static bool epaper_vblank_timestamp(struct drm_crtc *crtc, int *max_error, ktime_t *time,
				    bool in_irq)
{
	*max_error = 0;
	*time = epaper_last_vblank(crtc);
	return true;
}

void epaper_vblank_off(struct drm_crtc *crtc)
{
	drm_crtc_vblank_off(crtc);
	hrtimer_cancel(&epaper_vblank_of(crtc)->timer);
}

/* Sends a commit's event: at the next vblank, or for a modeset at once. */
void epaper_vblank_complete(struct drm_crtc *crtc, struct drm_crtc_state *state)
{
	if (!state || !state->event)
		return;

	spin_lock_irq(&crtc->dev->event_lock);
	if (drm_atomic_crtc_needs_modeset(state) || !state->active || drm_crtc_vblank_get(crtc))
		drm_crtc_send_vblank_event(crtc, state->event);
	else
		drm_crtc_arm_vblank_event(crtc, state->event);
	state->event = NULL;
	spin_unlock_irq(&crtc->dev->event_lock);
}

int epaper_vblank_init(struct drm_crtc *crtc)
{
	struct epaper_vblank *vblank = epaper_vblank_of(crtc);

	hrtimer_setup(&vblank->timer, epaper_vblank_tick, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);

	/* The simple pipe has no way to give timestamps. */
	vblank->funcs = *crtc->funcs;
	vblank->funcs.enable_vblank = epaper_vblank_enable;
	vblank->funcs.disable_vblank = epaper_vblank_disable;
	vblank->funcs.get_vblank_timestamp = epaper_vblank_timestamp;
	crtc->funcs = &vblank->funcs;

	crtc->dev->vblank_disable_immediate = true;
	return drm_vblank_init(crtc->dev, 1);
}
