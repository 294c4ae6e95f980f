// The commands, in the order of the help.
#ifndef PARSUNA_CLI_COMMANDS_H
#define PARSUNA_CLI_COMMANDS_H

#include "cli/call.h"

// clang-format off
#define COMMANDS(X) \
    X(check) \
    X(generate) \
    X(parse) \
    X(test) \
    X(fmt) \
    X(import) \
    X(doc) \
    X(tree_sitter) \
    X(model) \
    X(debug) \
    X(lsp) \
    X(mdbook)
// clang-format on

#define COMMAND_DECLARE(name) extern const Command command_##name;
COMMANDS(COMMAND_DECLARE)
#undef COMMAND_DECLARE

// Ends with NULL.
extern const Command *const commands[];

// Returns NULL if there is none.
const Command *command_find(const char *name);

#endif
