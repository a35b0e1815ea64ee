/** An app's NATS subjects. Only names that passed the definitions' checks go into them, never a client's text. */
export class Subjects {
  /** The JetStream stream that holds the change feed. */
  readonly feedStream: string;
  readonly feed: string;
  readonly inboxStream: string;
  readonly outcomeStream: string;
  /** The start of the subjects that the services' own replies go to. */
  readonly replies: string;

  constructor(private readonly app: string) {
    this.feedStream = `${app}_feed`;
    this.inboxStream = `${app}_inbox`;
    this.outcomeStream = `${app}_outcomes`;
    this.feed = `${app}.internal.feed`;
    this.replies = `${app}.internal.reply`;
  }

  event(name: string): string {
    return `${this.app}.event.${name}`;
  }

  inbox(name: string): string {
    return `${this.app}.inbox.${name}`;
  }

  /** Where the reply to an event from the inbox is published. */
  outcome(audience: string, name: string): string {
    return `${this.app}.outcome.${audience}.${name}`;
  }

  request(name: string): string {
    return `${this.app}.request.${name}`;
  }

  query(name: string): string {
    return `${this.app}.internal.query.${name}`;
  }

  /** Every replica of the process answers here. */
  status(process: string): string {
    return `${this.app}.internal.status.${process}`;
  }

  /** Sets the log level of every replica of the process. */
  logLevel(process: string): string {
    return `${this.app}.internal.log-level.${process}`;
  }

  /** Reaches one running process. */
  instance(id: string, purpose: string): string {
    return `${this.app}.internal.instance.${id}.${purpose}`;
  }
}
