/** A message with this header holds several requests, or several replies: one on each line, after its id and a space. */
export const BUNDLE_HEADER = 'Tidewire-Bundle';
/** Small enough that replicas still share a burst, and that any NATS server takes it. */
const MAX_ITEMS = 64;
const MAX_CHARACTERS = 20_000;

export interface Item {
  readonly id: string;
  /** JSON with no line break. */
  readonly text: string;
}

export function isBundleable(text: string): boolean {
  return text.length < MAX_CHARACTERS / 8 && !text.includes('\n');
}

export function bundle(items: readonly Item[]): string {
  return items.map(({ id, text }) => `${id} ${text}`).join('\n');
}

export function unbundle(body: string): Item[] {
  return body.split('\n').map((line) => {
    const space = line.indexOf(' ');
    return { id: line.slice(0, space), text: line.slice(space + 1) };
  });
}

/** Gathers what goes to one subject until the work in hand is done. It waits for nothing more. */
export class Bundler {
  private items: Item[] = [];
  private characters = 0;
  private subject = '';

  constructor(private readonly send: (subject: string, items: readonly Item[]) => void) {}

  add(subject: string, item: Item): void {
    // Sending first keeps the order of messages, whatever their subjects.
    if (
      subject !== this.subject ||
      this.items.length >= MAX_ITEMS ||
      this.characters + item.text.length > MAX_CHARACTERS
    )
      this.flush();
    if (this.items.push(item) === 1) process.nextTick(() => this.flush());
    this.subject = subject;
    this.characters += item.text.length;
  }

  flush(): void {
    const { items } = this;
    [this.items, this.characters] = [[], 0];
    if (items.length > 0) this.send(this.subject, items);
  }
}
