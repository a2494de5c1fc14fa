import { type ArrayType, arrayType, types } from '../../../runtime/types.ts';
import { asElement, elementValue } from '../../emit/nested.ts';
import { constant, not } from '../../emit/nodes.ts';
import { js } from '../../emit/template.ts';
import { isTrue } from '../../emit/value.ts';
import type { LambdaRules } from '../definition.ts';
import type { Described, Description } from '../description.ts';
import { isCondition } from '../type-rules.ts';
import { asArray, collectionFunction } from './collection-function.ts';
import { eachElement, eachIndex, elementField, spellWithLambdas } from './lambdas.ts';

// The functions that run a lambda for each element of an array.

function overElements(hasIndex: boolean): LambdaRules {
  const index = hasIndex ? [{ name: 'index', type: types.int, nullable: false }] : [];
  return {
    from: 1,
    least: 1,
    parameters([{ type }]) {
      const array = asArray(type);
      return array && [[elementField('element', array), ...index]];
    },
  };
}

const transform = collectionFunction({
  name: 'transform',
  takes: 'an array and a lambda',
  params: { array: 'array', change: 'lambda' },
  about: 'An array of what `x -> value` gives for each element. `(x, i) -> value` also gets its index, from 0.',
  example: ['transform(array(4, 5), (x, i) -> x * 10 + i)', '[40, 51]'],
  spell: spellWithLambdas,
  lambdas: overElements(true),
  resolve: ([base, { type, nullable }]) => ({ params: [asArray(base.type), type], type: arrayType(type, nullable) }),
  emit([array], { block, hint, apply }) {
    const result = block.const(hint, js`new Array(${array.code}.length)`);
    eachElement(block, array, (inner, element, index) => {
      inner.add`${result}[${index}] = ${asElement(apply(1, inner, [element, { type: types.int, code: index }]))};`;
    });
    return result;
  },
});

const filter = collectionFunction({
  name: 'filter',
  takes: 'an array and a lambda that gives a boolean',
  params: { array: 'array', test: 'lambda' },
  about: 'The elements for which `x -> boolean` is true. `(x, i) -> boolean` also gets the index, from 0.',
  example: ['filter(array(4, 5, 6), x -> x % 2 = 0)', '[4, 6]'],
  spell: spellWithLambdas,
  lambdas: overElements(true),
  resolve([base, test]) {
    const type = isCondition(test.type) && asArray(base.type);
    return type && { params: [type, types.boolean], type };
  },
  emit([array], { block, hint, apply }) {
    const result = block.const(hint, js`[]`);
    eachElement(block, array, (inner, element, index) => {
      const test = apply(1, inner, [element, { type: types.int, code: index }]);
      inner.add`if (${isTrue(test)}) ${result}.push(${asElement(element)});`;
    });
    return result;
  },
});

/** A test that stops at the first element for which the lambda gives `deciding`. */
function quantifier(name: string, deciding: boolean, description: Pick<Description, 'about' | 'example'>): Described {
  return collectionFunction({
    ...description,
    name,
    takes: 'an array and a lambda that gives a boolean',
    params: { array: 'array', test: 'lambda' },
    spell: spellWithLambdas,
    lambdas: overElements(false),
    resolve: ([base, { type, nullable }]) =>
      isCondition(type) && {
        params: [asArray(base.type), types.boolean],
        type: types.boolean,
        nullable: nullable || type.kind === 'unknown',
      },
    emit([array], { block, call, apply }) {
      const isDecided = block.let('is decided', constant(false));
      const sawNull = call.args[1].nullable ? block.let('saw null', constant(false)) : undefined;
      eachElement(block, array, (inner, element) => {
        const { code, isNull } = apply(1, inner, [element]);
        if (isNull && sawNull) inner.add`if (${isNull}) { ${sawNull} = true; continue; }`;
        inner.add`if (${deciding ? code : not(code)}) { ${isDecided} = true; break; }`;
      });
      return { code: deciding ? isDecided : not(isDecided), isNull: sawNull && js`${sawNull} && !${isDecided}` };
    },
  });
}

const exists = quantifier('exists', true, {
  about: 'Whether `x -> boolean` is true for some element. It is null if it is true for none and null for one.',
  example: ['exists(array(4, 5), x -> x > 4)', 'true'],
});

const forall = quantifier('forall', false, {
  about: 'Whether `x -> boolean` is true for every element. It is null if it is false for none and null for one.',
  example: ['forall(array(4, 5), x -> x > 4)', 'false'],
});

const zipWith = collectionFunction({
  name: 'zip_with',
  takes: 'two arrays and a lambda',
  params: { left: 'array', right: 'array', combine: 'lambda' },
  about:
    'An array of what `(x, y) -> value` gives for the elements at each position, with nulls for the shorter array.',
  example: ['zip_with(array(4, 5), array(10), (x, y) -> x * y)', '[40, null]'],
  spell: spellWithLambdas,
  lambdas: {
    from: 2,
    parameters(args) {
      const [left, right] = args.map(({ type }) => asArray(type));
      return (
        left &&
        right && [[elementField('left', arrayType(left.element)), elementField('right', arrayType(right.element))]]
      );
    },
  },
  resolve: ([left, right, { type, nullable }]) => ({
    params: [asArray(left.type), asArray(right.type), type],
    type: arrayType(type, nullable),
  }),
  emit(arrays, { block, hint, apply }) {
    const length = block.const('length', js`Math.max(${arrays.map(({ code }) => js`${code}.length`)})`);
    const result = block.const(hint, js`new Array(${length})`);
    eachIndex(block, length, (inner, index) => {
      const pair = arrays.map(({ type, code }) =>
        elementValue(inner, js`${code}[${index}]`, (type as ArrayType).element, true),
      );
      inner.add`${result}[${index}] = ${asElement(apply(2, inner, pair))};`;
    });
    return result;
  },
});

export const arrayLambdas: readonly Described[] = [transform, filter, exists, forall, zipWith];
