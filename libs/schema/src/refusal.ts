import { TidewireError } from '@tidewire/model';

export function refusal(message: string): TidewireError {
  return new TidewireError('REMAP_REFUSED', message);
}

export function bulleted(lines: readonly string[]): string {
  return lines.map((line) => `\n  - ${line}`).join('');
}
