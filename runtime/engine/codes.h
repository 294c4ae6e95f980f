// The codes in a grammar's tables.
#ifndef PSN_ENGINE_CODES_H_INCLUDED
#define PSN_ENGINE_CODES_H_INCLUDED

typedef enum {
    FLAG_SKIP = 1,
    // Always ASCII with no newline.
    FLAG_PLAIN = 2,
    // Ends with a closer.
    FLAG_DELIMITED = 4,
    // Has mode actions.
    FLAG_MODAL = 8,
} TokenFlag;

// How much a token says.
typedef enum {
    // The end of input, and a lex failure.
    WORTH_NOTHING = 0,
    // It has no letter, no digit and no opening bracket.
    WORTH_PUNCTUATION = 1,
    WORTH_KEYWORD = 2,
    // Punctuation with an opening bracket.
    WORTH_OPENER = 3,
    // It has many spellings, as a name or a number does.
    WORTH_VALUE = 4,
} TokenWorth;

// A choice is `index * CHOICE_TYPES + type`.
typedef enum {
    // The index is a move.
    CHOICE_MOVE = 0,
    // The index is a lookahead state, which chooses by the token after.
    CHOICE_LOOK = 1,
    // The index is a cut, which chooses by speculation.
    CHOICE_TRY = 2,
    CHOICE_TYPES = 4,
} ChoiceType;

// A move runs its steps and pushes its frames. Its type says what comes then.
typedef enum {
    MOVE_FAIL = 0,
    // It has taken the token, and the parser goes on at `move_next`.
    MOVE_TAKE = 1,
    // It has no frames, and the parser pops its next state.
    MOVE_RETURN = 2,
    // The parser goes on at `move_next`, with the same token.
    MOVE_JUMP = 3,
} MoveType;

typedef enum {
    STEP_ENTER = 0,
    STEP_EXIT = 1,
    // The token, whatever its kind, with the step's label.
    STEP_TOKEN = 2,
    // What the open `@left` rule has so far becomes its first child.
    STEP_WRAP = 3,
    // For a `@left` rule: events are held back while one is open.
    STEP_ENTER_LEFT = 4,
    STEP_EXIT_LEFT = 5,
} StepTag;

enum {
    // The state under the stack's first frame. It takes only the end of input.
    STATE_END = 0,
    // The move that fails.
    NO_MOVE = 0,
    KIND_EOF = 0,
    PHRASE_EOF = 0,
    // A message names at most so many things that could come.
    MAX_LISTED = 6,
};

#endif
