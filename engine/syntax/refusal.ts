export enum Cause {
  Syntax,
  TooLarge,
  TooDeep,
  MacroLimit,
}

/** Why a form cannot be laid out. */
export class Refusal {
  constructor(
    readonly cause: Cause,
    /** The source token at fault. */
    readonly token: number,
    /** What the grammar expected there, or the whole message for other causes. */
    readonly detail: string,
  ) {}
}
