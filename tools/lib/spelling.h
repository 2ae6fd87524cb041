/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LIB_SPELLING_H
#define LIB_SPELLING_H

char *plain_word(const char *word);
int word_index(const char *word, const char * const *names, int count);
const char *nearest_word(const char *word, const char * const *names);
char *list_words(const char * const *names, int count, unsigned int among);

#endif
