"""What a C parser costs to make, and to run on a stream"""

from bench import native, report
from bench.workshop import EXAMPLES, Workshop, c_compiler, cpu_seconds, output_of

STREAM_BYTES = 1_000_000_000


def making_costs(workshop: Workshop, name: str) -> list[str]:
    folder = workshop.folder(f"costs-{name}")
    generate = [workshop.parsuna, "generate", "c", str(EXAMPLES / f"{name}.parsuna")]
    generating = cpu_seconds([*generate, "-o", folder], runs=workshop.rounds)
    size = sum(file.stat().st_size for file in folder.glob("*.[ch]"))
    compiling = cpu_seconds([*c_compiler(), "-c", *folder.glob("*.c"), "-o", folder / "parser.o"])
    return [name, f"{generating * 1000:.1f}", f"{size / 1000:.0f}", f"{compiling:.1f}"]


def stream_heap(workshop: Workshop) -> int:
    parser = native.compile_parser(workshop, EXAMPLES / "json.parsuna", "document")
    program = workshop.folder("heap") / "heap"
    output_of([*c_compiler(), "-o", program, native.SOURCES / "heap.c", *parser])
    return int(output_of([program, str(STREAM_BYTES)]))


def run(workshop: Workshop) -> None:
    head = ["grammar", "generate, ms", "C source, kB", "cc -O2, s"]
    names = ["json", "lua", "c11"]  # One for each style of code.
    report.table([head, *(making_costs(workshop, name) for name in names)])
    heap = stream_heap(workshop)
    report.table([["from a reader", "peak heap, kB"], ["1 GB of JSON", f"{heap / 1000:.0f}"]])
