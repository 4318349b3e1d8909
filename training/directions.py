"""Finds directions in a platformer GAN's latent space that mean something."""
import torch
from torch import Tensor, nn

from gan import with_styles
from levels import ROWS

SAMPLES = 300
CELLS = 48
NUDGE = 0.4
ROOF_ROWS = 3


def features(tiles: Tensor, alphabet: str) -> Tensor:
    """Gaps, enemies and the height of the ground, each averaged over a batch of levels."""
    def where(symbols: str) -> Tensor:
        return torch.tensor([symbol in symbols for symbol in alphabet]).float()[tiles]

    ground = where("X")[:, ROOF_ROWS:]
    footing = ground.amax(1)
    heights = (ground * torch.arange(ROWS - ROOF_ROWS - 1, -1, -1).view(1, -1, 1)).amax(1)
    return torch.stack([1 - footing.mean(), where("E").mean(), heights.sum() / footing.sum().clamp(min=1)])


@torch.no_grad()
def find_directions(generator: nn.Sequential, latents: int, alphabet: str, styles: int = 0,
                    style: int = 0) -> dict[str, list[float]]:
    """Measures how each feature answers a push on each channel, and picks unit pushes that move mainly one feature."""
    noise = torch.randn(SAMPLES, latents, 1, CELLS)

    def pushed(push: Tensor) -> Tensor:
        latent = with_styles(noise + push.view(1, -1, 1, 1), styles, torch.tensor(style), torch.zeros(SAMPLES, CELLS))
        return features(generator(latent).argmax(1), alphabet)

    slopes = torch.stack([pushed(push) - pushed(-push) for push in torch.eye(latents) * NUDGE], 1)
    slopes = nn.functional.normalize(slopes, dim=1)
    directions = nn.functional.normalize(torch.linalg.solve(slopes @ slopes.T + 0.3 * torch.eye(3), slopes), dim=1)
    return {name: [round(v, 4) for v in row] for name, row in zip(("gaps", "enemies", "height"), directions.tolist())}
