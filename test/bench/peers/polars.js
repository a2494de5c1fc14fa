import pl from 'nodejs-polars';

const series = ([name, values]) =>
  Array.isArray(values) ? pl.Series(name, values).cast(pl.Categorical) : pl.Series(name, values);

/** A frame of columns, with categorical strings. */
export const frame = (columns) => pl.DataFrame(Object.entries(columns).map(series));

export const toColumns = (result) =>
  Object.fromEntries(result.getColumns().map((column) => [column.name, column.toArray()]));
