import { signal } from "@preact/signals";
import { ChartScatter, Download } from "lucide-preact";
import type { VNode } from "preact";
import type { Recipe } from "tilewright";
import { pageKeys, setPageKeys } from "../state/address.js";
import { Button } from "../ui/Button.js";
import { download } from "../ui/download.js";
import { Select } from "../ui/Select.js";
import { TaskButton } from "../ui/TaskButton.js";
import { useTask } from "../ui/task.js";
import { useStartCue } from "../ui/useStartCue.js";
import { DensityMap } from "./DensityMap.js";
import { titleOf } from "./Pair.js";
import { SAMPLE_COUNT, type Sample, sampleRange, samplesCsv } from "./samples.js";

const REDRAW_EVERY = 50;
/** Kept, so that Back from an opened level finds the plot again. */
const sampled = signal<{ titles: string[]; samples: Sample[]; failed: number }>({ titles: [], samples: [], failed: 0 });

export function Range({ recipes }: { recipes: Recipe[] }): VNode {
  const task = useTask();
  const work = async (abort: AbortSignal, setProgress: (share: number) => void): Promise<void> => {
    const samples: Sample[] = [];
    let failed = 0;
    await sampleRange(recipes, abort, (sample, share) => {
      if (sample) samples.push(sample);
      else failed++;
      setProgress(share);
      if ((samples.length + failed) % REDRAW_EVERY === 0 || share === 1)
        sampled.value = { titles: recipes.map(titleOf), samples: [...samples], failed };
    });
  };
  useStartCue(() => task.start(work));
  const { titles, samples, failed } = sampled.value;
  const metrics = new Map(
    ["A", "B"]
      .flatMap((set) => samples.find((sample) => sample.set === set)?.metrics ?? [])
      .map((metric) => [metric.id, metric]),
  );
  const pick = (...ids: (string | undefined)[]) => ids.map((id) => metrics.get(id ?? "")).find(Boolean);
  const across = pick(pageKeys.value.x, "linearity", "open", "symbols");
  const up = pick(pageKeys.value.y, "leniency", "path", "filled");
  const options = Object.fromEntries([...metrics].map(([id, { label }]) => [id, label]));
  return (
    <>
      <div class="row">
        <TaskButton
          task={task}
          label={`Sample ${SAMPLE_COUNT.toLocaleString("en")} levels`}
          icon={ChartScatter}
          work={work}
        />
        {across && up && (
          <>
            <Select label="Across" value={across.id} options={options} onChange={(x) => setPageKeys({ x })} />
            <Select label="Up" value={up.id} options={options} onChange={(y) => setPageKeys({ y })} />
            <Button
              label="Export CSV"
              icon={Download}
              onClick={() => download({ name: "expressive-range.csv", bytes: samplesCsv(samples) })}
            />
          </>
        )}
      </div>
      {across && up ? (
        <>
          <p class="help">
            ■ A: {titles[0]}. {titles[1] && `○ B: ${titles[1]}.`} {samples[0]?.set === "corpus" && "× The corpus."}{" "}
            {failed > 0 && `${failed} seeds made no level.`} Choose a mark to open a level.
          </p>
          <DensityMap samples={samples} across={across} up={up} />
          {[across, up].map(({ label, help }, i) => (
            <p key={i} class="help">
              <strong>{label}.</strong> {help}
            </p>
          ))}
        </>
      ) : (
        <p class="help">
          {failed > 0
            ? "These settings make no levels."
            : "Measure a thousand levels, and see what this generator tends to make, and what it never does."}
        </p>
      )}
    </>
  );
}
