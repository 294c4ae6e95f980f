// The tree of a file as text for people, and as JSON. Each takes the events one at a time.
#ifndef PARSUNA_TOOLS_PARSE_VIEWS_H
#define PARSUNA_TOOLS_PARSE_VIEWS_H

#include <stdbool.h>

#include "base/text.h"
#include "runtime/c/include/interpreter.h"

// Ready for use once `tables` and the arena of `out` are set.
typedef struct View {
    const psn_Tables *tables;
    Text out; // The caller takes from it what it likes.
    bool has_color;
    size_t depth;
    bool has_sibling; // The next node is not the first of its parent.
} View;

void tree_view_add_heading(View *view, const char *path);
void tree_view_add(View *view, const psn_Event *event);

void json_view_begin(View *view, const char *path);
void json_view_add(View *view, const psn_Event *event);
void json_view_end(View *view);

#endif
