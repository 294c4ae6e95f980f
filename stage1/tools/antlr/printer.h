// The model as the text of a grammar, with its asides. The formatter lays that out afterwards.
#ifndef PARSUNA_TOOLS_ANTLR_PRINTER_H
#define PARSUNA_TOOLS_ANTLR_PRINTER_H

#include "tools/antlr/antlr.h"

typedef struct Printer {
    Text text;
    Asides asides; // Those of the declaration at hand that are not yet written.
    bool is_pattern;
} Printer;

// Writes the asides that begin before the offset.
void print_asides(Printer *printer, size_t before);
void print_blank_line(Printer *printer);
void print_body(Printer *printer, const Expr *body);

#endif
