"""The networks of each GAN. Only the generator is shipped."""
from dataclasses import dataclass
from typing import Callable

from torch import Tensor, nn

from levels import ROWS
from switches import Switches

Pair = tuple[int, int]  # rows, columns


class Columns(nn.Module):
    """Unfolds the channels at each place of a strip into a column of tiles."""

    def __init__(self, tiles: int) -> None:
        super().__init__()
        self.unflattened_size = (tiles, ROWS, 1)

    def forward(self, strip: Tensor) -> Tensor:
        return strip.reshape(strip.shape[0], -1, ROWS, strip.shape[3])


@dataclass
class Networks:
    generator: nn.Sequential
    encoder: nn.Sequential
    discriminator: nn.Sequential


@dataclass
class Design:
    build: Callable[[int, int, int], Networks]  # from the numbers of tiles, latent channels and styles
    latents: int
    cell: Pair  # the tiles that one latent stands for
    crop: Pair
    crop_step: Pair
    preview: Pair  # in latents
    steps: int
    adversarial_weight: float
    density_weight: float
    platformer: bool = False
    sharpness: float = 1  # multiplies the scores in training, which a tanh would otherwise keep too timid


def leaky(*layers: nn.Module) -> nn.Sequential:
    """The layers, with a LeakyReLU between each two."""
    return nn.Sequential(*[part for layer in layers for part in (layer, nn.LeakyReLU(0.2))][:-1])


def dungeon_critic(tiles: int, styles: int) -> nn.Sequential:
    """Gives a verdict for each style."""
    return leaky(nn.Conv2d(tiles, 48, (3, 4), (3, 4)), nn.Conv2d(48, 64, 2, 2), nn.Conv2d(64, 64, 1),
                 nn.Conv2d(64, max(styles, 1), 3, padding=1))


def dungeon_conv(tiles: int, latents: int, styles: int) -> Networks:
    decisions = [nn.Conv2d(96, 24, 1), Switches(), nn.Conv2d(24, 96, 1), nn.ReLU()] if styles else []
    generator = nn.Sequential(
        nn.Conv2d(latents + styles, 96, 1), nn.ReLU(),
        nn.Conv2d(96, 96, 1), nn.ReLU(),
        *decisions,
        nn.Conv2d(96, 64, 3, padding=1), nn.ReLU(),
        nn.ConvTranspose2d(64, 48, 2, 2), nn.ReLU(),
        nn.Conv2d(48, 32, 3, padding=1), nn.ReLU(),
        nn.ConvTranspose2d(32, tiles, (3, 4), (3, 4)))
    encoder = leaky(nn.Conv2d(tiles, 48, (3, 4), (3, 4)), nn.Conv2d(48, 96, 2, 2), nn.Conv2d(96, 96, 1),
                    nn.Conv2d(96, 2 * latents, 1))
    return Networks(generator, encoder, dungeon_critic(tiles, styles))


def dungeon_dense(tiles: int, latents: int, styles: int) -> Networks:
    """After Kaltirimidou's dense generator, but with six hidden layers to its seven, narrowed to fit 500 KB."""
    widths = [latents + styles, 64, 96, 96, 96, 64, 28]
    hidden = [part for ins, outs in zip(widths, widths[1:])
              for part in (nn.Linear(ins, outs), nn.BatchNorm1d(outs), nn.LeakyReLU(0.2))]
    generator = nn.Sequential(nn.Flatten(), *hidden, nn.Linear(widths[-1], tiles * 48 * 64), nn.Tanh(),
                              nn.Unflatten(1, (tiles, 48, 64)))
    encoder = leaky(nn.Conv2d(tiles, 16, (6, 8), (6, 8)), nn.Conv2d(16, 128, 8), nn.Conv2d(128, 2 * latents, 1))
    return Networks(generator, encoder, dungeon_critic(tiles, styles))


def column_reader(tiles: int, width: int, outputs: int) -> nn.Sequential:
    """Reads each column whole, then groups of four columns."""
    return leaky(nn.Conv2d(tiles, width, (ROWS, 1)), nn.Conv2d(width, width, (1, 4), (1, 2), (0, 1)),
                 nn.Conv2d(width, width, (1, 4), (1, 2), (0, 1)), nn.Conv2d(width, outputs, (1, 3), padding=(0, 1)))


def platformer_conv(tiles: int, latents: int, styles: int) -> Networks:
    generator = nn.Sequential(
        nn.Conv2d(latents + styles + (styles > 0), 144, (1, 3), padding=(0, 1)), nn.ReLU(),
        nn.Conv2d(144, 144, (1, 3), padding=(0, 1)), nn.ReLU(),
        nn.ConvTranspose2d(144, 96, (1, 4), (1, 2), (0, 1)), nn.ReLU(),
        nn.ConvTranspose2d(96, 96, (1, 4), (1, 2), (0, 1)), nn.ReLU(),
        nn.Conv2d(96, 96, (1, 3), padding=(0, 1)), nn.ReLU(),
        nn.Conv2d(96, tiles * ROWS, 1), Columns(tiles))
    return Networks(generator, column_reader(tiles, 96, 2 * latents), column_reader(tiles, 48, max(styles, 1)))


SETTINGS = ["open", "underground", "treetops"]
STYLES = {"dungeon-gan": ["halls", "catacombs", "caves"], "platformer-gan": SETTINGS, "lstm": SETTINGS}
ENDS = "ends"  # a platformer GAN with styles has one more input, which marks the start and the goal

DESIGNS = {
    "platformer-gan": Design(platformer_conv, 8, (ROWS, 4), (ROWS, 32), (1, 2), (1, 20), 30000, 6, 1000,
                             platformer=True),
    "dungeon-gan-dense": Design(dungeon_dense, 32, (48, 64), (48, 64), (6, 8), (1, 1), 3000, 20, 400, sharpness=4),
    "dungeon-gan": Design(dungeon_conv, 6, (6, 8), (24, 32), (6, 8), (8, 8), 12000, 6, 400),
}
