// Turns the indentation of lines into INDENT and DEDENT tokens.
#ifndef PSN_ENGINE_LAYOUT_H_INCLUDED
#define PSN_ENGINE_LAYOUT_H_INCLUDED

#include "context.h"
#include "margins.h"
#include "reader.h"

// What is known of the margin of the current line.
enum {
    // Only blanks have come since the line began.
    LINE_OPEN = 0,
    LINE_MEASURED = 1,
    // It has been held against the open levels, and any fault is reported.
    LINE_JUDGED = 2,
    // A line end was skipped within brackets before an error. If a repair closes them, it counts.
    LINE_OWED = 3,
    // The parser is ending, and gets no more tokens from the layout.
    LINE_LAST = 4,
};

// The kind of an Error among the trivia. It is 0 for that of a deletion.
enum {
    FAULT_NONE = 0,
    FAULT_MIXED = 1,
    FAULT_NO_LEVEL = 2,
    FAULT_UNEXPECTED = 3,
};

// All that the layout knows after some token.
typedef struct {
    uint32_t level, margin, phase;
    // The latest faulty margin, or 0, and the one that it counts as. The lines that follow it with
    // the same one get no Error.
    uint32_t excused, excused_as;
    // Whether the line has had an error. The next line's margin then gets none.
    bool is_shaken;
} Indentation;

typedef struct {
    const Tables *tables;
    Margins margins;
    // After the parser's latest token, and after each token in the lookahead.
    Indentation settled;
    ARRAY_OF(Indentation) after_tokens;
    // Where the lexer is: the parts of an Indentation, and the offset after its latest token.
    uint32_t level, margin, phase, excused, excused_as;
    bool is_shaken;
    uint64_t offset;
} LayoutState;

static Indentation layout_state_now(const LayoutState *layout) {
    Indentation now = {layout->level,   layout->margin,     layout->phase,
                       layout->excused, layout->excused_as, layout->is_shaken};
    return now;
}

static void layout_state_go_to(LayoutState *layout, Indentation place, uint64_t offset) {
    layout->level = place.level;
    layout->margin = place.margin;
    layout->phase = place.phase;
    layout->excused = place.excused;
    layout->excused_as = place.excused_as;
    layout->is_shaken = place.is_shaken;
    layout->offset = offset;
}

static OpenLevel layout_state_top(const LayoutState *layout) {
    return layout->margins.levels.items[layout->level];
}

// Passes the text from the latest token up to an offset. Returns whether a line begins in it.
static bool layout_state_measure(LayoutState *layout, const Input *input, uint64_t end) {
    uint64_t offset = end;
    while (offset > layout->offset) {
        uint32_t before = input_byte(input, offset - 1);
        if (before == LINE_FEED || before == CARRIAGE_RETURN) {
            break;
        }
        offset--;
    }
    bool is_new_line = offset > layout->offset;
    if (is_new_line) {
        layout->margin = 0;
        layout->phase = LINE_OPEN;
    }
    while (offset < end && layout->phase == LINE_OPEN) {
        uint32_t octet = input_byte(input, offset);
        if (octet == SPACE_BYTE || octet == TAB_BYTE) {
            layout->margin = margins_extend(&layout->margins, layout->margin, octet);
        } else {
            layout->phase = LINE_MEASURED;
        }
        offset++;
    }
    layout->offset = end;
    return is_new_line;
}

// Passes the text of a NEWLINE, which may hold the start of the next line.
static void layout_state_end_line(LayoutState *layout, const Input *input, uint64_t start,
                                  uint64_t end) {
    layout->offset = start;
    layout->phase = LINE_MEASURED;
    layout_state_measure(layout, input, end);
}

// For a margin that does not extend the innermost level. If it is no outer one either, the nearest
// takes its place, and the result is the fault.
static uint32_t layout_state_find_level(LayoutState *layout) {
    uint32_t margin = layout->margin;
    uint32_t columns = margins_columns(&layout->margins, margin);
    OpenLevel inner = layout_state_top(layout);
    OpenLevel outer = inner;
    bool is_mixed = !margins_begins_with(&layout->margins, inner.margin, margin);
    while (margins_columns(&layout->margins, outer.margin) > columns) {
        inner = outer;
        outer = layout->margins.levels.items[outer.outer];
    }
    if (outer.margin == margin || (inner.is_silent && !is_mixed)) {
        return FAULT_NONE;
    }
    uint32_t lower = margins_columns(&layout->margins, outer.margin);
    uint32_t distance = margins_columns(&layout->margins, inner.margin) - lower;
    layout->margin = outer.margin;
    if (columns - lower >= distance - distance / 2) {
        layout->margin = inner.margin;
    }
    layout->excused = margin;
    layout->excused_as = layout->margin;
    if (is_mixed) {
        return FAULT_MIXED;
    }
    return FAULT_NO_LEVEL;
}

// Holds the margin of a line's first token against the open levels. Returns a fault to report.
static uint32_t layout_state_judge(LayoutState *layout) {
    bool is_quiet = layout->is_shaken || layout->phase >= LINE_JUDGED;
    layout->is_shaken = layout->is_shaken && layout->phase >= LINE_JUDGED;
    layout->phase = LINE_JUDGED;
    if (layout->excused != 0 && layout->margin == layout->excused) {
        layout->margin = layout->excused_as;
    } else if (layout->margin != layout->excused_as &&
               !margins_begins_with(&layout->margins, layout->margin, layout->excused)) {
        layout->excused = 0;
    }
    if (margins_begins_with(&layout->margins, layout->margin, layout_state_top(layout).margin)) {
        return FAULT_NONE;
    }
    uint32_t fault = layout_state_find_level(layout);
    if (is_quiet) {
        return FAULT_NONE;
    }
    layout->is_shaken = fault != FAULT_NONE;
    return fault;
}

// Opens or closes a level on the way to the line's margin. Returns its token, or 0 once there.
static uint32_t layout_state_step(LayoutState *layout) {
    uint32_t columns = margins_columns(&layout->margins, layout->margin);
    bool has_left_silent = false;
    while (layout_state_top(layout).margin != layout->margin) {
        OpenLevel top = layout_state_top(layout);
        if (columns >= margins_columns(&layout->margins, top.margin)) {
            layout->level =
                margins_add_level(&layout->margins, layout->level, layout->margin, has_left_silent);
            if (has_left_silent || layout_state_top(layout).margin != layout->margin) {
                return KIND_EOF;
            }
            return layout->tables->layout_tokens[LAYOUT_INDENT];
        }
        layout->level = top.outer;
        if (!top.is_silent) {
            return layout->tables->layout_tokens[LAYOUT_DEDENT];
        }
        has_left_silent = true;
    }
    return KIND_EOF;
}

// The level outside the innermost one that a DEDENT closes.
static uint32_t layout_state_outside(const LayoutState *layout, uint32_t innermost) {
    uint32_t level = innermost;
    while (layout->margins.levels.items[level].is_silent) {
        level = layout->margins.levels.items[level].outer;
    }
    return layout->margins.levels.items[level].outer;
}

// At the end of input. Returns whether there was a level for a DEDENT to close.
static bool layout_state_close(LayoutState *layout) {
    while (layout_state_top(layout).is_silent) {
        layout->level = layout_state_top(layout).outer;
    }
    bool is_open = layout->level != 0;
    layout->level = layout_state_top(layout).outer;
    layout->margin = layout_state_top(layout).margin;
    return is_open;
}

static bool is_layout_token(const Tables *tables, uint32_t kind) {
    return kind != KIND_EOF && (kind == tables->layout_tokens[LAYOUT_NEWLINE] ||
                                kind == tables->layout_tokens[LAYOUT_INDENT] ||
                                kind == tables->layout_tokens[LAYOUT_DEDENT]);
}

// The levels follow what the parser takes, so that each INDENT has its DEDENT whatever is repaired.
static Indentation layout_state_insert(LayoutState *layout, Indentation old, uint32_t kind) {
    const Tables *tables = layout->tables;
    if (!is_layout_token(tables, kind) || old.phase == LINE_LAST) {
        return old;
    }
    uint32_t level = old.level;
    uint32_t margin = old.margin;
    if (kind == tables->layout_tokens[LAYOUT_INDENT]) {
        uint32_t same = layout->margins.levels.items[level].margin;
        level = margins_add_level(&layout->margins, level, same, false);
    } else if (kind == tables->layout_tokens[LAYOUT_DEDENT]) {
        level = layout_state_outside(layout, level);
    }
    if (level != old.level) {
        margin = layout->margins.levels.items[level].margin;
    }
    Indentation changed = {level, margin, LINE_JUDGED, old.excused, old.excused_as, true};
    return changed;
}

static void layout_state_end(LayoutState *layout) {
    Indentation last = {0, 0, LINE_LAST, 0, 0, false};
    layout->settled = last;
}

// The INDENT that has led to this is not wanted.
static void layout_state_silence(LayoutState *layout, Indentation indented) {
    uint32_t level =
        margins_add_level(&layout->margins, layout->settled.level, indented.margin, true);
    Indentation silent = {
        level, indented.margin, LINE_JUDGED, indented.excused, indented.excused_as, true};
    layout->settled = silent;
}

// The parser cannot take the token at `start`. The skips from `end`, where its latest token ends,
// will not be lexed again, so what they say of the margin is settled.
static void layout_state_meet_error(LayoutState *layout, const Input *input, uint32_t context,
                                    uint64_t end, uint64_t start) {
    layout_state_go_to(layout, layout->settled, end);
    if (context >= CONTEXT_STRIDE && layout_state_measure(layout, input, start)) {
        layout->phase = LINE_OWED;
    } else if (context < FIRST_CONTEXT_IN_LINE) {
        layout_state_measure(layout, input, start);
    }
    layout->phase = GREATEST(layout->phase, LINE_JUDGED);
    layout->is_shaken = true;
    layout->settled = layout_state_now(layout);
}

#endif
