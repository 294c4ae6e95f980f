// Indentations as numbers. A margin is the spaces and tabs that begin a line. They form a tree, so
// equal ones have equal numbers, and 0 is the empty one.
#ifndef PSN_ENGINE_MARGINS_H_INCLUDED
#define PSN_ENGINE_MARGINS_H_INCLUDED

#include "subset.h"

enum {
    SPACE_BYTE = 0x20,
    TAB_BYTE = 0x09,
    // It only tells which level is the nearest.
    TAB_COLUMNS = 8,
    MOST_COLUMNS = 0x7FFF0000,
};

typedef struct {
    // The margin without its last byte, its width, and whether it has only spaces.
    uint32_t shorter, columns;
    bool is_plain;
} MarginNode;

// An open indentation, inside another. No token opens or closes a silent one.
typedef struct {
    uint32_t outer, margin;
    bool is_silent;
} OpenLevel;

typedef struct {
    ARRAY_OF(MarginNode) nodes;
    // For each margin: itself with a space, with a tab, and the latest level that has it; or 0.
    Numbers with_space, with_tab, latest_level;
    // A level never changes, so its number stands for all that are open. Level 0 is the outermost.
    ARRAY_OF(OpenLevel) levels;
} Margins;

// Without memory, the result is the empty margin.
static uint32_t margins_add(Margins *margins, MarginNode margin) {
    PUSH(margins->with_space, 0);
    PUSH(margins->with_tab, 0);
    PUSH(margins->latest_level, 0);
    uint32_t room = LEAST(margins->with_space.count, margins->with_tab.count);
    uint32_t number = margins->nodes.count;
    if (number < LEAST(room, margins->latest_level.count)) {
        PUSH(margins->nodes, margin);
    }
    if (number == margins->nodes.count) {
        return 0;
    }
    return number;
}

static void margins_open(Margins *margins) {
    MarginNode empty = {0, 0, true};
    OpenLevel outermost = {0, 0, false};
    margins_add(margins, empty);
    PUSH(margins->levels, outermost);
}

static uint32_t margins_columns(const Margins *margins, uint32_t margin) {
    return margins->nodes.items[margin].columns;
}

static uint32_t margins_add_longer(Margins *margins, uint32_t margin, uint32_t octet) {
    MarginNode old = margins->nodes.items[margin];
    uint32_t columns = LEAST(old.columns, MOST_COLUMNS);
    if (octet == SPACE_BYTE) {
        MarginNode spaced = {margin, columns + 1, old.is_plain};
        uint32_t with_space = margins_add(margins, spaced);
        margins->with_space.items[margin] = with_space;
        return with_space;
    }
    MarginNode tabbed = {margin, columns - columns % TAB_COLUMNS + TAB_COLUMNS, false};
    uint32_t with_tab = margins_add(margins, tabbed);
    margins->with_tab.items[margin] = with_tab;
    return with_tab;
}

// The margin with a space or a tab added.
static inline uint32_t margins_extend(Margins *margins, uint32_t margin, uint32_t octet) {
    if (octet == SPACE_BYTE && margins->with_space.items[margin] != 0) {
        return margins->with_space.items[margin];
    }
    if (octet == TAB_BYTE && margins->with_tab.items[margin] != 0) {
        return margins->with_tab.items[margin];
    }
    return margins_add_longer(margins, margin, octet);
}

static bool margins_begins_with(const Margins *margins, uint32_t margin, uint32_t start) {
    uint32_t rest = margin;
    uint32_t columns = margins_columns(margins, start);
    while (margins->nodes.items[rest].columns > columns) {
        rest = margins->nodes.items[rest].shorter;
    }
    return rest == start;
}

// A block is mostly indented as an earlier one was, so the levels do not grow with the input.
static uint32_t margins_add_level(Margins *margins, uint32_t outer, uint32_t margin,
                                  bool is_silent) {
    uint32_t known = margins->latest_level.items[margin];
    OpenLevel old = margins->levels.items[known];
    if (known != 0 && old.outer == outer && old.is_silent == is_silent) {
        return known;
    }
    OpenLevel added = {outer, margin, is_silent};
    PUSH(margins->levels, added);
    margins->latest_level.items[margin] = margins->levels.count - 1;
    return margins->levels.count - 1;
}

#endif
