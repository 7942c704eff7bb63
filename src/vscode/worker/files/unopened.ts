// A command over many files asks the same of each: its encoding, its document, its save actions. For files that VS Code
// doesn't have open, one answer serves their folder until a document opens or a setting changes.
import { type Bytes, toUnicode } from '../../../text/bytes';
import { type FolderSurvey, looseName } from '../../protocol/documents';
import { Activity } from '../../protocol/setup';
import type { ExtensionLink } from '../extension-link';

export class UnopenedFiles {
  private readonly surveys = new Map<string, FolderSurvey>();
  private upheavals = 0;

  constructor(
    private readonly link: ExtensionLink,
    private readonly activity: Int32Array,
  ) {}

  /** What holds for the file, or undefined if it may have a document. */
  surveyOf(file: Bytes): FolderSurvey | undefined {
    const upheavals = Atomics.load(this.activity, Activity.Upheavals);
    if (upheavals !== this.upheavals) this.surveys.clear();
    this.upheavals = upheavals;
    const path = toUnicode(file);
    if (path.includes('://')) return undefined;
    const folder = path.replace(/[^\\/]*$/, '');
    const survey = this.surveys.get(folder) ?? this.link.call('survey', path);
    this.surveys.set(folder, survey);
    return survey.openNames.includes(looseName(path)) ? undefined : survey;
  }
}
