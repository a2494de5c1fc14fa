import { coercedText, nullOf, spoilt, splitList, themedText, valuesOf } from './values.js';

const WHOLE = ['int', 'bigint', 'tinyint', 'smallint'];
const NUMBERS = ['double', 'int', 'bigint', 'decimal(7,2)', 'decimal(30,10)', 'float', 'tinyint'];
const ELEMENTS = ['int', 'string', 'double', 'double', 'bigint', 'decimal(7,2)', 'date', 'array<int>'];
const UNITS = 'YEAR QUARTER MONTH WEEK DAY HOUR MINUTE SECOND MILLISECOND MICROSECOND'.split(' ');
const STRUCT = 'struct<a:int,b:string>';
const ANY = [...ELEMENTS, 'string', 'boolean', 'timestamp', 'binary', 'float', 'decimal(30,10)', STRUCT];

/** For each type in a description: the types that it means, and some that Spark coerces to it. */
const DECLARED = {
  boolean: [['boolean'], ['string']],
  ...Object.fromEntries(['tinyint', 'smallint', 'int'].map((type) => [type, [[type], ['string', ...NUMBERS]]])),
  ...Object.fromEntries(['long', 'int64'].map((type) => [type, [['bigint'], ['string', ...NUMBERS]]])),
  ...Object.fromEntries(['float', 'double'].map((type) => [type, [[type], ['string', ...NUMBERS]]])),
  decimal: [['decimal(7,2)', 'decimal(30,10)'], NUMBERS],
  number: [NUMBERS, ['string', 'smallint']],
  string: [['string'], ['int', 'double', 'date', 'decimal(7,2)', 'boolean', 'binary']],
  binary: [['binary'], ['string']],
  date: [['date'], ['string', 'timestamp']],
  timestamp: [['timestamp'], ['string', 'date']],
  interval: [['interval year to month', 'interval day to second'], []],
  any: [ANY, ANY],
  struct: [[STRUCT], []],
};

/** The first argument from which a large number makes Spark allocate gigabytes, or compute for minutes. */
const SIZES = [
  [/^(space|sequence|stack|randstr)$/, 0],
  [/^(repeat|[lr]pad|array_(repeat|insert)|format_number|b?round|ceil(ing)?|floor|histogram_numeric)$/, 1],
  [/^(percentile.*|approx_.*)$/, 1],
];

/** The arguments in a function's own example, each with its type if it is a constant. */
function exampleArguments({ name, description: { example, aliases = [] } }, typeOf) {
  if (!/^\w/.test(name)) return [];
  const call = new RegExp(`\\b(${[name, ...aliases].join('|')})\\(`, 'i').exec(example[0]);
  const texts = call ? splitList(example[0].slice(call.index + call[0].length)) : [];
  return texts.map((sql) => ({ sql, type: typeOf(sql), isLambda: /^[\w\s(),]+->/.test(sql) }));
}

function typesFor(name, declared, element) {
  const array = `array<${element}>`;
  const map = `map<${element === 'int' ? 'int' : 'string'},${element}>`;
  if (name === 'collection' && declared === 'any') return [[array, map], []];
  if (name === 'structs') return [[`array<${STRUCT}>`], []];
  if (declared in DECLARED) return DECLARED[declared];
  const members = {
    ...{ array, map, string: 'string', number: 'double', bigint: 'bigint', Date: 'timestamp', Uint8Array: 'binary' },
    'readonly unknown[]': array,
    'readonly (string | null)[]': 'array<string>',
    'readonly (readonly unknown[] | null)[]': `array<${array}>`,
    'ReadonlyMap<unknown, unknown>': map,
  };
  return [declared.split(/ \| (?!null)/).flatMap((member) => members[member] ?? []), []];
}

/** Makes lists of edge arguments for one function. */
export class Arguments {
  #dice;
  #name;
  #params;
  #example;
  #turn;

  constructor(dice, definition, typeOf) {
    this.#dice = dice;
    this.#name = definition.name;
    this.#params = Object.entries(definition.description.params);
    this.#example = exampleArguments(definition, typeOf);
    this.#turn = dice.between(0, ANY.length);
  }

  /** Whether a parameter takes many types, and so deserves more rounds. */
  get isGeneric() {
    return this.#params.some(([, declared]) => DECLARED[declared]?.[0].length !== 1);
  }

  #count(style) {
    const names = this.#params.map(([name]) => name);
    const least = names.filter((name) => /^\w+$/.test(name)).length;
    const most = names.length + (names.at(-1)?.startsWith('...') ? 2 : 0);
    if (style === 'example' || this.#example.some(({ isLambda }) => isLambda)) {
      return Math.min(Math.max(this.#example.length, least), most);
    }
    return style === 'full' ? Math.min(most, names.length + 1) : this.#dice.between(Math.max(least, most && 1), most);
  }

  #type([name, declared], example, style, element, isCoerced) {
    const [meant, coercible] = typesFor(name, declared, element);
    if (this.#name === 'sequence') return WHOLE[this.#turn % WHOLE.length];
    if (this.#name === 'to_json' && declared !== 'map')
      return `struct<a:${ANY[this.#turn % ANY.length]},b:array<${element}>>`;
    const isTied = style === 'example' || this.#example.some(({ isLambda }) => isLambda);
    if (example?.type && example.type !== 'void' && (isTied || meant.length === 0)) return example.type;
    if (isCoerced && coercible.length > 0) return this.#dice.pick(coercible);
    if (meant !== ANY) return meant[this.#turn % meant.length] ?? 'string';
    return this.#params.some(([, type]) => type === 'array' || type === 'map') ? element : ANY[this.#turn % ANY.length];
  }

  #values(at, name, declared, type) {
    const small = SIZES.some(([pattern, from]) => pattern.test(this.#name) && at >= from);
    const isTime = declared === 'date' || declared === 'timestamp';
    const isNumber =
      declared !== 'any' && DECLARED[declared]?.[0].some((meant) => [...WHOLE, ...NUMBERS].includes(meant));
    if (type === 'string' && (isTime || isNumber)) return coercedText(isTime ? 'time' : 'number');
    const values = valuesOf(this.#dice, type, small);
    if (type !== 'string') return values;
    const apt = [...themedText(`${this.#name} ${name}`), ...spoilt(this.#example[at]?.sql ?? '')];
    return apt.length > 4 ? [...apt, ...this.#dice.shuffled(values).slice(0, 3)] : [...apt, ...values];
  }

  /**
   * Chooses a type for each argument: those of the `example`, the declared ones (`full` has every optional argument),
   * or with one `coerced`. Gives `{ type, next, isData }` for each. `next` deals its values in turn, mixed with the
   * example's so that formats and patterns are often valid. A lambda or a keyword has no type.
   */
  slots(style) {
    const dice = this.#dice;
    const count = this.#count(style);
    const element = ELEMENTS[++this.#turn % ELEMENTS.length];
    const coerced = style === 'coerced' ? dice.between(0, count - 1) : -1;
    return Array.from({ length: count }, (_, at) => {
      const example = this.#example[at];
      if (example?.isLambda) return { next: () => example.sql };
      if (at === 0 && /^timestamp(add|diff)$/.test(this.#name)) return { next: () => dice.pick(UNITS) };
      if (at % 2 === 0 && this.#name === 'named_struct') return { next: () => `'f${at}'` };
      const [name, declared] = this.#params[Math.min(at, this.#params.length - 1)];
      const type = this.#type([name, declared], example, style, element, at === coerced);
      const deck = dice.shuffled(this.#values(at, name, declared, type));
      const own = example?.type === type && count > 1 ? example.sql : undefined;
      const share = count > 3 ? 0.7 : at === 0 ? 0.3 : 0.45;
      let dealt = 0;
      return {
        type,
        own,
        null: nullOf(type),
        isData: at === 0 || (example !== undefined && example.type === undefined),
        next: () => (own && dice.chance(share) ? own : deck[dealt++ % deck.length]),
      };
    });
  }
}
