// C: NAME.h and NAME.c. The runtime is written with the prefixes `psn_` and `PSN_`.
#include <string.h>

#include "emit/fast/fast.h"
#include "emit/targets/c_headers.h"
#include "emit/targets/c_spacing.h"
#include "emit/targets/targets.h"

static const TargetFile files[] = {
    {"@{module}.h", "parser.h.in"},
    {"@{module}.c", "parser.c.in"},
    {0},
};

static const TargetFile typed_files[] = {
    {"@{module}_syntax.h", "typed/syntax.h.in"},
    {0},
};

// No grammar's name has a hyphen, so none of its files can take the program's place.
static const TargetFile example_files[] = {
    {"events-main.c", "example/main.c.in"},
    {"Makefile", "example/Makefile.mk.in"},
    {0},
};

// The parser's own types, and macros that would replace a member of a union.
static const char reserved_types[] =
    "AllocFn CompactEvent Error Event EventTag Node Options Parser Pos ReadFn Span Status Stream "
    "Syntax SyntaxToken Tree EOF FILE I NAN NULL";

static const Rename renames[] = {{"psn", "module"}, {"PSN", "module|upper"}, {0}};

// A backslash may join two lines, also as the trigraph for it.
static const Replacement comment_replacements[] = {
    {"*/", "* /"},
    {"/*", "/ *"},
    {"??", "? ? "},
    {0},
};

static const char *prepare(Value *values, const Compilation *compilation) {
    value_set_bool(values, "few_labels", compilation->grammar->labels.count <= UINT8_MAX + 1);
    value_set_string(values, "system_header",
                     c_system_header(values->arena, compilation->grammar->name));
    fast_path_describe(values, compilation->tables);
    return NULL;
}

static void check_name(const char *name, Diagnostics *diagnostics) {
    const char *header = c_system_header(diagnostics->arena, name);
    if (!header) {
        return;
    }
    Diagnostic *warning = diagnostics_warning(diagnostics, (Span){0},
                                              "`%s.h` can hide the system's `<%s>`", name, header);
    diagnostic_note(warning, "it includes that header in turn, but only with GCC and Clang");
    diagnostic_help(warning, "give the parser another name, as with `--name %s_parser`", name);
}

// The header is the parser's documentation, and keeps every comment.
static void tighten(Text *text, const char *source) {
    if (strcmp(source, "parser.c.in") == 0) {
        c_keep_only_headings(text);
    }
    c_respace(text);
}

const Target target_c = {
    .name = "c",
    .files = files,
    .example_files = example_files,
    .typed_files = typed_files,
    .names = {.type.reserved_words = reserved_types,
              .token_type = "SyntaxToken",
              .rule.letter_case = CASE_UPPER,
              .label.letter_case = CASE_UPPER,
              .mode.letter_case = CASE_UPPER},
    .string_escapes = ESCAPES_OCTAL_BYTES,
    .comments = {.replacements = comment_replacements},
    .integer_types = {"uint8_t", "uint16_t", "uint32_t"},
    .max_blank_lines = 1,
    .tighten = tighten,
    .renames = renames,
    .inlines_includes = true,
    .prepare = prepare,
    .check_name = check_name,
};
