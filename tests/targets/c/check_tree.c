// Checks the tree of a file against the events of the same file, and prints the count of nodes.
// It does so from a string and from a reader, with and without skips, and as memory runs out.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "json.h"

#define CHECK(condition) check((condition), #condition, __LINE__)

static void check(int holds, const char *condition, int line) {
    if (!holds) {
        fprintf(stderr, "line %d: %s\n", line, condition);
        exit(1);
    }
}

typedef struct {
    const char *text;
    size_t length;
} Slice;

static int read_few_bytes(void *context, char *out, int max) {
    Slice *rest = context;
    size_t count = rest->length < 7 ? rest->length : 7;
    CHECK(count <= (size_t)max);
    memcpy(out, rest->text, count);
    rest->text += count;
    rest->length -= count;
    return (int)count;
}

static int same_pos(json_Pos left, json_Pos right) {
    return left.offset == right.offset && left.line == right.line && left.column == right.column;
}

static void check_leaf(json_Tree *tree, const json_Node *node, const json_Event *event) {
    size_t length = 0;
    const char *text = json_node_text(tree, node, &length);
    json_Pos end = json_node_span(tree, node).end;
    CHECK(!json_node_first_child(node));
    if (event->tag == JSON_EV_ERROR) {
        CHECK(strcmp(json_node_message(tree, node), event->error.message) == 0);
        CHECK(same_pos(end, event->error.span.end));
        return;
    }
    CHECK(node->kind == event->token.kind && !json_node_message(tree, node));
    CHECK(length == event->token.text_len && memcmp(text, event->token.text, length) == 0);
    CHECK(same_pos(end, event->token.span.end));
}

// Walks by children and siblings, and sees that the flat walk keeps step.
static size_t check_against_events(json_Tree *tree, json_Parser *parser) {
    const json_Node *node = json_tree_first(tree);
    const json_Node *flat = node;
    const json_Node *open = NULL;
    size_t nodes = 0;
    size_t errors = 0;
    json_Event event;
    while (json_next(parser, &event)) {
        if (event.tag == JSON_EV_EXIT) {
            CHECK(open && !node && same_pos(json_node_span(tree, open).end, event.pos));
            node = json_node_next_sibling(open);
            open = json_node_parent(open);
            continue;
        }
        CHECK(node && node == flat && node->tag == event.tag && json_node_parent(node) == open);
        CHECK(same_pos(json_node_span(tree, node).start, event.pos));
        CHECK(node->label != JSON_LK_KEY || json_node_child_by_label(open, JSON_LK_KEY) == node);
        if (event.tag == JSON_EV_ENTER) {
            CHECK(node->kind == event.rule && (open || json_tree_root(tree) == node));
            open = node;
            node = json_node_first_child(node);
        } else {
            check_leaf(tree, node, &event);
            node = json_node_next_sibling(node);
        }
        flat = json_tree_next(tree, flat);
        errors += event.tag == JSON_EV_ERROR;
        nodes++;
    }
    CHECK(!node && !flat && errors == json_tree_error_count(tree));
    return nodes;
}

// Returns the count of nodes, or 0 if there is no tree.
static size_t check_tree(Slice input, int from_reader, json_Options options) {
    Slice rest = input;
    json_Parser *parser =
        from_reader
            ? json_parser_new_document_from_read_fn_with_options(read_few_bytes, &rest, options)
            : json_parser_new_document_from_string_with_options(input.text, input.length, options);
    json_Tree *tree = json_tree_build(parser);
    CHECK(tree || !parser || json_parser_status(parser) != JSON_STATUS_OK);
    CHECK(!tree || !json_tree_build(parser));
    json_parser_free(parser);
    options.allocate = NULL;
    parser = json_parser_new_document_from_string_with_options(input.text, input.length, options);
    size_t nodes = tree ? check_against_events(tree, parser) : 0;
    json_parser_free(parser);
    json_tree_free(tree);
    return nodes;
}

static void *allocate_few(void *context, void *memory, size_t old_size, size_t new_size) {
    long *left = context;
    (void)old_size;
    if (new_size == 0) {
        free(memory);
        return NULL;
    }
    return --*left < 0 ? NULL : realloc(memory, new_size);
}

static void check_without_memory(Slice input, size_t nodes) {
    long left = -1;
    for (long allowed = 0; left < 0; allowed++) {
        json_Options options = {.allocate = allocate_few, .allocate_context = &left};
        left = allowed;
        size_t found = check_tree(input, 1, options);
        CHECK(found == nodes || (found == 0 && left < 0));
    }
}

int main(void) {
    enum {
        MAX_INPUT = 1 << 20,
        SMALL_INPUT = 2000
    };
    char *text = malloc(MAX_INPUT);
    Slice input = {text, fread(text, 1, MAX_INPUT, stdin)};
    size_t nodes = check_tree(input, 0, (json_Options){0});
    CHECK(check_tree(input, 1, (json_Options){0}) == nodes);
    printf("%zu %zu\n", nodes, check_tree(input, 0, (json_Options){.drop_skips = 1}));
    CHECK(check_tree(input, 1, (json_Options){.max_depth = 4}) > 0);
    if (input.length < SMALL_INPUT) {
        check_without_memory(input, nodes);
    }
    free(text);
    return 0;
}
