"""Generated Go on JSON"""

import shutil
from pathlib import Path

from bench.race import Contestant, race
from bench.workshop import BENCH, EXAMPLES, Workshop, output_of


def build_timer(workshop: Workshop) -> Path:
    folder = workshop.folder("go")
    parser = workshop.generate("go", EXAMPLES / "json.parsuna")
    shutil.copytree(parser, folder / "grammar", dirs_exist_ok=True)
    shutil.copytree(BENCH / "go", folder, dirs_exist_ok=True)
    (folder / "go.mod").write_text("module bench\n\ngo 1.18\n")
    output_of(["sh", "-c", 'cd "$0" && go build -buildvcs=false -o timer', folder])
    return folder / "timer"


def run(workshop: Workshop) -> None:
    timer = build_timer(workshop)
    names = ["Decoder.Token", "Next", "NextBatch", "NextBatch, string"]
    peer, *ours = (Contestant(name, [timer, name], 0.1) for name in names)
    results = race([peer, *ours], workshop.corpora["json"], workshop.rounds)
    results.print_speeds("JSON")
    results.print_ratios([(each, peer) for each in ours])
