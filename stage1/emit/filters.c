#include "emit/filters.h"

#include "emit/target.h"

enum {
    LINE_WIDTH = 100,
    LEAST_WIDTH = 40,
    PACKED_WIDTH = 80,
};

static const Target *target_of(const FilterCall *call) {
    return call->template->context;
}

static size_t width_left(const FilterCall *call) {
    return call->column + LEAST_WIDTH < LINE_WIDTH ? LINE_WIDTH - call->column : LEAST_WIDTH;
}

static const Value *convert_case(const FilterCall *call, NameCase letter_case) {
    const char *name = value_as_string(call->input);
    return name ? value_string(call->arena, name_converted(call->arena, name, letter_case)) : NULL;
}

static const Value *filter_lower(const FilterCall *call) {
    return convert_case(call, CASE_SNAKE);
}

static const Value *filter_upper(const FilterCall *call) {
    return convert_case(call, CASE_UPPER);
}

static const Value *filter_pascal(const FilterCall *call) {
    return convert_case(call, CASE_PASCAL);
}

static const Value *filter_camel(const FilterCall *call) {
    return convert_case(call, CASE_CAMEL);
}

static const Value *filter_words(const FilterCall *call) {
    const char *name = value_as_string(call->input);
    return name ? value_string(call->arena, name_split_pascal(call->arena, name)) : NULL;
}

static const Value *joined(const FilterCall *call, const char *separator) {
    Text out = {.arena = call->arena};
    for (size_t i = 0; i < call->input->items.count; i++) {
        const char *item = value_as_string(call->input->items.items[i]);
        if (!item) {
            return NULL;
        }
        text_add(&out, out.length > 0 && *item ? separator : "");
        text_add(&out, item);
    }
    return value_string(call->arena, text_string(&out));
}

static const Value *filter_commas(const FilterCall *call) {
    return joined(call, ", ");
}

static const Value *filter_lines(const FilterCall *call) {
    return joined(call, "\n");
}

static const Value *filter_tight(const FilterCall *call) {
    const char *code = value_as_string(call->input);
    int depth = 0;
    for (const char *at = code; at && *at; at++) {
        depth += (*at == '(' || *at == '[') - (*at == ')' || *at == ']');
        if (depth == 0 && *at == ' ') {
            return value_string(call->arena, string_format(call->arena, "(%s)", code));
        }
    }
    return code ? call->input : NULL;
}

static const Value *filter_string(const FilterCall *call) {
    const Value *input = call->input;
    if (input->kind != VALUE_STRING) {
        return NULL;
    }
    Text out = {.arena = call->arena};
    literal_add_string(&out, input->text, input->length, target_of(call)->string_escapes);
    return value_bytes(call->arena, out.bytes, out.length);
}

static const Value *filter_comment(const FilterCall *call) {
    if (call->input->kind != VALUE_STRING) {
        return NULL;
    }
    Text out = {.arena = call->arena};
    literal_add_comment(&out, call->input->text, &target_of(call)->comments, width_left(call));
    return value_bytes(call->arena, out.bytes, out.length);
}

static const Value *filter_numbers(const FilterCall *call) {
    if (call->input->kind != VALUE_NUMBERS) {
        return NULL;
    }
    const char *gap = target_of(call)->number_gap;
    Text out = {.arena = call->arena};
    literal_add_numbers(&out, call->input->numbers, gap ? gap : "", width_left(call));
    return value_bytes(call->arena, out.bytes, out.length);
}

static const Value *filter_packed(const FilterCall *call) {
    if (call->input->kind != VALUE_NUMBERS) {
        return NULL;
    }
    Strings lines = literal_pack_numbers(call->arena, call->input->numbers, PACKED_WIDTH);
    return value_strings(call->arena, lines);
}

static const Value *filter_count(const FilterCall *call) {
    return value_integer(call->arena, (int64_t)value_count(call->input));
}

const Filter common_filters[] = {
    {"lower", filter_lower},     {"upper", filter_upper},
    {"pascal", filter_pascal},   {"string", filter_string},
    {"comment", filter_comment}, {"numbers", filter_numbers},
    {"packed", filter_packed},   {"count", filter_count},
    {"camel", filter_camel},     {"words", filter_words},
    {"commas", filter_commas},   {"lines", filter_lines},
    {"tight", filter_tight},     {0},
};
