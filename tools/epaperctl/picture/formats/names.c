// SPDX-License-Identifier: GPL-2.0-only
/* What a file's name says. Content decides what is drawn; names spare opening a whole library. */

#include <ctype.h>
#include <string.h>

#include "picture/load.h"

#define LONGEST_ENDING	12

#define PICTURES									\
	" avif bmp gif heic heif hif jfif jpe jpeg jpg pam pbm pdf pgm png pnm ppm"	\
	" svg svgz tif tiff webp "

/* Some of these are pictures by content: raw files, a video's thumbnail, and copies. */
#define OTHERS										\
	" xmp json aae txt xml html htm db ini pp3 dop thm"				\
	" mp4 mov m4v avi mkv mts m2ts mpg 3gp webm wmv lrv mp3 wav zip"		\
	" dng cr2 cr3 crw nef nrw arw sr2 raf orf rw2 pef srw 3fr iiq raw psd xcf"	\
	" part partial filepart crdownload download tmp bak jpg_original "

static bool ends_in(const char *name, const char *endings)
{
	const char *dot = strrchr(name, '.');
	char word[LONGEST_ENDING + 3] = " ", *end = word + 1;

	if (!dot || strlen(dot + 1) > LONGEST_ENDING)
		return false;
	while (*++dot)
		*end++ = tolower((unsigned char)*dot);
	*end = ' ';
	return strstr(endings, word);
}

bool is_named_as_picture(const char *name)
{
	return ends_in(name, PICTURES);
}

bool is_named_as_no_picture(const char *name)
{
	return ends_in(name, OTHERS) || name[strlen(name) - 1] == '~';
}
