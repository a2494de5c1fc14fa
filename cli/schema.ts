import { type Field, isNested, partsOf, typeName } from '../runtime/types.ts';
import type { Given } from './flags.ts';
import { progress } from './progress.ts';
import { openTable } from './tables.ts';

const PLAIN_NAME = /^[A-Za-z_]\w*$/;

function ddlName(name: string): string {
  return PLAIN_NAME.test(name) ? name : `\`${name.replaceAll('`', '``')}\``;
}

/** A type as a schema declares it. A column with no values has no type of its own, and text fits whatever comes. */
function specOf({ type, nullable }: Field): string {
  if (type.kind === 'null') return 'string?';
  const part = (field: Field): string => (type.kind === 'struct' ? `${ddlName(field.name)}: ` : '') + specOf(field);
  const name = isNested(type) ? `${type.kind}<${partsOf(type).map(part).join(', ')}>` : typeName(type);
  return nullable ? `${name}?` : name;
}

function literal(text: string): string {
  const escaped = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (found) => ({ '\\"': '"', "'": "\\'" })[found] ?? found);
  return `'${escaped.replace(/\p{Cc}/gu, (char) => `\\x${char.charCodeAt(0).toString(16)}`)}'`;
}

function key(name: string): string {
  // In an object literal, only a computed key of this name makes a property.
  if (name === '__proto__') return `[${literal(name)}]`;
  return /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name) ? name : literal(name);
}

/** Prints the columns of a table as code, or with `ddl` as the text that `--schema` takes. */
export async function printSchema(paths: readonly string[], given: Given): Promise<void> {
  if (given.progress) progress.start();
  const { fields } = (await openTable(paths, given)).schema;
  progress.stop();
  if (given.ddl) console.log(fields.map((field) => `${ddlName(field.name)} ${specOf(field)}`).join(', '));
  else
    console.log(`schema({\n${fields.map((field) => `  ${key(field.name)}: ${literal(specOf(field))},\n`).join('')}})`);
}
