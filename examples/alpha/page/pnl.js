const SAMPLE_EVERY_MS = 500;
const KEPT_SAMPLES = 600;

const [figure, chart, choices] = ['#pnl', 'tidewire-chart', '#currencies'].map((id) => document.querySelector(id));

function choiceOf(currency) {
  const label = document.createElement('label');
  const checked = choices.children.length === 0;
  label.append(
    Object.assign(document.createElement('input'), { type: 'radio', name: 'currency', value: currency, checked }),
    currency,
  );
  return label;
}

/** Charts the P&L in each currency, as amounts in different ones cannot be added. Gives the function that stops it. */
export function showPnl(client) {
  const positions = client.subscribe('ALL_POSITIONS', { fields: ['instrumentId', 'pnl'], maxRows: 100_000 });
  const instruments = client.subscribe('ALL_INSTRUMENTS', { fields: ['instrumentId', 'currencyId'], maxRows: 100_000 });
  const series = new Map();

  function sample() {
    if (positions.get().status !== 'live' || instruments.get().status !== 'live') return;
    const currencies = new Map(instruments.rows.map((each) => [each.instrumentId, each.currencyId]));
    const held = Map.groupBy(positions.rows, ({ instrumentId }) => currencies.get(instrumentId) ?? 'Other');
    for (const currency of new Set([...series.keys(), ...held.keys()])) {
      if (!series.has(currency)) choices.append(choiceOf(currency));
      const total = (held.get(currency) ?? []).reduce((sum, { pnl }) => sum + (pnl ?? 0), 0);
      series.set(currency, [...(series.get(currency) ?? []).slice(1 - KEPT_SAMPLES), [Date.now(), total]]);
    }
    draw();
  }

  function draw() {
    const currency = choices.querySelector(':checked')?.value;
    chart.points = series.get(currency);
    const total = chart.points?.at(-1)[1] ?? 0;
    const amount = total.toLocaleString(undefined, { maximumFractionDigits: 0, signDisplay: 'exceptZero' });
    figure.textContent = currency ? `${amount} ${currency}` : 'No positions yet';
    figure.className = total < 0 ? 'loss' : 'gain';
    chart.dataset.tone = total < 0 ? 'bad' : 'good';
  }

  choices.replaceChildren();
  choices.onchange = draw;
  const timer = setInterval(sample, SAMPLE_EVERY_MS);
  return () => {
    clearInterval(timer);
    positions.close();
    instruments.close();
  };
}
