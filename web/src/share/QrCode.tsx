import type { VNode } from "preact";
import { encode } from "uqr";

/** Longer links make a code too fine to scan across a room. */
const LONGEST_IN_QR = 1500;

export function QrCode({ url }: { url: string }): VNode {
  if (url.length > LONGEST_IN_QR) return <p>This link is too long for a QR code. Copy it instead.</p>;
  const { size, data } = encode(url, { ecc: "L", border: 4 });
  const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : ""))).join("");
  return (
    <svg
      class="qr"
      viewBox={`0 0 ${size} ${size}`}
      role="img"
      aria-label="A QR code of the link"
      shape-rendering="crispEdges"
    >
      <rect width={size} height={size} fill="#fff" />
      <path d={squares} fill="#000" />
    </svg>
  );
}
