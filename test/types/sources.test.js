import { basename, join } from 'node:path';
import { DataFrame } from 'fuseframe';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { errorsIn, filesIn, here, sourceProgram } from './project.js';
import { surprisesIn } from './surprises.js';

const [cases, mistakes] = ['cases', 'mistakes'].map((folder) => filesIn(join(here, folder)));
const program = sourceProgram([...cases, ...mistakes]);
const checker = program.getTypeChecker();
const named = (paths) => paths.map((path) => [basename(path), path]);

/** The type of each column of the frame that a file exports under this name. */
function columnTypes(path, name) {
  const file = checker.getSymbolAtLocation(program.getSourceFile(path));
  const [row] = checker.getTypeArguments(checker.getTypeOfSymbol(checker.tryGetMemberInModuleExports(name, file)));
  const columns = new Map(row.getProperties().map((column) => [column.name, checker.getTypeOfSymbol(column)]));
  return { columns, others: row.getStringIndexType() };
}

function typeOfPrimitive(value) {
  if (value === null) return checker.getNullType();
  if (typeof value === 'string') return checker.getStringLiteralType(value);
  if (typeof value === 'number') return checker.getNumberLiteralType(value);
  if (typeof value === 'boolean') return value ? checker.getTrueType() : checker.getFalseType();
  if (typeof value !== 'bigint') return checker.getUndefinedType();
  return checker.getBigIntLiteralType({ negative: value < 0n, base10Value: String(value).replace('-', '') });
}

const membersOf = (type) => (type.isUnion() ? type.types : [type]);

function fits(value, type) {
  if (typeof value !== 'object' || value === null) return checker.isTypeAssignableTo(typeOfPrimitive(value), type);
  if (type.flags & (ts.TypeFlags.Unknown | ts.TypeFlags.Any)) return true;
  const fitsField = (field) => fits(value[field.name], checker.getTypeOfSymbol(field));
  if (value.constructor === Object)
    return membersOf(type).some(
      (member) => member.flags & ts.TypeFlags.Object && member.getProperties().every(fitsField),
    );
  return membersOf(type).some((member) => member.symbol?.name.endsWith(value.constructor.name));
}

/** Each way in which rows belie their type: a value that it rules out, or a null that it allows and that never comes. */
function untruths(rows, { columns, others }) {
  const names = new Set([...columns.keys(), ...rows.flatMap(Object.keys)]);
  return [...names].flatMap((name) => {
    const type = columns.get(name) ?? others;
    if (!type) return [`${name} is not in the type`];
    const values = rows.map((row) => row[name]);
    const isNeedless = membersOf(type).includes(checker.getNullType()) && !values.includes(null);
    const strays = values
      .filter((value) => !fits(value, type))
      .map((value) => `${name} has the ${typeof value} ${value}`);
    return isNeedless ? [...strays, `${name} is never null`] : strays;
  });
}

describe.each(named(cases))('%s', (_, path) => {
  it('has the types it states', () => {
    expect(errorsIn(program, path)).toEqual([]);
  });

  it('has types that are true of its values', async () => {
    const frames = Object.entries(await import(path)).filter(([, value]) => value instanceof DataFrame);
    for (const [name, frame] of frames) {
      const rows = await frame.collect();
      expect.soft(rows.length, name).toBeGreaterThan(0);
      expect.soft(untruths(rows, columnTypes(path, name)), name).toEqual([]);
    }
  });
});

it.each(named(mistakes))('explains the mistakes in %s', (_, path) => {
  expect(surprisesIn(program, path)).toEqual([]);
});
