// Syntax becomes the model. This part reports the faults that the syntax lets through.
#ifndef PARSUNA_READ_MODEL_BUILDER_H
#define PARSUNA_READ_MODEL_BUILDER_H

#include "grammar/grammar.h"
#include "read/syntax/syntax.h"

typedef struct Builder {
    Arena *arena;
    Diagnostics *diagnostics;
    const Syntax *syntax;
} Builder;

// From a `declaration` node.
Declaration *build_declaration(const Builder *builder, const SyntaxNode *node);

// From a `layout` node. It also declares two tokens.
void build_layout(const Builder *builder, const SyntaxNode *node, Grammar *grammar);

// Adds a name or a literal for each `token` node among the children.
void build_token_list(const Builder *builder, const SyntaxNode *node, Exprs *list);

// From a `choice` node.
Expr *build_choice(const Builder *builder, const SyntaxNode *node);

// From a `quantifier` node.
void build_repeat(const Builder *builder, const SyntaxNode *node, Expr *repeat);

// From an `action` node.
void build_action(const Builder *builder, const SyntaxNode *node, Declaration *declaration);

// From the text of a STRING or a CHARACTER.
Expr *build_literal(const Builder *builder, Span span);

// From a `range` node.
Expr *build_range(const Builder *builder, const SyntaxNode *node);

Expr *build_name(const Builder *builder, Span span);
ModeName build_mode_name(const Builder *builder, Span span);

// The comment that stands directly above the span, or NULL.
const char *build_description(const Builder *builder, Span span);

// Adds what can be told of a piece that has no tree, so that its fault causes no others.
void build_salvage(const Builder *builder, const Piece *piece, Grammar *grammar);

#endif
