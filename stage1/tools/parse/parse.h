// `parsuna parse`: runs a grammar over a file, as a stream, with no compiler.
#ifndef PARSUNA_TOOLS_PARSE_PARSE_H
#define PARSUNA_TOOLS_PARSE_PARSE_H

#include "parser/compilation.h"
#include "runtime/c/include/parser.h"
#include "tools/parse/profile.h"
#include "tools/reporter.h"

typedef enum ParseForm {
    FORM_TREE,
    FORM_EVENTS,
    FORM_JSON,
    FORM_QUIET,
} ParseForm;

typedef struct ParseRequest {
    const Compilation *compilation;
    uint32_t rule;
    psn_Options options;
    ParseForm form;
    bool has_heading, has_color; // For a tree.
    bool has_stats, has_trace, has_ambiguities;
    Profile *profile; // NULL for none.
    Reporter reporter;
} ParseRequest;

// The path "-" is standard input. It ends early if standard output fails.
Status parse_file(const ParseRequest *request, const char *path);

#endif
