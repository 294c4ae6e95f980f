// C#: one source file, with the interface in a namespace and the engine in another inside it.
#include <string.h>

#include "emit/targets/targets.h"
#include "emit/translate.h"

enum {
    MAX_LABELS = 8191, // What an event's 32 bits have room for, beside its tag and kind.
};

static const TargetFile files[] = {{"@{stem}.g.cs", "parser.cs.in"}, {0}};

static const TargetFile typed_files[] = {
    {"@{stem}.Syntax.g.cs", "typed/syntax.cs.in"},
    {0},
};

static const TargetFile example_files[] = {
    {"Program.cs", "example/main.cs.in"},
    {"events.csproj", "example/events.csproj"},
    {"events.sh", "example/events.sh"},
    {"Makefile", "example/Makefile.mk.in"},
    {0},
};

static const char keywords[] =
    "abstract as base bool break byte case catch char checked class const continue decimal "
    "default delegate do double else enum event explicit extern false finally fixed float for "
    "foreach goto if implicit in int interface internal is lock long namespace new null object "
    "operator out override params private protected public readonly ref return sbyte sealed "
    "short sizeof stackalloc static string struct switch this throw true try typeof uint ulong "
    "unchecked unsafe ushort using virtual void volatile while";

// A namespace of such a name would hide a public type from its users, or clash with one of theirs.
static const NameStyle default_namespace = {
    .reserved_words = "Cursor EnterEvent ErrorEvent Event EventTag ExitEvent GarbageEvent Grammar "
                      "IElement Label LexemeEvent Mode Names Node Options Parser Pos Program "
                      "RuleKind Span Status System TokenEvent TokenKind Tree",
};

#define OBJECT_MEMBERS                                                                             \
    "Equals Finalize GetHashCode GetType MemberwiseClone ReferenceEquals ToString"

// What the class `Syntax` has for itself, and the parser's types that it names.
static const char reserved_types[] =
    "AnyPart ErrorEvent IElement IVisitor Node NodeView Options RuleKind Span Syntax "
    "SyntaxSupport T TResult TokenEvent TokenKind Tree Visitor " OBJECT_MEMBERS;

static bool names_entry_point(const char *name) {
    return name_has_first_word(name, "Parse");
}

static const Replacement comment_replacements[] = {
    {"&", "&amp;"},
    {"<", "&lt;"},
    {">", "&gt;"},
    {0},
};

// An enum keeps `value__` for itself, so that name and those with more underscores get another.
static const Value *filter_member(const FilterCall *call) {
    static const char kept[] = "value__";
    const char *name = value_as_string(call->input);
    if (!name || strncmp(name, kept, strlen(kept)) != 0) {
        return name ? call->input : NULL;
    }
    const char *rest = name + strlen(kept);
    const char *ending = rest[strspn(rest, "_")] == '\0' ? "_" : "";
    return value_string(call->arena, string_format(call->arena, "%s%s", name, ending));
}

// What stands before a member's name. C# leaves `this.` out.
static const Value *filter_qualifier(const FilterCall *call) {
    const char *owner = value_as_string(call->input);
    if (!owner) {
        return NULL;
    }
    bool is_implied = strcmp(owner, "this") == 0;
    return value_string(call->arena, is_implied ? "" : string_format(call->arena, "%s.", owner));
}

static const Filter filters[] = {{"member", filter_member}, {"qualifier", filter_qualifier}, {0}};

// `my_lang` gives `MyLang`. Any other name only gets a capital, which no keyword has.
static const char *file_stem(Arena *arena, const char *grammar) {
    if (strcmp(grammar, name_converted(arena, grammar, CASE_SNAKE)) == 0) {
        return name_converted(arena, grammar, CASE_PASCAL);
    }
    const char *initial = name_converted(arena, string_copy(arena, grammar, 1), CASE_UPPER);
    return string_format(arena, "%s%s", initial, grammar + 1);
}

// A class cannot declare a member that has its own name.
static void mark_namesakes(Value *node) {
    Value *namesakes = value_set(node, "namesakes", value_array(node->arena));
    const Value *fields = value_get(node, "fields");
    for (size_t i = 0; i < value_count(fields); i++) {
        Value *field = value_at(fields, i);
        bool is_namesake = strcmp(value_as_string(value_get(field, "id")),
                                  value_as_string(value_get(node, "id"))) == 0;
        value_set_bool(field, "is_namesake", is_namesake);
        if (is_namesake) {
            value_push(namesakes, field);
        }
    }
}

static const char *prepare(Value *values, const Compilation *compilation) {
    Arena *arena = values->arena;
    const char *stem = file_stem(arena, compilation->grammar->name);
    const char *given = value_as_string(value_get(values, "package"));
    if (given && !name_is_dotted(arena, given, keywords)) {
        return string_format(arena, "`%s` cannot be the name of a C# namespace", given);
    }
    if (compilation->grammar->labels.count > MAX_LABELS + 1) {
        return string_format(arena, "a C# parser has no room for more than %d labels", MAX_LABELS);
    }
    const Value *nodes = value_get(value_get(values, "view"), "nodes");
    for (size_t i = 0; i < value_count(nodes); i++) {
        mark_namesakes(value_at(nodes, i));
    }
    value_set_string(values, "stem", stem);
    value_set_string(values, "package",
                     given ? given : name_styled(arena, stem, CASE_SNAKE, &default_namespace));
    return NULL;
}

const Target target_csharp = {
    .name = "csharp",
    .files = files,
    .example_files = example_files,
    .typed_files = typed_files,
    .names = {.type = {.reserved_words = reserved_types, .is_reserved = names_entry_point},
              .field = {.letter_case = CASE_PASCAL, .reserved_words = OBJECT_MEMBERS},
              .token = {.letter_case = CASE_PASCAL, .reserved_words = "Eof LexError"},
              .rule.letter_case = CASE_PASCAL,
              .label = {.letter_case = CASE_PASCAL, .reserved_words = "None"},
              .mode.letter_case = CASE_PASCAL,
              .table = CASE_PASCAL,
              .entry.letter_case = CASE_PASCAL},
    .package_option = "namespace",
    .string_escapes = ESCAPES_UTF16,
    .comments = {.replacements = comment_replacements},
    .integer_types = {"byte", "ushort", "int"},
    .number_gap = " ",
    .max_blank_lines = 1,
    .filters = filters,
    .prepare = prepare,
    .translate = translate_engine,
};
