// Reads a URI as `java.net.URI` does: by RFC 2396, with nothing decoded or normalised.

export interface Uri {
  readonly scheme?: string | undefined;
  readonly authority?: string | undefined;
  readonly userInfo?: string | undefined;
  readonly host?: string | undefined;
  readonly path?: string | undefined;
  readonly query?: string | undefined;
  readonly fragment?: string | undefined;
}

type Found = (string | undefined)[];

/** Characters that no part may have. Those beyond ASCII are allowed, but for spaces and controls. */
const FORBIDDEN = /[\p{Cc}\p{Z}"<>\\^`{|}]/u;
const FAULTY_ESCAPE = /%(?![\da-fA-F]{2})/;
const PARTS = /^(?:([^:/?#]*):)?(?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#([^#]*))?$/;

function isIpv4(host: string): boolean {
  return /^\d+\.\d+\.\d+\.\d+$/.test(host) && host.split('.').every((byte) => Number(byte) <= 255);
}

/** Of several labels, the last starts with a letter. */
function isHostName(host: string): boolean {
  return /^[a-z\d][a-z\d.-]*$/i.test(host) && !/\.[.-]|-\.|-$|\.\d[^.]*\.?$/.test(host);
}

function isIpv6(address: string): boolean {
  const last = address.slice(address.lastIndexOf(':') + 1);
  const halves = (isIpv4(last) ? `${address.slice(0, -last.length)}0:0` : address).split('::');
  const words = halves.flatMap((half) => (half === '' ? [] : half.split(':')));
  const hasAll = halves.length === 1 ? words.length === 8 : halves.length === 2 && words.length < 8;
  return hasAll && words.every((word) => /^[\da-f]{1,4}$/i.test(word));
}

/** An authority that is no server is still valid, and has no host, unless it has brackets. */
function readAuthority(authority: string): Pick<Uri, 'userInfo' | 'host'> | undefined {
  const server = /^(?:([^@[\]]*)@)?(\[([^%]*)(?:%[\w.]+)?\]|[^:[\]]*)(?::(\d*))?$/.exec(authority);
  const [, userInfo, host = '', address, port = ''] = (server ?? []) as Found;
  const isHost = address === undefined ? isHostName(host) || isIpv4(host) : isIpv6(address);
  if (isHost && Number(port) < 2 ** 31)
    return FAULTY_ESCAPE.test(address === undefined ? authority : (userInfo ?? '')) ? undefined : { userInfo, host };
  return /[[\]]/.test(authority) || FAULTY_ESCAPE.test(authority) ? undefined : {};
}

/** Undefined if it is not valid. */
export function readUri(text: string): Uri | undefined {
  const [whole, scheme, authority, path = '', query, fragment] = (PARTS.exec(text) ?? []) as Found;
  if (whole === undefined || FORBIDDEN.test(text)) return undefined;
  if (scheme !== undefined && !/^[a-z][a-z\d+.-]*$/i.test(scheme)) return undefined;
  if (text.includes('%') && [path, query, fragment].some((part) => FAULTY_ESCAPE.test(part ?? ''))) return undefined;
  const isBare = path === '' && query === undefined;
  // Such as mailto:, which has no further parts.
  if (scheme !== undefined && authority === undefined && !path.startsWith('/'))
    return isBare ? undefined : { scheme, fragment };
  if (/[[\]]/.test(path) || (authority === '' && isBare && fragment === undefined)) return undefined;
  if (!authority) return { scheme, path, query, fragment };
  const server = readAuthority(authority);
  return server && { scheme, authority, userInfo: server.userInfo, host: server.host, path, query, fragment };
}
