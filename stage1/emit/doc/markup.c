#include "emit/doc/markup.h"

#include <string.h>

#include "base/text.h"
#include "emit/doc/page.h"

typedef struct Markup {
    Phrase *phrase;
    const Catalog *catalog;
    RunStyle style;
    const char *cursor;
    Text pending; // Plain text that is not yet a run.
} Markup;

static void flush(Markup *markup) {
    if (markup->pending.length > 0) {
        phrase_add(markup->phrase, markup->style, text_string(&markup->pending));
        markup->pending.length = 0;
    }
}

// The first `closer` after `opener`, unless another opener or the end comes before it.
static const char *find_closer(const char *opener, char closer) {
    const char stops[] = {*opener, closer, '\0'};
    const char *stop = opener + 1 + strcspn(opener + 1, stops);
    return *stop == closer ? stop : NULL;
}

static const char *between(Markup *markup, const char *opener, const char *closer) {
    return string_copy(markup->phrase->arena, opener + 1, (size_t)(closer - opener - 1));
}

// `code`, ``code with a ` in it``, *emphasis* or **emphasis**
static void take_delimited(Markup *markup, const char *mark, RunStyle style) {
    size_t count = strspn(markup->cursor, mark);
    const char *start = markup->cursor + count;
    const char *end = strstr(start, string_copy(markup->phrase->arena, markup->cursor, count));
    if (!end || (style == RUN_EMPHASIS && (*start == ' ' || end[-1] == ' '))) {
        text_add_bytes(&markup->pending, markup->cursor, count);
        markup->cursor = start;
        return;
    }
    flush(markup);
    phrase_add_bytes(markup->phrase, style, start, (size_t)(end - start));
    markup->cursor = end + count;
}

static Link link_to_reference(const Markup *markup, const char *label) {
    size_t prefix_length = strlen(PAGE_ANCHOR_PREFIX);
    bool has_prefix = strncmp(label, PAGE_ANCHOR_PREFIX, prefix_length) == 0;
    const Declaration *target = catalog_find(markup->catalog, label + has_prefix * prefix_length);
    return target ? (Link){.target = target} : (Link){.reference = label};
}

// Reads the `(url)` or `[label]` that may follow a link's text.
static Link take_destination(Markup *markup, const char *text) {
    const char *opener = markup->cursor;
    bool is_url = *opener == '(';
    const char *closer = is_url || *opener == '[' ? find_closer(opener, is_url ? ')' : ']') : NULL;
    if (!closer) {
        return link_to_reference(markup, text);
    }
    markup->cursor = closer + 1;
    const char *destination = between(markup, opener, closer);
    return is_url ? (Link){.url = destination}
                  : link_to_reference(markup, *destination ? destination : text);
}

// The text holds no bracket, so the recursion ends at once.
static void add_link(Markup *markup, const char *text, Link link) {
    Phrase *phrase = markup->phrase;
    size_t first = phrase->runs.count;
    markup_add(phrase, markup->catalog, markup->style, text);
    for (size_t i = first; i < phrase->runs.count; i++) {
        phrase->runs.items[i].link = link;
    }
}

// [Name], [text][label] or [text](url)
static bool take_link(Markup *markup) {
    const char *opener = markup->cursor;
    const char *closer = find_closer(opener, ']');
    if (!closer || closer == opener + 1) {
        return false;
    }
    const char *text = between(markup, opener, closer);
    markup->cursor = closer + 1;
    Link link = take_destination(markup, text);
    // With no destination, `[a-z]` may be no link at all. Markdown decides that as it renders.
    bool is_doubtful = link.reference && markup->cursor == closer + 1;
    flush(markup);
    if (is_doubtful) {
        size_t length = (size_t)(markup->cursor - opener);
        phrase_add_bytes(markup->phrase, markup->style, opener, length)->link = link;
    } else {
        add_link(markup, text, link);
    }
    return true;
}

static bool take_escape(Markup *markup) {
    char escaped = markup->cursor[1];
    if (escaped == '\0' || !strchr("\\`*_[]<>", escaped)) {
        return false;
    }
    text_add_char(&markup->pending, escaped);
    markup->cursor += 2;
    return true;
}

static bool take_markup(Markup *markup) {
    switch (*markup->cursor) {
    case '`':
        take_delimited(markup, "`", RUN_CODE);
        return true;
    case '*':
        take_delimited(markup, "*", RUN_EMPHASIS);
        return true;
    case '[':
        return take_link(markup);
    case '\\':
        return take_escape(markup);
    default:
        return false;
    }
}

static const char *join_lines(Arena *arena, const char *markdown) {
    Text line = {.arena = arena};
    for (; *markdown; markdown++) {
        text_add_char(&line, (char)(strchr("\t\r\n", *markdown) ? ' ' : *markdown));
    }
    return text_string(&line);
}

void markup_add(Phrase *phrase, const Catalog *catalog, RunStyle style, const char *markdown) {
    Arena *arena = phrase->arena;
    Markup markup = {phrase, catalog, style, join_lines(arena, markdown), {.arena = arena}};
    while (*markup.cursor) {
        if (!take_markup(&markup)) {
            text_add_char(&markup.pending, *markup.cursor++);
        }
    }
    flush(&markup);
}
