// How much of the code each built-in style already matches, so that a team can pick the cheaper one.
import { STYLE_NAMES } from '../../engine/settings/settings.ts';
import type { StyleName } from '../../engine/types.ts';
import { measureFiles } from '../measure/measure.ts';
import type { Measure } from '../measure/measure-job.ts';
import { inStyle, type Workspace } from '../measure/workspace.ts';

/** Nothing if the project has chosen. `measures` are those of the default style. */
export async function measureEachStyle(
  workspace: Workspace,
  measures: readonly Measure[],
): Promise<Map<StyleName, readonly Measure[]> | undefined> {
  const choices = workspace.project.stylesIn(measures.map(({ path }) => path));
  if (measures.length === 0 || choices.some(({ isConfigured }) => isConfigured)) return undefined;
  const files = measures.map(({ path }) => ({ path }));
  const byStyle = new Map<StyleName, readonly Measure[]>();
  for (const style of STYLE_NAMES) {
    const isMeasured = style === choices[0].name;
    byStyle.set(style, isMeasured ? measures : await measureFiles(inStyle(workspace, style), files));
  }
  return byStyle;
}
