// Builds a tree from batches of events. The nodes lie in the order of a walk, after one that stands
// for the whole input and is never handed out.
#ifndef PSN_TREE_BUILDER_H_INCLUDED
#define PSN_TREE_BUILDER_H_INCLUDED

#include "compact.h"
#include "delivery.h"
// @if interpreter
#include "tree.h"
// @end

// Where an Error's message starts among the tree's words.
typedef struct {
    uint32_t node;
    size_t start;
} NodeMessage;

struct psn_Tree {
    psn_AllocFn allocate;
    void *allocate_context;
    ARRAY_OF(psn_Node) nodes;
    uint32_t open_node; // While it is built: the parent of the next node.
    const char *text;
    Chars copied_text;
    uint32_t text_start; // After the byte-order mark, which no copy holds.
    ARRAY_OF(NodeMessage) messages;
    Chars words;
    ARRAY_OF(psn_Pos) landmarks;
};

// Every event writes a node and extends the open one, but only some keep the node: tags follow no
// pattern that a branch could learn.
static void add_nodes(psn_Tree *tree, const psn_Stream_ *stream, const psn_CompactEvent *event,
                      const psn_CompactEvent *end) {
    psn_Node *nodes = tree->nodes.items;
    uint32_t count = (uint32_t)tree->nodes.count;
    uint32_t open = tree->open_node;
    for (; event != end; event++) {
        psn_Node node = {
            event->tag, event->label, event->kind, event[-1].end_, event->end_, count - open, 1};
        uint32_t is_exit = event->tag == PSN_EV_EXIT;
        uint32_t is_enter = event->tag == PSN_EV_ENTER;
        nodes[count] = node;
        nodes[open].end_ = node.end_;
        nodes[open].size_ = node.up_;
        open += (node.up_ & -is_enter) - (nodes[open].up_ & -is_exit);
        count += !is_exit && !(stream->dropped_flags && psn_is_dropped_(stream, event));
    }
    tree->nodes.count = count;
    tree->open_node = open;
}

static bool append_chars(psn_Parser *parser, Chars *chars, const char *text, size_t length) {
    if (length == 0 || !RESERVE(parser, *chars, length)) {
        return length == 0;
    }
    memcpy(chars->items + chars->count, text, length);
    chars->count += length;
    return true;
}

// The Error is the latest node.
static bool describe_error(psn_Parser *parser, psn_Tree *tree, const psn_CompactEvent *error) {
    const char *words = psn_compact_message(parser, error);
    NodeMessage message = {(uint32_t)tree->nodes.count - 1, tree->words.count};
    tree->nodes.items[message.node].end_ = (uint32_t)psn_compact_end(parser, error);
    if (!RESERVE(parser, tree->messages, 1)) {
        return false;
    }
    tree->messages.items[tree->messages.count++] = message;
    return append_chars(parser, &tree->words, words, strlen(words) + 1);
}

static bool add_nodes_of_batch(psn_Parser *parser, psn_Tree *tree) {
    const psn_CompactEvent *done = parser->stream.next;
    const psn_CompactEvent *end = parser->stream.end;
    bool has_errors = parser->output.delivered_faults > 0 || is_stopped(parser);
    for (const psn_CompactEvent *event = done; has_errors && event != end; event++) {
        if (event->tag == PSN_EV_ERROR) {
            add_nodes(tree, &parser->stream, done, event + 1);
            done = event + 1;
            if (!describe_error(parser, tree, event)) {
                return false;
            }
        }
    }
    add_nodes(tree, &parser->stream, done, end);
    return true;
}

static bool copy_text_of_batch(psn_Parser *parser, psn_Tree *tree) {
    uint64_t start = tree->text_start + tree->copied_text.count;
    return !parser->input.source.read ||
           append_chars(parser, &tree->copied_text, input_at(parser, start),
                        (size_t)(parser->hold - start));
}

static bool add_batch(psn_Parser *parser, psn_Tree *tree) {
    size_t count = (size_t)(parser->stream.end - parser->stream.next);
    if (tree->nodes.count == 1) {
        tree->text_start = parser->stream.next[-1].end_;
    }
    return parser->hold < UINT32_MAX && count < UINT32_MAX - tree->nodes.count &&
           RESERVE(parser, tree->nodes, count) && copy_text_of_batch(parser, tree) &&
           add_nodes_of_batch(parser, tree);
}

static bool fill_tree(psn_Parser *parser, psn_Tree *tree) {
    psn_Node top = {PSN_EV_ENTER, 0, 0, 0, 0, 0, 1};
    PUSH(parser, tree->nodes, top);
    bool is_whole = tree->nodes.count == 1;
    while (is_whole && fill_batch(parser)) {
        is_whole = add_batch(parser, tree);
    }
    parser->stream.next = parser->stream.end;
    if (!is_whole || parser->status == PSN_STATUS_NO_MEMORY) {
        return false;
    }
    tree->nodes.items[0].size_ = (uint32_t)tree->nodes.count;
    tree->nodes.items[0].end_ = (uint32_t)parser->hold;
    tree->text =
        parser->input.source.read ? tree->copied_text.items : input_at(parser, tree->text_start);
    tree->text = tree->text ? tree->text : "";
    return true;
}

#endif
