#include "emit/doc/railroad/boxes.h"

#include <string.h>

#include "base/span.h"
#include "base/text.h"
#include "emit/doc/markup.h"
#include "emit/doc/railroad/wording.h"

// The Markdown notation has no tokens, but by custom their names have no small letter.
static bool is_like_token(const Declaration *declaration) {
    return declaration->category ? !strpbrk(declaration->name, "abcdefghijklmnopqrstuvwxyz")
                                 : declaration->is_token;
}

static void add_case(Phrase *label, const Expr *atom) {
    if (atom->ignores_case) {
        phrase_add(label, RUN_COMMENT, " in any case");
    }
}

// The name with its arguments, as it is written but on one line.
static const char *spell_use(Arena *arena, const Expr *name) {
    Span use = span_through(name->name_span, name->span);
    Text text = {.arena = arena};
    for (const char *at = span_string(arena, use); *at; at++) {
        bool ends_line = *at == '\n' || *at == '\r';
        text_add_char(&text, (char)(ends_line ? ' ' : *at));
        at += ends_line ? strspn(at + 1, " \t\r\n") : 0;
    }
    return text_string(&text);
}

// A name with no target is a parameter, or `EOF`.
static Track *box_for_free_name(Arena *arena, const Expr *name, Phrase label) {
    if (strcmp(name->text, "EOF") == 0) {
        return boxes_for_remark(arena, BOX_NOTE, "EOF", "The input ends here");
    }
    phrase_add(&label, RUN_EMPHASIS, name->text);
    return track_box(BOX_PROSE, label);
}

// In a rule, a token that is always the same text shows that text.
static Track *box_for_name(Arena *arena, const Declaration *owner, const Expr *name) {
    const Declaration *target = name->inner ? name->inner : name->target;
    Phrase label = {.arena = arena};
    if (name->label) {
        phrase_add(&label, RUN_LABEL, string_format(arena, "%s: ", name->label));
    }
    if (!target) {
        return box_for_free_name(arena, name, label);
    }
    const Expr *literal = target->is_token && !owner->is_token ? token_literal(target) : NULL;
    if (literal) {
        wording_add_atom(&label, literal);
    } else {
        phrase_add(&label, RUN_PLAIN,
                   name->children.count > 0 ? spell_use(arena, name) : name->text);
        add_case(&label, name);
    }
    BoxStyle named_style = is_like_token(target) ? BOX_TOKEN : BOX_RULE;
    Track *box = track_box(literal ? BOX_LITERAL : named_style, label);
    box->link.target = target;
    box->tooltip = literal ? name->text : NULL;
    return box;
}

static void add_atom_and_case(Phrase *label, const Expr *atom) {
    wording_add_atom(label, atom);
    add_case(label, atom);
}

Track *boxes_for_atom(Arena *arena, const Declaration *owner, const Expr *atom) {
    if (atom->kind == EXPR_NAME || atom->kind == EXPR_INNER_USE) {
        return box_for_name(arena, owner, atom);
    }
    if (atom->kind == EXPR_ANY && !owner->is_token && !owner->category) {
        return track_box(BOX_CLASS, phrase_of(arena, RUN_EMPHASIS, "any token"));
    }
    if (atom->kind == EXPR_LITERAL && atom->codepoints.count == 0) {
        return track_new(arena, TRACK_SEQUENCE);
    }
    Phrase label = {.arena = arena};
    add_atom_and_case(&label, atom);
    return track_box(atom->kind == EXPR_LITERAL ? BOX_LITERAL : BOX_CLASS, label);
}

// Returns whether the expression is a list of atoms.
static bool add_members(Phrase *label, const Expr *expr) {
    if (wording_is_atom(expr)) {
        phrase_add(label, RUN_PLAIN, " ");
        add_atom_and_case(label, expr);
        return true;
    }
    bool is_list = expr->kind == EXPR_CHOICE || expr->kind == EXPR_CHARSET;
    for (size_t i = 0; is_list && i < expr->children.count; i++) {
        is_list = add_members(label, expr->children.items[i]);
    }
    return is_list;
}

Track *boxes_for_negation(Arena *arena, const Expr *negation) {
    Phrase label = phrase_of(arena, RUN_COMMENT, "any but");
    return add_members(&label, negation->children.items[0]) ? track_box(BOX_CLASS, label) : NULL;
}

Track *boxes_for_markup(const Page *page, BoxStyle style, const char *markdown) {
    Phrase label = {.arena = page->arena};
    markup_add(&label, page->catalog, style == BOX_NOTE ? RUN_COMMENT : RUN_EMPHASIS, markdown);
    return track_box(style, label);
}

Track *boxes_for_remark(Arena *arena, BoxStyle style, const char *text, const char *tooltip) {
    Track *box = track_box(style, phrase_of(arena, RUN_KEYWORD, text));
    box->tooltip = tooltip;
    return box;
}
