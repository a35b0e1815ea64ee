import { quoted, ScheduleError } from './schedule-error.js';
import { Window, type WindowFields } from './window.js';

export interface Preset {
  readonly description: string;
  readonly window: Omit<WindowFields, 'version' | 'offset'>;
}

/** Windows by name. They are all of version 3. */
export class Presets {
  private readonly windows = new Map<string, Window>();

  constructor(presets: Iterable<readonly [string, Preset]>) {
    const problems: string[] = [];
    for (const [name, { description, window }] of presets) {
      try {
        if (!name || name !== name.toLowerCase()) throw new ScheduleError('its name must be in lower case');
        if (this.windows.has(name)) throw new ScheduleError('there are two of that name');
        if (!description.trim()) throw new ScheduleError('it needs a description');
        this.windows.set(name, new Window({ ...window, version: 3 }));
      } catch (error) {
        problems.push(`The preset ${quoted(name)}: ${(error as Error).message}`);
      }
    }
    if (problems.length > 0) throw new ScheduleError(...problems);
  }

  /** Letter case and a leading @ are ignored. */
  get(name: string): Window {
    const window = this.windows.get(name.trim().replace(/^@/, '').toLowerCase());
    if (window) return window;
    const known = [...this.windows.keys()].join(', ');
    throw new ScheduleError(`There is no preset ${quoted(name)}. ${known ? `There are: ${known}` : 'None is defined'}`);
  }
}
