import os from 'node:os'

/** `npm run test:slow` runs these. */
export const SLOW = [
  // They start etcd, gitolite, Gitea, act or interactive shells.
  'cli/completion',
  'replica/',
  'servers/',
  // They kill commands at every step, run many at once, or make huge inputs.
  'cli/limits',
  'hooks/packing',
  'refs/files/plain-lines',
  'repair/crash',
  'repair/safety',
  'repo/journal/invariant',
  'repo/journal/journal',
  'repo/journal/kills',
  'repo/journal/upkeep',
  'repo/writes/crashes',
  'verify/concurrency',
].map((start) => `<rootDir>/__tests__/${start}`)

export default {
  testMatch: ['<rootDir>/__tests__/**/*.test.ts'],
  testPathIgnorePatterns: SLOW,
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2023', parser: { syntax: 'typescript' } } }] },
  globalSetup: '<rootDir>/__tests__/support/global-setup.js',
  reporters: ['default', '<rootDir>/__tests__/support/skip-reporter.js'],
  // The tests mostly wait for git, so there are more of them at once than there are cores.
  maxWorkers: os.availableParallelism() + 1,
  // A worker grows with each file that it has run, and the larger it is, the longer it takes to start a program.
  workerIdleMemoryLimit: '150MB',
  testTimeout: 120_000,
}
