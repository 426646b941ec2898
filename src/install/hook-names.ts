export const SERVER_HOOKS = ['pre-receive', 'post-receive', 'reference-transaction'] as const
export const HOOK_NAMES = [...SERVER_HOOKS, 'pre-push'] as const
export type HookName = (typeof HOOK_NAMES)[number]

/** The file that the launchers have Node run. */
export const RUNTIME_ENTRY = 'hook.cjs'
