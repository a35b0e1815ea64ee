import { randomBytes } from 'node:crypto';
import type { Message } from './message.js';

const PLAIN_ID = /^[\w.:-]{1,100}$/;
const START = randomBytes(6).toString('hex');
let count = 0;

/** The id under which every service logs the message: the sender's REQUEST_ID if that is plain, or else a new one, which the message keeps. */
export function requestIdOf(message: Message): string {
  const { REQUEST_ID: given } = message;
  return typeof given === 'string' && PLAIN_ID.test(given) ? given : (message.REQUEST_ID = `${START}-${++count}`);
}
