import type { CodeSymbol } from '../../face';
import type { Unicode } from '../../text/bytes';
import type { DocumentInfo, Point } from './documents';

export interface DocumentSymbol extends Pick<CodeSymbol, 'kind' | 'depth'> {
  readonly start: Point;
  readonly end: Point;
  readonly nameStart: Point;
}

/** A point with the text that comes before it on its line, by which its column is counted. */
export interface FilePoint {
  readonly line: number;
  readonly before: Unicode;
}

export interface FilePlace {
  readonly path: Unicode;
  readonly start: FilePoint;
  readonly end: FilePoint;
  readonly text: Unicode;
  readonly kind: string;
}

export interface ProjectCalls {
  symbols(document: number): DocumentSymbol[];
  uses(kind: 'references' | 'implementations', document: number, at: Point): FilePlace[];
  diagnostics(path: Unicode | undefined): FilePlace[];
  findSymbols(query: Unicode): FilePlace[];
  suggestions(document: number, at: Point): { word: Unicode; kind: string; detail: Unicode }[];
  linkedFile(document: number, at: Point): Unicode | undefined;
  searchedFiles(): Unicode[] | undefined;
  build(): FilePlace[] | undefined;
  /** The other side of the diff view that shows a document, or else the text of its file in Git's index. */
  counterpart(document: number): { other: DocumentInfo } | { text: Unicode } | undefined;
}
