export { crc32Of, md5Hex, sha1Hex, sha2Hex } from './digests.ts';
export { murmurBytes, murmurDouble, murmurInt, murmurInt64, murmurLong } from './murmur.ts';
export { doubleAsBits, floatAsBits, microsAsBits, shortestBinary } from './words.ts';
export { xxHashBytes, xxHashInt, xxHashInt64 } from './xxhash.ts';
