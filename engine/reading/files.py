"""Text files, in whatever encoding an editor or spreadsheet saved them."""

import io
import os
from pathlib import Path

from ..errors import InputError, Location, Problem
from .decoding import Decoded, decoded, decoded_as_written

LARGEST_FILE = 2 * 2**20
TABLE_ENDINGS = (".csv", ".tsv", ".txt", ".fct", ".dat", ".prn", ".xlsx")


def names_a_file(written: str) -> bool:
    return written.lower().endswith(TABLE_ENDINGS)


def refuse_file(name: object, cause: str, remedy: str) -> InputError:
    return InputError(Problem(cause, remedy, location=Location(str(name))))


def decode(data: bytes, name: str) -> str:
    """For what the product wrote itself. A user's file goes through `decoded`, whose assumption must be told."""
    return decoded_as_written(data, name).text


def read_bytes(path: Path, largest: int = LARGEST_FILE) -> bytes:
    try:
        with path.open("rb") as file:
            # In pieces, as one read reserves all that it asks for. A pipe does not tell its size.
            held, size = io.BytesIO(), os.fstat(file.fileno()).st_size
            while max(size, held.tell()) <= largest and (piece := file.read(2**20)):
                held.write(piece)
            data = held.getvalue()
    except (OSError, ValueError) as error:
        cause = f"cannot be read: {getattr(error, 'strerror', None) or error}"
        raise refuse_file(path, cause, "Check the path and its permissions.") from None
    if max(size, len(data)) > largest:
        raise refuse_file(
            path, f"is larger than the limit of {largest // 2**20} MiB", "Check that it is the right file."
        )
    return data


def read_text(path: Path, largest: int = LARGEST_FILE) -> str:
    return decode(read_bytes(path, largest), str(path))


class Files:
    """The files a case names. Each one read is kept, so that the record can hold the case whole."""

    def __init__(self, folder: Path | None, inline: dict[str, str] | None = None, code_page: str = "") -> None:
        """With no folder, nothing is ever read from disk."""
        self.folder, self.code_page = folder, code_page
        self.texts = dict(inline or {})
        self.paths: list[Path] = []
        self.assumed: dict[str, str] = {}
        """By file, the encoding that was assumed and what a line then reads."""

    def keep(self, name: str, path: Path, read: Decoded) -> None:
        self.texts[name] = read.text
        self.note(name, read.assumed)
        self.protect(path)

    def note(self, name: str, assumed: str) -> None:
        if assumed:
            self.assumed[name] = assumed

    def read_from(self, path: Path, name: str) -> None:
        self.keep(name, path, decoded(read_bytes(path), str(path), self.code_page))

    def protect(self, path: Path) -> None:
        """Marks an input that no output may replace. In full, as the working folder may change before one is saved."""
        self.paths.append(path.absolute())

    def label(self, name: str) -> str:
        return str(self.folder / name) if self.folder and (self.folder / name).absolute() in self.paths else name

    def ordinary(self, name: str) -> Path:
        path = self._on_disk(name)
        if os.path.exists(path) and not os.path.isfile(path):  # Reading a pipe or a device may never end.
            raise refuse_file(path, "is not an ordinary file", "Check the path.")
        return path

    def read(self, name: str) -> str:
        if name not in self.texts:
            self.read_from(self.ordinary(name), name)
        return self.texts[name]

    def read_inside(self, folder: str, name: str) -> str:
        """For a folder that may come from a stranger, where a link could lead to any file on this machine."""
        if name not in self.texts and "\0" not in name:
            path, root = (Path(os.path.realpath(self._on_disk(part))) for part in (name, folder))
            if not path.is_relative_to(root):
                raise refuse_file(self._on_disk(name), "is a link that leaves its folder", "Copy the file there.")
        return self.read(name)

    def yaml_in(self, folder: str) -> list[str]:
        prefix = folder.rstrip("/") + "/"
        names = [name for name in self.texts if name.startswith(prefix) and name.endswith((".yaml", ".yml"))]
        if not names:
            root = self._on_disk(folder)
            names = [prefix + path.relative_to(root).as_posix() for path in yaml_files(root)]
        return sorted(names)

    def _on_disk(self, name: str) -> Path:
        if self.folder is None:
            raise refuse_file(name, "files cannot be read from here", "Put the file's text in the case, under files.")
        return self.folder / name


def yaml_files(folder: Path) -> list[Path]:
    paths = sorted(path for ending in ("*.yaml", "*.yml") for path in folder.rglob(ending)) if folder.is_dir() else []
    if not paths:
        raise refuse_file(folder, "is not a folder that holds YAML files", "Check the path.")
    return paths
