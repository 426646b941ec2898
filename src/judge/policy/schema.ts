// Every key of a policy. The parser takes the names from here, and dist/policy.schema.json is made of it for editors.
import { FINDING_IDS } from '../../findings/catalogue.js'
import { SEVERITIES } from '../../findings/finding.js'
import { ACTIONS, COMMIT_FIELDS, REQUIREMENTS } from './policy.js'

const listOf = (item: object, description: string) => ({
  description,
  anyOf: [{ type: 'array', items: item }, item, { type: 'null' }],
})
const object = <Keys extends object>(properties: Keys, rest?: object) => ({
  type: 'object',
  additionalProperties: false,
  properties,
  ...rest,
})
const text = { type: 'string', minLength: 1 }
const globs = (description: string) =>
  listOf({ ...text, examples: ['~DEFAULT_BRANCH', '~ALL', 'refs/heads/**/*', 'refs/tags/v*'] }, description)
const keys = (description: string) =>
  listOf(text, `${description}: OpenPGP keyrings or allowed-signers files, by path from this file's folder.`)

export const keysIn = <Key extends string>({ properties }: { properties: Record<Key, object> }): Key[] =>
  Object.keys(properties) as Key[]

export const FILES = object(
  {
    'max-size': {
      type: ['string', 'integer'],
      description: 'The largest file that a new commit may have.',
      examples: ['10m'],
    },
    deny: listOf(text, 'Globs over paths, as in .gitignore, that no new commit may add or change.'),
  },
  { minProperties: 1 },
)

export const RULE = object(
  {
    refs: globs('Globs over full ref names. "*" stops at a slash; "**/" recurses.'),
    exclude: globs('Refs that the rule leaves alone.'),
    deny: listOf({ enum: ACTIONS }, 'What may not be done to these refs.'),
    require: listOf({ enum: REQUIREMENTS }, 'What their new values must be.'),
    name: { ...text, description: 'An RE2 regex that the short name of a new ref must match.' },
    commits: object(Object.fromEntries(COMMIT_FIELDS.map((field) => [field, text])), {
      description: 'RE2 regexes that every new commit must match.',
      minProperties: 1,
    }),
    files: FILES,
    check: { ...text, description: "An ES module that judges each update, by path from this file's folder." },
    keys: keys('The keys that this rule trusts, in the place of those of the whole policy'),
    bypass: listOf(
      { type: ['string', 'number'] },
      'Users, as the host authenticated them, and @groups, whom the rule does not bind.',
    ),
    severity: { enum: ['error', 'warning'], description: 'With "warning", the rule reports, and refuses nothing.' },
    message: { ...text, description: 'Shown with a refusal.' },
  },
  {
    required: ['refs'],
    anyOf: ['deny', 'require', 'name', 'commits', 'files', 'check'].map((key) => ({ required: [key] })),
  },
)

export const RELEASE = object({
  branches: globs('Beside the default branch, those that a release may be on.'),
  tags: globs('Exactly which tags are releases. "refs/tags/" may be left out.'),
})

export const IGNORE = object({ id: { enum: FINDING_IDS }, refs: globs('The refs.') }, { required: ['id', 'refs'] })

export const POLICY = object(
  {
    rules: listOf(RULE, 'Every rule that matches a ref applies.'),
    groups: {
      description: 'Lists of users, which "bypass" names as @group.',
      type: ['object', 'null'],
      additionalProperties: listOf({ type: ['string', 'number'] }, 'The members.'),
    },
    banned: listOf(
      { type: 'string', pattern: '^([0-9a-fA-F]{40}|[0-9a-fA-F]{64})$' },
      'Full ids of commits that no push may bring back.',
    ),
    rulesets: listOf(text, "GitHub ruleset exports, by path from this file's folder."),
    keys: keys('The trusted keys'),
    revoked: listOf(text, 'Files of SSH keys that are trusted no longer.'),
    release: RELEASE,
    severity: {
      description: 'Another severity for a finding.',
      type: ['object', 'null'],
      propertyNames: { enum: FINDING_IDS },
      additionalProperties: { enum: [...SEVERITIES, 'ignore'] },
    },
    ignore: listOf(IGNORE, 'Findings to leave out for some refs.'),
    'own-checks': {
      type: 'boolean',
      default: false,
      description: "In a site policy, true lets the repositories' own checks run.",
    },
    defaults: { type: 'boolean', default: true, description: 'False drops the built-in rules.' },
  },
  { type: ['object', 'null'] },
)
