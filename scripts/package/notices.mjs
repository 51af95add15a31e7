// A package that is bundled into dist/ is no dependency, so its licence has to travel with ours.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;
const NOTICE_FILE = /^(licen[cs]e|copying|notice|third.?party)/i;

/** `metafiles` are esbuild's. */
export function writeNotices(path, metafiles) {
  const inputs = metafiles.flatMap(({ inputs }) => Object.keys(inputs));
  const folders = new Set(inputs.flatMap((input) => PACKAGE_FOLDER.exec(input)?.[0] ?? []));
  // Its standard library is compiled into the .wasm files.
  folders.add('node_modules/assemblyscript');
  const notices = [...folders].map(noticeOf).sort();
  const parts = ['The files in this folder include code from the packages below.', ...notices];
  writeFileSync(path, `${parts.join(`\n\n${'-'.repeat(80)}\n\n`)}\n`);
}

function noticeOf(folder) {
  const read = (name) => readFileSync(`${folder}/${name}`, 'utf8').trim();
  const { name, version, license, author } = JSON.parse(read('package.json'));
  const texts = readdirSync(folder)
    .filter((file) => NOTICE_FILE.test(file))
    .map(read);
  if (texts.length === 0) texts.push(`By ${author?.name ?? author}. The package has no licence file.`);
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}
