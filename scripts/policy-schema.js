import { importSource } from './import-source.js'

/** The JSON Schema of a policy, for editors. */
export async function policySchema() {
  const { FINDING_IDS } = await importSource('src/findings/catalogue.ts')
  const { ACTIONS, COMMIT_FIELDS, REQUIREMENTS } = await importSource('src/judge/policy/policy.ts')
  const listOf = (item, description) => ({
    description,
    anyOf: [{ type: 'array', items: item }, item, { type: 'null' }],
  })
  const text = { type: 'string', minLength: 1 }
  const globs = (description) =>
    listOf({ ...text, examples: ['~DEFAULT_BRANCH', '~ALL', 'refs/heads/**/*', 'refs/tags/v*'] }, description)
  const object = (properties, rest) => ({ type: 'object', additionalProperties: false, properties, ...rest })

  const keys = (description) =>
    listOf(text, `${description}: OpenPGP keyrings or allowed-signers files, by path from this file's folder.`)
  const rule = object(
    {
      refs: globs('Globs over full ref names. "*" stops at a slash; "**/" recurses.'),
      exclude: globs('Refs that the rule leaves alone.'),
      deny: listOf({ enum: ACTIONS }, 'What may not be done to these refs.'),
      require: listOf({ enum: REQUIREMENTS }, 'What their new values must be.'),
      name: { ...text, description: 'An RE2 regex that the short name of a new ref must match.' },
      keys: keys('The keys that this rule trusts, in the place of those of the whole policy'),
      commits: object(Object.fromEntries(COMMIT_FIELDS.map((field) => [field, text])), {
        description: 'RE2 regexes that every new commit must match.',
        minProperties: 1,
      }),
      files: object(
        {
          'max-size': {
            type: ['string', 'integer'],
            description: 'The largest file that a new commit may have.',
            examples: ['10m'],
          },
          deny: listOf(text, 'Globs over paths, as in .gitignore, that no new commit may add or change.'),
        },
        { minProperties: 1 },
      ),
      severity: { enum: ['error', 'warning'], description: 'With "warning", the rule reports, and refuses nothing.' },
      bypass: listOf(
        { type: ['string', 'number'] },
        'Users, as the host authenticated them, and @groups, whom the rule does not bind.',
      ),
      message: { ...text, description: 'Shown with a refusal.' },
    },
    { required: ['refs'], anyOf: ['deny', 'require', 'name', 'commits', 'files'].map((key) => ({ required: [key] })) },
  )
  const schema = object(
    {
      rules: listOf(rule, 'Every rule that matches a ref applies.'),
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
      release: object({
        branches: globs('Beside the default branch, those that a release may be on.'),
        tags: globs('Exactly which tags are releases. "refs/tags/" may be left out.'),
      }),
      severity: {
        description: 'Another severity for a finding.',
        type: ['object', 'null'],
        propertyNames: { enum: FINDING_IDS },
        additionalProperties: { enum: ['error', 'warning', 'notice', 'ignore'] },
      },
      ignore: listOf(
        object({ id: { enum: FINDING_IDS }, refs: globs('The refs.') }, { required: ['id', 'refs'] }),
        'Findings to leave out for some refs.',
      ),
      defaults: { type: 'boolean', default: true, description: 'False drops the built-in rules.' },
    },
    { type: ['object', 'null'] },
  )
  return `${JSON.stringify({ $schema: 'http://json-schema.org/draft-07/schema#', title: 'refguard policy', ...schema }, undefined, 2)}\n`
}
