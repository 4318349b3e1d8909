"""Trains a model on a folder of text levels. See docs/shipped-models.md."""
import argparse
import time
from pathlib import Path
from typing import Any

import torch
from torch import nn

import lstm
from designs import DESIGNS, ENDS, STYLES, Design
from directions import find_directions
from export import describe_layers, round_to_half, write_model
from gan import train_gan
from history import History
from levels import ROWS, Corpus, read_corpus

Trained = tuple[nn.Module, History, dict[str, Any]]  # the last is the file's metadata


def trained_gan(design: Design, corpus: Corpus, steps: int) -> Trained:
    generator, history = train_gan(design, corpus, steps)
    metadata: dict[str, Any] = {
        "architecture": "gan",
        "kind": "platformer" if design.platformer else "dungeon",
        "alphabet": corpus.alphabet,
        "layers": describe_layers(generator),
    }
    if corpus.styles:
        metadata["styles"] = " ".join([*corpus.styles, *[ENDS] * design.platformer])
    if design.platformer:
        metadata["directions"] = {
            f"{style} {name}".strip(): push
            for number, style in enumerate(corpus.styles or [""])
            for name, push in find_directions(generator, design.latents, corpus.alphabet, len(corpus.styles),
                                              number).items()}
    return generator, history, metadata


def trained_lstm(corpus: Corpus, steps: int) -> Trained:
    marked = lstm.with_routes(corpus)
    writer, history = lstm.train_lstm(marked, steps)
    styles = {"styles": " ".join(corpus.styles)} if corpus.styles else {}
    return writer, history, {"architecture": "lstm", "kind": "platformer", "alphabet": marked.alphabet, **styles}


def probe(network: nn.Module, design: Design | None, styles: int) -> dict[str, torch.Tensor]:
    round_to_half(network)
    if design:
        latent = torch.randn(1, design.latents + styles + (design.platformer and styles > 0),
                             *design.preview).half().float()
        return {"input": latent[0].permute(1, 2, 0), "output": network(latent)[0].permute(1, 2, 0)}
    cues = torch.randint(60, (40, 1, 4))
    return {"input": cues.float(), "output": network(cues, None)[0]}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("model", choices=[*DESIGNS, "lstm"])
    parser.add_argument("levels", type=Path, help="a folder of .txt levels")
    parser.add_argument("--out", type=Path, required=True, help="the .safetensors file to write")
    parser.add_argument("--steps", type=int, help="default: as many as the shipped model had")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--styles", action="store_true",
                        help="learn a style from each folder in LEVELS: halls, catacombs and caves for dungeon-gan, "
                             "or open, underground and treetops for a platformer")
    parser.add_argument("--about", default="a folder of levels", help="what the levels are, for the model card")
    parser.add_argument("--probe", type=Path,
                        help="also write an input and PyTorch's output, to check the engine against")
    args = parser.parse_args()
    if args.steps is not None and args.steps < 1:
        parser.error("--steps must be at least 1")
    if args.styles and args.model not in STYLES:
        parser.error(f"{args.model} has no styles")
    styles = STYLES[args.model] if args.styles else []

    torch.manual_seed(args.seed)
    torch.set_num_threads(1)  # sums in one order, so a seed repeats its run
    torch.set_flush_denormal(True)
    design = DESIGNS.get(args.model)
    steps = args.steps or (design.steps if design else lstm.STEPS)
    platformer, smallest = (design.platformer, design.crop) if design else (True, (ROWS, 2))
    corpus = read_corpus(args.levels, platformer, smallest, styles)
    started = time.process_time()
    network, history, metadata = trained_gan(design, corpus, steps) if design else trained_lstm(corpus, steps)
    metadata["training"] = {
        "data": args.about,
        "levels": len(corpus.levels),
        "command": f"./run train {args.model} LEVELS --steps {steps} --seed {args.seed} --out {args.out.name}"
                   + (" --styles" if styles else ""),
        "minutes": round((time.process_time() - started) / 60, 1),
        **history.as_json(),
    }
    write_model(args.out, network.state_dict(), metadata)
    if args.probe:
        write_model(args.probe, probe(network, design, len(styles)), {})


if __name__ == "__main__":
    main()
