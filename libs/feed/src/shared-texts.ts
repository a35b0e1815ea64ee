import type { AnyRow, Table } from '@tidewire/model';

/** A field with more distinct values than this has few to share. */
const MAX_DISTINCT = 20_000;

/** Lets a table's rows share one copy of each text that recurs, such as a day or the id of an instrument. */
export class SharedTexts {
  private readonly fields: Map<string, Map<string, string>>;

  constructor({ declared }: Table) {
    const texts = declared.filter(({ spec }) => spec.type === 'STRING' || spec.type === 'DATE');
    this.fields = new Map(texts.map(({ name }) => [name, new Map<string, string>()]));
  }

  share(rows: readonly AnyRow[]): void {
    for (const [name, known] of this.fields) {
      for (const row of rows) {
        const text = row[name] as string | null;
        const same = text && known.get(text);
        if (same) row[name] = same;
        else if (text) known.set(text, text);
      }
      if (known.size > MAX_DISTINCT) this.fields.delete(name);
    }
  }
}
