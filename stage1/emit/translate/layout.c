#include "emit/translate/layout.h"

#include <string.h>

#include "emit/template/line.h"

enum {
    TAB_WIDTH = 4
};

static const char column_mark[] = "<|>";
static const char docstring_mark[] = "\"\"\"";

// From the loosest.
static const char *const logical_operators[] = {" || ", " or ", " && ", " and "};

typedef struct Wrapper {
    Layout layout;
    Text out;
} Wrapper;

static size_t length_of(Stretch stretch) {
    return (size_t)(stretch.end - stretch.start);
}

const char *stretch_skip(const char *at, const char *end) {
    if (*at == '"') {
        const char *closer = memchr(at + 1, '"', (size_t)(end - at - 1));
        return closer ? closer + 1 : at + 1;
    }
    if (!strchr("([{", *at)) {
        return at + 1;
    }
    const char *inner = at + 1;
    while (inner < end && !strchr(")]}", *inner)) {
        inner = stretch_skip(inner, end);
    }
    return inner < end ? inner + 1 : at + 1;
}

// The first that is in no brackets, or NULL.
static const char *find_outside_brackets(Stretch stretch, const char *wanted) {
    for (const char *at = stretch.start; at < stretch.end; at = stretch_skip(at, stretch.end)) {
        if (string_starts_with(at, wanted) && at + strlen(wanted) <= stretch.end) {
            return at;
        }
    }
    return NULL;
}

static const char *loosest_operator(Stretch stretch) {
    for (size_t i = 0; i < COUNT_OF(logical_operators); i++) {
        if (find_outside_brackets(stretch, logical_operators[i])) {
            return logical_operators[i];
        }
    }
    return NULL;
}

static void add_line(Wrapper *wrapper, size_t indent, Stretch stretch, const char *ending) {
    text_add_format(&wrapper->out, "%*s%.*s%s\n", (int)indent, "", (int)length_of(stretch),
                    stretch.start, ending);
}

static void add_wrapped(Wrapper *wrapper, size_t indent, Stretch stretch, const char *ending);

// Each operator begins a line.
static void add_operands(Wrapper *wrapper, size_t first_indent, size_t indent, Stretch stretch,
                         const char *ending) {
    const char *op = loosest_operator(stretch);
    size_t line_indent = first_indent;
    for (const char *at; (at = find_outside_brackets(stretch, op)); stretch.start = at + 1) {
        add_wrapped(wrapper, line_indent, (Stretch){stretch.start, at}, "");
        line_indent = indent;
    }
    add_wrapped(wrapper, line_indent, stretch, ending);
}

// What was between brackets: on one line, or else one for each item or operand.
static void add_contents(Wrapper *wrapper, size_t indent, Stretch contents) {
    bool is_list = find_outside_brackets(contents, ", ") != NULL;
    if (indent + length_of(contents) <= wrapper->layout.width) {
        add_line(wrapper, indent, contents, "");
    } else if (is_list) {
        for (const char *at; (at = find_outside_brackets(contents, ", "));
             contents.start = at + 2) {
            add_wrapped(wrapper, indent, (Stretch){contents.start, at}, ",");
        }
        add_wrapped(wrapper, indent, contents, wrapper->layout.has_trailing_commas ? "," : "");
    } else if (loosest_operator(contents)) {
        add_operands(wrapper, indent, indent, contents, "");
    } else {
        add_wrapped(wrapper, indent, contents, "");
    }
}

static Stretch trimmed(Stretch stretch) {
    stretch.start += *stretch.start == ' ';
    stretch.end -= stretch.end[-1] == ' ';
    return stretch;
}

// The longest pair of brackets, with the brackets. It is empty if there is none.
static Stretch widest_brackets(Stretch stretch) {
    Stretch widest = {stretch.end, stretch.end};
    for (const char *at = stretch.start; at < stretch.end;) {
        Stretch next = {at, stretch_skip(at, stretch.end)};
        if (*at != '"' && length_of(next) > 2 && length_of(next) >= length_of(widest)) {
            widest = next;
        }
        at = next.end;
    }
    return widest;
}

// Black splits a statement in the brackets that end it, if it has only two operands. The result is
// empty where that does not hold.
static Stretch final_brackets(Stretch expression) {
    const char *op = loosest_operator(expression);
    Stretch none = {expression.end, expression.end}, last = none;
    if (!op) {
        return none;
    }
    Stretch rest = {find_outside_brackets(expression, op) + strlen(op), expression.end};
    for (const char *at = rest.start; at < rest.end; at = last.end) {
        last = (Stretch){at, stretch_skip(at, rest.end)};
    }
    bool is_filled = last.start && length_of(last) > 2 && *last.start == '(';
    return is_filled && !find_outside_brackets(rest, op) ? last : none;
}

// The condition or the value of a statement, or all of the stretch if it is none.
static Stretch expression_in(Stretch line) {
    static const char *const keywords[] = {"if ", "elif ", "while ", "return "};
    const char *equals = find_outside_brackets(line, " = ");
    Stretch expression = {equals ? equals + strlen(" = ") : line.start, line.end};
    for (size_t i = 0; i < COUNT_OF(keywords); i++) {
        expression.start += string_starts_with(line.start, keywords[i]) ? strlen(keywords[i]) : 0;
    }
    expression.end -= line.end[-1] == ':';
    return expression;
}

static void add_split_in(Wrapper *wrapper, size_t indent, Stretch stretch, Stretch brackets,
                         const char *ending) {
    add_line(wrapper, indent, (Stretch){stretch.start, brackets.start + 1}, "");
    add_contents(wrapper, indent + wrapper->layout.indent,
                 trimmed((Stretch){brackets.start + 1, brackets.end - 1}));
    add_line(wrapper, indent, (Stretch){brackets.end - 1, stretch.end}, ending);
}

static void add_in_parentheses(Wrapper *wrapper, size_t indent, Stretch line) {
    Stretch expression = expression_in(line);
    Stretch brackets = final_brackets(expression);
    size_t head_width = indent + (size_t)(brackets.start + 1 - line.start);
    if (length_of(brackets) > 0 && head_width <= wrapper->layout.width) {
        add_split_in(wrapper, indent, line, brackets, "");
        return;
    }
    add_line(wrapper, indent, (Stretch){line.start, expression.start}, "(");
    add_contents(wrapper, indent + wrapper->layout.indent, expression);
    add_line(wrapper, indent, (Stretch){line.end, line.end},
             expression.end < line.end ? "):" : ")");
}

static void add_wrapped(Wrapper *wrapper, size_t indent, Stretch stretch, const char *ending) {
    Stretch brackets = widest_brackets(stretch);
    bool fits = indent + length_of(stretch) + strlen(ending) <= wrapper->layout.width;
    bool is_statement = expression_in(stretch).start > stretch.start;
    bool has_operator = loosest_operator(stretch) != 0;
    bool is_bare = is_statement && wrapper->layout.has_bare_conditions;
    if (!fits && !has_operator && length_of(brackets) > 0) {
        add_split_in(wrapper, indent, stretch, brackets, ending);
    } else if (!fits && is_bare) {
        add_in_parentheses(wrapper, indent, stretch);
    } else if (!fits && has_operator) {
        size_t step = is_statement ? wrapper->layout.indent : 0;
        add_operands(wrapper, indent, indent + step, stretch, ending);
    } else {
        add_line(wrapper, indent, stretch, ending);
    }
}

static size_t width_of(const char *text, size_t length) {
    size_t width = 0;
    for (size_t i = 0; i < length; i++) {
        width += text[i] == '\t' ? TAB_WIDTH : 1;
    }
    return width;
}

static void add_comment(Wrapper *wrapper, const char *line, size_t margin) {
    size_t room = wrapper->layout.width - width_of(line, margin);
    const char *words = line + margin;
    while (strlen(words) > room) {
        const char *gap = words + room;
        while (gap > words && *gap != ' ') {
            gap--;
        }
        if (gap == words) {
            break;
        }
        text_add_format(&wrapper->out, "%.*s%.*s\n", (int)margin, line, (int)(gap - words), words);
        words = gap + 1;
    }
    text_add_format(&wrapper->out, "%.*s%s\n", (int)margin, line, words);
}

static void add_laid_out(Wrapper *wrapper, const char *line) {
    size_t indent = strspn(line, " \t");
    size_t margin = template_margin_length(line);
    Stretch code = {line + indent, line + strlen(line)};
    if (margin > indent || string_starts_with(code.start, docstring_mark)) {
        add_comment(wrapper, line, margin);
    } else if (wrapper->layout.is_like_gofmt) {
        text_add_bytes(&wrapper->out, line, indent);
        layout_add_spaced_like_gofmt(&wrapper->out, code);
        text_add_char(&wrapper->out, '\n');
    } else if (length_of(code) == 0) {
        text_add_char(&wrapper->out, '\n');
    } else {
        add_wrapped(wrapper, indent, code, "");
    }
}

// Pads the marks of the lines from `first` on, as far as each has one.
static void align_columns(Arena *arena, Strings lines, size_t first) {
    size_t end = first;
    size_t column = 0;
    for (const char *mark; end < lines.count && (mark = strstr(lines.items[end], column_mark));) {
        size_t own = (size_t)(mark - lines.items[end++]);
        column = own > column ? own : column;
    }
    for (size_t i = first; i < end; i++) {
        const char *mark = strstr(lines.items[i], column_mark);
        lines.items[i] =
            string_format(arena, "%-*.*s%s", (int)column + 1, (int)(mark - lines.items[i]),
                          lines.items[i], mark + strlen(column_mark));
    }
}

const char *layout_code(Arena *arena, Layout layout, const char *code) {
    Wrapper wrapper = {layout, {.arena = arena}};
    Strings lines = {0};
    for (const char *at = code; *at; at += *at == '\n') {
        size_t length = strcspn(at, "\n");
        VEC_PUSH(arena, &lines, string_copy(arena, at, length));
        at += length;
    }
    for (size_t i = 0; i < lines.count; i++) {
        align_columns(arena, lines, i);
        add_laid_out(&wrapper, lines.items[i]);
    }
    while (wrapper.out.length > 0 && wrapper.out.bytes[wrapper.out.length - 1] == '\n') {
        wrapper.out.length--;
    }
    return text_string(&wrapper.out);
}
