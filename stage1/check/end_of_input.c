// `EOF`, which other generators have. What to write in its place hangs on where it stands.
#include <string.h>

#include "base/bitset.h"
#include "base/span.h"
#include "check/solve.h"

enum {
    MAX_QUOTED_BYTES = 60,
    MAX_SEARCHES = 50, // For the uses of a rule. The bound keeps the checks linear.
};

// An expression, with all that is around it in its declaration.
typedef struct Nest {
    const Expr *expr;
    const struct Nest *outer; // NULL for a whole body.
} Nest;

typedef struct Walk {
    Checker *checker;
    const Declaration *owner;
    Bitset used; // The indexes of the declarations that a body names.
    size_t searches;
} Walk;

// An item that `EOF` or one other thing ends, as in `ID+ (NL | EOF)`.
typedef struct Terminated {
    const char *item, *terminator;
    bool can_be_empty;
} Terminated;

static bool is_loop(const Expr *expr) {
    return expr->kind == EXPR_REPEAT && expr->max == REPEAT_UNBOUNDED && expr->min <= 1;
}

static bool is_last_in_body(const Nest *nest) {
    for (; nest->outer; nest = nest->outer) {
        const Expr *outer = nest->outer->expr;
        bool is_last = outer->kind == EXPR_CHOICE || VEC_LAST(&outer->children) == nest->expr;
        if (!is_last || (outer->kind == EXPR_REPEAT && outer->max > 1)) {
            return false;
        }
    }
    return true;
}

static bool can_be_whole_body(const Nest *nest) {
    for (; nest->outer; nest = nest->outer) {
        const Expr *outer = nest->outer->expr;
        if (outer->kind != EXPR_CHOICE && outer->kind != EXPR_REPEAT) {
            return false;
        }
    }
    return true;
}

// The first `count` items or alternatives, less `EOF`. NULL if they are too long to quote.
static const char *spell_parts(Arena *arena, const Expr *list, size_t count) {
    Text text = {.arena = arena};
    for (size_t i = 0; i < count; i++) {
        const Expr *part = list->children.items[i];
        if (!checker_names_end_of_input(part)) {
            bool needs_group = part->kind == EXPR_CHOICE && list->kind == EXPR_SEQUENCE;
            text_add(&text, text.length == 0 ? "" : list->kind == EXPR_CHOICE ? " | " : " ");
            text_add_format(&text, needs_group ? "(%s)" : "%s", span_string(arena, part->span));
        }
    }
    const char *spelling = text_string(&text);
    bool fits = text.length > 0 && text.length <= MAX_QUOTED_BYTES && !strpbrk(spelling, "\r\n");
    return fits ? spelling : NULL;
}

// The other alternatives of a choice, as one item; or NULL.
static const char *spell_others(Arena *arena, const Expr *choice) {
    const char *others = spell_parts(arena, choice, choice->children.count);
    bool is_atom = others && !strpbrk(others, " |?*+{");
    return !others || is_atom ? others : string_format(arena, "(%s)", others);
}

static bool find_terminated(const Walk *walk, const Nest *end, Terminated *found) {
    const Nest *choice = end->outer;
    const Expr *sequence = choice && choice->outer ? choice->outer->expr : NULL;
    if (!sequence || choice->expr->kind != EXPR_CHOICE || sequence->kind != EXPR_SEQUENCE ||
        VEC_LAST(&sequence->children) != choice->expr) {
        return false;
    }
    Expr item = *sequence;
    item.children.count--;
    found->item = spell_parts(walk->checker->scratch, &item, item.children.count);
    found->terminator = spell_others(walk->checker->scratch, choice->expr);
    found->can_be_empty = solve_is_nullable(walk->checker, &item);
    return found->item && found->terminator;
}

// What stands for a loop of terminated items: the terminator between them, and perhaps after.
static const char *spell_list(Arena *arena, Terminated parts, const Expr *loop) {
    const char *list =
        string_format(arena, "%s (%s %s)*", parts.item, parts.terminator, parts.item);
    if (parts.can_be_empty) {
        return list;
    }
    return string_format(arena, loop->min == 0 ? "(%s %s?)?" : "%s %s?", list, parts.terminator);
}

// Counts the uses of the rule, and sets `loop` if one is the whole body of a loop.
static size_t find_uses(const Expr *expr, const Declaration *rule, const Expr **loop) {
    size_t count = expr->target == rule;
    if (is_loop(expr) && expr->children.items[0]->target == rule) {
        *loop = expr;
    }
    for (size_t i = 0; i < expr->children.count; i++) {
        count += find_uses(expr->children.items[i], rule, loop);
    }
    return count;
}

// The loop that is the only use of the rule at hand, or NULL.
static const Expr *find_only_loop(Walk *walk) {
    if (++walk->searches > MAX_SEARCHES) {
        return NULL;
    }
    Declarations declarations = walk->checker->grammar->declarations;
    const Expr *loop = NULL;
    size_t count = 0;
    for (size_t i = 0; i < declarations.count; i++) {
        count += find_uses(declarations.items[i]->body, walk->owner, &loop);
    }
    return count == 1 ? loop : NULL;
}

static bool suggest_separator(Walk *walk, const Nest *end, Diagnostic *error) {
    Arena *arena = walk->checker->scratch;
    Terminated parts = {0};
    if (!find_terminated(walk, end, &parts)) {
        return false;
    }
    const Nest *around = end->outer->outer->outer;
    if (around && is_loop(around->expr)) {
        diagnostic_help(error, "put `%s` between the rounds: write this loop as `%s`",
                        parts.terminator, spell_list(arena, parts, around->expr));
        return true;
    }
    const Expr *loop = around ? NULL : find_only_loop(walk);
    if (loop) {
        const char *body = parts.item;
        parts.item = span_string(arena, loop->children.items[0]->span);
        diagnostic_help(error, "put `%s` between the rounds: write `%s = %s;`, and `%s` for `%s`",
                        parts.terminator, walk->owner->name, body, spell_list(arena, parts, loop),
                        span_brief(arena, loop->span));
    }
    return loop != NULL;
}

// At the end of a rule that nothing uses, the input ends anyway.
static void suggest_removal(const Walk *walk, const Nest *end, Diagnostic *error) {
    const Expr *outer = end->outer ? end->outer->expr : NULL;
    const char *others =
        outer && outer->kind == EXPR_CHOICE ? spell_others(walk->checker->scratch, outer) : NULL;
    if (others) {
        diagnostic_help(
            error, "write this choice as `%s?`: a parse always runs to the end of input", others);
    } else if (outer && outer->kind == EXPR_CHOICE) {
        diagnostic_help(error,
                        "leave this alternative empty: a parse always runs to the end of input");
    } else {
        diagnostic_help(error, "remove %s: a parse always runs to the end of input",
                        outer && outer->kind == EXPR_REPEAT ? "it and its quantifier" : "it");
    }
}

static void suggest_fix(Walk *walk, const Nest *end, Diagnostic *error) {
    const Declaration *owner = walk->owner;
    bool is_choice = end->outer && end->outer->expr->kind == EXPR_CHOICE;
    if (end->outer && end->outer->expr->kind == EXPR_REPEAT && end->outer->expr->min == 0) {
        diagnostic_help(error,
                        "remove it and its quantifier: it takes nothing, and need not match");
    } else if (owner->is_token && (owner->is_fragment || !can_be_whole_body(end))) {
        diagnostic_help(error, "write `(?!.)` to match at the end of input");
    } else if (owner->is_token) {
        diagnostic_help(error,
                        "a token cannot be empty: take `EOF` out, and let the rules do without "
                        "the last `%s`, as in `x (%s x)* %s?`",
                        owner->name, owner->name, owner->name);
    } else if (!bitset_has(walk->used, owner->index) && is_last_in_body(end)) {
        suggest_removal(walk, end, error);
    } else if (!is_choice) {
        diagnostic_help(error, "only the start rule reaches the end of input: move what must come "
                               "last to its end, as in `file = item* last?;`");
    } else if (!suggest_separator(walk, end, error)) {
        diagnostic_help(error, "take this choice out, and put what ends an item between the items "
                               "where they are repeated, as in `x (NL x)* NL?`");
    }
}

static void check_expr(Walk *walk, const Nest *nest) {
    if (checker_names_end_of_input(nest->expr)) {
        Diagnostic *error = diagnostics_error(walk->checker->diagnostics, nest->expr->name_span,
                                              "`EOF` cannot be used in a %s",
                                              walk->owner->is_extended ? "token" : "grammar");
        suggest_fix(walk, nest, error);
        if (!walk->owner->is_token) {
            checker_offer_extended(error);
        }
    }
    for (size_t i = 0; i < nest->expr->children.count; i++) {
        check_expr(walk, &(Nest){nest->expr->children.items[i], nest});
    }
}

static Bitset find_used(const Checker *checker) {
    size_t count = checker->grammar->declarations.count;
    Bitset used = bitset_new(checker->scratch, count);
    for (size_t i = 0; i < count; i++) {
        Exprs references = checker->facts[i].references;
        for (size_t j = 0; j < references.count; j++) {
            if (references.items[j]->target) {
                bitset_add(used, references.items[j]->target->index);
            }
        }
    }
    return used;
}

void check_end_of_input(Checker *checker) {
    Declarations declarations = checker->grammar->declarations;
    Walk walk = {.checker = checker, .used = find_used(checker)};
    for (size_t i = 0; i < declarations.count && !checker->grammar->is_incomplete; i++) {
        walk.owner = declarations.items[i];
        if (!walk.owner->is_broken) {
            check_expr(&walk, &(Nest){walk.owner->body, NULL});
        }
    }
}
