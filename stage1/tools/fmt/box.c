#include "tools/fmt/box.h"

#include <string.h>

#include "base/display.h"
#include "base/utf8.h"

size_t box_measure(const char *bytes, size_t length) {
    size_t width = 0;
    for (size_t offset = 0; offset < length;) {
        uint32_t codepoint = 0;
        offset += utf8_decode(bytes + offset, length - offset, &codepoint);
        width += display_width(codepoint);
    }
    return width;
}

void box_spell(Text *out, const SyntaxNode *node) {
    if (node->is_token) {
        text_add_bytes(out, span_bytes(node->span), span_length(node->span));
        text_add(out, node->kind == META_TK_COMMA ? " " : "");
    }
    SYNTAX_EACH(child, node) {
        box_spell(out, child);
        text_add(out, child->next && syntax_is_rule(node, META_RK_BRACKETS) ? " " : "");
    }
}

Lexemes boxer_take_comments(Boxer *boxer, size_t offset) {
    Lexemes all = boxer->comments;
    size_t count = lexemes_find(all, offset);
    boxer->comments = lexemes_slice(all, count, all.count);
    return lexemes_slice(all, 0, count);
}

static Box *box_new(Boxer *boxer, BoxKind kind) {
    Box *box = ARENA_NEW(boxer->arena, Box);
    box->kind = kind;
    box->text.arena = boxer->arena;
    return box;
}

Box *box_word(Boxer *boxer, const char *text, size_t offset) {
    Box *word = box_new(boxer, BOX_WORD);
    text_add(&word->text, text);
    word->comments = boxer_take_comments(boxer, offset);
    word->width = box_measure(text, strlen(text));
    word->first_word = word;
    return word;
}

// Adds the node's text to the word, unless the node is NULL.
static Box *extend(Box *word, const SyntaxNode *node) {
    size_t length = word->text.length;
    if (node) {
        box_spell(&word->text, node);
        word->width += box_measure(word->text.bytes + length, word->text.length - length);
    }
    return word;
}

// Adds the text of the node's children before `end`.
static Box *extend_up_to(Box *word, const SyntaxNode *node, const SyntaxNode *end) {
    for (const SyntaxNode *child = node->first; child != end; child = child->next) {
        extend(word, child);
    }
    return word;
}

static Box *box_token(Boxer *boxer, const SyntaxNode *token) {
    return extend(box_word(boxer, "", token->span.start), token);
}

static void add_child(Boxer *boxer, Box *parent, Box *child) {
    VEC_PUSH(boxer->arena, &parent->children, child);
    if (!child->first_word) {
        return;
    }
    if (parent->first_word) {
        parent->width += parent->kind == BOX_GROUP ? 0 : 1;
        parent->is_commented |= child->first_word->comments.count > 0;
    } else {
        parent->first_word = child->first_word;
    }
    parent->width += child->width;
    parent->is_commented |= child->is_commented;
}

static void add_alternative(Boxer *boxer, Box *row, const SyntaxNode *node);

// The comma after an argument joins its last word, so that no line begins with one.
static void add_argument(Boxer *boxer, Box *row, const SyntaxNode *argument) {
    size_t earlier = row->children.count;
    SYNTAX_EACH(child, argument) {
        if (child->is_token) {
            add_child(boxer, row, box_token(boxer, child));
        } else {
            add_alternative(boxer, row, child);
        }
    }
    if (argument->next->kind != META_TK_COMMA) {
        return;
    }
    if (row->children.count == earlier) {
        add_child(boxer, row, box_word(boxer, ",", argument->next->span.start));
        return;
    }
    Box *last = row;
    for (; last->kind != BOX_WORD; last = VEC_LAST(&last->children)) {
        last->width++;
    }
    text_add(&last->text, ",");
    last->width++;
}

// The arguments of a rule are one row, which is broken between its words if need be.
static Box *box_arguments(Boxer *boxer, const SyntaxNode *reference) {
    Box *list = box_new(boxer, BOX_CHOICE);
    Box *row = box_new(boxer, BOX_ROW);
    SYNTAX_EACH(child, reference) {
        if (child->label == META_LK_ARGUMENT) {
            add_argument(boxer, row, child);
        }
    }
    add_child(boxer, list, row);
    return list;
}

// item = _atom quantifier?;
// Each `!` and each label joins the item's first word, and the quantifier its last.
static Box *box_item(Boxer *boxer, const SyntaxNode *node) {
    const SyntaxNode *atom = node->first;
    const SyntaxNode *quantifier = atom->next;
    Box *start = box_word(boxer, "", node->span.start);
    while (syntax_is_rule(atom, META_RK_NEGATION) || syntax_is_rule(atom, META_RK_LABELLED)) {
        extend_up_to(start, atom, atom->last);
        atom = atom->last;
    }
    const SyntaxNode *body = syntax_child(atom, META_LK_BODY);
    const SyntaxNode *inner = body ? body : syntax_child(atom, META_LK_ARGUMENT);
    if (!inner) {
        return extend(extend(start, atom), quantifier);
    }
    Box *group = box_new(boxer, BOX_GROUP);
    add_child(boxer, group, extend_up_to(start, atom, inner));
    add_child(boxer, group, body ? box_choice(boxer, body) : box_arguments(boxer, atom));
    add_child(boxer, group, extend(box_token(boxer, atom->last), quantifier));
    return group;
}

// alternative = right:AT_RIGHT? sequence (CUT sequence)? node:HASH_NAME?;
static void add_alternative(Boxer *boxer, Box *row, const SyntaxNode *node) {
    SYNTAX_EACH(child, node) {
        if (child->is_token) {
            add_child(boxer, row, box_token(boxer, child));
        }
        SYNTAX_EACH(item, child) {
            add_child(boxer, row, box_item(boxer, item));
        }
    }
}

// A `|` between two alternatives also takes the comments after it, as it is to begin a line.
static Box *box_bar(Boxer *boxer, const Box *choice, const SyntaxNode *bar) {
    bool is_between = choice->first_word && span_length(bar->next->span) > 0;
    return extend(box_word(boxer, "", (is_between ? bar->next : bar)->span.start), bar);
}

// choice = alternative (BAR alternative)*;
Box *box_choice(Boxer *boxer, const SyntaxNode *node) {
    Box *choice = box_new(boxer, BOX_CHOICE);
    Box *row = box_new(boxer, BOX_ROW);
    SYNTAX_EACH(child, node) {
        if (child->is_token) {
            row = box_new(boxer, BOX_ROW);
            add_child(boxer, row, box_bar(boxer, choice, child));
        } else {
            add_alternative(boxer, row, child);
            add_child(boxer, choice, row);
        }
    }
    return choice;
}
