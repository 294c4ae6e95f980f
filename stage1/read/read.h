// Reads a .parsuna file into the model. Stage 0 links its own read_grammar in place of this one.
#ifndef PARSUNA_READ_READ_H
#define PARSUNA_READ_READ_H

#include "base/diagnostics.h"
#include "base/file.h"
#include "grammar/grammar.h"

// Supplies the text of an imported file, as file_read_source does. The path has been joined to the
// folder of the importing source, and may hold `..`.
typedef struct Loader {
    const Source *(*load)(void *context, Arena *arena, const char *path, FileFault *fault);
    void *context;
} Loader;

// Returns all that could be read, also after a fault, with no name set.
Grammar *read_grammar(Arena *arena, const Source *source, Diagnostics *diagnostics);

// The same, for an editor that holds unsaved text.
Grammar *read_grammar_with(Arena *arena, const Source *source, Loader loader,
                           Diagnostics *diagnostics);

// The `load` that read_grammar uses. It needs no context.
const Source *read_load_file(void *context, Arena *arena, const char *path, FileFault *fault);

#endif
