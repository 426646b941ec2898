// No file may be committed in the middle of a merge conflict.

/** @type {import('refguard').OwnCheck} */
export default async function* (update) {
  for await (const commit of update.commits()) {
    for await (const file of commit.files()) {
      if (file.size > 1_000_000) continue
      const lines = (await file.text()).split('\n')
      const start = lines.findIndex((line) => line.startsWith('<<<<<<< '))
      if (start >= 0 && lines.slice(start).some((line) => line.startsWith('>>>>>>> ')))
        yield { commit: commit.oid, path: file.path, line: start + 1, message: 'The file has an unresolved conflict.' }
    }
  }
}
