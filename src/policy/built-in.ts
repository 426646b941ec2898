import { DEFAULT_BRANCH, type Rule } from './policy.js'

const NUMBER = '(?:0|[1-9]\\d*)'
const VERSION = new RegExp(`^v?${NUMBER}\\.${NUMBER}\\.${NUMBER}(?:-[0-9A-Za-z.-]+)?(?:\\+[0-9A-Za-z.-]+)?$`)

/** `1.2.3`, `v1.2.3-rc.1`, `pkg@1.2.3` or `pkg/v1.2.3`; not `v1` or `v1.2`, which are meant to move. */
export function isFullVersionTag(name: string): boolean {
  return (
    name.startsWith('refs/tags/') &&
    VERSION.test(name.slice(Math.max(name.lastIndexOf('/'), name.lastIndexOf('@')) + 1))
  )
}

const NOTHING_ELSE = { exclude: [], require: [], bypass: [] }

/** They need no library, so a repository without a policy file loads none. */
export const BUILT_IN_RULES: readonly Rule[] = [
  { ...NOTHING_ELSE, refs: [DEFAULT_BRANCH], deny: ['delete', 'force-push'], message: 'It is the default branch.' },
  {
    ...NOTHING_ELSE,
    refs: [{ text: 'full version tags', matches: isFullVersionTag }],
    deny: ['update', 'delete'],
    message: 'It is a full version tag, which others rely on. Release a new version instead.',
  },
  {
    ...NOTHING_ELSE,
    refs: [{ text: 'refs/replace/**/*', matches: (name) => name.startsWith('refs/replace/') }],
    deny: ['create', 'update'],
    message: 'A replace ref changes what history looks like to everyone who has it.',
  },
]
