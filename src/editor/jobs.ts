/** Background processes and their channels. */
export class Jobs {}
