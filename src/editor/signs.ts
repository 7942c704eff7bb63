/** The defined signs and where they are placed. */
export class Signs {}
