// Fuzzes the compiler. An input is a grammar, and after a form feed a text to parse with it.
#include "base/report.h"
#include "emit/emit.h"
#include "emit/targets/targets.h"
#include "read/read.h"
#include "tests/fuzz/target.h"
#include "tools/fmt/fmt.h"
#include "tools/interpreter.h"

#include "tests/harness/contract.h"

static const Source *make_source(Arena *arena, const char *bytes, size_t length) {
    char *text = ARENA_ARRAY(arena, char, length + 1);
    memcpy(text, bytes, length);
    Source source = {.path = "fuzz.parsuna", .text = text, .length = length};
    return arena_copy(arena, &source, 1, sizeof source);
}

// An import never reaches the disk.
static const Source *load_nothing(void *context, Arena *arena, const char *path, FileFault *fault) {
    (void)context;
    (void)arena;
    (void)path;
    *fault = (FileFault){"no such file", true};
    return NULL;
}

static void render(Arena *arena, const Diagnostics *diagnostics) {
    Text out = {.arena = arena};
    Locators locators = {.arena = arena};
    for (size_t i = 0; i < diagnostics->list.count; i++) {
        report_add(&out, &locators, diagnostics->list.items[i], REPORT_COLOR);
        report_add(&out, &locators, diagnostics->list.items[i], REPORT_JSON);
    }
}

// There are tables, or an error that says why not.
static Compilation compile(Arena *arena, const Source *source) {
    Diagnostics diagnostics = {.arena = arena};
    Grammar *grammar = read_grammar_with(arena, source, (Loader){load_nothing, NULL}, &diagnostics);
    grammar->name = "fuzz";
    Compilation compilation = compile_grammar(arena, grammar, &diagnostics);
    EXPECT((compilation.tables != NULL) == (diagnostics.error_count == 0));
    render(arena, &diagnostics);
    return compilation;
}

static const Source *format(Arena *arena, const Source *source) {
    Diagnostics diagnostics = {.arena = arena};
    Text out = {.arena = arena};
    if (!fmt_source(&out, source, &diagnostics)) {
        return NULL;
    }
    return make_source(arena, out.length > 0 ? out.bytes : "", out.length);
}

// Formatting a second time changes nothing, and a good grammar stays good.
static void check_format(Arena *arena, const Source *source, const Tables *tables) {
    const Source *once = format(arena, source);
    const Source *twice = once ? format(arena, once) : NULL;
    EXPECT(!once || (twice && twice->length == once->length));
    EXPECT(!once || memcmp(once->text, twice->text, once->length) == 0);
    if (tables) {
        const Tables *again = once ? compile(arena, once).tables : NULL;
        EXPECT(again && again->state_count == tables->state_count);
    }
}

static void parse(const Tables *tables, const char *text, size_t length) {
    psn_Tables view = interpreter_tables(tables);
    psn_Source source = {.text = text, .length = length};
    psn_Parser *parser = psn_parser_new(&view, tables->start_rule, source, NULL);
    Contract contract = contract_begin(text, length);
    for (psn_Event event = {0}; psn_next(parser, &event);) {
        contract_follow(&contract, &event);
    }
    contract_end(&contract, psn_parser_status(parser));
    psn_parser_free(parser);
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
    const Source *source = make_source(&arena, bytes, length);
    Compilation compilation = compile(&arena, source);
    check_format(&arena, source, compilation.tables);
    if (compilation.tables && feed) {
        parse(compilation.tables, feed + 1, size - length - 1);
    } else if (compilation.tables) {
        generate(&arena, &compilation, size);
    }
    arena_free(&arena);
    return 0;
}
