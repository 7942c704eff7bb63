/** The insert in progress, and what the last one left. */
export class InsertState {}
