#include "lexer/tables.h"

uint32_t dfa_class_of(const Dfa *dfa, uint32_t codepoint) {
    if (codepoint < DFA_ASCII_COUNT) {
        return dfa->ascii_class.items[codepoint];
    }
    return dfa->range_class.items[numbers_floor_index(dfa->range_start, codepoint)];
}
