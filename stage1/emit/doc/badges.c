#include "emit/doc/badges.h"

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

Value *badges_of(const Page *page, const Declaration *declaration) {
    Value *badges = value_array(page->arena);
    add_badge_if(badges, declaration == page->catalog->grammar->start, "start");
    add_badge_if(badges, declaration->is_root, "root");
    add_badge_if(badges, declaration->is_fragment, "fragment");
    add_badge_if(badges, declaration->is_greedy, "greedy");
    add_badge_if(badges, declaration->is_ordered, "earlier is preferred");
    add_badge_if(badges, declaration->is_left, "earlier binds tighter");
    add_badge_if(badges, declaration->is_skip, "skipped");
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
