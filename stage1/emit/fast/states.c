// The block of a state, which finds the next token: by a scan of its own, or by calling a scanner.
#include "emit/fast/coder.h"

// A state with a scan of its own.
typedef struct OwnScan {
    Coder *coder;
    Block choice;
    bool holds_skips;
} OwnScan;

static const char *on_token(const ScanSite *site, uint32_t kind) {
    OwnScan *own = site->context;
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
    for (uint32_t mode = 0; mode < coder->scanners->mode_count; mode++) {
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

static ScanSite site_for(Coder *coder, uint32_t state) {
    ScanSite site = scanners_site(coder->scanners, likeliest_mode(coder, state));
    site.label_prefix = string_format(coder->arena, "n%u_", state);
    site.on_token = on_token;
    site.wanted = bitset_clone(coder->arena, coder->flow->tokens[state]);
    for (uint32_t kind = 0; kind < coder->tables->token_count; kind++) {
        if (coder->tables->token_flags.items[kind] & FLAG_SKIP) {
            bitset_add(site.wanted, kind);
        }
    }
    return site;
}

static void write_scanning_state(Coder *coder, uint32_t state, ScanSite site) {
    Stage stage = coder_has_skips_first(coder, state) ? STAGE_SKIPS_WRITTEN : STAGE_SKIPS_HELD;
    OwnScan own = {coder, {.type = BLOCK_CHOICE, .stage = stage, .state = state}, false};
    site.context = &own;
    Text scan = {.arena = coder->arena};
    scan_code_write(&scan, &site);

    code_line(&coder->code, stage == STAGE_SKIPS_HELD ? "HOLDING_STATE(%u)" : "WRITING_STATE(%u)",
              state);
    if (coder->scanners->mode_count > 1) {
        code_line(&coder->code, "CHECK_MODE(%u)", site.mode);
    }
    if (own.holds_skips) {
        code_label(&coder->code, string_format(coder->arena, "b%u", state));
    }
    text_add(&coder->code, text_string(&scan));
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
    ScanSite site = site_for(coder, state);
    if (scan_code_size(&site) <= coder->style.most_scan_nodes) {
        write_scanning_state(coder, state, site);
        return;
    }
    Block choice = {.type = BLOCK_CHOICE, .stage = STAGE_SKIPS_HELD, .state = state};
    code_line(&coder->code, "HOLDING_STATE(%u) SCAN() %s", state, coder_jump(coder, choice));
}
