#include "tools/lsp/publisher.h"

#include <string.h>

#include "base/interner.h"
#include "base/json.h"
#include "tools/lsp/rpc.h"

enum {
    LSP_SEVERITY_ERROR = 1,
    LSP_SEVERITY_WARNING = 2,
};

// The diagnostics of all the open grammars, by file.
typedef struct Round {
    Arena *arena;
    bool links_notes;
    Interner uris;
    VEC(Value *) lists; // By number in `uris`.
    Interner seen;      // Two grammars that import one file may find the same fault in it.
} Round;

static Value *list_for(Round *round, const char *uri) {
    bool is_new = false;
    uint32_t number = interner_add_string(&round->uris, uri, &is_new);
    if (is_new) {
        VEC_PUSH(round->arena, &round->lists, value_array(round->arena));
    }
    return round->lists.items[number];
}

static void add_remark(const Round *round, const Unit *unit, Remark remark, Text *message,
                       Value *related) {
    const File *file = round->links_notes ? unit_file_of(unit, remark.span) : NULL;
    if (file) {
        Value *link = value_push(related, value_object(round->arena));
        value_set(link, "location", file_location(round->arena, file, remark.span));
        value_set_string(link, "message", remark.message);
    } else {
        text_add_format(message, "\n%s: %s", severity_name(remark.severity), remark.message);
    }
}

static Value *convert(const Round *round, const Unit *unit, const File *file,
                      const Diagnostic *diagnostic) {
    Text message = {.arena = round->arena};
    text_add(&message, diagnostic->message);
    Value *related = value_array(round->arena);
    for (size_t i = 0; i < diagnostic->remarks.count; i++) {
        add_remark(round, unit, diagnostic->remarks.items[i], &message, related);
    }
    bool is_error = diagnostic->severity == SEVERITY_ERROR;
    Value *value = value_object(round->arena);
    value_set(value, "range", file_range(round->arena, file, diagnostic->span));
    value_set_integer(value, "severity", is_error ? LSP_SEVERITY_ERROR : LSP_SEVERITY_WARNING);
    value_set_string(value, "source", "parsuna");
    value_set_string(value, "message", text_string(&message));
    if (value_count(related) > 0) {
        value_set(value, "relatedInformation", related);
    }
    return value;
}

// A fault that has no place is shown at the start of the main file.
static void add_unit(Round *round, const Unit *unit) {
    for (size_t i = 0; i < unit->diagnostics.list.count; i++) {
        const Diagnostic *diagnostic = unit->diagnostics.list.items[i];
        const File *file = unit_file_of(unit, diagnostic->span);
        file = file ? file : unit->files.items[0];
        const char *key =
            string_format(round->arena, "%s %zu %zu %s", file->uri, diagnostic->span.start,
                          diagnostic->span.end, diagnostic->message);
        if (interner_insert_string(&round->seen, key)) {
            value_push(list_for(round, file->uri), convert(round, unit, file, diagnostic));
        }
    }
}

static void gather(Round *round, const Publisher *publisher, Workspace *workspace) {
    for (size_t i = 0; i < publisher->shown.count; i++) {
        list_for(round, publisher->shown.items[i].uri);
    }
    for (Document *document = workspace->documents; document; document = document->next) {
        list_for(round, document->uri);
        const Unit *unit = workspace_unit(workspace, document);
        if (unit && unit == document->unit) {
            add_unit(round, unit);
        }
    }
}

static void send_list(FILE *output, const char *uri, const Document *document, Value *list) {
    Value *params = value_object(list->arena);
    value_set_string(params, "uri", uri);
    if (document) {
        value_set_integer(params, "version", document->version);
    }
    value_set(params, "diagnostics", list);
    rpc_notify(output, "textDocument/publishDiagnostics", params);
}

// The files that were shown come first in a round, in the same order.
static const char *shown_json(const Publisher *publisher, size_t number) {
    return number < publisher->shown.count ? publisher->shown.items[number].json : "[]";
}

void publisher_update(Publisher *publisher, const Client *client, Workspace *workspace,
                      const Document *edited, FILE *output) {
    Arena scratch = {0};
    Round round = {.arena = &scratch,
                   .links_notes = client->links_notes,
                   .uris = {.arena = &scratch},
                   .seen = {.arena = &scratch}};
    gather(&round, publisher, workspace);
    Publisher next = {0};
    for (size_t i = 0; i < round.lists.count; i++) {
        const char *uri = round.uris.keys.items[i].bytes;
        const Document *document = documents_with_uri(workspace->documents, uri);
        Text json = {.arena = &next.arena};
        json_write(&json, round.lists.items[i]);
        Shown shown = {string_copy(&next.arena, uri, strlen(uri)), text_string(&json)};
        if ((edited && document == edited) || strcmp(shown.json, shown_json(publisher, i)) != 0) {
            send_list(output, uri, document, round.lists.items[i]);
        }
        if (value_count(round.lists.items[i]) > 0) {
            VEC_PUSH(&next.arena, &next.shown, shown);
        }
    }
    arena_free(&scratch);
    arena_free(&publisher->arena);
    *publisher = next;
}
