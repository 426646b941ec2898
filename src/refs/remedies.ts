import type { RemedyCommands } from '../findings/commands.js'
import { advice } from '../findings/finding.js'

export function unreadableHint(commands: RemedyCommands, path: string): string {
  return advice(
    "Give it back to the repository's owner, or run refguard as a user who may read it.",
    `ls -ld ${commands.file(path)}`,
  )
}
