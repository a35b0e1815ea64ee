import { LIMITS } from './limits.js';
import { noticeAt, type Notice, type Place } from './place.js';

/** Passes on one notice of each kind for a column, however many rows it is true of. */
export class Notices {
  private readonly told = new Set<string>();

  constructor(private readonly listener?: (notice: Notice) => void) {}

  tell(place: Place, text: string, kind: string = text): void {
    if (this.told.size > LIMITS.noticesPerFile) return;
    const key = `${place.sheet}\0${place.column}\0${kind}`;
    if (this.told.has(key)) return;
    this.told.add(key);
    const isPastLimit = this.told.size > LIMITS.noticesPerFile;
    this.listener?.(noticeAt(place, isPastLimit ? 'further notices about this file are left out' : text));
  }
}
