// The message is in index.html, and base.css also shows it, for browsers too old to run this script.

/** The smallest module that uses a SIMD instruction. */
const simdProbe = [
  0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 10, 1, 8, 0, 65, 0, 253, 15, 253, 98, 11,
];

/** Tries the last feature that each browser gained: see scripts/oldest-browsers.ts. */
export function isBrowserNewEnough(): boolean {
  return (
    "toSorted" in [] &&
    CSS.supports("selector(:has(a))") &&
    typeof WebAssembly === "object" &&
    WebAssembly.validate(new Uint8Array(simdProbe))
  );
}

export function showTooOld(): void {
  document.getElementById("status")?.remove();
  document.getElementById("too-old")?.removeAttribute("hidden");
}
