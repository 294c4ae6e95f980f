// Reads the core of the grammar language, which is all that the meta-grammar uses. It reports the
// first fault and stops there: good messages are the job of the reader that it helps to generate.
#include <stdlib.h>
#include <string.h>

#include "base/span.h"
#include "base/utf8.h"
#include "read/read.h"
#include "scanner.h"

typedef struct Reader {
    Arena *arena;
    Diagnostics *diagnostics;
    Lexeme taken, next;
    bool has_failed;
} Reader;

// After a fault the reader sees only the end, so every loop stops.
static void fail(Reader *reader, const char *wanted) {
    if (!reader->has_failed) {
        diagnostics_error(reader->diagnostics, reader->next.span, "stage 0 expected %s", wanted);
    }
    reader->has_failed = true;
    reader->next.kind = LEXEME_END;
}

static bool accept(Reader *reader, int kind) {
    if (reader->next.kind != kind) {
        return false;
    }
    reader->taken = reader->next;
    reader->next = scanner_next(reader->taken.span.source, reader->taken.span.end);
    return true;
}

static void expect(Reader *reader, int kind, const char *wanted) {
    if (!accept(reader, kind)) {
        fail(reader, wanted);
    }
}

static const char *expect_name(Reader *reader) {
    expect(reader, LEXEME_NAME, "a name");
    return span_string(reader->arena, reader->taken.span);
}

// From the start of `first` to the end of the latest lexeme.
static Span span_since(const Reader *reader, Span first) {
    size_t end = reader->taken.span.end;
    return (Span){first.source, first.start, end > first.start ? end : first.start};
}

// Reads one character of a literal that the scanner has found sound, and returns what follows it.
static const char *decode_character(const char *text, const char *end, uint32_t *codepoint) {
    if (text[0] != '\\') {
        return text + utf8_decode(text, (size_t)(end - text), codepoint);
    }
    if (text[1] == 'u') {
        *codepoint = (uint32_t)strtoul(text + strlen("\\u{"), NULL, 16);
        return strchr(text, '}') + 1;
    }
    static const char letters[] = "nrt0\\'\"";
    static const char meanings[] = "\n\r\t\0\\'\"";
    *codepoint = (uint32_t)meanings[strchr(letters, text[1]) - letters];
    return text + 2;
}

static Expr *taken_literal(const Reader *reader) {
    Span span = reader->taken.span;
    Expr *literal = expr_new(reader->arena, EXPR_LITERAL, span);
    const char *end = span.source->text + span.end - 1;
    for (const char *text = span.source->text + span.start + 1; text < end;) {
        uint32_t codepoint = 0;
        text = decode_character(text, end, &codepoint);
        numbers_push(reader->arena, &literal->codepoints, codepoint);
    }
    return literal;
}

static uint32_t range_end(Reader *reader, const Expr *literal) {
    if (literal->codepoints.count != 1) {
        fail(reader, "one character at each end of a range");
        return 0;
    }
    return literal->codepoints.items[0];
}

// LITERAL (".." LITERAL)?
static Expr *finish_literal(Reader *reader) {
    Expr *low = taken_literal(reader);
    if (!accept(reader, LEXEME_DOTS)) {
        return low;
    }
    if (!accept(reader, LEXEME_LITERAL)) {
        fail(reader, "a character");
        return low;
    }
    Expr *range = expr_new(reader->arena, EXPR_RANGE, span_since(reader, low->span));
    range->min = range_end(reader, low);
    range->max = range_end(reader, taken_literal(reader));
    return range;
}

// LABEL? NAME
static Expr *read_reference(Reader *reader) {
    Span first = reader->next.span;
    Expr *reference = expr_new(reader->arena, EXPR_NAME, first);
    if (accept(reader, LEXEME_LABEL)) {
        reference->label = span_string(reader->arena, span_trim(first, 0, strlen(":")));
    }
    reference->text = expect_name(reader);
    reference->name_span = reader->taken.span;
    reference->span = span_since(reader, first);
    return reference;
}

static Expr *read_choice(Reader *reader);

// "!" atom | "(" choice ")" | literal | reference
static Expr *read_atom(Reader *reader) {
    Span first = reader->next.span;
    if (accept(reader, '!')) {
        Expr *operand = read_atom(reader);
        return expr_wrap(reader->arena, EXPR_NOT, span_since(reader, first), operand);
    }
    if (accept(reader, '(')) {
        Expr *inner = read_choice(reader);
        expect(reader, ')', "`)`");
        return inner;
    }
    return accept(reader, LEXEME_LITERAL) ? finish_literal(reader) : read_reference(reader);
}

// atom ("?" | "*" | "+")?
static Expr *read_item(Reader *reader) {
    Span first = reader->next.span;
    Expr *atom = read_atom(reader);
    if (!accept(reader, '?') && !accept(reader, '*') && !accept(reader, '+')) {
        return atom;
    }
    Expr *repeat = expr_wrap(reader->arena, EXPR_REPEAT, span_since(reader, first), atom);
    repeat->min = reader->taken.kind == '+' ? 1 : 0;
    repeat->max = reader->taken.kind == '?' ? 1 : REPEAT_UNBOUNDED;
    return repeat;
}

static Expr *finish_list(const Reader *reader, Expr *list) {
    list->span = span_since(reader, list->span);
    return expr_simplify(list);
}

static bool ends_sequence(int kind) {
    return kind == '|' || kind == ')' || kind == ';' || kind == LEXEME_ARROW || kind == LEXEME_END;
}

// item*
static Expr *read_sequence(Reader *reader) {
    Expr *sequence = expr_new(reader->arena, EXPR_SEQUENCE, reader->next.span);
    while (!ends_sequence(reader->next.kind)) {
        Expr *item = read_item(reader);
        VEC_PUSH(reader->arena, &sequence->children, item);
    }
    return finish_list(reader, sequence);
}

// sequence ("|" sequence)*
static Expr *read_choice(Reader *reader) {
    Expr *choice = expr_new(reader->arena, EXPR_CHOICE, reader->next.span);
    do {
        Expr *alternative = read_sequence(reader);
        VEC_PUSH(reader->arena, &choice->children, alternative);
    } while (accept(reader, '|'));
    return finish_list(reader, choice);
}

// ("->" "skip")?
static void read_action(Reader *reader, Declaration *declaration) {
    if (!accept(reader, LEXEME_ARROW)) {
        return;
    }
    Action skip = {.kind = ACTION_SKIP, .span = reader->next.span};
    if (!span_equals(skip.span, "skip") || !accept(reader, LEXEME_NAME)) {
        fail(reader, "`skip`");
    }
    VEC_PUSH(reader->arena, &declaration->actions, skip);
    declaration->is_skip = true;
}

// NAME "=" choice action ";"
static Declaration *read_declaration(Reader *reader) {
    Declaration *declaration = ARENA_NEW(reader->arena, Declaration);
    Span first = reader->next.span;
    const char *name = expect_name(reader);
    declaration_set_name(declaration, name, reader->taken.span);
    expect(reader, '=', "`=`");
    declaration->body = read_choice(reader);
    read_action(reader, declaration);
    expect(reader, ';', "`;`");
    declaration->span = span_since(reader, first);
    return declaration;
}

Grammar *read_grammar(Arena *arena, const Source *source, Diagnostics *diagnostics) {
    Lexeme first = scanner_next(source, 0);
    Reader reader = {.arena = arena, .diagnostics = diagnostics, .taken = first, .next = first};
    Grammar *grammar = ARENA_NEW(arena, Grammar);
    VEC_PUSH(arena, &grammar->sources, source);
    while (reader.next.kind != LEXEME_END) {
        Declaration *declaration = read_declaration(&reader);
        declaration->is_broken = reader.has_failed;
        VEC_PUSH(arena, &grammar->declarations, declaration);
    }
    grammar->is_incomplete = reader.has_failed;
    return grammar;
}
