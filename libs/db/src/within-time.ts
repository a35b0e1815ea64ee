import { TidewireError } from '@tidewire/model';

function timedOut(timeoutMs: number): TidewireError {
  return new TidewireError(
    'OPERATION_TIMEOUT',
    `It took longer than its ${timeoutMs / 1000} seconds. Nothing was written`,
  );
}

/** Gives up on an app's function at the deadline, though nothing can stop its code. */
export function withinTime<T>(
  work: () => T | Promise<T>,
  timeoutMs: number,
  deadline: number = Date.now() + timeoutMs,
): Promise<T> {
  return new Promise((resolve, reject) => {
    const remaining = deadline - Date.now();
    if (remaining <= 0) return reject(timedOut(timeoutMs));
    const timer = setTimeout(() => reject(timedOut(timeoutMs)), remaining);
    Promise.try(work).then(
      (value) => (clearTimeout(timer), resolve(value)),
      (error: Error) => (clearTimeout(timer), reject(error)),
    );
  });
}
