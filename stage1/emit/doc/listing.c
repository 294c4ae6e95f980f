// Walks the model in the order of the text. What lies between the nodes that have a style, which
// is punctuation and layout, is copied from the source.
#include "emit/doc/listing.h"

#include <string.h>

#include "base/span.h"
#include "base/text.h"
#include "emit/doc/footnotes.h"
#include "emit/doc/markup.h"

enum {
    CONTINUATION_INDENT = 4
};

typedef struct Lister {
    const Page *page;
    Footnotes footnotes;
    Phrase phrase;
    Span rest;      // The text that is not yet listed.
    size_t outdent; // The least indentation of a line after the first.
} Lister;

static void take(Lister *lister, RunStyle style, size_t length) {
    phrase_add_bytes(&lister->phrase, style, span_bytes(lister->rest), length);
    lister->rest.start += length;
}

// Blanks that aligned one declaration with its neighbours align nothing here.
static void take_blanks(Lister *lister, size_t room) {
    const char *blanks = span_bytes(lister->rest);
    size_t length = MIN_OF(strspn(blanks, " \t\r\n"), room);
    size_t indent = 0;
    while (indent < length && blanks[length - indent - 1] != '\n') {
        indent++;
    }
    int width = (int)(CONTINUATION_INDENT + indent - MIN_OF(lister->outdent, indent));
    const char *line_start = string_format(lister->page->arena, "\n%*s", width, "");
    phrase_add(&lister->phrase, RUN_PLAIN, indent < length ? line_start : " ");
    lister->rest.start += length;
}

// Between styled nodes there is no literal, so `//` begins a comment and `@` an annotation.
static void take_piece(Lister *lister, size_t room) {
    const char *text = span_bytes(lister->rest);
    if (strspn(text, " \t\r\n") > 0) {
        take_blanks(lister, room);
    } else if (*text == '/') {
        take(lister, RUN_COMMENT, MIN_OF(strcspn(text, "\r\n"), room));
    } else if (*text == '@') {
        take(lister, RUN_KEYWORD, MIN_OF(1 + strspn(text + 1, "abcdefghijklmnopqrstuvwxyz"), room));
    } else {
        take(lister, RUN_PLAIN, MIN_OF(1 + strcspn(text + 1, " \t\r\n/@"), room));
    }
}

static void copy_up_to(Lister *lister, size_t offset) {
    while (lister->rest.start < offset) {
        take_piece(lister, offset - lister->rest.start);
    }
}

static void pass_over(Lister *lister, Span span) {
    copy_up_to(lister, span.start);
    lister->rest.start = span.end;
}

static Run *list_span(Lister *lister, RunStyle style, Span span) {
    pass_over(lister, span);
    return phrase_add_span(&lister->phrase, style, span);
}

// What comes before the node's children.
static void list_opening(Lister *lister, const Expr *expr) {
    if (expr->label) {
        Span label = {expr->span.source, expr->span.start, expr->span.start + strlen(expr->label)};
        list_span(lister, RUN_LABEL, label);
    }
    if (expr->kind == EXPR_NAME) {
        list_span(lister, RUN_NAME, expr->name_span)->link.target = expr->target;
    }
}

// The Markdown notation's terminals lose their backticks, as they do in Markdown.
static void list_characters(Lister *lister, Span span) {
    char first = *span_bytes(span);
    if (first == '`') {
        pass_over(lister, span);
        phrase_add_span(&lister->phrase, RUN_CODE, span_trim(span, 1, 1));
    } else {
        list_span(lister, first == '"' || first == '\'' ? RUN_LITERAL : RUN_ESCAPE, span);
    }
}

static void list_prose(Lister *lister, const Expr *prose) {
    pass_over(lister, prose->span);
    phrase_add(&lister->phrase, RUN_PLAIN, "<");
    markup_add(&lister->phrase, lister->page->catalog, RUN_EMPHASIS, prose->text);
    phrase_add(&lister->phrase, RUN_PLAIN, ">");
}

static void list_suffix(Lister *lister, const Expr *suffix) {
    pass_over(lister, suffix->name_span);
    size_t first = lister->phrase.runs.count;
    markup_add(&lister->phrase, lister->page->catalog, RUN_PLAIN, suffix->text);
    for (size_t i = first; i < lister->phrase.runs.count; i++) {
        lister->phrase.runs.items[i].is_suffix = true;
    }
}

static void list_footnote(Lister *lister, const Expr *footnote) {
    pass_over(lister, footnote->name_span);
    const char *mark = footnotes_mark(&lister->footnotes, footnote);
    Run *run = phrase_add(&lister->phrase, RUN_FOOTNOTE, mark);
    run->link.reference = footnote->note ? footnote->text : NULL;
}

// Its span also covers the `>` of a quote, which is no part of the production.
static void list_break(Lister *lister, const Expr *line_break) {
    pass_over(lister, line_break->span);
    int width = (int)strlen(line_break->text);
    phrase_add(&lister->phrase, RUN_PLAIN, string_format(lister->page->arena, "\n%*s", width, ""));
}

static void list_node(Lister *lister, const Expr *expr) {
    switch (expr->kind) {
    case EXPR_INNER_USE:
        list_span(lister, RUN_NAME, expr->name_span)->link.target = expr->inner;
        break;
    case EXPR_BACKREFERENCE:
        list_span(lister, RUN_LABEL, expr->span);
        break;
    case EXPR_LITERAL:
    case EXPR_PROPERTY:
        list_characters(lister, expr->span);
        break;
    case EXPR_RANGE:
        if (expr->children.count == 0) {
            list_characters(lister, expr->span);
        }
        break;
    case EXPR_PROSE:
        list_prose(lister, expr);
        break;
    case EXPR_SUFFIX:
        list_suffix(lister, expr);
        break;
    case EXPR_FOOTNOTE:
        list_footnote(lister, expr);
        break;
    case EXPR_BREAK:
        list_break(lister, expr);
        break;
    default:
        break;
    }
}

static void list_expr(Lister *lister, const Expr *expr) {
    list_opening(lister, expr);
    for (size_t i = 0; i < expr->children.count; i++) {
        list_expr(lister, expr->children.items[i]);
    }
    list_node(lister, expr);
    if (expr->node_name) {
        list_span(lister, RUN_LABEL, expr->node_span);
    }
}

static size_t least_indentation(Span span) {
    const char *text = span.source->text;
    size_t least = SIZE_MAX;
    for (size_t i = span.start; i < span.end; i++) {
        size_t indent = text[i] == '\n' ? strspn(text + i + 1, " \t") : 0;
        if (text[i] == '\n' && !strchr("\r\n", text[i + 1 + indent])) {
            least = MIN_OF(indent, least);
        }
    }
    return least;
}

Phrase listing_of(const Page *page, const Declaration *declaration) {
    Lister lister = {.page = page,
                     .footnotes = footnotes_of(page->arena, declaration),
                     .phrase.arena = page->arena,
                     .rest = declaration->span,
                     .outdent = least_indentation(declaration->span)};
    list_span(&lister, RUN_DEFINED, declaration->name_span);
    list_expr(&lister, declaration->body);
    copy_up_to(&lister, declaration->span.end);
    return lister.phrase;
}
