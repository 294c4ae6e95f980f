// tree-sitter's parser for LANGUAGE, which is made once. Its tree is built and freed.
#include <tree_sitter/api.h>

#include "contestant.h"

const TSLanguage *LANGUAGE(void);

bool contestant_parse(char *text, size_t length) {
    static TSParser *parser;
    if (!parser) {
        parser = ts_parser_new();
        ts_parser_set_language(parser, LANGUAGE());
    }
    TSTree *tree = ts_parser_parse_string(parser, NULL, text, (uint32_t)length);
    bool is_valid = !ts_node_has_error(ts_tree_root_node(tree));
    ts_tree_delete(tree);
    return is_valid;
}
