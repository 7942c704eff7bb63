/** Mappings and abbreviations: the global ones, or those of one buffer. */
export class Mappings {}
