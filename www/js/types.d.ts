// The public interface of ltsdist.js.

export interface Options {
  /** `pointwise` by default. */
  distance?: "discrete" | "pointwise" | "discounted" | "limit-average" | "cantor" | "max-lead";
  /** `bisim`, the default, `[K-][ready-]sim[-eq]`, `[K-]trace[-eq]` or `[K-]ready[-eq]`. */
  game?: string;
  /** At least 0 and below 1, such as `0.9` or `"1/3"`. 1/2 by default. */
  lambda?: string | number;
  /** `absolute` by default. */
  labels?: "absolute" | "excess" | "mismatch";
  table?: [left: string, right: string, distance: string | number][];
  /** Makes the actions `tau` and `τ` silent steps. Off by default. */
  weak?: boolean;
  /** More actions that are silent, which implies `weak`. `r1` also hides `r1(d1)`. */
  hide?: string[];
  /** Reads `?a` as a may transition and `a:[1,2]` as a range. The left system refines the right. */
  modal?: boolean;
  /** Turns what an automaton marks, such as accepting states, into transitions. */
  marks?: boolean;
  /** Reads finite automata so that `trace` and `trace-eq` compare the words that they accept. */
  language?: boolean;
  /** A larger game is refused. Four million by default. */
  maxPositions?: number;
  /** In bytes. By default half of the device's memory, and at most 3.5 GB. */
  maxMemory?: number;
}

export interface Transition {
  from: string;
  label: string;
  to: string;
}

export interface Move extends Transition {
  /**
   * With silent steps, the transitions that make it up. A silent move has the label `tau`, and may
   * have no steps.
   */
  steps?: Transition[];
}

export interface Round {
  /** The side of the challenge. */
  side: "left" | "right";
  ready: boolean;
  /** In a linear game, the number of the path that the challenge is part of, from 0. */
  path?: number;
  weight: string;
  /** A missing answer is `null`. */
  left: Move | null;
  right: Move | null;
}

export interface Result {
  /** An integer, a reduced fraction or `inf`. It is `null` if there are only bounds. */
  value: string | null;
  /** The nearest float, unless that is infinite. */
  approx: number | null;
  /** Proven bounds of a discounted value with too many digits. They are within a relative 1e-9. */
  bounds?: [lower: string, upper: string];
  /**
   * The branching counterpart of a linear game that adds weights up. `play` is a play of this
   * `game`.
   */
  upperBound?: { game: string; value: string; approx: number | null };
  /** A proven interval, for a linear game that adds weights up and whose value was not found. */
  between?: [lower: string, upper: string];
  play: { stem: Round[]; cycle: Round[] };
  /**
   * In a linear game that adds weights up, a play that is worth the value or else the lower end.
   */
  witness?: { stem: Round[]; cycle: Round[] };
  warnings: string[];
}

export interface Spectrum {
  /** The value of each game that is neither in `between` nor refused. */
  values: Record<string, string>;
  /** A proven interval for each linear game whose value was not found. */
  between: Record<string, [lower: string, upper: string]>;
  /** The counterpart's value for each linear game, under a distance that sums weights. */
  upperBounds: Record<string, string>;
  /** The games that are too large, each with the reason. */
  refused: Record<string, string>;
  warnings: string[];
}

export interface Verdict {
  task: "guess" | "achieve" | "repair";
  correct: boolean;
}

/** The distance between two systems, given as text in any format, with the optimal play. */
export function compare(left: string, right: string, options?: Options): Promise<Result>;

/** One distance under every game up to the nesting `depth`, which is 3 by default. */
export function spectrum(
  left: string,
  right: string,
  options?: Options & { depth?: number },
): Promise<Spectrum>;

export interface LtsDistanceEventMap {
  result: CustomEvent<Result>;
  /** The user has edited the document, which is the detail. */
  change: CustomEvent<object>;
  verdict: CustomEvent<Verdict>;
  /** The element would like this height at its current width, in CSS pixels. */
  height: CustomEvent<{ height: number }>;
}

/** Each property mirrors the attribute of its name. Assigning `null` removes the attribute. */
export type AttributeProperties = Record<
  "weak" | "modal" | "marks" | "language" | "hideValue",
  boolean | null
> &
  Record<"link" | "src" | "left" | "right", string | null> &
  Record<"distance" | "game" | "lambda" | "labels" | "hide", string | null> &
  Record<"mode" | "player" | "tabs" | "theme" | "lock" | "task" | "bound" | "text", string | null>;

export interface LtsDistanceElement extends HTMLElement, AttributeProperties {
  /** A copy of both drawings and the settings, or `null` before there are any. */
  get document(): object | null;
  set document(value: object);
  addEventListener<K extends keyof LtsDistanceEventMap>(
    type: K,
    listener: (event: LtsDistanceEventMap[K]) => void,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(...all: Parameters<HTMLElement["addEventListener"]>): void;
}

declare global {
  interface HTMLElementTagNameMap {
    "lts-distance": LtsDistanceElement;
  }
}
