import { Download, FolderOpen, Link, Minimize, Moon, QrCode, Sun } from "lucide-preact";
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

const show = (name: typeof dialog.value) => (): void => {
  dialog.value = name;
};

function Actions(): VNode {
  const { layout } = pageKeys.value;
  const link = level.value?.link ?? "";
  if (layout === "embed") {
    return (
      <a href={urlOf(link)} target="_blank" rel="noreferrer">
        Open the full page
      </a>
    );
  }
  return (
    <>
      {layout === "present" ? (
        <Button
          label="Stop presenting"
          icon={Minimize}
          show="auto"
          onClick={() => setPageKeys({ layout: undefined })}
        />
      ) : (
        <>
          <Button label="Open" icon={FolderOpen} show="auto" onClick={show("open")} />
          <Button label="Save" icon={Download} show="auto" disabled={!level.value} onClick={show("save")} />
          <Button label="Copy link" icon={Link} show="auto" disabled={!link} onClick={copyLink} />
        </>
      )}
      <Button label="Share" icon={QrCode} show="auto" disabled={!link} onClick={show("share")} />
      <Button
        label={isDark.value ? "Light theme" : "Dark theme"}
        icon={isDark.value ? Sun : Moon}
        show="icon"
        onClick={toggleTheme}
      />
    </>
  );
}

export function Header(): VNode {
  const { view, layout } = pageKeys.value;
  return (
    <header class="header">
      <h1>
        <img src="./icon.svg" alt="" />
        <span>Tilewright</span>
      </h1>
      {layout !== "embed" && layout !== "present" && (
        <nav aria-label="Views">
          {views.map(({ key, label }) => (
            <button
              key={label}
              type="button"
              aria-current={key === view ? "page" : undefined}
              onClick={() =>
                setPageKeys({
                  view: key,
                  ...(pageKeys.value.lesson && { lesson: undefined, step: undefined, controls: undefined }),
                })
              }
            >
              {label}
            </button>
          ))}
        </nav>
      )}
      <div class="group actions">
        <Actions />
      </div>
    </header>
  );
}
