import type { writePageHeader } from 'hyparquet-writer/src/datapage.js';
import type { writeMetadata } from 'hyparquet-writer/src/metadata.js';

// hyparquet-writer pins its own version of hyparquet, so the types are those of its functions.

type Metadata = Parameters<typeof writeMetadata>[1];

export type PageHeader = Parameters<typeof writePageHeader>[1];
export type SchemaElement = Metadata['schema'][number];
export type RowGroup = Metadata['row_groups'][number];
export type ColumnChunk = RowGroup['columns'][number];
export type CompressionCodec = NonNullable<ColumnChunk['meta_data']>['codec'];
