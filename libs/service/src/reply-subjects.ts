/** Short and plain, so that the server cannot take a service's reply for a broken line and close its connection. */
const PLAIN = /^[!-~]{1,512}$/;
/** The server's own subjects, such as `$JS.API`, and those of any app. */
const RESERVED = /^\$|^[a-z][^.]*\.(internal|event|request|inbox|outcome)\./;
const INTERNAL = /^[^.]+\.internal\./;

/** Whether a caller may have a service publish here. A service has rights that the caller must not borrow. */
export function isReplySubject(subject: string): boolean {
  return PLAIN.test(subject) && !RESERVED.test(subject);
}

export function isInternal(subject: string): boolean {
  return INTERNAL.test(subject);
}
