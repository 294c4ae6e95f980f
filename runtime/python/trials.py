# Silent trials, for cuts. A trial does not depend on the rules that are open around it, so it
# runs at most once from each token, and nested trials take polynomial time.
# Any other verdict is the number of tokens before the fault.
# @if standalone
from dataclasses import dataclass
from typing import Final

from .codes import CHOICE_MOVE, CHOICE_TRY, CHOICE_TYPES, MOVE_FAIL, MOVE_RETURN, MOVE_TAKE
from .lookahead import Lexeme, Lookahead
from .moves import EMPTY, Stack, follow_move
from .tables import Tables

# @end

TRIAL_MATCHED: Final = -1


@dataclass(slots=True)
class Decision:
    move: int = 0
    pending_state: int = 0  # If not 0, there is no move until the trial from this state has run.
    rival: int = 0  # The move of the failed trial that got furthest.
    rival_taken: int = 0  # How many tokens that trial took.


class Trial:
    """One that is under way. Its indexes are in the lookahead."""

    def __init__(self, state: int, index: int) -> None:
        self.start_state = self.state = state
        self.start_index = self.index = self.furthest = index
        self.stack = EMPTY

    def step(self, decision: Decision) -> int | None:
        """Returns the verdict, once there is one."""
        move_type = Tables.move_type[decision.move]
        self.furthest = max(self.furthest, self.index + decision.rival_taken)
        if move_type == MOVE_FAIL:
            return self.furthest - self.start_index
        if move_type == MOVE_RETURN and self.stack is EMPTY:
            return TRIAL_MATCHED
        self.state, self.stack = follow_move(self.stack, decision.move)
        self.index += move_type == MOVE_TAKE
        return None


def consult_trial(token: Lexeme, trial: int, decision: Decision) -> int:
    """Returns the choice that follows from a trial's verdict."""
    verdict = token.verdicts.get(Tables.trial_state[trial])
    if verdict is None:
        decision.pending_state = Tables.trial_state[trial]
        return 0
    if verdict == TRIAL_MATCHED:
        decision.rival_taken = 0
        return Tables.trial_move[trial] * CHOICE_TYPES
    if verdict > decision.rival_taken:
        decision.rival, decision.rival_taken = Tables.trial_move[trial], verdict
    return Tables.trial_else[trial]


def choose_by_verdicts(lookahead: Lookahead, state: int, index: int) -> Decision:
    decision = Decision()
    last_seen = index
    choice = lookahead.choice(state, index)
    while choice % CHOICE_TYPES != CHOICE_MOVE:
        if choice % CHOICE_TYPES == CHOICE_TRY:
            choice = consult_trial(lookahead.peek(index), choice // CHOICE_TYPES, decision)
        else:
            last_seen += 1
            choice = lookahead.choice(choice // CHOICE_TYPES, last_seen)
    decision.move = choice // CHOICE_TYPES
    return decision


def run_trial(lookahead: Lookahead, state: int, index: int) -> None:
    trials = [Trial(state, index)]
    while trials:
        trial = trials[-1]
        decision = choose_by_verdicts(lookahead, trial.state, trial.index)
        if decision.pending_state:
            trials.append(Trial(decision.pending_state, trial.index))
        elif (verdict := trial.step(decision)) is not None:
            lookahead.peek(trial.start_index).verdicts[trial.start_state] = verdict
            trials.pop()


def choose_with_trials(lookahead: Lookahead, state: int, index: int) -> Decision:
    while (decision := choose_by_verdicts(lookahead, state, index)).pending_state:
        run_trial(lookahead, decision.pending_state, index)
    return decision


def outlasts_rival(lookahead: Lookahead, stack: Stack, index: int, decision: Decision) -> bool:
    """Whether the chosen move gets further than the failed trial did."""
    rival_end = index + decision.rival_taken
    while decision.move:
        state, stack = follow_move(stack, decision.move)
        index += Tables.move_type[decision.move] == MOVE_TAKE
        if index > rival_end:
            return True
        decision = choose_with_trials(lookahead, state, index)
        if index + decision.rival_taken > rival_end:
            return True
    return False


def settle_trials(lookahead: Lookahead, state: int, stack: Stack, index: int) -> int:
    """Where nothing fits, the attempt that got furthest is taken, so the error is the deepest."""
    decision = choose_with_trials(lookahead, state, index)
    if decision.rival_taken > 0 and not outlasts_rival(lookahead, stack, index, decision):
        return decision.rival
    return decision.move
