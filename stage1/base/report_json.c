#include "base/report_json.h"

#include "base/json.h"

static Value *position_value(Arena *arena, const Source *source, Location location) {
    Value *position = value_object(arena);
    value_set_integer(position, "line", (int64_t)location.line);
    value_set_integer(position, "column", (int64_t)location.column);
    value_set_integer(position, "offset", (int64_t)(source->origin.bytes + location.offset));
    return position;
}

static Value *span_value(Arena *arena, Locators *locators, Span span) {
    if (!span.source) {
        return value_null(arena);
    }
    Location start = locators_find(locators, span.source, span.start);
    Location end = locators_find(locators, span.source, span.end);
    Value *value = value_object(arena);
    value_set_string(value, "file", span.source->path);
    value_set(value, "start", position_value(arena, span.source, start));
    value_set(value, "end", position_value(arena, span.source, end));
    return value;
}

static Value *remark_value(Arena *arena, Locators *locators, Remark remark) {
    Value *value = value_object(arena);
    value_set_string(value, "severity", severity_name(remark.severity));
    value_set_string(value, "message", remark.message);
    value_set(value, "span", span_value(arena, locators, remark.span));
    return value;
}

void report_add_json(Text *out, Locators *locators, const Diagnostic *diagnostic) {
    Arena scratch = {0};
    Remark headline = {diagnostic->severity, diagnostic->span, diagnostic->message};
    Value *value = remark_value(&scratch, locators, headline);
    Value *notes = value_set(value, "notes", value_array(&scratch));
    for (size_t i = 0; i < diagnostic->remarks.count; i++) {
        value_push(notes, remark_value(&scratch, locators, diagnostic->remarks.items[i]));
    }
    json_write(out, value);
    text_add_char(out, '\n');
    arena_free(&scratch);
}
