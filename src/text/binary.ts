// Between strings and arrays of bytes. Node's Buffer does it natively; a browser has none, and gets the same results
// from its text codecs. Nothing else that the browser loads may name Buffer.

export interface BinaryCodec {
  isAscii(text: string): boolean;
  /** One byte from each unit of the string. The array may be a view of a larger pool. */
  toArray(bytes: string): Uint8Array;
  /** The same, into the start of an array that has room. */
  writeInto(array: Uint8Array, bytes: string): void;
  fromArray(array: Uint8Array): string;
  encode(unicode: string): string;
  /** Invalid bytes become U+FFFD. */
  decode(bytes: string): string;
}

function nativeCodec(): BinaryCodec {
  return {
    isAscii: (text) => Buffer.byteLength(text) === text.length,
    toArray: (bytes) => Buffer.from(bytes, 'latin1'),
    writeInto: ({ buffer, byteOffset }, bytes) => void Buffer.from(buffer, byteOffset).write(bytes, 'latin1'),
    fromArray: ({ buffer, byteOffset, length }) => Buffer.from(buffer, byteOffset, length).toString('latin1'),
    encode: (unicode) => Buffer.from(unicode, 'utf8').toString('latin1'),
    decode: (bytes) => Buffer.from(bytes, 'latin1').toString('utf8'),
  };
}

export function portableCodec(): BinaryCodec {
  const encoder = new TextEncoder();
  const [utf8, utf16] = ['utf-8', 'utf-16le'].map((name) => new TextDecoder(name, { ignoreBOM: true }));
  // The decoder called "latin1" is Windows-1252, so the bytes are widened to UTF-16.
  const fromArray = (array: Uint8Array): string => utf16.decode(new Uint16Array(array));
  function writeInto(array: Uint8Array, bytes: string): void {
    for (let index = 0; index < bytes.length; index++) array[index] = bytes.charCodeAt(index);
  }
  function toArray(bytes: string): Uint8Array {
    const array = new Uint8Array(bytes.length);
    writeInto(array, bytes);
    return array;
  }
  return {
    isAscii: (text) => !/[^\x00-\x7f]/.test(text),
    toArray,
    writeInto,
    fromArray,
    encode: (unicode) => fromArray(encoder.encode(unicode)),
    decode: (bytes) => utf8.decode(toArray(bytes)),
  };
}

export const binary = typeof Buffer === 'undefined' ? portableCodec() : nativeCodec();
