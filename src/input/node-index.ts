/** Turns the node keys at the ends of edges into indices. */
export interface EndIndex {
  indexOf(key: string): number;
  add(source: string, target: string): void;
  finish(): {sources: Int32Array; targets: Int32Array};
}

export function indexNodes(nodes: string[], size: number): EndIndex {
  const indices = new Map<string, number>();
  for (let i = 0; i < nodes.length; i++) indices.set(nodes[i], i);
  const sources = new Int32Array(size);
  const targets = new Int32Array(size);
  let count = 0;
  const indexOf = (key: string): number => indices.get(key) ?? 0;
  return {
    indexOf,
    add(source, target) {
      sources[count] = indexOf(source);
      targets[count++] = indexOf(target);
    },
    finish: () => ({sources: sources.subarray(0, count), targets: targets.subarray(0, count)}),
  };
}
