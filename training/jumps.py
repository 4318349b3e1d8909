"""A loss that keeps a platformer passable.

A way through is as sure as its most doubtful tile: a footing that might be sky, or air that might be a wall. Dynamic
programming finds the surest way, column by column, and the gradient reaches only that one tile.
"""
import torch
from torch import Tensor

SOLID = "XSQ?<>[]Bb"
RISES = (4, 3, 3, 2, 2, 1)  # how far a jump may climb after 0, 1, 2... columns in the air
SURE = 4  # the lead in score at which a tile counts as settled


def solidity(scores: Tensor, alphabet: str) -> Tensor:
    """How far the best solid tile leads the best open one, as crops × columns × rows."""
    is_solid = torch.tensor([tile in SOLID for tile in alphabet])
    return (scores[:, is_solid].amax(1) - scores[:, ~is_solid].amax(1)).transpose(1, 2)


def passage_loss(scores: Tensor, alphabet: str) -> Tensor:
    """`scores` is crops × tiles × rows × columns."""
    if len({tile in SOLID for tile in alphabet}) < 2:
        return torch.zeros(())
    solid = solidity(scores, alphabet)
    footing = torch.minimum(-solid[..., :-1], solid[..., 1:])
    rows, rises = torch.arange(footing.shape[2]), torch.tensor(RISES).view(-1, 1)
    lowest_start = (rows + rises).clamp(max=len(rows) - 1).expand(len(solid), -1, -1)
    air_from_here_down = (-solid).flip(2).cummax(2).values.flip(2)
    air = air_from_here_down[:, :, (rows - rises).clamp(min=0)]
    # How surely the player is here, by the columns since the last footing and by that footing's row.
    flights = torch.full(lowest_start.shape, float(SURE))
    for footing_here, air_here in zip(footing.unbind(1), air.unbind(1)):
        arrivals = flights.cummax(2).values.gather(2, lowest_start).amax(1)
        landings = torch.minimum(arrivals, footing_here)
        flights = torch.cat([landings.unsqueeze(1), torch.minimum(flights, air_here)[:, :-1]], 1)
    loss: Tensor = (SURE - flights.amax((1, 2))).mean()
    return loss
