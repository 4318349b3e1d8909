"""Writes tests/fixtures/steps.json: where PyTorch's optimisers take two small networks in a few steps."""
import json
from collections.abc import Callable, Iterable
from pathlib import Path

import torch
from torch import Tensor, nn
from torch.nn import functional
from torch.optim import Adam, AdamW, Optimizer, RMSprop

STEPS = 4
RATE = 0.01
OPTIMISERS: dict[str, Callable[[Iterable[Tensor]], Optimizer]] = {
    "adam": lambda weights: Adam(weights, RATE, betas=(0.5, 0.999)),
    "rmsprop": lambda weights: RMSprop(weights, RATE),
    "clipped adamw": lambda weights: AdamW(weights, RATE, betas=(0.9, 0.98), weight_decay=0.1),
}


class Reader(nn.Module):
    """An LSTM over the images of a batch, with a lane for each column. Its input is already its gates."""

    def __init__(self, size: int) -> None:
        super().__init__()
        self.lstm = nn.LSTM(4 * size, size, bias=False)
        nn.init.eye_(self.lstm.weight_ih_l0.requires_grad_(False))

    def forward(self, gates: Tensor) -> Tensor:
        hidden: Tensor = self.lstm(gates[:, :, 0].permute(0, 2, 1))[0]
        return hidden.permute(0, 2, 1).unsqueeze(2)


def convolutions() -> nn.Sequential:
    return nn.Sequential(
        nn.Conv2d(3, 4, (1, 3), padding=(0, 1), bias=False), nn.BatchNorm2d(4), nn.LeakyReLU(0.2),
        nn.ConvTranspose2d(4, 2, 4, 2, 1), nn.Tanh(), nn.Upsample(scale_factor=2), nn.Conv2d(2, 3, 3, 2, 1))


def recurrent() -> nn.Sequential:
    return nn.Sequential(nn.Conv2d(3, 12, 1), Reader(3), nn.Conv2d(3, 3, 1))


def numbers(tensor: Tensor) -> list[float]:
    return [float(f"{value:.7g}") for value in tensor.flatten().tolist()]


def weights_of(network: nn.Module) -> dict[str, list[float]]:
    return {name.replace("lstm.", ""): numbers(tensor) for name, tensor in network.state_dict().items()
            if tensor.is_floating_point() and "weight_ih" not in name}


def course_of(design: Callable[[], nn.Sequential]) -> dict[str, object]:
    batch = torch.randn(4, 3, 1, 3)
    course: dict[str, object] = {"input": numbers(batch.permute(0, 2, 3, 1))}
    for name, optimiser_for in OPTIMISERS.items():
        torch.manual_seed(2)
        network = design()
        course["start"] = weights_of(network)
        optimiser = optimiser_for(network.parameters())
        for _ in range(STEPS):
            scores = network(batch).permute(0, 2, 3, 1).flatten(0, 2)
            optimiser.zero_grad()
            functional.cross_entropy(scores, torch.arange(len(scores)) % 3).backward()
            if name.startswith("clipped"):
                nn.utils.clip_grad_norm_(network.parameters(), 0.05)
            optimiser.step()
        course[name] = weights_of(network)
    return course


def main() -> None:
    torch.manual_seed(1)
    courses = {design.__name__: course_of(design) for design in (convolutions, recurrent)}
    (Path(__file__).parent.parent / "tests/fixtures/steps.json").write_text(json.dumps(courses) + "\n")


if __name__ == "__main__":
    main()
