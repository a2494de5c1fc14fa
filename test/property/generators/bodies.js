// Random JavaScript, heavy on the language's oddities. Every loop ends.

const CONSTANTS = [
  '0',
  '-0',
  '1',
  '2',
  '0.5',
  '-3',
  'NaN',
  'Infinity',
  'null',
  'undefined',
  'true',
  'false',
  "''",
  "'1'",
  "'a,b'",
  '1n',
];
const BINARY = '+ + - * / % ** < <= > == != === !== & | ^ << >> >>> && || ??'.split(' ');
const UNARY = ['-', '+', '!', '~', 'typeof ', 'void '];
const ASSIGNMENTS = ['=', '=', '+=', '-=', '*=', '||=', '&&=', '??='];
/** Among them are names that the generated loop uses, and globals. */
const NAMES =
  'a b c x i start end last row result error part batch Number Object String Math isInt NaN undefined'.split(' ');
const MEMBERS = [
  '.length',
  '[0]',
  '[1]',
  '?.length',
  '?.[0]',
  '.toString()',
  '.at(-1)',
  ".split(',')",
  '.split(/(x)?,/)',
  '.match(/\\w/)',
  '.toUpperCase()',
  '.slice(1)',
  '.toFixed(1)',
];

/** Writes function bodies. A scope lists what can be read, and what can be assigned. */
export class Bodies {
  #dice;
  #labels = 0;

  constructor(dice) {
    this.#dice = dice;
  }

  expression(scope, depth = 2) {
    const dice = this.#dice;
    const inner = (within = scope) => this.expression(within, depth - 1);
    if (depth <= 0 || dice.chance(0.15))
      return dice.chance(0.65) ? dice.pick(scope.readable) : `(${dice.pick(CONSTANTS)})`;
    const name = dice.pick(NAMES);
    const binary = () => `(${inner()} ${dice.pick(BINARY)} ${inner()})`;
    return dice.pick([
      binary,
      binary,
      binary,
      binary,
      () => `(${dice.pick(UNARY)}${inner()})`,
      () => `(${inner()} ? ${inner()} : ${inner()})`,
      () => `(${inner()}, ${inner()})`,
      () => `Math.${dice.pick(['max', 'min', 'abs', 'round', 'sign'])}(${inner()}, ${inner()})`,
      () => `\`\${${inner()}}:\``,
      () => `(${inner()})${dice.pick(MEMBERS)}`,
      () => `[${inner()}, ${inner()}]`,
      () => `({ p: ${inner()} }).p`,
      () => `((${name}) => ${inner(declaring(scope, name))})(${inner()})`,
      () => `(${dice.pick(scope.writable)} ${dice.pick(ASSIGNMENTS)} ${inner()})`,
      () => `(${dice.pick(scope.writable)}${dice.pick(['++', '--'])})`,
    ])();
  }

  /** `leave` writes the statement that gives a result, such as a return. */
  block(outer, leave, depth = 2, last = '') {
    const dice = this.#dice;
    let scope = outer;
    const declared = new Set(outer.taken);
    const value = () => this.expression(scope);
    const inner = (within = scope, end = '') => this.block({ ...within, taken: [] }, leave, depth - 1, end);
    const declare = (write) => {
      const name = dice.pick(NAMES.filter((each) => !declared.has(each)));
      const text = write(name);
      declared.add(name);
      scope = declaring(scope, name);
      return text;
    };
    const simple = [
      () => declare((name) => `let ${name} = ${value()};`),
      () =>
        declare(
          (name) =>
            `let [, ${name}] = ${dice.chance(0.5) ? `[${value()}, ${value()}]` : `('' + ${value()}).split(',')`};`,
        ),
      () => declare((name) => `let { p: ${name} = ${value()} } = { p: ${value()} };`),
      () => declare((name) => `const ${name} = ('' + ${value()}).split(',');`),
      () => `${dice.pick(scope.writable)} ${dice.pick(ASSIGNMENTS)} ${value()};`,
      () => `if (${value()}) ${leave(scope)}`,
      () => `if (${value()}) ${leave(scope)}`,
    ];
    const name = dice.pick(NAMES);
    const [label, counter] = [`exit${++this.#labels}`, `k${this.#labels}`];
    const compound = [
      () => `if (${value()}) ${inner()} else ${inner()}`,
      () =>
        `for (let ${counter} = 0; ${counter} < 2; ${counter}++) ${inner({ ...scope, readable: [...scope.readable, counter] }, `if (${counter}) ${dice.pick(['break', 'continue'])};`)}`,
      () => `for (const ${name} of [${value()}, ${value()}]) ${inner(declaring(scope, name))}`,
      () =>
        `for (${dice.pick(['let', 'const'])} ${name} of (${value()} + ',a,,').split(${dice.pick(["','", "',,'", "''"])})) ${inner(declaring(scope, name), dice.pick(['', 'continue;']))}`,
      () => `for (let ${name} of '' + ${value()}) ${inner(declaring(scope, name), 'break;')}`,
      () =>
        `switch (${value()}) { case 1: ${inner()} case '': ${inner()} ${dice.pick(['break;', ''])} default: ${dice.chance(0.5) ? leave(scope) : inner()} }`,
      () => `try ${inner(scope, dice.chance(0.5) ? leave(scope) : `throw ${value()};`)} catch { ${inner()} }`,
      () => `try ${inner()} finally ${inner()}`,
      () => `${label}: { if (${value()}) break ${label}; ${inner()} }`,
      () => `{ var v${counter} = v${counter} ?? ${value()}; ${dice.pick(scope.writable)} = v${counter}; }`,
      () =>
        `{ function ${label}(${name}) { return ${this.expression(declaring(scope, name))}; } ${dice.pick(scope.writable)} = ${label}(${value()}); }`,
    ];
    const statements = dice.several(0, 3, () => dice.pick(depth > 0 && dice.chance(0.5) ? compound : simple)());
    return `{ ${statements.join(' ')} ${typeof last === 'function' ? last(scope) : last} }`;
  }
}

function declaring({ readable, writable, taken }, ...names) {
  return { readable: [...readable, ...names], writable: [...writable, ...names], taken };
}

export function scopeOf(...names) {
  return { readable: names, writable: names, taken: names };
}
