import { Controller, Get, Res } from '@nestjs/common';
import type { ProcessReport } from '@tidewire/protocol';
import { Runtime } from '@tidewire/service';
import type { FastifyReply } from 'fastify';

const ANSWER_WITHIN_MS = 2000;

/** Open to anyone, so it gives no reasons: those are in the log. */
@Controller()
export class HealthController {
  constructor(private readonly runtime: Runtime) {}

  @Get(['health', 'gwf/health'])
  async health(@Res() reply: FastifyReply): Promise<void> {
    const { app, bus, subjects } = this.runtime;
    const asked = app.processes
      .filter(({ start }) => start)
      .map(async ({ name, service }) => {
        const text = await bus
          .request(subjects.status(name), '', { title: name, timeoutMs: ANSWER_WITHIN_MS })
          .catch(() => '{}');
        const { status = 'MISSING', ready = false } = JSON.parse(text) as Partial<ProcessReport>;
        return { name, service, status, ready };
      });
    const processes = await Promise.all(asked);
    const ready = processes.every((each) => each.ready);
    await reply.status(ready ? 200 : 503).send({ ready, processes });
  }
}
