#include "tools/test/diff.h"

#include <string.h>

#include "base/paint.h"

enum {
    CONTEXT_LINES = 3,
    MAX_CELLS = 4 * 1000 * 1000, // Past this, the stretch that differs is shown as replaced whole.
};

typedef struct Edit {
    char mark;
    const char *line;
} Edit;

typedef VEC(Edit) Edits;

static bool same(const char *first, const char *second) {
    return strcmp(first, second) == 0;
}

static Strings slice(Strings lines, size_t start, size_t end) {
    return (Strings){start < end ? lines.items + start : NULL, end - start, 0};
}

static void add_edits(Arena *arena, Edits *edits, char mark, Strings lines) {
    for (size_t i = 0; i < lines.count; i++) {
        VEC_PUSH(arena, edits, (Edit){mark, lines.items[i]});
    }
}

// The length of the longest common subsequence of each pair of tails, in rows of `new.count + 1`.
static const uint32_t *common_lengths(Arena *arena, Strings old, Strings new) {
    size_t row = new.count + 1;
    uint32_t *lengths = ARENA_ARRAY(arena, uint32_t, (old.count + 1) * row);
    for (size_t i = old.count; i-- > 0;) {
        for (size_t j = new.count; j-- > 0;) {
            uint32_t *cell = &lengths[i * row + j];
            uint32_t longer = MAX_OF(cell[row], cell[1]);
            *cell = same(old.items[i], new.items[j]) ? cell[row + 1] + 1 : longer;
        }
    }
    return lengths;
}

static void add_fewest_edits(Arena *arena, Edits *edits, Strings old, Strings new) {
    size_t row = new.count + 1;
    const uint32_t *lengths = old.count < MAX_CELLS / row ? common_lengths(arena, old, new) : NULL;
    size_t i = 0;
    size_t j = 0;
    while (lengths && i < old.count && j < new.count) {
        const uint32_t *cell = &lengths[i * row + j];
        char change = (char)(cell[row] >= cell[1] ? '-' : '+');
        char mark = (char)(same(old.items[i], new.items[j]) ? ' ' : change);
        VEC_PUSH(arena, edits, (Edit){mark, mark == '+' ? new.items[j] : old.items[i]});
        i += mark != '+';
        j += mark != '-';
    }
    add_edits(arena, edits, '-', slice(old, i, old.count));
    add_edits(arena, edits, '+', slice(new, j, new.count));
}

static Edits find_edits(Arena *arena, Strings old, Strings new) {
    size_t shorter = MIN_OF(old.count, new.count);
    size_t head = 0;
    while (head < shorter && same(old.items[head], new.items[head])) {
        head++;
    }
    size_t tail = 0;
    while (head + tail < shorter &&
           same(old.items[old.count - tail - 1], new.items[new.count - tail - 1])) {
        tail++;
    }
    Edits edits = {0};
    add_edits(arena, &edits, ' ', slice(old, 0, head));
    add_fewest_edits(arena, &edits, slice(old, head, old.count - tail),
                     slice(new, head, new.count - tail));
    add_edits(arena, &edits, ' ', slice(old, old.count - tail, old.count));
    return edits;
}

static bool is_near_change(Edits edits, size_t index) {
    size_t start = index > CONTEXT_LINES ? index - CONTEXT_LINES : 0;
    for (size_t i = start; i < edits.count && i <= index + CONTEXT_LINES; i++) {
        if (edits.items[i].mark != ' ') {
            return true;
        }
    }
    return false;
}

static void add_edit(Text *out, Edit edit, bool has_color) {
    paint(out, has_color && edit.mark != ' ', edit.mark == '-' ? PAINT_RED : PAINT_GREEN);
    text_add_format(out, "  %c %s", edit.mark, edit.line);
    paint(out, has_color && edit.mark != ' ', PAINT_NONE);
    text_add_char(out, '\n');
}

void diff_add(Text *out, Strings expected, Strings actual, bool has_color) {
    Edits edits = find_edits(out->arena, expected, actual);
    for (size_t i = 0; i < edits.count; i++) {
        if (is_near_change(edits, i)) {
            add_edit(out, edits.items[i], has_color);
        } else if (i == 0 || is_near_change(edits, i - 1)) {
            text_add(out, "    ...\n");
        }
    }
}
