import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import * as ort from "onnxruntime-web";
import type { Params, Tilewright } from "tilewright";
import { medianMs, type Row, speedUp } from "./timing.js";

const MARIOGAN = "../shared/data/mariogan";

async function onnxMs(file: string, shape: number[]): Promise<number> {
  ort.env.wasm.numThreads = 1;
  const session = await ort.InferenceSession.create(readFileSync(file));
  const noise = Float32Array.from({ length: shape.reduce((a, b) => a * b) }, (_, i) => Math.sin(i * i) * 1.4);
  return medianMs(() => session.run({ z: new ort.Tensor("float32", noise, shape) }));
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
  const ours = (id: string, params: Params): Promise<number> =>
    medianMs((seed) => tw.generate(id, { seed, params: { ...params, finish: false } }));
  if (existsSync(MARIOGAN)) {
    const model = tw.learning.addModel(marioGan());
    yield speedUp(
      "MarioGAN's generator, 14×28",
      await ours("platformer-gan", { model, width: 28 }),
      await onnxMs(`${MARIOGAN}/generator.onnx`, [1, 32, 1, 1]),
      "onnxruntime-web",
      3,
    );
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
    yield speedUp(`${id}, default size`, await ours(id, {}), await onnxMs(onnx, [...shape]), "onnxruntime-web", 3);
  }
}
