#include "base/value.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "base/text.h"

static Value *new_value(Arena *arena, ValueKind kind) {
    Value *value = ARENA_NEW(arena, Value);
    value->kind = kind;
    value->arena = arena;
    return value;
}

static Value *new_text(Arena *arena, ValueKind kind, const char *bytes, size_t length) {
    Value *value = new_value(arena, kind);
    value->text = string_copy(arena, bytes, length);
    value->length = length;
    return value;
}

Value *value_null(Arena *arena) {
    return new_value(arena, VALUE_NULL);
}

Value *value_bool(Arena *arena, bool is_true) {
    Value *value = new_value(arena, VALUE_BOOL);
    value->is_true = is_true;
    return value;
}

Value *value_integer(Arena *arena, int64_t number) {
    Value *value = new_value(arena, VALUE_NUMBER);
    value->text = string_format(arena, "%" PRId64, number);
    value->length = strlen(value->text);
    return value;
}

Value *value_number(Arena *arena, const char *spelling, size_t length) {
    return new_text(arena, VALUE_NUMBER, spelling, length);
}

Value *value_array(Arena *arena) {
    return new_value(arena, VALUE_ARRAY);
}

Value *value_object(Arena *arena) {
    return new_value(arena, VALUE_OBJECT);
}

Value *value_string(Arena *arena, const char *string) {
    return string ? value_bytes(arena, string, strlen(string)) : value_null(arena);
}

Value *value_bytes(Arena *arena, const char *bytes, size_t length) {
    return new_text(arena, VALUE_STRING, bytes, length);
}

Value *value_strings(Arena *arena, Strings strings) {
    Value *array = value_array(arena);
    for (size_t i = 0; i < strings.count; i++) {
        value_push(array, value_string(arena, strings.items[i]));
    }
    return array;
}

Value *value_numbers(Arena *arena, Numbers numbers) {
    Value *value = new_value(arena, VALUE_NUMBERS);
    value->numbers = numbers;
    return value;
}

Value *value_push(Value *array, Value *item) {
    VEC_PUSH(array->arena, &array->items, item);
    return item;
}

static Member *find_member(const Value *object, const char *key) {
    size_t length = strlen(key);
    for (size_t i = object->members.count; i > 0; i--) {
        Member *member = &object->members.items[i - 1];
        if (member->key_length == length && memcmp(member->key, key, length) == 0) {
            return member;
        }
    }
    return NULL;
}

Value *value_set(Value *object, const char *key, Value *value) {
    Member *member = find_member(object, key);
    if (member) {
        member->value = value;
    } else {
        VEC_PUSH(object->arena, &object->members, (Member){key, strlen(key), value});
    }
    return value;
}

void value_set_bool(Value *object, const char *key, bool is_true) {
    value_set(object, key, value_bool(object->arena, is_true));
}

void value_set_integer(Value *object, const char *key, int64_t number) {
    value_set(object, key, value_integer(object->arena, number));
}

void value_set_string(Value *object, const char *key, const char *string) {
    value_set(object, key, value_string(object->arena, string));
}

bool value_is(const Value *value, ValueKind kind) {
    return value && value->kind == kind;
}

Value *value_get(const Value *object, const char *key) {
    const Member *member = object ? find_member(object, key) : NULL;
    return member ? member->value : NULL;
}

Value *value_at(const Value *array, size_t index) {
    return array && index < array->items.count ? array->items.items[index] : NULL;
}

size_t value_count(const Value *value) {
    return value ? value->items.count + value->members.count + value->numbers.count : 0;
}

const char *value_as_string(const Value *value) {
    return value_is(value, VALUE_STRING) ? value->text : NULL;
}

bool value_as_bool(const Value *value) {
    return value && value->is_true;
}

bool value_as_integer(const Value *value, int64_t *number) {
    if (!value_is(value, VALUE_NUMBER)) {
        return false;
    }
    char *end;
    errno = 0;
    long long parsed = strtoll(value->text, &end, 10);
    if (errno != 0 || *end != '\0') {
        return false;
    }
    *number = parsed;
    return true;
}
