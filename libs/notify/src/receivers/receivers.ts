import type { ReadDb } from '@tidewire/db';
import type { Payload, ReceiverType } from '@tidewire/delivery';
import { DefinitionError, didYouMean, messageOf, showValue, TidewireError, type Row } from '@tidewire/model';
import { NotifyReceiver } from '@tidewire/platform';
import { z } from 'zod';
import { isCustom, RECEIVER_TYPES, type CustomGateway } from '../gateways.js';
import type { Host } from '../host.js';
import { checked, dataSchema, fromJson, labelsSchema, required, serialOf, type Labels } from '../values.js';
import { vendors } from '../vendors.js';
import { screenType } from './screen.js';
import { Sealer } from './sealer.js';

const { plainPayload, VENDOR_TYPES, withType } = vendors;

export type ReceiverRow = Row<typeof NotifyReceiver>;

/** A gateway that the app declares, or a receiver made through the API. */
export interface Receiver {
  readonly id: string;
  readonly name: string;
  readonly type: string;
  readonly labels: Labels;
  /** Without the secrets of a stored one. */
  readonly config: Payload;
  /** Undefined for a declared one. */
  readonly row?: ReceiverRow;
}

/** A configuration that is ready for use. */
export interface Configured {
  readonly config: Payload;
  /** Whether only the app's own code says where it sends. */
  readonly isTrusted: boolean;
}

function customType(gateway: CustomGateway): ReceiverType {
  return {
    config: z.strictObject({}),
    layout: gateway.layout?.bind(gateway) ?? plainPayload,
    escape: gateway.escape?.bind(gateway),
    finish: gateway.layout ? undefined : withType,
    send: ({ id, payload, target, signal, progress }) => gateway.send({ id, payload, target, signal, progress }),
  };
}

export function receiverOf(row: ReceiverRow): Receiver {
  const { name, type } = row;
  const id = String(row.receiverId);
  const labels = { ...fromJson(`The LABELS of the receiver ${id}`, labelsSchema, row.labels), id, type };
  return {
    id,
    name,
    type,
    labels,
    config: fromJson(`The CONFIGURATIONS of the receiver ${id}`, dataSchema, row.configurations),
    row,
  };
}

export class Receivers {
  readonly declared = new Map<string, Receiver>();
  readonly sealer: Sealer;
  private readonly builtIn: ReadonlyMap<string, ReceiverType>;
  private readonly custom = new Map<string, ReceiverType>();

  constructor({ config, transactions, env }: Host) {
    this.sealer = new Sealer(env.TIDEWIRE_SECRET_KEY);
    this.builtIn = new Map(Object.entries({ ...VENDOR_TYPES, screen: screenType(transactions) }));
    for (const [id, gateway] of Object.entries(config.gateways)) {
      const { type, labels, ...own } = gateway;
      if (isCustom(gateway)) this.custom.set(id, customType(gateway));
      this.declared.set(id, {
        id,
        name: id,
        type,
        labels: { ...labels, id, type },
        config: isCustom(gateway) ? {} : own,
      });
    }
  }

  /** Only where they are used, as other commands may run without the environment that holds their secrets. */
  checkDeclared(isUsed: (type: string) => boolean): void {
    for (const receiver of this.declared.values()) {
      try {
        if (isUsed(receiver.type)) checked(`The gateway ${receiver.id}`, this.typeOf(receiver).config, receiver.config);
      } catch (error) {
        throw new DefinitionError(messageOf(error));
      }
    }
  }

  typeOf({ id = '', type }: { id?: string; type: string }): ReceiverType {
    const found = this.custom.get(id) ?? this.builtIn.get(type);
    if (found) return found;
    throw new TidewireError(
      'VALIDATION_ERROR',
      `There is no receiver type ${showValue(type)}${didYouMean(type, RECEIVER_TYPES)}`,
    );
  }

  async all(db: ReadDb): Promise<Receiver[]> {
    return [...this.declared.values(), ...(await db.getBulk(NotifyReceiver).toArray()).map(receiverOf)];
  }

  async require(db: ReadDb, id: string): Promise<Receiver> {
    const receiverId = serialOf(id);
    const row = receiverId && (await db.get(NotifyReceiver, { receiverId }));
    return required(row ? receiverOf(row) : this.declared.get(id), 'receiver', id);
  }

  /** Its parent's configuration, its own, and then one message's overrides. */
  async configure(db: ReadDb, receiver: Receiver, overrides: Payload = {}): Promise<Configured> {
    const type = this.typeOf(receiver);
    const parentId = receiver.row?.parentId;
    const parent = parentId ? await this.require(db, parentId) : undefined;
    const whole = ({ config, row }: Receiver): Payload => ({ ...config, ...this.sealer.open(row?.secrets ?? null) });
    const own = { ...(parent && whole(parent)), ...whole(receiver) };
    const isMoved = this.isMoved(type, own, { ...own, ...overrides });
    const config = { ...(isMoved ? this.split(type, own).open : own), ...overrides };
    return {
      config: checked(`The configuration of ${showValue(receiver.name)}`, type.config, config) as Payload,
      isTrusted: !isMoved && !(parent ?? receiver).row,
    };
  }

  /** Secrets never follow a change of address, or whoever can change one could have them sent to their own server. */
  isMoved({ addresses = [], secrets = [] }: ReceiverType, before: Payload, after: Payload): boolean {
    const keys = secrets.includes('url') && 'url' in after ? [...addresses, 'url'] : addresses;
    return keys.some((key) => before[key] !== after[key]);
  }

  split({ secrets = [] }: ReceiverType, config: Payload): { open: Payload; secret: Payload | undefined } {
    const { open = [], secret } = Object.groupBy(Object.entries(config), ([key]) =>
      secrets.includes(key) ? 'secret' : 'open',
    );
    return { open: Object.fromEntries(open), secret: secret && Object.fromEntries(secret) };
  }
}
