// Empty messages with this header let a requester tell a slow service from a dead one.
export const SIGNAL_HEADER = 'Tidewire-Signal';
/** From the requester: is anyone there? The answer is `here`, with a subject that reaches that process alone. */
export const PROBE = 'probe';
export const HERE = 'here';
/** From the service, while it works on a request. */
export const WORKING = 'working';
export const SIGNAL_INTERVAL_MS = 200;
