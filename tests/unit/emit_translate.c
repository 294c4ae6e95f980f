#include <string.h>

#include "emit/filters.h"
#include "emit/translate.h"
#include "unit.h"

// What the cases may use. Each begins on line 2 of the engine.
static const char common_text[] = "typedef struct { uint32_t x, y; } Point;\n"
                                  "typedef struct { Numbers list; Point at; uint64_t far; } Box;\n"
                                  "static bool is_odd(uint32_t n) { return n % 2 == 1; }\n";

// `find_file` has no context, so the file under test is the program's one variable.
static EmbeddedFile engine_file = {.path = "engine/engine.h"};

static const EmbeddedFile *find_file(const char *path) {
    static const EmbeddedFile common_file = {.path = "engine/common.h", .text = common_text};
    if (strcmp(path, common_file.path) == 0) {
        return &common_file;
    }
    return strcmp(path, engine_file.path) == 0 ? &engine_file : embedded_find(path);
}

// Returns what `probe` needs in the target's language, or the fault.
static const char *translate(const char *target, const char *source) {
    Value *values = value_object(unit_arena());
    value_set_bool(values, "wanted", true);
    value_set_bool(values, "unwanted", false);
    Template template = {.arena = unit_arena(),
                         .find_file = find_file,
                         .folder = target,
                         .values = values,
                         .filters = common_filters};
    engine_file.text = string_format(unit_arena(), "#include \"common.h\"\n%s\n", source);
    const char *code = translate_engine(&template, "probe");
    return template.fault ? template.fault : code;
}

// The statements begin on line 3.
static const char *in_function(const char *statements) {
    return string_format(unit_arena(),
                         "static void probe(uint32_t n, Box *box, const Box *fixed) {\n%s\n}",
                         statements);
}

typedef struct Refusal {
    const char *source;
    const char *fault; // Less the file's name.
} Refusal;

static void assert_refused(const char *source, const char *fault) {
    ck_assert_str_eq(translate("python", source),
                     string_format(unit_arena(), "engine/engine.h:%s", fault));
}

START_TEST(definitions_outside_the_subset_are_refused) {
    static const Refusal refusals[] = {
        {"static void probe(Missing m) {}", "2:19: `Missing` is not defined"},
        {"static bool is_odd(bool n) { return n; }", "2:13: `is_odd` is defined twice"},
        {"static void probe(bool b) { probe(b); }", "2:29: `probe` may not use itself"},
        {"static void probe(Point *p) {}", "2:19: nothing may point to a number or a value"},
        {"static void probe(Box box) {}", "2:19: only numbers, strings and values are copied"},
        {"static Box probe(bool b) {}", "2:12: only numbers, strings and values are returned"},
        {"static void probe(Numbers *list) {}", "2:19: an array is changed only through its owner"},
        {"static void probe(Box *box) {}", "2:13: the name of this method must begin with `box_`"},
        {"static void box_far(Box *box) {}", "2:13: `far` is also the name of a field"},
        {"typedef struct { Box *box; } Shelf;", "2:18: a field may point only to the tables"},
        {"typedef struct { ARRAY_OF(Box) all; } Shelf;",
         "2:18: an array holds only numbers, strings and values"},
        {"// @if wnated\n// @end", "2: `wnated` is not defined"},
    };
    for (size_t i = 0; i < COUNT_OF(refusals); i++) {
        assert_refused(refusals[i].source, refusals[i].fault);
    }
}
END_TEST

START_TEST(statements_outside_the_subset_are_refused) {
    static const Refusal refusals[] = {
        {"if (n > 0) return;", "3:12: expected `{`"},
        {"Point p = {1};", "3:11: braces make a value, from all of its fields"},
        {"Numbers copy = box->list;", "3:1: a local holds a number, a string or a value"},
        {"if (n > 0) { bool n = true; }", "3:19: `n` hides another variable"},
        {"for (uint32_t i = 0; i <= n; i++) {}",
         "3:1: a `for` counts an index up, by one, while it is less"},
        {"for (uint32_t i = 0; i < n; i++) { i++; }", "3:36: this may not be assigned to"},
        {"n = 1;", "3:1: this may not be assigned to"},
        {"box->at.x = 1;", "3:1: this may not be assigned to"},
        {"fixed->far = 1;", "3:1: this may not be assigned to"},
        {"box->list.count = 0;", "3:1: this may not be assigned to"},
        {"box->list.items[0] += 1;", "3:1: only a number in a local or a field takes `+=`"},
        {"n + 1;", "3:1: this has no effect"},
    };
    for (size_t i = 0; i < COUNT_OF(refusals); i++) {
        assert_refused(in_function(refusals[i].source), refusals[i].fault);
    }
}
END_TEST

START_TEST(expressions_outside_the_subset_are_refused) {
    static const Refusal refusals[] = {
        {"is_odd(m);", "3:8: `m` is not defined"},
        {"is_odd(MOST);", "3:8: `MOST` is not defined"},
        {"is_odd(n, n);", "3:1: this has the wrong number of arguments"},
        {"is_odd(box->far);", "3:8: this is not of the type that is needed here"},
        {"if (n) {}", "3:5: this is not of the type that is needed here"},
        {"is_odd(box->near);", "3:13: there is no field `near` here"},
        {"is_odd(box->list.capacity);", "3:18: an array has only `items` and a `count`"},
        {"is_odd(box->list[0]);", "3:8: only a table, or an array's `items`, has an index"},
        {"is_odd(n & 1 + n);", "3:12: this needs parentheses"},
        {"is_odd((uint32_t)(box->far - 1) + 1);", "3:8: this cast needs a local of its own"},
        {"box->far = box->far >> 1;", "3:21: not every target has this operator for 64 bits"},
        {"box->far = (uint64_t)n;", "3:12: the only cast is that to `uint32_t`"},
        {"is_odd(&n);", "3:8: a pointer is made only to be passed to a function"},
        {"PUSH(fixed->list, n);", "3:6: this is no array that may be used so"},
        {"POP(box->list);", "3:1: `POP` is no macro of the subset"},
    };
    for (size_t i = 0; i < COUNT_OF(refusals); i++) {
        assert_refused(in_function(refusals[i].source), refusals[i].fault);
    }
}
END_TEST

START_TEST(what_a_target_lacks_is_named) {
    ck_assert_str_eq(translate("python", "#include \"absent.h\""),
                     "there is no file `engine/absent.h`");
    ck_assert_str_eq(translate("new", "static void probe(bool b) {}"),
                     "new/syntax.txt has no section `void_type`");
}
END_TEST

START_TEST(only_what_the_host_needs_is_printed) {
    const char *source = "enum { FIRST_ONE = 1, SECOND_ONE = 2, };\n"
                         "// Adds FIRST_ONE to `some_count`.\n"
                         "static bool probe(uint32_t some_count) {\n"
                         "    return is_odd(some_count + FIRST_ONE);\n"
                         "}";
    ck_assert_str_eq(translate("go", source), "func isOdd(n int) bool {\n"
                                              "\treturn n%2 == 1\n"
                                              "}\n\n"
                                              "const (\n"
                                              "\tfirstOne = 1\n"
                                              ")\n\n"
                                              "// Adds firstOne to `someCount`.\n"
                                              "func probe(someCount int) bool {\n"
                                              "\treturn isOdd(someCount + firstOne)\n"
                                              "}");
}
END_TEST

START_TEST(conditions_are_those_of_a_template) {
    const char *source = "static void probe(bool b) {\n"
                         "// @if unwanted\nbool one = b;\n"
                         "// @if wanted\nbool two = b;\n// @else\nbool three = b;\n// @end\n"
                         "// @else\nbool four = b;\n// @end\n"
                         "// @if !unwanted\nbool five = b;\n// @else\nbool six = b;\n// @end\n"
                         "}";
    ck_assert_str_eq(translate("python", source),
                     "def probe(b: bool) -> None:\n    four = b\n    five = b");
}
END_TEST

UNIT_MAIN(definitions_outside_the_subset_are_refused, statements_outside_the_subset_are_refused,
          expressions_outside_the_subset_are_refused, what_a_target_lacks_is_named,
          only_what_the_host_needs_is_printed, conditions_are_those_of_a_template)
