// One file's layout by efmt's rules, worked out lazily: a form is parsed only when someone asks about it.

import { FormReader } from '../../syntax/form-reader.ts';
import type { Headers } from '../../syntax/headers/file-macros.ts';
import type { Form } from '../../syntax/outline.ts';
import type { Refusal } from '../../syntax/refusal.ts';
import { TokenRange, type Tokens } from '../../syntax/tokens/tokens.ts';
import { Gaps } from '../gaps/gaps.ts';
import { OffRegions } from '../gaps/off-regions.ts';
import { layOutStretch, mayOpenGroup, Role } from './between-forms.ts';
import { type ConstantGroup, groupConstants } from './constants.ts';
import { FormLayout } from './form-layout.ts';

const NOT_YET = -1;

export abstract class EfmtLayout {
  /** Filled in as forms and stretches are asked for. */
  readonly wanted: Gaps;
  readonly off: OffRegions;
  readonly constants: Map<number, ConstantGroup>;
  protected readonly reader: FormReader;
  protected readonly formLayout: FormLayout;
  private readonly roles: Int32Array;

  constructor(
    readonly tokens: Tokens,
    readonly forms: readonly Form[],
    headers: Headers,
    startsOff: boolean,
  ) {
    const off = new OffRegions(tokens, startsOff);
    const reader = new FormReader(tokens, forms, headers);
    const constants = groupConstants(tokens, reader.readsTerms ? [] : forms);
    this.wanted = new Gaps(tokens);
    this.off = off;
    this.reader = reader;
    this.constants = constants;
    this.formLayout = new FormLayout(tokens, reader, constants, off);
    this.roles = new Int32Array(forms.length).fill(NOT_YET);
  }

  /** Is told of a form that is left as it is. */
  protected abstract refuse(form: Form, refusal: Refusal): void;

  layOutAll(): void {
    for (let index = 0; index <= this.forms.length; index++) this.layOutStretchAbove(index);
  }

  /** Lays out the form, if there is one. */
  role(index: number): Role {
    if (index < 0 || index >= this.forms.length) return Role.None;
    if (this.roles[index] === NOT_YET) this.roles[index] = this.layOutForm(this.forms[index]);
    return this.roles[index];
  }

  /** The gaps between form `index` and the one above it. The last stretch follows the last form. */
  stretchAbove(index: number): TokenRange {
    const forms = this.forms;
    const first = index > 0 ? forms[index - 1].last + 1 : 0;
    return new TokenRange(first, index < forms.length ? forms[index].first : this.tokens.count);
  }

  /** Also lays out the forms on both sides. */
  layOutStretchAbove(index: number): TokenRange {
    const stretch = this.stretchAbove(index);
    this.layOutStretch(index, stretch, this.role(index - 1), this.role(index));
    this.off.protect(this.wanted, stretch.first, stretch.last);
    return stretch;
  }

  protected layOutStretch(index: number, stretch: TokenRange, above: Role, below: Role): void {
    const aboveConstants = mayOpenGroup(below) ? this.roleAboveConstants(index) : Role.None;
    layOutStretch(this.wanted, stretch, above, aboveConstants, below);
  }

  protected layOutForm(form: Form): Role {
    const parsed = this.reader.read(form);
    const refusal = this.formLayout.layOut(form, parsed, this.wanted);
    if (!refusal) return this.formLayout.roleOf(form, parsed);
    this.refuse(form, refusal);
    return Role.Other;
  }

  private roleAboveConstants(index: number): Role {
    let at = index - 1;
    while (this.constants.has(at)) at--;
    return this.role(at);
  }
}
