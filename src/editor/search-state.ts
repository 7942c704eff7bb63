/** The last patterns, offset and replacement. */
export class SearchState {}
