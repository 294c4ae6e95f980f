#include <inttypes.h>
#include <string.h>

#include "lexer/unicode/unicode.h"
#include "tools/antlr/printer.h"

// How tightly an expression holds together.
typedef enum Level {
    LEVEL_CHOICE,
    LEVEL_SEQUENCE,
    LEVEL_REPEAT,
    LEVEL_ATOM,
} Level;

static void print_expr(Printer *printer, const Expr *expr, Level least);

// Only letters and signs that are easily told apart are written as themselves.
static bool is_legible(uint32_t codepoint) {
    static const CharRange ranges[] = {{' ', '~'},      {0xA1, 0xAC},   {0xAE, 0x17F},
                                       {0x391, 0x3A1},  {0x3A3, 0x3C9}, {0x401, 0x45F},
                                       {0x2190, 0x22FF}};
    return charset_has((Charset){(CharRange *)ranges, COUNT_OF(ranges), 0}, codepoint);
}

static void print_character(Text *text, uint32_t codepoint, char quote) {
    static const char controls[] = "\n\r\t";
    const char *control =
        codepoint > 0 && codepoint < ' ' ? strchr(controls, (int)codepoint) : NULL;
    if (control) {
        text_add_format(text, "\\%c", "nrt"[control - controls]);
    } else if (codepoint == '\\' || codepoint == (uint32_t)quote) {
        text_add_format(text, "\\%c", (char)codepoint);
    } else if (is_legible(codepoint)) {
        text_add_codepoint(text, codepoint);
    } else {
        text_add_format(text, "\\u{%" PRIX32 "}", codepoint);
    }
}

static void print_quoted(Text *text, const uint32_t *codepoints, size_t count, char quote) {
    text_add_char(text, quote);
    for (size_t i = 0; i < count; i++) {
        print_character(text, codepoints[i], quote);
    }
    text_add_char(text, quote);
}

// In `({ready()}? x)?` the parentheses stay, so that what replaces the code is optional too.
static void print_operand(Printer *printer, const Expr *repeat) {
    const Expr *operand = repeat->children.items[0];
    Asides asides = printer->asides;
    if (asides.count == 0 || !asides.items->is_code ||
        asides.items->span.start >= repeat->span.end) {
        print_expr(printer, operand, LEVEL_ATOM);
        return;
    }
    text_add(&printer->text, "(");
    print_expr(printer, operand, LEVEL_CHOICE);
    print_asides(printer, repeat->span.end);
    text_add(&printer->text, ")");
}

static void print_repeat(Printer *printer, const Expr *repeat) {
    print_operand(printer, repeat);
    if (repeat->max == REPEAT_UNBOUNDED) {
        text_add(&printer->text, repeat->min == 0 ? "*" : "+");
    } else {
        text_add(&printer->text, repeat->min == 0 ? "?" : "{1}");
    }
    text_add(&printer->text, repeat->is_lazy ? "?" : "");
}

static void print_alternative(Printer *printer, const Expr *alternative) {
    text_add(&printer->text, alternative->is_right_assoc ? "@right " : "");
    print_expr(printer, alternative, LEVEL_SEQUENCE);
    if (alternative->node_name) {
        text_add_format(&printer->text, " #%s", alternative->node_name);
    }
}

// A comment after a `|` is of the alternative that follows, so it gets a line above that.
static void print_choice(Printer *printer, const Expr *choice) {
    for (size_t i = 0; i < choice->children.count; i++) {
        const Expr *alternative = choice->children.items[i];
        if (i > 0) {
            bool is_empty = alternative->kind == EXPR_SEQUENCE && alternative->children.count == 0;
            print_asides(printer, is_empty ? alternative->span.end : alternative->span.start);
            text_add(&printer->text, " | ");
        }
        print_alternative(printer, alternative);
    }
}

static void print_sequence(Printer *printer, Exprs items) {
    for (size_t i = 0; i < items.count; i++) {
        text_add(&printer->text, i > 0 ? " " : "");
        print_expr(printer, items.items[i], LEVEL_REPEAT);
    }
}

static void print_bare(Printer *printer, const Expr *expr) {
    Text *text = &printer->text;
    switch (expr->kind) {
    case EXPR_CHOICE:
        print_choice(printer, expr);
        break;
    case EXPR_SEQUENCE:
        print_sequence(printer, expr->children);
        break;
    case EXPR_REPEAT:
        print_repeat(printer, expr);
        break;
    case EXPR_LITERAL:
        print_quoted(text, expr->codepoints.items, expr->codepoints.count,
                     printer->is_pattern && expr->codepoints.count == 1 ? '\'' : '"');
        break;
    case EXPR_RANGE:
        print_quoted(text, &expr->min, 1, '\'');
        text_add(text, "..");
        print_quoted(text, &expr->max, 1, '\'');
        break;
    case EXPR_PROPERTY:
        text_add_format(text, "\\p{%s}", expr->text);
        break;
    case EXPR_LABEL:
        print_expr(printer, expr->children.items[0], LEVEL_ATOM);
        break;
    case EXPR_NOT:
        text_add(text, "!");
        print_expr(printer, expr->children.items[0], LEVEL_ATOM);
        break;
    case EXPR_NOT_AHEAD:
        text_add(text, "(?!");
        print_expr(printer, expr->children.items[0], LEVEL_CHOICE);
        text_add(text, ")");
        break;
    default:
        text_add(text, expr->kind == EXPR_ANY ? "." : expr->text);
    }
    text_add(text, expr->ignores_case ? "i" : "");
}

static Level level_of(const Expr *expr) {
    if (expr->kind == EXPR_CHOICE || expr->kind == EXPR_SEQUENCE) {
        return expr->kind == EXPR_CHOICE ? LEVEL_CHOICE : LEVEL_SEQUENCE;
    }
    return expr->kind == EXPR_REPEAT ? LEVEL_REPEAT : LEVEL_ATOM;
}

static void print_expr(Printer *printer, const Expr *expr, Level least) {
    print_asides(printer, expr->span.start);
    if (expr->label) {
        text_add_format(&printer->text, "%s:", expr->label);
    }
    bool needs_group = level_of(expr) < least;
    text_add(&printer->text, needs_group ? "(" : "");
    print_bare(printer, expr);
    if (needs_group) {
        print_asides(printer, expr->span.end);
        text_add(&printer->text, ")");
    }
}

void print_body(Printer *printer, const Expr *body) {
    if (body->kind == EXPR_CHOICE) {
        print_choice(printer, body);
    } else {
        print_alternative(printer, body);
    }
}
