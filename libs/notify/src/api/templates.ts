import type { ReadDb } from '@tidewire/db';
import { TidewireError, type Row } from '@tidewire/model';
import { NotifyRoute, NotifyTemplate } from '@tidewire/platform';
import { z } from 'zod';
import { DEFAULT_TEMPLATE } from '../events.js';
import { templateOf } from '../routing/catalog.js';
import { Template, variablesSchema } from '../templates/template.js';
import { dataSchema, fromJson, required, toJson } from '../values.js';
import { stampsOf, type ApiRoutes } from './call.js';

type TemplateRow = Row<typeof NotifyTemplate>;

const tagsSchema = z.array(z.string().max(255)).max(100);
const templateSchema = z.object({
  name: z
    .string()
    .min(1)
    .max(255)
    .refine((name) => name !== DEFAULT_TEMPLATE, `${DEFAULT_TEMPLATE} is built in`),
  body: z.string().min(1),
  tags: tagsSchema.nullish(),
  variables: variablesSchema.nullish(),
});

async function requireTemplate(db: ReadDb, name: string): Promise<TemplateRow> {
  return required(await db.get(NotifyTemplate, { name }), 'template', name);
}

function shown(row: TemplateRow): { tags: string[] } {
  const rest = { id: String(row.recordId), name: row.name, body: row.body, ...stampsOf(row) };
  return {
    ...rest,
    ...{ variables: fromJson('VARIABLES', variablesSchema, row.variables) },
    tags: fromJson('TAGS', tagsSchema, row.tags),
  };
}

export const templateRoutes: ApiRoutes = {
  async 'PUT templates'({ db, read }) {
    const { name, body, tags, variables } = read(templateSchema);
    // Any other text can still be rendered with variables.
    if (body.includes('receiver_type')) new Template(name, body, variables ?? []).compile();
    const { row } = await db.upsert(NotifyTemplate, {
      name,
      body,
      tags: toJson(tags ?? []),
      variables: toJson(variables ?? []),
    });
    return { id: String(row.recordId) };
  },

  async 'GET templates'({ db, query }) {
    const tag = query.get('tag');
    return {
      templates: (await db.getBulk(NotifyTemplate).toArray())
        .map(shown)
        .filter(({ tags }) => !tag || tags.includes(tag)),
    };
  },

  'GET templates/*': async ({ db, ids: [name] }) => ({ template: shown(await requireTemplate(db, name)) }),

  async 'DELETE templates/*'({ db, ids: [name] }) {
    await db.writeTransaction(async (inner) => {
      const [route] = await inner.sql<{
        id: string;
      }>`SELECT notify_route_id AS id FROM ${NotifyRoute} WHERE template_ref = ${name} LIMIT 1`;
      if (route) throw new TidewireError('VALIDATION_ERROR', `The route ${route.id} still uses this template`);
      await inner.delete(NotifyTemplate, await requireTemplate(inner, name));
    });
    return {};
  },

  async 'POST templates/*/render'({ db, read, ids: [name] }) {
    const { variables } = read(z.object({ variables: dataSchema.nullish() }));
    return { body: templateOf(await requireTemplate(db, name)).preview(variables ?? {}) };
  },
};
