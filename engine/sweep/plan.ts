// Chooses the next batch of a sweep, for the command line and the App alike.
// The App pays an API call for each file, so a file is read only when the choice depends on it.
import { applyEdits } from '../format/edits.ts';
import type { Edit, Survey } from '../types.ts';
import { diffSize } from './diff-size.ts';

export interface Candidate {
  readonly path: string;
  /** Its `diffSize` when formatted whole, if known. It is then read only if it may be taken. */
  readonly lines?: number;
}

export interface SurveyedFile {
  readonly source: Uint8Array;
  readonly survey: Survey;
}

export interface PlanRequest {
  /** The files that may be taken, those longest left alone first. */
  readonly candidates: Iterable<Candidate> | AsyncIterable<Candidate>;
  readonly maxLines: number;
  /** Called at most once for a path. Nothing means the file is passed over. */
  read(path: string): Promise<SurveyedFile | undefined> | SurveyedFile | undefined;
  /** Stops looking for whole files once this many unformatted ones did not fit. No limit by default. */
  readonly lookAhead?: number;
}

export interface PlannedFile {
  readonly path: string;
  readonly source: Uint8Array;
  readonly edits: readonly Edit[];
  /** `source` with `edits` applied, verified. */
  readonly bytes: Uint8Array;
  readonly lines: number;
  /** How many of the file's unformatted forms are taken, and how many are left for later. */
  readonly forms: { readonly taken: number; readonly left: number };
}

export interface Plan {
  /** Empty only when no candidate has anything to format. */
  readonly files: readonly PlannedFile[];
  /** Above `maxLines` only when the batch is one form. */
  readonly lines: number;
}

/**
 * Whole files come first. A file that could fit a batch of its own is never split: it waits. What room
 * is left goes to the first file that is larger than any batch, form by form from the top.
 */
export async function planSweep(request: PlanRequest): Promise<Plan> {
  const { candidates, maxLines, read, lookAhead = Number.POSITIVE_INFINITY } = request;
  const files: PlannedFile[] = [];
  const oversized: { path: string; file?: SurveyedFile }[] = [];
  let room = maxLines;
  let passedOver = 0;

  for await (const { path, lines: known } of candidates) {
    if (known === 0) continue;
    let lines = known ?? 0;
    let file: SurveyedFile | undefined;
    if (lines <= room) {
      file = await read(path);
      if (!file?.survey.result.changed) continue;
      const whole = wholeFile(path, file);
      lines = whole.lines;
      if (lines <= room) {
        files.push(whole);
        room -= lines;
        if (room === 0) break;
        continue;
      }
    }
    if (lines > maxLines) oversized.push({ path, file });
    if (++passedOver >= lookAhead && (files.length > 0 || oversized.length > 0)) break;
  }

  for (const { path, file: alreadyRead } of room > 0 ? oversized : []) {
    const file = alreadyRead ?? (await read(path));
    if (!file?.survey.result.changed) continue;
    const part = leadingForms(path, file, room);
    if (part.lines <= room || files.length === 0) files.push(part);
    break;
  }
  return { files, lines: files.reduce((sum, file) => sum + file.lines, 0) };
}

function wholeFile(path: string, { source, survey }: SurveyedFile): PlannedFile {
  const { edits, bytes } = survey.result;
  const taken = survey.forms.filter((form) => form.edits.length > 0).length;
  return { path, source, edits, bytes, lines: diffSize(source, edits, bytes), forms: { taken, left: 0 } };
}

/** As many forms as fit in `room`, but at least one. */
function leadingForms(path: string, { source, survey }: SurveyedFile, room: number): PlannedFile {
  const forms = survey.forms.filter((form) => form.edits.length > 0);
  const take = (taken: number): PlannedFile => {
    const edits = forms.slice(0, taken).flatMap((form) => form.edits);
    const bytes = applyEdits(source, edits);
    const lines = diffSize(source, edits, bytes);
    return { path, source, edits, bytes, lines, forms: { taken, left: forms.length - taken } };
  };
  let best = take(1);
  let tooMany = best.lines > room ? 2 : forms.length + 1;
  while (tooMany - best.forms.taken > 1) {
    const tried = take((best.forms.taken + tooMany) >> 1);
    if (tried.lines <= room) best = tried;
    else tooMany = tried.forms.taken;
  }
  return best;
}
