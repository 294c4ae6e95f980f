// Runs a grammar's tables on the engine that generated C parsers hold.
#ifndef PARSUNA_TOOLS_INTERPRETER_H
#define PARSUNA_TOOLS_INTERPRETER_H

#include "parser/tables.h"
#include "runtime/c/include/interpreter.h"

// A view of the tables, for psn_parser_new.
psn_Tables interpreter_tables(const Tables *tables);

#endif
