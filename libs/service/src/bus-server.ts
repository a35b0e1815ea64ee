import { Server, type CustomTransportStrategy } from '@nestjs/microservices';
import type { Definition } from '@tidewire/app';
import { lastValueFrom } from 'rxjs';
import type { Runtime } from './runtime.js';

/** The payload of a `@MessagePattern('event')`, `'request'` or `'query'` handler, which answers with JSON text. */
export interface Delivery<D extends Definition> {
  readonly definition: D;
  readonly text: string;
}

/**
 * Nest's transport over the bus. Nest's own NATS transport wraps each message in an envelope, where Tidewire's subjects
 * carry the same plain JSON as the WebSocket.
 */
export class BusServer extends Server implements CustomTransportStrategy {
  constructor(private readonly runtime: Runtime) {
    super();
  }

  listen(onListening: () => void): void {
    const { bus, subjects, process } = this.runtime;
    for (const definition of process.serves) {
      const { kind, name } = definition;
      const handler = this.getHandlerByPattern(kind);
      if (!handler || (kind !== 'event' && kind !== 'request' && kind !== 'query')) continue;
      // A subject for each definition, so that NATS itself reports one that no process is serving.
      bus.serve(subjects[kind](name), 'tidewire', async (text) => {
        const result: unknown = await handler({ definition, text } satisfies Delivery<Definition>);
        return typeof result === 'string'
          ? result
          : (lastValueFrom(this.transformToObservable(result)) as Promise<string>);
      });
    }
    onListening();
  }

  close(): Promise<void> {
    return this.runtime.bus.drain();
  }

  on(): never {
    throw new Error('The bus has no events to listen to');
  }

  unwrap<T>(): T {
    return this.runtime.nats as T;
  }
}
