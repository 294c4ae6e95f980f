#include "tools/parse/culprits.h"

#include <string.h>

#include "base/display.h"
#include "base/span.h"

void culprits_add(void *context, psn_Culprit culprit) {
    Culprits *culprits = context;
    VEC_PUSH(culprits->arena, &culprits->pending, culprit);
}

// Those before the offset belonged to Errors that began no report.
static bool take_culprit(Culprits *culprits, uint64_t offset, psn_Culprit *culprit) {
    bool is_found = false;
    while (!is_found && culprits->first < culprits->pending.count &&
           culprits->pending.items[culprits->first].start <= offset) {
        *culprit = culprits->pending.items[culprits->first++];
        is_found = culprit->start == offset;
    }
    if (culprits->first == culprits->pending.count) {
        culprits->first = culprits->pending.count = 0;
    }
    return is_found;
}

static bool is_printable(Span span) {
    for (size_t at = span.start; at < span.end; at++) {
        if ((unsigned char)span.source->text[at] < ' ') {
            return false;
        }
    }
    return true;
}

// The quoted line does not show such a character, as the CR of a CRLF that the grammar forgot.
static const char *describe_control(Arena *arena, const char *character) {
    Text escape = {.arena = arena};
    display_add(&escape, character, 1);
    return string_format(arena, "`%s`, at which no token starts", text_string(&escape));
}

const char *culprits_describe(Culprits *culprits, Window *window, Arena *arena, psn_Pos start) {
    psn_Culprit culprit;
    if (!take_culprit(culprits, start.offset, &culprit)) {
        return NULL;
    }
    if (culprit.kind == TOKEN_EOF) {
        return "end of input";
    }
    const Declarations *tokens = &culprits->grammar->tokens;
    const Declaration *token = culprit.kind < tokens->count ? tokens->items[culprit.kind] : NULL;
    Span span = window_quote(window, arena, (psn_Span){start, {culprit.end, 0, 0}});
    bool has_text = span.source && span.start < span.end;
    if (!token && has_text && !is_printable((Span){span.source, span.start, span.start + 1})) {
        return describe_control(arena, span_bytes(span));
    }
    if (!has_text || !is_printable(span)) {
        return token ? token->name : "text that is no token";
    }
    bool has_name = token && !token_literal(token);
    return string_format(arena, "%s%s`%s`", has_name ? token->name : "", has_name ? " " : "",
                         span_brief(arena, span));
}
