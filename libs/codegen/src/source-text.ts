/** The first line of every generated file. A file without it is never overwritten. */
export const HEADER = '// Written by "tidewire generate". Do not edit: change the app and generate again.';

export function quoted(text: string): string {
  return `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
}

export function propertyKey(name: string): string {
  // Written any other way, this key would set an object's prototype.
  if (name === '__proto__') return `[${quoted(name)}]`;
  return /^[A-Za-z_$][\w$]*$/.test(name) ? name : quoted(name);
}

/** Braces around members that each have a line, and end in `separator`. */
export function block(members: readonly string[], separator: ';' | ','): string {
  if (members.length === 0) return separator === ';' ? '{ [key: string]: never }' : '{}';
  return `{\n${members.map((member) => `  ${member.replaceAll('\n', '\n  ')}${separator}\n`).join('')}}`;
}

export function fileText(imports: readonly string[], declarations: readonly string[]): string {
  const body = declarations.length > 0 ? declarations : ['export {};'];
  return `${[HEADER, imports.join('\n'), ...body].filter(Boolean).join('\n\n')}\n`;
}

/** Ordered by code unit, so that neither the locale nor the order of an app's lists shows in the output. */
export function byName<T extends { readonly name: string }>(items: readonly T[]): T[] {
  return items.toSorted((left, right) => (left.name < right.name ? -1 : 1));
}
