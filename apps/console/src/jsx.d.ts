import type { Attributes } from 'react';

type Tag = Extract<keyof HTMLElementTagNameMap, `tidewire-${string}` | 'entity-management'>;
type Props<Element> = Partial<Omit<Element, keyof HTMLElement>> &
  Attributes & { onsubmitted?(event: CustomEvent): void };
type Elements = { [Name in Tag]: Props<HTMLElementTagNameMap[Name]> };

declare module 'react' {
  namespace JSX {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- only an interface can be merged
    interface IntrinsicElements extends Elements {}
  }
}
