"""Trains a model on a folder of text levels. See docs/training.md."""
import argparse
import time
from pathlib import Path

import torch

from designs import DESIGNS
from export import describe_layers, write_model
from gan import train_gan
from levels import read_corpus


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("model", choices=list(DESIGNS))
    parser.add_argument("levels", type=Path, help="a folder of .txt levels")
    parser.add_argument("--out", type=Path, required=True, help="the .safetensors file to write")
    parser.add_argument("--steps", type=int, help="default: as many as the shipped model had")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--about", default="a folder of levels", help="what the levels are, for the model card")
    args = parser.parse_args()
    if args.steps is not None and args.steps < 1:
        parser.error("--steps must be at least 1")

    torch.manual_seed(args.seed)
    torch.set_num_threads(1)  # sums in one order, so a seed repeats its run
    torch.set_flush_denormal(True)
    design = DESIGNS[args.model]
    steps = args.steps or design.steps
    corpus = read_corpus(args.levels, design.platformer, design.crop)
    started = time.process_time()
    generator, history = train_gan(design, corpus, steps)
    write_model(args.out, generator.state_dict(), {
        "architecture": "gan",
        "kind": "platformer" if design.platformer else "dungeon",
        "alphabet": corpus.alphabet,
        "layers": describe_layers(generator),
        "training": {
            "data": args.about,
            "levels": len(corpus.levels),
            "command": f"./run train {args.model} LEVELS --steps {steps} --seed {args.seed} --out {args.out.name}",
            "minutes": round((time.process_time() - started) / 60, 1),
            **history.as_json(),
        },
    })


if __name__ == "__main__":
    main()
