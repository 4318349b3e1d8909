// Text in a link: compressed, in URL-safe base 64, behind a checksum that shows when a link was cut off.
import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";

const CHECKSUM_LENGTH = 7;

/** FNV-1a. */
function checksumOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(36).padStart(CHECKSUM_LENGTH, "0");
}

export function pack(text: string): string {
  const body = btoa(strFromU8(deflateSync(strToU8(text), { level: 9 }), true))
    .replaceAll("+", "-")
    .replaceAll("/", "_")
    .replaceAll("=", "");
  // The checksum comes last, since chat programs drop a link's last character if that is - or _.
  return body + checksumOf(body);
}

export function unpack(packed: string, mostBytes: number): string {
  const tooLarge = new Error(`it is larger than the limit of ${mostBytes / 1000} KB`);
  if (packed.length > mostBytes * 1.5) throw tooLarge;
  const body = packed.slice(0, -CHECKSUM_LENGTH);
  if (body + checksumOf(body) !== packed)
    throw new Error(
      `its link was cut off or changed: ${packed.length} characters of it came. Ask for it again, or for the file`,
    );
  const binary = atob(body.replaceAll("-", "+").replaceAll("_", "/"));
  const bytes = inflateSync(strToU8(binary, true), { out: new Uint8Array(mostBytes + 1) });
  if (bytes.length > mostBytes) throw tooLarge;
  return strFromU8(bytes);
}
