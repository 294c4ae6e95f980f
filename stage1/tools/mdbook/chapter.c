#include "tools/mdbook/chapter.h"

#include "emit/doc/book.h"
#include "tools/mdbook/links.h"
#include "tools/mdbook/placeholder.h"

typedef struct Rewriter {
    Text *out;
    Page page;
    Span rest;                 // What is not yet copied or replaced.
    Placeholders placeholders; // Those that are still to come.
    bool needs_assets;
} Rewriter;

static void copy_up_to(Rewriter *rewriter, Span replaced) {
    Span *rest = &rewriter->rest;
    text_add_bytes(rewriter->out, rest->source->text + rest->start, replaced.start - rest->start);
    rest->start = replaced.end;
}

// The margin keeps each line in the containers that the span was in. The HTML ends with a line
// end, so the last line is blank, and that ends the HTML for Markdown.
static void replace(Rewriter *rewriter, Span span, const char *margin, const Text *html) {
    copy_up_to(rewriter, span);
    for (size_t i = 0; i < html->length; i++) {
        text_add_char(rewriter->out, html->bytes[i]);
        if (html->bytes[i] == '\n') {
            text_add(rewriter->out, margin);
        }
    }
    rewriter->needs_assets = true;
}

// The summary begins with a heading, which must begin a line.
static void fill_placeholder(Rewriter *rewriter, Placeholder placeholder) {
    Text html = {.arena = rewriter->page.arena};
    text_add(&html, placeholder.span.start > placeholder.line.span.start ? "\n" : "");
    doc_write_book_summary(&html, &rewriter->page);
    replace(rewriter, placeholder.span, placeholder.line.margin, &html);
}

static void fill_placeholders_before(Rewriter *rewriter, size_t offset) {
    Placeholders *left = &rewriter->placeholders;
    for (; left->count > 0 && left->items[0].span.start < offset; left->items++, left->count--) {
        fill_placeholder(rewriter, left->items[0]);
    }
}

static void replace_block(Rewriter *rewriter, NotationBlock block) {
    Text html = {.arena = rewriter->page.arena};
    doc_write_book_block(&html, &rewriter->page, block.productions);
    replace(rewriter, block.fence->span, block.fence->margin, &html);
}

// What is added after the chapter's own text must not become part of its last block.
static void end_last_block(Text *out, const NotationPage *page) {
    const Markdown *markdown = page->markdown;
    bool was_replaced =
        page->blocks.count > 0 && VEC_LAST(&page->blocks).fence == markdown->open_fence;
    if (out->length > 0 && out->bytes[out->length - 1] != '\n') {
        text_add_char(out, '\n');
    }
    if (markdown->closer && !was_replaced) {
        text_add_format(out, "%s\n", markdown->closer);
    }
    text_add_char(out, '\n');
}

void chapter_rewrite(Text *out, const Book *book, const Chapter *chapter, const Catalog *catalog) {
    Arena *arena = out->arena;
    const Source *source = chapter->page.source;
    Page page = {.arena = arena,
                 .catalog = catalog,
                 .anchor_prefix = PAGE_ANCHOR_PREFIX,
                 .homes = links_homes(arena, book, chapter, ".html"),
                 .is_markdown = true,
                 .defers_labels = book->is_searched};
    Rewriter rewriter = {out,
                         page,
                         {source, 0, source->length},
                         placeholder_find(arena, chapter->page.markdown),
                         false};
    for (size_t i = 0; i < chapter->page.blocks.count; i++) {
        fill_placeholders_before(&rewriter, chapter->page.blocks.items[i].fence->span.start);
        replace_block(&rewriter, chapter->page.blocks.items[i]);
    }
    fill_placeholders_before(&rewriter, source->length);
    copy_up_to(&rewriter, (Span){source, source->length, source->length});
    if (catalog->grammar->declarations.count > 0) {
        end_last_block(out, &chapter->page);
        links_define(out, book, chapter, catalog);
    }
    if (rewriter.needs_assets) {
        doc_write_book_assets(out);
    }
}
