import { type ChildProcess, spawn } from 'node:child_process';

/**
 * The shell forks a watcher and then becomes the program, which so keeps the pid. The watcher blocks on descriptor 3,
 * whose other end only we hold. However we end, the kernel closes that end and the watcher signals the program's
 * process group. This needs no help from the program, so it also ends one that is stuck.
 */
const TETHER = `
signal=$1; shift
(read -r _ <&3; kill -s "$signal" 0) >/dev/null 2>&1 4>&- &
exec "$@" 3<&-`;

export interface TetherOptions {
  readonly cwd?: string;
  readonly env: NodeJS.ProcessEnv;
  /** Where standard output and standard error go: pipes, or an open file. */
  readonly output: 'pipe' | number;
  readonly ipc?: boolean;
  /** What the program gets when we die without stopping it. Default: KILL. */
  readonly orphanSignal?: 'KILL' | 'QUIT';
}

/** A child that cannot outlive this process. It has its own session, so a terminal's Ctrl-C does not reach it. */
export class TetheredProcess {
  readonly child: ChildProcess;
  /** Resolves with how it ended, such as "exited with code 1". Never rejects. */
  readonly ended: Promise<string>;

  constructor(command: readonly string[], { cwd, env, output, ipc, orphanSignal = 'KILL' }: TetherOptions) {
    this.child = spawn('/bin/sh', ['-c', TETHER, 'tidewire-tether', orphanSignal, ...command], {
      cwd,
      env,
      detached: true,
      stdio: ['ignore', output, output, 'pipe', ipc ? 'ipc' : 'ignore'],
    });
    this.ended = new Promise<string>((resolve) => {
      this.child.on('error', (error) => resolve(`could not run (${error.message})`));
      this.child.on('exit', (code, signal) => resolve(signal ? `was ended by ${signal}` : `exited with code ${code}`));
    }).finally(() => this.child.stdio?.[3]?.destroy());
  }

  /** Sends each signal in turn and last SIGKILL, `graceMs` apart, until the process has ended. */
  async stop(signals: readonly NodeJS.Signals[], graceMs: number): Promise<void> {
    const waiting = [...signals];
    const sendNext = (): boolean => this.child.kill(waiting.shift() ?? 'SIGKILL');
    const timer = setInterval(sendNext, graceMs);
    sendNext();
    await this.ended;
    clearInterval(timer);
  }
}
