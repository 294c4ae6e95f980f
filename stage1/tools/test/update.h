// Rewrites the expected trees of a corpus file, and nothing else.
#ifndef PARSUNA_TOOLS_TEST_UPDATE_H
#define PARSUNA_TOOLS_TEST_UPDATE_H

#include "base/source.h"
#include "base/text.h"
#include "tools/test/corpus.h"

// Ready for use once `source` and the arena of `text` are set.
typedef struct Update {
    const Source *source; // With its own line ends.
    Text text;            // The new file so far.
    size_t copied;        // How much of the source that stands for.
    const char *line_end;
} Update;

// Call it in the order of the file. Comments inside the old tree move above the new one.
void update_replace(Update *update, const Case *test, Strings tree_lines);

// Saves the file in its own encoding, if it has changed. Returns NULL, or why that failed.
const char *update_save(Update *update);

#endif
