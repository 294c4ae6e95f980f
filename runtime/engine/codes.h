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

// @if traits
// What the forms that few grammars use say of a token.
typedef enum {
    // No DFA can match all of its texts.
    TRAIT_IRREGULAR = 1,
    // Its text is the start of the next token.
    TRAIT_MORE = 2,
    // Its pops may take the mode at the bottom, since it pushes another.
    TRAIT_REPLACES = 4,
    // The mode that it pushes keeps its capture.
    TRAIT_KEEPS = 8,
    // It matches what its mode keeps.
    TRAIT_RECALLS = 16,
    // The brackets of a layout.
    TRAIT_OPENS = 32,
    TRAIT_CLOSES = 64,
    // A literal in a rule declares it, so it wins ties.
    TRAIT_IMPLIED = 128,
    // A contextual token may begin as it does. A lex failure and such a token have this too.
    TRAIT_CONTESTED = 256,
    // It is irregular, and however far it gets before it fails, a shorter match counts.
    TRAIT_GIVES_WAY = 512,
} TokenTrait;
// @end

// @if contexts
// The lexer's context is `brackets * CONTEXT_STRIDE + token_context[latest token]`, where the
// brackets are those of a layout that are open.
enum {
    CONTEXT_STRIDE = 256,
};
// @end

// @if layout
// The places in `layout_tokens`. It holds 0 if the grammar has no layout.
enum {
    LAYOUT_NEWLINE = 0,
    LAYOUT_INDENT = 1,
    LAYOUT_DEDENT = 2,
    LAYOUT_TOKEN_COUNT = 3,
};
// @end

// @if matcher
// A node of a token's nondeterministic automaton.
typedef enum {
    // Takes a member of the set `other`, and goes to `next`.
    NODE_TAKE = 0,
    // Goes to `next`, and with a lower rank to `other`.
    NODE_SPLIT = 1,
    // Goes to `next`, unless a NODE_END can be reached from `other`.
    NODE_NOT_AHEAD = 2,
    // Of a token, or of what is looked ahead for.
    NODE_END = 3,
    // Goes to `next`. From here on, a match of higher rank ends this path.
    NODE_YIELD = 4,
    // Goes to `next`, where a round of a repeat begins.
    NODE_ROUND = 5,
    // Goes to `next`, or if the round took nothing, out of the repeat to `other`.
    NODE_ROUND_END = 6,
    // Goes to `next`, a call, if a NODE_END can be reached from `other`. Ways beside it then end.
    NODE_INNER = 7,
    // Goes to `other`, and from the NODE_RETURN there to `next`.
    NODE_CALL = 8,
    NODE_RETURN = 9,
    // Goes to `next`, and ends all paths of lower rank.
    NODE_COMMIT = 10,
    // These go to `next`, and mark the two ends of the capture.
    NODE_CAPTURE = 11,
    NODE_CAPTURED = 12,
    // These take the token's capture again, or the mode's, and go to `next`.
    NODE_BACKREFERENCE = 13,
    NODE_KEPT_BACKREFERENCE = 14,
} NodeKind;
// @end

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
    CHOICE_LOOKAHEAD = 1,
    // The index is a trial: an alternative to try, and the choice for when it fails.
    CHOICE_TRIAL = 2,
    // The index is a lookahead state with a slot for each gap, which chooses by the gap before the
    // token that was looked at last.
    CHOICE_GAP = 3,
    CHOICE_TYPES = 4,
} ChoiceType;

// What the skips before a token come to.
typedef enum {
    GAP_NONE = 0,
    GAP_BLANK = 1,
    // They hold a `\n`.
    GAP_LINE = 2,
    GAP_TYPES = 3,
} GapType;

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

// What a return does to the choices that were made since its routine began.
typedef enum {
    CUT_NONE = 0,
    // It fails if there are any.
    CUT_REJECTS = 1,
    // It closes them. With each 1 that is added, it closes those of one more caller too.
    CUT_CLOSES = 2,
} CutType;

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
