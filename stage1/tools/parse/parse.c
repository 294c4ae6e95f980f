#include "tools/parse/parse.h"

#include "runtime/c/example/print.h"
#include "tools/interpreter.h"
#include "tools/parse/ambiguities.h"
#include "tools/parse/faults.h"
#include "tools/parse/stats.h"
#include "tools/parse/trace.h"
#include "tools/parse/views.h"

typedef struct Run {
    const ParseRequest *request;
    Arena arena;
    psn_Tables tables;
    Window window;
    View view;
    Faults faults;
    Stats stats;
    Ambiguities ambiguities;
    Text notes;     // On their way to standard error.
    psn_Pos traced; // Of the latest decision.
    bool cannot_write;
    Status status;
    Printer printer;
} Run;

static void flush_notes(Run *run) {
    text_write(&run->notes, stderr);
    run->notes.length = 0;
}

static void flush_output(Run *run) {
    flush_notes(run);
    print_flush(&run->printer);
    run->cannot_write = ferror(stdout) != 0;
}

// All that is final is shown before the program waits for more.
static int read_input(void *context, char *out, int max) {
    Run *run = context;
    flush_output(run);
    return run->cannot_write ? -1 : window_read(&run->window, out, max);
}

static void trace_decision(void *context, const psn_Trace *trace) {
    Run *run = context;
    psn_Pos latest = run->window.latest;
    bool can_go_on = run->traced.offset > latest.offset && run->traced.offset <= trace->offset;
    run->traced = window_locate(&run->window, can_go_on ? run->traced : latest, trace->offset);
    trace_add(&run->notes, &run->tables, trace, run->traced);
}

// The engine is not asked to drop tokens, since diagnostics depend on all of them.
static bool is_dropped(const Run *run, const psn_Event *event) {
    const psn_Options *options = &run->request->options;
    if (event->tag != PSN_EV_TOKEN || event->token.kind == PSN_LEX_ERROR || event->label != 0) {
        return false;
    }
    bool is_skip = run->tables.token_flags[event->token.kind] & FLAG_SKIP;
    return options->drop_unlabeled_tokens || (options->drop_skips && is_skip);
}

static void print_view(Run *run) {
    if (run->view.out.length > 0) {
        print_bytes(&run->printer, run->view.out.bytes, run->view.out.length);
        run->view.out.length = 0;
    }
}

static void show_event(Run *run, const psn_Event *event) {
    const psn_Tables *tables = &run->tables;
    if (run->request->form == FORM_EVENTS) {
        EventNames names = {tables->token_names, tables->rule_names, tables->label_names};
        print_event(&run->printer, &names, event);
    } else if (run->request->form == FORM_TREE) {
        tree_view_add(&run->view, event);
    } else if (run->request->form == FORM_JSON) {
        json_view_add(&run->view, event);
    }
    print_view(run);
}

static void report_faults(Run *run, const psn_Event *event) {
    Arena scratch = {0};
    Diagnostics diagnostics = {.arena = &scratch};
    faults_follow(&run->faults, event, &diagnostics);
    if (diagnostics.list.count > 0) {
        flush_output(run);
        Status status = reporter_print(run->request->reporter, &diagnostics);
        run->status = status_worse(run->status, status);
        arena_free(&scratch);
    }
}

static void follow_events(Run *run, psn_Parser *parser) {
    for (psn_Event event = {0}; psn_next(parser, &event) && !run->cannot_write;) {
        run->window.latest = event.pos;
        if (!is_dropped(run, &event)) {
            show_event(run, &event);
        }
        if (run->request->has_stats) {
            stats_follow(&run->stats, &event);
        }
        if (run->request->profile) {
            profile_follow(run->request->profile, &event);
        }
        if (run->request->has_ambiguities) {
            ambiguities_follow(&run->ambiguities, &event);
        }
        report_faults(run, &event);
    }
    psn_Status status = psn_parser_status(parser);
    if (status == PSN_STATUS_READ_ERROR || status == PSN_STATUS_NO_MEMORY) {
        run->status = STATUS_FAILURE;
    }
}

static void begin_output(Run *run) {
    const ParseRequest *request = run->request;
    run->view =
        (View){.tables = &run->tables, .out.arena = &run->arena, .has_color = request->has_color};
    run->stats = stats_start(&run->tables);
    run->ambiguities = (Ambiguities){
        .arena = &run->arena, .compilation = request->compilation, .rule = request->rule};
    run->window.keeps_all = request->has_ambiguities;
    if (request->form == FORM_JSON) {
        json_view_begin(&run->view, run->window.path);
    } else if (request->form == FORM_TREE && request->has_heading) {
        tree_view_add_heading(&run->view, run->window.path);
    }
}

static void end_output(Run *run) {
    if (run->request->form == FORM_JSON) {
        json_view_end(&run->view);
    }
    print_view(run);
    flush_output(run);
    if (run->request->has_stats && !run->cannot_write) {
        stats_add(&run->notes, &run->stats, run->window.path, run->faults.report_count);
        flush_notes(run);
    }
    if (run->request->has_ambiguities && !run->cannot_write) {
        Status status = ambiguities_report(&run->ambiguities, &run->window, run->request->reporter);
        run->status = status_worse(run->status, status);
    }
}

static psn_Parser *open_parser(Run *run) {
    psn_Options options = run->request->options;
    options.drop_skips = 0;
    options.drop_unlabeled_tokens = 0;
    psn_Source source = {.read = read_input, .context = run};
    psn_Parser *parser = psn_parser_new(&run->tables, run->request->rule, source, &options);
    if (parser && run->request->has_trace) {
        psn_parser_trace(parser, trace_decision, run);
    }
    if (parser && run->request->profile) {
        psn_parser_watch_retries(parser, profile_add_retry, run->request->profile);
    }
    return parser;
}

static Status parse_window(Run *run) {
    psn_Parser *parser = open_parser(run);
    if (!parser) {
        return reporter_print_fault(run->request->reporter, (FileFault){"out of memory", true});
    }
    run->faults = (Faults){.window = &run->window,
                           .parser = parser,
                           .token_flags = run->tables.token_flags,
                           .openers = openers_new(&run->arena, run->request->compilation->grammar)};
    run->faults.culprits = (Culprits){.arena = &run->arena, .grammar = run->faults.openers.grammar};
    psn_parser_watch_culprits(parser, culprits_add, &run->faults.culprits);
    begin_output(run);
    follow_events(run, parser);
    run->stats.work = psn_parser_work(parser);
    end_output(run);
    psn_parser_free(parser);
    return run->status;
}

Status parse_file(const ParseRequest *request, const char *path) {
    Run run = {.request = request, .tables = interpreter_tables(request->compilation->tables)};
    run.notes.arena = &run.arena;
    FileFault fault;
    bool is_open = window_open(&run.window, &run.arena, path, request->form != FORM_EVENTS, &fault);
    Status status = is_open ? parse_window(&run) : reporter_print_fault(request->reporter, fault);
    window_close(&run.window);
    arena_free(&run.arena);
    return status;
}
