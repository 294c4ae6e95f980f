#include <string.h>

#include "emit/template.h"
#include "unit.h"

static const EmbeddedFile *find_file(const char *path) {
    static const EmbeddedFile files[] = {
        {.path = "t/part.h", .text = "one\n\n@{lines}\n"},
        {.path = "t/deep/a.h", .text = "// a\n#include \"../part.h\"\n#if A\n#include \"b.h\"\n"},
        {.path = "t/deep/b.h", .text = "#ifndef B_INCLUDED\n#define B_INCLUDED\nb\n#endif\n"},
    };
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        if (strcmp(files[i].path, path) == 0) {
            return &files[i];
        }
    }
    return NULL;
}

static const Value *filter_column(const FilterCall *call) {
    return value_integer(call->arena, (int64_t)call->column);
}

static const Value *sample_values(Arena *arena) {
    Value *values = value_object(arena);
    value_set_string(values, "name", "psn_x");
    value_set_string(values, "prefix", "json");
    value_set_string(values, "lines", "a\n\nb");
    value_set_integer(values, "zero", 0);
    value_set(values, "none", value_array(arena));
    Value *list = value_set(values, "list", value_array(arena));
    value_set_string(value_push(list, value_object(arena)), "name", "p");
    value_set_string(value_push(list, value_object(arena)), "name", "q");
    return values;
}

// Returns the output, or the fault.
static const char *render(const char *text) {
    static const Filter filters[] = {{"column", filter_column}, {0}};
    static const Rename renames[] = {{"psn", "prefix"}, {0}};
    Template template = {.arena = unit_arena(),
                         .find_file = find_file,
                         .folder = "t",
                         .values = sample_values(unit_arena()),
                         .filters = filters,
                         .renames = renames,
                         .inlines_includes = true};
    Text out = {.arena = unit_arena()};
    template_render_string(&template, text, &out);
    return template.fault ? template.fault : text_string(&out);
}

START_TEST(values_are_substituted) {
    ck_assert_str_eq(render("@{name} @{name|column} @@{x} $@"), "psn_x 6 @{x} $@");
    ck_assert_str_eq(render("  /// @{lines}\n"), "  /// a\n  ///\n  /// b\n");
}
END_TEST

START_TEST(conditions_nest) {
    ck_assert_str_eq(render("// @if zero\n# @if name\na\n# @else\nb\n# @end\n/* @else */\nc\n"
                            "<!-- @if !none -->\nd\n// @end\n// @end\n// @iffy\n@end\n"),
                     "c\nd\n// @iffy\n@end\n");
}
END_TEST

START_TEST(loops_have_a_scope) {
    ck_assert_str_eq(render("// @each list\n@{index} @{name} @{prefix} @{last}\n// @end\n"
                            "// @each none\nsome\n// @else\nnone\n// @end\n"),
                     "0 p json false\n1 q json true\nnone\n");
}
END_TEST

START_TEST(includes_are_indented_and_c_includes_come_once) {
    ck_assert_str_eq(render("  // @include part.h\n"), "  one\n\n  a\n\n  b\n");
    ck_assert_str_eq(render("#include \"deep/a.h\"\n#include \"part.h\"\n#include \"@{prefix}.h\""),
                     "one\n\na\n\nb\n// a\n#if A\nb\n#include \"json.h\"");
}
END_TEST

START_TEST(renames_touch_only_the_start_of_the_templates_words) {
    ck_assert_str_eq(render("psn_a(a_psn_b, @{name})"), "json_a(a_psn_b, psn_x)");
}
END_TEST

START_TEST(faults_name_their_place) {
    ck_assert_str_eq(render("\n// @if nmae\n// @end\n"), "t:2: `nmae` is not defined");
    ck_assert_str_eq(render("// @if name\n"), "t:1: `@end` is missing");
    ck_assert_str_eq(render("// @end\n"), "t:1: this belongs to no `@if` or `@each`");
    ck_assert_str_eq(render("@{name|loud}"), "t:1: there is no filter `loud`");
    ck_assert_str_eq(render("@{list}"), "t:1: `list` is not text");
    ck_assert_str_eq(render("@{name"), "t:1: `@{` is never closed");
    ck_assert_str_eq(render("// @include x\n"), "t:1: there is no file `x`");
}
END_TEST

UNIT_MAIN(values_are_substituted, conditions_nest, loops_have_a_scope,
          includes_are_indented_and_c_includes_come_once,
          renames_touch_only_the_start_of_the_templates_words, faults_name_their_place)
