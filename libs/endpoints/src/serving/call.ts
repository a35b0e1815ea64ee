import type { IncomingMessage } from 'node:http';
import { resolve } from 'node:path';
import type { Viewer } from '@tidewire/access';
import type { z } from 'zod';
import type { EndpointLog, EndpointRequest } from '../definition/context.js';
import type { Route } from '../definition/routes.js';
import { csvOptionsOf } from '../formats/csv-options.js';
import { defaultLimitOf, readDocument, type Document, type DocumentRules } from '../formats/read-document.js';
import type { WireWriter } from '../formats/wire-writer.js';
import type { EndpointHost } from './host.js';
import { Spool } from './spool.js';

/** One request to one endpoint, and what it holds until its response is over. */
export class Call {
  /** What the CSV reader assumed or left out. */
  readonly notices = new Set<string>();
  readonly timeoutMs: number;
  private readonly controller = new AbortController();
  private cleanups: (() => unknown)[] | undefined = [];

  constructor(
    readonly host: EndpointHost,
    readonly route: Route,
    readonly incoming: IncomingMessage,
    readonly request: { -readonly [Key in keyof EndpointRequest]: EndpointRequest[Key] },
    readonly user: Viewer | undefined,
    readonly writer: WireWriter,
    readonly log: EndpointLog,
  ) {
    this.timeoutMs = (route.config.timeoutSeconds ?? host.settings.timeoutSeconds) * 1000;
  }

  get signal(): AbortSignal {
    return this.controller.signal;
  }

  abort(reason: unknown): void {
    this.controller.abort(reason);
  }

  /** A handler may go on past its timeout, so what comes after the end is cleaned up at once. */
  defer(cleanup: () => unknown): void {
    if (this.cleanups) this.cleanups.push(cleanup);
    else Promise.try(cleanup).catch((err: unknown) => this.log.error({ err }, 'A clean-up failed'));
  }

  /** None waits for another, as an app's generator may never answer. */
  end(): void {
    const { cleanups = [] } = this;
    this.cleanups = undefined;
    for (const cleanup of cleanups) this.defer(cleanup);
  }

  spool(memoryBytes: number): Spool {
    const spool = new Spool(resolve(this.host.folders.data, this.route.config.multipart.baseDir), memoryBytes);
    this.defer(() => spool.close());
    return spool;
  }

  read(document: Document, schema: z.ZodType): Promise<unknown> {
    const { csv, maxBodyItems: maxItems, maxBodyBytes: maxBytes = defaultLimitOf('csv') } = this.route.config;
    const csvOptions: DocumentRules['csvOptions'] = () => ({
      ...csv,
      ...csvOptionsOf(this.incoming.headersDistinct['csv-options']?.join('&')),
      onNotice: ({ message }) => void this.notices.add(message),
    });
    return readDocument(document, schema, { maxItems, maxBytes, csvOptions });
  }
}
