import { queriesWith } from './pyspark.js';

export const queries = await queriesWith('row');
export const toColumns = (columns) => columns;
