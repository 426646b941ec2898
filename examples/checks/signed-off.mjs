// Every commit must be signed off by its author, as the Developer Certificate of Origin asks.

/** @type {import('refguard').OwnCheck} */
export default async function* (update) {
  for await (const { oid, parents, author, message } of update.commits()) {
    const trailer = `Signed-off-by: ${author.name} <${author.email}>`
    if (parents.length < 2 && !message.split('\n').includes(trailer))
      yield { commit: oid, message: `It lacks the line "${trailer}". "git rebase --signoff" adds it.` }
  }
}
