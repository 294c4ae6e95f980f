#include "cli/commands.h"

#include <string.h>

#define COMMAND_ADDRESS(name) &command_##name,
const Command *const commands[] = {COMMANDS(COMMAND_ADDRESS) NULL};

const Command *command_find(const char *name) {
    for (const Command *const *command = commands; *command; command++) {
        if (strcmp((*command)->name, name) == 0) {
            return *command;
        }
    }
    return NULL;
}
