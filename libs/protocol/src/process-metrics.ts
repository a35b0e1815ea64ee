/** How a process is keeping up. It comes with the process's report. */
export interface ProcessMetrics {
  /** Messages answered or rows of the feed taken, since the process started. */
  readonly handled?: number;
  /** From the commit of the latest change that it took, to its taking. It grows while the feed is silent. */
  readonly lagMs?: number;
}
