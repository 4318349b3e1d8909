"""What a platformer GAN is asked beyond fooling its discriminator, which overlooks one bad tile in a thousand."""
import torch
import torch.nn.functional as F
from torch import Tensor

from jumps import passage_loss
from neighbours import allowed_neighbours, implication_loss, rarity
from quotas import Quotas

FIRST_IMPLICATION_WEIGHT, LAST_IMPLICATION_WEIGHT = 2, 36
PASSAGE_WEIGHT = 3
RUT_WEIGHT = 5
PAD_WEIGHT = 0.5
RUT_COLUMNS = 18
PAD_ROWS = 4


def rut_loss(tiles: Tensor) -> Tensor:
    """Counts the stretches in which no column differs from the one before."""
    changes = (1 - (tiles[..., :-1] * tiles[..., 1:]).sum(1)).sum(1)
    loss: Tensor = (0.5 - changes.unfold(1, RUT_COLUMNS, 1).sum(2)).relu().sum() / len(tiles)
    return loss


def pad_loss(scores: Tensor, real: Tensor, ends: Tensor) -> Tensor:
    """At the start and the goal, the lowest rows are as in the example, whatever the noise."""
    misses = F.cross_entropy(scores[:, :, -PAD_ROWS:], real[:, -PAD_ROWS:], reduction="none")
    return (misses * ends.unsqueeze(1)).sum() / len(scores)


def stray_loss(odds: Tensor, strays: Tensor) -> Tensor:
    """Counts the tiles in rows where their setting never has them, such as a speck of roof in the open sky."""
    return (odds.sum(3) * strays[torch.arange(len(odds)) % len(strays)]).sum() / len(odds)


class PlatformerRules:
    def __init__(self, examples: Tensor, alphabet: str, styles: int) -> None:
        self.alphabet, self.knows_ends = alphabet, styles > 0
        self.allowed, self.rarity = allowed_neighbours(examples), rarity(examples, styles)
        self.quotas = Quotas(examples, alphabet, styles)
        turns = max(styles, 1)
        self.strays = torch.stack([examples[style::turns].sum((0, 3)) == 0 for style in range(turns)])

    def loss(self, scores: Tensor, made: Tensor, real: Tensor, ends: Tensor, progress: float) -> Tensor:
        """`made` is the one-hot choice of `scores`. `real` is the tiles of the crops whose `ends` it was given."""
        strictness = FIRST_IMPLICATION_WEIGHT + progress * (LAST_IMPLICATION_WEIGHT - FIRST_IMPLICATION_WEIGHT)
        odds = (scores / 2).softmax(1)
        return (strictness * (implication_loss(odds, self.allowed, self.rarity) + stray_loss(odds, self.strays))
                + PASSAGE_WEIGHT * passage_loss(scores, self.alphabet)
                + RUT_WEIGHT * rut_loss(made)
                + (PAD_WEIGHT * pad_loss(scores, real, ends) if self.knows_ends else torch.zeros(()))
                + self.quotas.loss(made))
