import type { Download } from "tilewright";

/** Where the page's parts come from. The build makes `#host` the site's, or the one file's. */
export interface Host {
  /** Whether it has files that a service worker could store. */
  isSite: boolean;
  download: Download;
  pictureUrl(name: string): string;
  startWorker(): Worker;
  /** The text of tilewright.html. */
  oneFile(): Promise<string>;
}
