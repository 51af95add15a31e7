// `style` and `formatter` in .efmt.yml, which together name one chain.
import type { StyleName } from '../types.ts';
import { FORMATTER_PRESETS, type FormatterStep, type Settings, STYLE_NAMES } from './settings.ts';
import type { YamlValue } from './yaml-value.ts';

export function readStyle(style?: YamlValue, formatter?: YamlValue): Pick<Settings, 'style' | 'formatter'> {
  const named = style?.oneOf(STYLE_NAMES);
  const steps = formatter?.items().map(readStep) ?? [];
  const opening = builtInStyleOf(steps[0]);
  if (named && opening && named !== opening)
    style?.refuse(`the style that \`formatter\` begins with, ${opening}`);
  const chain = named && !opening ? [stepFor(named), ...steps] : steps;
  if (chain.every(builtInStyleOf)) return { style: builtInStyleOf(chain.at(-1)), formatter: [] };
  return { style: named ?? opening, formatter: chain };
}

function readStep(step: YamlValue): FormatterStep {
  if (!step.isMap) return step.oneOf(FORMATTER_PRESETS);
  const { command, style } = step.fields(['command', 'style']);
  if (style && !command) return stepFor(style.oneOf(STYLE_NAMES));
  if (style || !command) return step.refuse('a preset, `style: name` or `command: [program, argument, ...]`');
  // No shell runs it, so nothing would split one string into words.
  const words = command.isList ? command.items() : [];
  if (words.length === 0) return command.refuse('a list of a program and its arguments');
  return { command: words.map((word) => word.text('strings (put a number or {file} in quotes)')) };
}

function stepFor(style: StyleName): FormatterStep {
  return style === 'efmt' ? style : { style };
}

function builtInStyleOf(step: FormatterStep | undefined): StyleName | undefined {
  if (typeof step === 'object') return 'style' in step ? step.style : undefined;
  return step === 'efmt' ? step : undefined;
}
