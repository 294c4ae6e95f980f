// The first rule from `at` on, and before `end`.
static inline int psn_find_rule_(psn_Tree *tree, const psn_Node *at, const psn_Node *end,
                                 psn_AnyNode *found) {
    while (at < end && at->tag != PSN_EV_ENTER) {
        at++;
    }
    if (at < end) {
        psn_Syntax syntax = {tree, at};
        *found = psn_view_AnyNode(syntax);
    }
    return at < end;
}

// Optional: the node that holds this one. The root has none.
static inline int psn_syntax_parent(psn_Syntax syntax, psn_AnyNode *value) {
    const psn_Node *parent = psn_node_parent(syntax.node);
    return parent && psn_find_rule_(syntax.tree, parent, syntax.node, value);
}

// The list of the nodes directly in this one.
static inline int psn_syntax_children(psn_Syntax syntax, psn_AnyNode *item) {
    const psn_Node *after = item->syntax.node;
    return psn_find_rule_(syntax.tree, after ? after + after->size_ : syntax.node + 1,
                          syntax.node + syntax.node->size_, item);
}

// The list of this node and all the nodes in it, each before its children.
static inline int psn_syntax_walk(psn_Syntax syntax, psn_AnyNode *item) {
    const psn_Node *after = item->syntax.node;
    return psn_find_rule_(syntax.tree, after ? after + 1 : syntax.node,
                          syntax.node + syntax.node->size_, item);
}
