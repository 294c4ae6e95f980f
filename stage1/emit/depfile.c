#include "emit/depfile.h"

#include <string.h>

#include "base/path.h"
#include "base/text.h"

// To make, a backslash is an escape, and the colon of a drive needs none.
static void add_path(Text *out, const char *path) {
    size_t drive_length = path_has_drive(path) ? strlen("C:") : 0;
    text_add_bytes(out, path, drive_length);
    for (const char *at = path_with_slashes(out->arena, path + drive_length); *at; at++) {
        if (strchr(" \t#:", *at)) {
            text_add_char(out, '\\');
        } else if (*at == '$') {
            text_add_char(out, '$');
        }
        text_add_char(out, *at);
    }
}

void depfile_add(Arena *arena, OutputFiles *files, const char *path, const Grammar *grammar) {
    Text out = {.arena = arena};
    for (size_t i = 0; i < files->count; i++) {
        add_path(&out, files->items[i].path);
        text_add_char(&out, i + 1 < files->count ? ' ' : ':');
    }
    for (size_t i = 0; i < grammar->sources.count; i++) {
        text_add_char(&out, ' ');
        add_path(&out, grammar->sources.items[i]->path);
    }
    text_add_char(&out, '\n');

    // With a rule of its own, an import that is later removed does not stop make.
    for (size_t i = 1; i < grammar->sources.count; i++) {
        add_path(&out, grammar->sources.items[i]->path);
        text_add(&out, ":\n");
    }
    VEC_PUSH(arena, files, (OutputFile){path, out.bytes, out.length});
}
