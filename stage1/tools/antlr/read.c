// From the files of an ANTLR grammar to the model, step by step.
#include "base/path.h"
#include "tools/antlr/asides.h"
#include "tools/antlr/converter.h"

// A walk over the members of one file.
typedef struct Walk {
    Converter *converter;
    const G4File *file;
    const G4Node *mode;
    bool ignores_case; // Unless a rule has the option too.
    size_t next_comment;
    Asides waiting; // For the next rule.
    G4Rule *latest;
} Walk;

static bool ignores_case(const G4Node *owner, bool by_default) {
    const G4Node *value = g4_option(owner, "caseInsensitive");
    return value ? span_equals(value->span, "true") : by_default;
}

// Those above the member, in it, and at the end of its last line.
static void take_comments(Walk *walk, const G4Node *member) {
    Spans comments = walk->file->syntax.comments;
    Span previous = member->span;
    for (; walk->next_comment < comments.count; walk->next_comment++) {
        Span comment = comments.items[walk->next_comment];
        if (comment.start >= member->span.end) {
            if (!span_follows(previous, comment) || span_lines_before(comment) > 0) {
                return;
            }
            previous = comment;
        }
        VEC_PUSH(walk->converter->arena, &walk->waiting, (Aside){.span = comment});
    }
}

static void hand_over(Walk *walk, Asides *owner) {
    for (size_t i = 0; i < walk->waiting.count; i++) {
        VEC_PUSH(walk->converter->arena, owner, walk->waiting.items[i]);
    }
    walk->waiting.count = 0;
}

// A fragment overrides a token of its name too, and the other way round.
static bool is_overridden(const Walk *walk, const char *name) {
    const Converter *converter = walk->converter;
    const G4Rule *earlier = g4_find(converter, name);
    earlier = earlier ? earlier : g4_find(converter, string_format(converter->arena, "_%s", name));
    return earlier && earlier->file != walk->file;
}

static void add_rule(Walk *walk, const G4Node *node) {
    Converter *converter = walk->converter;
    Span span = g4_name(g4_labelled(node, G4_LK_NAME));
    const char *name = g4_spell_name(converter, span);
    bool is_token = grammar_names_token(name);
    if (is_overridden(walk, name)) {
        walk->waiting.count = 0;
        return;
    }
    bool is_fragment = is_token && g4_labelled(node, G4_LK_FRAGMENT);
    name = is_fragment ? string_format(converter->arena, "_%s", name) : name;
    G4Rule *rule = walk->latest = g4_declare(converter, name, span);
    *rule = (G4Rule){rule->declaration, walk->file, node, walk->mode,
                     .ignores_case = ignores_case(node, walk->ignores_case)};
    rule->declaration->span = node->span;
    g4_drop_code(converter, node, is_token, &walk->waiting);
    hand_over(walk, &rule->asides);
    VEC_PUSH(converter->arena, &converter->rules, rule);
}

static void add_member(Walk *walk, const G4Node *member) {
    take_comments(walk, member);
    if (g4_is_rule(member, G4_RK_RULE)) {
        add_rule(walk, member);
    } else if (g4_is_rule(member, G4_RK_MODE)) {
        walk->mode = member;
    } else {
        g4_drop_code(walk->converter, member, walk->file->kind == G4_LEXER, &walk->waiting);
        if (walk->file == walk->converter->files.items[0] && !walk->latest) {
            hand_over(walk, &walk->converter->heading);
        }
    }
}

static void add_rules(Converter *converter, const G4File *file) {
    Walk walk = {.converter = converter, .file = file};
    walk.ignores_case = ignores_case(file->top->syntax.root, false);
    G4_EACH(member, file->syntax.root) {
        add_member(&walk, member);
    }
    take_comments(&walk, &(G4Node){.span = {file->source, 0, file->source->length}});
    if (walk.latest) {
        hand_over(&walk, &walk.latest->asides);
    }
}

static void convert_rule(Converter *converter, G4Rule *rule) {
    g4_convert_body(converter, rule);
    g4_convert_commands(converter, rule);
    asides_sort(&rule->asides);
    rule->declaration->description =
        asides_describe(converter->arena, rule->asides, rule->declaration->span);
}

static AntlrGrammar assemble(Converter *converter) {
    Arena *arena = converter->arena;
    asides_sort(&converter->heading);
    AntlrGrammar result = {ARENA_NEW(arena, Grammar), converter->heading, {0}};
    for (size_t i = 0; i < converter->files.count; i++) {
        VEC_PUSH(arena, &result.grammar->sources, converter->files.items[i]->source);
    }
    for (size_t i = 0; i < converter->rules.count; i++) {
        const G4Rule *rule = converter->rules.items[i];
        expr_follow_antlr(rule->declaration->body);
        VEC_PUSH(arena, &result.grammar->declarations, rule->declaration);
        VEC_PUSH(arena, &result.asides, rule->asides);
    }
    result.grammar->start = result.grammar->declarations.items[0];
    return result;
}

bool antlr_names_grammar(const char *path) {
    return path_has_extension(path, ".g4");
}

AntlrGrammar antlr_read(Arena *arena, const Source *source, AntlrOptions options,
                        Diagnostics *diagnostics) {
    size_t earlier_errors = diagnostics->error_count;
    Converter converter = {arena, diagnostics, g4_files_load(arena, source, options, diagnostics),
                           .names.arena = arena};
    for (size_t i = 0; i < converter.files.count; i++) {
        add_rules(&converter, converter.files.items[i]);
    }
    for (size_t i = 0; i < converter.rules.count; i++) {
        convert_rule(&converter, converter.rules.items[i]);
    }
    if (diagnostics->error_count == earlier_errors) {
        g4_choose_start(&converter, options.start);
        g4_resolve_tokens(&converter);
        g4_end_endless_rules(&converter);
    }
    diagnostics_sort(diagnostics);
    return diagnostics->error_count == earlier_errors ? assemble(&converter) : (AntlrGrammar){0};
}
