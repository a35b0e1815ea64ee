import { field, table, type Table } from '@tidewire/model';

const MAX_TEXT = 1_000_000;

const name = field.string(255).minLength(1);
const topic = field.string(255);
const header = field.text().maxLength(10_000);
const notifySeverity = field.enum('Information', 'Warning', 'Serious', 'Critical');
const json = field.text().maxLength(4 * MAX_TEXT);
const namespaceId = field.string();
const stamps = { createdAt: field.dateTime().timestamp().readonly(), updatedAt: field.dateTime().timestamp() };

/** A notification. Whichever transaction inserts one, it is sent once that commits. */
export const Notify = table('NOTIFY', {
  fields: {
    notifyId: field.uuid(),
    topic,
    header,
    body: field.text().maxLength(MAX_TEXT),
    sender: field.string(),
    notifySeverity,
    /** Nothing is sent after this time, and screens drop it. */
    expiry: field.dateTime(),
    applicationRef: field.string(255),
    templateRef: name,
    /** The entity that it is about, for routes that name none. */
    tableEntityId: field.string(255),
    /** A JSON object of texts. Without it, no subscription matches. */
    labels: json,
    /** A JSON object, for templates. */
    data: json,
    namespaceId,
    notifyType: field.enum('event', 'alert'),
    /** Messages with the same key reach a receiver in order. It is PagerDuty's dedup_key. */
    uniqueKey: field.string(255),
    /** The selectors of a direct notification, as JSON. */
    receivers: json.applicationProvided(),
    /** The hash of the idempotency key of the request that brought it. */
    requestKey: field.string().applicationProvided(),
    notifyStatus: field.enum('NEW', 'ROUTED', 'UNMATCHED', 'MUTED', 'FAILED').applicationProvided(),
    /** What was muted, and what could not be routed. */
    routingNote: field.text().applicationProvided(),
  },
  primaryKey: ['notifyId'],
});

/** Sends the notifications of a topic through a gateway. */
export const NotifyRoute = table('NOTIFY_ROUTE', {
  fields: {
    notifyRouteId: field.uuid(),
    gatewayId: name.notNull(),
    /** A topic, in which * stands for any text. */
    topicMatch: name.notNull(),
    /** ALL, SELF, USER_NAME, PROFILE_NAME, or the key field of the tenant entity. */
    entityIdType: field.string(),
    entityId: field.string(255),
    emailTo: field.string(10_000),
    emailCc: field.string(10_000),
    emailBcc: field.string(10_000),
    /** A Slack channel or a Symphony stream. */
    channel: name,
    templateRef: name,
  },
  primaryKey: ['notifyRouteId'],
  audit: true,
});

/** A notification on one user's screen. */
export const NotifyAlert = table('NOTIFY_ALERT', {
  fields: {
    alertId: field.uuid(),
    messageId: field.string(),
    userName: field.string(),
    topic,
    header: field.text(),
    message: field.text(),
    sender: field.string(),
    notifySeverity,
    alertStatus: field.enum('NEW', 'DISMISSED', 'EXPIRED'),
    createdAt: field.dateTime().notNull(),
    expiry: field.dateTime(),
    applicationRef: field.string(255),
    tableEntityId: field.string(255),
  },
  primaryKey: ['alertId'],
  indices: { byStatus: ['alertStatus', 'userName'] },
  uniqueIndices: { byMessage: ['messageId', 'userName'] },
});

/** The state of one delivery. Its content is kept apart, out of the change feed. */
export const NotifyMessage = table('NOTIFY_MESSAGE', {
  fields: {
    messageId: field.uuid(),
    /** The first, where several were grouped. */
    notifyId: field.string().notNull(),
    receiverId: name.notNull(),
    receiverName: name.notNull(),
    receiverType: field.string().notNull(),
    status: field.enum('ENQUEUED', 'PENDING', 'PUBLISHED', 'FAILED', 'EXPIRED'),
    lastError: field.text(),
    tryCount: field.int().default(0),
    maxTries: field.int().notNull(),
    retryable: field.boolean().default(false),
    /** When it is next to be sent, or its lease ends. Null once nothing more will happen to it. */
    dueAt: field.dateTime(),
    expiresAt: field.dateTime(),
    uniqueKey: field.string(255),
    ...stamps,
  },
  primaryKey: ['messageId'],
});

export const NotifyReceiver = table('NOTIFY_RECEIVER', {
  fields: {
    receiverId: field.autoIncrement(),
    name,
    type: field.string().notNull(),
    labels: json.notNull(),
    configurations: json.notNull(),
    /** The rest of the configuration, encrypted. */
    secrets: field.text().sensitive(),
    parentId: name,
    ...stamps,
  },
  primaryKey: ['receiverId'],
  uniqueIndices: { byName: ['name'] },
  audit: true,
});

export const NotifySubscription = table('NOTIFY_SUBSCRIPTION', {
  fields: {
    subscriptionId: field.autoIncrement(),
    urn: name,
    namespaceId,
    match: json.notNull(),
    metadata: json.notNull(),
    ...stamps,
  },
  primaryKey: ['subscriptionId'],
  uniqueIndices: { byUrn: ['urn'] },
  audit: true,
});

export const NotifySubscriptionReceiver = table('NOTIFY_SUBSCRIPTION_RECEIVER', {
  fields: { subscriptionId: field.long(), receiverId: name, labels: json.notNull() },
  primaryKey: ['subscriptionId', 'receiverId'],
  indices: { byReceiver: ['receiverId'] },
  audit: true,
});

export const NotifyTemplate = table('NOTIFY_TEMPLATE', {
  fields: {
    name,
    body: field.text().notNull().maxLength(MAX_TEXT),
    tags: json.default('[]'),
    variables: json.default('[]'),
    ...stamps,
  },
  primaryKey: ['name'],
  audit: true,
});

export const NotifySilence = table('NOTIFY_SILENCE', {
  fields: {
    silenceId: field.uuid(),
    namespaceId,
    type: field.enum('Matchers', 'subscription'),
    targetId: field.string(),
    targetExpression: json.notNull(),
    comment: field.text().maxLength(10_000),
    creator: field.string().username().readonly(),
    endsAt: field.dateTime(),
    ...stamps,
  },
  primaryKey: ['silenceId'],
});

/** What Alertmanager has reported. */
export const NotifyProviderAlert = table('NOTIFY_PROVIDER_ALERT', {
  fields: {
    alertId: field.autoIncrement(),
    providerType: field.string(),
    providerId: field.string(),
    namespaceId,
    status: field.enum('firing', 'resolved'),
    labels: json.notNull(),
    annotations: json.notNull(),
    fingerprint: field.string(255),
    generatorUrl: field.text(),
    triggeredAt: field.dateTime(),
    notifyId: field.string(),
    createdAt: stamps.createdAt,
  },
  primaryKey: ['alertId'],
  indices: { byProvider: ['providerType', 'providerId', 'triggeredAt'] },
});

export const NOTIFY_TABLES: readonly Table[] = [
  Notify,
  NotifyRoute,
  NotifyAlert,
  NotifyMessage,
  NotifyReceiver,
  NotifySubscription,
  NotifySubscriptionReceiver,
  NotifyTemplate,
  NotifySilence,
  NotifyProviderAlert,
];
