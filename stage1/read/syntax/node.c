#include "read/syntax/node.h"

bool syntax_is_rule(const SyntaxNode *node, int kind) {
    return !node->is_token && node->kind == kind;
}

const SyntaxNode *syntax_child(const SyntaxNode *node, int label) {
    SYNTAX_EACH(child, node) {
        if (child->label == label) {
            return child;
        }
    }
    return NULL;
}
