// A node of a tree that has no errors.
typedef struct {
    psn_Tree *tree;
    const psn_Node *node;
} psn_Syntax;

// All the input that it covers. It has no terminator.
static inline const char *psn_syntax_text(psn_Syntax syntax, size_t *length) {
    return psn_node_text(syntax.tree, syntax.node, length);
}

static inline psn_Span psn_syntax_span(psn_Syntax syntax) {
    return psn_node_span(syntax.tree, syntax.node);
}

// Where the skips between a node and the token before it begin.
static inline const psn_Node *psn_start_of_gap_(psn_Syntax syntax) {
    const psn_Node *first = psn_tree_first(syntax.tree);
    const psn_Node *at = syntax.node;
    while (at > first && !(psn_has_role_(at - 1, PSN_ROLE_CODE_) && at[-1].end_ > at[-1].start_)) {
        at--;
    }
    return at;
}

// The list of the comments between a node and the token before it.
static inline int psn_syntax_comments(psn_Syntax syntax, psn_Syntax *item) {
    const psn_Node *at = item->node ? item->node + 1 : psn_start_of_gap_(syntax);
    for (; at < syntax.node; at++) {
        if (psn_has_role_(at, PSN_ROLE_COMMENT_)) {
            item->tree = syntax.tree;
            item->node = at;
            return 1;
        }
    }
    return 0;
}

// The first Error after a node, or the first of all after NULL. Returns NULL at the end.
static inline const psn_Node *psn_next_error(const psn_Tree *tree, const psn_Node *after) {
    if (!tree) {
        return NULL;
    }
    const psn_Node *node = after ? psn_tree_next(tree, after) : psn_tree_first(tree);
    while (node && node->tag != PSN_EV_ERROR) {
        node = psn_tree_next(tree, node);
    }
    return node;
}

// Its node is NULL at the end.
static inline psn_Syntax psn_next_in_field_(psn_Syntax parent, const psn_Node *after,
                                            uint32_t field) {
    const psn_Node *end = parent.node + parent.node->size_;
    const psn_Node *child = after ? after + after->size_ : parent.node + 1;
    while (child < end && psn_field_of_(child) != field) {
        child += child->size_;
    }
    parent.node = child < end ? child : NULL;
    return parent;
}

static inline psn_Options psn_view_options_(const psn_Options *given) {
    psn_Options options;
    memset(&options, 0, sizeof options);
    options = given ? *given : options;
    options.drop_unlabeled_tokens = 0;
    return options;
}

// Frees the parser. The node is NULL unless the input is valid.
static inline psn_Syntax psn_root_of_(psn_Parser *parser) {
    psn_Syntax root = {psn_tree_build(parser), NULL};
    psn_parser_free(parser);
    if (root.tree && psn_tree_error_count(root.tree) == 0) {
        root.node = psn_tree_root(root.tree);
    }
    return root;
}
