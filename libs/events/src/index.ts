export { EventRunner } from './event-runner.js';
export {
  event,
  type Ack,
  type CommitContext,
  type EventDefinition,
  type EventOptions,
  type ValidateContext,
  type Verify,
} from './event.js';
export { tableEvents } from './table-events.js';
