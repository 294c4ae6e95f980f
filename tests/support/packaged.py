"""What the tests of the build and of its packages share."""

import os
import shutil
import unittest

from support import BUILD, EXAMPLES, PARSUNA, ROOT, TESTS, run

# All that a release tarball may need: a C toolchain, make, and the utilities of POSIX.
PLAIN_TOOLS = """
    cc as ld ar ranlib make sh awk basename cat chmod cksum cmp cp cut diff dirname echo env expr
    find grep head ln ls mkdir mv od printf rm rmdir sed sleep sort test touch tr uname
    uniq wc xargs
""".split()
JOBS = f"-j{os.cpu_count()}"


def version():
    return run(PARSUNA, "--version", check=True).stdout.split("\n")[0].split()[-1]


def files_under(folder):
    return sorted(str(path.relative_to(folder)) for path in folder.rglob("*") if not path.is_dir())


def tracked_files():
    if (ROOT / "build-aux" / "manifest").exists():
        return (ROOT / "build-aux" / "manifest").read_text().splitlines()
    if not (ROOT / ".git").exists():
        raise unittest.SkipTest("the source tree is neither a clone nor a tarball")
    return run("git", "-C", ROOT, "ls-files", "-z", check=True).stdout.split("\0")[:-1]


def distribute(folder):
    """Returns a tree in `folder` with just what `make dist` would pack."""
    tracked_files()
    tree = folder / f"parsuna-{version()}"
    run("make", "-C", BUILD, "distdir", f"distdir={tree}", check=True)
    return tree


def plain_environment(folder, *more_tools):
    """The variables under which only PLAIN_TOOLS and `more_tools` can be found."""
    tools = folder / "plain-tools"
    tools.mkdir()
    for tool in [*PLAIN_TOOLS, *more_tools]:
        (tools / tool).symlink_to(shutil.which(tool))
    return {"PATH": tools}


def build(tree, folder, *arguments, jobs=JOBS, env=None):
    """Configures and makes the tree in the folder, where a warning is an error."""
    folder.mkdir(parents=True, exist_ok=True)
    run(tree / "configure", "--enable-werror", *arguments, cwd=folder, env=env, check=True)
    run("make", jobs, cwd=folder, env=env, check=True)
    return folder / "parsuna"


def outside_project(folder):
    """Returns a copy of a small project that uses parsuna."""
    project = folder / "outside"
    project.mkdir()
    for path in (TESTS / "packaging" / "outside").iterdir():
        shutil.copyfile(path, project / path.name)
    return project


def generated_bytes(command, folder, target="c"):
    """What the command generates from the example grammars, by file name."""
    for grammar in EXAMPLES.glob("*.parsuna"):
        run(*command, grammar, "generate", target, "-o", folder, check=True)
    return {name: (folder / name).read_bytes() for name in files_under(folder)}
