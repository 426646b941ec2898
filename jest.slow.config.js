import config, { SLOW } from './jest.config.js'

export default {
  ...config,
  testMatch: SLOW.map((start) => `${start}${start.endsWith('/') ? '**/*' : '*'}.test.ts`),
  testPathIgnorePatterns: [],
}
