// The model of a grammar. A reader builds it as written, and the checks fill in the rest.
#ifndef PARSUNA_GRAMMAR_GRAMMAR_H
#define PARSUNA_GRAMMAR_GRAMMAR_H

#include "grammar/expr.h"

typedef struct ModeName {
    const char *name;
    Span span;
    uint32_t number; // Set by the checks.
} ModeName;

typedef enum ActionKind {
    ACTION_SKIP,
    ACTION_PUSH,
    ACTION_POP,
    ACTION_MODE,
    ACTION_KIND,
    ACTION_MORE,
} ActionKind;

typedef struct Action {
    ActionKind kind;
    Span span;
    ModeName mode;   // ACTION_PUSH, ACTION_MODE
    Expr *kind_name; // ACTION_KIND
} Action;

struct Declaration {
    const char *name;
    Span name_span;
    Span span;
    const char *description; // The comment above it, less the slashes; NULL for none.
    Expr *body;
    Exprs parameters; // Names.
    bool is_token, is_fragment, is_skip;
    bool is_greedy, is_left;
    bool is_ordered;     // It is marked `@ordered`, or is a rule in a file with `@ordered;`.
    bool is_extended;    // Its file has `@extended;`.
    VEC(ModeName) modes; // As written: none means the default mode.
    VEC(Action) actions;
    bool is_contextual;
    bool is_indentation; // The INDENT or DEDENT that `@layout` declares. Its pattern is empty.

    // The tokens in `@after` and `@soft`: names or literals, whose `target` the checks set.
    Exprs after, soft;

    // The reader has reported a fault in it. The name is declared, but the rest is a guess: the
    // checks resolve the names in it, so that they count as used, and report nothing.
    bool is_broken;

    // Only the Markdown notation has these.
    const char *category;
    bool is_root;

    // Set where forms are written out: see check/expansion/expansion.h.
    Expr *written;             // A rule's body as it was read.
    const Declaration *origin; // The rule that this is a copy of. It has the same name and kind.
    bool is_implied;           // The token of a literal in a rule, or the kind of a `#name`.

    // Set by the checks.
    uint32_t index;    // In Grammar.declarations.
    uint32_t kind;     // Tokens count from 1, rules from 0. A fragment has none.
    bool is_recursive; // It reaches itself: a token, or a fragment rule through fragments alone.
    bool offers_cut;   // A rule whose name brings a cut to the decision that it stands in.
    bool is_nullable;  // A rule that can match no tokens.
    bool is_irregular; // A token with an inner use, a capture or a `$name`, which no DFA can match.
    bool is_contested; // Set by the lexer: a contextual token may begin as it does, or it is one.
    const Expr *capture;  // In a token, or a token that it names; else NULL.
    const Expr *recalled; // A `$name` there that stands for the capture of its mode; else NULL.
};

typedef VEC(Declaration *) Declarations;

enum {
    TOKEN_EOF = 0,
    MODE_DEFAULT = 0,
};

// What `@layout` says. Its names and literals get their `target` from the checks.
typedef struct Layout {
    Span span;
    Expr *newline;
    Declaration *indent, *dedent;
    Exprs brackets; // Each opener, and then its closer.
} Layout;

// Which automata can be built in spite of faults, so that one run also reports theirs.
typedef struct Soundness {
    bool tokens, rules;
} Soundness;

typedef struct Grammar {
    const char *name;
    VEC(const Source *) sources; // The main file, then each import.
    Declarations declarations;   // In the order of reading.
    Layout *layout;              // NULL for none.

    // The reader has reported a fault that may have lost declarations, such as a missing import.
    // So the checks report nothing as undefined, unused or missing.
    bool is_incomplete;

    bool is_expanded;

    // Set by the checks.
    Declarations tokens; // By kind; NULL at TOKEN_EOF.
    Declarations rules;  // By kind.
    Strings labels;      // By number; "" at 0.
    Strings modes;       // By number; "default" at MODE_DEFAULT.
    Declaration *start;  // Unless the reader has set it.
    Soundness soundness;
} Grammar;

// Whether a valid name is that of a token, and not of a rule.
bool grammar_names_token(const char *name);

// Also sets what the spelling tells: whether it is a token, and whether a fragment.
void declaration_set_name(Declaration *declaration, const char *name, Span span);

// Whether a parse can begin with it: a public rule that is declared with no parameters.
bool rule_is_entry_point(const Declaration *rule);

// Whether an alternative of it has a `#name`.
bool rule_has_named_alternatives(const Declaration *rule);

// Whether the compiler has added it to those that the grammar's files declare.
bool declaration_is_added(const Declaration *declaration);

bool token_is_in_mode(const Declaration *token, uint32_t mode);

// The numbers of the modes that it names, or else that of the default mode.
Numbers token_modes(Arena *arena, const Declaration *token);

// The token's first action of that kind, or NULL.
const Action *token_action(const Declaration *token, ActionKind kind);

// Whether a list such as that of `@after` has the token.
bool token_is_listed(Exprs list, const Declaration *token);

bool token_changes_modes(const Declaration *token);

// The token that it comes out as: the one in its `-> kind`, or else itself.
const Declaration *token_shown_as(const Declaration *token);

const char *action_name(ActionKind kind);

// The one literal that is the token's whole pattern, directly or by another name; else NULL.
const Expr *token_literal(const Declaration *token);

// A name such as `_list` says nothing of the arguments, so messages look through such a fragment.
bool rule_is_fragment_with_arguments(const Declaration *rule);

// Whether it is a cut, a name that offers one, or a choice with one of those.
bool grammar_offers_cut(const Expr *expr);

#endif
