import type { App, RequestDefinition } from '@tidewire/app';
import { parametersOf, pascalCase, type Source } from '@tidewire/model';
import { fieldKey, FieldTypes } from './field-types.js';
import { declareInput } from './input-types.js';
import { block, byName } from './source-text.js';
import type { Form, TypeNames } from './type-names.js';

export function messagesFile(app: App, names: TypeNames): string {
  const types = new FieldTypes(names);
  const declarations: string[] = [];
  /** Declares an input in both forms, and gives their names. */
  const declareBoth = (wanted: string, declare: (name: string, form: Form) => string[]): [string, string] => {
    const [code, wire] = [names.claim(wanted), names.claim(`${wanted}Wire`)];
    declarations.push(...declare(code, 'code'), ...declare(wire, 'wireInput'));
    return [code, wire];
  };
  const rowsOf = (source: Source): string =>
    `row: ${types.from('rows', names.row(source, 'code'))}; wireRow: ${types.from('rows', names.row(source, 'wire'))}`;
  const list = (name: string, comment: string, members: string[]): string =>
    `/** ${comment} */\nexport type ${name} = ${members.length > 0 ? block(members, ';') : '{ [name in never]: never }'};`;

  const [eventsName, queriesName, requestsName] = ['Events', 'Queries', 'Requests'].map((name) => names.claim(name));
  const events = byName(app.events).map(({ name, input }) => {
    const [code, wire] = declareBoth(`${pascalCase(name)}Details`, (as, form) => declareInput(types, as, input, form));
    return `${name}: { details: ${code}; wireDetails: ${wire} }`;
  });
  const queries = byName(app.queries).map(({ name, source }) => `${name}: { ${rowsOf(source)} }`);
  const requests = byName(app.requests).map((request) => {
    const [code, wire] = declareBoth(`${pascalCase(request.name)}Request`, (as, form) => [
      `export type ${as} = ${requestType(types, request, form)};`,
    ]);
    return `${request.name}: { request: ${code}; wireRequest: ${wire}; ${rowsOf(request.source)} }`;
  });
  return types.file([
    ...declarations,
    list(eventsName!, 'The DETAILS of each EVENT_<name>.', events),
    list(queriesName!, 'The rows of each live query.', queries),
    list(requestsName!, 'The REQUEST of each REQ_<name>, and the rows of its reply.', requests),
  ]);
}

function requestType(types: FieldTypes, { by, source }: RequestDefinition, form: Form): string {
  const filters = by.map((column) => {
    const wildcard = column.spec.type === 'ENUM' ? ' | `${string}*${string}`' : '';
    return `${fieldKey(column, form)}?: ${types.of(column, form)}${wildcard}`;
  });
  const parameters = parametersOf(source).map((column) => `${fieldKey(column, form)}: ${types.of(column, form)}`);
  return block([...parameters, ...filters], ';');
}
