// A database migration may have run somewhere as soon as it is pushed. It must not be edited or removed afterwards.

/** @type {import('refguard').OwnCheck} */
export default async function* (update) {
  const added = new Set()
  for await (const commit of update.commits()) {
    for await (const { path, status } of commit.files()) {
      if (!/(^|\/)migrations\//.test(path)) continue
      if (status === 'added') added.add(path)
      else if (!added.has(path))
        yield { commit: commit.oid, path, message: `The migration is ${status}. Add a new one instead.` }
    }
  }
}
