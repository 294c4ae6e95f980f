// The layout of an imported file: its heading, its settings, and each declaration.
#include <string.h>

#include "base/span.h"
#include "check/expansion/expansion.h"
#include "tools/antlr/asides.h"
#include "tools/antlr/order.h"
#include "tools/antlr/printer.h"
#include "tools/fmt/fmt.h"

static void end_line(Printer *printer) {
    Text *text = &printer->text;
    text_add(text, text->length > 0 && text->bytes[text->length - 1] != '\n' ? "\n" : "");
}

void print_blank_line(Printer *printer) {
    end_line(printer);
    text_add(&printer->text, "\n");
}

static bool follows_bar(Span span) {
    while (span.start > 0 && strchr(" \t", span.source->text[span.start - 1])) {
        span.start--;
    }
    return span.start > 0 && span.source->text[span.start - 1] == '|';
}

static void print_aside(Printer *printer, Aside aside) {
    Strings lines = aside_lines(printer->text.arena, aside);
    if (span_lines_before(aside.span) > 1) {
        print_blank_line(printer);
    } else if (span_starts_line(aside.span) || follows_bar(aside.span) || lines.count > 1) {
        end_line(printer);
    }
    for (size_t i = 0; i < lines.count; i++) {
        text_add_format(&printer->text, " //%s\n", lines.items[i]);
    }
}

void print_asides(Printer *printer, size_t before) {
    Asides *asides = &printer->asides;
    for (; asides->count > 0 && asides->items->span.start < before; asides->count--) {
        print_aside(printer, *asides->items++);
    }
}

static void print_actions(Text *text, const Declaration *token) {
    for (size_t i = 0; i < token->actions.count; i++) {
        const Action *action = &token->actions.items[i];
        const char *value = action->kind_name ? action->kind_name->text : action->mode.name;
        text_add_format(text, "%s%s", i > 0 ? ", " : " -> ", action_name(action->kind));
        if (value) {
            text_add_format(text, "(%s)", value);
        }
    }
}

// The comments after the last item go after the `;`, which so does not get a line to itself.
static void print_declaration(Printer *printer, const Declaration *declaration, bool is_ordered) {
    Text *text = &printer->text;
    print_asides(printer, declaration->span.start);
    end_line(printer);
    if (span_lines_before(declaration->span) > 1) {
        print_blank_line(printer);
    }
    if (declaration->modes.count > 0) {
        text_add_format(text, "@mode(%s) ", declaration->modes.items[0].name);
    }
    text_add_format(text, "%s%s%s = ", is_ordered ? "@ordered " : "",
                    declaration->is_left ? "@left " : "", declaration->name);
    printer->is_pattern = declaration->is_token && declaration->body->kind != EXPR_LITERAL;
    print_body(printer, declaration->body);
    print_actions(text, declaration);
    text_add(text, ";");
    print_asides(printer, SIZE_MAX);
    end_line(printer);
}

// Declarations that were no neighbours in one file get a blank line between them.
static bool begins_part(const Declaration *previous, const Declaration *next) {
    return previous->span.source != next->span.source || previous->span.start > next->span.start ||
           previous->is_token != next->is_token;
}

static void print_grammar(Printer *printer, const AntlrGrammar *imported, Order order) {
    Declarations declarations = imported->grammar->declarations;
    printer->asides = imported->heading;
    print_asides(printer, SIZE_MAX);
    print_blank_line(printer);
    text_add_format(&printer->text, "@antlr;\n@extended;\n%s\n",
                    order.is_for_file ? "@ordered;\n" : "");
    for (size_t i = 0; i < imported->asides.count; i++) {
        const Declaration *declaration = declarations.items[i];
        if (i > 0 && begins_part(declarations.items[i - 1], declaration)) {
            print_blank_line(printer);
        }
        printer->asides = imported->asides.items[i];
        print_declaration(printer, declaration,
                          !order.is_for_file && bitset_has(order.rules, declaration->index));
    }
}

static const Source *as_source(Text *text) {
    Source source = {"<imported>", text_string(text), .length = text->length};
    return arena_copy(text->arena, &source, 1, sizeof source);
}

const Source *antlr_import(Arena *arena, const Source *source, AntlrOptions options,
                           Diagnostics *diagnostics) {
    AntlrGrammar imported = antlr_read(arena, source, options, diagnostics);
    if (!imported.grammar) {
        return NULL;
    }
    imported.grammar->name = "imported";
    Compilation compilation = compile_grammar(arena, imported.grammar, diagnostics);
    if (!compilation.tables) {
        return NULL;
    }
    Order order = order_find(arena, &compilation);
    expansion_undo(imported.grammar);
    Printer printer = {.text.arena = arena};
    print_grammar(&printer, &imported, order);
    Text formatted = {.arena = arena};
    return fmt_source(&formatted, as_source(&printer.text), diagnostics) ? as_source(&formatted)
                                                                         : NULL;
}
