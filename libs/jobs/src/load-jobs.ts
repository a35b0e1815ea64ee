import type { Preset } from '@tidewire/windows';
import { JobCatalogue, type JobSources, type TaskTargets } from './catalogue.js';

export interface SchedulerSetup extends JobSources {
  /** A folder of the app. */
  readonly jobFiles: string | undefined;
  readonly hasRules: boolean;
}

/** The jobs of an app's code and of its files. The YAML reader is loaded only if there are files. */
export async function loadJobs(
  app: TaskTargets & { readonly scheduler: SchedulerSetup },
  appDir: string,
): Promise<JobCatalogue> {
  const { scheduler } = app;
  if (scheduler.jobFiles === undefined) return new JobCatalogue(scheduler, app);
  const files = (await import('./job-files.js')).readJobFiles(appDir, scheduler.jobFiles);
  return new JobCatalogue(
    {
      jobs: [...scheduler.jobs, ...files.jobs],
      presets: [...scheduler.presets, ...files.presets],
      globals: { ...files.globals, ...scheduler.globals },
    },
    app,
  );
}

export async function loadPresets(file: string): Promise<[string, Preset][]> {
  return (await import('./job-files.js')).readPresets(file);
}
