// A message as bytes: the length of its JSON, that JSON, and then the contents of its byte arrays. JSON has no form for
// those, nor for undefined or Infinity, so every list in it starts with a tag.

const [LIST, UNDEFINED, NUMBER, BYTES] = [0, 1, 2, 3];
const HEADER = 4;

const [encoder, decoder] = [new TextEncoder(), new TextDecoder()];

const mapFields = (value: object, change: (field: unknown) => unknown): object =>
  Object.fromEntries(Object.entries(value).map(([key, field]) => [key, change(field)]));

/** Takes plain data and `Uint8Array`s. */
export function serialize(message: unknown): Uint8Array {
  const arrays: Uint8Array[] = [];
  function tagged(value: unknown): unknown {
    if (value === undefined) return [UNDEFINED];
    if (typeof value === 'number' && !Number.isFinite(value)) return [NUMBER, String(value)];
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return [LIST, Array.from(value, tagged)];
    if (!(value instanceof Uint8Array)) return mapFields(value, tagged);
    arrays.push(value);
    return [BYTES, value.length];
  }
  const json = encoder.encode(JSON.stringify(tagged(message)));
  const parts = [json, ...arrays];
  const bytes = new Uint8Array(parts.reduce((size, { length }) => size + length, HEADER));
  new DataView(bytes.buffer).setUint32(0, json.length);
  let end = HEADER;
  for (const part of parts) {
    bytes.set(part, end);
    end += part.length;
  }
  return bytes;
}

export function deserialize(bytes: Uint8Array): unknown {
  let end = HEADER;
  const take = (length: number) => bytes.subarray(end, (end += length));
  function untagged(value: unknown): unknown {
    if (typeof value !== 'object' || value === null) return value;
    if (!Array.isArray(value)) return mapFields(value, untagged);
    const [tag, held] = value;
    if (tag === LIST) return held.map(untagged);
    return tag === BYTES ? take(held) : tag === NUMBER ? Number(held) : undefined;
  }
  return untagged(JSON.parse(decoder.decode(take(new DataView(bytes.buffer, bytes.byteOffset).getUint32(0)))));
}
