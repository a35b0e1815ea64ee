import { expect, test } from '@jest/globals';
import { passwordProblems } from './password-policy.js';

test.each([
  [{}, '😀'.repeat(8), '😀'.repeat(7), 'TOO_SHORT'],
  [{}, 'a'.repeat(1024), 'a'.repeat(1025), 'TOO_LONG'],
  [{ minimumLength: 3 }, 'xqz', 'xq', 'TOO_SHORT'],
  [{ maximumLength: 9 }, 'xqzvkjwpm', 'xqzvkjwpmb', 'TOO_LONG'],
  [{ minDigits: 2 }, 'xqzvkj12', 'xqzvkjw1', 'INSUFFICIENT_CHARACTERS'],
  [{ minUppercaseCharacters: 1 }, 'xqzvkjwÉ', 'xqzvkjwé', 'INSUFFICIENT_CHARACTERS'],
  [{ minLowercaseCharacters: 1 }, 'XQZVKJWé', 'XQZVKJWÉ', 'INSUFFICIENT_CHARACTERS'],
  [{ minNonAlphaNumericCharacters: 1 }, 'xqzvkjw!', 'xqzvkjwé', 'INSUFFICIENT_CHARACTERS'],
  [{ maxRepeatCharacters: 2 }, 'xqxvkjwp', 'xqxvkjxp', 'ILLEGAL_MATCH'],
  [{ repeatCharacterRestrictSize: 3 }, 'xxqxxvkj', 'qxxxvkjw', 'ILLEGAL_MATCH'],
  [{ illegalCharacters: '$]' }, 'xqzvkjw[', 'xqzvkjw]', 'ILLEGAL_MATCH'],
  [{ restrictWhitespace: true }, 'xqzvkjwp', 'xqzv\tkjw', 'ILLEGAL_WHITESPACE'],
  [{ restrictQWERTY: true }, 'xxxxsdfg', 'xxxGFDSA', 'ILLEGAL_SEQUENCE'],
  [{ restrictNumericalSequences: true }, 'xxxx1234', 'xxx56789', 'ILLEGAL_SEQUENCE'],
  [{ restrictAlphaSequences: true }, '1111wxyz', '111vwxyz', 'ILLEGAL_SEQUENCE'],
  [{ restrictUserName: true }, 'xxxxxmir', 'xxxxARIM', 'ILLEGAL_MATCH'],
  [{ restrictPassword: true }, 'xqzvkjwp', 'Password1', 'ILLEGAL_MATCH'],
  [{ restrictDictionarySubstring: true }, 'xqzvkjwp', 'xqarbez1', 'ILLEGAL_MATCH'],
])('%j takes a password at its edge, and refuses one past it', async (policy, good, bad, code) => {
  expect(await passwordProblems(policy, 'Mira', good)).toEqual([]);
  expect(await passwordProblems(policy, 'Mira', bad)).toMatchObject([
    { code, message: expect.not.stringContaining(bad) },
  ]);
});
