import type { Field } from '../../runtime/types.ts';
import { fieldsOf, type RowOf, type SchemaInput } from './schema.ts';
import type { KnownTypes } from './types/schemas.ts';

type WithFields<Options> = Omit<Options, 'schema'> & { readonly schema?: readonly Field[] | undefined };

/** A reader's options for the runtime. Those with no schema pass as they are, so that it can refuse what is not options at all. */
export function withFields<Options extends { readonly schema?: SchemaInput | undefined }>(
  options: Options | undefined,
): WithFields<Options> | undefined {
  return options?.schema === undefined
    ? (options as WithFields<Options> | undefined)
    : { ...options, schema: fieldsOf(options.schema) };
}

/** A reader's schema, whose types must exist. Every overload has it, or a misspelt type would pass to the next. */
export interface KnownSchema<S extends SchemaInput> {
  /** The columns to read, and their types. */
  readonly schema: S & KnownTypes<RowOf<S>>;
}

/** The same for the overload that need have no schema. One that is not written out is left for run time. */
export interface MaybeSchema<S extends SchemaInput> {
  /** The columns to read, and their types. */
  readonly schema?: (S & (SchemaInput extends S ? unknown : KnownTypes<RowOf<S>>)) | undefined;
}
