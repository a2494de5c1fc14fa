import type { Expression } from 'estree';
import type { Block } from '../../emit/block.ts';
import { js } from '../../emit/template.ts';
import { constantText } from '../constant-arguments.ts';
import type { Described } from '../description.ts';
import { textFunction } from '../strings/text-function.ts';

/** The query's `UrlPartReader`. All calls share it, and so the parse of a URL. */
function urlPartsOf({ program }: Block): Expression {
  return program.once('url parts', () => program.state('part of url', js`urlPartReader()`));
}

export const urls: readonly Described[] = [
  textFunction({
    name: 'parse_url',
    aliases: ['try_parse_url'],
    params: { url: 'string', part: 'string', 'key?': 'string' },
    constants: ['part', 'key'],
    returns: 'string?',
    about:
      'The `PROTOCOL`, `AUTHORITY`, `USERINFO`, `HOST`, `PATH`, `QUERY`, `FILE` or `REF` of a URL as it is written, or with `QUERY` the value of `key`. Null if it has none, or `java.net.URI` would reject it.',
    example: ["parse_url('https://example.com/find?q=a%20b&page=2', 'QUERY', 'q')", 'a%20b'],
    throws: (args) => args.length > 2 && !/^[\w-]+$/.test(constantText(args[2]) ?? ''),
    emit: (args, { block }) => js`${urlPartsOf(block)}(${args})`,
  }),
  textFunction({
    name: 'url_encode',
    params: { text: 'string' },
    returns: 'string',
    about: 'Escapes a string as an HTML form does, with `+` for a space.',
    example: ["url_encode('café & tea')", 'caf%C3%A9+%26+tea'],
    emit: (args) => js`urlEncoded(${args})`,
  }),
  textFunction({
    name: 'url_decode',
    params: { text: 'string' },
    returns: 'string',
    about: 'Undoes `url_encode`. A faulty escape is an error.',
    example: ["url_decode('caf%C3%A9+%26+tea')", 'café & tea'],
    throws: true,
    emit: (args) => js`urlDecoded(${args})`,
  }),
  textFunction({
    name: 'try_url_decode',
    params: { text: 'string' },
    returns: 'string?',
    about: 'As `url_decode`, with null for a faulty escape.',
    example: ["try_url_decode('100%')", null],
    emit: (args) => js`tryUrlDecoded(${args})`,
  }),
];
