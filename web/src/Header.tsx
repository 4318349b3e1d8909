import { ImageDown, Link, Moon, Sun } from "lucide-preact";
import type { VNode } from "preact";
import { Lane } from "./engine/lane.js";
import { pageKeys, setPageKeys, urlOf } from "./state/address.js";
import { report } from "./state/problem.js";
import { level } from "./state/session.js";
import { isDark, toggleTheme } from "./state/theme.js";
import { Button } from "./ui/Button.js";
import { copyText } from "./ui/clipboard.js";
import { download, stemOf } from "./ui/download.js";
import { views } from "./views.js";

const exporter = new Lane();

async function savePng(): Promise<void> {
  const shown = level.value;
  if (!shown) return;
  try {
    (await exporter.run((engine) => engine.export(shown, "png", stemOf(shown)))).forEach(download);
  } catch (error) {
    report("The level could not be saved", error);
  }
}

export function Header(): VNode {
  return (
    <header class="header">
      <h1>
        <img src="./icon.svg" alt="" />
        <span>Tilewright</span>
      </h1>
      <nav aria-label="Views">
        {views.map(({ key, label }) => (
          <button
            key={label}
            type="button"
            aria-current={key === pageKeys.value.view ? "page" : undefined}
            onClick={() => setPageKeys({ view: key })}
          >
            {label}
          </button>
        ))}
      </nav>
      <div class="group actions">
        <Button
          label="Copy link"
          icon={Link}
          show="auto"
          onClick={() => copyText(urlOf(level.value?.link ?? "", pageKeys.value), "Link")}
        />
        <Button label="Save PNG" icon={ImageDown} show="auto" onClick={savePng} />
        <Button
          label={isDark.value ? "Light theme" : "Dark theme"}
          icon={isDark.value ? Sun : Moon}
          show="icon"
          onClick={toggleTheme}
        />
      </div>
    </header>
  );
}
