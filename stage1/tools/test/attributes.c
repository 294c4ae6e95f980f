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
#elif defined(__CYGWIN__)
#define PLATFORM "windows"
#else
#define PLATFORM "unknown"
#endif

// An attribute that may be given several times, and lets the case run if any of them fits.
typedef struct Condition {
    bool is_given, is_met;
} Condition;

typedef struct Header {
    Case test;
    Condition platform, language;
    const Grammar *grammar;
    Diagnostics *diagnostics;
} Header;

// Of `:name(argument)`; NULL if the line has another form.
static const char *argument_of(Arena *arena, const char *line, const char *name) {
    size_t start = strlen(name) + 1;
    size_t length = strlen(line);
    if (strncmp(line, name, start - 1) != 0 || line[start - 1] != '(' || line[length - 1] != ')') {
        return NULL;
    }
    return string_copy(arena, line + start, length - start - 1);
}

static bool read_condition(Condition *condition, const char *argument, const char *actual) {
    if (argument) {
        condition->is_given = true;
        condition->is_met |= strcmp(argument, actual) == 0;
    }
    return argument != NULL;
}

static void suggest(Diagnostic *error, const char *close_word) {
    if (close_word) {
        diagnostic_help(error, "did you mean `%s`?", close_word);
    }
}

static bool read_rule(Header *header, const char *name, Span span) {
    Speller speller = {.word = name};
    for (size_t i = 0; name && i < header->grammar->rules.count; i++) {
        const Declaration *rule = header->grammar->rules.items[i];
        if (strcmp(rule->name, name) == 0) {
            header->test.rule = rule;
            return true;
        }
        speller_consider(&speller, rule->name);
    }
    if (name) {
        suggest(diagnostics_error(header->diagnostics, span, "there is no public rule `%s`", name),
                speller.best);
    }
    return name != NULL;
}

static bool read_flag(bool *flag, const char *line, const char *name) {
    bool is_given = strcmp(line, name) == 0;
    *flag |= is_given;
    return is_given;
}

static void read_attribute(Header *header, const char *text, Span span) {
    static const char *const known[] = {":skip",     ":error",    ":fail-fast",
                                        ":platform", ":language", ":rule"};
    Arena *arena = header->diagnostics->arena;
    Case *test = &header->test;
    if (read_flag(&test->is_skipped, text, ":skip") ||
        read_flag(&test->wants_error, text, ":error") ||
        read_flag(&test->fails_fast, text, ":fail-fast") ||
        read_condition(&header->platform, argument_of(arena, text, ":platform"), PLATFORM) ||
        read_condition(&header->language, argument_of(arena, text, ":language"),
                       header->grammar->name) ||
        read_rule(header, argument_of(arena, text, ":rule"), span)) {
        return;
    }
    Diagnostic *error =
        diagnostics_error(header->diagnostics, span, "unknown attribute `%s`", text);
    diagnostic_note(error, "there are `:skip`, `:error`, `:fail-fast`, `:platform(NAME)`, "
                           "`:language(NAME)` and `:rule(NAME)`");
    suggest(error, spelling_closest(text, known, COUNT_OF(known)));
}

static bool rules_out(Condition condition) {
    return condition.is_given && !condition.is_met;
}

Case attributes_read(const Line *lines, size_t count, const Grammar *grammar,
                     Diagnostics *diagnostics) {
    Header header = {.test = {.name_span = lines[0].span, .rule = grammar->start},
                     .grammar = grammar,
                     .diagnostics = diagnostics};
    Text name = {.arena = diagnostics->arena};
    for (size_t i = 0; i < count; i++) {
        const char *text = lines[i].text + strspn(lines[i].text, " \t");
        if (*text == ':' && i > 0) {
            read_attribute(&header, text, lines[i].span);
        } else if (*text) {
            text_add_format(&name, "%s%s", i > 0 ? " " : "", text);
        }
    }
    header.test.name = text_string(&name);
    header.test.is_skipped |= rules_out(header.platform) || rules_out(header.language);
    return header.test;
}
