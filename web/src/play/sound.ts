// Each event's sound is one sliding tone, so there is nothing to download. Sound is off until it is asked for.
import { signal } from "@preact/signals";
import type { PlayEvent } from "tilewright";
import { readStored, writeStored } from "../state/storage.js";

type Tone = [fromHertz: number, toHertz: number, seconds: number, wave: OscillatorType];

const TONES: Partial<Record<PlayEvent["type"], Tone>> = {
  jump: [260, 620, 0.13, "square"],
  bump: [140, 90, 0.07, "triangle"],
  break: [220, 50, 0.16, "sawtooth"],
  coin: [990, 1480, 0.11, "square"],
  key: [660, 1320, 0.2, "triangle"],
  sprout: [300, 900, 0.25, "triangle"],
  grow: [330, 1320, 0.4, "square"],
  hurt: [420, 130, 0.22, "sawtooth"],
  strike: [200, 110, 0.07, "square"],
  defeat: [520, 160, 0.12, "square"],
  wake: [110, 220, 0.15, "sawtooth"],
  rest: [390, 520, 0.2, "sine"],
  checkpoint: [520, 780, 0.2, "triangle"],
  death: [500, 60, 0.4, "sawtooth"],
  win: [390, 1570, 0.7, "triangle"],
};
const VOLUME = 0.06;
const SILENCE = 0.001;

export const isSoundOn = signal(readStored("sound") === "on");
let audio: AudioContext | undefined;

export function sound(type: PlayEvent["type"]): void {
  const tone = TONES[type];
  if (!tone || !isSoundOn.peek()) return;
  audio ??= new AudioContext();
  void audio.resume(); // a browser allows this only once the user has pressed something
  const [from, to, seconds, wave] = tone;
  const [start, end] = [audio.currentTime, audio.currentTime + seconds];
  const oscillator = new OscillatorNode(audio, { type: wave });
  const loudness = new GainNode(audio);
  oscillator.frequency.setValueAtTime(from, start).exponentialRampToValueAtTime(to, end);
  loudness.gain.setValueAtTime(VOLUME, start).exponentialRampToValueAtTime(SILENCE, end);
  oscillator.connect(loudness).connect(audio.destination);
  oscillator.start(start);
  oscillator.stop(end);
}

export function toggleSound(): void {
  isSoundOn.value = !isSoundOn.value;
  writeStored("sound", isSoundOn.value ? "on" : "off");
  sound("coin");
}
