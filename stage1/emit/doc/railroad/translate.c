#include "emit/doc/railroad/translate.h"

#include "base/text.h"
#include "emit/doc/footnotes.h"
#include "emit/doc/markup.h"
#include "emit/doc/railroad/boxes.h"
#include "emit/doc/railroad/lists.h"
#include "emit/doc/railroad/wording.h"

typedef struct Translator {
    Arena *arena;
    const Page *page;
    const Declaration *declaration;
    Footnotes footnotes;
} Translator;

static Track *translate(const Translator *translator, Expr *expr);

static Track *translate_child(const Translator *translator, const Expr *expr, size_t index) {
    return translate(translator, expr->children.items[index]);
}

// A part of the whole's own kind is opened, so that one layout sees all the pieces.
static void add_part(Arena *arena, Track *whole, Track *part) {
    if (part->kind != whole->kind) {
        VEC_PUSH(arena, &whole->parts, part);
        return;
    }
    whole->has_bypass |= part->has_bypass;
    for (size_t i = 0; i < part->parts.count; i++) {
        VEC_PUSH(arena, &whole->parts, part->parts.items[i]);
    }
}

static Track *simplify(Arena *arena, Track *track) {
    if (track->parts.count == 0) {
        return track_new(arena, TRACK_SEQUENCE);
    }
    return track->parts.count == 1 && !track->has_bypass ? track->parts.items[0] : track;
}

static Track *join(Arena *arena, Track *first, Track *second) {
    Track *sequence = track_new(arena, TRACK_SEQUENCE);
    add_part(arena, sequence, first);
    add_part(arena, sequence, second);
    return simplify(arena, sequence);
}

static void add_alternative(Arena *arena, Track *choice, Track *alternative) {
    if (track_is_bare(alternative)) {
        choice->has_bypass = true;
    } else {
        add_part(arena, choice, alternative);
    }
}

static Track *make_optional(Arena *arena, Track *track) {
    Track *choice = track_new(arena, TRACK_CHOICE);
    choice->has_bypass = true;
    add_alternative(arena, choice, track);
    return simplify(arena, choice);
}

static Track *make_loop(Arena *arena, Track *element, Track *separator) {
    Track *loop = track_wrap(arena, TRACK_LOOP, element);
    VEC_PUSH(arena, &loop->parts, separator);
    return loop;
}

static Track *translate_items(const Translator *translator, Exprs items) {
    Arena *arena = translator->arena;
    Track *sequence = track_new(arena, TRACK_SEQUENCE);
    Stretches stretches = lists_find(arena, items);
    for (size_t i = 0; i < stretches.count; i++) {
        Stretch stretch = stretches.items[i];
        Track *part = stretch.is_list
                          ? make_loop(arena, translate_items(translator, stretch.element),
                                      translate_items(translator, stretch.separator))
                          : translate(translator, stretch.element.items[0]);
        add_part(arena, sequence, part);
    }
    return simplify(arena, sequence);
}

static Track *translate_choice(const Translator *translator, const Expr *expr) {
    Track *choice = track_new(translator->arena, TRACK_CHOICE);
    for (size_t i = 0; i < expr->children.count; i++) {
        add_alternative(translator->arena, choice, translate_child(translator, expr, i));
    }
    return simplify(translator->arena, choice);
}

static Track *translate_repeat(const Translator *translator, const Expr *repeat) {
    Arena *arena = translator->arena;
    if (repeat->max == 0) {
        return track_new(arena, TRACK_SEQUENCE);
    }
    Track *track = translate_child(translator, repeat, 0);
    if (repeat->max > 1 || repeat->count_name) {
        track = make_loop(arena, track, track_new(arena, TRACK_SEQUENCE));
        track->label.phrase = wording_of_count(arena, repeat);
    } else if (repeat->is_lazy) {
        Track *mark = boxes_for_remark(arena, BOX_CUT, "if needed", "Going past is preferred");
        track = join(arena, mark, track);
    }
    return repeat->min == 0 ? make_optional(arena, track) : track;
}

static Track *translate_cut(const Translator *translator, const Expr *cut) {
    Arena *arena = translator->arena;
    Track *mark = boxes_for_remark(arena, BOX_CUT, "cut", "Past this point, the rest must match");
    Track *before = join(arena, translate_child(translator, cut, 0), mark);
    return join(arena, before, translate_child(translator, cut, 1));
}

static Track *translate_in_frame(const Translator *translator, const Expr *expr,
                                 const char *caption) {
    Track *frame = track_wrap(translator->arena, TRACK_FRAME, translate_child(translator, expr, 0));
    markup_add(&frame->label.phrase, translator->page->catalog, RUN_COMMENT, caption);
    return frame;
}

static Track *translate_negation(const Translator *translator, const Expr *negation) {
    if (!translator->declaration->is_token && !translator->declaration->category) {
        return translate_in_frame(translator, negation, "any token but");
    }
    Track *box = boxes_for_negation(translator->arena, negation);
    return box ? box : translate_in_frame(translator, negation, "any character but");
}

static Track *translate_test(const Translator *translator, const Expr *test) {
    Arena *arena = translator->arena;
    switch (test->test) {
    case TEST_NEWLINE:
        return boxes_for_remark(arena, BOX_NOTE, "@newline", "A line ends before the next token");
    case TEST_SAMELINE:
        return boxes_for_remark(arena, BOX_NOTE, "@sameline", "The next token is on this line");
    case TEST_ADJACENT:
        return boxes_for_remark(arena, BOX_NOTE, "@adjacent", "The next token comes at once");
    default:
        return translate_in_frame(translator, test, "followed by");
    }
}

static Track *translate_label(const Translator *translator, const Expr *labelled) {
    Arena *arena = translator->arena;
    Track *frame = track_wrap(arena, TRACK_FRAME, translate_child(translator, labelled, 0));
    phrase_add(&frame->label.phrase, RUN_LABEL, string_format(arena, "%s:", labelled->label));
    return frame;
}

// A Markdown page numbers its footnotes itself, later.
static Track *translate_footnote(const Translator *translator, const Expr *footnote) {
    Arena *arena = translator->arena;
    const char *number = footnotes_mark(&translator->footnotes, footnote);
    const char *mark =
        translator->page->is_markdown ? "note" : string_format(arena, "[%s]", number);
    Phrase note = {.arena = arena};
    const char *markdown = footnote->note ? footnote->note : footnote->text;
    markup_add(&note, translator->page->catalog, RUN_PLAIN, markdown);
    Track *box = boxes_for_remark(arena, BOX_NOTE, mark, phrase_text(note));
    return join(arena, translate_child(translator, footnote, 0), box);
}

static Track *translate_node(const Translator *translator, Expr *expr) {
    switch (expr->kind) {
    case EXPR_SEQUENCE:
    case EXPR_BREAK:
        return translate_items(translator, lists_flatten(translator->arena, expr));
    case EXPR_CHOICE:
    case EXPR_CHARSET:
        return translate_choice(translator, expr);
    case EXPR_REPEAT:
        return translate_repeat(translator, expr);
    case EXPR_CUT:
        return translate_cut(translator, expr);
    case EXPR_NOT:
        return translate_negation(translator, expr);
    case EXPR_NOT_AHEAD:
        return translate_in_frame(translator, expr, "not followed by");
    case EXPR_TEST:
        return translate_test(translator, expr);
    case EXPR_LABEL:
        return translate_label(translator, expr);
    case EXPR_CAPTURE:
    case EXPR_SUFFIX:
        return translate_in_frame(translator, expr, expr->text);
    case EXPR_FOOTNOTE:
        return translate_footnote(translator, expr);
    case EXPR_PROSE:
        return boxes_for_markup(translator->page, BOX_PROSE, expr->text);
    case EXPR_COMMENT:
        return boxes_for_markup(translator->page, BOX_NOTE, expr->text);
    default:
        return boxes_for_atom(translator->arena, translator->declaration, expr);
    }
}

static Track *translate(const Translator *translator, Expr *expr) {
    Arena *arena = translator->arena;
    Track *track = translate_node(translator, expr);
    if (expr->node_name) {
        const char *mark = string_format(arena, "#%s", expr->node_name);
        track = join(arena, track, boxes_for_remark(arena, BOX_NOTE, mark, "The kind of its node"));
    }
    if (!expr->is_right_assoc) {
        return track;
    }
    return join(arena, track, boxes_for_remark(arena, BOX_NOTE, "@right", "Groups to the right"));
}

Track *translate_declaration(const Page *page, const Declaration *declaration) {
    Translator translator = {page->arena, page, declaration,
                             footnotes_of(page->arena, declaration)};
    return translate(&translator, declaration->body);
}
