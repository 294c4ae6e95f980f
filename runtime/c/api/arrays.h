// Every array of a parser, in one list that serves both to give each its heap and to free it.
#ifndef PSN_API_ARRAYS_H_INCLUDED
#define PSN_API_ARRAYS_H_INCLUDED

#include "../host/state.h"

#define RESET(array) (RELEASE(heap, array), (void)((array).heap = heap))

static void reset_lookahead(Lookahead *lookahead, Heap *heap) {
    Scanner *scanner = &lookahead->lexer.scanner;
    RESET(scanner->reader.input.buffer);
    RESET(scanner->dead_ends.entries);
    RESET(scanner->dead_ends.latest);
    RESET(lookahead->lexer.cache);
    RESET(lookahead->tokens);
    RESET(lookahead->trivia);
    // @if modes
    RESET(lookahead->modes);
    RESET(lookahead->modes_ahead.own);
    // @end
    // @if journal
    RESET(lookahead->journal.entries);
    // @end
    // @if kept_captures
    RESET(lookahead->journal.kept.entries);
    RESET(lookahead->journal.kept.bytes);
    // @end
    // @if contextual
    RESET(lookahead->junctions);
    RESET(lookahead->switches);
    RESET(lookahead->probe.stack.own);
    // @end
    // @if layout
    Margins *margins = &lookahead->layout.margins;
    RESET(margins->nodes);
    RESET(margins->with_space);
    RESET(margins->with_tab);
    RESET(margins->latest_level);
    RESET(margins->levels);
    RESET(lookahead->layout.after_tokens);
    // @end
    // @if matcher
    Matcher *matcher = &lookahead->lexer.irregular.matcher;
    RESET(matcher->kept);
    RESET(matcher->ways);
    RESET(matcher->next_ways);
    RESET(matcher->inner_uses);
    RESET(matcher->latest_inner);
    RESET(matcher->pending);
    RESET(matcher->visits);
    RESET(matcher->latest_visit);
    RESET(matcher->probes);
    // @end
}

// @if trials
static void reset_speculation(Speculation *speculation, Heap *heap) {
    Search *search = &speculation->search;
    RESET(speculation->trail.moves);
    RESET(speculation->trail.states);
    RESET(speculation->trail.choices);
    RESET(speculation->expecting);
    RESET(search->ways.links);
    RESET(search->ways.moves);
    RESET(search->ways.pending);
    RESET(search->calls.frames);
    RESET(search->calls.uses);
    RESET(search->calls.latest_ends);
    RESET(search->calls.ends);
    RESET(search->calls.along_way);
    RESET(search->memo.entries);
    RESET(search->memo.latest);
    RESET(search->memo.previous);
    RESET(search->forks);
    // @if contextual
    RESET(search->resting.stack.own);
    RESET(search->inner_frames);
    // @end
    RESET(search->expecting);
}
// @end

static void reset_machine(Machine *machine, Heap *heap) {
    Events *events = &machine->output.events;
    RESET(events->list);
    RESET(events->faults);
    RESET(events->messages);
    RESET(events->starts);
    RESET(machine->output.words);
    // @if layout
    RESET(machine->output.fault_words);
    // @end
    RESET(machine->stack);
    RESET(machine->plan);
    RESET(machine->planned.stack.own);
    // @if left
    RESET(machine->output.labels);
    RESET(machine->output.nodes);
    // @end
    // @if trials
    reset_speculation(&machine->speculation, heap);
    // @end
}

static void reset_recovery(Recovery *recovery, Heap *heap) {
    RepairTree *tree = &recovery->search.rehearsal.tree;
    RESET(tree->nodes);
    RESET(tree->path);
    RESET(tree->configuration.stack.own);
    RESET(tree->open_states);
    // @if modes
    RESET(tree->modes.own);
    // @end
    RESET(recovery->search.rehearsal.starts);
    RESET(recovery->search.survivors);
    RESET(recovery->search.runners);
    RESET(recovery->search.doubtful);
    RESET(recovery->search.rehearsal.resting.stack.own);
    RESET(recovery->expected.phrases);
}

// @if scanners
static void reset_run_memory(RunMemory *memory, Heap *heap) {
    RESET(memory->tokens);
    RESET(memory->skips);
    // @if mode_actions
    RESET(memory->popped_modes);
    // @end
    RESET(memory->changes);
    // @if trials
    RESET(memory->choices);
    RESET(memory->milestones);
    RESET(memory->failures.slots);
    RESET(memory->failures.frames);
    // @end
}
// @end

// Frees what each array holds, and gives it the parser's heap.
static void reset_arrays(psn_Parser *parser) {
    Heap *heap = &parser->heap;
    reset_lookahead(&parser->engine.machine.lookahead, heap);
    reset_machine(&parser->engine.machine, heap);
    reset_recovery(&parser->engine.recovery, heap);
    // @if scanners
    reset_run_memory(&parser->run_memory, heap);
    // @end
    // @if interpreter
    RESET(parser->tracer.kinds);
    // @end
}

#endif
