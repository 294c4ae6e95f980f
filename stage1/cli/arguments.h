// Reads the command line, in either order: `GRAMMAR COMMAND ...` or `COMMAND ... GRAMMAR ...`.
#ifndef PARSUNA_CLI_ARGUMENTS_H
#define PARSUNA_CLI_ARGUMENTS_H

#include "cli/call.h"

// Fills in the call, or prints why it is wrong. With `--help` or `--version` it refuses nothing.
Status arguments_read(Call *call, char *const *arguments);

#endif
