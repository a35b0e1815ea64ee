import type { DataModel } from '@tidewire/model';

/** A logical message with this prefix, whose content is an app's name, makes that app's readers load again. */
export const RESET_MESSAGE_PREFIX = 'tidewire.reset';

export function publicationName(model: Pick<DataModel, 'name'>): string {
  return `tidewire_${model.name}`;
}
