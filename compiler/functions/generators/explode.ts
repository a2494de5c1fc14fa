import type { GeneratorFunction } from '../definition.ts';
import type { Described, Description } from '../description.ts';

// The generators that make a row of each element of a collection.

type Generator = Described<GeneratorFunction> & { readonly description: Description };

const explode: Generator = {
  kind: 'generator',
  name: 'explode',
  takes: 'an array or a map',
  arity: [1, 1],
  rows([given], call) {
    if (given.type.kind === 'map') return { array: call('map_entries', [given]), isSpread: true };
    return given.type.kind === 'array' ? { array: given, isSpread: false } : undefined;
  },
  description: {
    params: { collection: 'any' },
    about: 'A row for each element of an array, as `col`, or each entry of a map, as `key` and `value`.',
    example: ['SELECT sum(col) FROM explode(array(4, 6))', '10'],
  },
};

const posexplode: Generator = {
  ...explode,
  name: 'posexplode',
  hasPosition: true,
  description: {
    params: explode.description.params,
    about: 'As `explode`, after a column `pos` that counts from 0.',
    example: ["SELECT pos FROM posexplode(array('tea', 'milk')) WHERE col = 'milk'", '1'],
  },
};

const inline: Generator = {
  kind: 'generator',
  name: 'inline',
  takes: 'an array of structs',
  arity: [1, 1],
  rows: ([array]) =>
    array.type.kind === 'array' && array.type.element.kind === 'struct' ? { array, isSpread: true } : undefined,
  description: {
    params: { input: 'array' },
    about: 'A row for each struct of an array, with a column for each field.',
    example: ["SELECT size FROM inline(array(named_struct('size', 7, 'color', 'red')))", '7'],
  },
};

function outer(generator: Generator): Generator {
  const name = `${generator.name}_outer`;
  return {
    ...generator,
    name,
    isOuter: true,
    description: {
      params: generator.description.params,
      about: `As \`${generator.name}\`, with one row of nulls where that makes none.`,
      example: [`SELECT count(*) FROM ${name}(CAST(NULL AS ARRAY<STRUCT<size: INT>>))`, '1'],
    },
  };
}

export const explodes: readonly Described[] = [explode, posexplode, inline].flatMap((each) => [each, outer(each)]);
