// The filters that every target has. The template's context is the Target.
#ifndef PARSUNA_EMIT_FILTERS_H
#define PARSUNA_EMIT_FILTERS_H

#include "emit/template.h"

extern const Filter common_filters[];

#endif
