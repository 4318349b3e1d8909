"""A loss that keeps pipes, and all else that the examples always draw together, in one piece.

Where the examples allow only some tiles beside a tile, that tile implies one of them. In fuzzy logic an implication is
broken by as much as its premise is likelier than its conclusion. So this does not make pipes rarer: it makes all parts
of a pipe appear at the same point of the latent space.
"""
import torch
from torch import Tensor

COMMON = 0.03  # a tile with this share of a level, or more, has a weight of 1
HEAVIEST = 12


def sides(tiles: Tensor) -> list[tuple[Tensor, Tensor]]:
    """Each cell with the one at its right, at its left, below it and above it."""
    across, down = (tiles[..., :-1], tiles[..., 1:]), (tiles[..., :-1, :], tiles[..., 1:, :])
    return [across, across[::-1], down, down[::-1]]


def allowed_neighbours(real: Tensor) -> Tensor:
    """For each side, tile and neighbour: 1 if these one-hot examples have that pair."""
    return torch.stack([torch.einsum("nayx,nbyx->ab", own, other) > 0 for own, other in sides(real)]).float()


def rarity(real: Tensor, styles: int) -> Tensor:
    """A weight for each style and tile. Without it, the network has little cause to get its few pipes right."""
    turns = max(styles, 1)
    shares = torch.stack([real[style::turns].mean((0, 2, 3)) for style in range(turns)])
    weights: Tensor = (COMMON / shares).sqrt().clamp(1, HEAVIEST)
    return weights


def implication_loss(odds: Tensor, allowed: Tensor, weights: Tensor) -> Tensor:
    """`odds` is crops × tiles × rows × columns. The styles of `weights` take turns through the crops."""
    by_crop = weights[torch.arange(len(odds)) % len(weights)]
    broken = [((own - torch.einsum("ab,nbyx->nayx", pairs, other)).relu().sum((2, 3)) * by_crop).sum()
              for (own, other), pairs in zip(sides(odds), allowed)]
    return torch.stack(broken).sum() / len(odds)
