#include "emit/fast/scan_code.h"

#include <string.h>

enum {
    MOST_TESTS = 3, // A node with more ways on has a switch.

    // The size of a set tells what it is likely to hold.
    FEW_BYTES = 8,        // Fewer: blanks, or a repeated mark.
    MANY_BYTES = 24,      // Fewer: digits.
    MOST_NAME_BYTES = 90, // More: the body of a string or comment.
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
    for (size_t i = 0; i < arms.count; i++) {
        numbers_sort(&arms.items[i].values);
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

static bool is_blank(Numbers bytes) {
    bool has_space = false;
    for (size_t i = 0; i < bytes.count; i++) {
        has_space |= bytes.items[i] == ' ';
    }
    return has_space && bytes.count < FEW_BYTES;
}

// The compiler is told that one of these ways is taken, and that it is a lone byte if there is one:
// that is how most strings end.
static void write_usual_tests(Text *code, const ScanSite *site, Arms arms) {
    Arm last = VEC_POP(&arms);
    for (size_t i = 0; i < arms.count; i++) {
        Arm arm = arms.items[i];
        const char *format =
            arms.count == 1 && arm.values.count == 1 ? "if (USUALLY(%s)) { %s }" : "if (%s) { %s }";
        code_line(code, format, byte_test(site, arm.values), arm.statement);
    }
    code_line(code, "UNUSUAL_IF(!%s) %s", byte_test(site, last.values), last.statement);
}

// Blanks and names are so common that they are worth a test before a switch.
static void write_branches(Text *code, const ScanSite *site, Arms arms) {
    const char *otherwise = arms.count > 0 ? arms_take_largest(&arms) : CODE_UNUSUAL;
    bool are_few = arms.count <= MOST_TESTS;
    if (are_few && arms.count > 0 && strcmp(otherwise, CODE_UNUSUAL) == 0) {
        write_usual_tests(code, site, arms);
        return;
    }
    Arms cases = {0};
    for (size_t i = 0; i < arms.count; i++) {
        Arm arm = arms.items[i];
        if (are_few || arm.values.count >= MANY_BYTES || is_blank(arm.values)) {
            code_line(code, "if (%s) { %s }", byte_test(site, arm.values), arm.statement);
        } else {
            VEC_PUSH(site->steps->arena, &cases, arm);
        }
    }
    code_switch(code, "*cursor", cases, otherwise);
}

// How many bytes of a run to test one by one, before vectors take over. That is quicker as long as
// the processor can guess the run's length, as it often can for the names, numbers and strings in
// one state, but not for free text.
static int lead_of(const ScanSite *site, const ScanNode *node, size_t set_size) {
    if (set_size < MANY_BYTES) {
        return site->is_shared || set_size < FEW_BYTES ? 1 : 4;
    }
    if (site->is_shared) {
        return 0;
    }
    bool needs_closer = site->steps->tables->scan_accept.items[node->state] == 0;
    return set_size < MOST_NAME_BYTES ? 16 : needs_closer ? 8 : 0;
}

static const char *run_statement(const ScanSite *site, const ScanNode *node) {
    Arena *arena = site->steps->arena;
    Numbers bytes = {0};
    BITSET_EACH(byte, node->loop) {
        numbers_push(arena, &bytes, byte);
    }
    if (bytes.count == 0) {
        return node->checks_limit ? " CHECK_LIMIT()" : "";
    }
    uint32_t set = byte_sets_add(site->sets, bytes);
    if (is_blank(bytes) && !site->is_shared) {
        return string_format(arena, " PASS_BLANKS(%u)", set);
    }
    return string_format(arena, " PASS_RUN(%u, %d)", set, lead_of(site, node, bytes.count));
}

static void write_node(Text *code, const ScanSite *site, uint32_t number) {
    code_label(code, label_of(site, number));
    code_line(code, "cursor++;%s", run_statement(site, node_at(site, number)));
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
