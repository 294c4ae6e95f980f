#include "tools/mdbook/mdbook.h"

#include "base/json.h"
#include "check/notation.h"
#include "read/json.h"
#include "tools/mdbook/chapter.h"

static bool read_book(Arena *arena, const Source *input, Book *book, Diagnostics *diagnostics) {
    const Value *value = read_json(arena, input, diagnostics);
    bool is_book = value && book_open(book, value);
    if (value && !is_book) {
        Diagnostic *error = diagnostics_error(diagnostics, (Span){input, 0, 0},
                                              "expected `[context, book]`, as mdBook sends it");
        diagnostic_note(error, "the book is an object with a list called `items` or `sections`");
    }
    return is_book;
}

static const Grammar *read_chapters(Arena *arena, Book *book, Diagnostics *diagnostics) {
    Grammar *grammar = ARENA_NEW(arena, Grammar);
    for (size_t i = 0; i < book->chapters.count; i++) {
        Chapter *chapter = &book->chapters.items[i];
        chapter->page = read_notation(arena, grammar, chapter->source, book->dialect, diagnostics);
    }
    check_notation(arena, grammar, SEVERITY_WARNING, diagnostics);
    return grammar;
}

static void rewrite_chapters(Arena *arena, const Book *book, const Catalog *catalog) {
    for (size_t i = 0; i < book->chapters.count; i++) {
        const Chapter *chapter = &book->chapters.items[i];
        Arena scratch = {0};
        Text content = {.arena = &scratch};
        chapter_rewrite(&content, book, chapter, catalog);
        value_set(chapter->value, "content",
                  value_bytes(arena, text_string(&content), content.length));
        arena_free(&scratch);
    }
}

void mdbook_preprocess(Text *out, const Source *input, Diagnostics *diagnostics) {
    Arena *arena = out->arena;
    Book book;
    if (!read_book(arena, input, &book, diagnostics)) {
        return;
    }
    const Grammar *grammar = read_chapters(arena, &book, diagnostics);
    if (diagnostics->error_count == 0) {
        rewrite_chapters(arena, &book, catalog_new(arena, grammar));
        json_write(out, book.value);
        text_add_char(out, '\n');
    }
}
