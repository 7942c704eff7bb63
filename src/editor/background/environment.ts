import { asciiUpper } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';

/** Windows ignores the case of a variable's name, and keeps the spelling that it first had. */
export class WindowsEnvironment extends Map<Bytes, Bytes> {
  override get(name: Bytes): Bytes | undefined {
    return super.get(this.spellingOf(name));
  }

  override has(name: Bytes): boolean {
    return super.has(this.spellingOf(name));
  }

  override set(name: Bytes, value: Bytes): this {
    return super.set(this.spellingOf(name), value);
  }

  override delete(name: Bytes): boolean {
    return super.delete(this.spellingOf(name));
  }

  private spellingOf(name: Bytes): Bytes {
    const upper = asciiUpper(name);
    return super.has(name) ? name : ([...this.keys()].find((key) => asciiUpper(key) === upper) ?? name);
  }
}
