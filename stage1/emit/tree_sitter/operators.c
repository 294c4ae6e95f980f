#include "emit/tree_sitter/operators.h"

#include "check/operators.h"

// The index of the first part that can be the term's last.
static size_t first_of_last_parts(const Terms *terms, Term whole) {
    for (size_t i = whole.parts.count; whole.kind == TERM_SEQUENCE && i-- > 0;) {
        if (!term_get(terms, whole.parts.items[i]).can_be_empty) {
            return i;
        }
    }
    return 0;
}

bool operators_can_end_with(const Terms *terms, TermId term, const Declaration *rule) {
    Term whole = term_get(terms, term);
    for (size_t i = first_of_last_parts(terms, whole); i < whole.parts.count; i++) {
        if (operators_can_end_with(terms, whole.parts.items[i], rule)) {
            return true;
        }
    }
    return whole.kind == TERM_ATOM && whole.value == rule->index;
}

// Adds the declarations that the expression names in a place where it can end.
static void add_last_names(Arena *arena, const Yield *yields, const Expr *expr, Numbers *names) {
    if (expr->kind == EXPR_NAME && !expr->target->is_token) {
        numbers_push(arena, names, expr->target->index);
    }
    for (size_t i = expr->children.count; i-- > 0;) {
        const Expr *child = expr->children.items[i];
        add_last_names(arena, yields, child, names);
        if (expr->kind != EXPR_CHOICE && !yield_of(yields, child).can_be_empty) {
            return;
        }
    }
}

// The rules that the rule can end with, by way of any others.
static Bitset find_last_rules(const Syntax *syntax, const Yield *yields, const Declaration *rule) {
    Declarations declarations = syntax->grammar->declarations;
    Bitset found = bitset_new(syntax->arena, declarations.count);
    Numbers pending = {0};
    add_last_names(syntax->arena, yields, rule->body, &pending);
    while (pending.count > 0) {
        uint32_t next = VEC_POP(&pending);
        if (bitset_insert(found, next)) {
            add_last_names(syntax->arena, yields, declarations.items[next]->body, &pending);
        }
    }
    return found;
}

const Declarations *operators_find_outer_rules(const Syntax *syntax, const Yield *yields) {
    Declarations declarations = syntax->grammar->declarations;
    Declarations *outer_rules = ARENA_ARRAY(syntax->arena, Declarations, declarations.count);
    for (uint32_t i = 0; i < declarations.count; i++) {
        if (declarations.items[i]->is_left) {
            Bitset inner_rules = find_last_rules(syntax, yields, declarations.items[i]);
            bitset_remove(inner_rules, i);
            BITSET_EACH(inner, inner_rules) {
                VEC_PUSH(syntax->arena, &outer_rules[inner], declarations.items[i]);
            }
        }
    }
    return outer_rules;
}

static bool can_end_with_any(Arena *arena, const Yield *yields, const Declaration *rule,
                             Bitset wanted) {
    Numbers names = {0};
    add_last_names(arena, yields, rule->body, &names);
    for (size_t i = 0; i < names.count; i++) {
        if (bitset_has(wanted, names.items[i])) {
            return true;
        }
    }
    return false;
}

Bitset operators_find_fragments(const Syntax *syntax, const Yield *yields,
                                const Declaration *rule) {
    Bitset candidates = find_last_rules(syntax, yields, rule);
    Bitset found = bitset_new(syntax->arena, syntax->grammar->declarations.count);
    bitset_add(found, rule->index);
    for (bool has_grown = true; has_grown;) {
        has_grown = false;
        BITSET_EACH(index, candidates) {
            const Declaration *other = syntax->grammar->declarations.items[index];
            if (other->is_fragment && !other->is_recursive && !bitset_has(found, index) &&
                can_end_with_any(syntax->arena, yields, other, found)) {
                bitset_add(found, index);
                has_grown = true;
            }
        }
    }
    bitset_remove(found, rule->index);
    return found;
}

// Whether the term can both end and go on after an operand, as `LIKE e (ESCAPE e)?` can.
static bool has_optional_tail(const Terms *terms, TermId term, const Declaration *rule) {
    Term whole = term_get(terms, term);
    for (size_t i = first_of_last_parts(terms, whole); i < whole.parts.count; i++) {
        TermId part = whole.parts.items[i];
        bool goes_on =
            whole.kind == TERM_LOOP || (whole.kind == TERM_SEQUENCE && i + 1 < whole.parts.count);
        if (goes_on ? operators_can_end_with(terms, part, rule)
                    : has_optional_tail(terms, part, rule)) {
            return true;
        }
    }
    return false;
}

static TermId without_precedence(const Syntax *syntax, TermId term) {
    Term whole = term_get(&syntax->terms, term);
    bool has_one = whole.kind == TERM_MARK && mark_is_precedence(syntax_mark(syntax, whole.value));
    return has_one ? whole.parts.items[0] : term;
}

// A loop has productions of its own, so one that ends the operator needs the precedence again.
static TermId mark_last_loops(Syntax *syntax, TermId term, const Declaration *rule, Mark level) {
    Terms *terms = &syntax->terms;
    Term whole = term_get(terms, term);
    if (whole.kind == TERM_ATOM || !operators_can_end_with(terms, term, rule)) {
        return term;
    }
    Numbers parts = {0};
    numbers_append(syntax->arena, &parts, whole.parts.items, whole.parts.count);
    for (size_t i = first_of_last_parts(terms, whole); i < parts.count; i++) {
        parts.items[i] = mark_last_loops(syntax, parts.items[i], rule, level);
    }
    switch (whole.kind) {
    case TERM_LOOP:
        return term_plus(terms,
                         syntax_marked(syntax, level, without_precedence(syntax, parts.items[0])));
    case TERM_MARK:
        return term_mark(terms, whole.value, parts.items[0]);
    case TERM_CHOICE:
        return term_choice(terms, parts);
    default:
        return term_sequence(terms, parts);
    }
}

// Grouping to the left would end the operator before its optional tail. So all but the left
// operand groups to the right, on a level that still beats the next use of the same operator.
static TermId mark_tail(Syntax *syntax, TermId term, const Declaration *rule, Mark level) {
    Numbers parts = term_get(&syntax->terms, term).parts;
    TermId tail = term_sequence(&syntax->terms, (Numbers){parts.items + 1, parts.count - 1, 0});
    tail = syntax_marked(syntax, level, mark_last_loops(syntax, tail, rule, level));
    return term_then(&syntax->terms, parts.items[0], tail);
}

// Only operators get a precedence, as it would also settle what lookahead should.
TermId operators_mark(Syntax *syntax, const Declaration *rule, uint32_t index, TermId term,
                      Numbers *ladder) {
    Expr *alternative = expr_alternatives(&rule->body).items[index];
    bool has_left = operator_left_operand(rule, alternative) != NULL;
    bool has_right = operators_can_end_with(&syntax->terms, term, rule);
    if (!has_left && !has_right) {
        return term;
    }
    bool groups_left = has_left && has_right && !alternative->is_right_assoc;
    Mark level = {groups_left ? MARK_LEFT : MARK_RIGHT, level_of_alternative(index, false),
                  rule->index};
    bool is_sequence = term_get(&syntax->terms, term).kind == TERM_SEQUENCE;
    if (groups_left && is_sequence && has_optional_tail(&syntax->terms, term, rule)) {
        Mark tail_level = {MARK_RIGHT, level_of_alternative(index, true), rule->index};
        numbers_push(syntax->arena, ladder, syntax_mark_number(syntax, tail_level));
        term = mark_tail(syntax, term, rule, tail_level);
    } else {
        term = mark_last_loops(syntax, term, rule, level);
    }
    numbers_push(syntax->arena, ladder, syntax_mark_number(syntax, level));
    return syntax_marked(syntax, level, term);
}

TermId operators_keep_whole(Syntax *syntax, const Declaration *rule, TermId term) {
    Term whole = term_get(&syntax->terms, term);
    if (!operators_can_end_with(&syntax->terms, term, rule)) {
        return term;
    }
    if (whole.kind != TERM_CHOICE) {
        Mark goes_on = {.kind = MARK_RIGHT};
        term = mark_last_loops(syntax, without_precedence(syntax, term), rule, goes_on);
        return syntax_marked(syntax, goes_on, term);
    }
    Numbers parts = {0};
    for (size_t i = 0; i < whole.parts.count; i++) {
        numbers_push(syntax->arena, &parts,
                     operators_keep_whole(syntax, rule, whole.parts.items[i]));
    }
    return term_choice(&syntax->terms, parts);
}
