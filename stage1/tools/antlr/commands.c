// A token's mode, and the commands after its `->`.
#include <stdlib.h>
#include <string.h>

#include "base/spelling.h"
#include "tools/antlr/converter.h"
#include "tools/antlr/foreign.h"

typedef enum CommandKind {
    COMMAND_SKIP,
    COMMAND_MORE,
    COMMAND_POP,
    COMMAND_TYPE, // This and the later ones take a value.
    COMMAND_CHANNEL,
    COMMAND_MODE,
    COMMAND_PUSH,
    COMMAND_COUNT,
} CommandKind;

static const char *const command_names[COMMAND_COUNT] = {
    [COMMAND_SKIP] = "skip",       [COMMAND_MORE] = "more", [COMMAND_POP] = "popMode",
    [COMMAND_TYPE] = "type",       [COMMAND_MODE] = "mode", [COMMAND_PUSH] = "pushMode",
    [COMMAND_CHANNEL] = "channel",
};

// `skip`, `more` and `type` each set the token's type, so only the last of them counts.
typedef struct Commands {
    const Converter *converter;
    Declaration *token;
    const G4Node *typing;
    CommandKind typing_kind;
    const G4Node *hiding; // A `channel` that the parser does not read.
} Commands;

// ANTLR takes a capital for the first letter too.
static CommandKind find_command(const Converter *converter, Span span) {
    char *name =
        arena_copy(converter->arena, span_string(converter->arena, span), span_length(span) + 1, 1);
    name[0] = (char)(name[0] >= 'A' && name[0] <= 'Z' ? name[0] - 'A' + 'a' : name[0]);
    for (CommandKind kind = 0; kind < COMMAND_COUNT; kind++) {
        if (strcmp(name, command_names[kind]) == 0) {
            return kind;
        }
    }
    Diagnostic *error =
        diagnostics_error(converter->diagnostics, span, "unknown lexer command `%s`",
                          span_brief(converter->arena, span));
    const char *closest = spelling_closest(name, command_names, COMMAND_COUNT);
    if (closest) {
        diagnostic_help(error, "did you mean `%s`?", closest);
    }
    return COMMAND_COUNT;
}

// Modes are numbered from 1 in the order of their `mode` lines. Returns NULL if there is none.
static const G4Node *find_numbered_mode(const Converter *converter, unsigned long number) {
    const G4Node *latest = NULL;
    for (size_t i = 0; i < converter->rules.count; i++) {
        const G4Node *mode = converter->rules.items[i]->mode;
        if (mode && mode != latest && --number == 0) {
            return g4_labelled(mode, G4_LK_NAME);
        }
        latest = mode ? mode : latest;
    }
    return NULL;
}

static ModeName convert_mode(const Converter *converter, const G4Node *value) {
    Span span = value->span;
    if (span_equals(span, "DEFAULT_MODE") || span_equals(span, "0")) {
        return (ModeName){.name = "default", .span = span};
    }
    const G4Node *numbered =
        value->kind == G4_TK_NUMBER
            ? find_numbered_mode(converter, strtoul(span_bytes(span), NULL, 10))
            : NULL;
    const char *name = g4_spell_name(converter, numbered ? numbered->span : span);
    return (ModeName){.name = strcmp(name, "default") == 0 ? "default_" : name, .span = span};
}

static void add_action(Commands *commands, Action action) {
    VEC_PUSH(commands->converter->arena, &commands->token->actions, action);
}

static void add_command(Commands *commands, CommandKind kind, const G4Node *node) {
    const G4Node *value = g4_labelled(node, G4_LK_VALUE);
    if ((kind >= COMMAND_TYPE) != (value != NULL)) {
        diagnostics_error(commands->converter->diagnostics, node->span, "`%s` %s",
                          command_names[kind], value ? "takes no value" : "needs a value");
    } else if (kind == COMMAND_CHANNEL) {
        bool is_read =
            span_equals(value->span, "DEFAULT_TOKEN_CHANNEL") || span_equals(value->span, "0");
        commands->hiding = is_read ? NULL : node;
    } else if (kind == COMMAND_POP) {
        add_action(commands, (Action){.kind = ACTION_POP, .span = node->span});
    } else if (kind == COMMAND_PUSH || kind == COMMAND_MODE) {
        add_action(commands, (Action){.kind = kind == COMMAND_PUSH ? ACTION_PUSH : ACTION_MODE,
                                      .span = node->span,
                                      .mode = convert_mode(commands->converter, value)});
    } else {
        commands->typing = node;
        commands->typing_kind = kind;
    }
}

static void add_kind(Commands *commands) {
    const Converter *converter = commands->converter;
    const G4Node *value = g4_labelled(commands->typing, G4_LK_VALUE);
    const char *name = g4_spell_name(converter, value->span);
    if (!grammar_names_token(name) || strcmp(name, "EOF") == 0) {
        Diagnostic *error = diagnostics_error(converter->diagnostics, value->span,
                                              "`type` needs the name of a token, other than `EOF`");
        diagnostic_help(error, "to ignore the rest of the input, end the pattern with `.*`, and "
                               "write `-> skip`");
    } else if (strcmp(name, commands->token->name) != 0) {
        add_action(commands, (Action){.kind = ACTION_KIND,
                                      .span = commands->typing->span,
                                      .kind_name = g4_reference(converter, name, value->span)});
    }
}

static void add_typing(Commands *commands) {
    const G4Node *typing = commands->typing;
    if (typing && commands->typing_kind == COMMAND_MORE) {
        add_action(commands, (Action){.kind = ACTION_MORE, .span = typing->span});
        return;
    }
    bool is_skip = typing && commands->typing_kind == COMMAND_SKIP;
    if (typing && !is_skip) {
        add_kind(commands);
    }
    if (is_skip || commands->hiding) {
        Span span = (is_skip ? typing : commands->hiding)->span;
        add_action(commands, (Action){.kind = ACTION_SKIP, .span = span});
        commands->token->is_skip = true;
    }
}

static const G4Node *find_misplaced(const G4Node *node, const G4Node *allowed_parent) {
    G4_EACH(child, node) {
        if (g4_is_rule(child, G4_RK_COMMAND) && node != allowed_parent) {
            return child;
        }
        const G4Node *inner = find_misplaced(child, allowed_parent);
        if (inner) {
            return inner;
        }
    }
    return NULL;
}

// Returns whether it has reported one.
static bool refuse_misplaced(const Converter *converter, const G4Rule *rule, const G4Node *choice) {
    bool is_token = rule->declaration->is_token;
    bool has_place = is_token && choice->first == choice->last;
    const G4Node *command = find_misplaced(choice, has_place ? choice->first : NULL);
    if (command && !is_token) {
        foreign_report_version(converter->diagnostics, command->span, 3, "rewrite rules");
    } else if (command) {
        Diagnostic *error = diagnostics_error(converter->diagnostics, command->span,
                                              "a lexer command must end a rule of one alternative");
        diagnostic_help(error, "put the alternatives in parentheses, and the `->` after them");
    }
    return command != NULL;
}

void g4_convert_commands(const Converter *converter, const G4Rule *rule) {
    Declaration *token = rule->declaration;
    const G4Node *choice = g4_labelled(rule->node, G4_LK_BODY);
    if (refuse_misplaced(converter, rule, choice) || !token->is_token || token->is_fragment) {
        return;
    }
    ModeName mode = rule->mode ? convert_mode(converter, g4_labelled(rule->mode, G4_LK_NAME))
                               : (ModeName){.name = "default"};
    if (strcmp(mode.name, "default") != 0) {
        VEC_PUSH(converter->arena, &token->modes, mode);
    }
    Commands commands = {.converter = converter, .token = token};
    G4_EACH(child, choice->first) {
        CommandKind kind = g4_is_rule(child, G4_RK_COMMAND)
                               ? find_command(converter, child->first->span)
                               : COMMAND_COUNT;
        if (kind != COMMAND_COUNT) {
            add_command(&commands, kind, child);
        }
    }
    add_typing(&commands);
}
