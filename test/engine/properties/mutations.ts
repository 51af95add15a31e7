import fc from 'fast-check';

const debris = fc.constantFrom(
  ...'"\'$%?#~\\.,;()[]{}<>|:-\0\r\f\xa0\xff'.split(''),
  'end',
  'fun',
  '"""',
  '??',
  '',
);

export const mutations = fc.array(fc.tuple(fc.nat(), fc.nat(12), debris), { minLength: 1, maxLength: 4 });

export const mutate = (source, list) => {
  let bytes = Buffer.from(source);
  for (const [place, removed, added] of list) {
    const at = place % (bytes.length + 1);
    bytes = Buffer.concat([
      bytes.subarray(0, at),
      Buffer.from(added, 'latin1'),
      bytes.subarray(at + removed),
    ]);
  }
  return bytes;
};
