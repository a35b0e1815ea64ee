/** What a running process says of itself, on its status subject. */
export interface ProcessReport {
  readonly instance: string;
  readonly status: 'STARTING' | 'RUNNING' | 'STANDBY' | 'WARNING';
  readonly reason?: string;
  /** Whether it can do its work. A process with a WARNING about one row still can. */
  readonly ready: boolean;
  /** How far it has followed the change feed. */
  readonly position?: string;
  readonly subscriptions?: number;
  /** Whether it has writes to make, or updates to send. */
  readonly busy?: boolean;
  /** How many times it has written. */
  readonly writes?: number;
}
