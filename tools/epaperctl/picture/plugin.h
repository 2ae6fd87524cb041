/* SPDX-License-Identifier: GPL-2.0-only */
/* Code that is loaded only when it is needed, because its libraries are slow to load. */
#ifndef PICTURE_PLUGIN_H
#define PICTURE_PLUGIN_H

void *plugin_symbol(const char *plugin, const char *name);
#define PLUGIN(plugin, function)	((typeof(function) *)plugin_symbol(plugin, #function))

#endif
