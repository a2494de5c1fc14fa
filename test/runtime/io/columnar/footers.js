// Files as other writers would have made them, by changing the footer of one of ours. Fields go by their Thrift numbers.
import { ByteWriter } from 'hyparquet-writer/src/bytewriter.js';
import { serializeTCompactProtocol } from 'hyparquet-writer/src/thrift.js';
import { deserializeTCompactProtocol } from 'hyparquet/src/thrift.js';

const inOrder = (value) =>
  Array.isArray(value)
    ? value.map(inOrder)
    : value?.constructor === Object
      ? Object.fromEntries(
          Object.entries(value)
            .sort(([a], [b]) => a.slice(6) - b.slice(6))
            .map(([key, field]) => [key, inOrder(field)]),
        )
      : value;

/** `change` is given the footer, and the metadata of each column chunk. */
export function withFooter(file, change) {
  const view = new DataView(file.buffer, file.byteOffset, file.length);
  const start = file.length - 8 - view.getUint32(file.length - 8, true);
  const footer = deserializeTCompactProtocol({ view, offset: start });
  change(
    footer,
    footer.field_4.flatMap((group) => group.field_1.map((chunk) => chunk.field_3)),
  );
  const output = new ByteWriter();
  output.appendBytes(file.subarray(0, start));
  serializeTCompactProtocol(output, inOrder(footer));
  output.appendUint32(output.offset - start);
  output.appendBytes(file.subarray(-4));
  return output.getBytes();
}

/** A blob that counts the bytes that are read from it. */
export class CountedBlob extends Blob {
  bytesRead = 0;

  slice(start, end) {
    this.bytesRead += end - start;
    return super.slice(start, end);
  }
}
