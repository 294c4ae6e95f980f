#include "tools/load.h"

#include "read/read.h"
#include "tools/antlr/antlr.h"

Grammar *load_grammar(Arena *arena, const Source *source, Diagnostics *diagnostics) {
    if (!antlr_names_grammar(source->path)) {
        return read_grammar(arena, source, diagnostics);
    }
    return antlr_read(arena, source, (AntlrOptions){0}, diagnostics).grammar;
}
