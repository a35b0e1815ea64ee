import { Injectable } from '@nestjs/common';
import { encodeUpdates, type Update } from '@tidewire/protocol';
import { Runtime } from '@tidewire/service';

/** Past this a gateway's updates go out at once, so that no message grows without bound. */
const MAX_WAITING_CHARACTERS = 4 * 2 ** 20;

/** Sends each gateway one message for all the updates of a turn of the event loop. */
@Injectable()
export class Outbox {
  private waiting = new Map<string, Update[]>();
  private readonly counted = new Set<unknown>();
  private characters = 0;

  constructor(private readonly runtime: Runtime) {}

  get isEmpty(): boolean {
    return this.waiting.size === 0;
  }

  add(gateway: string, update: Update): void {
    if (this.isEmpty) setImmediate(() => this.flush());
    if (!this.waiting.get(gateway)?.push(update)) this.waiting.set(gateway, [update]);
    if (!this.counted.has(update.rows)) this.characters += update.rows.text.length;
    this.counted.add(update.rows);
    if (this.characters > MAX_WAITING_CHARACTERS) this.flush();
  }

  flush(): void {
    const { bus, subjects } = this.runtime;
    for (const [gateway, updates] of this.waiting)
      bus.send(subjects.instance(gateway, 'updates'), encodeUpdates(bus.id, updates));
    this.waiting = new Map();
    this.counted.clear();
    this.characters = 0;
  }
}
