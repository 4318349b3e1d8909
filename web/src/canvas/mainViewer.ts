import { Viewer } from "./viewer.js";

/** The playground's canvas. */
export const viewer = new Viewer();
