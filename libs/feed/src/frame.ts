/*
 * The feed is a chain of frames. A frame holds whole transactions, in commit order, as lines:
 *
 *   T<table> ["column", ...]   the columns of the table's rows in this frame
 *   B<xid>                     a transaction begins
 *   U<table> ["text", ...]     a row was inserted or updated
 *   D<table> <record id>       a row was deleted
 *   X<table>                   the table, or with * every table, must be loaded again
 *   C                          the transaction commits
 *
 * A frame is cut into as many messages as its size needs, at any byte. Each message starts with a header line. A frame
 * with no lines is a heartbeat. Every transaction in a message is visible to any snapshot taken after it is published.
 */

export interface FrameHeader {
  /** Names the database that the positions belong to. */
  readonly source: string;
  /** The position of the frame before this one. A reader that is anywhere else has missed something. */
  readonly previous: string;
  /** Counts the frame's messages from 0. A 0 after an unfinished frame means that the relay began it again. */
  readonly part: number;
  /** The position that the frame reaches. Only its last message has one. */
  readonly position?: string;
  /** When its last transaction committed, or when a heartbeat was sent, in epoch milliseconds. */
  readonly time: number;
}

export const NEWLINE = 0x0a;
export const HEARTBEAT_MS = 1000;

export function encodeMessage(header: FrameHeader, body: Buffer): Buffer {
  return Buffer.concat([Buffer.from(`${JSON.stringify(header)}\n`), body]);
}

export function decodeMessage(data: Uint8Array): { header: FrameHeader; body: Buffer } {
  const bytes = Buffer.from(data.buffer, data.byteOffset, data.byteLength);
  const end = bytes.indexOf(NEWLINE);
  return { header: JSON.parse(bytes.toString('utf8', 0, end)) as FrameHeader, body: bytes.subarray(end + 1) };
}
