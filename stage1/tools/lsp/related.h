// The files in which a name means the same thing. A grammar that is not open may import this one,
// so the workspace's folders are searched too.
#ifndef PARSUNA_TOOLS_LSP_RELATED_H
#define PARSUNA_TOOLS_LSP_RELATED_H

#include "base/interner.h"
#include "tools/lsp/request.h"

typedef struct RelatedFiles {
    VEC(const File *) files;
    Interner identities;    // Of those files.
    VEC(Unit *) candidates; // The other grammars that were read; they own some of the files.
} RelatedFiles;

// For the name under the cursor: the files of its grammar, and those of each grammar that shares
// with them a file in which the name occurs.
RelatedFiles related_files_find(const Request *request);
void related_files_free(RelatedFiles *related);

#endif
