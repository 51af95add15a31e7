import { partitionPoint } from '../../basics/partition-point.ts';
import type { ConstantGroup } from '../../styles/constants.ts';
import { indentationOf } from '../shape/grid.ts';
import { FormShape } from '../shape/shape.ts';
import { Version } from './version.ts';

/** A token of the text before the change, with the form around it. */
export interface Earlier {
  readonly shape: FormShape;
  readonly token: number;
}

/** The text before the change. Its forms are parsed only when asked about. */
export class Baseline extends Version {
  private readonly groupsInStyle = new Map<ConstantGroup, boolean>();
  private readonly formsInStyle = new Map<number, boolean>();
  private readonly stretchRunsInStyle = new Map<string, boolean>();
  private readonly shapes = new Map<number, FormShape | undefined>();

  /** A constant is in style only if its whole group is. */
  formInStyle(index: number): boolean {
    const group = this.file.style.alignedConstants.get(index);
    if (!group) return this.ownGapsInStyle(index);
    return remembered(this.groupsInStyle, group, () =>
      group.forms.every((form) => this.ownGapsInStyle(form.index)),
    );
  }

  /** Of the stretches above forms `first` to `last`. */
  stretchesInStyle(first: number, last: number): boolean {
    const { file } = this;
    return remembered(this.stretchRunsInStyle, `${first}:${last}`, () => {
      for (let index = first; index <= last; index++) {
        const stretch = file.layOutStretchAbove(index);
        if (!file.hasLayoutAt(index) || !file.wanted.matchesInput(stretch.first, stretch.last)) return false;
      }
      return true;
    });
  }

  formIndentation(index: number): string {
    const { tokens, forms } = this.file;
    const { first } = forms[index];
    const startsLine = first === 0 || tokens.lineEndsBefore(first) > 0;
    return startsLine ? indentationOf(tokens.gapText(first)) : '';
  }

  /** The code that starts `line`, if that lies inside a form that parses. */
  lineStart(line: number): Earlier | undefined {
    const { tokens, forms } = this.file;
    const token = partitionPoint(tokens.count, (at) => tokens.line[at] < line);
    if (tokens.line[token] !== line || tokens.lineEndsBefore(token) === 0) return undefined;
    const form = forms[partitionPoint(forms.length, (at) => forms[at].last < token)];
    if (!form || token <= form.first || tokens.skipComments(token) !== token) return undefined;
    const shape = remembered(this.shapes, form.index, () => FormShape.of(this.file, form));
    return shape && { shape, token };
  }

  private ownGapsInStyle(index: number): boolean {
    const { file } = this;
    return remembered(this.formsInStyle, index, () => {
      const form = file.forms[index];
      if (file.fault(index) || !file.hasLayoutAt(index)) return false;
      const startsInStyle = this.formIndentation(index) === '' || file.off.has(form.first);
      return startsInStyle && file.isAsWanted(form);
    });
  }
}

function remembered<Key, Value>(memory: Map<Key, Value>, key: Key, find: () => Value): Value {
  if (!memory.has(key)) memory.set(key, find());
  return memory.get(key) as Value;
}
