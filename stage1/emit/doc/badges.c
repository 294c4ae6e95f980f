#include "emit/doc/badges.h"

#include "base/span.h"
#include "base/text.h"

static void add_badge(Value *badges, const char *words, const char *mode) {
    Value *badge = value_push(badges, value_object(badges->arena));
    value_set_string(badge, "words", words);
    value_set_string(badge, "mode", mode);
}

static void add_badge_if(Value *badges, bool holds, const char *words) {
    if (holds) {
        add_badge(badges, words, NULL);
    }
}

static void add_list_badge(Value *badges, const char *words, Exprs tokens) {
    Text text = {.arena = badges->arena};
    for (size_t i = 0; i < tokens.count; i++) {
        text_add_format(&text, "%s %s", i == 0 ? words : ",",
                        span_string(badges->arena, tokens.items[i]->span));
    }
    add_badge_if(badges, tokens.count > 0, text_string(&text));
}

static void add_layout_badges(Value *badges, const Layout *layout, const Declaration *token) {
    add_badge_if(badges, token->is_indentation, "made by the layout");
    if (layout && layout->newline->target == token) {
        add_badge(badges, "ends a line of the layout", NULL);
        add_list_badge(badges, "not within", layout->brackets);
    }
}

Value *badges_of(const Page *page, const Declaration *declaration) {
    Value *badges = value_array(page->arena);
    add_badge_if(badges, declaration == page->catalog->grammar->start, "start");
    add_badge_if(badges, declaration->is_root, "root");
    add_badge_if(badges, declaration->is_fragment, "fragment");
    add_badge_if(badges, declaration->is_greedy, "greedy");
    add_badge_if(badges, declaration->is_ordered, "earlier is preferred");
    add_badge_if(badges, declaration->is_left, "earlier binds tighter");
    add_badge_if(badges, declaration->is_skip, "skipped");
    add_badge_if(badges, declaration->is_contextual, "only where nothing else fits");
    add_list_badge(badges, "only after", declaration->after);
    add_list_badge(badges, "may also be", declaration->soft);
    add_layout_badges(badges, page->catalog->grammar->layout, declaration);
    for (size_t i = 0; i < declaration->modes.count; i++) {
        add_badge(badges, "in mode", declaration->modes.items[i].name);
    }
    for (size_t i = 0; i < declaration->actions.count; i++) {
        const Action *action = &declaration->actions.items[i];
        add_badge_if(badges, action->kind == ACTION_POP, "pops the mode");
        add_badge_if(badges, action->kind == ACTION_MORE, "begins the next token");
        if (action->mode.name) {
            add_badge(badges, action->kind == ACTION_PUSH ? "pushes" : "changes to",
                      action->mode.name);
        } else if (action->kind_name) {
            add_badge(badges,
                      string_format(page->arena, "comes out as %s", action->kind_name->text), NULL);
        }
    }
    return badges;
}
