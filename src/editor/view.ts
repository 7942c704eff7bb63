/** Which part of its buffer a window shows. */
export class View {
  topLine = 1;
  leftColumn = 0;
}
