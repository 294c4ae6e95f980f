// The ways around the tree of a source file, and the forms that are made from it.
#include <inttypes.h>
#include <string.h>

#include "emit/translate/translator.h"

void translator_fail(Translator *translator, Node node, const char *format, ...) {
    if (translator->template->fault) {
        return;
    }
    subset_Pos pos = subset_node_span(translator->tree, node).start;
    Text message = {.arena = translator->arena};
    text_add_format(&message, "%s:%" PRIu32 ":%" PRIu32 ": ", translator->path, pos.line,
                    pos.column);
    va_list values;
    va_start(values, format);
    text_add_vformat(&message, format, values);
    va_end(values);
    translator->template->fault = text_string(&message);
}

const char *node_text(const Translator *translator, Node node) {
    size_t length = 0;
    const char *text = subset_node_text(translator->tree, node, &length);
    return string_copy(translator->arena, text, length);
}

Nodes node_children(const Translator *translator, Node node, int tag, int kind) {
    Nodes found = {0};
    for (Node child = subset_node_first_child(node); child;
         child = subset_node_next_sibling(child)) {
        if (child->tag == tag && child->kind == kind) {
            VEC_PUSH(translator->arena, &found, child);
        }
    }
    return found;
}

// The lines of a paragraph are joined, to be wrapped anew. An indented line stays a line.
static void add_comment_line(Text *comment, const char *line) {
    const char *words = line + strlen("//");
    words += *words == ' ';
    if (comment->length > 0) {
        bool is_apart =
            *words == '\0' || *words == ' ' || comment->bytes[comment->length - 1] == '\n';
        text_add_char(comment, is_apart ? '\n' : ' ');
    }
    text_add(comment, words);
}

// The first comment of a file stands before its include guard, and becomes the heading.
static Walk walk_from(Translator *translator, Node node, Node (*advance)(Translator *, Node)) {
    Text comment = {.arena = translator->arena};
    for (; node && (node->tag != SUBSET_EV_ENTER || node->kind == SUBSET_RK_FILE);
         node = advance(translator, node)) {
        bool is_token = node->tag == SUBSET_EV_TOKEN;
        if (is_token && node->kind == SUBSET_TK_COMMENT) {
            add_comment_line(&comment, node_text(translator, node));
        } else if (is_token && strncmp(node_text(translator, node), "#ifndef", 7) == 0) {
            translator->heading = comment.length > 0 ? text_string(&comment) : NULL;
            comment = (Text){.arena = translator->arena};
        }
    }
    return (Walk){node, comment.length > 0 ? text_string(&comment) : NULL};
}

static Node next_in_input(Translator *translator, Node node) {
    return subset_tree_next(translator->tree, node);
}

static Node next_sibling(Translator *translator, Node node) {
    (void)translator;
    return subset_node_next_sibling(node);
}

// What comes before a file's first definition lies outside its root.
Walk walk_start(Translator *translator, Node parent) {
    if (parent->kind == SUBSET_RK_FILE) {
        return walk_from(translator, subset_tree_first(translator->tree), next_in_input);
    }
    return walk_from(translator, subset_node_first_child(parent), next_sibling);
}

Walk walk_next(Translator *translator, Walk walk) {
    return walk_from(translator, subset_node_next_sibling(walk.node), next_sibling);
}

Value *form_new(const Translator *translator, const char *name) {
    Value *form = value_object(translator->arena);
    value_set_string(form, "form", name);
    return form;
}

Value *form_of_name(const Translator *translator, const char *form, const char *name) {
    Value *named = form_new(translator, form);
    value_set_string(named, "name", name);
    return named;
}

bool form_is(const Value *form, const char *name) {
    const char *own = value_as_string(value_get(form, "form"));
    return own && strcmp(own, name) == 0;
}
