// Python: one module, NAME_parser.py. The suffix keeps it from hiding a module such as `json`.
#include <string.h>

#include "emit/targets/targets.h"
#include "emit/translate.h"

static const TargetFile files[] = {
    {"@{module}_parser.py", "parser.py.in"},
    {0},
};

static const TargetFile typed_files[] = {
    {"@{module}_syntax.py", "typed/syntax.py.in"},
    {0},
};

static const TargetFile example_files[] = {
    {"events_main.py", "example/main.py.in"},
    {"Makefile", "example/Makefile.mk.in"},
    {0},
};

// The other keywords are in lower case, and such a name becomes a member in capitals.
static const char keywords[] = "False None True";

static const char reserved_fields[] =
    "and as assert async await break class continue def del elif else except finally for from "
    "global if import in is lambda nonlocal not or pass raise return try while with yield";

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

static const Value *filter_docstring(const FilterCall *call) {
    const char *text = value_as_string(call->input);
    Text out = {.arena = call->arena};
    for (const char *at = text; at && *at; at++) {
        text_add(&out, *at == '\\' || *at == '"' ? "\\" : "");
        text_add_char(&out, *at);
    }
    return text ? value_string(call->arena, text_string(&out)) : NULL;
}

static const Filter filters[] = {{"member", filter_member}, {"docstring", filter_docstring}, {0}};

// Dots may come first, as in a relative import, and may be all that there is.
static bool is_package(Arena *arena, const char *package) {
    const char *names = package + strspn(package, ".");
    return *names ? name_is_dotted(arena, names, NULL) : names > package;
}

static const char *prepare(Value *values, const Compilation *compilation) {
    (void)compilation;
    const char *package = value_as_string(value_get(values, "package"));
    if (package && !is_package(values->arena, package)) {
        return string_format(values->arena, "`%s` cannot be the name of a Python package", package);
    }
    return NULL;
}

const Target target_python = {
    .name = "python",
    .files = files,
    .example_files = example_files,
    .typed_files = typed_files,
    .names = {.type.reserved_words = "False None ParseError True Visitor",
              .field.reserved_words = reserved_fields,
              .token = {.reserved_words = keywords},
              .rule = {.letter_case = CASE_UPPER, .reserved_words = keywords},
              .label = {.letter_case = CASE_UPPER, .reserved_words = keywords},
              .mode = {.letter_case = CASE_UPPER, .reserved_words = keywords},
              .table = CASE_UPPER},
    .package_option = "package",
    .only_view_has_package = true,
    .string_escapes = ESCAPES_UTF32,
    .comments = {.replacements = comment_replacements},
    .max_blank_lines = 2,
    .filters = filters,
    .prepare = prepare,
    .translate = translate_engine,
};
