#include "read/syntax/suffix.h"

#include "grammar/grammar.h"

static const SyntaxNode *last_token(const SyntaxNode *node) {
    return node->is_token ? node : last_token(node->last);
}

static bool is_followed_by_suffix(const SyntaxNode *item) {
    const SyntaxNode *next = item->next;
    return next && next->span.start == item->span.end && span_equals(next->first->span, "i") &&
           span_equals(last_token(item)->span, ")");
}

static void stretch(SyntaxNode *node, size_t end) {
    node->span.end = end;
    if (!node->is_token) {
        stretch(node->last, end);
    }
}

// The item also takes over the quantifier that follows the `i`.
static void absorb_suffix(SyntaxNode *item) {
    SyntaxNode *suffix = item->next;
    SyntaxNode *atom = item->last;
    stretch(atom, suffix->first->span.end);
    if (suffix->last != suffix->first) {
        suffix->last->parent = item;
        atom->next = suffix->last;
        item->last = suffix->last;
    }
    item->span.end = suffix->span.end;
    item->next = suffix->next;
    if (!item->next) {
        item->parent->last = item;
    }
}

static void attach_within(SyntaxNode *node) {
    for (SyntaxNode *child = node->first; child; child = child->next) {
        if (syntax_is_rule(child, META_RK_ITEM) && is_followed_by_suffix(child)) {
            absorb_suffix(child);
        }
        attach_within(child);
    }
}

void suffixes_attach(SyntaxNode *root) {
    for (SyntaxNode *statement = root->first; statement; statement = statement->next) {
        const SyntaxNode *name = syntax_child(statement, META_LK_NAME);
        if (name && grammar_names_token(span_bytes(name->span))) {
            attach_within(statement);
        }
    }
}

bool suffix_is_on(const SyntaxNode *group) {
    return span_equals(group->last->span, ")i");
}
