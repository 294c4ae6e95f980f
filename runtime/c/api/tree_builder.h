// Builds a tree from batches of events. The nodes lie in the order of a walk, after one that stands
// for the whole input and is never handed out.
#ifndef PSN_API_TREE_BUILDER_H_INCLUDED
#define PSN_API_TREE_BUILDER_H_INCLUDED

#include "../host/driver.h"
#include "compact.h"
// @if interpreter
#include "../include/tree.h"
// @end

enum {
    MIN_GUESS_TIMES = 16, // Below this, doubling moves little.
    MAX_GUESS_TIMES = 1024,
    MAX_GUESS = 1 << 24,
    MAX_FIRST_GUESS = 1 << 18
};

// Where an Error's message starts among the tree's words.
typedef struct {
    uint32_t node;
    uint32_t start;
} NodeMessage;

struct psn_Tree {
    Heap heap; // Its status is of use only while the tree is built.
    ARRAY_OF(psn_Node) nodes;
    uint32_t open_node; // While it is built: the parent of the next node.
    const char *text;
    Chars copied_text;
    uint32_t text_start; // After the byte-order mark, which no copy holds.
    ARRAY_OF(NodeMessage) messages;
    Chars words;
    ARRAY_OF(psn_Pos) landmarks;
};

// There is room for the nodes. The next one lies `distance` after its parent.
ALWAYS_INLINE void add_kept_nodes(psn_Tree *tree, const psn_Stream_ *dropping,
                                  const psn_CompactEvent *event, const psn_CompactEvent *end) {
    psn_Node *out = tree->nodes.items + tree->nodes.count;
    uint32_t distance = tree->nodes.count - tree->open_node;
    for (; event != end; event++) {
        uint32_t tag = event->tag;
        if (tag == PSN_EV_EXIT) {
            psn_Node *open = out - distance;
            open->end_ = event->end_;
            open->size_ = distance;
            distance += open->up_;
        } else if (!dropping || !psn_is_dropped_(dropping, event)) {
            out->up_ = distance;
            memcpy(out, event, sizeof *event);
            out->size_ = 1;
            distance = (distance & -(uint32_t)(tag != PSN_EV_ENTER)) + 1;
            out->start_ = event[-1].end_;
            out++;
        }
    }
    tree->nodes.count = (uint32_t)(out - tree->nodes.items);
    tree->open_node = tree->nodes.count - distance;
}

static void add_nodes(psn_Tree *tree, const psn_Stream_ *stream, const psn_CompactEvent *event,
                      const psn_CompactEvent *end) {
    if (stream->dropped_flags) {
        add_kept_nodes(tree, stream, event, end);
    } else {
        add_kept_nodes(tree, NULL, event, end);
    }
}

// Where the input's length is known, the rest of it is likely as dense as what came before. A good
// guess spares moving the nodes, and a bound on it keeps a bad one cheap.
static size_t guess_further_nodes(const psn_Parser *parser, size_t so_far) {
    uint64_t done = EVENTS_OF(parser)->start;
    uint64_t rest = INPUT_OF(parser)->is_whole && done > 0 ? INPUT_OF(parser)->end - done : 0;
    uint64_t times = rest / (done + 1);
    times = times < MAX_GUESS_TIMES ? times : (uint64_t)MAX_GUESS_TIMES;
    uint64_t guess = so_far * (times + times / 8);
    return times >= MIN_GUESS_TIMES && guess < MAX_GUESS ? (size_t)guess : 0;
}

// At first, a node for each byte: few languages need more, and room that is not used costs little.
static size_t guess_all_nodes(const psn_Parser *parser) {
    const Input *input = INPUT_OF(parser);
    return input->is_whole ? (size_t)LEAST(input->end, (uint64_t)MAX_FIRST_GUESS) : 0;
}

static bool reserve_nodes(psn_Parser *parser, psn_Tree *tree, size_t count) {
    if (tree->nodes.count == 1) {
        return HAS_ROOM(tree->nodes, GREATEST(count, guess_all_nodes(parser)));
    }
    return tree->nodes.capacity - tree->nodes.count >= count ||
           HAS_ROOM(tree->nodes, count + guess_further_nodes(parser, tree->nodes.count));
}

// The Error is the latest node.
static bool describe_error(psn_Parser *parser, psn_Tree *tree, const psn_CompactEvent *error) {
    const char *words = psn_compact_message(parser, error);
    NodeMessage message = {tree->nodes.count - 1, tree->words.count};
    tree->nodes.items[message.node].end_ = (uint32_t)psn_compact_end(parser, error);
    if (!HAS_ROOM(tree->messages, 1)) {
        return false;
    }
    tree->messages.items[tree->messages.count++] = message;
    return append_chars(&tree->words, words, strlen(words) + 1);
}

static bool add_nodes_of_batch(psn_Parser *parser, psn_Tree *tree) {
    const psn_CompactEvent *done = parser->stream.next;
    const psn_CompactEvent *end = parser->stream.end;
    bool has_errors = parser->batch.faults > 0 || parser->engine.phase == PHASE_STOPPING;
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
    return !INPUT_OF(parser)->source.read ||
           append_chars(&tree->copied_text, input_at(INPUT_OF(parser), start),
                        (size_t)(machine_hold(&parser->engine.machine) - start));
}

static bool add_batch(psn_Parser *parser, psn_Tree *tree) {
    size_t count = (size_t)(parser->stream.end - parser->stream.next);
    if (tree->nodes.count == 1) {
        tree->text_start = parser->stream.next[-1].end_;
    }
    return machine_hold(&parser->engine.machine) < UINT32_MAX &&
           count < UINT32_MAX - tree->nodes.count && reserve_nodes(parser, tree, count) &&
           copy_text_of_batch(parser, tree) && add_nodes_of_batch(parser, tree);
}

static bool fill_tree(psn_Parser *parser, psn_Tree *tree) {
    psn_Node top = {PSN_EV_ENTER, 0, 0, 0, 0, 0, 1};
    PUSH(tree->nodes, top);
    bool is_whole = tree->nodes.count == 1;
    while (is_whole && fill_batch(parser)) {
        is_whole = add_batch(parser, tree);
    }
    parser->stream.next = parser->stream.end;
    if (!is_whole || engine_status(&parser->engine) == STATUS_NO_MEMORY) {
        return false;
    }
    tree->nodes.items[0].size_ = tree->nodes.count;
    tree->nodes.items[0].end_ = (uint32_t)machine_hold(&parser->engine.machine);
    tree->text = INPUT_OF(parser)->source.read ? tree->copied_text.items
                                               : input_at(INPUT_OF(parser), tree->text_start);
    tree->text = tree->text ? tree->text : "";
    return true;
}

#endif
