// One run of parsuna, from its words to its exit status.
#ifndef PARSUNA_CLI_PROGRAM_H
#define PARSUNA_CLI_PROGRAM_H

#include "base/status.h"
#include "parser/compilation.h"

// What outlasts a run. A zeroed one is ready for use, and freeing its arena ends it.
typedef struct Program {
    Arena arena;
    Compilation compilation;
} Program;

// Takes the `arguments` of main. Once a run has compiled a sound grammar, each later run of that
// program uses its tables, whatever GRAMMAR it names.
Status program_run(Program *program, char **arguments);

#endif
