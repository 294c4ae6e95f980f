#include "read/syntax/mend.h"

#include <string.h>

#include "grammar/grammar.h"
#include "read/bounds.h"
#include "read/syntax/explain.h"
#include "read/syntax/habit.h"
#include "read/syntax/idiom.h"

Mender mender_new(Arena *arena, Diagnostics *diagnostics) {
    return (Mender){arena, diagnostics, diagnostics->error_count, {.arena = arena}};
}

bool mender_has_given_up(const Mender *mender) {
    return mender->diagnostics->error_count - mender->earlier_errors >= READ_MAX_SYNTAX_ERRORS;
}

// A bad name is reported once in a file, and any other habit once in a declaration.
static void report_once(Mender *mender, const Piece *piece, Lexeme lexeme, Habit habit) {
    size_t scope = lexeme.kind == META_TK_BAD_NAME ? SIZE_MAX : piece_span(piece).start;
    const char *key = string_format(mender->arena, "%zu %s", scope, habit.message);
    if (interner_insert_string(&mender->said, key)) {
        habit_report(mender->diagnostics, lexeme.span, habit);
    }
}

// The stand-in is padded with spaces, so that offsets in the copy are those of the source.
static void put_stand_in(char *bytes, size_t length, const char *stand_in) {
    memset(bytes, ' ', length);
    for (size_t i = 0; stand_in[i]; i++) {
        bytes[i] = stand_in[i];
    }
}

// What is wrong at that lexeme, if anything. Braces may hold code, which has idioms of its own.
static Idiom find_idiom(Arena *arena, const Piece *piece, size_t index, bool is_in_braces) {
    static IdiomFinder *const finders[] = {idiom_of_attribute, idiom_of_label, idiom_of_list};
    for (size_t i = 0; i < COUNT_OF(finders) && !is_in_braces; i++) {
        Idiom idiom = finders[i](arena, piece, index);
        if (idiom.habit.message) {
            return idiom;
        }
    }
    return (Idiom){1, habit_of_lexeme(arena, piece, index)};
}

// Returns whether what was meant is known.
static bool replace_habit(Mender *mender, const Piece *piece, Lexeme lexeme, Habit habit,
                          Text *copy) {
    if (!mender_has_given_up(mender)) {
        report_once(mender, piece, lexeme, habit);
    }
    if (habit.stand_in) {
        char *bytes = copy->bytes + (lexeme.span.start - piece_span(piece).start);
        put_stand_in(bytes, span_length(lexeme.span), habit.stand_in);
    }
    return habit.stand_in != NULL;
}

// Reports each habit, and puts what was meant in the copy. Returns whether that was always known.
static bool replace_habits(Mender *mender, const Piece *piece, Text *copy) {
    bool is_mended = true;
    int braces = 0;
    for (size_t i = 0; i < piece->lexemes.count;) {
        Lexeme lexeme = piece->lexemes.items[i];
        Idiom idiom = find_idiom(mender->arena, piece, i, braces > 0);
        i += idiom.length;
        if (idiom.habit.message) {
            lexeme.span = span_through(lexeme.span, piece->lexemes.items[i - 1].span);
            is_mended &= replace_habit(mender, piece, lexeme, idiom.habit, copy);
        } else {
            braces += (lexeme.kind == META_TK_LBRACE) - (lexeme.kind == META_TK_RBRACE);
        }
    }
    return is_mended;
}

// `pair = LPAREN key = NAME RPAREN;` reads as two declarations on one line.
static bool may_be_label(const Piece *piece, Lexeme next) {
    return next.kind == META_TK_NAME && !span_starts_line(next.span) && !piece_is_token(piece) &&
           !grammar_names_token(span_bytes(next.span));
}

static void report_missing_semicolon(Mender *mender, const Piece *piece, Lexeme next) {
    Span span = piece_span(piece);
    span.start = span.end;
    Lexeme name = lexeme_at(piece->lexemes, piece->name);
    Diagnostic *error = name.kind == LEXEME_NONE
                            ? diagnostics_error(mender->diagnostics, span, "expected `;`")
                            : diagnostics_error(mender->diagnostics, span,
                                                "expected `;` after the declaration of `%s`",
                                                span_brief(mender->arena, name.span));
    if (next.kind != LEXEME_NONE) {
        diagnostic_note_at(error, next.span, "the next declaration starts here");
    }
    diagnostic_help(error, "end every declaration with `;`");
    if (may_be_label(piece, next)) {
        diagnostic_help(error, "if `%s` is meant as a label, write `:` for its `=`",
                        span_brief(mender->arena, next.span));
    }
}

static bool is_blank(Text *copy) {
    return strspn(text_string(copy), " \t\r\n") == copy->length;
}

const SyntaxNode *mend_piece(Mender *mender, const Piece *piece, Lexeme next) {
    Span span = piece_span(piece);
    Text copy = {.arena = mender->arena};
    text_add_bytes(&copy, span_bytes(span), span_length(span));
    if (!replace_habits(mender, piece, &copy) || is_blank(&copy)) {
        return NULL;
    }
    bool lacks_semicolon = VEC_LAST(&piece->lexemes).kind != META_TK_SEMI;
    text_add(&copy, lacks_semicolon ? ";" : "");
    SyntaxTree tree = syntax_parse(mender->arena, span, copy.bytes, copy.length);
    if (!tree.root) {
        explain_fault(mender->diagnostics, &tree);
    } else if (lacks_semicolon) {
        report_missing_semicolon(mender, piece, next);
    }
    return tree.root;
}
