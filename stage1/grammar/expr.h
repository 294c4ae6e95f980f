// The body of a declaration: a pattern in a token, an expression in a rule.
#ifndef PARSUNA_GRAMMAR_EXPR_H
#define PARSUNA_GRAMMAR_EXPR_H

#include <stdbool.h>

#include "base/source.h"
#include "base/vec.h"

typedef struct Declaration Declaration;
typedef struct Expr Expr;
typedef VEC(Expr *) Exprs;

// Parentheses leave no node of their own.
typedef enum ExprKind {
    EXPR_SEQUENCE,  // `a b`: any number of children; with none it is the empty alternative.
    EXPR_CHOICE,    // `a | b`: two children or more.
    EXPR_REPEAT,    // `a?`, `a*`, `a+`, `a{2..4}`: one child.
    EXPR_CUT,       // `pre => post`: two children.
    EXPR_NAME,      // `name`, `label:name`. As written, `name<a, b>` has a child for each argument.
    EXPR_LITERAL,   // `"abc"`, `'a'`, `"abc"i`.
    EXPR_RANGE,     // `'a'..'z'`. The Markdown notation keeps its two ends as children.
    EXPR_ANY,       // `.`.
    EXPR_PROPERTY,  // `\p{Lu}`.
    EXPR_NOT,       // `!a`: one child.
    EXPR_NOT_AHEAD, // `(?!a)`: one child. In a rule it becomes an EXPR_TEST.
    EXPR_TEST,      // `(?=a)`, `EOF`, `@newline`. As written, its operand is its child.
    EXPR_LABEL,     // `label:(a b)`: one child. In a rule it is written out.
    EXPR_CAPTURE,   // `name:a` in a token: one child.
    EXPR_BACKREFERENCE, // `$name`.
    EXPR_INNER_USE, // A name by which a token reaches itself. The checks make it of an EXPR_NAME.

    // Only the Markdown notation has these.
    EXPR_CHARSET,  // `[a b]`: a child for each member.
    EXPR_PROSE,    // `<any letter>`.
    EXPR_SUFFIX,   // `a _except b_`: one child.
    EXPR_FOOTNOTE, // `a[^name]`: one child.
    EXPR_COMMENT,  // `// text`.
    EXPR_BREAK,    // A new line; `text` is its indentation.
} ExprKind;

// What must hold at a place in the input. A test takes no token.
typedef enum TestKind {
    TEST_AHEAD,
    TEST_NOT_AHEAD,
    TEST_END,
    TEST_NEWLINE,
    TEST_SAMELINE,
    TEST_ADJACENT,
} TestKind;

#define REPEAT_UNBOUNDED UINT32_MAX

struct Expr {
    ExprKind kind;
    TestKind test; // EXPR_TEST
    Span span;
    Exprs children;
    const char *text;    // The name, property, prose, suffix, footnote or comment.
    bool follows_antlr;  // Its file has `@antlr;`.
    bool is_right_assoc; // An alternative that begins with `@right`.
    bool is_wildcard;    // A rule's `.` or `!x`, as the choice of those tokens, or one of them.

    // An alternative that ends with `#name`: that name, and the kind that it declares.
    const char *node_name;
    Span node_span;
    const Declaration *node;

    // It was a labelled group or fragment, and the label has gone to all that it holds.
    const char *group_label;

    // What `(?=x)` or `(?!x)` looks for, or what a wildcard excludes. It is no child, since it
    // takes no part in a derivation.
    Expr *operand;

    // EXPR_REPEAT: from `min` to `max` times. EXPR_RANGE: codepoints. Both ends are included.
    uint32_t min, max;
    bool is_lazy; // `??`, `*?`, `+?`.

    // EXPR_REPEAT in the Markdown notation: `a{n:1..4}` names its count, and `b{n}` uses it.
    bool uses_count;
    const char *count_name; // NULL for none.

    // EXPR_FOOTNOTE: what its page defines it to say; NULL if nothing.
    const char *note;

    // EXPR_LITERAL
    Numbers codepoints;

    // EXPR_LITERAL, EXPR_RANGE, EXPR_PROPERTY, EXPR_NAME: it has an `i`, or a group around it has.
    // The checks give such a name a target whose body ignores case too.
    bool ignores_case;

    // EXPR_NAME, EXPR_LABEL
    const char *label;     // NULL for none.
    Span name_span;        // In EXPR_SUFFIX and EXPR_FOOTNOTE: all that follows the child.
    Declaration *target;   // Set by the checks; NULL if the name is undefined.
    uint32_t label_number; // Set by the checks; 0 for none.

    // EXPR_INNER_USE, which has no `target`, so that following names always ends.
    Declaration *inner;
};

Expr *expr_new(Arena *arena, ExprKind kind, Span span);

// A new node with `child` as its first child.
Expr *expr_wrap(Arena *arena, ExprKind kind, Span span, Expr *child);

// A sequence or a choice of one child is just that child.
Expr *expr_simplify(Expr *list);

// A copy of the node, with no children.
Expr *expr_copy_node(Arena *arena, const Expr *expr);

// Gives `heir` what marks `expr` as an alternative: its `@right` and its `#name`.
void expr_pass_marks(const Expr *expr, Expr *heir);

// Does to a pattern what an `i` after its parentheses does.
void expr_ignore_case(Expr *pattern);

// Does to a body what `@antlr;` in its file does.
void expr_follow_antlr(Expr *body);

// The alternatives of a choice. Any other expression is its own single alternative.
Exprs expr_alternatives(Expr *const *expr);

// The items of a sequence. Any other expression is its own single item.
Exprs expr_items(Expr *const *expr);

#endif
