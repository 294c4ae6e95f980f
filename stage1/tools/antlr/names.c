#include "base/utf8.h"
#include "lexer/unicode/unicode.h"
#include "tools/antlr/converter.h"

enum {
    LAST_ASCII = 0x7F
};

const char *g4_spell_name(const Converter *converter, Span name) {
    Text text = {.arena = converter->arena};
    while (name.start < name.end) {
        uint32_t codepoint = 0;
        name.start += utf8_decode(span_bytes(name), span_length(name), &codepoint);
        if (codepoint <= LAST_ASCII) {
            text_add_codepoint(&text, codepoint);
        } else {
            text_add_format(&text, unicode_is_capital(codepoint) ? "U%04X" : "u%04x",
                            (unsigned)codepoint);
        }
    }
    return text_string(&text);
}

G4Rule *g4_find(const Converter *converter, const char *name) {
    uint32_t number = interner_find_string(&converter->names, name);
    return number == INTERNER_ABSENT ? NULL : converter->named.items[number];
}

const char *g4_fresh_name(const Converter *converter, const char *wish) {
    const char *name = wish;
    for (unsigned number = 2; g4_find(converter, name); number++) {
        name = string_format(converter->arena, "%s_%u", wish, number);
    }
    return name;
}

G4Rule *g4_declare(Converter *converter, const char *name, Span span) {
    G4Rule *rule = ARENA_NEW(converter->arena, G4Rule);
    Declaration *declaration = rule->declaration = ARENA_NEW(converter->arena, Declaration);
    declaration_set_name(declaration, name, span);
    declaration->span = span;
    declaration->is_extended = true;
    declaration->is_ordered = !declaration->is_token;
    bool is_new = false;
    interner_add_string(&converter->names, name, &is_new);
    if (is_new) {
        VEC_PUSH(converter->arena, &converter->named, rule);
    }
    return rule;
}

Expr *g4_reference(const Converter *converter, const char *name, Span span) {
    Expr *reference = expr_new(converter->arena, EXPR_NAME, span);
    reference->text = name;
    reference->name_span = span;
    return reference;
}

void g4_insert_rule(Converter *converter, size_t index, G4Rule *rule) {
    G4Rules *rules = &converter->rules;
    VEC_PUSH(converter->arena, rules, rule);
    for (size_t i = rules->count - 1; i > index; i--) {
        rules->items[i] = rules->items[i - 1];
    }
    rules->items[index] = rule;
}
