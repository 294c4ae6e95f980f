// The layout of a file: statements and comments, in blocks that blank lines set apart.
#include "tools/fmt/fmt.h"

#include <string.h>

#include "read/import_path.h"
#include "read/model/builder.h"
#include "tools/fmt/statement.h"

// A longer head does not push the `=` of its neighbours to the right.
enum {
    MAX_ALIGNED_HEAD = 40
};

typedef struct Formatter {
    const Syntax *syntax;
    Boxer boxer;
    Page page;
    bool has_begun;
} Formatter;

static bool follows_blank_line(Span span) {
    return span_lines_before(span) > 1;
}

// Whether a blank line stands anywhere between the statement and the one before it.
static bool begins_block(const Syntax *syntax, size_t index) {
    Span span = syntax->statements.items[index].node->span;
    size_t gap_start = syntax->statements.items[index - 1].node->span.end;
    size_t end = lexemes_find(syntax->comments, span.start);
    for (size_t i = lexemes_find(syntax->comments, gap_start); i < end; i++) {
        if (follows_blank_line(syntax->comments.items[i].span)) {
            return true;
        }
    }
    return follows_blank_line(span);
}

static size_t find_block_end(const Syntax *syntax, size_t start) {
    size_t end = start + 1;
    while (end < syntax->statements.count && !begins_block(syntax, end)) {
        end++;
    }
    return end;
}

static size_t find_equals_column(const Formatter *formatter, size_t start, size_t end) {
    size_t widest = 0;
    for (size_t i = start; i < end; i++) {
        const SyntaxNode *node = formatter->syntax->statements.items[i].node;
        size_t width = strlen(statement_head(formatter->boxer.arena, node));
        if (syntax_is_rule(node, META_RK_DECLARATION) && width > widest &&
            width <= MAX_ALIGNED_HEAD) {
            widest = width;
        }
    }
    return widest + 1;
}

// Any run of blank lines becomes one, and none stays at the start of the file.
static void keep_blank_line(Formatter *formatter, Span next) {
    if (formatter->has_begun && follows_blank_line(next)) {
        page_break(&formatter->page, 0);
        page_end_line(&formatter->page);
    }
    formatter->has_begun = true;
}

static void put_comments_before(Formatter *formatter, size_t offset) {
    Lexemes comments = boxer_take_comments(&formatter->boxer, offset);
    for (size_t i = 0; i < comments.count; i++) {
        keep_blank_line(formatter, comments.items[i].span);
        page_add_comment(&formatter->page, comments.items[i].span, 0);
    }
    page_break(&formatter->page, 0);
}

static void put_block(Formatter *formatter, size_t start, size_t end) {
    size_t equals_column = find_equals_column(formatter, start, end);
    for (size_t i = start; i < end; i++) {
        const SyntaxNode *node = formatter->syntax->statements.items[i].node;
        put_comments_before(formatter, node->span.start);
        keep_blank_line(formatter, node->span);
        statement_put(&formatter->page, &formatter->boxer, node, equals_column);
    }
}

static void put_file(Formatter *formatter) {
    for (size_t start = 0; start < formatter->syntax->statements.count;) {
        size_t end = find_block_end(formatter->syntax, start);
        put_block(formatter, start, end);
        start = end;
    }
    put_comments_before(formatter, SIZE_MAX);
}

// Some syntax errors, such as a bad escape, show only when the model is built.
static void find_model_faults(const Builder *builder) {
    for (size_t i = 0; i < builder->syntax->statements.count; i++) {
        const SyntaxNode *node = builder->syntax->statements.items[i].node;
        if (node && syntax_is_rule(node, META_RK_DECLARATION)) {
            build_declaration(builder, node);
        } else if (node && syntax_is_rule(node, META_RK_LAYOUT)) {
            build_layout(builder, node, &(Grammar){0});
        } else if (node && syntax_is_rule(node, META_RK_IMPORT)) {
            import_path(builder, node);
        }
    }
}

// The only warning is of the old spelling, which is about to go.
static void keep_errors(Diagnostics *diagnostics, const Diagnostics *found) {
    for (size_t i = 0; i < found->list.count; i++) {
        if (found->list.items[i]->severity == SEVERITY_ERROR) {
            diagnostics_add(diagnostics, found->list.items[i]);
        }
    }
}

bool fmt_source(Text *out, const Source *source, Diagnostics *diagnostics) {
    Arena scratch = {0};
    Diagnostics found = {.arena = diagnostics->arena};
    Syntax syntax = syntax_read(&scratch, source, &found);
    find_model_faults(&(Builder){&scratch, &found, &syntax});
    keep_errors(diagnostics, &found);
    if (found.error_count == 0) {
        put_file(&(Formatter){&syntax, {&scratch, syntax.comments}, page_new(out, source), false});
    }
    arena_free(&scratch);
    return found.error_count == 0;
}
