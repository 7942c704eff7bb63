// `@r` in expressions and assignments.
import { readRegister, writeRegister } from '../../editing/registers/registers';
import { registerFromText, registerText } from '../../editing/registers/contents';
import type { Editor } from '../../editor/editor';
import type { Bytes } from '../../text/bytes';

export function readRegisterText(editor: Editor, name: Bytes): Bytes {
  if (name === '=') return editor.registers.expression ?? '';
  const register = readRegister(editor, name === '@' ? '"' : name);
  return register ? registerText(register) : '';
}

export function writeRegisterText(editor: Editor, name: Bytes, text: Bytes): void {
  writeRegister(editor, name === '@' ? '"' : name, registerFromText(text));
}
