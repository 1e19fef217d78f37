import {existsSync, readFileSync} from 'node:fs';

/** The peak resident size, on Linux. `getrusage` would count the parent process's peak too. */
export function peakBytes() {
  if (!existsSync('/proc/self/status')) return 0;
  return 1024 * /VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1];
}

/**
 * Runs `work` at least five times and for half a second, but stops after five seconds, and takes
 * the median. The peers in C++ and Python follow the same rule.
 */
export function time(work, afterFirst = () => {}) {
  const times = [];
  let result;
  for (let total = 0; total < 5 && (times.length < 5 || total < 0.5); total += times.at(-1)) {
    const start = performance.now();
    result = work();
    times.push((performance.now() - start) / 1000);
    if (times.length === 1) afterFirst();
  }
  const [cold] = times;
  return {result, cold, seconds: times.sort((a, b) => a - b)[(times.length - 1) >> 1]};
}
