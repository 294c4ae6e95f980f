// The open documents, and the grammar that each belongs to.
#ifndef PARSUNA_TOOLS_LSP_WORKSPACE_H
#define PARSUNA_TOOLS_LSP_WORKSPACE_H

#include "tools/lsp/unit.h"

// A zeroed Workspace is empty and ready for use.
typedef struct Workspace {
    Document *documents; // In the order of opening.
    Strings folders;
} Workspace;

// The workspace takes the document over.
void workspace_open(Workspace *workspace, Document *document);
void workspace_close(Workspace *workspace, Document *document);

// Drops what was made from that file; with NULL, from any file.
void workspace_forget(Workspace *workspace, const char *identity);

// The largest open grammar that holds the document, compiled: a file of shared tokens makes sense
// only as a part of its importer. NULL if its text cannot be decoded. The unit is valid until the
// next call of one of the functions above.
const Unit *workspace_unit(Workspace *workspace, Document *document);

#endif
