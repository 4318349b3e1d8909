"""An LSTM that writes a level tile by tile (Summerville and Mateas 2016). core/nn/lstm.cpp is its other half."""
import json
import subprocess
import tempfile
from pathlib import Path

import torch
import torch.nn.functional as F
from torch import Tensor, nn
from tqdm import trange

from history import History
from levels import ROWS, Corpus, corpus_of

COMMAND = Path(__file__).parent.parent / "build/native/tilewright"
PATH_MARK = "x"
COLUMNS_PER_DEPTH = 5
DEEPEST = 30
STEPS = 6000
LANES = 32
WINDOW = 8 * ROWS

State = tuple[Tensor, Tensor]


class Writer(nn.Module):
    def __init__(self, tiles: int, styles: int = 0) -> None:
        super().__init__()
        self.tiles = tiles
        self.embedding = nn.Embedding(2 * (tiles + 1) + 2 * ROWS * max(styles, 1) + DEEPEST + 1, 48)
        self.lstm = nn.LSTM(48, 144)
        self.head = nn.Linear(144, tiles)
        nn.init.normal_(self.embedding.weight, std=0.5)

    def cues(self, previous: Tensor, left: Tensor, position: Tensor, style: int = 0) -> Tensor:
        """Rows of the embedding to add up. The index `tiles` stands for the column mark, and for no tile at
        the left. Each style has its own cues for the rows of the level."""
        depth = (position // (ROWS * COLUMNS_PER_DEPTH)).clamp(max=DEEPEST)
        places = 2 * (self.tiles + 1)
        depths = places + 2 * ROWS
        rows = places if style == 0 else depths + DEEPEST + 1 + (style - 1) * 2 * ROWS
        return torch.stack([previous, self.tiles + 1 + left, rows + position % (2 * ROWS), depths + depth], -1)

    def forward(self, cues: Tensor, state: State | None) -> tuple[Tensor, State]:
        hidden, after = self.lstm(self.embedding(cues).sum(-2), state)
        return self.head(hidden), after


def with_routes(corpus: Corpus) -> Corpus:
    """Marks the solver's route on the empty tiles."""
    if PATH_MARK in corpus.alphabet:
        raise SystemExit(f"the levels may not use '{PATH_MARK}': it marks the route")
    levels = [[list(row) for row in corpus.rows(level)] for level in corpus.levels]
    with tempfile.TemporaryDirectory() as folder:
        for number, rows in enumerate(levels):
            Path(folder, f"{number:06}.txt").write_text("".join("".join(row) + "\n" for row in rows))
        verdicts = subprocess.check_output([COMMAND, "evaluate", "--route", "--kind", "platformer",
                                            folder]).splitlines()
    for rows, verdict in zip(levels, verdicts):
        for x, y in json.loads(verdict)["route"]:
            if 0 <= y < ROWS and rows[y][x] == "-":
                rows[y][x] = PATH_MARK
    marked = corpus_of([["".join(row) for row in rows] for rows in levels])
    marked.styles = corpus.styles
    return marked


def snake(columns: Tensor) -> Tensor:
    """Turns every other column, so that the first is read upwards and the next downwards. It is its own inverse."""
    turned = columns.clone()
    turned[::2] = columns[::2].flip(1)
    return turned


def as_sequence(writer: Writer, level: Tensor, style: int) -> Tensor:
    """For each tile in reading order: its four cues, then the tile itself."""
    columns = level.T.long()
    tiles = snake(columns)
    previous = F.pad(tiles[:, :-1], (1, 0), value=writer.tiles)
    left = snake(F.pad(columns[:-1], (0, 0, 1, 0), value=writer.tiles))
    return torch.cat([writer.cues(previous.flatten(), left.flatten(), torch.arange(tiles.numel()), style),
                      tiles.reshape(-1, 1)], 1)


@torch.no_grad()
def sample(writer: Writer, width: int) -> Tensor:
    chance = torch.Generator().manual_seed(1)
    tiles = torch.full((width + 1, ROWS), writer.tiles)  # in reading order, after a column of none
    state = None
    for position in range(width * ROWS):
        x, i = divmod(position, ROWS)
        previous = tiles[x + 1, i - 1] if i > 0 else torch.tensor(writer.tiles)
        scores, state = writer(writer.cues(previous, tiles[x, ROWS - 1 - i], torch.tensor(position)).view(1, 1, -1),
                               state)
        tiles[x + 1, i] = torch.multinomial(scores.flatten().softmax(0), 1, generator=chance)
    return snake(tiles[1:]).T


def train_lstm(corpus: Corpus, steps: int) -> tuple[Writer, History]:
    writer = Writer(len(corpus.alphabet), len(corpus.styles))
    style_of = {level: style for style, levels in enumerate(corpus.styles.values()) for level in levels}
    text = torch.cat([as_sequence(writer, corpus.levels[i], style_of.get(i, 0))
                      for i in torch.randperm(len(corpus.levels)).tolist()])
    optimiser = torch.optim.AdamW(writer.parameters(), betas=(0.9, 0.98), weight_decay=0.02)
    history = History(steps)
    starts = (text[:, 1] == 2 * writer.tiles + 1).nonzero().flatten()[::ROWS]  # nothing lies at their left
    places = torch.randint(len(text), (LANES,))
    state = None
    for step in trange(steps + 1, desc="training", mininterval=2):
        if history.wants_snapshot(step):
            history.add_snapshot(step, "predicting the next tile",
                                 [row.replace(PATH_MARK, "-") for row in corpus.rows(sample(writer, 80))])
        if step == steps:
            break
        batch = text[(places + torch.arange(WINDOW).view(-1, 1)) % len(text)]
        scores, after = writer(batch[..., :-1], state)
        # Now and then a lane begins a level with a blank memory, as generation does.
        goes_on = torch.rand(LANES) > 0.03
        places = torch.where(goes_on, places + WINDOW, starts[torch.randint(len(starts), (LANES,))])
        state = (after[0].detach() * goes_on.view(1, -1, 1), after[1].detach() * goes_on.view(1, -1, 1))
        loss = F.cross_entropy(scores.flatten(0, 1), batch[..., -1].flatten())
        optimiser.zero_grad()
        loss.backward()
        nn.utils.clip_grad_norm_(writer.parameters(), 0.5)
        optimiser.param_groups[0]["lr"] = 8e-3 * min((step + 1) / 50, 1.005 - step / steps)
        optimiser.step()
        history.add_losses(step + 1, {"next tile": loss.item()})
    return writer, history
