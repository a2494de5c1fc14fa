// A page that queries 20,000 flights under a policy that bans eval. Run with `npm run start:web`.
import { count, destinationRows, hourColumns, share } from './charts.ts';
import { busiestAirports, byHour, type Flight, worstDestinations } from './flights.query.ts';

const byId = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;
const valueOf = (id: string): string => (byId(id) as HTMLInputElement).value;

const response = await fetch(new URL('../../node_modules/vega-datasets/data/flights-20k.json', import.meta.url));
// Converted to columns once, for all three queries.
const flights = byHour.cache('flights', (await response.json()) as Flight[]);

function render(): void {
  const choice = {
    origin: valueOf('origin') || null,
    miles: Number(valueOf('miles')),
    minutes: Number(valueOf('minutes')),
  };
  const start = performance.now();
  const hours = byHour({ flights }, choice);
  const destinations = worstDestinations({ flights }, choice);
  const elapsed = performance.now() - start;

  const all = { flights: 0, late: 0 };
  for (const { flights, late } of hours) {
    all.flights += flights;
    all.late += late;
  }
  byId('miles-shown').textContent = count(choice.miles);
  byId('minutes-shown').textContent = count(choice.minutes);
  byId('flights').textContent = count(all.flights);
  byId('late').textContent = share(all);
  byId('elapsed').textContent = `${elapsed.toFixed(1)} ms`;
  byId('hours').replaceChildren(...hourColumns(hours));
  byId('destinations').replaceChildren(...destinationRows(destinations));
}

const airports = busiestAirports({ flights }).map(({ origin }) => origin);
byId('origin').append(...airports.sort().map((origin) => new Option(origin)));
byId('controls').addEventListener('input', render);
render();
