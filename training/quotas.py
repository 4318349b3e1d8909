"""Keeps a platformer's pipes, enemies and gaps as common as in its examples.

The other losses would be glad of a level with none. So each has a price, as with a Lagrange multiplier: it rises while
the network makes too many, and falls below zero while it makes too few.
"""
import torch
from torch import Tensor

MEMORY = 0.98  # one batch has too few pipes to judge by
PROMPT_GAIN = 12
LASTING_GAIN = 0.05
MIDDLE = slice(8, -8)  # of a crop. The network can tell its edges, and would meet the quotas there
FEWEST = 0.05  # in a crop. An example's count below this is too rough to aim for


def counts_by_style(tiles: Tensor, alphabet: str, styles: int) -> Tensor:
    """The pipes, enemies and gap columns amid an average one-hot crop. The styles take turns through the crops."""
    def count(symbols: str, rows: slice = slice(None)) -> Tensor:
        return tiles[:, [tile in symbols for tile in alphabet], rows, MIDDLE].sum((1, 2, 3)) / len(symbols)

    counts = torch.stack([count("<>"), count("E"), count("-", slice(-1, None))], 1)
    turns = max(styles, 1)
    return torch.stack([counts[style::turns].mean(0) for style in range(turns)])


class Quotas:
    def __init__(self, examples: Tensor, alphabet: str, styles: int) -> None:
        self.alphabet, self.styles = alphabet, styles
        self.wanted = counts_by_style(examples, alphabet, styles)
        self.surplus = torch.zeros_like(self.wanted)
        self.lasting_price = torch.zeros_like(self.wanted)

    def loss(self, tiles: Tensor) -> Tensor:
        made = counts_by_style(tiles, self.alphabet, self.styles)
        self.surplus.lerp_((made.detach() - self.wanted) / self.wanted.clamp(min=FEWEST), 1 - MEMORY)
        self.lasting_price += LASTING_GAIN * self.surplus
        return ((PROMPT_GAIN * self.surplus + self.lasting_price) * made).sum() / len(made)
