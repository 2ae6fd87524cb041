// SPDX-License-Identifier: GPL-2.0-only
/* Reading, changing and writing XML. libxml2's limits would refuse a photograph, so it has ours. */

#include <err.h>
#include <libxml/SAX2.h>
#include <libxml/parser.h>
#include <libxml/xmlsave.h>

#include "base/system.h"
#include "svg.h"

#define MAX_MIB		128
#define MAX_ENTITIES_MIB	8
#define BLOCK_SIZE	(64 << 10)

static const struct decoding *current_job;
static size_t entities_size;

static void check_size(size_t size, const char *what, unsigned int limit_mib)
{
	if (size > limit_mib << 20)
		errx(EXIT_BAD_INPUT, "%s: %s too large; the limit is %u MiB",
		     current_job->input->name, what, limit_mib);
}

static GBytes *unpack(GBytes *file)
{
	GConverter *gzip = G_CONVERTER(g_zlib_decompressor_new(G_ZLIB_COMPRESSOR_FORMAT_GZIP));
	GInputStream *stream = g_memory_input_stream_new_from_bytes(file);
	GByteArray *text = g_byte_array_new();
	static uint8_t block[BLOCK_SIZE];
	GError *error = NULL;
	gssize length;

	stream = g_converter_input_stream_new(stream, gzip);
	while ((length = g_input_stream_read(stream, block, sizeof(block), NULL, &error)) > 0) {
		check_size(text->len + length, "unpacked, the SVG is", MAX_MIB);
		g_byte_array_append(text, block, length);
	}
	if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_PARTIAL_INPUT))
		decoding_truncated(current_job);
	if (error)
		decoding_fail(current_job, error->message);
	return g_byte_array_free_to_bytes(text);
}

/* Adds up what an entity will expand to, before it does. */
static void count_entity(xmlDoc *document, const xmlEntity *entity, int depth)
{
	if (!entity || !entity->content || entity->etype == XML_INTERNAL_PREDEFINED_ENTITY)
		return;
	entities_size += entity->length;
	check_size(depth < MAX_DEPTH ? entities_size : SIZE_MAX, "its XML entities are",
		   MAX_ENTITIES_MIB);
	for (const char *at = (char *)entity->content; (at = strchr(at, '&')); ) {
		g_autofree char *name = g_strndup(at + 1, strcspn(at + 1, ";"));

		count_entity(document, xmlGetDocEntity(document, BAD_CAST name), depth + 1);
		at++;
	}
}

static xmlEntity *get_entity(void *context, const xmlChar *name)
{
	xmlDoc *document = ((xmlParserCtxt *)context)->myDoc;

	count_entity(document, xmlGetDocEntity(document, name), 0);
	return xmlSAX2GetEntity(context, name);
}

static xmlParserInput *refuse_entity(const char *address, const char *id, xmlParserCtxt *parser)
{
	decoding_fail(current_job, g_strdup_printf("it needs the XML entity in %s", address));
}

/* The first error is the cause of the others. */
static void on_error(void *context, xmlError *error)
{
	const xmlParserInput *input = ((xmlParserCtxt *)context)->input;

	if (error->level != XML_ERR_FATAL)
		return;
	if (error->code != XML_ERR_TAG_NAME_MISMATCH && input->cur >= input->end)
		decoding_truncated(current_job);
	decoding_fail(current_job,
		      g_strdup_printf("line %d: %.*s", error->line,
				      (int)strcspn(error->message, "\n"), error->message));
}

xmlNode *xml_read(const struct decoding *job, GBytes *file)
{
	xmlParserCtxt *parser = xmlNewParserCtxt();
	GBytes *unpacked = NULL;
	const char *text;
	xmlNode *root;
	size_t size;

	current_job = job;
	text = g_bytes_get_data(file, &size);
	if (size > 2 && !memcmp(text, "\x1f\x8b", 2)) {
		unpacked = unpack(file);
		text = g_bytes_get_data(unpacked, &size);
	}
	check_size(size, "the SVG is", MAX_MIB);

	xmlSetExternalEntityLoader(refuse_entity);
	parser->sax->getEntity = get_entity;
	parser->sax->serror = (xmlStructuredErrorFunc)on_error;
	root = xmlDocGetRootElement(xmlCtxtReadMemory(parser, text, size, NULL, NULL,
						      XML_PARSE_HUGE | XML_PARSE_NOENT |
						      XML_PARSE_NONET | XML_PARSE_NOCDATA |
						      XML_PARSE_COMPACT));
	xmlFreeParserCtxt(parser);
	g_bytes_unref(unpacked);
	if (!root || !is(root, "svg"))
		decoding_fail(job, root && !g_ascii_strcasecmp((char *)root->name, "html") ?
			      "it is HTML, which a browser can save as PDF" :
			      "its outermost element is not <svg>");
	return root;
}

static int append_to(void *text, const char *more, int size)
{
	g_byte_array_append(text, (const uint8_t *)more, size);
	return size;
}

/* Frees the tree. */
GBytes *xml_write(xmlNode *root)
{
	GByteArray *text = g_byte_array_new();
	xmlSaveCtxt *writer = xmlSaveToIO(append_to, NULL, text, "UTF-8", XML_SAVE_AS_XML);

	xmlSaveTree(writer, root);
	xmlSaveClose(writer);
	xmlFreeDoc(root->doc);
	return g_byte_array_free_to_bytes(text);
}

/* The element after @node in the order of the file, or NULL at the end of @top. */
xmlNode *xml_following(xmlNode *node, const xmlNode *top)
{
	xmlNode *next = xmlFirstElementChild(node);

	for (; !next && node != top; node = node->parent)
		next = xmlNextElementSibling(node);
	return next;
}

xmlNode *xml_with_id(xmlNode *root, const char *id)
{
	xmlNode *node;

	for_each_element(node, root)
		if (!strcmp(xml_get(node, "id"), id))
			break;
	return node;
}

/* In any namespace, so that "href" is also "xlink:href". */
xmlAttr *xml_attribute(const xmlNode *node, const char *name)
{
	xmlAttr *attribute = node->properties;

	while (attribute && !is((xmlNode *)attribute, name))
		attribute = attribute->next;
	return attribute;
}

/* Empty if there is no such attribute. Valid until it is set. */
const char *xml_get(const xmlNode *node, const char *name)
{
	const xmlAttr *attribute = xml_attribute(node, name);

	return attribute && attribute->children ? (char *)attribute->children->content : "";
}

/* All the text in the element, without the spaces around it. */
char *xml_text(const xmlNode *node)
{
	return g_strstrip((char *)xmlNodeGetContent(node));
}

/* A @value of NULL removes the attribute. */
void xml_set(xmlNode *node, const char *name, const char *value)
{
	for (xmlAttr *old; (old = xml_attribute(node, name)); )
		xmlRemoveProp(old);
	if (value)
		xmlNewProp(node, BAD_CAST name, BAD_CAST value);
}

/* Appends an element. Names and values of attributes follow; those that are empty are left out. */
xmlNode *xml_add(xmlNode *parent, const char *name, ...)
{
	xmlNode *node = xmlNewChild(parent, NULL, BAD_CAST name, NULL);
	va_list pairs;

	va_start(pairs, name);
	while ((name = va_arg(pairs, const char *))) {
		const char *value = va_arg(pairs, const char *);

		xml_set(node, name, *value ? value : NULL);
	}
	va_end(pairs);
	return node;
}
