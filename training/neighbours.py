"""A loss that keeps pipes, and all else that the examples always draw together, in one piece.

Where the examples allow only some tiles beside a tile, that tile implies one of them. In fuzzy logic an implication is
broken by as much as its premise is likelier than its conclusion. So this does not make pipes rarer: it makes all parts
of a pipe appear at the same point of the latent space.
"""
import torch
from torch import Tensor


def sides(tiles: Tensor) -> list[tuple[Tensor, Tensor]]:
    """Each cell with the one at its right, at its left, below it and above it."""
    across, down = (tiles[..., :-1], tiles[..., 1:]), (tiles[..., :-1, :], tiles[..., 1:, :])
    return [across, across[::-1], down, down[::-1]]


def allowed_neighbours(real: Tensor) -> Tensor:
    """For each side, tile and neighbour: 1 if these one-hot examples have that pair."""
    return torch.stack([torch.einsum("nayx,nbyx->ab", own, other) > 0 for own, other in sides(real)]).float()


def implication_loss(odds: Tensor, allowed: Tensor) -> Tensor:
    """`odds` is crops × tiles × rows × columns."""
    broken = [(own - torch.einsum("ab,nbyx->nayx", pairs, other)).relu().sum()
              for (own, other), pairs in zip(sides(odds), allowed)]
    return torch.stack(broken).sum() / len(odds)
