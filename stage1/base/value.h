// A tree of the values that JSON has. Templates, the model and the JSON protocols all use it.
#ifndef PARSUNA_BASE_VALUE_H
#define PARSUNA_BASE_VALUE_H

#include <stdbool.h>

#include "base/vec.h"

typedef enum ValueKind {
    VALUE_NULL,
    VALUE_BOOL,
    VALUE_NUMBER,
    VALUE_STRING,
    VALUE_ARRAY,
    VALUE_OBJECT,
    VALUE_NUMBERS, // An array of numbers with no node for each.
} ValueKind;

typedef struct Value Value;

typedef struct Member {
    const char *key; // With a NUL after it.
    size_t key_length;
    Value *value;
} Member;

struct Value {
    ValueKind kind;
    bool is_true;     // VALUE_BOOL
    Arena *arena;     // Where it grows.
    const char *text; // VALUE_STRING, or a VALUE_NUMBER as written. A NUL follows it.
    size_t length;
    VEC(Value *) items;  // VALUE_ARRAY
    VEC(Member) members; // VALUE_OBJECT, in the order in which they were added.
    Numbers numbers;     // VALUE_NUMBERS
};

Value *value_null(Arena *arena);
Value *value_bool(Arena *arena, bool is_true);
Value *value_integer(Arena *arena, int64_t number);
Value *value_number(Arena *arena, const char *spelling, size_t length);
Value *value_array(Arena *arena);
Value *value_object(Arena *arena);

// These copy the text. A NULL string gives null.
Value *value_string(Arena *arena, const char *string);
Value *value_bytes(Arena *arena, const char *bytes, size_t length);
Value *value_strings(Arena *arena, Strings strings);

// Shares the numbers.
Value *value_numbers(Arena *arena, Numbers numbers);

// Appends to an array, and returns the item.
Value *value_push(Value *array, Value *item);

// Adds a member to an object, or replaces its value, and returns `value`. The key is not copied.
Value *value_set(Value *object, const char *key, Value *value);
void value_set_bool(Value *object, const char *key, bool is_true);
void value_set_integer(Value *object, const char *key, int64_t number);
void value_set_string(Value *object, const char *key, const char *string);

// All of these take NULL, or a value of another kind, so that lookups can be chained.
bool value_is(const Value *value, ValueKind kind);
Value *value_get(const Value *object, const char *key); // The last such member, or NULL.
Value *value_at(const Value *array, size_t index);      // Or NULL.
size_t value_count(const Value *value);                 // Of items, members or numbers; or 0.
const char *value_as_string(const Value *value);        // Or NULL.
bool value_as_bool(const Value *value);                 // Or false.

// Fails unless the value is a whole number, written as one, that fits.
bool value_as_integer(const Value *value, int64_t *number);

#endif
