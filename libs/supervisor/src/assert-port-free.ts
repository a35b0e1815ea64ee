import { once } from 'node:events';
import { createServer } from 'node:net';
import { PlainError } from '@tidewire/embedded';

/** Refuses in plain words unless a server could listen on this port now. */
export async function assertPortFree(port: number, host = '127.0.0.1'): Promise<void> {
  if (!Number.isInteger(port) || port < 0 || port > 65535) {
    throw new PlainError(`${port} is not a port: give a whole number up to 65535.`);
  }
  const probe = createServer((socket) => socket.destroy()).listen(port, host);
  try {
    await once(probe, 'listening');
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    if (code === 'EADDRINUSE') {
      throw new PlainError(`Port ${port} is already in use. Stop the program that has it, or choose another port.`);
    }
    throw new PlainError(`Cannot listen on port ${port} of ${host}: ${message}`, { cause });
  }
  await once(probe.close(), 'close');
}
