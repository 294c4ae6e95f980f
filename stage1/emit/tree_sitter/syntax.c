#include "emit/tree_sitter/syntax.h"

#include <string.h>

#include "base/text.h"
#include "emit/tree_sitter/regex_class.h"

// The names of its error nodes, and one that its JavaScript calls on the object of rules.
static const char *const reserved_names[] = {"ERROR", "_ERROR", "MISSING", "UNEXPECTED",
                                             "hasOwnProperty"};

Syntax syntax_new(Arena *arena, const Grammar *grammar) {
    Syntax syntax = {.arena = arena,
                     .grammar = grammar,
                     .terms = terms_new(arena),
                     .marks = {.arena = arena},
                     .names = {.arena = arena},
                     .named_loops = {.arena = arena}};
    for (uint32_t i = 0; i < grammar->declarations.count; i++) {
        const Declaration *declaration = grammar->declarations.items[i];
        VEC_PUSH(arena, &syntax.symbols, (Symbol){.owner = declaration, .original = i});
        interner_add_string(&syntax.names, declaration->name, NULL);
    }
    for (size_t i = 0; i < COUNT_OF(reserved_names); i++) {
        interner_add_string(&syntax.names, reserved_names[i], NULL);
    }
    return syntax;
}

const char *syntax_claim_name(Syntax *syntax, const char *wanted) {
    const char *name = wanted;
    for (unsigned number = 2; !interner_insert_string(&syntax->names, name); number++) {
        name = string_format(syntax->arena, "%s_%u", wanted, number);
    }
    return name;
}

const char *syntax_own_name(Syntax *syntax, const Declaration *declaration) {
    const char *name = declaration->name;
    if (string_index(name, reserved_names, COUNT_OF(reserved_names)) == COUNT_OF(reserved_names)) {
        return name;
    }
    return syntax_claim_name(syntax, string_format(syntax->arena, "%s_", name));
}

uint32_t syntax_add_rule(Syntax *syntax, const Declaration *owner, const char *name, TermId body) {
    uint32_t number = (uint32_t)syntax->symbols.count;
    Symbol rule = {
        .name = syntax_claim_name(syntax, name), .owner = owner, .body = body, .original = number};
    VEC_PUSH(syntax->arena, &syntax->symbols, rule);
    return number;
}

// The first rule for a named alternative has that very name, unless a token may have it too.
uint32_t syntax_add_node(Syntax *syntax, const Declaration *owner, const Declaration *kind,
                         TermId body) {
    Symbol *own = &syntax->symbols.items[kind->index];
    if (kind->is_implied && !own->name && !grammar_names_token(kind->name)) {
        *own = (Symbol){.name = syntax_own_name(syntax, kind),
                        .owner = owner,
                        .body = body,
                        .original = kind->index};
        return kind->index;
    }
    uint32_t number = syntax_add_rule(syntax, owner, kind->name, body);
    syntax->symbols.items[number].alias = kind->name;
    return number;
}

uint32_t syntax_add_helper(Syntax *syntax, const Declaration *owner, const char *role,
                           TermId body) {
    const char *name =
        string_format(syntax->arena, "%s%s_%s", owner->is_fragment ? "" : "_", owner->name, role);
    return syntax_add_rule(syntax, owner, name, body);
}

TermId syntax_never(Syntax *syntax) {
    if (syntax->never == TERM_NOTHING) {
        Declaration *token = ARENA_NEW(syntax->arena, Declaration);
        *token = (Declaration){.is_token = true, .kind = (uint32_t)syntax_kind_count(syntax) - 1};
        uint32_t number = syntax_add_rule(syntax, token, "_never", TERM_NOTHING);
        // The count sets it apart from any token of the grammar that matches nothing.
        syntax->symbols.items[number].pattern = "/" REGEX_CLASS_EMPTY "{1}/u";
        syntax->symbols.items[number].twin = number;
        syntax->never = term_atom(&syntax->terms, number);
    }
    return syntax->never;
}

uint32_t syntax_mark_number(Syntax *syntax, Mark mark) {
    return interner_add(&syntax->marks, &mark, sizeof mark, NULL);
}

Mark syntax_mark(const Syntax *syntax, uint32_t number) {
    return *(const Mark *)syntax->marks.keys.items[number].bytes;
}

TermId syntax_marked(Syntax *syntax, Mark mark, TermId term) {
    return term_mark(&syntax->terms, syntax_mark_number(syntax, mark), term);
}

void syntax_name_loop(Syntax *syntax, const Declaration *owner, TermId loop) {
    if (interner_insert(&syntax->named_loops, &loop, sizeof loop)) {
        Terms *terms = &syntax->terms;
        TermId self = term_atom(terms, (uint32_t)syntax->symbols.count);
        TermId earlier = term_or(terms, self, TERM_EMPTY);
        TermId body = term_then(terms, earlier, term_get(terms, loop).parts.items[0]);
        syntax_add_helper(syntax, owner, "loop", body);
        numbers_push(syntax->arena, &syntax->loop_rules, self);
    }
}

TermId syntax_resolve(const Syntax *syntax, TermId term) {
    uint32_t number = interner_find(&syntax->named_loops, &term, sizeof term);
    return number == INTERNER_ABSENT ? term : syntax->loop_rules.items[number];
}
