"""A loss that opens sealed rooms. A patch discriminator cannot see whether a dungeon is in one piece.

A flood spreads from the roomiest place, and carries the lowest score that it has had to cross: the widest path
problem. Floor that it reaches only through a wall is sealed, and that wall is the easiest gate to open.
"""
import torch
from torch import Tensor
from torch.nn import functional as F

FLOOD_STEPS = 48
DOUBT = 4  # a wall whose score is far below this is solid rock, and is left alone


def flood(openness: Tensor) -> Tensor:
    """For each cell of each crop, the lowest score on its best way to that crop's roomiest place."""
    room = F.avg_pool2d((openness > 0).float(), 5, 1, 2).masked_fill(openness <= 0, -1)
    start = F.one_hot(room.flatten(1).argmax(1), room[0].numel()).view_as(room).bool()
    padded = F.pad(openness.masked_fill(~start, -torch.inf), (1, 1, 1, 1), value=-torch.inf)
    reach = padded[:, 1:-1, 1:-1]
    for _ in range(FLOOD_STEPS):
        beside = padded[:, 1:-1, :-2].maximum(padded[:, 1:-1, 2:])
        beside = beside.maximum(padded[:, :-2, 1:-1]).maximum(padded[:, 2:, 1:-1])
        reach.copy_(beside.maximum(reach).minimum(openness))
    return reach


def sealing_loss(openness: Tensor) -> Tensor:
    """`openness` is crops × rows × columns of floor's score less wall's."""
    scores = openness.detach()
    reach = flood(scores)
    gates = torch.isin(scores, reach[(scores > 0) & (reach < 0)].unique())
    return DOUBT * torch.sigmoid(-openness[gates] / DOUBT).sum() / len(openness)
