import type { Connection, WireRow } from '@tidewire/client';
import { openPage, type PageState, type Selection } from './row-source.js';

export const PAGE_SIZE = 100;
const MARGIN_ROWS = 20;

interface OpenPage {
  state?: PageState;
  close(): void;
}

/** The pages around what is in view. The browser holds no others, however many rows there are. */
export class Pages {
  /** The latest word from any page. */
  latest: PageState | undefined;
  /** The rows that have come in since the reader last emptied this. */
  readonly arrivals = new Set<string>();
  private readonly open = new Map<number, OpenPage>();
  private wanted: readonly [number, number] = [0, 0];

  constructor(
    private readonly connection: Connection,
    readonly selection: Selection,
    private readonly onChange: () => void,
  ) {}

  show(first: number, last: number): void {
    const from = Math.floor(Math.max(0, first - MARGIN_ROWS) / PAGE_SIZE);
    const to = Math.max(from, Math.floor((last + MARGIN_ROWS) / PAGE_SIZE));
    // The new ones open first, so that the server keeps the sorted rows that they share with the old.
    for (let page = from; page <= to; page++) if (!this.open.has(page)) this.add(page);
    this.wanted = [from, to];
    this.prune();
  }

  at(index: number): { ref: string; row: WireRow } | undefined {
    const state = this.open.get(Math.floor(index / PAGE_SIZE))?.state;
    const row = state?.rows[index % PAGE_SIZE];
    return row && { ref: state.refs[index % PAGE_SIZE]!, row };
  }

  find(ref: string): WireRow | undefined {
    for (const { state } of this.open.values()) {
      const row = state?.rows[state.refs.indexOf(ref)];
      if (row) return row;
    }
    return undefined;
  }

  close(): void {
    for (const page of this.open.values()) page.close();
    this.open.clear();
  }

  private add(number: number): void {
    const page: OpenPage = {
      close: openPage(this.connection, this.selection, { page: number, size: PAGE_SIZE }, (state) => {
        if (page.state?.status === 'live' && state.count > page.state.count)
          for (const ref of state.refs) if (!this.find(ref)) this.arrivals.add(ref);
        page.state = state;
        if (!this.latest?.error) this.latest = state;
        this.prune();
        this.onChange();
      }),
    };
    this.open.set(number, page);
  }

  /** One page that is out of view is kept until one in view has come. */
  private prune(): void {
    const [from, to] = this.wanted;
    const isWanted = (number: number): boolean => number >= from && number <= to;
    const answered = [...this.open].filter(([, { state }]) => state).map(([number]) => number);
    const spare = answered.some(isWanted) ? undefined : answered[0];
    for (const [number, page] of this.open) {
      if (isWanted(number) || number === spare) continue;
      page.close();
      this.open.delete(number);
    }
  }
}
