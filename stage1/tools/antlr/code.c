// What a grammar holds in the language of its parser. Each piece becomes a comment and a warning.
#include "tools/antlr/advice.h"
#include "tools/antlr/converter.h"

typedef struct Dropper {
    const Converter *converter;
    bool is_lexical;
    Asides *asides;
} Dropper;

static const char tree_help[] = "do this in a pass over the events or the tree";

static void drop(Dropper dropper, Span span, const char *message, const char *help) {
    VEC_PUSH(dropper.converter->arena, dropper.asides, (Aside){span, true});
    diagnostic_help(diagnostics_warning(dropper.converter->diagnostics, span, "%s", message), "%s",
                    help);
}

static void drop_embedded(Dropper dropper, const G4Node *node) {
    bool is_predicate = g4_labelled(node, G4_LK_PREDICATE) != NULL;
    CodeRole in_rule = is_predicate ? CODE_RULE_PREDICATE : CODE_RULE_ACTION;
    CodeRole in_token = is_predicate ? CODE_TOKEN_PREDICATE : CODE_TOKEN_ACTION;
    drop(dropper, node->span,
         is_predicate ? "this predicate cannot be run, and counts as true"
                      : "this action cannot be run, and is left out",
         advice_for_code(dropper.is_lexical ? in_token : in_rule, node->first->span));
}

static void drop_superclass(Dropper dropper, const G4Node *option) {
    drop(dropper, option->span, "the code of a `superClass` cannot be run",
         dropper.is_lexical
             ? "see whether the class overrides `nextToken` or `emit`: `@layout` makes INDENT and "
               "DEDENT, and `@after(A, B)` turns a line end into a token after those"
             : "the class mostly serves predicates and actions, and each has its own warning");
}

static void drop_call(Dropper dropper, const G4Node *call) {
    Span name = g4_name(call);
    if (g4_is_rule(call->parent, G4_RK_RULE) && call->label != G4_LK_NAME) {
        const char *message = string_format(dropper.converter->arena, "`%s` is left out",
                                            span_brief(dropper.converter->arena, name));
        drop(dropper, call->span, message,
             "a rule has no values: work them out in a pass over the events or the tree");
        return;
    }
    Span arguments = {name.source, call->first->span.end - 1, call->span.end};
    drop(dropper, arguments, "these arguments are left out",
         "if they choose what the rule matches, give it parameters, as in `_list<x> = x+;`, or "
         "write a rule for each case");
}

static void drop_all(Dropper dropper, const G4Node *node) {
    if (g4_is_rule(node, G4_RK_EMBEDDED)) {
        drop_embedded(dropper, node);
    } else if (g4_is_rule(node, G4_RK_CALL)) {
        drop_call(dropper, node);
    } else if (g4_is_rule(node, G4_RK_NAMED_CODE)) {
        drop(dropper, node->span, "this code cannot be run, and is left out",
             g4_is_rule(node->parent, G4_RK_FILE)
                 ? "it mostly serves predicates and actions, and each has its own warning; for a "
                   "package, use `generate --package` or `--namespace`"
                 : tree_help);
    } else if (g4_is_rule(node, G4_RK_HANDLER) || g4_is_rule(node, G4_RK_THROWS)) {
        drop(dropper, node->span, "this handling of exceptions is left out",
             "the parser recovers by itself, and gives each error as an event");
    } else if (g4_is_rule(node, G4_RK_OPTION) && span_equals(node->first->span, "superClass")) {
        drop_superclass(dropper, node);
    } else {
        G4_EACH(child, node) {
            drop_all(dropper, child);
        }
    }
}

void g4_drop_code(const Converter *converter, const G4Node *node, bool is_lexical, Asides *asides) {
    drop_all((Dropper){converter, is_lexical, asides}, node);
}
