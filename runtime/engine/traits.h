// Reads the table of traits.
#ifndef PSN_ENGINE_TRAITS_H_INCLUDED
#define PSN_ENGINE_TRAITS_H_INCLUDED

#include "codes.h"
#include "subset.h"

static bool has_trait(const Tables *tables, uint32_t kind, uint32_t wanted) {
    return (tables->token_traits[kind] & wanted) != 0;
}

#endif
