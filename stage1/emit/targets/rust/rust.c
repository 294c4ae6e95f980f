// Rust: NAME.rs, a module that needs only the standard library.
#include <string.h>

#include "emit/targets/rust/coded.h"
#include "emit/targets/targets.h"
#include "emit/translate.h"

static const TargetFile files[] = {
    {"@{module}.rs", "parser.rs.in"},
    {0},
};

static const TargetFile typed_files[] = {
    {"@{module}_syntax.rs", "typed/syntax.rs.in"},
    {0},
};

// No grammar's name has a hyphen, so its file cannot take the program's place.
static const TargetFile example_files[] = {
    {"events-main.rs", "example/main.rs.in"},
    {"Makefile", "example/Makefile.mk.in"},
    {0},
};

#define KEYWORDS                                                                                   \
    "abstract as async await become box break const continue crate do dyn else enum extern false " \
    "final fn for gen if impl in let loop macro match mod move mut override priv pub ref return "  \
    "self Self static struct super trait true try type typeof unsafe unsized use virtual where "   \
    "while yield"

// The further names mean something else as a file or a module of a crate.
static const char reserved_modules[] = KEYWORDS " alloc build core lib main std";

static const char reserved_variants[] = "Self ALL";

// What a typed view has for itself, and what a `use` of all of it must not hide.
static const char reserved_types[] =
    "Box Iterator Nodes Option ParseError Parsed Result Self String Syntax Vec";

// A fence would begin a test, and rustc refuses characters that change the direction of text.
static const Replacement comment_replacements[] = {
    {"```", "` ` ` "},          {"~~~", "~ ~ ~ "},          {"\xE2\x80\xAA", "U+202A"},
    {"\xE2\x80\xAB", "U+202B"}, {"\xE2\x80\xAC", "U+202C"}, {"\xE2\x80\xAD", "U+202D"},
    {"\xE2\x80\xAE", "U+202E"}, {"\xE2\x81\xA6", "U+2066"}, {"\xE2\x81\xA7", "U+2067"},
    {"\xE2\x81\xA8", "U+2068"}, {"\xE2\x81\xA9", "U+2069"}, {0},
};

static void add_byte(Text *out, const Value *value) {
    int64_t byte = 0;
    value_as_integer(value, &byte);
    bool is_plain = byte >= ' ' && byte <= '~' && byte != '\'' && byte != '\\';
    text_add(out, string_format(out->arena, is_plain ? "b'%c'" : "0x%02X", (unsigned)byte));
}

static const Value *filter_byte_pattern(const FilterCall *call) {
    Text out = {.arena = call->arena};
    for (size_t i = 0; i < value_count(call->input); i++) {
        const Value *low = value_get(value_at(call->input, i), "low");
        const Value *high = value_get(value_at(call->input, i), "high");
        text_add(&out, i > 0 ? " | " : "");
        add_byte(&out, low);
        if (strcmp(low->text, high->text) != 0) {
            text_add(&out, "..=");
            add_byte(&out, high);
        }
    }
    return value_string(call->arena, text_string(&out));
}

static const Value *filter_kind_pattern(const FilterCall *call) {
    Text out = {.arena = call->arena};
    Numbers kinds = call->input->numbers;
    for (size_t i = 0; i < kinds.count; i++) {
        text_add(&out,
                 string_format(call->arena, "%s%u", i > 0 ? " | " : "", (unsigned)kinds.items[i]));
    }
    return value_string(call->arena, text_string(&out));
}

static const Filter filters[] = {
    {"byte_pattern", filter_byte_pattern},
    {"kind_pattern", filter_kind_pattern},
    {0},
};

static const char *prepare(Value *values, const Compilation *compilation) {
    rust_describe_scans(values, compilation->tables);
    rust_describe_moves(values, compilation->tables);
    return NULL;
}

const Target target_rust = {
    .name = "rust",
    .files = files,
    .example_files = example_files,
    .typed_files = typed_files,
    .names = {.type.reserved_words = reserved_types,
              .field.reserved_words = KEYWORDS " clone",
              .table = CASE_UPPER,
              .module.reserved_words = reserved_modules,
              .token = {.letter_case = CASE_PASCAL, .reserved_words = reserved_variants},
              .rule = {.letter_case = CASE_PASCAL, .reserved_words = reserved_variants},
              .label = {.letter_case = CASE_PASCAL, .reserved_words = reserved_variants},
              .mode = {.letter_case = CASE_PASCAL, .reserved_words = reserved_variants}},
    .string_escapes = ESCAPES_BRACED,
    .comments = {.keeps_unicode = true, .replacements = comment_replacements},
    .integer_types = {"u8", "u16", "u32"},
    .number_gap = " ",
    .max_blank_lines = 1,
    .filters = filters,
    .prepare = prepare,
    .translate = translate_engine,
};
