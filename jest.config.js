import os from 'node:os'

export default {
  testMatch: ['<rootDir>/__tests__/**/*.test.ts'],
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
