// SPDX-License-Identifier: GPL-2.0-only
/* Lanczos scaling by pixman, one axis at a time: both at once costs the square of the taps. */

#include <err.h>
#include <pixman.h>
#include <stdlib.h>

#include "picture.h"

#define PHASE_BITS	6

enum axis { ACROSS, DOWN };

static pixman_image_t *wrap(const struct picture *picture)
{
	return pixman_image_create_bits(PIXMAN_x8r8g8b8, picture->width, picture->height,
					picture->pixels, picture->width * sizeof(uint32_t));
}

/* @step is the source's pixels for one of the result's. */
static bool set_filter(pixman_image_t *source, enum axis axis, double step)
{
	pixman_kernel_t reconstruct[] = { PIXMAN_KERNEL_BOX, PIXMAN_KERNEL_BOX };
	pixman_kernel_t sample[] = { PIXMAN_KERNEL_IMPULSE, PIXMAN_KERNEL_IMPULSE };
	pixman_fixed_t steps[] = { pixman_fixed_1, pixman_fixed_1 }, *taps;
	int phase_bits[] = { 0, 0 }, count;
	bool done;

	/* The kernel spans pixels of whichever picture is the coarser. */
	reconstruct[axis] = step > 1 ? PIXMAN_KERNEL_IMPULSE : PIXMAN_KERNEL_LANCZOS3;
	sample[axis] = step > 1 ? PIXMAN_KERNEL_LANCZOS3 : PIXMAN_KERNEL_IMPULSE;
	steps[axis] = pixman_double_to_fixed(step > 1 ? step : 1);
	phase_bits[axis] = PHASE_BITS;

	taps = pixman_filter_create_separable_convolution(&count, steps[ACROSS], steps[DOWN],
							  reconstruct[ACROSS], reconstruct[DOWN],
							  sample[ACROSS], sample[DOWN],
							  phase_bits[ACROSS], phase_bits[DOWN]);
	done = taps &&
	       pixman_image_set_filter(source, PIXMAN_FILTER_SEPARABLE_CONVOLUTION, taps, count);
	free(taps);
	return done;
}

static void scale_axis(struct picture *picture, enum axis axis, unsigned int scaled,
		       unsigned int kept)
{
	double step = (double)(axis == ACROSS ? picture->width : picture->height) / scaled;
	struct picture result = axis == ACROSS ? picture_new(kept, picture->height) :
						 picture_new(picture->width, kept);
	pixman_image_t *source = wrap(picture), *target = wrap(&result);
	pixman_transform_t transform;

	pixman_transform_init_identity(&transform);
	transform.matrix[axis][axis] = pixman_double_to_fixed(step);
	transform.matrix[axis][2] = pixman_double_to_fixed((scaled - kept) / 2 * step);
	if (!source || !target || !pixman_image_set_transform(source, &transform) ||
	    !set_filter(source, axis, step))
		errx(EXIT_FAILURE, "out of memory for scaling");
	pixman_image_set_repeat(source, PIXMAN_REPEAT_PAD);
	pixman_image_composite32(PIXMAN_OP_SRC, source, NULL, target, 0, 0, 0, 0, 0, 0,
				 result.width, result.height);

	pixman_image_unref(source);
	pixman_image_unref(target);
	free(picture->pixels);
	*picture = result;
}

/* Scales to the size @scaled, but computes only the middle part @kept. */
void picture_scale(struct picture *picture, struct size scaled, struct size kept)
{
	scale_axis(picture, ACROSS, scaled.width, kept.width);
	scale_axis(picture, DOWN, scaled.height, kept.height);
}
