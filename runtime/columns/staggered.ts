import { allocateFresh, type Allocator } from '../allocator.ts';

const PAGE_BYTES = 4096;

/** An odd number of cache lines, so that it goes through all those of a page. */
const STEP_BYTES = 5 * 64;

/**
 * Large arrays all start at the same place in a page, so the rows of many lanes would compete for one set of the cache,
 * which makes a loop over them three times as slow. These start at different places.
 */
export function staggered(allocate = allocateFresh): Allocator {
  let offset = 0;
  return (type, length) => {
    if (length < PAGE_BYTES) return allocate(type, length);
    offset = (offset + STEP_BYTES) % PAGE_BYTES;
    const start = offset / (type as unknown as Int32Array).BYTES_PER_ELEMENT;
    return allocate(type, start + length).subarray(start) as InstanceType<typeof type>;
  };
}
