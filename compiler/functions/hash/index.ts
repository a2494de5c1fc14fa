import { types } from '../../../runtime/types.ts';
import { js } from '../../emit/template.ts';
import { orNull } from '../../emit/value.ts';
import { type Described, described } from '../description.ts';
import { simple } from '../simple.ts';
import { hashOfValues, MURMUR, XX_HASH } from './values.ts';

export const hashes: readonly Described[] = [
  simple({
    name: 'md5',
    params: { bytes: 'binary' },
    returns: 'string',
    about: 'The MD5 digest of binary, or of a string in UTF-8, in hexadecimal.',
    example: ["md5('abc')", '900150983cd24fb0d6963f7d28e17f72'],
    emit: ([bytes]) => js`md5Hex(${bytes.code})`,
  }),
  simple({
    name: 'sha1',
    aliases: ['sha'],
    params: { bytes: 'binary' },
    returns: 'string',
    about: 'The SHA-1 digest, in hexadecimal.',
    example: ["sha1('abc')", 'a9993e364706816aba3e25717850c26c9cd0d89d'],
    emit: ([bytes]) => js`sha1Hex(${bytes.code})`,
  }),
  simple({
    name: 'sha2',
    params: { bytes: 'binary', bits: 'int' },
    returns: 'string?',
    about:
      'The SHA-2 digest of 224, 256, 384 or 512 bits, in hexadecimal. 0 means 256, and any other length gives null.',
    example: ["sha2('abc', 224)", '23097d223405d8228642a477bda255b32aadbce4bda0b3f7e36c9da7'],
    emit: ([bytes, bits], { block, hint }) =>
      orNull(block.const(hint, js`sha2Hex(${bytes.code}, ${bits.code})`), types.string),
  }),
  simple({
    name: 'crc32',
    params: { bytes: 'binary' },
    returns: 'long',
    about: 'The CRC-32 checksum that zip and gzip use.',
    example: ["crc32('123456789')", '3421780262'],
    emit: ([bytes]) => js`crc32Of(${bytes.code})`,
  }),
  described(hashOfValues('hash', MURMUR), {
    params: { first: 'any', '...others': 'any' },
    returns: 'int!',
    about:
      "Spark's 32-bit Murmur3 hash of values of any type but a map, passing over nulls. It depends on the types: an `int` and an equal `long` hash differently.",
    example: ["hash(1, 'a')", '-936062819'],
  }),
  described(hashOfValues('xxhash64', XX_HASH), {
    params: { first: 'any', '...others': 'any' },
    returns: 'int64!',
    about: 'Like `hash`, but the 64-bit xxHash, as an `int64`.',
    example: ["xxhash64(1, 'a')", '8205864924878002737'],
  }),
];
