/** A priority queue of the numbers below `scores.length`. Whoever changes a score then calls `update`. */
export class MaxHeap {
  private readonly items: number[] = [];
  /** Where each number stands in `items`, or -1. */
  private readonly places: Int32Array;

  constructor(private readonly scores: Float64Array) {
    this.places = new Int32Array(scores.length).fill(-1);
  }

  add(item: number): void {
    if (this.places[item] < 0) this.settle(item, this.items.length);
  }

  update(item: number): void {
    if (this.places[item] >= 0) this.settle(item, this.places[item]);
  }

  pop(): number | undefined {
    const top = this.items.at(0);
    const last = this.items.pop();
    if (top === undefined || last === undefined) return undefined;
    if (last !== top) this.settle(last, 0);
    this.places[top] = -1;
    return top;
  }

  clear(): void {
    for (const item of this.items.splice(0)) this.places[item] = -1;
  }

  private settle(item: number, from: number): void {
    const { items, scores } = this;
    let place = from;
    for (let parent = (place - 1) >> 1; place > 0 && scores[items[parent]] < scores[item]; parent = (place - 1) >> 1) {
      this.put(items[parent], place);
      place = parent;
    }
    for (let child = 2 * place + 1; child < items.length; child = 2 * place + 1) {
      if (child + 1 < items.length && scores[items[child + 1]] > scores[items[child]]) child++;
      if (scores[items[child]] <= scores[item]) break;
      this.put(items[child], place);
      place = child;
    }
    this.put(item, place);
  }

  private put(item: number, place: number): void {
    this.items[place] = item;
    this.places[item] = place;
  }
}
