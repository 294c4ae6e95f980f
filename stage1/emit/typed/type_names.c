#include "emit/typed/type_names.h"

#include <string.h>

#include "base/interner.h"
#include "base/text.h"

// What every view has for itself.
static const char own_types[] = "AnyNode Token";
static const char own_members[] = "children comments node parent span text tree type walk";

static NameStyle with_reserved(Arena *arena, NameStyle style, const char *words) {
    const char *others = style.reserved_words ? style.reserved_words : "";
    style.reserved_words = string_format(arena, "%s %s", words, others);
    return style;
}

static const char *styled_type(Arena *arena, const char *name, NameStyle style) {
    if (strcmp(name, name_in_snake_case(arena, name)) == 0) {
        style.letter_case = CASE_PASCAL;
        return name_styled(arena, name, CASE_SNAKE, &style);
    }
    const char *initial = name_converted(arena, string_copy(arena, name, 1), CASE_UPPER);
    const char *capitalized = string_format(arena, "%s%s_", initial, name + 1);
    return name_styled(arena, capitalized, CASE_SNAKE, &style);
}

static const char *wanted_name(Arena *arena, const Shape *shape, Strings earlier, NameStyle style) {
    if (shape->owner) {
        return string_format(arena, "%s_%s", earlier.items[shape->owner->index],
                             name_converted(arena, shape->name, CASE_PASCAL));
    }
    return styled_type(arena, shape->name + (shape->name[0] == '_'), style);
}

static bool is_claimed(const Interner *claimed, const char *prefix, const char *name) {
    const char *whole = string_format(claimed->arena, "%s%s", prefix, name);
    return interner_find_string(claimed, whole) != INTERNER_ABSENT;
}

// Claims it both with the prefix and without.
static const char *claim_name(Interner *claimed, const char *prefix, const char *name) {
    while (is_claimed(claimed, "", name) || is_claimed(claimed, prefix, name)) {
        name = string_format(claimed->arena, "%s_", name);
    }
    interner_add_string(claimed, name, NULL);
    interner_add_string(claimed, string_format(claimed->arena, "%s%s", prefix, name), NULL);
    return name;
}

Strings type_names(Arena *arena, const Shapes *shapes, const TargetNames *styles, Strings taken) {
    NameStyle style = with_reserved(arena, styles->type, own_types);
    const char *token = styles->token_type ? styles->token_type : "Token";
    Interner claimed = {.arena = arena};
    for (size_t i = 0; i < taken.count; i++) {
        interner_add_string(&claimed, taken.items[i], NULL);
    }
    Strings names = {0};
    VEC_RESERVE(arena, &names, shapes->all.count);
    for (size_t i = 0; i < shapes->all.count; i++) {
        const Shape *shape = shapes->all.items[i];
        const char *name = shape == shapes->token ? token : wanted_name(arena, shape, names, style);
        const char *prefix = shape->kind == SHAPE_SUM ? styles->sum_function : NULL;
        VEC_PUSH(arena, &names, claim_name(&claimed, prefix ? prefix : "", name));
    }
    return names;
}

const char *field_name_styled(Arena *arena, const char *name, const NameStyle *style) {
    NameStyle common = {.letter_case = CASE_SNAKE, .reserved_words = own_members};
    if (strcmp(name, name_styled(arena, name, CASE_SNAKE, &common)) != 0) {
        return string_format(arena, "%s_", name_converted(arena, name, style->letter_case));
    }
    return name_styled(arena, name, CASE_SNAKE, style);
}
