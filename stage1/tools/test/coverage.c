#include "tools/test/coverage.h"

#include <string.h>

#include "base/display.h"
#include "base/interner.h"
#include "base/locator.h"
#include "base/report.h"
#include "base/span.h"
#include "check/expansion/expansion.h"
#include "parser/compilation.h"
#include "tools/load.h"
#include "tools/test/sample.h"

// No grammar can spell this name, nor the probes' labels.
#define PROBE_RULE "coverage probe"

enum {
    MAX_QUOTED_BYTES = 60
};

typedef struct Probe {
    const Declaration *rule;
    Span alternative;
    const Expr *reference;
} Probe;

struct Coverage {
    Arena *arena;
    Compilation probed;
    VEC(Probe) probes;
    Interner places;       // The copies of a rule share their probes.
    Bitset labels, tokens; // Those that were reached.
};

static Expr *new_probe(Coverage *coverage, const Declaration *rule, Span span) {
    Expr *reference = expr_new(coverage->arena, EXPR_NAME, span);
    reference->text = PROBE_RULE;
    reference->name_span = span;
    reference->label = string_format(coverage->arena, "probe %p %zu %zu", (const void *)span.source,
                                     span.start, span.end);
    if (interner_insert_string(&coverage->places, reference->label)) {
        VEC_PUSH(coverage->arena, &coverage->probes, (Probe){rule, span, reference});
    }
    return reference;
}

// The probe goes first, but after a left operand, which must stay where precedence finds it.
static void insert_probe(Arena *arena, const Declaration *rule, Expr **expr, Expr *probe) {
    if ((*expr)->kind == EXPR_CUT) {
        insert_probe(arena, rule, &(*expr)->children.items[0], probe);
        return;
    }
    if ((*expr)->kind != EXPR_SEQUENCE) {
        Expr *item = *expr;
        *expr = expr_wrap(arena, EXPR_SEQUENCE, item->span, item);
        (*expr)->node = item->node;
        item->node = NULL;
    }
    Exprs *items = &(*expr)->children;
    const Expr *first = items->count > 0 ? items->items[0] : probe;
    size_t place =
        rule->is_left && first->kind == EXPR_NAME && strcmp(first->text, rule->name) == 0;
    VEC_PUSH(arena, items, probe);
    memmove(items->items + place + 1, items->items + place,
            (items->count - 1 - place) * sizeof probe);
    items->items[place] = probe;
}

// With a probe in it, such an alternative could conflict with another.
static bool is_only_tests(const Expr *expr) {
    if (expr->kind == EXPR_NAME) {
        const Declaration *rule = expr->target;
        return rule->is_fragment && rule->is_nullable && !rule->is_recursive &&
               is_only_tests(rule->body);
    }
    bool is_test = expr->kind == EXPR_TEST || expr->children.count > 0;
    for (size_t i = 0; is_test && i < expr->children.count; i++) {
        is_test = is_only_tests(expr->children.items[i]);
    }
    return is_test;
}

// A choice that is itself an alternative needs no probe beside those of its own. Nor does a name
// that brings a cut, which a probe before it would undo. `checked` is the same with names resolved.
static void probe_expr(Coverage *coverage, const Declaration *rule, Expr **expr,
                       const Expr *checked, bool is_alternative) {
    bool is_choice = (*expr)->kind == EXPR_CHOICE && !(*expr)->is_wildcard;
    bool names_cut = checked->kind == EXPR_NAME && grammar_offers_cut(checked);
    Expr *probe = is_alternative && !is_choice && !names_cut && !is_only_tests(checked)
                      ? new_probe(coverage, rule, (*expr)->span)
                      : NULL;
    for (size_t i = 0; i < (*expr)->children.count; i++) {
        probe_expr(coverage, rule, &(*expr)->children.items[i], checked->children.items[i],
                   is_choice);
    }
    if (probe) {
        insert_probe(coverage->arena, rule, expr, probe);
    }
}

static void probe_grammar(Coverage *coverage, Grammar *grammar, const Grammar *checked) {
    for (size_t i = 0; i < grammar->declarations.count; i++) {
        Declaration *declaration = grammar->declarations.items[i];
        if (!declaration->is_token && !declaration->is_implied &&
            declaration->parameters.count == 0) {
            probe_expr(coverage, declaration, &declaration->body,
                       checked->declarations.items[i]->body, true);
        }
    }
    Span span = {grammar->sources.items[0], 0, 0};
    Declaration *empty = ARENA_NEW(coverage->arena, Declaration);
    *empty = (Declaration){.name = PROBE_RULE, .name_span = span, .span = span};
    empty->body = expr_new(coverage->arena, EXPR_SEQUENCE, span);
    VEC_PUSH(coverage->arena, &grammar->declarations, empty);
}

Coverage *coverage_new(Arena *arena, const Grammar *grammar, Diagnostics *diagnostics) {
    Coverage *coverage = ARENA_NEW(arena, Coverage);
    coverage->arena = arena;
    coverage->places.arena = arena;
    Diagnostics faults = {.arena = arena};
    Grammar *copy = load_grammar(arena, grammar->sources.items[0], &faults);
    if (!copy) {
        diagnostics_error(diagnostics, (Span){0},
                          "cannot measure coverage: the grammar has changed");
        return NULL;
    }
    copy->name = grammar->name;
    expansion_apply(arena, copy, &faults);
    probe_grammar(coverage, copy, grammar);
    coverage->probed = compile_grammar(arena, copy, &faults);
    for (size_t i = 0; i < faults.list.count; i++) {
        const Diagnostic *fault = faults.list.items[i];
        if (fault->severity == SEVERITY_ERROR) {
            diagnostics_error(diagnostics, fault->span, "cannot measure coverage: %s",
                              fault->message);
            return NULL;
        }
    }
    coverage->labels = bitset_new(arena, copy->labels.count);
    coverage->tokens = bitset_new(arena, copy->tokens.count);
    return coverage;
}

void coverage_add_case(Coverage *coverage, Arena *scratch, const Case *test) {
    Sample sample = sample_parse(scratch, coverage->probed.tables, test);
    for (size_t i = 0; i < sample.nodes.count && !sample.first_error; i++) {
        SampleNode node = sample.nodes.items[i];
        bitset_add(coverage->labels, node.label);
        if (node.tag == SAMPLE_TOKEN) {
            bitset_add(coverage->tokens, node.kind);
        }
    }
}

static void add_place(Text *out, Locators *locators, Span span) {
    report_add_place(out, locators, span);
    text_add(out, ": not reached: ");
}

// Up to the end of its first line.
static void add_alternative(Text *out, Span span) {
    const char *text = span_bytes(span);
    size_t length = 0;
    while (span.start + length < span.end && !strchr("\r\n", text[length]) &&
           (length < MAX_QUOTED_BYTES || text[length] != ' ')) {
        length++;
    }
    text_add(out, length > 0 ? "alternative `" : "the empty alternative");
    display_add(out, text, length);
    text_add(out, span.start + length < span.end ? " ..." : "");
    text_add(out, length > 0 ? "`" : "");
}

// Returns how many were reached.
static size_t report_alternatives(Text *out, Locators *locators, const Coverage *coverage) {
    size_t reached = 0;
    for (size_t i = 0; i < coverage->probes.count; i++) {
        Probe probe = coverage->probes.items[i];
        if (bitset_has(coverage->labels, probe.reference->label_number)) {
            reached++;
            continue;
        }
        add_place(out, locators, probe.alternative);
        add_alternative(out, probe.alternative);
        text_add_format(out, " of `%s`\n", probe.rule->name);
    }
    return reached;
}

void coverage_report(Text *out, const Coverage *coverage) {
    Locators locators = {.arena = out->arena};
    size_t reached = report_alternatives(out, &locators, coverage);
    Declarations tokens = coverage->probed.grammar->tokens;
    for (size_t kind = TOKEN_EOF + 1; kind < tokens.count; kind++) {
        if (!bitset_has(coverage->tokens, kind)) {
            add_place(out, &locators, tokens.items[kind]->name_span);
            text_add_format(out, "token `%s`\n", tokens.items[kind]->name);
        }
    }
    text_add_format(out, "coverage: %zu of %zu alternative%s, %zu of %zu token%s\n", reached,
                    coverage->probes.count, plural_ending(coverage->probes.count),
                    bitset_count(coverage->tokens), tokens.count - 1,
                    plural_ending(tokens.count - 1));
}
