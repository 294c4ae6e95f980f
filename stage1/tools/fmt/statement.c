#include "tools/fmt/statement.h"

#include <string.h>

#include "tools/fmt/layout.h"

enum {
    MAX_INLINE_LIST = 32
};

static bool lists_tokens(const SyntaxNode *node) {
    return syntax_is_rule(node, META_RK_ANNOTATION) &&
           (node->first->kind == META_TK_AT_AFTER || node->first->kind == META_TK_AT_SOFT);
}

static const char *spell(Arena *arena, const SyntaxNode *node) {
    Text text = {.arena = arena};
    box_spell(&text, node);
    return text_string(&text);
}

// The first child that stands on the line of the name: a long list of tokens goes above that.
static const SyntaxNode *start_of_head(Arena *arena, const SyntaxNode *node) {
    const SyntaxNode *start = node->first;
    SYNTAX_EACH(child, node) {
        if (lists_tokens(child) && strlen(spell(arena, child)) > MAX_INLINE_LIST) {
            start = child->next;
        }
    }
    return start;
}

const char *statement_head(Arena *arena, const SyntaxNode *node) {
    Text head = {.arena = arena};
    for (const SyntaxNode *child = start_of_head(arena, node); child->next; child = child->next) {
        if (child->is_token && child->kind == META_TK_EQUALS) {
            break;
        }
        if (child->label != META_LK_OLD_SKIP) {
            box_spell(&head, child);
        }
        text_add(&head, syntax_is_rule(child, META_RK_ANNOTATION) ? " " : "");
    }
    return text_string(&head);
}

// Fills lines with the children up to `end`. One may break after a comma, and goes on under the
// first item.
static void put_list(Page *page, Arena *arena, const SyntaxNode *node, const SyntaxNode *end) {
    size_t indent = span_length(node->first->span) + 1;
    bool may_break = false;
    for (const SyntaxNode *child = node->first; child != end; child = child->next) {
        bool is_comma = child->is_token && child->kind == META_TK_COMMA;
        const char *text = is_comma ? "," : spell(arena, child);
        if (may_break && page->column + box_measure(text, strlen(text)) + 3 > PAGE_WIDTH) {
            page_break(page, indent);
        } else if (may_break) {
            page_space(page);
        }
        page_add(page, text, strlen(text));
        may_break = is_comma;
    }
}

static void put_head(Page *page, Arena *arena, const SyntaxNode *node) {
    if (syntax_is_rule(node, META_RK_LAYOUT)) {
        put_list(page, arena, node, node->last);
        return;
    }
    const SyntaxNode *start = start_of_head(arena, node);
    for (const SyntaxNode *child = node->first; child != start; child = child->next) {
        put_list(page, arena, child, NULL);
        page_break(page, 0);
    }
    const char *head = statement_head(arena, node);
    page_add(page, head, strlen(head));
}

// Adds the actions as they are written. Returns whether one is `skip`.
static bool spell_actions(Text *out, const SyntaxNode *node) {
    bool has_skip = false;
    SYNTAX_EACH(child, node) {
        if (syntax_is_rule(child, META_RK_ACTION)) {
            text_add(out, out->length > 0 ? ", " : "-> ");
            box_spell(out, child);
            has_skip |= span_equals(child->span, "skip");
        }
    }
    return has_skip;
}

// Returns NULL if there are none. The old mark of a skip token becomes the last of them.
static Box *box_actions(Boxer *boxer, const SyntaxNode *node) {
    Text actions = {.arena = boxer->arena};
    if (!spell_actions(&actions, node) && syntax_child(node, META_LK_OLD_SKIP)) {
        text_add(&actions, actions.length > 0 ? ", skip" : "-> skip");
    }
    return actions.length > 0 ? box_word(boxer, text_string(&actions), node->last->span.start)
                              : NULL;
}

// `a = b | ;` shows its empty alternative better than `a = b |;`.
static bool ends_empty(const SyntaxNode *choice) {
    return span_length(choice->last->last->span) == 0;
}

// From the `=` up to the `;`.
static void put_definition(Page *page, Boxer *boxer, const SyntaxNode *node) {
    const SyntaxNode *body = syntax_child(node, META_LK_BODY);
    size_t bar_column = page->column;
    page_add(page, "=", 1);
    page_space(page);
    const Box *choice = box_choice(boxer, body);
    Box *actions = box_actions(boxer, node);
    layout_choice(page, choice, bar_column, actions ? actions->width + 2 : ends_empty(body) + 1U);
    if (actions || ends_empty(body)) {
        page_space(page);
    }
    if (actions) {
        layout_word(page, actions, bar_column + 2);
    }
}

void statement_put(Page *page, Boxer *boxer, const SyntaxNode *node, size_t equals_column) {
    put_head(page, boxer->arena, node);
    size_t indent = 0;
    if (syntax_is_rule(node, META_RK_DECLARATION)) {
        page_space(page);
        indent = page->column = MAX_OF(page->column, equals_column);
        put_definition(page, boxer, node);
    }
    layout_word(page, box_word(boxer, ";", node->last->span.start), indent);
}
