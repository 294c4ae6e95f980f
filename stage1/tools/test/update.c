#include "tools/test/update.h"

#include <string.h>

#include "base/encoding.h"
#include "base/output.h"
#include "tools/test/lines.h"
#include "tools/test/outline.h"

// That of the case's divider, or of the line before it if the file ends there.
static const char *find_line_end(const Source *source, size_t offset) {
    const char *text = source->text;
    while (offset > 0 && text[offset - 1] != '\n' && text[offset - 1] != '\r') {
        offset--;
    }
    if (offset > 0 && text[offset - 1] == '\r') {
        return "\r";
    }
    return offset > 1 && text[offset - 2] == '\r' ? "\r\n" : "\n";
}

static void copy_up_to(Update *update, size_t offset) {
    text_add_bytes(&update->text, update->source->text + update->copied, offset - update->copied);
    update->copied = offset;
}

static void add_line(Update *update, const char *line) {
    text_add(&update->text, line);
    text_add(&update->text, update->line_end);
}

// The lines from the first to the last that hold a part of the tree.
static Lines tree_lines_of(Lines lines) {
    while (lines.count > 0 && !line_holds_tree(VEC_LAST(&lines))) {
        lines.count--;
    }
    while (lines.count > 0 && !line_holds_tree(lines.items[0])) {
        lines.items++;
        lines.count--;
    }
    return lines;
}

static void add_lines(Update *update, Strings lines) {
    for (size_t i = 0; i < lines.count; i++) {
        add_line(update, lines.items[i]);
    }
}

// Puts a tree where there was none, between blank lines.
static void insert_tree(Update *update, Span expected, Strings tree_lines) {
    const char *text = expected.source->text;
    copy_up_to(update, expected.start);
    if (text[expected.start - 1] != '\n') {
        add_line(update, "");
    }
    add_line(update, "");
    add_lines(update, tree_lines);
    if (expected.start == expected.end && expected.end < update->source->length) {
        add_line(update, "");
    }
}

void update_replace(Update *update, const Case *test, Strings tree_lines) {
    Span expected = test->expected;
    update->line_end = find_line_end(update->source, expected.start);
    Lines old = tree_lines_of(lines_split(update->text.arena, expected));
    if (old.count == 0) {
        insert_tree(update, expected, tree_lines);
        return;
    }
    copy_up_to(update, old.items[0].span.start);
    for (size_t i = 0; i < old.count; i++) {
        const char *comment = outline_find_comment(old.items[i].text);
        if (comment && !(test->wants_cst && line_holds_tree(old.items[i]))) {
            add_line(update, comment);
        }
    }
    add_lines(update, tree_lines);
    update->text.length -= strlen(update->line_end);
    update->copied = VEC_LAST(&old).span.end;
}

const char *update_save(Update *update) {
    if (update->copied == 0) {
        return NULL;
    }
    const Source *source = update->source;
    copy_up_to(update, source->length);
    Text bytes = {.arena = update->text.arena};
    encoding_encode(&bytes, source->encoding, update->text.bytes, update->text.length);
    return output_write(bytes.arena, source->path, bytes.bytes, bytes.length);
}
