// The engine's comments go with the definitions and statements that they stand before.
#include <string.h>

#include "emit/names.h"
#include "emit/translate/translator.h"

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
        } else if (is_token && string_starts_with(node_text(translator, node), "#ifndef")) {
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

// A constant that a comment names takes the target's style, and so does a name in backticks:
// that of a table, or else of a field.
static const char *respelled_word(const Translator *translator, const Description *description,
                                  const char *word, bool is_quoted) {
    for (size_t i = 0; i < translator->definitions.count && strchr(word, '_'); i++) {
        const Definition *definition = translator->definitions.items[i];
        if (definition->kind == DEFINITION_CONSTANT && strcmp(definition->name, word) == 0) {
            return description_print(description, definition->name_form);
        }
    }
    if (!is_quoted) {
        return word;
    }
    Strings tables = translator->tables;
    bool is_table =
        strchr(word, '_') && string_index(word, tables.items, tables.count) < tables.count;
    const char *form = is_table ? "table_size" : "field_name";
    return description_print(description, form_of_name(translator, form, word));
}

static void respell_comment(const Translator *translator, const Description *description,
                            Value *comment) {
    Text out = {.arena = translator->arena};
    for (const char *at = comment->text; *at;) {
        size_t length = 0;
        while (name_is_word_char(at[length])) {
            length++;
        }
        bool is_quoted = at > comment->text && at[-1] == '`' && at[length] == '`' && length > 0;
        length += length == 0;
        const char *word = string_copy(translator->arena, at, length);
        text_add(&out, respelled_word(translator, description, word, is_quoted));
        at += length;
    }
    *comment = *value_string(translator->arena, text_string(&out));
}

void comments_respell(const Translator *translator, const Description *description, Value *value) {
    for (size_t i = 0; i < value->items.count; i++) {
        comments_respell(translator, description, value->items.items[i]);
    }
    for (size_t i = 0; i < value->members.count; i++) {
        Member member = value->members.items[i];
        bool is_comment = strcmp(member.key, "comment") == 0 || strcmp(member.key, "heading") == 0;
        if (is_comment && member.value->text) {
            respell_comment(translator, description, member.value);
        } else {
            comments_respell(translator, description, member.value);
        }
    }
}
