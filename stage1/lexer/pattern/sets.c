#include "lexer/pattern/sets.h"

#include "base/utf8.h"
#include "lexer/unicode/unicode.h"

// A pattern, or with none, a character in any case.
typedef struct Question {
    const Expr *pattern;
    uintptr_t codepoint; // As wide as a pointer, so that the key has no padding.
} Question;

Sets sets_new(Arena *arena) {
    return (Sets){.arena = arena, .members = {.arena = arena}, .questions = {.arena = arena}};
}

Charset sets_members(const Sets *sets, uint32_t set) {
    const InternedKey *key = &sets->members.keys.items[set];
    size_t count = key->size / sizeof(CharRange);
    return (Charset){(CharRange *)key->bytes, count, count};
}

uint32_t sets_add(Sets *sets, Charset members) {
    return interner_add(&sets->members, members.items, members.count * sizeof(CharRange), NULL);
}

uint32_t sets_of_range(Sets *sets, uint32_t first, uint32_t last) {
    CharRange range = {first, last};
    return sets_add(sets, (Charset){&range, 1, 1});
}

static uint32_t unite(Sets *sets, Exprs alternatives, Arena *scratch) {
    Charset members = {0};
    for (size_t i = 0; i < alternatives.count; i++) {
        uint32_t set = sets_of_pattern(sets, alternatives.items[i]);
        if (set == SET_NONE) {
            return SET_NONE;
        }
        // Normalizing before the vector must grow keeps it near the size of the result.
        Charset more = sets_members(sets, set);
        if (members.count + more.count > members.capacity) {
            charset_normalize(&members);
            VEC_RESERVE(scratch, &members, members.count + more.count);
        }
        charset_add_all(scratch, &members, more);
    }
    charset_normalize(&members);
    return sets_add(sets, members);
}

static uint32_t complement(Sets *sets, uint32_t set, Arena *scratch) {
    return set == SET_NONE ? set
                           : sets_add(sets, charset_complement(scratch, sets_members(sets, set)));
}

Charset sets_written_members(Arena *arena, const Expr *pattern) {
    if (pattern->kind == EXPR_PROPERTY) {
        return unicode_property_members(arena, unicode_property(pattern->text));
    }
    Charset members = {0};
    charset_add(arena, &members, pattern->min, pattern->max);
    return members;
}

Charset sets_other_cases(Arena *arena, const Expr *pattern) {
    if (!pattern->follows_antlr) {
        return unicode_other_cases(arena, sets_written_members(arena, pattern));
    }
    Charset others = {0};
    CharRange other = {0};
    if (pattern->kind == EXPR_RANGE &&
        unicode_paired_range((CharRange){pattern->min, pattern->max}, &other)) {
        charset_add(arena, &others, other.first, other.last);
    }
    return others;
}

static uint32_t add_range_or_property(Sets *sets, const Expr *pattern, Arena *scratch) {
    Charset members = sets_written_members(scratch, pattern);
    if (pattern->ignores_case) {
        charset_add_all(scratch, &members, sets_other_cases(scratch, pattern));
        charset_normalize(&members);
    }
    return sets_add(sets, members);
}

static uint32_t work_out(Sets *sets, Question question, Arena *scratch) {
    const Expr *pattern = question.pattern;
    if (!pattern) {
        return sets_add(sets, unicode_case_variants(scratch, (uint32_t)question.codepoint));
    }
    switch (pattern->kind) {
    case EXPR_CHOICE:
        return unite(sets, pattern->children, scratch);
    case EXPR_NOT:
        return complement(sets, sets_of_pattern(sets, pattern->children.items[0]), scratch);
    default:
        return add_range_or_property(sets, pattern, scratch);
    }
}

static uint32_t ask(Sets *sets, Question question) {
    bool is_new = false;
    uint32_t number = interner_add(&sets->questions, &question, sizeof question, &is_new);
    if (is_new) {
        numbers_push(sets->arena, &sets->answers, SET_NONE);
        Arena scratch = {0};
        uint32_t answer = work_out(sets, question, &scratch);
        arena_free(&scratch);
        sets->answers.items[number] = answer;
    }
    return sets->answers.items[number];
}

uint32_t sets_of_character(Sets *sets, const Expr *literal, size_t index) {
    uint32_t codepoint = literal->codepoints.items[index];
    if (literal->ignores_case && !literal->follows_antlr) {
        return ask(sets, (Question){.codepoint = codepoint});
    }
    CharRange cases[2] = {{codepoint, codepoint}};
    bool has_pair = literal->ignores_case && unicode_paired_range(cases[0], &cases[1]);
    Charset members = {cases, 1 + has_pair, COUNT_OF(cases)};
    charset_normalize(&members);
    return sets_add(sets, members);
}

uint32_t sets_of_pattern(Sets *sets, const Expr *pattern) {
    switch (pattern->kind) {
    case EXPR_ANY:
        return sets_of_range(sets, 0, UTF8_MAX_CODEPOINT);
    case EXPR_LITERAL:
        return pattern->codepoints.count == 1 ? sets_of_character(sets, pattern, 0) : SET_NONE;
    case EXPR_NAME:
        return sets_of_pattern(sets, pattern->target->body);
    case EXPR_CHOICE:
    case EXPR_NOT:
    case EXPR_PROPERTY:
    case EXPR_RANGE:
        return ask(sets, (Question){.pattern = pattern});
    default:
        return SET_NONE;
    }
}
