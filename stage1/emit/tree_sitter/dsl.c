#include "emit/tree_sitter/dsl.h"

#include <string.h>

#include "base/text.h"

enum {
    ROOM = 100 - 4 - 1, // A line, less the template's indentation and a comma.
    INDENT = 2,
};

// A call, a list, or with only an opener, just some text.
typedef struct Code Code;
struct Code {
    const char *opener, *closer;
    VEC(Code *) arguments;
    size_t width; // On one line.
};

static Code *code_new(Arena *arena, const char *opener, const char *closer) {
    Code *code = ARENA_NEW(arena, Code);
    *code = (Code){.opener = opener, .closer = closer, .width = strlen(opener) + strlen(closer)};
    return code;
}

static Code *add_argument(Arena *arena, Code *call, Code *argument) {
    call->width += argument->width + (call->arguments.count > 0 ? strlen(", ") : 0);
    VEC_PUSH(arena, &call->arguments, argument);
    return call;
}

static void add_code(Text *out, const Code *code, size_t indent, size_t column) {
    bool is_broken = column + code->width > ROOM && code->arguments.count > 0;
    bool hugs = code->arguments.count == 1; // `optional(seq(` stays on one line.
    text_add(out, code->opener);
    for (size_t i = 0; i < code->arguments.count; i++) {
        if (is_broken && !hugs) {
            text_add_format(out, "\n%*s", (int)(indent + INDENT), "");
            add_code(out, code->arguments.items[i], indent + INDENT, indent + INDENT);
            text_add(out, ",");
        } else {
            text_add(out, i > 0 ? ", " : "");
            size_t taken = column + strlen(code->opener) + strlen(code->closer);
            add_code(out, code->arguments.items[i], indent, taken);
        }
    }
    if (is_broken && !hugs) {
        text_add_format(out, "\n%*s", (int)indent, "");
    }
    text_add(out, code->closer);
}

static const char *print(Arena *arena, const Code *code) {
    Text text = {.arena = arena};
    add_code(&text, code, 0, 0);
    return text_string(&text);
}

static Code *code_of_symbol(const Syntax *syntax, uint32_t number) {
    Symbol symbol = syntax->symbols.items[number];
    if (symbol.alias) {
        return code_new(
            syntax->arena,
            string_format(syntax->arena, "alias($.%s, $.%s)", symbol.name, symbol.alias), "");
    }
    const char *original = syntax->symbols.items[symbol.original].name;
    const char *text = symbol.original == number ? string_format(syntax->arena, "$.%s", symbol.name)
                                                 : string_format(syntax->arena, "alias($.%s, $.%s)",
                                                                 original, symbol.name);
    return code_new(syntax->arena, text, "");
}

static const char *level_name(const Syntax *syntax, Mark mark) {
    uint32_t index = (mark.value - 1) / 2;
    const char *suffix = mark.value == level_of_alternative(index, true) ? "_tail" : "";
    return string_format(syntax->arena, "\"%s_%u%s\"", syntax->symbols.items[mark.rule].name,
                         (unsigned)index + 1, suffix);
}

static const char *opener_of_mark(const Syntax *syntax, Mark mark) {
    Arena *arena = syntax->arena;
    if (mark.kind == MARK_FIELD) {
        return string_format(arena, "field(\"%s\", ", syntax->grammar->labels.items[mark.value]);
    }
    if (!mark_is_precedence(mark)) {
        const char *sign = mark.kind == MARK_PENALTY ? "-" : "";
        return string_format(arena, "prec.dynamic(%s%u, ", sign, (unsigned)mark.value);
    }
    const char *call = mark.kind == MARK_LEFT ? "prec.left(" : "prec.right(";
    return mark.value == 0 ? call : string_format(arena, "%s%s, ", call, level_name(syntax, mark));
}

static Code *code_of(Syntax *syntax, TermId term);

static Code *code_of_call(Syntax *syntax, const char *opener, Numbers parts) {
    Code *call = code_new(syntax->arena, opener, ")");
    for (size_t i = 0; i < parts.count; i++) {
        add_argument(syntax->arena, call, code_of(syntax, parts.items[i]));
    }
    return call;
}

static Code *code_of_choice(Syntax *syntax, TermId choice) {
    TermId optional = syntax_resolve(syntax, term_inside_optional(&syntax->terms, choice));
    if (optional == TERM_NOTHING) {
        return code_of_call(syntax, "choice(", term_get(&syntax->terms, choice).parts);
    }
    Term inside = term_get(&syntax->terms, optional);
    return inside.kind == TERM_LOOP ? code_of_call(syntax, "repeat(", inside.parts)
                                    : code_of_call(syntax, "optional(", (Numbers){&optional, 1, 1});
}

static Code *code_of(Syntax *syntax, TermId term) {
    Term whole = term_get(&syntax->terms, syntax_resolve(syntax, term));
    switch (whole.kind) {
    case TERM_ATOM:
        return code_of_symbol(syntax, whole.value);
    case TERM_CHOICE:
        return code_of_choice(syntax, term);
    case TERM_LOOP:
        return code_of_call(syntax, "repeat1(", whole.parts);
    case TERM_MARK:
        return code_of_call(syntax, opener_of_mark(syntax, syntax_mark(syntax, whole.value)),
                            whole.parts);
    default:
        return code_of_call(syntax, term == TERM_EMPTY ? "blank(" : "seq(", whole.parts);
    }
}

const char *dsl_definition(Syntax *syntax, Symbol symbol) {
    Arena *arena = syntax->arena;
    if (symbol.pattern) {
        return symbol.is_immediate
                   ? string_format(arena, "%s: _ => token.immediate(%s)", symbol.name,
                                   symbol.pattern)
                   : string_format(arena, "%s: _ => %s", symbol.name, symbol.pattern);
    }
    Code *definition = code_new(arena, string_format(arena, "%s: $ => ", symbol.name), "");
    return print(arena, add_argument(arena, definition, code_of(syntax, symbol.body)));
}

const char *dsl_symbols(const Syntax *syntax, Numbers symbols) {
    Code *list = code_new(syntax->arena, "[", "]");
    for (size_t i = 0; i < symbols.count; i++) {
        const char *name = syntax->symbols.items[symbols.items[i]].name;
        add_argument(syntax->arena, list,
                     code_new(syntax->arena, string_format(syntax->arena, "$.%s", name), ""));
    }
    return print(syntax->arena, list);
}

const char *dsl_ladder(const Syntax *syntax, Numbers marks) {
    Code *list = code_new(syntax->arena, "[", "]");
    for (size_t i = 0; i < marks.count; i++) {
        const char *name = level_name(syntax, syntax_mark(syntax, marks.items[i]));
        add_argument(syntax->arena, list, code_new(syntax->arena, name, ""));
    }
    return print(syntax->arena, list);
}
