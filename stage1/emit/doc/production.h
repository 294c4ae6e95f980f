// All that is shown of one production, as values for runtime/doc/production.html.in.
#ifndef PARSUNA_EMIT_DOC_PRODUCTION_H
#define PARSUNA_EMIT_DOC_PRODUCTION_H

#include "base/value.h"
#include "emit/doc/page.h"

Value *production_values(const Page *page, const Declaration *declaration);

// For runtime/doc/diagram.svg.in: the diagram, laid out for `room` pixels.
Value *production_diagram_values(const Page *page, const Declaration *declaration, int room);

// The names, each as the HTML of a link.
Value *production_links(const Page *page, Declarations declarations);

#endif
