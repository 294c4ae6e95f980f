#include "tools/fmt/layout.h"

// From a `|` to the alternative after it.
enum {
    BAR_WIDTH = 2
};

// Writes the comments before the box, once.
static void put_comments(Page *page, const Box *box, size_t indent) {
    if (!box->first_word) {
        return;
    }
    Lexemes *comments = &box->first_word->comments;
    for (size_t i = 0; i < comments->count; i++) {
        page_add_comment(page, comments->items[i].span, indent);
    }
    comments->count = 0;
}

void layout_word(Page *page, Box *word, size_t indent) {
    put_comments(page, word, indent);
    page_add(page, word->text.bytes, word->text.length);
}

static bool fits_at(size_t column, const Box *box, size_t tail) {
    return !box->is_commented && column + box->width + tail <= PAGE_WIDTH;
}

static void put_flat(Page *page, const Box *box) {
    if (box->kind == BOX_WORD) {
        page_add(page, box->text.bytes, box->text.length);
    }
    for (size_t i = 0; i < box->children.count; i++) {
        if (i > 0 && box->kind != BOX_GROUP && box->children.items[i - 1]->first_word) {
            page_space(page);
        }
        put_flat(page, box->children.items[i]);
    }
}

// A group of several alternatives has its bars under the `(`, and a space inside each parenthesis.
static void put_broken_group(Page *page, const Box *group, size_t tail) {
    const Box *choice = group->children.items[1];
    Box *closer = group->children.items[2];
    bool has_bars = choice->children.count > 1;
    put_flat(page, group->children.items[0]);
    size_t bar_column = page->column - 1;
    if (has_bars) {
        page_space(page);
    }
    layout_choice(page, choice, bar_column, has_bars + closer->width + tail);
    if (has_bars) {
        page_space(page);
    }
    layout_word(page, closer, bar_column);
}

// A group that has to break anyway begins where it is, if that leaves it enough room.
static bool needs_new_line(const Page *page, const Box *item, size_t indent, size_t tail) {
    if (page->column <= indent || fits_at(page->column, item, tail)) {
        return false;
    }
    return item->kind == BOX_WORD || fits_at(indent, item, tail) || page->column > PAGE_WIDTH / 2;
}

static void put_item(Page *page, const Box *item, size_t indent, size_t tail) {
    put_comments(page, item, indent);
    if (needs_new_line(page, item, indent, tail)) {
        page_break(page, indent);
    }
    if (item->kind == BOX_WORD || fits_at(page->column, item, tail)) {
        put_flat(page, item);
    } else {
        put_broken_group(page, item, tail);
    }
}

static void put_row(Page *page, const Box *row, size_t indent, size_t tail) {
    for (size_t i = 0; i < row->children.count; i++) {
        if (i > 0) {
            page_space(page);
        }
        put_item(page, row->children.items[i], indent, i + 1 == row->children.count ? tail : 0);
    }
}

// A list of single words reads best as a paragraph.
static bool is_word_list(const Box *choice) {
    for (size_t i = 0; i < choice->children.count; i++) {
        const Box *row = choice->children.items[i];
        size_t bars = i > 0;
        if (row->children.count != bars + 1 || VEC_LAST(&row->children)->kind != BOX_WORD) {
            return false;
        }
    }
    return !choice->is_commented;
}

static void put_broken_choice(Page *page, const Box *choice, size_t bar_column, size_t tail) {
    bool fills_lines = is_word_list(choice);
    size_t indent = choice->children.count > 1 ? bar_column + BAR_WIDTH : page->column;
    for (size_t i = 0; i < choice->children.count; i++) {
        const Box *row = choice->children.items[i];
        size_t row_tail = i + 1 == choice->children.count ? tail : 0;
        if (i > 0) {
            put_comments(page, row, bar_column);
            page_space(page);
        }
        if (i > 0 && !(fills_lines && fits_at(page->column, row, row_tail))) {
            page_break(page, bar_column);
        }
        put_row(page, row, indent, row_tail);
    }
}

void layout_choice(Page *page, const Box *choice, size_t bar_column, size_t tail) {
    put_comments(page, choice, page->column);
    if (fits_at(page->column, choice, tail)) {
        put_flat(page, choice);
    } else {
        put_broken_choice(page, choice, bar_column, tail);
    }
}
