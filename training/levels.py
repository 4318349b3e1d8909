"""Text levels as tensors."""
from dataclasses import dataclass, field
from pathlib import Path

import torch
from torch import Tensor


ROWS = 14  # of a platformer
START_PAD, GOAL_PAD = 4, 6  # columns, as core/finish/footing.hpp has them


@dataclass
class Corpus:
    alphabet: str
    levels: list[Tensor]  # each rows × columns of indices into the alphabet
    styles: dict[str, range] = field(default_factory=dict)  # which of the levels are in each style

    def crops(self, count: int, size: tuple[int, int], step: tuple[int, int],
              favour_ends: bool) -> tuple[Tensor, Tensor]:
        """Random windows of `size` (rows, columns), with corners on multiples of `step`. The styles take turns.

        Also says which of their columns lie at the start or the goal of a level. Few windows reach those by chance, so
        with `favour_ends` a window may overhang by half, and is then moved back in.
        """
        groups = list(self.styles.values()) or [range(len(self.levels))]
        windows, ends = [], []
        for number, (pick, down, across) in enumerate(torch.rand(count, 3).tolist()):
            group = groups[number % len(groups)]
            level = self.levels[group[int(pick * len(group))]]
            height, width = level.shape
            top = int(down * ((height - size[0]) // step[0] + 1)) * step[0]
            last, overhang = (width - size[1]) // step[1], favour_ends * size[1] // (2 * step[1])
            left = min(max(int(across * (last + 1 + 2 * overhang)) - overhang, 0), last) * step[1]
            windows.append(level[top:top + size[0], left:left + size[1]])
            ends.append([x < START_PAD or x >= width - GOAL_PAD for x in range(left, left + size[1])])
        return torch.stack(windows).long(), torch.tensor(ends)

    def rows(self, level: Tensor) -> list[str]:
        return ["".join(self.alphabet[tile] for tile in row) for row in level.tolist()]


def read_rows(file: Path) -> list[str]:
    data = file.read_bytes()
    try:
        text = data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except UnicodeDecodeError:
        raise SystemExit(f"{file} is not UTF-8 or UTF-16 text") from None
    lines = [(number, line.strip()) for number, line in enumerate(text.splitlines(), 1) if line.strip()]
    for number, row in lines:
        if len(row) != len(lines[0][1]):
            raise SystemExit(f"{file}, line {number}: {len(row)} tiles, but the first row has {len(lines[0][1])}")
        if not all("!" <= tile <= "~" for tile in row):
            raise SystemExit(f"{file}, line {number}: tiles must be visible ASCII symbols")
    if not lines:
        raise SystemExit(f"{file} is empty")
    return [row for _, row in lines]


def with_pipes_on_even_columns(rows: list[str]) -> list[str]:
    """Repeats a column before each pipe on an odd one. Both its halves then come from one place in the network."""
    columns: list[str] = []
    for column in map("".join, zip(*rows)):
        if "<" in column and len(columns) % 2 == 1 and not any(tile in columns[-1] for tile in "<>[]"):
            columns.append(columns[-1].replace("E", "-"))
        columns.append(column)
    return ["".join(row) for row in zip(*columns, *columns[-1:] * (len(columns) % 2))]


def read_levels(folder: Path, platformer: bool, smallest: tuple[int, int]) -> list[list[str]]:
    """Platformers are cut or padded at the top to `smallest[0]` rows. Dungeons keep only wall and floor."""
    files = sorted(f for f in folder.rglob("*")
                   if f.suffix.lower() == ".txt" and not f.name.lower().startswith((".", "readme")))
    if not files:
        raise SystemExit(f"no .txt levels in {folder}")
    texts = []
    for file in files:
        rows = read_rows(file)
        if platformer:
            rows = with_pipes_on_even_columns((["-" * len(rows[0])] * smallest[0] + rows)[-smallest[0]:])
        else:
            rows = ["".join("#" if tile == "#" else "." for tile in row) for row in rows]
        if len(rows) < smallest[0] or len(rows[0]) < smallest[1]:
            raise SystemExit(f"{file} is {len(rows[0])}×{len(rows)}, but the least is {smallest[1]}×{smallest[0]}")
        texts.append(rows)
    return texts


def read_corpus(folder: Path, platformer: bool, smallest: tuple[int, int], styles: list[str]) -> Corpus:
    """With `styles`, each is a folder inside `folder`."""
    if not styles:
        return corpus_of(read_levels(folder, platformer, smallest))
    texts: list[list[str]] = []
    ranges = {}
    for style in styles:
        first = len(texts)
        texts += read_levels(folder / style, platformer, smallest)
        ranges[style] = range(first, len(texts))
    corpus = corpus_of(texts)
    corpus.styles = ranges
    return corpus


def corpus_of(texts: list[list[str]]) -> Corpus:
    alphabet = "".join(sorted({tile for rows in texts for row in rows for tile in row}))
    index = torch.zeros(128, dtype=torch.uint8)
    index[[ord(tile) for tile in alphabet]] = torch.arange(len(alphabet), dtype=torch.uint8)
    return Corpus(alphabet, [index[torch.tensor([list(row.encode()) for row in rows])] for rows in texts])
