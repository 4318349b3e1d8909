import { Download, FolderOpen, Link, Moon, Sun } from "lucide-preact";
import type { VNode } from "preact";
import { pageKeys, setPageKeys, urlOf } from "./state/address.js";
import { dialog } from "./state/dialog.js";
import { level, needsOwnFile } from "./state/session.js";
import { isDark, toggleTheme } from "./state/theme.js";
import { Button } from "./ui/Button.js";
import { copyText } from "./ui/clipboard.js";
import { views } from "./views.js";

function copyLink(): void {
  void copyText(urlOf(level.value?.link ?? "", pageKeys.value), "Link");
  if (needsOwnFile.value) dialog.value = "save";
}

export function Header(): VNode {
  const show = (name: typeof dialog.value) => (): void => {
    dialog.value = name;
  };
  return (
    <header class="header">
      <h1>
        <img src="./icon.svg" alt="" />
        <span>Tilewright</span>
      </h1>
      <nav aria-label="Views">
        {views.map(({ key, label }) => (
          <button key={label} type="button" aria-current={key === pageKeys.value.view ? "page" : undefined} onClick={() => setPageKeys({ view: key })}>
            {label}
          </button>
        ))}
      </nav>
      <div class="group actions">
        <Button label="Open" icon={FolderOpen} show="auto" onClick={show("open")} />
        <Button label="Save" icon={Download} show="auto" disabled={!level.value} onClick={show("save")} />
        <Button label="Copy link" icon={Link} show="auto" disabled={!level.value?.link} onClick={copyLink} />
        <Button label={isDark.value ? "Light theme" : "Dark theme"} icon={isDark.value ? Sun : Moon} show="icon" onClick={toggleTheme} />
      </div>
    </header>
  );
}
