// SPDX-License-Identifier: GPL-2.0-only
/* epaper-panel: lists, prints and compiles the driver's panel tables. */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lib/output.h"
#include "lib/text.h"
#include "panel_tool.h"

#define INPUT_SIZE_MAX	1000000
#define EXIT_USAGE	2

static const char usage[] =
	"usage: epaper-panel list              name the built-in panels\n"
	"       epaper-panel print NAME|FILE   write a built-in panel or a compiled file as text\n"
	"       epaper-panel compile TEXT OUT  check a text and make a file for /lib/firmware\n"
	"       epaper-panel --help|--version\n";

static struct epaper_loaded_panel loaded;
static u8 input[INPUT_SIZE_MAX + 1];

static size_t read_input(const char *path)
{
	FILE *file = strcmp(path, "-") ? fopen(path, "rb") : stdin;
	size_t size = file ? fread(input, 1, sizeof(input), file) : 0;

	if (!file || ferror(file))
		err(EXIT_FAILURE, "%s", path);
	if (size > INPUT_SIZE_MAX)
		errx(EXIT_FAILURE, "%s: too large to be a panel", path);
	fclose(file);
	return size;
}

static void list(void)
{
	for_each_product(product)
		printf("%-29s %-8s %4u x %4u  %s\n", product->name,
		       product->table->controller->name, product->table->width,
		       product->table->height, product->compatible);
}

static const struct epaper_panel *find_panel(const char *name)
{
	const struct product *product = product_named(name);
	struct epaper_refusal error;

	if (product) {
		loaded.panel = *product->table;
		loaded.panel.name = product->name;
		return &loaded.panel;
	}
	if (!strchr(name, '/') && strcmp(name, "-") && access(name, F_OK))
		errx(EXIT_FAILURE, "%s is neither a file nor a panel that epaper-panel list shows",
		     name);
	if (epaper_file_parse(&loaded, input, read_input(name), &error))
		errx(EXIT_FAILURE, "%s: %s", name, error.text);
	return &loaded.panel;
}

static void print(const char *name)
{
	const struct epaper_panel *panel = find_panel(name);

	print_panel(stdout, panel);
	if (!fits_a_file(panel))
		warnx("%s: " ONLY_FOR_READING, name);
}

static void compile(const char *source, const char *target)
{
	static u8 output[FILE_SIZE_MAX];
	size_t size = read_input(source);
	struct text_error error;

	if (!memcmp(input, EPAPER_FILE_MAGIC, strlen(EPAPER_FILE_MAGIC)))
		errx(EXIT_FAILURE, "%s is already compiled; epaper-panel print gives its text",
		     source);
	if (compile_text(&loaded, input, size, &error)) {
		fprintf(stderr, "%s:%u: %s\n", source, error.line, error.cause.text);
		exit(EXIT_FAILURE);
	}

	if (!write_file(target, output, encode_panel(output, &loaded.panel)))
		err(EXIT_FAILURE, "cannot write %s", output_name(target));
}

int main(int argc, char **argv)
{
	atexit(check_standard_output);
	if (argc == 2 && !strcmp(argv[1], "list")) {
		list();
	} else if (argc == 3 && !strcmp(argv[1], "print")) {
		print(argv[2]);
	} else if (argc == 4 && !strcmp(argv[1], "compile")) {
		compile(argv[2], argv[3]);
	} else if (argc == 2 && !strcmp(argv[1], "--version")) {
		printf("epaper-panel %s\n", epaper_version);
	} else if (argc == 2 && (!strcmp(argv[1], "--help") || !strcmp(argv[1], "-h"))) {
		fputs(usage, stdout);
	} else {
		fputs(usage, stderr);
		return EXIT_USAGE;
	}
	return EXIT_SUCCESS;
}
