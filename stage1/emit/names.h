// What a grammar's names become in a target language.
//
// A name in the usual style, which is words of one case joined by single underscores, takes the
// target's style. Any other stays as written. Where the result is reserved, or is what a usual name
// becomes (`Foo` beside `FOO`), it gets an underscore after it, and so does each name that differs
// from it only by such underscores. So no two names ever collide, and none depends on another.
#ifndef PARSUNA_EMIT_NAMES_H
#define PARSUNA_EMIT_NAMES_H

#include <stdbool.h>

#include "base/arena.h"

typedef enum NameCase {
    CASE_AS_WRITTEN,
    CASE_SNAKE,  // `string_body`
    CASE_UPPER,  // `STRING_BODY`
    CASE_PASCAL, // `StringBody`. An underscore before a digit stays: `Utf_8`, `Utf8`.
    CASE_CAMEL,  // `stringBody`
} NameCase;

// A zeroed style keeps every name as written.
typedef struct NameStyle {
    NameCase letter_case;
    const char *reserved_words;            // In the target's spelling, with blanks between them.
    bool (*is_reserved)(const char *name); // For what a list cannot say, such as an ending.
} NameStyle;

// `usual` is CASE_UPPER for a token, and CASE_SNAKE for any other name.
const char *name_styled(Arena *arena, const char *name, NameCase usual, const NameStyle *style);

// Converts any name, usual or not, so that two names may give the same result.
const char *name_converted(Arena *arena, const char *name, NameCase letter_case);

// Puts an underscore before each capital but the first.
const char *name_split_pascal(Arena *arena, const char *name);

// Finds the words of a name in any style: `ifElse`, `IfElse` and `_IF__ELSE` all give `if_else`.
const char *name_in_snake_case(Arena *arena, const char *name);

// Whether it is an ASCII letter, and then letters, digits and underscores.
bool name_is_identifier(const char *name);
bool name_is_word_char(char character);

// Whether it is one of the words, which have blanks between them and may be NULL.
bool name_is_listed(const char *words, const char *word);

// Whether it is identifiers, which may begin with underscores and are no keywords, joined by dots.
bool name_is_dotted(Arena *arena, const char *name, const char *keywords);

// Whether a name in Pascal case has this word and then more; whether it has more and then this.
bool name_has_first_word(const char *name, const char *word);
bool name_has_ending(const char *name, const char *ending);

// Whether the text has it as a whole word.
bool name_is_in_text(const char *text, const char *name);

// The file's stem, made an identifier: `my-lang.parsuna` gives `my_lang`, `2d` gives `grammar_2d`.
const char *name_from_path(Arena *arena, const char *path);

#endif
