/** The same as in package.json. A test holds them together. */
export const VERSION = '0.1.0'
