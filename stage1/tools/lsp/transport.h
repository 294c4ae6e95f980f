// The base protocol: each message is a header, an empty line, and JSON of the announced length.
#ifndef PARSUNA_TOOLS_LSP_TRANSPORT_H
#define PARSUNA_TOOLS_LSP_TRANSPORT_H

#include <stdio.h>

#include "base/text.h"
#include "base/value.h"

// Adds the next message's content to `content`. Returns false at the end of the input.
// After a faulty header, `fault` says what is wrong, and the next call looks for a sound one.
bool transport_receive(FILE *input, Text *content, const char **fault);

// A failure shows in ferror(output).
void transport_send(FILE *output, const Value *message);

#endif
