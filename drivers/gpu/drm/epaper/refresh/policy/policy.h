/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_POLICY_H
#define EPAPER_POLICY_H

#include <linux/limits.h>
#include <linux/types.h>

/* Times are milliseconds of the boot clock. */
#define EPAPER_NEVER		S64_MAX
#define EPAPER_WEAR_UNIT	1000
/* How many refreshes may follow each other closer than min_interval. */
#define EPAPER_BURST		5
/* A rated life of a million refreshes lasts a year at this pace. */
#define EPAPER_LIFE_PACE_MS	31536
/* So many refreshes ahead of that pace earn a warning. */
#define EPAPER_LIFE_BURST	200
/* How long the high voltages stay on for the next partial refresh. */
#define EPAPER_LINGER_MS	500
/* Such a pause ends a picture that comes in parts: a page of text, scrolling, writes to fbdev. */
#define EPAPER_PRINT_PAUSE_MS	50
#define EPAPER_SCROLL_PAUSE_MS	200
#define EPAPER_WRITE_PAUSE_MS	100
/* It waits no longer than this for one. */
#define EPAPER_PARTS_MAX_MS	3000

/* The glass is a grid of zones, each with a bit in a u64. */
#define EPAPER_ZONES_ACROSS	8
#define EPAPER_ZONES		(EPAPER_ZONES_ACROSS * EPAPER_ZONES_ACROSS)
/* A digit of a clock that fills the glass changes no more zones than this; a page does. */
#define EPAPER_PAGE_ZONES	24
/* So many partial refreshes leave ghosts in a zone. */
#define EPAPER_GHOST_REFRESHES	32
/* Ghosts are removed after such a pause, but wait no longer than the ceiling for one. */
#define EPAPER_GHOST_PAUSE_MS	15000
#define EPAPER_GHOST_CEILING_MS	300000
/* Deferred greys follow once the whole glass, or else their own zone, has been still so long. */
#define EPAPER_STILL_MS		700
#define EPAPER_ZONE_STILL_MS	5000
/* A zone that changes again within this time, as a clock's tens do, must be still for as long. */
#define EPAPER_BEAT_MAX_MS	15000
/* A frame that comes this soon after a refresh is part of a movement. */
#define EPAPER_MOVING_MS	100
/* The value of full_after with which the ghosts decide when a full refresh is due. */
#define EPAPER_BY_GHOSTS	(-1)

/* The user's part of the policy; each but the last two is the sysfs attribute of that name. */
struct epaper_rules {
	unsigned int partial;
	int full_after;
	unsigned int full_threshold;
	unsigned int min_interval;
	unsigned int max_interval;
	unsigned int sleep_delay;
	unsigned int full_after_pages;
	/* The thousandths by which a partial refresh wears the glass less than a full one. */
	unsigned int partial_relief;
};

/**
 * struct epaper_ghosts - what the partial refreshes since the last full one have left
 * @partials: how many there were
 * @pages: how many of those changed a page
 * @in_zone: how many changed each zone, until it has ghosts
 * @since: when the first zone got ghosts, or 0
 */
struct epaper_ghosts {
	unsigned int partials;
	unsigned int pages;
	u8 in_zone[EPAPER_ZONES];
	s64 since;
};

/**
 * struct epaper_deferred - where quick refreshes have left out greys
 * @zones: the zones that lack some
 * @since: when each was last refreshed
 * @beat_ms: how long that came after its refresh before, or 0 if that was long ago
 */
struct epaper_deferred {
	u64 zones;
	s64 since[EPAPER_ZONES];
	u16 beat_ms[EPAPER_ZONES];
};

/**
 * struct epaper_history - the refreshes so far
 * @ghosts: the ghosts that they have left
 * @deferred: the greys that they have left out
 * @next_clean_at: after ghosts were removed, new ones wait until then
 * @last_end: when the last refresh ended
 * @last_full_end: when the last full one ended
 * @life_spent_until: by when the glass could have afforded the refreshes so far
 * @wear: thousandths of a refresh not yet paid for by waiting, as of @last_end
 */
struct epaper_history {
	struct epaper_ghosts ghosts;
	struct epaper_deferred deferred;
	s64 next_clean_at;
	s64 last_end;
	s64 last_full_end;
	s64 life_spent_until;
	unsigned int wear;
};

enum epaper_phase {
	EPAPER_RUNNING,
	/* The system is going to sleep: finish what may be drawn now, and power down. */
	EPAPER_SUSPENDING,
	/* There will be no later chance: draw even a held frame, and power down. */
	EPAPER_ENDING,
};

/**
 * struct epaper_situation - everything else that a decision depends on
 * @now: the time
 * @phase: what the system is doing
 * @have_frame: there is a picture to show
 * @pixels: how many the panel has
 * @defers_greys: the panel's partial refreshes are quick ones, which greys follow
 * @unconverted: the frame has changes that @changed and @zones do not count yet
 * @changed: pixels whose ink differs from the glass
 * @zones: where those are
 * @beyond_partial: the partial waveform cannot make those changes
 * @needs_full: the glass is unknown, or the border changed, or the user asked
 * @awaited: somebody waits for this frame, so no other is likely to follow first
 * @damaged_at: when the oldest unconverted change came, or 0
 * @printed_at: when the console last drew, if that was more than a few letters; or 0
 * @scrolled_at: the same, if its changes span half the glass
 * @written_at: when a program last wrote a part of the fbdev that more may follow, or 0
 * @first_frame_at: until when a client's first frames wait for the next, or 0
 * @not_before: the end of the back-off after a failure
 * @ping_at: when to ask whether BUSY answers again, after an unconfirmed refresh, or 0
 * @awake: the controller is not in deep sleep
 * @powered: its high voltages are on
 * @partial_needs_ram: a partial refresh needs a picture in its RAM that cannot be restored
 * @ram_matches: the picture in its RAM is the one on the glass
 * @may_preload: a full refresh has just ended, its client is still there, and RAM can be restored
 */
struct epaper_situation {
	s64 now;
	enum epaper_phase phase;
	bool have_frame;
	unsigned int pixels;
	bool defers_greys;
	bool unconverted;
	unsigned int changed;
	u64 zones;
	bool beyond_partial;
	bool needs_full;
	bool awaited;
	s64 damaged_at;
	s64 printed_at;
	s64 scrolled_at;
	s64 written_at;
	s64 first_frame_at;
	s64 not_before;
	s64 ping_at;
	bool awake;
	bool powered;
	bool partial_needs_ram;
	bool ram_matches;
	bool may_preload;
};

static inline bool epaper_frame_waits(const struct epaper_situation *situation)
{
	return situation->have_frame &&
	       (situation->unconverted || situation->changed || situation->needs_full);
}

enum epaper_action {
	EPAPER_NO_ACTION,
	EPAPER_FULL,
	EPAPER_PARTIAL,
	/* Draw the greys that partial refreshes have left out. */
	EPAPER_ADD_GREYS,
	EPAPER_POWER_OFF,
	EPAPER_SLEEP,
	/* Wake, and restore the RAM, so that the next partial refresh need not. */
	EPAPER_PRELOAD,
	EPAPER_PING,
};

/**
 * struct epaper_decision - what to do next
 * @action: do this, then ask again; or EPAPER_NO_ACTION
 * @ask_again: if there is no action, when to ask again at the latest
 * @held_until: when a frame that waits for the sake of wear may go, or 0
 */
struct epaper_decision {
	enum epaper_action action;
	s64 ask_again;
	s64 held_until;
};

struct epaper_decision epaper_policy_decide(const struct epaper_rules *rules,
					    const struct epaper_history *history,
					    const struct epaper_situation *situation);
void epaper_policy_record(const struct epaper_rules *rules, struct epaper_history *history,
			  enum epaper_action refresh, u64 zones, s64 now);
void epaper_policy_defer_greys(struct epaper_history *history, u64 refreshed, u64 lacking);
u64 epaper_policy_due_zones(const struct epaper_history *history,
			    const struct epaper_situation *situation);
bool epaper_policy_shortens_life(const struct epaper_history *history);

/**
 * struct epaper_recovery - what is wrong with the panel, and when to try again
 * @unconfirmed: why the glass may be wrong although nothing failed, or NULL
 * @retry_at: when to try again after a failure
 * @ping_at: when to ask whether BUSY answers again, or 0
 * @backoff_ms: how long the last of those waits was; 0 after a success
 * @drives: how often the glass has been driven for this picture
 * @redrawn: a ping has led to a refresh, and BUSY has confirmed none since
 */
struct epaper_recovery {
	const char *unconfirmed;
	s64 retry_at;
	s64 ping_at;
	unsigned int backoff_ms;
	unsigned int drives;
	bool redrawn;
};

/* Hardware faults may make the driver drive the glass this often for one picture. */
#define EPAPER_DRIVES_MAX	3

static inline bool epaper_recovery_gave_up(const struct epaper_recovery *recovery)
{
	return recovery->drives >= EPAPER_DRIVES_MAX;
}

void epaper_recovery_fail(struct epaper_recovery *recovery, s64 now);
void epaper_recovery_retry_now(struct epaper_recovery *recovery);
void epaper_recovery_new_picture(struct epaper_recovery *recovery);
void epaper_recovery_unconfirmed(struct epaper_recovery *recovery, const char *symptom, s64 now);
void epaper_recovery_answered(struct epaper_recovery *recovery);
void epaper_recovery_confirmed(struct epaper_recovery *recovery);

#endif
