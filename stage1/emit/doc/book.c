#include "emit/doc/book.h"

#include "emit/doc/html.h"
#include "emit/doc/production.h"
#include "emit/doc/render.h"

void doc_write_book_block(Text *out, const Page *page, Declarations productions) {
    Value *values = value_object(page->arena);
    Value *list = value_set(values, "productions", value_array(page->arena));
    for (size_t i = 0; i < productions.count; i++) {
        value_push(list, production_values(page, productions.items[i]));
    }
    render_template(out, "book-block.html.in", values);
}

// The summary is plain HTML, as the footnotes and links of other chapters are not defined in it.
static Value *summary_values(const Page *page, Category category) {
    Page summary = {page->arena, page->catalog, .anchor_prefix = PAGE_ANCHOR_PREFIX "summary-",
                    .defers_labels = page->defers_labels};
    Value *values = value_object(page->arena);
    value_set_string(values, "title", html_of_text(page, category.title));
    Value *list = value_set(values, "productions", value_array(page->arena));
    for (size_t i = 0; i < category.members.count; i++) {
        const Declaration *member = category.members.items[i];
        Value *production = value_push(list, production_values(&summary, member));
        value_set_string(production, "home", page_url(page, member));
    }
    return values;
}

void doc_write_book_summary(Text *out, const Page *page) {
    Value *values = value_object(page->arena);
    Value *categories = value_set(values, "categories", value_array(page->arena));
    for (size_t i = 0; i < page->catalog->categories.count; i++) {
        value_push(categories, summary_values(page, page->catalog->categories.items[i]));
    }
    render_template(out, "book-summary.md.in", values);
}

void doc_write_book_assets(Text *out) {
    render_template(out, "book-assets.html.in", value_object(out->arena));
}
