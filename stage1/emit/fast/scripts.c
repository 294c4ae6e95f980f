#include "emit/fast/scripts.h"

#include "base/bitset.h"
#include "base/interner.h"
#include "base/text.h"

enum {
    SPARE_MARKS = 2,
    NUMBERS_PER_MARK = 3,
    MARKS_PER_LINE = 6,
    SCRIPTS_PER_LINE = 2,
    // The table of entries by state and token has 16 bits for each, and at most so many.
    SCRIPT_FORMS = 8,
    MOST_ENTRIES = 160000,
};

// As in scripts.h.in.
typedef enum ScriptForm {
    SCRIPT_NONE,
    SCRIPT_TAKE,
    SCRIPT_RETURN,
    SCRIPT_LEAD_AND_TAKE,
    SCRIPT_JUMP,
} ScriptForm;

typedef struct Scripts {
    Arena *arena;
    const Tables *tables;
    Interner runs;
    Numbers run_starts;
    uint32_t mark_count;
    Text marks;
} Scripts;

static void add_item(Text *text, size_t index, size_t per_line, const char *item) {
    if (index % per_line == 0) {
        text_add(text, index > 0 ? "\n    " : "    ");
    }
    text_add(text, item);
}

static void add_mark(Scripts *scripts, const uint32_t *mark) {
    const char *item = string_format(scripts->arena, "{%u,%u,%u,0},", mark[0], mark[1], mark[2]);
    add_item(&scripts->marks, scripts->mark_count++, MARKS_PER_LINE, item);
}

// Returns the place of the first of a move's marks. Moves with the same marks share them.
static uint32_t add_marks(Scripts *scripts, uint32_t move) {
    const Tables *tables = scripts->tables;
    Numbers run = {0};
    for (uint32_t step = tables->move_steps.items[move]; step < tables->move_steps.items[move + 1];
         step++) {
        uint32_t tag = tables->step_tag.items[step];
        uint32_t mark[] = {tag == STEP_EXIT || tag == STEP_EXIT_LEFT ? STEP_EXIT : STEP_ENTER,
                           tables->step_label.items[step], tables->step_rule.items[step]};
        numbers_append(scripts->arena, &run, mark, tag == STEP_TOKEN ? 0 : NUMBERS_PER_MARK);
    }
    bool is_new = false;
    uint32_t number = interner_add_numbers(&scripts->runs, run, &is_new);
    if (is_new) {
        numbers_push(scripts->arena, &scripts->run_starts, scripts->mark_count);
        for (size_t i = 0; i < run.count; i += NUMBERS_PER_MARK) {
            add_mark(scripts, &run.items[i]);
        }
    }
    return scripts->run_starts.items[number];
}

static uint32_t count_steps(const Tables *tables, uint32_t first, uint32_t end, StepTag tag) {
    uint32_t count = 0;
    for (uint32_t step = first; step < end; step++) {
        count += tables->step_tag.items[step] == tag;
    }
    return count;
}

// A wrap can only come first, and not in a return.
static ScriptForm form_of(const Tables *tables, uint32_t move) {
    uint32_t first = tables->move_steps.items[move];
    MoveType type = (MoveType)tables->move_type.items[move];
    uint32_t plain_from = first + (type != MOVE_RETURN);
    bool cuts = tables->move_cut.items[move] != CUT_NONE && tables->trial_move.count > 0;
    if (type == MOVE_FAIL || cuts ||
        count_steps(tables, plain_from, tables->move_steps.items[move + 1], STEP_WRAP) > 0) {
        return SCRIPT_NONE;
    }
    if (type == MOVE_TAKE) {
        return tables->move_skips.items[move] > first ? SCRIPT_LEAD_AND_TAKE : SCRIPT_TAKE;
    }
    return type == MOVE_RETURN ? SCRIPT_RETURN : SCRIPT_JUMP;
}

static const char *script_of(Scripts *scripts, uint32_t move) {
    const Tables *tables = scripts->tables;
    uint32_t first = tables->move_steps.items[move];
    uint32_t skips = tables->move_skips.items[move];
    uint32_t token = tables->move_token.items[move];
    uint32_t end = tables->move_steps.items[move + 1];
    uint32_t frame = tables->move_frames.items[move];
    uint32_t frame_count = tables->move_frames.items[move + 1] - frame;
    uint32_t takes = token < end;
    uint32_t wraps = count_steps(tables, first, end, STEP_WRAP);
    int left_rules = (int)count_steps(tables, first, end, STEP_ENTER_LEFT) -
                     (int)count_steps(tables, first, end, STEP_EXIT_LEFT);
    return string_format(
        scripts->arena, "{%u,%u,%u,%u,%u,%d,%u,%u,%u,%u,%u,{%u,%u}},", form_of(tables, move), wraps,
        skips - first - wraps, token - skips, end - token - takes, left_rules, frame_count,
        takes ? tables->step_label.items[token] : 0,
        takes && token < tables->step_kind.count ? tables->step_kind.items[token] : 0,
        add_marks(scripts, move) + wraps, tables->move_next.items[move],
        frame_count > 0 ? tables->frames.items[frame] : 0,
        frame_count > 1 ? tables->frames.items[frame + 1] : 0);
}

// Many moves serve only recovery.
static Bitset find_chosen_moves(Arena *arena, const Tables *tables) {
    Bitset moves = bitset_new(arena, tables->move_type.count);
    Numbers choices = {0};
    numbers_append(arena, &choices, tables->choices.items, tables->choices.count);
    numbers_append(arena, &choices, tables->trial_else.items, tables->trial_else.count);
    for (size_t i = 0; i < choices.count; i++) {
        if (choices.items[i] % CHOICE_TYPES == CHOICE_MOVE) {
            bitset_add(moves, choices.items[i] / CHOICE_TYPES);
        }
    }
    for (size_t i = 0; i < tables->trial_move.count; i++) {
        bitset_add(moves, tables->trial_move.items[i]);
    }
    return moves;
}

// Where a token alone picks a move with a script: the move and its form. Else 0.
static Numbers entries_by_token(Arena *arena, const Tables *tables) {
    Numbers entries = {0};
    for (uint32_t state = 0; state < tables->state_count; state++) {
        for (uint32_t kind = 0; kind <= tables->token_count; kind++) {
            uint32_t choice = tables_choice(tables, state, kind);
            uint32_t move = choice % CHOICE_TYPES == CHOICE_MOVE ? choice / CHOICE_TYPES : NO_MOVE;
            ScriptForm form = form_of(tables, move);
            numbers_push(arena, &entries, form == SCRIPT_NONE ? 0 : move * SCRIPT_FORMS + form);
        }
    }
    return entries;
}

static void describe_entries(Value *values, const Tables *tables) {
    bool fits = (size_t)tables->state_count * (tables->token_count + 1) <= MOST_ENTRIES &&
                tables->move_type.count * SCRIPT_FORMS <= UINT16_MAX;
    value_set_bool(values, "has_script_entries", fits);
    if (fits) {
        value_set(values, "script_entries",
                  value_numbers(values->arena, entries_by_token(values->arena, tables)));
    }
}

void scripts_describe(Value *values, const Tables *tables) {
    Arena *arena = values->arena;
    Scripts scripts = {
        .arena = arena, .tables = tables, .runs = {.arena = arena}, .marks = {.arena = arena}};
    Bitset chosen = find_chosen_moves(arena, tables);
    Text text = {.arena = arena};
    for (uint32_t move = 0; move < tables->move_type.count; move++) {
        bool has_script = bitset_has(chosen, move) && form_of(tables, move) != SCRIPT_NONE;
        add_item(&text, move, SCRIPTS_PER_LINE,
                 has_script ? script_of(&scripts, move) : "NO_SCRIPT,");
    }
    for (size_t i = 0; i < SPARE_MARKS; i++) {
        add_mark(&scripts, (uint32_t[NUMBERS_PER_MARK]){0});
    }
    describe_entries(values, tables);
    value_set_string(values, "scripts", text_string(&text));
    value_set_string(values, "script_marks", text_string(&scripts.marks));
}
