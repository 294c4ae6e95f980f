// `--help` and `--version`, made from the table of commands.
#ifndef PARSUNA_CLI_HELP_H
#define PARSUNA_CLI_HELP_H

#include "cli/call.h"

// Of the call's command, or of the whole program if it has none.
Status help_print(const Call *call);
Status help_print_version(const Call *call);

#endif
