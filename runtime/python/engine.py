# The main loop: steps, and the batches of events that they make.
# @if standalone
from collections.abc import Iterator

from .codes import KIND_EOF
from .events import Event
from .fast.lane import Lane
from .machine import Machine
from .moves import forced_return
from .predict import Route
from .recovery import Recovery
from .sites import Effort
from .status import Status, Stop

# @end


class Engine:
    def __init__(self, machine: Machine) -> None:
        self.machine = machine
        self.lane = Lane(machine)
        self.effort = Effort()
        self.recovery: Recovery | None = None  # Of the latest error.
        self.status = Status.OK

    def step(self) -> bool:
        """Takes tokens, leaves a rule, or repairs an error. Returns False at the end."""
        machine = self.machine
        if self.recovery and self.recovery.is_paused:
            self.recovery.go_on()
            return True
        if self.lane.run():
            return True
        route = Route(machine.cursor)
        if move := forced_return(machine.cursor[0]):
            route.add(move)
            machine.commit_returns(route)
        elif route.add_token(machine.lookahead):
            return machine.commit_token(route) != KIND_EOF
        else:
            self.recovery = Recovery(machine, self.effort, len(route.moves))
            self.recovery.begin()
        return True

    def batches(self) -> Iterator[list[Event]]:
        """Each step's events are handed out before the next, which may wait for input."""
        machine = self.machine
        try:
            machine.begin()
            while self.step():
                yield machine.take_ready()
        except Stop as stop:
            self.status = stop.status
        except MemoryError:
            self.status = Status.NO_MEMORY
        yield machine.take_ready()
        if self.status is not Status.OK:
            hold = machine.input.hold
            yield [machine.input.error(self.status.value, hold, hold), *machine.owed_exits()]
