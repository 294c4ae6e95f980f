// Go: one file, NAME_parser.go, which is a package of its own.
#include <string.h>

#include "emit/targets/targets.h"
#include "emit/translate.h"

// The ending keeps a grammar such as `a_test` or `a_linux` from being read as a build constraint.
static const TargetFile files[] = {
    {"@{module}_parser.go", "parser.go.in"},
    {0},
};

static const TargetFile typed_files[] = {
    {"@{module}_syntax.go", "typed/syntax.go.in"},
    {0},
};

static const TargetFile example_files[] = {
    {"cmd/events/main.go", "example/main.go.in"},
    {"Makefile", "example/Makefile.mk.in"},
    {0},
};

#define KEYWORDS                                                                                   \
    "break case chan const continue default defer else fallthrough for func go goto if import "    \
    "interface map package range return select struct switch type var"

// No package can be imported under one of the last three.
static const NameStyle default_package_style = {.reserved_words =
                                                    KEYWORDS " main init documentation"};

// Go takes the first for a build constraint, and allows the second only at the start of a file.
static const Replacement comment_replacements[] = {
    {"+build", "+ build"},
    {"\xEF\xBB\xBF", "U+FEFF"},
    {0},
};

// The entry points of `a` must not take the names of those of `a_from_string`.
static bool has_entry_ending(const char *name) {
    static const char *const endings[] = {"WithOptions", "FromString", "FromBytes"};
    for (size_t i = 0; i < COUNT_OF(endings); i++) {
        if (name_has_ending(name, endings[i])) {
            return true;
        }
    }
    return false;
}

// A typed view shares the parser's package.
static const char reserved_types[] =
    "AnyPart Error Event EventTag FlatNode FlatTree LabelKind LexError Mode NoLabel Node Options "
    "Parser Pos R RuleKind Span SyntaxError TokenKind Tree";

// `go vet` expects these to have the signatures that the standard library gives them.
static const char reserved_methods[] =
    "GobDecode GobEncode ReadByte ReadRune UnreadByte UnreadRune WriteByte";

static bool has_reserved_part(const char *name) {
    static const char *const starts[] = {"Build", "Err", "Ev", "Lk",   "Mode",
                                         "Parse", "Rk",  "Tk", "Visit"};
    for (size_t i = 0; i < COUNT_OF(starts); i++) {
        if (name_has_first_word(name, starts[i])) {
            return true;
        }
    }
    return name_has_ending(name, "Visitor");
}

// These may end in an underscore too: the mode `Tag` and the rule `mode_tag` both give `ModeTag_`.
static Strings list_taken_names(const Value *values) {
    static const struct {
        const char *list, *member, *prefix;
    } families[] = {
        {"tokens", "id", "Tk"}, {"labels", "id", "Lk"},      {"all_modes", "id", "Mode"},
        {"rules", "id", "Rk"},  {"rules", "entry", "Parse"}, {"rules", "entry", "Build"},
    };
    Strings names = {0};
    for (size_t i = 0; i < COUNT_OF(families); i++) {
        const Value *list = value_get(values, families[i].list);
        for (size_t j = 0; j < value_count(list); j++) {
            const char *id = value_as_string(value_get(value_at(list, j), families[i].member));
            VEC_PUSH(values->arena, &names,
                     string_format(values->arena, "%s%s", families[i].prefix, id));
        }
    }
    return names;
}

static const char *check_package(Arena *arena, const char *package, bool has_example) {
    if (!name_is_identifier(package) || name_is_listed(KEYWORDS, package)) {
        return string_format(arena, "`%s` is not a name for a Go package", package);
    }
    if (has_example && strcmp(package, "main") == 0) {
        return "the example program cannot import a package `main`";
    }
    return NULL;
}

static const char *prepare(Value *values, const Compilation *compilation) {
    Arena *arena = values->arena;
    const char *package = value_as_string(value_get(values, "package"));
    if (package) {
        return check_package(arena, package, value_as_bool(value_get(values, "example")));
    }
    package = name_styled(arena, compilation->grammar->name, CASE_SNAKE, &default_package_style);
    value_set_string(values, "package", package);
    return NULL;
}

const Target target_go = {
    .name = "go",
    .files = files,
    .example_files = example_files,
    .typed_files = typed_files,
    .names = {.type = {.reserved_words = reserved_types, .is_reserved = has_reserved_part},
              .sum_function = "Visit",
              .field = {.letter_case = CASE_PASCAL, .reserved_words = reserved_methods},
              .token = {CASE_PASCAL, "EOF", NULL},
              .rule.letter_case = CASE_PASCAL,
              .label.letter_case = CASE_PASCAL,
              .mode.letter_case = CASE_PASCAL,
              .table = CASE_CAMEL,
              .entry = {CASE_PASCAL, NULL, has_entry_ending}},
    .package_option = "package",
    .string_escapes = ESCAPES_UTF32,
    .comments = {.keeps_unicode = true, .replacements = comment_replacements},
    .integer_types = {"uint8", "uint16", "uint32"},
    .number_gap = " ",
    .max_blank_lines = 1,
    .prepare = prepare,
    .list_taken_names = list_taken_names,
    .translate = translate_engine,
};
