// The parts of a packed move. The processor cannot guess how many skips, marks or frames one has,
// so a few are always copied, and those that it lacks are overwritten.
#ifndef PSN_FAST_PACKED_STEPS_H_INCLUDED
#define PSN_FAST_PACKED_STEPS_H_INCLUDED

#include "entries.h"
#include "runner.h"

ALWAYS_INLINE void note_change(Place *place, ChangeType type, size_t index, size_t value) {
    place->change->type = type;
    place->change->index = (uint32_t)index;
    place->change->value = (uint32_t)value;
    place->change++;
}

ALWAYS_INLINE void copy_few_marks(psn_CompactEvent *out, const psn_CompactEvent *marks,
                                  uint32_t end) {
    memcpy(out, marks, FEW_EVENTS * sizeof *out);
    out[0].end_ = out[1].end_ = end;
}

// Returns the marks after them.
ALWAYS_INLINE const psn_CompactEvent *write_marks(Place *place, const psn_CompactEvent *marks,
                                                  size_t count, uint32_t end, bool is_short) {
    copy_few_marks(place->out, marks, end);
    for (size_t i = FEW_EVENTS; !is_short && i < count; i += FEW_EVENTS) {
        copy_few_marks(place->out + i, marks + i, end);
    }
    place->out += count;
    return marks + count;
}

ALWAYS_INLINE size_t count_skips(const Token *token) {
    return token->skips_end - token[-1].skips_end;
}

ALWAYS_INLINE void write_skips(const Runner *runner, Place *place) {
    size_t first = place->token[-1].skips_end;
    const psn_CompactEvent *skips = runner->skips + first;
    size_t count = place->token->skips_end - first;
    memcpy(place->out, skips, FEW_EVENTS * sizeof *skips);
    for (size_t i = FEW_EVENTS; RARELY(i < count); i += FEW_EVENTS) {
        memcpy(place->out + i, skips + i, FEW_EVENTS * sizeof *skips);
    }
    place->out += count;
}

ALWAYS_INLINE void push_few_frames(const Runner *runner, Place *place, const PackedMove *move) {
    (void)runner;
    memcpy(place->top, move->frames, sizeof move->frames);
    // @if left
    *place->node = (uint32_t)(place->out - runner->events) + move->node_place;
    // @end
}

ALWAYS_INLINE void push_many_frames(const Runner *runner, Place *place, const PackedMove *move) {
    const uint32_t *numbers = packed_numbers + move->frames[0];
    (void)runner;
    memcpy(place->top, numbers, sizeof move->frames);
    for (size_t i = FEW_FRAMES; i < move->frame_count; i += FEW_FRAMES) {
        memcpy(place->top + i, numbers + i, sizeof move->frames);
    }
    // @if left
    uint32_t first = (uint32_t)(place->out - runner->events);
    place->node[0] = first + numbers[move->frame_count];
    for (size_t i = 1; RARELY(i < move->opened); i++) {
        place->node[i] = first + numbers[move->frame_count + i];
    }
    // @end
}

// Enters the move's rules, and pushes its frames. Returns the marks from the token on.
ALWAYS_INLINE const psn_CompactEvent *descend(const Runner *runner, Place *place,
                                              const PackedMove *move, const psn_CompactEvent *marks,
                                              bool is_short) {
    if (is_short) {
        push_few_frames(runner, place, move);
    } else {
        push_many_frames(runner, place, move);
    }
    place->top += move->frame_count;
    place->state = move->next;
    // @if left
    place->node += move->opened;
    // @end
    return write_marks(place, marks, move->before_token, place->out[-1].end_, is_short);
}

ALWAYS_INLINE void write_token(Place *place, const PackedMove *move, const psn_CompactEvent *marks,
                               bool is_short) {
    const Token *token = place->token++;
    psn_CompactEvent *event = place->out;
    write_marks(place, marks, move->from_token, token->end, is_short);
    event->kind = (uint16_t)(is_short || marks->kind == 0 ? token->kind : marks->kind);
}

// @if left
ALWAYS_INLINE void wrap_node(const Runner *runner, Place *place, const PackedMove *move) {
    const psn_CompactEvent *wrap = packed_marks + move->first_mark - 1;
    Output *output = &runner->machine->output;
    psn_CompactEvent *enter = runner->events + place->node[-1];
    if (may_move_node(output, enter, place->out)) {
        note_change(place, CHANGE_WRAP, place->node[-1], (size_t)(place->out - enter));
        place->out = wrap_in_place(enter, place->out, wrap->kind, wrap->label);
    } else {
        note_change(place, CHANGE_MARK, place->node[-1], enter->kind);
        place->out = wrap_by_mark(output, enter, place->out, wrap->kind, wrap->label);
    }
}

// The latest event is the Exit of a `@left` rule.
ALWAYS_INLINE void close_node(const Runner *runner, Place *place) {
    uint32_t enter = *--place->node;
    note_change(place, CHANGE_NODE, (size_t)(place->node - runner->nodes), enter);
    // @if named_left
    place->out[-1].kind = runner->events[enter].kind;
    // @end
}
// @end

ALWAYS_INLINE void pop_frame(const Runner *runner, Place *place) {
    place->state = *--place->top;
    note_change(place, CHANGE_FRAME, (size_t)(place->top - runner->stack), place->state);
}

#endif
