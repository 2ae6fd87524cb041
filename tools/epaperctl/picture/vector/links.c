// SPDX-License-Identifier: GPL-2.0-only
/*
 * What an SVG refers to: data: addresses, and files in its folder and below. All is read here and
 * put into the drawing. librsvg is given no folder, so it can open nothing.
 */

#include <errno.h>
#include <stdlib.h>
#include <sys/stat.h>

#include "svg.h"

#define WHOLE		"#epaper-whole"

/* As browsers do, this leaves a % alone that starts no escape. Returns the new length. */
static size_t unescape(char *text)
{
	char *to = text;

	for (const char *from = text; *from; from++, to++) {
		*to = *from;
		if (*from == '%' && g_ascii_isxdigit(from[1]) && g_ascii_isxdigit(from[2])) {
			*to = g_ascii_xdigit_value(from[1]) << 4 | g_ascii_xdigit_value(from[2]);
			from += 2;
		}
	}
	*to = '\0';
	return to - text;
}

/* The stated type is often wrong, and the content tells. */
static GBytes *read_data(const char *address)
{
	size_t header = strcspn(address, ",");
	bool coded = g_strstr_len(address, header, ";base64");
	/* The padding is for writers that leave it out. */
	char *data = g_strconcat(address + header + !!address[header], coded ? "==" : "", NULL);
	size_t size = unescape(data);

	if (coded)
		g_base64_decode_inplace(data, &size);
	return g_bytes_new_take(data, size);
}

static const char *find_file(const struct svg *svg, const char *address, char **path)
{
	const char *scheme = g_uri_peek_scheme(address);
	struct stat status;
	char *name;

	if (scheme ? strcmp(scheme, "file") : g_str_has_prefix(address, "//"))
		return "nothing is fetched; save it beside the SVG, and link to that";
	if (!svg->path)
		return "an SVG that is piped or embedded has no folder";
	name = g_strndup(address, strcspn(address, "?#"));
	unescape(name);
	*path = realpath(g_canonicalize_filename(name + (scheme ? strlen("file:") : 0),
						 g_path_get_dirname(svg->path)), NULL);
	if (!*path || stat(*path, &status))
		return g_strerror(errno);
	if (!g_str_has_prefix(*path, svg->top))
		return "only files in the SVG's folder and below it are read";
	return S_ISREG(status.st_mode) ? NULL : "it is not a regular file";
}

/* Sets @path if @address is a file. Returns NULL and sets @cause if it cannot be had. */
GBytes *link_read(const struct svg *svg, const char *address, char **path, char **cause)
{
	GMappedFile *file = NULL;
	GError *error = NULL;
	const char *failure;

	*path = NULL;
	address += strspn(address, " ");
	if (svg->depth >= MAX_DEPTH)
		decoding_fail(svg->job, "its files refer to each other in a ring");
	if (!g_ascii_strncasecmp(address, "data:", strlen("data:")))
		return read_data(address);
	failure = find_file(svg, address, path);
	if (!failure)
		file = g_mapped_file_new(*path, false, &error);
	if (file)
		return g_mapped_file_get_bytes(file);
	*cause = g_strdup_printf("it needs %.200s: %s", address, failure ?: error->message);
	return NULL;
}

static char *data_address(const char *type, GBytes *bytes, const char *fragment)
{
	g_autofree char *code = g_base64_encode(g_bytes_get_data(bytes, NULL),
						g_bytes_get_size(bytes));

	g_bytes_unref(bytes);
	return g_strconcat("data:image/", type, ";base64,", code, fragment, NULL);
}

/* Messages about the part name both it and the file that the user gave. */
static struct input *input_of(const struct svg *svg, const char *address, const char *path,
			      GBytes *bytes)
{
	struct input *input = g_new0(struct input, 1);

	input->name = g_strdup_printf("%s: %s", svg->job->input->name,
				      path ? address : "an embedded picture");
	input->data = (uint8_t *)g_bytes_get_data(bytes, &input->size);
	input->stream = fmemopen(input->data, input->size, "r");
	return input;
}

static struct svg inner_svg(const struct svg *svg, const struct input *input, const char *path,
			    GBytes *file)
{
	struct decoding *job = g_memdup2(svg->job, sizeof(*job));

	job->input = input;
	return (struct svg){ job, svg->top, path, svg->depth + 1, xml_read(job, file) };
}

/* Older librsvg would not keep the proportions, and the picture may have been shrunk. */
static void complete_size(xmlNode *node, double width, double height)
{
	double across = atof(xml_get(node, "width")), down = atof(xml_get(node, "height"));
	double scale = MAX(across / width, down / height) ?: 1;

	if (!g_ascii_isdigit(*xml_get(node, "width")) && !across)
		xml_set(node, "width", g_strdup_printf("%f", width * scale));
	if (!g_ascii_isdigit(*xml_get(node, "height")) && !down)
		xml_set(node, "height", g_strdup_printf("%f", height * scale));
}

/* Of the element in the file that @fragment names, or of the whole file if it is empty. */
static char *address_of_part(struct svg *inner, const char *fragment, const struct scope *scope)
{
	xmlNode *whole = inner->root, *wrapper = xmlNewNode(whole->ns, whole->name);

	svg_rewrite(inner, scope);
	/* librsvg 2.54 would fit an outermost element to the page. */
	xmlReplaceNode(whole, wrapper);
	wrapper->nsDef = xmlCopyNamespace(whole->ns);
	xmlAddChild(xml_add(wrapper, "g", "id", WHOLE + 1, NULL), whole);
	return data_address("svg+xml", xml_write(wrapper), *fragment ? fragment : WHOLE);
}

/* As an <image>, older librsvg would enlarge its pixels, if it has a loader for it at all. */
static void embed_drawing(struct svg inner, xmlNode *node)
{
	g_autofree char *address = NULL;
	const char *view_box = "";
	double width, height;
	xmlNode *frame;

	if (svg_stated_size(&inner, &width, &height)) {
		complete_size(node, width, height);
		view_box = g_strdup_printf("0 0 %f %f", width, height);
	}
	xmlNodeSetName(node, BAD_CAST "g");
	xml_set(node, "href", NULL);
	frame = xml_add(node, "svg", "x", xml_get(node, "x"), "y", xml_get(node, "y"),
			"width", xml_get(node, "width"), "height", xml_get(node, "height"),
			"preserveAspectRatio", xml_get(node, "preserveAspectRatio"),
			"viewBox", view_box, NULL);
	address = address_of_part(&inner, "", NULL);
	/* A picture inherits nothing from the drawing around it. */
	xml_add(frame, "use", "href", address, "style", INITIAL_STYLE, NULL);
}

static void embed_picture(const struct svg *svg, xmlNode *node, const struct input *input,
			  const char *path, GBytes *file)
{
	g_autofree char *address = NULL;
	char *bytes;
	size_t length;
	FILE *stream = open_memstream(&bytes, &length);
	struct size size = svg->job->embed(input, stream);

	fclose(stream);
	if (!size.width && is(node, "image")) {
		embed_drawing(inner_svg(svg, input, path, file), node);
		return;
	}
	if (!size.width)
		element_refuse(node, "a filter's <feImage> is a drawing");
	if (is(node, "image"))
		complete_size(node, size.width, size.height);
	address = data_address(g_str_has_prefix(bytes, "\x89PNG") ? "png" : "jpeg",
			       g_bytes_new_take(bytes, length), "");
	xml_set(node, "href", address);
}

/* Whether anything within @symbol may refer to another, or be referred to. */
static bool is_entangled(xmlNode *symbol)
{
	xmlNode *node;

	for_each_element(node, symbol)
		if (node != symbol && (is(node, "use") || *xml_get(node, "id")))
			return true;
	return false;
}

/* A sheet of icons has thousands, and each <use> gets a copy of the file. */
static void drop_other_symbols(xmlNode *used)
{
	xmlNode *node, *next;

	for (node = xmlFirstElementChild(used->parent); node; node = next) {
		next = xmlNextElementSibling(node);
		if (node != used && is(node, "symbol") && !is_entangled(node)) {
			xmlUnlinkNode(node);
			xmlFreeNode(node);
		}
	}
}

/* css_resolve() has left the variables of the <use> with it. */
static void embed_used(struct svg inner, xmlNode *node, const char *fragment)
{
	g_autofree char *address = NULL;
	xmlNode *used = *fragment ? xml_with_id(inner.root, fragment + 1) : inner.root;

	if (used && is(used, "symbol") && !is_entangled(used))
		drop_other_symbols(used);
	if (!used)
		element_refuse(node, g_strdup_printf("it needs %.200s, which is not in that file",
						     xml_get(node, "href")));
	address = address_of_part(&inner, fragment, node->_private);
	xml_set(node, "href", address);
}

static void embed(const struct svg *svg, xmlNode *node, const char *address)
{
	g_autofree char *fragment = g_strdup(strrchr(address, '#') ?: "");
	char *path, *cause;
	struct input *input;
	GBytes *file;

	if (is(node, "use"))
		address = g_strndup(address, strlen(address) - strlen(fragment));
	file = link_read(svg, address, &path, &cause);
	if (!file) {
		element_refuse(node, cause);
		return;
	}
	input = input_of(svg, address, path, file);
	if (!is(node, "use"))
		embed_picture(svg, node, input, path, file);
	else if (path && !strcmp(path, svg->path))
		xml_set(node, "href", fragment);
	else
		embed_used(inner_svg(svg, input, path, file), node, fragment);
	fclose(input->stream);
	g_bytes_unref(file);
}

void links_embed(const struct svg *svg)
{
	g_autoptr(GPtrArray) links = g_ptr_array_new();
	xmlNode *node;

	/* They are listed first, since embedding adds elements. */
	for_each_element(node, svg->root)
		if ((is(node, "image") || is(node, "use") || is(node, "feImage")) &&
		    !strchr("#", *xml_get(node, "href")))
			g_ptr_array_add(links, node);
	for (size_t i = 0; i < links->len; i++)
		embed(svg, links->pdata[i], xml_get(links->pdata[i], "href"));
}
