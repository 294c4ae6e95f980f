// A sequence that is too long for its room wraps into rows of about the same width.
#include "emit/doc/railroad/layout.h"

enum {
    ROW_CLEARANCE = TRACK_CLEARANCE + 3, // Sets the rail between rows apart from those of a row.
    ROW_MARGINS = 2 * TRACK_INSET,       // For the rail that turns back between two rows.
};

// A choice begins and ends with rail of its own.
static int gap_between(const Track *left, const Track *right) {
    bool has_rail = left->kind == TRACK_CHOICE || right->kind == TRACK_CHOICE;
    bool is_note = right->kind == TRACK_BOX && right->style == BOX_NOTE;
    return has_rail || is_note ? TRACK_GAP / 2 : TRACK_GAP;
}

// Fills each row as far as `room` allows, and returns how many rows that takes.
static size_t break_rows(Tracks parts, int room) {
    size_t row_count = 1;
    int width = parts.items[0]->width;
    for (size_t i = 1; i < parts.count; i++) {
        Track *part = parts.items[i];
        width += gap_between(parts.items[i - 1], part) + part->width;
        part->starts_run = width > room;
        if (part->starts_run) {
            width = part->width;
            row_count++;
        }
    }
    return row_count;
}

// Breaks at the least width that takes no more rows than the whole room does.
static void balance_rows(Tracks parts, int room) {
    size_t row_count = break_rows(parts, room);
    int too_narrow = 0;
    while (room - too_narrow > 1) {
        int middle = (too_narrow + room) / 2;
        if (break_rows(parts, middle) > row_count) {
            too_narrow = middle;
        } else {
            room = middle;
        }
    }
    break_rows(parts, room);
}

// How far the row of parts [first, end) rises above its entry.
static int row_rise(const Track *sequence, size_t first, size_t end) {
    int top = 0;
    int y = 0;
    for (size_t i = first; i < end; i++) {
        top = MIN_OF(top, y + sequence->parts.items[i]->top);
        y += sequence->parts.items[i]->exit;
    }
    return -top;
}

static void place_row(Track *sequence, size_t first, size_t end, Point cursor) {
    Track **parts = sequence->parts.items;
    for (size_t i = first; i < end; i++) {
        cursor.x += i > first ? gap_between(parts[i - 1], parts[i]) : 0;
        layout_place(sequence, parts[i], cursor);
        cursor = track_end(parts[i]);
    }
    sequence->exit = cursor.y;
}

static void place_rows(Track *sequence) {
    for (size_t first = 0, end = 0; first < sequence->parts.count; first = end) {
        end = track_run_end(sequence, first);
        int back_y = MAX_OF(sequence->bottom + ROW_CLEARANCE, sequence->exit + TRACK_BEND);
        int rise = MAX_OF(row_rise(sequence, first, end) + ROW_CLEARANCE, TRACK_BEND);
        sequence->parts.items[first]->back_y = back_y;
        place_row(sequence, first, end, (Point){TRACK_INSET, first == 0 ? 0 : back_y + rise});
    }
    sequence->width += TRACK_INSET;
}

void lay_out_sequence(Track *sequence, int room) {
    Tracks parts = sequence->parts;
    for (size_t i = 0; i < parts.count; i++) {
        lay_out_track(parts.items[i], room - ROW_MARGINS);
    }
    if (parts.count == 0 || break_rows(parts, room) == 1) {
        place_row(sequence, 0, parts.count, (Point){0, 0});
    } else {
        balance_rows(parts, room - ROW_MARGINS);
        place_rows(sequence);
    }
}
