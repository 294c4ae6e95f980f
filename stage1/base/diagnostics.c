#include "base/diagnostics.h"

static PRINTF_LIKE(2, 0) const
    char *format_message(Arena *arena, const char *format, va_list values) {
    Text text = {.arena = arena};
    text_add_vformat(&text, format, values);
    return text_string(&text);
}

static Diagnostic *add_diagnostic(Diagnostics *diagnostics, Severity severity, Span span,
                                  const char *message) {
    Arena *arena = diagnostics->arena;
    Diagnostic *diagnostic = ARENA_NEW(arena, Diagnostic);
    *diagnostic =
        (Diagnostic){.arena = arena, .severity = severity, .span = span, .message = message};
    VEC_PUSH(arena, &diagnostics->list, diagnostic);
    diagnostics->error_count += severity == SEVERITY_ERROR;
    diagnostics->warning_count += severity == SEVERITY_WARNING;
    return diagnostic;
}

Diagnostic *diagnostics_error(Diagnostics *diagnostics, Span span, const char *format, ...) {
    va_list values;
    va_start(values, format);
    const char *message = format_message(diagnostics->arena, format, values);
    va_end(values);
    return add_diagnostic(diagnostics, SEVERITY_ERROR, span, message);
}

Diagnostic *diagnostics_warning(Diagnostics *diagnostics, Span span, const char *format, ...) {
    va_list values;
    va_start(values, format);
    const char *message = format_message(diagnostics->arena, format, values);
    va_end(values);
    return add_diagnostic(diagnostics, SEVERITY_WARNING, span, message);
}

void diagnostic_note_at(Diagnostic *diagnostic, Span span, const char *format, ...) {
    va_list values;
    va_start(values, format);
    const char *message = format_message(diagnostic->arena, format, values);
    va_end(values);
    VEC_PUSH(diagnostic->arena, &diagnostic->remarks, (Remark){SEVERITY_NOTE, span, message});
}

void diagnostic_note(Diagnostic *diagnostic, const char *format, ...) {
    va_list values;
    va_start(values, format);
    const char *message = format_message(diagnostic->arena, format, values);
    va_end(values);
    VEC_PUSH(diagnostic->arena, &diagnostic->remarks, (Remark){SEVERITY_NOTE, {0}, message});
}

void diagnostic_help(Diagnostic *diagnostic, const char *format, ...) {
    va_list values;
    va_start(values, format);
    const char *message = format_message(diagnostic->arena, format, values);
    va_end(values);
    VEC_PUSH(diagnostic->arena, &diagnostic->remarks, (Remark){SEVERITY_HELP, {0}, message});
}
