// Dust, sparks and sounds for a game's events. None of it touches the rules, and with reduced motion none of it moves.
import type { PlayEvent } from "tilewright";
import { prefersStillness } from "../state/device.js";
import { sound } from "./sound.js";

interface Burst {
  count: number;
  colours: string[];
  /** In tiles a second. */
  speed: number;
  /** In tiles a second, each second. */
  gravity: number;
  /** It starts at the cell's floor, and spreads along it. */
  isDust?: boolean;
}

const dust = (count: number): Burst => ({ count, colours: ["#fff", "#d9d2c4"], speed: 3, gravity: -2, isDust: true });
const sparks = (count: number, ...colours: string[]): Burst => ({ count, colours, speed: 5, gravity: 5 });

const BURSTS: Partial<Record<PlayEvent["type"], Burst>> = {
  jump: dust(4),
  land: dust(7),
  miss: dust(6),
  bump: sparks(3, "#fff"),
  break: { count: 12, colours: ["#7c7fa8", "#555a85"], speed: 9, gravity: 34 },
  coin: sparks(7, "#ffd54a", "#fff"),
  key: sparks(9, "#ffd54a", "#4cc9f0"),
  grow: sparks(16, "#5fe0a0", "#ffd54a"),
  rest: { count: 5, colours: ["#f2545b"], speed: 1, gravity: -7 },
  strike: sparks(5, "#fff"),
  defeat: sparks(10, "#b57bee", "#fff"),
  hurt: sparks(10, "#f2545b"),
  death: sparks(16, "#4cc9f0", "#f2545b"),
  checkpoint: sparks(10, "#5fe0a0"),
  win: { count: 50, colours: ["#ffd54a", "#f2545b", "#5fe0a0", "#4cc9f0"], speed: 13, gravity: 14 },
};
const LIFE_SECONDS = 0.5;
const SIZE_IN_TILES = 0.22;

interface Particle {
  x: number;
  y: number;
  vx: number;
  vy: number;
  gravity: number;
  colour: string;
  /** Seconds left. */
  life: number;
}

export class Effects {
  #particles: Particle[] = [];

  get isBusy(): boolean {
    return this.#particles.length > 0;
  }

  add({ type, x, y }: PlayEvent): void {
    sound(type);
    const burst = BURSTS[type];
    if (!burst || prefersStillness.peek()) return;
    const { count, colours, speed, gravity, isDust } = burst;
    for (let i = 0; i < count; i++) {
      const angle = (2 * Math.PI * (i + Math.random())) / count;
      const own = speed * (0.4 + 0.6 * Math.random());
      this.#particles.push({
        x: x + 0.5,
        y: y + (isDust ? 0.9 : 0.5),
        vx: own * Math.cos(angle),
        vy: isDust ? 0 : own * Math.sin(angle) - gravity / 8,
        gravity,
        colour: colours[i % colours.length] as string,
        life: LIFE_SECONDS * (type === "win" ? 2.5 : 0.6 + 0.4 * Math.random()),
      });
    }
  }

  advance(elapsed: number): void {
    const seconds = elapsed / 1000;
    for (const particle of this.#particles) {
      particle.vy += particle.gravity * seconds;
      particle.x += particle.vx * seconds;
      particle.y += particle.vy * seconds;
      particle.life -= seconds;
    }
    this.#particles = this.#particles.filter(({ life }) => life > 0);
  }

  draw(context: CanvasRenderingContext2D, scale: number): void {
    for (const { x, y, colour, life } of this.#particles) {
      const side = Math.ceil(scale * SIZE_IN_TILES * Math.min(1, (1.5 * life) / LIFE_SECONDS));
      context.fillStyle = colour;
      context.fillRect(x * scale - side / 2, y * scale - side / 2, side, side);
    }
  }
}
