// SPDX-License-Identifier: GPL-2.0-only
/*
 * Times a frame's way from a framebuffer to a plane. For noise it logs "bench: NAME PIXELS
 * NS BYTES", and for a case "case: CASE KIND NS NS_OF_CONVERTING".
 */

#include <linux/fs.h>
#include <linux/module.h>
#include <linux/prandom.h>
#include <linux/vmalloc.h>

#include <drm/drm_format_helper.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>

#include "convert/neon.h"
#include "refresh/frame/frame.h"
#include "refresh/glass/glass.h"

#define WIDTH		800
#define BASE_HEIGHT	480
#define MAX_FACTOR	10
#define MAX_PIXELS	(WIDTH * BASE_HEIGHT * MAX_FACTOR)
#define MONO		(BIT(EPAPER_BLACK) | BIT(EPAPER_WHITE))

/* Noise, so that every pixel changes and no shortcut helps. */
static u32 *pixels;
static u8 *plane, *inks;
static bool use_neon;

static char *cases[32];
static int case_count;
module_param_array(cases, charp, &case_count, 0);
MODULE_PARM_DESC(cases, "INKS:MODE:FILE in numbers, with 800x480 pixels of XRGB8888");

typeof(epaper_neon_row) real_neon_row;

unsigned int epaper_neon_row(enum epaper_neon_op op, u8 *out, const void *from, unsigned int count,
			     unsigned int first_white)
{
	return use_neon ? real_neon_row(op, out, from, count, first_white) : 0;
}

static void report(const char *name, unsigned int height, u64 start, size_t bytes)
{
	pr_info("bench: %s %u %llu %zu\n", name, WIDTH * height, ktime_get_ns() - start, bytes);
}

static void time_kernel(unsigned int height)
{
	struct drm_format_conv_state state = DRM_FORMAT_CONV_STATE_INIT;
	struct iosys_map from = IOSYS_MAP_INIT_VADDR(pixels), to = IOSYS_MAP_INIT_VADDR(plane);
	struct drm_framebuffer fb = {
		.format = drm_format_info(DRM_FORMAT_XRGB8888),
		.pitches = { WIDTH * 4 },
	};
	u64 start = ktime_get_ns();

	drm_fb_xrgb8888_to_mono(&to, NULL, &from, &fb, &DRM_RECT_INIT(0, 0, WIDTH, height), &state);
	report("kernel", height, start, 0);
	drm_format_conv_state_release(&state);
}

/* Three colours go in two planes of one bit, and more in one plane. */
static void pack(const struct epaper_image *image, const struct drm_rect *window, unsigned int set)
{
	static const u8 white[EPAPER_INK_COUNT] = { [EPAPER_WHITE] = 1 };
	static const u8 red[EPAPER_INK_COUNT] = { [EPAPER_RED] = 1 };
	static const u8 numbers[EPAPER_INK_COUNT] = { 0, 1, 2, 3, 4, 5, 6, 2, 3 };
	unsigned int count = hweight32(set);

	if (count > 3)
		epaper_image_pack(plane, image, window, set, numbers, count > 4 ? 4 : 2);
	else
		epaper_image_pack(plane, image, window, set, white, 1);
	if (count == 3)
		epaper_image_pack(plane, image, window, set, red, 1);
}

/*
 * All that the driver does with a frame: copy, convert, compare with the glass, pack.
 * Returns the time that converting took.
 */
static u64 show(struct epaper_frame *frame, const struct epaper_look *look, unsigned int first,
		struct drm_rect clip)
{
	struct epaper_image image = { inks, WIDTH, frame->height };
	struct epaper_glass glass = { image, { inks + MAX_PIXELS, WIDTH, frame->height } };
	struct epaper_source source = {
		.map = IOSYS_MAP_INIT_VADDR(pixels + first),
		.pitch = WIDTH * 4,
		.format = DRM_FORMAT_XRGB8888,
	};
	u64 zones, converting;

	epaper_frame_store(frame, &source, &clip, &(struct drm_rect){});
	converting = ktime_get_ns();
	epaper_frame_set_look(frame, look, false);
	glass.differing = epaper_frame_convert(frame, &image);
	converting = ktime_get_ns() - converting;
	epaper_glass_count_changes(&glass, &zones);
	pack(&image, &glass.differing, look->inks);
	return converting;
}

static int time_ours(unsigned int mode, unsigned int height)
{
	struct epaper_look look = { .mode = mode, .inks = MONO };
	struct drm_rect all = DRM_RECT_INIT(0, 0, WIDTH, height);
	struct epaper_frame frame = {};
	size_t bytes;
	u64 start;
	int ret;

	memcpy(look.colors, epaper_default_ink_colors(MONO), sizeof(look.colors));
	ret = epaper_frame_init(&frame, WIDTH, height, MONO, &(struct epaper_orientation){});
	if (ret)
		return ret;
	/* The frame, its two rows and its converter; two pictures in inks; a plane. */
	bytes = (height + 2) * WIDTH * sizeof(u32) + epaper_dither_size(MONO, WIDTH, height) +
		2 * WIDTH * height + WIDTH * height / 8;

	show(&frame, &look, 1, all);
	start = ktime_get_ns();
	show(&frame, &look, 0, all);
	report(epaper_dither_names[mode], height, start, bytes);

	if (mode == EPAPER_DITHER_NONE) {
		use_neon = true;
		start = ktime_get_ns();
		show(&frame, &look, 1, all);
		report("neon", height, start, 0);
		use_neon = false;
	} else if (mode == EPAPER_DITHER_AUTO) {
		start = ktime_get_ns();
		show(&frame, &look, 1, DRM_RECT_INIT(16, 40, 64, 24));
		report("damage", height, start, 0);
	}
	epaper_frame_release(&frame);
	return 0;
}

static int read_pixels(const char *path, unsigned int count)
{
	struct file *file = filp_open(path, O_RDONLY, 0);
	loff_t position = 0;
	ssize_t len;

	if (IS_ERR(file))
		return PTR_ERR(file);
	len = kernel_read(file, pixels, count * sizeof(u32), &position);
	filp_close(file, NULL);
	return len == count * sizeof(u32) ? 0 : -EIO;
}

static void time_showing(struct epaper_frame *frame, const struct epaper_look *look,
			 const char *name, const char *kind)
{
	u64 start = ktime_get_ns();
	u64 converting = show(frame, look, 0, DRM_RECT_INIT(0, 0, WIDTH, BASE_HEIGHT));

	pr_info("case: %s %s %llu %llu\n", name, kind, ktime_get_ns() - start, converting);
}

/* Each later showing follows the picture's negative, so that every pixel changes. */
static int time_case(const char *name)
{
	struct drm_rect all = DRM_RECT_INIT(0, 0, WIDTH, BASE_HEIGHT);
	const unsigned int count = WIDTH * BASE_HEIGHT;
	struct epaper_frame frame = {};
	struct epaper_look look = {};
	unsigned int i;
	char file[32];
	u64 start;
	int ret;

	if (sscanf(name, "%u:%u:%31s", &look.inks, &look.mode, file) != 3)
		return -EINVAL;
	ret = read_pixels(file, count);
	if (ret)
		return ret;
	for (i = 0; i < count; i++)
		pixels[count + i] = ~pixels[i];

	memcpy(look.colors, epaper_default_ink_colors(look.inks), sizeof(look.colors));
	ret = epaper_frame_init(&frame, WIDTH, BASE_HEIGHT, look.inks,
				&(struct epaper_orientation){});
	if (ret)
		return ret;

	use_neon = true;
	time_showing(&frame, &look, name, "first");
	for (i = 0; i < 2; i++) {
		use_neon = !i;
		show(&frame, &look, count, all);
		time_showing(&frame, &look, name, use_neon ? "neon" : "plain");
	}

	/* A typed letter: its cell takes the pixels of the next. */
	start = ktime_get_ns();
	show(&frame, &look, 8, DRM_RECT_INIT(40, 64, 8, 16));
	pr_info("case: %s key %llu 0\n", name, ktime_get_ns() - start);
	epaper_frame_release(&frame);
	return 0;
}

static int __init bench_init(void)
{
	static const unsigned int factors[] = { 1, 3, MAX_FACTOR };
	struct rnd_state random;
	unsigned int i, mode;
	int ret = -ENOMEM;

	pixels = vmalloc((MAX_PIXELS + 1) * sizeof(*pixels));
	plane = vmalloc(MAX_PIXELS / 8);
	inks = vzalloc(2 * MAX_PIXELS);
	if (pixels && plane && inks) {
		prandom_seed_state(&random, 1);
		prandom_bytes_state(&random, pixels, (MAX_PIXELS + 1) * sizeof(*pixels));
		ret = 0;
	}

	for (i = 0; !ret && i < ARRAY_SIZE(factors); i++) {
		time_kernel(BASE_HEIGHT * factors[i]);
		for (mode = 0; !ret && mode < EPAPER_DITHER_COUNT; mode++)
			ret = time_ours(mode, BASE_HEIGHT * factors[i]);
	}

	for (i = 0; !ret && i < case_count; i++)
		ret = time_case(cases[i]);

	vfree(inks);
	vfree(plane);
	vfree(pixels);
	return ret;
}
module_init(bench_init);

MODULE_DESCRIPTION("Benchmark of the e-paper driver's conversion");
MODULE_LICENSE("GPL");
