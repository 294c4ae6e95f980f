// What `parse` prints by default: a line for each node, indented by its depth.
#include <inttypes.h>

#include "base/display.h"
#include "base/paint.h"
#include "parser/tables.h"
#include "tools/parse/views.h"

enum {
    POSITION_WIDTH = 8,
    MAX_INDENTED_DEPTH = 40, // Deeper nodes show their depth as a number, so output stays linear.
};

static void add_words(View *view, const char *color, const char *words) {
    paint_words(&view->out, view->has_color, color, words);
}

static void add_margin(View *view, psn_Pos pos) {
    Text *out = &view->out;
    paint(out, view->has_color, PAINT_FAINT);
    size_t start = out->length;
    text_add_format(out, "%" PRIu32 ":%" PRIu32, pos.line, pos.column);
    do {
        text_add_char(out, ' ');
    } while (out->length - start < POSITION_WIDTH);
    for (size_t i = 0; i < view->depth && i < MAX_INDENTED_DEPTH; i++) {
        text_add(out, view->has_color ? "| " : "  ");
    }
    if (view->depth > MAX_INDENTED_DEPTH) {
        text_add_format(out, "[%zu] ", view->depth);
    }
    paint(out, view->has_color, PAINT_NONE);
}

static void add_label(View *view, int label) {
    if (label != 0) {
        add_words(view, PAINT_YELLOW, view->tables->label_names[label]);
        text_add(&view->out, ": ");
    }
}

static void add_quoted(Text *out, const char *text, size_t length) {
    size_t added = 0;
    text_add_char(out, '"');
    for (size_t at = 0; at < length; at++) {
        if (text[at] == '"' || text[at] == '\\') {
            display_add(out, text + added, at - added);
            text_add_char(out, '\\');
            added = at;
        }
    }
    display_add(out, text + added, length - added);
    text_add_char(out, '"');
}

static void add_token(View *view, const psn_Token *token, bool is_garbage) {
    bool is_failure = token->kind == PSN_LEX_ERROR;
    bool is_skip = !is_failure && (view->tables->token_flags[token->kind] & FLAG_SKIP);
    const char *muted = is_garbage || is_failure ? PAINT_RED : is_skip ? PAINT_FAINT : NULL;
    add_label(view, token->label);
    paint(&view->out, view->has_color, muted ? muted : PAINT_CYAN);
    text_add(&view->out, is_garbage ? "garbage " : "");
    text_add(&view->out, is_failure ? "?" : view->tables->token_names[token->kind]);
    text_add_char(&view->out, ' ');
    paint(&view->out, view->has_color, muted ? muted : PAINT_GREEN);
    add_quoted(&view->out, token->text, token->text_len);
    paint(&view->out, view->has_color, PAINT_NONE);
}

static void add_node(View *view, const psn_Event *event) {
    if (event->tag == PSN_EV_ENTER) {
        add_label(view, event->label);
        add_words(view, PAINT_BOLD_BLUE, view->tables->rule_names[event->rule]);
        view->depth++;
    } else if (event->tag == PSN_EV_ERROR) {
        add_words(view, PAINT_BOLD_RED, "error: ");
        display_add_string(&view->out, event->error.message);
    } else {
        add_token(view, &event->token, event->tag == PSN_EV_GARBAGE);
    }
}

void tree_view_add(View *view, const psn_Event *event) {
    if (event->tag == PSN_EV_EXIT) {
        view->depth--;
        return;
    }
    add_margin(view, event->pos);
    add_node(view, event);
    text_add_char(&view->out, '\n');
}

void tree_view_add_heading(View *view, const char *path) {
    paint(&view->out, view->has_color, PAINT_BOLD);
    text_add(&view->out, "==> ");
    display_add_string(&view->out, path);
    add_words(view, PAINT_BOLD, " <==");
    text_add_char(&view->out, '\n');
}
