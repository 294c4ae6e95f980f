"""The files that parsers are measured on."""

from dataclasses import dataclass
from pathlib import Path
from typing import Optional

LANGUAGE_BY_SUFFIX = {".json": "json", ".xml": "xml", ".xsl": "xml", ".lua": "lua"}

DEBIAN_FOLDERS = {
    "json": [("iso-codes", "/usr/share/iso-codes/json")],
    "xml": [
        ("iso-codes", "/usr/share/xml/iso-codes"),
        ("docbook-xsl", "/usr/share/xml/docbook/stylesheet/docbook-xsl"),
    ],
    "lua": [("lua-penlight", "/usr/share/lua/5.1/pl")],
}


@dataclass(frozen=True)
class Corpus:
    """Files of one language that are timed together."""

    name: str
    language: str
    files: tuple[Path, ...]

    def size(self) -> int:
        return sum(file.stat().st_size for file in self.files)


@dataclass(frozen=True)
class AntlrSubject:
    grammar: Path
    start: Optional[str]
    corpus: Corpus


def antlr_subject(words: list[str]) -> AntlrSubject:
    """From `GRAMMAR.g4[:RULE] INPUT...`, where an input is a file or a folder."""
    name, _, start = words[0].partition(":")
    grammar, *paths = [Path(word).resolve() for word in [name, *words[1:]]]
    for path in [grammar, *paths]:
        if not path.exists():
            raise ValueError(f"{path}: no such file or folder")
    found = [file for path in paths for file in [path, *sorted(path.rglob("*"))]]
    files = tuple(file for file in found if file.is_file())
    if not files:
        raise ValueError(f"{name}: --antlr needs input files after the grammar")
    return AntlrSubject(grammar, start or None, Corpus(grammar.stem, "antlr", files))


def files_in(folder: Path, language: str) -> tuple[Path, ...]:
    return tuple(
        path
        for path in sorted(folder.rglob("*"))
        if LANGUAGE_BY_SUFFIX.get(path.suffix) == language and not path.is_symlink()
    )


def debian_corpora(language: str) -> list[Corpus]:
    """Those of the default corpora whose packages are installed."""
    corpora = [
        Corpus(package, language, files_in(Path(folder), language))
        for package, folder in DEBIAN_FOLDERS[language]
    ]
    return [corpus for corpus in corpora if corpus.files]


def corpora_at(path: Path) -> list[Corpus]:
    if not path.exists():
        raise ValueError(f"{path}: no such file or folder")
    if path.is_dir():
        corpora = [Corpus(path.name, name, files_in(path, name)) for name in DEBIAN_FOLDERS]
        return [corpus for corpus in corpora if corpus.files]
    if path.suffix not in LANGUAGE_BY_SUFFIX:
        raise ValueError(f"{path}: the name must end in one of {', '.join(LANGUAGE_BY_SUFFIX)}")
    return [Corpus(path.stem, LANGUAGE_BY_SUFFIX[path.suffix], (path,))]


def gather(paths: list[Path]) -> dict[str, list[Corpus]]:
    """The corpora by language. Debian's files stand in for a language that has none."""
    given = [corpus for path in paths for corpus in corpora_at(path.resolve())]
    return {
        language: [corpus for corpus in given if corpus.language == language]
        or debian_corpora(language)
        for language in DEBIAN_FOLDERS
    }
