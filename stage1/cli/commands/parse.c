#include "tools/parse/parse.h"

#include "base/spelling.h"
#include "cli/commands.h"
#include "runtime/c/example/arguments.h"

static const Option options[] = {
    {"events", 0, NULL, "print one event a line"},
    {"json", 0, NULL, "print the tree as JSON, one line for each FILE"},
    {"quiet", 'q', NULL, "print only diagnostics"},
    {"stats", 0, NULL, "print counts and the time to standard error"},
    {"trace", 0, NULL, "print each decision to standard error"},
    {"profile", 0, NULL, "list the decisions that wasted the most tokens"},
    {"ambiguities", 0, NULL, "warn wherever the input has a second derivation"},
    {"rule", 0, "RULE", "begin with RULE in place of the start rule"},
    {"mode", 0, "MODE", "push the lexer mode MODE first"},
    {"drop-skips", 0, NULL, "leave out skip tokens"},
    {"drop-unlabeled-tokens", 0, NULL, "leave out all tokens that have no label"},
    {"interactive", 0, NULL, "repair an error without reading past its line"},
    {"max-depth", 0, "N", "stop when nested deeper (default: 1000000)"},
    {"max-buffer-bytes", 0, "N", "stop when more is held back (default: 256 MiB)"},
    {"max-backtrack-tokens", 0, "N", "close a choice N tokens after it (default: 256)"},
    {0},
};

static const char *const form_options[] = {
    [FORM_EVENTS] = "events",
    [FORM_JSON] = "json",
    [FORM_QUIET] = "quiet",
};

static Status choose_form(const Call *call, ParseForm *form) {
    for (ParseForm other = FORM_EVENTS; other <= FORM_QUIET; other++) {
        if (!call_has(call, form_options[other])) {
            continue;
        }
        if (*form != FORM_TREE) {
            return call_refuse(call, NULL, "`--%s` and `--%s` exclude each other",
                               form_options[*form], form_options[other]);
        }
        *form = other;
    }
    return STATUS_OK;
}

static Status read_limit(const Call *call, const char *option, size_t *limit) {
    const char *value = call_value(call, option);
    if (value && !read_size(value, limit)) {
        return call_refuse(call, NULL, "`--%s` takes a whole number, not `%s`", option, value);
    }
    return STATUS_OK;
}

// Leaves `number` alone if the option was not given.
static Status look_up(const Call *call, const char *option, const char *what, Strings names,
                      uint32_t *number) {
    const char *name = call_value(call, option);
    if (!name) {
        return STATUS_OK;
    }
    *number = (uint32_t)string_index(name, names.items, names.count);
    if (*number < names.count) {
        return STATUS_OK;
    }
    return call_refuse(call, spelling_closest(name, names.items, names.count),
                       "the grammar has no %s `%s`", what, name);
}

static Status refuse_other_kinds(const Call *call, uint32_t kind) {
    const Declaration *rule = call->compilation.grammar->rules.items[kind];
    if (rule_is_entry_point(rule)) {
        return STATUS_OK;
    }
    return call_refuse(call, NULL, "a parse cannot begin with `%s`, which %s", rule->name,
                       rule->is_implied ? "names an alternative" : "has parameters");
}

static Status read_values(const Call *call, ParseRequest *request) {
    const Tables *tables = call->compilation.tables;
    uint32_t mode = MODE_DEFAULT;
    bool is_wrong =
        choose_form(call, &request->form) ||
        read_limit(call, "max-depth", &request->options.max_depth) ||
        read_limit(call, "max-buffer-bytes", &request->options.max_buffer_bytes) ||
        read_limit(call, "max-backtrack-tokens", &request->options.max_backtrack_tokens) ||
        look_up(call, "rule", "public rule", tables->rule_names, &request->rule) ||
        refuse_other_kinds(call, request->rule) ||
        look_up(call, "mode", "mode", tables->mode_names, &mode);
    request->options.start_mode = (int)mode;
    return is_wrong ? STATUS_FAILURE : STATUS_OK;
}

static void print_profile(const Profile *profile) {
    Arena scratch = {0};
    Text text = {.arena = &scratch};
    profile_write(&text, profile);
    text_write(&text, stderr);
    arena_free(&scratch);
}

static Status parse_files(const ParseRequest *request, Strings paths) {
    Status status = paths.count == 0 ? parse_file(request, "-") : STATUS_OK;
    for (size_t i = 0; i < paths.count && !ferror(stdout); i++) {
        status = status_worse(status, parse_file(request, paths.items[i]));
    }
    if (request->profile) {
        print_profile(request->profile);
    }
    return status;
}

static Status run(Call *call) {
    ParseRequest request = {
        .compilation = &call->compilation,
        .rule = call->compilation.tables->start_rule,
        .options.drop_skips = call_has(call, "drop-skips"),
        .options.drop_unlabeled_tokens = call_has(call, "drop-unlabeled-tokens"),
        .options.interactive = call_has(call, "interactive"),
        .has_heading = call->operands.count > 1,
        .has_color = call_wants_color(call, stdout),
        .has_stats = call_has(call, "stats"),
        .has_trace = call_has(call, "trace"),
        .has_ambiguities = call_has(call, "ambiguities"),
        .profile = call_has(call, "profile") ? profile_new(call->arena, &call->compilation) : NULL,
        .reporter = call_reporter(call),
    };
    Status status = read_values(call, &request);
    return status == STATUS_OK ? parse_files(&request, call->operands) : status;
}

const Command command_parse = {
    .name = "parse",
    .summary = "run the grammar on files and print their trees",
    .details = "With no FILE, or when FILE is -, read standard input.\n",
    .operands = "[FILE]...",
    .max_operands = ANY_NUMBER,
    .options = options,
    .run = run,
};
