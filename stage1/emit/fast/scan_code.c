#include "emit/fast/scan_code.h"

#include <string.h>

enum {
    MOST_TESTS = 3, // A node with more ways on has a switch.

    // The size of a set tells what it is likely to hold.
    FEW_BYTES = 8,        // Fewer: blanks, or a repeated mark.
    MANY_BYTES = 24,      // Fewer: digits.
    MOST_NAME_BYTES = 90, // More: the body of a string or comment.
};

static const ScanNode *node_at(const Scan *scan, uint32_t node) {
    return &scan->graph->nodes.items[node];
}

static bool is_wanted_node(const Scan *scan, uint32_t target) {
    return scan_is_node(target) && bitset_overlaps(node_at(scan, target)->kinds, scan->wanted);
}

// A node leads to all the tokens of those after it, so the wanted ones are connected.
size_t scan_code_size(const Scan *scan) {
    size_t count = 0;
    for (uint32_t node = 0; node < scan->graph->nodes.count; node++) {
        count += is_wanted_node(scan, node);
    }
    return count;
}

static const char *label_of(const Scan *scan, uint32_t node) {
    return string_format(scan->steps->arena, "%s%u", scan->label_prefix, node);
}

static const char *accept_statement(const Scan *scan, const ScanNode *node) {
    Arena *arena = scan->steps->arena;
    if (node->is_word) {
        const char *then = scan->on_token(scan, SCAN_WORD);
        return string_format(arena, "LOOK_UP_WORD(words_%u) %s", scan->mode, then);
    }
    uint32_t kind = scan->steps->tables->scan_accept.items[node->state];
    uint32_t back = scan->steps->tables->scan_back.items[node->state];
    if (!bitset_has(scan->wanted, kind)) {
        return CODE_UNUSUAL;
    }
    const char *then = scan->on_token(scan, kind);
    return back > 0 ? string_format(arena, "GIVE_BACK(%u) %s", back, then) : then;
}

static const char *inline_statement(const Scan *scan, uint32_t node);

static const char *edge_statement(const Scan *scan, uint32_t from, uint32_t target) {
    Arena *arena = scan->steps->arena;
    const ScanNode *node = node_at(scan, from);
    if (target == SCAN_ACCEPT) {
        return accept_statement(scan, node);
    }
    if (target == SCAN_DECODE) {
        return string_format(arena, "PASS_WIDE(%u) goto %s;", node->state, label_of(scan, from));
    }
    if (!is_wanted_node(scan, target)) {
        return CODE_UNUSUAL;
    }
    return node_at(scan, target)->is_link ? inline_statement(scan, target)
                                          : code_goto(arena, label_of(scan, target));
}

static Branches branches_of(const Scan *scan, uint32_t from) {
    const ScanNode *node = node_at(scan, from);
    Branches branches = {0};
    for (size_t i = 0; i < node->edges.count; i++) {
        const char *statement = edge_statement(scan, from, node->edges.items[i].target);
        branches_add_all(scan->steps->arena, &branches, node->edges.items[i].bytes, statement);
    }
    for (size_t i = 0; i < branches.count; i++) {
        numbers_sort(&branches.items[i].values);
    }
    return branches;
}

static const char *byte_test(const Scan *scan, Numbers bytes) {
    Arena *arena = scan->steps->arena;
    uint32_t first = bytes.items[0];
    uint32_t last = VEC_LAST(&bytes);
    if (first == last) {
        return string_format(arena, "IS(%s)", code_byte(arena, first));
    }
    if (last - first + 1 == bytes.count) {
        return string_format(arena, "IS_BETWEEN(%s, %s)", code_byte(arena, first),
                             code_byte(arena, last));
    }
    return string_format(arena, "IS_IN(%u)", byte_sets_add(scan->sets, bytes));
}

// A link needs no label: its code stands where the edge to it is taken.
static const char *inline_statement(const Scan *scan, uint32_t node) {
    Arena *arena = scan->steps->arena;
    Branches branches = branches_of(scan, node);
    branches_remove(&branches, CODE_UNUSUAL);
    if (branches.count == 0) {
        return CODE_UNUSUAL;
    }
    Branch way = branches.items[0];
    if (way.values.count == BYTE_COUNT) {
        return string_format(arena, "cursor++; %s", way.statement);
    }
    return string_format(arena, "THEN(%s) %s", byte_test(scan, way.values), way.statement);
}

static bool is_blank(Numbers bytes) {
    bool has_space = false;
    for (size_t i = 0; i < bytes.count; i++) {
        has_space |= bytes.items[i] == ' ';
    }
    return has_space && bytes.count < FEW_BYTES;
}

// The compiler is told that one of these ways is taken, and that it is a lone byte if there is one:
// that is how most strings end.
static void write_usual_tests(Text *code, const Scan *scan, Branches branches) {
    Branch last = VEC_POP(&branches);
    for (size_t i = 0; i < branches.count; i++) {
        Branch branch = branches.items[i];
        const char *format = branches.count == 1 && branch.values.count == 1
                                 ? "if (USUALLY(%s)) { %s }"
                                 : "if (%s) { %s }";
        code_line(code, format, byte_test(scan, branch.values), branch.statement);
    }
    code_line(code, "UNUSUAL_IF(!%s) %s", byte_test(scan, last.values), last.statement);
}

// Blanks and names are so common that they are worth a test before a switch.
static void write_branches(Text *code, const Scan *scan, Branches branches) {
    const char *otherwise = branches.count > 0 ? branches_take_largest(&branches) : CODE_UNUSUAL;
    bool are_few = branches.count <= MOST_TESTS;
    if (are_few && branches.count > 0 && strcmp(otherwise, CODE_UNUSUAL) == 0) {
        write_usual_tests(code, scan, branches);
        return;
    }
    Branches cases = {0};
    for (size_t i = 0; i < branches.count; i++) {
        Branch branch = branches.items[i];
        if (are_few || branch.values.count >= MANY_BYTES || is_blank(branch.values)) {
            code_line(code, "if (%s) { %s }", byte_test(scan, branch.values), branch.statement);
        } else {
            VEC_PUSH(scan->steps->arena, &cases, branch);
        }
    }
    code_switch(code, "*cursor", cases, otherwise);
}

// How many bytes of a run to test one by one, before vectors take over. That is quicker as long as
// the processor can guess the run's length, as it often can for the names, numbers and strings in
// one state, but not for free text.
static int lead_of(const Scan *scan, const ScanNode *node, size_t set_size) {
    if (set_size < MANY_BYTES) {
        return scan->is_shared || set_size < FEW_BYTES ? 1 : 4;
    }
    if (scan->is_shared) {
        return 0;
    }
    bool needs_closer = scan->steps->tables->scan_accept.items[node->state] == 0;
    return set_size < MOST_NAME_BYTES ? 16 : needs_closer ? 8 : 0;
}

static const char *run_statement(const Scan *scan, const ScanNode *node) {
    Arena *arena = scan->steps->arena;
    Numbers bytes = {0};
    BITSET_EACH(byte, node->loop) {
        numbers_push(arena, &bytes, byte);
    }
    if (bytes.count == 0) {
        return node->checks_limit ? " CHECK_LIMIT()" : "";
    }
    uint32_t set = byte_sets_add(scan->sets, bytes);
    if (is_blank(bytes) && !scan->is_shared) {
        return string_format(arena, " PASS_BLANKS(%u)", set);
    }
    return string_format(arena, " PASS_RUN(%u, %d)", set, lead_of(scan, node, bytes.count));
}

static void write_node(Text *code, const Scan *scan, uint32_t number) {
    code_label(code, label_of(scan, number));
    const ScanNode *node = node_at(scan, number);
    if (!node->is_fork) {
        code_line(code, "cursor++;%s", run_statement(scan, node));
    } else if (node->next_fork != 0) {
        code_line(code, "if (variant_of(mode) != %u) { %s }", node->mode,
                  edge_statement(scan, number, node->next_fork));
    }
    write_branches(code, scan, branches_of(scan, number));
}

void scan_code_write(Text *code, const Scan *scan) {
    code_line(code, "BEGIN_TOKEN()");
    write_branches(code, scan, branches_of(scan, 0));
    for (uint32_t node = 1; node < scan->graph->nodes.count; node++) {
        if (is_wanted_node(scan, node) && !node_at(scan, node)->is_link) {
            write_node(code, scan, node);
        }
    }
}
