#include "tools/lsp/workspace.h"

// With NULL, the end of the list.
static Document **link_to(Workspace *workspace, const Document *document) {
    Document **link = &workspace->documents;
    while (*link && *link != document) {
        link = &(*link)->next;
    }
    return link;
}

void workspace_open(Workspace *workspace, Document *document) {
    workspace_forget(workspace, document->identity);
    *link_to(workspace, NULL) = document;
}

void workspace_close(Workspace *workspace, Document *document) {
    workspace_forget(workspace, document->identity);
    unit_free(document->unit);
    *link_to(workspace, document) = document->next;
    document_free(document);
}

void workspace_forget(Workspace *workspace, const char *identity) {
    for (Document *each = workspace->documents; each; each = each->next) {
        if (each->unit && (!identity || unit_depends_on(each->unit, identity))) {
            unit_free(each->unit);
            each->unit = NULL;
        }
    }
}

const Unit *workspace_unit(Workspace *workspace, Document *document) {
    Unit *largest = NULL;
    for (Document *each = workspace->documents; each; each = each->next) {
        if (!each->unit) {
            each->unit = unit_read(workspace->documents, each->path);
        }
        if (each->unit && unit_file(each->unit, document->identity) &&
            (!largest || each->unit->files.count > largest->files.count)) {
            largest = each->unit;
        }
    }
    if (largest) {
        unit_compile(largest);
    }
    return largest;
}
