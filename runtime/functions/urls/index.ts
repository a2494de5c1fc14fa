export { tryUrlDecoded, urlDecoded, urlEncoded } from './form-encoding.ts';
export { urlPartReader } from './parts.ts';
