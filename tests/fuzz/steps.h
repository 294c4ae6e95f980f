// The steps of the compiler, each with the checks that the fuzz targets make of it.
#ifndef PARSUNA_TESTS_FUZZ_STEPS_H
#define PARSUNA_TESTS_FUZZ_STEPS_H

#include "parser/compilation.h"

const Source *fuzz_source(Arena *arena, const char *path, const char *bytes, size_t length);

// Writes each diagnostic in each style.
void fuzz_render(Arena *arena, const Diagnostics *diagnostics);

// There are tables, or an error that says why not.
Compilation fuzz_compile(Arena *arena, const Source *source);

// Returns NULL if the source cannot be formatted.
const Source *fuzz_format(Arena *arena, const Source *source);

// The events keep the contract.
void fuzz_parse(const Tables *tables, const char *text, size_t length);

#endif
