// TYPED is 0 or 1.
#include "contestant.h"
#include "subject_syntax.h"

static size_t count_untyped(const subject_Node *node) {
    size_t count = node->kind;
    const subject_Node *child = subject_node_first_child(node);
    for (; child; child = subject_node_next_sibling(child)) {
        count += child->tag == SUBJECT_EV_ENTER ? count_untyped(child) : child->label;
    }
    return count;
}

static size_t count_typed(subject_Value value) {
    size_t count = 1;
    if (value.tag == subject_Value_IsTable) {
        for (subject_Member member = {0}; subject_Table_member(value.as.Table, &member);) {
            count += subject_Member_key(member).syntax.node->label;
            count += count_typed(subject_Member_value(member));
        }
    } else if (value.tag == subject_Value_IsSequence) {
        for (subject_Value item = {0}; subject_Sequence_value(value.as.Sequence, &item);) {
            count += count_typed(item);
        }
    } else {
        count += subject_Scalar_word(value.as.Scalar).syntax.node->label;
    }
    return count;
}

bool contestant_parse(char *text, size_t length) {
    subject_Tree *tree;
    subject_Document root;
    bool is_valid = subject_parse_document(text, length, NULL, &tree, &root);
    if (is_valid) {
        contestant_checksum +=
            TYPED ? count_typed(subject_Document_value(root)) : count_untyped(root.syntax.node);
    }
    subject_tree_free(tree);
    return is_valid;
}
