import type { Identifier } from 'estree';
import type { Block } from './block.ts';
import { js } from './template.ts';

/** The query's `TimeZone`. Whatever turns a timestamp into a date, a time of day or text, or back, goes by it. */
export function zoneOf({ program }: Block): Identifier {
  return program.once('time zone', () => program.state('zone', js`timeZoneNamed(${program.timeZone})`));
}

/** The function that gives the run's one present. An expression that calls it is never folded. */
export function presentOf({ program }: Block): Identifier {
  return program.once('present', () => program.state('now', js`presentOfRun(clock)`));
}
