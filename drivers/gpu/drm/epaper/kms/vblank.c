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
#include "kms/vblank.h"

static struct epaper_vblank *epaper_vblank_of(struct drm_crtc *crtc)
{
	return container_of(crtc->funcs, struct epaper_vblank, funcs);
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

static void epaper_vblank_arm(struct epaper_vblank *vblank)
{
	struct drm_crtc *crtc = vblank->crtc;

	hrtimer_start(&vblank->timer, ktime_add_ns(epaper_last_vblank(crtc), epaper_frame_ns(crtc)),
		      HRTIMER_MODE_ABS);
}

/* Started anew and not forwarded, because another CPU may have started it meanwhile. */
static enum hrtimer_restart epaper_vblank_tick(struct hrtimer *timer)
{
	struct epaper_vblank *vblank = container_of(timer, struct epaper_vblank, timer);

	drm_crtc_handle_vblank(vblank->crtc);
	if (READ_ONCE(vblank->enabled))
		epaper_vblank_arm(vblank);
	return HRTIMER_NORESTART;
}

static int epaper_vblank_enable(struct drm_crtc *crtc)
{
	struct epaper_vblank *vblank = epaper_vblank_of(crtc);

	WRITE_ONCE(vblank->enabled, true);
	epaper_vblank_arm(vblank);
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

void epaper_vblank_off(struct epaper_vblank *vblank)
{
	drm_crtc_vblank_off(vblank->crtc);
	hrtimer_cancel(&vblank->timer);
}

/* Sends a commit's event: at the next vblank, or for a modeset at once. */
void epaper_vblank_complete(struct epaper_vblank *vblank, struct drm_crtc_state *state)
{
	struct drm_crtc *crtc = vblank->crtc;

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

int epaper_vblank_init(struct epaper_vblank *vblank, struct drm_crtc *crtc)
{
	vblank->crtc = crtc;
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
