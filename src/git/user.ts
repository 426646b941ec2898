import os from 'node:os'

/** Where GitLab, gitolite, Gitea, GitHub Enterprise Server and web servers put the user that they authenticated. */
const HOST_VARIABLES = ['GL_USERNAME', 'GL_USER', 'GITEA_PUSHER_NAME', 'GITHUB_USER_LOGIN', 'REMOTE_USER']

/** Not `USER` or the committer's name, which people set for themselves. */
export function authenticatedUser(env: NodeJS.ProcessEnv): string {
  const named = HOST_VARIABLES.map((name) => env[name]).find(Boolean)
  if (named) return named
  try {
    return os.userInfo().username
  } catch {
    return `uid ${process.geteuid?.()}`
  }
}
