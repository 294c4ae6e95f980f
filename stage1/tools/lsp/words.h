// What each lexeme of a grammar is for. That is judged from its neighbours alone, so it is as good
// in half-written text as in sound text.
#ifndef PARSUNA_TOOLS_LSP_WORDS_H
#define PARSUNA_TOOLS_LSP_WORDS_H

#include <stdbool.h>

#include "base/source.h"
#include "base/vec.h"

typedef enum Role {
    // Names. Two of the same role, scope and spelling mean the same thing.
    ROLE_RULE,
    ROLE_TOKEN,
    ROLE_LABEL,
    ROLE_MODE,

    ROLE_KEYWORD, // An annotation or an action.
    ROLE_LITERAL,
    ROLE_CLASS, // `.` or a property.
    ROLE_NUMBER,
    ROLE_OPERATOR,
    ROLE_COMMENT,
    ROLE_OTHER,
    ROLE_PATH, // Of an import.
} Role;

// The part of the grammar that a place in the text lies in.
typedef enum Context {
    CONTEXT_TOP,
    CONTEXT_MODES, // In `@mode(...)`.
    CONTEXT_RULE,
    CONTEXT_TOKEN,
    CONTEXT_ACTIONS,
    CONTEXT_PUSH, // In `push(...)` or `mode(...)`.
    CONTEXT_KIND, // In `kind(...)`.
    CONTEXT_LIST, // In `@after(...)`, `@soft(...)` or `@layout(...)`.
} Context;

typedef struct Word {
    Span span;
    const char *text; // Empty for a comment.
    Role role;
    Context context_after;
    // NULL for a name of the whole grammar. For a parameter: where the name of its rule stands in
    // the text. For the name of an alternative: WORD_SCOPE_OF_NODES. For a capture, which a mode
    // may carry to any token: WORD_SCOPE_OF_CAPTURES.
    const char *scope;
    bool declares; // It stands before a `=`, in `@mode`, as `@layout` declares it, or captures.
} Word;

typedef VEC(Word) Words;

extern const char WORD_SCOPE_OF_NODES[], WORD_SCOPE_OF_CAPTURES[];

// In the order of the text, with no blanks.
Words words_read(Arena *arena, const Source *source);

// The last word that starts before the offset, or NULL.
const Word *words_before(Words words, size_t offset);

// The word under the cursor, or NULL. A name that ends there wins over a sign that starts there.
const Word *words_at(Words words, size_t offset);

bool word_is_name(const Word *word);
bool word_is_parameter(const Word *word);
bool word_is_same_name(const Word *word, const Word *name);

#endif
