import { importSource } from './import-source.js'

/** Every command, the program itself first, as its help shows it. `words` lead to it. */
export async function allCommands() {
  const { commandTree } = await importSource('src/cli/all-commands.ts')
  const describe = (command, words) => {
    const help = command.createHelp()
    let text = ''
    command.configureOutput({ writeOut: (part) => (text += part) }).outputHelp()
    const own = {
      words,
      group: command.helpGroup(),
      usage: command.usage(),
      description: command.description(),
      children: command.commands.map((child) => ({ name: child.name(), description: child.description() })),
      options: help.visibleOptions(command).map((option) => ({
        flags: [option.short ?? [], option.long ?? []].flat(),
        term: option.flags,
        value: /[<[](.+)[>\]]/.exec(option.flags)?.[1],
        isRequired: option.required,
        choices: option.argChoices,
        summary: option.description,
        description: help.optionDescription(option),
      })),
      operands: command.registeredArguments.map((argument) => ({
        value: argument.name(),
        choices: argument.argChoices,
        description: help.argumentDescription(argument),
      })),
      examples: /^Examples?:\n((?: .*\n)+)/m.exec(text)?.[1].trim().split(/\n +/) ?? [],
    }
    return [own, ...command.commands.flatMap((child) => describe(child, [...words, child.name()]))]
  }
  return describe(commandTree(), [])
}
