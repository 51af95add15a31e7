// Which style a file gets: that of a flag, of .efmt.yml, of the formatter in rebar.config, or else efmt's.
import type { StyleName } from '../types.ts';
import { erlfmtOptions } from './erlfmt-entry.ts';
import { SETTINGS_FILE } from './paths.ts';
import type { RebarConfigs } from './rebar-configs.ts';
import type { RebarFormatter, RebarFormatterName } from './rebar-formatter.ts';
import type { FormatterStep, Settings } from './settings.ts';

/** From the command line. They go before every setting. */
export interface StyleFlags {
  readonly style?: StyleName;
  readonly printWidth?: number;
}

export interface StyleChoice {
  /** `formatter` is the chain in .efmt.yml. The files of `rebar3_format` are left alone. */
  readonly name: RebarFormatterName | 'formatter';
  /** False when efmt's style applies only because nothing speaks of any. */
  readonly isConfigured: boolean;
  /** What and why, for users. */
  readonly description: string;
}

export class StyleChooser {
  constructor(
    /** With the flags applied. */
    private readonly settings: Settings,
    private readonly flags: StyleFlags,
    private readonly rebar: RebarConfigs,
  ) {}

  /** The formatter in rebar.config, if that is what decides. */
  detected(path: string): RebarFormatter | undefined {
    const { style, formatter } = this.settings;
    return style || formatter.length > 0 ? undefined : this.rebar.formatterFor(path);
  }

  /** erlfmt's entry, if the file gets the built-in style of that name. */
  erlfmtFor(path: string): RebarFormatter | undefined {
    return this.builtIn(path) === 'erlfmt' ? this.rebar.formatterFor(path, 'erlfmt') : undefined;
  }

  optionsFor(path: string): StyleFlags & { readonly requirePragma?: boolean } {
    const hasErlfmtStep = this.settings.formatter.some((step) => typeof step === 'object' && 'style' in step);
    const entry = erlfmtOptions(
      hasErlfmtStep ? this.rebar.formatterFor(path, 'erlfmt') : this.erlfmtFor(path),
    );
    return { ...entry, style: this.builtIn(path), printWidth: this.settings.printWidth ?? entry.printWidth };
  }

  choiceFor(path: string): StyleChoice {
    const { formatter } = this.settings;
    if (formatter.length > 0) {
      const description = `${formatter.map(describeStep).join(', then ')} (\`formatter\` in ${SETTINGS_FILE})`;
      return { name: 'formatter', isConfigured: true, description };
    }
    const found = this.detected(path);
    const reason = found ? evidenceOf(found) : this.origin();
    if (found?.name === 'rebar3_format') {
      const description = `rebar3_format, which is not built in, so its files are left alone (${reason})`;
      return { name: found.name, isConfigured: true, description };
    }
    const { style, printWidth = 100, requirePragma } = this.optionsFor(path);
    const details =
      style === 'erlfmt' ? ` at width ${printWidth}${requirePragma ? ', in files marked @format' : ''}` : '';
    const name = style ?? 'efmt';
    return { name, isConfigured: style !== undefined, description: `${name}'s style${details} (${reason})` };
  }

  private builtIn(path: string): StyleName | undefined {
    const name = this.settings.style ?? this.detected(path)?.name;
    return name === 'rebar3_format' ? undefined : name;
  }

  private origin(): string {
    if (this.flags.style) return 'from --style';
    return this.settings.style ? `set in ${SETTINGS_FILE}` : 'the default, since no formatter is configured';
  }
}

function evidenceOf({ name, file, entry }: RebarFormatter): string {
  return entry ? `${file.path} has an entry for ${name}` : `${file.path} has ${name} as a plugin`;
}

function describeStep(step: FormatterStep): string {
  if (typeof step === 'string') return step === 'efmt' ? "efmt's style" : step;
  return 'style' in step ? `${step.style}'s style` : step.command[0];
}
