// Surveys one file, on whichever thread has time, and keeps only the figures.
import { EngineProblems } from '../../engine/problems/engine.ts';
import type { Diagnostic } from '../../engine/problems/problem.ts';
import { diffSize } from '../../engine/sweep/diff-size.ts';
import type { SurveyedFile } from '../../engine/sweep/plan.ts';
import { fileProgress, type Progress, UNREADABLE_FILE } from '../../engine/sweep/progress.ts';
import { compiledEngine } from '../../local/disk/compiled-engine.ts';
import { diskReader } from '../../local/disk/disk.ts';
import { surveyInStyle } from '../../local/formatters/formatter.ts';
import { isToolProblem } from '../../local/formatters/problems.ts';
import type { FileStyle } from '../../local/formatters/recipe.ts';
import { type HeaderFlags, headersFromFlags } from '../header-flags.ts';
import { diagnosticFor } from '../output/diagnostics.ts';

export interface MeasureSetup {
  readonly root: string;
  readonly headerFlags: HeaderFlags;
}

export interface MeasureInput extends FileStyle {
  readonly path: string;
  /** Read from the disk if absent. */
  readonly source?: Uint8Array;
}

export interface Measure {
  readonly path: string;
  readonly progress: Progress;
  /** The lines that a sweep of the whole file writes. */
  readonly diffSize: number;
  /** Whether some of it is left to another formatter, which failed or wants more than a sweep may change. */
  readonly isLeftToFormatter: boolean;
  /** The first reason why some of the file could not be formatted. */
  readonly problem?: Diagnostic;
}

export function isFormatterTrouble({ code }: Pick<Diagnostic, 'code'>): boolean {
  return isToolProblem(code) || code === EngineProblems.otherFormatterChangedTokens.code;
}

export function prepareSurvey({ root, headerFlags }: MeasureSetup): (input: MeasureInput) => SurveyedFile {
  const read = diskReader(root);
  const headersFor = headersFromFlags(root, headerFlags);
  const compiled = compiledEngine();
  return ({ path, includeDirs, source = read(path) ?? new Uint8Array(), ...style }) => ({
    source,
    survey: surveyInStyle(source, { ...style, path, headers: headersFor(includeDirs) }, compiled),
  });
}

export function prepareMeasure(setup: MeasureSetup): (input: MeasureInput) => Measure {
  const surveyFile = prepareSurvey(setup);
  return (input) => {
    const { path } = input;
    try {
      const { source, survey } = surveyFile(input);
      const { edits, bytes, diagnostics } = survey.result;
      return {
        path,
        progress: fileProgress(source, survey),
        diffSize: diffSize(source, edits, bytes),
        isLeftToFormatter: diagnostics.some(isFormatterTrouble),
        problem: diagnostics.find(({ severity }) => severity === 'error') ?? diagnostics.at(0),
      };
    } catch (error) {
      return {
        path,
        progress: UNREADABLE_FILE,
        diffSize: 0,
        isLeftToFormatter: false,
        problem: diagnosticFor(error),
      };
    }
  };
}
