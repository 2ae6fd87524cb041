// SPDX-License-Identifier: GPL-2.0-only
/*
 * Poppler ignores the checksums of compressed streams and the errors of libjpeg, and paints what
 * it has. Its reads show which streams the first page needs, and those are checked here.
 */

#include <stdio.h>
#include <string.h>
#include <jpeglib.h>
#include <zlib.h>

#include "vector.h"

/* A block of a disk that was lost is at least this long, and reads as zeros. */
#define SHORTEST_HOLE	32
#define ZEROED		"a part of it is overwritten with zeros"
#define BLOCK_SIZE	(32 << 10)

static const struct decoding *current_job;
static GHashTable *checked;
static const char *pdf, *pdf_end;
static gssize (*read_memory)(GInputStream *stream, void *buffer, gsize count,
			     GCancellable *cancellable, GError **error);

static bool contains(const char *from, const char *to, const char *text)
{
	return memmem(from, to - from, text, strlen(text));
}

/* Whether the object that @data is in has the @name before that. */
static bool is_marked(const char *data, const char *name)
{
	const char *start = data - strlen("obj");

	while (start > pdf && memcmp(start, "obj", strlen("obj")))
		start--;
	return contains(start, data, name);
}

/* Some writers leave the checksum out, so data that merely ends is left to Poppler. */
static void check_flate(const char *data, size_t size)
{
	z_stream flate = { .next_in = (Bytef *)data, .avail_in = size };
	Bytef block[BLOCK_SIZE];
	int result = inflateInit(&flate);

	while (result == Z_OK) {
		flate.next_out = block;
		flate.avail_out = sizeof(block);
		result = inflate(&flate, Z_NO_FLUSH);
	}
	/* Plain or encrypted data can start like compressed data by chance. */
	if (result == Z_DATA_ERROR && is_marked(data, "/FlateDecode") &&
	    !contains(pdf, pdf_end, "/Encrypt"))
		decoding_fail(current_job, g_strconcat("a compressed stream: ", flate.msg, NULL));
	inflateEnd(&flate);
}

static void on_jpeg_error(j_common_ptr jpeg)
{
	char cause[JMSG_LENGTH_MAX];

	jpeg->err->format_message(jpeg, cause);
	decoding_fail(current_job, g_strconcat("a picture in it: ", cause, NULL));
}

static void check_jpeg(const char *data, size_t size)
{
	struct jpeg_error_mgr errors;
	struct jpeg_decompress_struct jpeg = { .err = jpeg_std_error(&errors) };

	errors.error_exit = on_jpeg_error;
	jpeg_create_decompress(&jpeg);
	jpeg_mem_src(&jpeg, (const uint8_t *)data, size);
	jpeg_read_header(&jpeg, true);
	if (!memmem(jpeg.src->next_input_byte, jpeg.src->bytes_in_buffer, "\xff\xd9", 2))
		decoding_fail(current_job, "a picture in it ends too soon");
	jpeg_destroy_decompress(&jpeg);
}

/* To Poppler, zeros in ASCII85 or among operators are spaces. An inline picture follows "ID". */
static void check_text(const char *data, const char *end)
{
	const char *hole = data, *rest;

	while (hole < end && (g_ascii_isprint(*hole) || g_ascii_isspace(*hole)))
		hole++;
	for (rest = hole; rest < end && !*rest; rest++)
		;
	if (rest - hole < SHORTEST_HOLE)
		return;
	if (is_marked(data, "/ASCII") ||
	    (hole - data >= SHORTEST_HOLE && end - rest >= SHORTEST_HOLE &&
	     !contains(data, hole, "ID") && !is_marked(data, "/Filter") &&
	     !is_marked(data, "/Size") && !is_marked(data, "/Width")))
		decoding_fail(current_job, ZEROED);
}

static void check_stream_at(const char *data)
{
	const char *end;

	if (data - pdf < 8 ||
	    (memcmp(data - 7, "stream\n", 7) && memcmp(data - 8, "stream\r\n", 8)) ||
	    !g_hash_table_add(checked, (void *)data))
		return;
	end = memmem(data, pdf_end - data, "endstream", strlen("endstream"));
	if (!end)
		return;
	if (!memcmp(data, "\xff\xd8\xff", 3))
		check_jpeg(data, end - data);
	else if ((*data & 0x8f) == Z_DEFLATED && big_endian((const uint8_t *)data, 2) % 31 == 0)
		check_flate(data, end - data);
	else
		check_text(data, end);
}

static gssize read_checked(GInputStream *stream, void *buffer, gsize count,
			   GCancellable *cancellable, GError **error)
{
	check_stream_at(pdf + g_seekable_tell(G_SEEKABLE(stream)));
	return read_memory(stream, buffer, count, cancellable, error);
}

/* Sound files refer to objects that are misplaced or deleted, but have no hole instead of them. */
void pdf_check_missing_object(int number)
{
	static const char hole[SHORTEST_HOLE];

	if (!contains(pdf, pdf_end, g_strdup_printf("%d 0 obj", number)) &&
	    memmem(pdf, pdf_end - pdf, hole, sizeof(hole)))
		decoding_fail(current_job, ZEROED);
}

/* Whether the file says which characters the glyphs of this font are, so that another will do. */
bool pdf_font_has_characters(const char *name)
{
	bool found = false;

	for (const char *at = pdf; (at = memmem(at, pdf_end - at, "/Type0", 6)); at++) {
		const char *end = memmem(at, pdf_end - at, "endobj", strlen("endobj"));

		if (!end || !is_marked(end, name))
			continue;
		if (!is_marked(end, "/ToUnicode") || is_marked(end, "/ObjStm"))
			return false;
		found = true;
	}
	return found;
}

static void override_read(void *class, void *unused)
{
	read_memory = G_INPUT_STREAM_CLASS(class)->read_fn;
	G_INPUT_STREAM_CLASS(class)->read_fn = read_checked;
}

GInputStream *pdf_checked_stream(const struct decoding *job, GBytes *file)
{
	GType type = g_type_register_static_simple(G_TYPE_MEMORY_INPUT_STREAM, "CheckedStream",
						   sizeof(GMemoryInputStreamClass), override_read,
						   sizeof(GMemoryInputStream), NULL, 0);
	GInputStream *stream = g_object_new(type, NULL);

	current_job = job;
	checked = g_hash_table_new(NULL, NULL);
	pdf = g_bytes_get_data(file, NULL);
	pdf_end = pdf + g_bytes_get_size(file);
	g_memory_input_stream_add_bytes(G_MEMORY_INPUT_STREAM(stream), file);
	return stream;
}
