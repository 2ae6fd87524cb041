// SPDX-License-Identifier: GPL-2.0-only
/* The settings in sysfs, their defaults, and the values that each takes, all from one table. */

#include <linux/ctype.h>
#include <linux/device.h>
#include <linux/sysfs.h>

#include "compat.h"
#include "control/control.h"
#include "refresh/settings.h"
#include "refresh/worker/worker.h"

#define EPAPER_ZONE_PREFIX	"zone:"

/**
 * struct epaper_setting - a member of &struct epaper_settings as text
 * @attr: its file in settings/, defaults/ or choices/
 * @offset: of the member
 * @size: of the member
 * @choice: the name of value @n, or NULL if this panel lacks it; not set for a plain number
 * @min: the least number that it takes
 * @max: the greatest, or 0 if it takes only names
 * @special: a number that it takes even if that is below @min
 * @override: which one it is, if a frame can override it
 * @parse: for a member that is no int; it changes only that member
 * @format: the reverse of @parse
 */
struct epaper_setting {
	struct device_attribute attr;
	size_t offset;
	size_t size;
	const char *(*choice)(const struct epaper_panel *panel, unsigned int n);
	int min;
	int max;
	int special;
	enum epaper_override override;
	int (*parse)(const struct epaper_setting *setting, const struct epaper_panel *panel,
		     const char *text, struct epaper_settings *settings);
	int (*format)(const struct epaper_panel *panel, const struct epaper_settings *settings,
		      char *buf);
};

static const char *epaper_switch_choice(const struct epaper_panel *panel, unsigned int n)
{
	static const char * const names[] = { "0", "1" };

	return n < ARRAY_SIZE(names) ? names[n] : NULL;
}

static const char *epaper_partial_choice(const struct epaper_panel *panel, unsigned int n)
{
	if (n && !epaper_waveform_exists(&panel->partial))
		return NULL;
	return epaper_switch_choice(panel, n);
}

static const char *epaper_dither_choice(const struct epaper_panel *panel, unsigned int n)
{
	return n < EPAPER_DITHER_COUNT ? epaper_dither_names[n] : NULL;
}

static const char *epaper_waveform_choice(const struct epaper_panel *panel, unsigned int n)
{
	static const char * const names[] = {
		[EPAPER_NORMAL] = "normal", [EPAPER_FAST] = "fast", [EPAPER_GREY] = "grey",
	};

	return n < ARRAY_SIZE(names) && epaper_waveform_exists(&panel->full[n]) ? names[n] : NULL;
}

static const char *epaper_border_choice(const struct epaper_panel *panel, unsigned int n)
{
	if (!(panel->borders & BIT(n)))
		return NULL;
	return n == EPAPER_BORDER_FLOATING ? "floating" : epaper_ink_name(n);
}

static const char *epaper_ink_choice(const struct epaper_panel *panel, unsigned int n)
{
	return epaper_panel_all_inks(panel) & BIT(n) ? epaper_ink_name(n) : NULL;
}

static const char *epaper_adjustable_ink_choice(const struct epaper_panel *panel, unsigned int n)
{
	return panel->inks == EPAPER_SIXTEEN_GREYS ? NULL : epaper_ink_choice(panel, n);
}

static const char *epaper_thermometer_choice(const struct epaper_panel *panel, unsigned int n)
{
	if (n == EPAPER_THERMOMETER_INTERNAL)
		return "internal";
	if (n == EPAPER_THERMOMETER_LM75 && panel->controller->set_temperature)
		return "lm75";
	return n == EPAPER_THERMOMETER_ZONE ? EPAPER_ZONE_PREFIX "NAME" : NULL;
}

/* No setting has more choices than there are inks. */
static int epaper_find_choice(const char *(*choice)(const struct epaper_panel *, unsigned int),
			      const struct epaper_panel *panel, const char *text)
{
	for (int n = 0; n < EPAPER_INK_LIMIT; n++)
		if (choice(panel, n) && sysfs_streq(text, choice(panel, n)))
			return n;
	return -EINVAL;
}

static int epaper_parse_number(const struct epaper_setting *setting, const char *text, int *number)
{
	if (kstrtoint(text, 10, number) || *number > setting->max)
		return -EINVAL;
	return *number >= setting->min || *number == setting->special ? 0 : -EINVAL;
}

/*
 * One or more INK=RRGGBB; the inks not named stay as they are. Sixteen greys are
 * fixed, but what was read can be written back.
 */
static int epaper_parse_colors(const struct epaper_setting *setting,
			       const struct epaper_panel *panel, const char *text,
			       struct epaper_settings *settings)
{
	u32 *colors = settings->look.colors, color;
	char name[16];
	int ink, len;
	u8 rgb[3];

	do {
		len = strcspn(text, "=");
		if (!text[len] || len >= sizeof(name))
			return -EINVAL;
		strscpy(name, text, len + 1);
		text += len + 1;

		ink = epaper_find_choice(epaper_ink_choice, panel, name);
		if (ink < 0 || hex2bin(rgb, text, sizeof(rgb)))
			return -EINVAL;
		color = rgb[0] << 16 | rgb[1] << 8 | rgb[2];
		if (panel->inks != EPAPER_SIXTEEN_GREYS)
			colors[ink] = color;
		else if (color != epaper_ink_color(ink))
			return -EINVAL;
		text += 2 * sizeof(rgb);
		if (*text && !isspace(*text))
			return -EINVAL;
		text = skip_spaces(text);
	} while (*text);
	return 0;
}

static int epaper_format_colors(const struct epaper_panel *panel,
				const struct epaper_settings *settings, char *buf)
{
	unsigned long inks = epaper_panel_inks(panel, settings->waveform);
	const u32 *colors = settings->look.colors;
	int ink, len = 0;

	for_each_set_bit(ink, &inks, EPAPER_INK_LIMIT)
		len += sysfs_emit_at(buf, len, "%s=%06x ", epaper_ink_name(ink),
				     ink < EPAPER_INK_COUNT ? colors[ink] : epaper_ink_color(ink));
	buf[len - 1] = '\n';
	return len;
}

static int epaper_parse_zone(const char *text, struct epaper_thermometer *thermometer)
{
	size_t len = strcspn(text, "\n");
	int millicelsius;

	if (len >= sizeof(thermometer->zone))
		return -EINVAL;
	strscpy(thermometer->zone, text, len + 1);
	thermometer->kind = EPAPER_THERMOMETER_ZONE;
	return epaper_zone_temperature(thermometer->zone, &millicelsius) ? -EINVAL : 0;
}

static int epaper_parse_thermometer(const struct epaper_setting *setting,
				    const struct epaper_panel *panel, const char *text,
				    struct epaper_settings *settings)
{
	int kind = epaper_find_choice(setting->choice, panel, text);

	if (strstarts(text, EPAPER_ZONE_PREFIX))
		return epaper_parse_zone(text + strlen(EPAPER_ZONE_PREFIX), &settings->thermometer);
	settings->thermometer.kind = kind < 0 ? EPAPER_THERMOMETER_USER : kind;
	return kind < 0 ? epaper_parse_number(setting, text, &settings->thermometer.celsius) : 0;
}

static int epaper_format_thermometer(const struct epaper_panel *panel,
				     const struct epaper_settings *settings, char *buf)
{
	const struct epaper_thermometer *thermometer = &settings->thermometer;

	if (thermometer->kind == EPAPER_THERMOMETER_ZONE)
		return sysfs_emit(buf, EPAPER_ZONE_PREFIX "%s\n", thermometer->zone);
	if (thermometer->kind == EPAPER_THERMOMETER_USER)
		return sysfs_emit(buf, "%d\n", thermometer->celsius);
	return sysfs_emit(buf, "%s\n", epaper_thermometer_choice(panel, thermometer->kind));
}

static int epaper_setting_emit(struct device_attribute *attr, const struct epaper_panel *panel,
			       const struct epaper_settings *settings, char *buf)
{
	const struct epaper_setting *setting = container_of(attr, struct epaper_setting, attr);
	const int *value = (const void *)settings + setting->offset;

	if (setting->format)
		return setting->format(panel, settings, buf);
	if (setting->choice)
		return sysfs_emit(buf, "%s\n", setting->choice(panel, *value));
	return sysfs_emit(buf, "%d\n", *value);
}

static ssize_t epaper_setting_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct epaper_device *epaper = dev_get_drvdata(dev);
	struct epaper_settings settings;

	epaper_shared_get_settings(&epaper->worker.shared, &settings);
	return epaper_setting_emit(attr, epaper->worker.chip.panel, &settings, buf);
}

static ssize_t epaper_default_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct epaper_setting *setting = container_of(attr, struct epaper_setting, attr);
	struct epaper_device *epaper = dev_get_drvdata(dev);
	const struct epaper_panel *panel = epaper->worker.chip.panel;
	struct epaper_settings settings;

	epaper_settings_init(&settings, panel, false);
	/* The greys have defaults too, whichever waveform is in use. */
	if (setting->format == epaper_format_colors && panel->full[EPAPER_GREY].draw)
		settings.waveform = EPAPER_GREY;
	return epaper_setting_emit(attr, panel, &settings, buf);
}

static ssize_t epaper_setting_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t len)
{
	const struct epaper_setting *setting = container_of(attr, struct epaper_setting, attr);
	struct epaper_device *epaper = dev_get_drvdata(dev);
	const struct epaper_panel *panel = epaper->worker.chip.panel;
	struct epaper_settings settings;
	int *value = (void *)&settings + setting->offset;
	int ret;

	epaper_shared_get_settings(&epaper->worker.shared, &settings);
	if (setting->parse) {
		ret = setting->parse(setting, panel, buf, &settings);
	} else if (setting->choice) {
		ret = epaper_find_choice(setting->choice, panel, buf);
		*value = ret;
	} else {
		ret = epaper_parse_number(setting, buf, value);
	}
	if (ret < 0)
		return ret;

	if (setting->override)
		epaper_frame_end_override(&epaper->frame, setting->override);
	epaper_shared_set(&epaper->worker.shared, setting->offset, value, setting->size);
	return len;
}

static ssize_t epaper_next_frame_store(struct device *dev, struct device_attribute *attr,
				       const char *buf, size_t len)
{
	const struct epaper_setting *setting = container_of(attr, struct epaper_setting, attr);
	struct epaper_device *epaper = dev_get_drvdata(dev);
	int value = epaper_find_choice(setting->choice, epaper->worker.chip.panel, buf);

	if (value < 0)
		return value;
	epaper_frame_override_next(&epaper->frame, setting->override, value);
	return len;
}

static ssize_t epaper_choices_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct epaper_setting *setting = container_of(attr, struct epaper_setting, attr);
	struct epaper_device *epaper = dev_get_drvdata(dev);
	const struct epaper_panel *panel = epaper->worker.chip.panel;
	int len = 0;

	for (int n = 0; setting->choice && n < EPAPER_INK_LIMIT; n++)
		if (setting->choice(panel, n))
			len += sysfs_emit_at(buf, len, "%s ", setting->choice(panel, n));
	if (setting->special < setting->min)
		len += sysfs_emit_at(buf, len, "%d ", setting->special);
	if (setting->max)
		len += sysfs_emit_at(buf, len, "%d..%d ", setting->min, setting->max);
	len = max(len, 1);
	buf[len - 1] = '\n';
	return len;
}

#define EPAPER_ADJUSTMENT	.min = -EPAPER_ADJUST_MAX, .max = EPAPER_ADJUST_MAX

#define EPAPER_FRAME_SETTINGS(ROW)								\
	ROW(partial, rules.partial, .choice = epaper_partial_choice,				\
	    .override = EPAPER_OVERRIDE_PARTIAL)						\
	ROW(waveform, waveform, .choice = epaper_waveform_choice,				\
	    .override = EPAPER_OVERRIDE_WAVEFORM)						\
	ROW(border, border, .choice = epaper_border_choice, .override = EPAPER_OVERRIDE_BORDER)

#define EPAPER_SETTINGS(ROW)									\
	EPAPER_FRAME_SETTINGS(ROW)								\
	ROW(full_after, rules.full_after, .max = 1000000, .special = EPAPER_BY_GHOSTS)		\
	ROW(full_threshold, rules.full_threshold, .max = 100)					\
	ROW(min_interval, rules.min_interval, .max = EPAPER_INTERVAL_MAX_S)			\
	ROW(max_interval, rules.max_interval, .min = EPAPER_UPKEEP_MIN_S,			\
	    .max = EPAPER_INTERVAL_MAX_S, .special = 0)						\
	ROW(sleep_delay, rules.sleep_delay, .max = EPAPER_INTERVAL_MAX_S)			\
	ROW(clear_on_shutdown, clear_on_shutdown, .choice = epaper_switch_choice)		\
	ROW(invert, invert, .choice = epaper_switch_choice)					\
	ROW(dither, look.mode, .choice = epaper_dither_choice)					\
	ROW(tone, look.tone, EPAPER_ADJUSTMENT)							\
	ROW(contrast, look.contrast, EPAPER_ADJUSTMENT)						\
	ROW(saturation, look.saturation, EPAPER_ADJUSTMENT)					\
	ROW(ink_colors, look.colors, .choice = epaper_adjustable_ink_choice,			\
	    .parse = epaper_parse_colors, .format = epaper_format_colors)			\
	ROW(temperature, thermometer, .choice = epaper_thermometer_choice, .min = -55,		\
	    .max = 125, .parse = epaper_parse_thermometer, .format = epaper_format_thermometer)

#define EPAPER_FILE(...)	(&(&(struct epaper_setting){ __VA_ARGS__ })->attr.attr)
#define EPAPER_SETTING_FILE(name, member, ...)							\
	EPAPER_FILE(.attr = __ATTR(name, 0644, epaper_setting_show, epaper_setting_store),	\
		    .offset = offsetof(struct epaper_settings, member),				\
		    .size = sizeof_field(struct epaper_settings, member), __VA_ARGS__),
#define EPAPER_DEFAULT_FILE(name, member, ...)							\
	EPAPER_FILE(.attr = __ATTR(name, 0444, epaper_default_show, NULL),			\
		    .offset = offsetof(struct epaper_settings, member), __VA_ARGS__),
#define EPAPER_CHOICES_FILE(name, member, ...)							\
	EPAPER_FILE(.attr = __ATTR(name, 0444, epaper_choices_show, NULL), __VA_ARGS__),
#define EPAPER_NEXT_FRAME_FILE(name, member, ...)						\
	EPAPER_FILE(.attr = __ATTR(name, 0200, NULL, epaper_next_frame_store), __VA_ARGS__),

const struct attribute_group epaper_settings_group = {
	.name = "settings",
	.attrs = (struct attribute *[]){ EPAPER_SETTINGS(EPAPER_SETTING_FILE) NULL },
};

const struct attribute_group epaper_defaults_group = {
	.name = "defaults",
	.attrs = (struct attribute *[]){ EPAPER_SETTINGS(EPAPER_DEFAULT_FILE) NULL },
};

const struct attribute_group epaper_choices_group = {
	.name = "choices",
	.attrs = (struct attribute *[]){ EPAPER_SETTINGS(EPAPER_CHOICES_FILE) NULL },
};

const struct attribute_group epaper_next_frame_group = {
	.name = "next_frame",
	.attrs = (struct attribute *[]){ EPAPER_FRAME_SETTINGS(EPAPER_NEXT_FRAME_FILE) NULL },
};
