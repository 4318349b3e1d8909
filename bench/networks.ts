import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import * as ort from "onnxruntime-web";
import type { Params, Tilewright } from "tilewright";
import { medianMsInTurns, type Row, speedUp } from "./timing.js";

const MARIOGAN = "../shared/data/mariogan";

async function onnxRun(file: string, shape: number[]): Promise<() => unknown> {
  ort.env.wasm.numThreads = 1;
  const session = await ort.InferenceSession.create(readFileSync(file));
  const noise = Float32Array.from({ length: shape.reduce((a, b) => a * b) }, (_, i) => Math.sin(i * i) * 1.4);
  return () => session.run({ z: new ort.Tensor("float32", noise, shape) });
}

/** The published weights, with the metadata that makes them a Tilewright model. */
function marioGan(): Uint8Array {
  const file = readFileSync(`${MARIOGAN}/generator.safetensors`);
  const end = 8 + Number(file.readBigUInt64LE());
  const layers = readFileSync("tests/fixtures/mariogan-layers.json", "utf8");
  const __metadata__ = { tilewright: "1", architecture: "gan", kind: "platformer", alphabet: "XS-?QE<>[]", layers };
  const header = Buffer.from(JSON.stringify({ ...JSON.parse(file.subarray(8, end).toString()), __metadata__ }));
  const length = Buffer.alloc(8);
  length.writeBigUInt64LE(BigInt(header.length));
  return Buffer.concat([length, header, file.subarray(end)]);
}

/** Our side is the whole public call, from seed to tiles. The peer only runs the network. */
export async function* networks(tw: Tilewright): AsyncGenerator<Row> {
  const race = async (what: string, id: string, params: Params, peer: () => unknown): Promise<Row> => {
    const ours = (seed: number): unknown => tw.generate(id, { seed, params: { ...params, finish: false } });
    return speedUp(what, ...(await medianMsInTurns(ours, peer)), "onnxruntime-web", 3);
  };
  if (existsSync(MARIOGAN)) {
    const model = tw.learning.addModel(marioGan());
    const peer = await onnxRun(`${MARIOGAN}/generator.onnx`, [1, 32, 1, 1]);
    yield await race("MarioGAN's generator, 14×28", "platformer-gan", { model, width: 28 }, peer);
  } else {
    console.error(`skipped: MarioGAN's published weights are not in ${MARIOGAN}`);
  }
  for (const [id, weights, shape] of [
    ["dungeon-gan", "dungeon-gan-2", [1, 9, 8, 8]],
    ["platformer-gan", "platformer-gan-2", [1, 12, 1, 49]],
  ] as const) {
    const onnx = `build/${id}.onnx`;
    execFileSync(process.env.PYTHON ?? "/usr/bin/python3", [
      "training/to_onnx.py",
      id,
      `data/models/${weights}.safetensors`,
      onnx,
      ...shape.map(String),
    ]);
    yield await race(`${id}, default size`, id, {}, await onnxRun(onnx, [...shape]));
  }
}
