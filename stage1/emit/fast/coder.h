// Writes the parser's states as code, in the words of runtime/c/fast/coded/state_code.h.
//
// The code is a set of blocks. Asking for a jump to a block puts it on the list of those to write,
// so each is written once, and none that is not used.
#ifndef PARSUNA_EMIT_FAST_CODER_H
#define PARSUNA_EMIT_FAST_CODER_H

#include "emit/fast/flow.h"
#include "emit/fast/scanners.h"
#include "emit/fast/tails.h"
#include "parser/fused_moves.h"

// How much code to spend on speed.
typedef struct CodingStyle {
    size_t most_scan_nodes; // A state whose tokens need no more has its own scan.
    bool shares_code;       // Between states: the ends of moves, and returns.
    size_t most_states;     // A grammar with more is not worth a try.
    size_t most_bytes;
} CodingStyle;

typedef enum BlockType {
    BLOCK_STATE,     // Just after a token: finds the next.
    BLOCK_CHOICE,    // Chooses a move by the local `kind`.
    BLOCK_LOOKAHEAD, // Chooses by a token further ahead.
    BLOCK_RETURN,    // Pops a frame, and goes to its state or its choice.
} BlockType;

// What has been done about the next token.
typedef enum Stage {
    STAGE_UNSCANNED,
    STAGE_SKIPS_HELD,
    STAGE_SKIPS_WRITTEN,
} Stage;

typedef struct Block {
    BlockType type;
    Stage stage;
    uint32_t state;
    uint32_t kind;   // BLOCK_LOOKAHEAD: the next token.
    FusedMove fused; // BLOCK_LOOKAHEAD
    const char *label;
} Block;

// The code, and the most that one of its moves does.
typedef struct StateCode {
    const char *text;
    size_t most_steps, most_frames;
    bool calls_scanner; // Some state has no scan of its own.
} StateCode;

typedef struct Coder {
    Arena *arena;
    const Tables *tables;
    const Flow *flow;
    Scanners *scanners;
    CodingStyle style;

    Interner block_keys;
    VEC(Block) blocks;
    Tails tails;
    Text code;
    StateCode result;
} Coder;

// blocks.c
const char *coder_jump(Coder *coder, Block block);

// Gives no text if the code would be larger than the style allows.
StateCode coder_write(Scanners *scanners, const Flow *flow, CodingStyle style);

// moves.c: the statement that follows a fused move, from a block.
const char *coder_follow(Coder *coder, const Block *from, FusedMove fused, uint32_t kind);

// states.c
void coder_write_state(Coder *coder, uint32_t state);

// choices.c
// Whether no Exit can come before the next token's skips, so that they need not be held back.
bool coder_has_skips_first(const Coder *coder, uint32_t state);
void coder_write_choice(Coder *coder, const Block *block);
void coder_write_lookahead(Coder *coder, const Block *block);
void coder_write_return(Coder *coder, const Block *block);

#endif
