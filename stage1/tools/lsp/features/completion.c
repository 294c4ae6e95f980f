// Offers what can stand at the cursor. The editor filters by what has been typed.
#include <string.h>

#include "base/interner.h"
#include "tools/lsp/features/features.h"

typedef struct Offer {
    const Request *request;
    Span typed; // What an item replaces.
    Interner labels;
    Value *items;
} Offer;

static void add_item(Offer *offer, const char *label, ItemKind kind, const char *detail) {
    Arena *arena = offer->request->arena;
    if (interner_insert_string(&offer->labels, label)) {
        Value *item = value_push(offer->items, value_object(arena));
        value_set_string(item, "label", label);
        value_set_integer(item, "kind", kind);
        value_set_string(item, "detail", detail);
        value_set(
            item, "textEdit",
            file_text_edit(arena, offer->request->file, offer->typed, value_string(arena, label)));
    }
}

static ItemKind kind_of(const Offer *offer, const char *name) {
    if (!grammar_names_token(name)) {
        return ITEM_FUNCTION;
    }
    return offer->request->server->client.knows_constant_items ? ITEM_CONSTANT : ITEM_VALUE;
}

static void add_keywords(Offer *offer, const char *const *keywords, const char *detail) {
    for (; *keywords; keywords++) {
        add_item(offer, *keywords, ITEM_KEYWORD, detail);
    }
}

static void add_declarations(Offer *offer, Context context) {
    Declarations declarations = offer->request->unit->compilation.grammar->declarations;
    for (size_t i = 0; i < declarations.count; i++) {
        const Declaration *each = declarations.items[i];
        bool rules_see_it = !each->is_token || !(each->is_fragment || each->is_skip);
        bool is_listed = context == CONTEXT_LIST || context == CONTEXT_KIND;
        bool fits = is_listed ? each->is_token && !each->is_fragment : rules_see_it;
        if (!declaration_is_added(each) && (context == CONTEXT_TOKEN ? each->is_token : fits)) {
            add_item(offer, each->name, kind_of(offer, each->name), lsp_declaration_sort(each));
        }
    }
}

static void add_modes(Offer *offer, const File *file) {
    add_item(offer, "default", ITEM_MODULE, "mode");
    for (size_t i = 0; i < file->words.count; i++) {
        const Word *word = &file->words.items[i];
        bool is_being_typed =
            file == offer->request->file && word->span.start == offer->typed.start;
        if (word->role == ROLE_MODE && !is_being_typed) {
            add_item(offer, word->text, ITEM_MODULE, "mode");
        }
    }
}

static void add_undefined_names(Offer *offer, const Expr *expr) {
    if (expr->kind == EXPR_NAME && !expr->target) {
        add_item(offer, expr->text, kind_of(offer, expr->text), "not declared yet");
    }
    for (size_t i = 0; i < expr->children.count; i++) {
        add_undefined_names(offer, expr->children.items[i]);
    }
}

static void add_openings(Offer *offer) {
    static const char *const annotations[] = {"@after",  "@antlr",   "@contextual", "@extended",
                                              "@greedy", "@import",  "@layout",     "@left",
                                              "@mode",   "@ordered", "@soft",       NULL};
    add_keywords(offer, annotations, "annotation");
    Declarations declarations = offer->request->unit->compilation.grammar->declarations;
    for (size_t i = 0; i < declarations.count; i++) {
        add_undefined_names(offer, declarations.items[i]->body);
    }
}

static void add_items(Offer *offer, Context context) {
    const Unit *unit = offer->request->unit;
    bool is_annotation = offer->typed.end > offer->typed.start &&
                         offer->typed.source->text[offer->typed.start] == '@';
    if (context == CONTEXT_MODES || context == CONTEXT_PUSH) {
        for (size_t i = 0; i < unit->files.count; i++) {
            add_modes(offer, unit->files.items[i]);
        }
    } else if (context == CONTEXT_ACTIONS) {
        add_keywords(offer, (const char *[]){"kind", "mode", "more", "pop", "push", "skip", NULL},
                     "action");
    } else if (context == CONTEXT_TOP) {
        add_openings(offer);
    } else if (is_annotation) {
        add_keywords(offer, (const char *[]){"@adjacent", "@newline", "@right", "@sameline", NULL},
                     "annotation");
    } else {
        add_declarations(offer, context);
    }
}

static bool is_in_free_text(const Word *word, size_t offset) {
    return offset <= word->span.end &&
           (word->role == ROLE_COMMENT || word->role == ROLE_LITERAL || word->role == ROLE_PATH);
}

Value *lsp_completion(Request *request) {
    Offer offer = {.request = request,
                   .typed = {request->file->source, request->offset, request->offset},
                   .labels = {.arena = request->arena},
                   .items = value_array(request->arena)};
    const Word *last = words_before(request->file->words, request->offset);
    if (last && is_in_free_text(last, request->offset)) {
        return offer.items;
    }
    if (last && last->span.end >= request->offset &&
        (word_is_name(last) || last->role == ROLE_KEYWORD)) {
        offer.typed.start = last->span.start;
        last = words_before(request->file->words, last->span.start);
    }
    add_items(&offer, last ? last->context_after : CONTEXT_TOP);
    return offer.items;
}
