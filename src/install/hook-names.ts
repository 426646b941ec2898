export const HOOK_NAMES = ['pre-receive', 'post-receive', 'reference-transaction'] as const
export type HookName = (typeof HOOK_NAMES)[number]
