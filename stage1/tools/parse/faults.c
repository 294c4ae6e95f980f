#include "tools/parse/faults.h"

#include <inttypes.h>
#include <string.h>

#include "base/span.h"
#include "base/utf8.h"
#include "parser/tables.h"

// The offset of the first byte that is not UTF-8, or else the length.
static size_t find_stray_byte(const char *text, size_t length) {
    for (size_t at = 0; at < length;) {
        uint32_t codepoint = (unsigned char)text[at];
        size_t size = codepoint < 0x80 ? 1 : utf8_decode(text + at, length - at, &codepoint);
        if (codepoint >= 0x80 && size == 1) {
            return at;
        }
        at += size;
    }
    return length;
}

static void warn_of_stray_byte(Faults *faults, const psn_Token *token, Diagnostics *diagnostics) {
    size_t at = find_stray_byte(token->text, token->text_len);
    if (at == token->text_len) {
        return;
    }
    psn_Pos start = window_locate(faults->window, token->span.start, token->span.start.offset + at);
    psn_Span span = {start, window_locate(faults->window, start, start.offset + 1)};
    Diagnostic *warning =
        diagnostics_warning(diagnostics, window_quote(faults->window, diagnostics->arena, span),
                            "byte 0x%02X is not UTF-8", (unsigned)(unsigned char)token->text[at]);
    diagnostic_note(warning, "each such byte counts as one character; only the first is shown");
    faults->has_warned = true;
}

static void note_opener(Faults *faults, Diagnostic *error, const Opener *opener) {
    Span span = window_quote(faults->window, error->arena, opener->span);
    const Declaration *declaration = opener->declaration;
    if (!span.source) {
        diagnostic_note(error, "the unclosed `%s` is at line %" PRIu32 ", column %" PRIu32,
                        declaration->name, opener->span.start.line, opener->span.start.column);
    } else if (declaration->is_token) {
        diagnostic_note_at(error, span, "the unclosed `%.*s` is here", (int)span_length(span),
                           span.source->text + span.start);
    } else {
        diagnostic_note_at(error, span, "the unfinished `%s` begins here", declaration->name);
    }
}

static void explain_stop(const Faults *faults, Diagnostic *error) {
    psn_Status status = psn_parser_status(faults->parser);
    if (status == PSN_STATUS_DEPTH_LIMIT) {
        diagnostic_help(error, "`--max-depth` sets this limit");
    } else if (status == PSN_STATUS_BUFFER_LIMIT) {
        diagnostic_help(error, "`--max-buffer-bytes` sets this limit");
    } else if (status == PSN_STATUS_WORK_LIMIT) {
        diagnostic_help(error, "`--profile` shows the decisions at which the work was spent");
    } else if (status == PSN_STATUS_BAD_ENCODING) {
        diagnostic_help(error, "save it as UTF-8");
    } else if (status == PSN_STATUS_READ_ERROR && faults->window->error) {
        diagnostic_note(error, "%s", strerror(faults->window->error));
    }
}

static Diagnostic *add_error(Faults *faults, const psn_Error *error, Diagnostics *diagnostics) {
    Span span = window_quote(faults->window, diagnostics->arena, error->span);
    const char *found =
        culprits_describe(&faults->culprits, faults->window, diagnostics->arena, error->span.start);
    faults->report_count++;
    if (found && string_starts_with(error->message, "expected ")) {
        return diagnostics_error(diagnostics, span, "%s, found %s", error->message, found);
    }
    return diagnostics_error(diagnostics, span, "%s", error->message);
}

static void begin_report(Faults *faults, const psn_Error *error, Diagnostics *diagnostics) {
    Diagnostic *diagnostic = add_error(faults, error, diagnostics);
    const char *suspicion = faults->report_count == 1 ? window_suspicion(faults->window) : NULL;
    if (suspicion) {
        diagnostic_note(diagnostic, "%s", suspicion);
    }
    const Opener *opener = openers_find(&faults->openers, error);
    if (opener) {
        note_opener(faults, diagnostic, opener);
    }
    faults->is_in_report = true;
}

static void follow_token(Faults *faults, const psn_Event *event, Diagnostics *diagnostics) {
    const psn_Token *token = &event->token;
    uint32_t flags = token->kind == PSN_LEX_ERROR ? FLAG_SKIP : faults->token_flags[token->kind];
    if (event->tag == PSN_EV_TOKEN && !(flags & FLAG_SKIP)) {
        faults->is_in_report = false;
    }
    if (!faults->has_warned && !(flags & FLAG_PLAIN)) {
        warn_of_stray_byte(faults, token, diagnostics);
    }
}

void faults_follow(Faults *faults, const psn_Event *event, Diagnostics *diagnostics) {
    openers_follow(&faults->openers, event);
    if (event->tag == PSN_EV_TOKEN || event->tag == PSN_EV_GARBAGE) {
        follow_token(faults, event, diagnostics);
    } else if (event->tag == PSN_EV_ERROR && psn_parser_is_stopping(faults->parser)) {
        explain_stop(faults, add_error(faults, &event->error, diagnostics));
    } else if (event->tag == PSN_EV_ERROR && !faults->is_in_report) {
        begin_report(faults, &event->error, diagnostics);
    }
}
