#include "base/diagnostics.h"

#include <stdlib.h>

#include "base/interner.h"

void diagnostics_add(Diagnostics *diagnostics, Diagnostic *diagnostic) {
    VEC_PUSH(diagnostics->arena, &diagnostics->list, diagnostic);
    diagnostics->error_count += diagnostic->severity == SEVERITY_ERROR;
}

static Diagnostic *add_diagnostic(Diagnostics *diagnostics, Severity severity, Span span,
                                  const char *message) {
    Arena *arena = diagnostics->arena;
    Diagnostic *diagnostic = ARENA_NEW(arena, Diagnostic);
    *diagnostic =
        (Diagnostic){.arena = arena, .severity = severity, .span = span, .message = message};
    diagnostics_add(diagnostics, diagnostic);
    return diagnostic;
}

Diagnostic *diagnostics_error(Diagnostics *diagnostics, Span span, const char *format, ...) {
    va_list values;
    va_start(values, format);
    const char *message = string_vformat(diagnostics->arena, format, values);
    va_end(values);
    return add_diagnostic(diagnostics, SEVERITY_ERROR, span, message);
}

Diagnostic *diagnostics_warning(Diagnostics *diagnostics, Span span, const char *format, ...) {
    va_list values;
    va_start(values, format);
    const char *message = string_vformat(diagnostics->arena, format, values);
    va_end(values);
    return add_diagnostic(diagnostics, SEVERITY_WARNING, span, message);
}

Diagnostic *diagnostics_report(Diagnostics *diagnostics, Severity severity, Span span,
                               const char *format, ...) {
    va_list values;
    va_start(values, format);
    const char *message = string_vformat(diagnostics->arena, format, values);
    va_end(values);
    return add_diagnostic(diagnostics, severity, span, message);
}

void diagnostic_note_at(Diagnostic *diagnostic, Span span, const char *format, ...) {
    va_list values;
    va_start(values, format);
    const char *message = string_vformat(diagnostic->arena, format, values);
    va_end(values);
    VEC_PUSH(diagnostic->arena, &diagnostic->remarks, (Remark){SEVERITY_NOTE, span, message});
}

void diagnostic_note(Diagnostic *diagnostic, const char *format, ...) {
    va_list values;
    va_start(values, format);
    const char *message = string_vformat(diagnostic->arena, format, values);
    va_end(values);
    VEC_PUSH(diagnostic->arena, &diagnostic->remarks, (Remark){SEVERITY_NOTE, {0}, message});
}

void diagnostic_help(Diagnostic *diagnostic, const char *format, ...) {
    va_list values;
    va_start(values, format);
    const char *message = string_vformat(diagnostic->arena, format, values);
    va_end(values);
    VEC_PUSH(diagnostic->arena, &diagnostic->remarks, (Remark){SEVERITY_HELP, {0}, message});
}

typedef struct SortKey {
    size_t ranks[3]; // The file, the offset, and the place in the list.
    Diagnostic *diagnostic;
} SortKey;

static int compare_keys(const void *left, const void *right) {
    const SortKey *first = left;
    const SortKey *second = right;
    for (size_t i = 0; i < COUNT_OF(first->ranks); i++) {
        if (first->ranks[i] != second->ranks[i]) {
            return first->ranks[i] < second->ranks[i] ? -1 : 1;
        }
    }
    return 0;
}

static bool is_first_of_its_kind(Interner *said, const Diagnostic *diagnostic) {
    Span span = diagnostic->span;
    const char *key = string_format(said->arena, "%p %zu %zu %s", (const void *)span.source,
                                    span.start, span.end, diagnostic->message);
    return interner_insert_string(said, key);
}

void diagnostics_sort(Diagnostics *diagnostics) {
    Arena scratch = {0};
    Interner files = {.arena = &scratch};
    size_t count = diagnostics->list.count;
    SortKey *keys = ARENA_ARRAY(&scratch, SortKey, count);
    for (size_t i = 0; i < count; i++) {
        Diagnostic *diagnostic = diagnostics->list.items[i];
        Span span = diagnostic->span;
        size_t file = interner_add_string(&files, span.source ? span.source->path : "", NULL);
        keys[i] = (SortKey){{file, span.start, i}, diagnostic};
    }
    qsort(keys, count, sizeof *keys, compare_keys);
    Interner said = {.arena = &scratch};
    diagnostics->list.count = 0;
    for (size_t i = 0; i < count; i++) {
        Diagnostic *diagnostic = keys[i].diagnostic;
        if (is_first_of_its_kind(&said, diagnostic)) {
            diagnostics->list.items[diagnostics->list.count++] = diagnostic;
        } else if (diagnostic->severity == SEVERITY_ERROR) {
            diagnostics->error_count--;
        }
    }
    arena_free(&scratch);
}

const char *severity_name(Severity severity) {
    static const char *const names[] = {
        [SEVERITY_ERROR] = "error",
        [SEVERITY_WARNING] = "warning",
        [SEVERITY_NOTE] = "note",
        [SEVERITY_HELP] = "help",
    };
    return names[severity];
}
