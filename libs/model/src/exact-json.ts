/** A JSON number that a double cannot hold. `JSON.stringify` writes its digits back unchanged. */
export interface ExactNumber {
  readonly rawJSON: string;
}

const json = JSON as unknown as {
  rawJSON(text: string): ExactNumber;
  isRawJSON(value: unknown): boolean;
  parse(text: string, reviver: (key: string, value: unknown, context: { source?: string }) => unknown): unknown;
};

// A double holds any plain number of 15 digits.
const MAY_LOSE_DIGITS = /(?:^|[:,[])\s*-?(?:[\d.]{16}|[\d.]+[eE])/;

export function isExactNumber(value: unknown): value is ExactNumber {
  return typeof value === 'object' && json.isRawJSON(value);
}

/** `JSON.parse` that loses no digit. */
export function parseExactJson(text: string): unknown {
  if (!MAY_LOSE_DIGITS.test(text)) return JSON.parse(text);
  return json.parse(text, (_key, value, { source }) =>
    typeof value === 'number' && source && !isHeldExactly(value, source) ? json.rawJSON(source) : value,
  );
}

function isHeldExactly(value: number, source: string): boolean {
  return Math.abs(value) <= Number.MAX_SAFE_INTEGER && String(value) === source;
}
