"""Times a step of the engine's trainers in PyTorch on one thread, for bench/training.ts.

The networks and batches are those of core/training. The two-stage step leaves out the engine's two losses on
neighbours and its running average, and no step draws new crops, so PyTorch has a little less to do.
"""
import json
import statistics
import sys
import time
from collections.abc import Callable
from functools import partial

import torch
from torch import Tensor, nn
from torch.nn import functional

from designs import ROWS, Columns

Step = Callable[[], None]
WIDTH = 64
LATENTS = 8
TWICE = ((1, 4), (1, 2), (0, 1))


def small_generator(inputs: int, tiles: int) -> nn.Module:
    return nn.Sequential(
        nn.Conv2d(inputs, WIDTH, (1, 3), padding=(0, 1)), nn.ReLU(), nn.ConvTranspose2d(WIDTH, WIDTH, *TWICE),
        nn.ReLU(), nn.ConvTranspose2d(WIDTH, WIDTH, *TWICE), nn.ReLU(), nn.Conv2d(WIDTH, tiles * ROWS, 1),
        Columns(tiles))


def small_reader(tiles: int, width: int, outputs: int) -> nn.Module:
    return nn.Sequential(nn.Conv2d(tiles, width, (ROWS, 1)), nn.LeakyReLU(0.2), nn.Conv2d(width, width, *TWICE),
                         nn.LeakyReLU(0.2), nn.Conv2d(width, outputs, *TWICE))


def one_hot(choices: Tensor, tiles: int) -> Tensor:
    channels: Tensor = functional.one_hot(choices, tiles).permute(0, 3, 1, 2).float()
    return channels


def update(optimiser: torch.optim.Optimizer, loss: Tensor) -> None:
    optimiser.zero_grad()
    loss.backward()
    optimiser.step()


def fooling_loss(critic: nn.Module, optimiser: torch.optim.Optimizer, real: Tensor, made: Tensor) -> Tensor:
    """Updates the critic first."""
    critic.requires_grad_(True)
    update(optimiser, functional.softplus(-critic(real)).mean() + functional.softplus(critic(made.detach())).mean())
    critic.requires_grad_(False)
    loss: Tensor = functional.softplus(-critic(made)).mean()
    return loss


def small_gan(tiles: int, copies: bool, competes: bool) -> tuple[nn.Module, Step]:
    styles = int(copies)
    generator, critic = small_generator(LATENTS + styles, tiles), small_reader(tiles, WIDTH // 2, 1)
    encoder = small_reader(tiles, WIDTH, 2 * LATENTS)
    optimiser = torch.optim.Adam([*generator.parameters(), *encoder.parameters()])
    critic_optimiser = torch.optim.Adam(critic.parameters())
    choices = torch.randint(tiles, (16, ROWS, 16))
    real, style = one_hot(choices, tiles), torch.ones(16, styles, 1, 4)

    def step() -> None:
        loss = torch.zeros(())
        if copies:
            mean, log_variance = encoder(real).chunk(2, 1)
            latent = mean + torch.randn_like(mean) * (log_variance / 2).exp()
            loss = loss + functional.cross_entropy(generator(torch.cat([latent, style], 1)), choices)
            loss = loss + (mean ** 2 + log_variance.exp() - 1 - log_variance).mean()
        if competes:
            odds = generator(torch.cat([torch.randn(16, LATENTS, 1, 4), style], 1)).softmax(1)
            made = one_hot(odds.argmax(1), tiles) + odds - odds.detach() if copies else odds
            loss = loss + fooling_loss(critic, critic_optimiser, real, made)
        update(optimiser, loss)

    return generator, step


def mariogan(tiles: int) -> tuple[nn.Module, Step]:
    """One update of the critic, which is most of the published schedule."""
    def block(layer: Callable[..., nn.Module], inputs: int, outputs: int, *window: int) -> nn.Module:
        return nn.Sequential(layer(inputs, outputs, *window, bias=False), nn.BatchNorm2d(outputs), nn.LeakyReLU(0.2))

    up, down = nn.ConvTranspose2d, nn.Conv2d
    generator = nn.Sequential(block(up, 32, 256, 4), block(up, 256, 128, 4, 2, 1), block(up, 128, 64, 4, 2, 1),
                              up(64, tiles, 4, 2, 1, bias=False), nn.ReLU())
    critic = nn.Sequential(down(tiles, 64, 4, 2, 1, bias=False), nn.LeakyReLU(0.2), block(down, 64, 128, 4, 2, 1),
                           block(down, 128, 256, 4, 2, 1), down(256, 1, 4, bias=False))
    optimiser = torch.optim.RMSprop(critic.parameters(), 5e-5)
    real = one_hot(torch.randint(tiles, (32, 32, 32)), tiles)

    def step() -> None:
        with torch.no_grad():
            made = generator(torch.randn(32, 32, 1, 1))
            for weights in critic.parameters():
                weights.clamp_(-0.01, 0.01)
        update(optimiser, critic(made).mean() - critic(real).mean())

    return generator, step


def lstm(tiles: int) -> tuple[nn.Module, Step]:
    cues = 2 * (tiles + 1) + 2 * ROWS + 31
    embedding, memory, head = nn.Embedding(cues, 32), nn.LSTM(32, WIDTH), nn.Linear(WIDTH, tiles)
    network = nn.ModuleList([embedding, memory, head])
    optimiser = torch.optim.AdamW(network.parameters())
    text, following = torch.randint(cues, (56, 16, 4)), torch.randint(tiles, (56 * 16,))

    def step() -> None:
        scores = head(memory(embedding(text).sum(2))[0])
        update(optimiser, functional.cross_entropy(scores.flatten(0, 1), following))

    return network, step


DESIGNS: dict[str, Callable[[int], tuple[nn.Module, Step]]] = {
    "copying": partial(small_gan, copies=True, competes=False),
    "two-stage": partial(small_gan, copies=True, competes=True),
    "plain": partial(small_gan, copies=False, competes=True),
    "mariogan": mariogan,
    "lstm": lstm,
}


def main() -> None:
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    network, step = DESIGNS[sys.argv[1]](int(sys.argv[2]))
    times: list[float] = []
    while len(times) < 8 or sum(times) < 2:
        start = time.perf_counter()
        step()
        times.append(time.perf_counter() - start)
    weights = sum(tensor.numel() for tensor in network.state_dict().values() if tensor.is_floating_point())
    print(json.dumps({"ms": 1000 * statistics.median(times[len(times) // 2:]), "weights": weights}))


if __name__ == "__main__":
    main()
