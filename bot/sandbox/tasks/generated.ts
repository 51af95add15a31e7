import { posix } from 'node:path';
import { Minimatch } from 'minimatch';

interface Rule {
  readonly pattern: Minimatch;
  readonly generated: boolean;
}

// A pattern, quoted or not, then its attributes:   "src/my parser.erl" linguist-generated=true -diff
const LINE = /^\s*(?:"((?:[^"\\]|\\.)*)"|([^\s#]\S*))\s+(.*)/;
const ATTRIBUTE = /^([-!]?)linguist-generated(?:=(.*))?$/;
const GIT_GLOB = { dot: true, nobrace: true, noext: true, nocomment: true, nonegate: true };

/** Tells whether .gitattributes files mark a path `linguist-generated`. There is no git here to ask. */
export function generatedTest(read: (path: string) => Uint8Array | undefined): (path: string) => boolean {
  const rulesByFolder = new Map<string, Rule[]>();
  const rulesIn = (folder: string) => {
    const rules = rulesByFolder.get(folder) ?? parseRules(read(posix.join(folder, '.gitattributes')));
    rulesByFolder.set(folder, rules);
    return rules;
  };
  return (path) => {
    const names = path.split('/');
    // The nearest file wins, and in it the last line.
    for (let depth = names.length - 1; depth >= 0; depth--) {
      const relative = names.slice(depth).join('/');
      const rule = rulesIn(names.slice(0, depth).join('/')).findLast(({ pattern }) =>
        pattern.match(relative),
      );
      if (rule) return rule.generated;
    }
    return false;
  };
}

function parseRules(file: Uint8Array | undefined): Rule[] {
  return new TextDecoder()
    .decode(file)
    .split('\n')
    .flatMap((line) => {
      const [, quoted, plain, attributes = ''] = LINE.exec(line) ?? [];
      const setting = attributes.split(/\s+/).findLast((attribute) => ATTRIBUTE.test(attribute));
      if (!setting) return [];
      const [, unset, value] = ATTRIBUTE.exec(setting) ?? [];
      const glob = quoted ?? plain;
      const anchored = glob.includes('/') ? glob.replace(/^\//, '') : `**/${glob}`;
      return [{ pattern: new Minimatch(anchored, GIT_GLOB), generated: !unset && value !== 'false' }];
    });
}
