#include "emit/fast/scan_code.h"

enum {
    MOST_TESTS = 3,    // A node with more ways on has a switch.
    LEAST_TESTED = 24, // Beside a switch, so many bytes with one way on get a test of their own.
};

static const ScanNode *node_at(const ScanSite *site, uint32_t node) {
    return &site->graph->nodes.items[node];
}

static bool is_wanted_node(const ScanSite *site, uint32_t target) {
    return scan_is_node(target) && bitset_overlaps(node_at(site, target)->kinds, site->wanted);
}

// A node leads to all the tokens of those after it, so the wanted ones are connected.
size_t scan_code_size(const ScanSite *site) {
    size_t count = 0;
    for (uint32_t node = 0; node < site->graph->nodes.count; node++) {
        count += is_wanted_node(site, node);
    }
    return count;
}

static const char *label_of(const ScanSite *site, uint32_t node) {
    return string_format(site->steps->arena, "%s%u", site->label_prefix, node);
}

static const char *accept_statement(const ScanSite *site, const ScanNode *node) {
    Arena *arena = site->steps->arena;
    if (node->is_word) {
        const char *then = site->on_token(site, SCAN_WORD);
        return string_format(arena, "LOOK_UP_WORD(words_%u) %s", site->mode, then);
    }
    uint32_t kind = site->steps->tables->scan_accept.items[node->state];
    uint32_t back = site->steps->tables->scan_back.items[node->state];
    if (!bitset_has(site->wanted, kind)) {
        return CODE_UNUSUAL;
    }
    const char *then = site->on_token(site, kind);
    return back > 0 ? string_format(arena, "GIVE_BACK(%u) %s", back, then) : then;
}

static const char *edge_statement(const ScanSite *site, uint32_t from, uint32_t target) {
    Arena *arena = site->steps->arena;
    const ScanNode *node = node_at(site, from);
    if (target == SCAN_ACCEPT) {
        return accept_statement(site, node);
    }
    if (target == SCAN_DECODE) {
        return string_format(arena, "PASS_WIDE(%u) goto %s;", node->state, label_of(site, from));
    }
    return is_wanted_node(site, target) ? code_goto(arena, label_of(site, target)) : CODE_UNUSUAL;
}

static Arms arms_of(const ScanSite *site, uint32_t from) {
    const ScanNode *node = node_at(site, from);
    Arms arms = {0};
    for (size_t i = 0; i < node->edges.count; i++) {
        const char *statement = edge_statement(site, from, node->edges.items[i].target);
        arms_add_all(site->steps->arena, &arms, node->edges.items[i].bytes, statement);
    }
    return arms;
}

static const char *byte_test(const ScanSite *site, Numbers bytes) {
    Arena *arena = site->steps->arena;
    uint32_t first = bytes.items[0];
    uint32_t last = VEC_LAST(&bytes);
    if (first == last) {
        return string_format(arena, "IS(%u)", first);
    }
    if (last - first + 1 == bytes.count) {
        return string_format(arena, "IS_BETWEEN(%u, %u)", first, last);
    }
    return string_format(arena, "IS_IN(%u)", byte_sets_add(site->sets, bytes));
}

static void write_branches(Text *code, const ScanSite *site, Arms arms) {
    const char *otherwise = arms.count > 0 ? arms_take_largest(&arms) : CODE_UNUSUAL;
    Arms cases = {0};
    for (size_t i = 0; i < arms.count; i++) {
        Arm arm = arms.items[i];
        numbers_sort(&arm.values);
        if (arms.count <= MOST_TESTS || arm.values.count >= LEAST_TESTED) {
            code_line(code, "if (%s) { %s }", byte_test(site, arm.values), arm.statement);
        } else {
            VEC_PUSH(site->steps->arena, &cases, arm);
        }
    }
    code_switch(code, "*cursor", cases, otherwise);
}

static void write_node(Text *code, const ScanSite *site, uint32_t number) {
    const ScanNode *node = node_at(site, number);
    code_label(code, label_of(site, number));
    if (!bitset_is_empty(node->loop)) {
        Numbers bytes = {0};
        BITSET_EACH(byte, node->loop) {
            numbers_push(site->steps->arena, &bytes, byte);
        }
        code_line(code, "cursor++; PASS_RUN(%u)", byte_sets_add(site->sets, bytes));
    } else {
        code_line(code, "cursor++;%s", node->checks_limit ? " CHECK_LIMIT()" : "");
    }
    write_branches(code, site, arms_of(site, number));
}

void scan_code_write(Text *code, const ScanSite *site) {
    code_line(code, "BEGIN_TOKEN()");
    write_branches(code, site, arms_of(site, 0));
    for (uint32_t node = 1; node < site->graph->nodes.count; node++) {
        if (is_wanted_node(site, node)) {
            write_node(code, site, node);
        }
    }
}
