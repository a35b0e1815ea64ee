import type { Transactions } from '@tidewire/db';
import type { ReceiverType } from '@tidewire/delivery';
import { z } from 'zod';
import type { ScreenConfig } from '../gateways.js';
import { storable, vendors } from '../vendors.js';

const { cut, digestOf, textOf } = vendors;

/** Each user gets a copy, which data servers keep in memory. */
const MAX_TEXT = 10_000;

export const screenConfig = z
  .strictObject({
    entityIdType: z.enum(['ALL', 'SELF', 'USER_NAME', 'PROFILE_NAME']).optional(),
    entityId: z
      .string()
      .regex(/^[^\0]{1,255}$/, 'expected a name')
      .optional(),
  })
  .refine(
    ({ entityIdType = '', entityId }) => entityIdType.endsWith('_NAME') === !!entityId,
    'USER_NAME and PROFILE_NAME need an entity id, and the others take none',
  );

// A repeat after a crash finds its rows there, dismissed or not.
const INSERT = `
  INSERT INTO notify_alert (message_id, user_name, header, message, topic, sender, notify_severity, application_ref,
    table_entity_id, created_at, expiry)
  SELECT message_id, unnest($2::text[]), $3, $4, $5, $6, $7, $8, $9, created_at, expires_at
  FROM notify_message WHERE message_id = $1
  ON CONFLICT (message_id, user_name) DO NOTHING`;

/** Delivers by writing each user's row of NOTIFY_ALERT. */
export function screenType(transactions: Transactions): ReceiverType<ScreenConfig> {
  return {
    config: screenConfig,
    layout(group) {
      const { title, text } = digestOf(group);
      return { header: title, message: text };
    },
    finish({ header, message }, group) {
      const [{ topic, sender, applicationRef, tableEntityId }] = group;
      const texts = {
        header: storable(cut(textOf(header), MAX_TEXT)),
        message: storable(cut(textOf(message), MAX_TEXT)),
      };
      return { ...texts, topic, sender, severity: digestOf(group).severity, applicationRef, tableEntityId };
    },
    async send({ id, target, payload }) {
      const { header, message, topic, sender, severity, applicationRef, tableEntityId } = payload;
      const values = [id, target.userNames, header, message, topic, sender, severity, applicationRef, tableEntityId];
      await transactions.statement((session) => session.prepared(INSERT, values));
    },
  };
}
