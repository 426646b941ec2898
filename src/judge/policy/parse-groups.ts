// Groups, and the lists of users that name them.
import { type YamlValue, wordsIn } from './document.js'
import type { Policy } from './policy.js'

type Groups = Policy['groups']

/** By name, with its `@`. A group may have other groups among its members. `inherited` are the site policy's. */
export function readGroups(field: YamlValue | undefined, inherited: Groups = new Map()): Groups {
  const written = [...(field?.fields() ?? [])].map(
    ([name, members]) => [name.replace(/^@?/, '@'), wordsIn(members)] as const,
  )
  const groups = new Map([
    ...inherited,
    ...written.map(([name, words]) => [name, words.map(([, word]) => word)] as const),
  ])
  // For the warnings.
  for (const [, words] of written) readUsers(words, groups)
  return groups
}

/** The names that are written, and the members of the groups among them. */
export function readUsers(words: readonly [YamlValue, string][], groups: Groups): string[] {
  return [
    ...new Set(
      words.flatMap(([value, word]) => {
        const names = new Set([word])
        for (const name of names) for (const member of groups.get(name) ?? []) names.add(member)
        if (word.startsWith('@') && [...names].every((name) => name.startsWith('@')))
          value.warn(
            groups.has(word)
              ? `The group ${word} has no members, so it matches nobody.`
              : `There is no group ${word}, so it matches nobody.`,
            `List its members, as in: groups: { ${word.slice(1)}: [ada, cy] }`,
            [...names].at(-1),
          )
        else if (/[*?]/.test(word))
          value.warn(`"${word}" matches nobody: a user's name is not a pattern.`, 'List the users in a group.')
        else if (groups.has(`@${word}`))
          value.warn(`"${word}" is taken for a user's name.`, `For the group, write "@${word}".`)
        return [...names]
      }),
    ),
  ]
}
