export type { StateMachine } from './api.js';
export { stateEvents } from './state-events.js';
export { stateMachine } from './state-machine.js';
export type { Transition } from './states.js';
