// The process in which own checks run.
import { serveChecks } from '../src/judge/own-checks/serve.js'

serveChecks()
