// `parse --json`: the tree is written as its events come, so none of it is kept.
#include <inttypes.h>
#include <string.h>

#include "base/json.h"
#include "tools/parse/views.h"

static void add_key(View *view, const char *key) {
    text_add(&view->out, ",\"");
    text_add(&view->out, key);
    text_add(&view->out, "\":");
}

// NULL is written as null.
static void add_string(View *view, const char *key, const char *string) {
    add_key(view, key);
    if (string) {
        json_write_string(&view->out, string, strlen(string));
    } else {
        text_add(&view->out, "null");
    }
}

static void add_pos(View *view, const char *key, psn_Pos pos) {
    add_key(view, key);
    text_add_format(&view->out,
                    "{\"line\":%" PRIu32 ",\"column\":%" PRIu32 ",\"offset\":%" PRIu64 "}",
                    pos.line, pos.column, pos.offset);
}

static void add_label(View *view, int label) {
    add_string(view, "label", label != 0 ? view->tables->label_names[label] : NULL);
}

static void begin_node(View *view, const char *type) {
    text_add(&view->out, view->has_sibling ? ",{\"type\":\"" : "{\"type\":\"");
    text_add(&view->out, type);
    text_add_char(&view->out, '"');
}

static void begin_children(View *view) {
    add_key(view, "children");
    text_add_char(&view->out, '[');
    view->has_sibling = false;
}

static void end_node(View *view, psn_Pos end) {
    add_pos(view, "end", end);
    text_add_char(&view->out, '}');
    view->has_sibling = true;
}

static void add_enter(View *view, const psn_Event *event) {
    begin_node(view, "rule");
    add_string(view, "name", view->tables->rule_names[event->rule]);
    add_label(view, event->label);
    add_pos(view, "start", event->pos);
    begin_children(view);
}

static void add_token(View *view, const char *type, const psn_Token *token) {
    begin_node(view, type);
    add_string(view, "name",
               token->kind == PSN_LEX_ERROR ? NULL : view->tables->token_names[token->kind]);
    add_label(view, token->label);
    add_key(view, "text");
    json_write_string(&view->out, token->text, token->text_len);
    add_pos(view, "start", token->span.start);
    end_node(view, token->span.end);
}

static void add_error(View *view, const psn_Error *error) {
    begin_node(view, "error");
    add_string(view, "message", error->message);
    add_pos(view, "start", error->span.start);
    end_node(view, error->span.end);
}

void json_view_begin(View *view, const char *path) {
    begin_node(view, "file");
    add_string(view, "path", path);
    begin_children(view);
}

void json_view_add(View *view, const psn_Event *event) {
    if (event->tag == PSN_EV_ENTER) {
        add_enter(view, event);
    } else if (event->tag == PSN_EV_EXIT) {
        text_add_char(&view->out, ']');
        end_node(view, event->pos);
    } else if (event->tag == PSN_EV_ERROR) {
        add_error(view, &event->error);
    } else {
        add_token(view, event->tag == PSN_EV_TOKEN ? "token" : "garbage", &event->token);
    }
}

void json_view_end(View *view) {
    text_add(&view->out, "]}\n");
}
