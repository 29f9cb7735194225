// What the build puts before the service worker: each file's path and its hash.

declare const RELEASE: { name: string; files: Record<string, string> };
