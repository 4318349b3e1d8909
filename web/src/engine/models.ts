// The page downloads each model once for all its workers, so stopping a worker loses none of a download.
import { host } from "#host";

type Bytes = Uint8Array<ArrayBuffer>;

const downloads = new Map<string, Promise<Bytes> | Bytes>();

/** The bytes themselves once they have come, and until then a promise. */
export function modelAt(url: string, what: string): Promise<Bytes> | Bytes {
  const known = downloads.get(url);
  if (known) return known;
  const download = host.download(new URL(url), what);
  downloads.set(url, download);
  download.then(
    (bytes) => downloads.set(url, bytes),
    () => downloads.delete(url),
  );
  return download;
}

/** For when one arrived damaged. */
export function forgetModels(): void {
  downloads.clear();
}
