import { count } from '../text/count.js'

const INTERVAL = 100

/** One line on a terminal that counts up, and is gone at the end. Anywhere else it shows nothing. */
export class Progress {
  private done = 0
  private shownAt = 0
  private readonly isShown = process.stderr.isTTY && process.env.TERM !== 'dumb'

  constructor(
    private readonly total: number,
    private readonly verb = 'checked',
  ) {}

  advance(): void {
    this.done++
    if (!this.isShown || Date.now() - this.shownAt < INTERVAL) return
    this.shownAt = Date.now()
    process.stderr.write(`\rrefguard: ${this.verb} ${this.done} of ${count(this.total, 'repository', 'repositories')}`)
  }

  end(): void {
    if (this.shownAt) process.stderr.write('\r\x1b[K')
  }
}
