const SPARK_TYPES = { long: 'bigint', int64: 'bigint', null: 'void' };

/** A type's name as Spark's catalog has it, which says nothing of nulls. A word before a colon names a field. */
export function sparkType(name) {
  return name.replace(/[?`]/g, '').replace(/(?<=^|[<,:] ?)(long|int64|null)(?=$|[>,])/g, (kind) => SPARK_TYPES[kind]);
}

/** An error in the form of a rejection by Spark. Anything but the product's own errors is a crash. */
export function rejection(error) {
  return error?.name === 'FuseframeError'
    ? { error: error.code, message: error.message }
    : {
        error: 'CRASH',
        message: String(error?.stack ?? error)
          .split('\n', 6)
          .join('\n'),
      };
}

/** Our answer in the form of Spark's: every value is cast to a string, which is exact for every type. */
export function ourAnswer({ typeName }, session, { sql, params }, options) {
  try {
    const frame = params === undefined ? session.sql(sql) : session.sql(sql, params);
    const columns = frame.schema.fields.map(({ name, type }) => [name, sparkType(typeName(type))]);
    const names = columns.map((_, at) => `c${at}`);
    const texts =
      names.length === 0
        ? frame
        : frame.toDF(...names).select((c) => Object.fromEntries(names.map((name) => [name, c[name].cast('string')])));
    return { columns, rows: texts.collectSync(options).map((row) => names.map((name) => row[name])) };
  } catch (error) {
    return rejection(error);
  }
}
