// The ways around a tree.
#include "tree_builder.h"

// Lines and columns are counted from a landmark, of which there is one for so many bytes.
enum {
    LANDMARK_STRIDE = 256
};

void psn_tree_free(psn_Tree *tree) {
    if (tree) {
        Heap heap = tree->heap;
        RELEASE(&heap, tree->nodes);
        RELEASE(&heap, tree->copied_text);
        RELEASE(&heap, tree->messages);
        RELEASE(&heap, tree->words);
        RELEASE(&heap, tree->landmarks);
        heap_release(&heap, tree, sizeof *tree);
    }
}

psn_Tree *psn_tree_build(psn_Parser *parser) {
    if (!parser || parser->engine.phase != PHASE_START) {
        return NULL;
    }
    psn_Tree *tree = (psn_Tree *)parser->heap.allocate(parser->heap.context, NULL, 0, sizeof *tree);
    if (!tree) {
        reader_stop(READER_OF(&parser->engine.machine), STATUS_NO_MEMORY);
        return NULL;
    }
    memset(tree, 0, sizeof *tree);
    tree->heap = parser->heap;
    tree->nodes.heap = tree->copied_text.heap = &tree->heap;
    tree->messages.heap = tree->words.heap = &tree->heap;
    if (!fill_tree(parser, tree)) {
        psn_tree_free(tree);
        return NULL;
    }
    return tree;
}

const psn_Node *psn_tree_first(const psn_Tree *tree) {
    return psn_tree_next(tree, tree->nodes.items);
}

const psn_Node *psn_tree_next(const psn_Tree *tree, const psn_Node *node) {
    return node + 1 < tree->nodes.items + tree->nodes.count ? node + 1 : NULL;
}

const psn_Node *psn_tree_root(const psn_Tree *tree) {
    const psn_Node *node = psn_tree_first(tree);
    while (node && node->tag != PSN_EV_ENTER) {
        node = psn_tree_next(tree, node);
    }
    return node;
}

size_t psn_tree_error_count(const psn_Tree *tree) {
    return tree->messages.count;
}

const psn_Node *psn_node_parent(const psn_Node *node) {
    const psn_Node *parent = node - node->up_;
    return parent->up_ != 0 ? parent : NULL;
}

const psn_Node *psn_node_first_child(const psn_Node *node) {
    return node->size_ > 1 ? node + 1 : NULL;
}

const psn_Node *psn_node_next_sibling(const psn_Node *node) {
    const psn_Node *parent = node - node->up_;
    return node->up_ + node->size_ < parent->size_ ? node + node->size_ : NULL;
}

const psn_Node *psn_node_child_by_label(const psn_Node *node, int label) {
    const psn_Node *child = psn_node_first_child(node);
    while (child && child->label != label) {
        child = psn_node_next_sibling(child);
    }
    return child;
}

static const char *tree_text_at(const psn_Tree *tree, uint64_t offset) {
    return tree->text + (size_t)(offset - tree->text_start);
}

const char *psn_node_text(const psn_Tree *tree, const psn_Node *node, size_t *length) {
    *length = node->end_ - node->start_;
    return tree_text_at(tree, node->start_);
}

const char *psn_node_message(const psn_Tree *tree, const psn_Node *node) {
    if (node->tag != PSN_EV_ERROR) {
        return NULL;
    }
    size_t low = 0;
    for (size_t high = tree->messages.count; high - low > 1;) {
        size_t middle = low + (high - low) / 2;
        if (tree->nodes.items + tree->messages.items[middle].node <= node) {
            low = middle;
        } else {
            high = middle;
        }
    }
    return tree->words.items + tree->messages.items[low].start;
}

static psn_Pos count_in_tree(const psn_Tree *tree, psn_Pos from, uint32_t offset) {
    psn_count_text_(&from, tree_text_at(tree, from.offset), (size_t)(offset - from.offset));
    return from;
}

// Each landmark is the start of the last node that starts at its stride or before. Without memory
// for them, counting begins at the top.
static void set_landmarks(psn_Tree *tree, psn_Pos pos) {
    size_t count = tree->nodes.items[0].end_ / LANDMARK_STRIDE + 1;
    psn_Pos *landmarks =
        (psn_Pos *)tree->heap.allocate(tree->heap.context, NULL, 0, count * sizeof pos);
    if (!landmarks) {
        return;
    }
    const psn_Node *node = psn_tree_first(tree);
    for (size_t i = 0; i < count; i++) {
        uint32_t start = (uint32_t)pos.offset;
        for (; node && node->start_ <= i * LANDMARK_STRIDE; node = psn_tree_next(tree, node)) {
            start = node->start_;
        }
        pos = count_in_tree(tree, pos, start);
        landmarks[i] = pos;
    }
    tree->landmarks.items = landmarks;
    tree->landmarks.capacity = (uint32_t)count;
}

static psn_Pos locate_in_tree(psn_Tree *tree, uint32_t offset) {
    psn_Pos pos = {tree->text_start, 1, 1};
    if (!tree->landmarks.items) {
        set_landmarks(tree, pos);
    }
    return count_in_tree(
        tree, tree->landmarks.items ? tree->landmarks.items[offset / LANDMARK_STRIDE] : pos,
        offset);
}

psn_Span psn_node_span(psn_Tree *tree, const psn_Node *node) {
    psn_Span span = {locate_in_tree(tree, node->start_), locate_in_tree(tree, node->end_)};
    return span;
}
