"""Runs Kosiński's experiment, M = 1 to 4 for 500 generations, and draws docs/images/evolution.png. Needs matplotlib."""
import json
import subprocess

from matplotlib import pyplot


def main() -> None:
    figure, (best, mean) = pyplot.subplots(1, 2, figsize=(10, 3.4), sharey=True)
    for radius in range(1, 5):
        command = ["build/native/tilewright", "evolve", "--preset", "As published", "--set", f"radius={radius}"]
        run = [json.loads(line) for line in subprocess.check_output(command).splitlines()]
        for axes, name in ((best, "best"), (mean, "mean")):
            points = [3 * generation[name] for generation in run]
            axes.semilogx(range(1, len(run) + 1), points, label=f"M = {radius}", linewidth=1)
            axes.set(title=f"{name.capitalize()} score, out of 3", xlabel="Generation")
            print(radius, name, [round(points[i], 2) for i in (0, 9, 49)], round(sum(points[-100:]) / 100, 2))
    best.legend()
    figure.savefig("docs/images/evolution.png", dpi=90, bbox_inches="tight")


if __name__ == "__main__":
    main()
