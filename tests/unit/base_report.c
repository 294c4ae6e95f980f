#include <string.h>

#include "base/report.h"
#include "unit.h"

static Span span_of(const char *text, const char *part) {
    Source *source = ARENA_NEW(unit_arena(), Source);
    *source = (Source){.path = "f", .text = text, .length = strlen(text)};
    size_t start = (size_t)(strstr(text, part) - text);
    return (Span){source, start, start + strlen(part)};
}

static Diagnostic *error_at(Span span, const char *message) {
    Diagnostics diagnostics = {.arena = unit_arena()};
    return diagnostics_error(&diagnostics, span, "%s", message);
}

static const char *shown(const Diagnostic *diagnostic, ReportStyle style) {
    Text out = {.arena = unit_arena()};
    report_add(&out, &(Locators){.arena = unit_arena()}, diagnostic, style);
    return text_string(&out);
}

static const char *plain(const char *text, const char *part) {
    return shown(error_at(span_of(text, part), "m"), REPORT_PLAIN);
}

START_TEST(notes_and_help_follow_the_excerpt) {
    Diagnostic *error = error_at(span_of("a\r\nb cd\r\ne", "cd\r\ne"), "m");
    diagnostic_note_at(error, span_of("a", "a"), "n");
    diagnostic_help(error, "h");
    ck_assert_str_eq(shown(error, REPORT_PLAIN), "f:2:3: error: m\n"
                                                 "    2 | b cd\n"
                                                 "      |   ^^\n"
                                                 "f:1:1: note: n\n"
                                                 "    1 | a\n"
                                                 "      | ^\n"
                                                 "      = help: h\n");
}
END_TEST

START_TEST(carets_allow_for_tabs_and_widths) {
    ck_assert_str_eq(plain("a\t語e\u0301😀x", "😀"), "f:1:6: error: m\n"
                                                   "    1 | a   語e\u0301😀x\n"
                                                   "      |        ^^\n");
}
END_TEST

START_TEST(nothing_reaches_the_terminal_raw) {
    ck_assert_str_eq(plain("\033\377\302\233\342\200\256x", "x"),
                     "f:1:5: error: m\n"
                     "    1 | \\u{1B}\\xFF\\u{9B}\\u{202E}x\n"
                     "      |                         ^\n");
    ck_assert_str_eq(shown(error_at((Span){0}, "a\nb\033"), REPORT_PLAIN),
                     "parsuna: error: a\\nb\\u{1B}\n");
}
END_TEST

START_TEST(a_long_line_is_cut_around_the_place) {
    const char *text = plain(string_format(unit_arena(), "%5000000s%5000000s", "x", "y"), "x");
    ck_assert_uint_lt(strlen(text), 300);
    const char *line = strstr(text, "| ...");
    const char *carets = strstr(line, "...\n      | ") + strlen("...\n      ");
    ck_assert_int_eq(strchr(line, 'x') - line, strchr(carets, '^') - carets);
}
END_TEST

START_TEST(color_adds_only_escapes) {
    const Diagnostic *error = error_at(span_of("abc", "b"), "m");
    const char *colored = shown(error, REPORT_COLOR);
    ck_assert_ptr_nonnull(strstr(colored, "\033[1;31merror"));
    Text stripped = {.arena = unit_arena()};
    for (; *colored; colored++) {
        if (*colored == '\033') {
            colored = strchr(colored, 'm');
        } else {
            text_add_char(&stripped, *colored);
        }
    }
    ck_assert_str_eq(text_string(&stripped), shown(error, REPORT_PLAIN));
}
END_TEST

START_TEST(json_is_one_line) {
    Diagnostic *error = error_at(span_of("é\nab", "b"), "m\n");
    diagnostic_help(error, "h");
    ck_assert_str_eq(shown(error, REPORT_JSON),
                     "{\"severity\":\"error\",\"message\":\"m\\n\",\"span\":{\"file\":\"f\","
                     "\"start\":{\"line\":2,\"column\":2,\"offset\":4},"
                     "\"end\":{\"line\":2,\"column\":3,\"offset\":5}},"
                     "\"notes\":[{\"severity\":\"help\",\"message\":\"h\",\"span\":null}]}\n");
}
END_TEST

UNIT_MAIN(notes_and_help_follow_the_excerpt, carets_allow_for_tabs_and_widths,
          nothing_reaches_the_terminal_raw, a_long_line_is_cut_around_the_place,
          color_adds_only_escapes, json_is_one_line)
