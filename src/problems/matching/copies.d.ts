/** A query makes the bundler load a module once more. See kernels.ts. */
declare module '*/agenda.js?bigint' {
  export const Agenda: typeof import('./agenda.js').Agenda;
}

declare module '*/edmonds.js?bigint' {
  export const Edmonds: typeof import('./edmonds.js').Edmonds;
}

declare module '*/start.js?bigint' {
  export const Start: typeof import('./start.js').Start;
}
