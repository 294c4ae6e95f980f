"""Generated C on Lua, with flat expressions and with precedence"""

from bench import native
from bench.race import race
from bench.workshop import EXAMPLES, Command, Workshop


def run(workshop: Workshop) -> None:
    flat = native.compile_parser(workshop, EXAMPLES / "lua.parsuna", "chunk")
    nested = native.compile_parser(workshop, EXAMPLES / "lua_precedence.parsuna", "chunk")
    batch = native.next_batch(workshop, "lua_next_batch", flat)
    single = native.next_event(workshop, "lua_next", flat)
    precedence = native.next_batch(workshop, "with precedence", nested)
    sources: Command = [native.PEERS / "lua_load.c", *native.library_flags("lua5.4")]
    lua = native.link(workshop, "luaL_loadbuffer", sources)
    results = race([lua, single, batch, precedence], workshop.corpora["lua"], workshop.rounds)
    results.print_speeds("Lua")
    results.print_ratios([(single, lua), (batch, lua), (precedence, batch)])
