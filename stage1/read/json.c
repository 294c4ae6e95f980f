#include "read/json.h"

#include <stdlib.h>
#include <string.h>

#include "base/utf16.h"
#include "base/utf8.h"
#include "generated/json.h"

enum {
    HEX_DIGITS = 4,
    UNICODE_ESCAPE_LENGTH = 2 + HEX_DIGITS,
};

typedef struct Builder {
    Arena *arena;
    VEC(Value *) open; // An array that takes the whole document, then each open array and object.
} Builder;

static uint32_t escaped_unit(const char *escape) {
    char digits[HEX_DIGITS + 1] = {0};
    memcpy(digits, escape + 2, HEX_DIGITS);
    return (uint32_t)strtoul(digits, NULL, 16);
}

// Returns where the string goes on. The lexer has seen to it that each escape is whole.
static const char *add_unicode_escape(Text *out, const char *escape) {
    const char *next = escape + UNICODE_ESCAPE_LENGTH;
    uint32_t unit = escaped_unit(escape);
    uint32_t low = next[0] == '\\' && next[1] == 'u' ? escaped_unit(next) : 0;
    if (utf16_is_pair(unit, low)) {
        text_add_codepoint(out, utf16_join(unit, low));
        return next + UNICODE_ESCAPE_LENGTH;
    }
    text_add_codepoint(out, utf16_is_surrogate(unit) ? UTF8_REPLACEMENT : unit);
    return next;
}

static const char *add_escape(Text *out, const char *escape) {
    static const char letters[] = "\"\\/nrtbf";
    static const char meanings[] = "\"\\/\n\r\t\b\f";
    if (escape[1] == 'u') {
        return add_unicode_escape(out, escape);
    }
    text_add_char(out, meanings[strchr(letters, escape[1]) - letters]);
    return escape + 2;
}

static Value *decode_string(Arena *arena, const json_Token *token) {
    Value *string = value_string(arena, "");
    Text out = {.arena = arena};
    const char *at = token->text + 1;
    const char *end = token->text + token->text_len - 1;
    for (const char *escape; (escape = memchr(at, '\\', (size_t)(end - at)));) {
        text_add_bytes(&out, at, (size_t)(escape - at));
        at = add_escape(&out, escape);
    }
    text_add_bytes(&out, at, (size_t)(end - at));
    string->text = text_string(&out);
    string->length = out.length;
    return string;
}

static void add_key(Builder *builder, const json_Token *token) {
    const Value *key = decode_string(builder->arena, token);
    Value *object = VEC_LAST(&builder->open);
    VEC_PUSH(builder->arena, &object->members, (Member){key->text, key->length, NULL});
}

static void add_value(Builder *builder, Value *value) {
    Value *parent = VEC_LAST(&builder->open);
    if (parent->kind == VALUE_OBJECT) {
        VEC_LAST(&parent->members).value = value;
    } else {
        value_push(parent, value);
    }
    if (value->kind == VALUE_OBJECT || value->kind == VALUE_ARRAY) {
        VEC_PUSH(builder->arena, &builder->open, value);
    }
}

// Returns NULL for a token that begins no value.
static Value *begin_value(Arena *arena, const json_Token *token) {
    switch (token->kind) {
    case JSON_TK_LBRACE:
        return value_object(arena);
    case JSON_TK_LBRACK:
        return value_array(arena);
    case JSON_TK_STRING:
        return decode_string(arena, token);
    case JSON_TK_NUMBER:
        return value_number(arena, token->text, token->text_len);
    case JSON_TK_TRUE:
    case JSON_TK_FALSE:
        return value_bool(arena, token->kind == JSON_TK_TRUE);
    case JSON_TK_NULL:
        return value_null(arena);
    default:
        return NULL;
    }
}

static void add_token(Builder *builder, const json_Token *token) {
    if (token->label == JSON_LK_KEY) {
        add_key(builder, token);
    } else if (token->kind == JSON_TK_RBRACE || token->kind == JSON_TK_RBRACK) {
        builder->open.count--;
    } else {
        Value *value = begin_value(builder->arena, token);
        if (value) {
            add_value(builder, value);
        }
    }
}

static Value *build(Arena *arena, json_Parser *parser, const Source *source,
                    Diagnostics *diagnostics) {
    Builder builder = {.arena = arena};
    Value *holder = value_array(arena);
    VEC_PUSH(arena, &builder.open, holder);
    for (json_Event event; json_next(parser, &event);) {
        if (event.tag == JSON_EV_ERROR) {
            json_Span at = event.error.span;
            Span span = {source, (size_t)at.start.offset, (size_t)at.end.offset};
            diagnostics_error(diagnostics, span, "%s", event.error.message);
            return NULL;
        }
        if (event.tag == JSON_EV_TOKEN) {
            add_token(&builder, &event.token);
        }
    }
    return value_at(holder, 0);
}

Value *read_json(Arena *arena, const Source *source, Diagnostics *diagnostics) {
    json_Parser *parser = json_parser_new_document_from_string(source->text, source->length);
    if (!parser) {
        diagnostics_error(diagnostics, (Span){0}, "out of memory");
        return NULL;
    }
    Value *value = build(arena, parser, source, diagnostics);
    json_parser_free(parser);
    return value;
}
