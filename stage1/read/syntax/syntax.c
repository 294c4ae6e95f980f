// A sound file is parsed once. One with a fault is parsed again, declaration by declaration.
#include "read/syntax/syntax.h"

#include "read/bounds.h"
#include "read/syntax/explain.h"
#include "read/syntax/habit.h"
#include "read/syntax/mend.h"

static void add_statements(Arena *arena, Syntax *syntax, const SyntaxNode *root) {
    SYNTAX_EACH(node, root) {
        VEC_PUSH(arena, &syntax->statements, (Statement){.node = node});
        if (syntax_is_rule(node, META_RK_SETTING)) {
            syntax->is_ordered |= node->first->kind == META_TK_AT_ORDERED;
            syntax->follows_antlr |= node->first->kind == META_TK_AT_ANTLR;
            syntax->is_extended |= node->first->kind == META_TK_AT_EXTENDED;
        }
    }
}

static void add_mended_statements(Mender *mender, Syntax *syntax) {
    size_t done = 0;
    while (done < syntax->lexemes.count && !mender_has_given_up(mender)) {
        Piece piece = piece_take(lexemes_slice(syntax->lexemes, done, syntax->lexemes.count));
        done += piece.lexemes.count;
        const SyntaxNode *root = mend_piece(mender, &piece, lexeme_at(syntax->lexemes, done));
        if (root) {
            add_statements(mender->arena, syntax, root);
        } else {
            VEC_PUSH(mender->arena, &syntax->statements, (Statement){.piece = piece});
        }
    }
    if (done < syntax->lexemes.count) {
        diagnostics_error(mender->diagnostics, syntax->lexemes.items[done].span,
                          "too many syntax errors: the rest of the file is not read");
        syntax->is_incomplete = true;
    }
}

static bool is_unclosed(Span comment) {
    size_t length = span_length(comment);
    return length < sizeof "/**/" - 1 || !span_equals(span_trim(comment, length - 2, 0), "*/");
}

// One message covers a run of such comments.
static void report_foreign_comments(Syntax *syntax, Diagnostics *diagnostics) {
    size_t reported = 0;
    for (size_t i = 0; i < syntax->comments.count; i++) {
        Lexeme comment = syntax->comments.items[i];
        Lexeme previous = lexeme_at(syntax->comments, i - 1);
        Habit habit = habit_of_comment(comment);
        bool continues_run =
            previous.kind == comment.kind && span_follows(previous.span, comment.span);
        if (habit.message && !continues_run && reported++ < READ_MAX_SYNTAX_ERRORS) {
            size_t opener = comment.kind == META_TK_BLOCK_COMMENT ? 2 : 1;
            Span span = span_trim(comment.span, 0, span_length(comment.span) - opener);
            habit_report(diagnostics, span, habit);
        }
        syntax->is_incomplete |= comment.kind == META_TK_BLOCK_COMMENT && is_unclosed(comment.span);
    }
}

Syntax syntax_read(Arena *arena, const Source *source, Diagnostics *diagnostics) {
    if (source->length > READ_MAX_FILE_BYTES) {
        diagnostics_error(diagnostics, (Span){.source = source},
                          "the file is larger than the limit of %d MiB", READ_MAX_FILE_MIB);
        return (Syntax){.is_incomplete = true};
    }
    SyntaxTree tree =
        syntax_parse(arena, (Span){source, 0, source->length}, source->text, source->length);
    if (tree.is_cut_short) {
        explain_fault(diagnostics, &tree);
        return (Syntax){.is_incomplete = true};
    }
    Syntax syntax = {.lexemes = tree.lexemes, .comments = tree.comments};
    if (tree.root) {
        add_statements(arena, &syntax, tree.root);
    } else {
        Mender mender = mender_new(arena, diagnostics);
        add_mended_statements(&mender, &syntax);
    }
    report_foreign_comments(&syntax, diagnostics);
    return syntax;
}
