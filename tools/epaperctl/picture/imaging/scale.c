// SPDX-License-Identifier: GPL-2.0-only
/*
 * Scaling by libvips. Rows are pulled through it in strips, so that a large picture is never
 * in memory as a whole, and on this thread, so that a decoder's failure can simply exit.
 */

#include <string.h>
#include <sys/param.h>

#include "imaging.h"

#define STRIP_HEIGHT	8
#define CMYK_BANDS	4

/* A command is short-lived, so the steps of a pipeline are never freed. */
#define APPLY(operation, image, ...) do {			\
	VipsImage **step = (image);				\
								\
	library_check(operation(*step, step, __VA_ARGS__));	\
} while (0)

static bool is_cmyk(const VipsImage *image)
{
	return image->Type == VIPS_INTERPRETATION_CMYK && image->Bands >= CMYK_BANDS;
}

/* Floating-point samples range from 0 to 1. */
static void floats_to_bytes(VipsImage **image)
{
	APPLY(vips_linear1, image, 255, 0.5, "uchar", true, NULL);
}

/* Dims what is brighter than white as a whole: clipping each channel would change its hue. */
static void limit_to_white(VipsImage **rgb)
{
	VipsImage *bands[4], *most;

	for (int band = 0; band < 3; band++)
		library_check(vips_extract_band(*rgb, &bands[band], band, NULL));
	library_check(vips_linear1(bands[0], &bands[3], 0, 1, NULL) ||
		      vips_bandrank(bands, &most, 4, "index", 3, NULL) ||
		      vips_divide(*rgb, most, rgb, NULL));
}

/* They are linear light unless a profile says what they are. libvips 8.14 would lose alpha. */
static void float_colors_to_bytes(VipsImage **image, bool has_profile)
{
	VipsImage *rgb, *alpha;

	library_check(vips_extract_band(*image, &rgb, 0, "n", 3, NULL));
	limit_to_white(&rgb);
	if (has_profile)
		floats_to_bytes(&rgb);
	else
		APPLY(vips_scRGB2sRGB, &rgb, NULL);
	if ((*image)->Bands > 3) {
		library_check(vips_extract_band(*image, &alpha, 3, NULL));
		floats_to_bytes(&alpha);
		library_check(vips_bandjoin2(rgb, alpha, &rgb, NULL));
	}
	library_check(vips_copy(rgb, image, "interpretation", VIPS_INTERPRETATION_sRGB, NULL));
}

/* Leaves bytes of grey, RGB or CMYK, and perhaps of alpha. */
static void to_bytes(VipsImage **image, bool has_profile)
{
	VipsInterpretation space = VIPS_INTERPRETATION_sRGB;

	if (is_cmyk(*image)) {
		APPLY(vips_cast, image, VIPS_FORMAT_UCHAR, "shift", true, NULL);
		return;
	}
	if ((*image)->Bands < 3 && !(*image)->Coding)
		space = VIPS_INTERPRETATION_B_W;
	if (vips_band_format_isfloat((*image)->BandFmt) && (*image)->Bands < 3)
		floats_to_bytes(image);
	else if ((*image)->Type == VIPS_INTERPRETATION_scRGB)
		float_colors_to_bytes(image, has_profile);
	if ((*image)->Type != space && vips_colourspace_issupported(*image))
		APPLY(vips_colourspace, image, space, NULL);
	if ((*image)->BandFmt != VIPS_FORMAT_UCHAR)
		APPLY(vips_cast, image, VIPS_FORMAT_UCHAR, "shift", true, NULL);
	if ((*image)->Bands > 4)
		APPLY(vips_extract_band, image, 0, "n", 4, NULL);
}

/* This comes before scaling, or the hidden colour of clear pixels would bleed into the others. */
static void lay_over_white(VipsImage **image)
{
	bool cmyk = is_cmyk(*image);
	double white = cmyk ? 0 : 255;

	if (cmyk ? (*image)->Bands > CMYK_BANDS : (*image)->Bands % 2 == 0)
		APPLY(vips_flatten, image, "background", vips_array_double_newv(1, white),
		      "max_alpha", 255., NULL);
}

/* Without a profile, each ink simply takes away its share of the light. */
static void cmyk_to_rgb(VipsImage **image)
{
	VipsImage *rgb, *black;

	if (vips_image_get_typeof(*image, VIPS_META_ICC_NAME) &&
	    !vips_icc_transform(*image, &rgb, "srgb", "embedded", true, "black_point_compensation",
				true, NULL)) {
		*image = rgb;
		return;
	}
	APPLY(vips_invert, image, NULL);
	library_check(vips_extract_band(*image, &black, 3, NULL) ||
		      vips_extract_band(*image, &rgb, 0, "n", 3, NULL) ||
		      vips_multiply(rgb, black, image, NULL));
	APPLY(vips_linear1, image, 1 / 255., 0.5, "uchar", true, NULL);
}

/* Every row is computed, so that damage outside the window is found too. */
static struct picture collect(VipsImage *image, struct box window)
{
	struct picture picture = picture_new(window.width, window.height);
	VipsRegion *region = vips_region_new(image);

	library_check(!region);
	for (int top = 0; top < image->Ysize; top += STRIP_HEIGHT) {
		VipsRect strip = { window.x, top, window.width,
				   MIN(STRIP_HEIGHT, image->Ysize - top) };
		int end = MIN(top + strip.height, window.y + window.height);

		library_check(vips_region_prepare(region, &strip));
		for (int y = MAX(top, window.y); y < end; y++)
			pixels_from_bytes(picture.pixels + (y - window.y) * window.width,
					  VIPS_REGION_ADDR(region, window.x, y), image->Bands,
					  window.width);
	}
	library_check_warnings();
	g_object_unref(region);
	return picture;
}

/* Loading the pixels replaces the image's own copy. */
static void keep_profile(struct decoding *job, VipsImage *image)
{
	const void *profile;

	library_check(vips_image_get_blob(image, VIPS_META_ICC_NAME, &profile, &job->profile_size));
	job->profile = g_memdup2(profile, job->profile_size);
}

/*
 * Browsers draw screens at two or three times a panel's size. Averaging keeps their
 * fills flat, where Lanczos's filter would ring around each letter.
 */
static void shrink(VipsImage **image, struct size scaled)
{
	double across = (double)(*image)->Xsize / scaled.width;
	double down = (double)(*image)->Ysize / scaled.height;

	if (across == down && (across == 2 || across == 3))
		APPLY(vips_shrink, image, across, down, NULL);
	else
		APPLY(vips_resize, image, (double)scaled.width / (*image)->Xsize, "vscale",
		      (double)scaled.height / (*image)->Ysize, NULL);
}

/* @scaled is no larger than the image. */
struct picture image_to_picture(struct decoding *job, VipsImage *image, struct size scaled,
				struct box window)
{
	if (!is_cmyk(image) && vips_image_get_typeof(image, VIPS_META_ICC_NAME))
		keep_profile(job, image);
	to_bytes(&image, job->profile);
	job->channels = is_cmyk(image) ? image->Bands - 1 : image->Bands;
	if (job->only_alpha)
		APPLY(vips_extract_band, &image, image->Bands - 1, NULL);

	if (scaled.width != image->Xsize || scaled.height != image->Ysize) {
		lay_over_white(&image);
		shrink(&image, scaled);
	}
	if (is_cmyk(image)) {
		lay_over_white(&image);
		cmyk_to_rgb(&image);
	}
	return collect(image, window);
}

static int generate_rows(VipsRegion *region, void *sequence, void *context, void *unused,
			 gboolean *stop)
{
	struct decoding *job = context;

	for (int y = region->valid.top; y < VIPS_RECT_BOTTOM(&region->valid); y++)
		job->read_row(job, VIPS_REGION_ADDR(region, 0, y));
	return 0;
}

struct picture shrink_rows(struct decoding *job, struct size scaled, struct box window)
{
	VipsImage *image;

	library_start(job);
	image = vips_image_new();
	vips_image_init_fields(image, job->size.width, job->size.height, job->channels,
			       VIPS_FORMAT_UCHAR, VIPS_CODING_NONE,
			       job->channels < 3 ? VIPS_INTERPRETATION_B_W :
						   VIPS_INTERPRETATION_sRGB, 1, 1);
	library_check(vips_image_pipelinev(image, VIPS_DEMAND_STYLE_THINSTRIP, NULL) ||
		      vips_image_generate(image, NULL, generate_rows, NULL, job, NULL));
	/* With both of these, whole rows are asked for once each and in order. */
	vips_image_set_area(image, VIPS_META_SEQUENTIAL, NULL, NULL);
	APPLY(vips_sequential, &image, "tile_height", STRIP_HEIGHT, NULL);
	return image_to_picture(job, image, scaled, window);
}

/* Bicubic, and only within the window. The offsets align the centres of the pixels. */
struct picture enlarge_smoothly(struct decoding *job, const struct picture *picture,
				struct size scaled, struct box window)
{
	struct picture result = picture_new(window.width, window.height);
	VipsImage *image;
	VipsRegion *region;
	VipsRect all = { 0, 0, window.width, window.height };

	library_start(job);
	image = vips_image_new_from_memory(picture->pixels,
					   sizeof(uint32_t) * picture->width * picture->height,
					   picture->width, picture->height, sizeof(uint32_t),
					   VIPS_FORMAT_UCHAR);
	library_check(!image);
	/* The fourth byte is not alpha. */
	APPLY(vips_affine, &image, (double)scaled.width / picture->width, 0., 0.,
	      (double)scaled.height / picture->height,
	      "interpolate", vips_interpolate_new("bicubic"), "premultiplied", true,
	      "extend", VIPS_EXTEND_COPY, "idx", 0.5, "idy", 0.5, "odx", -0.5, "ody", -0.5,
	      "oarea", vips_array_int_newv(4, window.x, window.y, window.width, window.height),
	      NULL);

	region = vips_region_new(image);
	library_check(!region || vips_region_prepare(region, &all));
	for (int y = 0; y < window.height; y++)
		memcpy(result.pixels + y * window.width, VIPS_REGION_ADDR(region, 0, y),
		       sizeof(uint32_t) * window.width);
	return result;
}
