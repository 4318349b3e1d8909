import { Download, FolderOpen, Link, Minimize, Moon, QrCode, Sun } from "lucide-preact";
import type { VNode } from "preact";
import { host } from "#host";
import { type PageKeys, pageKeys, setPageKeys } from "./state/address.js";
import { dialog } from "./state/dialog.js";
import { sharedUrlOf } from "./state/home.js";
import { problem } from "./state/problem.js";
import { level, needsOwnFile } from "./state/session.js";
import { noLesson } from "./state/teaching.js";
import { isDark, toggleTheme } from "./state/theme.js";
import { Button } from "./ui/Button.js";
import { copyLink } from "./ui/clipboard.js";
import { shownView, views } from "./views.js";

function copyShownLink(): void {
  void copyLink(sharedUrlOf(level.value?.link ?? "", pageKeys.value));
  const caveat = shownView.value.caveat?.(pageKeys.value);
  if (caveat) problem.value = caveat;
  else if (needsOwnFile.value) dialog.value = "save";
}

const show = (name: typeof dialog.value) => (): void => {
  dialog.value = name;
};

function Actions(): VNode {
  const { layout } = pageKeys.value;
  const link = level.value?.link ?? "";
  if (layout === "embed") {
    return (
      <a href={link || "#"} target="_blank" rel="noreferrer">
        Open the full page
      </a>
    );
  }
  return (
    <>
      {layout === "present" ? (
        <Button
          label="Stop presenting"
          caption="Stop"
          icon={Minimize}
          show="auto"
          onClick={() => setPageKeys({ layout: undefined })}
        />
      ) : (
        <>
          <Button label="Open" icon={FolderOpen} show="auto" onClick={show("open")} />
          {!shownView.value.hidesLevel && (
            <Button label="Save" icon={Download} show="auto" disabled={!level.value} onClick={show("save")} />
          )}
          <Button label="Copy link" caption="Link" icon={Link} show="auto" disabled={!link} onClick={copyShownLink} />
        </>
      )}
      <Button label="Share" icon={QrCode} show="auto" disabled={!link} onClick={show("share")} />
      <Button
        label={isDark.value ? "Light theme" : "Dark theme"}
        caption="Theme"
        icon={isDark.value ? Sun : Moon}
        show="icon"
        onClick={toggleTheme}
      />
    </>
  );
}

function chooseView(view: string | undefined, fresh: PageKeys = {}): void {
  const keys = pageKeys.value;
  const missing = view === keys.view ? [] : Object.entries(fresh).filter(([name]) => keys[name] === undefined);
  setPageKeys({ view, work: undefined, ...Object.fromEntries(missing), ...(keys.lesson && noLesson) });
}

export function Header(): VNode {
  const { view, layout } = pageKeys.value;
  return (
    <header class="header">
      <h1>
        <img src={host.pictureUrl("icon.svg")} alt="" />
        <span>Tilewright</span>
      </h1>
      {layout !== "embed" && layout !== "present" && (
        <nav aria-label="Views">
          {views.map(({ key, label, fresh }) => (
            <button
              key={label}
              type="button"
              aria-current={key === view ? "page" : undefined}
              onClick={() => chooseView(key, fresh)}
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
