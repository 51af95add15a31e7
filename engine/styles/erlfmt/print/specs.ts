import { NONE } from '../tree/tree.ts';
import { printIndented } from './clauses.ts';
import { enter, leave } from './comments.ts';
import { printParameters } from './containers.ts';
import { print } from './node.ts';
import type { Writer } from './writer.ts';

export function printSpec(writer: Writer, node: number): void {
  const tree = writer.tree;
  const name = tree.child(node);
  const first = tree.next(name);
  if (tree.next(first) === NONE) {
    enter(writer, first);
    print(writer, name);
    printParameters(writer, tree.child(first), true);
    printResult(writer, first);
    leave(writer, first);
    return;
  }
  print(writer, name);
  writer.indent();
  for (let signature = first; signature !== NONE; signature = tree.next(signature)) {
    if (signature !== first) writer.out.text(';');
    writer.out.line();
    enter(writer, signature);
    printParameters(writer, tree.child(signature), false);
    printResult(writer, signature);
    leave(writer, signature);
  }
  writer.out.end();
}

/** What follows a signature's parameters. */
function printResult(writer: Writer, signature: number): void {
  const out = writer.out;
  const parameters = writer.tree.child(signature);
  const result = writer.tree.next(parameters);
  const constraints = writer.tree.next(result);
  if (constraints === NONE) {
    out.text(' ');
    writer.group();
    writer.indent();
    out.forceIf(writer.areApart(parameters, result));
    out.text('->');
    writer.spaceBreak();
    print(writer, result);
    out.end();
  } else {
    out.text(' ->');
    writer.group();
    writer.group();
    out.forceIf(writer.areApart(parameters, result));
    printIndented(writer, result);
    writer.spaceBreak();
    out.text('when');
    out.end();
    out.forceIf(writer.areApart(result, constraints));
    printIndented(writer, constraints);
  }
  out.end();
}
