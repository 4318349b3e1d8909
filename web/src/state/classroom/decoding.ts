// The text of a lesson's file, or of a student's, however it was saved.
import type { NamedFile } from "tilewright";
import { LESSON, LIMITS, WORK } from "./format.js";

/** UTF-8 or UTF-16, as editors save them. */
export function decodeText(bytes: Uint8Array): string {
  if (bytes[0] === 0xff || bytes[1] === 0) return new TextDecoder("utf-16le").decode(bytes);
  return new TextDecoder(bytes[0] === 0xfe || bytes[0] === 0 ? "utf-16be" : "utf-8").decode(bytes);
}

/** By its mark, or if that is damaged, by its name. */
export function formatOf({ name, bytes }: NamedFile): string | undefined {
  const ends = decodeText(bytes.subarray(0, 4096)) + decodeText(bytes.length > LIMITS.bytes ? new Uint8Array() : bytes);
  const named = /\.(lesson|work)\b.*\.json$/i.exec(name)?.[1]?.toLowerCase();
  return [LESSON, WORK].find((format) => ends.includes(`"${format}"`)) ?? (named && `tilewright-${named}`);
}

export function textOf({ bytes }: NamedFile, most: number): string {
  // UTF-16 takes twice the bytes for the same text.
  const text = bytes.length > 2 * most + 2 ? undefined : decodeText(bytes);
  if (text === undefined || text.length > most)
    throw new Error(`it has ${Math.ceil(bytes.length / 1000)} KB, but the limit is ${most / 1000} KB`);
  // An older encoding does not say which it is, and a guess would garble names.
  const garbled = text.split("\n").findIndex((line) => line.includes("\ufffd"));
  if (garbled >= 0) throw new Error(`line ${garbled + 1} is not UTF-8 text. Save the file again as UTF-8`);
  return text;
}
