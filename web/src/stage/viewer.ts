import { Viewer } from "../canvas/viewer.js";

/** The playground's canvas. */
export const viewer = new Viewer();
