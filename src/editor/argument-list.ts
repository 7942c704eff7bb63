/** The files of :args. */
export class ArgumentList {}
