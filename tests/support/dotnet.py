"""Builds C# programs with the SDK's compiler alone, in a fraction of the time of `dotnet build`."""

import functools
import json
import re
import subprocess
from pathlib import Path

LANGUAGE_VERSION = 12  # The least that generated code promises to need.
ASSEMBLIES = (
    "Collections Console Linq Memory Runtime Runtime.InteropServices Runtime.Intrinsics "
    "Text.Encoding.Extensions Threading"
).split()


@functools.cache
def newest_sdk():
    listing = subprocess.check_output(["dotnet", "--list-sdks"], text=True)
    version, parent = re.findall(r"^(\S+) \[(.*)\]$", listing, re.MULTILINE)[-1]
    return Path(parent) / version


def references():
    root, major = newest_sdk().parent.parent, newest_sdk().name.split(".")[0]
    folder = max(root.glob(f"packs/Microsoft.NETCore.App.Ref/{major}.*/ref/net*"))
    return [f"-reference:{folder}/System.{name}.dll" for name in ASSEMBLIES]


def write_runtime_config(program):
    """The program runs on the framework that the compiler runs on."""
    compiler = json.loads((newest_sdk() / "Roslyn/bincore/csc.runtimeconfig.json").read_text())
    options = {
        "framework": compiler["runtimeOptions"]["framework"],
        "configProperties": {"System.Globalization.Invariant": True, "System.GC.Concurrent": False},
    }
    program.with_suffix(".runtimeconfig.json").write_text(json.dumps({"runtimeOptions": options}))


def prepare_build(program, sources, *flags):
    """Returns the command that compiles the sources to `program`, which `dotnet` can then run."""
    program.parent.mkdir(parents=True, exist_ok=True)
    write_runtime_config(program)
    compiler = ["dotnet", newest_sdk() / "Roslyn/bincore/csc.dll", "-nologo", "-noconfig"]
    strict = [f"-langversion:{LANGUAGE_VERSION}", "-nullable:enable", "-warn:99", "-warnaserror"]
    return [*compiler, *strict, *references(), *flags, f"-out:{program}", *sources]
