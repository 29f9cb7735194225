// The shapes that Python sends (see py/dipolelab/views/scene.py and py/dipolelab/page).

export type Edits = Record<string, string | null>;
export type Action = { do: string; key?: string; [argument: string]: unknown };

export interface Axis {
  low: number;
  high: number;
  label: string;
  ticks: [number, string][];
}

export interface Mark {
  kind: "line";
  x: Float32Array;
  y: Float32Array;
  colour: string;
  fill?: boolean;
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
  kind: "polar";
  title: string;
  subtitle: string;
  description: string;
  clockwise?: boolean;
  rays?: [number, string, string][];
  y: Axis;
  marks: Mark[];
  readings?: Reading[];
}

export interface Plot extends Panel {
  plot: string;
  readings: Reading[];
  readout: { values: Float32Array; symbol: string; unit: string; places: number };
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
  slider?: [number, number, number] | null;
}

export interface Reply {
  link: string;
  lang: string;
  ok: boolean;
  example: string;
  fields: Record<string, Field>;
  notices: Message[];
  drawn?: string;
  plots?: Plot[];
  caption?: string;
}

/** Written by the build. */
export interface Boot {
  assets: Record<string, string>;
  catalogues: Record<string, Record<string, string>>;
  colours: Record<string, [string, string]>;
  controls: Control[];
  examples: string[];
  plots: string[];
  previews: Record<string, string>;
  worker: string;
}

export type ToHost =
  { asset: string; text: string } | { request: string; packs: string[] } | { hurry: true };

export type FromHost =
  { reply: Uint8Array<ArrayBuffer> | null } | { alive: true } | { fault: string; asset?: string };

declare global {
  const BOOT: Boot;
  var dipolelabAsset: (name: string, value: unknown) => void;
}
