// The files that the editor has open, whose text counts in place of what is on disk.
#ifndef PARSUNA_TOOLS_LSP_DOCUMENTS_H
#define PARSUNA_TOOLS_LSP_DOCUMENTS_H

#include "base/text.h"
#include "base/value.h"

typedef struct Unit Unit;
typedef struct Document Document;

struct Document {
    Arena arena; // Holds the document itself.
    const char *uri, *path, *identity;
    Arena text_arena; // Replaced on each edit, so that old text takes no memory.
    const char *text;
    size_t length;
    int64_t version;
    Unit *unit; // The workspace's; NULL when it is out of date.
    Document *next;
};

Document *document_new(const char *uri, const char *text, size_t length);
void document_free(Document *document);

// Applies a TextDocumentContentChangeEvent. Fails, with no change, if it is malformed.
bool document_change(Document *document, const Value *change);

// Both search the list that begins with `first`, and return NULL if there is none.
Document *documents_with_uri(Document *first, const char *uri);
Document *documents_with_identity(Document *first, const char *identity);

#endif
