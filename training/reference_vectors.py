"""Writes the models in tests/fixtures: every kind of layer with the output PyTorch gives for it, and a tiny GAN."""
from pathlib import Path

import torch
from torch import nn

from export import describe_layers, round_to_half, write_model


def main() -> None:
    torch.manual_seed(1)
    networks = {
        "convs": nn.Sequential(
            nn.Conv2d(3, 7, (3, 2), (2, 1), (1, 0)), nn.BatchNorm2d(7), nn.ReLU(),
            nn.ConvTranspose2d(7, 53, 4, 2, 1, bias=False), nn.BatchNorm2d(53), nn.LeakyReLU(0.2),
            nn.ConvTranspose2d(53, 5, (1, 3), (2, 3)), nn.Sigmoid()),
        "dense": nn.Sequential(
            nn.Flatten(), nn.Linear(3, 9), nn.BatchNorm1d(9), nn.ReLU(),
            nn.Linear(9, 24), nn.Tanh(), nn.Unflatten(1, (2, 3, 4))),
    }
    tensors: dict[str, torch.Tensor] = {}
    metadata = {}
    for name, network in networks.items():
        for key, tensor in network.state_dict().items():
            if tensor.is_floating_point():
                tensor.copy_(torch.rand_like(tensor) + 0.5 if "var" in key else torch.randn_like(tensor) * 0.4)
        round_to_half(network)
        sample = torch.randn((1, 3, 5, 6) if name == "convs" else (1, 3, 1, 1)).half().float()
        tensors |= {f"{name}.{key}": value for key, value in network.state_dict().items()}
        tensors[f"{name}.input"] = sample[0].permute(1, 2, 0)
        tensors[f"{name}.output"] = network.eval()(sample)[0].permute(1, 2, 0)
        metadata[name] = [{**layer, "name": f"{name}.{layer.get('name')}"} for layer in describe_layers(network)]
    fixtures = Path(__file__).parent.parent / "tests/fixtures"
    write_model(fixtures / "layers.safetensors", tensors, metadata)

    tiny = nn.Sequential(nn.Conv2d(2, 3, 3, padding=1), nn.BatchNorm2d(3), nn.ReLU(), nn.ConvTranspose2d(3, 2, 2, 2))
    about = {"architecture": "gan", "kind": "dungeon", "alphabet": "#.", "layers": describe_layers(tiny)}
    write_model(fixtures / "tiny-gan.safetensors", tiny.state_dict(), about)


if __name__ == "__main__":
    main()
