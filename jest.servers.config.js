import config, { WITH_SERVERS } from './jest.config.js'

export default {
  ...config,
  testMatch: WITH_SERVERS.map((folder) => `${folder}**/*.test.ts`),
  testPathIgnorePatterns: [],
}
