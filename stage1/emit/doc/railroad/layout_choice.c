// A choice stacks its alternatives under the first. A long list of boxes is set in columns
// instead, between one rail above them and one below.
#include "emit/doc/railroad/layout.h"

enum {
    GRID_LEAST_PARTS = 9,
    GRID_LEAST_ROWS = 5,
    COLUMN_MARGINS = 2 * TRACK_FORK, // For the rail down each side.
};

static void place_stack(Track *choice) {
    Track **parts = choice->parts.items;
    layout_place(choice, parts[0], (Point){TRACK_FORK, 0});
    choice->exit = parts[0]->exit;
    for (size_t i = 1; i < choice->parts.count; i++) {
        // More room shows where an alternative of several rows begins and ends.
        bool has_rows = parts[i - 1]->exit > 0 || parts[i]->exit > 0;
        int clear_y = choice->bottom + (has_rows ? 2 : 1) * TRACK_CLEARANCE - parts[i]->top;
        int y = MAX_OF(clear_y, choice->exit + TRACK_BEND);
        layout_place(choice, parts[i], (Point){TRACK_FORK, y});
    }
    choice->width += TRACK_FORK;
}

static int column_width(Tracks parts, size_t first, size_t row_count) {
    int width = 0;
    for (size_t i = first; i < first + row_count && i < parts.count; i++) {
        width = MAX_OF(width, parts.items[i]->width);
    }
    return width + COLUMN_MARGINS;
}

static bool grid_fits(Tracks parts, size_t row_count, int room) {
    for (size_t first = 0; first < parts.count && room >= 0; first += row_count) {
        room -= column_width(parts, first, row_count);
    }
    return room >= 0;
}

static size_t divide_up(size_t total, size_t divisor) {
    return (total + divisor - 1) / divisor;
}

// The fewest rows that fit the room. That is all the parts if no grid does.
static size_t count_rows(Tracks parts, int room) {
    size_t most_columns = (size_t)MAX_OF(room, 0) / COLUMN_MARGINS;
    for (size_t column_count = most_columns; column_count > 1; column_count--) {
        size_t row_count = divide_up(parts.count, column_count);
        if (row_count >= GRID_LEAST_ROWS && grid_fits(parts, row_count, room)) {
            return row_count;
        }
    }
    return parts.count;
}

static void place_grid(Track *choice, size_t row_count) {
    int left = 0;
    int floor = 0; // Of the column so far.
    for (size_t i = 0; i < choice->parts.count; i++) {
        Track *part = choice->parts.items[i];
        part->starts_run = i % row_count == 0;
        if (part->starts_run) {
            left = choice->width + (i > 0 ? TRACK_FORK : 0);
            floor = 0;
        }
        Point origin = {left + TRACK_FORK, floor + TRACK_CLEARANCE - part->top};
        layout_place(choice, part, origin);
        floor = origin.y + part->bottom;
    }
    choice->is_grid = true;
    choice->width += TRACK_FORK;
    choice->bottom += TRACK_CLEARANCE;
    choice->exit = choice->bottom;
}

static bool suits_grid(const Track *choice) {
    bool suits = choice->parts.count >= GRID_LEAST_PARTS;
    for (size_t i = 0; suits && i < choice->parts.count; i++) {
        suits = choice->parts.items[i]->kind == TRACK_BOX;
    }
    return suits;
}

void lay_out_choice(Track *choice, int room) {
    Tracks parts = choice->parts;
    for (size_t i = 0; i < parts.count; i++) {
        lay_out_track(parts.items[i], room - COLUMN_MARGINS);
    }
    size_t row_count = suits_grid(choice) ? count_rows(parts, room) : parts.count;
    if (row_count < parts.count) {
        place_grid(choice, row_count);
    } else {
        place_stack(choice);
    }
    if (choice->has_bypass) {
        choice->top = MIN_OF(choice->top - TRACK_CLEARANCE, -TRACK_BEND);
    }
}
