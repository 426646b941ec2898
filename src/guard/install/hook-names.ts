export const SERVER_HOOKS = ['pre-receive', 'post-receive', 'reference-transaction'] as const
export const HOOK_NAMES = [...SERVER_HOOKS, 'pre-push'] as const
export type HookName = (typeof HOOK_NAMES)[number]

/** The file that the launchers have Node run. */
export const RUNTIME_ENTRY = 'hook.cjs'

/** Beside the hook code, in a folder outside the repository: the one repository that it was installed for. */
export const OWNER_FILE = 'installed-for'

/** In git config, for a host that leaves no sign of itself in a repository. */
export const HOST_KEY = 'refguard.host'
