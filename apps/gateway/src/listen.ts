import type { ArgumentsHost, HttpException } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import { messageOf, TidewireError } from '@tidewire/model';
import { nackOf } from '@tidewire/protocol';
import type { Launcher } from '@tidewire/service';
import type { FastifyReply } from 'fastify';
import { sendReply } from './http-message.js';
import { BrowserRules } from './login/browser-rules.js';

/** Serves HTTP, with every refusal of the framework's own turned into a NACK. */
export const listen: Launcher = async (module, options, { settings, process, log }) => {
  const refuse = (error: unknown, reply: FastifyReply): void => {
    const status =
      (error as Partial<HttpException>).getStatus?.() ?? (error as { statusCode?: number }).statusCode ?? 500;
    const cause = status < 500 ? new TidewireError('INVALID_MESSAGE', messageOf(error)) : error;
    sendReply(reply, JSON.stringify(nackOf({}, cause, log)), settings);
  };
  const requestTimeout = settings.receiveTimeoutSeconds * 1000;
  const adapter = new FastifyAdapter({
    requestTimeout,
    // Node must have it from the start too, or it keeps to 60 seconds at least, and looks only every 30.
    http: { requestTimeout, connectionsCheckingInterval: requestTimeout / 10 },
    frameworkErrors: (error: unknown, _request: unknown, reply: FastifyReply) => refuse(error, reply),
  });
  const app = await NestFactory.create<NestFastifyApplication>(module, adapter, { ...options, bodyParser: false });
  const fastify = adapter.getInstance();
  // The controller reads the body itself, as JSON whatever its declared type, so that a bare curl works.
  fastify.removeAllContentTypeParsers();
  fastify.addContentTypeParser('*', (_request, _body, done) => done(null));
  const rules = app.get(BrowserRules);
  fastify.addHook('onRequest', (request, reply, next) => {
    if (rules.admit(request.raw, reply.raw)) void reply.status(204).send();
    else next();
  });
  app.useGlobalFilters({
    catch: (error: unknown, host: ArgumentsHost) => refuse(error, host.switchToHttp().getResponse()),
  });
  await app.init();
  await fastify.ready();
  // On the server itself, as Fastify does not pass on `reusePort`, which lets replicas share the port.
  const { server } = fastify;
  await new Promise<void>((resolve, reject) => {
    server.once('error', (error) => reject(new TidewireError('UNAVAILABLE', messageOf(error))));
    server.listen({ port: settings.port, host: settings.host, reusePort: process.replicas > 1 }, resolve);
  });
  return app;
};
