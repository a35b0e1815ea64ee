import { TidewireError } from '@tidewire/model';

export interface Place {
  readonly file: string;
  readonly sheet?: string;
  /** From 1. A row that spans lines is at its first. */
  readonly line?: number;
  readonly column?: string;
}

/** Something that was assumed or dropped. Each kind is told once, at its first place. */
export interface Notice extends Place {
  /** Starts with the place. */
  readonly message: string;
}

export function showPlace({ file, sheet, line, column }: Place): string {
  const parts = [file, sheet && `sheet ${sheet}`, line && `line ${line}`, column && `column ${column}`];
  return parts.filter(Boolean).join(', ');
}

export function noticeAt(place: Place, text: string): Notice {
  return { ...place, message: `${showPlace(place)}: ${text}` };
}

/** A refusal of a data file. The message starts with the place. */
export class DataFileError extends TidewireError {
  constructor(
    readonly place: Place,
    problem: string,
    code: string = 'VALIDATION_ERROR',
  ) {
    super(code, `${showPlace(place)}: ${problem}`, place.column);
  }
}
