// A tree of all the events of a parse, in one block of memory. Nothing here recurses.
#ifndef PSN_TREE_H_INCLUDED
#define PSN_TREE_H_INCLUDED

// @if interpreter
#include "parser.h"
// @end

#ifdef __cplusplus
extern "C" {
#endif

typedef struct psn_Tree psn_Tree;

// A rule, a token, Garbage or an Error. Pass it to the psn_node_ functions where it stands, not as
// a copy. It lasts as long as its tree.
typedef struct {
    uint8_t tag;           // A psn_EventTag: PSN_EV_ENTER for a rule, and never PSN_EV_EXIT.
    PSN_LABEL_TYPE_ label; // 0 for none.
    uint16_t kind;         // The rule or the token.

    // Private: offsets, and distances to the parent and to the node after the last descendant.
    // A node begins as a psn_CompactEvent does, and is copied from one.
    uint32_t end_, start_, up_, size_;
} psn_Node;

// Runs a new parser to its end; the parser may then be freed. Returns NULL if there is no memory,
// if events have been pulled already, or if the input or the count of nodes passes 4 GiB.
// A string must outlive its tree. What comes from a reader is copied.
psn_Tree *psn_tree_build(psn_Parser *parser);

// Accepts NULL.
void psn_tree_free(psn_Tree *tree);

// The node of the start rule, or NULL if the parser stopped before it.
const psn_Node *psn_tree_root(const psn_Tree *tree);

// A walk over all nodes in input order, each rule before its children. It includes the skips,
// Garbage and Errors around the root. Both return NULL at the end.
const psn_Node *psn_tree_first(const psn_Tree *tree);
const psn_Node *psn_tree_next(const psn_Tree *tree, const psn_Node *node);

size_t psn_tree_error_count(const psn_Tree *tree);

// Each returns NULL if there is no such node. The root, and what lies around it, has no parent.
const psn_Node *psn_node_parent(const psn_Node *node);
const psn_Node *psn_node_first_child(const psn_Node *node);
const psn_Node *psn_node_next_sibling(const psn_Node *node);
const psn_Node *psn_node_child_by_label(const psn_Node *node, int label);

// All the input that a node covers. It has no terminator.
const char *psn_node_text(const psn_Tree *tree, const psn_Node *node, size_t *length);

// The message of an Error, or NULL for another node.
const char *psn_node_message(const psn_Tree *tree, const psn_Node *node);

// The first call indexes the lines, so threads that share a tree must not make it together.
psn_Span psn_node_span(psn_Tree *tree, const psn_Node *node);

#ifdef __cplusplus
}
#endif

#endif
