// Java: a package of source files, in the folders that its name calls for.
#include <stdint.h>
#include <string.h>

#include "emit/targets/targets.h"
#include "emit/translate.h"

enum {
    MAX_CONSTANTS = 4000,   // An enum makes them all in one method, which may take 64 kB.
    MAX_PHRASES = 8100,     // So does an array of strings, with less code for each.
    MAX_TYPED_RULES = 3000, // So does a `switch` of a typed view.
    MAX_STRING_BYTES = 65534,
    LINES_PER_BLOCK = 700, // So many packed lines fit a string.
    PACKED_WIDTH = 88,
};

static const TargetFile files[] = {
    {"@{folder}/Grammar.java", "entries.java.in"},
    {"@{folder}/RuleKind.java", "api/rule_kind.java.in"},
    {"@{folder}/TokenKind.java", "api/token_kind.java.in"},
    {"@{folder}/Label.java", "api/label.java.in"},
    {"@{folder}/Mode.java", "api/mode.java.in"},
    {"@{folder}/Parser.java", "api/parser.java"},
    {"@{folder}/Cursor.java", "api/cursor.java"},
    {"@{folder}/Event.java", "api/events.java"},
    {"@{folder}/Options.java", "api/options.java"},
    {"@{folder}/Status.java", "api/status.java"},
    {"@{folder}/Pos.java", "api/positions.java"},
    {"@{folder}/Span.java", "api/span.java"},
    {"@{folder}/Tree.java", "api/tree.java"},
    {"@{folder}/Node.java", "api/node.java"},
    {"@{folder}/Element.java", "api/element.java"},
    {"@{folder}/Codes.java", "api/codes.java"},
    {"@{folder}/Window.java", "api/window.java"},
    {"@{folder}/Utf8.java", "api/utf8.java"},
    {"@{folder}/Engine.java", "parser.java.in"},
    {"@{folder}/Tables.java", "tables.java.in"},
    {0},
};

static const TargetFile typed_files[] = {
    {"@{folder}/Syntax.java", "typed/syntax.java.in"},
    {0},
};

// No package's name has a hyphen, so none can take the program's folder.
static const TargetFile example_files[] = {
    {"events-src/Events.java", "example/main.java.in"},
    {"events-src/Arguments.java", "example/arguments.java"},
    {"events-src/Printer.java", "example/print.java"},
    {"events-src/events.sh", "example/events.sh"},
    {"Makefile", "example/Makefile.mk.in"},
    {0},
};

#define KEYWORDS                                                                                   \
    "abstract assert boolean break byte case catch char class const continue default do double "   \
    "else enum extends false final finally float for goto if implements import instanceof int "    \
    "interface long native new null package private protected public return short static "         \
    "strictfp super switch synchronized this throw throws transient true try void volatile "       \
    "while"

static const NameStyle package_part = {.reserved_words = KEYWORDS};

// The JVM keeps `java` for itself, and `events` is the example program.
static const NameStyle package_root = {.reserved_words = "java events"};

// What the class `Syntax` has for itself, and the parser's types that it names.
static const char reserved_types[] =
    "AnyPart Element Event Node NodeView Options ParseException R RuleKind Span Syntax "
    "SyntaxSupport T TokenKind Tree View Visitor";

static const char reserved_methods[] =
    KEYWORDS " clone finalize getClass hashCode notify notifyAll toString wait";

// The compiler reads `\u` even in a comment, and Javadoc reads the rest as markup.
static const Replacement comment_replacements[] = {
    {"*/", "*&#47;"},
    {"\\", "&#92;"},
    {"@", "&#64;"},
    {"&", "&amp;"},
    {"<", "&lt;"},
    {">", "&gt;"},
    {0},
};

// A table's packed numbers, as a list of texts that each fit a string constant.
static const Value *filter_blocks(const FilterCall *call) {
    if (call->input->kind != VALUE_NUMBERS) {
        return NULL;
    }
    Strings lines = literal_pack_numbers(call->arena, call->input->numbers, PACKED_WIDTH);
    Strings blocks = {0};
    for (size_t first = 0; first < lines.count; first += LINES_PER_BLOCK) {
        Text block = {.arena = call->arena};
        for (size_t i = first; i < lines.count && i < first + LINES_PER_BLOCK; i++) {
            text_add(&block, i > first ? "\n" : "");
            text_add(&block, lines.items[i]);
        }
        VEC_PUSH(call->arena, &blocks, text_string(&block));
    }
    return value_strings(call->arena, blocks);
}

// The narrowest type that holds a table's numbers, and needs no mask to read them.
static const Value *filter_primitive(const FilterCall *call) {
    if (call->input->kind != VALUE_NUMBERS) {
        return NULL;
    }
    uint32_t bits = 0;
    for (size_t i = 0; i < call->input->numbers.count; i++) {
        bits |= call->input->numbers.items[i];
    }
    if (bits <= INT8_MAX) {
        return value_string(call->arena, "byte");
    }
    return value_string(call->arena, bits <= UINT16_MAX ? "char" : "int");
}

static const Filter filters[] = {{"blocks", filter_blocks}, {"primitive", filter_primitive}, {0}};

static const char *default_package(Arena *arena, const char *grammar) {
    const char *name = name_converted(arena, grammar, CASE_SNAKE);
    name = name_styled(arena, name, CASE_SNAKE, &package_part);
    return name_styled(arena, name, CASE_SNAKE, &package_root);
}

static const char *package_folder(Arena *arena, const char *package) {
    Text folder = {.arena = arena};
    for (const char *at = package; *at; at++) {
        text_add_char(&folder, (char)(*at == '.' ? '/' : *at));
    }
    return text_string(&folder);
}

static const char *place_package(Value *values, const Grammar *grammar) {
    Arena *arena = values->arena;
    const char *given = value_as_string(value_get(values, "package"));
    const char *package = given ? given : default_package(arena, grammar->name);
    const char *root = string_copy(arena, package, strcspn(package, "."));
    if (!name_is_dotted(arena, package, KEYWORDS) || strcmp(root, "java") == 0) {
        return string_format(arena, "`%s` cannot be the name of a Java package", package);
    }
    if (strcmp(root, "events") == 0 && value_as_bool(value_get(values, "example"))) {
        return string_format(arena, "the folder of `%s` would take the example program's place",
                             package);
    }
    value_set_string(values, "package", package);
    value_set_string(values, "folder", package_folder(arena, package));
    return NULL;
}

// A class file has UTF-8, but for a codepoint of four bytes, which takes six.
static bool fit_class_file(Strings strings) {
    for (size_t i = 0; i < strings.count; i++) {
        size_t size = 0;
        for (const char *at = strings.items[i]; *at; at++) {
            size += (unsigned char)*at >= 0xF0 ? 3 : 1;
        }
        if (size > MAX_STRING_BYTES) {
            return false;
        }
    }
    return true;
}

static bool strings_fit(const Tables *tables) {
#define AND_FITS(name) &&fit_class_file(tables->name)
    return true TABLES_STRINGS(AND_FITS);
#undef AND_FITS
}

// Returns why the parser would not compile, or NULL.
static const char *check_limits(Arena *arena, const Compilation *compilation, bool is_typed) {
    const Grammar *grammar = compilation->grammar;
    if (grammar->tokens.count > MAX_CONSTANTS + 1 || grammar->rules.count > MAX_CONSTANTS ||
        grammar->labels.count > MAX_CONSTANTS + 1 || grammar->modes.count > MAX_CONSTANTS) {
        return string_format(
            arena, "a Java enum has no room for more than %d tokens, rules, labels or modes",
            MAX_CONSTANTS);
    }
    if (compilation->tables->phrases.count > MAX_PHRASES) {
        return string_format(arena,
                             "a Java parser has no room for messages that name more than %d "
                             "tokens, rules and fragments",
                             MAX_PHRASES);
    }
    if (!strings_fit(compilation->tables)) {
        return "a Java string has no room for a name or a literal token of more than 64 kB";
    }
    if (is_typed && grammar->rules.count > MAX_TYPED_RULES) {
        return string_format(
            arena, "a typed view in Java has no room for more than %d rules and named alternatives",
            MAX_TYPED_RULES);
    }
    return NULL;
}

static const char *prepare(Value *values, const Compilation *compilation) {
    bool is_typed = value_is(value_get(values, "view"), VALUE_OBJECT);
    const char *fault = check_limits(values->arena, compilation, is_typed);
    return fault ? fault : place_package(values, compilation->grammar);
}

const Target target_java = {
    .name = "java",
    .files = files,
    .example_files = example_files,
    .typed_files = typed_files,
    .names = {.type.reserved_words = reserved_types,
              .field = {.letter_case = CASE_CAMEL, .reserved_words = reserved_methods},
              .table = CASE_UPPER,
              .token = {.letter_case = CASE_UPPER, .reserved_words = "EOF LEX_ERROR"},
              .rule.letter_case = CASE_UPPER,
              .label = {.letter_case = CASE_UPPER, .reserved_words = "NONE"},
              .mode.letter_case = CASE_UPPER,
              .entry.letter_case = CASE_PASCAL},
    .package_option = "package",
    .string_escapes = ESCAPES_UTF16,
    .comments = {.replacements = comment_replacements},
    .max_blank_lines = 1,
    .filters = filters,
    .translate = translate_engine,
    .prepare = prepare,
};
