#include "emit/doc/html.h"

#include <string.h>

static const char *const style_classes[] = {
    [RUN_PLAIN] = NULL,          [RUN_DEFINED] = "g-defined",   [RUN_NAME] = "g-name",
    [RUN_LABEL] = "g-label",     [RUN_KEYWORD] = "g-keyword",   [RUN_LITERAL] = "g-literal",
    [RUN_ESCAPE] = "g-escape",   [RUN_CODE] = "g-code",         [RUN_EMPHASIS] = "g-emphasis",
    [RUN_COMMENT] = "g-comment", [RUN_FOOTNOTE] = "g-footnote",
};

static const char *entity_of(char byte) {
    switch (byte) {
    case '&':
        return "&amp;";
    case '<':
        return "&lt;";
    case '>':
        return "&gt;";
    case '"':
        return "&quot;";
    default:
        return NULL;
    }
}

// Markdown, its smart punctuation, or a later preprocessor could give the byte a meaning. An
// underscore inside a word has none, and names stay searchable.
static bool is_markdown_special(const char *text, size_t offset) {
    if (text[offset] == '_' && offset > 0) {
        return strchr(" _", text[offset + 1]) || text[offset - 1] == ' ';
    }
    return strchr("\\`*_[]{}!~^$|'.-:", text[offset]) != NULL;
}

void html_add_text(Text *out, const Page *page, const char *text) {
    for (size_t i = 0; text[i]; i++) {
        const char *entity = entity_of(text[i]);
        if (entity) {
            text_add(out, entity);
        } else if (text[i] == '\n') {
            text_add(out, "<br>");
        } else if (page->is_markdown && is_markdown_special(text, i)) {
            text_add_format(out, "&#%d;", text[i]);
        } else {
            text_add_char(out, text[i]);
        }
    }
}

// Markdown leaves the inside of a tag alone, and mdBook must see `.md` in a URL to rewrite it.
static void add_attribute(Text *out, const char *name, const char *value) {
    text_add_format(out, " %s=\"", name);
    html_add_text(out, &(Page){.is_markdown = false}, value);
    text_add_char(out, '"');
}

// No scheme that runs code, and a relative URL only on the page that it was written for.
static bool is_trusted(const Page *page, const char *url) {
    bool is_relative = strchr(url, ':') == NULL;
    return string_starts_with(url, "https://") || string_starts_with(url, "http://") ||
           (is_relative && page->is_markdown);
}

static const char *url_of(const Page *page, Link link) {
    if (link.target) {
        // The token of a literal in a rule has no section to lead to.
        return link.target->is_implied ? NULL : page_url(page, link.target);
    }
    return link.url && is_trusted(page, link.url) ? link.url : NULL;
}

bool html_open_link(Text *out, const Page *page, Link link) {
    const char *url = page->anchor_prefix ? url_of(page, link) : NULL;
    if (url) {
        text_add(out, "<a");
        add_attribute(out, "href", url);
        text_add_char(out, '>');
    }
    return url != NULL;
}

static void add_run(Text *out, const Page *page, const Run *run, const char *element) {
    bool is_link = html_open_link(out, page, run->link);
    const char *class = style_classes[run->style];
    if (class) {
        text_add_format(out, "<%s class=\"%s\">", element, class);
    }
    html_add_text(out, page, run->text);
    if (class) {
        text_add_format(out, "</%s>", element);
    }
    text_add(out, is_link ? "</a>" : "");
}

void html_add_label(Text *out, const Page *page, const Run *run) {
    if (!page->defers_labels) {
        add_run(out, page, run, "tspan");
        return;
    }
    bool is_link = html_open_link(out, page, run->link);
    text_add(out, "<tspan");
    if (style_classes[run->style]) {
        add_attribute(out, "class", style_classes[run->style]);
    }
    text_add(out, " data-label=\"");
    html_add_text(out, page, run->text);
    text_add(out, is_link ? "\"></tspan></a>" : "\"></tspan>");
}

// Whether the run holds a reference that can be handed to Markdown as it is.
static bool is_left_to_markdown(const Page *page, const Run *run) {
    const char *label = run->link.reference;
    return page->is_markdown && label && !strpbrk(label, "<>&[]\\`");
}

// The span keeps a `(` or `[` that follows from being read as the link's destination.
static void add_reference(Text *out, const Page *page, const Run *run) {
    if (run->style == RUN_FOOTNOTE || *run->text == '[') {
        const char *caret = run->style == RUN_FOOTNOTE ? "^" : "";
        text_add_format(out, "<span>[%s%s]</span>", caret, run->link.reference);
    } else {
        text_add_char(out, '[');
        add_run(out, page, run, "span");
        text_add_format(out, "][%s]", run->link.reference);
    }
}

const char *html_of_phrase(const Page *page, Phrase phrase) {
    Text html = {.arena = page->arena};
    bool is_in_suffix = false;
    for (size_t i = 0; i < phrase.runs.count; i++) {
        const Run *run = &phrase.runs.items[i];
        if (run->is_suffix != is_in_suffix) {
            text_add(&html, run->is_suffix ? "<sub>" : "</sub>");
            is_in_suffix = run->is_suffix;
        }
        if (is_left_to_markdown(page, run)) {
            add_reference(&html, page, run);
        } else {
            add_run(&html, page, run, "span");
        }
    }
    text_add(&html, is_in_suffix ? "</sub>" : "");
    return text_string(&html);
}

const char *html_of_text(const Page *page, const char *text) {
    return html_of_phrase(page, phrase_of(page->arena, RUN_PLAIN, text));
}
