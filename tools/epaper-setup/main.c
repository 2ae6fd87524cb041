// SPDX-License-Identifier: GPL-2.0-only
/* Makes a Raspberry Pi ready for a panel. See epaper-setup(8). */

#include <err.h>
#include <errno.h>
#include <libgen.h>
#include <spawn.h>
#include <stdlib.h>
#include <sys/auxv.h>
#include <sys/wait.h>
#include <unistd.h>

#include "argument.h"
#include "edit.h"
#include "lib/check/check.h"
#include "lib/check/parameters.h"
#include "lib/output.h"
#include "lib/overlay.h"
#include "partition.h"
#include "search.h"

static const char usage[] =
	"Usage: epaper-setup [--boot DIR] [--check] [PANEL[,PARAMETER[=VALUE]...]]\n"
	"       epaper-setup [--boot DIR] --overlay | --remove\n"
	"       epaper-setup --build [RELEASE]\n"
	"       epaper-setup --list [WORD...] | --version\n"
	"\n"
	"Installs the kernel's headers, builds the module, and has config.txt load the\n"
	"overlay for PANEL. Without PANEL, keeps the panel that config.txt names, or\n"
	"else asks the EEPROM of a Pimoroni Inky.\n"
	"\n"
	"  --list      print the panels' names, or describe those that fit each WORD:\n"
	"              a size, a maker, colours or a vendor's file, as in 'waveshare 2.13 red'\n"
	"  --check     only say whether that can work, and change nothing\n"
	"  --overlay   only copy the overlay to the boot partition\n"
	"  --remove    take the overlay and its lines off the boot partition\n"
	"  --build     only build the module, for this kernel RELEASE or those in use\n"
	"  --boot DIR  change only the boot partition that is mounted on DIR\n";

static const char *setup_command = "epaper-setup gdew075t8";
/* The folder of --boot, which may be another Pi's. */
static const char *only_boot;
/* The folder with the overlay and the shell scripts, or NULL in a checkout. */
static const char *share;

static const char *shared_file(const char *name)
{
	if (!share)
		errx(EXIT_FAILURE, "this is not installed; run 'sudo make install PANEL=NAME'");
	return format("%s/%s", share, name);
}

static void need_root(void)
{
	if (!only_boot && geteuid())
		errx(EXIT_FAILURE, "this needs root: run it with sudo");
}

static const char *searched_folders(void)
{
	return only_boot ?: "/boot/firmware or /boot";
}

static const char *need_boot(void)
{
	if (!boot_folder(only_boot))
		errx(EXIT_FAILURE,
		     "found no config.txt in %s. Is this a Raspberry Pi, with its boot partition mounted?",
		     searched_folders());
	return boot_folder(only_boot);
}

/* The script drives apt, DKMS and the initramfs. It says itself why it fails. */
static void run_script(const char *step, const char *release)
{
	const char * const *words = (const char *[]){ shared_file("kernel-steps"), step,
		epaper_version, boot_folder(NULL) ?: "", release, NULL };
	int status;
	pid_t child;

	need_root();
	errno = posix_spawn(&child, words[0], NULL, NULL, (char **)words, environ);
	if (errno || waitpid(child, &status, 0) < 0)
		err(EXIT_FAILURE, "cannot run %s", words[0]);
	if (status)
		exit(EXIT_FAILURE);
}

/* What our panel would get from @parameters and from the owner's dtparam lines below them. */
static char *with_owners(const struct config_file *config, const char *parameters)
{
	struct config_file *trial = load_config(config->folder);

	put_block(trial, parameters);
	return format("%s", block_parameters(trial));
}

/* Returns what our block is to hold: NULL if the owner's own line says the same. */
static const char *plan_block(const struct config_file *config, const char *parameters)
{
	const struct config_line new = { .all_parameters = with_owners(config, parameters) };
	const char *address = panel_address(&new);
	const char *wanted = parameters;

	for_each_panel(line, config_lines(config)) {
		if (line->is_ours || strcmp(panel_address(line), address))
			continue;
		if (*line->filters || strcmp(line->all_parameters, parameters))
			errx(EXIT_FAILURE,
			     "%s already puts a panel on %s. Remove that line, or keep it and name no panel here.",
			     line->place, address);
		wanted = NULL;
	}
	return wanted;
}

/* The owner may have typed them into our own lines, so none goes in silence. */
static const char *note_on_dropped(const char *old, const char *new)
{
	const char *dropped = "";

	for (char **item = split(old, ","); *item; item++)
		if (!value_in(new, parameter_name(*item)))
			dropped = format("%s,%s", dropped, *item);
	if (!*dropped)
		return "";
	return format("epaper: this leaves out %s, which config.txt had\n", dropped + 1);
}

/* Comments out a line that is in a panel's way, and its copies. Included files are left alone. */
static const struct config_line *mend(struct config_file *config, const struct finding *findings)
{
	for (; findings; findings = findings->next) {
		const struct config_line *culprit = findings->in_the_way;

		if (!culprit || culprit->file != config)
			continue;
		need_plain_text(config);
		for_each_line(line, config_lines(config))
			if (line->file == config && !strcmp(line->text, culprit->text) &&
			    !strcmp(line->filters, culprit->filters))
				comment_out(line);
		return culprit;
	}
	return NULL;
}

/*
 * Edits @config in memory, and ends the program if the result cannot work.
 * Returns what the owner is to be told, with @verb for a line that is commented out.
 */
static const char *plan(struct config_file *config, const char *parameters, const char *verb)
{
	char *faults = format("%s", ""), *warnings = format("%s", "");
	const char *mended = "", *dropped = "";
	const struct finding *finding;
	const struct config_line *line;

	if (parameters) {
		need_plain_text(config);
		dropped = block_parameters(config);
		put_block(config, plan_block(config, parameters));
		dropped = note_on_dropped(dropped,
					  format("%s,%s", parameters, block_parameters(config)));
	}
	while ((line = mend(config, finding = check_config(config, !only_boot))))
		mended = format("epaper: %s out dtoverlay=%s in %s: %s\n%s\n", verb, line->overlay,
				config->path, "it leaves the panel with no chip select.",
				"Pimoroni's library needs it, and 'epaper-setup --remove' puts it back.");
	for (; finding; finding = finding->next) {
		if (finding->is_fault)
			append(&faults, format("\n  %s", finding_in_words(finding)));
		else
			append(&warnings,
			       format("epaper: warning: %s\n", finding_in_words(finding)));
	}
	if (!*faults)
		return format("%s%s%s", dropped, mended, warnings);
	fputs(warnings, stderr);
	errx(EXIT_FAILURE, "this cannot work, so nothing was changed:%s", faults);
}

/* An IT8951 that is named again keeps what our block says of its VCOM. */
static const char *with_known_vcom(const char *parameters, const struct config_file *config)
{
	const char *old = block_parameters(config), *name = value_in(parameters, "panel");

	if (strcmp(name, value_in(old, "panel") ?: "") ||
	    product_named(name)->table->controller->family != EPAPER_ITE ||
	    matches(with_owners(config, parameters), ".*,(keep_)?vcom([=,].*)?"))
		return parameters;
	for (char **item = split(old, ","); *item; item++) {
		if (!matches(parameter_name(*item), "(keep_)?vcom"))
			continue;
		warnx("this keeps %s from config.txt; other glass needs its own", *item);
		parameters = format("%s,%s", parameters, *item);
	}
	return parameters;
}

/* Returns NULL to keep the panels that config.txt has. */
static const char *choose_panel(const char *typed)
{
	const struct config_file *config;
	const char *parameters = NULL;

	if (*typed) {
		parameters = parameters_from(typed);
		return with_known_vcom(parameters, load_config(need_boot()));
	}
	config = load_config(need_boot());
	if (next_overlay(config_lines(config), "epaper"))
		return NULL;
	need_plain_text(config);
	need_root();
	if (!only_boot)
		parameters = parameters_from_inky();
	if (!parameters)
		errx(EXIT_FAILURE,
		     "name the panel, as in '%s'; '%s' finds yours by size, maker or colours",
		     setup_command, search_command);
	return parameters;
}

static void set_up(const char *typed)
{
	const char *parameters = choose_panel(typed), *notes;
	struct config_file *config;

	if (!only_boot) {
		plan(load_config(need_boot()), parameters, "");
		run_script("module", NULL);
	}
	/* The build takes minutes, in which the file may have changed. */
	config = load_config(need_boot());
	notes = plan(config, parameters, "commented");
	install_overlay(config->folder, shared_file("epaper.dtbo"));
	save_config(config);
	fputs(notes, stderr);
	if (only_boot)
		warnx("done. Reboot, then try: epaperctl test");
	else
		run_script("finish", NULL);
}

static void check(const char *typed)
{
	const char *parameters = choose_panel(typed);

	fputs(plan(load_config(need_boot()), parameters, "would comment"), stderr);
}

/* An upgrade of the packages must go on, but may be the owner's only occasion to hear of one. */
static void warn_of_faults(const struct config_file *config)
{
	for (const struct finding *each = check_config(config, !only_boot); each; each = each->next)
		if (each->is_fault)
			warnx("warning: %s", finding_in_words(each));
}

/* Packages call this, and must install and go where there is no boot partition. */
static void change_partition(bool remove)
{
	const char *boot = boot_folder(only_boot);

	need_root();
	if (!boot) {
		warnx("found no config.txt in %s, so the boot partition is unchanged",
		      searched_folders());
	} else if (remove) {
		remove_from_partition(boot);
	} else {
		install_overlay(boot, shared_file("epaper.dtbo"));
		warn_of_faults(config_load(boot, "config.txt"));
	}
}

static void list(char **words)
{
	const char *query = "";

	for (; *words; words++)
		query = format("%s%s%s", query, *query ? " " : "", *words);
	if (*query)
		exit(search(query) ? EXIT_SUCCESS : EXIT_FAILURE);
	for_each_product(product)
		puts(product->name);
}

static void print_panel_files(void)
{
	for_each_panel(line, config_lines(load_config(need_boot())))
		if (overlay_value(line, "firmware"))
			puts(overlay_value(line, "firmware"));
}

/* A chroot may have no /proc, so the program's path comes from the kernel's own note. */
static void find_share(void)
{
	char *self = realpath((const char *)getauxval(AT_EXECFN), NULL);

	share = format("%s/share/epaper", self ? dirname(dirname(self)) : "");
	if (access(shared_file("epaper.dtbo"), F_OK)) {
		share = NULL;
		setup_command = "sudo make install PANEL=gdew075t8";
		search_command = "make panels FIND=\"WORD...\"";
	}
}

static bool has_option(char **arguments, int count)
{
	while (--count >= 0 && !after(arguments[count], "--"))
		;
	return count >= 0;
}

int main(int argc, char **argv)
{
	const char *action;

	program_invocation_short_name = "epaper";
	atexit(check_standard_output);
	find_share();
	if (argv[1] && !strcmp(argv[1], "--boot")) {
		only_boot = argv[2];
		if (!only_boot || !*only_boot)
			errx(EXIT_FAILURE, "--boot needs a folder");
		argv += 2;
		argc -= 2;
	}
	action = argv[1] ?: "";
	if (!strcmp(action, "--list"))
		list(argv + 2);
	else if (has_option(argv + 2, argc - 2) || (only_boot && !strcmp(action, "--build")))
		errx(EXIT_FAILURE, "the options cannot be given so. These are the forms:\n%.*s",
		     (int)(strstr(usage, "\n\n") - usage), usage);
	else if (after(action, "--boot"))
		errx(EXIT_FAILURE, "give --boot once, with a space before its folder");
	else if (!strcmp(action, "--build") && argc > 3)
		errx(EXIT_FAILURE, "--build takes one kernel's release, as 'uname -r' prints it");
	else if (argc > 2 + matches(action, "--build|--check"))
		errx(EXIT_FAILURE,
		     "too many arguments: join parameters with commas, as in gdew075t8,rotate=90");
	else if (matches(action, "-h|--help"))
		fputs(usage, stdout);
	else if (!strcmp(action, "--version"))
		printf("epaper-setup %s\n", epaper_version);
	else if (!strcmp(action, "--check"))
		check(argv[2] ?: "");
	else if (!strcmp(action, "--build"))
		run_script("build", argv[2]);
	else if (matches(action, "--overlay|--remove"))
		change_partition(!strcmp(action, "--remove"));
	else if (!strcmp(action, "--print-boot"))
		puts(need_boot());
	else if (!strcmp(action, "--print-panel-files"))
		print_panel_files();
	else if (*action == '-')
		errx(EXIT_FAILURE, "unknown option %s; see epaper-setup --help", action);
	else
		set_up(action);
	return EXIT_SUCCESS;
}
