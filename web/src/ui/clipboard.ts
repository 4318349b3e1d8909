import { homePlace } from "../state/home.js";
import { announce, problem } from "../state/problem.js";

/** The old way, which works over plain http and in another site's frame. */
function copyBySelecting(text: string): boolean {
  const focused = document.activeElement;
  const box = Object.assign(document.createElement("textarea"), { value: text, readOnly: true, className: "unseen" });
  box.style.position = "fixed"; // or the page would scroll to it
  // Nothing behind an open dialog can be selected.
  ([...document.querySelectorAll("dialog[open]")].at(-1) ?? document.body).append(box);
  box.focus({ preventScroll: true });
  box.setSelectionRange(0, text.length);
  const isCopied = document.execCommand("copy");
  box.remove();
  if (focused instanceof HTMLElement) focused.focus({ preventScroll: true });
  return isCopied;
}

const CAVEATS = {
  elsewhere: "",
  "this computer": ". It works only on this computer",
  file: ". To open it, paste it into any copy of Tilewright",
};

/** For a link that starts with the page's home, or for text that holds one. */
export async function copyLink(text: string, what = "Link"): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    if (!copyBySelecting(text)) {
      problem.value = { title: "The browser would not copy it. Copy it from here", details: [], text };
      return;
    }
  }
  announce(`${what} copied${CAVEATS[homePlace.value]}`);
}
