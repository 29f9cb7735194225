// What the build puts around the scripts.

declare const BOOT: import("./bridge/python.d.ts").Boot;
declare var dipolelabAsset: (name: string, value: unknown) => void;
