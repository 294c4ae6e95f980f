"""Generated TypeScript on JSON"""

from bench.native import PEERS
from bench.race import Contestant, race
from bench.workshop import BENCH, EXAMPLES, BenchError, Workshop, output_of

MODULES = BENCH.parent.parent / "build-aux" / "node_modules"
TURN_SECONDS = 1.0


def run(workshop: Workshop) -> None:
    chevrotain = MODULES / "chevrotain" / "lib" / "src" / "api.js"
    if not chevrotain.exists():
        raise BenchError("Chevrotain is missing: run `build-aux/set-up test`")
    folder = workshop.generate("typescript", EXAMPLES / "json.parsuna")
    (folder / "package.json").write_text('{"type": "module"}')
    output_of([MODULES / ".bin" / "tsc", "--noCheck", "--target", "es2022", folder / "json.ts"])
    theirs = ["node", str(PEERS / "json_chevrotain.mjs"), str(chevrotain)]
    mine = ["node", str(PEERS / "json_parsuna.mjs"), str(folder / "json.js")]
    peer = Contestant("Chevrotain", theirs, TURN_SECONDS)
    ours = Contestant("parseDocument", mine, TURN_SECONDS)
    results = race([peer, ours], workshop.corpora["json"], workshop.slow_rounds)
    results.print_speeds("JSON")
    results.print_ratios([(ours, peer)])
