/** What a buffer knows of its file, beyond its options. */
export class FileState {}
