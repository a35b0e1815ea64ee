import type { App } from '@tidewire/app';
import { didYouMean, showValue, TidewireError } from '@tidewire/model';
import { objectOf, textOf, type Message } from '@tidewire/protocol';
import { messageSchemas } from './message-schemas.js';
import { metaDetails } from './meta-details.js';
import { RESOURCE_TYPES, resourceName, resourcesOf, type Resource } from './resources.js';

/** Describes an app's resources to clients, from the definitions alone. */
export class Metadata {
  private readonly features = new Map<string, Resource>();

  constructor(private readonly app: App) {
    // A request that shares its name with a query is still found under REQ_.
    for (const request of app.requests) this.features.set(`REQ_${request.name}`, request);
    for (const resource of resourcesOf(app)) {
      if (!this.features.has(resourceName(resource))) this.features.set(resourceName(resource), resource);
    }
  }

  /** The reply's text. Undefined if the message does not ask for metadata. */
  answer(message: Message): string | undefined {
    const ack = (MESSAGE_TYPE: string, body: object): string =>
      JSON.stringify({ MESSAGE_TYPE, SOURCE_REF: message.SOURCE_REF, ...body });
    switch (message.MESSAGE_TYPE) {
      case 'RESOURCES_REQUEST': {
        const RESOURCES = resourcesOf(this.app).map((each) => ({
          RESOURCE_NAME: resourceName(each),
          RESOURCE_TYPE: RESOURCE_TYPES[each.kind],
        }));
        return ack('RESOURCES_REQUEST_ACK', { RESOURCES });
      }
      case 'META_REQUEST':
        return ack('META_ACK', { DETAILS: metaDetails(this.app, this.featureOf(message)) });
      case 'JSON_SCHEMA_REQUEST':
        return ack('JSON_SCHEMA_ACK', messageSchemas(this.app, this.featureOf(message)));
      default:
        return undefined;
    }
  }

  private featureOf(message: Message): Resource {
    const name = textOf(objectOf(message, 'DETAILS'), 'FEATURE');
    if (!name)
      throw new TidewireError('FEATURE_NOT_PROVIDED', 'DETAILS needs a FEATURE: the name of a resource', 'FEATURE');
    const resource = this.features.get(name);
    if (resource) return resource;
    const hint = this.features.has(`EVENT_${name}`)
      ? `. Did you mean EVENT_${name}?`
      : didYouMean(name, this.features.keys());
    throw new TidewireError('FEATURE_NOT_FOUND', `There is no resource ${showValue(name)}${hint}`, 'FEATURE');
  }
}
