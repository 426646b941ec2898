/** The folder on disk for a value of `GIT_NAMESPACE`: see gitnamespaces(7). */
export function namespaceFolder(namespace: string | undefined): string {
  const parts = namespace?.split('/').filter(Boolean) ?? []
  return parts.map((part) => `refs/namespaces/${part}/`).join('')
}

/** Splits a stored name into its namespace's folder, if any, and the name that clients of that namespace see. */
export function splitNamespace(name: string): { namespace: string; visible: string } {
  const namespace = /^(?:refs\/namespaces\/[^/]+\/)+(?=refs\/|HEAD$)/.exec(name)?.[0] ?? ''
  return { namespace, visible: name.slice(namespace.length) }
}
