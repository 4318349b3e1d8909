"""Two-stage GAN training: the generator first learns as a VAE's decoder, then also faces a discriminator.

The two stages are Kaltirimidou's idea (2020). There the first is plain regression.
A GAN trained from scratch on tile maps collapses to one pattern. Keeping the VAE loss in stage two prevents that.
With styles it is a conditional GAN (Mirza and Osindero 2014): each latent cell also says which style to draw.
"""
import copy

import torch
import torch.nn.functional as F
from torch import Tensor, nn
from tqdm import trange

from designs import Design, Networks
from gates import sealing_loss
from history import History
from levels import Corpus
from platformer_rules import PlatformerRules
from switches import turn_switches_into_tanh
from windows import PatternPrices

BATCH = 32
AVERAGE_DECAY = 0.998
NEVER_SEEN_WEIGHT = 2  # for pairs that the corpus lacks, such as half a pipe beside the sky
SEALING_WEIGHT = 16  # with styles, whose examples are finished and so in one piece
PATTERN_WEIGHT = 250
BACKWARD_TEMPERATURE = 3  # a sharp softmax passes gradients through only a few doubtful tiles


def one_hot(tiles: Tensor, alphabet_size: int) -> Tensor:
    channels: Tensor = F.one_hot(tiles, alphabet_size).permute(0, 3, 1, 2).float()
    return channels


def hard_tiles(scores: Tensor) -> Tensor:
    """One-hot going forwards and softmax going backwards, so the discriminator cannot win by spotting blur."""
    soft = (scores / BACKWARD_TEMPERATURE).softmax(1)
    return one_hot(scores.argmax(1), scores.shape[1]) + soft - soft.detach()


def with_styles(latent: Tensor, styles: int, chosen: Tensor | None = None, ends: Tensor | None = None) -> Tensor:
    """Appends a one-hot style to each cell. By default the styles take turns through the batch, as the crops do.

    `ends`, for a platformer, marks columns of tiles. A cell that has any is marked in one more channel.
    """
    if styles == 0:
        return latent
    if chosen is None:
        chosen = (torch.arange(len(latent)) % styles).view(-1, 1, 1)
    marks = [] if ends is None else [ends.reshape(len(latent), 1, 1, latent.shape[3], -1).any(-1).float()]
    return torch.cat([latent, one_hot(chosen.expand(latent[:, 0].shape), styles), *marks], 1)


def verdicts(networks: Networks, tiles: Tensor) -> Tensor:
    """What the discriminator says of each crop, in that crop's own style."""
    every_style: Tensor = networks.discriminator(tiles)
    crops = torch.arange(len(tiles))
    return every_style[crops, crops % BATCH % every_style.shape[1]]


def vae_losses(networks: Networks, tiles: Tensor, real: Tensor, sharpness: float, styles: int,
               ends: Tensor | None) -> tuple[Tensor, Tensor]:
    mean, log_variance = networks.encoder(real).chunk(2, 1)
    log_variance = log_variance.clamp(-12, 4)
    latent = mean + torch.randn_like(mean) * (log_variance / 2).exp()
    scores = networks.generator(with_styles(latent, styles, ends=ends))
    reconstruction = F.cross_entropy(scores * sharpness, tiles, reduction="sum") / BATCH
    divergence = (mean ** 2 + log_variance.exp() - 1 - log_variance).sum() / (2 * BATCH)
    return reconstruction, divergence


def pair_shares(tiles: Tensor) -> Tensor:
    """How often each two tiles stand side by side, and one over the other."""
    pairs = ((tiles[..., :-1], tiles[..., 1:]), (tiles[..., :-1, :], tiles[..., 1:, :]))
    return torch.stack([torch.einsum("nayx,nbyx->ab", a, b) / a[:, 0].numel() for a, b in pairs])


def shares_by_style(tiles: Tensor, styles: int) -> Tensor:
    turns = max(styles, 1)
    return torch.stack([pair_shares(tiles[style::turns]) for style in range(turns)])


def density_loss(made: Tensor, shares: Tensor) -> Tensor:
    """Keeps each pair of tiles as common as in the corpus. A patch discriminator alone lets such totals drift."""
    loss: Tensor = ((made - shares) ** 2 / (shares + 1e-3)).sum() + NEVER_SEEN_WEIGHT * made[shares == 0].sum()
    return loss / len(shares)


def descend(optimiser: torch.optim.Optimizer, loss: Tensor, rate: float) -> None:
    optimiser.zero_grad()
    loss.backward()
    for group in optimiser.param_groups:
        group["lr"] = rate
        nn.utils.clip_grad_norm_(group["params"], 500)
    optimiser.step()


@torch.no_grad()
def follow(average: nn.Module, current: nn.Module, decay: float) -> None:
    for kept, now in zip(average.state_dict().values(), current.state_dict().values()):
        if kept.is_floating_point():
            kept.lerp_(now, 1 - decay)


def train_gan(design: Design, corpus: Corpus, steps: int) -> tuple[nn.Sequential, History]:
    """Returns the generator with its weights averaged over the last few hundred steps."""
    styles = len(corpus.styles)
    networks = design.build(len(corpus.alphabet), design.latents, styles)
    average = copy.deepcopy(networks.generator).eval()
    makers = [*networks.generator.parameters(), *networks.encoder.parameters()]
    maker_optimiser = torch.optim.Adam(makers, betas=(0.9, 0.99))
    critic_optimiser = torch.optim.Adam(networks.discriminator.parameters(), betas=(0.5, 0.99))
    latent_shape = (BATCH, design.latents, design.crop[0] // design.cell[0], design.crop[1] // design.cell[1])
    side_by_side = torch.arange(design.preview[1]) * styles // design.preview[1]
    preview = with_styles(torch.randn(1, design.latents, *design.preview), styles, side_by_side,
                          torch.zeros(1, design.preview[1]) if design.platformer else None)
    history = History(steps)
    stage_one = max(1, steps // 3)
    examples = one_hot(corpus.crops(4000, design.crop, design.crop_step, design.platformer)[0], len(corpus.alphabet))
    shares = shares_by_style(examples, styles)
    rules = PlatformerRules(examples, corpus.alphabet, styles) if design.platformer else None
    prices = PatternPrices(examples, design.cell, styles) if styles and not rules else None

    for step in trange(steps + 1, desc="training", mininterval=2):
        if history.wants_snapshot(step):
            stage = "1: copying examples" if step <= stage_one else "2: against the discriminator"
            history.add_snapshot(step, stage, corpus.rows(average(preview)[0].argmax(0)))
        if step == steps:
            break
        tiles, at_ends = corpus.crops(BATCH, design.crop, design.crop_step, design.platformer)
        ends = at_ends if design.platformer else None
        real = one_hot(tiles, len(corpus.alphabet))
        reconstruction, divergence = vae_losses(networks, tiles, real, design.sharpness, styles, ends)
        loss = reconstruction + min(1, 2 * step / stage_one) * divergence
        losses = {"reconstruction": reconstruction.item(), "KL": divergence.item()}
        rate = 2e-3
        if step >= stage_one:
            progress = (step - stage_one) / (steps - stage_one)
            rate = 1e-3 * (1.02 - progress)
            maker_optimiser.param_groups[0]["betas"] = (0.5, 0.99)
            scores = networks.generator(with_styles(torch.randn(latent_shape), styles, ends=ends)) * design.sharpness
            fake = hard_tiles(scores)
            on_real, on_fake = verdicts(networks, torch.cat([real, fake.detach()])).chunk(2)
            critic_loss = F.softplus(-on_real).mean() + F.softplus(on_fake).mean()
            descend(critic_optimiser, critic_loss, rate)
            networks.discriminator.requires_grad_(False)
            fooling = F.softplus(-verdicts(networks, fake)).mean()
            networks.discriminator.requires_grad_(True)
            drift = density_loss(shares_by_style(fake, styles), shares)
            loss = loss + design.adversarial_weight * fooling + design.density_weight * drift
            if rules:
                loss = loss + rules.loss(scores, fake, tiles, at_ends, progress)
            elif prices:
                loss = loss + PATTERN_WEIGHT * prices.loss(fake)
                loss = loss + SEALING_WEIGHT * sealing_loss(scores[:, -1] - scores[:, 0])  # the alphabet is "#."
            losses |= {"generator": fooling.item(), "discriminator": critic_loss.item()}
        descend(maker_optimiser, loss, rate)
        follow(average, networks.generator, min(AVERAGE_DECAY, step / (step + 10)))
        history.add_losses(step + 1, losses)
    turn_switches_into_tanh(average)
    return average, history
