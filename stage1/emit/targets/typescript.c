// TypeScript: one ES module, NAME.ts.
#include "emit/targets/targets.h"
#include "emit/translate.h"

static const TargetFile files[] = {
    {"@{module}.ts", "parser.ts.in"},
    {0},
};

static const TargetFile typed_files[] = {
    {"@{module}-syntax.ts", "typed/syntax.ts.in"},
    {0},
};

// No grammar's name has a hyphen, so its module cannot take the place of one of these.
static const TargetFile example_files[] = {
    {"events-main.ts", "example/main.ts.in"},
    {"events-node.d.ts", "example/node.d.ts"},
    {"events-tsconfig.json", "example/tsconfig.json"},
    {"Makefile", "example/Makefile.mk.in"},
    {0},
};

// What every object has.
static const char reserved_fields[] = "constructor hasOwnProperty isPrototypeOf "
                                      "propertyIsEnumerable toLocaleString toString valueOf";

// A word after `@` is a tag of a doc comment, or an order to the compiler.
static const Replacement comment_replacements[] = {{"*/", "*\\/"}, {"@", "\\@"}, {0}};

// Kinds are properties, which may be named like keywords.
const Target target_typescript = {
    .name = "typescript",
    .files = files,
    .example_files = example_files,
    .typed_files = typed_files,
    .names = {.type.reserved_words = "Array Error Generator Map Object ParseError",
              .field = {.letter_case = CASE_CAMEL, .reserved_words = reserved_fields},
              .token = {.letter_case = CASE_PASCAL, .reserved_words = "Eof"},
              .rule.letter_case = CASE_PASCAL,
              .label.letter_case = CASE_PASCAL,
              .mode.letter_case = CASE_PASCAL,
              .entry.letter_case = CASE_PASCAL,
              .table = CASE_UPPER},
    .string_escapes = ESCAPES_UTF16,
    .comments = {.keeps_unicode = true, .replacements = comment_replacements},
    .max_blank_lines = 1,
    .translate = translate_engine,
};
