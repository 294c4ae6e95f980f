#include "tools/parse/ambiguities.h"

#include <string.h>

#include "parser/ambiguity/divergences.h"

static void add_token(Ambiguities *ambiguities, uint32_t kind, psn_Span span) {
    numbers_push(ambiguities->arena, &ambiguities->sentence.kinds, kind);
    numbers_push(ambiguities->arena, &ambiguities->sentence.gaps, ambiguities->gap);
    ambiguities->gap = GAP_NONE;
    VEC_PUSH(ambiguities->arena, &ambiguities->spans, span);
}

void ambiguities_follow(Ambiguities *ambiguities, const psn_Event *event) {
    ambiguities->has_error |= event->tag == PSN_EV_ERROR;
    ambiguities->end = event->pos;
    if (event->tag != PSN_EV_TOKEN || ambiguities->has_error) {
        return;
    }
    if (!(ambiguities->compilation->tables->token_flags.items[event->token.kind] & FLAG_SKIP)) {
        add_token(ambiguities, event->token.kind, event->token.span);
    } else if (ambiguities->gap != GAP_LINE) {
        bool has_line = memchr(event->token.text, '\n', event->token.text_len);
        ambiguities->gap = has_line ? GAP_LINE : GAP_BLANK;
    }
}

static void explain_repeat(Diagnostic *warning, Divergence divergence) {
    const Alternative *inside = divergence.taken->expr ? divergence.taken : divergence.other;
    bool is_operator = divergence.decision->kind == DECISION_OPERATORS;
    Span span = is_operator ? inside->expr->span : divergence.decision->expr->span;
    if (inside == divergence.taken) {
        diagnostic_note_at(warning, span, "the first goes into this, and the second goes past it");
    } else {
        diagnostic_note_at(warning, span, "the first goes past this, and the second goes into it");
    }
}

static Status report_divergence(const Ambiguities *ambiguities, Window *window, Reporter reporter,
                                Divergence divergence) {
    Arena scratch = {0};
    Diagnostics diagnostics = {.arena = &scratch};
    Span span = window_quote(window, &scratch, ambiguities->spans.items[divergence.position]);
    Diagnostic *warning = diagnostics_warning(
        &diagnostics, span, "two derivations of `%s` part here", divergence.decision->rule->name);
    if (divergence.taken->expr && divergence.other->expr) {
        diagnostic_note_at(warning, divergence.taken->expr->span,
                           "the first takes this alternative");
        diagnostic_note_at(warning, divergence.other->expr->span, "the second takes this one");
    } else {
        explain_repeat(warning, divergence);
    }
    Status status = reporter_print(reporter, &diagnostics);
    arena_free(&scratch);
    return status;
}

Status ambiguities_report(Ambiguities *ambiguities, Window *window, Reporter reporter) {
    if (ambiguities->has_error) {
        return STATUS_OK;
    }
    add_token(ambiguities, TOKEN_EOF, (psn_Span){ambiguities->end, ambiguities->end});
    Divergences divergences = {0};
    if (!divergences_find(ambiguities->arena, ambiguities->compilation->automaton,
                          ambiguities->rule, ambiguities->sentence, &divergences)) {
        const char *message = string_format(
            ambiguities->arena,
            "`%s` is too large, or too ambiguous, for `--ambiguities`: try a part of it",
            window->path);
        return reporter_print_fault(reporter, (FileFault){message, true});
    }
    Status status = STATUS_OK;
    for (size_t i = 0; i < divergences.count; i++) {
        status = status_worse(
            status, report_divergence(ambiguities, window, reporter, divergences.items[i]));
    }
    return status;
}
