// SPDX-License-Identifier: GPL-2.0-only
/* The settings' text in sysfs. */

#include <linux/ctype.h>
#include <linux/device.h>
#include <linux/sysfs.h>

#include "compat.h"
#include "control/control.h"
#include "refresh/settings.h"
#include "refresh/worker/worker.h"

#define EPAPER_CELSIUS_MIN		(-55)
#define EPAPER_CELSIUS_MAX		125
#define EPAPER_ZONE_PREFIX		"zone:"

/* @parse changes only its own member, which is all that is then stored. */
struct epaper_setting {
	struct device_attribute attr;
	size_t offset;
	size_t size;
	int min;
	int max;
	int (*parse)(const struct epaper_setting *setting, const struct epaper_panel *panel,
		     const char *text, void *value);
	int (*format)(const struct epaper_panel *panel, const void *value, char *buf);
};

static int epaper_parse_number(const struct epaper_setting *setting,
			       const struct epaper_panel *panel, const char *text, void *value)
{
	int *number = value;

	if (kstrtoint(text, 10, number) || *number < setting->min || *number > setting->max)
		return -EINVAL;
	return 0;
}

static int epaper_format_number(const struct epaper_panel *panel, const void *value, char *buf)
{
	return sysfs_emit(buf, "%d\n", *(const int *)value);
}

static int epaper_parse_partial(const struct epaper_setting *setting,
				const struct epaper_panel *panel, const char *text, void *value)
{
	if (epaper_parse_number(setting, panel, text, value) ||
	    (*(int *)value && !epaper_waveform_exists(&panel->partial) && !panel->ignores_partial))
		return -EINVAL;
	return 0;
}

static int epaper_parse_upkeep(const struct epaper_setting *setting,
			       const struct epaper_panel *panel, const char *text, void *value)
{
	const int *seconds = value;

	if (epaper_parse_number(setting, panel, text, value) ||
	    (*seconds && *seconds < EPAPER_UPKEEP_MIN_S))
		return -EINVAL;
	return 0;
}

static int epaper_parse_dither(const struct epaper_setting *setting,
			       const struct epaper_panel *panel, const char *text, void *value)
{
	int mode = sysfs_match_string(epaper_dither_names, text);

	*(unsigned int *)value = mode;
	return min(mode, 0);
}

static int epaper_format_dither(const struct epaper_panel *panel, const void *value, char *buf)
{
	return sysfs_emit(buf, "%s\n", epaper_dither_names[*(const unsigned int *)value]);
}

static const char * const epaper_waveform_names[] = {
	[EPAPER_NORMAL] = "normal",
	[EPAPER_FAST] = "fast",
	[EPAPER_GREY] = "grey",
};

static int epaper_parse_waveform(const struct epaper_setting *setting,
				 const struct epaper_panel *panel, const char *text, void *value)
{
	int waveform = sysfs_match_string(epaper_waveform_names, text);

	*(unsigned int *)value = waveform;
	return waveform >= 0 && epaper_waveform_exists(&panel->full[waveform]) ? 0 : -EINVAL;
}

static int epaper_format_waveform(const struct epaper_panel *panel, const void *value, char *buf)
{
	return sysfs_emit(buf, "%s\n", epaper_waveform_names[*(const unsigned int *)value]);
}

static int epaper_find_ink(const struct epaper_panel *panel, const char *name)
{
	unsigned long inks = epaper_panel_all_inks(panel);
	int ink;

	for_each_set_bit(ink, &inks, EPAPER_INK_LIMIT)
		if (sysfs_streq(name, epaper_ink_name(ink)))
			return ink;
	return -EINVAL;
}

static int epaper_parse_border(const struct epaper_setting *setting,
			       const struct epaper_panel *panel, const char *text, void *value)
{
	int border = sysfs_streq(text, "floating") ? EPAPER_BORDER_FLOATING :
						     epaper_find_ink(panel, text);

	*(unsigned int *)value = border;
	return border >= 0 && panel->borders & BIT(border) ? 0 : -EINVAL;
}

static int epaper_format_border(const struct epaper_panel *panel, const void *value, char *buf)
{
	unsigned int border = *(const unsigned int *)value;

	return sysfs_emit(buf, "%s\n",
			  border == EPAPER_BORDER_FLOATING ? "floating" : epaper_ink_names[border]);
}

/*
 * One or more INK=RRGGBB; the inks not named stay as they are. Sixteen greys are
 * fixed, but what was read can be written back.
 */
static int epaper_parse_colors(const struct epaper_setting *setting,
			       const struct epaper_panel *panel, const char *text, void *value)
{
	u32 *colors = value, color;
	char name[16];
	int ink, len;
	u8 rgb[3];

	do {
		len = strcspn(text, "=");
		if (!text[len] || len >= sizeof(name))
			return -EINVAL;
		strscpy(name, text, len + 1);
		text += len + 1;

		ink = epaper_find_ink(panel, name);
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

static int epaper_format_colors(const struct epaper_panel *panel, const void *value, char *buf)
{
	const struct epaper_settings *settings = container_of(value, struct epaper_settings,
							      look.colors);
	unsigned long inks = epaper_panel_inks(panel, settings->waveform);
	const u32 *colors = value;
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
				    const struct epaper_panel *panel, const char *text, void *value)
{
	struct epaper_thermometer *thermometer = value;

	if (sysfs_streq(text, "internal")) {
		thermometer->kind = EPAPER_THERMOMETER_INTERNAL;
		return 0;
	}
	if (sysfs_streq(text, "lm75") && panel->controller->set_temperature) {
		thermometer->kind = EPAPER_THERMOMETER_LM75;
		return 0;
	}
	if (strstarts(text, EPAPER_ZONE_PREFIX))
		return epaper_parse_zone(text + strlen(EPAPER_ZONE_PREFIX), thermometer);

	thermometer->kind = EPAPER_THERMOMETER_USER;
	return epaper_parse_number(setting, panel, text, &thermometer->celsius);
}

static int epaper_format_thermometer(const struct epaper_panel *panel, const void *value, char *buf)
{
	const struct epaper_thermometer *thermometer = value;

	switch (thermometer->kind) {
	case EPAPER_THERMOMETER_LM75:
		return sysfs_emit(buf, "lm75\n");
	case EPAPER_THERMOMETER_ZONE:
		return sysfs_emit(buf, EPAPER_ZONE_PREFIX "%s\n", thermometer->zone);
	case EPAPER_THERMOMETER_USER:
		return sysfs_emit(buf, "%d\n", thermometer->celsius);
	default:
		return sysfs_emit(buf, "internal\n");
	}
}

static ssize_t epaper_setting_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct epaper_setting *setting = container_of(attr, struct epaper_setting, attr);
	struct epaper_device *epaper = dev_get_drvdata(dev);
	struct epaper_settings settings;

	epaper_shared_get_settings(&epaper->worker.shared, &settings);
	return setting->format(epaper->worker.chip.panel, (void *)&settings + setting->offset,
			       buf);
}

static ssize_t epaper_setting_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t len)
{
	const struct epaper_setting *setting = container_of(attr, struct epaper_setting, attr);
	struct epaper_device *epaper = dev_get_drvdata(dev);
	struct epaper_settings settings;
	void *value = (void *)&settings + setting->offset;
	int ret;

	epaper_shared_get_settings(&epaper->worker.shared, &settings);
	ret = setting->parse(setting, epaper->worker.chip.panel, buf, value);
	if (ret)
		return ret;

	epaper_shared_set(&epaper->worker.shared, setting->offset, value, setting->size);
	return len;
}

#define EPAPER_SETTING(name, member, parser, formatter, low, high)			\
	(&(&(struct epaper_setting){							\
		.attr = __ATTR(name, 0644, epaper_setting_show, epaper_setting_store),	\
		.offset = offsetof(struct epaper_settings, member),			\
		.size = sizeof_field(struct epaper_settings, member),			\
		.min = low, .max = high,						\
		.parse = epaper_parse_##parser, .format = epaper_format_##formatter,	\
	})->attr.attr)

static struct attribute *epaper_settings_attrs[] = {
	EPAPER_SETTING(partial, rules.partial, partial, number, 0, 1),
	EPAPER_SETTING(waveform, waveform, waveform, waveform, 0, 0),
	EPAPER_SETTING(full_after, rules.full_after, number, number, EPAPER_BY_GHOSTS, 1000000),
	EPAPER_SETTING(full_threshold, rules.full_threshold, number, number, 0, 100),
	EPAPER_SETTING(min_interval, rules.min_interval, number, number, 0, EPAPER_INTERVAL_MAX_S),
	EPAPER_SETTING(max_interval, rules.max_interval, upkeep, number, 0, EPAPER_INTERVAL_MAX_S),
	EPAPER_SETTING(sleep_delay, rules.sleep_delay, number, number, 0, EPAPER_INTERVAL_MAX_S),
	EPAPER_SETTING(clear_on_shutdown, clear_on_shutdown, number, number, 0, 1),
	EPAPER_SETTING(invert, invert, number, number, 0, 1),
	EPAPER_SETTING(border, border, border, border, 0, 0),
	EPAPER_SETTING(dither, look.mode, dither, dither, 0, 0),
	EPAPER_SETTING(tone, look.tone, number, number, -EPAPER_ADJUST_MAX, EPAPER_ADJUST_MAX),
	EPAPER_SETTING(contrast, look.contrast, number, number, -EPAPER_ADJUST_MAX,
		       EPAPER_ADJUST_MAX),
	EPAPER_SETTING(saturation, look.saturation, number, number, -EPAPER_ADJUST_MAX,
		       EPAPER_ADJUST_MAX),
	EPAPER_SETTING(ink_colors, look.colors, colors, colors, 0, 0),
	EPAPER_SETTING(temperature, thermometer, thermometer, thermometer, EPAPER_CELSIUS_MIN,
		       EPAPER_CELSIUS_MAX),
	NULL
};

const struct attribute_group epaper_settings_group = {
	.name = "settings",
	.attrs = epaper_settings_attrs,
};
