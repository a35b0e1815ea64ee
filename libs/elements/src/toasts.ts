const SHOWN_MS = 5000;
const MAX_SHOWN = 4;

let region: HTMLElement | undefined;

/** Shows a passing message in a corner of the page, and to a screen reader. */
export function toast(heading: string, text: string = '', tone: string = 'good'): void {
  if (!region?.isConnected) {
    region = Object.assign(document.createElement('div'), {
      className: 'tw-toasts',
      role: 'log',
      ariaLabel: 'Messages',
    });
    document.body.append(region);
  }
  const card = Object.assign(document.createElement('div'), { className: 'tw-toast', onclick: () => card.remove() });
  card.dataset.tone = tone;
  card.append(Object.assign(document.createElement('strong'), { textContent: heading }), text);
  region.append(card);
  if (region.children.length > MAX_SHOWN) region.firstElementChild!.remove();
  setTimeout(() => card.remove(), tone === 'bad' ? 2 * SHOWN_MS : SHOWN_MS);
}
