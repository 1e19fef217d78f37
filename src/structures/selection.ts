/** The k least of n keys by Hoare's selection with seeded pivots, in expected linear time. */
import {doubles, ints} from './allocate.js';
import {Shuffler} from './shuffler.js';

/** The key that would stand at `rank` if `keys` were sorted. Reorders them. */
function select(keys: Float64Array, rank: number): number {
  const shuffler = new Shuffler();
  let low = 0;
  let high = keys.length - 1;
  while (low < high) {
    const pivot = keys[low + shuffler.below(high - low + 1)];
    let left = low;
    let right = high;
    while (left <= right) {
      while (keys[left] < pivot) left++;
      while (keys[right] > pivot) right--;
      if (left > right) break;
      const key = keys[left];
      keys[left++] = keys[right];
      keys[right--] = key;
    }
    if (rank <= right) high = right;
    else if (rank >= left) low = left;
    else break;
  }
  return keys[rank];
}

/** Needs 1 ≤ size ≤ length. Ties go to the lower index. */
export function leastOf(length: number, size: number): (keys: Float64Array) => Int32Array {
  const scratch = doubles(length);
  return keys => {
    scratch.set(keys);
    const last = select(scratch, size - 1);
    let ties = 0;
    for (let i = 0; i < size; i++) if (scratch[i] === last) ties++;
    const items = ints(size);
    for (let item = 0, count = 0; count < size; item++) {
      if (keys[item] < last || (keys[item] === last && ties-- > 0)) items[count++] = item;
    }
    return items;
  };
}
