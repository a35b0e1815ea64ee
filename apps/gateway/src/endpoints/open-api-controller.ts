import { Controller, Get, Req, Res } from '@nestjs/common';
import { didYouMean, showValue, TidewireError } from '@tidewire/model';
import type * as OpenApi from '@tidewire/openapi';
import { nackOf } from '@tidewire/protocol';
import { Runtime } from '@tidewire/service';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { sendReply } from '../http-message.js';
import { Callers } from './callers.js';

const loadOpenApi = (): Promise<typeof OpenApi> => import('@tidewire/openapi');

/** The document is made when it is first asked for, so that it costs nothing at start. */
@Controller(['open-api', 'gwf/open-api'])
export class OpenApiController {
  private readonly documents = new Map<string, string>();

  constructor(
    private readonly runtime: Runtime,
    private readonly callers: Callers,
  ) {}

  @Get(['', '*'])
  async get(@Req() { raw }: FastifyRequest, @Res() reply: FastifyReply): Promise<void> {
    const { settings, log } = this.runtime;
    const path = raw.url!.replace(/^(\/gwf)?\/open-api\/?|\/?(\?.*)?$/g, '');
    const spec = /^spec(?:\/(.+))?$/.exec(path);
    try {
      if (settings.openApi === 'OFF') throw new TidewireError('FEATURE_NOT_FOUND', 'The setting openApi is OFF');
      if (!spec) return await this.sendPage(reply, path);
      if (settings.openApi === 'LOGIN') await this.callers.identify(raw);
      const process = (spec[1] ?? '').toUpperCase().replaceAll('-', '_');
      if (!this.documents.has(process)) this.documents.set(process, await this.documentOf(process));
      sendReply(reply, this.documents.get(process)!, settings);
    } catch (error) {
      // A tool must not take a refusal for the document.
      sendReply(reply, JSON.stringify(nackOf({}, error, log)), { ...settings, strictHttpStatus: true });
    }
  }

  /** The page holds nothing of the app's, so it needs no login. */
  private async sendPage(reply: FastifyReply, name: string): Promise<void> {
    const { PAGE_POLICY, pageFile } = await loadOpenApi();
    const file = await pageFile(name);
    if (!file) throw new TidewireError('FEATURE_NOT_FOUND', 'The document is at /open-api/spec');
    const headers = { 'content-security-policy': PAGE_POLICY, 'x-content-type-options': 'nosniff' };
    void reply.type(file.type).headers(headers).send(file.content);
  }

  private async documentOf(name: string): Promise<string> {
    const { app } = this.runtime;
    const process = app.processes.find((each) => each.name === name);
    if (name && !process) {
      const names = app.processes.map((each) => each.name);
      throw new TidewireError('FEATURE_NOT_FOUND', `There is no process ${showValue(name)}${didYouMean(name, names)}`);
    }
    const { openApiDocument } = await loadOpenApi();
    return JSON.stringify(openApiDocument(app, process));
  }
}
