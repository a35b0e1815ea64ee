/** A failure whose message tells the user all they need, so it is printed without a stack. */
export class PlainError extends Error {
  override readonly name: string = 'PlainError';
}
