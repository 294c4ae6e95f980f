#include "tools/test/attributes.h"

#include <string.h>

#include "base/spelling.h"

#if defined(__linux__)
#define PLATFORM "linux"
#elif defined(__APPLE__)
#define PLATFORM "macos"
#elif defined(__FreeBSD__)
#define PLATFORM "freebsd"
#elif defined(__NetBSD__)
#define PLATFORM "netbsd"
#elif defined(__OpenBSD__)
#define PLATFORM "openbsd"
#elif defined(_WIN32) || defined(__CYGWIN__)
#define PLATFORM "windows"
#else
#define PLATFORM "unknown"
#endif

// The systems as tree-sitter names them.
static const char *const platforms[] = {"linux",   "macos",     "windows", "freebsd", "netbsd",
                                        "openbsd", "dragonfly", "solaris", "illumos", "android",
                                        "ios",     "haiku",     "aix",     "hurd"};

typedef enum AttributeKind {
    ATTRIBUTE_SKIP,
    ATTRIBUTE_ERROR,
    ATTRIBUTE_FAIL_FAST,
    ATTRIBUTE_CST,
    ATTRIBUTE_PLATFORM, // From here on they need an argument.
    ATTRIBUTE_LANGUAGE,
    ATTRIBUTE_RULE,
    ATTRIBUTE_UNKNOWN,
} AttributeKind;

static const char *const attribute_names[] = {
    [ATTRIBUTE_SKIP] = ":skip",           [ATTRIBUTE_ERROR] = ":error",
    [ATTRIBUTE_FAIL_FAST] = ":fail-fast", [ATTRIBUTE_CST] = ":cst",
    [ATTRIBUTE_PLATFORM] = ":platform",   [ATTRIBUTE_LANGUAGE] = ":language",
    [ATTRIBUTE_RULE] = ":rule",
};

typedef struct Attribute {
    AttributeKind kind;
    const char *argument; // Without blanks around it; NULL for none.
    Span span;
} Attribute;

// An attribute that may be given several times, and lets the case run if any of them fits.
typedef struct Condition {
    bool is_given, is_met;
} Condition;

typedef struct Header {
    Case test;
    Condition platform, language;
    Attribute other_language; // The latest that is not this grammar.
    bool has_rule;
    const Grammar *grammar;
    Diagnostics *diagnostics;
} Header;

// Reads `:name` or `:name(argument)`. As in tree-sitter, any attribute may have an argument.
static Attribute parse_attribute(Arena *arena, const char *text, Span span) {
    size_t name_length = strcspn(text, "(");
    Attribute attribute = {.span = span};
    if (text[name_length] && text[strlen(text) - 1] == ')') {
        const char *start = text + name_length + 1;
        start += strspn(start, " \t");
        size_t length = strlen(start) - 1;
        while (length > 0 && (start[length - 1] == ' ' || start[length - 1] == '\t')) {
            length--;
        }
        attribute.argument = string_copy(arena, start, length);
        text = string_copy(arena, text, name_length);
    }
    attribute.kind = (AttributeKind)string_index(text, attribute_names, ATTRIBUTE_UNKNOWN);
    if (attribute.kind >= ATTRIBUTE_PLATFORM && !attribute.argument) {
        attribute.kind = ATTRIBUTE_UNKNOWN;
    }
    return attribute;
}

static void suggest(Diagnostic *error, const char *close_word) {
    if (close_word) {
        diagnostic_help(error, "did you mean `%s`?", close_word);
    }
}

static bool meets(Condition *condition, const char *argument, const char *actual) {
    bool fits = strcmp(argument, actual) == 0;
    condition->is_given = true;
    condition->is_met |= fits;
    return fits;
}

static bool rules_out(Condition condition) {
    return condition.is_given && !condition.is_met;
}

static void read_platform(Header *header, Attribute attribute) {
    const char *name = attribute.argument;
    if (!meets(&header->platform, name, PLATFORM) &&
        string_index(name, platforms, COUNT_OF(platforms)) == COUNT_OF(platforms)) {
        Diagnostic *warning =
            diagnostics_warning(header->diagnostics, attribute.span, "unknown platform `%s`", name);
        diagnostic_note(warning,
                        "each `:platform` names one, such as `linux`, `macos` or `windows`");
        suggest(warning, spelling_closest(name, platforms, COUNT_OF(platforms)));
    }
}

static void read_rule(Header *header, Attribute attribute) {
    const char *name = attribute.argument;
    if (header->has_rule) {
        diagnostics_warning(header->diagnostics, attribute.span,
                            "this `:rule` overrides an earlier one");
    }
    header->has_rule = true;
    Speller speller = {.word = name};
    for (size_t i = 0; i < header->grammar->rules.count; i++) {
        const Declaration *rule = header->grammar->rules.items[i];
        if (!rule_is_entry_point(rule)) {
            continue;
        }
        if (strcmp(rule->name, name) == 0) {
            header->test.rule = rule;
            return;
        }
        speller_consider(&speller, rule->name);
    }
    suggest(diagnostics_error(header->diagnostics, attribute.span, "there is no public rule `%s`",
                              name),
            speller.best);
}

static void apply_attribute(Header *header, Attribute attribute) {
    header->test.is_skipped |= attribute.kind == ATTRIBUTE_SKIP;
    header->test.wants_error |= attribute.kind == ATTRIBUTE_ERROR;
    header->test.fails_fast |= attribute.kind == ATTRIBUTE_FAIL_FAST;
    header->test.wants_cst |= attribute.kind == ATTRIBUTE_CST;
    if (attribute.kind == ATTRIBUTE_PLATFORM) {
        read_platform(header, attribute);
    } else if (attribute.kind == ATTRIBUTE_RULE) {
        read_rule(header, attribute);
    } else if (attribute.kind == ATTRIBUTE_LANGUAGE &&
               !meets(&header->language, attribute.argument, header->grammar->name)) {
        header->other_language = attribute;
    }
}

static void report_unknown(Header *header, const char *text, Span span) {
    Diagnostic *error =
        diagnostics_error(header->diagnostics, span, "unknown attribute `%s`", text);
    diagnostic_note(error, "there are `:skip`, `:error`, `:fail-fast`, `:cst`, `:platform(NAME)`, "
                           "`:language(NAME)` and `:rule(NAME)`");
    suggest(error, spelling_closest(text, attribute_names, ATTRIBUTE_UNKNOWN));
}

// An attribute that lacks its colon, or a line of its own, is only a part of the name.
static void check_name_line(Header *header, const char *text, Span span, bool is_first) {
    Arena *arena = header->diagnostics->arena;
    const char *colon = strstr(text, " :");
    const char *meant = colon ? colon + 1 : string_format(arena, ":%s", text);
    if ((colon || !is_first) && parse_attribute(arena, meant, span).kind != ATTRIBUTE_UNKNOWN) {
        Diagnostic *warning = diagnostics_warning(header->diagnostics, span,
                                                  "this is read as a part of the case's name");
        diagnostic_help(warning, "for the attribute, write `%s` on a line of its own", meant);
    }
}

static void warn_of_language(const Header *header) {
    Attribute attribute = header->other_language;
    Diagnostic *warning = diagnostics_warning(header->diagnostics, attribute.span,
                                              "the case is skipped, as it is for the language `%s`",
                                              attribute.argument);
    diagnostic_note(warning, "this grammar is named `%s`", header->grammar->name);
}

Case attributes_read(const Line *lines, size_t count, const Grammar *grammar,
                     Diagnostics *diagnostics) {
    Header header = {.test = {.name_span = lines[0].span, .rule = grammar->start},
                     .grammar = grammar,
                     .diagnostics = diagnostics};
    Text name = {.arena = diagnostics->arena};
    for (size_t i = 0; i < count; i++) {
        const char *text = lines[i].text + strspn(lines[i].text, " \t");
        Attribute attribute = parse_attribute(diagnostics->arena, text, lines[i].span);
        if (attribute.kind != ATTRIBUTE_UNKNOWN) {
            apply_attribute(&header, attribute);
        } else if (*text == ':' && i > 0) {
            report_unknown(&header, text, lines[i].span);
        } else if (*text) {
            check_name_line(&header, text, lines[i].span, i == 0);
            text_add_format(&name, "%s%s", name.length > 0 ? " " : "", text);
        }
    }
    if (rules_out(header.language)) {
        warn_of_language(&header);
    }
    header.test.name = text_string(&name);
    header.test.is_skipped |= rules_out(header.platform) || rules_out(header.language);
    return header.test;
}
