#include "tests/fuzz/steps.h"

#include "base/report.h"
#include "read/read.h"
#include "tools/fmt/fmt.h"
#include "tools/interpreter.h"

#include "tests/harness/contract.h"

const Source *fuzz_source(Arena *arena, const char *path, const char *bytes, size_t length) {
    char *text = ARENA_ARRAY(arena, char, length + 1);
    memcpy(text, bytes, length);
    Source source = {.path = path, .text = text, .length = length};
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

void fuzz_render(Arena *arena, const Diagnostics *diagnostics) {
    Text out = {.arena = arena};
    Locators locators = {.arena = arena};
    for (size_t i = 0; i < diagnostics->list.count; i++) {
        report_add(&out, &locators, diagnostics->list.items[i], REPORT_COLOR);
        report_add(&out, &locators, diagnostics->list.items[i], REPORT_JSON);
    }
}

Compilation fuzz_compile(Arena *arena, const Source *source) {
    Diagnostics diagnostics = {.arena = arena};
    Grammar *grammar = read_grammar_with(arena, source, (Loader){load_nothing, NULL}, &diagnostics);
    grammar->name = "fuzz";
    Compilation compilation = compile_grammar(arena, grammar, &diagnostics);
    EXPECT((compilation.tables != NULL) == (diagnostics.error_count == 0));
    fuzz_render(arena, &diagnostics);
    return compilation;
}

const Source *fuzz_format(Arena *arena, const Source *source) {
    Diagnostics diagnostics = {.arena = arena};
    Text out = {.arena = arena};
    if (!fmt_source(&out, source, &diagnostics)) {
        return NULL;
    }
    return fuzz_source(arena, "fuzz.parsuna", out.length > 0 ? out.bytes : "", out.length);
}

void fuzz_parse(const Tables *tables, const char *text, size_t length) {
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
