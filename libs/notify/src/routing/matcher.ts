import type { Target } from '@tidewire/delivery';
import { TidewireError } from '@tidewire/model';
import { RECEIVER_TYPES } from '../gateways.js';
import type { NotifyConfig } from '../options.js';
import type { Receiver } from '../receivers/receivers.js';
import { screenConfig } from '../receivers/screen.js';
import { addressesIn, checkRoute, matchesTopic, type Route } from '../route-rules.js';
import { checked, hasAll } from '../values.js';
import type { Audiences } from './audiences.js';
import type { Catalog } from './catalog.js';
import type { Hit, Routed, Selector } from './hit.js';

export function isOutage(error: unknown): boolean {
  return error instanceof TidewireError && ['UNAVAILABLE', 'DATABASE_ERROR', 'OPERATION_TIMEOUT'].includes(error.code);
}

/** A fault of one route, template or receiver, which another try would not mend. */
export function isRefusal(error: unknown): error is TidewireError {
  return error instanceof TidewireError && !isOutage(error);
}

/** Finds where a notification goes: straight to receivers, by its labels, and by its topic. */
export class Matcher {
  constructor(
    private readonly config: NotifyConfig,
    private readonly catalog: Catalog,
    private readonly audiences: Audiences,
  ) {}

  async hitsOf(routed: Routed): Promise<Hit[]> {
    const found = routed.selectors
      ? await this.direct(routed, routed.selectors)
      : [...(await this.byLabels(routed)), ...(await this.byTopic(routed))];
    const silences = found.length === 0 || routed.isResolve ? [] : await this.catalog.silences();
    const hits = found.filter((hit) => {
      const silence = silences.find(({ mutes }) => mutes(hit));
      if (silence) routed.missed('MUTED', `The silence ${silence.id} muted it for ${hit.receiver.name}`);
      return !silence;
    });
    if (hits.length > 0) routed.status = 'ROUTED';
    return hits;
  }

  private async direct(routed: Routed, selectors: readonly Selector[]): Promise<Hit[]> {
    const { maxSelectors, maxDirectReceivers } = this.config;
    const refuse = (text: string): never => {
      throw new TidewireError('VALIDATION_ERROR', text);
    };
    if (selectors.length > maxSelectors) refuse(`A notification takes up to ${maxSelectors} receiver selectors`);
    const all = [...(await this.catalog.receivers()).values()];
    const picked = all.filter((receiver) => selectors.some(({ labels }) => hasAll(receiver.labels, labels)));
    if (picked.length === 0) throw new TidewireError('RECORD_NOT_FOUND', 'No receiver has the labels of any selector');
    if (picked.length > maxDirectReceivers)
      refuse(`The selectors pick ${picked.length} receivers, and the limit is ${maxDirectReceivers}`);
    if (selectors.some(({ config }) => config) && (selectors.length > 1 || picked.length > 1))
      refuse('A config needs one selector that picks one receiver');
    const hits = await Promise.all(
      picked.map((receiver) => this.asConfigured({ routed, receiver, target: {}, overrides: selectors[0]!.config })),
    );
    return hits.flat();
  }

  private async byLabels(routed: Routed): Promise<Hit[]> {
    const { labels, namespaceId } = routed.draft;
    if (!labels) return [];
    const hits: Hit[] = [];
    for (const subscription of await this.catalog.subscriptions()) {
      if (
        (namespaceId && subscription.namespaceId !== namespaceId) ||
        !hasAll(routed.notification.labels, subscription.match)
      )
        continue;
      for (const id of subscription.receiverIds) {
        const receiver = (await this.catalog.receivers()).get(id);
        if (receiver)
          hits.push(...(await this.asConfigured({ routed, receiver, target: {}, subscriptionId: subscription.id })));
        else routed.missed('FAILED', `The subscription ${subscription.id} names no receiver: ${id}`);
      }
    }
    return hits;
  }

  /** With no route to say whom, a screen receiver's own configuration does. */
  private async asConfigured(hit: Hit): Promise<Hit[]> {
    if (hit.receiver.type !== 'screen') return [hit];
    const config = { ...hit.receiver.config, ...hit.overrides };
    const { entityIdType = 'SELF', entityId } = checked(
      `The configuration of ${hit.receiver.name}`,
      screenConfig,
      config,
    );
    return (await this.usersOf(hit.routed, hit.receiver, entityIdType, entityId)).map((target) => ({ ...hit, target }));
  }

  private async byTopic(routed: Routed): Promise<Hit[]> {
    const { topic } = routed.notification;
    if (topic === null) return [];
    const hits: Hit[] = [];
    for (const route of (await this.catalog.routes()).filter(({ topicMatch }) => matchesTopic(topicMatch, topic))) {
      try {
        const receiver = await this.catalog.gateway(route.gatewayId);
        checkRoute(route, receiver.type, this.config);
        for (const target of await this.targetsOf(routed, receiver, route))
          hits.push({ routed, receiver, target, templateRef: route.templateRef });
      } catch (error) {
        if (!isRefusal(error)) throw error;
        routed.missed('FAILED', `The route ${route.notifyRouteId} fails. ${error.message}`);
      }
    }
    return hits;
  }

  private async targetsOf(routed: Routed, receiver: Receiver, route: Route): Promise<Target[]> {
    const lists = Object.entries({ to: route.emailTo, cc: route.emailCc, bcc: route.emailBcc });
    const named: Target = {
      ...Object.fromEntries(lists.filter(([, list]) => list).map(([name, list]) => [name, addressesIn(list)])),
      ...(route.channel && { channel: route.channel }),
    };
    if (!route.entityIdType) return [named];
    const users = await this.usersOf(routed, receiver, route.entityIdType, route.entityId);
    return Object.keys(named).length > 0 ? [named, ...users] : users;
  }

  /** One target for a screen, and else one for each user, so that none sees the others' addresses. */
  private async usersOf(
    routed: Routed,
    { type, name }: Receiver,
    entityIdType: string,
    entityId?: string | null,
  ): Promise<Target[]> {
    const members = await this.audiences.of(entityIdType, entityId, routed.notification);
    if (members.length === 0)
      routed.missed('UNMATCHED', `No active user fits ${entityIdType} ${entityId ?? ''}`.trim());
    if (type === 'screen') return members.length > 0 ? [{ userNames: members.map(({ userName }) => userName) }] : [];
    return members.flatMap(({ userName, emailAddress }): Target[] => {
      const to = emailAddress ? [emailAddress] : [];
      if (!RECEIVER_TYPES.includes(type)) return [{ userNames: [userName], to }];
      if (!emailAddress) routed.missed('UNMATCHED', `${userName} has no e-mail address for ${name}`);
      return emailAddress ? [{ to }] : [];
    });
  }
}
