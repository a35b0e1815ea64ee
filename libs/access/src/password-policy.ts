import { TidewireError } from '@tidewire/model';
import type { PasswordPolicy } from './login/settings.js';

export const MAX_PASSWORD_LENGTH = 1024;
export const MAX_EARLIER_PASSWORDS = 23;
const DEFAULT_MINIMUM_LENGTH = 8;
const SEQUENCE_LENGTH = 5;
const LEAST_WORD_LENGTH = 4;

const KINDS = [
  ['minDigits', /\p{Nd}/gu, 'digits'],
  ['minUppercaseCharacters', /\p{Lu}/gu, 'upper-case letters'],
  ['minLowercaseCharacters', /\p{Ll}/gu, 'lower-case letters'],
  ['minNonAlphaNumericCharacters', /[^\p{L}\p{N}]/gu, 'characters that are neither letters nor digits'],
] as const;

const SEQUENCES = [
  ['restrictQWERTY', ['qwertyuiop', 'asdfghjkl', 'zxcvbnm'], 'neighbouring keys'],
  ['restrictNumericalSequences', ['01234567890'], 'digits'],
  ['restrictAlphaSequences', ['abcdefghijklmnopqrstuvwxyz'], 'letters of the alphabet'],
] as const;

/** Every rule that a password breaks. None of the texts repeats any of it. `field` is where the password came in. */
export async function passwordProblems(
  policy: PasswordPolicy,
  userName: string,
  password: string,
  field?: string,
): Promise<TidewireError[]> {
  const {
    minimumLength = DEFAULT_MINIMUM_LENGTH,
    maximumLength = MAX_PASSWORD_LENGTH,
    illegalCharacters = '',
  } = policy;
  const { maxRepeatCharacters: most, repeatCharacterRestrictSize: run } = policy;
  const problems: TidewireError[] = [];
  const refuseIf = (isBroken: unknown, code: string, rule: string): void => {
    if (isBroken) problems.push(new TidewireError(code, `The password must ${rule}`, field));
  };
  const characters = [...password];
  refuseIf(characters.length > maximumLength, 'TOO_LONG', `have at most ${maximumLength} characters`);
  if (problems.length > 0) return problems;

  const lower = password.toLowerCase();
  const backwards = [...lower].reverse().join('');
  const holds = (part: string): boolean => lower.includes(part) || backwards.includes(part);
  refuseIf(characters.length < minimumLength, 'TOO_SHORT', `have at least ${minimumLength} characters`);
  for (const [rule, pattern, kind] of KINDS) {
    const least = policy[rule] ?? 0;
    refuseIf(
      (password.match(pattern)?.length ?? 0) < least,
      'INSUFFICIENT_CHARACTERS',
      `have ${least} or more ${kind}`,
    );
  }
  for (const [rule, rows, kind] of SEQUENCES) {
    refuseIf(
      policy[rule] && rows.flatMap(stretchesOf).some(holds),
      'ILLEGAL_SEQUENCE',
      `not have ${SEQUENCE_LENGTH} ${kind} in order`,
    );
  }
  const occurrences = Map.groupBy(characters, (character) => character).values();
  refuseIf(
    most && occurrences.some(({ length }) => length > most),
    'ILLEGAL_MATCH',
    `not have one character over ${most} times`,
  );
  refuseIf(
    run && new RegExp(`(.)\\1{${run - 1}}`, 'su').test(password),
    'ILLEGAL_MATCH',
    `not have one character ${run} times in a row`,
  );
  refuseIf(
    [...illegalCharacters].some((each) => characters.includes(each)),
    'ILLEGAL_MATCH',
    `have none of ${illegalCharacters}`,
  );
  refuseIf(policy.restrictWhitespace && /\s/.test(password), 'ILLEGAL_WHITESPACE', 'have no white space');
  refuseIf(policy.restrictUserName && holds(userName.toLowerCase()), 'ILLEGAL_MATCH', 'not hold the user name');
  if (policy.restrictPassword || policy.restrictDictionarySubstring) {
    // Imported late, as the lists are large.
    const { dictionary } = await import('@zxcvbn-ts/language-common');
    const holdsWord = (): boolean =>
      dictionary['diceware-common'].some((word) => word.length >= LEAST_WORD_LENGTH && holds(word));
    refuseIf(
      policy.restrictPassword && dictionary['passwords-common'].includes(lower),
      'ILLEGAL_MATCH',
      'not be a common one',
    );
    refuseIf(policy.restrictDictionarySubstring && holdsWord(), 'ILLEGAL_MATCH', 'not hold an English word');
  }
  return problems;
}

function stretchesOf(row: string): string[] {
  return Array.from({ length: row.length - SEQUENCE_LENGTH + 1 }, (_, at) => row.slice(at, at + SEQUENCE_LENGTH));
}
