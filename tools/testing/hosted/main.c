// SPDX-License-Identifier: GPL-2.0-only
/*
 * hosted-driver TREE.dtb OUT PANEL...: runs the driver against the simulator's board.
 *
 * Each line of standard input is a request of prelude.sh's, and gets one line: "ok" and any text,
 * or "failed" and why. At the end of the input the machine shuts down. OUT and the exit status are
 * as sim-board's.
 */

#include <libfdt.h>

#include "display.h"
#include "panels.h"
#include "sim/guest/sim.h"

#define MAX_TREE_SIZE	(128 * SZ_1K)

static int control_board(const char *words)
{
	return sim_link_call(&(struct sim_request){ .op = SIM_OP_CONTROL, .len = strlen(words) },
			     words, NULL);
}

static void start_machine(const char *tree_path)
{
	static u64 tree[MAX_TREE_SIZE / sizeof(u64)];
	static struct platform_device bus;
	FILE *file = fopen(tree_path, "r");

	if (!file || fdt_check_full(tree, fread(tree, 1, sizeof(tree), file)))
		refuse("%s is not a device tree", tree_path);
	fclose(file);
	device_tree = tree;

	bus.dev.of_node = fdt_path_offset(tree, "spi0");
	if (sim_spi_driver.probe(&bus))
		refuse("the SPI bus or a device on it cannot be set up");
	for (int i = 0; i < SPI_MAX_DEVICES; i++)
		if (spi_only_host->devices[i])
			spi_bind(spi_only_host->devices[i]);
}

static void stop_machine(void)
{
	for (int i = SPI_MAX_DEVICES; i--;)
		if (spi_only_host->devices[i])
			spi_shut_down(spi_only_host->devices[i]);
}

static int write_line(struct device *dev, char *rest)
{
	const char *path = strsep(&rest, " ");
	char line[PAGE_SIZE];

	snprintf(line, sizeof(line), "%s\n", rest ?: "");
	return sysfs_write(dev, path, line);
}

/* @rest starts with a chip select. */
static int serve_device(const char *verb, char *rest, char *page)
{
	unsigned int select = strtoul(rest, &rest, 10);
	struct spi_device *spi = select < SPI_MAX_DEVICES ? spi_only_host->devices[select] : NULL;

	rest = skip_spaces(rest);
	if (spi && !strcmp(verb, "bind"))
		return spi_bind(spi);
	if (!spi || !spi->dev.driver)
		return -ENODEV;
	if (!strcmp(verb, "unbind"))
		return spi_unbind(spi);
	if (!strcmp(verb, "read"))
		return sysfs_read(&spi->dev, rest, page);
	if (!strcmp(verb, "write"))
		return write_line(&spi->dev, rest);
	if (!strcmp(verb, "sensor"))
		return hwmon_read(&spi->dev, rest, page);
	if (!strcmp(verb, "counter"))
		return debugfs_read(display_counters(&spi->dev), rest, page);
	if (!strcmp(verb, "kms"))
		return display_follow(&spi->dev, rest);
	refuse("unknown request %s", verb);
}

static int serve(char *rest, char *page)
{
	const char *verb = strsep(&rest, " ");

	if (!rest)
		refuse("%s needs an argument", verb);
	if (!strcmp(verb, "sim"))
		return control_board(rest);
	if (!strcmp(verb, "room"))
		return kstrtoint(rest, 10, &thermal_room.millicelsius);
	if (strcmp(verb, "sleep"))
		return serve_device(verb, rest, page);

	task_sleep(NULL, ktime_get() + (ktime_t)(strtod(rest, NULL) * NSEC_PER_SEC));
	return 0;
}

int main(int argc, char **argv)
{
	char line[PAGE_SIZE], page[PAGE_SIZE];

	if (argc < 4)
		refuse("usage: hosted-driver TREE.dtb OUT PANEL...");
	panels_open(argv[2], argv + 3, argc - 3);
	log_open(argv[2]);
	start_machine(argv[1]);

	setlinebuf(stdout);
	while (fgets(line, sizeof(line), stdin)) {
		int ret;

		/* A script takes a little time, in which the workers get their turn. */
		task_sleep(NULL, ktime_get() + NSEC_PER_USEC);
		line[strcspn(line, "\n")] = '\0';
		if (!strcmp(line, "poweroff")) {
			stop_machine();
			return panels_close();
		}

		page[0] = '\0';
		ret = serve(line, page);
		page[strcspn(page, "\n")] = '\0';
		if (ret < 0)
			printf("failed %s\n", strerror(-ret));
		else
			printf("ok %s\n", page);
	}
	/* As in a virtual machine, this shutdown is judged, but is not in the files. */
	control_board("save");
	stop_machine();
	return panels_close();
}
