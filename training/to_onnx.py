"""Writes a trained GAN as ONNX, for the benchmark: to_onnx.py DESIGN MODEL OUT LATENT_SHAPE..."""
import json
import struct
import sys
from pathlib import Path

import torch

from designs import DESIGNS, ENDS


def main() -> None:
    name, model, out, *shape = sys.argv[1:]
    data = Path(model).read_bytes()
    body = 8 + struct.unpack("<Q", data[:8])[0]
    header = json.loads(data[8:body])
    metadata = header.pop("__metadata__")
    styles = sum(style != ENDS for style in metadata.get("styles", "").split())
    generator = DESIGNS[name].build(len(metadata["alphabet"]), DESIGNS[name].latents, styles).generator
    for key, entry in header.items():
        start, end = entry["data_offsets"]
        values = torch.frombuffer(bytearray(data[body + start:body + end]), dtype=torch.half)
        generator.state_dict()[key].copy_(values.view(entry["shape"]))
    torch.onnx.export(generator.eval(), torch.zeros([int(size) for size in shape]), out, input_names=["z"])


if __name__ == "__main__":
    main()
