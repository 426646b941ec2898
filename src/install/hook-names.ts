export const HOOK_NAMES = ['pre-receive', 'post-receive', 'reference-transaction'] as const
export type HookName = (typeof HOOK_NAMES)[number]

/** The file that the launchers have Node run. */
export const RUNTIME_ENTRY = 'hook.cjs'
