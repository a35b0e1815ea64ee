export const MAX_LENGTH = 500_000;
/** Also keeps a statement within PostgreSQL's 65,535 parameters. */
export const MAX_TOKENS = 50_000;
export const MAX_DEPTH = 200;
/** On each side of the point, in a number or in any result that exact arithmetic could give. */
export const MAX_DIGITS = 1000;
export const MAX_PATTERN_LENGTH = 1000;
/** For all patterns together. It bounds the work of compiling them, and of matching each character. */
export const MAX_PATTERN_STEPS = 10_000;
