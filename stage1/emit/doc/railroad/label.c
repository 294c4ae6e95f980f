#include "emit/doc/railroad/label.h"

#include <string.h>

#include "base/display.h"
#include "base/utf8.h"

enum {
    LEAST_ROOM = 12 * LABEL_COLUMN_WIDTH,
    LONGEST_WORD = 48 * LABEL_COLUMN_WIDTH,
};

// One codepoint of a phrase.
typedef struct Cell {
    const Run *run;
    size_t start, end; // In the run's text.
    int width;
} Cell;

typedef VEC(Cell) Cells;

static Cells split_into_cells(Phrase phrase) {
    Cells cells = {0};
    for (size_t i = 0; i < phrase.runs.count; i++) {
        const Run *run = &phrase.runs.items[i];
        size_t length = strlen(run->text);
        for (size_t start = 0, end = 0; start < length; start = end) {
            uint32_t codepoint = 0;
            end = start + utf8_decode(run->text + start, length - start, &codepoint);
            int width = (int)display_width(codepoint) * LABEL_COLUMN_WIDTH;
            VEC_PUSH(phrase.arena, &cells, (Cell){run, start, end, width});
        }
    }
    return cells;
}

static bool is_space(Cell cell) {
    return cell.run->text[cell.start] == ' ';
}

static size_t find_line_end(Cells cells, size_t first, int room) {
    size_t last_space = first;
    int width = 0;
    for (size_t i = first; i < cells.count; i++) {
        last_space = is_space(cells.items[i]) ? i : last_space;
        width += cells.items[i].width;
        if (width > room && last_space > first) {
            return last_space;
        }
        if (width > room && width > LONGEST_WORD) {
            return i;
        }
    }
    return cells.count;
}

static LabelLine join_cells(Arena *arena, const Cell *cells, size_t count) {
    LabelLine line = {.phrase.arena = arena};
    for (size_t first = 0, end = 0; first < count; first = end) {
        for (; end < count && cells[end].run == cells[first].run; end++) {
            line.width += cells[end].width;
        }
        Run run = *cells[first].run;
        size_t start = cells[first].start;
        run.text = string_copy(arena, run.text + start, cells[end - 1].end - start);
        VEC_PUSH(arena, &line.phrase.runs, run);
    }
    return line;
}

void label_wrap(Label *label, int room) {
    Arena *arena = label->phrase.arena;
    Cells cells = split_into_cells(label->phrase);
    *label = (Label){.phrase = label->phrase};
    for (size_t first = 0; first < cells.count;) {
        size_t end = find_line_end(cells, first, MAX_OF(room, LEAST_ROOM));
        LabelLine line = join_cells(arena, cells.items + first, end - first);
        VEC_PUSH(arena, &label->lines, line);
        label->width = MAX_OF(line.width, label->width);
        label->height += LABEL_LINE_HEIGHT;
        first = end + (end < cells.count && is_space(cells.items[end]));
    }
}
