import { catalogueOf, Client, defaultConnection } from '/console/elements.js';
import { BLOTTER, POSITIONS } from './grids.js';
import { showPnl } from './pnl.js';
import { simulate } from './simulation.js';

const client = new Client(defaultConnection());
const [book, simulation] = ['#book', '#simulation'].map((id) => document.querySelector(id));
const toggle = simulation.querySelector('input');

Object.assign(document.querySelector('#blotter'), BLOTTER);
Object.assign(document.querySelector('#positions'), POSITIONS);

let stopPnl;
let stopSimulation;

function setSimulating(isOn) {
  stopSimulation?.();
  stopSimulation = isOn ? simulate(client) : undefined;
  toggle.checked = isOn;
}

toggle.addEventListener('change', () => setSimulating(toggle.checked));

// The catalogue follows the user's rights, so the page offers just what they may use.
catalogueOf(client.connection).listen((catalogue) => {
  const has = (kind, wanted) => !!catalogue?.[kind].some(({ name }) => name === wanted);
  book.hidden = !has('queries', 'ALL_POSITIONS');
  stopPnl?.();
  stopPnl = book.hidden ? undefined : showPnl(client);
  simulation.hidden = !has('events', 'TRADE_INSERT') || !has('events', 'INSTRUMENT_PRICE_MODIFY');
  if (simulation.hidden) setSimulating(false);
});
