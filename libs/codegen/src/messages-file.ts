import type { App, QueryDefinition, RequestDefinition, SourceRequest } from '@tidewire/app';
import { parametersOf, pascalCase } from '@tidewire/model';
import { fieldKey, FieldTypes } from './field-types.js';
import { declareInput } from './input-types.js';
import { rowType } from './model-files.js';
import { block, byName } from './source-text.js';
import { originOf, type Form, type TypeNames } from './type-names.js';

export function messagesFile(app: App, names: TypeNames): string {
  const types = new FieldTypes(names);
  const declarations: string[] = [];
  /** Declares a type in both forms, and gives their names. */
  const declareBoth = (wanted: string, declare: (name: string, form: Form) => string[]): [string, string] => {
    const [code, wire] = [names.claim(wanted), names.claim(`${wanted}Wire`)];
    declarations.push(...declare(code, 'code'), ...declare(wire, 'wireInput'));
    return [code, wire];
  };
  /** A resource that shows its source as it is has the source's own row types. */
  const rowsOf = ({ kind, name, source, presentation: { columns } }: QueryDefinition | RequestDefinition): string => {
    const isPlain = columns.length === source?.columns.length && columns.every((each) => source.columns.includes(each));
    const [code, wire] = isPlain
      ? (['code', 'wire'] as const).map((form) => types.from('rows', names.row(source, form)))
      : declareBoth(`${pascalCase(name)}${kind === 'query' ? 'Row' : 'Reply'}`, (as, form) => [
          `export interface ${as} ${rowType(types, source, columns, form === 'code' ? form : 'wire')}`,
        ]);
    return `row: ${code}; wireRow: ${wire}`;
  };
  const list = (name: string, comment: string, members: string[]): string =>
    `/** ${comment} */\nexport type ${name} = ${members.length > 0 ? block(members, ';') : '{ [name in never]: never }'};`;

  const [eventsName, queriesName, requestsName, apiName] = ['Events', 'Queries', 'Requests', 'Api'].map((name) =>
    names.claim(name),
  );
  const events = byName(app.events).map(({ name, input }) => {
    const [code, wire] = declareBoth(`${pascalCase(name)}Details`, (as, form) => declareInput(types, as, input, form));
    return `${name}: { details: ${code}; wireDetails: ${wire} }`;
  });
  const queries = byName(app.queries).map((query) => `${query.name}: { ${rowsOf(query)} }`);
  const requests = byName(app.requests).map((request) => {
    const [code, wire] = declareBoth(`${pascalCase(request.name)}Request`, (as, form) =>
      request.reply
        ? declareInput(types, as, request.input, form)
        : [`export type ${as} = ${requestType(types, request, form)};`],
    );
    return `${request.name}: { request: ${code}; wireRequest: ${wire}; ${rowsOf(request)} }`;
  });
  return types.file([
    ...declarations,
    list(eventsName!, 'The DETAILS of each EVENT_<name>.', events),
    list(queriesName!, 'The rows of each live query.', queries),
    list(requestsName!, 'The REQUEST of each REQ_<name>, and the rows of its reply.', requests),
    list(apiName!, 'For createClient<Api>() of tidewire/client.', [
      `events: ${eventsName}`,
      `queries: ${queriesName}`,
      `requests: ${requestsName}`,
    ]),
  ]);
}

function requestType(types: FieldTypes, { keys, source }: SourceRequest, form: Form): string {
  const filters = keys.map(({ name, wireName, field: { column, isInRow } }) => {
    const wildcard = column.spec.type === 'ENUM' ? ' | `${string}*${string}`' : '';
    const type = types.of(isInRow ? originOf(source, column) : column, form);
    return `${form === 'code' ? name : wireName}?: ${type}${wildcard}`;
  });
  const parameters = parametersOf(source).map((column) => `${fieldKey(column, form)}: ${types.of(column, form)}`);
  return block([...parameters, ...filters], ';');
}
