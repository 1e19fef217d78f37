/** Random choices from a fixed seed (xorshift), so that the same input gives the same result. */
export class Shuffler {
  private state = 0x2545f491;

  /** An integer from 0 up to, and not including, `count`. */
  below(count: number): number {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return (this.state & 0x7fffffff) % count;
  }

  shuffle(items: Int32Array): void {
    for (let i = items.length - 1; i > 0; i--) {
      const other = this.below(i + 1);
      const item = items[i];
      items[i] = items[other];
      items[other] = item;
    }
  }
}
