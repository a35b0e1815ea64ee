import { Server, type CustomTransportStrategy } from '@nestjs/microservices';
import type { RequestHandler } from './responder.js';
import type { Runtime } from './runtime.js';

/**
 * Nest's transport over the bus. Nest's own NATS transport wraps each message in an envelope, where Tidewire's subjects
 * carry the same plain JSON as the WebSocket.
 *
 * A `@MessagePattern('event')`, `'request'` or `'query'` method is called once for each definition, and gives the function
 * that answers it. Nest's layers around a method would cost each message some fifteen promises.
 */
export class BusServer extends Server implements CustomTransportStrategy {
  constructor(private readonly runtime: Runtime) {
    super();
  }

  async listen(onListening: () => void): Promise<void> {
    const { bus, subjects, process } = this.runtime;
    for (const definition of process.serves) {
      const { kind, name } = definition;
      const handler = this.getHandlerByPattern(kind);
      if (!handler || (kind !== 'event' && kind !== 'request' && kind !== 'query')) continue;
      // A subject for each definition, so that NATS itself reports one that no process is serving.
      bus.serve(subjects[kind](name), 'tidewire', (await handler(definition)) as RequestHandler);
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
