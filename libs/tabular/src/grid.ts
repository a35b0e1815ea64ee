export interface Cell {
  readonly text: string;
  /**
   * `padded` is unquoted text that had spaces around it. `number` and `error` are a workbook's typed cells; a number's
   * text is in canonical form.
   */
  readonly kind: 'bare' | 'padded' | 'quoted' | 'number' | 'error';
  /** A number as the workbook shows it, where its format adds leading zeros. */
  readonly shown?: string;
}

export const EMPTY_CELL: Cell = { text: '', kind: 'bare' };

export interface GridRow {
  readonly line: number;
  readonly cells: readonly Cell[];
}

/** A CSV file, or one sheet of a workbook. */
export interface Grid {
  readonly sheet?: { readonly name: string; readonly isHidden: boolean; readonly allNames: readonly string[] };
  readonly delimiter?: string;
  readonly batches: AsyncIterable<GridRow[]>;
}
