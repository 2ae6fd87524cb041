/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_COMPAT_H
#define EPAPER_COMPAT_H

/* Every kernel version test. A kernel tree needs only the newest branch of each. */

#include <linux/cacheinfo.h>
#include <linux/console.h>
#include <linux/fb.h>
#include <linux/hrtimer.h>
#include <linux/module.h>
#include <linux/spi/spi.h>
#include <linux/version.h>
#include <linux/vt_kern.h>

/* Out of tree, nothing reads Kconfig. */
#ifndef CONFIG_PM
#error "epaper needs CONFIG_PM to switch panels on and off"
#endif

#define EPAPER_SINCE(major, minor)	(LINUX_VERSION_CODE >= KERNEL_VERSION(major, minor, 0))

#if EPAPER_SINCE(6, 4)
#include <linux/hex.h>
#endif

#if EPAPER_SINCE(6, 14)
#include <drm/clients/drm_client_setup.h>
#elif EPAPER_SINCE(6, 13)
#include <drm/drm_client_setup.h>
#endif

#if EPAPER_SINCE(6, 11)
#include <drm/drm_fbdev_dma.h>
#elif EPAPER_SINCE(6, 2)
#include <drm/drm_fbdev_generic.h>
#endif
#include <drm/drm_fb_helper.h>

/* Late 6.12 kernels have a drm_client_setup() too, but it may be an empty stub. */
#if EPAPER_SINCE(6, 13)
#define EPAPER_FBDEV_DRIVER_OPS		DRM_FBDEV_DMA_DRIVER_OPS,
#define epaper_fbdev_setup(drm, bpp)	drm_client_setup_with_color_mode(drm, bpp)
#elif EPAPER_SINCE(6, 11)
#define EPAPER_FBDEV_DRIVER_OPS
#define epaper_fbdev_setup(drm, bpp)	drm_fbdev_dma_setup(drm, bpp)
#else
#define EPAPER_FBDEV_DRIVER_OPS
#define epaper_fbdev_setup(drm, bpp)	drm_fbdev_generic_setup(drm, bpp)
#endif

#if EPAPER_SINCE(6, 14)
#define EPAPER_DRIVER_DATE
#else
#define EPAPER_DRIVER_DATE		.date = "0",
#endif

#if EPAPER_SINCE(6, 16)
#define EPAPER_BIN_CONST		const
#else
#define EPAPER_BIN_CONST
#endif

#if EPAPER_SINCE(6, 13)
#define EPAPER_IMPORT_DMA_BUF		MODULE_IMPORT_NS("DMA_BUF")
#else
#define EPAPER_IMPORT_DMA_BUF		MODULE_IMPORT_NS(DMA_BUF)

static inline void epaper_hrtimer_setup(struct hrtimer *timer,
					enum hrtimer_restart (*function)(struct hrtimer *),
					clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}

#define hrtimer_setup epaper_hrtimer_setup
#endif

#if EPAPER_SINCE(6, 2)
#define epaper_fb_helper_info(helper)	((helper)->info)
#else
#define epaper_fb_helper_info(helper)	((helper)->fbdev)
#endif

/* Before 6.3, glyphs always lie 32 rows apart. */
static inline int epaper_con_font_set(struct vc_data *vc, struct console_font *font,
				      unsigned int rows)
{
#if EPAPER_SINCE(6, 3)
	return vc->vc_sw->con_font_set(vc, font, rows, 0);
#else
	return vc->vc_sw->con_font_set(vc, font, 0);
#endif
}

#if !EPAPER_SINCE(6, 3)
static inline struct gpio_desc *epaper_spi_get_csgpiod(struct spi_device *spi, u8 index)
{
	return spi->cs_gpiod;
}

static inline void epaper_spi_set_csgpiod(struct spi_device *spi, u8 index, struct gpio_desc *desc)
{
	spi->cs_gpiod = desc;
}

#define spi_get_csgpiod epaper_spi_get_csgpiod
#define spi_set_csgpiod epaper_spi_set_csgpiod
#endif

#if !EPAPER_SINCE(6, 5)
/* Copying an area onto itself is the only way to report it. */
static inline void drm_fb_helper_damage_area(struct fb_info *info, u32 x, u32 y, u32 width,
					     u32 height)
{
	drm_fb_helper_sys_copyarea(info, &(struct fb_copyarea){ x, y, width, height, x, y });
}
#endif

#if EPAPER_SINCE(6, 9)
#define epaper_dcache_may_alias()	cpu_dcache_is_aliasing()
#else
#include <asm/shmparam.h>
#define epaper_dcache_may_alias()	(SHMLBA > PAGE_SIZE)
#endif

#ifdef CONFIG_ARM64
#include <asm/neon.h>
#include <asm/simd.h>

/* Since 6.19 */
#ifndef scoped_ksimd
#define scoped_ksimd() \
	for (bool __once = (kernel_neon_begin(), true); __once; kernel_neon_end(), __once = false)
#endif
#endif

#if !EPAPER_SINCE(7, 2)
#define drm_atomic_commit_state		drm_atomic_state
#else
#define drm_atomic_commit_state		drm_atomic_commit
#endif

#endif
