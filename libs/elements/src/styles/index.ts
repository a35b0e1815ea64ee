import { CONTROLS } from './controls.js';
import { PANELS } from './panels.js';
import { TOKENS } from './tokens.js';

let sheet: CSSStyleSheet | undefined;

/** A constructed sheet passes a strict content security policy, and its layer lets the page's own rules win. */
export function adoptStyles(element: HTMLElement): void {
  if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(`@layer tidewire { ${TOKENS} ${CONTROLS} ${PANELS} }`);
  for (const root of [document, element.getRootNode() as Document | ShadowRoot])
    if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [sheet, ...root.adoptedStyleSheets];
}
