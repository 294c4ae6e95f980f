// Tells the options on a command line from its other words.
#ifndef PARSUNA_CLI_OPTIONS_H
#define PARSUNA_CLI_OPTIONS_H

#include "cli/call.h"

// Options may come before the command, so this knows those of every command. It refuses nothing:
// an unknown option is kept under its spelling, dashes and all. Returns the other words.
Strings options_read(Call *call, char *const *arguments);

// Refuses options that the call's command does not have, and wrong or missing values.
Status options_validate(const Call *call);

#endif
