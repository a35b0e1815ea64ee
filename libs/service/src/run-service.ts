import 'reflect-metadata';
import { flushCompileCache } from 'node:module';
import {
  Module,
  type DynamicModule,
  type INestApplicationContext,
  type NestApplicationOptions,
  type Type,
} from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { settingsSchema } from '@tidewire/app';
import { DefinitionError, messageOf, TidewireError } from '@tidewire/model';
import { pino } from 'pino';
import { BusServer } from './bus-server.js';
import { ClientMessages } from './client-messages.js';
import { Runtime } from './runtime.js';

const DRAIN_LIMIT_MS = 20_000;
const NEST_OPTIONS = { logger: false, abortOnError: false } as const;

@Module({})
class RuntimeModule {}

/** Makes a Nest application of the module, and starts it. */
export type Launcher = (
  module: DynamicModule,
  options: NestApplicationOptions,
  runtime: Runtime,
) => Promise<INestApplicationContext>;

const asMicroservice: Launcher = async (module, _options, runtime) => {
  const service = await NestFactory.createMicroservice(module, { ...NEST_OPTIONS, strategy: new BusServer(runtime) });
  await service.listen();
  return service;
};

/** The whole life of a service's process. The module's providers can inject `Runtime` and `ClientMessages`. */
export async function runService(module: Type, launch: Launcher = asMicroservice): Promise<void> {
  let stop = (): Promise<void> => Promise.resolve();
  let stopping: Promise<void> | undefined;
  const exit = (): void => {
    setTimeout(() => process.exit(0), DRAIN_LIMIT_MS);
    void (stopping ??= stop().finally(() => process.exit(0)));
  };
  let ready: Runtime | undefined;
  answerSupervisor(() => ready);
  for (const cause of ['SIGTERM', 'SIGINT', 'disconnect']) process.on(cause, exit);
  try {
    const runtime = await Runtime.fromEnvironment();
    const { bus, subjects, log, nats } = runtime;
    process.removeAllListeners('warning').on('warning', ({ message }) => log.warn(message));
    // An app's handler that forgets an await must not take down everyone else's events.
    process.on('unhandledRejection', (err) => log.error({ err }, 'A promise was rejected and nothing handled it'));
    void nats.closed().then((error) => stopping ?? fail(error ?? new Error('The connection to NATS was closed')));

    const providers = [{ provide: Runtime, useValue: runtime }, ClientMessages];
    const shared = { module: RuntimeModule, providers, exports: [Runtime, ClientMessages] };
    const application = await launch({ module, imports: [shared] }, NEST_OPTIONS, runtime);
    stop = async () => {
      runtime.isStopping = true;
      await bus.drain();
      await application.close();
      await runtime.close();
    };
    bus.serve(subjects.status(runtime.process.name), undefined, () => JSON.stringify(runtime.report()));
    bus.serve(subjects.logLevel(runtime.process.name), undefined, (level) => {
      log.level = settingsSchema.shape.logLevel.parse(level);
      return JSON.stringify({ level });
    });
    await nats.flush();
    ready = runtime;
    process.send?.({ type: 'ready' });
    flushCompileCache();
  } catch (error) {
    fail(error);
  }
}

/** Over IPC, so that probes and metrics still work when NATS does not. */
function answerSupervisor(runtimeOnceReady: () => Runtime | undefined): void {
  const answer = async ({ id, question }: { id: number; question: string }): Promise<void> => {
    const runtime = runtimeOnceReady();
    const answer = question === 'metrics' ? await runtime?.metrics.collect() : runtime?.report();
    process.send?.({ type: 'answer', id, answer: answer ?? null }, () => {});
  };
  process.on('message', (message: { id: number; question: string }) => void answer(message));
}

function fail(error: unknown): never {
  const isExplained = error instanceof TidewireError || error instanceof DefinitionError;
  pino({ base: { process: process.env.TIDEWIRE_PROCESS } }).fatal(isExplained ? {} : { err: error }, messageOf(error));
  process.exit(1);
}
