#include <stdlib.h>
#include "cli/commands.h"
void command_pretend(const struct options *options)
{
	exit(2);
}
