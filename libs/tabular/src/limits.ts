const MIB = 2 ** 20;

export const LIMITS = {
  /** So also the most that one cell can hold. */
  rowBytes: 64 * MIB,
  /** The width of an Excel sheet. */
  columns: 16_384,
  /** The header is among this many rows that are not blank. */
  rowsToHeader: 50,
  /** Compressed data may grow to this size freely, and beyond it by `expansionRatio`. */
  expandedBytes: 256 * MIB,
  expansionRatio: 200,
  /** A workbook's shared text and styles are held in memory. */
  workbookPartBytes: 256 * MIB,
  workbookEntries: 10_000,
  streamBytes: 16 * 1024 * MIB,
  noticesPerFile: 100,
} as const;

export function expansionLimit(compressedBytes: number): number {
  return Math.max(LIMITS.expandedBytes, compressedBytes * LIMITS.expansionRatio);
}

export function inMib(bytes: number): string {
  return `${Math.round(bytes / MIB)} MiB`;
}
