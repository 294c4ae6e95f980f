// A generated parser, skips kept, whose tree is built and freed.
#include "contestant.h"
#include "subject.h"

bool contestant_parse(char *text, size_t length) {
    subject_Parser *parser = FROM_STRING(text, length);
    subject_Tree *tree = subject_tree_build(parser);
    bool is_valid = tree && subject_tree_error_count(tree) == 0;
    subject_parser_free(parser);
    subject_tree_free(tree);
    return is_valid;
}
