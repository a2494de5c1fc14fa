import { queriesWith } from './pyspark.js';

export const queries = await queriesWith('pandas');
export const toColumns = (columns) => columns;
