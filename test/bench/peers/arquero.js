export const toColumns = (result) => Object.fromEntries(result.columnNames().map((name) => [name, result.array(name)]));
