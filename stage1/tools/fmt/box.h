// A statement as the layout sees it: words that are never split, in rows, choices and groups.
// Every comment stands before some word, so the layout does not depend on where in a word it was.
#ifndef PARSUNA_TOOLS_FMT_BOX_H
#define PARSUNA_TOOLS_FMT_BOX_H

#include "base/text.h"
#include "read/syntax/tree.h"

typedef enum BoxKind {
    BOX_WORD,
    BOX_ROW,    // An alternative. Each but the first of a choice begins with the word `|`.
    BOX_CHOICE, // One row or more.
    BOX_GROUP,  // A word that opens, a choice, and a word that closes.
} BoxKind;

typedef struct Box Box;
struct Box {
    BoxKind kind;
    VEC(Box *) children;

    // BOX_WORD
    Text text;
    Lexemes comments;

    size_t width;      // On one line.
    Box *first_word;   // NULL if it has none.
    bool is_commented; // A word other than the first has comments, so one line is not enough.
};

typedef struct Boxer {
    Arena *arena;
    Lexemes comments; // Those that have no place yet.
} Boxer;

// Takes the comments that stand before `offset`.
Lexemes boxer_take_comments(Boxer *boxer, size_t offset);

// The word takes the comments that stand before `offset`.
Box *box_word(Boxer *boxer, const char *text, size_t offset);

// From a `choice` node.
Box *box_choice(Boxer *boxer, const SyntaxNode *node);

// Adds the node's tokens with no space between them, except after a comma.
void box_spell(Text *out, const SyntaxNode *node);

// The columns that the text takes.
size_t box_measure(const char *bytes, size_t length);

#endif
