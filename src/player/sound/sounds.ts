import { HIT_SOUND } from "../../engine/beatmap.ts";
import { settings } from "../settings.ts";

/** A wave that slides between two pitches, in Hz, while it dies away. */
interface Tone {
  wave: OscillatorType;
  from: number;
  to: number;
  seconds: number;
  gain: number;
}

const TONES = {
  hit: { wave: "triangle", from: 1100, to: 420, seconds: 0.07, gain: 0.55 },
  whistle: { wave: "sine", from: 1760, to: 1980, seconds: 0.16, gain: 0.2 },
  finish: { wave: "triangle", from: 660, to: 650, seconds: 0.5, gain: 0.3 },
  clap: { wave: "square", from: 2400, to: 300, seconds: 0.05, gain: 0.14 },
  sliderPart: { wave: "triangle", from: 1500, to: 900, seconds: 0.04, gain: 0.3 },
  refused: { wave: "square", from: 150, to: 110, seconds: 0.09, gain: 0.12 },
  miss: { wave: "sawtooth", from: 220, to: 70, seconds: 0.22, gain: 0.14 },
  beat: { wave: "sine", from: 240, to: 55, seconds: 0.13, gain: 0.7 },
} satisfies Record<string, Tone>;

const SILENT_GAIN = 0.001;

/** The page's sound output, and its synthesised samples. */
export class Sounds {
  readonly context = new AudioContext({ latencyHint: "interactive" });
  readonly output = new GainNode(this.context);

  /** Browsers keep a page silent until it is touched, so this follows each start. It also applies the volume. */
  wake(): void {
    this.output.gain.value = (settings.volume / 100) ** 2;
    this.output.connect(this.context.destination);
    // This is refused only if the view is left before the browser allows sound.
    this.context.resume().catch(() => {});
  }

  play(name: keyof typeof TONES, delayMs = 0): void {
    this.#sound(TONES[name], delayMs);
  }

  /** A hit, with the additions that the map asks for. */
  hit(hitSound: number): void {
    this.play("hit");
    for (const name of ["whistle", "finish", "clap"] as const) if (hitSound & HIT_SOUND[name]) this.play(name);
  }

  /** A rule's effect is a chime, pitched within an octave by the effect's place on the colour wheel. */
  effect(hue: number): void {
    const pitch = 660 * 2 ** (hue / 360);
    this.#sound({ wave: "sine", from: pitch, to: pitch * 1.5, seconds: 0.2, gain: 0.35 }, 0);
  }

  #sound({ wave, from, to, seconds, gain }: Tone, delayMs: number): void {
    if (this.context.state !== "running") return;
    const start = this.context.currentTime + Math.max(0, delayMs) / 1000;
    const oscillator = new OscillatorNode(this.context, { type: wave });
    const envelope = new GainNode(this.context);
    oscillator.frequency.setValueAtTime(from, start).exponentialRampToValueAtTime(to, start + seconds);
    envelope.gain.setValueAtTime(gain, start).exponentialRampToValueAtTime(SILENT_GAIN, start + seconds);
    oscillator.connect(envelope).connect(this.output);
    oscillator.start(start);
    oscillator.stop(start + seconds);
  }
}
