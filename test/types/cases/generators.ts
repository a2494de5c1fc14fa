import { F, fromRows } from 'fuseframe';
import { rows } from './expect.ts';
import { bags } from './nested.ts';

type N = number | null;
type S = string | null;

export const exploded = rows<{
  x: number;
  entry: { key: string; value: number };
  placed: { pos: N; col: N };
  at: { x: number; label: string };
}>()(
  bags.select((c) => ({
    x: F.explode(c.xs),
    entry: F.explode(c.stock),
    placed: F.posexplodeOuter(c.xs),
    at: F.inline(F.array(c.at)),
  })),
);

export const padded = rows<{ tag: S }>()(
  fromRows([{ tags: ['a'] }, { tags: [] }], 'tags array<string>').select((c) => ({ tag: F.explodeOuter(c.tags) })),
);

const logs = fromRows(
  [
    { body: '{"n": 1, "xs": [2]}', url: 'https://example.com/?q=1' },
    { body: '', url: 'nowhere' },
  ],
  'body string, url string',
);

export const read = rows<{
  tuple: { n: S; other: S };
  host: S;
  record: { n: N; xs: N[] | null } | null;
  list: N[] | null;
  json: string;
}>()(
  logs.select((c) => ({
    tuple: F.jsonTuple(c.body, 'n', 'other'),
    host: F.parseUrlTuple(c.url, 'HOST', 'QUERY:q').getField('HOST'),
    record: F.fromJson(c.body, 'n int, xs array<int>'),
    list: F.fromJson(c.body, 'array<int>'),
    json: F.toJson(F.array(c.url)),
  })),
);
