// Of all that reads a form, only efmt's printer follows Erlang's grammar into macro bodies and arguments.
// So it names a form's constructs, whatever the style.
import type { Form } from '../../syntax/outline.ts';
import type { Draft } from '../draft.ts';
import { Gaps } from '../gaps/gaps.ts';
import type { ConstructObserver } from '../observer.ts';
import { FormLayout } from './form-layout.ts';

export class ConstructTracer {
  private readonly layout: FormLayout;
  private readonly unused: Gaps;

  constructor(private readonly draft: Draft) {
    this.layout = new FormLayout(draft.tokens, draft.reader, new Map(), draft.off);
    this.unused = new Gaps(draft.tokens);
  }

  /** False if the form does not parse. */
  trace(form: Form, observer: ConstructObserver): boolean {
    return !this.layout.layOut(form, this.draft.reader.read(form), this.unused, null, observer);
  }
}
