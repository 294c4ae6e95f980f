// The main of the early stages, which do only one thing: write the C parser for a grammar.
#include <stdlib.h>
#include <string.h>

#include "base/file.h"
#include "base/report.h"
#include "emit/emit.h"
#include "emit/targets/targets.h"
#include "read/read.h"

// The words of `GRAMMAR generate c --name NAME -o DIR`, which every stage understands alike.
enum {
    WORD_GRAMMAR = 1,
    WORD_NAME = 5,
    WORD_FOLDER = 7,
    WORD_COUNT = 8,
};

static bool is_right_call(int count, char **words) {
    return count == WORD_COUNT && strcmp(words[2], "generate") == 0 && strcmp(words[3], "c") == 0 &&
           strcmp(words[4], "--name") == 0 && strcmp(words[6], "-o") == 0;
}

// Returns NULL, or a fault that is not among the diagnostics.
static const char *generate(Arena *arena, char **words, Diagnostics *diagnostics) {
    FileFault fault;
    const Source *source = file_read_source(arena, words[WORD_GRAMMAR], &fault);
    if (!source) {
        return fault.message;
    }
    Grammar *grammar = read_grammar(arena, source, diagnostics);
    grammar->name = words[WORD_NAME];
    Compilation compilation = compile_grammar(arena, grammar, diagnostics);
    if (!compilation.tables) {
        return NULL;
    }
    EmitRequest request = {.target = &target_c, .folder = words[WORD_FOLDER]};
    OutputFiles files = {0};
    const char *refusal = emit_parser(arena, &request, &compilation, &files);
    return refusal ? refusal : output_write_all(arena, files.items, files.count);
}

int main(int count, char **words) {
    Arena arena = {0};
    Diagnostics diagnostics = {.arena = &arena};
    const char *fault = is_right_call(count, words)
                            ? generate(&arena, words, &diagnostics)
                            : "an early stage takes only `GRAMMAR generate c --name NAME -o DIR`";
    if (fault) {
        diagnostics_error(&diagnostics, (Span){0}, "%s", fault);
    }
    report_print(stderr, &diagnostics, REPORT_PLAIN);
    arena_free(&arena);
    return diagnostics.error_count > 0 ? EXIT_FAILURE : EXIT_SUCCESS;
}
