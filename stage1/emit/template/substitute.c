#include <string.h>

#include "emit/names.h"
#include "emit/template/expression.h"
#include "emit/template/line.h"

static size_t current_column(const Text *out) {
    size_t start = out->length;
    while (start > 0 && out->bytes[start - 1] != '\n') {
        start--;
    }
    return start < out->length ? template_width(out->bytes + start, out->length - start) : 0;
}

static void drop_last_blanks(Text *out) {
    while (out->length > 0 && strchr(" \t", out->bytes[out->length - 1])) {
        out->length--;
    }
}

static const char *value_as_text(const Place *place, const char *expression, size_t column) {
    const Value *value = template_evaluate(place, expression, column);
    if (value_is(value, VALUE_BOOL)) {
        return value->is_true ? "true" : "false";
    }
    if (!value || !value->text) {
        template_fail(place, "`%s` is not text", expression);
        return "";
    }
    return value->text;
}

// Each further line of the value gets the margin of the template's line.
static void add_value(const Place *place, const char *line, const char *expression, Text *out) {
    const char *text = value_as_text(place, expression, current_column(out));
    for (const char *newline; (newline = strchr(text, '\n')); text = newline + 1) {
        text_add_bytes(out, text, (size_t)(newline - text));
        drop_last_blanks(out);
        text_add_char(out, '\n');
        text_add(out, place->indent);
        text_add_bytes(out, line, template_margin_length(line));
    }
    text_add(out, text);
}

// Returns where the text goes on after the `@{...}` at `start`.
static const char *add_substitution(const Place *place, const char *line, const char *start,
                                    Text *out) {
    const char *expression = start + strlen("@{");
    size_t length = strcspn(expression, "}");
    if (expression[length] != '}') {
        template_fail(place, "`@{` is never closed");
        return expression + length;
    }
    add_value(place, line, string_copy(place->template->arena, expression, length), out);
    return expression + length + 1;
}

static const Rename *find_rename(const Template *template, const char *word) {
    for (const Rename *rename = template->renames; rename && rename->prefix; rename++) {
        if (strncmp(word, rename->prefix, strlen(rename->prefix)) == 0) {
            return rename;
        }
    }
    return NULL;
}

// Returns where the text goes on after the word, or the one other character, at `start`.
static const char *add_word(const Place *place, const char *start, Text *out) {
    const char *end = start + 1;
    while (name_is_word_char(*start) && name_is_word_char(*end)) {
        end++;
    }
    const Rename *rename = find_rename(place->template, start);
    if (rename) {
        text_add(out, value_as_text(place, rename->replacement, 0));
        start += strlen(rename->prefix);
    }
    text_add_bytes(out, start, (size_t)(end - start));
    return end;
}

void template_substitute(const Place *place, const char *line, Text *out) {
    text_add(out, *line == '\n' ? "" : place->indent);
    for (const char *at = line; *at;) {
        if (at[0] == '@' && at[1] == '@' && at[2] == '{') {
            text_add(out, "@{");
            at += strlen("@@{");
        } else if (at[0] == '@' && at[1] == '{') {
            at = add_substitution(place, line, at, out);
        } else {
            if (*at == '\n') {
                drop_last_blanks(out);
            }
            at = add_word(place, at, out);
        }
    }
}
