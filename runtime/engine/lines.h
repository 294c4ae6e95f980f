// Adds the tokens with no width that a layout puts at the ends and the starts of lines.
#ifndef PSN_ENGINE_LINES_H_INCLUDED
#define PSN_ENGINE_LINES_H_INCLUDED

#include "lookahead.h"

static void lookahead_add_bare_token(Lookahead *lookahead, uint32_t kind) {
    lookahead_append(lookahead, kind, CAUSE_UNKNOWN, lookahead->offset);
}

static void lookahead_end_lines(Lookahead *lookahead) {
    const Tables *tables = lookahead->tables;
    lookahead->layout.phase = LINE_JUDGED;
    if (lookahead->context_ahead >= FIRST_CONTEXT_IN_LINE) {
        lookahead_add_bare_token(lookahead, tables->layout_tokens[LAYOUT_NEWLINE]);
    }
    while (layout_state_close(&lookahead->layout)) {
        lookahead_add_bare_token(lookahead, tables->layout_tokens[LAYOUT_DEDENT]);
    }
}

static void lookahead_begin_line(Lookahead *lookahead) {
    layout_state_measure(&lookahead->layout, &lookahead->lexer.scanner.reader.input,
                         lookahead->offset);
    uint32_t fault = layout_state_judge(&lookahead->layout);
    if (fault != FAULT_NONE) {
        lookahead_add_trivia(lookahead, TAG_ERROR, fault, lookahead->offset);
    }
    uint32_t kind = layout_state_step(&lookahead->layout);
    while (kind != KIND_EOF) {
        lookahead_add_bare_token(lookahead, kind);
        kind = layout_state_step(&lookahead->layout);
    }
}

// Adds the tokens that come before one of this kind, and notes what its text says of the next line.
static void lookahead_lay_out(Lookahead *lookahead, uint32_t kind, uint64_t end) {
    uint32_t newline = lookahead->tables->layout_tokens[LAYOUT_NEWLINE];
    bool is_owed = lookahead->layout.phase == LINE_OWED;
    if (lookahead->context_ahead >= CONTEXT_STRIDE) {
        if (is_owed) {
            lookahead->layout.margin = layout_state_top(&lookahead->layout).margin;
            lookahead->layout.phase = LINE_JUDGED;
        }
    } else if (kind == KIND_EOF) {
        lookahead_end_lines(lookahead);
    } else if (kind == newline) {
        layout_state_end_line(&lookahead->layout, &lookahead->lexer.scanner.reader.input,
                              lookahead->offset, end);
    } else if (is_owed && lookahead->context_ahead >= FIRST_CONTEXT_IN_LINE) {
        lookahead->layout.phase = LINE_JUDGED;
        lookahead_add_bare_token(lookahead, newline);
        lookahead_begin_line(lookahead);
    } else if (lookahead->context_ahead < FIRST_CONTEXT_IN_LINE) {
        lookahead_begin_line(lookahead);
    }
    lookahead->layout.offset = end;
}

#endif
