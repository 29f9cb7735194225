// The shapes that Python sends (see py/dipolelab/views/scene.py and py/dipolelab/page).

export type Edits = Record<string, string | null>;
export type Action = { do: string; key?: string; [argument: string]: unknown };

export interface Axis {
  low: number;
  high: number;
  label: string;
  ticks: [number, string][];
}

export interface Bar extends Axis {
  ramp: string;
}

export interface Mark {
  kind: "line" | "dots" | "arrows" | "band" | "text" | "image";
  x: Float32Array;
  y: Float32Array;
  colour: string;
  label?: string;
  fill?: boolean;
  width?: number;
  dash?: number;
  hollow?: boolean;
  size?: number;
  sizes?: Float32Array;
  text?: string;
  align?: CanvasTextAlign;
  /** Shades from 0 to 1 on `ramp`: one for each dot, or an image's rows from the bottom. */
  values?: Float32Array;
  ramp?: string;
  columns?: number;
  /** An animated image's other half: what it shows, negated, a quarter of a cycle later. */
  quadrature?: Float32Array;
}

export interface Reading {
  key: string;
  label: string;
  name: string;
  value: number | null;
  text: string;
  note: string;
}

export interface Panel {
  kind: "polar" | "chart";
  title: string;
  subtitle: string;
  description: string;
  clockwise?: boolean;
  rays?: [number, string, string][];
  x?: Axis;
  y: Axis;
  bar?: Bar;
  equal?: boolean;
  wide?: boolean;
  marks: Mark[];
  readings?: Reading[];
}

export interface Plot extends Panel {
  plot: string;
  beam: number | null;
  readings: Reading[];
  readout: { values: Float32Array; symbol: string; unit: string; places: number };
}

export interface Solid {
  title: string;
  description: string;
  columns: number;
  mirrored: boolean;
  points: Float32Array;
  levels: Float32Array;
  plane: [number[], number[]];
  curve: Float32Array;
  dipoles: Float32Array;
  bar: Bar;
}

export interface Button {
  text: string;
  action: Action;
}

export type Cell = string | { text: string; action?: Action; label?: string };

export interface Table {
  title: string;
  columns: string[];
  rows: Cell[][];
  buttons?: Button[];
}

export interface View {
  name: string;
  panels: Panel[];
  tables: Table[];
  tablesFirst?: boolean;
  notes: string[];
  buttons: Button[];
  answer?: string;
  solid?: Solid;
}

export interface Message {
  code: string;
  text: string;
  remedy: string;
  edits: Edits;
  quiet?: boolean;
}

export interface Field {
  text: string;
  changed: boolean;
  shown?: boolean;
  value?: string | number;
  unit?: string;
  note?: string;
  error?: Message;
}

export interface Control {
  key: string;
  group: string;
  options?: string[];
  list?: boolean;
  slider?: [number, number, number] | null;
}

export interface Reply {
  link: string;
  /** Values that the form has left behind in controls that no longer apply, as a link. */
  spare: string;
  lang: string;
  ok: boolean;
  /** Why an edit in the open view was not taken. */
  declined: { key: string; text: string } | null;
  example: string;
  fields: Record<string, Field>;
  notices: Message[];
  drawn?: string;
  plots?: Plot[];
  caption?: string;
  view?: View;
  sweeps?: string[];
}

export interface Preview {
  columns: { heading: string; meaning: string; options: Record<string, string> }[];
  rows: string[][];
  results: string[];
  notes: string[];
  /** Whether its rows and columns can be swapped. */
  turns: boolean;
  edits?: Edits;
  error?: string;
}

export interface Lesson {
  name: string;
  number: number;
  steps: Record<string, { setup: string; change: string }>;
  exercises: Record<string, { kind: string }>;
  /** By language and section: the title, then each part as HTML. */
  text: Record<string, Record<string, string[]>>;
}

export interface Report {
  suspend: string | null;
  score: number;
  complete: boolean;
  objectives: Record<string, string>;
  interactions: { id: string; student_response: string; result: string }[];
}

export interface Study {
  asked: string;
  progress: string;
  seed: number;
  name: string;
  unreadable: string[];
  warnings: Record<string, string>[];
  lessons: string[];
  report?: Report;
  file?: string;
  done: string[];
  solved: number;
  total: number;
  comment?: Record<string, string>;
  right?: boolean;
  slots?: string[];
  start?: string;
  target?: string;
  unit?: string;
}

/** Written by the build. */
export interface Boot {
  assets: Record<string, string>;
  catalogues: Record<string, Record<string, string>>;
  colours: Record<string, [string, string]>;
  ramps: Record<string, string[]>;
  dashes: number[][];
  views: string[];
  controls: Control[];
  examples: string[];
  largestFile: number;
  plots: string[];
  previews: Record<string, string>;
  worker: string;
}

export type ToHost =
  | { asset: string; bytes: Uint8Array<ArrayBuffer> }
  | { request: string; packs: string[] }
  | { hurry: true };

export type FromHost =
  { reply: Uint8Array<ArrayBuffer> | null } | { alive: true } | { fault: string };

declare global {
  const BOOT: Boot;
  var dipolelabAsset: (name: string, value: unknown) => void;
}
