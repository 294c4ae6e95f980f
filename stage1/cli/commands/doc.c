#include "emit/doc/doc.h"
#include "check/check.h"
#include "check/expansion/expansion.h"
#include "cli/commands.h"
#include "cli/markdown.h"
#include "emit/emit.h"
#include "read/read.h"
#include "tools/antlr/antlr.h"

static void check_for_showing(Call *call, const Source *source, Diagnostics *diagnostics) {
    Grammar *grammar = call->compilation.grammar = read_grammar(call->arena, source, diagnostics);
    grammar->name = call_grammar_name(call);
    check_grammar(call->arena, grammar, diagnostics);
    expansion_undo(grammar);
}

// A page quotes the text of its grammar, so that of a `.g4` file is made from the imported text.
static void import_for_showing(Call *call, const Source *source, Diagnostics *diagnostics) {
    const Source *imported = antlr_import(call->arena, source, (AntlrOptions){0}, diagnostics);
    if (imported) {
        check_for_showing(call, imported, &(Diagnostics){.arena = call->arena});
    }
}

// Documentation needs no automaton, so a grammar that still has conflicts can be looked at.
static Status read_parsuna(Call *call) {
    Status status = STATUS_OK;
    const Source *source = call_read_source(call, call->grammar_path, &status);
    if (!source) {
        return status;
    }
    Diagnostics diagnostics = {.arena = call->arena};
    if (antlr_names_grammar(source->path)) {
        import_for_showing(call, source, &diagnostics);
    } else {
        check_for_showing(call, source, &diagnostics);
    }
    diagnostics_sort(&diagnostics);
    return call_report(call, &diagnostics);
}

static Status print_diagram(const Call *call, const char *name) {
    Text svg = {.arena = call->arena};
    if (!doc_write_diagram(&svg, call->compilation.grammar, name)) {
        return call_fail(call, STATUS_FAILURE, "the grammar has nothing called `%s`", name);
    }
    call_print(&svg);
    return STATUS_OK;
}

static Status write_page(const Call *call) {
    Text html = {.arena = call->arena};
    doc_write_page(&html, call->compilation.grammar);
    const char *path = emit_path(call->arena, call_value(call, "output"), "index.html");
    return call_write_file(call, path, html.bytes, html.length);
}

static Status validate(Call *call) {
    if (call_has(call, "svg") && call_has(call, "output")) {
        return call_refuse(call, NULL,
                           "`--svg` prints to standard output, and takes no `--output`");
    }
    return STATUS_OK;
}

static Status show(const Call *call) {
    return call_has(call, "svg") ? print_diagram(call, call_value(call, "svg")) : write_page(call);
}

static Status run(Call *call) {
    Status status = read_parsuna(call);
    return status == STATUS_OK ? show(call) : status;
}

static Status run_on_markdown(Call *call) {
    Status status = call_read_markdown(call, SEVERITY_WARNING);
    return status == STATUS_OK ? show(call) : status;
}

static const Option options[] = {
    OPTION_OUTPUT,
    {"svg", 0, "NAME", "print only the diagram of NAME, as an SVG file"},
    {0},
};

const Command command_doc = {
    .name = "doc",
    .summary = "write HTML with railroad diagrams",
    .details = "It writes index.html, which needs no other file.\n"
               "GRAMMAR may also be a Markdown file with `grammar` blocks, or a folder of them.\n",
    .need = NEEDS_PATH,
    .options = options,
    .validate = validate,
    .run = run,
    .run_on_markdown = run_on_markdown,
};
