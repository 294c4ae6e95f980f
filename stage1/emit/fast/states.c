// The block of a state, which finds the next token: by a scan of its own, or by calling a scanner.
#include "emit/fast/coder.h"

// A state with a scan of its own.
typedef struct OwnScan {
    Coder *coder;
    Block choice;
    bool holds_skips;
} OwnScan;

static const char *on_token(const Scan *scan, uint32_t kind) {
    OwnScan *own = scan->context;
    Coder *coder = own->coder;
    const Block *choice = &own->choice;
    if (kind == SCAN_WORD) {
        return coder_jump(coder, *choice);
    }
    if (coder->tables->token_flags.items[kind] & FLAG_SKIP) {
        own->holds_skips = choice->stage == STAGE_SKIPS_HELD;
        const char *format =
            own->holds_skips ? "HOLD_SKIP(%u) goto b%u;" : "TOKEN(%u, 0) goto s%u;";
        return string_format(coder->arena, format, kind, choice->state);
    }
    FusedMove fused = fused_move_from(coder->arena, coder->tables, choice->state, kind);
    return string_format(coder->arena, "kind = %u; %s", kind,
                         coder_follow(coder, choice, fused, kind));
}

// The mode that has most of the state's tokens. The code checks that the lexer is really in it.
static uint32_t likeliest_mode(const Coder *coder, uint32_t state) {
    uint32_t best = 0;
    size_t best_count = 0;
    for (uint32_t mode = 0; mode < coder->scanners->count; mode++) {
        Bitset kinds =
            bitset_clone(coder->arena, coder->scanners->graphs[mode].nodes.items[0].kinds);
        bitset_intersect(kinds, coder->flow->tokens[state]);
        if (bitset_count(kinds) > best_count) {
            best = mode;
            best_count = bitset_count(kinds);
        }
    }
    return best;
}

static Scan scan_for(Coder *coder, uint32_t state) {
    Scan scan = scanners_new_scan(coder->scanners, likeliest_mode(coder, state));
    scan.label_prefix = string_format(coder->arena, "n%u_", state);
    scan.on_token = on_token;
    scan.wanted = bitset_clone(coder->arena, coder->flow->tokens[state]);
    for (uint32_t kind = 0; kind < coder->tables->token_count; kind++) {
        if (coder->tables->token_flags.items[kind] & FLAG_SKIP) {
            bitset_add(scan.wanted, kind);
        }
    }
    return scan;
}

static void write_scanning_state(Coder *coder, uint32_t state, Scan scan) {
    Stage stage = coder_has_skips_first(coder, state) ? STAGE_SKIPS_WRITTEN : STAGE_SKIPS_HELD;
    OwnScan own = {coder, {.type = BLOCK_CHOICE, .stage = stage, .state = state}, false};
    scan.context = &own;
    Text scan_code = {.arena = coder->arena};
    scan_code_write(&scan_code, &scan);

    code_line(&coder->code, stage == STAGE_SKIPS_HELD ? "HOLDING_STATE(%u)" : "WRITING_STATE(%u)",
              state);
    if (coder->scanners->count > 1) {
        code_line(&coder->code, "CHECK_MODE(%u)", scan.mode);
    }
    if (own.holds_skips) {
        code_label(&coder->code, string_format(coder->arena, "b%u", state));
    }
    text_add(&coder->code, text_string(&scan_code));
}

// Returns false unless the state returns whatever comes.
static bool write_returning_state(Coder *coder, uint32_t state) {
    const Tables *tables = coder->tables;
    uint32_t choice = tables_choice(tables, state, 0);
    if (tables->state_row.items[state] != 0 || choice % CHOICE_TYPES != CHOICE_MOVE ||
        tables->move_type.items[choice / CHOICE_TYPES] != MOVE_RETURN) {
        return false;
    }
    Block block = {.type = BLOCK_STATE, .stage = STAGE_UNSCANNED, .state = state};
    const char *then =
        coder_follow(coder, &block, fused_move_from(coder->arena, tables, state, 0), 0);
    code_line(&coder->code, "WRITING_STATE(%u) %s", state, then);
    return true;
}

void coder_write_state(Coder *coder, uint32_t state) {
    if (write_returning_state(coder, state)) {
        return;
    }
    Scan scan = scan_for(coder, state);
    if (scan_code_size(&scan) <= coder->style.most_scan_nodes) {
        write_scanning_state(coder, state, scan);
        return;
    }
    Block choice = {.type = BLOCK_CHOICE, .stage = STAGE_SKIPS_HELD, .state = state};
    coder->result.calls_scanner = true;
    code_line(&coder->code, "HOLDING_STATE(%u) SCAN() %s", state, coder_jump(coder, choice));
}
