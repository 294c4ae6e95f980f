// Whether `@root` marks just the productions that a grammar in the Markdown notation starts from.
#ifndef PARSUNA_CHECK_NOTATION_ROOTS_H
#define PARSUNA_CHECK_NOTATION_ROOTS_H

#include "check/graph.h"

// The graph has an edge for each use of a name.
void check_notation_roots(Checker *checker, Graph *graph, Severity severity);

#endif
