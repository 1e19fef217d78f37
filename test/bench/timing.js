import {existsSync, readFileSync} from 'node:fs';

/** The peak resident size, on Linux. `getrusage` would count the parent process's peak too. */
export function peakBytes() {
  if (!existsSync('/proc/self/status')) return 0;
  return 1024 * /VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1];
}

/** In seconds, by the clock that `--cpu` chooses. */
export function now() {
  if (process.env.BENCH_CLOCK !== 'cpu') return performance.now() / 1000;
  const {user, system} = process.cpuUsage();
  return (user + system) / 1e6;
}

export const median = values => values.toSorted((a, b) => a - b)[(values.length - 1) >> 1];

/**
 * Runs `work` at least five times and for a quarter of a second, but starts no run after one second,
 * and takes the median. The peers in C++ and Python follow the same rule. Here a cold run comes
 * first, in which V8 compiles, and it counts only if it takes two seconds or more.
 */
export function time(work, afterFirst = () => {}) {
  let result;
  const run = () => {
    const start = now();
    result = work();
    return now() - start;
  };
  const cold = run();
  afterFirst();
  if (cold >= 2) return {result, cold, seconds: cold};
  const times = [];
  for (let total = 0; total < 1 && (times.length < 5 || total < 0.25); total += times.at(-1)) {
    times.push(run());
  }
  return {result, cold, seconds: median(times)};
}
