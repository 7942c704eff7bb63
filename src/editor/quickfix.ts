/** A stack of quickfix lists or location lists. */
export class QuickfixStack {}
