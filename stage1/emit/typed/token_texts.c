#include "emit/typed/token_texts.h"

#include "lexer/pattern/sets.h"
#include "lexer/unicode/unicode.h"

enum {
    BYTE_ORDER_MARK = 0xFEFF
};

typedef struct Traits {
    bool varies;
    bool is_visible; // It may hold more than white space.
} Traits;

typedef struct Survey {
    Arena *arena;
    Charset blanks;
    Bitset seen;    // By the index of a declaration.
    Traits *traits; // Likewise.
} Survey;

static Traits traits_of_pattern(Survey *survey, const Expr *pattern);

static Traits either(Traits left, Traits right) {
    return (Traits){left.varies || right.varies, left.is_visible || right.is_visible};
}

static Traits traits_of_set(const Survey *survey, Charset set, bool ignores_case) {
    bool is_single = set.count == 1 && set.items[0].first == set.items[0].last;
    bool has_cases = ignores_case && unicode_other_cases(survey->arena, set).count > 0;
    return (Traits){!is_single || has_cases,
                    charset_subtract(survey->arena, set, survey->blanks).count > 0};
}

static Traits traits_of_literal(const Survey *survey, const Expr *literal) {
    Traits traits = {0};
    for (size_t i = 0; i < literal->codepoints.count; i++) {
        CharRange range = {literal->codepoints.items[i], literal->codepoints.items[i]};
        Charset set = {.items = &range, .count = 1};
        traits = either(traits, traits_of_set(survey, set, literal->ignores_case));
    }
    return traits;
}

static Traits traits_of_children(Survey *survey, const Expr *pattern, bool varies) {
    Traits traits = {.varies = varies};
    for (size_t i = 0; i < pattern->children.count; i++) {
        traits = either(traits, traits_of_pattern(survey, pattern->children.items[i]));
    }
    return traits;
}

static Traits traits_of_token(Survey *survey, const Declaration *token) {
    if (!bitset_has(survey->seen, token->index)) {
        bitset_add(survey->seen, token->index);
        survey->traits[token->index] = traits_of_pattern(survey, token->body);
    }
    return survey->traits[token->index];
}

// The checks bound how deeply patterns nest.
static Traits traits_of_pattern(Survey *survey, const Expr *pattern) {
    switch (pattern->kind) {
    case EXPR_LITERAL:
        return traits_of_literal(survey, pattern);
    case EXPR_RANGE:
    case EXPR_PROPERTY:
        return traits_of_set(survey, sets_written_members(survey->arena, pattern),
                             pattern->ignores_case);
    case EXPR_NAME:
        return traits_of_token(survey, pattern->target);
    case EXPR_CAPTURE:
    case EXPR_SEQUENCE:
    case EXPR_CHOICE:
        return traits_of_children(survey, pattern, pattern->kind == EXPR_CHOICE);
    case EXPR_REPEAT:
        return traits_of_children(survey, pattern, pattern->min != pattern->max);
    case EXPR_NOT_AHEAD:
        return (Traits){0};
    default:
        return (Traits){.varies = true, .is_visible = true};
    }
}

static Charset blank_characters(Arena *arena) {
    Charset blanks = unicode_property_members(arena, unicode_property("White_Space"));
    charset_add(arena, &blanks, BYTE_ORDER_MARK, BYTE_ORDER_MARK);
    return blanks;
}

// Whether the lexer may be in the mode once it has taken the token.
static bool may_lead_to(const Declaration *token, uint32_t mode) {
    bool may_lead = token_is_in_mode(token, mode);
    for (size_t i = 0; i < token->actions.count; i++) {
        const Action *action = &token->actions.items[i];
        if (action->kind == ACTION_PUSH || action->kind == ACTION_MODE) {
            may_lead = action->mode.number == mode;
        }
        may_lead |= action->kind == ACTION_POP;
    }
    return may_lead;
}

// The modes in which a token may begin with the text of a `-> more`.
static Bitset modes_after_more(Arena *arena, const Grammar *grammar) {
    Bitset modes = bitset_new(arena, grammar->modes.count);
    for (size_t kind = TOKEN_EOF + 1; kind < grammar->tokens.count; kind++) {
        const Declaration *token = grammar->tokens.items[kind];
        for (uint32_t mode = 0; token_action(token, ACTION_MORE) && mode < grammar->modes.count;
             mode++) {
            if (may_lead_to(token, mode)) {
                bitset_add(modes, mode);
            }
        }
    }
    return modes;
}

// What the token adds to the kind that it comes out as.
static Traits traits_of_events(Survey *survey, const Declaration *token, Bitset after_more) {
    BITSET_EACH(mode, after_more) {
        if (token_is_in_mode(token, mode)) {
            return (Traits){.varies = true, .is_visible = true};
        }
    }
    bool has_others = token_shown_as(token) != token || token->soft.count > 0;
    return either(traits_of_token(survey, token), (Traits){.varies = has_others});
}

TokenTexts token_texts_find(Arena *arena, const Grammar *grammar) {
    Arena scratch = {0};
    size_t count = grammar->declarations.count;
    Survey survey = {&scratch, blank_characters(&scratch), bitset_new(&scratch, count),
                     ARENA_ARRAY(&scratch, Traits, count)};
    Bitset after_more = modes_after_more(&scratch, grammar);
    TokenTexts texts = {bitset_new(arena, grammar->tokens.count),
                        bitset_new(arena, grammar->tokens.count)};
    for (size_t kind = TOKEN_EOF + 1; kind < grammar->tokens.count; kind++) {
        Traits traits = traits_of_events(&survey, grammar->tokens.items[kind], after_more);
        const Declaration *shown = token_shown_as(grammar->tokens.items[kind]);
        if (traits.varies) {
            bitset_add(texts.varying, shown->kind);
        }
        if (shown->is_skip && traits.is_visible) {
            bitset_add(texts.comments, shown->kind);
        }
    }
    arena_free(&scratch);
    return texts;
}
