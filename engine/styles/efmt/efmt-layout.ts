// One file's layout by efmt's rules, worked out lazily: a form is parsed only when someone asks about it.

import type { Form } from '../../syntax/outline.ts';
import type { Refusal } from '../../syntax/refusal.ts';
import type { TokenRange } from '../../syntax/tokens/tokens.ts';
import { type ConstantGroup, groupConstants } from '../constants.ts';
import type { Draft } from '../draft.ts';
import { layOutStretch, mayOpenGroup, Role } from './between-forms.ts';
import { Departures } from './departures.ts';
import { FormLayout } from './form-layout.ts';

const NOT_YET = -1;

export class EfmtLayout {
  readonly constants: Map<number, ConstantGroup>;
  readonly formLayout: FormLayout;
  /** By form: why it is left as it is. */
  readonly refusals: Map<number, Refusal> = new Map();
  readonly departures: Departures;
  private readonly roles: Int32Array;

  constructor(private readonly draft: Draft) {
    const forms: readonly Form[] = draft.reader.readsTerms ? [] : draft.forms;
    const constants = groupConstants(draft.tokens, forms);
    this.constants = constants;
    this.formLayout = new FormLayout(draft.tokens, draft.reader, constants, draft.off);
    this.departures = new Departures(draft.wanted, draft.forms, draft.off);
    this.roles = new Int32Array(draft.forms.length).fill(NOT_YET);
  }

  /** Lays out the form, if there is one. */
  role(index: number): Role {
    const forms = this.draft.forms;
    if (index < 0 || index >= forms.length) return Role.None;
    if (this.roles[index] === NOT_YET) this.roles[index] = this.layOutForm(forms[index]);
    return this.roles[index];
  }

  /** Also lays out the forms on both sides. */
  layOutStretch(index: number, stretch: TokenRange): void {
    const above = this.role(index - 1);
    const below = this.role(index);
    const aboveConstants = mayOpenGroup(below) ? this.roleAboveConstants(index) : Role.None;
    layOutStretch(this.draft.wanted, stretch, above, aboveConstants, below);
    this.departures.betweenForms(index, stretch, above, aboveConstants, below);
  }

  private layOutForm(form: Form): Role {
    const parsed = this.draft.reader.read(form);
    const refusal = this.formLayout.layOut(form, parsed, this.draft.wanted);
    if (refusal) {
      this.refusals.set(form.index, refusal);
      return Role.Other;
    }
    this.departures.inForm(form);
    return this.formLayout.roleOf(form, parsed);
  }

  private roleAboveConstants(index: number): Role {
    let at = index - 1;
    while (this.constants.has(at)) at--;
    return this.role(at);
  }
}
