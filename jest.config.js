import os from 'node:os'

/** These start etcd, gitolite, Gitea or act, and take minutes. `npm run test:servers` runs them. */
export const WITH_SERVERS = ['<rootDir>/__tests__/replica/', '<rootDir>/__tests__/servers/']

export default {
  testMatch: ['<rootDir>/__tests__/**/*.test.ts'],
  testPathIgnorePatterns: WITH_SERVERS,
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
