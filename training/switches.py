"""A layer of yes-or-no decisions. A smooth network has half-filled rooms between its rooms and its rock; this has not.

Training uses signs going forwards and a tanh going backwards (Bengio, Léonard and Courville 2013).
"""
import torch
from torch import Tensor, nn

STEEPNESS = 200


class Switches(nn.Module):
    def forward(self, scores: Tensor) -> Tensor:
        soft = scores.tanh()
        return scores.sign() + soft - soft.detach()


@torch.no_grad()
def turn_switches_into_tanh(network: nn.Sequential) -> None:
    """The engine needs no new layer: a tanh is as good as a sign once the weights before it are large."""
    for place, layer in enumerate(network):
        if isinstance(layer, Switches):
            network[place] = nn.Tanh()
            for weights in network[place - 1].parameters():
                weights *= STEEPNESS
