// Between byte offsets and the protocol's positions, which count lines and UTF-16 units from 0.
#ifndef PARSUNA_TOOLS_LSP_POSITIONS_H
#define PARSUNA_TOOLS_LSP_POSITIONS_H

#include "base/locator.h"
#include "base/value.h"

// A locator for which a lone `\r` ends a line too, as the protocol demands.
const Locator *positions_locator(Arena *arena, const char *text, size_t length);

// Fails if the value is not a position.
bool positions_read(const Locator *locator, const Value *position, size_t *offset);

Value *positions_range(Arena *arena, const Locator *locator, size_t start, size_t end);

#endif
