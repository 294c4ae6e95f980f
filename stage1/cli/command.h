// A command, described as data. Each is defined in a file of commands/ and listed in commands.h.
#ifndef PARSUNA_CLI_COMMAND_H
#define PARSUNA_CLI_COMMAND_H

#include <stdbool.h>
#include <stddef.h>

#include "base/status.h"

typedef struct Call Call;

// Options of the same name or letter in two commands must agree on whether they take a value.
// A value that is written "a|b" must be one of those words.
typedef struct Option {
    const char *name;    // Less the two dashes.
    char letter;         // Of the short form; 0 for none.
    const char *value;   // What the help calls its value; NULL if it takes none.
    const char *summary; // For the help.
} Option;

// The meaning of `-o` in each command that writes files.
#define OPTION_OUTPUT                                                                              \
    { "output", 'o', "DIR", "write into DIR, which is made if need be" }

typedef enum GrammarNeed {
    NEEDS_TABLES,     // It runs only if the grammar is sound, and gets the compilation.
    NEEDS_PATH,       // It reads the grammar by itself.
    NEEDS_NO_GRAMMAR, // It takes no GRAMMAR.
} GrammarNeed;

#define ANY_NUMBER ((size_t)-1)

typedef struct Command {
    const char *name;
    const char *summary; // One line, with no capital and no full stop.
    const char *details; // Whole lines for its `--help`; may be NULL.
    GrammarNeed need;
    const char *subject;  // What the help calls a word that follows the command's name; or NULL.
    const char *operands; // What the help shows for the words at the end; or NULL.
    size_t min_operands, max_operands;
    const Option *options; // May be NULL; ends with a zeroed item.
    const Option *lacked;  // The same for what callers may expect in vain. A summary says why.

    // May be NULL. Refuses a wrong call before the grammar is read.
    Status (*validate)(Call *call);
    Status (*run)(Call *call);

    // May be NULL. Runs in place of `run` if GRAMMAR is Markdown, of which no tables can be made.
    Status (*run_on_markdown)(Call *call);
} Command;

// Ends with a zeroed item.
extern const Option global_options[];

// Returns NULL if there is none.
const Option *option_find(const Option *options, const char *name);

#endif
