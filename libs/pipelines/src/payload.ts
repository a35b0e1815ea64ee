import { Decimal, messageOf, TidewireError } from '@tidewire/model';

const MAX_PAYLOAD_BYTES = 16 * 2 ** 20;

export interface PayloadCodec {
  /** `owner` names the value in errors. */
  encode(owner: string, value: unknown): string;
  decode(text: string): unknown;
}

let codec: Promise<PayloadCodec> | undefined;

/** Stores values in their TypeScript form, so that dates, bigints, decimals and bytes arrive as they were sent. */
export function payloadCodec(): Promise<PayloadCodec> {
  return (codec ??= import('devalue').then(({ parse, stringify }) => ({
    encode(owner, value) {
      let text: string;
      try {
        text = stringify(value, {
          Decimal: (each) => Decimal.isDecimal(each) && each.toFixed(),
          // In an array, as the empty text would count as no answer.
          Bytes: (each) => each instanceof Uint8Array && [Buffer.from(each).toString('base64')],
        });
      } catch (error) {
        throw new TidewireError('INVALID_PARAMETER', `${owner} must be plain data: ${messageOf(error)}`);
      }
      if (Buffer.byteLength(text) <= MAX_PAYLOAD_BYTES) return text;
      throw new TidewireError('INVALID_PARAMETER', `${owner} is over the limit of ${MAX_PAYLOAD_BYTES / 2 ** 20} MiB`);
    },
    decode: (text) =>
      parse(text, {
        Decimal: (digits: string) => new Decimal(digits),
        Bytes: ([base64]: [string]) => Buffer.from(base64, 'base64'),
      }) as unknown,
  })));
}
