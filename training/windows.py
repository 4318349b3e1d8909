"""A loss that keeps walls straight and whole. A discriminator forgives a crumbled room among many good ones.

It counts how often each pattern fills a small window at each place of a latent's cell, in the examples and in recent
made crops. A pattern then costs the logarithm of how much too common it is, which is the gradient of the
Kullback-Leibler divergence between the two counts.
"""
import torch
from torch import Tensor

from designs import Pair

WINDOWS = ((2, 2), (1, 4), (4, 1))  # the first sees corners, and the others see dashed walls
MEMORY = 0.98
RAREST = 1e-3  # the examples are too few to tell smaller shares apart


def pattern_shares(tiles: Tensor, window: Pair, cell: Pair, styles: int) -> Tensor:
    """From one-hot crops, whose styles take turns, to styles × patterns × a cell's rows × its columns."""
    rows, columns = tiles.shape[2] - cell[0], tiles.shape[3] - cell[1]
    parts = [tiles[:, :, down:down + rows, across:across + columns]
             for down in range(window[0]) for across in range(window[1])]
    patterns = parts[0]
    for part in parts[1:]:
        patterns = (patterns[:, :, None] * part[:, None]).flatten(1, 2)
    by_place = patterns.reshape(*patterns.shape[:2], -1, cell[0], columns // cell[1], cell[1]).mean((2, 4))
    return torch.stack([by_place[style::styles].mean(0) for style in range(styles)])


class PatternPrices:
    def __init__(self, examples: Tensor, cell: Pair, styles: int) -> None:
        self.cell, self.styles = cell, styles
        self.wanted = self.shares(examples)
        self.recent = self.wanted.clone()

    def shares(self, tiles: Tensor) -> Tensor:
        return torch.cat([pattern_shares(tiles, window, self.cell, self.styles) for window in WINDOWS], 1)

    def loss(self, tiles: Tensor) -> Tensor:
        made = self.shares(tiles)
        self.recent.lerp_(made.detach(), 1 - MEMORY)
        prices = ((self.recent + RAREST) / (self.wanted + RAREST)).log()
        return (made * prices).sum(1).mean()
