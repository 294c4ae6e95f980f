#include "emit/doc/railroad/draw.h"

static void draw_part(Pen pen, const Track *part) {
    draw_track(pen_at(pen, part->origin), part);
}

// The part, with level rails from the whole's entry and to its exit.
static void draw_through(Pen pen, const Track *whole, const Track *part) {
    PEN_RAIL(pen, {0, 0}, part->origin);
    draw_part(pen, part);
    PEN_RAIL(pen, track_end(part), {whole->width, whole->exit});
}

// From the end of one row to the start of the next.
static void draw_row_turn(Pen pen, Point from, const Track *next) {
    int right = from.x + TRACK_INSET;
    int back_y = next->back_y;
    PEN_RAIL(pen, from, {right, from.y}, {right, back_y}, {0, back_y}, {0, next->origin.y},
             next->origin);
    pen_arrow(pen, (Point){right / 2, back_y}, -1);
}

static void draw_sequence(Pen pen, const Track *sequence) {
    Point cursor = {0, 0};
    for (size_t i = 0; i < sequence->parts.count; i++) {
        const Track *part = sequence->parts.items[i];
        if (part->starts_run) {
            draw_row_turn(pen, cursor, part);
        } else {
            PEN_RAIL(pen, cursor, part->origin);
        }
        draw_part(pen, part);
        cursor = track_end(part);
    }
    PEN_RAIL(pen, cursor, {sequence->width, sequence->exit});
}

// An alternative off the main line: it branches at `fork`, and the two meet again at `merge`.
static void draw_branch(Pen pen, const Track *part, Point fork, Point merge) {
    int left = fork.x + TRACK_RADIUS;
    int right = merge.x - TRACK_RADIUS;
    Point end = track_end(part);
    PEN_RAIL(pen, fork, {left, fork.y}, {left, part->origin.y}, part->origin);
    draw_part(pen, part);
    PEN_RAIL(pen, end, {right, end.y}, {right, merge.y}, merge);
}

static void draw_stack(Pen pen, const Track *choice) {
    draw_through(pen, choice, choice->parts.items[0]);
    for (size_t i = 1; i < choice->parts.count; i++) {
        draw_branch(pen, choice->parts.items[i], (Point){0, 0},
                    (Point){choice->width, choice->exit});
    }
}

static int column_left(const Track *grid, size_t first) {
    return first < grid->parts.count ? grid->parts.items[first]->origin.x - TRACK_FORK
                                     : grid->width;
}

static void draw_grid(Pen pen, const Track *grid) {
    Point fork = {0, 0};
    for (size_t first = 0, end = 0; first < grid->parts.count; first = end) {
        end = track_run_end(grid, first);
        fork.x = column_left(grid, first);
        Point merge = {column_left(grid, end), grid->exit};
        for (size_t i = first; i < end; i++) {
            draw_branch(pen, grid->parts.items[i], fork, merge);
        }
    }
    PEN_RAIL(pen, {0, 0}, fork);
    PEN_RAIL(pen, {column_left(grid, track_run_end(grid, 0)), grid->exit},
             {grid->width, grid->exit});
}

static void draw_bypass(Pen pen, const Track *choice) {
    int left = TRACK_RADIUS;
    int right = choice->width - TRACK_RADIUS;
    PEN_RAIL(pen, {0, 0}, {left, 0}, {left, choice->top}, {right, choice->top},
             {right, choice->exit}, {choice->width, choice->exit});
}

static void draw_choice(Pen pen, const Track *choice) {
    if (choice->is_grid) {
        draw_grid(pen, choice);
    } else {
        draw_stack(pen, choice);
    }
    if (choice->has_bypass) {
        draw_bypass(pen, choice);
    }
}

// The separator is drawn mirrored: its entry is on the right.
static void draw_way_back(Pen pen, const Track *loop, const Track *separator) {
    Point entry = {separator->origin.x + separator->width, separator->origin.y};
    Point exit = {separator->origin.x, entry.y + separator->exit};
    int right = loop->width;
    PEN_RAIL(pen, {right - TRACK_RADIUS, loop->exit}, {right, loop->exit}, {right, entry.y}, entry);
    Pen mirrored = pen_at(pen, entry);
    mirrored.direction = -pen.direction;
    draw_track(mirrored, separator);
    PEN_RAIL(pen, exit, {0, exit.y}, {0, 0}, {TRACK_RADIUS, 0});
    int arrow_x = track_is_bare(separator) ? entry.x : (entry.x + right - TRACK_RADIUS / 2) / 2;
    pen_arrow(pen, (Point){arrow_x, entry.y}, -1);
}

static void draw_loop(Pen pen, const Track *loop) {
    draw_through(pen, loop, loop->parts.items[0]);
    draw_way_back(pen, loop, loop->parts.items[1]);
    pen_caption(pen, loop, loop->bottom - loop->label.height);
}

void draw_track(Pen pen, const Track *track) {
    switch (track->kind) {
    case TRACK_BOX:
        pen_box(pen, track);
        break;
    case TRACK_SEQUENCE:
        draw_sequence(pen, track);
        break;
    case TRACK_CHOICE:
        draw_choice(pen, track);
        break;
    case TRACK_LOOP:
        draw_loop(pen, track);
        break;
    case TRACK_FRAME:
        pen_frame(pen, track);
        draw_through(pen, track, track->parts.items[0]);
        break;
    }
}
