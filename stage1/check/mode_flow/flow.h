// Follows the stack of modes through the rules.
//
// Each rule gets a summary for each mode that it may begin in: the stacks that it can end with.
// Every way through a rule counts as possible, so the stacks that are found include all that a
// valid input can bring about.
#ifndef PARSUNA_CHECK_MODE_FLOW_FLOW_H
#define PARSUNA_CHECK_MODE_FLOW_FLOW_H

#include "check/checker.h"
#include "check/mode_flow/stacks.h"

enum {
    FLOW_MAX_SUMMARIES = 1 << 22 // Also bounds the pairs of modes.
};

// A name in a rule, as a walk meets it.
typedef struct Meeting {
    const Expr *name;
    uint32_t mode;
    bool is_passed; // It can match from that mode.
} Meeting;

typedef VEC(Meeting) Meetings;

typedef struct Flow {
    const Checker *checker;
    StackMachine machine;
    Arena passing;          // For the stacks of a walk.
    ModeStacks **summaries; // By declaration, and then by mode. NULL for a token.
    Meetings meetings;      // Of the latest walk.
} Flow;

// Needs a grammar with no fault. Returns false if it passes a limit. Either way, free the flow.
bool flow_solve(Flow *flow, const Checker *checker);
void flow_free(Flow *flow);

// What a parse can meet in the rule's own body. The result lasts until the next call.
Meetings flow_meetings(Flow *flow, const Declaration *rule, uint32_t mode);

#endif
