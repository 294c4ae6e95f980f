#include "emit/fast/packed_moves.h"

#include "base/bitset.h"
#include "base/text.h"
#include "emit/fast/pool.h"

enum {
    // As in packed/tables.h.in.
    FEW_EVENTS = 2,
    FEW_FRAMES = 4,
    MOST_STEPS = 63,
    LARGEST_CUT = 2047,

    NUMBERS_PER_MARK = 3,
    MARKS_PER_LINE = 6,
    MOVES_PER_LINE = 2,
};

// Where a move's steps lie, and what they do to the `@left` rules.
typedef struct Outline {
    uint32_t wraps, skips, token;
    uint32_t opened, closed;
} Outline;

static StepTag tag_at(const Tables *tables, const PackedMove *move, size_t index) {
    return (StepTag)tables->step_tag.items[move->steps.items[index]];
}

static uint32_t count_steps(const Tables *tables, const PackedMove *move, StepTag tag) {
    uint32_t count = 0;
    for (size_t i = 0; i < move->steps.count; i++) {
        count += tag_at(tables, move, i) == tag;
    }
    return count;
}

bool packed_move_is_possible(const Tables *tables, const PackedMove *move) {
    bool wraps_first =
        move->type != MOVE_RETURN && move->steps.count > 0 && tag_at(tables, move, 0) == STEP_WRAP;
    return count_steps(tables, move, STEP_WRAP) == wraps_first && move->cut <= LARGEST_CUT &&
           move->steps.count <= MOST_STEPS;
}

static Outline outline_of(const Tables *tables, const PackedMove *move) {
    uint32_t enters = count_steps(tables, move, STEP_ENTER_LEFT);
    uint32_t exits = count_steps(tables, move, STEP_EXIT_LEFT);
    Outline outline = {.wraps = count_steps(tables, move, STEP_WRAP),
                       .skips = (uint32_t)tables_place_of_skips(tables, move->steps),
                       .opened = enters > exits ? enters - exits : 0,
                       .closed = exits > enters};
    while (outline.token < move->steps.count && tag_at(tables, move, outline.token) != STEP_TOKEN) {
        outline.token++;
    }
    return outline;
}

EntryForm packed_move_form(const Tables *tables, const PackedMove *move) {
    Outline outline = outline_of(tables, move);
    if (move->type == MOVE_RETURN && move->cut == CUT_NONE && move->steps.count <= 1) {
        return outline.closed ? ENTRY_RETURN_LEFT : ENTRY_RETURN;
    }
    bool is_short = move->type == MOVE_TAKE && outline.skips == outline.wraps &&
                    outline.token - outline.skips <= FEW_EVENTS &&
                    move->steps.count - outline.token <= FEW_EVENTS &&
                    move->frames.count <= FEW_FRAMES && outline.opened <= 1 &&
                    tables->step_kind.items[move->steps.items[outline.token]] == 0;
    if (!is_short) {
        return ENTRY_ANY_MOVE;
    }
    return outline.wraps ? ENTRY_WRAP_AND_TAKE : ENTRY_TAKE;
}

// Many moves serve only recovery, and the engine takes the end of input.
static Bitset find_wanted_moves(Arena *arena, const Tables *tables) {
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
    bitset_remove(moves, tables_choice(tables, STATE_END, KIND_EOF) / CHOICE_TYPES);
    return moves;
}

static PackedMove move_at(Arena *arena, const Tables *tables, uint32_t index) {
    const uint32_t *steps = &tables->move_steps.items[index];
    const uint32_t *frames = &tables->move_frames.items[index];
    PackedMove move = {.type = (MoveType)tables->move_type.items[index],
                       .next = tables->move_next.items[index],
                       .cut =
                           tables->trial_move.count > 0 ? tables->move_cut.items[index] : CUT_NONE};
    for (uint32_t step = steps[0]; step < steps[1]; step++) {
        numbers_push(arena, &move.steps, step);
    }
    for (uint32_t frame = frames[0]; frame < frames[1]; frame++) {
        numbers_push(arena, &move.frames, tables->frames.items[frame]);
    }
    return packed_move_is_possible(tables, &move) ? move : (PackedMove){0};
}

PackedMoves packed_moves_of_tables(Arena *arena, const Tables *tables) {
    Bitset wanted = find_wanted_moves(arena, tables);
    PackedMoves moves = {0};
    for (uint32_t i = 0; i < tables->move_type.count; i++) {
        VEC_PUSH(arena, &moves,
                 bitset_has(wanted, i) ? move_at(arena, tables, i) : (PackedMove){0});
    }
    return moves;
}

// The tag, label and kind of each event. `open` gets the steps that enter a rule and leave it open.
static Numbers marks_of(Arena *arena, const Tables *tables, const PackedMove *move, Numbers *open) {
    Numbers marks = {0};
    for (uint32_t i = 0; i < move->steps.count; i++) {
        uint32_t step = move->steps.items[i];
        StepTag tag = tag_at(tables, move, i);
        uint32_t mark[] = {tag == STEP_TOKEN ? STEP_TOKEN : tag % 2, tables->step_label.items[step],
                           tables->step_rule.items[step] + tables->step_kind.items[step]};
        if (tag == STEP_ENTER || tag == STEP_ENTER_LEFT) {
            numbers_push(arena, open, i);
        } else if ((tag == STEP_EXIT || tag == STEP_EXIT_LEFT) && open->count > 0) {
            mark[2] = tables->step_rule.items[move->steps.items[VEC_POP(open)]];
        }
        numbers_append(arena, &marks, mark, NUMBERS_PER_MARK);
    }
    return marks;
}

// Where each `@left` rule that stays open lies after the skips.
static Numbers places_of_nodes(Arena *arena, const Tables *tables, const PackedMove *move,
                               Numbers open, uint32_t skips) {
    Numbers places = {0};
    for (size_t i = 0; i < open.count; i++) {
        if (tag_at(tables, move, open.items[i]) == STEP_ENTER_LEFT) {
            numbers_push(arena, &places, open.items[i] - skips);
        }
    }
    return places;
}

// What stands in the field `frames`.
static const char *frames_of(Pool *numbers, const PackedMove *move, bool is_short, Numbers places) {
    Arena *arena = numbers->runs.arena;
    Numbers run = {0};
    numbers_append(arena, &run, move->frames.items, move->frames.count);
    if (!is_short) {
        numbers_append(arena, &run, places.items, places.count);
        return string_format(arena, "%u", pool_add(numbers, run));
    }
    Text text = {.arena = arena};
    for (size_t i = 0; i < run.count; i++) {
        text_add_format(&text, i > 0 ? ",%u" : "%u", run.items[i]);
    }
    return run.count > 0 ? text_string(&text) : "0";
}

static const char *initializer_of(Pool *marks, Pool *numbers, const Tables *tables,
                                  const PackedMove *move) {
    Arena *arena = marks->runs.arena;
    Outline outline = outline_of(tables, move);
    EntryForm form = packed_move_form(tables, move);
    Numbers open = {0};
    uint32_t first_mark = pool_add(marks, marks_of(arena, tables, move, &open)) / NUMBERS_PER_MARK;
    Numbers places = places_of_nodes(arena, tables, move, open, outline.skips);
    bool is_short = form != ENTRY_ANY_MOVE;
    uint32_t skips = move->type == MOVE_RETURN ? 0 : outline.skips;
    return string_format(arena, "{{%s},%u,%u,%u,%zu,%zu,%u,%u,%u,%u,%u,%u,%u,%u},",
                         frames_of(numbers, move, is_short, places), move->next,
                         first_mark + outline.wraps, outline.token - skips,
                         move->steps.count - outline.token, move->frames.count, outline.opened,
                         is_short && places.count > 0 ? places.items[0] : 0, form, move->type,
                         outline.wraps, outline.closed, skips - outline.wraps, move->cut);
}

static void add_item(Text *text, size_t index, size_t per_line, const char *item) {
    if (index % per_line == 0) {
        text_add(text, index > 0 ? "\n    " : "    ");
    }
    text_add(text, item);
}

static const char *initializers_of_marks(Arena *arena, Numbers marks) {
    Text text = {.arena = arena};
    for (size_t i = 0; i < marks.count; i += NUMBERS_PER_MARK) {
        const uint32_t *mark = &marks.items[i];
        add_item(&text, i / NUMBERS_PER_MARK, MARKS_PER_LINE,
                 string_format(arena, "{%u,%u,%u,0},", mark[0], mark[1], mark[2]));
    }
    return text_string(&text);
}

static Numbers with_spare_zeros(Pool *pool, size_t count) {
    for (size_t i = 0; i < count; i++) {
        numbers_push(pool->runs.arena, &pool->items, 0);
    }
    return pool->items;
}

void packed_moves_describe(Value *values, const Tables *tables, PackedMoves moves) {
    Arena *arena = values->arena;
    Pool marks = {.runs = {.arena = arena}};
    Pool numbers = {.runs = {.arena = arena}};
    Text text = {.arena = arena};
    for (size_t i = 0; i < moves.count; i++) {
        const PackedMove *move = &moves.items[i];
        add_item(&text, i, MOVES_PER_LINE,
                 move->type == MOVE_FAIL ? "UNPACKED,"
                                         : initializer_of(&marks, &numbers, tables, move));
    }
    value_set_string(values, "packed_moves", text_string(&text));
    Numbers all_marks = with_spare_zeros(&marks, (size_t)FEW_EVENTS * NUMBERS_PER_MARK);
    value_set_string(values, "packed_marks", initializers_of_marks(arena, all_marks));
    value_set(values, "packed_numbers",
              value_numbers(arena, with_spare_zeros(&numbers, FEW_FRAMES)));
}
