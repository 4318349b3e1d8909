// What can be done with a model at any moment of its run.
import type { TrainedModel } from "tilewright";
import { setPageKeys } from "../state/address.js";
import { announce } from "../state/problem.js";
import { afterWork, level, openInPlayground } from "../state/session.js";
import { shelve } from "../state/shelf.js";
import { noLesson } from "../state/teaching.js";
import { tool } from "../state/tools.js";
import { download, safeName } from "../ui/download.js";

/** Opens a level by this model in the playground. */
export async function openLevelOf(model: TrainedModel, { name = model.name, link = model.link } = {}): Promise<void> {
  if (!(await shelve(name, { model: model.file }))) announce("This browser will not keep the model past a reload.");
  openInPlayground(link);
  setPageKeys(noLesson, { newEntry: false });
}

export async function playLevelOf(model: TrainedModel): Promise<void> {
  await openLevelOf(model);
  afterWork(() => {
    if (level.value?.link === model.link) tool.value = "play";
  });
}

export function saveModel(model: TrainedModel, trainer: string): void {
  download({ name: `${safeName(trainer)}-step-${model.step}.safetensors`, bytes: model.file });
}
