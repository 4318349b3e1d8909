"""The record of a training run, for the page's "how it learned" view."""
from collections import defaultdict
from typing import Any

CURVE_POINTS = 60
SNAPSHOT_SHARES = (0, 0.003, 0.01, 0.03, 0.1, 0.2, 0.33, 0.36, 0.42, 0.5, 0.65, 0.8, 1)


class History:
    def __init__(self, steps: int) -> None:
        self.steps = steps
        self.pending: dict[str, list[float]] = defaultdict(list)
        self.losses: list[dict[str, float]] = []
        self.snapshots: list[dict[str, Any]] = []

    def add_losses(self, step: int, losses: dict[str, float]) -> None:
        for name, value in losses.items():
            self.pending[name].append(value)
        if step % max(1, self.steps // CURVE_POINTS) == 0:
            self.losses.append({"step": step, **{k: round(sum(v) / len(v), 4) for k, v in self.pending.items()}})
            self.pending.clear()

    def wants_snapshot(self, step: int) -> bool:
        return any(step == round(share * self.steps) for share in SNAPSHOT_SHARES)

    def add_snapshot(self, step: int, stage: str, rows: list[str]) -> None:
        self.snapshots.append({"step": step, "stage": stage, "rows": rows})

    def as_json(self) -> dict[str, Any]:
        return {"losses": self.losses, "snapshots": self.snapshots}
