#include "tools/test/sample.h"

#include "base/span.h"
#include "tools/interpreter.h"

typedef struct Recorder {
    Arena *arena;
    Sample sample;
    VEC(size_t) open_rules; // Their indices among the nodes.
    Numbers inserted_kinds;
    uint32_t waived_kind;   // What is inserted for a test that does not hold: no token.
    size_t insertion_count; // How many of those have had their Errors.
} Recorder;

static void note_insertion(void *context, uint32_t kind) {
    Recorder *recorder = context;
    numbers_push(recorder->arena, &recorder->inserted_kinds, kind);
}

static SampleNode node_of_span(SampleTag tag, psn_Span span) {
    return (SampleNode){
        .tag = tag, .start = (size_t)span.start.offset, .end = (size_t)span.end.offset};
}

static SampleNode node_of_error(Recorder *recorder, const psn_Error *error) {
    SampleNode node = node_of_span(SAMPLE_ERROR, error->span);
    if (node.start == node.end && recorder->insertion_count < recorder->inserted_kinds.count) {
        node.kind = recorder->inserted_kinds.items[recorder->insertion_count++];
        node.tag = node.kind == recorder->waived_kind ? SAMPLE_ERROR : SAMPLE_INSERTION;
    }
    Sample *sample = &recorder->sample;
    if (!sample->first_error) {
        Span input = sample->test->input;
        sample->first_error = string_format(recorder->arena, "%s", error->message);
        sample->error_span = (Span){input.source, input.start + node.start, input.start + node.end};
    }
    return node;
}

static SampleNode node_of_token(const psn_Event *event) {
    SampleTag tag = event->tag == PSN_EV_GARBAGE ? SAMPLE_GARBAGE : SAMPLE_TOKEN;
    SampleNode node = node_of_span(event->token.kind == PSN_LEX_ERROR ? SAMPLE_LEX_FAILURE : tag,
                                   event->token.span);
    node.kind = event->token.kind;
    node.label = (uint32_t)event->label;
    return node;
}

static void add_node(Recorder *recorder, SampleNode node) {
    node.depth = recorder->open_rules.count;
    VEC_PUSH(recorder->arena, &recorder->sample.nodes, node);
    if (node.depth > 0 && !node.is_empty) {
        recorder->sample.nodes.items[VEC_LAST(&recorder->open_rules)].is_empty = false;
    }
}

static void enter_rule(Recorder *recorder, const psn_Event *event) {
    add_node(recorder, (SampleNode){.tag = SAMPLE_RULE,
                                    .kind = (uint32_t)event->rule,
                                    .label = (uint32_t)event->label,
                                    .start = (size_t)event->pos.offset,
                                    .is_empty = true});
    VEC_PUSH(recorder->arena, &recorder->open_rules, recorder->sample.nodes.count - 1);
}

static void exit_rule(Recorder *recorder, const psn_Event *event) {
    SampleNode *nodes = recorder->sample.nodes.items;
    SampleNode *rule = &nodes[VEC_POP(&recorder->open_rules)];
    rule->end = (size_t)event->pos.offset;
    if (rule->depth > 0 && !rule->is_empty) {
        nodes[VEC_LAST(&recorder->open_rules)].is_empty = false;
    }
}

static void record_events(Recorder *recorder, psn_Parser *parser) {
    psn_parser_watch_insertions(parser, note_insertion, recorder);
    for (psn_Event event = {0}; psn_next(parser, &event);) {
        if (event.tag == PSN_EV_ENTER) {
            enter_rule(recorder, &event);
        } else if (event.tag == PSN_EV_EXIT) {
            exit_rule(recorder, &event);
        } else if (event.tag == PSN_EV_ERROR) {
            add_node(recorder, node_of_error(recorder, &event.error));
        } else {
            add_node(recorder, node_of_token(&event));
        }
    }
}

Sample sample_parse(Arena *arena, const Tables *tables, const Case *test) {
    Span input = test->input;
    psn_Tables view = interpreter_tables(tables);
    psn_Source source = {.text = span_bytes(input), .length = span_length(input)};
    psn_Parser *parser = psn_parser_new(&view, test->rule->kind, source, NULL);
    Recorder recorder = {.arena = arena, .sample.test = test, .waived_kind = tables->token_count};
    if (parser) {
        record_events(&recorder, parser);
    } else {
        recorder.sample.first_error = "out of memory";
    }
    psn_parser_free(parser);
    return recorder.sample;
}
