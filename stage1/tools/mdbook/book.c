#include "tools/mdbook/book.h"

#include <string.h>

#include "base/ascii.h"
#include "base/path.h"
#include "base/text.h"
#include "emit/names.h"

typedef VEC(Value *) Values;

// What the context says about where chapters are.
typedef struct Settings {
    const char *source_folder;
    bool renames_readme;
} Settings;

static bool is_on_by_default(const Value *setting) {
    return !setting || value_as_bool(setting);
}

static Settings read_settings(const Value *context) {
    const Value *config = value_get(context, "config");
    const char *folder = value_as_string(value_get(value_get(config, "book"), "src"));
    const Value *defaults = value_get(value_get(config, "build"), "use-default-preprocessors");
    bool has_index = value_get(value_get(config, "preprocessor"), "index") != NULL;
    return (Settings){folder ? folder : "src", is_on_by_default(defaults) || has_index};
}

static void read_features(Book *book, const Value *context, bool is_before_0_5) {
    const Value *html = value_get(value_get(value_get(context, "config"), "output"), "html");
    const char *renderer = value_as_string(value_get(context, "renderer"));
    bool has_definitions = !is_before_0_5 && is_on_by_default(value_get(html, "definition-lists"));
    book->dialect = has_definitions ? DIALECT_DEFINITION_LISTS : DIALECT_COMMONMARK;
    book->is_searched = renderer && strcmp(renderer, "html") == 0 &&
                        is_on_by_default(value_get(value_get(html, "search"), "enable"));
}

static bool is_readme(const char *name, size_t length) {
    static const char readme[] = "readme";
    bool matches = length == strlen(readme);
    for (size_t i = 0; matches && i < length; i++) {
        matches = (char)ascii_to_lower(name[i]) == readme[i];
    }
    return matches;
}

static void add_to_url(Text *url, const char *path, size_t length) {
    for (size_t i = 0; i < length; i++) {
        if (name_is_word_char(path[i]) || strchr("/.-", path[i])) {
            text_add_char(url, path[i]);
        } else {
            text_add_format(url, "%%%02X", (unsigned char)path[i]);
        }
    }
}

// mdBook's own `index` preprocessor, which may run after this one, turns a README into an index.
static const char *stem_of(Arena *arena, const char *path, Settings settings) {
    path = path_with_slashes(arena, path);
    while (string_starts_with(path, "./")) {
        path += strlen("./");
    }
    const char *name = path_name(path);
    const char *dot = strrchr(name, '.');
    size_t length = dot ? (size_t)(dot - name) : strlen(name);
    bool is_index = settings.renames_readme && is_readme(name, length);
    Text stem = {.arena = arena};
    add_to_url(&stem, path, (size_t)(name - path));
    add_to_url(&stem, is_index ? "index" : name, is_index ? strlen("index") : length);
    return text_string(&stem);
}

static void add_chapter(Book *book, Value *chapter, Settings settings) {
    Arena *arena = book->value->arena;
    const Value *content = value_get(chapter, "content");
    const char *path = value_as_string(value_get(chapter, "path"));
    if (!path || !value_is(content, VALUE_STRING)) {
        return;
    }
    const char *file = value_as_string(value_get(chapter, "source_path"));
    Source *source = ARENA_NEW(arena, Source);
    source->path = string_format(arena, "%s/%s", settings.source_folder, file ? file : path);
    source->text = content->text;
    source->length = content->length;
    VEC_PUSH(arena, &book->chapters,
             (Chapter){chapter, stem_of(arena, path, settings), .source = source});
}

static void push_in_reverse(Arena *arena, Values *pending, const Value *items) {
    for (size_t i = value_count(items); i > 0; i--) {
        VEC_PUSH(arena, pending, value_at(items, i - 1));
    }
}

bool book_open(Book *book, const Value *input) {
    *book = (Book){.value = value_at(input, 1)};
    // mdBook 0.5 calls `items` what earlier versions call `sections`.
    const Value *items = value_get(book->value, "items");
    bool is_before_0_5 = !value_is(items, VALUE_ARRAY);
    items = is_before_0_5 ? value_get(book->value, "sections") : items;
    if (value_count(input) != 2 || !value_is(items, VALUE_ARRAY)) {
        return false;
    }
    read_features(book, value_at(input, 0), is_before_0_5);
    Settings settings = read_settings(value_at(input, 0));
    Values pending = {0};
    push_in_reverse(input->arena, &pending, items);
    while (pending.count > 0) {
        Value *chapter = value_get(VEC_POP(&pending), "Chapter");
        add_chapter(book, chapter, settings);
        push_in_reverse(input->arena, &pending, value_get(chapter, "sub_items"));
    }
    return true;
}

const char *book_url(Arena *arena, const Chapter *from, const Chapter *to, const char *ending) {
    size_t shared = 0; // The folders that both are in.
    for (size_t i = 0; from->stem[i] && from->stem[i] == to->stem[i]; i++) {
        shared = from->stem[i] == '/' ? i + 1 : shared;
    }
    Text url = {.arena = arena};
    for (const char *rest = from->stem + shared; (rest = strchr(rest, '/')); rest++) {
        text_add(&url, "../");
    }
    text_add_format(&url, "%s%s", to->stem + shared, ending);
    return text_string(&url);
}
