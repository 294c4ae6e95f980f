#include "emit/template/expression.h"

#include <string.h>

void template_fail(const Place *place, const char *format, ...) {
    Template *template = place->template;
    if (template->fault) {
        return;
    }
    Text message = {.arena = template->arena};
    text_add_format(&message, "%s:%zu: ", place->path, place->line + 1);
    va_list values;
    va_start(values, format);
    text_add_vformat(&message, format, values);
    va_end(values);
    template->fault = text_string(&message);
}

static const Value *loop_variable(Arena *arena, const Scope *scope, const char *name) {
    if (strcmp(name, "item") == 0) {
        return scope->item;
    }
    if (strcmp(name, "index") == 0) {
        return value_integer(arena, (int64_t)scope->index);
    }
    if (strcmp(name, "first") == 0) {
        return value_bool(arena, scope->index == 0);
    }
    return strcmp(name, "last") == 0 ? value_bool(arena, scope->index + 1 == scope->count) : NULL;
}

static const Value *look_up(const Place *place, const char *name) {
    for (const Scope *scope = place->scope; scope; scope = scope->outer) {
        const Value *found = value_get(scope->item, name);
        found = found ? found : loop_variable(place->template->arena, scope, name);
        if (found) {
            return found;
        }
    }
    return value_get(place->template->values, name);
}

static const Filter *find_filter(const Filter *filters, const char *name) {
    for (const Filter *filter = filters; filter && filter->name; filter++) {
        if (strcmp(filter->name, name) == 0) {
            return filter;
        }
    }
    return NULL;
}

static const Value *apply_filter(const Place *place, const char *name, const Value *input,
                                 size_t column) {
    const Template *template = place->template;
    const Filter *filter = find_filter(template->more_filters, name);
    filter = filter ? filter : find_filter(template->filters, name);
    if (!filter) {
        template_fail(place, "there is no filter `%s`", name);
        return NULL;
    }
    const Value *result = filter->apply(&(FilterCall){template->arena, template, input, column});
    if (!result) {
        template_fail(place, "the filter `%s` cannot take this value", name);
    }
    return result;
}

static const char *take_word(Arena *arena, const char **cursor) {
    size_t length = strcspn(*cursor, ".|");
    *cursor += length;
    return string_copy(arena, *cursor - length, length);
}

const Value *template_evaluate(const Place *place, const char *expression, size_t column) {
    Arena *arena = place->template->arena;
    const char *cursor = expression;
    const Value *value = look_up(place, take_word(arena, &cursor));
    while (value && *cursor) {
        bool is_filter = *cursor++ == '|';
        const char *name = take_word(arena, &cursor);
        value = is_filter ? apply_filter(place, name, value, column) : value_get(value, name);
    }
    if (!value) {
        template_fail(place, "`%.*s` is not defined", (int)(cursor - expression), expression);
    }
    return value;
}

bool template_is_true(const Value *value) {
    if (value_is(value, VALUE_NUMBER)) {
        return strcmp(value->text, "0") != 0;
    }
    return value && (value->is_true || value->length > 0 || value_count(value) > 0);
}
