import type { Field } from '../../runtime/types.ts';
import { fieldsOf, type SchemaInput } from './schema.ts';

type WithFields<Options> = Omit<Options, 'schema'> & { readonly schema?: readonly Field[] | undefined };

/** A reader's options for the runtime. Those with no schema pass as they are, so that it can refuse what is not options at all. */
export function withFields<Options extends { readonly schema?: SchemaInput | undefined }>(
  options: Options | undefined,
): WithFields<Options> | undefined {
  return options?.schema === undefined
    ? (options as WithFields<Options> | undefined)
    : { ...options, schema: fieldsOf(options.schema) };
}
