#include <stdlib.h>
#include "cli/commands.h"
void command_direct(const struct options *options)
{
	exit(2);
}
