#include "emit/translate/formatting.h"

#include <string.h>

#include "emit/template/line.h"
#include "emit/translate/gofmt.h"

static const char column_mark[] = "<|>";
static const char docstring_mark[] = "\"\"\"";

// From the loosest.
static const char *const logical_operators[] = {" || ", " or ", " && ", " and "};

typedef struct Wrapper {
    CodeStyle style;
    Text out;
} Wrapper;

static const char *loosest_operator(Stretch stretch) {
    for (size_t i = 0; i < COUNT_OF(logical_operators); i++) {
        if (stretch_find(stretch, logical_operators[i])) {
            return logical_operators[i];
        }
    }
    return NULL;
}

static void add_line(Wrapper *wrapper, size_t indent, Stretch stretch, const char *ending) {
    text_add_format(&wrapper->out, "%*s%.*s%s\n", (int)indent, "", (int)stretch_length(stretch),
                    stretch.start, ending);
}

static void add_wrapped(Wrapper *wrapper, size_t indent, Stretch stretch, const char *ending);

// Each operator begins a line.
static void add_operands(Wrapper *wrapper, size_t first_indent, size_t indent, Stretch stretch,
                         const char *ending) {
    const char *op = loosest_operator(stretch);
    size_t line_indent = first_indent;
    for (const char *at; (at = stretch_find(stretch, op)); stretch.start = at + 1) {
        add_wrapped(wrapper, line_indent, (Stretch){stretch.start, at}, "");
        line_indent = indent;
    }
    add_wrapped(wrapper, line_indent, stretch, ending);
}

// What was between brackets: on one line, or else one for each item or operand.
static void add_contents(Wrapper *wrapper, size_t indent, Stretch contents) {
    bool is_list = stretch_find(contents, ", ") != NULL;
    if (indent + stretch_length(contents) <= wrapper->style.width) {
        add_line(wrapper, indent, contents, "");
    } else if (is_list) {
        for (const char *at; (at = stretch_find(contents, ", ")); contents.start = at + 2) {
            add_wrapped(wrapper, indent, (Stretch){contents.start, at}, ",");
        }
        add_wrapped(wrapper, indent, contents, wrapper->style.has_trailing_commas ? "," : "");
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
        if (*at != '"' && stretch_length(next) > 2 &&
            stretch_length(next) >= stretch_length(widest)) {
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
    Stretch rest = {stretch_find(expression, op) + strlen(op), expression.end};
    for (const char *at = rest.start; at < rest.end; at = last.end) {
        last = (Stretch){at, stretch_skip(at, rest.end)};
    }
    bool is_filled = last.start && stretch_length(last) > 2 && *last.start == '(';
    return is_filled && !stretch_find(rest, op) ? last : none;
}

// The condition or the value of a statement, or all of the stretch if it is none.
static Stretch expression_in(Stretch line) {
    static const char *const keywords[] = {"if ", "elif ", "while ", "return "};
    const char *equals = stretch_find(line, " = ");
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
    add_contents(wrapper, indent + wrapper->style.indent,
                 trimmed((Stretch){brackets.start + 1, brackets.end - 1}));
    add_line(wrapper, indent, (Stretch){brackets.end - 1, stretch.end}, ending);
}

static void add_in_parentheses(Wrapper *wrapper, size_t indent, Stretch line) {
    Stretch expression = expression_in(line);
    Stretch brackets = final_brackets(expression);
    size_t head_width = indent + (size_t)(brackets.start + 1 - line.start);
    if (stretch_length(brackets) > 0 && head_width <= wrapper->style.width) {
        add_split_in(wrapper, indent, line, brackets, "");
        return;
    }
    add_line(wrapper, indent, (Stretch){line.start, expression.start}, "(");
    add_contents(wrapper, indent + wrapper->style.indent, expression);
    add_line(wrapper, indent, (Stretch){line.end, line.end},
             expression.end < line.end ? "):" : ")");
}

static void add_wrapped(Wrapper *wrapper, size_t indent, Stretch stretch, const char *ending) {
    Stretch brackets = widest_brackets(stretch);
    bool fits = indent + stretch_length(stretch) + strlen(ending) <= wrapper->style.width;
    bool is_statement = expression_in(stretch).start > stretch.start;
    bool has_operator = loosest_operator(stretch) != NULL;
    bool is_bare = is_statement && wrapper->style.has_bare_conditions;
    if (!fits && !has_operator && stretch_length(brackets) > 0) {
        add_split_in(wrapper, indent, stretch, brackets, ending);
    } else if (!fits && is_bare) {
        add_in_parentheses(wrapper, indent, stretch);
    } else if (!fits && has_operator) {
        size_t step = is_statement ? wrapper->style.indent : 0;
        add_operands(wrapper, indent, indent + step, stretch, ending);
    } else {
        add_line(wrapper, indent, stretch, ending);
    }
}

static void add_comment(Wrapper *wrapper, const char *line, size_t margin) {
    size_t room = wrapper->style.width - template_width(line, margin);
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

static void add_formatted(Wrapper *wrapper, const char *line) {
    size_t indent = strspn(line, " \t");
    size_t margin = template_margin_length(line);
    Stretch code = {line + indent, line + strlen(line)};
    if (margin > indent || string_starts_with(code.start, docstring_mark)) {
        add_comment(wrapper, line, margin);
    } else if (wrapper->style.is_like_gofmt) {
        text_add_bytes(&wrapper->out, line, indent);
        gofmt_add_spaced(&wrapper->out, code);
        text_add_char(&wrapper->out, '\n');
    } else if (stretch_length(code) == 0) {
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

const char *format_code(Arena *arena, CodeStyle style, const char *code) {
    Wrapper wrapper = {style, {.arena = arena}};
    Strings lines = {0};
    for (const char *at = code; *at; at += *at == '\n') {
        size_t length = strcspn(at, "\n");
        VEC_PUSH(arena, &lines, string_copy(arena, at, length));
        at += length;
    }
    for (size_t i = 0; i < lines.count; i++) {
        align_columns(arena, lines, i);
        add_formatted(&wrapper, lines.items[i]);
    }
    while (wrapper.out.length > 0 && wrapper.out.bytes[wrapper.out.length - 1] == '\n') {
        wrapper.out.length--;
    }
    return text_string(&wrapper.out);
}
