export type CamelCase<Name extends string> = Name extends `${infer Head}_${infer Tail}`
  ? `${Lowercase<Head>}${Capitalize<CamelCase<Tail>>}`
  : Lowercase<Name>;

const MAX_REMEMBERED_NAMES = 10_000;
const MAX_REMEMBERED_LENGTH = 64;
const snakes = new Map<string, string>();

export function upperSnake(camel: string): string {
  let snake = snakes.get(camel);
  if (snake !== undefined) return snake;
  snake = camel
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .replace(/([A-Z])([A-Z][a-z])/g, '$1_$2')
    .toUpperCase();
  if (snakes.size < MAX_REMEMBERED_NAMES && camel.length <= MAX_REMEMBERED_LENGTH) snakes.set(camel, snake);
  return snake;
}

export function camelCase(snake: string): string {
  return snake.toLowerCase().replace(/_(.)/g, (_, first: string) => first.toUpperCase());
}

export function pascalCase(snake: string): string {
  return camelCase(`_${snake}`);
}
