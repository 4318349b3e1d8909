import { FileDown } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { host } from "#host";
import { lastingHome } from "../state/home.js";
import { report } from "../state/problem.js";
import { Button } from "../ui/Button.js";
import { download } from "../ui/download.js";

function withHome(html: string): string {
  const meta = Object.assign(document.createElement("meta"), { name: "home", content: lastingHome.value });
  return html.replace(/<meta name="home"[^>]*>/, () => meta.outerHTML);
}

export function OneFileButton(): VNode {
  const [isComing, setComing] = useState(false);
  const save = async (): Promise<void> => {
    setComing(true);
    try {
      download({ name: "tilewright.html", bytes: withHome(await host.oneFile()) });
    } catch (error) {
      report("The file could not be saved", error);
    }
    setComing(false);
  };
  const label = isComing ? "Downloading…" : "Save Tilewright as one file";
  return (
    <>
      <Button label={label} icon={FileDown} disabled={isComing} onClick={save} />
      <p class="help command">
        It needs no server.{" "}
        {lastingHome.value
          ? `Its links will point at ${lastingHome.value}`
          : "Its links will be for pasting into another copy."}
      </p>
    </>
  );
}
