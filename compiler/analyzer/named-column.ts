import { FuseframeError } from '../../runtime/errors.ts';
import type { Attribute } from '../ir/expression.ts';
import { quote } from '../ir/suggest.ts';
import type { Place } from './place.ts';
import { UnknownColumn } from './scope.ts';
import type { Syntax } from './syntax.ts';

/** What a string that names no column may have been meant as. */
function adviceFor(name: string, { scope, step }: Pick<Place, 'scope' | 'step'>): string {
  const [, whole = '', field] = /^([^.]+)\.([^.]+)/.exec(name) ?? [];
  if (whole !== '' && scope.has(whole)) return `For a field, write F.col(${quote(whole)}).getField(${quote(field)}).`;
  if (name === '*') return 'To keep every column, use withColumn(), or select((c) => ({ ...c })).';
  if (name === '[object Column]') return "For toString(), write cast('string').";
  if (step === 'orderBy()' && /^-|(^|\s)(asc|desc)(ending)?$/i.test(name))
    return 'For a direction, write orderBy((c) => c.a.desc()).';
  if (/[\w)'`]\s*[<>=!*+/(]|\w\s+(as|is|in|like|-)\s/i.test(name))
    return `For SQL, write F.expr(${quote(name)}), or use selectExpr().`;
  if (/^(sum|mean|avg|min|max|count)$/.test(name)) return `For an aggregate, write { name: F.${name}('column') }.`;
  return `A string here names a column. For text, write F.lit(${quote(name)}).`;
}

/** The column that the DSL names. */
export function namedColumn({ name, qualifier, origin }: Syntax & { kind: 'name' }, { scope, step }: Place): Attribute {
  if (origin !== undefined && !(scope.has(name) && scope.findAll(name).some(({ id }) => id === origin))) {
    // By its name alone it would be this frame's column, and `o.id.eq(c.id)` true of every row.
    throw new FuseframeError(
      'INVALID_QUERY',
      `The column ${quote(name)} in ${step} is of another frame. Bring the two together with join(), ` +
        `or write F.col(${quote(name)}) for the column of whichever frame uses it.`,
    );
  }
  try {
    return scope.find(name, qualifier);
  } catch (error) {
    if (!(error instanceof UnknownColumn) || scope.names.length === 0) throw error;
    throw new UnknownColumn(name, `${error.message} ${adviceFor(name, { scope, step })}`);
  }
}
