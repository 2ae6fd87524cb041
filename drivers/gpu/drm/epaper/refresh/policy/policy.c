// SPDX-License-Identifier: GPL-2.0-only
/**
 * DOC: The policy
 *
 * Pure functions decide which refresh to make, and when, from the user's rules, the
 * history of refreshes and the present situation. They touch no hardware and read no
 * clock. A refresh that is due comes first, then powering down, a ping and a preload.
 *
 * A partial refresh is quick but leaves ghosts, which are counted for each zone of
 * the glass and removed by a full refresh. Refreshes wear the glass, so after a
 * burst a frame is held until min_interval allows it. Glass of sixteen greys defers
 * its greys: changes are drawn in black and white, and get them once they are still.
 * That completes the same change, so it neither counts as wear nor is held for it.
 *
 * recovery.c decides when to retry a refresh that failed, and what to do about an
 * unconfirmed one: one that seemed to work, although BUSY did not behave as it should.
 */

#include <linux/bitops.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/time64.h>

#include "refresh/policy/policy.h"

/*
 * Wear is a leaky bucket: a refresh adds one unit and min_interval drains one,
 * so a thousandth drains in as many milliseconds as min_interval has seconds.
 */
static s64 epaper_wear_allows_at(const struct epaper_rules *rules,
				 const struct epaper_history *history)
{
	s64 excess = (s64)history->wear - (EPAPER_BURST - 1) * EPAPER_WEAR_UNIT;

	return excess > 0 ? history->last_end + excess * rules->min_interval : 0;
}

static bool epaper_is_page(u64 zones)
{
	return hweight64(zones) > EPAPER_PAGE_ZONES;
}

static void epaper_add_ghosts(struct epaper_ghosts *ghosts, u64 zones, s64 now)
{
	int zone;

	ghosts->partials++;
	ghosts->pages += epaper_is_page(zones);
	for (zone = 0; zone < EPAPER_ZONES && !ghosts->since; zone++)
		if (zones & BIT_ULL(zone) && ++ghosts->in_zone[zone] == EPAPER_GHOST_REFRESHES)
			ghosts->since = now;
}

/* Notes a refresh that has driven the glass, whether or not it succeeded. */
void epaper_policy_record(const struct epaper_rules *rules, struct epaper_history *history,
			  enum epaper_action refresh, u64 zones, s64 now)
{
	s64 wear = 0;

	if (rules->min_interval)
		wear = history->wear - div_s64(now - history->last_end, rules->min_interval);
	history->wear = max_t(s64, wear, 0);
	history->last_end = now;
	if (refresh == EPAPER_ADD_GREYS)
		return;

	history->wear += EPAPER_WEAR_UNIT - (refresh == EPAPER_FULL ? 0 : rules->partial_relief);
	history->life_spent_until = max(history->life_spent_until, now) + EPAPER_LIFE_PACE_MS;

	if (refresh == EPAPER_FULL) {
		if (history->ghosts.since)
			history->next_clean_at = now + EPAPER_GHOST_CEILING_MS;
		history->ghosts = (struct epaper_ghosts){};
		history->last_full_end = now;
	} else {
		epaper_add_ghosts(&history->ghosts, zones, now);
	}
}

/* Of the zones that were just @refreshed, notes those that are @lacking their greys. */
void epaper_policy_defer_greys(struct epaper_history *history, u64 refreshed, u64 lacking)
{
	struct epaper_deferred *deferred = &history->deferred;
	int zone;

	deferred->zones = (deferred->zones & ~refreshed) | lacking;
	for (zone = 0; zone < EPAPER_ZONES; zone++) {
		s64 beat_ms = history->last_end - deferred->since[zone];
		bool beats = deferred->since[zone] && beat_ms < EPAPER_BEAT_MAX_MS;

		if (!(lacking & BIT_ULL(zone)))
			continue;
		/* A beat that had to wait for greys makes the next one seem early. */
		if (deferred->beat_ms[zone] < EPAPER_ZONE_STILL_MS)
			beat_ms = max(beat_ms, (beat_ms + deferred->beat_ms[zone]) >> 1);
		deferred->beat_ms[zone] = beats ? beat_ms : 0;
		deferred->since[zone] = history->last_end;
	}
}

/* Changes that come to a beat have not stopped until they miss one. Greys would flash between. */
static s64 epaper_still_at(const struct epaper_history *history)
{
	const struct epaper_deferred *deferred = &history->deferred;
	s64 at = history->last_end + EPAPER_STILL_MS;
	int zone;

	for (zone = 0; zone < EPAPER_ZONES; zone++) {
		int missed_ms = min(2 * deferred->beat_ms[zone], EPAPER_ZONE_STILL_MS);

		if (deferred->beat_ms[zone] < EPAPER_ZONE_STILL_MS)
			at = max(at, deferred->since[zone] + missed_ms);
	}
	return at;
}

/* Returns when a zone is due its greys, or EPAPER_NEVER. */
static s64 epaper_zone_greys_at(const struct epaper_history *history,
				const struct epaper_situation *situation, int zone)
{
	s64 at = history->deferred.since[zone] +
		 (history->deferred.beat_ms[zone] ? EPAPER_BEAT_MAX_MS : EPAPER_ZONE_STILL_MS);

	if (!(history->deferred.zones & BIT_ULL(zone)))
		return EPAPER_NEVER;
	if (epaper_frame_waits(situation))
		return at;
	if (situation->phase != EPAPER_RUNNING || situation->awaited)
		return 0;
	return min(at, epaper_still_at(history));
}

u64 epaper_policy_due_zones(const struct epaper_history *history,
			    const struct epaper_situation *situation)
{
	u64 zones = 0;
	int zone;

	for (zone = 0; zone < EPAPER_ZONES; zone++)
		if (epaper_zone_greys_at(history, situation, zone) <= situation->now)
			zones |= BIT_ULL(zone);
	return zones;
}

static s64 epaper_greys_at(const struct epaper_history *history,
			   const struct epaper_situation *situation)
{
	s64 at = EPAPER_NEVER;
	int zone;

	for (zone = 0; history->deferred.zones && zone < EPAPER_ZONES; zone++)
		at = min(at, epaper_zone_greys_at(history, situation, zone));
	return at;
}

/* Whether refreshes come at a rate that would use up the glass's rated life within a year. */
bool epaper_policy_shortens_life(const struct epaper_history *history)
{
	return history->life_spent_until - history->last_end >
	       EPAPER_LIFE_BURST * EPAPER_LIFE_PACE_MS;
}

/* Whether the next refresh could be partial if its change were small. */
static bool epaper_partial_is_next(const struct epaper_rules *rules,
				   const struct epaper_history *history,
				   const struct epaper_situation *situation)
{
	if (rules->full_after != EPAPER_BY_GHOSTS && history->ghosts.partials >= rules->full_after)
		return false;
	return rules->partial && !situation->needs_full &&
	       (!situation->partial_needs_ram || (situation->awake && situation->ram_matches));
}

static s64 epaper_ghosts_go_at(const struct epaper_history *history)
{
	return clamp(history->last_end + EPAPER_GHOST_PAUSE_MS, history->next_clean_at,
		     history->ghosts.since + EPAPER_GHOST_CEILING_MS);
}

/* Returns when the glass is due a full refresh, even of the same picture. */
static s64 epaper_upkeep_at(const struct epaper_rules *rules, const struct epaper_history *history,
			    const struct epaper_situation *situation)
{
	s64 at = EPAPER_NEVER;

	if (situation->phase != EPAPER_RUNNING)
		return at;
	if (rules->max_interval)
		at = history->last_full_end + (s64)rules->max_interval * MSEC_PER_SEC;
	if (rules->full_after == EPAPER_BY_GHOSTS && history->ghosts.since)
		at = min(at, epaper_ghosts_go_at(history));
	return at;
}

/* Returns when a picture that comes in parts is taken to be whole. */
static s64 epaper_whole_at(const struct epaper_history *history,
			   const struct epaper_situation *situation)
{
	return min(max3(situation->printed_at + EPAPER_PRINT_PAUSE_MS,
			situation->scrolled_at + EPAPER_SCROLL_PAUSE_MS,
			situation->written_at + EPAPER_WRITE_PAUSE_MS),
		   max(history->last_end, situation->damaged_at) + EPAPER_PARTS_MAX_MS);
}

/* Returns when the next refresh is due, or EPAPER_NEVER. */
static s64 epaper_plan_refresh(const struct epaper_rules *rules,
			       const struct epaper_history *history,
			       const struct epaper_situation *situation, s64 *held_until)
{
	s64 allowed = situation->phase == EPAPER_ENDING ? 0 : epaper_wear_allows_at(rules, history);
	s64 at = 0;

	if (!situation->have_frame)
		return EPAPER_NEVER;

	if (!epaper_frame_waits(situation)) {
		at = max(epaper_upkeep_at(rules, history, situation), allowed);
		at = min(at, epaper_greys_at(history, situation));
	} else if (allowed > situation->now) {
		*held_until = allowed;
		at = allowed;
	} else if (situation->phase == EPAPER_RUNNING) {
		at = max(epaper_whole_at(history, situation), situation->first_frame_at);
	}
	return max(at, situation->not_before);
}

static enum epaper_action epaper_choose_refresh(const struct epaper_rules *rules,
						const struct epaper_history *history,
						const struct epaper_situation *situation)
{
	bool large = (u64)situation->changed * 100 > (u64)situation->pixels * rules->full_threshold;
	bool last_page = rules->full_after == EPAPER_BY_GHOSTS &&
			 epaper_is_page(situation->zones) &&
			 history->ghosts.pages >= rules->full_after_pages;
	bool moving = situation->defers_greys &&
		      situation->now - history->last_end < EPAPER_MOVING_MS;

	if (((large || last_page) && !moving) || situation->beyond_partial ||
	    !epaper_partial_is_next(rules, history, situation) ||
	    epaper_upkeep_at(rules, history, situation) <= situation->now)
		return EPAPER_FULL;
	return epaper_greys_at(history, situation) <= situation->now ? EPAPER_ADD_GREYS :
									EPAPER_PARTIAL;
}

/* Returns when an awake controller is due to step down, to power off or to deep sleep. */
static s64 epaper_plan_power_down(const struct epaper_rules *rules,
				  const struct epaper_history *history,
				  const struct epaper_situation *situation)
{
	if (!situation->awake)
		return EPAPER_NEVER;
	if (situation->phase != EPAPER_RUNNING ||
	    !epaper_partial_is_next(rules, history, situation))
		return 0;
	if (situation->powered)
		return history->deferred.zones ? history->last_end + 2 * EPAPER_STILL_MS :
						  history->last_end + EPAPER_LINGER_MS;
	if (situation->ram_matches)
		return history->last_end + (s64)rules->sleep_delay * MSEC_PER_SEC;
	return 0;
}

static bool epaper_should_preload(const struct epaper_rules *rules,
				  const struct epaper_history *history,
				  const struct epaper_situation *situation)
{
	return situation->may_preload && situation->phase == EPAPER_RUNNING && rules->sleep_delay &&
	       epaper_partial_is_next(rules, history, situation);
}

struct epaper_decision epaper_policy_decide(const struct epaper_rules *rules,
					    const struct epaper_history *history,
					    const struct epaper_situation *situation)
{
	struct epaper_decision decision = { .action = EPAPER_NO_ACTION };
	s64 refresh_at = epaper_plan_refresh(rules, history, situation, &decision.held_until);
	s64 down_at = epaper_plan_power_down(rules, history, situation);
	s64 ping_at = EPAPER_NEVER;

	if (situation->ping_at && situation->phase == EPAPER_RUNNING && !situation->powered)
		ping_at = situation->ping_at;

	if (refresh_at <= situation->now)
		decision.action = epaper_choose_refresh(rules, history, situation);
	else if (down_at <= situation->now)
		decision.action = situation->powered ? EPAPER_POWER_OFF : EPAPER_SLEEP;
	else if (ping_at <= situation->now)
		decision.action = EPAPER_PING;
	else if (epaper_should_preload(rules, history, situation))
		decision.action = EPAPER_PRELOAD;
	else
		decision.ask_again = min3(refresh_at, down_at, ping_at);
	return decision;
}
