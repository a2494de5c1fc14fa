/** Some flights, and how many of them were late. */
export interface Tally {
  readonly flights: number;
  readonly late: number;
}

export const count = (number: number): string => number.toLocaleString('en-US');

export const share = ({ flights, late }: Tally): string =>
  flights === 0 ? '–' : `${Math.round((100 * late) / flights)}%`;

function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

/** A bar that is a fraction of its track long, with the late flights as a part of it. */
function bar(length: number, latePart: number): HTMLElement {
  const made = element('span', 'bar', element('span', 'late'));
  made.style.setProperty('--length', String(length));
  made.style.setProperty('--late', String(latePart));
  return made;
}

function item(label: string, tally: Tally, ...parts: HTMLElement[]): HTMLElement {
  const made = element('li', '', element('span', 'label', label), element('span', 'track', ...parts));
  made.title = `${label}: ${count(tally.late)} of ${count(tally.flights)} late`;
  return made;
}

/** A column for each hour of the day. */
export function hourColumns(hours: readonly (Tally & { readonly hour: number })[]): HTMLElement[] {
  const most = Math.max(1, ...hours.map(({ flights }) => flights));
  return Array.from({ length: 24 }, (_, hour) => {
    const tally = hours.find((each) => each.hour === hour) ?? { flights: 0, late: 0 };
    const parts = [bar(tally.flights / most, tally.late / tally.flights), element('span', 'share', share(tally))];
    return item(String(hour), tally, ...(tally.flights > 0 ? parts : []));
  });
}

/** A row for each destination, as long as its share of late flights. */
export function destinationRows(destinations: readonly (Tally & { readonly destination: string })[]): HTMLElement[] {
  const most = Math.max(0.01, ...destinations.map(({ flights, late }) => late / flights));
  return destinations.map((each) =>
    item(
      each.destination,
      each,
      bar(each.late / each.flights / most, 1),
      element('span', 'share', `${share(each)} of ${count(each.flights)}`),
    ),
  );
}
