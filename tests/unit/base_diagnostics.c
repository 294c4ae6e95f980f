#include "base/diagnostics.h"
#include "unit.h"

START_TEST(errors_and_warnings_are_counted_apart) {
    Diagnostics diagnostics = {.arena = unit_arena()};
    diagnostics_warning(&diagnostics, (Span){0}, "first");
    diagnostics_error(&diagnostics, (Span){0}, "number %d", 2);
    diagnostics_error(&diagnostics, (Span){0}, "third");
    ck_assert_uint_eq(diagnostics.error_count, 2);
    ck_assert_str_eq(diagnostics.list.items[1]->message, "number 2");
}
END_TEST

START_TEST(remarks_keep_their_order_and_places) {
    Source source = {.path = "a", .text = "abc", .length = 3};
    Diagnostics diagnostics = {.arena = unit_arena()};
    Diagnostic *error = diagnostics_error(&diagnostics, (Span){&source, 0, 1}, "fault");
    diagnostic_note_at(error, (Span){&source, 2, 3}, "here");
    diagnostic_help(error, "try %s", "this");
    ck_assert_uint_eq(error->remarks.items[0].span.start, 2);
    ck_assert_int_eq(error->remarks.items[1].severity, SEVERITY_HELP);
    ck_assert_ptr_null(error->remarks.items[1].span.source);
    ck_assert_str_eq(error->remarks.items[1].message, "try this");
}
END_TEST

UNIT_MAIN(errors_and_warnings_are_counted_apart, remarks_keep_their_order_and_places)
