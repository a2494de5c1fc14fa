// The data of these samples: four years of Seattle's weather, from NOAA. Run one with `npx fuseframe run <file>`.
import { createSession } from 'fuseframe';
import { readCsv } from 'fuseframe/io';

export const days = await readCsv(
  new URL('../../node_modules/vega-datasets/data/seattle-weather.csv', import.meta.url),
  {
    schema: 'date date, precipitation double, temp_max double, temp_min double, wind double, weather string',
  },
);

export const session = createSession({ importModule: (specifier) => import(specifier) });
session.createTempView('days', days);
