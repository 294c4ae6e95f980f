#include "emit/template/files.h"

#include <string.h>

// The length of a path without its last name, and without the slash before that.
static size_t parent_length(const char *path, size_t length) {
    while (length > 0 && path[length - 1] != '/') {
        length--;
    }
    return length > 0 ? length - 1 : 0;
}

// The path below runtime/ of a file that is named from `folder`.
static const char *resolve(Arena *arena, const char *folder, const char *name) {
    size_t length = strlen(folder);
    for (; strncmp(name, "../", strlen("../")) == 0; name += strlen("../")) {
        length = parent_length(folder, length);
    }
    return string_format(arena, "%.*s%s%s", (int)length, folder, length > 0 ? "/" : "", name);
}

const EmbeddedFile *template_find_file(const Place *place, const char *name) {
    const Template *template = place->template;
    size_t folder_length = parent_length(place->path, strlen(place->path));
    const char *folder = string_copy(template->arena, place->path, folder_length);
    const EmbeddedFile *file = template->find_file(resolve(template->arena, folder, name));
    file = file ? file : template->find_file(resolve(template->arena, template->folder, name));
    if (!file) {
        template_fail(place, "there is no file `%s`", name);
    }
    return file;
}

bool template_has_included(const Template *template, const EmbeddedFile *file) {
    for (size_t i = 0; i < template->included.count; i++) {
        if (template->included.items[i] == file->path) {
            return true;
        }
    }
    return false;
}

void template_drop_guard(TemplateLines lines) {
    size_t first = 0;
    while (first < lines.count && string_starts_with(lines.items[first].text, "//")) {
        first++;
    }
    if (first + 2 < lines.count && string_starts_with(lines.items[first].text, "#ifndef") &&
        strstr(lines.items[first].text, "_INCLUDED\n")) {
        lines.items[first].text = "";
        lines.items[first + 1].text = "";
        VEC_LAST(&lines).text = "";
    }
}

bool template_is_preamble(const char *text) {
    while (*text == '\n' || string_starts_with(text, "//") ||
           string_starts_with(text, "#include <")) {
        text += strcspn(text, "\n");
        text += *text == '\n';
    }
    return *text == '\0';
}
