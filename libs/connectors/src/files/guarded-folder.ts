import { messageOf } from '@tidewire/model';
import { outage } from '@tidewire/pipelines';
import type { Folder } from './folder.js';

/** A folder's own failure is an outage: it says nothing of what the files hold. */
export async function reaching<T>(title: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw outage(`${title}: ${messageOf(error)}`);
  }
}

/** Moves a file into a folder, under a numbered name if its own is taken there. */
export async function moveInto(folder: Folder, name: string, target: string): Promise<void> {
  const [, stem, extension] = /^(.+?)(\..*)?$/s.exec(name)!;
  let path = `${target}/${name}`;
  for (let copy = Date.now(); await folder.stat(path); copy++) path = `${target}/${stem}-${copy}${extension ?? ''}`;
  await folder.move(name, path);
}
