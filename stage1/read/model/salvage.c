// What a declaration with a syntax error still tells: its name, and the names that it uses.
#include <string.h>

#include "read/model/builder.h"

static void salvage_modes(const Builder *builder, Lexemes head, Declaration *declaration) {
    bool is_in_modes = false;
    for (size_t i = 0; i < head.count; i++) {
        Lexeme lexeme = head.items[i];
        int previous = lexeme_at(head, i - 1).kind;
        is_in_modes |= lexeme.kind == META_TK_LPAREN && previous != META_TK_AT_AFTER &&
                       previous != META_TK_AT_SOFT;
        is_in_modes &= lexeme.kind != META_TK_RPAREN;
        if (is_in_modes && lexeme.kind == META_TK_NAME) {
            VEC_PUSH(builder->arena, &declaration->modes, build_mode_name(builder, lexeme.span));
        }
    }
}

static void salvage_pushes(const Builder *builder, Lexemes actions, Declaration *declaration) {
    for (size_t i = 1; i < actions.count; i++) {
        Lexeme lexeme = actions.items[i];
        if (actions.items[i - 1].kind == META_TK_LPAREN && lexeme.kind == META_TK_NAME) {
            Action push = {ACTION_PUSH, lexeme.span, build_mode_name(builder, lexeme.span), NULL};
            VEC_PUSH(builder->arena, &declaration->actions, push);
        }
    }
}

// The body becomes a sequence of the names that it uses.
static void salvage_body(const Builder *builder, Lexemes rest, Declaration *declaration) {
    size_t end = 0;
    for (; end < rest.count && rest.items[end].kind != META_TK_ARROW; end++) {
        bool is_label = lexeme_at(rest, end + 1).kind == META_TK_COLON;
        if (rest.items[end].kind == META_TK_NAME && !is_label) {
            Expr *name = build_name(builder, rest.items[end].span);
            VEC_PUSH(builder->arena, &declaration->body->children, name);
        }
    }
    salvage_pushes(builder, lexemes_slice(rest, end, rest.count), declaration);
}

static Declaration *salvage_declaration(const Builder *builder, const Piece *piece) {
    Lexemes lexemes = piece->lexemes;
    Span name = lexemes.items[piece->name].span;
    Declaration *declaration = ARENA_NEW(builder->arena, Declaration);
    declaration_set_name(declaration, span_string(builder->arena, name), name);
    declaration->span = piece_span(piece);
    declaration->description = build_description(builder, declaration->span);
    declaration->body = expr_new(builder->arena, EXPR_SEQUENCE, declaration->span);
    declaration->is_broken = true;
    declaration->is_extended = builder->syntax->is_extended;
    for (size_t i = piece->name + 2; i < piece->equals; i += 2) {
        Expr *parameter = build_name(builder, lexemes.items[i].span);
        VEC_PUSH(builder->arena, &declaration->parameters, parameter);
    }
    salvage_modes(builder, lexemes_slice(lexemes, 0, piece->name), declaration);
    salvage_body(builder, lexemes_slice(lexemes, piece->equals + 1, lexemes.count), declaration);
    return declaration;
}

// Whether the lexeme may have been meant to declare a name, or to import some.
static bool may_declare(const Piece *piece, size_t index) {
    Lexeme lexeme = piece->lexemes.items[index];
    if (piece->name == PIECE_ABSENT) {
        return lexeme_is_word(lexeme) || lexeme.kind == META_TK_AT_IMPORT ||
               lexeme.kind == META_TK_BAD_ANNOTATION;
    }
    return index <= piece->name && lexeme.kind == META_TK_BAD_NAME;
}

// A lost quote or `;` can make one piece of two declarations.
static bool holds_other_equals(const Piece *piece) {
    Span rest = piece_span(piece);
    if (piece->equals != PIECE_ABSENT) {
        rest.start = piece->lexemes.items[piece->equals].span.end;
    }
    return memchr(span_bytes(rest), '=', span_length(rest)) != NULL;
}

static bool may_lose_names(const Piece *piece) {
    for (size_t i = 0; i < piece->lexemes.count; i++) {
        if (may_declare(piece, i)) {
            return true;
        }
    }
    return holds_other_equals(piece);
}

void build_salvage(const Builder *builder, const Piece *piece, Grammar *grammar) {
    grammar->is_incomplete |= may_lose_names(piece);
    if (lexeme_at(piece->lexemes, piece->name).kind == META_TK_NAME) {
        Declaration *declaration = salvage_declaration(builder, piece);
        VEC_PUSH(builder->arena, &grammar->declarations, declaration);
    }
}
