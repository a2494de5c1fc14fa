import { patternCache } from '../../values/pattern-cache.ts';
import { javaRegex } from '../regex/java-regex.ts';
import { readUri, type Uri } from './uri.ts';

/** A part of a URL by Spark's name for it, or with a key the value of a query parameter. Null if there is none. */
export type UrlPartReader = (url: string, part: string, key?: string) => string | null;

function partOf(uri: Uri, part: string): string | undefined {
  switch (part) {
    case 'PROTOCOL':
      return uri.scheme;
    case 'AUTHORITY':
      return uri.authority;
    case 'USERINFO':
      return uri.userInfo;
    case 'HOST':
      return uri.host;
    case 'PATH':
      return uri.path;
    case 'QUERY':
      return uri.query;
    case 'FILE':
      return uri.query === undefined ? uri.path : `${uri.path ?? ''}?${uri.query}`;
    default:
      return part === 'REF' ? uri.fragment : undefined;
  }
}

/** Makes a reader that keeps its last URL, so that several parts of one cost one parse. */
export function urlPartReader(): UrlPartReader {
  // Spark takes a key as a regular expression.
  const parameter = patternCache((key) => javaRegex(`(&|^)${key}=([^&]*)`));
  let known = '';
  let uri = readUri(known);
  return (url, part, key) => {
    if (url !== known) [known, uri] = [url, readUri(url)];
    const text = uri && partOf(uri, part);
    if (key === undefined || text === undefined) return text ?? null;
    return part === 'QUERY' ? (parameter(key).extractAll(text, 2).at(0) ?? null) : null;
  };
}
