// Fuzzes the compiler. An input is a grammar, and after a form feed a text to parse with it.
#include <string.h>

#include "emit/emit.h"
#include "emit/targets/targets.h"
#include "tests/fuzz/steps.h"
#include "tests/fuzz/target.h"
#include "tests/harness/expect.h"

// Formatting a second time changes nothing, and a good grammar stays good.
static void check_format(Arena *arena, const Source *source, const Tables *tables) {
    const Source *once = fuzz_format(arena, source);
    const Source *twice = once ? fuzz_format(arena, once) : NULL;
    EXPECT(!once || (twice && twice->length == once->length));
    EXPECT(!once || memcmp(once->text, twice->text, once->length) == 0);
    if (tables) {
        const Tables *again = once ? fuzz_compile(arena, once).tables : NULL;
        EXPECT(again && again->state_count == tables->state_count);
    }
}

static void generate(Arena *arena, const Compilation *compilation, size_t choice) {
    size_t target_count = 1;
    while (targets[target_count]) {
        target_count++;
    }
    EmitRequest request = {.target = targets[choice % target_count]};
    OutputFiles files = {0};
    EXPECT(emit_parser(arena, &request, compilation, &files) || files.count > 0);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Arena arena = {0};
    const char *bytes = (const char *)data;
    const char *feed = memchr(bytes, '\f', size);
    size_t length = feed ? (size_t)(feed - bytes) : size;
    const Source *source = fuzz_source(&arena, "fuzz.parsuna", bytes, length);
    Compilation compilation = fuzz_compile(&arena, source);
    check_format(&arena, source, compilation.tables);
    if (compilation.tables && feed) {
        fuzz_parse(compilation.tables, feed + 1, size - length - 1);
    } else if (compilation.tables) {
        generate(&arena, &compilation, size);
    }
    arena_free(&arena);
    return 0;
}
