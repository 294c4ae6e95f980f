// The page that is being written, which settles where links lead and how text is escaped.
#ifndef PARSUNA_EMIT_DOC_PAGE_H
#define PARSUNA_EMIT_DOC_PAGE_H

#include "emit/doc/catalog.h"

// What the anchor of a production begins with, and the label of a Markdown link to it may.
#define PAGE_ANCHOR_PREFIX "grammar-"

typedef struct Page {
    Arena *arena;
    const Catalog *catalog;

    // What the anchors of productions begin with. Without it, nothing is a link.
    const char *anchor_prefix;

    // By the index of a declaration: the URL of its page. Without them, all are on this page.
    const char *const *homes;

    // The page is the Markdown that the productions came from. Its renderer is left to resolve
    // their footnotes and the links in their suffixes.
    bool is_markdown;

    // The labels of diagrams are attributes, which a search index passes over, until a script
    // makes them text.
    bool defers_labels;
} Page;

const char *page_url(const Page *page, const Declaration *declaration);

#endif
