// What generated Rust has as code rather than as tables: see runtime/rust/fast/.
#ifndef PARSUNA_EMIT_TARGETS_RUST_CODED_H
#define PARSUNA_EMIT_TARGETS_RUST_CODED_H

#include "base/value.h"
#include "parser/tables.h"

// Adds `scan_states`, the DFA states that get a function, and `scan_starts`, by mode.
void rust_describe_scans(Value *values, const Tables *tables);

// Adds `coded_states`: each state in which the parser can rest, or none if there are too many.
void rust_describe_moves(Value *values, const Tables *tables);

#endif
