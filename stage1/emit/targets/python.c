// Python: one module, NAME_parser.py. The suffix keeps it from hiding a module such as `json`.
#include "emit/targets/targets.h"
#include "emit/translate.h"

static const TargetFile files[] = {
    {"@{module}_parser.py", "parser.py.in"},
    {0},
};

static const TargetFile example_files[] = {
    {"events_main.py", "example/main.py.in"},
    {"Makefile", "example/Makefile.mk.in"},
    {0},
};

// The other keywords are in lower case, and such a name becomes a member in capitals.
static const char keywords[] = "False None True";

// A comment that begins in one of these ways is an order to a tool.
static const Replacement comment_replacements[] = {
    {"type:", "type :"}, {"mypy:", "mypy :"}, {"fmt:", "fmt :"}, {"flake8:", "flake8 :"}, {0},
};

// An enum takes `_name_` for its own, but leaves alone whatever ends with two underscores.
static const Value *filter_member(const FilterCall *call) {
    const char *name = value_as_string(call->input);
    if (!name || *name != '_') {
        return name ? call->input : NULL;
    }
    return value_string(call->arena, string_format(call->arena, "%s__", name));
}

static const Filter filters[] = {{"member", filter_member}, {0}};

const Target target_python = {
    .name = "python",
    .files = files,
    .example_files = example_files,
    .names = {.token = {.reserved_words = keywords},
              .rule = {.letter_case = CASE_UPPER},
              .label = {.letter_case = CASE_UPPER, .reserved_words = keywords},
              .mode = {.letter_case = CASE_UPPER, .reserved_words = keywords},
              .table = CASE_UPPER},
    .string_escapes = ESCAPES_UTF32,
    .comments = {.replacements = comment_replacements},
    .max_blank_lines = 2,
    .filters = filters,
    .translate = translate_engine,
};
