import fc from 'fast-check'

/** How often the slow seeded tests run, if more often than in CI. */
export const LONG_RUNS = Number(process.env.REFGUARD_TEST_RUNS ?? 0)

export const seeded = (numRuns) => ({ seed: 20_240_607, numRuns })

const bytesOf = (...texts) => fc.constantFrom(...texts.map((text) => Buffer.from(text)))

/** Pieces that sort just around "/", and some that are not UTF-8 or that sort differently in UTF-16. */
const piece = bytesOf('a', 'b', 'a', '-', '0', '.x', '+', '/', '/', 'é', '\uffee', '😀', [0xff], [0xc3], [0x80])

/** Valid names under refs/, as Buffers. */
export const refName = fc
  .tuple(bytesOf('refs/heads/', 'refs/tags/', 'refs/x/'), fc.array(piece, { minLength: 1, maxLength: 5 }))
  .map(([folder, pieces]) => Buffer.concat([folder, ...pieces]))
  .filter((name) => !/\/\/|\/\.|\/$/.test(name.toString('latin1')))

/** Distinct, and none is the folder of another. */
export const refNames = (maxLength) =>
  fc.array(refName, { maxLength, size: 'max' }).map((names) => {
    const kept = []
    for (const name of names.map((bytes) => bytes.toString('latin1'))) {
      if (!kept.some((other) => `${other}/`.startsWith(`${name}/`) || name.startsWith(`${other}/`))) kept.push(name)
    }
    return kept.map((name) => Buffer.from(name, 'latin1'))
  })

/** `original` after a few cuts, insertions and overwritten bytes. */
export const mutationsOf = (original) =>
  fc
    .array(
      fc.tuple(
        fc.nat(original.length),
        fc.nat(45),
        fc.oneof(bytesOf('', '\n', '\r', '^', '#', ' ', '\0'), fc.uint8Array({ maxLength: 4 })),
      ),
      {
        minLength: 1,
        maxLength: 4,
      },
    )
    .map((edits) =>
      edits.reduce(
        (bytes, [at, cut, insert]) =>
          Buffer.concat([bytes.subarray(0, at), insert, bytes.subarray(at + (cut % 3 ? cut % 2 : cut))]),
        original,
      ),
    )
