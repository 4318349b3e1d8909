"""Writes networks as the safetensors files that the engine reads. See docs/formats.md."""
import json
import struct
from pathlib import Path
from typing import Any

import torch
from torch import Tensor, nn

from designs import Columns

ACTIVATIONS = {nn.ReLU: "relu", nn.Tanh: "tanh", nn.Sigmoid: "sigmoid"}


def describe_layer(name: str, layer: nn.Module) -> dict[str, Any]:
    if isinstance(layer, (nn.Conv2d, nn.ConvTranspose2d)):
        kind = "conv" if isinstance(layer, nn.Conv2d) else "conv_transpose"
        return {"type": kind, "name": name, "stride": list(layer.stride), "padding": list(layer.padding)}
    if isinstance(layer, nn.Linear):
        return {"type": "dense", "name": name}
    if isinstance(layer, (nn.BatchNorm1d, nn.BatchNorm2d)):
        return {"type": "batch_norm", "name": name, "eps": layer.eps}
    if isinstance(layer, nn.LeakyReLU):
        return {"type": "leaky_relu", "slope": layer.negative_slope}
    if isinstance(layer, (nn.Unflatten, Columns)):
        return {"type": "reshape", "shape": list(layer.unflattened_size)}
    return {"type": ACTIVATIONS[type(layer)]}


def describe_layers(network: nn.Sequential) -> list[dict[str, Any]]:
    return [describe_layer(name, layer) for name, layer in network.named_children()
            if not isinstance(layer, nn.Flatten)]


def round_to_half(network: nn.Module) -> None:
    """Makes the network compute with exactly the weights that its file holds."""
    network.half().float()


def write_model(path: Path, tensors: dict[str, Tensor], metadata: dict[str, Any]) -> None:
    fields = {key: value if isinstance(value, str) else json.dumps(value) for key, value in metadata.items()}
    header: dict[str, Any] = {"__metadata__": {"tilewright": "1", **fields}}
    body = b""
    for name, tensor in tensors.items():
        if not tensor.is_floating_point():
            continue
        if not torch.isfinite(tensor.half()).all():
            raise SystemExit(f"training diverged: {name} does not fit 16-bit floats")
        data = tensor.detach().half().contiguous().numpy().tobytes()
        header[name] = {"dtype": "F16", "shape": list(tensor.shape), "data_offsets": [len(body), len(body) + len(data)]}
        body += data
    text = json.dumps(header, separators=(",", ":")).encode()
    text += b" " * (-len(text) % 8)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(struct.pack("<Q", len(text)) + text + body)
