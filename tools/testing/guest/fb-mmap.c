// SPDX-License-Identifier: GPL-2.0-only
/* fb-mmap DEVICE FILE: copies a file into a mapping of a framebuffer device. */

#include <err.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

int main(int argc, char **argv)
{
	struct stat info;
	int device, file;
	void *map;

	if (argc != 3)
		errx(2, "usage: fb-mmap DEVICE FILE");

	device = open(argv[1], O_RDWR);
	file = open(argv[2], O_RDONLY);
	if (device < 0 || file < 0 || fstat(file, &info))
		err(1, "open");

	map = mmap(NULL, info.st_size, PROT_READ | PROT_WRITE, MAP_SHARED, device, 0);
	if (map == MAP_FAILED || read(file, map, info.st_size) != info.st_size)
		err(1, "copy");
	return 0;
}
