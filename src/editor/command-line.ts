/** The line being typed after : / ? or a prompt. */
export class CommandLine {}
