// Fuzzes `import`. An input is a `.g4` grammar, and after a form feed a text to parse with it.
#include <string.h>

#include "tests/fuzz/steps.h"
#include "tests/fuzz/target.h"
#include "tests/harness/expect.h"
#include "tools/antlr/antlr.h"

// There is a result, or an error that says why not.
static const Source *import(Arena *arena, const Source *source) {
    Diagnostics diagnostics = {.arena = arena};
    const Source *result = antlr_import(arena, source, (AntlrOptions){0}, &diagnostics);
    EXPECT((result != NULL) == (diagnostics.error_count == 0));
    fuzz_render(arena, &diagnostics);
    return result;
}

// What is imported is a good grammar, in the canonical layout.
static const Tables *check_result(Arena *arena, const Source *result) {
    const Source *formatted = fuzz_format(arena, result);
    EXPECT(formatted && strcmp(formatted->text, result->text) == 0);
    const Tables *tables = fuzz_compile(arena, result).tables;
    EXPECT(tables);
    return tables;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Arena arena = {0};
    const char *bytes = (const char *)data;
    const char *feed = memchr(bytes, '\f', size);
    size_t length = feed ? (size_t)(feed - bytes) : size;
    // Lexers and imports are sought beside the file, and so never found.
    const Source *result =
        import(&arena, fuzz_source(&arena, "no-such-folder/G.g4", bytes, length));
    const Tables *tables = result ? check_result(&arena, result) : NULL;
    if (tables && feed) {
        fuzz_parse(tables, feed + 1, size - length - 1);
    }
    arena_free(&arena);
    return 0;
}
