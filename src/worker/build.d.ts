/** The bundled text of thread.ts, which defines the global `thread`. See tsup.config.js. */
declare module '#thread-source' {
  export const source: string;
}

/** spawn-node.ts or spawn-any.ts, as the "imports" of package.json choose. */
declare module '#spawn' {
  export const spawn: import('./protocol.js').Spawn;
}
