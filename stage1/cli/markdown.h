// For the commands that also take a Markdown file, or a folder of them, as their grammar.
#ifndef PARSUNA_CLI_MARKDOWN_H
#define PARSUNA_CLI_MARKDOWN_H

#include "cli/call.h"

bool call_names_markdown(const Call *call);

// Reads and checks the pages, prints their faults, and sets the grammar of the call's compilation.
// For `of_roots`, see check_notation.
Status call_read_markdown(Call *call, Severity of_roots);

#endif
