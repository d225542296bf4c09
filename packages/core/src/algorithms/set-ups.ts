const SLOTS = 512;

/** Remembers a few hundred set-ups, for parameters that keep coming back, as they do along the rows of a multinomial. */
export class SetUps<SetUp> {
  private readonly slots = new Array<SetUp | undefined>(SLOTS).fill(undefined);
  private readonly hashes = new Int32Array(SLOTS);

  constructor(private readonly make: () => SetUp) {}

  /** One of the two slots for a pair of integers. It may have been set up for others. */
  at(first: number, second: number): SetUp {
    const hash = Math.imul(first + Math.imul(second, 0x85ebca6b), 0x9e3779b1);
    let slot = hash >>> 23;
    if (this.hashes[slot] !== hash && this.slots[slot] !== undefined) slot = (hash >>> 13) & (SLOTS - 1);
    this.hashes[slot] = hash;
    this.slots[slot] ??= this.make();
    return this.slots[slot] as SetUp;
  }
}
