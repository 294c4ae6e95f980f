#include "base/json.h"

#include <inttypes.h>
#include <string.h>

#include "base/utf8.h"

// An array or object whose closer is not yet written.
typedef struct OpenValue {
    const Value *value;
    size_t next_child;
} OpenValue;

static bool needs_escape(uint32_t codepoint) {
    bool is_control = codepoint < 0x20 || (codepoint >= 0x7F && codepoint < 0xA0);
    return is_control || codepoint == '"' || codepoint == '\\' || utf8_is_stray(codepoint);
}

static void write_escape(Text *out, uint32_t codepoint) {
    static const char escaped[] = "\"\\\n\r\t\b\f";
    static const char letters[] = "\"\\nrtbf";
    const char *found = codepoint > 0 && codepoint < 0x80 ? strchr(escaped, (int)codepoint) : NULL;
    if (found) {
        text_add_char(out, '\\');
        text_add_char(out, letters[found - escaped]);
    } else {
        text_add_format(out, "\\u%04" PRIx32,
                        utf8_is_stray(codepoint) ? UTF8_REPLACEMENT : codepoint);
    }
}

void json_write_string(Text *out, const char *bytes, size_t length) {
    text_add_char(out, '"');
    size_t written = 0;
    for (size_t at = 0; at < length;) {
        uint32_t codepoint;
        size_t size = utf8_decode(bytes + at, length - at, &codepoint);
        if (needs_escape(codepoint)) {
            text_add_bytes(out, bytes + written, at - written);
            write_escape(out, codepoint);
            written = at + size;
        }
        at += size;
    }
    text_add_bytes(out, bytes + written, length - written);
    text_add_char(out, '"');
}

static void write_numbers(Text *out, Numbers numbers) {
    text_add_char(out, '[');
    for (size_t i = 0; i < numbers.count; i++) {
        text_add_format(out, "%s%" PRIu32, i > 0 ? "," : "", numbers.items[i]);
    }
    text_add_char(out, ']');
}

// Writes the whole of a value that has no child nodes, and the opener of any other.
static void write_start(Text *out, const Value *value) {
    switch (value->kind) {
    case VALUE_NULL:
        text_add(out, "null");
        break;
    case VALUE_BOOL:
        text_add(out, value->is_true ? "true" : "false");
        break;
    case VALUE_NUMBER:
        text_add(out, value->text);
        break;
    case VALUE_STRING:
        json_write_string(out, value->text, value->length);
        break;
    case VALUE_NUMBERS:
        write_numbers(out, value->numbers);
        break;
    case VALUE_ARRAY:
    case VALUE_OBJECT:
        text_add_char(out, value->kind == VALUE_ARRAY ? '[' : '{');
        break;
    }
}

// Writes what leads up to the next child and returns it; or writes the closer and returns NULL.
static const Value *advance(Text *out, OpenValue *open) {
    const Value *parent = open->value;
    size_t index = open->next_child++;
    if (index == value_count(parent)) {
        text_add_char(out, parent->kind == VALUE_ARRAY ? ']' : '}');
        return NULL;
    }
    if (index > 0) {
        text_add_char(out, ',');
    }
    if (parent->kind == VALUE_ARRAY) {
        return parent->items.items[index];
    }
    const Member *member = &parent->members.items[index];
    json_write_string(out, member->key, member->key_length);
    text_add_char(out, ':');
    return member->value;
}

void json_write(Text *out, const Value *value) {
    VEC(OpenValue) stack = {0};
    do {
        if (value) {
            write_start(out, value);
        }
        if (value_is(value, VALUE_ARRAY) || value_is(value, VALUE_OBJECT)) {
            VEC_PUSH(out->arena, &stack, (OpenValue){value, 0});
        }
        if (stack.count > 0) {
            value = advance(out, &VEC_LAST(&stack));
            stack.count -= !value;
        }
    } while (stack.count > 0);
}
