#include <string.h>

#include "base/spelling.h"
#include "cli/commands.h"
#include "emit/depfile.h"
#include "emit/emit.h"
#include "emit/model.h"
#include "emit/targets/targets.h"
#include "tools/plugin.h"

static const char *const package_options[] = {"package", "namespace"};

static const Option options[] = {
    OPTION_OUTPUT,
    {"example", 0, NULL, "add a program that prints events, and a Makefile"},
    {"typed", 0, NULL, "add a typed view of the tree"},
    {"package", 0, "NAME", "the package of a Go, Java or typed Python parser"},
    {"namespace", 0, "NAME", "the namespace of a C# parser"},
    {"depfile", 0, "FILE", "write a make rule that lists the grammar's files"},
    {0},
};

// The target that serves those who ask for a language by another name, or NULL.
static const char *target_meant_by(const char *word) {
    static const char *const other_names[][2] = {
        {"c++", "c"},         {"cpp", "c"},         {"rs", "rust"},   {"golang", "go"},
        {"c#", "csharp"},     {"cs", "csharp"},     {"py", "python"}, {"javascript", "typescript"},
        {"js", "typescript"}, {"ts", "typescript"},
    };
    for (size_t i = 0; i < COUNT_OF(other_names); i++) {
        if (strcmp(word, other_names[i][0]) == 0) {
            return other_names[i][1];
        }
    }
    return NULL;
}

static Status refuse_target(const Call *call) {
    Speller speller = {.word = call->subject};
    Text names = {.arena = call->arena};
    for (const Target *const *target = targets; *target; target++) {
        speller_consider(&speller, (*target)->name);
        text_add_format(&names, "%s%s", names.length > 0 ? ", " : "", (*target)->name);
    }
    const char *meant = target_meant_by(call->subject);
    return call_refuse(call, meant ? meant : speller.best,
                       "unknown target `%s`: it is none of %s, and PATH has no `" PLUGIN_PREFIX
                       "%s`",
                       call->subject, text_string(&names), call->subject);
}

static Status validate_plugin(const Call *call) {
    if (!plugin_find(call->arena, call->subject)) {
        return refuse_target(call);
    }
    if (call_has(call, "depfile")) {
        return call_refuse(call, NULL, "`--depfile` cannot tell which files a plug-in writes");
    }
    return STATUS_OK;
}

static Status validate(Call *call) {
    const Target *target = target_find(call->subject);
    if (!target) {
        return validate_plugin(call);
    }
    bool has_package =
        target->package_option && (!target->only_view_has_package || call_has(call, "typed"));
    for (size_t i = 0; i < COUNT_OF(package_options); i++) {
        const char *option = package_options[i];
        bool applies = has_package && strcmp(target->package_option, option) == 0;
        if (call_has(call, option) && !applies) {
            return call_refuse(call, NULL, "the target `%s` has no use for `--%s`", target->name,
                               option);
        }
    }
    return STATUS_OK;
}

static Strings plugin_arguments(const Call *call) {
    Strings arguments = {0};
    for (const Option *option = options; option->name; option++) {
        if (call_has(call, option->name)) {
            VEC_PUSH(call->arena, &arguments, string_format(call->arena, "--%s", option->name));
        }
        if (call_value(call, option->name)) {
            VEC_PUSH(call->arena, &arguments, call_value(call, option->name));
        }
    }
    return arguments;
}

static Status run_plugin(const Call *call) {
    Text model = {.arena = call->arena};
    model_write(&model, &call->compilation);
    Diagnostics diagnostics = {.arena = call->arena};
    const char *program = plugin_find(call->arena, call->subject);
    Status status = program ? plugin_run(program, plugin_arguments(call), &model, &diagnostics)
                            : refuse_target(call);
    call_report(call, &diagnostics);
    return status;
}

// The grammar has no fault, so this is never an error, whatever `--warnings` says.
static void warn_of_name(const Call *call, const Target *target) {
    Diagnostics diagnostics = {.arena = call->arena};
    if (target->check_name) {
        target->check_name(call->compilation.grammar->name, &diagnostics);
    }
    Reporter reporter = call_reporter(call);
    reporter.warnings_are_errors = false;
    reporter_print(reporter, &diagnostics);
}

static Status run_target(const Call *call, const Target *target) {
    EmitRequest request = {
        .target = target,
        .folder = call_value(call, "output"),
        .package = target->package_option ? call_value(call, target->package_option) : NULL,
        .has_example = call_has(call, "example"),
        .is_typed = call_has(call, "typed"),
    };
    OutputFiles files = {0};
    const char *fault = emit_parser(call->arena, &request, &call->compilation, &files);
    if (fault) {
        return call_fail(call, STATUS_FAILURE, "%s", fault);
    }
    warn_of_name(call, target);
    if (call_has(call, "depfile")) {
        depfile_add(call->arena, &files, call_value(call, "depfile"), call->compilation.grammar);
    }
    return call_write_files(call, files);
}

static Status run(Call *call) {
    const Target *target = target_find(call->subject);
    return target ? run_target(call, target) : run_plugin(call);
}

#define TARGET_NAME(name) " " #name
#define TARGET_NAMES TARGETS(TARGET_NAME)

const Command command_generate = {
    .name = "generate",
    .summary = "write a parser that needs only its language's standard library",
    .details = "TARGET is one of:" TARGET_NAMES "\n"
               "Any other TARGET runs " PLUGIN_PREFIX "TARGET from PATH, with the model on its\n"
               "standard input.\n",
    .subject = "TARGET",
    .options = options,
    .validate = validate,
    .run = run,
};
