// SQL can name a function of a module or a package, and can define one in SQL. weather.ts allows it to load modules.
import { session } from './weather.ts';

session.sql(`CREATE TEMPORARY FUNCTION edits AS 'fastest-levenshtein#distance'`);
session.sql(`CREATE TEMPORARY FUNCTION is_like(a STRING, b STRING) RETURNS BOOLEAN RETURN edits(a, b) <= 1`);

await session.sql(`SELECT weather, count(*) AS days FROM days WHERE is_like(weather, 'snw') GROUP BY 1`).show();
await session.sql('SHOW USER FUNCTIONS').show();
