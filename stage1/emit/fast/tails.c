#include "emit/fast/tails.h"

#include "emit/fast/code.h"

Tails tails_new(Arena *arena) {
    return (Tails){.arena = arena, .statements = {.arena = arena}, .keys = {.arena = arena}};
}

// Returns the tail's number plus 1.
static uint32_t add_tail(Tails *tails, const char *text, uint32_t rest, uint32_t group) {
    uint32_t statement = interner_add_string(&tails->statements, text, NULL);
    uint32_t key[] = {statement, rest, group};
    bool is_new = false;
    uint32_t number = interner_add(&tails->keys, key, sizeof key, &is_new);
    if (is_new) {
        VEC_PUSH(tails->arena, &tails->tails, (Tail){.statement = statement, .rest = rest});
        if (rest != 0) {
            tails->tails.items[rest - 1].use_count++;
        }
    }
    return number + 1;
}

const char *tails_add(Tails *tails, Strings statements, uint32_t group) {
    if (statements.count == 1) {
        return statements.items[0];
    }
    uint32_t first = 0;
    for (size_t i = statements.count; i-- > 0;) {
        first = add_tail(tails, statements.items[i], first, group);
    }
    tails->tails.items[first - 1].is_target = true;
    return string_format(tails->arena, "goto m%u;", first);
}

// A jump is never worth a jump to it.
static bool has_label(const Tail *tail) {
    return tail->rest != 0 && (tail->is_target || tail->use_count > 1);
}

static void write_tail(Text *code, const Tails *tails, uint32_t number) {
    code_label(code, string_format(tails->arena, "m%u", number));
    text_add(code, "   ");
    do {
        const Tail *tail = &tails->tails.items[number - 1];
        text_add_format(code, " %s",
                        (const char *)tails->statements.keys.items[tail->statement].bytes);
        number = tail->rest;
    } while (number != 0 && !has_label(&tails->tails.items[number - 1]));
    text_add_format(code, number != 0 ? " goto m%u;\n" : "\n", number);
}

void tails_write(Text *code, const Tails *tails) {
    for (uint32_t number = 1; number <= tails->tails.count; number++) {
        if (has_label(&tails->tails.items[number - 1])) {
            write_tail(code, tails, number);
        }
    }
}
