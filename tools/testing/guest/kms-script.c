// SPDX-License-Identifier: GPL-2.0-only
/*
 * kms-script [DEVICE]: an atomic KMS client that follows lines on standard input, and
 * answers each with one line: "ok", unless said otherwise.
 *
 *   buffer FOURCC W H PITCH OFFSET dumb|HEAP	a new framebuffer; the first is made unasked
 *   load FILE					copy the file's bytes into it
 *   fill X Y W H RRGGBB			draw into an XRGB8888 one
 *   show [X Y]					set the mode, scanning out from X, Y
 *   damage X Y W H				commit with this damage clip
 *   dirty X Y W H				the same, by DIRTYFB
 *   flip					commit without blocking and await the event; answers
 *						"flip MILLISECONDS STATE", the state being the
 *						panel's straight after the commit
 *   off					turn the CRTC off
 *   map FILE					draw into this fbdev from now on
 *   take					wait to become the master
 *   hammer COUNT SEED				so many random commits, a few at each turn as master
 */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <sched.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <time.h>
#include <unistd.h>

#include <linux/dma-heap.h>

#include <drm_fourcc.h>
#include <xf86drm.h>
#include <xf86drmMode.h>

static const char *node;
static int card;
static uint32_t crtc, connector, plane, mode_blob;
static drmModeModeInfo mode;

static struct {
	uint32_t id, pitch, offset;
	size_t size;
	void *map;
} fb;

static void check(int failed, const char *what)
{
	if (failed)
		err(1, "%s", what);
}

static void open_card(void)
{
	drmModePlaneRes *planes;
	drmModeConnector *info;
	drmModeRes *resources;

	card = open(node, O_RDWR | O_CLOEXEC);
	check(card < 0, node);
	check(drmSetClientCap(card, DRM_CLIENT_CAP_ATOMIC, 1), "atomic");
	resources = drmModeGetResources(card);
	planes = drmModeGetPlaneResources(card);
	check(!resources || !planes, "resources");

	crtc = resources->crtcs[0];
	connector = resources->connectors[0];
	plane = planes->planes[0];
	info = drmModeGetConnector(card, connector);
	check(!info || !info->count_modes, "connector");
	mode = info->modes[0];
	check(drmModeCreatePropertyBlob(card, &mode, sizeof(mode), &mode_blob), "mode");
}

/* Returns the file to map; its offset goes to @at. */
static int allocate(const char *heap, uint32_t *handle, uint64_t *at)
{
	struct dma_heap_allocation_data request = { .len = fb.size, .fd_flags = O_RDWR };
	char path[128];
	uint64_t size;
	uint32_t pitch;

	if (!strcmp(heap, "dumb")) {
		check(drmModeCreateDumbBuffer(card, 1024, (fb.size + 4095) / 4096, 32, 0, handle,
					      &pitch, &size), "dumb buffer");
		check(drmModeMapDumbBuffer(card, *handle, at), "map dumb buffer");
		return card;
	}

	snprintf(path, sizeof(path), "/dev/dma_heap/%s", heap);
	check(ioctl(open(path, O_RDONLY), DMA_HEAP_IOCTL_ALLOC, &request), path);
	check(drmPrimeFDToHandle(card, request.fd, handle), "import");
	*at = 0;
	return request.fd;
}

static void make_buffer(const char *code, uint32_t width, uint32_t height, uint32_t pitch,
			uint32_t offset, const char *heap)
{
	uint32_t handles[4] = {}, pitches[4] = { pitch }, offsets[4] = { offset };
	uint32_t format = fourcc_code(code[0], code[1], code[2] ?: ' ', code[3] ?: ' ');
	uint64_t at;
	int fd;

	fb.pitch = pitch;
	fb.offset = offset;
	fb.size = offset + (size_t)pitch * height;
	fd = allocate(heap, handles, &at);
	fb.map = mmap(NULL, fb.size, PROT_READ | PROT_WRITE, MAP_SHARED, fd, at);
	check(fb.map == MAP_FAILED, "mmap");
	check(drmModeAddFB2(card, width, height, format, handles, pitches, offsets, &fb.id, 0),
	      "framebuffer");
}

static uint32_t find_property(uint32_t object, const char *name)
{
	drmModeObjectProperties *all;
	uint32_t id = 0;

	all = drmModeObjectGetProperties(card, object, DRM_MODE_OBJECT_ANY);
	check(!all, "properties");
	for (uint32_t i = 0; i < all->count_props && !id; i++) {
		drmModePropertyRes *property = drmModeGetProperty(card, all->props[i]);

		if (!strcmp(property->name, name))
			id = property->prop_id;
		drmModeFreeProperty(property);
	}
	drmModeFreeObjectProperties(all);
	return id;
}

static void add_property(drmModeAtomicReq *request, uint32_t object, const char *name, uint32_t *id,
			 uint64_t value)
{
	*id = *id ?: find_property(object, name);
	check(drmModeAtomicAddProperty(request, object, *id, value) < 0, name);
}

/* Looking a property up costs more than a commit, so each call does it once. */
#define set(request, object, name, value) do {					\
	static uint32_t id;							\
										\
	add_property(request, object, name, &id, value);			\
} while (0)

static void commit(drmModeAtomicReq *request, uint32_t flags)
{
	check(drmModeAtomicCommit(card, request, flags, NULL), "commit");
	drmModeAtomicFree(request);
}

static drmModeAtomicReq *new_frame(void)
{
	drmModeAtomicReq *request = drmModeAtomicAlloc();

	set(request, plane, "FB_ID", fb.id);
	return request;
}

static void show(int x, int y)
{
	drmModeAtomicReq *request = new_frame();

	set(request, connector, "CRTC_ID", crtc);
	set(request, crtc, "MODE_ID", mode_blob);
	set(request, crtc, "ACTIVE", 1);
	set(request, plane, "CRTC_ID", crtc);
	set(request, plane, "CRTC_W", mode.hdisplay);
	set(request, plane, "CRTC_H", mode.vdisplay);
	set(request, plane, "SRC_X", x << 16);
	set(request, plane, "SRC_Y", y << 16);
	set(request, plane, "SRC_W", mode.hdisplay << 16);
	set(request, plane, "SRC_H", mode.vdisplay << 16);
	commit(request, DRM_MODE_ATOMIC_ALLOW_MODESET);
}

static void turn_off(void)
{
	drmModeAtomicReq *request = drmModeAtomicAlloc();

	set(request, crtc, "ACTIVE", 0);
	commit(request, DRM_MODE_ATOMIC_ALLOW_MODESET);
}

static void damage(struct drm_mode_rect clip)
{
	drmModeAtomicReq *request = new_frame();
	uint32_t blob;

	check(drmModeCreatePropertyBlob(card, &clip, sizeof(clip), &blob), "clip");
	set(request, plane, "FB_DAMAGE_CLIPS", blob);
	commit(request, 0);
	drmModeDestroyPropertyBlob(card, blob);
}

static long milliseconds(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

static void commit_without_blocking(void)
{
	drmModeAtomicReq *request = new_frame();
	struct drm_event_vblank event;
	char path[128], state[32] = "";
	long start = milliseconds();
	int fd;

	snprintf(path, sizeof(path), "/sys/class/drm%s/device/status/state", strrchr(node, '/'));
	fd = open(path, O_RDONLY);
	/* With one CPU, this reads the state before the commit's own work can run. */
	check(sched_setscheduler(0, SCHED_FIFO, &(struct sched_param){ 1 }), "priority");
	commit(request, DRM_MODE_ATOMIC_NONBLOCK | DRM_MODE_PAGE_FLIP_EVENT);
	check(read(fd, state, sizeof(state) - 1) < 0, path);
	check(sched_setscheduler(0, SCHED_OTHER, &(struct sched_param){ 0 }), "priority");
	check(read(card, &event, sizeof(event)) != sizeof(event), "event");
	printf("flip %ld %s", milliseconds() - start, state);
	close(fd);
}

static void fill(struct drm_mode_rect area, uint32_t color)
{
	for (int y = area.y1; y < area.y2; y++)
		for (int x = area.x1; x < area.x2; x++)
			memcpy(fb.map + fb.offset + y * fb.pitch + x * 4, &color, sizeof(color));
}

static void load(const char *path)
{
	int fd = open(path, O_RDONLY);

	check(fd < 0 || read(fd, fb.map, fb.size) < 0, path);
	close(fd);
}

static void map_fbdev(const char *path)
{
	fb.size = (size_t)fb.pitch * mode.vdisplay;
	fb.map = mmap(NULL, fb.size, PROT_READ | PROT_WRITE, MAP_SHARED, open(path, O_RDWR), 0);
	check(fb.map == MAP_FAILED, path);
}

static void take_master(void)
{
	while (drmSetMaster(card)) {
		check(errno != EBUSY, "master");
		usleep(1000);
	}
}

/* Returns whether it was accepted. */
static int commit_at_random(void)
{
	int x = rand() % (mode.hdisplay - 16), y = rand() % (mode.vdisplay - 16), failed;
	struct drm_mode_rect area = { x, y, x + 1 + rand() % 16, y + 1 + rand() % 16 };
	drmModeAtomicReq *request;

	fill(area, rand() % 2 ? 0xffffff : 0);
	if (rand() % 4) {
		damage(area);
		return 1;
	}

	request = new_frame();
	failed = drmModeAtomicCommit(card, request, DRM_MODE_ATOMIC_NONBLOCK, NULL);
	check(failed && errno != EBUSY, "commit");
	drmModeAtomicFree(request);
	return !failed;
}

static void hammer(int count, unsigned int seed)
{
	srand(seed);
	while (count > 0) {
		take_master();
		show(0, 0);
		count--;
		for (int turn = rand() % 32; turn && count > 0; turn--)
			count -= commit_at_random();
		check(drmDropMaster(card), "release");
		usleep(1000);
	}
}

static void follow(const char *line)
{
	char verb[16] = "", code[5] = "", word[64];
	int x = 0, y = 0, w = 0, h = 0, count;
	struct drm_mode_rect area;
	unsigned int color;

	count = sscanf(line, "%15s %d %d %d %d %x", verb, &x, &y, &w, &h, &color);
	area = (struct drm_mode_rect){ x, y, x + w, y + h };

	if (sscanf(line, "buffer %4s %d %d %d %d %63s", code, &w, &h, &x, &y, word) == 6)
		make_buffer(code, w, h, x, y, word);
	else if (sscanf(line, "load %63s", word) == 1)
		load(word);
	else if (!strcmp(verb, "fill") && count == 6)
		fill(area, color);
	else if (!strcmp(verb, "show"))
		show(x, y);
	else if (!strcmp(verb, "damage") && count == 5)
		damage(area);
	else if (!strcmp(verb, "dirty") && count == 5)
		check(drmModeDirtyFB(card, fb.id, &(drmModeClip) { x, y, x + w, y + h }, 1), line);
	else if (!strcmp(verb, "off"))
		turn_off();
	else if (sscanf(line, "map %63s", word) == 1)
		map_fbdev(word);
	else if (!strcmp(verb, "take"))
		take_master();
	else if (!strcmp(verb, "hammer") && count == 3)
		hammer(x, y);
	else
		errx(1, "not understood: %s", line);
}

int main(int argc, char **argv)
{
	char line[512];

	setlinebuf(stdout);
	node = argc > 1 ? argv[1] : "/dev/dri/card0";
	open_card();
	make_buffer("XR24", mode.hdisplay, mode.vdisplay, mode.hdisplay * 4, 0, "dumb");
	while (fgets(line, sizeof(line), stdin)) {
		if (!strcmp(line, "flip\n")) {
			commit_without_blocking();
		} else {
			follow(line);
			puts("ok");
		}
	}
	return 0;
}
