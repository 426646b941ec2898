"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __esm = (fn, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
var __commonJS = (cb, mod) => function __require() {
  try {
    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;
  } catch (e) {
    throw mod = 0, e;
  }
};
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// builtin:node:path
var node_path_exports = {};
__export(node_path_exports, {
  default: () => node_path_default,
  dirname: () => dirname,
  isAbsolute: () => isAbsolute,
  join: () => join,
  resolve: () => resolve
});
var dirname, isAbsolute, join, resolve, node_path_default;
var init_node_path = __esm({
  "builtin:node:path"() {
    dirname = (...args) => require("node:path").dirname(...args);
    isAbsolute = (...args) => require("node:path").isAbsolute(...args);
    join = (...args) => require("node:path").join(...args);
    resolve = (...args) => require("node:path").resolve(...args);
    node_path_default = require("node:path");
  }
});

// builtin:node:fs
var node_fs_exports = {};
__export(node_fs_exports, {
  default: () => node_fs_default
});
var node_fs_default;
var init_node_fs = __esm({
  "builtin:node:fs"() {
    node_fs_default = require("node:fs");
  }
});

// node_modules/commander/lib/error.js
var require_error = __commonJS({
  "node_modules/commander/lib/error.js"(exports2) {
    var CommanderError2 = class extends Error {
      /**
       * Constructs the CommanderError class
       * @param {number} exitCode suggested exit code which could be used with process.exit
       * @param {string} code an id string representing the error
       * @param {string} message human-readable description of the error
       */
      constructor(exitCode, code2, message) {
        super(message);
        Error.captureStackTrace(this, this.constructor);
        this.name = this.constructor.name;
        this.code = code2;
        this.exitCode = exitCode;
        this.nestedError = void 0;
      }
    };
    var InvalidArgumentError2 = class extends CommanderError2 {
      /**
       * Constructs the InvalidArgumentError class
       * @param {string} [message] explanation of why argument is invalid
       */
      constructor(message) {
        super(1, "commander.invalidArgument", message);
        Error.captureStackTrace(this, this.constructor);
        this.name = this.constructor.name;
      }
    };
    exports2.CommanderError = CommanderError2;
    exports2.InvalidArgumentError = InvalidArgumentError2;
  }
});

// node_modules/commander/lib/argument.js
var require_argument = __commonJS({
  "node_modules/commander/lib/argument.js"(exports2) {
    var { InvalidArgumentError: InvalidArgumentError2 } = require_error();
    var Argument2 = class {
      /**
       * Initialize a new command argument with the given name and description.
       * The default is that the argument is required, and you can explicitly
       * indicate this with <> around the name. Put [] around the name for an optional argument.
       *
       * @param {string} name
       * @param {string} [description]
       */
      constructor(name, description) {
        this.description = description || "";
        this.variadic = false;
        this.parseArg = void 0;
        this.defaultValue = void 0;
        this.defaultValueDescription = void 0;
        this.argChoices = void 0;
        switch (name[0]) {
          case "<":
            this.required = true;
            this._name = name.slice(1, -1);
            break;
          case "[":
            this.required = false;
            this._name = name.slice(1, -1);
            break;
          default:
            this.required = true;
            this._name = name;
            break;
        }
        if (this._name.endsWith("...")) {
          this.variadic = true;
          this._name = this._name.slice(0, -3);
        }
      }
      /**
       * Return argument name.
       *
       * @return {string}
       */
      name() {
        return this._name;
      }
      /**
       * @package
       */
      _collectValue(value, previous) {
        if (previous === this.defaultValue || !Array.isArray(previous)) {
          return [value];
        }
        previous.push(value);
        return previous;
      }
      /**
       * Set the default value, and optionally supply the description to be displayed in the help.
       *
       * @param {*} value
       * @param {string} [description]
       * @return {Argument}
       */
      default(value, description) {
        this.defaultValue = value;
        this.defaultValueDescription = description;
        return this;
      }
      /**
       * Set the custom handler for processing CLI command arguments into argument values.
       *
       * @param {Function} [fn]
       * @return {Argument}
       */
      argParser(fn) {
        this.parseArg = fn;
        return this;
      }
      /**
       * Only allow argument value to be one of choices.
       *
       * @param {string[]} values
       * @return {Argument}
       */
      choices(values) {
        this.argChoices = values.slice();
        this.parseArg = (arg, previous) => {
          if (!this.argChoices.includes(arg)) {
            throw new InvalidArgumentError2(
              `Allowed choices are ${this.argChoices.join(", ")}.`
            );
          }
          if (this.variadic) {
            return this._collectValue(arg, previous);
          }
          return arg;
        };
        return this;
      }
      /**
       * Make argument required.
       *
       * @returns {Argument}
       */
      argRequired() {
        this.required = true;
        return this;
      }
      /**
       * Make argument optional.
       *
       * @returns {Argument}
       */
      argOptional() {
        this.required = false;
        return this;
      }
    };
    function humanReadableArgName(arg) {
      const nameOutput = arg.name() + (arg.variadic === true ? "..." : "");
      return arg.required ? "<" + nameOutput + ">" : "[" + nameOutput + "]";
    }
    exports2.Argument = Argument2;
    exports2.humanReadableArgName = humanReadableArgName;
  }
});

// builtin:node:child_process
var node_child_process_exports = {};
__export(node_child_process_exports, {
  fork: () => fork,
  spawn: () => spawn,
  spawnSync: () => spawnSync
});
var fork, spawn, spawnSync;
var init_node_child_process = __esm({
  "builtin:node:child_process"() {
    fork = (...args) => require("node:child_process").fork(...args);
    spawn = (...args) => require("node:child_process").spawn(...args);
    spawnSync = (...args) => require("node:child_process").spawnSync(...args);
  }
});

// node_modules/commander/lib/help.js
var require_help = __commonJS({
  "node_modules/commander/lib/help.js"(exports2) {
    var { humanReadableArgName } = require_argument();
    var Help2 = class {
      constructor() {
        this.helpWidth = void 0;
        this.minWidthToWrap = 40;
        this.sortSubcommands = false;
        this.sortOptions = false;
        this.showGlobalOptions = false;
      }
      /**
       * prepareContext is called by Commander after applying overrides from `Command.configureHelp()`
       * and just before calling `formatHelp()`.
       *
       * Commander just uses the helpWidth and the rest is provided for optional use by more complex subclasses.
       *
       * @param {{ error?: boolean, helpWidth?: number, outputHasColors?: boolean }} contextOptions
       */
      prepareContext(contextOptions) {
        this.helpWidth = this.helpWidth ?? contextOptions.helpWidth ?? 80;
      }
      /**
       * Get an array of the visible subcommands. Includes a placeholder for the implicit help command, if there is one.
       *
       * @param {Command} cmd
       * @returns {Command[]}
       */
      visibleCommands(cmd) {
        const visibleCommands = cmd.commands.filter((cmd2) => !cmd2._hidden);
        const helpCommand = cmd._getHelpCommand();
        if (helpCommand && !helpCommand._hidden) {
          visibleCommands.push(helpCommand);
        }
        if (this.sortSubcommands) {
          visibleCommands.sort((a, b) => {
            return a.name().localeCompare(b.name());
          });
        }
        return visibleCommands;
      }
      /**
       * Compare options for sort.
       *
       * @param {Option} a
       * @param {Option} b
       * @returns {number}
       */
      compareOptions(a, b) {
        const getSortKey = (option) => {
          return option.short ? option.short.replace(/^-/, "") : option.long.replace(/^--/, "");
        };
        return getSortKey(a).localeCompare(getSortKey(b));
      }
      /**
       * Get an array of the visible options. Includes a placeholder for the implicit help option, if there is one.
       *
       * @param {Command} cmd
       * @returns {Option[]}
       */
      visibleOptions(cmd) {
        const visibleOptions = cmd.options.filter((option) => !option.hidden);
        const helpOption = cmd._getHelpOption();
        if (helpOption && !helpOption.hidden) {
          const removeShort = helpOption.short && cmd._findOption(helpOption.short);
          const removeLong = helpOption.long && cmd._findOption(helpOption.long);
          if (!removeShort && !removeLong) {
            visibleOptions.push(helpOption);
          } else if (helpOption.long && !removeLong) {
            visibleOptions.push(
              cmd.createOption(helpOption.long, helpOption.description)
            );
          } else if (helpOption.short && !removeShort) {
            visibleOptions.push(
              cmd.createOption(helpOption.short, helpOption.description)
            );
          }
        }
        if (this.sortOptions) {
          visibleOptions.sort(this.compareOptions);
        }
        return visibleOptions;
      }
      /**
       * Get an array of the visible global options. (Not including help.)
       *
       * @param {Command} cmd
       * @returns {Option[]}
       */
      visibleGlobalOptions(cmd) {
        if (!this.showGlobalOptions) return [];
        const globalOptions = [];
        for (let ancestorCmd = cmd.parent; ancestorCmd; ancestorCmd = ancestorCmd.parent) {
          const visibleOptions = ancestorCmd.options.filter(
            (option) => !option.hidden
          );
          globalOptions.push(...visibleOptions);
        }
        if (this.sortOptions) {
          globalOptions.sort(this.compareOptions);
        }
        return globalOptions;
      }
      /**
       * Get an array of the arguments if any have a description.
       *
       * @param {Command} cmd
       * @returns {Argument[]}
       */
      visibleArguments(cmd) {
        if (cmd._argsDescription) {
          cmd.registeredArguments.forEach((argument) => {
            argument.description = argument.description || cmd._argsDescription[argument.name()] || "";
          });
        }
        if (cmd.registeredArguments.find((argument) => argument.description)) {
          return cmd.registeredArguments;
        }
        return [];
      }
      /**
       * Get the command term to show in the list of subcommands.
       *
       * @param {Command} cmd
       * @returns {string}
       */
      subcommandTerm(cmd) {
        const args = cmd.registeredArguments.map((arg) => humanReadableArgName(arg)).join(" ");
        return cmd._name + (cmd._aliases[0] ? "|" + cmd._aliases[0] : "") + (cmd.options.length ? " [options]" : "") + // simplistic check for non-help option
        (args ? " " + args : "");
      }
      /**
       * Get the option term to show in the list of options.
       *
       * @param {Option} option
       * @returns {string}
       */
      optionTerm(option) {
        return option.flags;
      }
      /**
       * Get the argument term to show in the list of arguments.
       *
       * @param {Argument} argument
       * @returns {string}
       */
      argumentTerm(argument) {
        return argument.name();
      }
      /**
       * Get the longest command term length.
       *
       * @param {Command} cmd
       * @param {Help} helper
       * @returns {number}
       */
      longestSubcommandTermLength(cmd, helper) {
        return helper.visibleCommands(cmd).reduce((max, command) => {
          return Math.max(
            max,
            this.displayWidth(
              helper.styleSubcommandTerm(helper.subcommandTerm(command))
            )
          );
        }, 0);
      }
      /**
       * Get the longest option term length.
       *
       * @param {Command} cmd
       * @param {Help} helper
       * @returns {number}
       */
      longestOptionTermLength(cmd, helper) {
        return helper.visibleOptions(cmd).reduce((max, option) => {
          return Math.max(
            max,
            this.displayWidth(helper.styleOptionTerm(helper.optionTerm(option)))
          );
        }, 0);
      }
      /**
       * Get the longest global option term length.
       *
       * @param {Command} cmd
       * @param {Help} helper
       * @returns {number}
       */
      longestGlobalOptionTermLength(cmd, helper) {
        return helper.visibleGlobalOptions(cmd).reduce((max, option) => {
          return Math.max(
            max,
            this.displayWidth(helper.styleOptionTerm(helper.optionTerm(option)))
          );
        }, 0);
      }
      /**
       * Get the longest argument term length.
       *
       * @param {Command} cmd
       * @param {Help} helper
       * @returns {number}
       */
      longestArgumentTermLength(cmd, helper) {
        return helper.visibleArguments(cmd).reduce((max, argument) => {
          return Math.max(
            max,
            this.displayWidth(
              helper.styleArgumentTerm(helper.argumentTerm(argument))
            )
          );
        }, 0);
      }
      /**
       * Get the command usage to be displayed at the top of the built-in help.
       *
       * @param {Command} cmd
       * @returns {string}
       */
      commandUsage(cmd) {
        let cmdName = cmd._name;
        if (cmd._aliases[0]) {
          cmdName = cmdName + "|" + cmd._aliases[0];
        }
        let ancestorCmdNames = "";
        for (let ancestorCmd = cmd.parent; ancestorCmd; ancestorCmd = ancestorCmd.parent) {
          ancestorCmdNames = ancestorCmd.name() + " " + ancestorCmdNames;
        }
        return ancestorCmdNames + cmdName + " " + cmd.usage();
      }
      /**
       * Get the description for the command.
       *
       * @param {Command} cmd
       * @returns {string}
       */
      commandDescription(cmd) {
        return cmd.description();
      }
      /**
       * Get the subcommand summary to show in the list of subcommands.
       * (Fallback to description for backwards compatibility.)
       *
       * @param {Command} cmd
       * @returns {string}
       */
      subcommandDescription(cmd) {
        return cmd.summary() || cmd.description();
      }
      /**
       * Get the option description to show in the list of options.
       *
       * @param {Option} option
       * @return {string}
       */
      optionDescription(option) {
        const extraInfo = [];
        if (option.argChoices) {
          extraInfo.push(
            // use stringify to match the display of the default value
            `choices: ${option.argChoices.map((choice) => JSON.stringify(choice)).join(", ")}`
          );
        }
        if (option.defaultValue !== void 0) {
          const showDefault = option.required || option.optional || option.isBoolean() && typeof option.defaultValue === "boolean";
          if (showDefault) {
            extraInfo.push(
              `default: ${option.defaultValueDescription || JSON.stringify(option.defaultValue)}`
            );
          }
        }
        if (option.presetArg !== void 0 && option.optional) {
          extraInfo.push(`preset: ${JSON.stringify(option.presetArg)}`);
        }
        if (option.envVar !== void 0) {
          extraInfo.push(`env: ${option.envVar}`);
        }
        if (extraInfo.length > 0) {
          const extraDescription = `(${extraInfo.join(", ")})`;
          if (option.description) {
            return `${option.description} ${extraDescription}`;
          }
          return extraDescription;
        }
        return option.description;
      }
      /**
       * Get the argument description to show in the list of arguments.
       *
       * @param {Argument} argument
       * @return {string}
       */
      argumentDescription(argument) {
        const extraInfo = [];
        if (argument.argChoices) {
          extraInfo.push(
            // use stringify to match the display of the default value
            `choices: ${argument.argChoices.map((choice) => JSON.stringify(choice)).join(", ")}`
          );
        }
        if (argument.defaultValue !== void 0) {
          extraInfo.push(
            `default: ${argument.defaultValueDescription || JSON.stringify(argument.defaultValue)}`
          );
        }
        if (extraInfo.length > 0) {
          const extraDescription = `(${extraInfo.join(", ")})`;
          if (argument.description) {
            return `${argument.description} ${extraDescription}`;
          }
          return extraDescription;
        }
        return argument.description;
      }
      /**
       * Format a list of items, given a heading and an array of formatted items.
       *
       * @param {string} heading
       * @param {string[]} items
       * @param {Help} helper
       * @returns string[]
       */
      formatItemList(heading2, items, helper) {
        if (items.length === 0) return [];
        return [helper.styleTitle(heading2), ...items, ""];
      }
      /**
       * Group items by their help group heading.
       *
       * @param {Command[] | Option[]} unsortedItems
       * @param {Command[] | Option[]} visibleItems
       * @param {Function} getGroup
       * @returns {Map<string, Command[] | Option[]>}
       */
      groupItems(unsortedItems, visibleItems, getGroup) {
        const result = /* @__PURE__ */ new Map();
        unsortedItems.forEach((item) => {
          const group = getGroup(item);
          if (!result.has(group)) result.set(group, []);
        });
        visibleItems.forEach((item) => {
          const group = getGroup(item);
          if (!result.has(group)) {
            result.set(group, []);
          }
          result.get(group).push(item);
        });
        return result;
      }
      /**
       * Generate the built-in help text.
       *
       * @param {Command} cmd
       * @param {Help} helper
       * @returns {string}
       */
      formatHelp(cmd, helper) {
        const termWidth = helper.padWidth(cmd, helper);
        const helpWidth = helper.helpWidth ?? 80;
        function callFormatItem(term, description) {
          return helper.formatItem(term, termWidth, description, helper);
        }
        let output = [
          `${helper.styleTitle("Usage:")} ${helper.styleUsage(helper.commandUsage(cmd))}`,
          ""
        ];
        const commandDescription = helper.commandDescription(cmd);
        if (commandDescription.length > 0) {
          output = output.concat([
            helper.boxWrap(
              helper.styleCommandDescription(commandDescription),
              helpWidth
            ),
            ""
          ]);
        }
        const argumentList = helper.visibleArguments(cmd).map((argument) => {
          return callFormatItem(
            helper.styleArgumentTerm(helper.argumentTerm(argument)),
            helper.styleArgumentDescription(helper.argumentDescription(argument))
          );
        });
        output = output.concat(
          this.formatItemList("Arguments:", argumentList, helper)
        );
        const optionGroups = this.groupItems(
          cmd.options,
          helper.visibleOptions(cmd),
          (option) => option.helpGroupHeading ?? "Options:"
        );
        optionGroups.forEach((options, group) => {
          const optionList = options.map((option) => {
            return callFormatItem(
              helper.styleOptionTerm(helper.optionTerm(option)),
              helper.styleOptionDescription(helper.optionDescription(option))
            );
          });
          output = output.concat(this.formatItemList(group, optionList, helper));
        });
        if (helper.showGlobalOptions) {
          const globalOptionList = helper.visibleGlobalOptions(cmd).map((option) => {
            return callFormatItem(
              helper.styleOptionTerm(helper.optionTerm(option)),
              helper.styleOptionDescription(helper.optionDescription(option))
            );
          });
          output = output.concat(
            this.formatItemList("Global Options:", globalOptionList, helper)
          );
        }
        const commandGroups = this.groupItems(
          cmd.commands,
          helper.visibleCommands(cmd),
          (sub) => sub.helpGroup() || "Commands:"
        );
        commandGroups.forEach((commands, group) => {
          const commandList = commands.map((sub) => {
            return callFormatItem(
              helper.styleSubcommandTerm(helper.subcommandTerm(sub)),
              helper.styleSubcommandDescription(helper.subcommandDescription(sub))
            );
          });
          output = output.concat(this.formatItemList(group, commandList, helper));
        });
        return output.join("\n");
      }
      /**
       * Return display width of string, ignoring ANSI escape sequences. Used in padding and wrapping calculations.
       *
       * @param {string} str
       * @returns {number}
       */
      displayWidth(str) {
        return stripColor(str).length;
      }
      /**
       * Style the title for displaying in the help. Called with 'Usage:', 'Options:', etc.
       *
       * @param {string} str
       * @returns {string}
       */
      styleTitle(str) {
        return str;
      }
      styleUsage(str) {
        return str.split(" ").map((word) => {
          if (word === "[options]") return this.styleOptionText(word);
          if (word === "[command]") return this.styleSubcommandText(word);
          if (word[0] === "[" || word[0] === "<")
            return this.styleArgumentText(word);
          return this.styleCommandText(word);
        }).join(" ");
      }
      styleCommandDescription(str) {
        return this.styleDescriptionText(str);
      }
      styleOptionDescription(str) {
        return this.styleDescriptionText(str);
      }
      styleSubcommandDescription(str) {
        return this.styleDescriptionText(str);
      }
      styleArgumentDescription(str) {
        return this.styleDescriptionText(str);
      }
      styleDescriptionText(str) {
        return str;
      }
      styleOptionTerm(str) {
        return this.styleOptionText(str);
      }
      styleSubcommandTerm(str) {
        return str.split(" ").map((word) => {
          if (word === "[options]") return this.styleOptionText(word);
          if (word[0] === "[" || word[0] === "<")
            return this.styleArgumentText(word);
          return this.styleSubcommandText(word);
        }).join(" ");
      }
      styleArgumentTerm(str) {
        return this.styleArgumentText(str);
      }
      styleOptionText(str) {
        return str;
      }
      styleArgumentText(str) {
        return str;
      }
      styleSubcommandText(str) {
        return str;
      }
      styleCommandText(str) {
        return str;
      }
      /**
       * Calculate the pad width from the maximum term length.
       *
       * @param {Command} cmd
       * @param {Help} helper
       * @returns {number}
       */
      padWidth(cmd, helper) {
        return Math.max(
          helper.longestOptionTermLength(cmd, helper),
          helper.longestGlobalOptionTermLength(cmd, helper),
          helper.longestSubcommandTermLength(cmd, helper),
          helper.longestArgumentTermLength(cmd, helper)
        );
      }
      /**
       * Detect manually wrapped and indented strings by checking for line break followed by whitespace.
       *
       * @param {string} str
       * @returns {boolean}
       */
      preformatted(str) {
        return /\n[^\S\r\n]/.test(str);
      }
      /**
       * Format the "item", which consists of a term and description. Pad the term and wrap the description, indenting the following lines.
       *
       * So "TTT", 5, "DDD DDDD DD DDD" might be formatted for this.helpWidth=17 like so:
       *   TTT  DDD DDDD
       *        DD DDD
       *
       * @param {string} term
       * @param {number} termWidth
       * @param {string} description
       * @param {Help} helper
       * @returns {string}
       */
      formatItem(term, termWidth, description, helper) {
        const itemIndent = 2;
        const itemIndentStr = " ".repeat(itemIndent);
        if (!description) return itemIndentStr + term;
        const paddedTerm = term.padEnd(
          termWidth + term.length - helper.displayWidth(term)
        );
        const spacerWidth = 2;
        const helpWidth = this.helpWidth ?? 80;
        const remainingWidth = helpWidth - termWidth - spacerWidth - itemIndent;
        let formattedDescription;
        if (remainingWidth < this.minWidthToWrap || helper.preformatted(description)) {
          formattedDescription = description;
        } else {
          const wrappedDescription = helper.boxWrap(description, remainingWidth);
          formattedDescription = wrappedDescription.replace(
            /\n/g,
            "\n" + " ".repeat(termWidth + spacerWidth)
          );
        }
        return itemIndentStr + paddedTerm + " ".repeat(spacerWidth) + formattedDescription.replace(/\n/g, `
${itemIndentStr}`);
      }
      /**
       * Wrap a string at whitespace, preserving existing line breaks.
       * Wrapping is skipped if the width is less than `minWidthToWrap`.
       *
       * @param {string} str
       * @param {number} width
       * @returns {string}
       */
      boxWrap(str, width2) {
        if (width2 < this.minWidthToWrap) return str;
        const rawLines = str.split(/\r\n|\n/);
        const chunkPattern = /[\s]*[^\s]+/g;
        const wrappedLines = [];
        rawLines.forEach((line) => {
          const chunks = line.match(chunkPattern);
          if (chunks === null) {
            wrappedLines.push("");
            return;
          }
          let sumChunks = [chunks.shift()];
          let sumWidth = this.displayWidth(sumChunks[0]);
          chunks.forEach((chunk) => {
            const visibleWidth = this.displayWidth(chunk);
            if (sumWidth + visibleWidth <= width2) {
              sumChunks.push(chunk);
              sumWidth += visibleWidth;
              return;
            }
            wrappedLines.push(sumChunks.join(""));
            const nextChunk = chunk.trimStart();
            sumChunks = [nextChunk];
            sumWidth = this.displayWidth(nextChunk);
          });
          wrappedLines.push(sumChunks.join(""));
        });
        return wrappedLines.join("\n");
      }
    };
    function stripColor(str) {
      const sgrPattern = /\x1b\[\d*(;\d*)*m/g;
      return str.replace(sgrPattern, "");
    }
    exports2.Help = Help2;
    exports2.stripColor = stripColor;
  }
});

// node_modules/commander/lib/option.js
var require_option = __commonJS({
  "node_modules/commander/lib/option.js"(exports2) {
    var { InvalidArgumentError: InvalidArgumentError2 } = require_error();
    var Option2 = class {
      /**
       * Initialize a new `Option` with the given `flags` and `description`.
       *
       * @param {string} flags
       * @param {string} [description]
       */
      constructor(flags, description) {
        this.flags = flags;
        this.description = description || "";
        this.required = flags.includes("<");
        this.optional = flags.includes("[");
        this.variadic = /\w\.\.\.[>\]]$/.test(flags);
        this.mandatory = false;
        const optionFlags = splitOptionFlags(flags);
        this.short = optionFlags.shortFlag;
        this.long = optionFlags.longFlag;
        this.negate = false;
        if (this.long) {
          this.negate = this.long.startsWith("--no-");
        }
        this.defaultValue = void 0;
        this.defaultValueDescription = void 0;
        this.presetArg = void 0;
        this.envVar = void 0;
        this.parseArg = void 0;
        this.hidden = false;
        this.argChoices = void 0;
        this.conflictsWith = [];
        this.implied = void 0;
        this.helpGroupHeading = void 0;
      }
      /**
       * Set the default value, and optionally supply the description to be displayed in the help.
       *
       * @param {*} value
       * @param {string} [description]
       * @return {Option}
       */
      default(value, description) {
        this.defaultValue = value;
        this.defaultValueDescription = description;
        return this;
      }
      /**
       * Preset to use when option used without option-argument, especially optional but also boolean and negated.
       * The custom processing (parseArg) is called.
       *
       * @example
       * new Option('--color').default('GREYSCALE').preset('RGB');
       * new Option('--donate [amount]').preset('20').argParser(parseFloat);
       *
       * @param {*} arg
       * @return {Option}
       */
      preset(arg) {
        this.presetArg = arg;
        return this;
      }
      /**
       * Add option name(s) that conflict with this option.
       * An error will be displayed if conflicting options are found during parsing.
       *
       * @example
       * new Option('--rgb').conflicts('cmyk');
       * new Option('--js').conflicts(['ts', 'jsx']);
       *
       * @param {(string | string[])} names
       * @return {Option}
       */
      conflicts(names) {
        this.conflictsWith = this.conflictsWith.concat(names);
        return this;
      }
      /**
       * Specify implied option values for when this option is set and the implied options are not.
       *
       * The custom processing (parseArg) is not called on the implied values.
       *
       * @example
       * program
       *   .addOption(new Option('--log', 'write logging information to file'))
       *   .addOption(new Option('--trace', 'log extra details').implies({ log: 'trace.txt' }));
       *
       * @param {object} impliedOptionValues
       * @return {Option}
       */
      implies(impliedOptionValues) {
        let newImplied = impliedOptionValues;
        if (typeof impliedOptionValues === "string") {
          newImplied = { [impliedOptionValues]: true };
        }
        this.implied = Object.assign(this.implied || {}, newImplied);
        return this;
      }
      /**
       * Set environment variable to check for option value.
       *
       * An environment variable is only used if when processed the current option value is
       * undefined, or the source of the current value is 'default' or 'config' or 'env'.
       *
       * @param {string} name
       * @return {Option}
       */
      env(name) {
        this.envVar = name;
        return this;
      }
      /**
       * Set the custom handler for processing CLI option arguments into option values.
       *
       * @param {Function} [fn]
       * @return {Option}
       */
      argParser(fn) {
        this.parseArg = fn;
        return this;
      }
      /**
       * Whether the option is mandatory and must have a value after parsing.
       *
       * @param {boolean} [mandatory=true]
       * @return {Option}
       */
      makeOptionMandatory(mandatory = true) {
        this.mandatory = !!mandatory;
        return this;
      }
      /**
       * Hide option in help.
       *
       * @param {boolean} [hide=true]
       * @return {Option}
       */
      hideHelp(hide = true) {
        this.hidden = !!hide;
        return this;
      }
      /**
       * @package
       */
      _collectValue(value, previous) {
        if (previous === this.defaultValue || !Array.isArray(previous)) {
          return [value];
        }
        previous.push(value);
        return previous;
      }
      /**
       * Only allow option value to be one of choices.
       *
       * @param {string[]} values
       * @return {Option}
       */
      choices(values) {
        this.argChoices = values.slice();
        this.parseArg = (arg, previous) => {
          if (!this.argChoices.includes(arg)) {
            throw new InvalidArgumentError2(
              `Allowed choices are ${this.argChoices.join(", ")}.`
            );
          }
          if (this.variadic) {
            return this._collectValue(arg, previous);
          }
          return arg;
        };
        return this;
      }
      /**
       * Return option name.
       *
       * @return {string}
       */
      name() {
        if (this.long) {
          return this.long.replace(/^--/, "");
        }
        return this.short.replace(/^-/, "");
      }
      /**
       * Return option name, in a camelcase format that can be used
       * as an object attribute key.
       *
       * @return {string}
       */
      attributeName() {
        if (this.negate) {
          return camelcase(this.name().replace(/^no-/, ""));
        }
        return camelcase(this.name());
      }
      /**
       * Set the help group heading.
       *
       * @param {string} heading
       * @return {Option}
       */
      helpGroup(heading2) {
        this.helpGroupHeading = heading2;
        return this;
      }
      /**
       * Check if `arg` matches the short or long flag.
       *
       * @param {string} arg
       * @return {boolean}
       * @package
       */
      is(arg) {
        return this.short === arg || this.long === arg;
      }
      /**
       * Return whether a boolean option.
       *
       * Options are one of boolean, negated, required argument, or optional argument.
       *
       * @return {boolean}
       * @package
       */
      isBoolean() {
        return !this.required && !this.optional && !this.negate;
      }
    };
    var DualOptions = class {
      /**
       * @param {Option[]} options
       */
      constructor(options) {
        this.positiveOptions = /* @__PURE__ */ new Map();
        this.negativeOptions = /* @__PURE__ */ new Map();
        this.dualOptions = /* @__PURE__ */ new Set();
        options.forEach((option) => {
          if (option.negate) {
            this.negativeOptions.set(option.attributeName(), option);
          } else {
            this.positiveOptions.set(option.attributeName(), option);
          }
        });
        this.negativeOptions.forEach((value, key) => {
          if (this.positiveOptions.has(key)) {
            this.dualOptions.add(key);
          }
        });
      }
      /**
       * Did the value come from the option, and not from possible matching dual option?
       *
       * @param {*} value
       * @param {Option} option
       * @returns {boolean}
       */
      valueFromOption(value, option) {
        const optionKey = option.attributeName();
        if (!this.dualOptions.has(optionKey)) return true;
        const preset = this.negativeOptions.get(optionKey).presetArg;
        const negativeValue = preset !== void 0 ? preset : false;
        return option.negate === (negativeValue === value);
      }
    };
    function camelcase(str) {
      return str.split("-").reduce((str2, word) => {
        return str2 + word[0].toUpperCase() + word.slice(1);
      });
    }
    function splitOptionFlags(flags) {
      let shortFlag;
      let longFlag;
      const shortFlagExp = /^-[^-]$/;
      const longFlagExp = /^--[^-]/;
      const flagParts = flags.split(/[ |,]+/).concat("guard");
      if (shortFlagExp.test(flagParts[0])) shortFlag = flagParts.shift();
      if (longFlagExp.test(flagParts[0])) longFlag = flagParts.shift();
      if (!shortFlag && shortFlagExp.test(flagParts[0]))
        shortFlag = flagParts.shift();
      if (!shortFlag && longFlagExp.test(flagParts[0])) {
        shortFlag = longFlag;
        longFlag = flagParts.shift();
      }
      if (flagParts[0].startsWith("-")) {
        const unsupportedFlag = flagParts[0];
        const baseError = `option creation failed due to '${unsupportedFlag}' in option flags '${flags}'`;
        if (/^-[^-][^-]/.test(unsupportedFlag))
          throw new Error(
            `${baseError}
- a short flag is a single dash and a single character
  - either use a single dash and a single character (for a short flag)
  - or use a double dash for a long option (and can have two, like '--ws, --workspace')`
          );
        if (shortFlagExp.test(unsupportedFlag))
          throw new Error(`${baseError}
- too many short flags`);
        if (longFlagExp.test(unsupportedFlag))
          throw new Error(`${baseError}
- too many long flags`);
        throw new Error(`${baseError}
- unrecognised flag format`);
      }
      if (shortFlag === void 0 && longFlag === void 0)
        throw new Error(
          `option creation failed due to no flags found in '${flags}'.`
        );
      return { shortFlag, longFlag };
    }
    exports2.Option = Option2;
    exports2.DualOptions = DualOptions;
  }
});

// node_modules/commander/lib/suggestSimilar.js
var require_suggestSimilar = __commonJS({
  "node_modules/commander/lib/suggestSimilar.js"(exports2) {
    var maxDistance = 3;
    function editDistance2(a, b) {
      if (Math.abs(a.length - b.length) > maxDistance)
        return Math.max(a.length, b.length);
      const d = [];
      for (let i = 0; i <= a.length; i++) {
        d[i] = [i];
      }
      for (let j = 0; j <= b.length; j++) {
        d[0][j] = j;
      }
      for (let j = 1; j <= b.length; j++) {
        for (let i = 1; i <= a.length; i++) {
          let cost = 1;
          if (a[i - 1] === b[j - 1]) {
            cost = 0;
          } else {
            cost = 1;
          }
          d[i][j] = Math.min(
            d[i - 1][j] + 1,
            // deletion
            d[i][j - 1] + 1,
            // insertion
            d[i - 1][j - 1] + cost
            // substitution
          );
          if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
            d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
          }
        }
      }
      return d[a.length][b.length];
    }
    function suggestSimilar(word, candidates) {
      if (!candidates || candidates.length === 0) return "";
      candidates = Array.from(new Set(candidates));
      const searchingOptions = word.startsWith("--");
      if (searchingOptions) {
        word = word.slice(2);
        candidates = candidates.map((candidate) => candidate.slice(2));
      }
      let similar = [];
      let bestDistance = maxDistance;
      const minSimilarity = 0.4;
      candidates.forEach((candidate) => {
        if (candidate.length <= 1) return;
        const distance = editDistance2(word, candidate);
        const length = Math.max(word.length, candidate.length);
        const similarity = (length - distance) / length;
        if (similarity > minSimilarity) {
          if (distance < bestDistance) {
            bestDistance = distance;
            similar = [candidate];
          } else if (distance === bestDistance) {
            similar.push(candidate);
          }
        }
      });
      similar.sort((a, b) => a.localeCompare(b));
      if (searchingOptions) {
        similar = similar.map((candidate) => `--${candidate}`);
      }
      if (similar.length > 1) {
        return `
(Did you mean one of ${similar.join(", ")}?)`;
      }
      if (similar.length === 1) {
        return `
(Did you mean ${similar[0]}?)`;
      }
      return "";
    }
    exports2.suggestSimilar = suggestSimilar;
  }
});

// node_modules/commander/lib/command.js
var require_command = __commonJS({
  "node_modules/commander/lib/command.js"(exports2) {
    var EventEmitter = require("node:events").EventEmitter;
    var childProcess = (init_node_child_process(), __toCommonJS(node_child_process_exports));
    var path = (init_node_path(), __toCommonJS(node_path_exports));
    var fs = (init_node_fs(), __toCommonJS(node_fs_exports));
    var process2 = require("node:process");
    var { Argument: Argument2, humanReadableArgName } = require_argument();
    var { CommanderError: CommanderError2 } = require_error();
    var { Help: Help2, stripColor } = require_help();
    var { Option: Option2, DualOptions } = require_option();
    var { suggestSimilar } = require_suggestSimilar();
    var Command2 = class _Command extends EventEmitter {
      /**
       * Initialize a new `Command`.
       *
       * @param {string} [name]
       */
      constructor(name) {
        super();
        this.commands = [];
        this.options = [];
        this.parent = null;
        this._allowUnknownOption = false;
        this._allowExcessArguments = false;
        this.registeredArguments = [];
        this._args = this.registeredArguments;
        this.args = [];
        this.rawArgs = [];
        this.processedArgs = [];
        this._scriptPath = null;
        this._name = name || "";
        this._optionValues = {};
        this._optionValueSources = {};
        this._storeOptionsAsProperties = false;
        this._actionHandler = null;
        this._executableHandler = false;
        this._executableFile = null;
        this._executableDir = null;
        this._defaultCommandName = null;
        this._exitCallback = null;
        this._aliases = [];
        this._combineFlagAndOptionalValue = true;
        this._description = "";
        this._summary = "";
        this._argsDescription = void 0;
        this._enablePositionalOptions = false;
        this._passThroughOptions = false;
        this._lifeCycleHooks = {};
        this._showHelpAfterError = false;
        this._showSuggestionAfterError = true;
        this._savedState = null;
        this._outputConfiguration = {
          writeOut: (str) => process2.stdout.write(str),
          writeErr: (str) => process2.stderr.write(str),
          outputError: (str, write2) => write2(str),
          getOutHelpWidth: () => process2.stdout.isTTY ? process2.stdout.columns : void 0,
          getErrHelpWidth: () => process2.stderr.isTTY ? process2.stderr.columns : void 0,
          getOutHasColors: () => useColor() ?? (process2.stdout.isTTY && process2.stdout.hasColors?.()),
          getErrHasColors: () => useColor() ?? (process2.stderr.isTTY && process2.stderr.hasColors?.()),
          stripColor: (str) => stripColor(str)
        };
        this._hidden = false;
        this._helpOption = void 0;
        this._addImplicitHelpCommand = void 0;
        this._helpCommand = void 0;
        this._helpConfiguration = {};
        this._helpGroupHeading = void 0;
        this._defaultCommandGroup = void 0;
        this._defaultOptionGroup = void 0;
      }
      /**
       * Copy settings that are useful to have in common across root command and subcommands.
       *
       * (Used internally when adding a command using `.command()` so subcommands inherit parent settings.)
       *
       * @param {Command} sourceCommand
       * @return {Command} `this` command for chaining
       */
      copyInheritedSettings(sourceCommand) {
        this._outputConfiguration = sourceCommand._outputConfiguration;
        this._helpOption = sourceCommand._helpOption;
        this._helpCommand = sourceCommand._helpCommand;
        this._helpConfiguration = sourceCommand._helpConfiguration;
        this._exitCallback = sourceCommand._exitCallback;
        this._storeOptionsAsProperties = sourceCommand._storeOptionsAsProperties;
        this._combineFlagAndOptionalValue = sourceCommand._combineFlagAndOptionalValue;
        this._allowExcessArguments = sourceCommand._allowExcessArguments;
        this._enablePositionalOptions = sourceCommand._enablePositionalOptions;
        this._showHelpAfterError = sourceCommand._showHelpAfterError;
        this._showSuggestionAfterError = sourceCommand._showSuggestionAfterError;
        return this;
      }
      /**
       * @returns {Command[]}
       * @private
       */
      _getCommandAndAncestors() {
        const result = [];
        for (let command = this; command; command = command.parent) {
          result.push(command);
        }
        return result;
      }
      /**
       * Define a command.
       *
       * There are two styles of command: pay attention to where to put the description.
       *
       * @example
       * // Command implemented using action handler (description is supplied separately to `.command`)
       * program
       *   .command('clone <source> [destination]')
       *   .description('clone a repository into a newly created directory')
       *   .action((source, destination) => {
       *     console.log('clone command called');
       *   });
       *
       * // Command implemented using separate executable file (description is second parameter to `.command`)
       * program
       *   .command('start <service>', 'start named service')
       *   .command('stop [service]', 'stop named service, or all if no name supplied');
       *
       * @param {string} nameAndArgs - command name and arguments, args are `<required>` or `[optional]` and last may also be `variadic...`
       * @param {(object | string)} [actionOptsOrExecDesc] - configuration options (for action), or description (for executable)
       * @param {object} [execOpts] - configuration options (for executable)
       * @return {Command} returns new command for action handler, or `this` for executable command
       */
      command(nameAndArgs, actionOptsOrExecDesc, execOpts) {
        let desc = actionOptsOrExecDesc;
        let opts = execOpts;
        if (typeof desc === "object" && desc !== null) {
          opts = desc;
          desc = null;
        }
        opts = opts || {};
        const [, name, args] = nameAndArgs.match(/([^ ]+) *(.*)/);
        const cmd = this.createCommand(name);
        if (desc) {
          cmd.description(desc);
          cmd._executableHandler = true;
        }
        if (opts.isDefault) this._defaultCommandName = cmd._name;
        cmd._hidden = !!(opts.noHelp || opts.hidden);
        cmd._executableFile = opts.executableFile || null;
        if (args) cmd.arguments(args);
        this._registerCommand(cmd);
        cmd.parent = this;
        cmd.copyInheritedSettings(this);
        if (desc) return this;
        return cmd;
      }
      /**
       * Factory routine to create a new unattached command.
       *
       * See .command() for creating an attached subcommand, which uses this routine to
       * create the command. You can override createCommand to customise subcommands.
       *
       * @param {string} [name]
       * @return {Command} new command
       */
      createCommand(name) {
        return new _Command(name);
      }
      /**
       * You can customise the help with a subclass of Help by overriding createHelp,
       * or by overriding Help properties using configureHelp().
       *
       * @return {Help}
       */
      createHelp() {
        return Object.assign(new Help2(), this.configureHelp());
      }
      /**
       * You can customise the help by overriding Help properties using configureHelp(),
       * or with a subclass of Help by overriding createHelp().
       *
       * @param {object} [configuration] - configuration options
       * @return {(Command | object)} `this` command for chaining, or stored configuration
       */
      configureHelp(configuration) {
        if (configuration === void 0) return this._helpConfiguration;
        this._helpConfiguration = configuration;
        return this;
      }
      /**
       * The default output goes to stdout and stderr. You can customise this for special
       * applications. You can also customise the display of errors by overriding outputError.
       *
       * The configuration properties are all functions:
       *
       *     // change how output being written, defaults to stdout and stderr
       *     writeOut(str)
       *     writeErr(str)
       *     // change how output being written for errors, defaults to writeErr
       *     outputError(str, write) // used for displaying errors and not used for displaying help
       *     // specify width for wrapping help
       *     getOutHelpWidth()
       *     getErrHelpWidth()
       *     // color support, currently only used with Help
       *     getOutHasColors()
       *     getErrHasColors()
       *     stripColor() // used to remove ANSI escape codes if output does not have colors
       *
       * @param {object} [configuration] - configuration options
       * @return {(Command | object)} `this` command for chaining, or stored configuration
       */
      configureOutput(configuration) {
        if (configuration === void 0) return this._outputConfiguration;
        this._outputConfiguration = {
          ...this._outputConfiguration,
          ...configuration
        };
        return this;
      }
      /**
       * Display the help or a custom message after an error occurs.
       *
       * @param {(boolean|string)} [displayHelp]
       * @return {Command} `this` command for chaining
       */
      showHelpAfterError(displayHelp = true) {
        if (typeof displayHelp !== "string") displayHelp = !!displayHelp;
        this._showHelpAfterError = displayHelp;
        return this;
      }
      /**
       * Display suggestion of similar commands for unknown commands, or options for unknown options.
       *
       * @param {boolean} [displaySuggestion]
       * @return {Command} `this` command for chaining
       */
      showSuggestionAfterError(displaySuggestion = true) {
        this._showSuggestionAfterError = !!displaySuggestion;
        return this;
      }
      /**
       * Add a prepared subcommand.
       *
       * See .command() for creating an attached subcommand which inherits settings from its parent.
       *
       * @param {Command} cmd - new subcommand
       * @param {object} [opts] - configuration options
       * @return {Command} `this` command for chaining
       */
      addCommand(cmd, opts) {
        if (!cmd._name) {
          throw new Error(`Command passed to .addCommand() must have a name
- specify the name in Command constructor or using .name()`);
        }
        opts = opts || {};
        if (opts.isDefault) this._defaultCommandName = cmd._name;
        if (opts.noHelp || opts.hidden) cmd._hidden = true;
        this._registerCommand(cmd);
        cmd.parent = this;
        cmd._checkForBrokenPassThrough();
        return this;
      }
      /**
       * Factory routine to create a new unattached argument.
       *
       * See .argument() for creating an attached argument, which uses this routine to
       * create the argument. You can override createArgument to return a custom argument.
       *
       * @param {string} name
       * @param {string} [description]
       * @return {Argument} new argument
       */
      createArgument(name, description) {
        return new Argument2(name, description);
      }
      /**
       * Define argument syntax for command.
       *
       * The default is that the argument is required, and you can explicitly
       * indicate this with <> around the name. Put [] around the name for an optional argument.
       *
       * @example
       * program.argument('<input-file>');
       * program.argument('[output-file]');
       *
       * @param {string} name
       * @param {string} [description]
       * @param {(Function|*)} [parseArg] - custom argument processing function or default value
       * @param {*} [defaultValue]
       * @return {Command} `this` command for chaining
       */
      argument(name, description, parseArg, defaultValue) {
        const argument = this.createArgument(name, description);
        if (typeof parseArg === "function") {
          argument.default(defaultValue).argParser(parseArg);
        } else {
          argument.default(parseArg);
        }
        this.addArgument(argument);
        return this;
      }
      /**
       * Define argument syntax for command, adding multiple at once (without descriptions).
       *
       * See also .argument().
       *
       * @example
       * program.arguments('<cmd> [env]');
       *
       * @param {string} names
       * @return {Command} `this` command for chaining
       */
      arguments(names) {
        names.trim().split(/ +/).forEach((detail) => {
          this.argument(detail);
        });
        return this;
      }
      /**
       * Define argument syntax for command, adding a prepared argument.
       *
       * @param {Argument} argument
       * @return {Command} `this` command for chaining
       */
      addArgument(argument) {
        const previousArgument = this.registeredArguments.slice(-1)[0];
        if (previousArgument?.variadic) {
          throw new Error(
            `only the last argument can be variadic '${previousArgument.name()}'`
          );
        }
        if (argument.required && argument.defaultValue !== void 0 && argument.parseArg === void 0) {
          throw new Error(
            `a default value for a required argument is never used: '${argument.name()}'`
          );
        }
        this.registeredArguments.push(argument);
        return this;
      }
      /**
       * Customise or override default help command. By default a help command is automatically added if your command has subcommands.
       *
       * @example
       *    program.helpCommand('help [cmd]');
       *    program.helpCommand('help [cmd]', 'show help');
       *    program.helpCommand(false); // suppress default help command
       *    program.helpCommand(true); // add help command even if no subcommands
       *
       * @param {string|boolean} enableOrNameAndArgs - enable with custom name and/or arguments, or boolean to override whether added
       * @param {string} [description] - custom description
       * @return {Command} `this` command for chaining
       */
      helpCommand(enableOrNameAndArgs, description) {
        if (typeof enableOrNameAndArgs === "boolean") {
          this._addImplicitHelpCommand = enableOrNameAndArgs;
          if (enableOrNameAndArgs && this._defaultCommandGroup) {
            this._initCommandGroup(this._getHelpCommand());
          }
          return this;
        }
        const nameAndArgs = enableOrNameAndArgs ?? "help [command]";
        const [, helpName, helpArgs] = nameAndArgs.match(/([^ ]+) *(.*)/);
        const helpDescription = description ?? "display help for command";
        const helpCommand = this.createCommand(helpName);
        helpCommand.helpOption(false);
        if (helpArgs) helpCommand.arguments(helpArgs);
        if (helpDescription) helpCommand.description(helpDescription);
        this._addImplicitHelpCommand = true;
        this._helpCommand = helpCommand;
        if (enableOrNameAndArgs || description) this._initCommandGroup(helpCommand);
        return this;
      }
      /**
       * Add prepared custom help command.
       *
       * @param {(Command|string|boolean)} helpCommand - custom help command, or deprecated enableOrNameAndArgs as for `.helpCommand()`
       * @param {string} [deprecatedDescription] - deprecated custom description used with custom name only
       * @return {Command} `this` command for chaining
       */
      addHelpCommand(helpCommand, deprecatedDescription) {
        if (typeof helpCommand !== "object") {
          this.helpCommand(helpCommand, deprecatedDescription);
          return this;
        }
        this._addImplicitHelpCommand = true;
        this._helpCommand = helpCommand;
        this._initCommandGroup(helpCommand);
        return this;
      }
      /**
       * Lazy create help command.
       *
       * @return {(Command|null)}
       * @package
       */
      _getHelpCommand() {
        const hasImplicitHelpCommand = this._addImplicitHelpCommand ?? (this.commands.length && !this._actionHandler && !this._findCommand("help"));
        if (hasImplicitHelpCommand) {
          if (this._helpCommand === void 0) {
            this.helpCommand(void 0, void 0);
          }
          return this._helpCommand;
        }
        return null;
      }
      /**
       * Add hook for life cycle event.
       *
       * @param {string} event
       * @param {Function} listener
       * @return {Command} `this` command for chaining
       */
      hook(event, listener) {
        const allowedValues = ["preSubcommand", "preAction", "postAction"];
        if (!allowedValues.includes(event)) {
          throw new Error(`Unexpected value for event passed to hook : '${event}'.
Expecting one of '${allowedValues.join("', '")}'`);
        }
        if (this._lifeCycleHooks[event]) {
          this._lifeCycleHooks[event].push(listener);
        } else {
          this._lifeCycleHooks[event] = [listener];
        }
        return this;
      }
      /**
       * Register callback to use as replacement for calling process.exit.
       *
       * @param {Function} [fn] optional callback which will be passed a CommanderError, defaults to throwing
       * @return {Command} `this` command for chaining
       */
      exitOverride(fn) {
        if (fn) {
          this._exitCallback = fn;
        } else {
          this._exitCallback = (err) => {
            if (err.code !== "commander.executeSubCommandAsync") {
              throw err;
            } else {
            }
          };
        }
        return this;
      }
      /**
       * Call process.exit, and _exitCallback if defined.
       *
       * @param {number} exitCode exit code for using with process.exit
       * @param {string} code an id string representing the error
       * @param {string} message human-readable description of the error
       * @return never
       * @private
       */
      _exit(exitCode, code2, message) {
        if (this._exitCallback) {
          this._exitCallback(new CommanderError2(exitCode, code2, message));
        }
        process2.exit(exitCode);
      }
      /**
       * Register callback `fn` for the command.
       *
       * @example
       * program
       *   .command('serve')
       *   .description('start service')
       *   .action(function() {
       *      // do work here
       *   });
       *
       * @param {Function} fn
       * @return {Command} `this` command for chaining
       */
      action(fn) {
        const listener = (args) => {
          const expectedArgsCount = this.registeredArguments.length;
          const actionArgs = args.slice(0, expectedArgsCount);
          if (this._storeOptionsAsProperties) {
            actionArgs[expectedArgsCount] = this;
          } else {
            actionArgs[expectedArgsCount] = this.opts();
          }
          actionArgs.push(this);
          return fn.apply(this, actionArgs);
        };
        this._actionHandler = listener;
        return this;
      }
      /**
       * Factory routine to create a new unattached option.
       *
       * See .option() for creating an attached option, which uses this routine to
       * create the option. You can override createOption to return a custom option.
       *
       * @param {string} flags
       * @param {string} [description]
       * @return {Option} new option
       */
      createOption(flags, description) {
        return new Option2(flags, description);
      }
      /**
       * Wrap parseArgs to catch 'commander.invalidArgument'.
       *
       * @param {(Option | Argument)} target
       * @param {string} value
       * @param {*} previous
       * @param {string} invalidArgumentMessage
       * @private
       */
      _callParseArg(target, value, previous, invalidArgumentMessage) {
        try {
          return target.parseArg(value, previous);
        } catch (err) {
          if (err.code === "commander.invalidArgument") {
            const message = `${invalidArgumentMessage} ${err.message}`;
            this.error(message, { exitCode: err.exitCode, code: err.code });
          }
          throw err;
        }
      }
      /**
       * Check for option flag conflicts.
       * Register option if no conflicts found, or throw on conflict.
       *
       * @param {Option} option
       * @private
       */
      _registerOption(option) {
        const matchingOption = option.short && this._findOption(option.short) || option.long && this._findOption(option.long);
        if (matchingOption) {
          const matchingFlag = option.long && this._findOption(option.long) ? option.long : option.short;
          throw new Error(`Cannot add option '${option.flags}'${this._name && ` to command '${this._name}'`} due to conflicting flag '${matchingFlag}'
-  already used by option '${matchingOption.flags}'`);
        }
        this._initOptionGroup(option);
        this.options.push(option);
      }
      /**
       * Check for command name and alias conflicts with existing commands.
       * Register command if no conflicts found, or throw on conflict.
       *
       * @param {Command} command
       * @private
       */
      _registerCommand(command) {
        const knownBy = (cmd) => {
          return [cmd.name()].concat(cmd.aliases());
        };
        const alreadyUsed = knownBy(command).find(
          (name) => this._findCommand(name)
        );
        if (alreadyUsed) {
          const existingCmd = knownBy(this._findCommand(alreadyUsed)).join("|");
          const newCmd = knownBy(command).join("|");
          throw new Error(
            `cannot add command '${newCmd}' as already have command '${existingCmd}'`
          );
        }
        this._initCommandGroup(command);
        this.commands.push(command);
      }
      /**
       * Add an option.
       *
       * @param {Option} option
       * @return {Command} `this` command for chaining
       */
      addOption(option) {
        this._registerOption(option);
        const oname = option.name();
        const name = option.attributeName();
        if (option.negate) {
          const positiveLongFlag = option.long.replace(/^--no-/, "--");
          if (!this._findOption(positiveLongFlag)) {
            this.setOptionValueWithSource(
              name,
              option.defaultValue === void 0 ? true : option.defaultValue,
              "default"
            );
          }
        } else if (option.defaultValue !== void 0) {
          this.setOptionValueWithSource(name, option.defaultValue, "default");
        }
        const handleOptionValue = (val, invalidValueMessage, valueSource) => {
          if (val == null && option.presetArg !== void 0) {
            val = option.presetArg;
          }
          const oldValue = this.getOptionValue(name);
          if (val !== null && option.parseArg) {
            val = this._callParseArg(option, val, oldValue, invalidValueMessage);
          } else if (val !== null && option.variadic) {
            val = option._collectValue(val, oldValue);
          }
          if (val == null) {
            if (option.negate) {
              val = false;
            } else if (option.isBoolean() || option.optional) {
              val = true;
            } else {
              val = "";
            }
          }
          this.setOptionValueWithSource(name, val, valueSource);
        };
        this.on("option:" + oname, (val) => {
          const invalidValueMessage = `error: option '${option.flags}' argument '${val}' is invalid.`;
          handleOptionValue(val, invalidValueMessage, "cli");
        });
        if (option.envVar) {
          this.on("optionEnv:" + oname, (val) => {
            const invalidValueMessage = `error: option '${option.flags}' value '${val}' from env '${option.envVar}' is invalid.`;
            handleOptionValue(val, invalidValueMessage, "env");
          });
        }
        return this;
      }
      /**
       * Internal implementation shared by .option() and .requiredOption()
       *
       * @return {Command} `this` command for chaining
       * @private
       */
      _optionEx(config, flags, description, fn, defaultValue) {
        if (typeof flags === "object" && flags instanceof Option2) {
          throw new Error(
            "To add an Option object use addOption() instead of option() or requiredOption()"
          );
        }
        const option = this.createOption(flags, description);
        option.makeOptionMandatory(!!config.mandatory);
        if (typeof fn === "function") {
          option.default(defaultValue).argParser(fn);
        } else if (fn instanceof RegExp) {
          const regex = fn;
          fn = (val, def) => {
            const m = regex.exec(val);
            return m ? m[0] : def;
          };
          option.default(defaultValue).argParser(fn);
        } else {
          option.default(fn);
        }
        return this.addOption(option);
      }
      /**
       * Define option with `flags`, `description`, and optional argument parsing function or `defaultValue` or both.
       *
       * The `flags` string contains the short and/or long flags, separated by comma, a pipe or space. A required
       * option-argument is indicated by `<>` and an optional option-argument by `[]`.
       *
       * See the README for more details, and see also addOption() and requiredOption().
       *
       * @example
       * program
       *     .option('-p, --pepper', 'add pepper')
       *     .option('--pt, --pizza-type <TYPE>', 'type of pizza') // required option-argument
       *     .option('-c, --cheese [CHEESE]', 'add extra cheese', 'mozzarella') // optional option-argument with default
       *     .option('-t, --tip <VALUE>', 'add tip to purchase cost', parseFloat) // custom parse function
       *
       * @param {string} flags
       * @param {string} [description]
       * @param {(Function|*)} [parseArg] - custom option processing function or default value
       * @param {*} [defaultValue]
       * @return {Command} `this` command for chaining
       */
      option(flags, description, parseArg, defaultValue) {
        return this._optionEx({}, flags, description, parseArg, defaultValue);
      }
      /**
       * Add a required option which must have a value after parsing. This usually means
       * the option must be specified on the command line. (Otherwise the same as .option().)
       *
       * The `flags` string contains the short and/or long flags, separated by comma, a pipe or space.
       *
       * @param {string} flags
       * @param {string} [description]
       * @param {(Function|*)} [parseArg] - custom option processing function or default value
       * @param {*} [defaultValue]
       * @return {Command} `this` command for chaining
       */
      requiredOption(flags, description, parseArg, defaultValue) {
        return this._optionEx(
          { mandatory: true },
          flags,
          description,
          parseArg,
          defaultValue
        );
      }
      /**
       * Alter parsing of short flags with optional values.
       *
       * @example
       * // for `.option('-f,--flag [value]'):
       * program.combineFlagAndOptionalValue(true);  // `-f80` is treated like `--flag=80`, this is the default behaviour
       * program.combineFlagAndOptionalValue(false) // `-fb` is treated like `-f -b`
       *
       * @param {boolean} [combine] - if `true` or omitted, an optional value can be specified directly after the flag.
       * @return {Command} `this` command for chaining
       */
      combineFlagAndOptionalValue(combine = true) {
        this._combineFlagAndOptionalValue = !!combine;
        return this;
      }
      /**
       * Allow unknown options on the command line.
       *
       * @param {boolean} [allowUnknown] - if `true` or omitted, no error will be thrown for unknown options.
       * @return {Command} `this` command for chaining
       */
      allowUnknownOption(allowUnknown = true) {
        this._allowUnknownOption = !!allowUnknown;
        return this;
      }
      /**
       * Allow excess command-arguments on the command line. Pass false to make excess arguments an error.
       *
       * @param {boolean} [allowExcess] - if `true` or omitted, no error will be thrown for excess arguments.
       * @return {Command} `this` command for chaining
       */
      allowExcessArguments(allowExcess = true) {
        this._allowExcessArguments = !!allowExcess;
        return this;
      }
      /**
       * Enable positional options. Positional means global options are specified before subcommands which lets
       * subcommands reuse the same option names, and also enables subcommands to turn on passThroughOptions.
       * The default behaviour is non-positional and global options may appear anywhere on the command line.
       *
       * @param {boolean} [positional]
       * @return {Command} `this` command for chaining
       */
      enablePositionalOptions(positional = true) {
        this._enablePositionalOptions = !!positional;
        return this;
      }
      /**
       * Pass through options that come after command-arguments rather than treat them as command-options,
       * so actual command-options come before command-arguments. Turning this on for a subcommand requires
       * positional options to have been enabled on the program (parent commands).
       * The default behaviour is non-positional and options may appear before or after command-arguments.
       *
       * @param {boolean} [passThrough] for unknown options.
       * @return {Command} `this` command for chaining
       */
      passThroughOptions(passThrough = true) {
        this._passThroughOptions = !!passThrough;
        this._checkForBrokenPassThrough();
        return this;
      }
      /**
       * @private
       */
      _checkForBrokenPassThrough() {
        if (this.parent && this._passThroughOptions && !this.parent._enablePositionalOptions) {
          throw new Error(
            `passThroughOptions cannot be used for '${this._name}' without turning on enablePositionalOptions for parent command(s)`
          );
        }
      }
      /**
       * Whether to store option values as properties on command object,
       * or store separately (specify false). In both cases the option values can be accessed using .opts().
       *
       * @param {boolean} [storeAsProperties=true]
       * @return {Command} `this` command for chaining
       */
      storeOptionsAsProperties(storeAsProperties = true) {
        if (this.options.length) {
          throw new Error("call .storeOptionsAsProperties() before adding options");
        }
        if (Object.keys(this._optionValues).length) {
          throw new Error(
            "call .storeOptionsAsProperties() before setting option values"
          );
        }
        this._storeOptionsAsProperties = !!storeAsProperties;
        return this;
      }
      /**
       * Retrieve option value.
       *
       * @param {string} key
       * @return {object} value
       */
      getOptionValue(key) {
        if (this._storeOptionsAsProperties) {
          return this[key];
        }
        return this._optionValues[key];
      }
      /**
       * Store option value.
       *
       * @param {string} key
       * @param {object} value
       * @return {Command} `this` command for chaining
       */
      setOptionValue(key, value) {
        return this.setOptionValueWithSource(key, value, void 0);
      }
      /**
       * Store option value and where the value came from.
       *
       * @param {string} key
       * @param {object} value
       * @param {string} source - expected values are default/config/env/cli/implied
       * @return {Command} `this` command for chaining
       */
      setOptionValueWithSource(key, value, source) {
        if (this._storeOptionsAsProperties) {
          this[key] = value;
        } else {
          this._optionValues[key] = value;
        }
        this._optionValueSources[key] = source;
        return this;
      }
      /**
       * Get source of option value.
       * Expected values are default | config | env | cli | implied
       *
       * @param {string} key
       * @return {string}
       */
      getOptionValueSource(key) {
        return this._optionValueSources[key];
      }
      /**
       * Get source of option value. See also .optsWithGlobals().
       * Expected values are default | config | env | cli | implied
       *
       * @param {string} key
       * @return {string}
       */
      getOptionValueSourceWithGlobals(key) {
        let source;
        this._getCommandAndAncestors().forEach((cmd) => {
          if (cmd.getOptionValueSource(key) !== void 0) {
            source = cmd.getOptionValueSource(key);
          }
        });
        return source;
      }
      /**
       * Get user arguments from implied or explicit arguments.
       * Side-effects: set _scriptPath if args included script. Used for default program name, and subcommand searches.
       *
       * @private
       */
      _prepareUserArgs(argv, parseOptions) {
        if (argv !== void 0 && !Array.isArray(argv)) {
          throw new Error("first parameter to parse must be array or undefined");
        }
        parseOptions = parseOptions || {};
        if (argv === void 0 && parseOptions.from === void 0) {
          if (process2.versions?.electron) {
            parseOptions.from = "electron";
          }
          const execArgv = process2.execArgv ?? [];
          if (execArgv.includes("-e") || execArgv.includes("--eval") || execArgv.includes("-p") || execArgv.includes("--print")) {
            parseOptions.from = "eval";
          }
        }
        if (argv === void 0) {
          argv = process2.argv;
        }
        this.rawArgs = argv.slice();
        let userArgs;
        switch (parseOptions.from) {
          case void 0:
          case "node":
            this._scriptPath = argv[1];
            userArgs = argv.slice(2);
            break;
          case "electron":
            if (process2.defaultApp) {
              this._scriptPath = argv[1];
              userArgs = argv.slice(2);
            } else {
              userArgs = argv.slice(1);
            }
            break;
          case "user":
            userArgs = argv.slice(0);
            break;
          case "eval":
            userArgs = argv.slice(1);
            break;
          default:
            throw new Error(
              `unexpected parse option { from: '${parseOptions.from}' }`
            );
        }
        if (!this._name && this._scriptPath)
          this.nameFromFilename(this._scriptPath);
        this._name = this._name || "program";
        return userArgs;
      }
      /**
       * Parse `argv`, setting options and invoking commands when defined.
       *
       * Use parseAsync instead of parse if any of your action handlers are async.
       *
       * Call with no parameters to parse `process.argv`. Detects Electron and special node options like `node --eval`. Easy mode!
       *
       * Or call with an array of strings to parse, and optionally where the user arguments start by specifying where the arguments are `from`:
       * - `'node'`: default, `argv[0]` is the application and `argv[1]` is the script being run, with user arguments after that
       * - `'electron'`: `argv[0]` is the application and `argv[1]` varies depending on whether the electron application is packaged
       * - `'user'`: just user arguments
       *
       * @example
       * program.parse(); // parse process.argv and auto-detect electron and special node flags
       * program.parse(process.argv); // assume argv[0] is app and argv[1] is script
       * program.parse(my-args, { from: 'user' }); // just user supplied arguments, nothing special about argv[0]
       *
       * @param {string[]} [argv] - optional, defaults to process.argv
       * @param {object} [parseOptions] - optionally specify style of options with from: node/user/electron
       * @param {string} [parseOptions.from] - where the args are from: 'node', 'user', 'electron'
       * @return {Command} `this` command for chaining
       */
      parse(argv, parseOptions) {
        this._prepareForParse();
        const userArgs = this._prepareUserArgs(argv, parseOptions);
        this._parseCommand([], userArgs);
        return this;
      }
      /**
       * Parse `argv`, setting options and invoking commands when defined.
       *
       * Call with no parameters to parse `process.argv`. Detects Electron and special node options like `node --eval`. Easy mode!
       *
       * Or call with an array of strings to parse, and optionally where the user arguments start by specifying where the arguments are `from`:
       * - `'node'`: default, `argv[0]` is the application and `argv[1]` is the script being run, with user arguments after that
       * - `'electron'`: `argv[0]` is the application and `argv[1]` varies depending on whether the electron application is packaged
       * - `'user'`: just user arguments
       *
       * @example
       * await program.parseAsync(); // parse process.argv and auto-detect electron and special node flags
       * await program.parseAsync(process.argv); // assume argv[0] is app and argv[1] is script
       * await program.parseAsync(my-args, { from: 'user' }); // just user supplied arguments, nothing special about argv[0]
       *
       * @param {string[]} [argv]
       * @param {object} [parseOptions]
       * @param {string} parseOptions.from - where the args are from: 'node', 'user', 'electron'
       * @return {Promise}
       */
      async parseAsync(argv, parseOptions) {
        this._prepareForParse();
        const userArgs = this._prepareUserArgs(argv, parseOptions);
        await this._parseCommand([], userArgs);
        return this;
      }
      _prepareForParse() {
        if (this._savedState === null) {
          this.saveStateBeforeParse();
        } else {
          this.restoreStateBeforeParse();
        }
      }
      /**
       * Called the first time parse is called to save state and allow a restore before subsequent calls to parse.
       * Not usually called directly, but available for subclasses to save their custom state.
       *
       * This is called in a lazy way. Only commands used in parsing chain will have state saved.
       */
      saveStateBeforeParse() {
        this._savedState = {
          // name is stable if supplied by author, but may be unspecified for root command and deduced during parsing
          _name: this._name,
          // option values before parse have default values (including false for negated options)
          // shallow clones
          _optionValues: { ...this._optionValues },
          _optionValueSources: { ...this._optionValueSources }
        };
      }
      /**
       * Restore state before parse for calls after the first.
       * Not usually called directly, but available for subclasses to save their custom state.
       *
       * This is called in a lazy way. Only commands used in parsing chain will have state restored.
       */
      restoreStateBeforeParse() {
        if (this._storeOptionsAsProperties)
          throw new Error(`Can not call parse again when storeOptionsAsProperties is true.
- either make a new Command for each call to parse, or stop storing options as properties`);
        this._name = this._savedState._name;
        this._scriptPath = null;
        this.rawArgs = [];
        this._optionValues = { ...this._savedState._optionValues };
        this._optionValueSources = { ...this._savedState._optionValueSources };
        this.args = [];
        this.processedArgs = [];
      }
      /**
       * Throw if expected executable is missing. Add lots of help for author.
       *
       * @param {string} executableFile
       * @param {string} executableDir
       * @param {string} subcommandName
       */
      _checkForMissingExecutable(executableFile, executableDir, subcommandName) {
        if (fs.existsSync(executableFile)) return;
        const executableDirMessage = executableDir ? `searched for local subcommand relative to directory '${executableDir}'` : "no directory for search for local subcommand, use .executableDir() to supply a custom directory";
        const executableMissing = `'${executableFile}' does not exist
 - if '${subcommandName}' is not meant to be an executable command, remove description parameter from '.command()' and use '.description()' instead
 - if the default executable name is not suitable, use the executableFile option to supply a custom name or path
 - ${executableDirMessage}`;
        throw new Error(executableMissing);
      }
      /**
       * Execute a sub-command executable.
       *
       * @private
       */
      _executeSubCommand(subcommand, args) {
        args = args.slice();
        let launchWithNode = false;
        const sourceExt = [".js", ".ts", ".tsx", ".mjs", ".cjs"];
        function findFile(baseDir, baseName) {
          const localBin = path.resolve(baseDir, baseName);
          if (fs.existsSync(localBin)) return localBin;
          if (sourceExt.includes(path.extname(baseName))) return void 0;
          const foundExt = sourceExt.find(
            (ext) => fs.existsSync(`${localBin}${ext}`)
          );
          if (foundExt) return `${localBin}${foundExt}`;
          return void 0;
        }
        this._checkForMissingMandatoryOptions();
        this._checkForConflictingOptions();
        let executableFile = subcommand._executableFile || `${this._name}-${subcommand._name}`;
        let executableDir = this._executableDir || "";
        if (this._scriptPath) {
          let resolvedScriptPath;
          try {
            resolvedScriptPath = fs.realpathSync(this._scriptPath);
          } catch {
            resolvedScriptPath = this._scriptPath;
          }
          executableDir = path.resolve(
            path.dirname(resolvedScriptPath),
            executableDir
          );
        }
        if (executableDir) {
          let localFile = findFile(executableDir, executableFile);
          if (!localFile && !subcommand._executableFile && this._scriptPath) {
            const legacyName = path.basename(
              this._scriptPath,
              path.extname(this._scriptPath)
            );
            if (legacyName !== this._name) {
              localFile = findFile(
                executableDir,
                `${legacyName}-${subcommand._name}`
              );
            }
          }
          executableFile = localFile || executableFile;
        }
        launchWithNode = sourceExt.includes(path.extname(executableFile));
        let proc;
        if (process2.platform !== "win32") {
          if (launchWithNode) {
            args.unshift(executableFile);
            args = incrementNodeInspectorPort(process2.execArgv).concat(args);
            proc = childProcess.spawn(process2.argv[0], args, { stdio: "inherit" });
          } else {
            proc = childProcess.spawn(executableFile, args, { stdio: "inherit" });
          }
        } else {
          this._checkForMissingExecutable(
            executableFile,
            executableDir,
            subcommand._name
          );
          args.unshift(executableFile);
          args = incrementNodeInspectorPort(process2.execArgv).concat(args);
          proc = childProcess.spawn(process2.execPath, args, { stdio: "inherit" });
        }
        if (!proc.killed) {
          const signals = ["SIGUSR1", "SIGUSR2", "SIGTERM", "SIGINT", "SIGHUP"];
          signals.forEach((signal) => {
            process2.on(signal, () => {
              if (proc.killed === false && proc.exitCode === null) {
                proc.kill(signal);
              }
            });
          });
        }
        const exitCallback = this._exitCallback;
        proc.on("close", (code2) => {
          code2 = code2 ?? 1;
          if (!exitCallback) {
            process2.exit(code2);
          } else {
            exitCallback(
              new CommanderError2(
                code2,
                "commander.executeSubCommandAsync",
                "(close)"
              )
            );
          }
        });
        proc.on("error", (err) => {
          if (err.code === "ENOENT") {
            this._checkForMissingExecutable(
              executableFile,
              executableDir,
              subcommand._name
            );
          } else if (err.code === "EACCES") {
            throw new Error(`'${executableFile}' not executable`);
          }
          if (!exitCallback) {
            process2.exit(1);
          } else {
            const wrappedError = new CommanderError2(
              1,
              "commander.executeSubCommandAsync",
              "(error)"
            );
            wrappedError.nestedError = err;
            exitCallback(wrappedError);
          }
        });
        this.runningCommand = proc;
      }
      /**
       * @private
       */
      _dispatchSubcommand(commandName, operands, unknown) {
        const subCommand = this._findCommand(commandName);
        if (!subCommand) this.help({ error: true });
        subCommand._prepareForParse();
        let promiseChain;
        promiseChain = this._chainOrCallSubCommandHook(
          promiseChain,
          subCommand,
          "preSubcommand"
        );
        promiseChain = this._chainOrCall(promiseChain, () => {
          if (subCommand._executableHandler) {
            this._executeSubCommand(subCommand, operands.concat(unknown));
          } else {
            return subCommand._parseCommand(operands, unknown);
          }
        });
        return promiseChain;
      }
      /**
       * Invoke help directly if possible, or dispatch if necessary.
       * e.g. help foo
       *
       * @private
       */
      _dispatchHelpCommand(subcommandName) {
        if (!subcommandName) {
          this.help();
        }
        const subCommand = this._findCommand(subcommandName);
        if (subCommand && !subCommand._executableHandler) {
          subCommand.help();
        }
        return this._dispatchSubcommand(
          subcommandName,
          [],
          [this._getHelpOption()?.long ?? this._getHelpOption()?.short ?? "--help"]
        );
      }
      /**
       * Check this.args against expected this.registeredArguments.
       *
       * @private
       */
      _checkNumberOfArguments() {
        this.registeredArguments.forEach((arg, i) => {
          if (arg.required && this.args[i] == null) {
            this.missingArgument(arg.name());
          }
        });
        if (this.registeredArguments.length > 0 && this.registeredArguments[this.registeredArguments.length - 1].variadic) {
          return;
        }
        if (this.args.length > this.registeredArguments.length) {
          this._excessArguments(this.args);
        }
      }
      /**
       * Process this.args using this.registeredArguments and save as this.processedArgs!
       *
       * @private
       */
      _processArguments() {
        const myParseArg = (argument, value, previous) => {
          let parsedValue = value;
          if (value !== null && argument.parseArg) {
            const invalidValueMessage = `error: command-argument value '${value}' is invalid for argument '${argument.name()}'.`;
            parsedValue = this._callParseArg(
              argument,
              value,
              previous,
              invalidValueMessage
            );
          }
          return parsedValue;
        };
        this._checkNumberOfArguments();
        const processedArgs = [];
        this.registeredArguments.forEach((declaredArg, index) => {
          let value = declaredArg.defaultValue;
          if (declaredArg.variadic) {
            if (index < this.args.length) {
              value = this.args.slice(index);
              if (declaredArg.parseArg) {
                value = value.reduce((processed, v) => {
                  return myParseArg(declaredArg, v, processed);
                }, declaredArg.defaultValue);
              }
            } else if (value === void 0) {
              value = [];
            }
          } else if (index < this.args.length) {
            value = this.args[index];
            if (declaredArg.parseArg) {
              value = myParseArg(declaredArg, value, declaredArg.defaultValue);
            }
          }
          processedArgs[index] = value;
        });
        this.processedArgs = processedArgs;
      }
      /**
       * Once we have a promise we chain, but call synchronously until then.
       *
       * @param {(Promise|undefined)} promise
       * @param {Function} fn
       * @return {(Promise|undefined)}
       * @private
       */
      _chainOrCall(promise, fn) {
        if (promise?.then && typeof promise.then === "function") {
          return promise.then(() => fn());
        }
        return fn();
      }
      /**
       *
       * @param {(Promise|undefined)} promise
       * @param {string} event
       * @return {(Promise|undefined)}
       * @private
       */
      _chainOrCallHooks(promise, event) {
        let result = promise;
        const hooks = [];
        this._getCommandAndAncestors().reverse().filter((cmd) => cmd._lifeCycleHooks[event] !== void 0).forEach((hookedCommand) => {
          hookedCommand._lifeCycleHooks[event].forEach((callback) => {
            hooks.push({ hookedCommand, callback });
          });
        });
        if (event === "postAction") {
          hooks.reverse();
        }
        hooks.forEach((hookDetail) => {
          result = this._chainOrCall(result, () => {
            return hookDetail.callback(hookDetail.hookedCommand, this);
          });
        });
        return result;
      }
      /**
       *
       * @param {(Promise|undefined)} promise
       * @param {Command} subCommand
       * @param {string} event
       * @return {(Promise|undefined)}
       * @private
       */
      _chainOrCallSubCommandHook(promise, subCommand, event) {
        let result = promise;
        if (this._lifeCycleHooks[event] !== void 0) {
          this._lifeCycleHooks[event].forEach((hook) => {
            result = this._chainOrCall(result, () => {
              return hook(this, subCommand);
            });
          });
        }
        return result;
      }
      /**
       * Process arguments in context of this command.
       * Returns action result, in case it is a promise.
       *
       * @private
       */
      _parseCommand(operands, unknown) {
        const parsed = this.parseOptions(unknown);
        this._parseOptionsEnv();
        this._parseOptionsImplied();
        operands = operands.concat(parsed.operands);
        unknown = parsed.unknown;
        this.args = operands.concat(unknown);
        if (operands && this._findCommand(operands[0])) {
          return this._dispatchSubcommand(operands[0], operands.slice(1), unknown);
        }
        if (this._getHelpCommand() && operands[0] === this._getHelpCommand().name()) {
          return this._dispatchHelpCommand(operands[1]);
        }
        if (this._defaultCommandName) {
          this._outputHelpIfRequested(unknown);
          return this._dispatchSubcommand(
            this._defaultCommandName,
            operands,
            unknown
          );
        }
        if (this.commands.length && this.args.length === 0 && !this._actionHandler && !this._defaultCommandName) {
          this.help({ error: true });
        }
        this._outputHelpIfRequested(parsed.unknown);
        this._checkForMissingMandatoryOptions();
        this._checkForConflictingOptions();
        const checkForUnknownOptions = () => {
          if (parsed.unknown.length > 0) {
            this.unknownOption(parsed.unknown[0]);
          }
        };
        const commandEvent = `command:${this.name()}`;
        if (this._actionHandler) {
          checkForUnknownOptions();
          this._processArguments();
          let promiseChain;
          promiseChain = this._chainOrCallHooks(promiseChain, "preAction");
          promiseChain = this._chainOrCall(
            promiseChain,
            () => this._actionHandler(this.processedArgs)
          );
          if (this.parent) {
            promiseChain = this._chainOrCall(promiseChain, () => {
              this.parent.emit(commandEvent, operands, unknown);
            });
          }
          promiseChain = this._chainOrCallHooks(promiseChain, "postAction");
          return promiseChain;
        }
        if (this.parent?.listenerCount(commandEvent)) {
          checkForUnknownOptions();
          this._processArguments();
          this.parent.emit(commandEvent, operands, unknown);
        } else if (operands.length) {
          if (this._findCommand("*")) {
            return this._dispatchSubcommand("*", operands, unknown);
          }
          if (this.listenerCount("command:*")) {
            this.emit("command:*", operands, unknown);
          } else if (this.commands.length) {
            this.unknownCommand();
          } else {
            checkForUnknownOptions();
            this._processArguments();
          }
        } else if (this.commands.length) {
          checkForUnknownOptions();
          this.help({ error: true });
        } else {
          checkForUnknownOptions();
          this._processArguments();
        }
      }
      /**
       * Find matching command.
       *
       * @private
       * @return {Command | undefined}
       */
      _findCommand(name) {
        if (!name) return void 0;
        return this.commands.find(
          (cmd) => cmd._name === name || cmd._aliases.includes(name)
        );
      }
      /**
       * Return an option matching `arg` if any.
       *
       * @param {string} arg
       * @return {Option}
       * @package
       */
      _findOption(arg) {
        return this.options.find((option) => option.is(arg));
      }
      /**
       * Display an error message if a mandatory option does not have a value.
       * Called after checking for help flags in leaf subcommand.
       *
       * @private
       */
      _checkForMissingMandatoryOptions() {
        this._getCommandAndAncestors().forEach((cmd) => {
          cmd.options.forEach((anOption) => {
            if (anOption.mandatory && cmd.getOptionValue(anOption.attributeName()) === void 0) {
              cmd.missingMandatoryOptionValue(anOption);
            }
          });
        });
      }
      /**
       * Display an error message if conflicting options are used together in this.
       *
       * @private
       */
      _checkForConflictingLocalOptions() {
        const definedNonDefaultOptions = this.options.filter((option) => {
          const optionKey = option.attributeName();
          if (this.getOptionValue(optionKey) === void 0) {
            return false;
          }
          return this.getOptionValueSource(optionKey) !== "default";
        });
        const optionsWithConflicting = definedNonDefaultOptions.filter(
          (option) => option.conflictsWith.length > 0
        );
        optionsWithConflicting.forEach((option) => {
          const conflictingAndDefined = definedNonDefaultOptions.find(
            (defined) => option.conflictsWith.includes(defined.attributeName())
          );
          if (conflictingAndDefined) {
            this._conflictingOption(option, conflictingAndDefined);
          }
        });
      }
      /**
       * Display an error message if conflicting options are used together.
       * Called after checking for help flags in leaf subcommand.
       *
       * @private
       */
      _checkForConflictingOptions() {
        this._getCommandAndAncestors().forEach((cmd) => {
          cmd._checkForConflictingLocalOptions();
        });
      }
      /**
       * Parse options from `argv` removing known options,
       * and return argv split into operands and unknown arguments.
       *
       * Side effects: modifies command by storing options. Does not reset state if called again.
       *
       * Examples:
       *
       *     argv => operands, unknown
       *     --known kkk op => [op], []
       *     op --known kkk => [op], []
       *     sub --unknown uuu op => [sub], [--unknown uuu op]
       *     sub -- --unknown uuu op => [sub --unknown uuu op], []
       *
       * @param {string[]} args
       * @return {{operands: string[], unknown: string[]}}
       */
      parseOptions(args) {
        const operands = [];
        const unknown = [];
        let dest = operands;
        function maybeOption(arg) {
          return arg.length > 1 && arg[0] === "-";
        }
        const negativeNumberArg = (arg) => {
          if (!/^-(\d+|\d*\.\d+)(e[+-]?\d+)?$/.test(arg)) return false;
          return !this._getCommandAndAncestors().some(
            (cmd) => cmd.options.map((opt) => opt.short).some((short) => /^-\d$/.test(short))
          );
        };
        let activeVariadicOption = null;
        let activeGroup = null;
        let i = 0;
        while (i < args.length || activeGroup) {
          const arg = activeGroup ?? args[i++];
          activeGroup = null;
          if (arg === "--") {
            if (dest === unknown) dest.push(arg);
            dest.push(...args.slice(i));
            break;
          }
          if (activeVariadicOption && (!maybeOption(arg) || negativeNumberArg(arg))) {
            this.emit(`option:${activeVariadicOption.name()}`, arg);
            continue;
          }
          activeVariadicOption = null;
          if (maybeOption(arg)) {
            const option = this._findOption(arg);
            if (option) {
              if (option.required) {
                const value = args[i++];
                if (value === void 0) this.optionMissingArgument(option);
                this.emit(`option:${option.name()}`, value);
              } else if (option.optional) {
                let value = null;
                if (i < args.length && (!maybeOption(args[i]) || negativeNumberArg(args[i]))) {
                  value = args[i++];
                }
                this.emit(`option:${option.name()}`, value);
              } else {
                this.emit(`option:${option.name()}`);
              }
              activeVariadicOption = option.variadic ? option : null;
              continue;
            }
          }
          if (arg.length > 2 && arg[0] === "-" && arg[1] !== "-") {
            const option = this._findOption(`-${arg[1]}`);
            if (option) {
              if (option.required || option.optional && this._combineFlagAndOptionalValue) {
                this.emit(`option:${option.name()}`, arg.slice(2));
              } else {
                this.emit(`option:${option.name()}`);
                activeGroup = `-${arg.slice(2)}`;
              }
              continue;
            }
          }
          if (/^--[^=]+=/.test(arg)) {
            const index = arg.indexOf("=");
            const option = this._findOption(arg.slice(0, index));
            if (option && (option.required || option.optional)) {
              this.emit(`option:${option.name()}`, arg.slice(index + 1));
              continue;
            }
          }
          if (dest === operands && maybeOption(arg) && !(this.commands.length === 0 && negativeNumberArg(arg))) {
            dest = unknown;
          }
          if ((this._enablePositionalOptions || this._passThroughOptions) && operands.length === 0 && unknown.length === 0) {
            if (this._findCommand(arg)) {
              operands.push(arg);
              unknown.push(...args.slice(i));
              break;
            } else if (this._getHelpCommand() && arg === this._getHelpCommand().name()) {
              operands.push(arg, ...args.slice(i));
              break;
            } else if (this._defaultCommandName) {
              unknown.push(arg, ...args.slice(i));
              break;
            }
          }
          if (this._passThroughOptions) {
            dest.push(arg, ...args.slice(i));
            break;
          }
          dest.push(arg);
        }
        return { operands, unknown };
      }
      /**
       * Return an object containing local option values as key-value pairs.
       *
       * @return {object}
       */
      opts() {
        if (this._storeOptionsAsProperties) {
          const result = {};
          const len = this.options.length;
          for (let i = 0; i < len; i++) {
            const key = this.options[i].attributeName();
            result[key] = key === this._versionOptionName ? this._version : this[key];
          }
          return result;
        }
        return this._optionValues;
      }
      /**
       * Return an object containing merged local and global option values as key-value pairs.
       *
       * @return {object}
       */
      optsWithGlobals() {
        return this._getCommandAndAncestors().reduce(
          (combinedOptions, cmd) => Object.assign(combinedOptions, cmd.opts()),
          {}
        );
      }
      /**
       * Display error message and exit (or call exitOverride).
       *
       * @param {string} message
       * @param {object} [errorOptions]
       * @param {string} [errorOptions.code] - an id string representing the error
       * @param {number} [errorOptions.exitCode] - used with process.exit
       */
      error(message, errorOptions) {
        this._outputConfiguration.outputError(
          `${message}
`,
          this._outputConfiguration.writeErr
        );
        if (typeof this._showHelpAfterError === "string") {
          this._outputConfiguration.writeErr(`${this._showHelpAfterError}
`);
        } else if (this._showHelpAfterError) {
          this._outputConfiguration.writeErr("\n");
          this.outputHelp({ error: true });
        }
        const config = errorOptions || {};
        const exitCode = config.exitCode || 1;
        const code2 = config.code || "commander.error";
        this._exit(exitCode, code2, message);
      }
      /**
       * Apply any option related environment variables, if option does
       * not have a value from cli or client code.
       *
       * @private
       */
      _parseOptionsEnv() {
        this.options.forEach((option) => {
          if (option.envVar && option.envVar in process2.env) {
            const optionKey = option.attributeName();
            if (this.getOptionValue(optionKey) === void 0 || ["default", "config", "env"].includes(
              this.getOptionValueSource(optionKey)
            )) {
              if (option.required || option.optional) {
                this.emit(`optionEnv:${option.name()}`, process2.env[option.envVar]);
              } else {
                this.emit(`optionEnv:${option.name()}`);
              }
            }
          }
        });
      }
      /**
       * Apply any implied option values, if option is undefined or default value.
       *
       * @private
       */
      _parseOptionsImplied() {
        const dualHelper = new DualOptions(this.options);
        const hasCustomOptionValue = (optionKey) => {
          return this.getOptionValue(optionKey) !== void 0 && !["default", "implied"].includes(this.getOptionValueSource(optionKey));
        };
        this.options.filter(
          (option) => option.implied !== void 0 && hasCustomOptionValue(option.attributeName()) && dualHelper.valueFromOption(
            this.getOptionValue(option.attributeName()),
            option
          )
        ).forEach((option) => {
          Object.keys(option.implied).filter((impliedKey) => !hasCustomOptionValue(impliedKey)).forEach((impliedKey) => {
            this.setOptionValueWithSource(
              impliedKey,
              option.implied[impliedKey],
              "implied"
            );
          });
        });
      }
      /**
       * Argument `name` is missing.
       *
       * @param {string} name
       * @private
       */
      missingArgument(name) {
        const message = `error: missing required argument '${name}'`;
        this.error(message, { code: "commander.missingArgument" });
      }
      /**
       * `Option` is missing an argument.
       *
       * @param {Option} option
       * @private
       */
      optionMissingArgument(option) {
        const message = `error: option '${option.flags}' argument missing`;
        this.error(message, { code: "commander.optionMissingArgument" });
      }
      /**
       * `Option` does not have a value, and is a mandatory option.
       *
       * @param {Option} option
       * @private
       */
      missingMandatoryOptionValue(option) {
        const message = `error: required option '${option.flags}' not specified`;
        this.error(message, { code: "commander.missingMandatoryOptionValue" });
      }
      /**
       * `Option` conflicts with another option.
       *
       * @param {Option} option
       * @param {Option} conflictingOption
       * @private
       */
      _conflictingOption(option, conflictingOption) {
        const findBestOptionFromValue = (option2) => {
          const optionKey = option2.attributeName();
          const optionValue = this.getOptionValue(optionKey);
          const negativeOption = this.options.find(
            (target) => target.negate && optionKey === target.attributeName()
          );
          const positiveOption = this.options.find(
            (target) => !target.negate && optionKey === target.attributeName()
          );
          if (negativeOption && (negativeOption.presetArg === void 0 && optionValue === false || negativeOption.presetArg !== void 0 && optionValue === negativeOption.presetArg)) {
            return negativeOption;
          }
          return positiveOption || option2;
        };
        const getErrorMessage = (option2) => {
          const bestOption = findBestOptionFromValue(option2);
          const optionKey = bestOption.attributeName();
          const source = this.getOptionValueSource(optionKey);
          if (source === "env") {
            return `environment variable '${bestOption.envVar}'`;
          }
          return `option '${bestOption.flags}'`;
        };
        const message = `error: ${getErrorMessage(option)} cannot be used with ${getErrorMessage(conflictingOption)}`;
        this.error(message, { code: "commander.conflictingOption" });
      }
      /**
       * Unknown option `flag`.
       *
       * @param {string} flag
       * @private
       */
      unknownOption(flag) {
        if (this._allowUnknownOption) return;
        let suggestion = "";
        if (flag.startsWith("--") && this._showSuggestionAfterError) {
          let candidateFlags = [];
          let command = this;
          do {
            const moreFlags = command.createHelp().visibleOptions(command).filter((option) => option.long).map((option) => option.long);
            candidateFlags = candidateFlags.concat(moreFlags);
            command = command.parent;
          } while (command && !command._enablePositionalOptions);
          suggestion = suggestSimilar(flag, candidateFlags);
        }
        const message = `error: unknown option '${flag}'${suggestion}`;
        this.error(message, { code: "commander.unknownOption" });
      }
      /**
       * Excess arguments, more than expected.
       *
       * @param {string[]} receivedArgs
       * @private
       */
      _excessArguments(receivedArgs) {
        if (this._allowExcessArguments) return;
        const expected = this.registeredArguments.length;
        const s = expected === 1 ? "" : "s";
        const forSubcommand = this.parent ? ` for '${this.name()}'` : "";
        const message = `error: too many arguments${forSubcommand}. Expected ${expected} argument${s} but got ${receivedArgs.length}.`;
        this.error(message, { code: "commander.excessArguments" });
      }
      /**
       * Unknown command.
       *
       * @private
       */
      unknownCommand() {
        const unknownName = this.args[0];
        let suggestion = "";
        if (this._showSuggestionAfterError) {
          const candidateNames = [];
          this.createHelp().visibleCommands(this).forEach((command) => {
            candidateNames.push(command.name());
            if (command.alias()) candidateNames.push(command.alias());
          });
          suggestion = suggestSimilar(unknownName, candidateNames);
        }
        const message = `error: unknown command '${unknownName}'${suggestion}`;
        this.error(message, { code: "commander.unknownCommand" });
      }
      /**
       * Get or set the program version.
       *
       * This method auto-registers the "-V, --version" option which will print the version number.
       *
       * You can optionally supply the flags and description to override the defaults.
       *
       * @param {string} [str]
       * @param {string} [flags]
       * @param {string} [description]
       * @return {(this | string | undefined)} `this` command for chaining, or version string if no arguments
       */
      version(str, flags, description) {
        if (str === void 0) return this._version;
        this._version = str;
        flags = flags || "-V, --version";
        description = description || "output the version number";
        const versionOption = this.createOption(flags, description);
        this._versionOptionName = versionOption.attributeName();
        this._registerOption(versionOption);
        this.on("option:" + versionOption.name(), () => {
          this._outputConfiguration.writeOut(`${str}
`);
          this._exit(0, "commander.version", str);
        });
        return this;
      }
      /**
       * Set the description.
       *
       * @param {string} [str]
       * @param {object} [argsDescription]
       * @return {(string|Command)}
       */
      description(str, argsDescription) {
        if (str === void 0 && argsDescription === void 0)
          return this._description;
        this._description = str;
        if (argsDescription) {
          this._argsDescription = argsDescription;
        }
        return this;
      }
      /**
       * Set the summary. Used when listed as subcommand of parent.
       *
       * @param {string} [str]
       * @return {(string|Command)}
       */
      summary(str) {
        if (str === void 0) return this._summary;
        this._summary = str;
        return this;
      }
      /**
       * Set an alias for the command.
       *
       * You may call more than once to add multiple aliases. Only the first alias is shown in the auto-generated help.
       *
       * @param {string} [alias]
       * @return {(string|Command)}
       */
      alias(alias) {
        if (alias === void 0) return this._aliases[0];
        let command = this;
        if (this.commands.length !== 0 && this.commands[this.commands.length - 1]._executableHandler) {
          command = this.commands[this.commands.length - 1];
        }
        if (alias === command._name)
          throw new Error("Command alias can't be the same as its name");
        const matchingCommand = this.parent?._findCommand(alias);
        if (matchingCommand) {
          const existingCmd = [matchingCommand.name()].concat(matchingCommand.aliases()).join("|");
          throw new Error(
            `cannot add alias '${alias}' to command '${this.name()}' as already have command '${existingCmd}'`
          );
        }
        command._aliases.push(alias);
        return this;
      }
      /**
       * Set aliases for the command.
       *
       * Only the first alias is shown in the auto-generated help.
       *
       * @param {string[]} [aliases]
       * @return {(string[]|Command)}
       */
      aliases(aliases) {
        if (aliases === void 0) return this._aliases;
        aliases.forEach((alias) => this.alias(alias));
        return this;
      }
      /**
       * Set / get the command usage `str`.
       *
       * @param {string} [str]
       * @return {(string|Command)}
       */
      usage(str) {
        if (str === void 0) {
          if (this._usage) return this._usage;
          const args = this.registeredArguments.map((arg) => {
            return humanReadableArgName(arg);
          });
          return [].concat(
            this.options.length || this._helpOption !== null ? "[options]" : [],
            this.commands.length ? "[command]" : [],
            this.registeredArguments.length ? args : []
          ).join(" ");
        }
        this._usage = str;
        return this;
      }
      /**
       * Get or set the name of the command.
       *
       * @param {string} [str]
       * @return {(string|Command)}
       */
      name(str) {
        if (str === void 0) return this._name;
        this._name = str;
        return this;
      }
      /**
       * Set/get the help group heading for this subcommand in parent command's help.
       *
       * @param {string} [heading]
       * @return {Command | string}
       */
      helpGroup(heading2) {
        if (heading2 === void 0) return this._helpGroupHeading ?? "";
        this._helpGroupHeading = heading2;
        return this;
      }
      /**
       * Set/get the default help group heading for subcommands added to this command.
       * (This does not override a group set directly on the subcommand using .helpGroup().)
       *
       * @example
       * program.commandsGroup('Development Commands:);
       * program.command('watch')...
       * program.command('lint')...
       * ...
       *
       * @param {string} [heading]
       * @returns {Command | string}
       */
      commandsGroup(heading2) {
        if (heading2 === void 0) return this._defaultCommandGroup ?? "";
        this._defaultCommandGroup = heading2;
        return this;
      }
      /**
       * Set/get the default help group heading for options added to this command.
       * (This does not override a group set directly on the option using .helpGroup().)
       *
       * @example
       * program
       *   .optionsGroup('Development Options:')
       *   .option('-d, --debug', 'output extra debugging')
       *   .option('-p, --profile', 'output profiling information')
       *
       * @param {string} [heading]
       * @returns {Command | string}
       */
      optionsGroup(heading2) {
        if (heading2 === void 0) return this._defaultOptionGroup ?? "";
        this._defaultOptionGroup = heading2;
        return this;
      }
      /**
       * @param {Option} option
       * @private
       */
      _initOptionGroup(option) {
        if (this._defaultOptionGroup && !option.helpGroupHeading)
          option.helpGroup(this._defaultOptionGroup);
      }
      /**
       * @param {Command} cmd
       * @private
       */
      _initCommandGroup(cmd) {
        if (this._defaultCommandGroup && !cmd.helpGroup())
          cmd.helpGroup(this._defaultCommandGroup);
      }
      /**
       * Set the name of the command from script filename, such as process.argv[1],
       * or require.main.filename, or __filename.
       *
       * (Used internally and public although not documented in README.)
       *
       * @example
       * program.nameFromFilename(require.main.filename);
       *
       * @param {string} filename
       * @return {Command}
       */
      nameFromFilename(filename) {
        this._name = path.basename(filename, path.extname(filename));
        return this;
      }
      /**
       * Get or set the directory for searching for executable subcommands of this command.
       *
       * @example
       * program.executableDir(__dirname);
       * // or
       * program.executableDir('subcommands');
       *
       * @param {string} [path]
       * @return {(string|null|Command)}
       */
      executableDir(path2) {
        if (path2 === void 0) return this._executableDir;
        this._executableDir = path2;
        return this;
      }
      /**
       * Return program help documentation.
       *
       * @param {{ error: boolean }} [contextOptions] - pass {error:true} to wrap for stderr instead of stdout
       * @return {string}
       */
      helpInformation(contextOptions) {
        const helper = this.createHelp();
        const context = this._getOutputContext(contextOptions);
        helper.prepareContext({
          error: context.error,
          helpWidth: context.helpWidth,
          outputHasColors: context.hasColors
        });
        const text = helper.formatHelp(this, helper);
        if (context.hasColors) return text;
        return this._outputConfiguration.stripColor(text);
      }
      /**
       * @typedef HelpContext
       * @type {object}
       * @property {boolean} error
       * @property {number} helpWidth
       * @property {boolean} hasColors
       * @property {function} write - includes stripColor if needed
       *
       * @returns {HelpContext}
       * @private
       */
      _getOutputContext(contextOptions) {
        contextOptions = contextOptions || {};
        const error = !!contextOptions.error;
        let baseWrite;
        let hasColors;
        let helpWidth;
        if (error) {
          baseWrite = (str) => this._outputConfiguration.writeErr(str);
          hasColors = this._outputConfiguration.getErrHasColors();
          helpWidth = this._outputConfiguration.getErrHelpWidth();
        } else {
          baseWrite = (str) => this._outputConfiguration.writeOut(str);
          hasColors = this._outputConfiguration.getOutHasColors();
          helpWidth = this._outputConfiguration.getOutHelpWidth();
        }
        const write2 = (str) => {
          if (!hasColors) str = this._outputConfiguration.stripColor(str);
          return baseWrite(str);
        };
        return { error, write: write2, hasColors, helpWidth };
      }
      /**
       * Output help information for this command.
       *
       * Outputs built-in help, and custom text added using `.addHelpText()`.
       *
       * @param {{ error: boolean } | Function} [contextOptions] - pass {error:true} to write to stderr instead of stdout
       */
      outputHelp(contextOptions) {
        let deprecatedCallback;
        if (typeof contextOptions === "function") {
          deprecatedCallback = contextOptions;
          contextOptions = void 0;
        }
        const outputContext = this._getOutputContext(contextOptions);
        const eventContext = {
          error: outputContext.error,
          write: outputContext.write,
          command: this
        };
        this._getCommandAndAncestors().reverse().forEach((command) => command.emit("beforeAllHelp", eventContext));
        this.emit("beforeHelp", eventContext);
        let helpInformation = this.helpInformation({ error: outputContext.error });
        if (deprecatedCallback) {
          helpInformation = deprecatedCallback(helpInformation);
          if (typeof helpInformation !== "string" && !Buffer.isBuffer(helpInformation)) {
            throw new Error("outputHelp callback must return a string or a Buffer");
          }
        }
        outputContext.write(helpInformation);
        if (this._getHelpOption()?.long) {
          this.emit(this._getHelpOption().long);
        }
        this.emit("afterHelp", eventContext);
        this._getCommandAndAncestors().forEach(
          (command) => command.emit("afterAllHelp", eventContext)
        );
      }
      /**
       * You can pass in flags and a description to customise the built-in help option.
       * Pass in false to disable the built-in help option.
       *
       * @example
       * program.helpOption('-?, --help' 'show help'); // customise
       * program.helpOption(false); // disable
       *
       * @param {(string | boolean)} flags
       * @param {string} [description]
       * @return {Command} `this` command for chaining
       */
      helpOption(flags, description) {
        if (typeof flags === "boolean") {
          if (flags) {
            if (this._helpOption === null) this._helpOption = void 0;
            if (this._defaultOptionGroup) {
              this._initOptionGroup(this._getHelpOption());
            }
          } else {
            this._helpOption = null;
          }
          return this;
        }
        this._helpOption = this.createOption(
          flags ?? "-h, --help",
          description ?? "display help for command"
        );
        if (flags || description) this._initOptionGroup(this._helpOption);
        return this;
      }
      /**
       * Lazy create help option.
       * Returns null if has been disabled with .helpOption(false).
       *
       * @returns {(Option | null)} the help option
       * @package
       */
      _getHelpOption() {
        if (this._helpOption === void 0) {
          this.helpOption(void 0, void 0);
        }
        return this._helpOption;
      }
      /**
       * Supply your own option to use for the built-in help option.
       * This is an alternative to using helpOption() to customise the flags and description etc.
       *
       * @param {Option} option
       * @return {Command} `this` command for chaining
       */
      addHelpOption(option) {
        this._helpOption = option;
        this._initOptionGroup(option);
        return this;
      }
      /**
       * Output help information and exit.
       *
       * Outputs built-in help, and custom text added using `.addHelpText()`.
       *
       * @param {{ error: boolean }} [contextOptions] - pass {error:true} to write to stderr instead of stdout
       */
      help(contextOptions) {
        this.outputHelp(contextOptions);
        let exitCode = Number(process2.exitCode ?? 0);
        if (exitCode === 0 && contextOptions && typeof contextOptions !== "function" && contextOptions.error) {
          exitCode = 1;
        }
        this._exit(exitCode, "commander.help", "(outputHelp)");
      }
      /**
       * // Do a little typing to coordinate emit and listener for the help text events.
       * @typedef HelpTextEventContext
       * @type {object}
       * @property {boolean} error
       * @property {Command} command
       * @property {function} write
       */
      /**
       * Add additional text to be displayed with the built-in help.
       *
       * Position is 'before' or 'after' to affect just this command,
       * and 'beforeAll' or 'afterAll' to affect this command and all its subcommands.
       *
       * @param {string} position - before or after built-in help
       * @param {(string | Function)} text - string to add, or a function returning a string
       * @return {Command} `this` command for chaining
       */
      addHelpText(position, text) {
        const allowedValues = ["beforeAll", "before", "after", "afterAll"];
        if (!allowedValues.includes(position)) {
          throw new Error(`Unexpected value for position to addHelpText.
Expecting one of '${allowedValues.join("', '")}'`);
        }
        const helpEvent = `${position}Help`;
        this.on(helpEvent, (context) => {
          let helpStr;
          if (typeof text === "function") {
            helpStr = text({ error: context.error, command: context.command });
          } else {
            helpStr = text;
          }
          if (helpStr) {
            context.write(`${helpStr}
`);
          }
        });
        return this;
      }
      /**
       * Output help information if help flags specified
       *
       * @param {Array} args - array of options to search for help flags
       * @private
       */
      _outputHelpIfRequested(args) {
        const helpOption = this._getHelpOption();
        const helpRequested = helpOption && args.find((arg) => helpOption.is(arg));
        if (helpRequested) {
          this.outputHelp();
          this._exit(0, "commander.helpDisplayed", "(outputHelp)");
        }
      }
    };
    function incrementNodeInspectorPort(args) {
      return args.map((arg) => {
        if (!arg.startsWith("--inspect")) {
          return arg;
        }
        let debugOption;
        let debugHost = "127.0.0.1";
        let debugPort = "9229";
        let match;
        if ((match = arg.match(/^(--inspect(-brk)?)$/)) !== null) {
          debugOption = match[1];
        } else if ((match = arg.match(/^(--inspect(-brk|-port)?)=([^:]+)$/)) !== null) {
          debugOption = match[1];
          if (/^\d+$/.test(match[3])) {
            debugPort = match[3];
          } else {
            debugHost = match[3];
          }
        } else if ((match = arg.match(/^(--inspect(-brk|-port)?)=([^:]+):(\d+)$/)) !== null) {
          debugOption = match[1];
          debugHost = match[3];
          debugPort = match[4];
        }
        if (debugOption && debugPort !== "0") {
          return `${debugOption}=${debugHost}:${parseInt(debugPort) + 1}`;
        }
        return arg;
      });
    }
    function useColor() {
      if (process2.env.NO_COLOR || process2.env.FORCE_COLOR === "0" || process2.env.FORCE_COLOR === "false")
        return false;
      if (process2.env.FORCE_COLOR || process2.env.CLICOLOR_FORCE !== void 0)
        return true;
      return void 0;
    }
    exports2.Command = Command2;
    exports2.useColor = useColor;
  }
});

// node_modules/commander/index.js
var require_commander = __commonJS({
  "node_modules/commander/index.js"(exports2) {
    var { Argument: Argument2 } = require_argument();
    var { Command: Command2 } = require_command();
    var { CommanderError: CommanderError2, InvalidArgumentError: InvalidArgumentError2 } = require_error();
    var { Help: Help2 } = require_help();
    var { Option: Option2 } = require_option();
    exports2.program = new Command2();
    exports2.createCommand = (name) => new Command2(name);
    exports2.createOption = (flags, description) => new Option2(flags, description);
    exports2.createArgument = (name, description) => new Argument2(name, description);
    exports2.Command = Command2;
    exports2.Option = Option2;
    exports2.Argument = Argument2;
    exports2.Help = Help2;
    exports2.CommanderError = CommanderError2;
    exports2.InvalidArgumentError = InvalidArgumentError2;
    exports2.InvalidOptionArgumentError = InvalidArgumentError2;
  }
});

// src/cli/all-commands.ts
var all_commands_exports = {};
__export(all_commands_exports, {
  COMMANDS: () => COMMANDS,
  main: () => main,
  serveInstalls: () => serveInstalls
});
module.exports = __toCommonJS(all_commands_exports);

// src/cli/audit.ts
init_node_path();

// src/errors.ts
var MARK = /* @__PURE__ */ Symbol.for("refguard.error");
var RefguardError = class _RefguardError extends Error {
  constructor(code2, message, details = {}) {
    super(message, details);
    this.code = code2;
    Object.defineProperty(this, MARK, {});
    this.path = details.path;
    this.operation = details.operation;
    this.ref = details.ref;
    this.expected = details.expected;
    this.actual = details.actual;
  }
  code;
  static [Symbol.hasInstance](value) {
    if (this !== _RefguardError) return Function.prototype[Symbol.hasInstance].call(this, value);
    return typeof value === "object" && value !== null && MARK in value;
  }
  name = "RefguardError";
  /** The file that it is about, if it is about one. */
  path;
  /** What was being done to `path`, such as `lock`, `write` or `rename`. */
  operation;
  /** The full name of the ref that it is about, if it is about one. */
  ref;
  /** If `ref` has changed: the value that it was to have. An object id, `ref:<name>`, or null for no ref. */
  expected;
  /** If `ref` has changed: the value that it has. */
  actual;
};
function cannot(code2, operation, path, reason, details) {
  return new RefguardError(code2, `cannot ${operation} ${path}: ${reason}`, { path, operation, ...details });
}
function attempt(operation, path, work) {
  try {
    return work();
  } catch (cause) {
    throw cause instanceof RefguardError ? cause : cannot("fileSystem", operation, path, causeOf(cause), { cause });
  }
}
function codeOf(error) {
  return error?.code;
}
function systemCodeOf(error) {
  return codeOf(error instanceof RefguardError ? error.cause : error);
}
function messageOf(error) {
  return error?.message ?? String(error);
}
function causeOf(error) {
  if (error instanceof RefguardError && error.code === "fileSystem" && error.cause) return causeOf(error.cause);
  const message = messageOf(error);
  return /^E[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message;
}
function aboutRef(ref, error) {
  return error instanceof RefguardError && error.ref === void 0 ? Object.assign(error, { ref }) : error;
}

// src/text/bytes.ts
var import_node_buffer = require("node:buffer");
var RAW_BASE = 56320;
var RAW_BYTE = /([\udc80-\udcff])/u;
var ENDS_IN_RAW_BYTE = /[\udc80-\udcff]$/u;
var SURROGATE = /[\ud800-\udfff]/;
function decode(bytes, start = 0, end = bytes.length) {
  const text = bytes.toString("utf8", start, end);
  return text.includes("\uFFFD") ? decodeByCharacter(bytes.subarray(start, end)) : text;
}
function decodeByCharacter(bytes) {
  let text = "";
  for (let at = 0; at < bytes.length; ) {
    const lead = bytes[at];
    const character = bytes.subarray(at, at + (lead < 192 ? 1 : lead < 224 ? 2 : lead < 240 ? 3 : 4));
    const valid = (0, import_node_buffer.isUtf8)(character);
    text += valid ? character.toString() : rawByte(lead);
    at += valid ? character.length : 1;
  }
  return text;
}
function encode(text) {
  if (!hasRawBytes(text)) return Buffer.from(text);
  const parts = text.split(RAW_BYTE);
  return Buffer.concat(parts.map((part, i) => i % 2 ? Buffer.of(part.charCodeAt(0) - RAW_BASE) : Buffer.from(part)));
}
function rawByte(byte) {
  return String.fromCharCode(RAW_BASE + byte);
}
function hasRawBytes(text) {
  return SURROGATE.test(text) && RAW_BYTE.test(text);
}
function compareBytes(a, b) {
  if (SURROGATE.test(a) || SURROGATE.test(b)) return Buffer.compare(encode(a), encode(b));
  return a < b ? -1 : a > b ? 1 : 0;
}
function sortByBytes(items, keyOf2) {
  const keys = items.map(keyOf2);
  const isSorted = !SURROGATE.test(keys.join("")) && keys.every((key, i) => i === 0 || keys[i - 1] <= key);
  return isSorted ? items : items.sort((a, b) => compareBytes(keyOf2(a), keyOf2(b)));
}
function hasPrefix(text, prefix) {
  if (text.startsWith(prefix)) return true;
  if (!ENDS_IN_RAW_BYTE.test(prefix)) return false;
  const bytes = encode(prefix);
  return encode(text).subarray(0, bytes.length).equals(bytes);
}
function lowerBound(items, key, keyOf2) {
  let low = 0;
  for (let high = items.length; low < high; ) {
    const middle = low + high >>> 1;
    if (compareBytes(keyOf2(items[middle]), key) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

// src/text/count.ts
function count(amount, noun, plural = `${noun}s`) {
  return `${String(amount).replace(/\B(?=(\d{3})+$)/g, ",")} ${amount === 1 ? noun : plural}`;
}

// src/findings/catalogue.ts
var REWRITE_PACKED = "`refguard repair` rewrites packed-refs with every record that can be saved.";
var REBUILD_STACK = "`refguard repair` rebuilds the stack from the sound tables and from what can be read of the others. If you have a backup of the `reftable` folder, that may hold more.";
var entries = {
  badRefName: {
    severity: "error",
    fromGit: true,
    title: "A name breaks git's rules for ref names",
    explanation: 'Git ignores the ref or fails on it. A ref file with such a name is often a copy made by a file-sync tool, such as "main 2". If packed-refs has CRLF line endings, every name in it is invalid.',
    remedy: "`refguard repair` removes the file or the line. If it held a commit that no other ref reaches, that commit gets a ref under `refs/rescued/`."
  },
  badRefContent: {
    severity: "error",
    fromGit: true,
    title: "A ref file holds neither an object id nor `ref: <name>`",
    explanation: "A crash or a full disk can leave a file empty or filled with NUL bytes, and file managers add files of their own, such as `Thumbs.db`. Fetch and gc then fail. If the file is HEAD, git no longer recognises the repository.",
    remedy: "`refguard repair` recovers the value from what is left in the file, the reflog, the journal or packed-refs. If none of them has it, take the value from another clone."
  },
  badRefFiletype: {
    severity: "error",
    fromGit: true,
    title: "A FIFO, device, folder or symlink is where a file belongs",
    explanation: "Git may hang when it opens it, skip it, or follow the link and write to some other file. refguard never opens a FIFO or a device.",
    remedy: "Move it away, or put a plain file in its place."
  },
  badRefOid: {
    severity: "error",
    fromGit: true,
    title: "A ref holds the all-zero id",
    explanation: 'That id means "no object". Git treats the ref as broken.',
    remedy: "Set the ref to a value from its reflog or from another clone, or delete it."
  },
  badReferentName: {
    severity: "error",
    fromGit: true,
    title: "A symref points at an invalid name",
    explanation: "No ref can have that name, so the symref can never resolve.",
    remedy: "Move the file away. If you need the symref, create it again with `git symbolic-ref`."
  },
  badHeadTarget: {
    severity: "error",
    fromGit: true,
    title: "HEAD points at something other than a branch",
    explanation: "The next commit would move whatever HEAD points at, such as a tag, which is not meant to move.",
    remedy: "Point HEAD at a branch with `git symbolic-ref HEAD refs/heads/<name>`."
  },
  badPackedRefHeader: {
    severity: "error",
    fromGit: true,
    title: "The first line of packed-refs is not a valid header",
    explanation: "The header must begin with `# pack-refs with: `. If the first line is any other comment, git cannot read any packed ref.",
    remedy: REWRITE_PACKED
  },
  badPackedRefEntry: {
    severity: "error",
    fromGit: true,
    title: "A line of packed-refs is corrupt",
    explanation: "Each line must be an object id, a space and a ref name, optionally followed by one `^<id>` line. Git fails at any other line. If the corrupt line held a ref, that ref is now missing.",
    remedy: REWRITE_PACKED
  },
  packedRefEntryNotTerminated: {
    severity: "error",
    fromGit: true,
    title: "packed-refs does not end with a newline",
    explanation: "Git refuses to read the whole file. The file may have been truncated, in which case the refs at its end are lost.",
    remedy: `${REWRITE_PACKED} Then compare the refs with another clone's.`
  },
  packedRefUnsorted: {
    severity: "error",
    fromGit: true,
    title: "packed-refs is not sorted, although its header says that it is",
    explanation: "Git looks refs up in this file by binary search, so it fails to find some that are there. A ref can show up in one command and be missing in the next.",
    remedy: REWRITE_PACKED
  },
  refMissingNewline: {
    severity: "warning",
    fromGit: true,
    title: "A ref file does not end with a newline",
    explanation: "Git always writes the newline, so something else wrote this file. Git accepts it today, but a future version may not.",
    remedy: "`refguard repair` writes the file again in the usual form."
  },
  trailingRefContent: {
    severity: "warning",
    fromGit: true,
    title: "A ref file has extra text after its value",
    explanation: "Git never writes such text, so something else wrote this file. Git ignores the text today, but a future version may reject the ref.",
    remedy: "`refguard repair` writes the file again in the usual form."
  },
  symlinkRef: {
    severity: "warning",
    fromGit: true,
    title: "A ref is a symbolic link",
    explanation: "Git has deprecated symbolic links as a way to store symrefs. The link can break when the ref that it points at is moved into packed-refs.",
    remedy: "Make it a plain symref with `git symbolic-ref`, and unset `core.preferSymlinkRefs`."
  },
  symrefTargetIsNotARef: {
    severity: "warning",
    fromGit: true,
    title: "A symref points outside `refs/`",
    explanation: "Its target is neither under `refs/` nor a top-level ref such as HEAD. A future version of git may reject it.",
    remedy: "Point it at a full ref name, or delete it."
  },
  emptyPackedRefsFile: {
    severity: "warning",
    fromGit: true,
    title: "packed-refs is empty",
    explanation: "Git always writes at least a header line. A crash may have emptied the file, in which case the refs that were in it are lost.",
    remedy: "`refguard repair` brings back the refs that have logs. Then compare the refs with another clone's."
  },
  badReftableTableName: {
    severity: "warning",
    fromGit: true,
    title: "A reftable's file name does not match its update indexes",
    explanation: "Git names each table `<least>-<greatest>-<random>.ref`, after the range of update indexes in it, in hex. Something other than git has renamed or replaced this one.",
    remedy: "While no git is running, rename the file to match, and change its line in `tables.list`."
  },
  badReftable: {
    severity: "error",
    title: "A reftable, or `tables.list`, is corrupt",
    explanation: "Git fails when it reads the file, or does not see some of the refs. The message gives the byte offset of the first fault in the file.",
    remedy: REBUILD_STACK
  },
  reftableMissingTable: {
    severity: "error",
    title: "`tables.list` names a table that is not there",
    explanation: "Git cannot read any ref. If you only remove the line from `tables.list`, the changes in that table are lost, and the refs that it changed go back to older values.",
    remedy: REBUILD_STACK
  },
  packedRefDuplicate: {
    severity: "error",
    title: "One name is in packed-refs twice",
    explanation: "Git may use either of the two values, and deleting the ref may remove only one of the two lines.",
    remedy: REWRITE_PACKED
  },
  packedRefBadPeel: {
    severity: "error",
    title: "A peeled line in packed-refs is wrong or missing",
    explanation: "The `^<id>` line after an annotated tag records the commit that the tag points at. Git trusts that line without reading the tag, so it tells clients the wrong commit.",
    remedy: REWRITE_PACKED
  },
  refMissingObject: {
    severity: "error",
    title: "A ref points at an object that is not there",
    explanation: "Fetch, clone and gc fail. An old value in packed-refs is not reported if the ref also has a file of its own, since git uses the file.",
    remedy: "Copy the object from another clone. If no clone has it, `refguard repair` moves the ref back to its newest value that is still there."
  },
  branchNotCommit: {
    severity: "error",
    title: "A branch points at something other than a commit",
    explanation: "It cannot be checked out, merged or fetched into a branch.",
    remedy: "Point it at a commit, or delete it."
  },
  refNameConflict: {
    severity: "error",
    title: "One ref's name is a folder in another ref's name",
    explanation: "Refs named `a` and `a/b` cannot both be stored as files, because `a` would also have to be a folder. Git cannot update them, and no clone can fetch both.",
    remedy: "Rename or delete one of them."
  },
  symrefCycle: {
    severity: "error",
    title: "Symrefs form a loop, or a chain longer than git follows",
    explanation: "Git follows four symrefs in a row and then gives up, so the ref has no value.",
    remedy: "Point one of them straight at a branch, or delete it."
  },
  symrefDangling: {
    severity: "warning",
    title: "A symref's target does not exist",
    explanation: "This typically happens to `origin/HEAD` after the remote's default branch is renamed. A HEAD whose branch has no commit yet is normal, and is reported only in a submodule, and in a bare repository that has other branches. In the latter, clones check out nothing, and no branch is protected as the default branch.",
    remedy: "Point it at a ref that exists with `git symbolic-ref`, or delete it."
  },
  staleLock: {
    severity: "warning",
    title: "A lock file is older than `--lock-age`, or its holder has ended",
    explanation: "Most likely a git process crashed or was killed, and left the lock file behind. Git cannot write the locked file until the lock is removed.",
    remedy: "Make sure that no git process is running in the repository. Then delete the lock file, or let `refguard repair` do it."
  },
  badReflogEntry: {
    severity: "warning",
    title: "A line of a reflog is corrupt",
    explanation: "Git skips the line without a warning. If the line has no final newline, the next entry that git writes is joined to it. An entry whose old id is wrongly zero, as git 2.48 wrote some, makes `HEAD@{n}` give the wrong commit.",
    remedy: "`refguard repair` rewrites the log with every entry that can be read."
  },
  reflogMissingObject: {
    severity: "warning",
    title: "A reflog entry names an object that is not there",
    explanation: "You cannot go back to the value in this entry, and `git fsck` fails on it.",
    remedy: "`refguard repair` drops the entry, and keeps all the others. `git reflog expire --stale-fix` can drop others too."
  },
  reflogWithoutRef: {
    severity: "warning",
    title: "A reflog exists for a ref that does not",
    explanation: "Git deletes a ref and its reflog together. So either something else removed the ref, or a rename failed and left the log at `logs/refs/.tmp-renamed-log`. The log may be the last record of where the ref pointed. While a log for `a` exists, git cannot create a ref such as `a/b`.",
    remedy: "Create the ref again at the last value in the log, or move the log away. After a failed rename, `refguard repair` moves the log back to its branch."
  },
  reflogTipMismatch: {
    severity: "notice",
    title: "A ref's value differs from the last entry in its reflog",
    explanation: "Something moved the ref without logging it, or the newest entry was expired or deleted.",
    remedy: "Compare the two values. If the ref is right, there is nothing to do."
  },
  lockHeld: {
    severity: "notice",
    title: "A lock file has been there for some time, and may still be in use",
    explanation: "Git cannot write the locked file meanwhile. Either the process that holds the lock is running, or the lock is younger than `--lock-age` and nothing shows who holds it.",
    remedy: "Wait for git to finish. If no git is running, as just after a crash, `refguard repair --apply --lock-age 0s` removes the lock."
  },
  stashNotListed: {
    severity: "warning",
    title: "The reflog of `refs/stash` lacks the newest stash",
    explanation: "That reflog is the list of stashes. A stash that is not in it is not shown, and is lost at the next `git stash` and `git gc`.",
    remedy: "`refguard repair` writes the list again from the stash commits that it can find."
  },
  refMissingTree: {
    severity: "warning",
    title: "A ref's commit lacks one of its trees",
    explanation: "This happens when the power fails just after a commit or a fetch. If the commit is checked out, `git status` fails, and the finding is an error.",
    remedy: "`refguard repair` writes the tree again from the index. If that is not possible, it moves the ref back to an earlier commit, and leaves your files as they are."
  },
  refIncompleteHistory: {
    severity: "warning",
    title: "A ref needs a file or an earlier commit that is missing",
    explanation: "Commands that read the missing object fail, and so does `git gc`. refguard looks for this only among loose objects, and only in `repair` or after other damage has shown. `git fsck` checks all of history.",
    remedy: "Get the object from a remote with `git fetch --refetch`, or from another clone. `refguard repair` moves a remote-tracking ref back, so that a plain fetch does it."
  },
  corruptObject: {
    severity: "warning",
    title: "A file under `objects/` is empty or corrupt",
    explanation: "A power failure does this to the files that were written last. Git fails when it needs the object, and does not write or fetch it again while the file is there.",
    remedy: "`refguard repair` moves the file into its backup, and writes the object again if the index or the working tree still has its content."
  },
  corruptIndex: {
    severity: "warning",
    title: "The index is empty or corrupt",
    explanation: "`git status` and `git commit` fail. The files in the working tree are not affected.",
    remedy: "`refguard repair` writes the index again from HEAD. Then stage your changes again."
  },
  alternateMissing: {
    severity: "warning",
    title: "A folder that the repository borrows objects from is not there",
    explanation: "`objects/info/alternates` names it, as after `git clone --shared` or `--reference`. The objects in it look lost, but are only out of reach, so do not delete the refs that need them.",
    remedy: "Put the folder back, or correct its path in `objects/info/alternates`."
  },
  badShallowEntry: {
    severity: "warning",
    title: "The `shallow` file is damaged, or lists a commit that is not there",
    explanation: "The file says where the history of a shallow clone ends. `git fetch --unshallow` and other commands fail.",
    remedy: "`refguard repair` writes the file again from the commits that are there."
  },
  emptyConfig: {
    severity: "warning",
    title: "The repository's config is empty",
    explanation: "A crash can do this. The remotes and all other settings are lost. It is an error in a SHA-256 repository, whose refs git can then no longer read.",
    remedy: "`refguard repair` writes the settings that git needs, and says which remotes to add again."
  },
  fetchBlocked: {
    severity: "warning",
    title: "The last fetch could not write a remote-tracking ref",
    explanation: "Either the remote has replaced a branch `a` by `a/b`, or the other way round, and the old remote-tracking ref is in the way. Or a part of the branch's name is over 250 bytes long, so git cannot make its lock file.",
    remedy: "`refguard repair` removes the old ref, and keeps any commit that only it reaches. For a long name, leave the branch out with a negative refspec."
  },
  refRevived: {
    severity: "notice",
    title: "A ref that the journal last saw deleted is back",
    explanation: "It has the value that it had when it was deleted. An old copy of packed-refs may have been put back, or someone created the ref again without the hooks.",
    remedy: "Delete the ref again if nobody wants it."
  },
  submoduleDamaged: {
    severity: "warning",
    title: "A submodule's repository is damaged",
    explanation: "`git status`, `git fetch` and `git submodule update` in the superproject can fail on it.",
    remedy: "Run `refguard repair` in the submodule. `refguard verify --recursive` shows all of its findings."
  },
  fileUnwritable: {
    severity: "warning",
    title: "The repository's owner cannot write a file or folder",
    explanation: 'Usually someone ran git there with `sudo`. Git then fails with "Permission denied" when the owner fetches or commits.',
    remedy: "`refguard repair` replaces a file by the owner's own copy. For a folder, it prints the `chown` command."
  },
  fileUnreadable: {
    severity: "error",
    title: "A file or folder of the repository cannot be read",
    explanation: "Usually someone ran git there as another user, such as root, who now owns the file. If the file is the repository's config, it may have a syntax error instead. Its contents were not checked.",
    remedy: "Make the repository's owner the owner of the file again, or run refguard as a user who can read it. If the config has a syntax error, correct it."
  },
  remoteUnreadable: {
    severity: "error",
    title: "The remote cannot be read",
    explanation: "The Action could check neither the change that started the workflow nor the remote's refs. It fails, so that nobody takes the run for a successful check.",
    remedy: "Give the token `contents: read`. If the network failed, run the job again."
  },
  checkSkipped: {
    severity: "notice",
    title: "Something was not checked",
    explanation: "The message says what was skipped, and why. Nothing is known to be wrong, but a passing result says nothing about that part.",
    remedy: "Fix the cause that the message gives, and run refguard again. To fail whenever a check is skipped, use `--fail-on notice`."
  },
  refCaseCollision: {
    severity: "warning",
    title: "Two names differ only by case or Unicode normalization",
    explanation: "On macOS and Windows the two names are the same file or folder, so fetches fail or mix the two up. A remote-tracking ref is compared only with the other refs of the same remote.",
    remedy: "Rename one of them."
  },
  refNameAmbiguous: {
    severity: "warning",
    title: "Git can mistake a short name for something else",
    explanation: "Either a branch and a tag have the same name, or a branch, tag or remote is called `stash` while there is a stash, or the name looks like something else: `HEAD` in upper or lower case, an object id (40 or 64 hex digits), a full ref name (it begins with `refs/`) or an option (it begins with `-`). Commands and scripts may then act on the wrong thing.",
    remedy: "Rename the branch or tag."
  },
  refNameAmbiguousPrefix: {
    severity: "warning",
    title: "A new name begins like the short name of another kind of ref",
    explanation: "A new branch or tag begins with `origin/`, `heads/`, `tags/` or `remotes/`. A branch called `origin/main`, for example, hides the remote-tracking branch of that name in every clone that checks it out.",
    remedy: "Delete it, and use a name without that beginning."
  },
  refNameUnportable: {
    severity: "warning",
    title: "A name cannot be stored on some systems",
    explanation: 'Windows does not allow device names (`aux`, `nul.txt`, `com1`), the characters `< > " |`, or a folder name that ends in a dot. Other systems too reject file names that are over 255 bytes or are not UTF-8. One such ref can break every fetch on those systems.',
    remedy: "Rename it."
  },
  refUpdateConflict: {
    severity: "error",
    title: "One push gives a ref two different values",
    explanation: "The push updates the same ref twice, either under the same name or once through a symref that points at it.",
    remedy: "Push only one of the two values."
  },
  refOldValueMismatch: {
    severity: "error",
    title: "A ref is no longer at the value that the pusher saw",
    explanation: "Someone else changed the ref after this push began. Accepting the push would overwrite their work.",
    remedy: "Fetch, merge or rebase onto the new commits, and push again."
  },
  reflogNameConflict: {
    severity: "error",
    title: "A leftover reflog prevents git from writing a ref",
    explanation: "If a reflog is left at `logs/refs/heads/a`, git cannot write the branch `a/b`, whose log needs `a` to be a folder. A leftover log of `a/b` blocks `a` in the same way.",
    remedy: "On the server, `refguard verify` shows the log and how to deal with it. Or push under another name."
  },
  createDenied: {
    severity: "error",
    title: "A rule denies creating this ref",
    explanation: "A rule in the policy has `deny: [create]` for this ref. The built-in rules deny creating refs under `refs/replace/`.",
    remedy: "Use another name, or ask someone in the rule's `bypass` list to create it."
  },
  updateDenied: {
    severity: "error",
    title: "A rule denies moving this ref",
    explanation: "A rule in the policy has `deny: [update]` for this ref. The built-in rules deny moving full version tags, such as `v1.2.3`, and refs under `refs/replace/`. They warn when a release with another kind of name moves.",
    remedy: "Push to another ref. For a version tag, release a new version instead."
  },
  deleteDenied: {
    severity: "error",
    title: "A rule denies deleting this ref",
    explanation: "A rule in the policy has `deny: [delete]` for this ref. The built-in rules deny deleting the default branch and full version tags. Two other commands on the server look like a deletion to the hook: renaming a branch, and a `verify` line in a `git update-ref --stdin` transaction that also deletes some ref.",
    remedy: "Ask someone in the rule's `bypass` list to delete it. In a shell on the server, you can run the command with `REFGUARD_OVERRIDE` set to your reason."
  },
  forcePushDenied: {
    severity: "error",
    title: "A rule denies force-pushing this ref",
    explanation: "A rule in the policy has `deny: [force-push]` for this ref, and the old commit is not in the history of the new one. For a tag, any move counts as a force-push. The built-in rules deny force-pushing the default branch.",
    remedy: "Add your commits on top of the current tip, using `git revert` to undo earlier ones. Or push to a new branch."
  },
  tagNotAnnotated: {
    severity: "error",
    title: "A rule requires an annotated tag",
    explanation: "The rule has `require: [annotated]`, and the tag is a lightweight one, with no author, date or message.",
    remedy: "Create the tag again with `git tag --force --annotate`."
  },
  historyNotLinear: {
    severity: "error",
    title: "A rule requires linear history",
    explanation: "The rule has `require: [linear-history]`, and a new commit is a merge. For a new ref, the new commits are those that are not on the default branch.",
    remedy: "Rebase instead of merging."
  },
  refNameNotAllowed: {
    severity: "error",
    title: "A new ref's name does not fit a rule's pattern",
    explanation: "The rule has a regular expression under `name`. It is matched against the short name, such as `feature/x` for `refs/heads/feature/x`, and only when the ref is created.",
    remedy: "Use a name that matches the pattern."
  },
  signatureMissing: {
    severity: "error",
    title: "A rule requires a signature, and there is none",
    explanation: "`require: [signed]` needs a signed tag object for a tag, and a signature on every new commit for any other ref. `require: [signed-push]` needs the push itself to be signed.",
    remedy: "Use `git tag --sign`, `git commit --gpg-sign` or `git push --signed`. A server accepts signed pushes only if `receive.certNonceSeed` is set in its git config."
  },
  signatureBad: {
    severity: "error",
    title: "A signature does not match what it signs",
    explanation: "The object was changed after it was signed, or the signature is damaged.",
    remedy: "Find out where the object came from before you sign it again."
  },
  signatureUnknownKey: {
    severity: "error",
    title: "A signature was made with a key that the policy does not list",
    explanation: "Only the keys in the files listed under `keys` are trusted. Those files are read from where the policy is, so a push cannot add the key that it is signed with.",
    remedy: "Sign with a key that the policy lists, or ask for yours to be added to the policy's key files first."
  },
  signatureExpired: {
    severity: "error",
    title: "A signature has expired",
    explanation: "An OpenPGP signature can have an expiry date, separate from that of its key. That date has passed.",
    remedy: "Sign it again with a key that the policy trusts."
  },
  signatureKeyExpired: {
    severity: "error",
    title: "A signature was made with a key that is expired or not yet valid",
    explanation: "The key must be valid at the time of the check. The date in the commit or tag is ignored, because the signer can set it to anything.",
    remedy: "Sign with another key, or extend this key's validity and update it in the policy's key files."
  },
  signatureKeyRevoked: {
    severity: "error",
    title: "A signature was made with a revoked key",
    explanation: "Either the OpenPGP key file includes a revocation of the key, or a file listed under `revoked` in the policy names it.",
    remedy: "Sign it again with a key that the policy trusts."
  },
  signatureUnchecked: {
    severity: "error",
    title: "A signature cannot be checked",
    explanation: "The message says why. Most often `gpg` or `ssh-keygen` is not installed. A signature that cannot be checked is not accepted.",
    remedy: "Fix the cause on the machine where refguard runs, for example by installing the missing program."
  },
  badPushNonce: {
    severity: "error",
    title: "A push certificate was not made for this push",
    explanation: "The server gives each signed push a one-time value, the nonce, to include in what it signs. This certificate does not have the right one, so it may have been copied from an earlier push.",
    remedy: "Push again. If it keeps happening over HTTP, set `receive.certNonceSlop` on the server, which lets git accept a nonce that is some seconds old."
  },
  tagNameMismatch: {
    severity: "error",
    title: "The name inside a tag object differs from the name of its ref",
    explanation: "A tag's signature covers the name inside the tag object, not the name of the ref. Without this check, someone could push an old signed tag under the name of a new version.",
    remedy: "Create a new tag with the right name, instead of pushing an existing tag under another name."
  },
  refNotOnBranch: {
    severity: "error",
    title: "A ref must be at a commit of the default branch",
    explanation: "A rule has `require: [on-branch]` for this ref. Its commit must be on the default branch, or on one that the policy lists under `release: { branches: [...] }`, as those stand after the push.",
    remedy: "Merge the commit first, or push the branch together with the tag."
  },
  commitBanned: {
    severity: "error",
    title: "A change brings back a banned commit",
    explanation: "The policy lists the commit under `banned`, usually because it held a secret and was removed. Clones from before then still have it.",
    remedy: "Fetch, and copy your own commits onto the new history with `git cherry-pick`. Or clone afresh."
  },
  commitMessageNotAllowed: {
    severity: "error",
    title: "A new commit's message does not match the policy's pattern",
    explanation: "A rule has `commits: { message: ... }` for this ref. It applies to every new commit, merges too.",
    remedy: "Change the message with `git commit --amend`, or with `git rebase -i` for an earlier commit."
  },
  commitEmailNotAllowed: {
    severity: "error",
    title: "A new commit's author or committer has an address that the policy does not allow",
    explanation: "A rule has `author-email` or `committer-email` under `commits` for this ref.",
    remedy: "Set `user.email` in git config, and make the commit again with `git commit --amend --reset-author`."
  },
  fileTooLarge: {
    severity: "error",
    title: "A new commit has a file that is larger than the policy allows",
    explanation: "A rule has `files: { max-size: ... }` for this ref. A file that a later commit deletes still counts, because every clone would download it.",
    remedy: "Take the file out of that commit with `git rebase -i`, or move it to Git LFS with `git lfs migrate import`."
  },
  filePathDenied: {
    severity: "error",
    title: "A new commit has a file at a path that the policy denies",
    explanation: "A rule has `files: { deny: [...] }` for this ref. A file that a later commit deletes still counts, because it stays in history.",
    remedy: "Take the file out of that commit with `git rebase -i`."
  },
  badReleaseVersion: {
    severity: "error",
    title: "A tag is not named like a release",
    explanation: "The name must be a version such as `v1.2.3`, `cli-v1.2.3` or `2026.07.22`, and no floating tag such as `v1`. If the policy has `release: { tags: [...] }`, the name must match that instead.",
    remedy: "Tag the release like `v1.2.3`, or list your names under `release: { tags: [...] }` in the policy."
  },
  releaseTagMissing: {
    severity: "error",
    title: "The tag to release does not exist",
    explanation: "Neither the remote nor the local repository has it.",
    remedy: "Check the name, or create the tag."
  },
  releaseTagMismatch: {
    severity: "error",
    title: "A release tag is at different commits here and on the remote",
    explanation: "The commit that was built and tested here is not the one that other people get when they fetch the tag.",
    remedy: "Find out who moved the tag, and which commit is right, before you release."
  },
  releaseNotOnBranch: {
    severity: "error",
    title: "A release's commit is not on the default branch",
    explanation: "The commit may have skipped the reviews and checks that the default branch requires.",
    remedy: "Merge it first, or allow its branch with `release: { branches: [...] }` in the policy."
  },
  aliasStray: {
    severity: "error",
    title: "A floating tag points at none of the releases that it stands for",
    explanation: "A floating tag such as `v1` must point at a `v1.x.y` release. Otherwise, everyone who uses `v1` gets a commit that was never released as 1.x. It is an error only when a release of that line is checked or published.",
    remedy: "Move it with `refguard release publish TAG --alias NAME`, where TAG is the release and NAME is the floating tag."
  },
  aliasBehind: {
    severity: "warning",
    title: "A floating tag is not at the newest release that it stands for",
    explanation: "For example, `v1` is at `v1.2.0` although `v1.3.0` has been released. Pre-releases do not count.",
    remedy: "Move it with `refguard release publish TAG --alias NAME`, where TAG is the release and NAME is the floating tag."
  },
  pinnedTagMoved: {
    severity: "error",
    title: "A pinned tag has moved",
    explanation: "The tag no longer matches what `.github/refguard-pins.json` records, so anyone who uses that version may now get different code. Attackers have moved release tags to malicious commits in this way.",
    remedy: "Move the tag back. If the move was intended, run `refguard release pin --accept TAG` and commit the file that it writes."
  },
  pinnedTagMissing: {
    severity: "error",
    title: "A pinned tag has been deleted",
    explanation: "Builds that use the tag fail, and someone could create it again with different code.",
    remedy: "Push the tag again. If the deletion was intended, run `refguard release pin --accept TAG` and commit the file that it writes."
  },
  badPins: {
    severity: "error",
    title: "The file of pinned tags cannot be used",
    explanation: "`.github/refguard-pins.json` is invalid or cannot be read, so the tags in it were not checked. `refguard release pin` does not overwrite it.",
    remedy: "Correct the line that the message names. After a merge conflict, keep the entries from both sides."
  },
  badPolicy: {
    severity: "error",
    title: "The policy, or a ruleset that it names, cannot be used",
    explanation: "refguard never applies only part of a policy, so the hooks refuse every change until the file is corrected.",
    remedy: "Correct the line that the message names. `refguard policy show FILE` checks a file before you put it in place."
  },
  notGuarded: {
    severity: "error",
    title: "refguard does not guard this repository",
    explanation: "Git would not run one of the hooks, the hook could not start, or the policy cannot be used. Pushes are then either not checked, or all refused. The message names the cause.",
    remedy: "Run the command that `refguard status` prints, which is usually `refguard install`."
  },
  guardOutdated: {
    severity: "warning",
    title: "The hooks should be installed again",
    explanation: "They still run, but they come from another version of refguard, Node has moved, or the post-receive hook is missing.",
    remedy: "Run the command that `refguard status` prints, which is usually `refguard install`."
  },
  replicaStale: {
    severity: "warning",
    title: "A member of a replica group lacks some writes",
    explanation: "It was down or locked when they were made. A fetch from it gets old refs. It catches up by itself at the next write to the group.",
    remedy: "Run `refguard replica sync` in that member."
  },
  replicaDiverged: {
    severity: "error",
    title: "A member of a replica group has refs that the group never decided on",
    explanation: "They were written in a way that git does not announce to its hooks, such as `git branch -c`, or the member is damaged.",
    remedy: "`refguard replica sync` in that member replaces them, and keeps their commits. `refguard restore` can then write one to the whole group."
  },
  replicaUnreachable: {
    severity: "warning",
    title: "A member of a replica group, or etcd, cannot be reached",
    explanation: "Writes go on while etcd and a majority of the members can be reached. Otherwise this is an error.",
    remedy: "Bring it back. If a member is lost for good, run `refguard replica leave NAME` on another."
  },
  defaultBranchChanged: {
    severity: "warning",
    title: "The default branch has changed",
    explanation: "The server's HEAD names another branch than it did at the last push, so the earlier one is no longer protected as the default. A hook that deploys with `git checkout` moves HEAD in this way. The warning is given once.",
    remedy: "Point HEAD back with `git symbolic-ref`, or protect the earlier branch by name in the policy."
  },
  policyNotEnforced: {
    severity: "warning",
    title: "Part of the policy is not enforced as written",
    explanation: "Either a ruleset has a rule, condition or bypass actor that only GitHub can apply, or a pattern matches fewer refs than it appears to. The rest of the policy still applies.",
    remedy: "Write an equivalent rule in the policy, or accept the difference. To stop showing this warning to people who push, add `severity: { policyNotEnforced: ignore }` to the policy."
  }
};
var CATALOGUE = entries;
var FINDING_IDS = Object.keys(entries);
var NAME_HAZARDS = ["refCaseCollision", "refNameAmbiguous", "refNameUnportable"];
function findId(text) {
  return FINDING_IDS.find((id) => id.toLowerCase() === text.toLowerCase());
}

// src/text/printable.ts
var UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029]/gu;
var hexEscape = (text) => encode(text).toString("hex").replace(/../g, "\\x$&");
function printable(text) {
  return text.replace(UNPRINTABLE, hexEscape);
}
function printableLines(text) {
  return text.split("\n").map(printable).join("\n");
}
function showName(name) {
  return printable(name.replaceAll("\\", hexEscape));
}
function parseShownName(shown) {
  const unescaped = shown.replace(/\\x([0-9a-f]{2})/gi, (_, hex) => {
    const byte = parseInt(hex, 16);
    return byte < 128 ? String.fromCharCode(byte) : rawByte(byte);
  });
  return decode(encode(unescaped));
}
function excerpt(bytes, start = 0, end = bytes.length, limit = 72) {
  if (end > start && bytes.subarray(start, end).every((byte) => byte === 0)) return "only NUL bytes";
  return `"${printable(decode(bytes, start, Math.min(end, start + limit)))}${end - start > limit ? "..." : ""}"`;
}

// src/findings/finding.ts
var SEVERITIES = ["error", "warning", "notice"];
function createFinding(id, details) {
  const { severity = CATALOGUE[id].severity, message, hint, ref, path, line, repository, omitted } = details;
  return {
    id,
    severity,
    message: printable(message),
    ...hint !== void 0 && { hint: printableLines(hint) },
    ...ref !== void 0 && { ref: showName(ref) },
    ...path !== void 0 && { path: printable(path) },
    ...line !== void 0 && { line },
    ...repository !== void 0 && { repository: printable(repository) },
    ...omitted !== void 0 && { omitted }
  };
}
var COMMAND_PREFIX = "Try: ";
function advice(words, ...commands) {
  return commands.length && !commands.join().includes("\\000") ? `${printable(words)}
${COMMAND_PREFIX}${commands.join(" && ")}` : printable(words);
}
function passes(findings, failOn) {
  return failOn === "never" || findings.every((f) => SEVERITIES.indexOf(f.severity) > SEVERITIES.indexOf(failOn));
}
function tally(findings) {
  const totals = { error: 0, warning: 0, notice: 0 };
  for (const finding of findings) totals[finding.severity] += finding.omitted ?? 1;
  return totals;
}

// src/findings/collector.ts
function severityOf(id, details, { severities, ignored }) {
  const severity = severities?.get(id) ?? details?.severity ?? CATALOGUE[id].severity;
  const isIgnored = ignored?.get(id);
  if (isIgnored && [details?.ref, details?.twin].some((ref) => ref !== void 0 && isIgnored(ref))) return void 0;
  return severity === "ignore" ? void 0 : severity;
}
var Collector = class {
  constructor(options = {}) {
    this.options = options;
  }
  options;
  groups = /* @__PURE__ */ new Map();
  report = (id, source) => {
    const { severities, ignored, limit = 100, observe } = this.options;
    const isNeededNow = severities?.get(id) !== "ignore" && (ignored?.has(id) || observe);
    const known = typeof source !== "function" ? source : isNeededNow ? source() : void 0;
    const severity = severityOf(id, known, this.options);
    if (!severity) return;
    observe?.(id, { ...known, severity });
    const key = `${id} ${severity}`;
    let group = this.groups.get(key);
    if (!group) this.groups.set(key, group = { id, kept: [], omitted: 0 });
    if (group.kept.length >= limit) group.omitted++;
    else group.kept.push({ ...known ?? source(), id, severity });
  };
  kept() {
    return [...this.groups.values()].flatMap(({ kept }) => kept);
  }
  /** Gives some of the `kept` findings a hint. */
  advise(hints) {
    for (const group of this.groups.values())
      group.kept = group.kept.map((finding) => ({ ...finding, hint: hints.get(finding) ?? finding.hint }));
  }
  /** `grading` is for a policy that was not yet known when the findings were reported. */
  findings(grading = {}) {
    const all = [...this.groups.values()].flatMap(({ id, kept, omitted }) => {
      const message = `${count(omitted, `more ${id} finding was`, `more ${id} findings were`)} left out.`;
      return [...kept, ...omitted ? [{ message, severity: kept[0]?.severity, omitted }] : []].flatMap((details) => {
        const severity = severityOf(id, details, grading);
        return severity ? createFinding(id, { repository: this.options.repository, ...details, severity }) : [];
      });
    });
    return sortFindings(all);
  }
};
function sortFindings(findings) {
  return findings.toSorted(
    (a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) || compareBytes(a.repository ?? "", b.repository ?? "") || Number(!!a.omitted) - Number(!!b.omitted) || compareBytes(a.path ?? "", b.path ?? "") || (a.line ?? 0) - (b.line ?? 0) || compareBytes(a.ref ?? "", b.ref ?? "") || compareBytes(a.id, b.id)
  );
}
function distinctFindings(findings) {
  const keyOf2 = ({ id, ref, path, line, message }) => JSON.stringify([id, ref, path, line, message]);
  return sortFindings([...new Map(findings.map((finding) => [keyOf2(finding), finding])).values()]);
}

// src/git/access.ts
init_node_fs();

// builtin:node:os
var node_os_default = require("node:os");

// src/git/access.ts
init_node_path();

// src/gitdir/repository.ts
init_node_path();
var SHA1 = { name: "sha1", hexLength: 40, zero: "0".repeat(40) };
var SHA256 = { name: "sha256", hexLength: 64, zero: "0".repeat(64) };
function workingTreeOf({ dotGit }) {
  return dotGit && node_path_default.dirname(dotGit);
}
var memberFileOf = ({ commonDir }) => node_path_default.join(commonDir, "refguard", "replica", "member.json");

// src/text/shell.ts
var singleQuoted = (text) => `'${text.replaceAll("'", `'\\''`).replaceAll("##[", "##''[")}'`;
var octal = (text) => [...encode(text)].map((byte) => `\\${byte.toString(8).padStart(3, "0")}`).join("");
function shellWord(text) {
  if (/^[\w@%+:,./-][\w@%+=:,./-]*$/.test(text)) return text;
  if (text.search(UNPRINTABLE) < 0) return singleQuoted(text);
  const escaped = text.replace(/^-|['%[\\]/g, octal).replace(UNPRINTABLE, octal);
  return text.endsWith("\n") ? `$'${escaped}'` : `"$(printf '${escaped}')"`;
}
function shellCommand(...words) {
  return words.map(shellWord).join(" ");
}

// src/git/git.ts
var PLAIN_ANSWERS = {
  GIT_NO_REPLACE_OBJECTS: "1",
  GIT_NO_LAZY_FETCH: "1",
  // For versions of git that do not know the variable above.
  GIT_ALLOW_PROTOCOL: "none",
  LC_ALL: "C"
};
var Git = class _Git {
  constructor(runner, setup) {
    this.runner = runner;
    this.setup = setup;
  }
  runner;
  setup;
  with(setup) {
    return new _Git(this.runner, { ...this.setup, ...setup });
  }
  async isAtLeast(major, minor) {
    const [, first, second] = /(\d+)\.(\d+)/.exec((await this.run(["version"])).stdout.toString()) ?? [];
    return (Number(first) - major || Number(second) - minor) >= 0;
  }
  async run(args, { input, output, env, allow = [] } = {}) {
    const { cwd, user, options = [] } = this.setup;
    const request3 = {
      args: [...options, ...args],
      cwd,
      user,
      input,
      output,
      env: { ...this.setup.env, ...PLAIN_ANSWERS, ...this.setup.overrides, ...env }
    };
    let result;
    try {
      result = await this.runner(request3);
    } catch (cause) {
      const reason = codeOf(cause) === "ENOENT" ? "it is not on PATH" : messageOf(cause);
      throw new RefguardError("gitMissing", `git cannot be started: ${reason}`, { cause });
    }
    output?.end(result.stdout);
    if (result.status === 0 || result.status !== null && allow.includes(result.status)) return result;
    throw gitFailure(args, result);
  }
};
function gitFailure(args, { status, stderr }) {
  const lines2 = stderr.subarray(-8e3).toString().replaceAll("\n	", " ").split("\n").filter(Boolean);
  const reasons = lines2.filter((line) => /^(?:fatal:|error:|remote:| ! )/.test(line));
  const fromServer = reasons.filter((line) => /^remote:\s*\S/.test(line)).map((line) => line.trimEnd());
  const own = (reasons.length ? reasons : lines2).filter((line) => !line.startsWith("remote:"));
  const said = [...fromServer.slice(0, 30), ...own.slice(-3)].join("; ").replace(/\.$/, "").replace(/(?<=:\/\/)[^/\s]*@/g, "");
  const command = args.find((arg) => /^[a-z-]+$/.test(arg) && !arg.startsWith("-")) ?? "";
  return new RefguardError(
    "gitFailed",
    `git ${command} failed: ${said || (status === null ? "killed" : `status ${status}`)}`
  );
}

// src/git/owner.ts
init_node_path();

// src/system/status.ts
init_node_fs();
function nativePath(path) {
  return hasRawBytes(path) ? encode(path) : path;
}
function isAbsent(error) {
  const code2 = codeOf(error);
  return code2 === "ENOENT" || code2 === "ENOTDIR" || code2 === "ENAMETOOLONG";
}
function unlessAbsent(operation) {
  try {
    return operation();
  } catch (error) {
    if (isAbsent(error)) return void 0;
    throw error;
  }
}
function lstat(path) {
  return unlessAbsent(() => node_fs_default.lstatSync(nativePath(path), { throwIfNoEntry: false }));
}
function stat(path) {
  try {
    return node_fs_default.statSync(nativePath(path), { throwIfNoEntry: false });
  } catch (error) {
    if (isAbsent(error) || codeOf(error) === "ELOOP") return void 0;
    throw error;
  }
}
function linkTarget(link) {
  try {
    return stat(link);
  } catch {
    return void 0;
  }
}
function readLink(path) {
  return decode(node_fs_default.readlinkSync(nativePath(path), "buffer"));
}
function typeOf(entry) {
  if (entry.isFile()) return "file";
  if (entry.isDirectory()) return "folder";
  if (entry.isSymbolicLink()) return "symlink";
  return entry.isFIFO() ? "FIFO" : entry.isSocket() ? "socket" : "device";
}
function versionOf(stats) {
  return stats ? `${stats.ino}:${stats.size}:${stats.mtimeMs}:${stats.ctimeMs}` : "absent";
}

// src/git/owner.ts
var NO_GROUP = 65534;
function pathOwnedByAnother({ commonDir, gitDir, dotGit }) {
  const me = process.geteuid?.();
  if (me === void 0) return void 0;
  const paths = [commonDir, gitDir, ...dotGit ? [dotGit, node_path_default.dirname(dotGit)] : []];
  return paths.find((candidate) => lstat(candidate)?.uid !== me);
}
var isRoot = () => process.geteuid?.() === 0;
function ownerOf(file) {
  const { uid = NO_GROUP, gid = NO_GROUP } = lstat(file) ?? {};
  process.seteuid?.(uid);
  try {
    const account = node_os_default.userInfo();
    return { uid, gid: gid || account.gid, home: account.homedir };
  } catch {
    return { uid, gid: gid || NO_GROUP, home: void 0 };
  } finally {
    process.seteuid?.(0);
  }
}
function environmentFor({ home }, env) {
  const needed = /^(?:PATH|REFGUARD_OVERRIDE|GIT_EXEC_PATH|GIT_CONFIG_(?:NOSYSTEM|SYSTEM|GLOBAL)|GIT_ALTERNATE_OBJECT_DIRECTORIES)$/;
  return { ...Object.fromEntries(Object.entries(env).filter(([name]) => needed.test(name))), HOME: home };
}
function switchUser(owner) {
  process.setgroups?.([]);
  process.setgid?.(owner.gid);
  process.setuid?.(owner.uid);
}

// src/git/access.ts
var LOCATING = /^GIT_(?:DIR|COMMON_DIR|WORK_TREE|INDEX_FILE|NAMESPACE|CONFIG|GRAFT_FILE|SHALLOW_FILE|REFERENCE_BACKEND|OBJECT_DIRECTORY)$/;
function withoutRepositoryVariables(env) {
  return Object.fromEntries(Object.entries(env).filter(([name]) => !LOCATING.test(name)));
}
async function gitIn(repository, system) {
  const { env, user } = await gitUserFor(repository, system);
  const { gitDir, objectDir, refStorage } = repository;
  const backend = system.env.GIT_REFERENCE_BACKEND === refStorage ? refStorage : void 0;
  return new Git(system.runner, {
    cwd: gitDir,
    user,
    env: { ...env, GIT_DIR: gitDir, GIT_OBJECT_DIRECTORY: objectDir, GIT_REFERENCE_BACKEND: backend }
  });
}
async function gitUserFor(repository, system) {
  const env = withoutRepositoryVariables(system.env);
  const foreign = pathOwnedByAnother(repository);
  if (foreign && isRoot()) {
    const owner = ownerOf(foreign);
    return { env: environmentFor(owner, env), user: { uid: owner.uid, gid: owner.gid } };
  }
  const top = workingTreeOf(repository) ?? repository.gitDir;
  const outside = new Git(system.runner, { cwd: node_path_default.parse(top).root, env });
  const refused = !repository.explicit && (process.geteuid ? foreign !== void 0 && !await isListedSafe(outside, top) : await gitRefuses(outside, top));
  if (!refused) return { env };
  const allow = shellCommand("git", "config", "--global", "--add", "safe.directory", top);
  const message = `${top} belongs to another user, so git may not be run there (run as that user or as root, or allow it: ${allow})`;
  throw new RefguardError("unsafeRepository", message, { path: top });
}
async function isListedSafe(git, top) {
  const args = ["config", "-z", "--type=path", "--get-all", "safe.directory"];
  const { stdout } = await git.run(args, { allow: [1], env: { GIT_DIR: node_os_default.devNull } });
  const entries2 = decode(stdout).split("\0").slice(0, -1);
  const real = (entry) => node_path_default.isAbsolute(entry) && node_fs_default.existsSync(entry) ? node_fs_default.realpathSync(entry) : entry;
  return entries2.slice(entries2.lastIndexOf("") + 1).some(
    (entry) => entry === "*" || (entry.endsWith("/*") ? top.startsWith(node_path_default.join(real(entry.slice(0, -1)), "/")) : real(entry) === top)
  );
}
async function gitRefuses(git, top) {
  const { stderr } = await git.run(["-C", top, "rev-parse", "--git-dir"], { allow: [128] });
  return stderr.includes("safe.directory");
}

// src/gitdir/config-file.ts
var ESCAPES = { n: "\n", t: "	", b: "\b", "\n": "" };
function* configEntries(text) {
  const token = /\[([\w.-]+)(?:[ \t]+"((?:[^"\\\n]|\\.)*)")?\]|([a-z][a-z0-9-]*)[ \t]*(?:=((?:[^\\\n]|\\[^])*))?|\S.*/gi;
  let section = "";
  for (const [, name, subsection, key, value] of text.replaceAll("\r\n", "\n").matchAll(token)) {
    if (name) section = name.toLowerCase() + (subsection === void 0 ? "" : `.${subsection}`);
    else if (key) yield [`${section}.${key.toLowerCase()}`, value === void 0 ? "true" : unquote(value)];
  }
}
function parseConfigFile(text) {
  return new Map(configEntries(text));
}
function listIn(entries2, key) {
  const values = [...entries2].flatMap(([candidate, value]) => candidate === key ? [value] : []);
  return values.slice(values.lastIndexOf("") + 1);
}
function unquote(raw) {
  let value = "";
  let quoted = false;
  for (const [character, escaped] of raw.matchAll(/\\([^])|[^]/g)) {
    if (escaped) value += ESCAPES[escaped] ?? escaped;
    else if (character === '"') quoted = !quoted;
    else if (!quoted && (character === "#" || character === ";")) break;
    else value += character;
  }
  return value.trim();
}
function parseBoolean(value) {
  if (value === void 0) return void 0;
  if (/^(?:false|no|off|0+|)$/i.test(value)) return false;
  return /^(?:true|yes|on|-?\d+)$/i.test(value) ? true : void 0;
}

// src/git/config.ts
var Config = class _Config {
  /** In git's order, so the last of a key counts. Keys are in lower case, but for their subsections. */
  constructor(entries2) {
    this.entries = entries2;
  }
  entries;
  static async read(git) {
    return _Config.parse((await git.run(["config", "-z", "--list"])).stdout);
  }
  /** From the output of `git config -z --list`. */
  static parse(listing) {
    const entries2 = decode(listing).split("\0").filter(Boolean);
    return new _Config(
      entries2.map((entry) => {
        const end = entry.indexOf("\n");
        return end < 0 ? [entry, "true"] : [entry.slice(0, end), entry.slice(end + 1)];
      })
    );
  }
  get(key) {
    const wanted = key.toLowerCase();
    return this.entries.findLast(([candidate]) => candidate.toLowerCase() === wanted)?.[1];
  }
  integer(key) {
    const value = this.get(key);
    if (value === void 0) return void 0;
    const [, digits, unit = ""] = /^(-?\d+)([kmg]?)$/i.exec(value) ?? [];
    if (digits) return Number(digits) * 1024 ** ["", "k", "m", "g"].indexOf(unit.toLowerCase());
    throw new RefguardError("badInput", `${key} in git config is "${value}", but must be a whole number`);
  }
  boolean(key) {
    const value = this.get(key);
    const parsed = parseBoolean(value);
    if (value !== void 0 && parsed === void 0) {
      throw new RefguardError("badInput", `${key} in git config is "${value}", but must be true or false`);
    }
    return parsed;
  }
};
function expandHome(path) {
  return path.replace(/^~(?=\/)/, () => node_os_default.homedir());
}

// src/judge/policy/policy.ts
var COMMITTED_POLICY = ".github/refguard.yml";
var POLICY_SIZE_LIMIT = 1 << 20;
var EMPTY_POLICY = {
  rules: [],
  groups: /* @__PURE__ */ new Map(),
  banned: /* @__PURE__ */ new Map(),
  releaseBranches: [],
  defaults: true,
  severities: /* @__PURE__ */ new Map(),
  ignore: []
};
var DEFAULT_BRANCH = { text: "~DEFAULT_BRANCH", matches: (_, isDefaultBranch) => isDefaultBranch };
function appliesTo({ refs, exclude }, name, isDefaultBranch, user) {
  const matches = (pattern) => pattern.matches(name, isDefaultBranch, user);
  return refs.some(matches) && !exclude.some(matches);
}
var USER = "{user}";
var isPersonal = ({ text }) => text.includes(USER);

// src/refs/name.ts
var SLASH = 47;
var DOT = 46;
var AT = 64;
var BRACE = 123;
var FORBIDDEN = 1;
var DEPENDS_ON_NEIGHBOUR = 2;
var CLASSES = new Uint8Array(256).fill(FORBIDDEN, 0, 33);
for (const byte of Buffer.from("\x7F~^:?*[\\")) CLASSES[byte] = FORBIDDEN;
for (const byte of [SLASH, DOT, BRACE]) CLASSES[byte] = DEPENDS_ON_NEIGHBOUR;
function nameBytesProblem(bytes, start, end, from = start) {
  for (let at = from; at < end; at++) {
    const byte = bytes[at];
    const kind = CLASSES[byte];
    if (kind === 0) continue;
    if (kind === FORBIDDEN) return `contains ${describeByte(byte)}`;
    const before2 = at === start ? SLASH : bytes[at - 1];
    if (byte === BRACE) {
      if (before2 === AT) return 'contains "@{"';
    } else if (byte === DOT) {
      if (before2 === DOT) return 'contains ".."';
      if (before2 === SLASH) return 'has a part that begins with "."';
    } else {
      if (before2 === SLASH) return "has an empty part";
      if (endsInLock(bytes, start, at)) return 'has a part that ends in ".lock"';
    }
  }
  if (start === end) return "is empty";
  const last = bytes[end - 1];
  if (last === SLASH || last === DOT) return `ends in ${describeByte(last)}`;
  if (last === AT && end - start === 1) return 'is "@"';
  return endsInLock(bytes, start, end) ? 'ends in ".lock"' : void 0;
}
function describeByte(byte) {
  return byte === 32 ? "a space" : byte < 32 || byte === 127 ? "a control character" : `"${String.fromCharCode(byte)}"`;
}
function endsInLock(bytes, start, end) {
  return end - start >= 5 && bytes[end - 5] === DOT && bytes.toString("latin1", end - 4, end) === "lock";
}
var PLAIN_NAME = /^[\w-]+(?:\/[\w-]+)*$/;
function nameProblem(name) {
  if (name.length < 1e3 && PLAIN_NAME.test(name)) return void 0;
  const bytes = encode(name);
  return nameBytesProblem(bytes, 0, bytes.length);
}
function fullNameProblem(name) {
  return nameProblem(name) ?? (name.includes("/") ? void 0 : "is in no folder such as refs/heads/");
}
var IRREGULAR_ROOT_REFS = [
  "AUTO_MERGE",
  "BISECT_EXPECTED_REV",
  "MERGE_AUTOSTASH",
  "NOTES_MERGE_PARTIAL",
  "NOTES_MERGE_REF"
];
function isRootRef(name) {
  if (name === "FETCH_HEAD" || name === "MERGE_HEAD") return false;
  return /^(?:[A-Z_-]*_)?HEAD$/.test(name) || IRREGULAR_ROOT_REFS.includes(name);
}
var PER_WORKTREE_FOLDERS = ["refs/bisect/", "refs/rewritten/", "refs/worktree/"];
function isPerWorktree(name) {
  return PER_WORKTREE_FOLDERS.some((folder) => name.startsWith(folder)) || /^[A-Z_-]+$/.test(name);
}
var BRANCHES = "refs/heads/";
var TAGS = "refs/tags/";
var REMOTES = "refs/remotes/";
var STASH = "refs/stash";
function unqualified(name) {
  return name.replace(/^(?:main-worktree|worktrees\/[^/]+)\//, "");
}
function holdsCommits(name) {
  return unqualified(name) === "HEAD" || name.startsWith(BRANCHES);
}
function foldersOf(name) {
  return [...name.matchAll(/\//g)].map(({ index }) => name.slice(0, index + 1));
}
function expansionsOf(short) {
  return [short, `refs/${short}`, TAGS + short, BRANCHES + short, REMOTES + short, `${REMOTES}${short}/HEAD`];
}
var isHostsOwn = (name) => /^refs\/(?:pull|pull-requests|merge-requests|changes|keep-around|pipelines|environments|heads\/gh-readonly-queue)\//.test(
  name
);

// src/refs/namespace.ts
function splitNamespace(name) {
  const namespace = /^(?:refs\/namespaces\/[^/]+\/)+(?=refs\/|HEAD$)/.exec(name)?.[0] ?? "";
  return { namespace, visible: name.slice(namespace.length) };
}

// src/refs/resolve.ts
var MAX_READS = 5;
function resolve2(reader, start) {
  const chain = [];
  for (let name = start; ; ) {
    if (chain.includes(name)) return { state: "loop", name, chain: [...chain, name] };
    chain.push(name);
    if (chain.length > MAX_READS) return { state: "tooDeep", name, chain };
    const ref = reader.read(name);
    if (!ref) return { state: "absent", name, chain };
    if (ref.kind === "direct") return { state: "found", name, chain, ref };
    if (ref.kind === "broken") return { state: "broken", name, chain, ref };
    name = ref.target;
  }
}
function resolveOid(reader, name) {
  const resolution = resolve2(reader, name);
  return resolution.state === "found" ? resolution.ref.oid : void 0;
}

// src/judge/policy/scope.ts
var USUAL_DEFAULTS = [`${BRANCHES}master`, `${BRANCHES}main`];
function defaultBranchNames(reader, namespace) {
  const head = reader.read("main-worktree/HEAD") ? "main-worktree/HEAD" : "HEAD";
  const named = (namespace ? [head, `${namespace}HEAD`] : [head]).flatMap((name) => resolve2(reader, name).chain.slice(1)).map((name) => splitNamespace(name).visible).filter((name) => name.startsWith(BRANCHES));
  const exists = (name) => resolve2(reader, namespace + name).state !== "absent";
  if (!reader.read(head) || named.some((name) => exists(name) || resolve2(reader, name).state !== "absent")) return named;
  const usual = USUAL_DEFAULTS.filter((name) => !named.includes(name));
  return [...usual.filter((name) => !exists(name)), ...named, ...usual.filter(exists)];
}
var HAZARDS_AS_ERRORS = new Map(NAME_HAZARDS.map((id) => [id, "error"]));
function gradingOf(policy, defaults, base = /* @__PURE__ */ new Map()) {
  if (policy.site) {
    const { severities = /* @__PURE__ */ new Map(), ignored } = gradingOf(policy.site, defaults, base);
    const rank = (severity) => [...SEVERITIES, "ignore"].indexOf(severity);
    const raised = [...policy.severities].filter(
      ([id, severity]) => rank(severity) < rank(severities.get(id) ?? "warning")
    );
    return { severities: new Map([...severities, ...raised]), ignored };
  }
  const ignores = (id) => (ref) => {
    const { visible: visible2 } = splitNamespace(ref);
    return policy.ignore.some(
      (entry) => entry.id === id && entry.refs.some((refs) => refs.matches(visible2, defaults.includes(visible2)))
    );
  };
  return {
    severities: new Map([...base, ...policy.severities]),
    ignored: new Map(policy.ignore.map(({ id }) => [id, ignores(id)]))
  };
}

// builtin:node:stream
function PassThrough(...args) {
  return new (require("node:stream")).PassThrough(...args);
}
function Transform(...args) {
  return new (require("node:stream")).Transform(...args);
}
function Writable(...args) {
  return new (require("node:stream")).Writable(...args);
}

// src/system/window.ts
function memorySource(bytes) {
  return { size: bytes.length, read: (into, length, position) => bytes.copy(into, 0, position, position + length) };
}
var LF = 10;
var FIRST_READ = 1024;
var WINDOW_LIMIT = 256 * 1024;
function viewOf(bytes) {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}
var Window = class {
  constructor(source) {
    this.source = source;
  }
  source;
  bytes = Buffer.allocUnsafe(FIRST_READ);
  view = viewOf(this.bytes);
  /** Where `bytes[0]` is in the source. */
  offset = 0;
  length = 0;
  atEnd = false;
  load(offset, size = FIRST_READ) {
    if (size > this.bytes.length) {
      this.bytes = Buffer.allocUnsafe(size);
      this.view = viewOf(this.bytes);
    }
    const wanted = Math.min(size, this.source.size - offset);
    this.offset = offset;
    this.length = wanted > 0 ? this.source.read(this.bytes, wanted, offset) : 0;
    this.atEnd = this.length < size || offset + size >= this.source.size;
  }
  /** Moves `index` to 0 and reads on. False when the window already starts there and cannot grow. */
  slide(index) {
    if (index === 0 && this.length >= WINDOW_LIMIT) return false;
    this.load(this.offset + index, Math.min(WINDOW_LIMIT, Math.max(FIRST_READ, this.length * 4)));
    return true;
  }
  /** The index of the next line feed, or -1. Faster than `indexOf`, a native call, on short lines. */
  newlineFrom(index) {
    const { bytes, view, length } = this;
    let at = index;
    for (; at + 4 <= length; at += 4) {
      const word = view.getInt32(at, true) ^ 168430090;
      if (word - 16843009 & ~word & 2155905152) break;
    }
    for (; at < length; at++) if (bytes[at] === LF) return at;
    return -1;
  }
  /** Slides past the next line feed, however far it is. Returns the index after it, or -1 at the source's end. */
  skipLine(index) {
    for (let from = index; ; from = 0) {
      const newline = this.newlineFrom(from);
      if (newline >= 0) return newline + 1;
      if (this.atEnd) return -1;
      this.slide(this.length);
    }
  }
};

// src/git/oid-table.ts
var PAGE_BITS = 12;
var PAGE_IDS = 1 << PAGE_BITS;
var OidTable = class {
  constructor(hexLength) {
    this.hexLength = hexLength;
    this.stride = hexLength + 1;
    this.spare = Buffer.alloc(hexLength);
    this.spareView = viewOf(this.spare);
  }
  hexLength;
  size = 0;
  pages = [];
  views = [];
  /** Open addressing, in pairs: an id's number plus one, or 0 if free; and its hash, which saves a look at its page. */
  slots = new Int32Array(2048);
  stride;
  spare;
  spareView;
  /** The number of the hex id at `start`, which is added if it is new. */
  addAt(view, start) {
    const hash = this.hashOf(view, start);
    const slot = this.slotOf(view, start, hash);
    const found = this.slots[slot];
    if (found) return found - 1;
    const index = this.size++;
    if (index % PAGE_IDS === 0) {
      const page2 = Buffer.allocUnsafe(PAGE_IDS * this.stride);
      this.pages.push(page2);
      this.views.push(viewOf(page2));
    }
    const page = this.views[index >>> PAGE_BITS];
    const offset = this.offsetOf(index);
    for (let at = 0; at < this.hexLength; at += 4) page.setInt32(offset + at, lowerWord(view, start + at), true);
    page.setUint8(offset + this.hexLength, 10);
    this.slots[slot] = index + 1;
    this.slots[slot + 1] = hash;
    if (this.size * 4 > this.slots.length) this.grow();
    return index;
  }
  add(oid) {
    this.spare.write(oid, "latin1");
    return this.addAt(this.spareView, 0);
  }
  /** -1 if it was never added. */
  indexOf(oid) {
    this.spare.write(oid, "latin1");
    return this.slots[this.slotOf(this.spareView, 0, this.hashOf(this.spareView, 0))] - 1;
  }
  oid(index) {
    const offset = this.offsetOf(index);
    return this.pages[index >>> PAGE_BITS].toString("latin1", offset, offset + this.hexLength);
  }
  lines() {
    return this.pages.map((page, i) => page.subarray(0, Math.min(PAGE_IDS, this.size - i * PAGE_IDS) * this.stride));
  }
  offsetOf(index) {
    return (index & PAGE_IDS - 1) * this.stride;
  }
  hashOf(view, start) {
    const { hexLength } = this;
    let hash = 0;
    for (let at = 0; at < hexLength; at += 8) {
      hash = Math.imul(hash ^ lowerWord(view, start + at), 2654435761) + Math.imul(lowerWord(view, start + at + 4), 2246822507);
      hash ^= hash >>> 15;
    }
    return hash;
  }
  slotOf(view, start, hash) {
    const { slots, hexLength } = this;
    for (let slot = hash & slots.length - 2; ; slot = slot + 2 & slots.length - 2) {
      const index = slots[slot] - 1;
      if (index < 0) return slot;
      if (slots[slot + 1] !== hash) continue;
      const page = this.views[index >>> PAGE_BITS];
      const offset = this.offsetOf(index);
      let at = 0;
      while (at < hexLength && page.getFloat64(offset + at, true) === view.getFloat64(start + at, true)) at += 8;
      while (at < hexLength && page.getInt32(offset + at, true) === lowerWord(view, start + at)) at += 4;
      if (at === hexLength) return slot;
    }
  }
  grow() {
    const old = this.slots;
    const slots = this.slots = new Int32Array(old.length * 2);
    for (let from = 0; from < old.length; from += 2) {
      if (!old[from]) continue;
      let slot = old[from + 1] & slots.length - 2;
      while (slots[slot]) slot = slot + 2 & slots.length - 2;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
  }
};
function lowerWord(view, at) {
  return view.getInt32(at, true) | 538976288;
}

// src/git/objects.ts
var OBJECT_TYPES = ["missing", "commit", "tag", "tree", "blob"];
var LF2 = 10;
var CODE_BY_LENGTH = { 6: 1, 3: 2, 4: 3 };
async function ask(git, format, input) {
  const args = ["cat-file", `--batch-check=${format}`, "--buffer"];
  const result = await git.run(args, { input });
  if (result.stderr.includes("Permission denied")) throw gitFailure(args, result);
  return result.stdout;
}
var TypeQuery = class {
  constructor(git, table) {
    this.git = git;
    this.table = table;
  }
  git;
  table;
  input;
  answers;
  pagesSent = 0;
  /** Lets git get on with them. */
  async sendFullPages() {
    this.input ??= new PassThrough();
    if (!this.answers) {
      this.answers = ask(this.git, "%(objecttype)", this.input);
      this.answers.catch(() => void 0);
    }
    for (const page of this.table.lines().slice(this.pagesSent, -1)) {
      this.input.write(page);
      this.pagesSent++;
    }
    await new Promise(setImmediate);
  }
  /** For each id, by its number, an index into `OBJECT_TYPES`. */
  async finish() {
    const codes = new Uint8Array(this.table.size);
    if (!codes.length) return codes;
    const rest = this.table.lines().slice(this.pagesSent);
    for (const page of rest) this.input?.write(page);
    this.close();
    const answers = await (this.answers ?? ask(this.git, "%(objecttype)", rest));
    for (let index = 0, start = 0; index < codes.length; index++) {
      let end = start;
      while (end < answers.length && answers[end] !== LF2) end++;
      const isBlob = end - start === 4 && answers[start] === 98;
      codes[index] = isBlob ? OBJECT_TYPES.indexOf("blob") : CODE_BY_LENGTH[end - start] ?? 0;
      start = end + 1;
    }
    return codes;
  }
  close() {
    if (!this.input?.writableEnded) this.input?.end();
  }
};
var typeCodes = (git, table) => new TypeQuery(git, table).finish();
async function objectTypes(git, oids) {
  const table = new OidTable(oids[0]?.length ?? 0);
  for (const oid of oids) table.add(oid);
  const codes = await typeCodes(git, table);
  return (oid) => OBJECT_TYPES[codes[table.indexOf(oid)] ?? 0];
}
function peelAll(git, oids) {
  return expandAll(
    git,
    oids.map((oid) => `${oid}^{}`)
  );
}
async function expandAll(git, expressions) {
  return (await lookUp(git, expressions)).map((found) => found?.oid);
}
async function lookUp(git, expressions) {
  if (!expressions.length) return [];
  const answers = await ask(git, "%(objectname) %(objecttype)", [Buffer.from(`${expressions.join("\n")}
`)]);
  const lines2 = answers.toString("latin1").split("\n");
  return expressions.map((_, i) => {
    const [oid = "", word] = lines2[i]?.split(" ") ?? [];
    const type = OBJECT_TYPES.find((known) => known === word && known !== "missing");
    return type && { oid, type };
  });
}
async function peelTags(git, oids) {
  const targets = await peelAll(git, oids);
  return new Map(oids.flatMap((oid, i) => targets[i] && targets[i] !== oid ? [[oid, targets[i]]] : []));
}
async function readObjects(git, oids) {
  const objects = /* @__PURE__ */ new Map();
  if (!oids.length) return objects;
  const { stdout } = await git.run(["cat-file", "--batch", "--buffer"], {
    input: [Buffer.from(`${[...new Set(oids)].join("\n")}
`)]
  });
  for (let at = 0; at < stdout.length; ) {
    const start = stdout.indexOf(LF2, at) + 1;
    const [oid = "", type, size] = stdout.toString("latin1", at, start - 1).split(" ");
    if (size !== void 0)
      objects.set(oid, { type, content: stdout.subarray(start, start + Number(size)) });
    at = size === void 0 ? start : start + Number(size) + 1;
  }
  return objects;
}

// src/git/scan-commits.ts
var PLAIN_LOG = [
  ...["-c", "core.useReplaceRefs=false", "log", "--no-show-signature", "--no-notes", "--no-color", "--no-use-mailmap"],
  ...["--encoding=UTF-8", "-z", "--ignore-missing"]
];
var PLAIN_DIFF = ["--raw", "-c", "--root", "--no-abbrev", "-M100%", "--no-relative", "--ignore-submodules=none"];
var SUBMODULE = "160000";
async function scanCommits(git, revisions, visitor, { walk: walk2 = true } = {}) {
  const { largeFile } = visitor;
  const format = visitor.commit ? "%H%x00%ae%x00%ce%x00%B" : "%H";
  const args = [
    ...PLAIN_LOG,
    `--format=${format}`,
    ...visitor.path || largeFile ? PLAIN_DIFF : [],
    ...walk2 ? [] : ["--no-walk=unsorted"],
    "--stdin"
  ];
  const parse = logParser(visitor);
  const fields = splitter("\0");
  const blobs = new Transform({
    transform: (chunk, _, done) => done(null, Buffer.from(fields(chunk).map(parse).join(""), "latin1"))
  });
  const isRead = new Promise((resolve3) => blobs.on("close", resolve3));
  const input = [Buffer.from(`${revisions.join("\n")}
`)];
  const listing = git.run(args, { input, output: blobs, env: { GIT_FLUSH: "0" } });
  if (!largeFile) blobs.resume();
  try {
    await Promise.all([listing, largeFile && askSizes(git, blobs, largeFile)]);
  } catch (error) {
    blobs.destroy();
    throw error;
  }
  await isRead;
}
function splitter(separator) {
  let rest = "";
  return (chunk) => {
    const fields = chunk.toString("latin1").split(separator);
    fields[0] = rest + fields[0];
    rest = fields.pop();
    return fields;
  };
}
var asText = (bytes) => /[\x80-\xff]/.test(bytes) ? decode(Buffer.from(bytes, "latin1")) : bytes;
function logParser({ commit: visitCommit, path: visitPath, largeFile }) {
  let oid = "";
  let header;
  let entry;
  let isRenameSource = false;
  return (field) => {
    if (header) {
      if (header.push(asText(field)) < 3) return "";
      const [authorEmail = "", committerEmail = "", message = ""] = header;
      visitCommit({ oid, authorEmail, committerEmail, message: message.trimEnd() });
      header = void 0;
    } else if (isRenameSource) {
      isRenameSource = false;
      visitPath?.(oid, asText(field), true);
    } else if (entry) {
      const sides = entry.length >> 1;
      const [mode, blob = "", earlier] = [entry[sides - 1], entry.at(-2), entry.slice(sides, -2)];
      const isDeleted = /^0+$/.test(blob);
      entry = void 0;
      visitPath?.(oid, asText(field), isDeleted);
      if (largeFile && !isDeleted && mode !== SUBMODULE && !earlier.includes(blob))
        return `${blob} ${oid} ${JSON.stringify(field)}
`;
    } else if (field.includes(":")) {
      entry = field.split(" ");
      isRenameSource = entry.length === 5 && entry[4].startsWith("R");
    } else if (field.trim()) {
      oid = field.trim();
      header = visitCommit && [];
    }
    return "";
  };
}
async function askSizes(git, blobs, largeFile) {
  const lines2 = splitter("\n");
  const output = new Writable({
    write(chunk, _, done) {
      for (const line of lines2(chunk)) {
        const [, size = "", commit = "", path = ""] = parseInt(line) > largeFile.over && /^(\d+) (\w+) (".*)/s.exec(line) || [];
        if (path) largeFile.visit(commit, asText(JSON.parse(path)), Number(size));
      }
      done();
    }
  });
  const isRead = new Promise((resolve3) => output.on("close", resolve3));
  await git.run(["cat-file", "--buffer", "--batch-check=%(objectsize) %(rest)"], { input: blobs, output });
  await isRead;
}

// src/git/signatures/signed.ts
function tagFields(content) {
  const [, object, name] = /^object ([0-9a-f]+)\ntype \w+\ntag ([^\n]*)\n/.exec(content.toString("latin1")) ?? [];
  return object ? { object, name: Buffer.from(name, "latin1") } : void 0;
}

// src/git/history.ts
function localHistory(git, known) {
  const proven = new Map(known?.fastForwards.map((move) => [keyOf(move), true]));
  return {
    types: remembering(
      (oid) => oid,
      (oids) => objectTypes(git, oids),
      known?.types
    ),
    fastForwards: remembering(keyOf, (moves) => fastForwards(git, moves), proven),
    findMerge: (tips, bases) => findMerge(git, tips, bases),
    newCommits: (tip, bases) => newCommits(git, tip, bases),
    read: (oids) => readObjects(git, oids),
    scan: (tips, bases, visitor) => scanCommits(git, [...tips, ...bases.map((oid) => `^${oid}`)], visitor).then(() => true),
    containing: (tips, commits) => containing(git, tips, commits),
    notReached: (commits, tips) => notReached(git, commits, tips)
  };
}
function remembering(key, ask3, known = /* @__PURE__ */ new Map()) {
  const batches = /* @__PURE__ */ new Map();
  for (const [name, answer] of known) batches.set(name, { done: Promise.resolve(), answer: () => answer });
  return async (questions) => {
    const fresh = questions.filter((question) => !batches.has(key(question)));
    const batch = {
      done: ask3(fresh).then((answer) => void (batch.answer = answer))
    };
    for (const question of fresh) batches.set(key(question), batch);
    const batchOf = (question) => batches.get(key(question)) ?? batch;
    await Promise.all(Array.from(/* @__PURE__ */ new Set([batch, ...questions.map(batchOf)]), ({ done }) => done));
    return (question) => batchOf(question).answer(question);
  };
}
async function peel(history, oids) {
  if (!oids.length) return (oid) => oid;
  const targets = /* @__PURE__ */ new Map();
  for (const [oid, { type, content }] of await history.read(oids)) {
    const target = type === "tag" && tagFields(content)?.object;
    if (target) targets.set(oid, target);
  }
  const further = await peel(history, [...targets.values()]);
  return (oid) => further(targets.get(oid) ?? oid);
}
var REAL_HISTORY = ["-c", "core.useReplaceRefs=false"];
var BATCH_FROM = 4;
var GRAPH_LIMIT = 2e5;
var OCTOPUS_LIMIT = 1e3;
var keyOf = ({ before: before2, after: after2 }) => before2 + after2;
var lines = (items) => [Buffer.from(items.map((item) => `${item}
`).join(""))];
async function fastForwards(git, moves) {
  const distinct = [...new Map(moves.map((move) => [keyOf(move), move])).values()];
  const proven = new Set(distinct.length < BATCH_FROM ? [] : (await provenTogether(git, distinct)).map(keyOf));
  for (const move of distinct) {
    if (proven.has(keyOf(move))) continue;
    const args = [...REAL_HISTORY, "merge-base", "--is-ancestor", move.before, move.after];
    if ((await git.run(args, { allow: [1, 128] })).status === 0) proven.add(keyOf(move));
  }
  return (move) => proven.has(keyOf(move));
}
async function provenTogether(git, moves) {
  const input = lines(moves.flatMap(({ before: before2, after: after2 }) => [after2, `^${before2}`]));
  const args = [...REAL_HISTORY, "rev-list", "--parents", `--max-count=${GRAPH_LIMIT}`, "--stdin"];
  const parents = parseGraph((await git.run(args, { input, allow: [128] })).stdout);
  return moves.filter(({ before: before2, after: after2 }) => {
    const reached = /* @__PURE__ */ new Set([after2]);
    for (const commit of reached) {
      if (commit === before2) return true;
      for (const parent of parents.get(commit) ?? []) reached.add(parent);
    }
    return false;
  });
}
async function findMerge(git, tips, bases) {
  const input = lines([...tips, ...bases.map((oid) => `^${oid}`)]);
  const { stdout } = await git.run(
    [...REAL_HISTORY, "rev-list", "--ignore-missing", "--merges", "--max-count=1", "--stdin"],
    { input }
  );
  return stdout.toString("latin1").trim() || void 0;
}
async function isPlainLine(git, tips, bases) {
  const graph = await commitGraph(git, tips, bases);
  return [...graph.values()].every((parents) => parents.length === 1);
}
async function newCommits(git, tip, bases) {
  return [...(await commitGraph(git, [tip], bases)).keys()];
}
async function mergeBase(git, a, b) {
  const { stdout } = await git.run([...REAL_HISTORY, "merge-base", a, b], { allow: [1] });
  return stdout.toString("latin1").trim() || void 0;
}
async function commitGraph(git, tips, bases) {
  if (!tips.length) return /* @__PURE__ */ new Map();
  const input = lines([...tips, ...bases.map((oid) => `^${oid}`)]);
  const args = [...REAL_HISTORY, "rev-list", "--ignore-missing", "--parents", "--topo-order", "--reverse", "--stdin"];
  return parseGraph((await git.run(args, { input })).stdout);
}
async function unreached(git, oids, tips) {
  const graph = await commitGraph(git, oids, tips);
  return new Set(oids.filter((oid) => graph.has(oid)));
}
async function reaches(git, tips, oid) {
  return tips.length > 0 && (await git.run([...REAL_HISTORY, "rev-list", "--stdin"], { input: lines(tips) })).stdout.includes(oid);
}
async function notReached(git, oids, tips) {
  const [typeOf2, doubtful] = await Promise.all([objectTypes(git, oids), unreached(git, oids, tips)]);
  const all = doubtful.size ? await commitGraph(git, tips, []) : void 0;
  return new Set(oids.filter((oid) => typeOf2(oid) !== "commit" || doubtful.has(oid) && !all.has(oid)));
}
async function containing(git, tips, commits) {
  const NONE2 = /* @__PURE__ */ new Set();
  const typeOf2 = await objectTypes(git, commits);
  const present = new Set(commits.filter((oid) => typeOf2(oid) === "commit"));
  if (!present.size) return () => NONE2;
  const args = [...REAL_HISTORY, "merge-base", "--octopus", ...present];
  const common = present.size > OCTOPUS_LIMIT ? "" : (await git.run(args, { allow: [1, 128] })).stdout.toString("latin1").trim();
  const [graph, peeled2] = await Promise.all([
    commitGraph(git, tips, common ? [`${common}^@`] : []),
    peelTags(git, tips)
  ]);
  const held = /* @__PURE__ */ new Map();
  for (const [commit, parents] of graph) {
    const sets = [
      ...new Set(parents.flatMap((parent) => held.get(parent) ?? [])),
      ...present.has(commit) ? [/* @__PURE__ */ new Set([commit])] : []
    ];
    if (sets.length) held.set(commit, sets.length === 1 ? sets[0] : new Set(sets.flatMap((set) => [...set])));
  }
  return (tip) => held.get(peeled2.get(tip) ?? tip) ?? NONE2;
}
async function refsContaining(git, commits) {
  if (!commits.length) return [];
  const args = ["for-each-ref", "--count=10", "--format=%(refname)", ...commits.map((oid) => `--contains=${oid}`)];
  return decode((await git.run([...REAL_HISTORY, ...args])).stdout).split("\n").filter(Boolean);
}
function parseGraph(output) {
  const rows = output.toString("latin1").split("\n").filter(Boolean).map((line) => line.split(" "));
  return new Map(rows.map(([commit = "", ...parents]) => [commit, parents]));
}

// src/refs/iterator.ts
function rangeOf(prefix, from = prefix) {
  return { prefix, from: compareBytes(from, prefix) > 0 ? from : prefix };
}
function after(name) {
  return `${name}\0`;
}
function firstOf(items) {
  for (const item of items) return item;
  return void 0;
}
function listSource(items) {
  const sorted = [...items].sort((a, b) => compareBytes(a.name, b.name));
  return function* ({ prefix, from }) {
    for (let at = lowerBound(sorted, from, (item) => item.name); at < sorted.length; at++) {
      if (!hasPrefix(sorted[at].name, prefix)) return;
      yield sorted[at];
    }
  };
}
var RefIterator = class {
  constructor(source, range = rangeOf("")) {
    this.source = source;
    this.range = range;
  }
  source;
  range;
  rest;
  head;
  peek() {
    this.rest ??= this.source(this.range)[Symbol.iterator]();
    this.head ??= this.rest.next();
    return this.head.done ? void 0 : this.head.value;
  }
  take() {
    const item = this.peek();
    if (item) this.head = void 0;
    return item;
  }
  /** Goes, forwards or backwards, to the first name within the current prefix that is not before `name`. */
  seek(name) {
    this.restart(rangeOf(this.range.prefix, name));
  }
  /** Goes to the start of another prefix. */
  seekPrefix(prefix) {
    this.restart(rangeOf(prefix));
  }
  close() {
    this.rest?.return?.();
    this.head = { done: true, value: void 0 };
  }
  *[Symbol.iterator]() {
    try {
      for (let item = this.take(); item; item = this.take()) yield item;
    } finally {
      this.close();
    }
  }
  restart(range) {
    this.close();
    this.range = range;
    this.rest = this.head = void 0;
  }
};

// src/judge/policy/version.ts
var NUMBER = "(?:0|[1-9]\\d*)";
var SEMANTIC = new RegExp(`(?:^|[/@])v?${NUMBER}\\.${NUMBER}\\.${NUMBER}(?:-[0-9A-Za-z.-]+)?(?:\\+[0-9A-Za-z.-]+)?$`);
var isSemanticVersionTag = (ref) => ref.startsWith(TAGS) && SEMANTIC.test(ref);
var SCHEMES = [
  /(?<!\d)\d+(?:\.\d+)+(?![^/@]*[/@])/,
  /(?<!\d)\d+(?:\.\d+){2,}/,
  /(?<!\d)\d+(?:_\d+)+(?![^/@]*[/@])/,
  // Dates, and a year with a letter, as in the time zone database.
  /(?<!\d)(?:19|20)\d\d(?:-[01]\d-[0-3]\d(?!\d)|[01]\d[0-3]\d(?!\d)|(?=[a-z](?![a-z\d])))/,
  /(?<!\d)\d+$/
];
var LONGEST = 1024;
var PASSING = /(?:^|[^a-z])(?:latest|stable|nightly|snapshot|backup|edge|head|main|master|branch)(?![a-z])/i;
var WILDCARD = /^[._]x(?![a-z\d])/i;
function split(name) {
  for (const scheme of name.length > LONGEST ? [] : SCHEMES) {
    const found = scheme.exec(name);
    if (!found) continue;
    const before2 = name.slice(0, found.index);
    const v = /(?<![a-z])v$/i.exec(before2)?.[0] ?? "";
    return {
      name,
      product: before2.slice(0, before2.length - v.length),
      v,
      numbers: found[0].split(/[._-]/),
      suffix: name.slice(found.index + found[0].length),
      isDotted: !/[_-]/.test(found[0])
    };
  }
  return void 0;
}
function parseVersion(name) {
  const version = split(name);
  if (!version || WILDCARD.test(version.suffix)) return void 0;
  const { product, v, numbers, suffix, isDotted } = version;
  if (isDotted && numbers.length > 2) return version;
  if (PASSING.test(product) || PASSING.test(suffix)) return void 0;
  const isDate = /^(?:19|20)\d\d(?:\d{4})?$/.test(numbers[0]) && (suffix || numbers[0].length > 4);
  return numbers.length > 1 || v || !product || isDate ? version : void 0;
}
function parseShortVersion(name) {
  const version = split(name);
  return version?.isDotted && version.numbers.length < 3 && !version.suffix ? version : void 0;
}
function isInLine(release, short) {
  return release.product === short.product && release.numbers.length > short.numbers.length && short.numbers.every((number, i) => BigInt(number) === BigInt(release.numbers[i]));
}
var withoutBuild = (suffix) => suffix.replace(/\+.*/s, "");
function stageOf({ name, suffix }) {
  const text = withoutBuild(suffix).toLowerCase();
  if (isSemanticVersionTag(TAGS + name)) return text ? -1 : 0;
  if (/^(?:[._-](?:final|release|ga))?$/.test(text)) return 0;
  if (/^(?:[a-z]|[._-]?(?:post|patch|sp|sr|p|r)[._-]?\d*)$/.test(text)) return 1;
  return /^[._]?dev/.test(text) ? -2 : -1;
}
var isStable = (version) => stageOf(version) >= 0;
function compareVersions(a, b) {
  const padded = ({ numbers }, other) => [
    ...numbers,
    ...other.numbers.slice(numbers.length).fill("0")
  ];
  const words = ({ name, suffix }) => isSemanticVersionTag(TAGS + name) ? withoutBuild(suffix).slice(1).split(".") : withoutBuild(suffix).toLowerCase().match(/\d+|[a-z]+/g) ?? [];
  return compareParts(padded(a, b), padded(b, a)) || stageOf(a) - stageOf(b) || stageOf(a) && compareParts(words(a), words(b));
}
function compareParts(a, b) {
  for (const [i, own] of a.slice(0, b.length).entries()) {
    const [x, y] = [own, b[i]].map((part) => /^\d+$/.test(part) ? BigInt(part) : part);
    if (x !== y) return typeof x === typeof y ? x < y ? -1 : 1 : typeof x === "bigint" ? -1 : 1;
  }
  return a.length - b.length;
}
function newestOf(versions) {
  return versions.reduce(
    (best, next) => best && compareVersions(best, next) >= 0 ? best : next,
    void 0
  );
}
function derivedAliases(release) {
  const { product, v, numbers, isDotted } = release;
  if (!isDotted || numbers.length < 3 || !isStable(release)) return [];
  return [1, 2].map((length) => product + v + numbers.slice(0, length).join("."));
}

// src/judge/policy/floating.ts
async function lineOf(short, { refs, history }, namespace = "") {
  const folder = namespace + TAGS;
  const found = ["", "v", "V"].flatMap(
    (v) => [...refs.refs()(rangeOf(`${folder}${short.product}${v}${short.numbers.join(".")}.`))].flatMap((ref) => {
      const version = parseVersion(ref.name.slice(folder.length));
      return ref.kind === "direct" && version && isInLine(version, short) ? { version, ref } : [];
    })
  );
  const commitOf = await peel(
    history,
    found.flatMap(({ ref }) => ref.peeled === void 0 ? ref.oid : [])
  );
  return found.map(({ version, ref }) => ({ ...version, commit: ref.peeled ?? commitOf(ref.oid) }));
}
async function isAlias(short, commit, line, history) {
  const full = line.filter(({ numbers }) => numbers.length > 2);
  if (full.some((release) => release.commit === commit)) return true;
  if (!full.length || short.numbers.length > 1) return false;
  const moves = full.map((release) => ({ before: commit, after: release.commit }));
  return !moves.every(await history.fastForwards(moves));
}
async function wasAlias(short, oid, source, namespace = "") {
  const line = await lineOf(short, source, namespace);
  return line.length > 0 && isAlias(short, (await peel(source.history, [oid]))(oid), line, source.history);
}

// src/refs/oid.ts
var DIGITS = Buffer.from("0123456789abcdefABCDEF");
var IS_HEX_PAIR = new Uint8Array(1 << 16);
for (const first of DIGITS) for (const second of DIGITS) IS_HEX_PAIR[first << 8 | second] = 1;
function isHexAt(view, start, length) {
  let all = 1;
  for (let at = start, end = start + length; at < end; at += 4) {
    const word = view.getInt32(at, true);
    all &= IS_HEX_PAIR[word & 65535] & IS_HEX_PAIR[word >>> 16];
  }
  return all === 1;
}
function isLowerHexAt(view, start, length) {
  let all = 1;
  let capitals = 0;
  for (let at = start, end = start + length; at < end; at += 4) {
    const word = view.getInt32(at, true);
    all &= IS_HEX_PAIR[word & 65535] & IS_HEX_PAIR[word >>> 16];
    capitals |= ~word & 538976288;
  }
  return all === 1 && capitals === 0;
}
function isZeroAt(view, start, length) {
  for (let at = start, end = start + length; at < end; at += 4) if (view.getInt32(at) !== 808464432) return false;
  return true;
}
function oidAt(bytes, start, length) {
  return bytes.toString("latin1", start, start + length).toLowerCase();
}
function isFullOid(text) {
  return /^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(text);
}
function abbreviate(oid) {
  return oid.slice(0, 12);
}

// src/refs/compose.ts
function overlay(front, back, backIsStale) {
  return function* (range) {
    const uppers = new RefIterator(front, range);
    const lowers = new RefIterator(back, range);
    try {
      for (let position = range.from; ; ) {
        const upper = uppers.take();
        if (backIsStale?.()) lowers.seek(position);
        for (let lower = lowers.peek(); lower; lower = lowers.peek()) {
          const order = upper ? compareBytes(lower.name, upper.name) : -1;
          if (order > 0) break;
          lowers.take();
          if (order === 0) break;
          yield lower;
        }
        if (!upper) return;
        yield upper;
        position = after(upper.name);
      }
    } finally {
      uppers.close();
      lowers.close();
    }
  };
}
function merge(sources) {
  if (sources.length <= 1) return sources[0] ?? (() => []);
  const half = sources.length >>> 1;
  return overlay(merge(sources.slice(0, half)), merge(sources.slice(half)));
}
function prefixed(source, prefix, { trim = false } = {}) {
  if (trim) {
    return function* (range) {
      for (const item of source({ prefix: prefix + range.prefix, from: prefix + range.from })) {
        yield { ...item, name: item.name.slice(prefix.length) };
      }
    };
  }
  return (range) => {
    if (hasPrefix(range.prefix, prefix)) return source(range);
    return hasPrefix(prefix, range.prefix) ? source(rangeOf(prefix, range.from)) : [];
  };
}
function excluding(source, prefixes) {
  if (!prefixes.length) return source;
  return function* (range) {
    const items = new RefIterator(source, range);
    for (const item of items) {
      const excluded = prefixes.find((prefix) => hasPrefix(item.name, prefix));
      if (excluded === void 0) yield item;
      else items.seek(beyond(excluded, item.name));
    }
  };
}
function beyond(prefix, name) {
  const end = prefix + rawByte(255);
  return compareBytes(end, name) > 0 ? end : after(name);
}
function filtered(source, keep) {
  return function* (range) {
    for (const item of source(range)) if (keep(item)) yield item;
  };
}

// src/release/tags.ts
function tagsOf(refs) {
  const tags = /* @__PURE__ */ new Map();
  for (const ref of prefixed(refs.refs(), TAGS, { trim: true })(rangeOf(""))) {
    if (ref.kind === "direct") tags.set(ref.name, { object: ref.oid, commit: ref.peeled ?? ref.oid });
  }
  return tags;
}
function tagIn(refs, name) {
  const ref = refs.read(TAGS + name);
  return ref?.kind === "direct" ? { object: ref.oid, commit: ref.peeled ?? ref.oid } : void 0;
}
function shortTag(typed) {
  return typed.startsWith(TAGS) ? typed.slice(TAGS.length) : typed;
}
var remoteOption = (remote) => remote === "origin" ? [] : ["--remote", remote];

// src/release/aliases.ts
async function findAliases(names, source, known = []) {
  const aliases = [];
  for (const name of names) {
    const short = parseShortVersion(name);
    const commit = short && tagIn(source.refs, name)?.commit;
    if (!commit) continue;
    const line = await lineOf(short, source);
    if (line.length && (known.includes(name) || await isAlias(short, commit, line, source.history)))
      aliases.push({ ...short, commit, line });
  }
  return aliases;
}
function checkAliases(aliases, remote, report, release) {
  const floating = new Set(aliases.map(({ name }) => name));
  for (const alias of aliases) {
    const { name, commit } = alias;
    const line = alias.line.filter((one) => !floating.has(one.name));
    if (!line.length) continue;
    const at = newestOf(line.filter((one) => one.commit === commit));
    const newest2 = newestOf(line.filter(isStable));
    const best = newest2 ?? newestOf(line);
    const hint = advice(
      "Move it.",
      shellCommand("refguard", "release", "publish", best.name, "--alias", name, ...remoteOption(remote))
    );
    if (!at)
      report("aliasStray", {
        ref: TAGS + name,
        message: `It points at ${abbreviate(commit)}, which is not one of the releases that ${name} stands for.`,
        ...!(release && isInLine(release, alias)) && { severity: "warning" },
        hint
      });
    else if (newest2 && compareVersions(newest2, at) > 0)
      report("aliasBehind", {
        ref: TAGS + name,
        message: `It is at ${at.name}, but ${newest2.name} is the newest release that it stands for.`,
        hint
      });
  }
}
function planAliases(tag, asked, tags, aliases) {
  const release = parseVersion(tag);
  const derived = release ? derivedAliases(release) : [];
  const names = new Set(asked.flatMap((name) => name === "auto" ? derived : [name]));
  const releases = names.size && release ? releasesOf(release.product, tags, aliases) : [];
  return Array.from(names, (name) => {
    const short = mustBeAlias(name, tag, release);
    if (!asked.includes(name) && tags.has(name) && !aliases.includes(name))
      return { name, kept: "it looks like an earlier release; to move it anyway, name it as an alias" };
    const line = releases.filter((other) => other.name !== name && (!short || isInLine(other, short)));
    const at = newestOf(line.filter(({ commit }) => commit === tags.get(name)?.commit));
    const newest2 = at ?? (asked.includes(name) ? void 0 : newestOf(line.filter(isStable)));
    const isNewer = newest2 && compareVersions(newest2, release) > 0 && newest2.commit !== tags.get(tag)?.commit;
    return {
      name,
      kept: isNewer ? `${at ? "it is at" : "it should follow"} ${newest2.name}, which is newer` : void 0
    };
  });
}
function releasesOf(product, tags, aliases) {
  return [...tags].flatMap(([name, { commit }]) => {
    const version = name.startsWith(product) && !aliases.includes(name) ? parseVersion(name) : void 0;
    return version?.product === product ? { ...version, commit } : [];
  });
}
function mustBeAlias(name, tag, release) {
  const parsed = parseShortVersion(name);
  const short = parsed && (parsed.product === release?.product || /^$|[/@]$/.test(parsed.product)) ? parsed : void 0;
  const problem = (name ? void 0 : "is empty") ?? (name.includes(",") ? "has a comma; give each alias on its own" : void 0) ?? nameProblem(TAGS + name) ?? (name === tag || (parseVersion(name)?.numbers.length ?? 0) > 2 ? "is a full version, which must never move" : void 0) ?? (short && !(release && isInLine(release, short)) ? `stands for a series of versions that ${tag} does not belong to` : void 0);
  if (problem) throw new RefguardError("badInput", `"${name}" cannot be an alias: it ${problem}`);
  return short;
}

// src/release/pins.ts
init_node_path();

// src/remote/remedies.ts
function renameCommand(remote, from, to, oid) {
  return `${fetch(remote, oid)} && ${push(remote, from, oid, `${oid}:${to}`, `:${from}`)}`;
}
function undoHint(remote, ref, before2, after2) {
  const keep = after2 && `refs/undone/${abbreviate(after2)}`;
  const words = [
    `This command rolls the change back${keep ? `, and keeps what was pushed as ${keep} in your clone` : ""}.`,
    ...before2 ? [`If the remote no longer has ${abbreviate(before2)}, run it in a clone that does.`] : []
  ];
  const wanted = [before2, after2 && `${after2}:${keep}`].filter((refspec) => refspec !== void 0);
  return advice(words.join(" "), fetch(remote, ...wanted), push(remote, ref, after2, `${before2 ?? ""}:${ref}`));
}
var fetch = (remote, ...refspecs) => shellCommand("git", "fetch", remote, ...refspecs);
function push(remote, ref, expected, ...refspecs) {
  const atomic = refspecs.length > 1 ? ["--atomic"] : [];
  return shellCommand("git", "push", ...atomic, `--force-with-lease=${ref}:${expected ?? ""}`, remote, ...refspecs);
}

// src/system/regular-file.ts
init_node_fs();
var READ_FLAGS = node_fs_default.constants.O_RDONLY | node_fs_default.constants.O_NONBLOCK | node_fs_default.constants.O_NOCTTY;
var RegularFile = class _RegularFile {
  constructor(fd, stats) {
    this.fd = fd;
    this.stats = stats;
    this.size = stats.size;
  }
  fd;
  stats;
  /** Undefined unless `path` leads to a regular file: FIFOs and devices are never opened. */
  static open(path) {
    if (!stat(path)?.isFile()) return void 0;
    const fd = unlessAbsent(() => node_fs_default.openSync(nativePath(path), READ_FLAGS));
    if (fd === void 0) return void 0;
    const file = new _RegularFile(fd, node_fs_default.fstatSync(fd));
    if (file.stats.isFile()) return file;
    file.close();
    return void 0;
  }
  size;
  read(into, length, position) {
    let done = 0;
    for (let last = -1; done < length && last !== 0; done += last) {
      last = node_fs_default.readSync(this.fd, into, done, length - done, position + done);
    }
    return done;
  }
  close() {
    node_fs_default.closeSync(this.fd);
  }
};
function readBytes(path, limit) {
  const file = RegularFile.open(path);
  if (!file) return void 0;
  try {
    const bytes = Buffer.allocUnsafe(Math.min(file.size, limit));
    return bytes.subarray(0, file.read(bytes, bytes.length, 0));
  } finally {
    file.close();
  }
}
function readText(path, limit = 1 << 16) {
  const bytes = readBytes(path, limit);
  return bytes && decode(bytes);
}
function readInto(path, buffer) {
  const fd = node_fs_default.openSync(nativePath(path), READ_FLAGS);
  try {
    return buffer.subarray(0, node_fs_default.readSync(fd, buffer, 0, buffer.length, 0));
  } finally {
    node_fs_default.closeSync(fd);
  }
}

// src/text/decode-text.ts
function decodeText(bytes) {
  const [first, second] = bytes;
  const even = bytes.subarray(0, bytes.length & ~1);
  const text = first === 254 && second === 255 || first === 0 && second ? Buffer.from(even).swap16().toString("utf16le") : first === 255 && second === 254 || first && second === 0 ? even.toString("utf16le") : decode(bytes);
  return text.replace(/^\ufeff+/, "").replace(/\r+\n?/g, (ends) => ends.endsWith("\n") ? "\n" : "\n".repeat(ends.length));
}

// src/release/pins-file.ts
var PINS_FILE = ".github/refguard-pins.json";
var PINS_SIZE_LIMIT = 64 << 20;
var FORMAT = 1;
var BadPins = class extends Error {
  constructor(message, line = 1) {
    super(message);
    this.line = line;
  }
  line;
};
function formatPins(tags) {
  const lines2 = [...tags].sort(([a], [b]) => compareBytes(a, b)).map(
    ([name, tag]) => `
    ${JSON.stringify(showName(name))}: ${tag && `{ "object": "${tag.object}", "commit": "${tag.commit}" }`}`
  );
  return `{
  "version": ${FORMAT},
  "tags": {${lines2.join(",")}${lines2.length ? "\n  " : ""}}
}
`;
}
var isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
function parsePins(bytes) {
  const text = decodeText(bytes);
  const lineAt = (offset) => text.slice(0, offset).split("\n").length;
  const conflict = text.search(/^<{7}(?: |$)/m);
  if (conflict >= 0) throw new BadPins("The file has an unresolved merge conflict.", lineAt(conflict));
  if (!text.trim()) throw new BadPins("The file is empty.");
  let root;
  try {
    root = JSON.parse(text);
  } catch (error) {
    const position = /position (\d+)/.exec(messageOf(error))?.[1];
    throw new BadPins(`The file is not JSON: ${messageOf(error).slice(0, 200)}.`, lineAt(Number(position ?? 0)));
  }
  const { version, tags, ...others } = isObject(root) ? root : {};
  if (typeof version === "number" && version > FORMAT)
    throw new BadPins(`The file has format ${version}, which needs a later version of refguard.`);
  if (version !== FORMAT || !isObject(tags))
    throw new BadPins(`The file must have "version": ${FORMAT}, and an object "tags".`);
  for (const key of Object.keys(others))
    throw new BadPins(`There is no key "${key}" here.`, lineAt(text.indexOf(JSON.stringify(key))));
  const pins = /* @__PURE__ */ new Map();
  for (const [key, line] of tagLines(text)) {
    const entry = tags[key];
    if (entry !== null && !isEntry(entry))
      throw new BadPins(`"${key}" must have the full ids "object" and "commit", and nothing else.`, line);
    const name = key.includes("\\") ? parseShownName(key) : key;
    if (pins.has(name)) throw new BadPins(`"${key}" is also on line ${pins.get(name).line}.`, line);
    pins.set(name, { tag: entry && { object: entry.object.toLowerCase(), commit: entry.commit.toLowerCase() }, line });
  }
  return pins;
}
var isOid = (value) => typeof value === "string" && isFullOid(value.toLowerCase());
function isEntry(value) {
  return isObject(value) && isOid(value.object) && isOid(value.commit) && Object.keys(value).length === 2;
}
function tagLines(text) {
  const keys = [];
  let [depth, line] = [0, 1];
  let last = [0, 0, 0];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') {
      const start = at;
      for (at++; text[at] !== '"'; at++) if (text[at] === "\\") at++;
      if (depth === 2) last = [start, at + 1, line];
    } else if (character === "\n") line++;
    else if (character === "{") depth++;
    else if (character === "}") depth--;
    else if (character === ":" && depth === 2) keys.push([JSON.parse(text.slice(last[0], last[1])), last[2]]);
  }
  return keys;
}

// src/release/pins.ts
async function loadPins(remote, top) {
  const problems = [];
  const parse = async (where, read) => {
    try {
      const bytes = await read();
      return bytes ? parsePins(bytes) : /* @__PURE__ */ new Map();
    } catch (error) {
      if (error instanceof RefguardError && codeOf(error) !== "badInput") throw error;
      const [message, line] = error instanceof BadPins ? [error.message, error.line] : [`The file cannot be read: ${causeOf(error)}.`];
      problems.push({ path: PINS_FILE, line, message: `${where}: ${message}` });
      return /* @__PURE__ */ new Map();
    }
  };
  let committed2;
  const head = resolveOid(remote.refs, "HEAD");
  const trusted = await parse(
    "On the default branch",
    async () => committed2 = head ? await remote.readPresentFile(head, PINS_FILE, PINS_SIZE_LIMIT) : void 0
  );
  const added = await parse("In the working tree", () => {
    const bytes = top === void 0 ? void 0 : readWorkingFile(node_path_default.join(top, PINS_FILE));
    return bytes && committed2?.equals(bytes) ? void 0 : bytes;
  });
  return { pins: added.size ? new Map([...added, ...trusted]) : trusted, problems };
}
function readWorkingFile(file) {
  const stats = lstat(file);
  if (stats && !stats.isFile()) throw new Error("it is not a plain file");
  if (stats && stats.size > PINS_SIZE_LIMIT) throw new Error(`it is larger than ${PINS_SIZE_LIMIT >> 20} MiB`);
  return readBytes(file, PINS_SIZE_LIMIT);
}
var isAt = (tag, pin2) => tag?.object === pin2?.object && tag?.commit === pin2?.commit;
function checkPins({ pins, problems }, tags, remote, report) {
  for (const details of problems) report("badPins", details);
  for (const [name, { tag: pin2, line }] of pins) {
    const tag = tags.get(name);
    if (isAt(tag, pin2)) continue;
    const accept = advice(
      `If this was intended, commit what "${shellCommand("refguard", "release", "pin", "--accept", showName(name), ...remoteOption(remote))}" writes.${parseShortVersion(name) ? " If the tag is meant to float, delete its line from the file instead." : ""} If not:`
    );
    report(tag ? "pinnedTagMoved" : "pinnedTagMissing", () => ({
      ref: TAGS + name,
      path: PINS_FILE,
      line,
      message: describeMove(pin2, tag),
      hint: `${accept}
${undoHint(remote, TAGS + name, pin2?.object, tag?.object)}`
    }));
  }
}
function describeMove(pin2, tag) {
  if (!pin2) return `It was pinned as deleted, and is back at ${abbreviate(tag.commit)}.`;
  if (!tag) return `It was pinned at ${abbreviate(pin2.commit)}, and is gone.`;
  if (tag.commit !== pin2.commit)
    return `It was pinned at ${abbreviate(pin2.commit)}, and has moved to ${abbreviate(tag.commit)}.`;
  return `It is still at ${abbreviate(pin2.commit)}, but the tag was created again: its object is ${abbreviate(tag.object)}, not ${abbreviate(pin2.object)}.`;
}
function updatedPins(pins, tags, accepted, isRelease) {
  const updated = new Map(Array.from(pins, ([name, { tag }]) => [name, tag]));
  for (const name of accepted) {
    if (!pins.has(name))
      throw new RefguardError("badInput", `${showName(name)} has no pin, so there is no move to accept`);
    updated.set(name, tags.get(name) ?? null);
  }
  const added = [...tags].filter(([name]) => !pins.has(name) && isRelease(name));
  for (const [name, tag] of added) updated.set(name, tag);
  return { updated, added: added.map(([name]) => name) };
}
function atPinnedReleases(tags, pins) {
  const moved = [...pins].filter(([name, { tag }]) => tag && !isAt(tags.get(name), tag));
  return moved.flatMap(([name, { tag }]) => {
    const release = parseVersion(name);
    return (release ? derivedAliases(release) : []).filter((alias) => tags.get(alias)?.commit === tag.commit);
  });
}

// src/release/audit.ts
var ENDS_SHORT = /(?<![\d.])\d+(?:\.\d+)?$/;
async function auditReleases(remote, loaded, updates, report) {
  const { pins } = loaded;
  checkPins(loaded, pins.size ? tagsOf(remote.refs) : /* @__PURE__ */ new Map(), remote.name, report);
  const state = remote.state(report);
  const names = remote.refs.namesIn(TAGS, ENDS_SHORT).filter((name) => !pins.has(name));
  checkAliases(await findAliases(names, state, await formerAliases(updates, state)), remote.name, report);
  return pins.size ? [`Compared ${count(pins.size, "tag")} with their pins.`] : [];
}
async function formerAliases(updates, source) {
  const names = [];
  for (const { ref, before: before2 } of updates) {
    const short = before2 && ref.startsWith(TAGS) && parseShortVersion(ref.slice(TAGS.length));
    if (short && await wasAlias(short, before2, source)) names.push(short.name);
  }
  return names;
}

// src/remote/address.ts
init_node_fs();
init_node_path();
var ACCESS = /^(?:(?:http|credential|url|ssh|user|gpg)\.|core\.(?:sshcommand|askpass|gitproxy)$|push\.gpgsign$)/;
var OF_THE_REMOTE = ["proxy", "proxyauthmethod", "uploadpack", "receivepack"];
var LISTS = /\.(?:extraheader|helper)$/;
function remoteAddress(named, repository, config, { cwd, toPush, url }) {
  const own = (key) => config.entries.filter(([candidate]) => candidate === `remote.${named}.${key}`).map(([, value]) => value);
  const located = (url2, base2) => !url2.includes(":") && node_fs_default.existsSync(node_path_default.resolve(base2, url2)) ? node_path_default.resolve(base2, url2) : url2;
  const urls = (key) => listIn(config.entries, `remote.${named}.${key}`);
  const [configured, another] = url ? [url] : toPush && urls("pushurl").length ? urls("pushurl") : urls("url");
  if (toPush && another) {
    throw new RefguardError(
      "badInput",
      `"${named}" pushes to several addresses, and a push to several cannot be atomic; give one with --remote`
    );
  }
  if (!configured && !/[/\\:]/.test(located(named, cwd))) {
    throw new RefguardError("badInput", `there is no remote called "${named}"; give the name of one, or a URL`);
  }
  const base = repository ? workingTreeOf(repository) ?? repository.gitDir : cwd;
  const access = config.entries.filter(([key]) => ACCESS.test(key));
  const resets = [...new Set(access.map(([key]) => key))].filter((key) => LISTS.test(key)).map((key) => [key, ""]);
  const ofTheRemote = OF_THE_REMOTE.flatMap((key) => own(key).map((value) => [`remote.origin.${key}`, value]));
  return {
    url: configured ? located(configured, base) : located(named, cwd),
    name: own("url").length ? named : withoutPassword(located(named, cwd)),
    cwd: base,
    settings: [...resets, ...access, ...ofTheRemote]
  };
}
function isOnGitHub({ url }, env) {
  const hostOf = (address) => /^(?:\w+:\/\/|(?=[^/]*:))(?:[^/]*@)?([^/:]*)/.exec(address)?.[1]?.toLowerCase() ?? ".";
  const server = env.GITEA_ACTIONS || env.FORGEJO_ACTIONS ? void 0 : env.GITHUB_SERVER_URL;
  return /(?:^|\.)(?:github|ghe)\.com$/.test(hostOf(url)) || !!server && hostOf(url) === hostOf(server);
}
var withoutPassword = (url) => url.replace(/(?<=^https?:\/\/)[^/]*@/, "");

// src/judge/policy/load.ts
init_node_fs();
init_node_path();
var DEFAULT_FILE = "refguard.yml";
async function loadPolicy({ commonDir }, config, draft) {
  const siteFile = expandHome(config.get("refguard.sitePolicy") ?? "") || void 0;
  const site = siteFile === void 0 ? void 0 : await loadPolicyFile(siteFile, commonDir);
  const own = draft ? { file: draft.file, ...await loadPolicyFile(draft.file, draft.base, site?.policy) } : await loadOwnPolicy(commonDir, config, site?.policy);
  return {
    ...own,
    siteFile,
    policy: site && !site.policy ? void 0 : own.policy,
    problems: [...site?.problems ?? [], ...own.problems]
  };
}
async function loadOwnPolicy(commonDir, config, site) {
  const named = expandHome(config.get("refguard.policy") ?? "");
  const usual = node_path_default.join(commonDir, DEFAULT_FILE);
  const isThere2 = lstat(usual) !== void 0;
  if (named || isThere2) {
    const file = named || DEFAULT_FILE;
    const { policy, problems } = await loadPolicyFile(file, commonDir, site);
    const unread = {
      id: "policyNotEnforced",
      path: DEFAULT_FILE,
      message: `${DEFAULT_FILE} is not read, because refguard.policy in git config names ${named}.`,
      hint: "For both to apply, name that file with refguard.sitePolicy instead."
    };
    const isHidden = isThere2 && linkTarget(node_path_default.resolve(commonDir, file))?.ino !== linkTarget(usual)?.ino;
    return { file, policy, problems: isHidden ? [...problems, unread] : problems };
  }
  const misnamed = "refguard.yaml";
  const problem = {
    id: "badPolicy",
    path: misnamed,
    message: "This file is not read.",
    hint: `Rename it to ${DEFAULT_FILE}.`
  };
  return lstat(node_path_default.join(commonDir, misnamed)) ? { policy: void 0, problems: [problem] } : { policy: site ? { ...EMPTY_POLICY, defaults: false, site } : EMPTY_POLICY, problems: [] };
}
function loadPolicyFile(file, base, site) {
  return readPolicy(
    file,
    (relative) => {
      const absolute = node_path_default.resolve(base, relative);
      const bytes = readBytes(absolute, POLICY_SIZE_LIMIT + 1);
      if (!bytes) throw new Error(node_fs_default.existsSync(absolute) ? "it is not a file" : "there is no such file");
      if (bytes.length > POLICY_SIZE_LIMIT) throw new Error("it is larger than 1 MiB");
      return bytes;
    },
    site
  );
}
async function readPolicy(file, read, site) {
  let bytes;
  try {
    bytes = await read(file);
  } catch (error) {
    return {
      policy: void 0,
      problems: [{ id: "badPolicy", path: file, message: `The policy cannot be read: ${causeOf(error)}.` }]
    };
  }
  const { parsePolicy } = await Promise.resolve().then(() => __toESM(require("./hooks/hook-policy.cjs"), 1));
  return parsePolicy(file, bytes, read, site);
}
function usablePolicy({ policy, problems }, report, { withWarnings = false } = {}) {
  for (const { id, ...details } of problems) if (id === "badPolicy" || policy && withWarnings) report(id, details);
  return policy;
}

// src/refs/memory.ts
function memoryReader(refs) {
  const byName = new Map(Array.from(refs, (ref) => [ref.name, ref]));
  const source = listSource([...byName.values()].filter((ref) => ref.name.startsWith("refs/")));
  return {
    read: (name) => byName.get(name),
    refs: () => source,
    symrefs: () => filtered(source, (ref) => ref.kind === "symbolic")
  };
}
function projectedReader(base, changes) {
  let listed2;
  const written = () => listed2 ??= memoryReader([...changes.values()].filter((ref) => ref !== void 0));
  const unchanged = (source) => filtered(source, (ref) => !changes.has(ref.name));
  return {
    read: (name) => changes.has(name) ? changes.get(name) : base.read(name),
    refs: (onDamage) => overlay(written().refs(), unchanged(base.refs(onDamage))),
    symrefs: () => overlay(written().symrefs(), unchanged(base.symrefs()))
  };
}

// src/text/wildcard.ts
var NAMED_CLASSES = new Map(
  Object.entries({
    alnum: /[A-Za-z0-9]/,
    alpha: /[A-Za-z]/,
    blank: /[ \t]/,
    cntrl: /[^ -~\x80-\xff]/,
    digit: /[0-9]/,
    graph: /[!-~]/,
    lower: /[a-z]/,
    print: /[ -~]/,
    punct: /[!-/:-@[-`{-~]/,
    space: /[ \t\r\n]/,
    upper: /[A-Z]/,
    xdigit: /[0-9A-Fa-f]/
  })
);
var NOTHING = () => false;
var bytesOf = (text) => encode(text).toString("latin1");
function compileWildcard(pattern) {
  const tokens = [];
  for (let rest = bytesOf(pattern); rest; ) {
    const [token, length] = rest.startsWith("[") ? readBrackets(rest) : readPlain(rest);
    tokens.push(token);
    rest = rest.slice(length);
  }
  return (text) => {
    let reached = passStars(/* @__PURE__ */ new Set([0]), tokens);
    for (const byte of bytesOf(text)) {
      const next = [...reached].flatMap(
        (at) => at === tokens.length ? [] : !tokens[at] ? at : tokens[at](byte) ? at + 1 : []
      );
      reached = passStars(new Set(next), tokens);
    }
    return reached.has(tokens.length);
  };
}
function passStars(reached, tokens) {
  for (const at of reached) if (at < tokens.length && !tokens[at]) reached.add(at + 1);
  return reached;
}
function readPlain([first, second]) {
  if (first === "*") return [void 0, 1];
  if (first === "?") return [() => true, 1];
  return first === "\\" ? [(byte) => byte === second, 2] : [(byte) => byte === first, 1];
}
function readBrackets(text) {
  const negated = /^\[[!^]/.test(text);
  const members = [];
  const member = /\[:([^\]]*):\]|(?:\\(.)|([^\\]))(?:-(?:\\(.)|([^\]\\])))?/sy;
  member.lastIndex = negated ? 2 : 1;
  do {
    const found = member.exec(text);
    if (!found) return [NOTHING, text.length];
    const [, name, quotedLow, plainLow, quotedHigh, plainHigh] = found;
    const named = name === void 0 ? void 0 : NAMED_CLASSES.get(name);
    if (name !== void 0 && !named) return [NOTHING, text.length];
    const low = quotedLow ?? plainLow ?? "";
    const high = quotedHigh ?? plainHigh ?? low;
    members.push(named ? (byte) => named.test(byte) : (byte) => byte === low || low <= byte && byte <= high);
  } while (text[member.lastIndex] !== "]");
  return [(byte) => members.some((holds) => holds(byte)) !== negated, member.lastIndex + 1];
}

// src/remote/audit-state.ts
init_node_fs();
init_node_path();

// src/system/atomic-write.ts
init_node_path();

// src/system/temp-file.ts
init_node_fs();
init_node_path();

// src/system/cleanup.ts
init_node_fs();
var SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];
var OURS = /* @__PURE__ */ Symbol.for("refguard.cleanup");
var cleanups = /* @__PURE__ */ new Set();
var watching = false;
var stopping = false;
function removeAtExit(path, { recursive = false } = {}) {
  return atExit(() => node_fs_default.rmSync(nativePath(path), { recursive, force: true, maxRetries: 3, retryDelay: 20 }));
}
function atExit(cleanup) {
  cleanups.add(cleanup);
  return () => {
    cleanups.delete(cleanup);
    stopWatchingSoon();
  };
}
function watchForExit() {
  if (watching) return;
  watching = true;
  process.on("exit", cleanUp);
  SIGNALS.forEach(listen);
  stopWatchingSoon();
}
function cleanUp() {
  for (const cleanup of [...cleanups].reverse()) {
    try {
      cleanup();
    } catch {
    }
  }
  cleanups.clear();
}
var onSignal = Object.assign(
  (signal) => {
    process.off(signal, onSignal);
    if (hostHandles(signal)) return yieldToHostHandlers(signal);
    cleanUp();
    if (!process.listenerCount(signal)) process.kill(process.pid, signal);
  },
  { [OURS]: true }
);
var hostHandles = (signal) => process.listeners(signal).some((listener) => !(OURS in listener));
function listen(signal) {
  if (watching && !process.listeners(signal).includes(onSignal)) process.prependListener(signal, onSignal);
}
function yieldToHostHandlers(signal) {
  const rejoin = (event) => {
    if (event === signal && !hostHandles(signal)) listen(signal);
  };
  const emitter = process;
  emitter.prependListener("removeListener", rejoin);
  process.nextTick(() => {
    process.off("removeListener", rejoin);
    listen(signal);
    afterPendingSignals(() => void 0);
  });
}
function stopWatchingSoon() {
  if (stopping) return;
  stopping = true;
  afterPendingSignals(() => {
    stopping = false;
    if (cleanups.size) return;
    watching = false;
    process.off("exit", cleanUp);
    for (const signal of SIGNALS) process.off(signal, onSignal);
  });
}
function afterPendingSignals(action) {
  setImmediate(() => setImmediate(action));
}

// src/system/sharing.ts
init_node_fs();
init_node_path();
var Sharing = class {
  constructor(sharedRepository = "umask") {
    this.sharedRepository = sharedRepository;
    if (/^(?:group|true|yes|on|0*1)$/i.test(sharedRepository)) this.added = 432;
    else if (/^(?:all|world|everybody|0*2)$/i.test(sharedRepository)) this.added = 436;
    else if (/^0?[67][0-7]{2}$/.test(sharedRepository)) this.exact = parseInt(sharedRepository, 8) & 438;
  }
  sharedRepository;
  added = 0;
  exact;
  /** For a file that this process has just created. */
  applyTo(fd, file) {
    const owner = parentOwner(file);
    if (owner) node_fs_default.fchownSync(fd, owner.uid, owner.gid);
    if (this.added || this.exact) node_fs_default.fchmodSync(fd, this.exact ?? node_fs_default.fstatSync(fd).mode & 511 | this.added);
  }
  /** For a file that a child process has made. */
  handOver(file) {
    const owner = parentOwner(file);
    if (owner) node_fs_default.lchownSync(nativePath(file), owner.uid, owner.gid);
  }
  makeFolder(folder) {
    const native = nativePath(folder);
    try {
      node_fs_default.mkdirSync(native);
    } catch (error) {
      if (codeOf(error) === "EEXIST") return;
      if (codeOf(error) !== "ENOENT" || isLink(node_path_default.dirname(folder))) throw error;
      this.makeFolder(node_path_default.dirname(folder));
      return this.makeFolder(folder);
    }
    const owner = parentOwner(folder);
    if (owner) node_fs_default.lchownSync(native, owner.uid, owner.gid);
    if (!this.added && !this.exact) return;
    const mode = this.exact ?? node_fs_default.statSync(native).mode & 511 | this.added;
    node_fs_default.chmodSync(native, mode | (mode & 292) >> 2 | (mode & 48 ? 1024 : 0));
  }
};
var isLink = (file) => lstat(file)?.isSymbolicLink() === true;
function parentOwner(file) {
  if (process.geteuid?.() !== 0) return void 0;
  const folder = node_fs_default.statSync(nativePath(node_path_default.dirname(file)));
  return folder.uid === 0 ? void 0 : folder;
}

// src/system/temp-file.ts
var { O_NOFOLLOW, O_TRUNC, O_WRONLY } = node_fs_default.constants;
var TempFile = class _TempFile {
  constructor(path, fd, sync2) {
    this.path = path;
    this.fd = fd;
    this.sync = sync2;
    this.cancelRemoval = removeAtExit(path);
  }
  path;
  fd;
  sync;
  /** Fails if anything is at `path`, even a symlink that leads nowhere. */
  static create(path, { mode, sharedRepository, sync: sync2 = true } = {}) {
    const absolute = resolve(path);
    watchForExit();
    const fd = attempt("create", absolute, () => node_fs_default.openSync(nativePath(absolute), "wx", mode));
    const file = new _TempFile(absolute, fd, sync2);
    try {
      attempt("create", absolute, () => {
        new Sharing(sharedRepository).applyTo(fd, absolute);
        if (mode !== void 0) node_fs_default.fchmodSync(fd, mode);
      });
    } catch (error) {
      file.delete();
      throw error;
    }
    return file;
  }
  /** Undefined once the file is renamed or deleted. */
  cancelRemoval;
  incomplete = false;
  /** After a failure the file cannot be renamed, until `reopen` has started it afresh. */
  write(data2) {
    const { fd } = this;
    if (fd === void 0) throw cannot("badState", "write", this.path, "it is not open");
    try {
      attempt("write", this.path, () => node_fs_default.writeFileSync(fd, typeof data2 === "string" ? encode(data2) : data2));
    } catch (error) {
      this.incomplete = true;
      throw error;
    }
  }
  /** Syncs the data first. If that fails, the file is closed all the same, and is the caller's to keep or delete. */
  close() {
    const { fd } = this;
    if (fd === void 0) return;
    this.fd = void 0;
    attempt("close", this.path, () => {
      try {
        if (this.sync) node_fs_default.fsyncSync(fd);
      } finally {
        node_fs_default.closeSync(fd);
      }
    });
  }
  /** Opens a closed file again, and empties it. */
  reopen() {
    this.mustExist("reopen");
    if (this.fd !== void 0) throw cannot("badState", "reopen", this.path, "it is open");
    this.fd = attempt("reopen", this.path, () => node_fs_default.openSync(nativePath(this.path), O_WRONLY | O_TRUNC | O_NOFOLLOW));
    this.incomplete = false;
  }
  /** Closes the file and puts it in the place of `path`, for good. After a failure it is still a temporary file. */
  renameTo(path) {
    this.mustExist("rename");
    if (this.incomplete) throw cannot("badState", "rename", this.path, "a write to it failed");
    this.close();
    attempt("replace", path, () => node_fs_default.renameSync(nativePath(this.path), nativePath(path)));
    this.forget();
  }
  /** Does nothing once the file is renamed or deleted, so it belongs in a `finally`. */
  delete() {
    if (!this.cancelRemoval) return;
    const { fd } = this;
    this.fd = void 0;
    try {
      if (fd !== void 0) node_fs_default.closeSync(fd);
    } catch {
    }
    attempt("delete", this.path, () => unlessAbsent(() => node_fs_default.unlinkSync(nativePath(this.path))));
    this.forget();
  }
  [Symbol.dispose]() {
    this.delete();
  }
  mustExist(operation) {
    if (!this.cancelRemoval) throw cannot("badState", operation, this.path, "it has been renamed or deleted");
  }
  forget() {
    this.cancelRemoval?.();
    this.cancelRemoval = void 0;
  }
};

// src/system/atomic-write.ts
function temporaryBeside(file) {
  return node_path_default.join(node_path_default.dirname(file), `.refguard-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
}
function writeAtomically(file, content, options) {
  const temporary = TempFile.create(temporaryBeside(file), options);
  try {
    temporary.write(content);
    temporary.renameTo(file);
  } finally {
    temporary.delete();
  }
}

// src/refs/previous-name.ts
var PreviousName = class {
  bytes = Buffer.allocUnsafe(256);
  view = viewOf(this.bytes);
  length = 0;
  /** How many leading bytes the two names have in common. */
  shared = 0;
  /** Negative, zero or positive as the new name is before, the same as or after the last. */
  advance({ bytes, view, nameStart, nameEnd }) {
    const length = nameEnd - nameStart;
    if (length > this.bytes.length) this.view = viewOf(this.bytes = Buffer.concat([this.bytes], 2 * length));
    const { bytes: kept, view: keptView } = this;
    const limit = Math.min(length, this.length);
    let at = 0;
    while (at + 4 <= limit && keptView.getInt32(at, true) === view.getInt32(nameStart + at, true)) at += 4;
    while (at < limit && kept[at] === bytes[nameStart + at]) at++;
    const order = at < limit ? bytes[nameStart + at] - kept[at] : length - this.length;
    this.shared = at;
    this.length = length;
    for (; at < length; at++) kept[at] = bytes[nameStart + at];
    return order;
  }
  text(start = 0, end = this.length) {
    return decode(this.bytes, start, end);
  }
};

// src/refs/records.ts
var NO_OID = -1;
var PEEL_UNKNOWN = -2;
var NO_RECORDS = { next: () => void 0 };
var isRecord = (item) => item.nameEnd !== void 0;
function compareName({ bytes, nameStart, nameEnd }, other) {
  const length = nameEnd - nameStart;
  for (let at = 0, limit = Math.min(length, other.length); at < limit; at++) {
    const difference2 = bytes[nameStart + at] - other[at];
    if (difference2) return difference2;
  }
  return length - other.length;
}
function sharedLength({ bytes, nameStart, nameEnd }, other) {
  let shared = 0;
  while (nameStart + shared < nameEnd && bytes[nameStart + shared] === other[shared]) shared++;
  return shared;
}
function nameBeginsWith({ bytes, nameStart, nameEnd }, prefix) {
  if (nameEnd - nameStart < prefix.length) return false;
  for (let at = prefix.length - 1; at >= 0; at--) if (bytes[nameStart + at] !== prefix[at]) return false;
  return true;
}
var RecordOverlay = class {
  constructor(front, back) {
    this.back = back;
    this.uppers = front[Symbol.iterator]();
    this.takeUpper();
  }
  back;
  uppers;
  upper;
  upperName = Buffer.alloc(0);
  /** Read from `back`, and not yet given out. */
  waiting;
  /** What was given out last, if that came from `back`. */
  given;
  next() {
    const lower = this.waiting ?? this.back.next();
    const { upper } = this;
    this.waiting = void 0;
    this.given = lower;
    if (!upper) return lower;
    const order = !lower ? 1 : isRecord(lower) ? compareName(lower, this.upperName) : compareBytes(lower.name, upper.name);
    if (order < 0) return lower;
    if (order > 0) this.waiting = lower;
    this.given = void 0;
    this.takeUpper();
    return upper;
  }
  skipPlain(depth) {
    const { given, upperName } = this;
    if (!given || !isRecord(given)) return void 0;
    if (!this.upper) return this.back.skipPlain?.(depth);
    return this.back.skipPlain?.(Math.max(depth, sharedLength(given, upperName) + 1));
  }
  takeUpper() {
    const next = this.uppers.next();
    this.upper = next.done ? void 0 : next.value;
    if (this.upper) this.upperName = encode(this.upper.name);
  }
};
function allAsRecords(items, locate2) {
  const convert = (ref) => toRecord(ref, () => locate2(ref.name));
  return {
    next() {
      const item = items.next();
      return !item || isRecord(item) ? item : convert(item);
    },
    skipPlain: (depth) => items.skipPlain?.(depth)
  };
}
function toRecord(ref, locate2) {
  const [oid, peeled2] = ref.kind === "direct" ? [ref.oid, ref.peeled ?? ""] : ["", ""];
  const bytes = encode(oid + peeled2 + ref.name);
  return {
    bytes,
    view: viewOf(bytes),
    nameStart: oid.length + peeled2.length,
    nameEnd: bytes.length,
    oid: oid ? 0 : NO_OID,
    peeled: peeled2 ? oid.length : PEEL_UNKNOWN,
    locate: locate2
  };
}
function toRef({ bytes, nameStart, nameEnd, oid, peeled: peeled2 }, { hexLength }) {
  const ref = { kind: "direct", name: decode(bytes, nameStart, nameEnd), oid: oidAt(bytes, oid, hexLength) };
  return peeled2 === PEEL_UNKNOWN ? ref : { ...ref, peeled: peeled2 === NO_OID ? null : oidAt(bytes, peeled2, hexLength) };
}

// src/remote/advertisement.ts
var [TAB, LF3, CARET] = [9, 10, 94];
var LONGEST_NAME = 65536;
var Advertisement = class {
  constructor(bytes) {
    this.bytes = bytes;
    this.hash = /^[0-9a-f]{64}\t/m.test(bytes.toString("latin1", 0, 4096)) ? SHA256 : SHA1;
    const { hexLength } = this.hash;
    const locate2 = () => ({ path: "" });
    const record = this.record = {
      bytes,
      view: viewOf(bytes),
      nameStart: 0,
      nameEnd: 0,
      oid: 0,
      peeled: PEEL_UNKNOWN,
      locate: locate2
    };
    const previous = new PreviousName();
    let sorted = true;
    for (let start = 0, end; (end = bytes.indexOf(LF3, start)) >= 0; start = end + 1) {
      record.nameStart = start + hexLength + 1;
      record.nameEnd = end;
      if (bytes[start] === 114) {
        const [, target, name] = /^ref: (.+)\t(.+)$/s.exec(decode(bytes, start, end)) ?? [];
        if (target && name) this.symbolic.set(name, { kind: "symbolic", name, target });
      } else if (bytes[start + hexLength] === TAB && bytes[record.nameStart] === 114 && end - start < LONGEST_NAME) {
        if (bytes[end - 3] === CARET) continue;
        if (previous.advance(record) < 0) sorted = false;
        this.starts.push(start);
      }
    }
    if (!sorted) this.starts.sort((a, b) => Buffer.compare(this.nameAt(a), this.nameAt(b)));
  }
  bytes;
  hash;
  /** Where each ref's line starts, in name order. */
  starts = [];
  symbolic = /* @__PURE__ */ new Map();
  record;
  get size() {
    return this.starts.length;
  }
  read(name) {
    const ref = this.symbolic.get(name) ?? firstOf(this.refs()(rangeOf(name)));
    return ref?.name === name ? ref : void 0;
  }
  refs() {
    return (range) => this.range(range.prefix, range.from);
  }
  symrefs() {
    return listSource([...this.symbolic.values()].filter(({ name }) => name !== "HEAD"));
  }
  scan(visit) {
    const { record, bytes } = this;
    for (const start of this.starts) {
      record.oid = start;
      let end = record.nameStart = start + this.hash.hexLength + 1;
      while (bytes[end] !== LF3) end++;
      record.nameEnd = end;
      visit(record);
    }
  }
  /** The refs whose values differ in `later`. */
  *changesIn(later) {
    if (later.bytes.equals(this.bytes)) return;
    const oid = ({ bytes, hash }, start) => oidAt(bytes, start, hash.hexLength);
    for (let i = 0, j = 0; i < this.size || j < later.size; ) {
      const [old, now] = [this.starts[i], later.starts[j]];
      if (old !== void 0 && now !== void 0 && isSameLine(this.bytes, old, later.bytes, now)) {
        i++;
        j++;
        continue;
      }
      const order = old === void 0 ? 1 : now === void 0 ? -1 : Buffer.compare(this.nameAt(old), later.nameAt(now));
      yield {
        ref: decode(order > 0 ? later.nameAt(now) : this.nameAt(old)),
        before: order > 0 ? void 0 : oid(this, this.starts[i++]),
        after: order < 0 ? void 0 : oid(later, later.starts[j++])
      };
    }
  }
  /** The names in `folder` that match `pattern`, without the folder. */
  namesIn(folder, pattern) {
    const at = (name) => lowerBound(this.starts, name, (start) => decode(this.nameAt(start)));
    const starts = this.starts.slice(at(folder), at(`${folder.slice(0, -1)}0`));
    const skipped = this.hash.hexLength + 1 + folder.length;
    const { bytes } = this;
    return starts.map((start) => decode(bytes, start + skipped, bytes.indexOf(LF3, start))).filter((name) => pattern.test(name));
  }
  *range(prefix, from) {
    const { starts } = this;
    for (let at = lowerBound(starts, from, (start) => decode(this.nameAt(start))); at < starts.length; at++) {
      const start = starts[at];
      const end = this.bytes.indexOf(LF3, start);
      const name = decode(this.bytes, start + this.hash.hexLength + 1, end);
      if (!hasPrefix(name, prefix)) return;
      yield this.symbolic.get(name) ?? this.directAt(start, end + 1, name);
    }
  }
  /** The line after an annotated tag's has what it marks. */
  directAt(start, next, name) {
    const { bytes } = this;
    const { hexLength } = this.hash;
    const isPeeled = bytes[2 * next - start - 1] === CARET && bytes[2 * next - start + 2] === LF3;
    return {
      kind: "direct",
      name,
      oid: oidAt(bytes, start, hexLength),
      peeled: isPeeled ? oidAt(bytes, next, hexLength) : null
    };
  }
  nameAt(start) {
    return this.bytes.subarray(start + this.hash.hexLength + 1, this.bytes.indexOf(LF3, start));
  }
};
function isSameLine(a, from, b, start) {
  for (let i = 0; a[from + i] === b[start + i]; i++) if (a[from + i] === LF3) return true;
  return false;
}

// src/remote/audit-state.ts
var FORMAT2 = 1;
function readAuditState(file) {
  if (!node_fs_default.existsSync(file)) return void 0;
  const bytes = attempt("read", file, () => node_fs_default.readFileSync(file));
  const unusable = (why, cause) => new RefguardError("badInput", `${file} ${why}`, { path: file, cause });
  const damaged = "is not a state file, or is damaged. To start afresh, delete it";
  let stored;
  try {
    stored = JSON.parse(decodeText(bytes)) ?? {};
  } catch (cause) {
    throw unusable(`${damaged} (${causeOf(cause).slice(0, 100)})`, cause);
  }
  if (stored.version > FORMAT2) throw unusable("was written by a later version of refguard; use that version");
  if (!isWellFormed(stored)) throw unusable(damaged);
  const { remote, defaultBranch, policies, violations, refs } = stored;
  return {
    remote,
    defaultBranch,
    policy: policies[0],
    violations: violations.map((violation) => ({ ...violation, policy: policies[violation.policy] })),
    refs: new Advertisement(encode(refs))
  };
}
function isWellFormed({ version, remote, defaultBranch = "", policies, violations, refs }) {
  const isText = (value) => typeof value === "string";
  const isListOf = (list3, isItem) => Array.isArray(list3) && list3.every(isItem);
  const isValue2 = (oid) => oid === void 0 || isText(oid) && isFullOid(oid);
  return version === FORMAT2 && [remote, defaultBranch, refs].every(isText) && !/(?:^|\n)(?![0-9a-f]{40}(?:[0-9a-f]{24})?\t|ref: |$)/.test(refs) && isListOf(policies, (files) => isListOf(files, (entry) => isListOf(entry, isText) && entry.length === 2)) && policies.length > 0 && isListOf(
    violations,
    (one) => isText(one?.ref) && isText(one.user ?? "") && isValue2(one.before) && isValue2(one.after) && one.policy in policies
  );
}
function writeAuditState(file, { remote, defaultBranch, policy, violations, refs }) {
  const policies = [.../* @__PURE__ */ new Set([policy, ...violations.map((violation) => violation.policy)])];
  const stored = {
    version: FORMAT2,
    remote,
    defaultBranch,
    policies,
    violations: violations.map((violation) => ({ ...violation, policy: policies.indexOf(violation.policy) })),
    refs: decode(refs.bytes)
  };
  attempt("create", node_path_default.dirname(file), () => node_fs_default.mkdirSync(node_path_default.dirname(file), { recursive: true }));
  writeAtomically(file, `${JSON.stringify(stored, void 0, 2)}
`, {});
}

// src/refs/portable.ts
var NAME_LIMIT = 255;
var firstThree = (bytes, at) => bytes[at] << 16 | bytes[at + 1] << 8 | bytes[at + 2] | 2105376;
var threeOf = (word) => firstThree(Buffer.from(word), 0);
var DEVICES = new Set(["con", "prn", "aux", "nul", "com", "lpt"].map(threeOf));
var STARTS_DEVICE = new Uint8Array(256);
for (const byte of Buffer.from("cpanlCPANL")) STARTS_DEVICE[byte] = 1;
function mayBeDevice(bytes, start) {
  return STARTS_DEVICE[bytes[start]] === 1 && DEVICES.has(firstThree(bytes, start));
}

// src/judge/names/fold.ts
var NOT_ASCII = /[^\0-\x7f]/;
var isAscii = (text) => !NOT_ASCII.test(text);
function fold(text) {
  if (isAscii(text)) return text.toLowerCase();
  const folded = Array.from(text.normalize("NFD"), (c) => c === "\u0131" ? c : c.toLowerCase().toUpperCase().toLowerCase());
  return folded.join("").normalize("NFD");
}
function foldWithoutMarks(text) {
  return isAscii(text) ? text.toLowerCase() : fold(text).replace(new RegExp("\\p{M}", "gu"), "");
}

// src/judge/names/hazards.ts
var WINDOWS_DEVICE = /^(?:con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[1-9¹²³])(?=\.|$)/i;
var WINDOWS_FORBIDDEN = /[<>"|]/;
var scopesOf = (name) => [...foldersOf(name), name];
function splitScope(scope) {
  const isFolder = scope.endsWith("/");
  const path = isFolder ? scope.slice(0, -1) : scope;
  const cut2 = path.lastIndexOf("/") + 1;
  return { folder: path.slice(0, cut2), part: path.slice(cut2), isFolder };
}
var visible = (name) => splitNamespace(name).visible;
function ownHazards(name) {
  const { namespace, visible: visible2 } = splitNamespace(name);
  const hazards = [];
  const add = (id, scope, message) => hazards.push({ id, scope: namespace + scope, key: `${id} ${namespace}${scope}`, message });
  for (const scope of scopesOf(visible2)) {
    const problem2 = portabilityProblem(splitScope(scope));
    if (problem2) add("refNameUnportable", scope, problem2);
  }
  const { length } = encode(visible2);
  if (length > NAME_LIMIT)
    add("refNameUnportable", visible2, `The name is ${length} bytes long; many hosts stop at ${NAME_LIMIT}.`);
  const kind = [BRANCHES, TAGS].find((folder) => visible2.startsWith(folder));
  const problem = kind && ambiguity(visible2.slice(kind.length));
  if (problem) add("refNameAmbiguous", scopesOf(visible2)[2], problem);
  return hazards;
}
function portabilityProblem({ part, isFolder }) {
  if (hasRawBytes(part)) return `"${part}" is not UTF-8, so macOS and Windows cannot store it.`;
  const forbidden = WINDOWS_FORBIDDEN.exec(part)?.[0];
  const reason = WINDOWS_DEVICE.test(part) ? `"${part}" is the name of a device there` : forbidden ? `it allows no ${forbidden} in a file name` : isFolder && part.endsWith(".") && `the folder "${part}" ends in a dot`;
  return reason ? `Windows cannot store this ref: ${reason}. Fetches on Windows fail.` : void 0;
}
function ambiguity(short) {
  if (/^head$/i.test(short)) return `"${short}" is mistaken for HEAD, the current checkout.`;
  if (/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/i.test(short)) return "The name is mistaken for an object id.";
  if (short.startsWith("refs/")) return `Its short name "${short}" is mistaken for a full ref name.`;
  return short.startsWith("-") ? `Its short name "${short}" is mistaken for an option.` : void 0;
}
function ambiguousPrefix(name) {
  const [, short, first] = /^refs\/(?:heads|tags)\/((origin|heads|tags|remotes)\/.*)$/s.exec(visible(name)) ?? [];
  const other = first === "origin" ? REMOTES + short : `refs/${short}`;
  return short && `"${short}" is also how git abbreviates ${other}. In a clone that has both, git calls the name ambiguous and may pick the wrong one.`;
}
function branchTagHazard(name, index) {
  const { namespace, visible: visible2 } = splitNamespace(name);
  const [own, opposite, noun] = visible2.startsWith(TAGS) ? [TAGS, BRANCHES, "branch"] : [BRANCHES, TAGS, "tag"];
  const short = visible2.slice(own.length);
  const other = namespace + opposite + short;
  if (!visible2.startsWith(own) || !index.has(other)) return void 0;
  const message = `There is also a ${noun} called "${short}". Some commands take the tag, and others the branch.`;
  return { id: "refNameAmbiguous", scope: name, key: `namesake ${namespace}${short}`, message, other };
}
function collisionKey(scope) {
  const { folder, part } = splitScope(scope);
  return `case ${folder}${fold(part)}`;
}
function caseHazard(scope, index) {
  const { folder, part, isFolder } = splitScope(scope);
  if ([REMOTES, "refs/namespaces/"].includes(visible(folder)) || !folder) return void 0;
  const twins = index.spellings(folder, part).filter((spelling) => spelling.part !== part);
  if (!twins[0]) return void 0;
  const how = twins.every((twin) => twin.part.normalize() === part.normalize()) ? "Unicode normalization" : "case";
  const describe5 = (twin) => `${twin.isFolder && !isFolder ? "the folder " : ""}"${twin.part}" (${visible(twin.example)})`;
  const others = twins.slice(0, 3).map(describe5).join(" and ") + (twins.length > 3 ? " and others" : "");
  const message = `The ${isFolder ? "folder" : "name"} "${part}" differs only by ${how} from ${others}. Fetches on macOS and Windows mix them up.`;
  return { id: "refCaseCollision", scope, key: collisionKey(scope), message, other: twins[0].example };
}
function conflictingRef(name, index) {
  const folders = foldersOf(name).map((folder) => folder.slice(0, -1));
  return folders.find((folder) => folder.includes("/") && index.has(folder)) ?? index.first(`${name}/`);
}
function conflictHazard(name, other) {
  const [file, scope] = other.length < name.length ? [other, `${other}/`] : [name, name];
  const message = `It cannot exist beside ${visible(other)}: "${splitScope(file).part}" would be both a ref and a folder.`;
  return { id: "refNameConflict", scope, key: `conflict ${file}`, message, other };
}
function creationHazards(name, before2, after2) {
  const isNew = (scope) => scope === name || !before2.first(scope);
  const other = conflictingRef(name, after2);
  return [
    other === void 0 ? void 0 : conflictHazard(name, other),
    ...ownHazards(name).filter(({ scope }) => isNew(scope)),
    branchTagHazard(name, after2),
    ...scopesOf(name).map((scope) => isNew(scope) ? caseHazard(scope, after2) : void 0)
  ].filter((hazard) => hazard !== void 0);
}

// src/judge/names/hash-set.ts
var HashSet = class {
  slots = new Int32Array(256);
  size = 0;
  has(hash) {
    return this.slots[this.slotOf(hash || 1)] !== 0;
  }
  add(hash) {
    const slot = this.slotOf(hash || 1);
    if (this.slots[slot]) return;
    this.slots[slot] = hash || 1;
    if (++this.size * 2 <= this.slots.length) return;
    const old = this.slots;
    this.slots = new Int32Array(old.length * 4);
    for (const kept of old) if (kept) this.slots[this.slotOf(kept)] = kept;
  }
  slotOf(hash) {
    const { slots } = this;
    let slot = (hash ^ hash >>> 16) & slots.length - 1;
    while (slots[slot] !== 0 && slots[slot] !== hash) slot = slot + 1 & slots.length - 1;
    return slot;
  }
};
function hashBytes(seed, bytes, start, end, caseless) {
  let hash = Math.imul(seed, 2654435761) ^ 2166136261;
  for (let at = start; at < end; at++) {
    const byte = bytes[at];
    hash = Math.imul(hash ^ (caseless && byte >= 65 && byte <= 90 ? byte | 32 : byte), 16777619);
  }
  return hash;
}

// src/judge/names/name-prefilter.ts
var SLASH2 = 47;
var UPPER = 1;
var NOT_ASCII2 = 2;
var ODD = 4;
var CLASSES2 = new Uint8Array(256).fill(NOT_ASCII2, 128).fill(UPPER, 65, 91);
for (const byte of Buffer.from('<>"|')) CLASSES2[byte] = ODD;
var [HEA, REF] = ["hea", "ref"].map(threeOf);
var SECTIONS = [BRANCHES, TAGS, "refs/namespaces/"];
var NamePrefilter = class {
  constructor(visitor) {
    this.visitor = visitor;
  }
  visitor;
  previous = new PreviousName();
  /** Lengths of the earlier names with which the current one begins. */
  prefixes = [];
  /** By the offset at which a folder's entries begin: its number in the scan once a part in it is remembered, or 0. */
  folderAt = new Int32Array(256);
  folders = 0;
  folded = new HashSet();
  branches = new HashSet();
  section;
  visit(record) {
    const { previous, prefixes } = this;
    const lastLength = previous.length;
    previous.advance(record);
    const { bytes, length, shared } = previous;
    if (length >= this.folderAt.length) this.growFor(length);
    while (prefixes.length && prefixes[prefixes.length - 1] > shared) prefixes.pop();
    if (shared === lastLength && shared > 0) prefixes.push(shared);
    if (bytes[shared] === SLASH2 && prefixes.length && prefixes[prefixes.length - 1] === shared) {
      this.visitor.conflict(previous.text(), previous.text(0, shared));
    }
    let known = shared;
    while (known > 0 && bytes[known - 1] !== SLASH2) known--;
    if (known <= "refs/".length) this.section = SECTIONS.find((section) => previous.text().startsWith(section));
    const odd = this.visitParts(known);
    if (this.visitSection() || odd || length > NAME_LIMIT) this.visitor.own(previous.text(), previous.text(0, known));
  }
  /** The plain names that share so many bytes with the last one need not be visited. */
  plainDepth() {
    if (this.section) return void 0;
    const { bytes, length } = this.previous;
    let depth = 0;
    for (let at = "refs/".length; at < length; at++) {
      if (bytes[at] === SLASH2) depth ||= at + 1;
      if (this.folderAt[at] && bytes[at - 1] === SLASH2) {
        const end = bytes.indexOf(SLASH2, at);
        if (end < 0 || end >= length) return void 0;
        depth = end + 1;
      }
    }
    return depth ? Math.max(depth, (this.prefixes.at(-1) ?? 0) + 1) : void 0;
  }
  growFor(length) {
    const grown = new Int32Array(2 * length);
    grown.set(this.folderAt);
    this.folderAt = grown;
  }
  /** Whether one of the parts from `start` on may be unportable. */
  visitParts(start) {
    const { bytes, length } = this.previous;
    let odd = false;
    for (let from = start, classes = 0, at = start; at <= length; at++) {
      if (at < length && bytes[at] !== SLASH2) {
        classes |= CLASSES2[bytes[at]];
        continue;
      }
      if (classes & (UPPER | NOT_ASCII2) || this.folderAt[from]) this.visitSpelling(from, at, classes);
      odd ||= classes > UPPER || bytes[at - 1] === 46 || mayBeDevice(bytes, from);
      from = at + 1;
      classes = 0;
      if (at < length) this.folderAt[from] = 0;
    }
    return odd;
  }
  visitSpelling(start, end, classes) {
    const { previous } = this;
    const folder = this.folderAt[start] ||= ++this.folders;
    let hash;
    let twinMayBePast = false;
    if (classes & NOT_ASCII2) {
      const folded = fold(previous.text(start, end));
      const bytes = encode(folded);
      hash = hashBytes(folder, bytes, 0, bytes.length, true);
      twinMayBePast = isAscii(folded);
    } else {
      hash = hashBytes(folder, previous.bytes, start, end, true);
    }
    if (twinMayBePast || this.folded.has(hash))
      this.visitor.caseTwin(previous.text(), previous.text(0, Math.min(end + 1, previous.length)));
    if (classes & (UPPER | NOT_ASCII2)) this.folded.add(hash);
  }
  /** Whether the short name may be ambiguous. */
  visitSection() {
    const { previous, section } = this;
    if (!section) return false;
    if (section === "refs/namespaces/") {
      if (previous.text().includes(`/${TAGS}`)) this.visitor.branchTagClash(previous.text());
      return true;
    }
    const { bytes, length } = previous;
    const start = section.length;
    const hash = hashBytes(0, bytes, start, length, false);
    if (section === BRANCHES) this.branches.add(hash);
    else if (this.branches.has(hash)) this.visitor.branchTagClash(previous.text());
    const three = firstThree(bytes, start);
    return bytes[start] === 45 || three === HEA || three === REF || length - start === 40 || length - start === 64;
  }
};

// src/judge/names/may-clash.ts
var FEWEST_NAMES = 200;
var RECORDS_PER_NAME = 3e3;
function mayClash(names, store) {
  if (!store || names.length < FEWEST_NAMES) return () => true;
  const twins = /* @__PURE__ */ new Set();
  const files = /* @__PURE__ */ new Set();
  const namesakes = /* @__PURE__ */ new Set();
  const prefilter = new NamePrefilter({
    own: () => void 0,
    branchTagClash: (tag) => namesakes.add(tag),
    caseTwin: (_, scope) => twins.add(collisionKey(scope)),
    conflict: (_, file) => files.add(`${file}/`)
  });
  let isDamaged = false;
  const added = listSource(names.map((name) => ({ kind: "direct", name, oid: "" })))(rangeOf(""));
  const stored = store.records(rangeOf("refs/"), () => isDamaged = true);
  const records = allAsRecords(new RecordOverlay(added, stored), () => ({ path: "" }));
  for (let left = names.length * RECORDS_PER_NAME, record; record = records.next(); left--) {
    if (isDamaged || left <= 0) return () => true;
    prefilter.visit(record);
    const depth = prefilter.plainDepth();
    if (depth) left -= records.skipPlain?.(depth)?.oids.length ?? 0;
  }
  return (name) => {
    const folders = foldersOf(name);
    return namesakes.has(asTag(name)) || [...folders, `${name}/`].some((folder) => files.has(folder)) || twins.size > 0 && [...folders, name].some((scope) => twins.has(collisionKey(scope)));
  };
}
function asTag(name) {
  const { namespace, visible: visible2 } = splitNamespace(name);
  return visible2.startsWith(BRANCHES) ? namespace + TAGS + visible2.slice(BRANCHES.length) : name;
}

// src/memoize.ts
var LIMIT = 2e5;
function memoized(memo, key, compute) {
  if (memo.has(key)) return memo.get(key);
  if (memo.size >= LIMIT) memo.clear();
  const value = compute();
  memo.set(key, value);
  return value;
}

// src/judge/names/name-index.ts
var NameIndex = class {
  /** Closed after each question, so that it keeps no file open. */
  refs;
  firsts = /* @__PURE__ */ new Map();
  branches = /* @__PURE__ */ new Map();
  constructor(reader) {
    const refs = reader.refs(() => void 0);
    this.refs = new RefIterator(filtered(refs, (ref) => ref.kind !== "broken" || ref.id !== "badRefName"));
  }
  has(name) {
    return this.first(name) === name;
  }
  /** How many names begin with `prefix`, counting no further than `limit`. */
  count(prefix, limit) {
    this.refs.seekPrefix(prefix);
    let total = 0;
    while (total < limit && this.refs.take()) total++;
    this.refs.close();
    return total;
  }
  /** The first name that begins with `prefix`. */
  first(prefix) {
    return memoized(this.firsts, prefix, () => {
      this.refs.seekPrefix(prefix);
      return firstOf(this.refs)?.name;
    });
  }
  /**
   * The refs and folders directly in `folder` that fold to the same as `part`, itself included.
   * It follows the sorted names like a trie, into every continuation that could still fold to `part`.
   */
  spellings(folder, part) {
    const [folded, outline] = [fold(part), foldWithoutMarks(part)];
    const found = [];
    const stems = [""];
    for (const stem of stems) {
      const reached = foldWithoutMarks(stem);
      if (!outline.startsWith(reached)) continue;
      if (reached === outline && fold(stem) === folded) {
        if (this.has(folder + stem)) found.push({ part: stem, isFolder: false, example: folder + stem });
        const example2 = this.first(`${folder}${stem}/`);
        if (example2) found.push({ part: stem, isFolder: true, example: example2 });
      }
      const next = outline[reached.length] ?? "";
      const ascii = next && next < "\x80" ? /* @__PURE__ */ new Set([next.toUpperCase(), next]) : [];
      for (const character of ascii) if (this.first(folder + stem + character)) stems.push(stem + character);
      for (const character of this.nonAsciiAfter(folder + stem)) stems.push(stem + character);
    }
    return found;
  }
  nonAsciiAfter(prefix) {
    return memoized(this.branches, prefix, () => {
      const characters = /* @__PURE__ */ new Set();
      this.refs.seekPrefix(prefix);
      this.refs.seek(prefix + rawByte(128));
      for (const { name } of this.refs) {
        const character = name.startsWith(prefix) ? firstOf(name.slice(prefix.length)) : void 0;
        if (character) characters.add(character);
        if (character && !hasRawBytes(character)) this.refs.seek(beyond(prefix + character, name));
      }
      return [...characters];
    });
  }
};

// src/judge/names/suggest.ts
var NameSuggester = class {
  constructor(index) {
    this.index = index;
  }
  index;
  given = [];
  suggest(name, hazard) {
    const parts = name.split("/");
    const depth = hazard.scope.replace(/\/$/, "").split("/").length - 1;
    const withPart = (part) => tidy(parts.with(depth, part).join("/"));
    const twin = hazard.id === "refCaseCollision" ? hazard.other?.split("/")[depth] : void 0;
    const candidates = [
      ...twin ? [withPart(twin)] : [],
      tidy(name),
      ...[2, 3, 4, 5, 6, 7, 8, 9].flatMap((n) => [withPart(`${parts[depth]}-${n}`), `${tidy(name)}-${n}`])
    ];
    const indexes = [this.index, new NameIndex(memoryReader(this.given))];
    const found = candidates.find(
      (candidate) => candidate !== name && !nameProblem(candidate) && !ownHazards(candidate).length && !(hazard.scope.endsWith("/") && candidate.startsWith(hazard.scope)) && indexes.every((index) => !index.has(candidate) && !creationHazards(candidate, index, index).length)
    );
    if (found) this.given.push({ kind: "direct", name: found, oid: "" });
    return found;
  }
};
function tidy(name) {
  const { namespace, visible: visible2 } = splitNamespace(name);
  const tidied = decode(encode(visible2).subarray(0, NAME_LIMIT - 16)).replace(/-*[<>"|\p{Cs}]+-*/gu, "-").replace(/^(refs\/(?:heads|tags)\/)(?:refs\/(?:heads\/|tags\/)?|-)+/, "$1").split("/").map((part) => part.replace(WINDOWS_DEVICE, "$&_").replace(/\.$/, ""));
  return namespace + tidied.map((part) => part || "renamed").join("/");
}

// src/judge/check-names.ts
var SUGGESTIONS = 500;
function checkNewNames(changes, reader, retry, report) {
  const created = changes.filter((change) => !change.before);
  if (!created.length) return [];
  const outcome = /* @__PURE__ */ new Map();
  for (const { name, before: before2, after: after2 } of changes) {
    if (!before2 || !after2) outcome.set(name, after2 === void 0 ? void 0 : { kind: "direct", name, oid: after2 });
  }
  const now = new NameIndex(reader);
  const then = new NameIndex(projectedReader(reader, outcome));
  const suggester = new NameSuggester(then);
  let suggestions = 0;
  for (const { name, shownAs: ref } of created) {
    const message = ambiguousPrefix(name);
    if (message)
      report("refNameAmbiguousPrefix", { ref, message, hint: "If it was a slip, delete it and use another name." });
  }
  const couldClash = mayClash(
    created.map(({ name }) => name),
    "records" in reader ? reader : void 0
  );
  const doubtful = created.filter(({ name }) => couldClash(name) || ownHazards(name).length);
  return doubtful.flatMap(
    (change) => creationHazards(change.name, now, then).map((hazard) => {
      report(hazard.id, () => {
        const better = suggestions++ < SUGGESTIONS && suggester.suggest(change.name, hazard);
        const command = better && retry(change, better);
        const hint = command ? advice("Use another name.", command) : `Use another name${hazard.other ? ", or rename the other ref" : ""}.`;
        return { ref: change.shownAs, twin: hazard.other, message: hazard.message, hint };
      });
      return hazard;
    })
  );
}

// src/judge/plan.ts
var NAME_LIMIT2 = 1024;
var ASK_THE_ADMIN = `Ask the server's admin to run "refguard verify" in this repository.`;
function planPush(updates, reader, namespace, report) {
  const changes = /* @__PURE__ */ new Map();
  for (const { name: ref, oldOid, newOid } of updates) {
    const problem = nameProblem(ref) ?? (ref.startsWith("refs/") ? void 0 : 'does not begin with "refs/"') ?? (!oldOid && Buffer.byteLength(ref) > NAME_LIMIT2 ? `is longer than ${NAME_LIMIT2} bytes` : void 0);
    if (problem) {
      const hint = 'Push to a name that "git check-ref-format" accepts, such as refs/heads/<branch>.';
      report("badRefName", { ref: ref.slice(0, 1024), message: `The name is invalid: it ${problem}.`, hint });
      continue;
    }
    const resolution = resolve2(reader, namespace + ref);
    if (resolution.state === "broken") {
      report(resolution.ref.id, { ref, message: "This ref is damaged on the server.", hint: ASK_THE_ADMIN });
      continue;
    }
    if (resolution.state === "loop" || resolution.state === "tooDeep") {
      report("symrefCycle", {
        ref,
        message: "On the server this is a symbolic ref that leads in a circle, or through too many others.",
        hint: ASK_THE_ADMIN
      });
      continue;
    }
    const { name, chain } = resolution;
    const before2 = resolution.state === "found" ? resolution.ref.oid : void 0;
    const earlier = changes.get(name);
    if (earlier && earlier.after !== newOid) {
      const how = earlier.shownAs === ref ? "It is in this push twice" : `On the server it is the same ref as ${earlier.shownAs}`;
      report("refUpdateConflict", { ref, message: `${how}, and the two values differ.`, hint: "Push one of the two." });
    } else if (before2 !== oldOid) {
      report("refOldValueMismatch", {
        ref,
        message: describeMismatch(oldOid, before2),
        hint: advice("Fetch, merge or rebase onto the new commits, and push again.", "git fetch")
      });
    } else {
      const via = [...earlier?.via ?? [], ...chain.slice(0, -1)];
      changes.set(name, { name, shownAs: earlier?.shownAs ?? ref, via, before: before2, after: newOid });
    }
  }
  return [...changes.values()].filter(({ before: before2, after: after2 }) => before2 !== after2);
}
function describeMismatch(expected, actual) {
  if (!expected) return "The push would create it, but it already exists.";
  return `The push expects it at ${abbreviate(expected)}, but it has ${actual ? `moved to ${abbreviate(actual)}` : "been deleted"}.`;
}

// src/judge/policy/built-in.ts
function isReleaseName(ref, { releaseTags }) {
  if (!ref.startsWith(TAGS)) return false;
  return releaseTags ? releaseTags.refs.some((pattern) => pattern.matches(ref, false)) : isSemanticVersionTag(ref) || parseVersion(ref.slice(TAGS.length)) !== void 0;
}
var NOTHING_ELSE = { exclude: [], require: [], bypass: [] };
var RELEASE = {
  ...NOTHING_ELSE,
  deny: ["update", "delete"],
  exceptAliases: true,
  message: "It is a release, which others rely on. Release a new version instead."
};
var ON_DEFAULT_BRANCH = {
  ...NOTHING_ELSE,
  refs: [DEFAULT_BRANCH],
  deny: ["delete", "force-push"],
  message: "It is the default branch."
};
var ON_SEMANTIC_VERSIONS = {
  ...RELEASE,
  refs: [{ text: "full version tags", matches: isSemanticVersionTag }],
  message: "It is a full version tag, which others rely on. Release a new version instead."
};
var ON_REPLACE_REFS = {
  ...NOTHING_ELSE,
  refs: [{ text: "refs/replace/**/*", matches: (name) => name.startsWith("refs/replace/") }],
  deny: ["create", "update"],
  message: "A replace ref changes what history looks like to everyone who has it."
};
var ON_OTHER_VERSIONS = {
  ...RELEASE,
  refs: [{ text: "other version tags", matches: (ref) => !isSemanticVersionTag(ref) && isReleaseName(ref, {}) }],
  warnOnly: true
};
function impliedRules({ defaults, releaseTags }, builtIns) {
  const named = releaseTags ? [{ ...RELEASE, ...releaseTags }] : [];
  if (!builtIns || !defaults) return named;
  return releaseTags ? [ON_DEFAULT_BRANCH, ...named, ON_REPLACE_REFS] : [ON_DEFAULT_BRANCH, ON_SEMANTIC_VERSIONS, ON_REPLACE_REFS, ON_OTHER_VERSIONS];
}

// src/judge/policy/bases.ts
var BaseFinder = class {
  constructor(reader, selector) {
    this.reader = reader;
    this.selector = selector;
  }
  reader;
  selector;
  known = /* @__PURE__ */ new Map();
  /** For `linear-history` and `signed`. Changes that have the same bases get the same object. */
  ofChange({ change: { name, before: before2 }, rule }) {
    const { namespace } = splitNamespace(name);
    if (!this.known.has(rule)) this.known.set(rule, /* @__PURE__ */ new Map());
    return memoized(
      this.known.get(rule),
      before2 ?? namespace,
      () => before2 ? { near: [before2], all: () => [before2] } : this.ofRule(rule, namespace, [])
    );
  }
  /** What the default branch, `own` and the refs under the rule hold. */
  ofRule(rule, namespace, own) {
    const branch = this.selector.defaultBranch(namespace);
    const near = [.../* @__PURE__ */ new Set([...own, ...[branch && resolveOid(this.reader, branch) || []].flat()])];
    let all;
    return { near, all: () => all ??= [.../* @__PURE__ */ new Set([...near, ...this.tipsUnder(rule, namespace)])] };
  }
  *tipsUnder(rule, namespace) {
    const isAnyBranch = rule.ruleset && rule.require.includes("signed");
    for (const folder of isAnyBranch ? [BRANCHES] : [BRANCHES, TAGS]) {
      for (const ref of this.reader.refs(() => void 0)(rangeOf(namespace + folder)))
        if (ref.kind === "direct" && !isHostsOwn(ref.name) && (isAnyBranch || this.selector.alwaysBinds(rule, ref.name)))
          yield ref.oid;
    }
  }
};

// src/text/size.ts
function parseSize(text) {
  const [, amount, unit = ""] = /^(\d+(?:\.\d+)?) *(?:([kmg])(?:i?b)?|b)?$/.exec(text.trim().toLowerCase()) ?? [];
  return amount === void 0 ? void 0 : Math.floor(Number(amount) * 1024 ** ["", "k", "m", "g"].indexOf(unit));
}
function describeSize(bytes) {
  const power = Math.min(3, Math.floor(Math.log2(bytes || 1) / 10));
  return `${Number((bytes / 1024 ** power).toFixed(1))} ${["B", "KiB", "MiB", "GiB"][power]}`;
}

// src/judge/policy/check-content.ts
var FAULTS_SHOWN = 5;
var QUOTED = 200;
async function checkContent(matches, history, bases, reportViolation) {
  const ruled = matches.filter(({ change, rule }) => change.after && (rule.commits || rule.files));
  for (const rule of new Set(ruled.map((match) => match.rule))) {
    const own = ruled.filter((match) => match.rule === rule);
    const tips = [...new Set(own.map(({ change }) => change.after))];
    const old = bases.ofRule(
      rule,
      splitNamespace(own[0].change.name).namespace,
      own.flatMap(({ change }) => change.before ?? [])
    );
    let faults = await findFaults(rule, tips, old.near, history);
    if (faults?.length && old.all().length > old.near.length) faults = await findFaults(rule, tips, old.all(), history);
    if (!faults) {
      for (const match of own)
        reportViolation(
          match,
          "checkSkipped",
          "Its commits and files were not checked: a commit can no longer be fetched."
        );
      continue;
    }
    const held = faults.length && tips.length > 1 ? await history.containing(
      tips,
      faults.map(({ commit }) => commit)
    ) : void 0;
    for (const match of own)
      for (const { id, commit, message, remedy } of faults)
        if (held?.(match.change.after).has(commit) !== false) reportViolation(match, id, message, remedy);
  }
}
async function findFaults(rule, tips, bases, history) {
  const kinds = /* @__PURE__ */ new Map();
  const note = (id, commit, describe5) => {
    const kind = kinds.get(id) ?? kinds.set(id, { faults: [], more: 0 }).get(id);
    if (kind.faults.length >= FAULTS_SHOWN) return void kind.more++;
    const [message, remedy] = describe5();
    kind.faults.push({ id, commit, message: `The commit ${abbreviate(commit)} ${message}`, remedy });
  };
  if (!await history.scan(tips, bases, visitorFor(rule, note))) return void 0;
  return [...kinds.values()].flatMap(
    ({ faults, more }) => faults.map(
      (fault, i) => more && i === faults.length - 1 ? { ...fault, message: `${fault.message} The same goes for ${count(more, "other")}.` } : fault
    )
  );
}
var rewriting = (commit, how) => `Rewrite that commit: run "git rebase -i ${abbreviate(commit)}~", mark it with "edit", and ${how}.`;
var takeOut = (commit) => `${rewriting(commit, 'take the file out with "git rm --cached" and "git commit --amend"')} A later commit that deletes the file is not enough.`;
var FIELDS = {
  message: {
    id: "commitMessageNotAllowed",
    noun: "message",
    of: ({ message }) => message,
    how: 'run "git commit --amend"'
  },
  "author-email": {
    id: "commitEmailNotAllowed",
    noun: "author's address",
    of: ({ authorEmail }) => authorEmail,
    how: 'run "git commit --amend --reset-author" with user.email set right'
  },
  "committer-email": {
    id: "commitEmailNotAllowed",
    noun: "committer's address",
    of: ({ committerEmail }) => committerEmail,
    how: 'run "git commit --amend" with user.email set right'
  }
};
function visitorFor({ commits, files }, note) {
  const checks = Object.entries(commits ?? {}).map(([field, pattern]) => {
    const { id, noun, of, how } = FIELDS[field];
    let [last, isAllowed] = [void 0, true];
    return (commit) => {
      if (of(commit) !== last) isAllowed = pattern.allows(last = of(commit));
      if (!isAllowed)
        note(id, commit.oid, () => [
          `has the ${noun} "${last.split("\n", 1)[0].slice(0, QUOTED)}", which must ${pattern.description}.`,
          rewriting(commit.oid, how)
        ]);
    };
  });
  const { maxSize, deny = [] } = files ?? {};
  return {
    commit: commits && ((commit) => checks.forEach((check) => check(commit))),
    path: !deny.length ? void 0 : (commit, path, isDeleted) => {
      const pattern = deny.find((one) => one.denies(path, isDeleted));
      if (pattern)
        note("filePathDenied", commit, () => [
          `${isDeleted ? "deletes" : "has"} ${path.slice(0, 1024)}, but paths that ${pattern.description} are denied.`,
          isDeleted ? rewriting(commit, "put the file back") : takeOut(commit)
        ]);
    },
    largeFile: maxSize === void 0 ? void 0 : {
      over: maxSize,
      visit: (commit, path, size) => note("fileTooLarge", commit, () => [
        `has ${path.slice(0, 1024)} with ${describeSize(size)} (${count(size, "byte")}), but the limit is ${describeSize(maxSize)}.`,
        `${takeOut(commit)} Or move it to Git LFS with "git lfs migrate import".`
      ])
    }
  };
}

// src/judge/policy/check-reach.ts
async function checkBanned(changes, { policy, history, hash, undo: undo2 }, report) {
  const banned = [...policy.banned.keys()].filter((oid) => oid.length === hash.hexLength);
  const moved = changes.filter(({ after: after2 }) => after2);
  if (!banned.length || !moved.length) return;
  const tips = new Set(moved.flatMap(({ before: before2, after: after2 }) => [before2 ?? [], after2].flat()));
  const held = await history.containing([...tips], banned);
  if (!held)
    return report("checkSkipped", { message: "Banned commits were not looked for: history cannot be fetched." });
  for (const change of moved) {
    const had = change.before ? held(change.before) : void 0;
    const commit = [...held(change.after)].find((oid) => !had?.has(oid));
    if (!commit) continue;
    const remedy = `Your clone still has history that was removed on purpose. Fetch, and copy only your own commits onto the new history with "git cherry-pick". Do not merge or pull.`;
    report("commitBanned", {
      ref: change.shownAs,
      ...policy.banned.get(commit),
      message: `It would bring back the commit ${abbreviate(commit)}, which is banned.`,
      hint: [remedy, undo2?.(change)].filter(Boolean).join("\n")
    });
  }
}
async function checkOnBranch(matches, changes, { policy, reader, history }, reportViolation) {
  const ruled = matches.filter(({ change, rule }) => change.after && rule.require.includes("on-branch"));
  if (!ruled.length) return;
  const afterwards2 = projectedReader(
    reader,
    new Map(
      changes.map(({ name, after: after2 }) => [name, after2 === void 0 ? void 0 : { kind: "direct", name, oid: after2 }])
    )
  );
  const { namespace } = splitNamespace(ruled[0].change.name);
  const allowed = policy.releaseBranches.length ? [...afterwards2.refs(() => void 0)(rangeOf(namespace + BRANCHES))].map(({ name }) => name.slice(namespace.length)).filter((name) => policy.releaseBranches.some((pattern) => pattern.matches(name, false))) : [];
  const tips = [...defaultBranchNames(afterwards2, namespace), ...allowed].flatMap(
    (name) => resolveOid(afterwards2, namespace + name) ?? []
  );
  const commitOf = await peel(
    history,
    ruled.map(({ change }) => change.after)
  );
  const stray = await history.notReached(
    [...new Set(ruled.map(({ change }) => commitOf(change.after)))],
    [...new Set(tips)]
  );
  const where = `the default branch${policy.releaseBranches.length ? ", or a branch that the policy allows for releases" : ""}`;
  for (const match of ruled) {
    const commit = commitOf(match.change.after);
    if (stray.has(commit))
      reportViolation(
        match,
        "refNotOnBranch",
        `${abbreviate(commit)} is not a commit on ${where}.`,
        "Merge it first, or push the branch along with it."
      );
  }
}

// src/judge/policy/rule-match.ts
var isTag = ({ name }) => splitNamespace(name).visible.startsWith(TAGS);

// src/judge/policy/select.ts
var RuleSelector = class {
  constructor(policy, reader, builtIns, user) {
    this.policy = policy;
    this.reader = reader;
    this.user = user;
    this.implied = impliedRules(policy, builtIns);
  }
  policy;
  reader;
  user;
  implied;
  namespaces = /* @__PURE__ */ new Map();
  /** Whoever makes the change: `bypass` is for the caller to apply. */
  rulesFor(change) {
    const { rules } = this.policy;
    const aliases = rules.length && change.before ? this.aliasesOf(change.name) : [];
    const names = [change.name, ...change.via, ...aliases].map(splitNamespace);
    const binds = (rule) => names.some(
      ({ namespace, visible: visible2 }) => appliesTo(
        this.user === void 0 ? { ...rule, exclude: rule.exclude.filter((pattern) => !isPersonal(pattern)) } : rule,
        visible2,
        this.about(namespace).defaults.includes(visible2),
        this.user
      )
    );
    const own = rules.filter(binds);
    const replaced = own.flatMap((rule) => rule.warnOnly || this.dependsOnUnknownUser(rule) ? [] : rule.deny);
    const builtIn = this.implied.filter((rule) => change.before || !rule.exceptAliases).filter(binds).map((rule) => ({ ...rule, deny: rule.deny.filter((action) => !replaced.includes(action)) }));
    return [...own, ...builtIn];
  }
  dependsOnUnknownUser({ refs, exclude }) {
    return this.user === void 0 && [...refs, ...exclude].some(isPersonal);
  }
  /** Whether the rule binds this stored name, whoever pushes to it. */
  alwaysBinds(rule, name) {
    const { namespace, visible: visible2 } = splitNamespace(name);
    const refs = rule.refs.filter((pattern) => !isPersonal(pattern));
    return appliesTo({ ...rule, refs }, visible2, this.about(namespace).defaults.includes(visible2));
  }
  /** As it is stored. */
  defaultBranch(namespace) {
    const name = this.about(namespace).defaults.at(-1);
    return name && namespace + name;
  }
  about(namespace) {
    let known = this.namespaces.get(namespace);
    if (!known) this.namespaces.set(namespace, known = { defaults: defaultBranchNames(this.reader, namespace) });
    return known;
  }
  /** The branches and tags that are symrefs to `name`, and so move with it. */
  aliasesOf(name) {
    const { namespace } = splitNamespace(name);
    const known = this.about(namespace);
    if (!known.aliases) {
      known.aliases = /* @__PURE__ */ new Map();
      const symrefs = new RefIterator(this.reader.symrefs());
      for (const folder of [BRANCHES, TAGS]) {
        symrefs.seekPrefix(namespace + folder);
        for (const symref of symrefs) {
          const target = resolve2(this.reader, symref.name).name;
          known.aliases.set(target, [...known.aliases.get(target) ?? [], symref.name]);
        }
      }
    }
    return known.aliases.get(name) ?? [];
  }
};

// src/judge/policy/signatures.ts
var FAULTS = {
  unsigned: ["signatureMissing", "is not signed"],
  bad: ["signatureBad", "has a signature that does not match it"],
  unknownKey: ["signatureUnknownKey", "is signed with a key that the policy does not name"],
  expiredSignature: ["signatureExpired", "has a signature that has expired"],
  expiredKey: ["signatureKeyExpired", "is signed with a key that has expired"],
  revokedKey: ["signatureKeyRevoked", "is signed with a key that is revoked"],
  cannotCheck: ["signatureUnchecked", "has a signature that cannot be checked"]
};
var AT_ONCE = 8;
var whose = ({ signer, key }) => key ? ` (${signer ? `${signer}, ` : ""}key ${key})` : "";
function nonceRemedy(status) {
  return status === "SLOP" ? `Over HTTP, git accepts a nonce only for as many seconds as the server's receive.certNonceSlop says, which is 0 by default. Ask the admin to run "git config receive.certNonceSlop 60", and push again.` : "Push again.";
}
function innerNameProblem(content, ref) {
  const inner = tagFields(content)?.name;
  if (inner && TAGS + decode(inner) === ref) return void 0;
  return inner ? `The tag object calls itself "${decode(inner).slice(0, 200)}".` : "The tag object has no name.";
}
var SignatureCheck = class {
  constructor(setup, reportViolation) {
    this.setup = setup;
    this.reportViolation = reportViolation;
  }
  setup;
  reportViolation;
  verifiers = /* @__PURE__ */ new Map();
  /** `basesOf` gives the commits after which a change's new ones begin. */
  async run(matches, basesOf) {
    const signed = matches.filter(({ change, rule }) => change.after && rule.require.includes("signed"));
    try {
      await this.checkTags(signed.filter(({ change }) => isTag(change)));
      for (const match of signed) if (!isTag(match.change)) await this.checkCommits(match, basesOf(match));
      await this.checkPush(matches.filter(({ rule }) => rule.require.includes("signed-push")));
    } finally {
      for (const { verifier } of this.verifiers.values()) verifier.close();
    }
  }
  async checkTags(matches) {
    const objects = await this.setup.history.read(matches.map(({ change }) => change.after));
    for (const match of matches) {
      const { after: oid = "", name } = match.change;
      const object = objects.get(oid);
      if (object?.type !== "tag") {
        const signature2 = object ? { status: "unsigned" } : { status: "cannotCheck", reason: "it can no longer be fetched" };
        this.judge(match, object ? "A lightweight tag" : "The tag", signature2, "git tag --force --sign");
        continue;
      }
      const signature = await this.verify(match, oid, object.content, "tag");
      if (!this.judge(match, "The tag", signature, "git tag --force --sign")) continue;
      const problem = innerNameProblem(object.content, splitNamespace(name).visible);
      if (problem) this.reportViolation(match, "tagNameMismatch", problem, "Sign a new tag under this name.");
      else this.setup.onGoodTag?.(`The tag has a good signature${whose(signature)}.`);
    }
  }
  async checkCommits(match, bases) {
    const { history } = this.setup;
    const near = await history.newCommits(match.change.after, bases.near);
    const commits = near?.length && bases.all().length > bases.near.length ? await history.newCommits(match.change.after, bases.all()) : near;
    if (!commits)
      return void this.judge(
        match,
        "A new commit",
        { status: "cannotCheck", reason: "it can no longer be fetched" },
        ""
      );
    const objects = await history.read(commits);
    for (let start = 0; start < commits.length; start += AT_ONCE) {
      const batch = commits.slice(start, start + AT_ONCE);
      const signatures = await Promise.all(
        batch.map((oid) => this.verify(match, oid, objects.get(oid).content, "commit"))
      );
      const command = "git rebase --rebase-merges --force-rebase --gpg-sign";
      const good = batch.filter((oid, i) => this.judge(match, `The commit ${abbreviate(oid)}`, signatures[i], command));
      if (this.setup.firstFaultOnly && good.length < batch.length) return;
    }
  }
  async checkPush(matches) {
    const { push: push2, history, hash } = this.setup;
    if (!matches.length || push2.kind === "notAPush") return;
    const content = push2.kind === "certificate" ? (await history.read([push2.oid])).get(push2.oid)?.content : void 0;
    const lines2 = new Set(content && decode(content).split("\n"));
    for (const match of matches) {
      const { before: before2 = hash.zero, after: after2 = hash.zero, shownAs } = match.change;
      if (push2.kind === "unknown") {
        this.reportViolation(
          match,
          "checkSkipped",
          "Whether its push is signed was not checked: only a hook on the server sees that."
        );
      } else if (push2.kind === "hidden") {
        this.judge(match, "The push", { status: "cannotCheck", reason: "only the pre-receive hook can see it" }, "");
      } else if (push2.kind !== "certificate" || !content || !lines2.has(`${before2} ${after2} ${shownAs}`)) {
        this.judge(match, "The push", { status: "unsigned" }, "git push --signed");
      } else if (this.judge(match, "The push", await this.verify(match, push2.oid, content, "tag"), "git push --signed") && push2.nonce !== "OK") {
        const message = `The push certificate's nonce is ${push2.nonce ?? "absent"}, not OK, so it may be the replay of an earlier push.`;
        this.reportViolation(match, "badPushNonce", message, nonceRemedy(push2.nonce));
      }
    }
  }
  verify({ rule }, oid, content, kind) {
    const keys = rule.keys;
    const entry = this.verifiers.get(keys) ?? { verifier: keys.open(), known: /* @__PURE__ */ new Map() };
    this.verifiers.set(keys, entry);
    const signature = entry.known.get(oid) ?? entry.verifier.verify(content, kind, this.setup.hash);
    entry.known.set(oid, signature);
    return signature;
  }
  /** Returns whether it is good. */
  judge(match, subject, signature, command) {
    const { status, reason } = signature;
    if (status === "good") return true;
    const [id, words] = FAULTS[status];
    const remedy = status === "cannotCheck" ? void 0 : `Sign it with a key that the policy trusts: "${command}".`;
    this.reportViolation(match, id, `${subject} ${words}${whose(signature)}${reason ? `: ${reason}` : ""}.`, remedy);
    return false;
  }
};

// src/judge/policy/unknown-user.ts
function forUnknownUser(matches, selector, report) {
  const lenient = /* @__PURE__ */ new Map();
  return matches.flatMap(({ change, rule }) => {
    const skip = (message) => report("checkSkipped", { ref: change.shownAs, ...rule.source, message });
    if (selector.dependsOnUnknownUser(rule)) {
      skip("A rule depends on the name of the user who makes the change, which is not known here.");
      return [];
    }
    if (!rule.bypass.length) return { change, rule };
    if (change.after && rule.deny.includes(change.before ? "update" : "create"))
      skip(`Only some users may ${change.before ? "move" : "create"} it, and who does so is not known here.`);
    if (!lenient.has(rule)) {
      const deny = rule.deny.flatMap(
        (action) => action === "create" ? [] : action === "update" ? "force-push" : action
      );
      const message = [rule.message, "Some users may bypass this rule, but who makes the change is not known here."];
      lenient.set(rule, { ...rule, deny, message: message.filter(Boolean).join("\n") });
    }
    return { change, rule: lenient.get(rule) };
  });
}

// src/judge/policy/enforce.ts
async function enforce(changes, enforcement, report) {
  const { policy, reader, user, builtIns, reportBypassed } = enforcement;
  const selector = new RuleSelector(policy, reader, builtIns, user);
  const all = changes.flatMap((change) => selector.rulesFor(change).map((rule) => ({ change, rule })));
  const binding = await withoutAliases(all, enforcement);
  const matches = user === void 0 ? forUnknownUser(binding, selector, report) : binding;
  const bypassed = /* @__PURE__ */ new Set();
  for (const rule of user === void 0 || policy.groups.has(user) ? [] : new Set(matches.map((match) => match.rule)))
    if (rule.bypass.length && await enforcement.isAmong(rule.bypass)) bypassed.add(rule);
  const context = { changes, bases: new BaseFinder(reader, selector) };
  await checkBanned(changes, enforcement, report);
  await checkMatches(
    matches.filter(({ rule }) => !bypassed.has(rule)),
    context,
    enforcement,
    report
  );
  if (!reportBypassed) return;
  await checkMatches(
    matches.filter(({ rule }) => bypassed.has(rule)),
    context,
    { ...enforcement, firstFaultOnly: true },
    reportBypassed
  ).catch(() => void 0);
}
async function withoutAliases(matches, { reader, history, aliases }) {
  const kept = [];
  for (const match of matches) {
    const { namespace, visible: visible2 } = splitNamespace(match.change.name);
    if (match.rule.exceptAliases && aliases?.includes(visible2)) continue;
    const short = match.rule.exceptAliases && parseShortVersion(visible2.slice(TAGS.length));
    if (short && await wasAlias(short, match.change.before, { refs: reader, history }, namespace)) continue;
    kept.push(match);
  }
  return kept;
}
async function checkMatches(matches, { changes, bases }, enforcement, report) {
  const { history } = enforcement;
  const reportViolation = ({ change, rule }, id, message, remedy) => {
    const { visible: visible2 } = splitNamespace(change.name);
    const alias = change.via.length ? ` (${change.shownAs} is a symref to ${visible2}.)` : "";
    const mayBeBypassed = rule.ruleset?.hasBypassActors && !rule.warnOnly && id !== "checkSkipped";
    const hints = mayBeBypassed && enforcement.onGitHub ? [rule.message, "GitHub lets this through only for those who may bypass the ruleset."] : [
      rule.message,
      mayBeBypassed && "Those who may bypass it on GitHub may not here.",
      remedy,
      enforcement.undo?.(change)
    ];
    report(id, {
      ref: change.shownAs,
      ...rule.source,
      ...rule.warnOnly && id !== "checkSkipped" && { severity: "warning" },
      ...mayBeBypassed && enforcement.onGitHub && { severity: "notice" },
      message: `${message}${rule.source ? "" : " This is a built-in rule."}${alias}`,
      hint: hints.filter(Boolean).join("\n") || void 0
    });
  };
  for (const match of matches) checkAction(match, reportViolation);
  for (const { source, unenforced } of new Set(matches.map(({ rule }) => rule))) {
    if (unenforced)
      report("policyNotEnforced", { ...source, message: `These rules on GitHub are not enforced here: ${unenforced}.` });
  }
  await checkRewinds(matches, history, reportViolation);
  await checkAnnotated(matches, history, reportViolation);
  await checkOnBranch(matches, changes, enforcement, reportViolation);
  await checkContent(matches, history, bases, reportViolation);
  const basesOf = (match) => bases.ofChange(match);
  await checkLinear(matches, history, reportViolation, basesOf);
  await new SignatureCheck(enforcement, reportViolation).run(matches, basesOf);
}
function checkAction(match, reportViolation) {
  const { change, rule } = match;
  if (!change.after) {
    if (rule.deny.includes("delete")) reportViolation(match, "deleteDenied", "It may not be deleted.");
  } else if (change.before) {
    if (rule.deny.includes("update")) reportViolation(match, "updateDenied", "It may not be moved.");
  } else if (rule.deny.includes("create")) {
    reportViolation(match, "createDenied", "It may not be created.");
  } else {
    const short = splitNamespace(change.name).visible.replace(/^refs\/(?:heads\/|tags\/)?/, "");
    if (rule.name?.allows(short) === false)
      reportViolation(
        match,
        "refNameNotAllowed",
        `The name "${short}" must ${rule.name.description}.`,
        "Use a name that fits."
      );
  }
}
async function checkRewinds(matches, history, reportViolation) {
  const moves = matches.flatMap((match) => {
    const { before: before2, after: after2 } = match.change;
    const { deny } = match.rule;
    return before2 && after2 && deny.includes("force-push") && !deny.includes("update") ? [{ match, before: before2, after: after2 }] : [];
  });
  const isFastForward = await history.fastForwards(moves.filter(({ match }) => !isTag(match.change)));
  for (const move of moves) {
    const [from, to] = [abbreviate(move.before), abbreviate(move.after)];
    if (isTag(move.match.change)) {
      reportViolation(move.match, "forcePushDenied", `It may not be forced from ${from} to ${to}.`);
    } else if (!isFastForward(move)) {
      const message = `It may not be force-pushed: the new tip ${to} does not contain the old one, ${from}.`;
      reportViolation(
        move.match,
        "forcePushDenied",
        message,
        'Add your commits on top of its current tip, using "git revert" to undo earlier ones; or push to a new branch.'
      );
    }
  }
}
async function checkAnnotated(matches, history, reportViolation) {
  const tags = matches.filter(({ change, rule }) => change.after && isTag(change) && rule.require.includes("annotated"));
  const typeOf2 = await history.types(tags.map(({ change }) => change.after));
  for (const match of tags) {
    if (typeOf2(match.change.after) === "tag") continue;
    reportViolation(
      match,
      "tagNotAnnotated",
      "It must be an annotated tag.",
      'Make it again with "git tag --force --annotate".'
    );
  }
}
async function checkLinear(matches, history, reportViolation, basesOf) {
  const byBase = /* @__PURE__ */ new Map();
  for (const match of matches) {
    if (!match.change.after || !match.rule.require.includes("linear-history")) continue;
    const base = basesOf(match);
    byBase.set(base, byBase.get(base) ?? []);
    byBase.get(base).push(match);
  }
  const search2 = async (group, base) => {
    const tips = [...new Set(group.map(({ change }) => change.after))];
    const merge2 = await history.findMerge(tips, base);
    if (!merge2) return;
    if (tips.length > 1) {
      for (const half of [group.slice(0, group.length >> 1), group.slice(group.length >> 1)]) await search2(half, base);
      return;
    }
    const message = `Its history must be linear, but ${abbreviate(merge2)} is a merge.`;
    for (const match of group) reportViolation(match, "historyNotLinear", message, "Rebase instead of merging.");
  };
  for (const [bases, group] of byBase) {
    const isInDoubt = group[0].change.before || await history.findMerge([...new Set(group.map(({ change }) => change.after))], bases.near);
    if (isInDoubt) await search2(group, bases.all());
  }
}

// src/remote/judge.ts
var UNKNOWN = "unknown";
async function judgeUpdates(updates, remote, judge, report) {
  const stateOf3 = new Map(updates.map(({ ref, state }) => [ref, state]));
  const valueBefore2 = ({ ref, before: before2 }) => [
    ref,
    before2 ? { kind: "direct", name: ref, oid: before2 } : void 0
  ];
  const reader = projectedReader(remote.refs, new Map(updates.map(valueBefore2)));
  const asked = updates.map(({ ref, before: before2, after: after2 }) => ({ name: ref, oldOid: before2, newOid: after2 }));
  const changes = planPush(asked, reader, "", report);
  const rename = (change, better) => {
    const { shownAs: ref, after: after2 = "" } = change;
    if (stateOf3.get(ref) === "proposed") return judge.retry?.(change, better);
    return isReleaseName(ref, judge.policy) ? void 0 : renameCommand(remote.name, ref, better, after2);
  };
  const hazards = checkNewNames(changes, reader, rename, report);
  await enforce(
    changes,
    {
      ...judge,
      // GitHub's logins know no case.
      isAmong: (names) => Promise.resolve(names.some((name) => name.toLowerCase() === judge.user?.toLowerCase())),
      reader,
      history: remote.history,
      hash: remote.hash,
      onGitHub: remote.isGitHub,
      push: { kind: "unknown" },
      builtIns: true,
      undo: ({ shownAs: ref, before: before2, after: after2 }) => stateOf3.get(ref) !== "done" ? void 0 : before2 === UNKNOWN ? "Push it again from a clone that has it, or restore it from the Activity page. This event does not say where it was." : undoHint(remote.name, ref, before2, after2)
    },
    (id, source) => {
      const details = typeof source === "function" ? source() : source;
      if (id !== "createDenied" || stateOf3.get(details.ref ?? "") !== "standing") report(id, details);
    }
  );
  return new Set(hazards.map(({ key }) => key));
}
function lenientHistory(history, report, update) {
  const skip = (message) => report("checkSkipped", { ref: update?.ref, message });
  return {
    async types(oids) {
      const types = await history.types(oids);
      for (const oid of oids.filter((one) => !types.has(one)))
        skip(`Whether it is annotated was not checked: ${abbreviate(oid)} can no longer be fetched.`);
      return (oid) => types.get(oid) ?? "tag";
    },
    async fastForwards(moves) {
      const answer = await history.fastForwards(moves);
      const forced = update?.forced;
      const basis = forced === void 0 ? "it was taken for a fast-forward" : `the event's "forced" field (${forced}) was used instead`;
      for (const { after: after2 } of moves.filter((move) => answer(move) === void 0))
        skip(`${abbreviate(after2)} can no longer be fetched, so ${basis}.`);
      return (move) => answer(move) ?? !forced;
    },
    async findMerge(tips, bases) {
      const merge2 = await history.findMerge(tips, bases);
      if (merge2 === void 0) skip("Linear history was not checked: a commit can no longer be fetched.");
      return merge2 ?? void 0;
    },
    newCommits: (tip, bases) => history.newCommits(tip, bases),
    scan: (tips, bases, visitor) => history.scan(tips, bases, visitor),
    containing: (tips, commits) => history.containing(
      tips.filter((oid) => oid !== UNKNOWN),
      commits
    ),
    notReached: (commits, tips) => history.notReached(commits, tips),
    read: (oids) => history.read(oids.filter((oid) => oid !== UNKNOWN))
  };
}

// src/remote/policy.ts
async function policyAt(remote, commit, file) {
  const files = /* @__PURE__ */ new Map();
  let state = commit ? "found" : "absent";
  let failure2;
  const read = async (path) => {
    if (/^(?:\.\.)?\//.test(path)) throw new Error("it is outside the repository");
    const content = await remote.readFile(commit ?? "", path).catch((error) => {
      if (codeOf(error) !== "badInput") failure2 = error;
      throw error;
    });
    if (content && content !== "gone") return files.set(path, content).get(path);
    if (path === file) state = content ?? "absent";
    throw new Error("there is no such file");
  };
  const loaded = commit ? await readPolicy(file, read) : void 0;
  if (failure2) throw failure2;
  return loaded && state === "found" ? { ...loaded, state, files } : { policy: EMPTY_POLICY, problems: [], state, files };
}
async function currentPolicy(remote, file, report) {
  const loaded = await policyOnDefaultBranch(remote, file);
  if (loaded.state === "absent") await reportAbsence(remote, resolveOid(remote.refs, "HEAD"), file, report);
  return usablePolicy(loaded, report) ?? EMPTY_POLICY;
}
async function policyOnDefaultBranch(remote, file) {
  const head = resolveOid(remote.refs, "HEAD");
  const loaded = await policyAt(remote, head, file);
  if (loaded.state === "gone") throw new RefguardError("gitFailed", `the remote lists ${head}, but refuses to send it`);
  return loaded;
}
async function reportAbsence(remote, commit, file, report) {
  if (file !== COMMITTED_POLICY) return report("policyNotEnforced", { message: `The default branch has no ${file}.` });
  const path = file.replace(/yml$/, "yaml");
  if ((await policyAt(remote, commit, path)).state !== "found") return;
  report("policyNotEnforced", { path, message: "This file is not read.", hint: `Rename it to ${file}.` });
}

// src/remote/audit-changes.ts
async function auditChanges(remote, last, options) {
  const { stateFile, policyFile } = options;
  const address = withoutPassword(remote.address.url);
  if (last) requireSameRemote(last, address, remote, stateFile);
  const { files } = await policyOnDefaultBranch(remote, policyFile);
  const read = Array.from(files, ([path, content]) => [path, content.toString("base64")]);
  const policy = last && JSON.stringify(last.policy) === JSON.stringify(read) ? last.policy : read;
  const defaultBranch = remote.refs.read("HEAD") ? resolve2(remote.refs, "HEAD").name : last?.defaultBranch;
  const head = defaultBranch ? { kind: "symbolic", name: "HEAD", target: defaultBranch } : void 0;
  const refs = projectedReader(remote.refs, /* @__PURE__ */ new Map([["HEAD", head]]));
  const pending = last ? pendingChanges(last, remote, options) : [];
  const accepted = acceptedRefs(options.accept, pending, refs);
  const updates = pending.filter(({ ref, before: before2, after: after2 }) => before2 !== after2 && !accepted.has(ref));
  const judged = new Judgements(remote, refs, options);
  for (const old of new Set(updates.map((update) => update.policy)))
    await judged.add(
      updates.filter((update) => update.policy === old),
      old
    );
  await judged.add(
    updates.filter((update) => update.policy !== policy && update.ref !== defaultBranch),
    policy
  );
  const violations = [...judged.open.values()];
  return {
    findings: judged.findings(),
    checked: [
      last ? `Judged the changes of ${count(updates.length, "ref")} since the last audit, or since they last broke no rule.` : "This is the first audit with this state file, so there is nothing to compare with.",
      ...[...accepted].map((ref) => `Accepted ${showName(ref)} as it is now.`)
    ],
    hazards: judged.hazards,
    restored: (last?.violations ?? []).filter(({ ref }) => !judged.open.has(ref) && !accepted.has(ref)).map(({ ref }) => ref),
    updates,
    save: () => writeAuditState(stateFile, { remote: address, defaultBranch, policy, violations, refs: remote.refs })
  };
}
function requireSameRemote(last, address, { refs }, file) {
  if (last.remote === address) return;
  const changed = [...last.refs.changesIn(refs)].filter(({ before: before2 }) => before2);
  if (changed.length && changed.length === last.refs.size)
    throw new RefguardError("badInput", `${file} is the state of ${last.remote}; use one state file for each remote`);
}
function pendingChanges(last, { refs }, { event }) {
  const pending = /* @__PURE__ */ new Map();
  for (const change of last.refs.changesIn(refs))
    if (!isHostsOwn(change.ref)) pending.set(change.ref, { ...change, policy: last.policy });
  for (const open of last.violations) {
    const after2 = resolveOid(refs, open.ref);
    pending.set(open.ref, { ...open, after: after2, user: after2 === open.after ? open.user : void 0 });
  }
  const known = event && pending.get(event.ref);
  if (known && known.after === event.after && known.before === event.before)
    pending.set(event.ref, { ...known, user: event.user });
  return [...pending.values()];
}
function acceptedRefs(typed, pending, refs) {
  const changed = new Set(pending.map(({ ref }) => ref));
  return new Set(
    typed.flatMap((name) => {
      if (name.includes("*")) return [...changed].filter(compileWildcard(name));
      const names = [name, BRANCHES + name, TAGS + name];
      const meant = names.filter((ref) => changed.has(ref));
      if (meant.length > 1)
        throw new RefguardError("badInput", `"${showName(name)}" is both a branch and a tag; give its full name`);
      if (!meant.length && !names.some((ref) => refs.read(ref)))
        throw new RefguardError("badInput", `there is no ref "${showName(name)}" whose change could be accepted`);
      return meant;
    })
  );
}
var Judgements = class {
  constructor(remote, refs, options) {
    this.remote = remote;
    this.refs = refs;
    this.options = options;
  }
  remote;
  refs;
  options;
  open = /* @__PURE__ */ new Map();
  hazards = /* @__PURE__ */ new Set();
  found = [];
  async add(updates, files) {
    if (!updates.length) return;
    const policy = await policyIn(files);
    const byRef2 = new Map(updates.map((update) => [update.ref, update]));
    const hold = (update) => {
      if (update && !this.open.has(update.ref)) this.open.set(update.ref, { ...update, policy: files });
    };
    const collector = new Collector({
      ...gradingOf(policy, defaultBranchNames(this.refs, ""), HAZARDS_AS_ERRORS),
      observe(id, { severity, ref = "" }) {
        if (severity !== "notice" && id !== "refNameAmbiguousPrefix") hold(byRef2.get(ref));
      }
    });
    const report = (id, source) => collector.report(id, this.withAcceptHint(id, typeof source === "function" ? source() : source));
    const state = this.remote.state((id, details) => {
      updates.forEach(hold);
      collector.report(id, details);
    });
    for (const user of new Set(updates.map((update) => update.user))) {
      const own = updates.filter((update) => update.user === user).map((update) => ({ ...update, state: "done" }));
      for (const key of await judgeUpdates(own, { ...state, refs: this.refs }, { policy, user }, report))
        this.hazards.add(key);
    }
    this.found.push(...collector.findings());
  }
  findings() {
    return distinctFindings(this.found);
  }
  withAcceptHint(id, details) {
    const { ref, hint, severity } = details;
    if (!ref || severity === "notice" || id === "checkSkipped") return details;
    return { ...details, hint: [hint, this.options.acceptHint(ref)].filter(Boolean).join("\n") };
  }
};
async function policyIn(files) {
  const contents = new Map(files);
  const read = (path) => Buffer.from(contents.get(path) ?? "", "base64");
  return (files[0] && (await readPolicy(files[0][0], read)).policy) ?? EMPTY_POLICY;
}

// src/judge/names/audit.ts
function auditNames(index, mustKeepName, found) {
  const collisions = /* @__PURE__ */ new Set();
  const tell = (name, hazard) => hazard && found(name, hazard);
  const cost = (name, scope) => mustKeepName(name) ? Infinity : scope === name ? 1 : index.count(scope, 100);
  return new NamePrefilter({
    own(name, known) {
      for (const hazard of ownHazards(name)) if (hazard.scope.length > known.length) found(name, hazard);
    },
    branchTagClash(name) {
      const hazard = branchTagHazard(name, index);
      if (hazard?.other && mustKeepName(name) && !mustKeepName(hazard.other))
        tell(hazard.other, branchTagHazard(hazard.other, index));
      else tell(name, hazard);
    },
    conflict: (name, file) => found(name, conflictHazard(name, file)),
    caseTwin(name, scope) {
      const hazard = collisions.has(collisionKey(scope)) ? void 0 : caseHazard(scope, index);
      if (!hazard?.other) return;
      collisions.add(hazard.key);
      const { other } = hazard;
      const otherScope = [...foldersOf(other), other][foldersOf(scope.replace(/\/$/, "")).length];
      if (cost(other, otherScope) < cost(name, scope)) tell(other, caseHazard(otherScope, index));
      else found(name, hazard);
    }
  });
}

// src/remote/audit-names.ts
function auditRemoteNames({ refs, name: remote }, policy, known, report) {
  const index = new NameIndex(refs);
  const suggester = new NameSuggester(index);
  const head = resolve2(refs, "HEAD").name;
  const mustKeepName = (name) => name === head || isReleaseName(name, policy);
  const involved = /* @__PURE__ */ new Set();
  const audit2 = auditNames(index, mustKeepName, (ref, hazard) => {
    involved.add(ref).add(hazard.other ?? ref);
    if (known.has(hazard.key)) return;
    report(hazard.id, () => {
      const [better, oid] = [suggester.suggest(ref, hazard), resolveOid(refs, ref)];
      const words = [
        `Rename it${better ? `, say to ${better}` : ""}${hazard.scope.endsWith("/") ? ", and any other refs in that folder" : ""}.`,
        ...ref.startsWith(BRANCHES) ? ["If it has a pull request, do so in the web interface."] : []
      ].join(" ");
      return {
        ref,
        twin: hazard.other,
        message: hazard.message,
        hint: advice(words, ...better && oid && !mustKeepName(ref) ? [renameCommand(remote, ref, better, oid)] : [])
      };
    });
  });
  refs.scan((record) => audit2.visit(record));
  return involved;
}

// src/report/text.ts
var COLOURS = { error: "31", warning: "33", notice: "36", strong: "1", faint: "2" };
function wantsColour(stream, env) {
  if (env.NO_COLOR) return false;
  return env.FORCE_COLOR ? env.FORCE_COLOR !== "0" : stream.isTTY === true && env.TERM !== "dumb";
}
function escapeWorkflowCommands(text) {
  return text.replaceAll("##[", "##\\x5b").replace(/^(\s*)::/gm, "$1\\x3a:");
}
function renderText(findings, { colour, byRepository } = {}) {
  const paint = (style, text) => colour ? `\x1B[${COLOURS[style]}m${text}\x1B[0m` : text;
  const lines2 = [];
  let repository;
  for (const finding of findings) {
    const { id, severity, message, hint, ref, path, line } = finding;
    if (byRepository && finding.repository !== repository) {
      repository = finding.repository;
      lines2.push("", paint("strong", printable(repository ?? "")));
    }
    const place = path === void 0 ? void 0 : printable(line === void 0 ? path : `${path}:${line}`);
    const subject = ref === void 0 ? place : printable(ref);
    const heading2 = [
      subject && paint("strong", subject),
      paint(severity, severity === "error" ? id : `${id} (${severity})`)
    ];
    if (place && ref !== void 0 && path !== ref) heading2.push(paint("faint", place));
    lines2.push("", `  ${heading2.filter(Boolean).join("  ")}`, `    ${printable(message)}`);
    for (const text of hint ? printableLines(hint).split("\n") : []) {
      lines2.push(`    ${text.startsWith(COMMAND_PREFIX) ? paint("strong", text) : text}`);
    }
  }
  return escapeWorkflowCommands(lines2.map((line) => `${line}
`).join(""));
}
function summarize(findings) {
  const totals = tally(findings);
  const parts = SEVERITIES.filter((severity) => totals[severity]).map((severity) => count(totals[severity], severity));
  return parts.join(", ") || "no problems";
}

// node_modules/commander/esm.mjs
var import_index = __toESM(require_commander(), 1);
var {
  program,
  createCommand,
  createArgument,
  createOption,
  CommanderError,
  InvalidArgumentError,
  InvalidOptionArgumentError,
  // deprecated old name
  Command,
  Argument,
  Option,
  Help
} = import_index.default;

// src/report/json.ts
function toJson(value, indent) {
  return JSON.stringify(value, void 0, indent).replaceAll("##[", "##\\u005b");
}
function renderJson(findings, ok, more) {
  return `${toJson({ version: 1, ok, findings, ...more }, 2)}
`;
}
function parseFindings(text) {
  const { version, findings } = JSON.parse(text) ?? {};
  if (!Array.isArray(findings)) throw new Error('it has no "findings"');
  if (version !== 1) throw new Error(`its version is ${JSON.stringify(version)}, not 1`);
  return findings.map((entry, i) => {
    const { id, severity, message, hint, ref, path, repository, line, omitted } = entry ?? {};
    const sound = SEVERITIES.includes(severity) && typeof message === "string" && [hint, ref, path, repository].every((field) => field === void 0 || typeof field === "string") && [line, omitted].every((field) => field === void 0 || Number.isInteger(field) && field > 0);
    if (!sound) throw new Error(`finding ${i + 1} is malformed`);
    if (!FINDING_IDS.includes(id))
      throw new Error(`finding ${i + 1} has the id "${id}", which this version does not know`);
    return createFinding(id, {
      severity,
      message,
      hint,
      ref: ref && parseShownName(ref),
      path,
      repository,
      line,
      omitted
    });
  });
}

// builtin:node:crypto
var createHash = (...args) => require("node:crypto").createHash(...args);

// src/version.ts
var VERSION = "0.1.0";

// src/report/annotation.ts
init_node_path();
var NO_FILE = ".github";
function toAnnotation(finding, root) {
  const { id, ref, message, hint, line = 1 } = finding;
  return {
    path: pathOf(finding, root),
    line,
    title: ref === void 0 ? id : `${id}: ${ref}`,
    text: [ref === void 0 ? message : `${ref}: ${message}`, ...hint ? [hint] : []].join("\n")
  };
}
function pathOf({ repository, path: file }, root) {
  if (repository === void 0) return file ?? NO_FILE;
  const fromRoot = node_path_default.relative(root, node_path_default.resolve(repository, file ?? ".")).replaceAll(node_path_default.sep, "/");
  const isInside3 = fromRoot !== "" && !/^\.\.(?:\/|$)/.test(fromRoot) && !node_path_default.isAbsolute(fromRoot);
  return isInside3 ? fromRoot : file ?? NO_FILE;
}
function cut(text, limit) {
  const bytes = Buffer.from(text);
  if (bytes.length <= limit) return text;
  let end = limit - "...".length;
  while ((bytes[end] & 192) === 128) end--;
  return `${bytes.toString("utf8", 0, end)}...`;
}

// src/report/sarif.ts
var LEVELS = { error: "error", warning: "warning", notice: "note" };
var literal = (text) => text.replace(/[{}]/g, "$&$&").replace(/\[([^\]]*)\]\(/g, "\\[$1\\](");
function renderSarif(findings, root) {
  const ids = [...new Set(findings.map((finding) => finding.id))].sort();
  const rules = ids.map((id) => {
    const { title, explanation, remedy, severity } = CATALOGUE[id];
    return {
      id,
      shortDescription: { text: title },
      fullDescription: { text: explanation },
      help: { text: remedy },
      defaultConfiguration: { level: LEVELS[severity] }
    };
  });
  const seen = /* @__PURE__ */ new Map();
  const results = findings.map((finding) => {
    const { path, line, text } = toAnnotation(finding, root);
    const identity = `${finding.id}\0${finding.ref ?? path}`;
    const occurrence = (seen.get(identity) ?? 0) + 1;
    seen.set(identity, occurrence);
    const fingerprint = `${createHash("sha256").update(identity).digest("hex").slice(0, 16)}:${occurrence}`;
    const uri = path.split("/").map(encodeURIComponent).join("/");
    return {
      ruleId: finding.id,
      ruleIndex: ids.indexOf(finding.id),
      level: LEVELS[finding.severity],
      message: { text: literal(text) },
      locations: [{ physicalLocation: { artifactLocation: { uri }, region: { startLine: line } } }],
      // The only fingerprint that GitHub code scanning looks at.
      partialFingerprints: { primaryLocationLineHash: fingerprint }
    };
  });
  const run11 = { tool: { driver: { name: "refguard", version: VERSION, rules } }, results };
  return `${toJson({ $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run11] }, 2)}
`;
}

// src/report/workflow-commands.ts
var MESSAGE_LIMIT = 4096;
var escape = (text, special) => escapeWorkflowCommands(text).replace(
  special,
  (character) => `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`
);
var data = (text) => escape(text, /[%\r\n]/g);
var property = (text) => escape(text, /[%\r\n:,]/g);
function renderWorkflowCommands(findings, root) {
  const lines2 = findings.map((finding) => {
    const { path, line, title, text } = toAnnotation(finding, root);
    const message = cut(`[${finding.id}] ${text}`, MESSAGE_LIMIT);
    return `::${finding.severity} title=${property(cut(title, 255))},file=${property(path)},line=${line}::${data(message)}
`;
  });
  return lines2.join("");
}

// src/cli/findings.ts
var FORMATS = ["text", "json", "github", "sarif"];
function addFindingOptions(command) {
  return command.addOption(new Option("--format <format>", "output format").choices(FORMATS).default("text")).addOption(
    new Option("--fail-on <severity>", "least severity that exits 1").choices([...SEVERITIES, "never"]).default("error")
  );
}
function printFindings(session, format, printout) {
  const { findings, ok, heading: heading2, ending = "", byRepository, json } = printout;
  const { env } = session.system;
  const root = env.GITHUB_WORKSPACE ?? session.cwd;
  const render = {
    text: () => escapeWorkflowCommands(heading2) + renderText(findings, { colour: wantsColour(process.stdout, env), byRepository }) + (ending && findings.length ? "\n" : "") + escapeWorkflowCommands(ending),
    json: () => renderJson(findings, ok, json),
    github: () => renderWorkflowCommands(findings, root) + escapeWorkflowCommands(heading2 + ending),
    sarif: () => renderSarif(findings, root)
  };
  return session.printVerdict(render[format]());
}

// src/git/scratch-git.ts
init_node_path();

// src/git/scratch.ts
init_node_fs();
init_node_path();
function makeTempFolder(parent) {
  watchForExit();
  const folder = attempt("write in", parent, () => node_fs_default.mkdtempSync(node_path_default.join(parent, "refguard-")));
  const cancelRemoval = removeAtExit(folder, { recursive: true });
  return {
    path: folder,
    remove() {
      node_fs_default.rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
      cancelRemoval();
    }
  };
}
function makeScratchRepository(hash, env, { forAnyone = false } = {}) {
  const parent = (forAnyone ? void 0 : env.RUNNER_TEMP) ?? node_os_default.tmpdir();
  const format = hash.name === "sha1" ? "" : `[extensions]
objectformat = ${hash.name}
`;
  const scratch = makeTempFolder(parent);
  const inside = (name) => node_path_default.join(scratch.path, name);
  attempt("write in", parent, () => {
    node_fs_default.writeFileSync(inside("HEAD"), "ref: refs/heads/main\n");
    node_fs_default.writeFileSync(inside("config"), `[core]
bare = true
repositoryformatversion = 1
${format}`);
    for (const folder of ["refs", "objects"]) node_fs_default.mkdirSync(inside(folder));
    if (forAnyone) for (const name of [".", "refs", "objects", "HEAD", "config"]) node_fs_default.chmodSync(inside(name), 493);
  });
  return scratch;
}

// src/git/scratch-git.ts
var CONFIG_LIMIT = 1 << 16;
var ScratchGitPool = class {
  constructor(system) {
    this.system = system;
  }
  system;
  scratches = /* @__PURE__ */ new Map();
  configs = /* @__PURE__ */ new Map();
  async open(repository) {
    const { commonDir, gitDir, objectDir, hash } = repository;
    const { env, user } = await gitUserFor(repository, this.system);
    const forAnyone = user !== void 0;
    const scratch = memoized(
      this.scratches,
      `${hash.name} ${forAnyone}`,
      () => makeScratchRepository(hash, env, { forAnyone })
    );
    const setup = { cwd: scratch.path, user, env: { ...env, GIT_DIR: scratch.path } };
    const borrowed = { GIT_OBJECT_DIRECTORY: objectDir, GIT_SHALLOW_FILE: node_path_default.join(commonDir, "shallow") };
    const files = [node_path_default.join(commonDir, "config"), node_path_default.join(gitDir, "config.worktree")];
    const read = () => Config.read(
      new Git(this.system.runner, { ...setup, options: files.flatMap((file) => ["-c", `include.path=${file}`]) })
    );
    return {
      objects: new Git(this.system.runner, { ...setup, env: { ...setup.env, ...borrowed } }),
      config: () => {
        const key = configCacheKey(files);
        return key === void 0 ? read() : memoized(this.configs, `${user?.uid} ${key}`, read).catch(read);
      }
    };
  }
  close() {
    for (const scratch of this.scratches.values()) scratch.remove();
    this.scratches.clear();
  }
};
function configCacheKey(files) {
  try {
    const text = files.map((file) => readText(file, CONFIG_LIMIT)).join("\0");
    return text.length >= CONFIG_LIMIT || /include/i.test(text) ? void 0 : text.replace(/^(\turl = )[^"\\\n]*$/gm, "$1");
  } catch {
    return void 0;
  }
}
async function openScratchGit(repository, system) {
  const scratchGits = new ScratchGitPool(system);
  return { ...await scratchGits.open(repository), close: () => scratchGits.close() };
}

// src/git/tree.ts
async function readFileAt(git, commit, file, limit) {
  const { stdout } = await git.run([
    "--literal-pathspecs",
    "ls-tree",
    "-z",
    "--long",
    "--full-tree",
    commit,
    "--",
    file
  ]);
  const [, mode, oid = "", size] = /^(\d+) \w+ (\w+) +(\S+)\t/.exec(stdout.toString()) ?? [];
  if (!mode) return void 0;
  if (!mode.startsWith("100")) throw new RefguardError("badInput", "it is not a plain file");
  if (Number(size) > limit) throw new RefguardError("badInput", `it is larger than ${limit >> 20} MiB`);
  return (await git.run(["cat-file", "blob", oid])).stdout;
}

// builtin:node:timers/promises
var setTimeout2 = (...args) => require("node:timers/promises").setTimeout(...args);

// src/remote/scratch-clone.ts
var UNLIMITED = 2 ** 31 - 1;
var PER_FETCH = 2e3;
var FILTERS = { commits: "tree:0", trees: "blob:none", files: "" };
var NOT_THERE = /not our ref|unadvertised object|find remote ref|no such remote ref/;
var ScratchClone = class {
  /** Answers from what has been fetched. */
  offline;
  /** May also fetch what a filter left out. */
  online;
  folder;
  constructor(address, { runner, env }, hash = SHA1) {
    this.folder = makeScratchRepository(hash, env);
    const local = { ...withoutRepositoryVariables(env), GIT_DIR: this.folder.path };
    this.offline = new Git(runner, { cwd: this.folder.path, env: local });
    this.online = new Git(runner, {
      cwd: address.cwd ?? this.folder.path,
      env: local,
      overrides: networkEnvironment(address, env)
    });
  }
  /** The output of `git ls-remote --symref`. */
  list() {
    return retried(async () => (await this.online.run(["ls-remote", "--symref", "origin"])).stdout);
  }
  /** False if the remote no longer has one of the objects. A server that does not filter sends everything. */
  async fetch(oids, { depth, content }) {
    const attempt2 = async (filter) => {
      const refspecs = oids.slice(0, PER_FETCH).map((oid) => `${oid}:refs/fetched/${oid}`);
      try {
        await this.online.run([
          "fetch",
          "--quiet",
          "--no-tags",
          `--depth=${depth}`,
          ...filter ? [`--filter=${filter}`] : [],
          "origin",
          ...refspecs
        ]);
        return true;
      } catch (error) {
        if (NOT_THERE.test(messageOf(error))) return false;
        if (filter === "tree:0" && /filter/.test(messageOf(error))) return attempt2("blob:none");
        throw error;
      }
    };
    const isThere2 = await retried(() => attempt2(FILTERS[content]));
    return isThere2 && (oids.length <= PER_FETCH || this.fetch(oids.slice(PER_FETCH), { depth, content }));
  }
  /** All or none, and only if each ref is still at `before`. It is not tried again: it may have got through. */
  async push(updates, { signed }) {
    const leases = updates.map(({ ref, before: before2 = "" }) => `--force-with-lease=${ref}:${before2}`);
    const refspecs = updates.map(({ ref, after: after2 }) => `${after2}:${ref}`);
    await this.online.run([
      "push",
      "--quiet",
      "--atomic",
      "--no-follow-tags",
      "--recurse-submodules=no",
      ...signed ? ["--signed"] : [],
      ...leases,
      "origin",
      ...refspecs
    ]);
  }
  close() {
    this.folder.remove();
  }
};
async function retried(request3) {
  try {
    return await request3();
  } catch (error) {
    if (codeOf(error) !== "gitFailed") throw error;
    await setTimeout2(1e3);
    return request3();
  }
}
function networkEnvironment({ url, credentials, settings: more = [] }, env) {
  const settings = [
    // In this form a key ends at its first "=".
    ...more.flatMap(([key, value]) => key.includes("=") ? [] : `${key}=${value}`),
    `remote.origin.url=${url}`,
    "core.hooksPath=/dev/null",
    "gc.auto=0",
    "maintenance.auto=false",
    "fetch.recurseSubmodules=false",
    "protocol.version=2",
    "http.lowSpeedLimit=1",
    "http.lowSpeedTime=120"
  ];
  if (credentials) {
    const scope = `http.${credentials.server}/`;
    const basic = Buffer.from(`x-access-token:${credentials.token}`).toString("base64");
    settings.push(
      `${scope}.extraHeader=`,
      `${scope}.extraHeader=Authorization: Basic ${basic}`,
      `${scope}.followRedirects=false`
    );
  }
  const quoted = settings.map((setting) => `'${setting.replaceAll("'", `'\\''`)}'`);
  return {
    // A trace can show the environment.
    ...Object.fromEntries(
      Object.keys(env).filter((name) => name.startsWith("GIT_TRACE")).map((name) => [name, void 0])
    ),
    // GIT_CONFIG_COUNT would need git 2.31.
    GIT_CONFIG_PARAMETERS: [env.GIT_CONFIG_PARAMETERS, ...quoted].filter(Boolean).join(" "),
    GIT_ALLOW_PROTOCOL: "https:http:ssh:git:file",
    GIT_NO_LAZY_FETCH: void 0,
    GIT_TERMINAL_PROMPT: "0",
    GCM_INTERACTIVE: "never"
  };
}

// src/remote/history.ts
var RECENT = 100;
var RemoteHistory = class {
  constructor(open) {
    this.open = open;
  }
  open;
  scratch;
  depth = 0;
  /** Some servers give out only what they list, so a commit is fetched by way of the tips that are known to reach it. */
  reachedFrom = /* @__PURE__ */ new Map();
  depths = /* @__PURE__ */ new Map();
  localTags = /* @__PURE__ */ new Map();
  /** An object that the remote no longer has is left out. */
  async types(oids) {
    const types = /* @__PURE__ */ new Map();
    await this.withEach(oids, RECENT, async (git, fetched) => {
      const typeOf2 = await objectTypes(git, fetched);
      for (const oid of fetched) types.set(oid, typeOf2(oid));
    });
    return types;
  }
  /** Only the new tips are fetched. An old tip that their history lacks is no ancestor, even if it is gone. */
  async fastForwards(moves) {
    const answers = /* @__PURE__ */ new Map();
    const key = ({ before: before2, after: after2 }) => before2 + after2;
    for (const depth of [RECENT, UNLIMITED]) {
      const open = moves.filter((move) => !answers.get(key(move)));
      await this.withEach(
        open.map(({ after: after2 }) => after2),
        depth,
        async (git, fetched) => {
          const tips = new Set(fetched);
          const asked = open.filter(({ after: after2 }) => tips.has(after2));
          const isFastForward = await fastForwards(git, asked);
          for (const move of asked) answers.set(key(move), isFastForward(move));
        }
      );
    }
    return (move) => answers.get(key(move));
  }
  /** Null if there is none. */
  async findMerge(tips, bases) {
    const git = await this.fetchRange(tips, bases);
    return git && (await findMerge(git, tips, bases) ?? null);
  }
  async newCommits(tip, bases) {
    const git = await this.fetchRange([tip], bases);
    return git && newCommits(git, tip, bases);
  }
  /** Whether `oid` is a commit that one of `tips` reaches. */
  async isReached(oid, tips) {
    for (const depth of tips.length ? [RECENT, UNLIMITED] : []) {
      const git = await this.fetch(tips, depth);
      if (!git) throw new RefguardError("gitFailed", "a branch of the remote moved while it was being read");
      if (!await reaches(git, tips, oid)) continue;
      this.reachedFrom.set(oid, tips);
      return true;
    }
    return false;
  }
  /** Files are fetched into a repository of their own, and only as far back as the range goes. */
  async scan(tips, bases, visitor) {
    const git = await this.fetchRange(tips, bases);
    if (!git) return false;
    const commits = [...(await commitGraph(git, tips, bases)).keys()];
    if (!commits.length) return true;
    if (!visitor.path && !visitor.largeFile) return scanCommits(git, commits, visitor, { walk: false }).then(() => true);
    const scratch = this.open();
    try {
      const wanted = tips.map((oid) => this.localTags.get(oid)?.commit ?? oid);
      if (!await scratch.fetch(wanted, { depth: commits.length + 1, content: visitor.largeFile ? "files" : "trees" }))
        return false;
      await scanCommits(scratch.offline, commits, visitor, { walk: false });
      return true;
    } finally {
      scratch.close();
    }
  }
  /** A tip that is gone holds nothing. */
  async containing(tips, commits) {
    await this.withEach(tips, UNLIMITED, () => Promise.resolve());
    const git = await this.fetch([], UNLIMITED);
    return git && containing(git, tips, commits);
  }
  async notReached(commits, tips) {
    const found = /* @__PURE__ */ new Set();
    for (const oid of commits) if (!await this.isReached(oid, tips)) found.add(oid);
    return found;
  }
  /** The first of `tips` that reaches `oid`. */
  async firstReaching(oid, tips) {
    if (!await this.isReached(oid, tips)) return void 0;
    if (tips.length === 1) return tips[0];
    const half = tips.length >> 1;
    return await this.firstReaching(oid, tips.slice(0, half)) ?? this.firstReaching(oid, tips.slice(half));
  }
  /** Objects that have come with the history of others need no fetch of their own. */
  async read(oids) {
    const objects = await readObjects(await this.fetch([], RECENT), oids);
    const lacking = oids.filter((oid) => !objects.has(oid));
    await this.withEach(lacking, RECENT, async (git, fetched) => {
      for (const [oid, object] of await readObjects(git, fetched)) objects.set(oid, object);
    });
    return objects;
  }
  /** Treats tag objects that exist only in a clone as if the remote had them. `commit` is what they lead to. */
  addLocalTags(tags, commit) {
    for (const [oid, content] of tags) this.localTags.set(oid, { content, commit });
  }
  /** Of objects that the remote has, or that `addLocalTags` was given. */
  async push(updates, options) {
    await this.fetch(
      updates.map(({ after: after2 }) => after2),
      RECENT
    );
    await this.scratch.push(updates, options);
  }
  async mergeBase(a, b) {
    const git = await this.fetch([a, b], UNLIMITED);
    return git && mergeBase(git, a, b);
  }
  close() {
    this.scratch?.close();
  }
  /** Fetches `oids` together. If one is gone, the others are fetched without it. */
  async withEach(oids, depth, use) {
    const git = oids.length ? await this.fetch(oids, depth) : void 0;
    if (git) return use(git, oids);
    const half = oids.length >> 1;
    for (const part of half ? [oids.slice(0, half), oids.slice(half)] : []) await this.withEach(part, depth, use);
  }
  /** In a shallow repository, only a plain line of commits is sure to be the whole range. */
  async fetchRange(tips, bases) {
    const needed = [...tips, ...bases];
    const recent = await this.fetch(needed, RECENT);
    return recent && (await isPlainLine(recent, tips, bases) ? recent : this.fetch(needed, UNLIMITED));
  }
  async fetch(wanted, least) {
    const scratch = this.scratch ??= this.open();
    const oids = [
      ...new Set(
        wanted.map((oid) => this.localTags.get(oid)?.commit ?? oid).flatMap((oid) => this.reachedFrom.get(oid) ?? oid)
      )
    ];
    const depth = this.depth = Math.max(least, this.depth);
    const isNeeded = oids.some((oid) => (this.depths.get(oid) ?? 0) < depth);
    if (isNeeded && !await scratch.fetch(oids, { depth, content: "commits" })) return void 0;
    if (isNeeded) for (const oid of oids) this.depths.set(oid, depth);
    for (const [oid, { content }] of wanted.some((oid2) => this.localTags.has(oid2)) ? this.localTags : []) {
      if (this.depths.has(oid)) continue;
      await scratch.offline.run(["hash-object", "-w", "-t", "tag", "--literally", "--stdin"], { input: [content] });
      this.depths.set(oid, UNLIMITED);
    }
    return scratch.offline;
  }
};

// src/remote/remote.ts
async function list(address, system) {
  const scratch = new ScratchClone(address, system);
  try {
    return new Advertisement(await scratch.list());
  } finally {
    scratch.close();
  }
}
var Remote = class _Remote {
  constructor(refs, address, system, clone) {
    this.refs = refs;
    this.address = address;
    this.system = system;
    this.clone = clone;
    this.history = new RemoteHistory(() => new ScratchClone(address, system, refs.hash));
  }
  refs;
  address;
  system;
  clone;
  /** `clone` is asked for files first, since a checkout often has them. */
  static async open(address, system, clone) {
    return new _Remote(await list(address, system), address, system, clone);
  }
  history;
  // Apart from the history, whose depth would be cut by fetching single commits into it.
  snapshots;
  files = /* @__PURE__ */ new Map();
  fetched = /* @__PURE__ */ new Map();
  /** What a printed command calls it. */
  get name() {
    return this.address.name ?? "origin";
  }
  /** For judging. What cannot be found out is reported. */
  state(report, update) {
    const { refs } = this;
    const isGitHub = isOnGitHub(this.address, this.system.env);
    return { name: this.name, refs, hash: refs.hash, isGitHub, history: lenientHistory(this.history, report, update) };
  }
  /** Undefined if the commit has no such file; `gone` if the remote no longer has the commit. */
  readFile(commit, file, limit = POLICY_SIZE_LIMIT) {
    const key = `${commit}:${file}`;
    return this.files.get(key) ?? this.files.set(key, this.fetchFile(commit, file, limit)).get(key);
  }
  async fetchFile(commit, file, limit) {
    try {
      if (this.clone) return await readFileAt(this.clone, commit, file, limit);
    } catch (error) {
      if (codeOf(error) !== "gitFailed") throw error;
    }
    const scratch = this.snapshots ??= new ScratchClone(this.address, this.system, this.refs.hash);
    if (!this.fetched.has(commit)) this.fetched.set(commit, scratch.fetch([commit], { depth: 1, content: "trees" }));
    return await this.fetched.get(commit) ? readFileAt(scratch.online, commit, file, limit) : "gone";
  }
  /** For a commit that the remote has just listed. */
  async readPresentFile(commit, file, limit) {
    const content = await this.readFile(commit, file, limit);
    if (content !== "gone") return content;
    throw new RefguardError("gitFailed", `the remote lists ${commit}, but refuses to send it`);
  }
  listAgain() {
    return list(this.address, this.system);
  }
  close() {
    this.snapshots?.close();
    this.history.close();
  }
};

// src/cli/open-remote.ts
async function withRemote(session, guarded, { named, toPush = false }, work) {
  const address = remoteAddress(named, guarded.repository, guarded.config, { cwd: session.cwd, toPush });
  const clone = await openScratchGit(guarded.repository, session.system);
  let remote;
  try {
    remote = await openRemote(address, session, clone.objects);
    await work(remote, clone.objects);
  } finally {
    remote?.close();
    clone.close();
  }
}
function openRemote(address, { system }, clone) {
  return Remote.open(address, system, clone).catch((cause) => {
    if (codeOf(cause) !== "gitFailed") throw cause;
    throw new RefguardError("gitFailed", `the remote cannot be read, so nothing was checked: ${messageOf(cause)}`, {
      cause
    });
  });
}
var heading = (verdict, sentences2) => `refguard: ${printable(verdict)}
${sentences2.map((sentence) => `  ${printable(sentence)}
`).join("")}`;

// src/cli/session.ts
init_node_path();

// src/git/runner.ts
init_node_child_process();
var spawnGit = (request3) => spawnProgram("git", request3);
var spawnProgram = (program2, { args, cwd, env, input, output, user }) => new Promise((resolve3, reject2) => {
  const child = spawn(program2, args, { cwd, env, ...user, stdio: [input ? "pipe" : "ignore", "pipe", "pipe"] });
  const stdout = [];
  const stderr = [];
  child.on("error", reject2);
  if (output) child.stdout?.pipe(output, { end: false }).on("close", () => child.kill());
  else child.stdout?.on("data", (chunk) => stdout.push(chunk));
  child.stderr?.on("data", (chunk) => stderr.push(chunk));
  child.on("close", (status) => resolve3({ status, stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr) }));
  child.stdin?.on("error", () => void 0);
  if (!input || !child.stdin) return;
  if ("pipe" in input) return void input.pipe(child.stdin);
  for (const chunk of input) child.stdin.write(chunk);
  child.stdin.end();
});

// src/gitdir/discover.ts
init_node_fs();
init_node_path();
var CONFIG_LIMIT2 = 64 << 20;
function discoverRepository(start, env) {
  try {
    if (!stat(start)?.isDirectory()) throw notFound(`${start} is not a folder`);
    const from = node_fs_default.realpathSync(start);
    if (!env.GIT_DIR) return search(from, env);
    const named = node_path_default.resolve(from, env.GIT_DIR);
    const gitDir = followGitFile(named);
    if (!looksLikeGitDir(gitDir, env)) throw notFound(`GIT_DIR is ${named}, which is not a git repository`);
    return describe({ gitDir, explicit: true, dotGit: void 0 }, from, env);
  } catch (cause) {
    if (cause instanceof RefguardError) throw cause;
    const where = cause.path ?? start;
    throw cannot("fileSystem", "read", where, causeOf(cause), { cause });
  }
}
function discoverNamed(folder, env) {
  const { GIT_CEILING_DIRECTORIES, GIT_DISCOVERY_ACROSS_FILESYSTEM } = env;
  return discoverRepository(folder, { GIT_CEILING_DIRECTORIES, GIT_DISCOVERY_ACROSS_FILESYSTEM });
}
function rediscover(repository) {
  const { commonDir, objectDir } = repository;
  return describe(repository, commonDir, { GIT_COMMON_DIR: commonDir, GIT_OBJECT_DIRECTORY: objectDir });
}
function isRepositoryFolder(folder) {
  return looksLikeGitDir(folder, {}) && provesGitDir(folder);
}
var notFound = (message) => new RefguardError("notARepository", message);
function search(from, env) {
  const ceilings = (env.GIT_CEILING_DIRECTORIES ?? "").split(node_path_default.delimiter).filter((ceiling) => node_path_default.isAbsolute(ceiling) && node_fs_default.existsSync(ceiling)).map((ceiling) => node_fs_default.realpathSync(ceiling));
  const crossesDevices = parseBoolean(env.GIT_DISCOVERY_ACROSS_FILESYSTEM);
  for (let folder = from; ; folder = node_path_default.dirname(folder)) {
    const dotGit = node_path_default.join(folder, ".git");
    const gitDir = followGitFile(dotGit);
    if (looksLikeGitDir(gitDir, env)) return describe({ gitDir, dotGit, explicit: false }, from, env);
    if (gitDir !== dotGit) throw notFound(`${dotGit} points at ${gitDir}, which is not a git repository`);
    if (looksLikeGitDir(folder, env) && provesGitDir(folder)) {
      return describe({ gitDir: folder, dotGit: void 0, explicit: false }, from, env);
    }
    const parent = node_path_default.dirname(folder);
    if (parent === folder || ceilings.includes(parent) || !crossesDevices && stat(parent)?.dev !== stat(from)?.dev) {
      throw notFound(`${from} is not in a git repository`);
    }
  }
}
function followGitFile(candidate) {
  const text = readText(candidate);
  if (text === void 0) return candidate;
  const target = /^gitdir: (.+?)[\r\n]*$/s.exec(text)?.[1];
  if (!target || target.includes("\0")) throw notFound(`${candidate} is a file, but does not say "gitdir: <path>"`);
  return node_path_default.resolve(node_path_default.dirname(candidate), target);
}
function commonDirOf(gitDir) {
  return node_path_default.resolve(gitDir, readText(node_path_default.join(gitDir, "commondir"))?.replace(/[\0\r\n].*/s, "") ?? ".");
}
function looksLikeGitDir(gitDir, env) {
  if (!stat(gitDir)?.isDirectory()) return false;
  const common = env.GIT_COMMON_DIR ?? commonDirOf(gitDir);
  return ["objects", "refs", "config"].filter((name) => lstat(node_path_default.join(common, name))).length >= 2;
}
function provesGitDir(gitDir) {
  return /^(?:ref:\s*refs\/|[0-9a-f]{40})/.test(readText(node_path_default.join(gitDir, "HEAD")) ?? "") || readConfig(node_path_default.join(commonDirOf(gitDir), "config")).has("core.repositoryformatversion");
}
function readConfig(file) {
  return parseConfigFile(readText(file, CONFIG_LIMIT2) ?? "");
}
function describe(found, cwd, env) {
  const gitDir = node_fs_default.realpathSync(found.gitDir);
  const commonDir = node_fs_default.realpathSync(node_path_default.resolve(cwd, env.GIT_COMMON_DIR ?? commonDirOf(gitDir)));
  const config = readConfig(node_path_default.join(commonDir, "config"));
  const version = config.get("core.repositoryformatversion") ?? "0";
  const objectFormat = config.get("extensions.objectformat") ?? "sha1";
  const hash = [SHA1, SHA256].find(({ name }) => name === objectFormat);
  if (!hash || Number(version) > 1) {
    const format = hash ? `repository format ${version}` : `the object format "${objectFormat}"`;
    throw new RefguardError("unsupportedRepository", `${commonDir} uses ${format}, which refguard does not know`);
  }
  const mainWorktreeConfig = parseBoolean(config.get("extensions.worktreeconfig")) ? readConfig(node_path_default.join(commonDir, "config.worktree")) : void 0;
  return {
    ...found,
    gitDir,
    commonDir,
    objectDir: node_path_default.resolve(cwd, env.GIT_OBJECT_DIRECTORY ?? node_path_default.join(commonDir, "objects")),
    bare: parseBoolean(mainWorktreeConfig?.get("core.bare") ?? config.get("core.bare")) ?? (!found.dotGit && node_path_default.basename(commonDir) !== ".git"),
    hash,
    refStorage: env.GIT_REFERENCE_BACKEND ?? config.get("extensions.refstorage") ?? "files",
    partial: config.has("extensions.partialclone") || [...config].some(([key, value]) => /^remote\..*\.promisor$/.test(key) && parseBoolean(value))
  };
}

// src/cli/session.ts
var Session = class {
  /** `dist` is the folder of the running bundle. */
  constructor(dist) {
    this.dist = dist;
  }
  dist;
  /** After any `-C`. */
  cwd = process.cwd();
  status = 0;
  system = { runner: spawnGit, env: process.env };
  repository() {
    return discoverRepository(this.cwd, this.system.env);
  }
  /** A repository that was named on the command line. */
  repositoryAt(named) {
    return discoverNamed(node_path_default.resolve(this.cwd, named), this.system.env);
  }
  /** For commands that run git in the repository itself, or write to it. Root goes on as the repository's owner. */
  async repositoryAsOwner() {
    const repository = this.repository();
    await this.becomeOwnerOfRepository(repository);
    return repository;
  }
  async becomeOwnerOfRepository(repository) {
    const foreign = pathOwnedByAnother(repository);
    if (foreign && isRoot()) {
      await (await Promise.resolve().then(() => __toESM(require("./hooks/hook-policy.cjs"), 1))).loadRegexEngine();
      this.becomeOwnerOf(foreign);
    }
  }
  /** Of `file`, or of the folder that it would be made in. Only for root does this change anything. */
  becomeOwnerOf(file) {
    if (!isRoot()) return;
    if (!lstat(file)) return this.becomeOwnerOf(node_path_default.dirname(file));
    const owner = ownerOf(file);
    if (owner.uid === 0) return;
    const { env } = this.system;
    this.system = { ...this.system, env: { ...environmentFor(owner, env), SUDO_USER: env.SUDO_USER ?? "root" } };
    switchUser(owner);
    if (owner.home) process.env.HOME = owner.home;
  }
  /** Where printed commands will be pasted. */
  place() {
    return { cwd: process.cwd(), cwdGitDir: this.shellGitDir() };
  }
  /** The git directory that git would find in the user's own shell. */
  shellGitDir() {
    try {
      return discoverRepository(process.cwd(), this.system.env).gitDir;
    } catch {
      return void 0;
    }
  }
  /** Resolves when the text has gone, so a slow reader slows the command down instead of filling memory. */
  print(text) {
    return new Promise(
      (resolve3, reject2) => process.stdout.write(
        typeof text === "string" ? encode(text) : text,
        (error) => error ? reject2(error) : resolve3()
      )
    );
  }
  /** For a reader that stops early, as `head` does: the exit status must still be the verdict's. */
  async printVerdict(text) {
    await this.print(text).catch((error) => {
      if (codeOf(error) !== "EPIPE") throw error;
    });
  }
  say(lines2) {
    return this.printVerdict(escapeWorkflowCommands(lines2.map((line) => `${printable(line)}
`).join("")));
  }
  warn(message) {
    if (!process.stderr.listenerCount("error")) process.stderr.on("error", () => void 0);
    process.stderr.write(escapeWorkflowCommands(`refguard: ${printable(message)}
`));
  }
};
function example(...lines2) {
  return `
Example${lines2.length > 1 ? "s" : ""}:
${lines2.map((line) => `  ${line}`).join("\n")}`;
}
function repeated(next, earlier = []) {
  return [...earlier, next];
}

// src/cli/audit.ts
function addAudit(program2, session) {
  const command = program2.command("audit").description("check a remote's names and releases, and with --state all that has changed since the last audit").argument("[remote]", "a URL, a path, or the name of a remote of this clone", "origin").option("--state <file>", "compare with the refs that the last audit left in this file, and update it").option("--accept <ref>", "stop reporting the change of this ref; repeatable", repeated);
  addFindingOptions(command).addHelpText("after", example("refguard audit https://git.example.com/project.git --state project.json")).action((named, options) => audit(session, named, options));
}
async function audit(session, named, { state, accept = [], format, failOn }) {
  if (state === "") throw new RefguardError("badInput", "--state needs the name of a file");
  if (accept.length && !state) throw new RefguardError("badInput", "--accept needs --state, where the decision is kept");
  const stateFile = state && node_path_default.resolve(session.cwd, state);
  const opening = openRemote(await addressOf(named, session), session);
  opening.catch(() => void 0);
  const last = stateFile ? readAuditState(stateFile) : void 0;
  const remote = await opening;
  try {
    const general = new Collector();
    const [policy, pins] = await Promise.all([
      currentPolicy(remote, COMMITTED_POLICY, general.report),
      loadPins(remote, void 0)
    ]);
    const changes = !stateFile ? void 0 : await auditChanges(remote, last, {
      stateFile,
      policyFile: COMMITTED_POLICY,
      accept: accept.map(parseShownName),
      acceptHint: (ref) => `If it was meant, run the audit again with ${shellCommand("--accept", showName(ref))}`
    });
    const graded = new Collector(gradingOf(policy, defaultBranchNames(remote.refs, "")));
    auditRemoteNames(remote, policy, changes?.hazards ?? /* @__PURE__ */ new Set(), graded.report);
    const checked = [
      ...changes?.checked ?? [
        "Force-pushes, deletions and moved tags that have no pin were not looked for. That needs --state."
      ],
      `Audited the names of ${count(remote.refs.size, "ref")} on the remote.`,
      ...await auditReleases(remote, pins, changes?.updates ?? [], graded.report)
    ];
    changes?.save();
    const findings = distinctFindings([...general.findings(), ...graded.findings(), ...changes?.findings ?? []]);
    const ok = passes(findings, failOn);
    session.status = ok ? 0 : 1;
    await printFindings(session, format, {
      findings,
      ok,
      heading: heading(summarize(findings), checked),
      json: { checked }
    });
  } finally {
    remote.close();
  }
}
async function addressOf(named, session) {
  const place = { cwd: session.cwd, toPush: false };
  try {
    const repository = session.repository();
    if (pathOwnedByAnother(repository) && isRoot()) return remoteAddress(named, void 0, new Config([]), place);
    return remoteAddress(named, repository, await Config.read(await gitIn(repository, session.system)), place);
  } catch (error) {
    if (codeOf(error) !== "notARepository" && codeOf(error) !== "unsafeRepository") throw error;
    return remoteAddress(named, void 0, new Config([]), place);
  }
}

// src/text/closest.ts
function closest(typed, candidates) {
  const wanted = typed.toLowerCase().slice(0, 100);
  let best = { distance: Math.max(2, wanted.length / 3) + 1 };
  for (const candidate of candidates) {
    const known = candidate.toLowerCase();
    const distance = wanted.length >= 4 && known.startsWith(wanted) ? 1 : editDistance(wanted, known);
    if (distance < best.distance) best = { candidate, distance };
  }
  return best.candidate;
}
function editDistance(a, b) {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++)
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + Number(a[i] !== b[j])));
    row = next;
  }
  return row[b.length];
}

// src/cli/explain.ts
function addExplain(program2, session) {
  program2.command("explain").description("say what a finding means and what to do").argument("[id]", "a finding's id (default: list them all)").addHelpText("after", example("refguard explain refCaseCollision")).action((id) => session.print(id === void 0 ? overview() : explain(lookUp2(id))));
}
function lookUp2(typed) {
  const id = findId(typed);
  if (id) return id;
  const near = closest(typed, FINDING_IDS);
  const help = near ? `did you mean ${near}?` : '"refguard explain" lists them all';
  throw new RefguardError("badInput", `there is no finding called "${typed}"; ${help}`);
}
function overview() {
  return FINDING_IDS.map((id) => `${id.padEnd(28)} ${CATALOGUE[id].severity.padEnd(8)} ${CATALOGUE[id].title}
`).join(
    ""
  );
}
function explain(id) {
  const { severity, title, explanation, remedy, fromGit } = CATALOGUE[id];
  const grade = NAME_HAZARDS.includes(id) ? `${severity}; an error for the update that would create it` : severity;
  const setting = fromGit ? `
Git has this id too: fsck.${id} in git config changes its severity.
` : "";
  return `${id} (${grade})

${title}.

${explanation}

What to do: ${remedy}
${setting}`;
}

// src/guard/install/hook-names.ts
var SERVER_HOOKS = ["pre-receive", "post-receive", "reference-transaction"];
var HOOK_NAMES = [...SERVER_HOOKS, "pre-push"];
var RUNTIME_ENTRY = "hook.cjs";
var OWNER_FILE = "installed-for";
var HOST_KEY = "refguard.host";

// src/cli/hook-runtime.ts
var import_node_module = require("node:module");
init_node_path();
function hookRuntime(dist) {
  return (0, import_node_module.createRequire)(node_path_default.join(dist, "cli.js"))("./hooks/hook.cjs");
}

// src/cli/hook.ts
function addHook(program2, session) {
  program2.command("hook").description("run a hook on standard input, for hosts and hook managers that call a command").addArgument(new Argument("<name>", "the hook").choices(HOOK_NAMES)).argument("[arguments...]", "git's arguments to the hook").addHelpText("after", example("refguard hook pre-receive <updates.txt")).action(async (name, args) => {
    if (name === "reference-transaction" && !args.length) {
      throw new RefguardError(
        "badInput",
        "reference-transaction needs the state that git gives the hook as its argument"
      );
    }
    session.status = await hookRuntime(session.dist).runHook([name, ...args], session.cwd, session.system.env);
  });
}

// src/cli/install.ts
init_node_path();

// src/guard/hosts/recognize.ts
init_node_path();

// src/guard/hosts/gitea.ts
init_node_path();
var HOMES = ["../home", "../../gitea/home", "../../home"];
var isGiteaScript = (file) => linkTarget(file)?.isFile() === true && /AUTO GENERATED BY (?:GITEA|FORGEJO)/.test(readText(file, 4096) ?? "");
var giteaTarget = ({ commonDir }) => ({
  folderOf: () => node_path_default.join(commonDir, "hooks"),
  usesDropIns: true
});
function forgejoHooksFolder({ commonDir }, folder) {
  const named = folder === node_path_default.join(commonDir, "hooks") ? [] : [folder];
  return [...named, ...HOMES.map((home) => node_path_default.join(commonDir, "../..", home, "hooks"))].find(
    (candidate) => isGiteaScript(node_path_default.join(candidate, "pre-receive"))
  );
}

// src/guard/hosts/gitlab.ts
init_node_fs();
init_node_path();

// src/guard/install/program.ts
init_node_child_process();
function runProgram(program2, args, { env = process.env, allow = [] } = {}) {
  const { status, stdout, stderr, error } = spawnSync(program2, args, {
    env,
    cwd: "/",
    encoding: "utf8",
    maxBuffer: 1 << 28
  });
  if (status === 0 || status !== null && allow.includes(status)) return stdout;
  const reason = error ? "it is not on PATH, or cannot be run" : stderr.trim().split("\n").at(-1);
  throw new RefguardError("badInput", `${program2} failed: ${reason || `status ${status}`}`, { cause: error });
}

// src/guard/hosts/gitlab.ts
var GLOBAL_HOOKS = "/var/opt/gitlab/gitaly/custom_hooks";
var GITALY_CONFIG = "/var/opt/gitlab/gitaly/config.toml";
var IN_STORAGE = /(?<=\/)@(?:hashed|cluster|snippets|groups|pools)\/.*/;
var customHooksOf = ({ commonDir }) => node_path_default.join(commonDir, "custom_hooks");
var isGitLabRepository = (repository) => IN_STORAGE.test(repository.commonDir) || linkTarget(customHooksOf(repository))?.isDirectory() === true;
var gitlabTarget = (repository) => ({
  folderOf: () => customHooksOf(repository),
  usesDropIns: true
});
function writeArchive(repository) {
  const { commonDir } = repository;
  const archive = node_path_default.join(commonDir, "refguard", "custom_hooks.tar");
  const temporary = temporaryBeside(archive);
  for (const folder of [node_path_default.dirname(archive), customHooksOf(repository)]) node_fs_default.mkdirSync(folder, { recursive: true });
  try {
    runProgram("tar", ["-cf", temporary, "-C", commonDir, "custom_hooks"]);
    node_fs_default.renameSync(temporary, archive);
  } finally {
    node_fs_default.rmSync(temporary, { force: true });
  }
  const relative = IN_STORAGE.exec(commonDir)?.[0] ?? "RELATIVE_PATH";
  const command = shellCommand("gitaly", "hooks", "set", "--repository", relative, "--config", GITALY_CONFIG);
  return [
    `wrote ${archive}, which has all of custom_hooks. Give it to Gitaly on each node, with --storage if there are several: ${command} <${shellWord(archive)}`
  ];
}

// src/guard/hosts/gitolite.ts
init_node_fs();
init_node_path();

// src/git/object-files.ts
init_node_fs();

// builtin:node:zlib
var inflateSync = (...args) => require("node:zlib").inflateSync(...args);

// src/git/object-files.ts
var NEWEST = { count: 32, size: 1 << 20 };
var INFLATE_LIMIT = 64 << 20;
var objectFile = (oid) => `${oid.slice(0, 2)}/${oid.slice(2)}`;
function namesIn(folder) {
  try {
    return node_fs_default.readdirSync(folder);
  } catch {
    return [];
  }
}
function looseObjects(objectDir, { hexLength }) {
  const found = [];
  for (const folder of namesIn(objectDir).filter((name) => name.length === 2)) {
    for (const name of namesIn(`${objectDir}/${folder}`)) {
      const oid = folder + name;
      const stats = oid.length === hexLength && /^[0-9a-f]+$/.test(oid) && lstat(`${objectDir}/${folder}/${name}`);
      if (stats && stats.isFile()) found.push({ oid, size: stats.size, mtime: stats.mtimeMs });
    }
  }
  return found;
}
function likeliestCorrupt(objects) {
  const newest2 = objects.toSorted((a, b) => b.mtime - a.mtime).slice(0, NEWEST.count);
  return [...objects.filter(({ size }) => !size), ...newest2.filter(({ size }) => size && size < NEWEST.size)];
}
function corruptAmong(objects, objectDir) {
  return objects.flatMap(({ oid, size }) => {
    const problem = size ? problemOf(`${objectDir}/${objectFile(oid)}`, size) : "is empty";
    return problem ? { oid, problem } : [];
  });
}
function problemOf(file, size) {
  try {
    const bytes = readBytes(file, INFLATE_LIMIT);
    if (bytes) inflateSync(bytes, { maxOutputLength: INFLATE_LIMIT });
    return void 0;
  } catch (error) {
    if (codeOf(error) === "Z_BUF_ERROR") return size > INFLATE_LIMIT ? void 0 : "is cut short";
    return codeOf(error)?.startsWith("Z_") ? "is corrupt" : void 0;
  }
}
function corruptPacks(objectDir, { hexLength }) {
  const names = new Set(namesIn(`${objectDir}/pack`));
  const length = hexLength / 2;
  return [...names].flatMap((name) => {
    const stem = name.replace(/\.pack$/, "");
    if (stem === name || !stem.startsWith("pack-") || !names.has(`${stem}.idx`)) return [];
    const own = hexFromEnd(`${objectDir}/pack/${name}`, length, length);
    const repeated2 = hexFromEnd(`${objectDir}/pack/${stem}.idx`, 2 * length, length);
    if (own === void 0 || repeated2 === void 0 || own === repeated2 && /[^0]/.test(own)) return [];
    return `pack/${stem === `pack-${own}` ? `${stem}.idx` : name}`;
  });
}
function hexFromEnd(path, distance, length) {
  let file;
  try {
    file = RegularFile.open(path);
    if (!file || file.size < distance) return file && "";
    const bytes = Buffer.alloc(length);
    file.read(bytes, length, file.size - distance);
    return bytes.toString("hex");
  } catch {
    return void 0;
  } finally {
    file?.close();
  }
}

// src/guard/install/hook-files.ts
init_node_fs();
init_node_path();

// src/guard/install/code-cache.ts
init_node_fs();
var import_node_vm = __toESM(require("node:vm"), 1);
var cacheOf = (bundle) => `${bundle}.cache`;
function compile(source, options) {
  return new import_node_vm.default.Script(`(function (module, require, __filename, __dirname) {${source}
})`, options);
}
function readCache(bundle) {
  try {
    const isUntouched = node_fs_default.statSync(cacheOf(bundle)).mtimeMs === node_fs_default.statSync(bundle).mtimeMs;
    return isUntouched ? node_fs_default.readFileSync(cacheOf(bundle)) : void 0;
  } catch {
    return void 0;
  }
}

// src/guard/install/make-code-caches.ts
var import_node_module2 = require("node:module");
init_node_path();

// builtin:node:v8
var setFlagsFromString = (...args) => require("node:v8").setFlagsFromString(...args);

// src/guard/install/make-code-caches.ts
var MAIN = "hook-run.cjs";
var REPLICA = "hook-replica.cjs";
var POLICY = "hook-policy.cjs";
var SAMPLE_POLICY = `# A comment
rules:
  - refs: [refs/heads/release/*, '~DEFAULT_BRANCH', "refs/tags/v1"]
    deny: [delete, force-push]
    bypass:
      - name
severity: { refNameAmbiguous: warning }
`;
async function makeCodeCaches(folder, sources) {
  setFlagsFromString("--no-lazy");
  const main2 = compile(sources.get(MAIN).toString(), { filename: MAIN });
  const replica = compile(sources.get(REPLICA).toString(), { filename: REPLICA });
  setFlagsFromString("--lazy");
  const policy = compile(sources.get(POLICY).toString(), { filename: POLICY });
  const [bundle, file] = [{ exports: {} }, node_path_default.join(folder, POLICY)];
  const run11 = policy.runInThisContext();
  run11(bundle, (0, import_node_module2.createRequire)(file), file, folder);
  await bundle.exports.parsePolicy("sample.yml", Buffer.from(SAMPLE_POLICY), () => Buffer.alloc(0));
  return /* @__PURE__ */ new Map([
    [MAIN, main2.createCachedData()],
    [REPLICA, replica.createCachedData()],
    [POLICY, policy.createCachedData()]
  ]);
}

// src/guard/install/hook-files.ts
var TEMPLATE = "launcher.sh";
var V8_HEADER = 16;
async function readHookFiles(folder) {
  const code2 = readHookCode(folder);
  return { ...code2, caches: await makeCodeCaches(folder, code2.runtime) };
}
function readHookCode(folder) {
  const names = [...node_fs_default.readdirSync(folder).filter((name) => name !== TEMPLATE && name !== RUNTIME_ENTRY), RUNTIME_ENTRY];
  const runtime = new Map(names.map((name) => [name, node_fs_default.readFileSync(node_path_default.join(folder, name))]));
  return { template: node_fs_default.readFileSync(node_path_default.join(folder, TEMPLATE), "utf8"), runtime };
}
function makePublicFolder(folder) {
  if (node_fs_default.existsSync(folder)) return;
  makePublicFolder(node_path_default.dirname(folder));
  node_fs_default.mkdirSync(folder);
  node_fs_default.chmodSync(folder, node_fs_default.statSync(folder).mode & 4095 | 493);
}
function copyRuntime({ runtime, caches }, folder) {
  makePublicFolder(folder);
  for (const [name, content] of runtime) {
    const file = node_path_default.join(folder, name);
    const isCurrent = isOwnAndPublic(file) && readBytes(file, content.length + 1)?.equals(content);
    if (!isCurrent) writeAtomically(file, content, { mode: 420 });
  }
  const past = Math.floor(Date.now() / 1e3) - 2;
  for (const [name, cache] of caches) {
    const bundle = node_path_default.join(folder, name);
    if (readCache(bundle)?.subarray(0, V8_HEADER).equals(cache.subarray(0, V8_HEADER))) continue;
    writeAtomically(cacheOf(bundle), cache, { mode: 420 });
    for (const file of [bundle, cacheOf(bundle)]) node_fs_default.utimesSync(file, past, past);
  }
}
function isOwnAndPublic(file) {
  const stats = lstat(file);
  return stats !== void 0 && (stats.mode & 511) === 420 && stats.uid === process.geteuid?.();
}

// src/guard/install/hook-installer.ts
init_node_fs();
init_node_path();

// src/guard/install/launcher.ts
init_node_path();
var FORMAT3 = 1;
var STAMP = /^#!\/bin\/sh\n# refguard launcher, format (\d+)\./;
var PLACEHOLDER = /@([A-Z_]+)@/g;
function isLauncher(file) {
  const format = STAMP.exec(readText(file) ?? "")?.[1];
  if (Number(format) > FORMAT3) {
    throw new RefguardError("badInput", `${file} was installed by a newer refguard; use that version`, { path: file });
  }
  return format !== void 0;
}
function renderLauncher(template, { hook, runtimeFolder, previous, from, warnOnly }) {
  const runtime = node_path_default.join(runtimeFolder, RUNTIME_ENTRY);
  const relative = (file) => from ? node_path_default.relative(from, file) : "none";
  const values = {
    HOOK: hook,
    NODE: process.execPath,
    MODE: warnOnly ? "warn" : "enforce",
    RUNTIME: runtime,
    RUNTIME_RELATIVE: relative(runtime),
    PREVIOUS: previous,
    PREVIOUS_RELATIVE: relative(previous)
  };
  return template.replace(PLACEHOLDER, (_, key) => shellWord(values[key].replaceAll(node_path_default.sep, "/")));
}
function readLauncher(file) {
  if (!isLauncher(file)) return void 0;
  const script = readText(file) ?? "";
  const word = (pattern) => unquote2(pattern.exec(script)?.[1] ?? "");
  return {
    hook: word(/^hook=(.*)/m),
    node: word(/^node=(.*)/m),
    runtimes: [`${node_path_default.dirname(file)}/${word(/^\truntime=\$here\/(.*)/m)}`, word(/\|\| runtime=(.*)/)],
    warnOnly: word(/^mode=(.*)/m) === "warn",
    isFrom: (template) => template.split(/@[A-Z_]+@/).every((part) => script.includes(part)),
    isWhole: script.endsWith('"$previous" "$@"\n')
  };
}
var unquote2 = (word) => word.replace(/'([^']*)'|\\(.)/g, "$1$2");

// src/guard/install/hook-installer.ts
var previousIn = (folder, hook) => node_path_default.join(`${folder}.before-refguard`, hook);
var dropInOf = (folder, hook) => node_path_default.join(folder, `${hook}.d`, "refguard");
function isDispatcher(file) {
  const script = (readText(file) ?? "").replace(/^\s*#.*/gm, "");
  return /\.d["']?\/\*["']?[\s;]/.test(script) && /\$\(\s*(?:cat\b|<\s*\/dev\/stdin)|`cat`|\bcat\s*(?:-\s*)?>/.test(script);
}
var HookInstaller = class {
  constructor(folder, hook, placement = {}) {
    this.folder = folder;
    this.hook = hook;
    this.placement = placement;
    this.top = node_path_default.join(folder, hook);
    this.dropIn = dropInOf(folder, hook);
    this.previous = previousIn(folder, hook);
    this.previousFolder = node_path_default.dirname(this.previous);
  }
  folder;
  hook;
  placement;
  top;
  dropIn;
  previousFolder;
  previous;
  installed() {
    return readLauncher(this.top) ?? readLauncher(this.dropIn);
  }
  /** Another hook that is a link to this one would come to run the launcher, and its own job no longer. */
  requireNoLinks() {
    if (!lstat(this.top) || isLauncher(this.top) || this.runsDropIns()) return;
    for (const entry of node_fs_default.readdirSync(this.folder, { withFileTypes: true })) {
      const link = node_path_default.join(this.folder, entry.name);
      if (!entry.isSymbolicLink() || node_path_default.resolve(this.folder, node_fs_default.readlinkSync(link)) !== this.top) continue;
      const copy = `${shellCommand("rm", link)} && ${shellCommand("cp", "-Pp", this.top, link)}`;
      throw new RefguardError(
        "badInput",
        `${link} is a link to ${this.hook}, which refguard is about to replace with its launcher. Make the link a copy first: ${copy}`
      );
    }
  }
  /** Returns the launcher's path, and where the hook that it goes on to is, if there is one. */
  install(template, settings) {
    const isDropIn = this.runsDropIns();
    const launcher = isDropIn ? this.dropIn : this.top;
    makePublicFolder(node_path_default.dirname(launcher));
    if (!isDropIn) this.keepExisting();
    const previous = isDropIn ? node_path_default.join(this.previousFolder, "none") : this.previous;
    const script = renderLauncher(template, { hook: this.hook, previous, from: node_path_default.dirname(launcher), ...settings });
    writeAtomically(launcher, script, { mode: 493 });
    const other = isDropIn ? this.top : this.dropIn;
    if (isLauncher(other)) this.remove(other);
    return { launcher, previous: !isDropIn && lstat(this.previous) ? this.previous : void 0 };
  }
  /** Copies someone's own hook to where a launcher goes on to it. */
  keepExisting() {
    if (lstat(this.top) && !isLauncher(this.top)) this.keepPrevious();
    if (lstat(this.previous)) this.linkNeighbours();
  }
  /** Returns what was removed, and whether an earlier hook is back in its place. */
  uninstall() {
    return [this.dropIn, this.top].filter(isLauncher).map((launcher) => ({ launcher, restored: this.remove(launcher) }));
  }
  remove(launcher) {
    const restored = launcher === this.top && lstat(this.previous) !== void 0;
    if (restored) node_fs_default.renameSync(this.previous, launcher);
    else node_fs_default.rmSync(launcher);
    if (restored) this.removePreviousFolder();
    return restored;
  }
  /** Gitea and others rewrite the top-level script, so the launcher belongs in `<hook>.d`. In doubt it is wrapped like any other hook. */
  runsDropIns() {
    if (this.placement.isDropIn) return true;
    const runnable = ((stat(this.top)?.mode ?? 0) & 73) !== 0;
    return runnable && stat(node_path_default.dirname(this.dropIn))?.isDirectory() === true && !isLauncher(this.top) && isDispatcher(this.top);
  }
  keepPrevious() {
    makePublicFolder(this.previousFolder);
    const kept = lstat(this.previous);
    if (kept && readText(this.previous) !== readText(this.top)) {
      const message = `${this.top} was replaced since refguard was installed, and an older hook is still at ${this.previous}; remove the one that is not wanted`;
      throw new RefguardError("badInput", message, { path: this.top });
    }
    if (kept) return;
    if (lstat(this.top)?.isSymbolicLink()) node_fs_default.symlinkSync(node_fs_default.readlinkSync(this.top), this.previous);
    else node_fs_default.copyFileSync(this.top, this.previous);
  }
  linkNeighbours() {
    for (const name of node_fs_default.readdirSync(this.folder)) {
      const link = node_path_default.join(this.previousFolder, name);
      if (lstat(link) || [...HOOK_NAMES, "refguard"].includes(name) || name.endsWith(".sample")) continue;
      node_fs_default.symlinkSync(this.neighbour(name), link);
    }
  }
  removePreviousFolder() {
    const names = node_fs_default.readdirSync(this.previousFolder);
    const isOurLink = (name) => {
      const link = node_path_default.join(this.previousFolder, name);
      return lstat(link)?.isSymbolicLink() === true && node_fs_default.readlinkSync(link) === this.neighbour(name);
    };
    if (names.every(isOurLink)) node_fs_default.rmSync(this.previousFolder, { recursive: true });
  }
  neighbour(name) {
    return node_path_default.join("..", node_path_default.basename(this.folder), name);
  }
};

// src/guard/install/install.ts
init_node_fs();
init_node_path();
var runtimeIn = (folder) => node_path_default.join(folder, "refguard");
var installersOf = (target) => HOOK_NAMES.map((hook) => {
  const isDropIn = target.usesDropIns === true && hook.endsWith("-receive");
  return { hook, installer: new HookInstaller(target.folderOf(hook), hook, { isDropIn }) };
});
function installedHooks(target) {
  const launchers = installersOf(target).flatMap(({ hook, installer }) => {
    const launcher = installer.installed();
    return launcher ? { hook, launcher } : [];
  });
  return { hooks: launchers.map(({ hook }) => hook), warnOnly: launchers.some(({ launcher }) => launcher.warnOnly) };
}
function setHooks(wanted, target, files, warnOnly = false) {
  const installers = installersOf(target);
  const inUse = new Set(wanted.map((hook) => target.folderOf(hook)));
  const lines2 = [];
  if (files) {
    requireRunnableNode();
    for (const { hook, installer } of installers) if (wanted.includes(hook)) installer.requireNoLinks();
    for (const folder of inUse) copyRuntime(files, runtimeIn(folder));
  }
  for (const { hook, installer } of installers) {
    if (files && wanted.includes(hook)) {
      const { launcher, previous } = installer.install(files.template, {
        runtimeFolder: runtimeIn(installer.folder),
        warnOnly
      });
      lines2.push(`installed ${launcher}${previous ? `, which then runs the existing hook, now at ${previous}` : ""}`);
    } else {
      for (const { launcher, restored } of installer.uninstall())
        lines2.push(restored ? `put back the earlier ${launcher}` : `removed ${launcher}`);
    }
  }
  for (const { installer } of installers) if (!inUse.has(installer.folder)) removeRuntime(runtimeIn(installer.folder));
  return lines2;
}
function requireRunnableNode() {
  try {
    node_fs_default.accessSync(process.execPath, node_fs_default.constants.X_OK);
  } catch (cause) {
    const message = `the repository's owner may not run ${process.execPath}; install with a Node that every user can run`;
    throw new RefguardError("badInput", message, { cause });
  }
}
function removeRuntime(folder) {
  if (lstat(folder)?.isSymbolicLink() || !node_fs_default.existsSync(node_path_default.join(folder, RUNTIME_ENTRY))) return;
  for (const name of node_fs_default.readdirSync(folder))
    if (name === OWNER_FILE || /^hook(?:-\w+)?\.cjs(?:\.cache)?$/.test(name)) node_fs_default.rmSync(node_path_default.join(folder, name));
  if (!node_fs_default.readdirSync(folder).length) node_fs_default.rmdirSync(folder);
}

// src/guard/hosts/gitolite-scripts.ts
var TRIGGER_STAMP = "# refguard trigger, format 1.";
var WRITTEN_BY = '"refguard install --host gitolite" writes this file.';
function nextHookScript(hook, common) {
  return `#!/bin/sh
# ${WRITTEN_BY}
input=$(cat) || exit 2
replay() { [ -z "$input" ] || printf '%s\\n' "$input"; }
found=
for file in "\${GIT_DIR:-.}"/hooks/${hook}.h[0-9]*; do
	[ -x "$file" ] || continue
	found=yes
	replay | "$file" "$@" || ${hook === "post-receive" ? ":" : "exit 1"}
done
[ -z "$found" ] || exit 0
for file in "\${GIT_DIR:-.}"/hooks.before-refguard/${hook} ${shellCommand(...common)}; do
	[ -x "$file" ] || continue
	replay | "$file" "$@"
	exit
done
`;
}
function triggerScript({
  original,
  driver,
  common,
  hooks
}) {
  return `#!/bin/sh
${TRIGGER_STAMP} ${WRITTEN_BY}
# gitolite's own trigger puts its driver in the launchers' place. They go back, and run the hooks that the driver would.
${shellWord(original)} "$@"
status=$?
if [ "$1" = POST_CREATE ]; then printf '%s\\n' "$2"; else gitolite list-phy-repos; fi | while read -r name; do
	for hook in ${hooks.join(" ")}; do
		file=$GL_REPO_BASE/$name.git/hooks/$hook
		[ "$file" -ef ${shellWord(driver)} ] || continue
		ln -sf ${shellWord(common)}/"$hook" "$file-refguard" && mv -f "$file-refguard" "$file"
	done
done
exit $status
`;
}

// src/guard/hosts/gitolite.ts
var TRIGGER = "triggers/repo-specific-hooks";
function isGitoliteRepository({ commonDir }) {
  const update = node_path_default.join(commonDir, "hooks", "update");
  return linkTarget(update)?.isFile() === true && (readText(update, 4096) ?? "").includes("Gitolite::Hooks::Update");
}
var isLinkTo = (link, target) => lstat(link)?.isSymbolicLink() === true && node_path_default.resolve(node_path_default.dirname(link), node_fs_default.readlinkSync(link)) === target;
function replaceWithLink(file, target) {
  const temporary = temporaryBeside(file);
  node_fs_default.symlinkSync(target, temporary);
  node_fs_default.renameSync(temporary, file);
}
var Gitolite = class {
  common;
  code;
  localCode;
  driver;
  ownTrigger;
  /** The git directories. */
  repositories;
  constructor(env) {
    const home = env.HOME ?? "";
    if (!lstat(node_path_default.join(home, ".gitolite.rc")))
      throw new RefguardError(
        "badInput",
        `there is no .gitolite.rc in ${home}; run this as gitolite's hosting user, or give that user's home with -C`
      );
    const program2 = linkTarget(node_path_default.join(home, "bin/gitolite")) ? node_path_default.join(home, "bin/gitolite") : "gitolite";
    const ask3 = (...args) => runProgram(program2, args, { env, allow: [1] }).trimEnd();
    const [adminBase = "", repoBase = "", bin = "", localCode, driver] = [
      "GL_ADMIN_BASE",
      "GL_REPO_BASE",
      "GL_BINDIR",
      "LOCAL_CODE",
      "MULTI_HOOK_DRIVER"
    ].map((key) => ask3("query-rc", key));
    this.common = node_path_default.join(adminBase, "hooks/common");
    this.code = node_path_default.join(adminBase, "hooks/refguard");
    this.localCode = localCode || void 0;
    this.driver = driver || (localCode ? node_path_default.join(localCode, "hooks/multi-hook-driver") : void 0);
    this.ownTrigger = node_path_default.join(bin, TRIGGER);
    this.repositories = ask3("list-phy-repos").split("\n").filter(Boolean).map((name) => node_path_default.join(repoBase, `${name}.git`));
  }
  folderOf() {
    return this.common;
  }
  /** Makes `wanted` the hooks of every repository, present and to come. Returns what was done, a line each. */
  setHooks(wanted, files, warnOnly, fail) {
    const lines2 = [];
    const unwanted = SERVER_HOOKS.filter((hook) => !wanted.includes(hook));
    if (files) {
      requireRunnableNode();
      copyRuntime(files, this.code);
      for (const hook of wanted) lines2.push(this.installLauncher(hook, files, warnOnly));
    }
    this.setTrigger(wanted.filter((hook) => hook.endsWith("-receive")));
    let done = 0;
    for (const gitDir of this.repositories) {
      try {
        const folder = node_path_default.join(gitDir, "hooks");
        for (const hook of wanted) this.link(folder, hook);
        for (const hook of unwanted) this.unlink(folder, hook);
        if (lstat(node_path_default.join(folder, "refguard"))?.isSymbolicLink()) node_fs_default.rmSync(node_path_default.join(folder, "refguard"));
        else if (files) removeRuntime(node_path_default.join(folder, "refguard"));
        done++;
      } catch (error) {
        fail(`${gitDir}: ${messageOf(error)}`);
      }
    }
    if (done < this.repositories.length)
      return [...lines2, `changed ${done} of ${count(this.repositories.length, "repository", "repositories")}`];
    if (this.siteCommon) lines2.push(...setHooks([], { folderOf: () => this.siteCommon }));
    for (const hook of unwanted) {
      for (const { launcher } of new HookInstaller(this.common, hook).uninstall()) lines2.push(`removed ${launcher}`);
      node_fs_default.rmSync(this.nextOf(hook), { force: true });
    }
    if (!wanted.length) removeRuntime(this.code);
    return lines2.length ? [
      ...lines2,
      `${files ? "linked the hooks into" : "took the hooks out of"} ${count(done, "repository", "repositories")}`
    ] : [];
  }
  get siteCommon() {
    return this.localCode && node_path_default.join(this.localCode, "hooks/common");
  }
  nextOf(hook) {
    return node_path_default.join(this.code, `after-${hook}`);
  }
  /** The common hooks that gitolite would link in without refguard, the one that wins first. */
  commonHooks(hook) {
    const site = this.siteCommon && node_path_default.join(this.siteCommon, hook);
    return [previousIn(this.common, hook), ...site ? [site] : []];
  }
  installLauncher(hook, { template }, warnOnly) {
    const common = this.commonHooks(hook);
    writeAtomically(this.nextOf(hook), nextHookScript(hook, common), { mode: 493 });
    const isOwn = (file) => lstat(file) !== void 0 && !isLauncher(file);
    const others = [
      node_path_default.join(this.common, hook),
      common[0],
      ...this.repositories.flatMap((gitDir) => {
        const folder = node_path_default.join(gitDir, "hooks");
        return [previousIn(folder, hook), ...this.isLinked(folder, hook) ? [] : [node_path_default.join(folder, hook)]];
      })
    ];
    const isDirect = hook === "reference-transaction" && !others.some(isOwn);
    const previous = isDirect ? common.at(-1) : this.nextOf(hook);
    const settings = { runtimeFolder: this.code, warnOnly, from: void 0, previous };
    return `installed ${new HookInstaller(this.common, hook).install(template, settings).launcher}`;
  }
  /** Whether gitolite made the link, and can make it again. */
  isLinked(folder, hook) {
    const targets = [node_path_default.join(this.common, hook), ...this.commonHooks(hook), this.driver];
    return targets.some((target) => target && isLinkTo(node_path_default.join(folder, hook), target));
  }
  link(folder, hook) {
    makePublicFolder(folder);
    if (!this.isLinked(folder, hook)) new HookInstaller(folder, hook).keepExisting();
    replaceWithLink(node_path_default.join(folder, hook), node_path_default.join(this.common, hook));
  }
  unlink(folder, hook) {
    const file = node_path_default.join(folder, hook);
    if (!this.isLinked(folder, hook) || !isLauncher(file)) return;
    new HookInstaller(folder, hook).uninstall();
    const hasOptions = namesIn(folder).some((name) => name.startsWith(`${hook}.h`));
    const [ofAdmin, ofSite] = this.commonHooks(hook);
    const siteHasOne = ofSite && lstat(isLauncher(ofSite) ? previousIn(this.siteCommon, hook) : ofSite);
    const common = lstat(ofAdmin) ? node_path_default.join(this.common, hook) : siteHasOne && ofSite;
    const target = hasOptions ? this.driver : !lstat(file) && common;
    if (target) replaceWithLink(file, target);
  }
  setTrigger(hooks) {
    if (!this.localCode || !this.driver) return;
    const file = node_path_default.join(this.localCode, TRIGGER);
    const kept = `${file}.before-refguard`;
    const isOurs = (readText(file) ?? "").includes(TRIGGER_STAMP);
    if (hooks.length) {
      makePublicFolder(node_path_default.dirname(file));
      if (lstat(file) && !isOurs) node_fs_default.renameSync(file, kept);
      const script = triggerScript({
        original: lstat(kept) ? kept : this.ownTrigger,
        driver: this.driver,
        common: this.common,
        hooks
      });
      writeAtomically(file, script, { mode: 493 });
    } else if (isOurs && lstat(kept)) node_fs_default.renameSync(kept, file);
    else if (isOurs) node_fs_default.rmSync(file);
  }
};

// src/guard/hosts/recognize.ts
var HOSTS = ["gitolite", "gitea", "forgejo", "gitlab"];
var HOST_TITLES = {
  gitolite: "gitolite",
  gitea: "Gitea",
  forgejo: "Forgejo",
  gitlab: "GitLab"
};
function recognizeHost(repository, folder) {
  if (!repository.bare) return void 0;
  if (isGitLabRepository(repository)) return "gitlab";
  if (isGitoliteRepository(repository)) return "gitolite";
  if (forgejoHooksFolder(repository, folder)) return "forgejo";
  return isGiteaScript(node_path_default.join(folder, "update")) || isGiteaScript(node_path_default.join(folder, "pre-receive")) ? "gitea" : void 0;
}

// src/cli/install-many.ts
init_node_child_process();
init_node_path();

// src/git/ref-listing.ts
async function listRefs(git) {
  const headLine = async (name) => {
    const { status, stdout } = await git.run(["symbolic-ref", "--quiet", name], { allow: [1, 128] });
    if (status !== 1) return status === 0 ? [`${name}  ${decode(stdout).slice(0, -1)}`] : [];
    return [`${name} ${decode((await git.run(["rev-parse", name])).stdout).trim()}`];
  };
  const [listing, ...heads] = await Promise.all([
    git.run(["for-each-ref", "--format=%(refname) %(objectname) %(symref)"]),
    ...["HEAD", "main-worktree/HEAD"].map(headLine)
  ]);
  const lines2 = [...decode(listing.stdout).split("\n").slice(0, -1), ...heads.flat()];
  return lines2.map((line) => {
    const [name = "", oid = "", target] = line.split(" ");
    return target ? { kind: "symbolic", name, target } : { kind: "direct", name, oid };
  });
}

// src/git/user.ts
var HOST_VARIABLES = ["GL_USERNAME", "GL_USER", "GITEA_PUSHER_NAME", "GITHUB_USER_LOGIN", "REMOTE_USER"];
function authenticatedUser(env) {
  const named = HOST_VARIABLES.map((name) => env[name]).find(Boolean);
  if (named) return named;
  try {
    return node_os_default.userInfo().username;
  } catch {
    return `uid ${process.geteuid?.()}`;
  }
}

// src/refs/files/store.ts
init_node_path();

// src/refs/broken.ts
function badlyNamed(name, problem = fullNameProblem(name)) {
  return problem ? { kind: "broken", name, id: "badRefName", reason: `The name is invalid: it ${problem}.` } : void 0;
}
function zeroRef(name) {
  return { kind: "broken", name, id: "badRefOid", reason: "It holds the all-zero id." };
}
function symrefTo(name, target) {
  const problem = nameProblem(target);
  if (!problem) return { kind: "symbolic", name, target };
  const reason = `It points at "${target.slice(0, 300)}", which is not a valid ref name: it ${problem}.`;
  return { kind: "broken", name, id: "badReferentName", reason };
}
function throwDamage(message) {
  throw new RefguardError("damagedRefStore", message);
}

// src/refs/worktrees.ts
init_node_fs();
init_node_path();
function worktreeDirs(commonDir) {
  const folder = node_path_default.join(commonDir, "worktrees");
  const linked = (unlessAbsent(() => node_fs_default.readdirSync(folder)) ?? []).sort(compareBytes).map((id) => node_path_default.join(folder, id)).filter((gitDir) => lstat(node_path_default.join(gitDir, "gitdir")));
  return [commonDir, ...linked];
}
function ownFolder(commonDir, gitDir) {
  return gitDir === commonDir ? "" : `${node_path_default.relative(commonDir, gitDir).replaceAll(node_path_default.sep, "/")}/`;
}
function storageOf(name, own) {
  const [, linked = "", rest = ""] = /^(?:main-worktree\/|(worktrees\/[^/]+\/))(.+)$/s.exec(name) ?? [];
  if (isPerWorktree(rest)) return { folder: linked, name: rest };
  return { folder: own && isPerWorktree(name) ? own : "", name };
}
function withOwnLogs(own, shared) {
  const source = (names) => () => names.map((name) => ({ name }));
  const merged = overlay(source(own), source(shared.filter((name) => !isPerWorktree(name))));
  return Array.from(merged(rangeOf("")), ({ name }) => name);
}

// src/refs/files/plain-lines.ts
var [LF4, SPACE, SLASH3] = [10, 32, 47];
var ZEROS = 808464432;
var IS_PLAIN = new Uint8Array(256);
for (const byte of Buffer.from("abcdefghijklmnopqrstuvwxyz0123456789_-")) IS_PLAIN[byte] = 1;
function findPlainLines({ bytes, view, length }, hexLength, name, nameEnd, depth, starts) {
  const last = length - hexLength - NAME_LIMIT - 8;
  let [previous, previousLength] = [name, nameEnd - name];
  let total = 0;
  for (let start = nameEnd + 1; start < last && total < starts.length; ) {
    if (bytes[start + hexLength] !== SPACE || !isLowerHexAt(view, start, hexLength)) break;
    if (view.getInt32(start) === ZEROS && view.getInt32(start + 4) === ZEROS) break;
    const current = start + hexLength + 1;
    const limit = Math.min(previousLength, NAME_LIMIT);
    let shared = 0;
    while (shared + 4 <= limit && view.getInt32(previous + shared, true) === view.getInt32(current + shared, true))
      shared += 4;
    while (shared < limit && bytes[previous + shared] === bytes[current + shared]) shared++;
    if (shared < depth || shared === limit || bytes[current + shared] < bytes[previous + shared]) break;
    let at = current + shared;
    while (at > current && bytes[at - 1] !== SLASH3) at--;
    const end = at > current ? endOfPlainParts(bytes, at, current + NAME_LIMIT) : -1;
    if (end < 0) break;
    starts[total++] = start;
    previous = current;
    previousLength = end - current;
    start = end + 1;
  }
  return total;
}
function endOfPlainParts(bytes, start, limit) {
  for (let at = start; ; at++) {
    const part = at;
    while (at < limit && IS_PLAIN[bytes[at]] === 1) at++;
    if (at === part || at >= limit || mayBeDevice(bytes, part)) return -1;
    if (bytes[at] !== SLASH3) return bytes[at] === LF4 ? at : -1;
  }
}

// src/refs/files/packed-cursor.ts
var PACKED_REFS = "packed-refs";
var HEADER_PREFIX = "# pack-refs with: ";
var NO_TRAITS = { sorted: false, peeled: "none" };
function parseHeader(line) {
  if (!line.startsWith(HEADER_PREFIX)) return void 0;
  const traits = line.slice(HEADER_PREFIX.length).split(" ");
  const peeled2 = traits.includes("fully-peeled") ? "all" : traits.includes("peeled") ? "tags" : "none";
  return { sorted: traits.includes("sorted"), peeled: peeled2 };
}
var PROBES_KEPT = 1 << 16;
var LONGEST_RUN = 512;
var LONGEST_PAUSE = 64;
var [TAB2, LF5, CR, SPACE2, HASH, CARET2] = [9, 10, 13, 32, 35, 94];
var TAGS_PREFIX = Buffer.from("refs/tags/");
var PackedCursor = class {
  constructor(source, hexLength, traits = NO_TRAITS, originalLines) {
    this.source = source;
    this.hexLength = hexLength;
    this.traits = traits;
    this.originalLines = originalLines;
    this.window = new Window(source);
    this.bytes = this.window.bytes;
    this.view = this.window.view;
  }
  source;
  hexLength;
  traits;
  originalLines;
  /** `comment` is a first line that begins with `#`. The offsets of name and ids are set only for a `ref`. */
  kind = "junk";
  bytes;
  view;
  /** The first line, less its line end. */
  start = 0;
  nameEnd = 0;
  nameStart = 0;
  oid = 0;
  peeled = PEEL_UNKNOWN;
  /** Right only when the cursor has come from the start of the file. */
  line = 0;
  lineCount = 1;
  terminated = true;
  crlf = false;
  window;
  position = 0;
  plainStarts;
  pause = 0;
  lastPause = 0;
  next() {
    const { window, hexLength } = this;
    for (; ; ) {
      const start = this.position;
      if (start >= window.length && window.atEnd) return false;
      const { bytes, view, length } = window;
      const separator = start + hexLength;
      const hasOid = separator < length && (bytes[separator] === SPACE2 || bytes[separator] === TAB2) && isHexAt(view, start, hexLength);
      const newline = window.newlineFrom(hasOid ? separator + 1 : start);
      if (!window.atEnd && (newline < 0 || newline + hexLength + 4 > length)) {
        if (!window.slide(start)) return this.skipOverlong();
        this.position = 0;
        continue;
      }
      this.bytes = bytes;
      this.view = view;
      this.line += this.lineCount;
      this.lineCount = 1;
      this.terminated = newline >= 0;
      const end = newline >= 0 ? newline : length;
      this.crlf = end > start && bytes[end - 1] === CR;
      this.start = this.oid = start;
      this.nameStart = separator + 1;
      this.nameEnd = this.crlf ? end - 1 : end;
      this.position = end + 1;
      if (hasOid) {
        this.kind = "ref";
        this.takePeeled();
      } else if (bytes[start] === HASH && window.offset + start === 0) {
        this.kind = "comment";
      } else {
        this.kind = bytes[start] === CARET2 ? "strayPeel" : "junk";
      }
      return true;
    }
  }
  /**
   * Passes over the plain records after the current one, which must be sound, while they have its first `depth` bytes.
   * The last that it finds is left for `next`, since what follows that one has not been seen.
   */
  skipPlain(depth, fewerThan = LONGEST_RUN) {
    if (this.pause-- > 0 || this.position !== this.nameEnd + 1) return void 0;
    const starts = (this.plainStarts ??= new Int32Array(LONGEST_RUN)).subarray(0, fewerThan);
    const least = Math.max(depth, this.traits.peeled === "tags" ? TAGS_PREFIX.length : "refs/".length);
    const total = findPlainLines(this.window, this.hexLength, this.nameStart, this.nameEnd, least, starts) - 1;
    this.pause = this.lastPause = total > 0 ? 0 : Math.min(this.lastPause + 1, LONGEST_PAUSE);
    if (total <= 0) return void 0;
    this.position = starts[total];
    this.line += total;
    return { view: this.view, oids: starts.subarray(0, total), peeled: this.promisesPeel() ? NO_OID : PEEL_UNKNOWN };
  }
  nextRef() {
    while (this.next()) if (this.kind === "ref") return true;
    return false;
  }
  /**
   * Goes by binary search to shortly before the first ref that is not before `name`. The source must be sorted.
   * Searches of one source begin alike, so they share what they have read in `probes`.
   */
  approach(name, probes) {
    const wanted = name.toString("latin1");
    let low = 0;
    for (let high = this.window.source.size; high - low > 1024; ) {
      const middle = Math.floor((low + high) / 2);
      let probe = probes.get(middle);
      if (!probe) {
        probe = this.probe(middle);
        if (probes.size < PROBES_KEPT) probes.set(middle, probe);
      }
      if (probe.name !== void 0 && probe.name < wanted) low = probe.start;
      else high = middle;
    }
    this.window.load(low);
    this.position = 0;
  }
  name() {
    return decode(this.bytes, this.nameStart, this.nameEnd);
  }
  text() {
    return decode(this.bytes, this.start, this.nameEnd);
  }
  /** Where the record, with its peeled line, is in the source. */
  extent() {
    return { start: this.window.offset + this.start, end: this.window.offset + this.position };
  }
  locate() {
    return { path: PACKED_REFS, line: this.originalLines?.[this.line - 1] ?? this.line };
  }
  probe(offset) {
    this.window.load(offset);
    this.skipRestOfLine(0);
    const name = this.nextRef() ? this.bytes.toString("latin1", this.nameStart, this.nameEnd) : void 0;
    return { name, start: this.window.offset + this.start };
  }
  takePeeled() {
    const { bytes, position, hexLength } = this;
    const { length } = this.window;
    if (position >= length || bytes[position] !== CARET2) {
      this.peeled = this.terminated && this.promisesPeel() ? NO_OID : PEEL_UNKNOWN;
      return;
    }
    this.peeled = PEEL_UNKNOWN;
    let end = position + 1 + hexLength;
    if (end > length || !isHexAt(this.view, position + 1, hexLength)) return;
    const crlf = end < length && bytes[end] === CR;
    if (crlf) end++;
    if (end < length && bytes[end] !== LF5) return;
    this.peeled = position + 1;
    this.lineCount = 2;
    this.crlf ||= crlf;
    this.terminated = end < length;
    this.position = end + 1;
  }
  promisesPeel() {
    if (this.traits.peeled !== "tags") return this.traits.peeled === "all";
    const end = Math.min(this.nameEnd, this.nameStart + TAGS_PREFIX.length);
    return TAGS_PREFIX.compare(this.bytes, this.nameStart, end) === 0;
  }
  skipOverlong() {
    this.kind = "overlong";
    this.line += this.lineCount;
    this.lineCount = 1;
    this.start = this.nameEnd = 0;
    this.crlf = false;
    this.terminated = this.skipRestOfLine(0);
    return true;
  }
  skipRestOfLine(index) {
    const next = this.window.skipLine(index);
    this.position = next < 0 ? this.window.length : next;
    return next >= 0;
  }
};

// src/refs/files/packed-records.ts
var PACKED_DAMAGE = "packed-refs is damaged";
function isWhole({ kind, terminated, crlf }) {
  return (kind === "ref" || kind === "comment") && terminated && !crlf;
}
var NameCheck = class {
  previous = new PreviousName();
  lastWasValid = false;
  /** Negative, zero or positive as the latest name is before, the same as or after the one before. */
  order = 1;
  problemOf(cursor) {
    const { bytes, nameStart, nameEnd } = cursor;
    this.order = this.previous.advance(cursor);
    const checked = this.lastWasValid ? this.previous.shared : 0;
    const inRefs = checked > 4 && bytes[nameStart + 4] === 47;
    const problem = inRefs ? nameBytesProblem(bytes, nameStart, nameEnd, nameStart + checked) : fullNameProblem(cursor.name());
    this.lastWasValid = problem === void 0;
    return problem;
  }
};
var PackedRecords = class {
  constructor(cursor, hash, { prefix, from }, onDamage, probes) {
    this.cursor = cursor;
    this.hash = hash;
    this.onDamage = onDamage;
    this.prefix = encode(prefix);
    if (from) cursor.approach(this.from = encode(from), probes);
  }
  cursor;
  hash;
  onDamage;
  names = new NameCheck();
  prefix;
  /** Undefined once it has been reached. */
  from;
  ended = false;
  next() {
    const { cursor, names } = this;
    while (!this.ended && cursor.next()) {
      if (!isWhole(cursor)) this.onDamage(PACKED_DAMAGE);
      if (cursor.kind !== "ref" || this.from && compareName(cursor, this.from) < 0) continue;
      this.from = void 0;
      const problem = names.problemOf(cursor);
      if (names.order <= 0) this.onDamage(PACKED_DAMAGE);
      if (!nameBeginsWith(cursor, this.prefix)) break;
      if (names.order === 0) continue;
      if (problem) return badlyNamed(cursor.name(), problem);
      return isZeroAt(cursor.view, cursor.oid, this.hash.hexLength) ? zeroRef(cursor.name()) : cursor;
    }
    this.ended = true;
    return void 0;
  }
  skipPlain(depth) {
    const mayGoOn = !this.ended && this.names.lastWasValid;
    return mayGoOn ? this.cursor.skipPlain(Math.max(depth, this.prefix.length)) : void 0;
  }
};

// src/refs/files/check-packed.ts
function checkPackedRefs(packed, layout, hash, report) {
  const path = PACKED_REFS;
  const stats = lstat(layout.absolute(path));
  if (stats && !stats.isFile()) {
    report("badRefFiletype", { path, message: `packed-refs is a ${typeOf(stats)}, not a file.` });
  } else if (stats?.size === 0) {
    report("emptyPackedRefsFile", { path, message: "The file is empty. Any refs that were in it are lost." });
  }
  try {
    const snapshot = packed.current();
    new RecordCheck(snapshot, hash, report).run();
    return snapshot;
  } catch (error) {
    const message = `It cannot be read: ${causeOf(error)}.`;
    report("fileUnreadable", { path, message });
    return void 0;
  }
}
var RecordCheck = class {
  constructor(snapshot, hash, report) {
    this.snapshot = snapshot;
    this.hash = hash;
    this.report = report;
    this.cursor = snapshot.lines();
  }
  snapshot;
  hash;
  report;
  cursor;
  names = new NameCheck();
  hasTwins = false;
  inOrder = true;
  crlf;
  misplaced;
  run() {
    const { cursor } = this;
    for (let afterJunk = false; cursor.next(); afterJunk = cursor.kind === "junk" || cursor.kind === "overlong") {
      if (cursor.crlf) (this.crlf ??= { first: { line: cursor.line }, total: 0 }).total += cursor.lineCount;
      if (!cursor.terminated) this.reportUnterminated();
      if (cursor.kind === "ref") this.checkRef();
      else if (cursor.terminated && !(afterJunk && cursor.kind === "strayPeel")) this.checkOtherLine();
    }
    this.snapshot.noteOrder(this.inOrder);
    this.reportRepeated();
    if (this.hasTwins || !this.inOrder) this.checkDuplicates();
  }
  checkRef() {
    const { cursor } = this;
    const problem = this.names.problemOf(cursor);
    const { order } = this.names;
    if (order <= 0) {
      if (order === 0) this.hasTwins = true;
      else this.inOrder = false;
      this.misplaced ??= { first: { line: cursor.line, ref: cursor.name() }, total: 0 };
      this.misplaced.total++;
    }
    if (isZeroAt(cursor.view, cursor.oid, this.hash.hexLength)) this.reportZero();
    else if (problem) this.reportBadName(problem);
    else cursor.skipPlain(0);
  }
  reportBadName(problem) {
    const { cursor } = this;
    const { report } = this;
    if (!cursor.terminated) return;
    report("badRefName", () => ({
      ...cursor.locate(),
      ref: cursor.name().slice(0, 1024),
      message: `The name is invalid: it ${problem}.`
    }));
  }
  reportZero() {
    const { cursor } = this;
    this.report("badRefOid", () => ({
      ...cursor.locate(),
      ref: cursor.name().slice(0, 1024),
      message: "It holds the all-zero id."
    }));
  }
  reportUnterminated() {
    const { cursor } = this;
    this.report("packedRefEntryNotTerminated", {
      path: PACKED_REFS,
      line: cursor.line + cursor.lineCount - 1,
      ref: cursor.kind === "ref" ? cursor.name().slice(0, 1024) : void 0,
      message: "The last line has no newline. If the file was truncated, this name may be incomplete, and the refs after it are lost."
    });
  }
  checkOtherLine() {
    const { cursor } = this;
    if (cursor.kind === "comment" && parseHeader(cursor.text())) return;
    this.report(cursor.kind === "comment" ? "badPackedRefHeader" : "badPackedRefEntry", () => {
      const shown = excerpt(cursor.bytes, cursor.start, cursor.nameEnd);
      const message = {
        comment: `The header is ${shown}; it must begin "${HEADER_PREFIX}".`,
        strayPeel: `The peeled line ${shown} is malformed, or does not follow a ref.`,
        overlong: `The line is longer than ${WINDOW_LIMIT / 1024} KiB.`,
        junk: `The line holds ${shown}, not an object id and a name.`
      }[cursor.kind];
      return { ...cursor.locate(), message };
    });
  }
  reportRepeated() {
    const { crlf, misplaced } = this;
    const { report } = this;
    if (crlf) {
      const message = `${count(crlf.total, "line ends", "lines end")} in CRLF. Git takes the CR as part of the name.`;
      report("badRefName", { path: PACKED_REFS, ...crlf.first, message });
    }
    if (misplaced && this.snapshot.traits.sorted) {
      const others = misplaced.total > 1 ? `, as ${count(misplaced.total - 1, "other does", "others do")}` : "";
      const message = `The header says "sorted", but this ref breaks the order${others}. Git can miss refs.`;
      report("packedRefUnsorted", { path: PACKED_REFS, ...misplaced.first, message });
    }
  }
  checkDuplicates() {
    const previous = new PreviousName();
    let first = { line: 0, oid: "" };
    for (const cursor = this.snapshot.sorted(); cursor.nextRef(); ) {
      const oid = oidAt(cursor.bytes, cursor.oid, this.hash.hexLength);
      if (previous.advance(cursor) !== 0 || !first.line) {
        first = { line: cursor.locate().line, oid };
        continue;
      }
      const values = oid === first.oid ? "with the same value" : `as ${first.oid}; here it is ${oid}`;
      const message = `The name is also on line ${first.line}, ${values}.`;
      this.report("packedRefDuplicate", () => ({
        ...cursor.locate(),
        ref: cursor.name(),
        message
      }));
    }
  }
};

// src/refs/files/inspect.ts
init_node_fs();

// src/system/directory-iterator.ts
init_node_fs();
var DEPTH_LIMIT = 512;
var DirectoryIterator = class {
  constructor(root, options = {}) {
    this.root = root;
    this.options = options;
  }
  root;
  options;
  listings = [];
  [Symbol.iterator]() {
    this.listings.length = 0;
    return this.range("", "");
  }
  /** The entries from `from` on that begin with `prefix`, and the folders that lead to them. Needs `sort: 'path'`. */
  *range(prefix, from) {
    const { folders = "before" } = this.options;
    const start = compareBytes(from, prefix) > 0 ? from : prefix;
    const stack = [];
    const enter = (folder, entry) => {
      const listing = this.list(
        folder,
        stack.map((level) => level.listing)
      );
      if (listing) stack.push({ listing, entry, next: firstIndex(listing, start) });
    };
    enter("");
    for (let level = stack.at(-1); level; level = stack.at(-1)) {
      const child = level.listing.children[level.next++];
      if (!child || prefix && !overlaps(level.listing.folder + child.key, prefix)) {
        stack.pop();
        if (level.entry && (folders === "after" || folders === "both")) yield { ...level.entry, leaving: true };
        continue;
      }
      const { name, type, isLink: isLink2 } = child;
      const entry = { path: level.listing.folder + name, name, type, isLink: isLink2, leaving: false };
      if (type !== "folder" || folders === "before" || folders === "both") yield entry;
      if (type === "folder") enter(`${entry.path}/`, entry);
    }
  }
  /** The paths of the plain files that `keep` likes by name, a folder's at a time. Much cheaper than an entry for each. */
  *files(keep, folder = "", ancestors = []) {
    const listing = this.list(folder, ancestors);
    let batch = [];
    for (const { name, type } of listing?.children ?? []) {
      if (type === "file" && keep(name)) batch.push(folder + name);
      if (type !== "folder") continue;
      yield batch;
      batch = [];
      yield* this.files(keep, `${folder}${name}/`, [...ancestors, listing]);
    }
    yield batch;
  }
  list(folder, ancestors) {
    const kept = this.listings[ancestors.length];
    if (kept?.folder === folder) return kept;
    const path = `${this.root}/${folder}`;
    try {
      if (ancestors.length > DEPTH_LIMIT) throw new Error(`it is more than ${DEPTH_LIMIT} folders deep`);
      const identity = this.options.followLinks ? identityOf(path) : void 0;
      if (identity && ancestors.some((ancestor) => ancestor.identity === identity)) {
        throw Object.assign(new Error("it links to a folder that contains it"), { code: "ELOOP" });
      }
      const children = unlessAbsent(() => this.childrenOf(path));
      return children && (this.listings[ancestors.length] = { folder, identity, children });
    } catch (cause) {
      const error = cannot("fileSystem", "read", path, causeOf(cause), { cause });
      if (!this.options.onError) throw error;
      this.options.onError(folder.slice(0, -1), error);
      return void 0;
    }
  }
  childrenOf(path) {
    const { sort, followLinks } = this.options;
    const children = readFolder(path).map((entry) => {
      const name = typeof entry.name === "string" ? entry.name : decode(entry.name);
      const isLink2 = entry.isSymbolicLink();
      const type = typeOf(isLink2 && followLinks && linkTarget(path + name) || entry);
      return { name, type, isLink: isLink2, key: sort === "path" && type === "folder" ? `${name}/` : name };
    });
    return sort ? sortByBytes(children, (child) => child.key) : children;
  }
};
function readFolder(path) {
  const entries2 = node_fs_default.readdirSync(nativePath(path), { withFileTypes: true });
  if (!entries2.some((entry) => entry.name.includes("\uFFFD"))) return entries2;
  return node_fs_default.readdirSync(nativePath(path), { withFileTypes: true, encoding: "buffer" });
}
function identityOf(path) {
  const stats = unlessAbsent(() => node_fs_default.statSync(nativePath(path), { bigint: true }));
  return stats && `${stats.dev}:${stats.ino}`;
}
function overlaps(key, prefix) {
  return hasPrefix(key, prefix) || key.endsWith("/") && prefix.startsWith(key);
}
function firstIndex({ folder, children }, start) {
  if (!start.startsWith(folder)) return 0;
  const rest = start.slice(folder.length);
  const index = lowerBound(children, rest, (child) => child.key);
  const before2 = children[index - 1];
  return before2?.type === "folder" && rest.startsWith(before2.key) ? index - 1 : index;
}

// src/system/process.ts
init_node_child_process();
init_node_fs();
init_node_path();
var readProc = (file) => node_fs_default.readFileSync(`/proc/${file}`, "utf8");
function inspectProcess(pid) {
  return node_fs_default.existsSync("/proc/self/stat") ? fromProc(pid) : fromPs(pid);
}
function fromProc(pid) {
  try {
    const status = readProc(`${pid}/stat`);
    const fields = ["", "", "", ...status.slice(status.lastIndexOf(") ") + 2).split(" ")];
    if (fields[3] === "Z") return void 0;
    const key = [pid, fields[22], fields[28], bootId()].join("_");
    return { parent: Number(fields[4]), argv: readProc(`${pid}/cmdline`).split("\0").slice(0, -1), key };
  } catch {
    return void 0;
  }
}
function bootId() {
  try {
    return readProc("sys/kernel/random/boot_id").trim();
  } catch {
    return "";
  }
}
function fromPs(pid) {
  const args = ["-o", "ppid=", "-o", "lstart=", "-o", "args=", "-p", String(pid)];
  const { status, stdout } = spawnSync("/bin/ps", args, { encoding: "utf8", env: { LC_ALL: "C", TZ: "UTC" } });
  if (status !== 0) return void 0;
  const [parent, , month, day, time, year, ...argv] = stdout.trim().split(/\s+/);
  return { parent: Number(parent), argv, key: `${pid}_${year}${month}${day}-${time}` };
}
function currentPlace() {
  try {
    return `${node_os_default.hostname()} ${node_fs_default.readlinkSync("/proc/self/ns/pid")}`;
  } catch {
    return node_os_default.hostname();
  }
}
function ownIdentity() {
  const entry = inspectProcess(process.pid);
  return entry && { pid: process.pid, key: entry.key, place: currentPlace() };
}
function hasEnded({ pid, key, place }) {
  if (place !== currentPlace()) return void 0;
  if (!isRunning(pid)) return true;
  const now = inspectProcess(pid)?.key;
  const start = (full) => full.split("_").toSpliced(2, 1).join();
  return now ? start(now) !== start(key) : node_fs_default.existsSync(`/proc/${pid}`) || void 0;
}
function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === "EPERM";
  }
}
var isZombie = (pid) => node_fs_default.existsSync(`/proc/${pid}/stat`) && !fromProc(pid);
function gitRunningIn(folder) {
  const runsThere = (pid) => {
    try {
      const isGit = readProc(`${pid}/comm`) === "git\n" && !readProc(`${pid}/cmdline`).includes("\0refguard\0");
      return isGit && `${node_fs_default.readlinkSync(`/proc/${pid}/cwd`)}/`.startsWith(`${folder}/`);
    } catch {
      return false;
    }
  };
  const pids = node_fs_default.existsSync("/proc/self") ? node_fs_default.readdirSync("/proc").filter((name) => /^\d+$/.test(name)) : [];
  return Number(pids.find(runsThere)) || void 0;
}
var TICK = 10;
function mayGitHold(gitDir, time) {
  if (!node_fs_default.existsSync("/proc/self")) return true;
  const boot = Date.now() - 1e3 * parseFloat(readProc("uptime"));
  const mayHold = (pid) => {
    try {
      const entry = /^git(?:-receive-pac)?\n/.test(readProc(`${pid}/comm`)) ? fromProc(Number(pid)) : void 0;
      if (!entry || entry.argv.includes("refguard") || boot + Number(entry.key.split("_")[1]) * TICK > time + 3 * TICK)
        return false;
      const cwd = node_fs_default.readlinkSync(`/proc/${pid}/cwd`);
      const named = [
        ...entry.argv,
        ...readProc(`${pid}/environ`).split("\0").filter((one) => one.startsWith("GIT_DIR="))
      ];
      const leadsThere = (word) => {
        const file = node_path_default.resolve(cwd, word.replace(/^(?:--git-dir|GIT_DIR)=/, ""));
        return node_fs_default.existsSync(file) && `${node_fs_default.realpathSync(file)}/`.startsWith(`${gitDir}/`);
      };
      const worktreeOf = readText(node_path_default.join(cwd, ".git"))?.replace(/^gitdir: |\n$/g, "");
      return [".", ...named, worktreeOf ?? "."].some(leadsThere);
    } catch (error) {
      return codeOf(error) === "EACCES";
    }
  };
  return node_fs_default.readdirSync("/proc").some((name) => /^\d+$/.test(name) && mayHold(name));
}

// src/system/lock-holder.ts
var lockOwnerLine = () => `${process.pid} ${currentPlace()}
`;
function lockOwnerHasExited(file) {
  const holder = readText(file, 1024);
  const [, pid, place = ""] = /^(\d+) (.*)\n$/.exec(holder ?? "") ?? [];
  const isHere = [currentPlace(), node_os_default.hostname()].includes(place);
  return isHere && !isRunning(Number(pid)) && readText(file, 1024) === holder;
}
var PID_FILE = "~pid.lock";
var PID_FILE_SLACK = 2e3;
var lockedBy = (lock) => lock.replace(/(?:~pid)?\.lock$/, "");
var isPidFile = (file) => file.endsWith(PID_FILE);
var pidFileOf = (lock) => lockedBy(lock.replace(/(?<=packed-refs)\.new$/, "")) + PID_FILE;
function lockState(file, lockAge, workTree) {
  const stats = lstat(file);
  if (!stats) return void 0;
  const age = Math.max(0, Date.now() - stats.mtimeMs);
  const holder = holderOf(file, stats, workTree);
  return { age, holder, isStale: holder ? !holder.isRunning : age >= lockAge, identity: versionOf(stats) };
}
function holderOf(file, lock, workTree) {
  try {
    const pidFile = lstat(pidFileOf(file));
    const pid = Number(pidFile?.isFile() && /^pid ([1-9]\d{0,8})\s*$/.exec(readText(pidFileOf(file), 64) ?? "")?.[1]);
    if (pid && pidFile.ctimeMs > Date.now() - 1e3 * node_os_default.uptime() && isRunning(pid) && !isZombie(pid))
      return { pid, isRunning: true };
    if (pid && madeAt(pidFile) >= madeAt(lock) - PID_FILE_SLACK) return { pid, isRunning: false };
    const git = workTree && gitRunningIn(workTree);
    if (git) return { pid: git, isRunning: true };
    return lock.isFile() && lockOwnerHasExited(file) ? { isRunning: false } : void 0;
  } catch {
    return void 0;
  }
}
var madeAt = ({ birthtimeMs, mtimeMs }) => birthtimeMs || mtimeMs;

// src/refs/files/check-loose.ts
function checkLooseRef(qualifier, path, loose, report) {
  const { ref, link, trailing, missingNewline } = loose;
  const place = { ref: qualifier + ref.name, path, line: 1 };
  if (ref.kind === "broken") return report(ref.id, { ...place, message: ref.reason });
  if (link !== void 0) report("symlinkRef", { ...place, message: `It is a symlink to "${link}".` });
  if (missingNewline) report("refMissingNewline", { ...place, message: "The file does not end with a newline." });
  if (trailing) report("trailingRefContent", { ...place, message: `The value is followed by ${trailing}.` });
}

// src/refs/files/scan.ts
function scanRefs(loose, packed, layout) {
  return allAsRecords(new RecordOverlay(loose, packed), (name) => ({ path: layout.refPath(name), line: 1 }));
}
function packedRecords(packed, layout, hash, context) {
  const { onUnexpectedDamage } = context;
  const unchecked = onUnexpectedDamage && usualSnapshot(packed, layout);
  const snapshot = unchecked ?? checkPackedRefs(packed, layout, hash, context.report);
  if (!snapshot) return () => NO_RECORDS;
  packed.pin(snapshot);
  const onDamage = unchecked ? onUnexpectedDamage : () => void 0;
  return () => {
    const records = snapshot.records(rangeOf(""), onDamage);
    return {
      next() {
        let item = records.next();
        for (; item && !isRecord(item); item = records.next()) onDamage();
        return item;
      },
      skipPlain: (depth) => records.skipPlain?.(depth)
    };
  };
}
function usualSnapshot(packed, layout) {
  try {
    const snapshot = lstat(layout.absolute(PACKED_REFS))?.isFile() ? packed.current() : void 0;
    return snapshot?.traits.sorted ? snapshot : void 0;
  } catch {
    return void 0;
  }
}

// src/refs/files/inspect.ts
var PACKED_LOCKS = ["packed-refs.lock", "packed-refs~pid.lock", "packed-refs.new"];
function inspectFiles(parts, context) {
  const { store, layout, packed } = parts;
  const scope = { ...parts, context };
  const rootRefs = inspectRoot(scope);
  const looseRefs = inspectRefsFolder(scope);
  const packedRefs = layout.own ? () => NO_RECORDS : packedRecords(packed, layout, store.hash, context);
  return {
    rootRefs,
    symrefs: [...rootRefs, ...looseRefs].filter((ref) => ref.kind === "symbolic"),
    reflogs: inspectLogsFolder(scope),
    scan: () => scanRefs(looseRefs, packedRefs(), layout),
    badPeel: "packedRefBadPeel"
  };
}
function inspectRoot({ store, layout, loose, context }) {
  const refs = [];
  for (const name of node_fs_default.readdirSync(store.gitDir).sort(compareBytes)) {
    const path = layout.own + name;
    const locked = lockedBy(name);
    if (PACKED_LOCKS.includes(name)) context.foundLock(path);
    else if (locked !== name && isRootRef(locked)) context.foundLock(path, store.qualifier + locked);
    const file = isRootRef(name) ? loose.read(name) : void 0;
    if (!file) continue;
    checkLooseRef(store.qualifier, path, file, context.report);
    refs.push(file.ref);
  }
  if (!refs.some((ref) => ref.name === "HEAD")) {
    const path = `${layout.own}HEAD`;
    const exists = lstat(layout.absolute(path)) !== void 0;
    context.report(exists ? "badRefFiletype" : "badRefContent", {
      ref: `${store.qualifier}HEAD`,
      path,
      message: `HEAD is ${exists ? "a folder" : "missing"}, so git does not recognise the repository.`
    });
  }
  return refs;
}
function inspectRefsFolder(scope) {
  const { store, layout, loose, context } = scope;
  const { report } = context;
  if (!layout.own && !stat(layout.absolute("refs"))?.isDirectory()) {
    const found = lstat(layout.absolute("refs"));
    report("badRefFiletype", {
      path: "refs",
      message: `The refs folder is ${found ? `a ${typeOf(found)}` : "missing"}, so git does not recognise the repository.`
    });
  }
  const refs = [];
  for (const entry of walk(scope, "refs")) {
    const name = `refs/${entry.path}`;
    const path = layout.own + name;
    if (isLinkedFolder(scope, entry, path)) {
      reportLinkedFolder(scope, path);
    } else if (isLock(entry)) {
      context.foundLock(path, store.qualifier + lockedBy(name));
    } else {
      const file = loose.read(name, entry.type, path);
      const bad = badlyNamed(name);
      if (!file) continue;
      if (bad) report("badRefName", { ref: store.qualifier + name, path, message: bad.reason });
      else checkLooseRef(store.qualifier, path, file, context.report);
      if (!bad && (!layout.own || isPerWorktree(name))) refs.push(file.ref);
    }
  }
  return refs;
}
function inspectLogsFolder(scope) {
  const { store, layout, context } = scope;
  const names = [];
  for (const entry of walk(scope, "logs")) {
    const name = entry.path;
    const path = `${layout.own}logs/${name}`;
    if (isLinkedFolder(scope, entry, path)) {
      context.report("checkSkipped", {
        path,
        message: "The folder is a symlink; the reflogs behind it were not checked."
      });
    } else if (isLock(entry)) {
      context.foundLock(path);
    } else if (entry.type !== "file") {
      context.report("badRefFiletype", {
        ref: store.qualifier + name,
        path,
        message: `The reflog is a ${entry.type}, not a file.`
      });
    } else if (!nameProblem(name) && layout.logPath(name) === path) {
      names.push(name);
    }
  }
  return names;
}
var isLock = ({ name }) => name.endsWith(".lock") && !name.startsWith(".");
function isLinkedFolder({ layout }, { isLink: isLink2 }, path) {
  return isLink2 && linkTarget(layout.absolute(path))?.isDirectory() === true;
}
function reportLinkedFolder({ layout, context }, path) {
  const link = readLink(layout.absolute(path));
  context.report("symlinkRef", {
    path,
    message: `It is a symlink to the folder "${link}". Git lists the refs behind it; they were not checked here.`
  });
}
function walk({ layout, context }, tree) {
  const onError = (inner, { cause }) => {
    const path = layout.own + tree + (inner && `/${inner}`);
    const message = `The folder cannot be read: ${causeOf(cause)}.`;
    context.report("fileUnreadable", { path, message });
  };
  return new DirectoryIterator(layout.absolute(layout.own + tree), { sort: "path", folders: "never", onError });
}

// src/refs/files/layout.ts
var Layout = class {
  constructor(commonDir, gitDir) {
    this.commonDir = commonDir;
    this.own = ownFolder(commonDir, gitDir);
  }
  commonDir;
  /** This worktree's own folder with a final slash; empty for the main worktree. */
  own;
  refPath(name) {
    return this.place(name, "");
  }
  logPath(name) {
    return this.place(name, "logs/");
  }
  absolute(relative) {
    return `${this.commonDir}/${relative}`;
  }
  place(name, tree) {
    const home = storageOf(name, this.own);
    return home.folder + tree + home.name;
  }
};

// src/refs/files/loose.ts
init_node_fs();
init_node_path();

// src/refs/value.ts
var SYMREF = "ref:";
var symrefValue = (target) => SYMREF + target;
function valueOf(ref) {
  return ref?.kind === "direct" ? ref.oid : ref?.kind === "symbolic" ? symrefValue(ref.target) : null;
}
var targetIn = (value) => value?.startsWith(SYMREF) ? value.slice(SYMREF.length) : void 0;
var oidIn = (value) => !value || value.startsWith(SYMREF) ? void 0 : value;
function describeValue(value, { whole = false } = {}) {
  const oid = oidIn(value);
  return oid && !whole ? abbreviate(oid) : value ?? "none";
}

// src/refs/files/loose-parser.ts
var LOOSE_LIMIT = 8192;
var isSpace = (byte) => byte === 32 || byte === 10 || byte === 9 || byte === 13;
function parseLooseRef(name, file, hash) {
  const nul = file.indexOf(0);
  const content = nul < 0 ? file : file.subarray(0, nul);
  const { hexLength } = hash;
  const endsAfterOid = content.length === hexLength || isSpace(content[hexLength]);
  if (endsAfterOid && isHexAt(viewOf(content), 0, hexLength)) {
    const oid = oidAt(content, 0, hexLength);
    if (oid === hash.zero) return { ref: zeroRef(name) };
    const ref = { kind: "direct", name, oid };
    if (content.length === hexLength) return { ref, missingNewline: true };
    return content.length === hexLength + 1 && content[hexLength] === 10 ? { ref } : { ref, trailing: excerpt(content, hexLength) };
  }
  if (content.toString("latin1", 0, 4) === "ref:" && content.length < LOOSE_LIMIT) return parseSymref(name, content);
  const reason = file.length ? `The file holds ${excerpt(file)}, not an object id.` : "The file is empty.";
  return { ref: { kind: "broken", name, id: "badRefContent", reason } };
}
function formatLooseRef(value) {
  const target = targetIn(value);
  return encode(target ? `ref: ${target}
` : `${value}
`);
}
function parseSymref(name, content) {
  let start = "ref:".length;
  let end = content.length;
  while (isSpace(content[start])) start++;
  while (end > start && isSpace(content[end - 1])) end--;
  const missingNewline = content.at(-1) !== 10;
  const hasTrailing = content.length - end > (missingNewline ? 0 : 1);
  return {
    ref: symrefTo(name, decode(content, start, end)),
    missingNewline,
    trailing: hasTrailing ? excerpt(content, end) : void 0
  };
}

// src/refs/files/loose.ts
var broken = (name, id, reason) => ({
  ref: { kind: "broken", name, id, reason }
});
var LooseRefs = class {
  constructor(layout, hash) {
    this.layout = layout;
    this.hash = hash;
  }
  layout;
  hash;
  buffer = Buffer.allocUnsafe(LOOSE_LIMIT);
  /** `knownType` saves a system call when a listing has just shown it. A folder is no ref. */
  read(name, knownType, file = this.layout.refPath(name)) {
    const absolute = this.layout.absolute(file);
    try {
      const stats = knownType ? void 0 : lstat(absolute);
      const type = knownType ?? (stats && typeOf(stats));
      if (type === void 0 || type === "folder") return void 0;
      if (type === "file") return parseLooseRef(name, readInto(absolute, this.buffer), this.hash);
      if (type === "symlink") return this.readSymlink(name, absolute);
      return broken(name, "badRefFiletype", `It is a ${type}, not a file.`);
    } catch (error) {
      if (isAbsent(error) || codeOf(error) === "EISDIR") return void 0;
      if (codeOf(error) === "EINVAL" && knownType) return this.read(name, void 0, file);
      return broken(name, "fileUnreadable", `It cannot be read: ${causeOf(error)}.`);
    }
  }
  /** What this worktree sees. Locks and hidden files are passed over, as git passes over them. */
  source(onUnreadable) {
    const shared = this.sourceIn("", onUnreadable);
    if (!this.layout.own) return shared;
    const own = filtered(this.sourceIn(this.layout.own, onUnreadable), (ref) => isPerWorktree(ref.name));
    return merge([own, excluding(shared, PER_WORKTREE_FOLDERS)]);
  }
  sourceIn(folder, onUnreadable) {
    const files = new DirectoryIterator(this.layout.absolute(`${folder}refs`), {
      sort: "path",
      folders: "never",
      followLinks: true,
      onError: (_, error) => onUnreadable(error.message)
    });
    const read = (name, type) => this.read(name, type, folder + name)?.ref;
    return prefixed(function* ({ prefix, from }) {
      if (!hasPrefix(from, prefix)) return;
      for (const entry of files.range(prefix.slice("refs/".length), from.slice("refs/".length))) {
        if (/(?:^|\/)\.|\.lock(?:\/|$)/.test(entry.path)) continue;
        const name = `refs/${entry.path}`;
        const ref = badlyNamed(name) ?? read(name, entry.isLink ? "symlink" : entry.type);
        if (ref) yield ref;
      }
    }, "refs/");
  }
  readSymlink(name, absolute) {
    const link = readLink(absolute);
    if (link.startsWith("refs/") && !nameProblem(link)) return { ref: { kind: "symbolic", name, target: link }, link };
    const target = stat(absolute);
    if (target?.isDirectory()) return void 0;
    if (target && !target.isFile()) return broken(name, "badRefFiletype", `It is a symlink to a ${typeOf(target)}.`);
    const leadsTo = target ? decode(node_fs_default.realpathSync.native(nativePath(absolute), "buffer")) : node_path_default.resolve(node_path_default.dirname(absolute), link);
    const referent = node_path_default.relative(this.layout.commonDir, leadsTo).replaceAll(node_path_default.sep, "/");
    if (isRootRef(referent) || referent.startsWith("refs/") && !nameProblem(referent)) {
      return { ref: { kind: "symbolic", name, target: referent }, link };
    }
    const ref = target && parseLooseRef(name, readInto(absolute, this.buffer), this.hash).ref;
    if (ref?.kind === "direct") return { ref, link };
    if (!fullNameProblem(referent)) return { ref: { kind: "symbolic", name, target: referent }, link };
    return broken(name, "badReferentName", `It is a symlink to "${link}", which is no ref.`);
  }
};

// src/refs/files/packed-sort.ts
function sortRecords(cursor, size, hexLength) {
  const records = [];
  const unsorted = Buffer.allocUnsafe(size + 1);
  let length = 0;
  const append2 = (start, end) => {
    length += cursor.bytes.copy(unsorted, length, start, end);
    unsorted[length++] = 10;
  };
  while (cursor.nextRef()) {
    const start = length;
    append2(cursor.start, cursor.nameEnd);
    const nameEnd = length - 1;
    if (cursor.peeled >= 0) append2(cursor.peeled - 1, cursor.peeled + hexLength);
    records.push({ start, nameEnd, end: length, line: cursor.line, lineCount: cursor.lineCount });
  }
  const skip = hexLength + 1;
  records.sort((a, b) => unsorted.compare(unsorted, b.start + skip, b.nameEnd, a.start + skip, a.nameEnd));
  const bytes = Buffer.allocUnsafe(length);
  const lines2 = [];
  let at = 0;
  for (const { start, end, line, lineCount } of records) {
    at += unsorted.copy(bytes, at, start, end);
    for (let i = 0; i < lineCount; i++) lines2.push(line + i);
  }
  return { bytes, lines: lines2 };
}

// src/refs/files/packed-snapshot.ts
var PackedSnapshot = class {
  /** An absent file is an empty snapshot. */
  constructor(path, hash) {
    this.hash = hash;
    this.file = RegularFile.open(path);
    const stats = this.file?.stats ?? stat(path);
    this.version = this.file || !stats?.isFile() ? versionOf(stats) : "missed";
    this.source = this.file ?? memorySource(Buffer.alloc(0));
    this.size = this.source.size;
    const first = new PackedCursor(this.source, hash.hexLength);
    const traits = first.next() && first.kind === "comment" ? parseHeader(first.text()) : NO_TRAITS;
    this.traits = traits ?? NO_TRAITS;
    this.damaged = !traits || stats !== void 0 && !stats.isFile();
  }
  hash;
  version;
  traits;
  size;
  file;
  source;
  /** Undefined until a scan has shown it. */
  inOrder;
  sortedCopy;
  /** Seen where a later reader would not come by it. */
  damaged = false;
  users = 1;
  /** Of the records in name order. */
  probes = /* @__PURE__ */ new Map();
  /** Every line, in the file's order. */
  lines() {
    return new PackedCursor(this.source, this.hash.hexLength, this.traits);
  }
  /** The records in name order. Like git, this trusts the `sorted` trait, unless a scan has shown it to be false. */
  sorted() {
    if (this.inOrder ?? (this.traits.sorted || this.scanOrder())) return this.lines();
    this.sortedCopy ??= sortRecords(this.lines(), this.size, this.hash.hexLength);
    return new PackedCursor(
      memorySource(this.sortedCopy.bytes),
      this.hash.hexLength,
      this.traits,
      this.sortedCopy.lines
    );
  }
  /** For a caller that has been through all of `lines()`. */
  noteOrder(inOrder2) {
    this.inOrder = inOrder2;
    this.probes.clear();
  }
  find(name) {
    const [first] = this.range(rangeOf(name), () => void 0);
    return first?.name === name ? first : void 0;
  }
  /** The snapshot must stay open for as long as they are read. */
  records(range, onDamage) {
    const cursor = this.sorted();
    if (this.damaged) onDamage(PACKED_DAMAGE);
    return new PackedRecords(cursor, this.hash, range, onDamage, this.probes);
  }
  *range(range, onDamage) {
    this.retain();
    try {
      const records = this.records(range, onDamage);
      for (let item; item = records.next(); ) yield isRecord(item) ? toRef(item, this.hash) : item;
    } finally {
      this.release();
    }
  }
  /** Keeps the file open until a matching `release`. */
  retain() {
    this.users++;
    return this;
  }
  release() {
    if (--this.users === 0) this.file?.close();
  }
  scanOrder() {
    const previous = new PreviousName();
    this.inOrder = true;
    for (const cursor = this.lines(); cursor.next(); ) {
      if (!isWhole(cursor)) this.damaged = true;
      if (cursor.kind === "ref" && previous.advance(cursor) < 0) this.inOrder = false;
    }
    return this.inOrder;
  }
};

// src/refs/files/packed-refs.ts
var PackedRefs = class {
  constructor(path, hash) {
    this.path = path;
    this.hash = hash;
  }
  path;
  hash;
  latest;
  pinned = [];
  /** The file as it is now. The snapshot may be closed by the next call, unless it is retained. */
  current() {
    try {
      if (this.latest?.version === versionOf(stat(this.path))) return this.latest;
      const fresh = new PackedSnapshot(this.path, this.hash);
      this.latest?.release();
      this.latest = fresh;
      return fresh.version === "missed" ? this.current() : fresh;
    } catch (cause) {
      throw new RefguardError("fileSystem", `cannot read packed-refs: ${causeOf(cause)}`, {
        path: this.path,
        operation: "read",
        cause
      });
    }
  }
  /** Keeps a snapshot open until `close`. */
  pin(snapshot) {
    this.pinned.push(snapshot.retain());
  }
  close() {
    for (const snapshot of this.pinned.splice(0)) snapshot.release();
    this.latest?.release();
    this.latest = void 0;
  }
};

// src/system/lines.ts
var LF6 = 10;
function* linesForwards(source) {
  const window = new Window(source);
  for (let start = 0; start >= 0; ) {
    const end = window.newlineFrom(start);
    const from = window.offset + start;
    if (end >= 0) {
      yield { bytes: window.bytes.subarray(start, end), terminated: true, start: from, end: window.offset + end + 1 };
      start = end + 1;
    } else if (window.atEnd) {
      const bytes = window.bytes.subarray(start, window.length);
      if (bytes.length) yield { bytes, terminated: false, start: from, end: from + bytes.length };
      return;
    } else if (window.slide(start)) {
      start = 0;
    } else {
      const bytes = Buffer.from(window.bytes);
      start = window.skipLine(window.length);
      yield { bytes, terminated: start >= 0, start: from, end: start >= 0 ? window.offset + start : source.size };
    }
  }
}
function* linesBackwards(source) {
  const window = new Window(source);
  const newlineBefore = (offset) => {
    for (let end = offset; end > 0; end = window.offset) {
      if (end <= window.offset || end > window.offset + window.length) {
        const size = Math.min(end, WINDOW_LIMIT, Math.max(1024, window.length * 4));
        window.load(end - size, size);
      }
      const found = window.bytes.subarray(0, Math.min(window.length, end - window.offset)).lastIndexOf(LF6);
      if (found >= 0) return window.offset + found;
    }
    return -1;
  };
  for (let end = source.size; end >= 0; ) {
    const start = newlineBefore(end) + 1;
    const length = Math.min(end - start, WINDOW_LIMIT);
    const terminated = end < source.size;
    let bytes = window.bytes.subarray(start - window.offset, start - window.offset + length);
    if (start + length > window.offset + window.length) {
      bytes = Buffer.allocUnsafe(length);
      bytes = bytes.subarray(0, source.read(bytes, length, start));
    }
    if (terminated || length > 0) yield { bytes, terminated };
    end = start - 1;
  }
}

// src/refs/files/reflog.ts
var AFTER_THE_IDS = /^([^>\0]*>) \s*([+-]?\d+) ([+-]\d{4})\t?(.*)$/s;
function parseReflogLine({ bytes, terminated }, { hexLength }) {
  if (!terminated)
    return { kind: "bad", unterminated: true, reason: `The last line has no newline: ${excerpt(bytes)}.` };
  const view = viewOf(bytes);
  const hasIds = [0, hexLength + 1].every((at) => bytes[at + hexLength] === 32 && isHexAt(view, at, hexLength));
  if (!hasIds) return { kind: "bad", reason: `A line does not begin with two object ids: ${excerpt(bytes)}.` };
  const rest = 2 * (hexLength + 1);
  const [, committer = "", time, zone = "", message = ""] = AFTER_THE_IDS.exec(decode(bytes, rest)) ?? [];
  if (!Number(time)) return { kind: "bad", reason: `A line has no valid name and time: ${excerpt(bytes, rest)}.` };
  const oldOid = oidAt(bytes, 0, hexLength);
  const newOid = oidAt(bytes, hexLength + 1, hexLength);
  return { kind: "entry", oldOid, newOid, committer, time: Number(time), zone, message };
}
function* readReflog(path, hash, newestFirst2) {
  const file = RegularFile.open(path);
  if (!file) return;
  try {
    for (const line of newestFirst2 ? linesBackwards(file) : linesForwards(file)) yield parseReflogLine(line, hash);
  } finally {
    file.close();
  }
}
function reflogsIn(folder) {
  return new DirectoryIterator(folder, { sort: "name" }).files((name) => !nameProblem(name));
}

// src/refs/files/writer.ts
init_node_fs();
init_node_path();

// src/system/splice.ts
var CHUNK = 1 << 20;
function addSplice(splices, next) {
  const last = splices.at(-1);
  if (last?.end === next.start && !next.insert) splices[splices.length - 1] = { ...last, end: next.end };
  else splices.push(next);
}
function* spliced(source, splices = []) {
  const buffer = Buffer.allocUnsafe(Math.min(CHUNK, source.size + 1));
  let [position, filled] = [0, 0];
  function* copy(from, start, end) {
    for (let at = start; at < end; ) {
      const length = from.read(buffer.subarray(filled), Math.min(buffer.length - filled, end - at), at);
      if (!length) throw new Error("it was cut short while it was being read");
      at += length;
      filled = (filled + length) % buffer.length;
      if (!filled) yield buffer;
    }
  }
  for (const { start, end, insert } of splices) {
    yield* copy(source, position, start);
    if (insert) yield* copy(memorySource(insert), 0, insert.length);
    position = end;
  }
  yield* copy(source, position, source.size);
  if (filled) yield buffer.subarray(0, filled);
}

// src/system/folders.ts
init_node_fs();
init_node_path();
function removeIfEmpty(folder) {
  try {
    node_fs_default.rmdirSync(nativePath(folder));
    return true;
  } catch {
    return false;
  }
}
function removeEmptyTree(path) {
  if (!lstat(path)?.isDirectory()) return true;
  for (const entry of new DirectoryIterator(path, { folders: "after" })) {
    if (entry.leaving) removeIfEmpty(`${path}/${entry.path}`);
  }
  return removeIfEmpty(path) || !lstat(path)?.isDirectory();
}
function removeEmptyParents(file, levels) {
  if (levels > 0 && removeIfEmpty(dirname(file))) removeEmptyParents(dirname(file), levels - 1);
}
function syncFolder(folder) {
  try {
    const fd = node_fs_default.openSync(nativePath(folder), "r");
    try {
      node_fs_default.fsyncSync(fd);
    } finally {
      node_fs_default.closeSync(fd);
    }
  } catch {
  }
}

// src/refs/files/lock-updates.ts
var MAX_SYMREFS = 4;
var UpdateLocker = class {
  constructor(store, layout, locks, updates) {
    this.store = store;
    this.layout = layout;
    this.locks = locks;
    this.updates = updates;
    this.names = new Set(updates.map(({ name }) => name));
  }
  store;
  layout;
  locks;
  updates;
  names;
  async lockAll() {
    const locked = [];
    for (const update of this.updates.toSorted((a, b) => compareBytes(a.name, b.name))) {
      locked.push(await this.lockThrough(update, []));
    }
    const folders = new Map([...this.names].flatMap((name) => foldersOf(name).map((folder) => [folder, name])));
    for (const update of locked) {
      this.checkExpectation(update);
      if (!update.current) this.checkName(update.name, folders);
      if (update.value && !removeEmptyTree(this.fileOf(update.name))) {
        throw this.refuse("nameConflict", update.name, "a folder with files in it is in the way");
      }
    }
    return this.withHead(locked);
  }
  async lockThrough(update, via) {
    const current = await this.lock(update.name);
    if (current?.kind !== "symbolic" || !update.deref) return { ...update, current, via };
    const chain = [...via, update.name];
    if (chain.includes(current.target) || chain.length > MAX_SYMREFS) {
      throw this.refuse("damagedRefStore", chain[0], "it is a symref that leads in a circle, or too far");
    }
    this.claim(current.target, update.name);
    return this.lockThrough({ ...update, name: current.target }, chain);
  }
  async lock(name) {
    try {
      await this.locks.take(this.layout.refPath(name));
    } catch (error) {
      if (systemCodeOf(error) === "ENOTDIR") this.checkName(name, /* @__PURE__ */ new Map());
      throw aboutRef(name, error);
    }
    const current = this.store.read(name);
    if (current?.kind !== "broken") return current;
    throw this.refuse("damagedRefStore", name, 'it is damaged (see "refguard repair")');
  }
  claim(name, through) {
    if (this.names.has(name)) {
      throw new RefguardError(
        "badInput",
        `${showName(name)} is in the transaction twice, once through ${showName(through)}`,
        { ref: name }
      );
    }
    this.names.add(name);
  }
  /** HEAD's log follows its branch, however that is written. */
  async withHead(locked) {
    const branch = targetIn(valueOf(this.store.read("HEAD")));
    const moved = locked.find(
      ({ name, via, value }) => value !== void 0 && !via.includes("HEAD") && [name, ...via].includes(branch ?? "")
    );
    if (!moved) return locked;
    this.claim("HEAD", branch);
    if (targetIn(valueOf(await this.lock("HEAD"))) !== branch) return locked;
    return locked.map((update) => update === moved ? { ...update, via: [...update.via, "HEAD"] } : update);
  }
  checkExpectation({ name, current, expected }) {
    if (expected === void 0) return;
    const actual = oidIn(expected) ? resolveOid(this.store, name) ?? valueOf(current) : valueOf(current);
    if (actual === expected) return;
    const state = (value) => value ? `at ${showName(value)}` : "absent";
    throw this.refuse("changed", name, `it is ${state(actual)}, and was expected to be ${state(expected)}`, {
      expected,
      actual
    });
  }
  /** As in git, a name is not free for being deleted in the same transaction: that could not be done in one step. */
  checkName(name, folders) {
    const above = foldersOf(name).map((folder) => folder.slice(0, -1));
    const other = above.find((candidate) => this.names.has(candidate) || this.store.read(candidate)) ?? folders.get(`${name}/`) ?? firstOf(this.store.refs(() => void 0)(rangeOf(`${name}/`)))?.name;
    if (other) throw this.refuse("nameConflict", name, `${showName(other)} is in the way`);
  }
  fileOf(name) {
    return this.layout.absolute(this.layout.refPath(name));
  }
  refuse(code2, name, reason, values) {
    return cannot(code2, "update", this.fileOf(name), reason, { ref: name, ...values });
  }
};

// src/refs/files/locks.ts
init_node_path();

// src/system/lock-file.ts
init_node_fs();
init_node_path();

// src/system/backoff.ts
async function keepTrying(timeout, tryOnce) {
  const deadline = Date.now() + timeout;
  for (let pause = 1; ; pause = Math.min(pause * 2, 100)) {
    const result = tryOnce();
    const left = deadline - Date.now();
    if (result !== void 0 || !(left > 0)) return result;
    await setTimeout2(Math.min(left, pause * (0.5 + Math.random())));
  }
}

// src/system/lock-file.ts
var MAX_LINKS = 5;
var LockFile = class _LockFile {
  constructor(target, file, options) {
    this.target = target;
    this.file = file;
    this.options = options;
    this.path = file.path;
  }
  target;
  file;
  options;
  static async acquire(target, options = {}) {
    const { timeout = 0, followSymlink = true } = options;
    const real = followSymlink ? attempt("lock", target, () => follow(resolve(target))) : resolve(target);
    let cause;
    const file = await keepTrying(timeout, () => {
      try {
        return TempFile.create(`${real}.lock`, options);
      } catch (error) {
        if (systemCodeOf(error) !== "EEXIST") throw error;
        cause = error.cause;
        return void 0;
      }
    });
    if (file) return new _LockFile(real, file, options);
    throw cannot("locked", "lock", real, `${real}.lock is held by another process, or was left by one that died`, {
      cause
    });
  }
  /** The lock itself. */
  path;
  held = true;
  staged;
  write(data2) {
    this.file.write(data2);
  }
  /** Keeps the lock. Other programs can then read what was written. */
  close() {
    this.file.close();
  }
  /** Opens a closed lock again, and empties it. */
  reopen() {
    this.file.reopen();
  }
  /** Puts what was written in the place of the target. The lock ends, even if this fails. */
  commit() {
    this.commitTo(this.target);
  }
  /** As `commit`, but replaces `path` and leaves the target alone. */
  commitTo(path) {
    try {
      this.dropStaged();
      this.file.renameTo(path);
    } finally {
      this.rollback();
    }
  }
  /** Starts `<target>.new`, for content that is to take effect while the lock is still held. */
  stage() {
    if (!this.held) throw cannot("badState", "stage", this.target, "the lock has ended");
    return this.staged = TempFile.create(`${this.target}.new`, this.options);
  }
  /** Puts the staged file in the place of the target, and keeps the lock. */
  activate() {
    if (!this.staged) throw cannot("badState", "activate", this.target, "nothing is staged");
    this.staged.renameTo(this.target);
    this.staged = void 0;
    syncFolder(dirname(this.target));
  }
  /** Ends the lock, and drops what was written or staged. Does nothing after a commit, so it belongs in a `finally`. */
  rollback() {
    this.held = false;
    try {
      this.dropStaged();
    } finally {
      this.file.delete();
    }
  }
  [Symbol.dispose]() {
    this.rollback();
  }
  dropStaged() {
    this.staged?.delete();
    this.staged = void 0;
  }
};
function follow(start) {
  let path = start;
  for (let links = 0; links < MAX_LINKS && lstat(path)?.isSymbolicLink(); links++) {
    const link = readLink(path);
    const folder = isAbsolute(link) ? "" : decode(node_fs_default.realpathSync.native(nativePath(dirname(path)), "buffer"));
    path = resolve(folder, link);
  }
  return path;
}

// src/refs/files/locks.ts
var TRIES = 10;
var Locks = class {
  constructor(layout, context) {
    this.layout = layout;
    this.context = context;
  }
  layout;
  context;
  held = /* @__PURE__ */ new Map();
  wanted = [];
  /** A symlink under refs/ is a symref, and is locked itself. One in the place of packed-refs is followed, as by git. */
  async take(path, { followSymlink = path === PACKED_REFS } = {}) {
    const { sharing, refTimeout, packedTimeout } = this.context;
    const file = this.layout.absolute(path);
    const options = { ...sharing, followSymlink, timeout: path === PACKED_REFS ? packedTimeout : refTimeout };
    this.wanted.push(path);
    for (let tries = 1; ; tries++) {
      try {
        attempt("create", dirname(file), () => sharing.makeFolder(dirname(file)));
        const lock = await LockFile.acquire(file, options);
        this.held.set(path, lock);
        return lock;
      } catch (error) {
        if (systemCodeOf(error) !== "ENOENT" || tries === TRIES) throw error;
      }
    }
  }
  get(path) {
    return this.held.get(path);
  }
  /** In the order of taking, and then the folders that were made for them or left empty. */
  release() {
    const failures = [];
    for (const lock of this.held.values()) {
      try {
        lock.rollback();
      } catch (error) {
        failures.push(error);
      }
    }
    this.held.clear();
    for (const path of this.wanted.splice(0)) removeEmptyRefFolders(this.layout, path);
    if (failures.length) throw failures[0];
  }
};
function removeEmptyRefFolders(layout, path) {
  const inner = /^(?:worktrees\/[^/]+\/)?(?:logs\/)?refs\/[^/]+\/(.+)$/s.exec(path)?.[1];
  if (inner) removeEmptyParents(layout.absolute(path), inner.split("/").length - 1);
}

// src/refs/files/packed-delete.ts
function recordsOf(snapshot, names, path) {
  const wanted = names.map(encode).sort((a, b) => a.compare(b));
  const records = [];
  const previous = new PreviousName();
  for (const cursor = snapshot.lines(); cursor.next(); ) {
    const isRef = cursor.kind === "ref";
    const sound = isRef ? !snapshot.traits.sorted || previous.advance(cursor) > 0 : parseHeader(cursor.text());
    if (!sound || !isWhole(cursor)) {
      throw cannot("damagedRefStore", "rewrite", path, `line ${cursor.line} is damaged (see "refguard repair")`);
    }
    if (isRef && isAmong(cursor, wanted)) records.push(cursor.extent());
  }
  return records;
}
function isAmong(cursor, sorted) {
  for (let low = 0, high = sorted.length; low < high; ) {
    const middle = low + high >>> 1;
    const order = compareName(cursor, sorted[middle]);
    if (order === 0) return true;
    if (order > 0) low = middle + 1;
    else high = middle;
  }
  return false;
}

// src/refs/files/reflog-writer.ts
init_node_fs();
init_node_path();

// src/system/append.ts
init_node_fs();
var { O_APPEND, O_CREAT, O_NONBLOCK, O_RDWR } = node_fs_default.constants;
var LF7 = 10;
function appendLines(file, lines2, sharing) {
  attempt("append to", file, () => {
    const isNew = !lstat(file);
    const fd = node_fs_default.openSync(nativePath(file), O_RDWR | O_APPEND | O_CREAT | O_NONBLOCK, 438);
    try {
      const { size, uid } = node_fs_default.fstatSync(fd);
      if (isNew && uid === process.geteuid?.()) sharing.applyTo(fd, file);
      const last = Buffer.of(LF7);
      if (size) node_fs_default.readSync(fd, last, 0, 1, size - 1);
      const bytes = last[0] === LF7 ? lines2 : Buffer.concat([Buffer.of(LF7), lines2]);
      if (!bytes.length) return;
      node_fs_default.writeFileSync(fd, bytes);
      node_fs_default.fdatasyncSync(fd);
    } finally {
      node_fs_default.closeSync(fd);
    }
  });
}

// src/refs/files/reflog-writer.ts
var TRIES2 = 10;
function formatReflogEntry(entry) {
  const { oldOid, newOid, committer, time, zone } = entry;
  const message = entry.message.replace(/[ \t\r\n\0]+/g, " ").replace(/^ | $/g, "");
  return encode(`${oldOid} ${newOid} ${committer} ${time} ${zone}${message && `	${message}`}
`);
}
function appendToLogs(appends, sharing) {
  const touched = [];
  try {
    for (const { file, line } of appends) {
      if (!removeEmptyTree(file))
        throw cannot("nameConflict", "create", file, "the reflogs of other names are in the way");
      touched.push({ file, size: stat(file)?.size });
      append(file, line, sharing);
    }
  } catch (error) {
    for (const { file, size } of touched) {
      try {
        if (size === void 0) node_fs_default.unlinkSync(nativePath(file));
        else node_fs_default.truncateSync(nativePath(file), size);
      } catch {
      }
    }
    throw error;
  }
}
function append(file, line, sharing) {
  for (let tries = 1; ; tries++) {
    try {
      attempt("create", dirname(file), () => sharing.makeFolder(dirname(file)));
      return appendLines(file, line, sharing);
    } catch (error) {
      if (systemCodeOf(error) !== "ENOENT" || tries === TRIES2) throw error;
    }
  }
}
function filterSplices(log, hash, filter) {
  const splices = [];
  for (const line of linesForwards(log)) {
    const entry = parseReflogLine(line, hash);
    const kept = entry.kind === "entry" ? filter(entry) : entry;
    if (kept === entry) continue;
    const { start, end } = line;
    if (kept?.kind === "entry")
      addSplice(splices, { start, end: start + hash.hexLength, insert: Buffer.from(kept.oldOid) });
    else addSplice(splices, { start, end });
  }
  return splices;
}

// src/refs/files/writer.ts
var FilesWriter = class {
  constructor(store, layout, packed, context) {
    this.store = store;
    this.layout = layout;
    this.packed = packed;
    this.context = context;
  }
  store;
  layout;
  packed;
  context;
  async prepare(asked, message) {
    const { layout, context } = this;
    const locks = new Locks(layout, context);
    try {
      const updates = await new UpdateLocker(this.store, layout, locks, asked).lockAll();
      const written = updates.filter(isWrite).map(({ name, value }) => {
        const lock = locks.get(layout.refPath(name));
        lock.write(formatLooseRef(value));
        return lock;
      });
      const deleted = updates.filter(({ value }) => value === null).map(({ name }) => name);
      const staged = deleted.length ? this.stageWithout(deleted, await locks.take(PACKED_REFS)) : void 0;
      const logsToDelete = deleted.filter((name) => this.store.hasReflog(name)).map((name) => layout.logPath(name));
      for (const path of logsToDelete) mustBeRemovable(layout.absolute(path));
      const entries2 = updates.flatMap((update) => this.entriesFor(update));
      const committerIdent2 = entries2.length ? await context.committerIdent() : void 0;
      const appends = entries2.map((entry) => ({
        file: layout.absolute(layout.logPath(entry.name)),
        line: formatReflogEntry({ ...entry, ...committerIdent2, message })
      }));
      for (const lock of written) lock.close();
      const commit = () => {
        appendToLogs(appends, context.sharing);
        for (const lock of written) lock.commit();
        for (const path of logsToDelete) this.remove(path);
        staged?.activate();
        for (const name of deleted) this.remove(layout.refPath(name));
      };
      return {
        updates,
        abort: () => locks.release(),
        commit() {
          try {
            commit();
          } finally {
            locks.release();
          }
        }
      };
    } catch (error) {
      locks.release();
      throw error;
    }
  }
  async filterReflog(name, choose2) {
    const { layout } = this;
    const path = layout.logPath(name);
    const locks = new Locks(layout, this.context);
    let log;
    try {
      await locks.take(layout.refPath(name));
      log = attempt("read", layout.absolute(path), () => RegularFile.open(layout.absolute(path)));
      const splices = log ? filterSplices(log, this.store.hash, await choose2()) : [];
      if (!log || !splices.length) return;
      const lock = await locks.take(path);
      for (const chunk of spliced(log, splices)) lock.write(chunk);
      lock.commit();
    } finally {
      log?.close();
      locks.release();
    }
  }
  /** Undefined if none of the names is packed. The lock is needed even then, to keep them from being packed. */
  stageWithout(names, lock) {
    const snapshot = this.packed.current();
    const records = recordsOf(snapshot, names, lock.target);
    if (!records.length) return void 0;
    const staged = lock.stage();
    for (const chunk of spliced(snapshot.source, records)) staged.write(chunk);
    staged.close();
    return lock;
  }
  entriesFor(update) {
    const { store, context } = this;
    const { name, value, via } = update;
    const target = targetIn(value);
    const newOid = value === null ? store.hash.zero : target ? resolveOid(store, target) : oidIn(value);
    if (!newOid) return [];
    const oldOid = resolveOid(store, name) ?? store.hash.zero;
    return [...isWrite(update) ? [name] : [], ...via].flatMap((logged) => {
      const startsLog2 = context.startsLog(logged);
      const [blocker] = store.reflogsInTheWay(logged, { startsLog: startsLog2 });
      if (blocker) {
        const file = this.layout.absolute(this.layout.logPath(logged));
        throw cannot("nameConflict", "create", file, `the reflog of ${showName(blocker)} is in the way`, {
          ref: logged
        });
      }
      return startsLog2 || store.hasReflog(logged) ? [{ name: logged, oldOid, newOid }] : [];
    });
  }
  remove(path) {
    const file = this.layout.absolute(path);
    if (lstat(file)?.isDirectory() === false) attempt("delete", file, () => node_fs_default.unlinkSync(nativePath(file)));
    removeEmptyRefFolders(this.layout, path);
  }
};
function isWrite({ value, current }) {
  return Boolean(value) && (targetIn(value) !== void 0 || value !== valueOf(current));
}
function mustBeRemovable(file) {
  attempt("delete", file, () => node_fs_default.accessSync(nativePath(dirname(file)), node_fs_default.constants.W_OK));
}

// src/refs/files/store.ts
var LONGEST_PACKING = 6e4;
var FILE_NAME_LIMIT = 255;
var FilesStore = class _FilesStore {
  constructor(repository, packed = new PackedRefs(node_path_default.join(repository.commonDir, PACKED_REFS), repository.hash)) {
    this.repository = repository;
    this.packed = packed;
    this.hash = repository.hash;
    this.gitDir = repository.gitDir;
    this.layout = new Layout(repository.commonDir, repository.gitDir);
    this.qualifier = this.layout.own && `worktrees/${node_path_default.basename(this.gitDir)}/`;
    this.loose = new LooseRefs(this.layout, this.hash);
  }
  repository;
  packed;
  files = this;
  hash;
  gitDir;
  qualifier;
  layout;
  loose;
  // `pack-refs` writes packed-refs and then removes the loose files. Whoever finds no loose file must therefore
  // consult a packed-refs that was still current after that, here and in `refs`.
  read(name) {
    if (nameProblem(name)) return void 0;
    return this.loose.read(name)?.ref ?? (name.includes("/") ? this.packed.current().find(name) : void 0);
  }
  refs(onDamage = throwDamage) {
    const loose = this.loose.source(onDamage);
    const all = (range) => {
      let inUse;
      const packed = (rest) => (inUse = this.packed.current()).range(rest, onDamage);
      return overlay(loose, packed, () => inUse !== void 0 && inUse !== this.packed.current())(range);
    };
    return prefixed(all, "refs/");
  }
  records(range, onDamage) {
    const loose = [...this.loose.source(onDamage)(range)];
    const snapshot = this.packed.current();
    this.packed.pin(snapshot);
    return new RecordOverlay(loose, snapshot.records(range, onDamage));
  }
  symrefs() {
    return filtered(
      this.loose.source(() => void 0),
      (ref) => ref.kind === "symbolic"
    );
  }
  worktrees() {
    return worktreeDirs(this.repository.commonDir).map(
      (gitDir) => new _FilesStore({ ...this.repository, gitDir }, this.packed)
    );
  }
  reflogs() {
    const logsOf = (folder) => reflogsIn(this.layout.absolute(`${folder}logs`));
    return this.layout.own ? [withOwnLogs([...logsOf(this.layout.own)].flat(), [...logsOf("")].flat())] : logsOf("");
  }
  hasReflog(name) {
    return !nameProblem(name) && stat(this.logFile(name))?.isFile() === true;
  }
  reflog(name, { newestFirst: newestFirst2 = false } = {}) {
    return nameProblem(name) ? [] : readReflog(this.logFile(name), this.hash, newestFirst2);
  }
  reflogsInTheWay(name, { startsLog: startsLog2 }) {
    const above = foldersOf(name).map((folder) => folder.slice(0, -1)).filter((other) => this.hasReflog(other));
    if (!startsLog2 || !stat(this.logFile(name))?.isDirectory()) return above;
    return [...above, ...[...reflogsIn(this.logFile(name))].flat().map((log) => `${name}/${log}`)];
  }
  locate(name, what, line) {
    if (what === "reflog") return { path: this.layout.logPath(name), ...line && { line } };
    return this.loose.read(name) ? { path: this.layout.refPath(name), line: 1 } : { path: PACKED_REFS };
  }
  revision(name) {
    try {
      return this.isLocked(name) ? void 0 : `${versionOf(lstat(this.refFile(name)))} ${versionOf(lstat(this.logFile(name)))}`;
    } catch {
      return void 0;
    }
  }
  canLock(name) {
    return `${name}.lock`.split("/").every((part) => encode(part).length <= FILE_NAME_LIMIT);
  }
  isLocked(name) {
    return lstat(`${this.refFile(name)}.lock`) !== void 0;
  }
  lockHolds(name, oid) {
    return readText(`${this.refFile(name)}.lock`)?.startsWith(oid) === true;
  }
  canDelete(name) {
    const packedLock = this.packedLock();
    return !this.isLocked(name) && !(packedLock && Date.now() - packedLock.mtimeMs > LONGEST_PACKING);
  }
  isPacked(name) {
    return this.packed.current().find(name) !== void 0;
  }
  isPacking(name, { deletes }) {
    return deletes ? !this.packedLock() : this.packedLock() !== void 0 && !this.isLocked(name);
  }
  leftoverRenameLog() {
    const path = "logs/refs/.tmp-renamed-log";
    return lstat(this.layout.absolute(path)) && path;
  }
  checkShared(report, cache) {
    const check = () => {
      let isSound2 = true;
      const noting = (id, details) => {
        isSound2 = false;
        report(id, details);
      };
      checkPackedRefs(this.packed, this.layout, this.hash, noting);
      return isSound2;
    };
    if (cache) cache.isSound(lstat(this.layout.absolute(PACKED_REFS)), check);
    else check();
  }
  inspect(context) {
    return inspectFiles({ store: this, layout: this.layout, loose: this.loose, packed: this.packed }, context);
  }
  writer(context) {
    return new FilesWriter(this, this.layout, this.packed, context);
  }
  close() {
    this.packed.close();
  }
  packedLock() {
    return lstat(this.layout.absolute(`${PACKED_REFS}.lock`));
  }
  refFile(name) {
    return this.layout.absolute(this.layout.refPath(name));
  }
  logFile(name) {
    return this.layout.absolute(this.layout.logPath(name));
  }
};

// src/refs/reftable/store.ts
init_node_path();

// src/refs/reftable/record.ts
var BLOCK_TYPES = ["r", "o", "g", "i"];
var [DELETION, TWO_IDS, SYMREF2] = [0, 2, 3];
var KEY_LIMIT = 1 << 16;
var SPARE = 128;
var TableDamage = class extends Error {
  constructor(offset, reason) {
    super(`at byte ${offset}, ${reason}`);
    this.offset = offset;
    this.reason = reason;
  }
  offset;
  reason;
};
var RecordReader = class {
  /** `idLength` is in bytes. */
  constructor(idLength) {
    this.idLength = idLength;
  }
  idLength;
  key = Buffer.allocUnsafe(2 * SPARE);
  keyView = viewOf(this.key);
  /** -1 where no key has been read. */
  keyLength = -1;
  /** How much of the key was taken from the one before. */
  shared = 0;
  valueType = 0;
  /** Of a ref, from the table's least update index. */
  updateIndexDelta = 0;
  /** Where the record and its value begin in the block. */
  start = 0;
  valueStart = 0;
  block = { type: "r", bytes: Buffer.alloc(0), position: 0, recordsEnd: 0 };
  at = 0;
  mayShare = false;
  /** Goes to a restart point. With `continues`, its key must come after the last one read. */
  jump(block, offset, continues = false) {
    this.block = block;
    this.at = offset;
    this.mayShare = false;
    if (!continues) this.keyLength = -1;
  }
  next() {
    if (this.at >= this.block.recordsEnd) return false;
    this.start = this.at;
    const shared = this.varint();
    const mixed = this.varint();
    const valueType = mixed % 8;
    this.readKey(shared, (mixed - valueType) / 8);
    this.valueType = valueType;
    this.valueStart = this.at;
    this.skipValue();
    return true;
  }
  compareKey(other) {
    return compareName({ bytes: this.key, nameStart: 0, nameEnd: this.keyLength }, other);
  }
  /** A string with one character for each byte, which sorts as the bytes do. */
  keyText() {
    return this.key.toString("latin1", 0, this.keyLength);
  }
  /** Goes back to the start of the value. The caller must read all of it, with `varint`, `take` and `field`. */
  reread() {
    this.at = this.valueStart;
    return this;
  }
  varint() {
    const { bytes, recordsEnd } = this.block;
    for (let value = 0; value <= 2 ** 64; value = (value + 1) * 128) {
      if (this.at >= recordsEnd) break;
      const byte = bytes[this.at++];
      value += byte & 127;
      if (byte < 128) return value;
    }
    throw this.damage("a number in a record does not end");
  }
  /** Returns where the bytes begin. */
  take(length) {
    if (length > this.block.recordsEnd - this.at) throw this.damage("a record goes beyond its block's end");
    this.at += length;
    return this.at - length;
  }
  /** Bytes that follow their own length. */
  field() {
    const start = this.take(this.varint());
    return this.block.bytes.subarray(start, this.at);
  }
  damage(reason) {
    return new TableDamage(this.block.position + (this.block.type === "g" ? 0 : this.start), reason);
  }
  readKey(shared, suffixLength) {
    const from = this.take(suffixLength) - shared;
    const { bytes } = this.block;
    const length = shared + suffixLength;
    if (shared > (this.mayShare ? this.keyLength : 0))
      throw this.damage("a key takes more from the one before than there is");
    if (length === 0 || length > KEY_LIMIT) throw this.damage(length ? "a key is longer than 64 KiB" : "a key is empty");
    if (length + SPARE > this.key.length) {
      this.key = Buffer.concat([this.key], 2 * (length + SPARE));
      this.keyView = viewOf(this.key);
    }
    const { key } = this;
    const limit = Math.min(length, this.keyLength);
    let at = shared;
    while (at < limit && key[at] === bytes[from + at]) at++;
    if (at < limit ? bytes[from + at] < key[at] : length <= this.keyLength) throw this.damage("a key is out of order");
    for (; at < length; at++) key[at] = bytes[from + at];
    this.keyLength = length;
    this.shared = shared;
    this.mayShare = true;
  }
  skipValue() {
    const { valueType, idLength } = this;
    const { type } = this.block;
    if (type === "r" && valueType <= SYMREF2) {
      this.updateIndexDelta = this.varint();
      this.take(valueType === SYMREF2 ? this.varint() : valueType * idLength);
    } else if (type === "g" && valueType <= 1) {
      if (this.keyLength < 10 || this.key[this.keyLength - 9] !== 0)
        throw this.damage("a log entry's key is not a name and an update index");
      if (valueType !== DELETION) readLogData(this);
    } else if (type === "o") {
      for (let count2 = valueType || this.varint(); count2 > 0; count2--) this.varint();
    } else if (type === "i" && valueType === 0) {
      this.varint();
    } else {
      throw this.damage(`a record has the unknown value type ${valueType}`);
    }
  }
};
function readLogData(reader) {
  const ids = reader.take(2 * reader.idLength);
  const [name, email, time] = [reader.field(), reader.field(), reader.varint()];
  const zone = reader.block.bytes.readInt16BE(reader.take(2));
  return { ids, name, email, time, zone, message: reader.field() };
}
function logUpdateIndex({ key, keyLength }) {
  return 0xffffffffffffffffn - key.readBigUInt64BE(keyLength - 8);
}
function objectPositions(reader) {
  const count2 = reader.reread().valueType || reader.varint();
  const positions = [];
  for (let position = 0; positions.length < count2; ) positions.push(position += reader.varint());
  return positions;
}

// src/refs/reftable/block.ts
var HEAD = 4;
function readAt(source, position, length) {
  const bytes = Buffer.allocUnsafe(length);
  if (source.read(bytes, length, position) < length) throw new TableDamage(position, "the file ends too soon");
  return bytes;
}
var Block = class _Block {
  constructor(type, bytes, position, recordsStart, next) {
    this.type = type;
    this.bytes = bytes;
    this.position = position;
    this.recordsStart = recordsStart;
    this.next = next;
    this.restartCount = bytes.readUInt16BE(bytes.length - 2);
    this.recordsEnd = bytes.length - 2 - 3 * this.restartCount;
    if (!this.restartCount || this.recordsEnd <= recordsStart) {
      throw this.damage(bytes.length - 2, `a block says that it has ${this.restartCount} restart points`);
    }
  }
  type;
  bytes;
  position;
  recordsStart;
  next;
  static read(layout, position) {
    const { source, blockSize, end } = layout;
    const first = (position === 0 ? layout.headerLength : 0) + HEAD;
    if (position + first > end) throw new TableDamage(position, "a block begins beyond the last one");
    const head = readAt(
      source,
      position,
      Math.min(end - position, Math.max(first, Math.min(blockSize || 4096, 1 << 16)))
    );
    const prefix = (length2) => length2 <= head.length ? head.subarray(0, length2) : readAt(source, position, length2);
    const fail = (reason) => new TableDamage(position + first - HEAD, reason);
    const type = BLOCK_TYPES.find((letter) => letter.charCodeAt(0) === head[first - HEAD]);
    if (!type) throw fail(`a block has the unknown type 0x${head[first - HEAD].toString(16)}`);
    const length = head.readUIntBE(first - 3, 3);
    if (length < first + 2) throw fail(`a block says that it is only ${length} bytes long`);
    if (type === "g") {
      const stored = prefix(Math.min(end - position, length + (length >>> 3) + 1024)).subarray(first);
      const { data: data2, used } = inflate(stored, length - first, fail);
      return new _Block(type, Buffer.concat([head.subarray(0, first), data2]), position, first, position + first + used);
    }
    if (position + length > end) throw fail(`a block of ${length} bytes goes beyond the last one`);
    if (type !== "i" && blockSize && length > blockSize)
      throw fail(`a block of ${length} bytes is larger than the block size`);
    const isPadded = length < blockSize && position + length < end && prefix(length + 1)[length] === 0;
    if (isPadded && position + blockSize > end) throw fail("a block's padding goes beyond the last block");
    return new _Block(type, prefix(length), position, first, position + (isPadded ? blockSize : length));
  }
  recordsEnd;
  restartCount;
  /** Where a record begins that has its whole key. */
  restart(index) {
    const offset = this.bytes.readUIntBE(this.recordsEnd + 3 * index, 3);
    if (offset >= this.recordsStart && offset < this.recordsEnd) return offset;
    throw this.damage(this.recordsEnd + 3 * index, "a restart offset is outside the records");
  }
  /** Puts `reader` at the last restart point that is not after `key`, or at the first record. */
  approach(reader, key) {
    let low = 0;
    for (let high = this.restartCount; high - low > 1; ) {
      const middle = low + high >>> 1;
      reader.jump(this, this.restart(middle));
      reader.next();
      if (reader.compareKey(key) <= 0) low = middle;
      else high = middle;
    }
    reader.jump(this, low ? this.restart(low) : this.recordsStart);
  }
  damage(offset, reason) {
    return new TableDamage(this.position + (this.type === "g" ? 0 : offset), reason);
  }
};
function inflate(stored, length, fail) {
  let result;
  try {
    const options = { info: true, maxOutputLength: length, chunkSize: Math.min(Math.max(length + 1, 64), 1 << 16) };
    result = inflateSync(stored, options);
  } catch (error) {
    throw fail(
      codeOf(error) === "ERR_BUFFER_TOO_LARGE" ? "a log block inflates to more than its length" : "a log block cannot be inflated"
    );
  }
  if (result.buffer.length < length) throw fail("a log block inflates to less than its length");
  return { data: result.buffer, used: result.engine.bytesWritten };
}

// src/refs/reftable/check-table.ts
var NAMES = { r: "ref", o: "object", g: "log" };
var MAX_LEVELS = 64;
function checkTable(table) {
  if (table.minUpdateIndex > table.maxUpdateIndex)
    throw new TableDamage(8, "the least update index is above the greatest");
  new TableCheck(table).run();
}
var TableCheck = class {
  constructor(table) {
    this.table = table;
    this.indexRange = Number(table.maxUpdateIndex - table.minUpdateIndex);
  }
  table;
  /** By a block's position. */
  lastKeys = /* @__PURE__ */ new Map();
  indexes = /* @__PURE__ */ new Map();
  refBlocks = /* @__PURE__ */ new Set();
  indexRange;
  upcoming;
  run() {
    const { table } = this;
    const { r, g } = table.sections;
    if (table.end > table.headerLength)
      this.upcoming = Block.read(table, r.start ?? (g.start === table.headerLength ? g.start : 0));
    for (const type of ["r", "o", "g"]) this.checkSection(type);
    if (this.upcoming)
      throw new TableDamage(this.upcoming.position, `a block of type "${this.upcoming.type}" is out of place`);
  }
  checkSection(type) {
    const { start, index } = this.table.sections[type];
    const reader = this.table.newReader();
    const leaves = [];
    while (this.upcoming?.type === type) leaves.push(this.checkBlock(this.upcoming, reader));
    if (type === "r") for (const position of leaves) this.refBlocks.add(position);
    this.indexes.clear();
    while (leaves.length && this.upcoming?.type === "i") this.checkBlock(this.upcoming, this.table.newReader());
    const wrong3 = (what) => new TableDamage(
      this.upcoming?.position ?? this.table.end,
      `the footer and the blocks disagree on where the ${NAMES[type]} ${what}`
    );
    if (leaves[0] !== start) throw wrong3("blocks begin");
    if (index === void 0 ? this.indexes.size : !this.indexes.has(index)) throw wrong3("index is");
    if (index !== void 0) this.checkIndex(index, leaves);
  }
  /** Returns the block's position, and moves on to the next. */
  checkBlock(block, reader) {
    const { table } = this;
    const { type, position, restartCount, next } = block;
    const entries2 = [];
    const misplaced = (nth) => block.damage(block.recordsEnd + 3 * nth, "a restart offset is not that of a record with its whole key");
    let restarts = 0;
    let restart = block.restart(0);
    if (restart !== block.recordsStart) throw misplaced(0);
    for (reader.jump(block, block.recordsStart, true); reader.next(); ) {
      if (reader.start >= restart) {
        if (reader.start > restart || reader.shared) throw misplaced(restarts);
        restart = ++restarts < restartCount ? block.restart(restarts) : Infinity;
      }
      if (type === "i")
        entries2.push({ key: reader.keyText(), child: reader.reread().varint(), offset: position + reader.start });
      else this.checkValue(reader);
    }
    if (restarts < restartCount) throw misplaced(restarts);
    this.lastKeys.set(position, reader.keyText());
    if (type === "i") this.indexes.set(position, entries2);
    const end = position + block.bytes.length;
    const stray = type === "g" ? -1 : readAt(table.source, end, next - end).findIndex(Boolean);
    if (stray >= 0) throw new TableDamage(end + stray, "a block's padding is not all NUL");
    this.upcoming = next < table.end ? Block.read(table, next) : void 0;
    return position;
  }
  checkValue(reader) {
    const { type } = reader.block;
    if (type === "r" && reader.updateIndexDelta > this.indexRange)
      throw reader.damage("a ref's update index is outside the table's range");
    if (type === "g" && reader.valueType !== DELETION && logUpdateIndex(reader) > this.table.maxUpdateIndex) {
      throw reader.damage("a log entry's update index is above the table's range");
    }
    if (type === "o" && !objectPositions(reader).every((position) => this.refBlocks.has(position))) {
      throw reader.damage("an object record names a position that is no ref block");
    }
  }
  /** Git's top level may be several blocks, from `top` on. Level by level, the index must come down to `leaves`. */
  checkIndex(top, leaves) {
    const named = /* @__PURE__ */ new Set();
    const childrenOf = (position) => this.indexes.get(position)?.map(({ key, child, offset }) => {
      if (!this.lastKeys.has(child) || child >= position || named.has(child))
        throw new TableDamage(offset, "an index entry names a wrong position");
      if (this.lastKeys.get(child) !== key)
        throw new TableDamage(offset, "an index entry does not have the last key of its block");
      named.add(child);
      return child;
    }) ?? [position];
    let level = [...this.indexes.keys()].filter((position) => position >= top);
    for (let depth = 0; depth < MAX_LEVELS && level.some((position) => this.indexes.has(position)); depth++)
      level = level.flatMap(childrenOf);
    if (level.length !== leaves.length || level.some((position, i) => position !== leaves[i])) {
      throw new TableDamage(top, "the index does not name each block once, in order");
    }
  }
};

// src/refs/reftable/table.ts
var HEADER_LENGTHS = { 1: 24, 2: 28 };
var HASH_IDS = /* @__PURE__ */ new Map([
  ["sha1", SHA1],
  ["s256", SHA256]
]);
var FOOTER_REST = 44;
var CACHE_BYTES = 1 << 20;
var Table = class {
  constructor(source) {
    this.source = source;
    const start = readAt(source, 0, Math.min(source.size, 29));
    if (!source.size) throw new TableDamage(0, "the file is empty");
    if (start.toString("latin1", 0, 4) !== "REFT") throw new TableDamage(0, 'the file does not begin with "REFT"');
    const headerLength = this.headerLength = HEADER_LENGTHS[start[4] ?? 1] ?? 0;
    if (!headerLength) throw new TableDamage(4, `the format's version is ${start[4]}, not 1 or 2`);
    const end = this.end = source.size - headerLength - FOOTER_REST;
    if (end < headerLength) throw new TableDamage(source.size, "the file ends too soon to have a footer");
    const footer = readFooter(source, end, start.subarray(0, headerLength));
    const hash = headerLength === 24 ? SHA1 : HASH_IDS.get(start.toString("latin1", 24, 28));
    if (!hash) throw new TableDamage(24, "the header names an unknown hash");
    this.hash = hash;
    this.blockSize = start.readUIntBE(5, 3);
    this.minUpdateIndex = start.readBigUInt64BE(8);
    this.maxUpdateIndex = start.readBigUInt64BE(16);
    const position = (nth, shift = 0n) => {
      const value = Number(footer.readBigUInt64BE(headerLength + 8 * nth) >> shift);
      if (value < end) return value || void 0;
      throw new TableDamage(end + headerLength + 8 * nth, "the footer has a position beyond the last block");
    };
    const first = end > headerLength ? start.toString("latin1", headerLength, headerLength + 1) : void 0;
    if (first !== void 0 && first !== "r" && first !== "g")
      throw new TableDamage(headerLength, "the first block is neither of refs nor of logs");
    this.sections = {
      r: { start: first === "r" ? 0 : void 0, index: position(0) },
      o: { start: position(1, 5n), index: position(2) },
      g: { start: position(3) ?? (first === "g" ? 0 : void 0), index: position(4) }
    };
  }
  source;
  headerLength;
  blockSize;
  end;
  hash;
  minUpdateIndex;
  maxUpdateIndex;
  sections;
  cache = /* @__PURE__ */ new Map();
  cached = 0;
  newReader() {
    return new RecordReader(this.hash.hexLength / 2);
  }
  /** For blocks that a search comes by, which the next search may come by again. */
  cachedBlock(position) {
    const known = this.cache.get(position);
    if (known) return known;
    const block = Block.read(this, position);
    if ((this.cached += block.bytes.length) > CACHE_BYTES) {
      this.cache.clear();
      this.cached = block.bytes.length;
    }
    this.cache.set(position, block);
    return block;
  }
  /** The next block of the same type, if there is one. */
  blockAfter({ type, next }) {
    const { r, o, g } = this.sections;
    const bounds = type === "i" ? [o.start, g.start] : [r.index, o.start, o.index, g.start, g.index];
    if (next === this.end || bounds.includes(next)) return void 0;
    const block = Block.read(this, next);
    if (block.type === type) return block;
    if (block.type === "i" && this.sections[type].index) return void 0;
    throw new TableDamage(next, `a block of type "${block.type}" is among those of type "${type}"`);
  }
};
function readFooter(source, position, header) {
  const footer = readAt(source, position, header.length + FOOTER_REST);
  if (footer.toString("latin1", 0, 4) !== "REFT")
    throw new TableDamage(position, "there is no footer; the file may be cut short");
  const checked = footer.length - 4;
  if (crc32(footer.subarray(0, checked)) !== footer.readUInt32BE(checked))
    throw new TableDamage(position + checked, "the footer's checksum is wrong");
  const differs = header.findIndex((byte, at) => byte !== footer[at]);
  if (differs >= 0) throw new TableDamage(differs, "the header differs from its copy in the footer");
  return footer;
}
function crc32(bytes) {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = crc >>> 1 ^ (crc & 1 ? 3988292384 : 0);
  }
  return ~crc >>> 0;
}

// src/refs/reftable/stack.ts
var TABLES_LIST = "tables.list";
var LIST_LIMIT = 1 << 20;
var faultOf = ({ offset, reason }) => ({
  id: "badReftable",
  message: `At byte ${offset}, ${reason}.`
});
var StackSnapshot = class {
  version;
  /** Oldest first. */
  tables;
  /** What is wrong with tables.list itself. */
  fault;
  listPath;
  // While it is open, no later list can have its inode, and be taken for it.
  list;
  users = 1;
  /** `folder` is relative to `commonDir`. Without a list the stack is empty, as it is while git creates it. */
  constructor(commonDir, folder, hash) {
    this.listPath = `${folder}/${TABLES_LIST}`;
    let text = "";
    try {
      this.list = RegularFile.open(`${commonDir}/${this.listPath}`);
      if (this.list) text = decode(readAt(this.list, 0, Math.min(this.list.size, LIST_LIMIT + 1)));
    } catch (error) {
      this.fault = { id: "fileUnreadable", message: `It cannot be read: ${causeOf(error)}.` };
    }
    this.version = this.list ? versionOf(this.list.stats) : "absent";
    const isText = text.length <= LIST_LIMIT && !text.includes("\0");
    const names = isText ? [...new Set(text.split(/\r?\n/).filter(Boolean))] : [];
    const problem = isText ? listProblem(text, names) : "It is not a list of names.";
    if (problem) this.fault = { id: "badReftable", message: problem };
    this.tables = names.map((name) => openListedTable(commonDir, name, `${folder}/${name}`, hash));
  }
  /** Keeps the files open until a matching `release`. */
  retain() {
    this.users++;
    return this;
  }
  release() {
    if (--this.users) return;
    this.list?.close();
    for (const listed2 of this.tables) if (listed2.table) listed2.file.close();
  }
};
function listProblem(text, names) {
  if (text.includes("\r")) return "Its lines end in CRLF. Git takes the CR as part of the name.";
  if (text && !text.endsWith("\n")) return "The last line has no newline; the file may be cut short.";
  return text.split("\n").filter(Boolean).length > names.length ? "It names a table twice." : void 0;
}
function openListedTable(commonDir, name, path, hash) {
  const failed = (id, message) => ({ name, path, fault: { id, message } });
  if (/[/\\]/.test(name)) return failed("reftableMissingTable", "tables.list names it, but it is outside the folder.");
  let file;
  try {
    file = RegularFile.open(`${commonDir}/${path}`);
    const other = file ? void 0 : lstat(`${commonDir}/${path}`);
    if (other) return failed("badReftable", `It is a ${typeOf(other)}, not a table.`);
    if (!file) return failed("reftableMissingTable", "tables.list names it, but it is not there.");
    const table = new Table(file);
    if (table.hash.name === hash.name) return { name, path, table, file };
    throw new TableDamage(4, `the header is that of a ${table.hash.name} table, in a ${hash.name} repository`);
  } catch (error) {
    file?.close();
    return error instanceof TableDamage ? { name, path, fault: faultOf(error) } : failed("fileUnreadable", `It cannot be read: ${causeOf(error)}.`);
  }
}
var Stack = class {
  constructor(commonDir, folder, hash) {
    this.commonDir = commonDir;
    this.folder = folder;
    this.hash = hash;
  }
  commonDir;
  folder;
  hash;
  latest;
  pinned = [];
  /** As it is now. The snapshot may be closed by the next call, unless it is retained. */
  current() {
    if (this.latest?.version === this.listVersion()) return this.latest;
    for (; ; ) {
      this.latest?.release();
      const fresh = this.latest = new StackSnapshot(this.commonDir, this.folder, this.hash);
      if (fresh.tables.every(({ table }) => table) || fresh.version === this.listVersion()) return fresh;
    }
  }
  /** As `current`, and it stays open until `close`. */
  pin() {
    const snapshot = this.current().retain();
    this.pinned.push(snapshot);
    return snapshot;
  }
  close() {
    for (const snapshot of this.pinned.splice(0)) snapshot.release();
    this.latest?.release();
    this.latest = void 0;
  }
  listVersion() {
    try {
      return versionOf(stat(`${this.commonDir}/${this.folder}/${TABLES_LIST}`));
    } catch {
      return "absent";
    }
  }
};

// src/refs/reftable/check-stack.ts
var TABLE_NAME = /^(?:0x)?([0-9a-f]+)-(?:0x)?([0-9a-f]+)-(?:0x)?[0-9a-f]+\.(?:ref|log)$/i;
function rangeInName(name) {
  const [, least, greatest] = TABLE_NAME.exec(name) ?? [];
  return least ? [BigInt(`0x${least}`), BigInt(`0x${greatest}`)] : void 0;
}
function checkStack(snapshot, report, known) {
  let sound = true;
  const tell = (path, { id, message }) => {
    sound = false;
    report(id, { path, message });
  };
  if (snapshot.fault) tell(snapshot.listPath, snapshot.fault);
  else if (!snapshot.tables.length) {
    tell(snapshot.listPath, {
      id: "badReftable",
      message: `It is ${snapshot.version === "absent" ? "missing" : "empty"}, so git sees none of the refs of this folder.`
    });
  }
  let before2;
  for (const listed2 of snapshot.tables) {
    const fault = listed2.table ? faultIn(listed2, before2, known) : listed2.fault;
    if (fault) tell(listed2.path, fault);
    if (listed2.table) before2 = listed2;
  }
  return sound;
}
function faultIn({ table, file }, before2, known) {
  try {
    const check = () => (checkTable(table), true);
    if (known) known.isSound(file.stats, check);
    else check();
    if (!before2 || table.minUpdateIndex > before2.table.maxUpdateIndex) return void 0;
    const reason = `its update indexes begin at ${table.minUpdateIndex}, but those of ${before2.name}, before it in tables.list, reach ${before2.table.maxUpdateIndex}`;
    return faultOf(new TableDamage(8, reason));
  } catch (error) {
    if (error instanceof TableDamage) return faultOf(error);
    throw error;
  }
}
function unlistedTables(snapshot, files) {
  const folder = snapshot.listPath.replace(/[^/]+$/, "");
  const isCovered = (index) => snapshot.tables.some(({ table }) => table && table.minUpdateIndex <= index && index <= table.maxUpdateIndex);
  return files.flatMap((name) => {
    const range = rangeInName(name);
    if (!range || isCovered(range[0]) || snapshot.tables.some((listed2) => listed2.name === name)) return [];
    const message = "tables.list does not name it, and no table there has its changes. Git may have died writing it, or the list has lost a line.";
    return { path: folder + name, severity: "warning", message };
  });
}
function nameFault({ name, path, table }) {
  const named = rangeInName(name);
  const hex = (index) => `0x${index.toString(16).padStart(12, "0")}`;
  if (named && (!table || named[0] === table.minUpdateIndex && named[1] === table.maxUpdateIndex)) return void 0;
  const range = table ? `${hex(table.minUpdateIndex)}-${hex(table.maxUpdateIndex)}` : "<least>-<greatest update index>";
  return {
    path,
    message: `Its name should be ${range}-<hex digits>.ref.`
  };
}

// src/refs/reftable/inspect.ts
init_node_fs();

// src/refs/reftable/cursor.ts
var TableCursor = class {
  constructor(table, type, from) {
    this.table = table;
    this.type = type;
    this.from = from;
    this.record = table.newReader();
  }
  table;
  type;
  from;
  record;
  block;
  started = false;
  next() {
    if (this.started) return this.step();
    this.started = true;
    const { start, index } = this.table.sections[this.type];
    if (start === void 0) return false;
    if (index === void 0 || !this.from.length) return this.searchLeaves(this.table.cachedBlock(start));
    for (let block = this.table.cachedBlock(index); ; ) {
      if (block.type !== "i") return this.searchLeaves(block);
      if (!this.search(block)) return false;
      const child = this.record.reread().varint();
      if (child >= this.record.block.position)
        throw this.record.damage("an index entry names a block that is not before it");
      block = this.table.cachedBlock(child);
    }
  }
  searchLeaves(first) {
    if (first.type === this.type) return this.search(first);
    throw new TableDamage(first.position, `a block of type "${first.type}" is where one of type "${this.type}" belongs`);
  }
  /** Goes to the first record that is not before `from`, in `first` or in a later block of its type. */
  search(first) {
    for (this.block = first; this.block; this.block = this.table.blockAfter(this.block)) {
      this.block.approach(this.record, this.from);
      while (this.record.next()) if (this.record.compareKey(this.from) >= 0) return true;
    }
    return false;
  }
  step() {
    while (this.block && !this.record.next()) {
      this.block = this.table.blockAfter(this.block);
      if (this.block) this.record.jump(this.block, this.block.recordsStart, true);
    }
    return this.block !== void 0;
  }
};

// src/refs/reftable/readable-tables.ts
function readableTables(snapshot, onDamage) {
  if (snapshot.fault || !snapshot.tables.length) onDamage(snapshot.listPath);
  return snapshot.tables.toReversed().filter((listed2) => {
    if (!listed2.table) onDamage(listed2.path);
    return listed2.table !== void 0;
  });
}

// src/refs/reftable/logs.ts
function recordsOf2({ table, path }, read, onDamage) {
  return function* ({ prefix, from }) {
    const cursor = new TableCursor(table, "g", Buffer.from(from, "latin1"));
    try {
      while (cursor.next()) {
        const { record } = cursor;
        const name = record.keyText();
        if (!name.startsWith(prefix)) return;
        yield { name, value: record.valueType === DELETION ? void 0 : read(record, path) };
      }
    } catch (error) {
      if (!(error instanceof TableDamage)) throw error;
      onDamage(path);
    }
  };
}
function* liveRecords(snapshot, name, read, onDamage) {
  const tables = readableTables(snapshot, onDamage).map((listed2) => recordsOf2(listed2, read, onDamage));
  const prefix = name === void 0 ? "" : `${encode(name).toString("latin1")}\0`;
  snapshot.retain();
  try {
    for (const { name: key, value } of merge(tables)(rangeOf(prefix))) if (value !== void 0) yield { key, value };
  } finally {
    snapshot.release();
  }
}
function* logNames(snapshot, onDamage) {
  let last = "";
  for (const { key } of liveRecords(snapshot, void 0, () => true, onDamage)) {
    const bytes = key.slice(0, -9);
    if (bytes === last) continue;
    const name = decode(Buffer.from(last = bytes, "latin1"));
    if (!nameProblem(name)) yield name;
  }
}
function findLog(snapshot, name) {
  const [newest2] = liveRecords(
    snapshot,
    name,
    (_, path) => path,
    () => void 0
  );
  return newest2?.value;
}
function* logEntries(snapshot, name, onDamage) {
  for (const { value } of liveRecords(snapshot, name, readEntry, onDamage))
    if (/[^0]/.test(value.oldOid + value.newOid)) yield value;
}
function readEntry(record) {
  const { ids, name, email, time, zone, message } = readLogData(record.reread());
  const { idLength, block } = record;
  return {
    kind: "entry",
    oldOid: block.bytes.toString("hex", ids, ids + idLength),
    newOid: block.bytes.toString("hex", ids + idLength, ids + 2 * idLength),
    committer: `${decode(name)} <${decode(email)}>`,
    time,
    // The specification says minutes, but git stores the decimal HHMM.
    zone: (zone < 0 ? "-" : "+") + String(Math.abs(zone)).padStart(4, "0"),
    message: decode(message).replace(/\n$/, "")
  };
}

// src/refs/reftable/refs.ts
var REFS = Buffer.from("refs/");
var HEX_PAIRS = new Uint16Array(256).map((_, byte) => Buffer.from(byte.toString(16).padStart(2, "0")).readUInt16BE());
var TableRefs = class {
  constructor(listed2, { prefix, from }, onDamage, namesOnly = false) {
    this.listed = listed2;
    this.onDamage = onDamage;
    this.namesOnly = namesOnly;
    this.cursor = new TableCursor(listed2.table, "r", encode(from));
    this.prefix = encode(prefix);
    this.bytes = this.cursor.record.key;
    this.view = this.cursor.record.keyView;
  }
  listed;
  onDamage;
  namesOnly;
  bytes;
  view;
  nameStart = 0;
  nameEnd = 0;
  oid = 0;
  peeled = PEEL_UNKNOWN;
  cursor;
  prefix;
  lastWasValid = false;
  next() {
    try {
      const item = this.cursor?.next() ? this.read(this.cursor) : void 0;
      if (item) return item;
    } catch (error) {
      if (!(error instanceof TableDamage)) throw error;
      this.onDamage(this.listed.path);
    }
    return this.cursor = void 0;
  }
  locate() {
    return { path: this.listed.path };
  }
  read({ record }) {
    const { key, keyLength, valueType, idLength } = record;
    this.bytes = key;
    this.view = record.keyView;
    this.nameEnd = keyLength;
    const known = this.lastWasValid ? record.shared : 0;
    if (known < this.prefix.length && !nameBeginsWith(this, this.prefix)) return void 0;
    const problem = nameBytesProblem(key, 0, keyLength, known);
    this.lastWasValid = problem === void 0;
    if (valueType === DELETION) return { kind: "deleted", name: this.name() };
    record.reread().varint();
    if (valueType === SYMREF2)
      return problem ? badlyNamed(this.name(), problem) : symrefTo(this.name(), decode(record.field()));
    const { bytes } = record.block;
    const { view } = this;
    const length = valueType * idLength;
    const start = record.take(length);
    if (this.namesOnly && !problem && bytes[start] !== 0 && nameBeginsWith(this, REFS)) return this;
    for (let at = 0; at < length; at += 2)
      view.setInt32(keyLength + 2 * at, HEX_PAIRS[bytes[start + at]] << 16 | HEX_PAIRS[bytes[start + at + 1]]);
    this.oid = keyLength;
    this.peeled = valueType === TWO_IDS ? keyLength + 2 * idLength : PEEL_UNKNOWN;
    if (problem) return badlyNamed(this.name(), `${problem}. It holds ${oidAt(key, keyLength, 2 * idLength)}`);
    return isZeroAt(view, keyLength, 2 * idLength) ? zeroRef(this.name()) : this;
  }
  name() {
    return decode(this.bytes, 0, this.nameEnd);
  }
};
function entriesOf(listed2, onDamage) {
  return function* (range) {
    const refs = new TableRefs(listed2, range, onDamage);
    for (let item; item = refs.next(); ) yield isRecord(item) ? toRef(item, listed2.table.hash) : item;
  };
}
function findRef(snapshot, name) {
  const unknown = (path) => ({
    ref: { kind: "broken", name, id: "badReftable", reason: `Its value may be in ${path}, which is damaged.` },
    path
  });
  if (snapshot.fault) return unknown(snapshot.listPath);
  for (const listed2 of snapshot.tables.toReversed()) {
    if (!listed2.table) return unknown(listed2.path);
    let damaged = false;
    const [entry] = entriesOf(listed2, () => damaged = true)(rangeOf(name));
    if (damaged) return unknown(listed2.path);
    if (entry?.name === name) return { ref: entry.kind === "deleted" ? void 0 : entry, path: listed2.path };
  }
  return { ref: void 0, path: snapshot.listPath };
}
function refSource(snapshot, onDamage) {
  const tables = readableTables(snapshot, onDamage).map((listed2) => entriesOf(listed2, onDamage));
  return filtered(merge(tables), (entry) => entry.kind !== "deleted");
}
function refRecords(snapshot, range, onDamage, namesOnly = false) {
  const tables = readableTables(snapshot, onDamage);
  const oldest = tables.pop();
  const newer = merge(tables.map((listed2) => entriesOf(listed2, onDamage)));
  const entries2 = new RecordOverlay(
    newer(range),
    oldest ? new TableRefs(oldest, range, onDamage, namesOnly) : NO_RECORDS
  );
  return {
    next() {
      for (let item; item = entries2.next(); ) if (isRecord(item) || item.kind !== "deleted") return item;
      return void 0;
    }
  };
}
function unusualRefs(snapshot, hash, onDamage) {
  const unusual = [];
  const records = refRecords(snapshot, rangeOf(""), onDamage, true);
  for (let item; item = records.next(); ) {
    if (isRecord(item)) {
      if (!nameBeginsWith(item, REFS)) unusual.push(toRef(item, hash));
    } else if (item.kind !== "direct" || !item.name.startsWith("refs/")) {
      unusual.push(item);
    }
  }
  return unusual;
}

// src/refs/reftable/inspect.ts
var passOver = () => void 0;
function inspectReftable(scope, context) {
  const { store, own, stack } = scope;
  const { report } = context;
  const snapshot = stack.pin();
  const files = filesIn(scope);
  checkFolder(scope, files, context);
  const sound = checkStack(snapshot, report);
  for (const details of snapshot.tables.map(nameFault)) if (details) report("badReftableTableName", details);
  const isAtRest = !files.includes(`${TABLES_LIST}.lock`) && stack.current() === snapshot;
  if (sound && isAtRest) for (const details of unlistedTables(snapshot, files)) report("badReftable", details);
  if (!sound)
    report("checkSkipped", {
      path: snapshot.listPath,
      message: "The refs and reflog entries that damage hides were not checked."
    });
  const isOwn = ({ name }) => !own || isPerWorktree(name);
  const unusual = unusualRefs(snapshot, store.hash, passOver).filter(
    (ref) => isOwn(ref) && (isRootRef(ref.name) || ref.name.startsWith("refs/") || ref.kind === "broken")
  );
  const place = ({ name }) => ({ path: findRef(snapshot, name).path });
  for (const ref of unusual) {
    if (ref.kind === "broken")
      report(ref.id, () => ({
        ...place(ref),
        ref: store.qualifier + ref.name,
        message: ref.reason
      }));
  }
  if (sound && !unusual.some(({ name }) => name === "HEAD")) {
    report("badRefContent", { path: snapshot.listPath, ref: `${store.qualifier}HEAD`, message: "No table has HEAD." });
  }
  return {
    rootRefs: unusual.filter(({ name }) => isRootRef(name)),
    symrefs: unusual.filter((ref) => ref.kind === "symbolic"),
    reflogs: [...logNames(snapshot, passOver)].filter((name) => isOwn({ name })),
    scan() {
      const records = refRecords(snapshot, rangeOf("refs/"), passOver);
      const isWanted = (item) => isRecord(item) ? !own || isPerWorktree(decode(item.bytes, 0, item.nameEnd)) : isOwn(item) && (item.kind !== "broken" || item.id !== "badRefName");
      const next = () => {
        for (let item; item = records.next(); ) if (isWanted(item)) return item;
        return void 0;
      };
      return allAsRecords({ next }, (name) => ({ path: findRef(snapshot, name).path }));
    },
    badPeel: "badReftable"
  };
}
function checkFolder({ commonDir, own, stack }, files, context) {
  const { report } = context;
  for (const name of files) if (name.endsWith(".lock")) context.foundLock(`${stack.folder}/${name}`);
  const head = `${own}HEAD`;
  if (!/^(?:ref:\s*refs\/|[0-9a-f]{40})/.test(readText(`${commonDir}/${head}`) ?? "")) {
    report("badRefContent", {
      path: head,
      message: "This placeholder is damaged or gone, so git does not recognise the repository."
    });
  }
  if (!own && !stat(`${commonDir}/refs`)?.isDirectory()) {
    report("badRefFiletype", {
      path: "refs",
      message: "This placeholder folder is gone, so git does not recognise the repository."
    });
  }
}
function filesIn({ commonDir, stack }) {
  try {
    return node_fs_default.readdirSync(`${commonDir}/${stack.folder}`);
  } catch {
    return [];
  }
}

// src/refs/reftable/store.ts
var describeDamage = (onDamage) => (file) => onDamage(`${file} is damaged or missing`);
var ReftableStore = class _ReftableStore {
  constructor(repository, stacks = /* @__PURE__ */ new Map()) {
    this.repository = repository;
    this.stacks = stacks;
    this.hash = repository.hash;
    this.gitDir = repository.gitDir;
    this.own = ownFolder(repository.commonDir, repository.gitDir);
    this.qualifier = this.own && `worktrees/${node_path_default.basename(this.gitDir)}/`;
  }
  repository;
  stacks;
  hash;
  gitDir;
  qualifier;
  own;
  read(name) {
    const ref = nameProblem(name) ? void 0 : findRef(...this.home(name)).ref;
    return ref && { ...ref, name };
  }
  refs(onDamage = throwDamage) {
    const refsIn = (stack) => function* (range) {
      const snapshot = stack.current().retain();
      try {
        yield* refSource(snapshot, describeDamage(onDamage))(range);
      } finally {
        snapshot.release();
      }
    };
    const shared = refsIn(this.stack(""));
    if (!this.own) return prefixed(shared, "refs/");
    const own = filtered(refsIn(this.stack(this.own)), ({ name }) => isPerWorktree(name));
    return prefixed(merge([own, excluding(shared, PER_WORKTREE_FOLDERS)]), "refs/");
  }
  records(range, onDamage) {
    if (this.own) return new RecordOverlay(this.refs(onDamage)(range), NO_RECORDS);
    return refRecords(this.stack("").pin(), range, describeDamage(onDamage));
  }
  symrefs() {
    const inRange = (range) => {
      const found = [];
      const records = this.records(range, () => void 0);
      for (let item; item = records.next(); ) if (!isRecord(item) && item.kind === "symbolic") found.push(item);
      return found;
    };
    return prefixed(inRange, "refs/");
  }
  worktrees() {
    return worktreeDirs(this.repository.commonDir).map(
      (gitDir) => new _ReftableStore({ ...this.repository, gitDir }, this.stacks)
    );
  }
  reflogs(onDamage = throwDamage) {
    const logsOf = (folder) => [...logNames(this.stack(folder).current(), describeDamage(onDamage))];
    return [this.own ? withOwnLogs(logsOf(this.own), logsOf("")) : logsOf("")];
  }
  hasReflog(name) {
    return !nameProblem(name) && findLog(...this.home(name)) !== void 0;
  }
  reflog(name, { newestFirst: newestFirst2 = false } = {}) {
    if (nameProblem(name)) return [];
    return newestFirst2 ? this.newestLines(name) : [...this.newestLines(name)].reverse();
  }
  locate(name, what) {
    const [snapshot, stored] = this.home(name);
    return { path: what === "ref" ? findRef(snapshot, stored).path : findLog(snapshot, stored) ?? snapshot.listPath };
  }
  revision(name) {
    return this.home(name)[0].version;
  }
  checkShared(report, cache) {
    checkStack(this.stack("").current(), report, cache);
  }
  inspect(context) {
    const { own } = this;
    return inspectReftable({ store: this, commonDir: this.repository.commonDir, own, stack: this.stack(own) }, context);
  }
  close() {
    for (const stack of this.stacks.values()) stack.close();
  }
  *newestLines(name) {
    const damaged = /* @__PURE__ */ new Set();
    yield* logEntries(...this.home(name), (file) => damaged.add(file));
    for (const file of damaged)
      yield { kind: "bad", isShared: true, reason: `Entries may be in ${file}, which is damaged.` };
  }
  stack(folder) {
    const stack = this.stacks.get(folder) ?? new Stack(this.repository.commonDir, `${folder}reftable`, this.hash);
    this.stacks.set(folder, stack);
    return stack;
  }
  home(asked) {
    const { folder, name } = storageOf(asked, this.own);
    return [this.stack(folder).current(), name];
  }
};

// src/refs/open.ts
var BACKENDS = /* @__PURE__ */ new Map([
  ["files", FilesStore],
  ["reftable", ReftableStore]
]);
function unsupportedStorage({ refStorage }) {
  return BACKENDS.has(refStorage) ? void 0 : `refguard cannot read refs that are stored as "${refStorage}"`;
}
function openRefStore(repository) {
  const Store = BACKENDS.get(repository.refStorage);
  if (!Store) throw new RefguardError("unsupportedRepository", unsupportedStorage(repository));
  return new Store(repository);
}

// src/text/duration.ts
var DAY = 864e5;
var UNITS = {
  second: 1e3,
  minute: 6e4,
  hour: 36e5,
  day: DAY,
  week: 7 * DAY,
  month: 30 * DAY,
  year: 365 * DAY
};
var ABBREVIATIONS = /* @__PURE__ */ new Map([
  ["secs", "second"],
  ["mins", "minute"],
  ["hr", "hour"],
  ["hrs", "hour"],
  ["wk", "week"],
  ["wks", "week"],
  ["yr", "year"],
  ["yrs", "year"]
]);
function parseDuration(text) {
  const [, digits, typed = ""] = /^(\d+(?:\.\d+)?)(?:\.| *)([a-z]*)$/.exec(text.trim().toLowerCase()) ?? [];
  const unit = Object.keys(UNITS).find((name) => `${name}s`.startsWith(ABBREVIATIONS.get(typed) ?? typed));
  if (digits === void 0 || unit === void 0) return void 0;
  const amount = Number(digits);
  return { amount, unit: typed ? unit : void 0, milliseconds: amount * UNITS[unit] };
}
function describeDuration(milliseconds) {
  const unit = ["day", "hour", "minute"].find((name) => milliseconds >= UNITS[name]) ?? "second";
  return count(Math.floor(milliseconds / UNITS[unit]), unit);
}

// src/git/settings.ts
var MODE_KEY = "refguard.mode";
function isWarnOnly(config) {
  const mode = config.get(MODE_KEY) ?? "enforce";
  if (mode === "warn" || mode === "enforce") return mode === "warn";
  throw new RefguardError("badInput", `${MODE_KEY} in git config is "${mode}", but must be enforce or warn`);
}
function retention(config) {
  const text = config.get("refguard.keep") ?? "90 days";
  if (text.toLowerCase() === "forever") return Infinity;
  const duration = parseDuration(text);
  if (duration?.unit) return duration.milliseconds;
  throw new RefguardError(
    "badInput",
    `refguard.keep in git config is "${text}", but must be a number with a unit, such as "90 days" or "6 months", or "forever"`
  );
}
function journalSizeLimit(config) {
  const text = config.get("refguard.journalLimit") ?? "64m";
  const bytes = parseSize(text);
  if (bytes) return bytes;
  throw new RefguardError("badInput", `refguard.journalLimit in git config is "${text}", but must be a size like 64m`);
}
function startsLog(config, bare) {
  if (config.get("core.logAllRefUpdates")?.toLowerCase() === "always") return () => true;
  const enabled = config.boolean("core.logAllRefUpdates") ?? !bare;
  return (name) => enabled && /^HEAD$|^refs\/(?:heads|remotes|notes)\//.test(name);
}

// src/repo/journal/dropped-tips.ts
async function dropsTip(changes, history) {
  const moves = changes.flatMap((change) => {
    const before2 = oidIn(change.old);
    return before2 ? [{ change, before: before2, after: oidIn(change.new) ?? "" }] : [];
  });
  const isFastForward = await history.fastForwards(moves.filter(({ after: after2 }) => after2));
  const keepsHistory = (move) => move.after !== "" && isFastForward(move);
  const doubtful = moves.filter((move) => !keepsHistory(move) || !move.change.ref.startsWith(BRANCHES));
  const typeOf2 = await history.types(doubtful.map(({ before: before2 }) => before2));
  const drops = (move) => typeOf2(move.before) !== "missing" && (typeOf2(move.before) !== "commit" || !keepsHistory(move));
  return new Set(doubtful.filter(drops).map(({ change }) => change));
}

// src/repo/journal/expiry.ts
var SLACK = 864e5;
function isOverdue(file, { retention: retention2, bytes }) {
  if (file.size() > bytes) return true;
  const oldest = firstOf(file.records());
  return oldest !== void 0 && Date.now() - Date.parse(oldest.time) > retention2 + Math.min(SLACK, retention2);
}
function expired(lines2, { retention: retention2, bytes }) {
  const records = lines2.flatMap((line) => typeof line.record === "object" ? [{ line, record: line.record }] : []);
  const toRemove = new Set(
    records.filter(({ record }) => Date.now() - Date.parse(record.time) > retention2).map(({ line }) => line)
  );
  const left = records.filter(({ line }) => !toRemove.has(line));
  const sizeOf = ({ text }) => Buffer.byteLength(text) + 1;
  let size = left.reduce((sum, { line }) => sum + sizeOf(line), 0);
  if (size <= bytes) return toRemove;
  const worth = ({ outcome, kept }) => outcome === "refused" ? 0 : kept ? 2 : 1;
  for (const { line } of left.sort((a, b) => worth(a.record) - worth(b.record))) {
    if (size <= bytes * 0.75) break;
    toRemove.add(line);
    size -= sizeOf(line);
  }
  return toRemove;
}

// src/repo/journal/file.ts
init_node_path();

// src/system/mutex.ts
init_node_fs();
var ABANDONED_AFTER = 6e5;
var UNSIGNED_AFTER = 3e3;
async function acquire(file, sharing, timeout) {
  const held = await keepTrying(
    timeout,
    () => attempt("lock", file, () => {
      if (isAbandoned(file)) breakLock(file, sharing);
      return tryCreate(file, sharing) || void 0;
    })
  );
  if (!held) throw cannot("locked", "lock", file, "another process holds it");
  return () => node_fs_default.rmSync(file, { force: true });
}
function tryCreate(file, sharing) {
  let fd;
  try {
    fd = node_fs_default.openSync(file, "wx");
  } catch (error) {
    if (codeOf(error) === "EEXIST") return false;
    throw error;
  }
  try {
    sharing.applyTo(fd, file);
    node_fs_default.writeSync(fd, lockOwnerLine());
    return true;
  } catch (error) {
    node_fs_default.rmSync(file);
    throw error;
  } finally {
    node_fs_default.closeSync(fd);
  }
}
function isAbandoned(file) {
  const stats = lstat(file);
  if (!stats) return false;
  if (Math.abs(Date.now() - stats.mtimeMs) > (stats.size ? ABANDONED_AFTER : UNSIGNED_AFTER)) return true;
  return stats.size > 0 && lockOwnerHasExited(file);
}
function breakLock(file, sharing) {
  const breaking = `${file}.break`;
  if (tryCreate(breaking, sharing)) {
    if (isAbandoned(file)) node_fs_default.rmSync(file, { force: true });
    node_fs_default.rmSync(breaking, { force: true });
  } else if (isAbandoned(breaking)) {
    node_fs_default.rmSync(breaking, { force: true });
  }
}

// src/repo/journal/record.ts
var FORMAT4 = 1;
var committed = (origin, change) => ({
  ...origin,
  ...change,
  outcome: "committed"
});
var isSameChange = (a, b) => a.ref === b.ref && a.old === b.old && a.new === b.new;
function tipsOf(records) {
  return [...new Set(records.flatMap((record) => record.kept && oidIn(record.old) || []))];
}
function toJsonRecord(record) {
  const { time, user, sudo, ref, how, outcome, ...rest } = record;
  const shown = (value) => value && showName(value);
  return { time, user, sudo, ref: showName(ref), how, outcome, ...rest, old: shown(record.old), new: shown(record.new) };
}
function formatRecord(record) {
  return `${JSON.stringify({ v: FORMAT4, ...toJsonRecord(record) })}
`;
}
var isValue = (value) => value === null || typeof value === "string" && /^(?:[0-9a-f]{40}|[0-9a-f]{64}|ref:.+)$/.test(value);
function parseRecord(line) {
  try {
    const { v, ...record } = JSON.parse(line);
    if (typeof v === "number" && v > FORMAT4) return "newer";
    const sound = v === FORMAT4 && [record.time, record.user, record.ref, record.how].every((field) => typeof field === "string") && !Number.isNaN(Date.parse(record.time)) && ["committed", "refused"].includes(record.outcome) && [record.old, record.new].every(isValue) && [record.after, record.bypassed].every((list3) => list3 === void 0 || Array.isArray(list3));
    if (!sound) return "damaged";
    const parsed = (text) => text.includes("\\") ? parseShownName(text) : text;
    return {
      ...record,
      ref: parsed(record.ref),
      old: record.old && parsed(record.old),
      new: record.new && parsed(record.new)
    };
  } catch {
    return "damaged";
  }
}

// src/repo/journal/file.ts
var LOCK_TIMEOUT = 1e4;
var RECENT2 = { bytes: 1 << 20, each: 1024 };
function journalFile({ commonDir }, sharing = new Sharing()) {
  return new JournalFile(node_path_default.join(commonDir, "refguard"), sharing);
}
var JournalFile = class {
  constructor(folder, sharing) {
    this.folder = folder;
    this.sharing = sharing;
    this.path = node_path_default.join(folder, "journal.jsonl");
  }
  folder;
  sharing;
  path;
  size() {
    return stat(this.path)?.size ?? 0;
  }
  *lines({ newestFirst: newestFirst2 = false } = {}) {
    const file = RegularFile.open(this.path);
    if (!file) return;
    try {
      for (const { bytes } of newestFirst2 ? linesBackwards(file) : linesForwards(file)) {
        const text = bytes.toString();
        if (text) yield { text, record: parseRecord(text) };
      }
    } finally {
      file.close();
    }
  }
  *records(options) {
    for (const { record } of this.lines(options)) if (typeof record === "object") yield record;
  }
  /** Parses no other line, since it may have to go through all. */
  lastRefusal() {
    const file = RegularFile.open(this.path);
    try {
      for (const { bytes } of file ? linesBackwards(file) : []) {
        const record = bytes.includes('"outcome":"refused"') && parseRecord(bytes.toString());
        if (typeof record === "object") return record;
      }
      return void 0;
    } finally {
      file?.close();
    }
  }
  end() {
    const { ino: inode = 0, size = 0 } = stat(this.path) ?? {};
    return { inode, size };
  }
  /** The committed records of `changes`' refs since `position`, or else the recent ones, by ref and newest first. */
  since(position, changes) {
    const { inode, size } = this.end();
    let left = RECENT2.bytes + RECENT2.each * changes.length;
    if (position) left = position.inode === inode && position.size <= size ? size - position.size : size;
    const byRef2 = new Map(changes.map(({ ref }) => [ref, []]));
    for (const { text, record } of changes.length ? this.lines({ newestFirst: true }) : []) {
      if (left <= 0) break;
      left -= Buffer.byteLength(text) + 1;
      if (typeof record === "object" && record.outcome === "committed") byRef2.get(record.ref)?.push(record);
    }
    return byRef2;
  }
  /** Even with no records, the file is there afterwards and ends with a whole line. */
  append(records) {
    this.sharing.makeFolder(this.folder);
    appendLines(this.path, Buffer.from(records.map(formatRecord).join("")), this.sharing);
  }
  /** Leaves out each change that another hook has recorded: it is its ref's latest, or is there under the same id. */
  appendOnce(records, position) {
    const recorded = this.since(position, records);
    const isNew = (record) => !recorded.get(record.ref).some((other, i) => isSameChange(other, record) && (i === 0 || other.transaction === record.transaction));
    if (records.length) this.append(records.filter(isNew));
  }
  /** Needs the lock. */
  replace(lines2) {
    writeAtomically(this.path, Buffer.concat(lines2.map(({ text }) => Buffer.from(`${text}
`))), this.sharing);
  }
  /** The lock keeps a write from being lost to a prune. If it is not to be had, that risk beats a certain loss. */
  async whileLocked(write2) {
    const release = await this.lock().catch(() => void 0);
    try {
      return await write2();
    } finally {
      release?.();
    }
  }
  async lock() {
    this.sharing.makeFolder(this.folder);
    return acquire(`${this.path}.lock`, this.sharing, LOCK_TIMEOUT);
  }
};

// src/git/housekeeping.ts
init_node_path();
function housekeepingGit(git, repository, config) {
  const { commonDir } = repository;
  const { env, user } = git.setup;
  const foreign = !user && isRoot() && pathOwnedByAnother(repository);
  const owner = foreign ? ownerOf(foreign) : void 0;
  return git.with({
    user: owner ? { uid: owner.uid, gid: owner.gid } : user,
    options: withoutHooks(config),
    env: {
      ...owner ? environmentFor(owner, env) : env,
      GIT_DIR: commonDir,
      GIT_OBJECT_DIRECTORY: permanentObjectDir(repository, env),
      GIT_QUARANTINE_PATH: void 0,
      GIT_REFERENCE_BACKEND: env.GIT_REFERENCE_BACKEND,
      GIT_COMMITTER_NAME: "refguard",
      GIT_COMMITTER_EMAIL: ""
    }
  });
}
function permanentObjectDir({ commonDir, objectDir }, env) {
  return env.GIT_QUARANTINE_PATH || env.GIT_ALTERNATE_OBJECT_DIRECTORIES ? node_path_default.join(commonDir, "objects") : objectDir;
}
function withoutHooks(config) {
  const names = new Set(config.entries.flatMap(([key]) => /^hook\.([^=]+)\.event$/.exec(key)?.[1] ?? []));
  const disabled = [...names, "reference-transaction"].map((name) => `hook.${name}.enabled=false`);
  return ["core.hooksPath=/dev/null", ...disabled].flatMap((setting) => ["-c", setting]);
}

// src/repo/journal/kept-packs.ts
init_node_fs();
init_node_path();

// src/system/sync.ts
init_node_fs();
var NOTHING_TO_SYNC = ["ENOENT", "EISDIR", "EINVAL", "EPERM", "ENOTSUP"];
function syncToDisk(...paths) {
  for (const path of paths) {
    let fd;
    try {
      fd = node_fs_default.openSync(nativePath(path), node_fs_default.constants.O_RDONLY | node_fs_default.constants.O_NONBLOCK);
      node_fs_default.fsyncSync(fd);
    } catch (error) {
      if (!NOTHING_TO_SYNC.includes(systemCodeOf(error) ?? "")) throw error;
    } finally {
      if (fd !== void 0) node_fs_default.closeSync(fd);
    }
  }
}

// src/repo/journal/kept-packs.ts
var MARK2 = 'kept for "refguard restore"\n';
var KeptPacks = class {
  /** `git` may see a push's quarantine; `objectDir` is the permanent folder. */
  constructor(git, objectDir, sharing) {
    this.git = git;
    this.objectDir = objectDir;
    this.sharing = sharing;
    this.folder = node_path_default.join(objectDir, "pack");
  }
  git;
  objectDir;
  sharing;
  folder;
  /** Whether objects may be in another repository, whose `git gc` knows nothing of this one's reflogs. */
  borrowsObjects() {
    return /^[^#\s]/m.test(readText(node_path_default.join(this.objectDir, "info", "alternates")) ?? "");
  }
  /** Packs what `tips` reach and `bases` do not. Returns the pack's name, unless there is nothing of the kind. */
  async add(tips, bases) {
    this.sharing.makeFolder(this.folder);
    const prefix = node_path_default.join(this.folder, `tmp_refguard_${process.pid}_${Math.random().toString(36).slice(2)}`);
    const input = [Buffer.from([...tips, ...bases.map((oid) => `^${oid}`)].map((line) => `${line}
`).join(""))];
    const options = ["core.useReplaceRefs=false", "pack.packSizeLimit=0", "pack.writeReverseIndex=false"];
    const args = [...options.flatMap((option) => ["-c", option]), "pack-objects", "-q", "--revs", "--non-empty", prefix];
    const hash = (await this.git.run(args, { input })).stdout.toString().trim();
    if (!hash) return void 0;
    const name = `pack-${hash}`;
    if (!node_fs_default.existsSync(this.fileOf(name, "keep"))) writeAtomically(this.fileOf(name, "keep"), MARK2, this.sharing);
    for (const extension of ["pack", "idx"]) {
      node_fs_default.renameSync(`${prefix}-${hash}.${extension}`, this.fileOf(name, extension));
      this.sharing.handOver(this.fileOf(name, extension));
    }
    syncToDisk(this.folder);
    return name;
  }
  names() {
    const keeps = (unlessAbsent(() => node_fs_default.readdirSync(this.folder)) ?? []).filter((file) => file.endsWith(".keep"));
    return keeps.map((file) => file.slice(0, -".keep".length)).filter((name) => this.isOurs(name));
  }
  /** The next `git gc` treats the pack as any other. */
  release(name) {
    if (this.isOurs(name)) node_fs_default.rmSync(this.fileOf(name, "keep"), { force: true });
  }
  isOurs(name) {
    return /^pack-[0-9a-f]+$/.test(name) && readText(this.fileOf(name, "keep")) === MARK2;
  }
  fileOf(name, extension) {
    return node_path_default.join(this.folder, `${name}.${extension}`);
  }
};

// src/repo/journal/kept-reflog.ts
init_node_fs();
init_node_path();
var KEEP_REF = "REFGUARD_HEAD";
var NAMES2 = [KEEP_REF, `main-worktree/${KEEP_REF}`];
var EXPIRY_KEYS = NAMES2.flatMap((name) => [`gc.${name}.reflogExpire`, `gc.${name}.reflogExpireUnreachable`]);
var KeptReflog = class {
  constructor(repository, git, config, store) {
    this.repository = repository;
    this.git = git;
    this.config = config;
    this.store = store;
    this.unset = EXPIRY_KEYS.filter((key) => config.get(key) !== "never");
  }
  repository;
  git;
  config;
  store;
  unset;
  /** It is in use, and lacks a setting that has been added since. */
  isOutdated() {
    return this.unset.length > 0 && this.unset.length < EXPIRY_KEYS.length;
  }
  /** Git takes the first `gc.<pattern>` that matches, so a wider one before refguard's makes the entries expire. */
  expiresByAnotherSetting() {
    const patterns = this.config.entries.flatMap(
      ([key]) => /^gc\.(.+)\.reflogexpire(?:unreachable)?$/.exec(key)?.[1] ?? []
    );
    return NAMES2.some((name) => (patterns.find((pattern) => compileWildcard(pattern)(name)) ?? name) !== name);
  }
  async configure() {
    for (const key of this.unset) await this.run(["config", "--replace-all", key, "never"]);
    if (this.unset.length) syncToDisk(node_path_default.join(this.repository.commonDir, "config"));
    this.unset = [];
  }
  /** The tips must exist. They are on the disk when this returns. */
  async add(tips, second) {
    if (!tips.length) return;
    await this.configure();
    const values = [...new Set(tips)];
    if (await this.current() === values[0]) values.unshift(await this.emptyTree());
    const env = { GIT_COMMITTER_DATE: second === void 0 ? void 0 : `@${second} +0000` };
    const syncing = this.store ? [] : ["-c", "core.fsync=reference"];
    const update = [...syncing, "update-ref", "--create-reflog", "-m", 'kept for "refguard restore"'];
    try {
      const input = values.map((oid) => `start
update ${KEEP_REF} ${oid}
commit
`).join("");
      await this.run([...update, "--stdin"], { env, input: [Buffer.from(input)] });
    } catch {
      for (const oid of values) await this.run([...update, KEEP_REF, oid], { env });
    }
    if (this.store) syncToDisk(...this.paths());
  }
  /** Lets go of all but `tips`. They are logged anew before the old entries go, so they are never unprotected. */
  async replace(tips) {
    if (!await this.current()) return this.add(tips);
    if (!tips.length) return void await this.run(["update-ref", "-d", KEEP_REF]);
    await this.add([await this.emptyTree()]);
    const second = await this.secondAfterAllEntries();
    await this.add(tips, second);
    await this.run(["reflog", "expire", `--expire=@${second} +0000`, "--expire-unreachable=never", KEEP_REF]);
  }
  /** Git drops entries by their time, in whole seconds. */
  async secondAfterAllEntries() {
    let latest = Math.floor(Date.now() / 1e3);
    const { gitDir, commonDir } = this.repository;
    for (const line of this.store?.reflog(NAMES2[gitDir === commonDir ? 0 : 1]) ?? []) {
      if (line.kind === "entry") latest = Math.max(latest, line.time);
    }
    if (!this.store) await setTimeout2(1e3);
    return latest + 1;
  }
  paths() {
    const inside = (...names) => node_path_default.join(this.repository.commonDir, ...names);
    if (this.store?.files) return [inside("logs", KEEP_REF), inside("logs"), inside(KEEP_REF), inside()];
    return [...node_fs_default.readdirSync(inside("reftable")).map((name) => inside("reftable", name)), inside("reftable")];
  }
  emptyTree() {
    return this.run(["mktree"], { input: [] });
  }
  current() {
    return this.run(["rev-parse", "--quiet", "--verify", KEEP_REF], { allow: [1] });
  }
  async run(args, options) {
    return (await this.git.run(args, options)).stdout.toString("latin1").trim();
  }
};

// src/repo/journal/kept-tips.ts
var BASES = 1e3;
var KeptTips = class {
  constructor(setup, sharing) {
    this.setup = setup;
    const { repository, git, config, store } = setup;
    this.reflog = new KeptReflog(repository, housekeepingGit(git, repository, config), config, store);
    this.packs = new KeptPacks(git, permanentObjectDir(repository, git.setup.env), sharing);
  }
  setup;
  reflog;
  packs;
  /**
   * Keeps `tips`, which `changes` drop. `isPrepared`: git holds its locks for them. If a pack is returned, the tips are
   * not in the reflog yet, and `moveToReflog` must follow.
   */
  async keep(tips, changes, { isPrepared = false } = {}) {
    const isLogged = !(isPrepared && !this.setup.store?.files) && await this.reflog.add(tips).then(
      () => true,
      () => false
    );
    if (isLogged && this.isReflogEnough()) return void 0;
    const pack = await this.packs.add(tips, await this.bases(changes));
    return isLogged ? void 0 : pack ?? "";
  }
  /** `tips` are those of the pack's that were really dropped. If the reflog cannot take them, the pack stays. */
  async moveToReflog(pack, tips) {
    try {
      await this.reflog.add(tips);
      if (this.isReflogEnough()) this.packs.release(pack);
    } catch (error) {
      this.setup.warn(
        `the old commits could not be kept in a reflog, so they stay in a pack with a .keep file: ${causeOf(error)}`
      );
    }
  }
  /** Lets go of everything but `tips` and `packs`. */
  async keepOnly(tips, packs) {
    await this.reflog.replace(tips);
    const current = await this.packIfNeeded(tips);
    for (const name of this.packs.names()) if (name !== current && !packs.includes(name)) this.packs.release(name);
  }
  isOutdated() {
    return this.reflog.isOutdated();
  }
  /** For tips that an earlier release kept. */
  async upgrade(tips) {
    await this.packIfNeeded(tips);
    await this.reflog.configure();
  }
  async packIfNeeded(tips) {
    return tips.length && !this.isReflogEnough() ? this.packs.add(tips, await this.bases([])) : void 0;
  }
  isReflogEnough() {
    return !this.packs.borrowsObjects() && !this.reflog.expiresByAnotherSetting();
  }
  /** What refs will still reach after `changes`. If one of those refs is dropped later, that tip is kept in its turn. */
  async bases(changes) {
    const { reader, history } = this.setup;
    const changing = new Set(changes.map(({ ref }) => ref));
    const oids = changes.length === 1 ? [oidIn(changes[0].new) ?? []].flat() : [];
    const branches = new RefIterator(reader.refs(() => void 0));
    branches.seekPrefix(BRANCHES);
    for (const ref of branches) {
      if (ref.kind === "direct" && !changing.has(ref.name) && oids.push(ref.oid) >= BASES) break;
    }
    const typeOf2 = await history.types(oids);
    return oids.filter((oid) => typeOf2(oid) === "commit");
  }
};

// src/repo/journal/pending.ts
init_node_fs();
init_node_path();
var FORMAT5 = 2;
var FOLDERS = { push: "pushes", transaction: "pending" };
var LIFETIME = 36e5;
var SIZE_LIMIT = 500 << 20;
var PendingFiles = class {
  constructor(commonDir, sharing) {
    this.commonDir = commonDir;
    this.sharing = sharing;
  }
  commonDir;
  sharing;
  /** `inputLines` has, for each change, the line with which post-receive will confirm it. */
  write(pending, inputLines = []) {
    const { kind, origin, changes, process: process2 } = pending;
    const file = this.fileOf(kind, kind === "push" && process2 ? process2.key : `t${origin.transaction}`);
    const pairs = inputLines.map((line, i) => `${line}
${formatRecord(committed(origin, changes[i]))}`);
    const text = `${pairs.join("")}
${JSON.stringify({ v: FORMAT5, ...pending })}
`;
    const sync2 = changes.some(({ kept }) => kept);
    this.sharing.makeFolder(node_path_default.dirname(file));
    writeAtomically(file, encode(text), { ...this.sharing, sync: sync2 });
    if (sync2) syncToDisk(node_path_default.dirname(file), node_path_default.join(file, "../.."));
    return { ...pending, file, isFirstFormat: false, wasPrepared: () => kind === "transaction" };
  }
  ofPush({ key }) {
    return readPending("push", this.fileOf("push", key));
  }
  all() {
    return this.files().flatMap(([kind, file]) => readPending(kind, file) ?? []);
  }
  /** As the launcher does. */
  noteState({ file }, state, input) {
    if (state !== "committed") node_fs_default.appendFileSync(file, Buffer.concat([Buffer.from(`${state}
`), input]));
  }
  remove({ file }) {
    unlessAbsent(() => node_fs_default.unlinkSync(file));
  }
  /** Those that a crash tore or left half written. */
  removeUnreadable() {
    for (const [kind, file] of this.files()) {
      if (isOld(file) && !readPending(kind, file) && !/^\{"v":/m.test(readText(file) ?? "")) this.remove({ file });
    }
  }
  files() {
    return ["push", "transaction"].flatMap((kind) => {
      const names = unlessAbsent(() => node_fs_default.readdirSync(this.fileOf(kind, ""))) ?? [];
      return names.map((name) => [kind, this.fileOf(kind, name)]);
    });
  }
  fileOf(kind, name) {
    return node_path_default.join(this.commonDir, "refguard", FOLDERS[kind], name);
  }
};
function isAbandoned2({ file, process: process2, isFirstFormat }) {
  if (isFirstFormat && !isRunning(Number(node_path_default.basename(file)))) return true;
  return (process2 && hasEnded(process2)) ?? isOld(file);
}
var isOld = (file) => Math.abs(Date.now() - (lstat(file)?.mtimeMs ?? NaN)) > LIFETIME;
function readPending(kind, file) {
  try {
    if (node_path_default.basename(file).startsWith(".")) return void 0;
    const lines2 = (readText(file, SIZE_LIMIT) ?? "").split("\n");
    const at = lines2.indexOf("") + 1;
    const { v, transitions, ...stored } = JSON.parse(lines2[at]);
    const changes = transitions ?? stored.changes;
    if ((v ?? 1) > FORMAT5 || !Array.isArray(changes) || typeof stored.origin.time !== "string") return void 0;
    const prepared = preparedRefs(lines2.slice(at + 1));
    const wasPrepared = (ref) => kind === "transaction" || prepared.has(ref);
    return { ...stored, kind, changes, file, isFirstFormat: v === void 0, wasPrepared };
  } catch {
    return void 0;
  }
}
function preparedRefs(lines2) {
  const refs = /* @__PURE__ */ new Set();
  let state = "";
  for (const line of lines2) {
    const [first = "", , ref] = line.split(" ");
    if (ref === void 0) state = first;
    else if (state === "prepared") refs.add(ref);
    else refs.delete(ref);
  }
  return refs;
}

// src/repo/journal/attribution.ts
var OVERRIDE = "REFGUARD_OVERRIDE";
var COMMAND = "REFGUARD_COMMAND";
var WRITER = "REFGUARD_WRITER";
var UNKNOWN2 = "unknown";
function attributionNow(env, how, { transaction = transactionId(), ...extra } = {}) {
  const time = (/* @__PURE__ */ new Date()).toISOString();
  return { time, user: authenticatedUser(env), sudo: env.SUDO_USER, how, ...extra, transaction };
}
function ownWrite(env, how) {
  const override = env[OVERRIDE] || `refguard ${how}`;
  return {
    origin: attributionNow(env, how, { override }),
    env: { [OVERRIDE]: override, [COMMAND]: how, [WRITER]: String(process.pid) }
  };
}
function transactionId(seed = `${Math.random()} ${process.pid} ${Date.now()}`) {
  let hash = 0xcbf29ce484222325n;
  for (const byte of Buffer.from(seed)) hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  return BigInt.asUintN(48, hash ^ hash >> 48n).toString(16).padStart(12, "0");
}

// src/repo/journal/unrecorded.ts
function storedValue(reader, name) {
  const ref = reader.read(name);
  return ref?.kind === "broken" ? void 0 : valueOf(ref);
}
function hasHappened(change, transaction, later, reader) {
  return storedValue(reader, change.ref) === change.new || later.some(({ after: after2 }) => after2?.includes(transaction));
}
function changesByRef(pendings) {
  const byRef2 = /* @__PURE__ */ new Map();
  for (const pending of pendings) {
    for (const change of pending.changes) {
      if (!byRef2.get(change.ref)?.push([pending, change])) byRef2.set(change.ref, [[pending, change]]);
    }
  }
  return byRef2;
}
function unrecorded(pendings, running, file, reader) {
  const byRef2 = changesByRef([...pendings, ...running]);
  const records = [];
  for (const pending of pendings) {
    const { origin } = pending;
    const moved = pending.changes.filter(
      ({ ref, old }) => byRef2.get(ref).length > 1 || old !== storedValue(reader, ref) || pending.wasPrepared(ref)
    );
    const since = file.since(pending.position, moved);
    const unknown = { time: origin.time, user: UNKNOWN2, how: UNKNOWN2, transaction: origin.transaction };
    for (const change of moved) {
      const { ref, old, kept, after: after2 } = change;
      const recorded = since.get(ref);
      const rivals = byRef2.get(ref).filter(([other]) => other !== pending);
      const claim = (one) => (running.includes(one) ? 2 : Number(one.wasPrepared(ref))) - pendings.indexOf(one) / (2 * pendings.length);
      const explains = (theirs) => pending.wasPrepared(ref) ? isSameChange(theirs, change) : theirs.new === change.new;
      const isAnothers = rivals.some(([other, theirs]) => explains(theirs) && claim(other) > claim(pending));
      if (isAnothers || recorded.some(explains)) continue;
      const now = storedValue(reader, ref);
      if (hasHappened(change, origin.transaction, [...recorded, ...rivals.map(([, theirs]) => theirs)], reader)) {
        records.push(
          pending.wasPrepared(ref) ? committed(origin, change) : committed(unknown, { ref, old, new: change.new, kept, after: after2 })
        );
      } else if (kept && now !== void 0 && now !== old && !recorded.length && !rivals.length) {
        records.push(committed(unknown, { ref, old, new: now, kept, after: after2 }));
      }
    }
  }
  return records;
}

// src/repo/journal/journal.ts
var Journal = class {
  constructor(setup) {
    this.setup = setup;
    const sharing = new Sharing(setup.config.get("core.sharedRepository"));
    this.file = journalFile(setup.repository, sharing);
    this.pending = new PendingFiles(setup.repository.commonDir, sharing);
    this.keptTips = new KeptTips(setup, sharing);
  }
  setup;
  file;
  pending;
  keptTips;
  /** Runs no git, so it is safe while git holds its locks. */
  recordRefusal(records) {
    return this.file.whileLocked(() => this.file.append(records));
  }
  /** Keeps the tips that the changes would drop, and writes down what is about to happen. Both are then on the disk. */
  async begin(asked, { isPrepared, inputLines } = {}) {
    const dropping = await dropsTip(asked.changes, this.setup.history);
    const write2 = async () => {
      const { changes, pack } = await this.keep(asked.changes, dropping, isPrepared);
      if (inputLines) this.file.append([]);
      const pending = { position: this.file.end(), ...asked, changes: this.withPredecessors(changes), pack };
      return this.pending.write(pending, pack === void 0 ? inputLines : void 0);
    };
    return dropping.size ? this.file.whileLocked(write2) : write2();
  }
  /** `made` are those of the pending changes that git made. */
  finish(pending, made) {
    return this.file.whileLocked(
      () => this.close(
        pending,
        made.map((change) => committed(pending.origin, change))
      )
    );
  }
  /** Those of the pending changes that the refs show to have been made. */
  happened(pending, changes = pending.changes) {
    const { reader } = this.setup;
    const moved = changes.filter((change) => valueOf(reader.read(change.ref)) !== change.new);
    const waiting = changesByRef(moved.length ? this.pending.all() : []);
    const recorded = this.file.since(pending.position, moved);
    return changes.filter((change) => {
      const later = [...recorded.get(change.ref) ?? [], ...(waiting.get(change.ref) ?? []).map(([, other]) => other)];
      return hasHappened(change, pending.origin.transaction, later, reader);
    });
  }
  /** For changes that git has made without a `begin`. Another hook may have recorded them. */
  async recordLate(origin, made, position) {
    if (!made.length) return;
    const records = this.withPredecessors(made).map((change) => committed(origin, change));
    await this.file.whileLocked(async () => this.file.appendOnce(await this.keepLate(records), position));
  }
  /** Records what killed processes did, and clears their files away. Git must not be holding its locks. */
  async settleAbandoned() {
    this.pending.removeUnreadable();
    if (!this.pending.all().some(isAbandoned2)) return;
    await this.file.whileLocked(async () => {
      const all = this.pending.all();
      const abandoned = all.filter(isAbandoned2);
      const running = all.filter((pending) => !abandoned.includes(pending));
      const records = unrecorded(abandoned, running, this.file, this.setup.reader);
      for (const pending of abandoned) {
        const own = records.filter(
          ({ time, transaction }) => time === pending.origin.time && transaction === pending.origin.transaction
        );
        await this.close(pending, pending.isFirstFormat ? await this.keepLate(own) : own);
      }
    });
  }
  /** Does what is due: settings that an earlier release did not make, and expiry. It never fails. */
  async maintain() {
    try {
      if (this.keptTips.isOutdated()) {
        await this.file.whileLocked(async () => this.keptTips.upgrade(await this.existing([...this.file.records()])));
      }
      if (isOverdue(this.file, this.limits())) await this.prune();
    } catch (error) {
      this.setup.warn(`old records could not be pruned: ${causeOf(error)}`);
    }
  }
  /** Forgets what has expired and what `forget` picks, and lets go of every tip that no record or pending change keeps. */
  async prune(forget = () => false) {
    const release = await this.file.lock();
    try {
      const lines2 = [...this.file.lines()];
      const old = expired(lines2, this.limits());
      const goes = (line) => old.has(line) || line.record === "damaged" || line.record !== "newer" && forget(line.record);
      const recordsOf4 = (some) => some.map(({ record }) => record).filter((record) => typeof record === "object");
      const staying = lines2.filter((line) => !goes(line));
      const pendings = this.pending.all();
      const mayStillBeMade = ({ ref, old: old2 }) => valueOf(this.setup.reader.read(ref)) === old2;
      const coming = pendings.flatMap(({ origin, changes }) => changes.map((change) => committed(origin, change))).filter((record) => record.kept && (!forget(record) || mayStillBeMade(record)));
      const keeping = [...recordsOf4(staying).filter((record) => record.kept), ...coming];
      if (staying.every(({ record }) => record !== "newer")) {
        const packs = pendings.map(({ pack }) => pack);
        await this.keptTips.keepOnly(await this.existing(keeping), packs);
      }
      if (staying.length < lines2.length) this.file.replace(staying);
      return { forgotten: recordsOf4(lines2.filter(goes)), keeping };
    } finally {
      release();
    }
  }
  limits() {
    return { retention: retention(this.setup.config), bytes: journalSizeLimit(this.setup.config) };
  }
  /** Needs the lock. */
  async close(pending, records) {
    if (pending.pack !== void 0) await this.keptTips.moveToReflog(pending.pack, tipsOf(records));
    this.file.appendOnce(records, pending.position);
    this.pending.remove(pending);
  }
  /** Needs the lock. Marks the changes whose old tips are now kept. */
  async keep(changes, dropping, isPrepared) {
    if (!dropping.size) return { changes };
    const marked = changes.map((change) => dropping.has(change) ? { ...change, kept: true } : change);
    try {
      return { changes: marked, pack: await this.keptTips.keep(tipsOf(marked), changes, { isPrepared }) };
    } catch (error) {
      this.setup.warn(`the old commits could not be kept from "git gc": ${causeOf(error)}`);
      return { changes };
    }
  }
  async keepLate(records) {
    const { changes, pack } = await this.keep(records, await dropsTip(records, this.setup.history));
    if (pack !== void 0) await this.keptTips.moveToReflog(pack, tipsOf(changes));
    return changes;
  }
  /** Names, on each change, the transactions that may have made its old value and are still to be recorded. */
  withPredecessors(changes) {
    const waiting = changesByRef(this.pending.all());
    return changes.map((change) => {
      const after2 = (waiting.get(change.ref) ?? []).flatMap(
        ([{ origin }, other]) => other.new === change.old ? origin.transaction ?? [] : []
      );
      return after2.length ? { ...change, after: after2 } : change;
    });
  }
  async existing(records) {
    const tips = tipsOf(records);
    const typeOf2 = await this.setup.history.types(tips);
    return tips.filter((oid) => typeOf2(oid) !== "missing");
  }
};

// src/judge/guarded-repository.ts
async function openGuardedRepository(given, known) {
  const store = unsupportedStorage(given.repository) ? void 0 : openRefStore(given.repository);
  const reader = store ?? memoryReader(await listRefs(given.git));
  const setup = { ...given, store, reader, history: localHistory(given.git, known) };
  return { ...setup, journal: new Journal(setup), user: authenticatedUser(given.env) };
}

// src/findings/commands.ts
init_node_path();
var RemedyCommands = class _RemedyCommands {
  constructor(place) {
    this.place = place;
  }
  place;
  /** For another worktree of the repository. */
  at(gitDir) {
    return new _RemedyCommands({ ...this.place, gitDir });
  }
  git(...args) {
    const { gitDir, cwdGitDir, cwd } = this.place;
    const isFound = gitDir === cwdGitDir && !node_path_default.join(cwd, "/").startsWith(node_path_default.join(gitDir, "/"));
    return shellCommand("git", ...isFound ? [] : [`--git-dir=${this.fromCwd(gitDir)}`], ...args);
  }
  refguard(...args) {
    const { gitDir, cwdGitDir } = this.place;
    return shellCommand("refguard", ...gitDir === cwdGitDir ? [] : ["-C", this.fromCwd(gitDir)], ...args);
  }
  /** A path in the common git directory, as a shell word. */
  file(relative) {
    return shellWord(this.fromCwd(node_path_default.join(this.place.commonDir, relative)));
  }
  /** Moves a file to where git does not look. Remedies delete nothing that could hold the only copy of a value. */
  setAside(relative) {
    return `mv ${this.file(relative)} ${this.setAsideName(relative)}`;
  }
  /** Where `setAside` puts the file, as a shell word. */
  setAsideName(relative) {
    const name = encode(relative).toString("latin1").replace(/[^\w.-]/g, (byte) => `%${byte.charCodeAt(0).toString(16).padStart(2, "0")}`).slice(-200);
    return this.file(`broken-${name}`);
  }
  fromCwd(absolute) {
    const relative = node_path_default.relative(this.place.cwd, absolute) || ".";
    const chosen = relative.startsWith("..") ? absolute : relative.replace(/^-/, "./-");
    return chosen.replaceAll(node_path_default.sep, "/");
  }
};

// src/git/mirror.ts
function isFetchingMirror(config) {
  return config.entries.some(
    ([key, refspec]) => /^remote\..+\.fetch$/.test(key) && /:./.test(refspec) && !refspec.split(":")[1].startsWith("refs/remotes/")
  );
}

// src/guard/install/choose-hooks.ts
async function chooseHooks({
  asked,
  installed,
  host,
  git,
  only
}) {
  if (host && asked?.includes("pre-push"))
    throw new RefguardError("badInput", "pre-push is for a clone, and cannot be installed on a host");
  const fault = host === "gitlab" || host === "forgejo" && only ? `${host === "gitlab" ? "GitLab" : "Forgejo"} does not run a repository's own` : await git.isAtLeast(2, 29) ? void 0 : "before 2.29, git fails every push of several refs when that hook is there";
  if (fault && asked?.includes("reference-transaction"))
    throw new RefguardError("badInput", `reference-transaction cannot be installed: ${fault}`);
  if (asked) return { wanted: [...asked], notes: [] };
  if (installed.join() === "pre-push") return { wanted: ["pre-push"], notes: [] };
  const reason = fault ?? (installed.includes("reference-transaction") ? void 0 : reasonToSkipTransactions(host, only));
  return {
    wanted: HOOK_NAMES.filter(
      (hook) => hook === "pre-push" ? installed.includes(hook) : !reason || hook !== "reference-transaction"
    ),
    notes: [
      ...reason ? [`refguard: left out reference-transaction: ${reason}.`] : [],
      ...reason && !fault ? [`  To install it anyway: refguard install ${host ? `--host ${host} ` : ""}--hooks ${SERVER_HOOKS.join(",")}`] : []
    ]
  };
}
function reasonToSkipTransactions(host, only) {
  if (host === "gitea" || host === "forgejo")
    return "it would refuse the renaming of a protected branch in the web interface halfway";
  if (only && !only.repository.bare) return "in a working clone it would start Node twice for every commit";
  return only && isFetchingMirror(only.config) ? "in a mirror it would slow every fetch, and refuse to follow a force-push upstream" : void 0;
}

// src/guard/install/hooks-folder.ts
init_node_fs();
init_node_path();

// src/git/hook.ts
init_node_child_process();
init_node_fs();
init_node_path();
function hookBase(repository) {
  return !repository.bare && workingTreeOf(repository) || repository.commonDir;
}
var Hook = class _Hook {
  constructor(name, file, cwd, git, isRecent, throughGit) {
    this.name = name;
    this.file = file;
    this.cwd = cwd;
    this.git = git;
    this.isRecent = isRecent;
    this.throughGit = throughGit;
  }
  name;
  file;
  cwd;
  git;
  isRecent;
  throughGit;
  /** Undefined if the repository has no such hook. */
  static async find(name, repository, git, config) {
    const cwd = hookBase(repository);
    const folder = expandHome(config.get("core.hooksPath") ?? node_path_default.join(repository.commonDir, "hooks"));
    const file = node_path_default.resolve(cwd, folder, name);
    const inFile = isExecutable(file);
    const inConfig = config.entries.some(([key, value]) => /^hook\..+\.event$/.test(key) && value === name);
    if (!inFile && !inConfig) return void 0;
    const isRecent = await git.isAtLeast(2, 54);
    return inFile || isRecent ? new _Hook(name, file, cwd, git, isRecent, inConfig && isRecent) : void 0;
  }
  /** Whether it exited with 0. */
  async run(argument, input, env) {
    if (!this.throughGit) return this.start(this.file, [argument], input, env);
    const stdin = TempFile.create(temporaryBeside(node_path_default.join(node_os_default.tmpdir(), this.name)), { mode: 420, sync: false });
    try {
      stdin.write(input);
      const args = ["hook", "run", "--ignore-missing", `--to-stdin=${stdin.path}`, this.name, "--", argument];
      return await this.start("git", args, Buffer.alloc(0), env);
    } finally {
      stdin.delete();
    }
  }
  start(program2, args, input, env) {
    const { setup } = this.git;
    return new Promise((resolve3, reject2) => {
      const options = { cwd: this.cwd, env: { ...setup.env, ...env }, ...setup.user };
      const child = spawn(program2, args, { ...options, stdio: ["pipe", 2, 2] });
      child.on("error", (cause) => reject2(cannot("hookRefused", "run", program2, causeOf(cause), { cause })));
      child.on("exit", (status) => resolve3(status === 0));
      child.stdin?.on("error", () => void 0).end(input);
    });
  }
};
function isExecutable(file) {
  try {
    node_fs_default.accessSync(file, node_fs_default.constants.X_OK);
    return node_fs_default.statSync(file).isFile();
  } catch {
    return false;
  }
}

// src/guard/install/hooks-folder.ts
function hooksFolder(repository, hooksPath, hook) {
  const { commonDir } = repository;
  const base = hook.endsWith("-receive") ? commonDir : hookBase(repository);
  return hooksPath ? node_path_default.resolve(base, hooksPath) : node_path_default.join(commonDir, "hooks");
}
async function hooksPathOf(config, git) {
  const written = config.get("core.hooksPath");
  if (!written || !/^(?:~|%\(prefix\))/.test(written)) return written;
  const { stdout } = await (await git()).run(["config", "--type=path", "--get", "core.hooksPath"]);
  return decode(stdout).replace(/\n$/, "");
}
function usableFolder(folder) {
  const found = stat(folder);
  if (!found) return folder;
  if (found.isDirectory()) return node_fs_default.realpathSync(folder);
  throw new RefguardError("badInput", `hooks are looked for in ${folder}, which is not a folder`, { path: folder });
}

// src/guard/install/shared-hooks.ts
init_node_fs();
init_node_path();
var ownerFileIn = (folder) => node_path_default.join(folder, "refguard", OWNER_FILE);
var hooksPathIn = (gitDir) => parseConfigFile(readText(node_path_default.join(gitDir, "config")) ?? "").get("core.hookspath");
function isInside(repository, file) {
  return [repository.commonDir, workingTreeOf(repository)].some((top) => top && `${file}/`.startsWith(`${top}/`));
}
function sharedFolderOf(repository, folder) {
  if (isInside(repository, folder)) {
    const links = HOOK_NAMES.map((hook) => node_path_default.join(folder, hook)).filter(
      (file) => lstat(file)?.isSymbolicLink() && isLauncher(file)
    );
    return links.map((link) => node_path_default.dirname(node_fs_default.realpathSync(link))).find((real) => !isInside(repository, real));
  }
  return isOnlyFor(repository, folder) ? void 0 : folder;
}
function isOnlyFor(repository, folder) {
  const { commonDir } = repository;
  const named = hooksPathIn(commonDir);
  if (!named) return false;
  const owner = readText(ownerFileIn(folder))?.trimEnd();
  if (owner ? owner !== commonDir && lstat(owner) : lstat(node_path_default.join(folder, "refguard"))) return false;
  const top = workingTreeOf(repository) ?? commonDir;
  const neighbours = namesIn(node_path_default.dirname(top)).map((name) => node_path_default.join(node_path_default.dirname(top), name));
  const namesIt = (gitDir) => {
    try {
      const other = gitDir !== commonDir && hooksPathIn(gitDir);
      return !!other && node_path_default.resolve(gitDir, other) === node_path_default.resolve(commonDir, named);
    } catch {
      return false;
    }
  };
  return !neighbours.some((other) => namesIt(other) || namesIt(node_path_default.join(other, ".git")));
}
function noteOwner(folder, repository) {
  if (repository && !isInside(repository, folder))
    writeAtomically(ownerFileIn(folder), `${repository.commonDir}
`, { mode: 420 });
  else node_fs_default.rmSync(ownerFileIn(folder), { force: true });
}

// src/guard/status/check-code.ts
init_node_child_process();
init_node_path();

// src/guard/status/access.ts
init_node_fs();
init_node_path();
var { R_OK, W_OK, X_OK } = node_fs_default.constants;
var mayRead = (file, owner) => may(file, R_OK, owner);
var mayWrite = (file, owner) => may(file, W_OK, owner);
var mayRun = (file, owner) => may(file, R_OK | X_OK, owner) && linkTarget(file).isFile();
function may(file, rights, owner) {
  try {
    node_fs_default.accessSync(file, rights);
    if (!process.geteuid || !owner.uid || process.geteuid() === owner.uid) return true;
    return bitsAllow(node_fs_default.realpathSync(file), rights, owner);
  } catch {
    return false;
  }
}
function bitsAllow(file, rights, owner) {
  const { uid, gid, mode } = node_fs_default.statSync(file);
  const granted = uid === owner.uid ? mode >> 6 : gid || gid === owner.gid ? mode >> 3 | mode : mode;
  const folder = node_path_default.dirname(file);
  return (granted & rights) === rights && (folder === file || bitsAllow(folder, X_OK, owner));
}

// src/guard/status/check-code.ts
var OLDEST_NODE = 20;
var BUNDLE_LIMIT = 16 << 20;
var COMPARED = [RUNTIME_ENTRY, "hook-run.cjs"];
var CodeChecker = class {
  constructor(current, env) {
    this.current = current;
    this.env = env;
  }
  current;
  env;
  nodes = /* @__PURE__ */ new Map();
  folders = /* @__PURE__ */ new Map();
  compiles = /* @__PURE__ */ new Map();
  check(launcher, hook, owner) {
    if (!launcher.isWhole || launcher.hook !== hook)
      return { fault: `the launcher is cut short, or is not that of ${hook}` };
    const isThere2 = mayRun(launcher.node, owner);
    const onPath = () => this.env.PATH?.split(node_path_default.delimiter).map((folder2) => node_path_default.join(folder2, "node")).find((file) => mayRun(file, owner));
    const program2 = isThere2 ? launcher.node : onPath();
    const node = program2 && memoized(this.nodes, `${owner.uid} ${program2}`, () => nodeVersion(program2, owner));
    if (!node) return { fault: `Node, at ${launcher.node}, is gone or cannot be run` };
    if (parseInt(node) < OLDEST_NODE)
      return { node, fault: `Node, at ${program2}, is version ${node}, but must be ${OLDEST_NODE} or later` };
    const entry = launcher.runtimes.find((file) => linkTarget(file)?.isFile());
    if (!entry) return { node, fault: `the hook code, at ${launcher.runtimes.at(-1)}, is gone` };
    const folder = node_path_default.dirname(entry);
    const code2 = memoized(this.folders, `${owner.uid} ${folder}`, () => this.checkFolder(folder, owner));
    const outdated = !isThere2 ? `Node is no longer at ${launcher.node}, so the hooks run only if a push finds it on its PATH` : launcher.isFrom(this.current.template) ? void 0 : "the launchers are those of another version of refguard";
    return { ...code2, node, outdated: outdated ?? code2.outdated };
  }
  checkFolder(folder, owner) {
    const names = /* @__PURE__ */ new Set([RUNTIME_ENTRY]);
    let isCurrent = true;
    for (const name of names) {
      const file = node_path_default.join(folder, name);
      if (!mayRead(file, owner)) return { fault: `${file} is gone, or the repository's owner may not read it` };
      const expected = this.current.runtime.get(name);
      const isSame = linkTarget(file)?.size === expected?.length && (!COMPARED.includes(name) || readBytes(file, BUNDLE_LIMIT)?.equals(expected));
      if (isSame && name === "hook-run.cjs") for (const other of this.current.runtime.keys()) names.add(other);
      if (isSame && name !== RUNTIME_ENTRY) continue;
      isCurrent &&= isSame === true;
      const source = readText(file, BUNDLE_LIMIT) ?? "";
      if (!memoized(this.compiles, source, () => isProgram(source))) return { fault: `${file} is damaged` };
      for (const [, other] of source.matchAll(/["']\.\/(hook-\w+\.cjs)["']/g)) names.add(other);
    }
    const version = /^\/\/ refguard (\S+)/.exec(readText(node_path_default.join(folder, RUNTIME_ENTRY), 100) ?? "")?.[1];
    return {
      version,
      outdated: isCurrent ? void 0 : `the hook code in ${folder} is that of another version of refguard`
    };
  }
};
function isProgram(source) {
  try {
    compile(source, {});
    return source.includes("module.exports");
  } catch {
    return false;
  }
}
function nodeVersion(program2, { uid, gid }) {
  if (program2 === process.execPath) return process.versions.node;
  if (process.geteuid && !isRoot() && process.geteuid() !== uid) return "unknown";
  const user = isRoot() ? { uid, gid } : {};
  const { stdout } = spawnSync(program2, ["--version"], {
    ...user,
    cwd: "/",
    env: { PATH: process.env.PATH },
    encoding: "utf8",
    timeout: 1e4
  });
  return /^v(\d\S*)/.exec(stdout ?? "")?.[1];
}

// src/guard/status/guard.ts
init_node_fs();
init_node_path();

// src/guard/status/check-settings.ts
init_node_path();
function checkMode({ config, commands }, isOnTrial, report) {
  try {
    return isWarnOnly(new Config([[MODE_KEY, isOnTrial ? "warn" : "enforce"], ...config.entries])) ? "warn" : "enforce";
  } catch (error) {
    report(
      "notGuarded",
      `Every push is refused: ${messageOf(error)}.`,
      advice("Choose a mode.", commands.refguard("install", "--enforce"))
    );
    return "enforce";
  }
}
async function checkPolicy({ repository, config, commands }, owner, mode, report) {
  const { policy, problems, file, siteFile } = await loadPolicy(repository, config);
  const mistake = problems.find(({ id }) => id === "badPolicy");
  const closed = [file, siteFile].flatMap((name) => name ? node_path_default.resolve(repository.commonDir, name) : []).find((one) => !mayRead(one, owner));
  const outcome = mode === "warn" ? "no rule is checked" : "every push is refused";
  if (mistake)
    report(
      "notGuarded",
      `The policy cannot be used, so ${outcome}. ${mistake.path}${mistake.line ? `:${mistake.line}` : ""}: ${mistake.message}`,
      advice("Correct it. This lists its mistakes.", commands.refguard("policy", "show"))
    );
  else if (closed)
    report(
      "notGuarded",
      `The repository's owner may not read the policy, so ${outcome}.`,
      advice("Let the owner read it.", shellCommand("chmod", "a+r", closed))
    );
  return policy;
}
function checkJournal({ repository, config, commands }, owner, report) {
  const closed = ["refguard", "refguard/journal.jsonl", "refguard/pushes"].find((name) => {
    const file = node_path_default.join(repository.commonDir, name);
    return linkTarget(file) && !mayWrite(file, owner);
  });
  if (closed && (isRoot() || process.geteuid?.() === owner.uid)) {
    const folder = commands.file("refguard");
    const mend = advice(
      "As root, give it back.",
      `chown -hR ${owner.uid}:${owner.gid} ${folder}`,
      `chmod -R u+rwX ${folder}`
    );
    report(
      "notGuarded",
      `The repository's owner cannot write ${closed}, so pushes are not journalled and cannot be undone.`,
      mend
    );
  }
  try {
    retention(config);
    journalSizeLimit(config);
  } catch (error) {
    report("policyNotEnforced", `Old records are not removed: ${messageOf(error)}.`);
  }
}
function checkHead({ repository, commands }, report) {
  if (unsupportedStorage(repository)) return void 0;
  const store = openRefStore(repository);
  try {
    if ((store.read("HEAD")?.kind ?? "broken") === "broken") throw new Error("it is missing or damaged");
    const names = defaultBranchNames(store, "");
    const other = repository.bare && !names.some((name) => store.read(name)) && firstOf(store.refs(() => void 0)(rangeOf(BRANCHES)));
    if (other)
      report(
        "policyNotEnforced",
        "HEAD names no branch that exists, so none of the branches is protected as the default.",
        advice(
          "Point HEAD at the default branch, if that is this one.",
          commands.git("symbolic-ref", "HEAD", other.name)
        )
      );
    return names.at(-1);
  } catch (error) {
    report(
      "notGuarded",
      `HEAD cannot be read: ${messageOf(error)}.`,
      advice("Repair it.", commands.refguard("repair", "--apply"))
    );
    return void 0;
  } finally {
    store.close();
  }
}

// src/guard/status/find-launcher.ts
init_node_path();
var callsRefguard = (script, hook) => new RegExp(`^[^#\\n]*(?:refguard|cli\\.js)\\S*\\s+hook\\s+${hook}\\b`, "m").test(script);
var isReadableLauncher = (file) => linkTarget(file)?.isFile() === true && isLauncher(file);
function routeOf(hook, folder, { repository, owner, host }) {
  const firstOf2 = (files) => {
    const launchers = files.filter(isReadableLauncher);
    const file = launchers.find((launcher) => mayRun(launcher, owner));
    if (file) return { kind: "launcher", file };
    return launchers[0] ? { kind: "blocked", file: launchers[0], reason: `${launchers[0]} is not executable` } : void 0;
  };
  if (host === "gitlab") {
    const custom = customHooksOf(repository);
    const files = hook.endsWith("-receive") ? [node_path_default.join(custom, hook), dropInOf(custom, hook), dropInOf(GLOBAL_HOOKS, hook)] : [];
    return firstOf2(files) ?? {
      kind: "absent",
      reason: `GitLab runs only the hooks in ${custom}, and refguard's ${hook} is not among them`
    };
  }
  const own = node_path_default.join(repository.commonDir, "hooks");
  const central = host === "forgejo" ? forgejoHooksFolder(repository, folder) : void 0;
  const top = node_path_default.join(central ?? folder, hook);
  const direct = firstOf2([top]);
  if (direct) return direct;
  const dropIn = firstOf2([dropInOf(central ?? folder, hook), ...central ? [dropInOf(own, hook)] : []]);
  if (dropIn && "file" in dropIn) {
    const { file } = dropIn;
    if (host === "forgejo" && !central && !lstat(top))
      return dropIn.kind === "launcher" ? {
        ...dropIn,
        unproved: "Forgejo's own hooks folder was not found, so it is not proved that Forgejo runs the launcher"
      } : dropIn;
    if (!mayRun(top, owner))
      return { kind: "blocked", file, reason: `${top}, which should run ${file}, is missing or not executable` };
    return isDispatcher(top) ? dropIn : { kind: "blocked", file, reason: `${top} does not run the files in ${hook}.d` };
  }
  if (mayRun(top, owner) && callsRefguard(readText(top) ?? "", hook)) return { kind: "command", file: top };
  const elsewhere = node_path_default.dirname(top) === own ? "" : `git looks for hooks in ${node_path_default.dirname(top)}, and `;
  return {
    kind: "absent",
    reason: `${elsewhere}${linkTarget(top) ? `${top} is not refguard's` : `there is no ${hook} hook`}`
  };
}

// src/guard/status/guard.ts
async function checkGuard(setup) {
  const { repository, config } = setup;
  const hooksPath = await hooksPathOf(config, setup.git);
  const folder = hooksFolder(repository, hooksPath, "pre-receive");
  const recognized = recognizeHost(repository, folder);
  const named = HOSTS.find((one) => one === config.get(HOST_KEY));
  const host = recognized === "gitea" ? recognized : recognized ?? named;
  const owner = node_fs_default.statSync(repository.commonDir);
  const states = [];
  for (const hook of HOOK_NAMES)
    states.push(await stateOf(hook, hooksFolder(repository, hooksPath, hook), { ...setup, owner, host }));
  const present = states.filter(({ route: route2 }) => route2.kind !== "absent");
  const isForPushing = !repository.bare && present.length > 0 && present.every(({ hook }) => hook === "pre-push");
  const required = setup.required ?? [isForPushing ? "pre-push" : "pre-receive"];
  const running = present.filter(({ fault }) => !fault).map(({ hook }) => hook);
  const mend = () => mendCommand(present, folder, host, setup);
  const findings = [];
  const report = (id, message, hint) => void findings.push(createFinding(id, { repository: repository.commonDir, message, hint }));
  const broken2 = states.find(({ hook, route: route2, fault }) => fault && (route2.kind !== "absent" || required.includes(hook)));
  const outdated = states.find((state) => state.outdated)?.outdated ?? (!setup.required && running.includes("pre-receive") && !running.includes("post-receive") ? "refguard has no post-receive hook here, so a push is journalled only at the next one" : void 0);
  if (broken2)
    report(
      "notGuarded",
      `refguard's ${broken2.hook} hook would not run: ${broken2.fault}.`,
      advice("Install the hooks.", mend())
    );
  else if (outdated)
    report("guardOutdated", `${outdated.replace(/^the/, "The")}.`, advice("Install the hooks again.", mend()));
  const main2 = states.find(({ hook }) => hook === required[0]);
  const { route } = main2;
  if (route.kind === "command")
    report("checkSkipped", `${route.file} calls "refguard hook" itself. Whether that call works was not checked.`);
  if (route.kind === "launcher" && route.unproved) report("checkSkipped", `${route.unproved}.`);
  const mode = checkMode(setup, main2.warnOnly === true, report);
  const policy = await checkPolicy(setup, owner, mode, report);
  if (!isForPushing) checkJournal(setup, owner, report);
  const defaultBranch = checkHead(setup, report);
  return {
    isGuarded: findings.every(({ id }) => id !== "notGuarded"),
    host,
    hooksFolder: "file" in route ? node_path_default.dirname(route.file).replace(/\/[\w-]+\.d$/, "") : folder,
    hooks: running,
    mode,
    node: main2.node,
    version: main2.version,
    policy,
    defaultBranch,
    findings
  };
}
async function stateOf(hook, folder, setup) {
  const route = routeOf(hook, folder, setup);
  if (route.kind === "launcher") {
    const launcher = readLauncher(route.file);
    return { hook, route, warnOnly: launcher.warnOnly, ...setup.code.check(launcher, hook, setup.owner) };
  }
  if (route.kind === "command") return { hook, route };
  const name = configuredHook(hook, setup.config);
  if (name && await (await setup.git()).isAtLeast(2, 54))
    return { hook, route: { kind: "command", file: `${name}.command in git config` } };
  return { hook, route, fault: route.reason };
}
function configuredHook(hook, config) {
  return config.entries.flatMap(([key, event]) => event === hook && /^hook\..+\.event$/.test(key) ? key.slice(0, -".event".length) : []).find(
    (name) => callsRefguard(config.get(`${name}.command`) ?? "", hook) && config.boolean(`${name}.enabled`) !== false
  );
}
function mendCommand(present, folder, host, { repository, commands }) {
  const [file] = present.flatMap(
    ({ route }) => route.kind === "launcher" || route.kind === "blocked" ? route.file : []
  );
  const sharedWith = file && !isInside(repository, file) && host ? node_path_default.dirname(file).replace(/\/[\w-]+\.d$/, "") : void 0;
  if (host && host !== "gitolite" && sharedWith)
    return shellCommand("refguard", "install", "--host", host, "--hooks-dir", sharedWith);
  if (host) return commands.refguard("install", "--host", host);
  if (linkTarget(folder)?.isDirectory() === false)
    return `${commands.git("config", "core.hooksPath", "hooks")} && ${commands.refguard("install")}`;
  const shared = sharedFolderOf(repository, usableFolder(folder));
  return shared ? shellCommand("refguard", "install", "--hooks-dir", shared) : commands.refguard("install");
}

// src/judge/default-branch.ts
init_node_fs();
init_node_path();
var FORMAT6 = 1;
var fileOf = ({ repository }) => node_path_default.join(repository.commonDir, "refguard", "default-branch.json");
function remembered(setup) {
  try {
    const { v, refs } = JSON.parse(readText(fileOf(setup)) ?? "{}");
    return v === FORMAT6 ? refs.map(parseShownName) : [];
  } catch {
    return [];
  }
}
function rememberDefaultBranch(setup) {
  const current = defaultBranchNames(setup.reader, "");
  if (!setup.repository.bare || current.toSorted().join(" ") === remembered(setup).sort().join(" ")) return;
  const sharing = new Sharing(setup.config.get("core.sharedRepository"));
  sharing.makeFolder(node_path_default.dirname(fileOf(setup)));
  writeAtomically(fileOf(setup), `${JSON.stringify({ v: FORMAT6, refs: current.map(showName) })}
`, sharing);
}
function forgetDefaultBranch(setup) {
  const folder = node_path_default.dirname(fileOf(setup));
  if (!lstat(fileOf(setup))) return;
  node_fs_default.rmSync(fileOf(setup));
  if (!node_fs_default.readdirSync(folder).length) node_fs_default.rmdirSync(folder);
}

// src/judge/policy/describe.ts
var texts = (patterns) => patterns.map(({ text }) => text);
function rulesInEffect(policy, builtIns) {
  return [...policy.rules.filter((rule) => !rule.unenforced), ...impliedRules(policy, builtIns)];
}
function describePolicy(policy, builtIns, defaultBranch) {
  if (policy.site) {
    const own = describePolicy({ ...policy, site: void 0 }, builtIns, defaultBranch);
    const site = describePolicy(policy.site, builtIns, defaultBranch);
    return [
      "From the site policy, which nothing below can loosen:",
      ...site,
      "From the repository's own policy:",
      ...own
    ];
  }
  const show3 = (patterns) => texts(patterns).map(
    (text) => text === "~DEFAULT_BRANCH" ? `the default branch${defaultBranch ? ` (${defaultBranch})` : ""}` : text
  ).join(", ") || "no refs";
  const lines2 = rulesInEffect(policy, builtIns).flatMap((rule) => {
    const { source, refs, exclude, deny, name, bypass, message, warnOnly } = rule;
    const terms = [
      deny.length && `deny ${deny.join(", ")}`,
      rule.require.length && `require ${rule.require.join(", ")}`,
      rule.keys && `keys: ${rule.keys.files.join(", ")}`,
      name && `new names must ${name.description}`,
      ...Object.entries(rule.commits ?? {}).map(
        ([field, { description }]) => `a commit's ${field} must ${description}`
      ),
      rule.files?.maxSize !== void 0 && `no file over ${describeSize(rule.files.maxSize)}`,
      ...(rule.files?.deny ?? []).map(({ description }) => `no paths that ${description}`),
      bypass.length && `bypass: ${bypass.join(", ")}`,
      warnOnly && "warnings only",
      source && message && `message: ${message}`
    ];
    const heading2 = `${show3(refs)}${exclude.length ? `, except ${show3(exclude)}` : ""}`;
    return [
      `  ${heading2}  [${source ? `${source.path}:${source.line}` : "built in"}]`,
      `    ${terms.filter(Boolean).join("; ")}`
    ];
  });
  for (const [oid, { path, line }] of policy.banned) lines2.push(`  The commit ${oid} is banned  [${path}:${line}]`);
  if (!lines2.length) lines2.push("  no rules");
  if (!builtIns) lines2.push("  The built-in rules do not apply in a working clone.");
  else if (policy.defaults && policy.rules.some((rule) => rule.deny.length)) {
    lines2.push(
      "  If one of your rules denies the same action on a ref as a built-in rule, only yours applies, with its bypass list."
    );
  }
  if (policy.releaseBranches.length) lines2.push(`  Releases may also be on ${show3(policy.releaseBranches)}`);
  for (const [id, severity] of policy.severities) lines2.push(`  ${id}: ${severity}`);
  for (const { id, refs } of policy.ignore) lines2.push(`  ${id}: ignored for ${show3(refs)}`);
  return lines2;
}
function policyToJson(policy, builtIns) {
  return {
    rules: [policy.site ?? [], policy].flat().flatMap(
      (layer) => rulesInEffect(layer, builtIns).map(
        ({ source, refs, exclude, deny, require: require2, keys, name, commits, files, bypass, message, warnOnly }) => ({
          builtIn: !source,
          ...source,
          refs: texts(refs),
          exclude: texts(exclude),
          deny,
          require: require2,
          keys: keys?.files,
          name: name?.description,
          commits: commits && Object.fromEntries(Object.entries(commits).map(([field, { description }]) => [field, description])),
          files: files && { maxSize: files.maxSize, deny: files.deny.map(({ description }) => description) },
          site: layer === policy.site || void 0,
          bypass,
          message,
          warnOnly: warnOnly ?? false
        })
      )
    ),
    banned: [...policy.site?.banned.keys() ?? [], ...policy.banned.keys()],
    release: { branches: texts(policy.releaseBranches), tags: policy.releaseTags && texts(policy.releaseTags.refs) },
    severity: Object.fromEntries(policy.severities),
    ignore: policy.ignore.map(({ id, refs }) => ({ id, refs: texts(refs) }))
  };
}

// src/cli/describe-protection.ts
function describeProtection({ repository, config, reader, warn }, { hooks, mode, policy }) {
  const local = hooks.includes("reference-transaction");
  const kept = retention(config);
  const lines2 = [];
  if (hooks.includes("pre-push"))
    lines2.push(
      `Pushes from here are checked against the remote's refs and the ${COMMITTED_POLICY} on its default branch${mode === "warn" ? ", in warn-only mode" : ""}.`
    );
  if (hooks.every((hook) => hook === "pre-push")) return lines2;
  if (local || hooks.includes("pre-receive")) {
    lines2.push(
      "",
      mode === "warn" ? 'Warn-only mode: these rules are reported, not enforced. "refguard install --enforce" turns them on.' : `These rules are enforced for ${local ? "pushes and local commands" : "pushes"}:`,
      "  every new name",
      "    must not clash with another name, differ from one only by case, be ambiguous, or break on Windows or macOS",
      ...policy ? describePolicy(policy, repository.bare, defaultBranchNames(reader, "").at(-1)) : []
    );
  }
  if (local || hooks.includes("post-receive")) {
    lines2.push(
      "",
      `${local ? "Changes" : "Pushes"} are journalled, and deleted or rewound tips are kept ${kept === Infinity ? "for ever" : `for ${describeDuration(kept)}`}.`
    );
  }
  if (!local)
    lines2.push("Fetches and other commands that are run here are not journalled, and what they drop is not kept.");
  else if (repository.refStorage === "files")
    lines2.push(
      "",
      "Git starts the reference-transaction hook for each ref that it packs and, before git 2.51, for each ref of a push. That",
      'takes about 8 s for 1,000 refs. With "--hooks pre-receive,post-receive" it costs nothing, but only pushes are guarded.'
    );
  const head = resolve2(reader, "HEAD");
  if (repository.bare && (head.state !== "found" || head.name === "HEAD")) {
    const state = head.name === "HEAD" ? "HEAD names no branch" : `HEAD names ${head.name}, which does not exist`;
    warn(
      `${state}, so main and master are protected as the default branch. If yours is another, run: ${shellCommand("git", `--git-dir=${repository.commonDir}`)} symbolic-ref HEAD refs/heads/<name>`
    );
  }
  return lines2;
}

// src/judge/policy/gitolite-groups.ts
init_node_path();
async function askGitolite(args, env) {
  const beside = env.GL_BINDIR && node_path_default.join(env.GL_BINDIR, "gitolite");
  const program2 = beside && linkTarget(beside) ? beside : "gitolite";
  const result = await spawnProgram(program2, { args, cwd: "/", env }).catch(() => void 0);
  return result?.status === 0 ? result.stdout.toString().split("\n") : [];
}
function membership(user, env, isGitolite) {
  let groups;
  return async (names) => {
    if (names.includes(user)) return true;
    if (!isGitolite || !names.some((name) => name.startsWith("@"))) return false;
    groups ??= askGitolite(["list-memberships", "-u", user], env);
    return (await groups).some((group) => group.startsWith("@") && names.includes(group));
  };
}

// src/cli/policy-problems.ts
async function problemFindings({ policy, problems }, guarded) {
  const mayBeHosts = guarded && problems.some(({ group }) => group) && isGitoliteRepository(guarded.repository);
  const groups = mayBeHosts ? ["@all", ...await askGitolite(["list-groups"], guarded.env)] : [];
  const collector = new Collector();
  usablePolicy(
    { policy, problems: problems.filter(({ group }) => !group || !groups.includes(group)) },
    collector.report,
    { withWarnings: true }
  );
  return collector.findings();
}

// src/cli/install-one.ts
async function changeRepository(guarded, request3, place) {
  const { repository, config, git } = guarded;
  const keepsVoting = request3.files && SERVER_HOOKS.every((hook) => request3.hooks?.includes(hook) !== false);
  if (!keepsVoting && lstat(memberFileOf(repository)))
    throw new RefguardError(
      "badInput",
      'a member of a replica group needs all three hooks; run "refguard replica leave" first'
    );
  const hooksPath = await hooksPathOf(config, () => git);
  const folder = hooksFolder(repository, hooksPath, "pre-receive");
  const recognized = recognizeHost(repository, folder);
  const host = request3.host ?? (request3.files || recognized === "gitolite" ? void 0 : recognized);
  const target = host === "gitlab" ? gitlabTarget(repository) : host ? giteaTarget(repository) : { folderOf: (hook) => usableFolder(hooksFolder(repository, hooksPath, hook)) };
  const shared = sharedFolderOf(repository, usableFolder(target.folderOf("pre-receive")));
  const forAll = (command) => shellCommand(
    "refguard",
    command,
    ...recognized === "gitolite" || recognized === "forgejo" ? ["--host", recognized] : ["--hooks-dir", shared ?? ""]
  );
  const installed = installedHooks(target).hooks;
  const commands = new RemedyCommands({ ...repository, ...place });
  if (!request3.files) {
    if (!shared || !installed.length) return uninstall(guarded, { ...request3, host }, shared ? void 0 : target);
    throw new RefguardError(
      "badInput",
      `nothing was changed, because other repositories may use the hooks in ${shared} too. To stop them refusing here, run "${commands.refguard("install", "--warn-only")}". To remove them for all, run "${forAll("uninstall")}"`
    );
  }
  if (shared && (!installed.length || request3.hooks))
    throw new RefguardError(
      "badInput",
      `nothing was changed, because other repositories may use the hooks in ${shared} too. To install there, run "${forAll("install")}". To give this repository hooks of its own, set its core.hooksPath to "hooks" first`
    );
  const { wanted, notes } = shared ? { wanted: installed, notes: [] } : await chooseHooks({
    asked: request3.hooks ?? (lstat(memberFileOf(repository)) && SERVER_HOOKS),
    installed,
    host,
    git,
    only: guarded
  });
  const done = shared ? [`this repository uses the shared hooks in ${shared}, which "${forAll("install")}" upgrades`] : [];
  const outcome = shared ? "shared" : "changed";
  if (recognized && !host && !shared)
    notes.push(
      `refguard: this repository looks like one of ${HOST_TITLES[recognized]}. To use that layout, run: ${commands.refguard("install", "--host", recognized)}`
    );
  if (request3.dryRun)
    return {
      outcome,
      done: shared ? done : [`would install ${wanted.join(", ")} in ${target.folderOf(wanted[0])}`],
      notes,
      findings: []
    };
  if (request3.warnOnly || request3.enforce) await git.run(["config", MODE_KEY, request3.warnOnly ? "warn" : "enforce"]);
  if (host === "forgejo") await git.run(["config", HOST_KEY, host]);
  if (!shared) {
    done.push(...setHooks(wanted, target, request3.files));
    noteOwner(target.folderOf(wanted[0]), repository);
    if (host === "gitlab") done.push(...writeArchive(repository));
  }
  if (wanted.some((hook) => hook !== "pre-push")) await bringUpToDate(guarded);
  const now = { ...guarded, config: request3.warnOnly || request3.enforce || host ? await Config.read(git) : config };
  const code2 = new CodeChecker(request3.files, guarded.env);
  const guard = await checkGuard({ ...now, git: () => git, code: code2, commands, required: wanted });
  if (!repository.bare && !request3.hooks && !wanted.includes("pre-push"))
    notes.push(
      "refguard: this is a working clone, and these hooks only judge pushes into it.",
      "  To check the pushes that you make from it, you probably want: refguard install --hooks pre-push"
    );
  const loaded = await loadPolicy(repository, now.config);
  const runs = wanted.every((hook) => guard.hooks.includes(hook));
  return {
    outcome,
    done,
    notes: [...notes, ...runs ? describeProtection(now, guard) : []],
    findings: [
      ...await problemFindings(loaded, guarded),
      // The policy's own mistakes say more.
      ...guard.findings.filter(({ id }) => id !== "policyNotEnforced" && (loaded.policy || !runs)).map((finding) => finding.severity === "error" ? { ...finding, severity: "warning" } : finding)
    ],
    isPolicyBroken: !loaded.policy
  };
}
async function bringUpToDate(guarded) {
  try {
    rememberDefaultBranch(guarded);
    await guarded.journal.settleAbandoned();
  } catch (error) {
    guarded.warn(`the journal could not be written: ${causeOf(error)}`);
  }
  await guarded.journal.maintain();
}
async function uninstall(guarded, { dryRun: dryRun2, host }, target) {
  const { repository, config, git, journal } = guarded;
  const targets = [target, host === "gitlab" && giteaTarget(repository)].filter((one) => !!one);
  const found = targets.filter((one) => installedHooks(one).hooks.length);
  const outcome = found.length ? "changed" : "unchanged";
  const done = dryRun2 ? found.map((one) => `would remove ${installedHooks(one).hooks.join(", ")} from ${one.folderOf("pre-receive")}`) : targets.flatMap((one) => setHooks([], one));
  if (!found.length) done.push("no refguard hooks were installed here");
  if (dryRun2) return { outcome, done, notes: [], findings: [] };
  if (host === "gitlab" && found.includes(target)) done.push(...writeArchive(repository));
  for (const key of [MODE_KEY, HOST_KEY])
    if (config.get(key)) await git.run(["config", "--unset-all", key], { allow: [5] });
  forgetDefaultBranch(guarded);
  const notes = journal.file.size() ? [
    'refguard: the journal and the deleted commits that it keeps are still there; "refguard journal prune --before now" removes them'
  ] : [];
  return { outcome, done, notes, findings: [] };
}

// src/cli/locate.ts
init_node_path();

// src/gitdir/find.ts
init_node_fs();
var DEPTH_LIMIT2 = 64;
function findRepositories(top) {
  if (!stat(top)?.isDirectory()) throw new RefguardError("notARepository", `${top} is not a folder`);
  const found = [];
  const search2 = (folder, depth) => {
    try {
      if (depth > DEPTH_LIMIT2) throw new Error(`it is more than ${DEPTH_LIMIT2} folders deep`);
      const entries2 = node_fs_default.readdirSync(folder, { withFileTypes: true });
      const has = (name) => entries2.some((entry) => entry.name === name);
      const isGitDir = (has("objects") || has("refs")) && (folder.endsWith(".git") || isRepositoryFolder(folder));
      if (isGitDir || has(".git")) found.push({ path: folder });
      const inner = entries2.filter(
        (entry) => entry.isDirectory() && (isGitDir ? entry.name === "modules" : entry.name !== ".git")
      );
      for (const name of inner.map((entry) => entry.name).sort(compareBytes)) {
        if (name.includes("\uFFFD") && !node_fs_default.existsSync(`${folder}/${name}`))
          found.push(failure(`${folder}/${name}`, new Error("its name is not UTF-8")));
        else search2(`${folder}/${name}`, depth + 1);
      }
      if (has(".git") && stat(`${folder}/.git/modules`)) search2(`${folder}/.git/modules`, depth + 1);
    } catch (cause) {
      if (!isAbsent(cause)) found.push(failure(folder, cause));
    }
  };
  search2(top, 0);
  return found;
}
var failure = (path, cause) => ({
  path,
  error: cannot("fileSystem", "search", path, causeOf(cause), { cause })
});

// src/cli/locate.ts
function locate(session, paths, recursive = false) {
  const located = /* @__PURE__ */ new Map();
  const add = (named, open) => {
    try {
      const repository = open();
      if (repository && !located.has(repository.commonDir)) located.set(repository.commonDir, repository);
    } catch (error) {
      located.set(named, { failure: messageOf(error) });
    }
  };
  const search2 = (top) => {
    const found = findRepositories(node_path_default.resolve(session.cwd, top));
    if (!found.length) throw new RefguardError("notARepository", `there is no repository under ${top}`);
    for (const { path: folder, error } of found) {
      if (error) located.set(folder, { failure: error.message });
      else add(folder, () => discoverNamed(folder, { GIT_CEILING_DIRECTORIES: node_path_default.dirname(folder) }));
    }
  };
  for (const named of paths.length ? paths : ["."])
    add(named, () => recursive ? search2(named) : session.repositoryAt(named));
  return located;
}

// src/cli/progress.ts
var INTERVAL = 100;
var Progress = class {
  constructor(total, verb = "checked") {
    this.total = total;
    this.verb = verb;
  }
  total;
  verb;
  done = 0;
  shownAt = 0;
  isShown = process.stderr.isTTY && process.env.TERM !== "dumb";
  advance() {
    this.done++;
    if (!this.isShown || Date.now() - this.shownAt < INTERVAL) return;
    this.shownAt = Date.now();
    process.stderr.write(`\rrefguard: ${this.verb} ${this.done} of ${count(this.total, "repository", "repositories")}`);
  }
  end() {
    if (this.shownAt) process.stderr.write("\r\x1B[K");
  }
};

// src/cli/install-many.ts
async function changeMany(session, { files, ...options }, root) {
  const located = locate(session, [root], true);
  const progress = new Progress(located.size, "done with");
  const results = new Map(
    Array.from(located, ([key, found]) => [key, "failure" in found ? found : { failure: "its process ended early" }])
  );
  const note = (key, result) => {
    results.set(key, result);
    progress.advance();
  };
  const byOwner = /* @__PURE__ */ new Map();
  for (const found of located.values()) {
    if ("failure" in found) continue;
    const foreign = isRoot() ? pathOwnedByAnother(found) : void 0;
    memoized(byOwner, foreign ? String(lstat(foreign)?.uid) : "", () => []).push(found);
  }
  for (const [owner, repositories] of byOwner) {
    const job = {
      repositories,
      options,
      isInstall: files !== void 0,
      place: session.place()
    };
    await (owner === "" ? runJob(job, files, session, note) : runAsOwner(job, session.dist, note));
  }
  progress.end();
  const totals = { changed: 0, unchanged: 0, shared: 0, failed: 0 };
  const lines2 = [];
  for (const [repository, result] of results) {
    totals["failure" in result ? "failed" : result.outcome]++;
    const said = "failure" in result ? [`FAILED: ${result.failure}`] : [
      ...options.dryRun || options.host === "gitlab" ? result.done.slice(-1) : [],
      ...result.warnings.map((warning) => `warning: ${warning}`)
    ];
    lines2.push(...said.map((line) => `${repository}: ${line}`));
  }
  const verb = files ? options.dryRun ? "would install in" : "installed in" : options.dryRun ? "would uninstall from" : "uninstalled from";
  const others = [
    totals.shared && `${totals.shared} on shared hooks`,
    totals.unchanged && `${totals.unchanged} had no hooks`,
    totals.failed && `${totals.failed} failed`
  ];
  await session.say([
    ...lines2,
    [
      `refguard: ${verb} ${totals.changed.toLocaleString("en")} of ${count(results.size, "repository", "repositories")}`,
      ...others
    ].filter(Boolean).join("; ")
  ]);
  if (totals.failed) session.status = 2;
}
async function runJob({ repositories, options, place }, files, session, note) {
  const { env } = session.system;
  for (const repository of repositories) {
    const warnings = [];
    let guarded;
    try {
      const git = await gitIn(repository, session.system);
      guarded = await openGuardedRepository({
        repository,
        git,
        config: await Config.read(git),
        env,
        warn: (message) => warnings.push(message)
      });
      const { outcome, done, findings, isPolicyBroken } = await changeRepository(guarded, { ...options, files }, place);
      if (isPolicyBroken)
        throw new RefguardError(
          "badInput",
          "the hooks are installed, but they refuse every push until the policy is fixed"
        );
      note(repository.commonDir, { outcome, done, warnings: [...warnings, ...findings.map(({ message }) => message)] });
    } catch (error) {
      note(repository.commonDir, { failure: messageOf(error) });
    } finally {
      guarded?.store?.close();
    }
  }
}
function runAsOwner(job, dist, note) {
  return new Promise((resolve3) => {
    const worker = fork(node_path_default.join(dist, "cli-installer.js"), {
      cwd: node_path_default.parse(dist).root,
      stdio: ["ignore", "ignore", "inherit", "ipc"]
    });
    worker.on("message", (message) => note(...message));
    worker.on("error", () => resolve3()).on("close", () => resolve3()).send(job);
  });
}
function serveInstalls(dist) {
  const serve = async (job) => {
    const session = new Session(dist);
    const files = job.isInstall ? await readHookFiles(node_path_default.join(dist, "hooks")) : void 0;
    await session.becomeOwnerOfRepository(job.repositories[0]);
    let sent = Promise.resolve();
    await runJob(job, files, session, (...message) => {
      sent = new Promise((resolve3) => process.send?.(message, () => resolve3()));
    });
    await sent;
    process.disconnect();
  };
  process.once("message", (job) => void serve(job));
}

// src/cli/install-shared.ts
init_node_path();

// src/cli/guard-checker.ts
var GuardChecker = class {
  constructor(session, current) {
    this.session = session;
    this.code = new CodeChecker(current, session.system.env);
    this.scratchGits = new ScratchGitPool(session.system);
    this.place = session.place();
  }
  session;
  code;
  scratchGits;
  place;
  async check(repository, required) {
    const git = () => gitIn(repository, this.session.system);
    const shared = await (await this.scratchGits.open(repository)).config();
    const config = shared.entries.some(([key]) => key.startsWith("includeif.")) ? await Config.read(await git()) : shared;
    const commands = new RemedyCommands({ ...repository, ...this.place });
    return checkGuard({ repository, config, git, code: this.code, commands, required });
  }
  close() {
    this.scratchGits.close();
  }
};

// src/cli/install-shared.ts
async function changeShared(session, request3, { hooksDir, recursive }) {
  const { files, host, dryRun: dryRun2 } = request3;
  await (await Promise.resolve().then(() => __toESM(require("./hooks/hook-policy.cjs"), 1))).loadRegexEngine();
  if (host === "gitolite" && hooksDir !== void 0)
    throw new RefguardError("badInput", "gitolite has its own hooks folder, so leave out --hooks-dir");
  const gitolite = host === "gitolite" ? openGitolite(session, recursive) : void 0;
  const folder = gitolite?.folderOf() ?? usableFolder(node_path_default.resolve(session.cwd, hooksDir));
  session.becomeOwnerOf(folder);
  const target = gitolite ?? { folderOf: () => folder, usesDropIns: host !== void 0 };
  const installed = installedHooks(target);
  const { runner, env } = session.system;
  const git = new Git(runner, { cwd: node_path_default.parse(session.cwd).root, env });
  const { wanted, notes } = files ? await chooseHooks({ asked: request3.hooks, installed: installed.hooks, host, git }) : { wanted: [], notes: [] };
  if (dryRun2) {
    const where = gitolite ? `${folder}, for ${count(gitolite.repositories.length, "repository", "repositories")}` : folder;
    return session.say([
      `refguard: would ${files ? `install ${wanted.join(", ")} in` : `remove ${installed.hooks.join(", ") || "nothing"} from`} ${where}`
    ]);
  }
  const warnOnly = request3.warnOnly ?? (!request3.enforce && installed.warnOnly);
  const fail = (message) => {
    session.status = 2;
    session.warn(message);
  };
  const done = gitolite ? gitolite.setHooks(wanted, files, warnOnly, fail) : setHooks(wanted, target, files, warnOnly);
  await session.say([
    ...(done.length ? done : ["no refguard hooks were installed here"]).map((line) => `refguard: ${line}`),
    ...notes
  ]);
  if (!files) return;
  noteOwner(folder);
  if (gitolite) await warnOfUnguarded(gitolite, wanted, files, session);
  else
    await session.say([
      'These hooks guard only the repositories that use this folder, for example through core.hooksPath. "refguard status" shows whether one does.'
    ]);
  if (warnOnly)
    await session.say([
      'Warn-only mode: nothing is refused, except in a repository whose refguard.mode is "enforce". Add --enforce to end it.'
    ]);
}
function openGitolite(session, below = ".") {
  let home = node_path_default.resolve(session.cwd, below);
  while (home && !linkTarget(node_path_default.join(home, ".gitolite.rc")))
    home = home === node_path_default.dirname(home) ? void 0 : node_path_default.dirname(home);
  if (home) session.becomeOwnerOf(node_path_default.join(home, ".gitolite.rc"));
  const { env } = session.system;
  session.system = { ...session.system, env: { ...env, HOME: home ?? env.HOME } };
  return new Gitolite(session.system.env);
}
async function warnOfUnguarded(gitolite, required, files, session) {
  const checker = new GuardChecker(session, files);
  try {
    for (const gitDir of gitolite.repositories) {
      const messages = await Promise.resolve().then(
        async () => (await checker.check(session.repositoryAt(gitDir), required)).findings.map(({ message }) => message)
      ).catch((error) => [messageOf(error)]);
      for (const message of messages) session.warn(`warning: ${gitDir}: ${message}`);
    }
  } finally {
    checker.close();
  }
}

// src/cli/open-repository.ts
async function openAsOwner(session) {
  return openWithoutSwitching(session, await session.repositoryAsOwner());
}
async function openWithoutSwitching(session, repository) {
  const git = await gitIn(repository, session.system);
  const warn = (message) => session.warn(`warning: ${message}`);
  return openGuardedRepository({ repository, git, config: await Config.read(git), env: session.system.env, warn });
}

// src/cli/install.ts
function addInstall(program2, session) {
  const withPlace = (command) => command.addOption(
    new Option("--hooks-dir <folder>", "a hooks folder that serves many repositories, instead of this one")
  ).addOption(
    new Option("-r, --recursive <root>", "every repository under this folder, instead of this one").conflicts(
      "hooksDir"
    )
  ).addOption(new Option("--host <host>", "use the layout of this git host").choices(HOSTS)).option("-n, --dry-run", "show what would be done, and change nothing");
  withPlace(program2.command("install").description("install or upgrade the hooks; existing hooks keep running")).option("--hooks <list>", `install exactly these hooks, out of ${HOOK_NAMES.join(",")}`, hookList).addOption(new Option("--warn-only", "report what would be refused, and refuse nothing").conflicts("enforce")).option("--enforce", "end warn-only mode").addHelpText(
    "after",
    example(
      "refguard -C /srv/git/project.git install",
      "refguard install --recursive /srv/git --warn-only",
      "refguard install --host gitolite"
    )
  ).action(async (options) => run(session, options, await readHookFiles(node_path_default.join(session.dist, "hooks"))));
  withPlace(
    program2.command("uninstall").description("remove the hooks and restore the earlier ones; the journal stays")
  ).addHelpText("after", example("refguard -C /srv/git/project.git uninstall")).action((options) => run(session, options, void 0));
}
function hookList(text) {
  return text.split(",").map((typed) => {
    const name = HOOK_NAMES.find((hook) => hook === typed.trim());
    if (!name) throw new InvalidArgumentError(`The hooks are ${HOOK_NAMES.join(", ")}.`);
    return name;
  });
}
async function run(session, { hooksDir, recursive, ...options }, files) {
  const request3 = { ...options, files };
  if (hooksDir !== void 0 || options.host === "gitolite")
    return changeShared(session, request3, { hooksDir, recursive });
  if (recursive !== void 0) return changeMany(session, request3, recursive);
  const place = session.place();
  const { done, notes, findings, isPolicyBroken } = await changeRepository(await openAsOwner(session), request3, place);
  await session.say([...done.map((line) => `refguard: ${line}`), ...notes]);
  await session.print(renderText(findings));
  if (isPolicyBroken)
    throw new RefguardError("badInput", "the hooks are installed, but they refuse every push until the policy is fixed");
}

// src/repo/journal/order.ts
var OVERLAP = 32;
function inOrder(records) {
  const byRef2 = /* @__PURE__ */ new Map();
  const positions = /* @__PURE__ */ new Map();
  for (const record of records) {
    if (record.outcome !== "committed") continue;
    if (!byRef2.has(record.ref)) byRef2.set(record.ref, []);
    positions.set(record, byRef2.get(record.ref).push(record) - 1);
  }
  const ordered = [];
  const taken = /* @__PURE__ */ new Set();
  const latest = /* @__PURE__ */ new Map();
  const take = (record) => {
    if (taken.has(record)) return;
    taken.add(record);
    if (record.outcome === "committed") {
      const own = byRef2.get(record.ref);
      const earlier = record.after ? own.filter(({ transaction }) => record.after.includes(transaction)) : predecessorByValue(own, positions.get(record), latest.get(record.ref));
      earlier.forEach(take);
      latest.set(record.ref, record);
    }
    ordered.push(record);
  };
  records.forEach(take);
  return ordered;
}
function predecessorByValue(own, position, latest) {
  const record = own[position];
  if (record.transaction || latest?.new === record.old) return [];
  for (let i = position + 1; i < Math.min(own.length, position + OVERLAP); i++) {
    const other = own[i];
    if (other.time < record.time && other.new === record.old && (latest || own[i - 1].new !== other.old))
      return [other];
  }
  return [];
}

// src/repo/journal/read.ts
function readRecords(repository, reader) {
  const pendings = new PendingFiles(repository.commonDir, new Sharing()).all();
  const waiting = pendings.length ? notYetRecorded(pendings, repository, reader) : [];
  const records = [];
  let unread = 0;
  for (const { record } of journalFile(repository).lines()) {
    if (typeof record === "object") records.push(record);
    else unread++;
  }
  const keyOf2 = ({ transaction, time, ref }) => `${transaction ?? time} ${ref}`;
  const written = new Set(waiting.length ? records.map(keyOf2) : []);
  return { records: inOrder([...records, ...waiting.filter((record) => !written.has(keyOf2(record)))]), unread };
}
function notYetRecorded(pendings, repository, reader) {
  const store = reader || unsupportedStorage(repository) ? void 0 : openRefStore(repository);
  try {
    const refs = reader ?? store;
    return refs ? unrecorded(pendings, [], journalFile(repository), refs) : [];
  } catch {
    return [];
  } finally {
    store?.close();
  }
}

// src/text/time.ts
function parseTime(text, now = Date.now()) {
  const words = text.trim().toLowerCase();
  if (words === "now") return now;
  if (/^@\d{1,12}$/.test(words)) return Number(words.slice(1)) * 1e3;
  const age = parseDuration(words === "yesterday" ? "1 day" : words.replace(/[ .]ago$/, ""));
  if (age) return age.unit && before(now, age);
  const [, day, clock = "00:00", zone = ""] = /^(\d{4}-\d\d-\d\d)(?:[t ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(z|[+-]\d\d:?\d\d)?)?$/.exec(words) ?? [];
  const time = Date.parse(`${day}T${clock}${zone.toUpperCase()}`);
  return Number.isNaN(time) || !new Date(day).toISOString().startsWith(day) ? void 0 : time;
}
function before(now, { amount, unit, milliseconds }) {
  const months = unit === "year" ? 12 * amount : unit === "month" ? amount : void 0;
  if (months === void 0 || !Number.isInteger(months)) return now - milliseconds;
  const date = new Date(now);
  return date.setMonth(date.getMonth() - months) || void 0;
}

// src/recover/timeline.ts
function timelinesOf(name, current, records, store) {
  const journal = records.filter((record) => record.ref === name && record.outcome === "committed").map((record) => ({ ...record, time: Date.parse(record.time) }));
  const reflog = store ? reflogEntries(store, name) : [];
  const timelines = [
    { source: "the journal", entries: journal },
    { source: "its reflog", entries: reflog }
  ];
  const [recorded, logged] = [journal.at(-1), reflog.at(-1)];
  if (recorded && logged && recorded.new !== current && (logged.new === current || logged.time > recorded.time))
    timelines.reverse();
  if (store && !recorded && !logged && !store.read(name))
    timelines.push({ source: "HEAD's reflog", entries: checkoutsOf(store, name) });
  return timelines.filter(({ entries: entries2 }) => entries2.length);
}
function reflogEntries(store, name) {
  const value = (oid) => oid === store.hash.zero ? null : oid;
  return [...store.reflog(name)].filter((line) => line.kind === "entry").map(({ time, oldOid, newOid, message }) => ({
    time: time * 1e3,
    old: value(oldOid),
    new: value(newOid),
    message
  }));
}
function checkoutsOf(store, name) {
  if (!name.startsWith(BRANCHES)) return [];
  const leaving = `checkout: moving from ${name.slice(BRANCHES.length)} to `;
  return reflogEntries(store, "HEAD").filter(({ message }) => message.startsWith(leaving)).map(({ time, old }) => ({ time, old: null, new: old }));
}
function valueBefore({ entries: entries2 }, current) {
  return entries2.flatMap((entry) => [entry.old, entry.new]).findLast((value) => value !== current);
}
function valueAt(timelines, time) {
  for (const { entries: entries3, source: source2 } of timelines) {
    const entry = entries3.findLast((candidate) => candidate.time <= time);
    if (entry) return { value: entry.new, source: source2 };
  }
  const { entries: entries2, source } = timelines.reduce((a, b) => b.entries[0].time < a.entries[0].time ? b : a);
  return { value: entries2[0].old, source };
}

// src/recover/restore.ts
var refuse = (message) => new RefguardError("badInput", message);
function fullName(typed, isKnown) {
  const problem = nameProblem(typed);
  if (problem) throw refuse(`"${typed}" is not a valid ref name: it ${problem}`);
  if (typed.startsWith("refs/")) return typed;
  const [name, other] = expansionsOf(typed).slice(1).filter(isKnown);
  if (!name) throw refuse(`neither the repository nor the journal has a ref called "${typed}"`);
  if (other) throw refuse(`"${typed}" could be ${name} or ${other}; give the full name`);
  return name;
}
async function planRestore(typed, to, context) {
  const { reader, store, repository } = context;
  const { records } = readRecords(repository, reader);
  const pastOf = (name) => timelinesOf(name, valueOf(reader.read(name)), records, store);
  const head = reader.read("HEAD");
  if (head?.kind === "broken") throw refuse('HEAD cannot be read; "refguard verify" says why');
  const named = fullName(typed, (name) => reader.read(name) !== void 0 || pastOf(name).length > 0);
  const ref = pastOf(named).some(({ source }) => source === "the journal") ? named : resolve2(reader, named).name;
  const stored = reader.read(ref);
  if (stored?.kind === "broken") throw refuse(`${ref} is damaged; "refguard verify" says how to clear it`);
  const current = valueOf(stored);
  try {
    const { value, source } = await valueToRestore(ref, current, to, pastOf(ref), context.git);
    const oid = oidIn(value);
    if (oid && (await objectTypes(context.git, [oid]))(oid) === "missing")
      throw refuse(`${ref} was at ${oid}, but that object is gone`);
    return { ref, old: current, new: value, source };
  } catch (error) {
    throw aboutRef(ref, error);
  }
}
async function valueToRestore(ref, current, to, timelines, git) {
  if (to !== void 0 && /^[0-9a-f]{4,64}$/i.test(to)) {
    const [value2, other] = (await git.run(["rev-parse", `--disambiguate=${to}`])).stdout.toString().split("\n");
    if (other) throw refuse(`${to} is the start of several object ids`);
    if (value2) return { value: value2 };
    if (parseTime(to) === void 0) throw refuse(`there is no object ${to}`);
  }
  const time = to === void 0 ? void 0 : parseTime(to);
  if (to !== void 0 && time === void 0) {
    throw refuse(`"${to}" is neither an object id nor a time such as "2 hours ago" or "2026-01-31 14:00"`);
  }
  const [best] = timelines;
  if (!best)
    throw refuse(`neither the journal nor a reflog has an earlier value of ${ref}; give an object id with --to`);
  const { value, source } = time === void 0 ? { value: valueBefore(best, current), source: best.source } : valueAt(timelines, time);
  if (value) return { value, source };
  const deleted = time === void 0 && oidIn(best.entries.findLast((entry) => entry.new === null)?.old);
  if (deleted) {
    const command = shellCommand("refguard", "restore", showName(ref), "--to", deleted);
    throw refuse(
      `${ref} was deleted, and has been created again since. To replace it with the deleted one, run: ${command}`
    );
  }
  throw refuse(
    time === void 0 ? `${ref} has no earlier value in ${source}` : `according to ${source}, ${ref} did not exist at that time`
  );
}

// src/repo/journal/prune.ts
async function pruneJournal({ ref, before: before2 }, { journal, git, reader }) {
  const { forgotten, keeping } = await journal.prune(
    (record) => before2 !== void 0 && Date.parse(record.time) <= before2 && (ref ?? record.ref) === record.ref
  );
  if (ref !== void 0 && before2 !== void 0) {
    const cutOff = `@${Math.floor(before2 / 1e3) + 1} +0000`;
    for (const name of resolve2(reader, "HEAD").name === ref ? [ref, "HEAD"] : [ref]) {
      if ((await git.run(["reflog", "exists", name], { allow: [1] })).status !== 0) continue;
      const cutOffs = name === ref ? [`--expire=${cutOff}`, "--expire-unreachable=never"] : ["--expire=never", `--expire-unreachable=${cutOff}`];
      await git.run(["reflog", "expire", "--rewrite", ...cutOffs, name]);
    }
  }
  const tips = tipsOf(forgotten);
  const base = ref && (resolveOid(reader, ref) ?? resolveOid(reader, "HEAD"));
  const holders = await holdersOf(git, ref ? tips : [], base ? [base] : [], keeping);
  return { records: forgotten.length, tips: tips.length, holders };
}
async function holdersOf(git, tips, bases, keeping) {
  const dropped = await commitGraph(git, tips, bases);
  if (!dropped.size) return { refs: [], keptTipsOf: [] };
  const oldest = [...dropped].filter(([, parents]) => !parents.some((parent) => dropped.has(parent))).map(([commit]) => commit);
  const kept = tipsOf(keeping);
  const holding = new Set(dropped.keys());
  for (const [commit, parents] of await commitGraph(git, kept, bases)) {
    if (parents.some((parent) => holding.has(parent))) holding.add(commit);
  }
  const commits = await peelAll(git, kept);
  const holds = new Set(kept.filter((_, i) => holding.has(commits[i] ?? "")));
  const keptTipsOf = new Set(keeping.filter((record) => holds.has(record.old ?? "")).map((record) => record.ref));
  return { refs: await refsContaining(git, oldest.slice(0, 500)), keptTipsOf: [...keptTipsOf] };
}

// src/repo/journal/transactions.ts
function recordsOfTransaction(typed, records) {
  const refuse3 = (message) => new RefguardError("badInput", message);
  if (typed === "last") {
    const last = records.findLast(({ how, outcome }) => how === "push" && outcome === "committed");
    if (!last) throw refuse3("the journal has no push");
    return records.filter((record) => transactionKey(record) === transactionKey(last));
  }
  if (!/^[0-9a-f]{4,}$/i.test(typed))
    throw refuse3(`"${typed}" is neither "last" nor an id that "refguard journal show" prints`);
  const found = records.filter(({ transaction }) => transaction?.startsWith(typed.toLowerCase()));
  if (!found.length) throw refuse3(`the journal has no push with the id ${typed}`);
  if (found.some(({ transaction }) => transaction !== found[0].transaction))
    throw refuse3(`${typed} is the start of several ids`);
  return found;
}
var transactionKey = ({ transaction, time, user, how }) => transaction ?? `${time} ${user} ${how}`;

// src/cli/arguments.ts
function reject(advice2) {
  throw new InvalidArgumentError(advice2);
}
function durationArgument(text) {
  return parseDuration(text)?.milliseconds ?? reject('Give a number and a unit, as in 90s, 15m, 1h, 2d or "6 months".');
}
function timeArgument(text) {
  return parseTime(text) ?? reject('Give "now", a time like "30 days ago", or a date like 2026-01-31.');
}
function expiryArgument(text) {
  if (/^(?:never|false)$/i.test(text)) return 0;
  if (/^(?:all|now)$/i.test(text)) return Infinity;
  return parseTime(text) ?? reject('Give "never", "now", an age like 30.days, or a date like 2026-01-31.');
}
function wholeNumberFrom(least) {
  return (text) => /^\d+$/.test(text) && Number(text) >= least ? Number(text) : reject(`Give a whole number${least ? ` from ${least} up` : ""}.`);
}

// src/cli/listing.ts
function listFormatOption() {
  return new Option("--format <format>", "output format").choices(["text", "json"]).default("text");
}
async function printListing(session, format, listing, batches) {
  const flush = (text) => session.print(process.stdout.isTTY ? printableLines(text) : text);
  let pending = format === "json" ? `{"version":1,"${listing.key}":[` : "";
  let separator = "\n";
  for await (const batch of batches) {
    for (const item of batch) {
      pending += format === "json" ? separator + toJson(listing.json(item)) : listing.text(item);
      separator = ",\n";
      if (pending.length < 1 << 16) continue;
      await flush(pending);
      pending = "";
    }
  }
  await flush(format === "json" ? `${pending}
]}
` : pending);
}
var WARNING_LIMIT = 20;
function damageReporter(session) {
  const said = /* @__PURE__ */ new Set();
  return (message) => {
    session.status = 1;
    if (said.has(message) || said.size > WARNING_LIMIT) return;
    said.add(message);
    session.warn(
      `${said.size > WARNING_LIMIT ? "there is more damage than is shown here" : message} (see "refguard verify")`
    );
  };
}

// src/cli/journal.ts
function addJournal(program2, session) {
  const journal = program2.command("journal").description("the record of who changed which ref, and when").addHelpText("after", example("refguard journal show main"));
  journal.command("show").description("print the journal, newest first").argument("[ref]", "only this ref").option("--since <time>", 'only from this time on, as in "2 hours ago" or 2026-01-31', timeArgument).option("--until <time>", "only up to this time", timeArgument).option("--user <name>", "only this user's").option("--refused", "only what was refused").option("--push <id|last>", "only this push or transaction").addOption(listFormatOption()).addHelpText("after", example("refguard journal show main", "refguard journal show --refused --since yesterday")).action((ref, options) => show(session, ref, options));
  journal.command("prune").description("remove old records, so that git gc can delete the commits that they kept").argument("[ref]", "only this ref's records, and its reflog entries too").option(
    "--before <time>",
    'as in "now", "30 days ago" or 2026-01-31 (default: what refguard.keep allows)',
    timeArgument
  ).addHelpText("after", example("refguard journal prune refs/heads/leak --before now && git gc --prune=now")).action((ref, { before: before2 }) => prune(session, ref, before2));
}
function describeRecord(record) {
  const { time, user, sudo, ref, how, outcome, findings, bypassed, override, kept } = record;
  const [from, to] = [describeValue(record.old), describeValue(record.new)];
  const change = record.old === null ? `create ${to}` : record.new === null ? `delete ${from}` : `${kept ? "force" : "move"} ${from} -> ${to}`;
  const notes = [
    outcome === "refused" && (findings?.length ? `REFUSED: ${String(findings)}` : "REFUSED because of another ref"),
    outcome !== "refused" && findings?.length && `allowed by warn-only mode: ${String(findings)}`,
    bypassed?.length && `bypassed: ${bypassed.map((one) => `${one?.finding} (${one?.rule})`).join(", ")}`,
    override !== void 0 && override !== "refguard restore" && `override: ${override}`,
    record.transaction && `id ${record.transaction}`
  ];
  const fields = [time.replace(/\.\d+Z$/, "Z"), sudo ? `${sudo} as ${user}` : user, ref, change, how, ...notes];
  return escapeWorkflowCommands(`${printable(fields.filter(Boolean).join("  "))}
`);
}
async function show(session, typed, options) {
  const { format, since = -Infinity, until = Infinity, user, refused, push: push2 } = options;
  const { records, unread } = readRecords(session.repository());
  const ref = typed && fullName(parseShownName(typed), (name) => records.some((record) => record.ref === name));
  const isShown = (record) => (!ref || record.ref === ref) && (user === void 0 || record.user === user || record.sudo === user) && (!refused || record.outcome === "refused") && Date.parse(record.time) >= since && Date.parse(record.time) <= until;
  const shown = (push2 === void 0 ? records : recordsOfTransaction(push2, records)).filter(isShown).reverse();
  await printListing(session, format, { key: "records", text: describeRecord, json: toJsonRecord }, [shown]);
  if (unread) session.warn(`${count(unread, "line")} of the journal could not be read`);
}
async function prune(session, typed, before2) {
  if (typed !== void 0 && before2 === void 0) {
    throw new RefguardError(
      "badInput",
      'with a ref, give the time up to which its records are removed, as in "--before now"'
    );
  }
  const guarded = await openAsOwner(session);
  await guarded.journal.settleAbandoned();
  const known = new Set(Array.from(guarded.journal.file.records(), (record) => record.ref));
  const ref = typed && fullName(parseShownName(typed), (name) => known.has(name) || guarded.reader.read(name) !== void 0);
  const { records, tips, holders } = await pruneJournal({ ref, before: before2 }, guarded);
  const lines2 = [`refguard: removed ${count(records, "record")}, and stopped keeping ${count(tips, "old tip")}.`];
  if (holders.refs.length || holders.keptTipsOf.length) {
    lines2.push("Some of the commits that this ref dropped will STAY in the repository, because they are also in:");
    lines2.push(
      ...holders.refs.map((name) => `  ${name}`),
      ...holders.keptTipsOf.map((name) => `  a deleted or rewound tip of ${name}, which the journal keeps`)
    );
  } else if (tips) {
    lines2.push(
      '"git gc --prune=now" removes the commits that nothing else refers to; a plain "git gc" waits two weeks.'
    );
  }
  await session.say(lines2);
}

// src/group-by.ts
function groupBy(items, keyOf2) {
  const groups = /* @__PURE__ */ new Map();
  for (const item of items) {
    const key = keyOf2(item);
    if (key !== void 0 && !groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

// src/judge/policy-check.ts
var SHOWN_PER_ID = 20;
async function openPolicyCheck(guarded, options) {
  const { push: push2, namespace = "", namesOnlyWarn = false } = options;
  const { repository, config, reader, history, user, env } = guarded;
  const loaded = options.loaded ?? await loadPolicy(repository, config);
  const errors = new ErrorsByRef((id) => id);
  const bypassed = new ErrorsByRef((finding, { path, line }) => ({ rule: `${path}:${line}`, finding }));
  const layer = (policy2, graded) => ({
    policy: policy2,
    collector: new Collector({ limit: SHOWN_PER_ID, ...graded, observe: errors.observe }),
    reportBypassed: new Collector({ limit: 0, ...graded, observe: bypassed.observe }).report
  });
  const { policy } = loaded;
  const own = policy?.site && { ...policy, site: void 0 };
  const layers = [layer(policy?.site ?? policy, policy && grading(policy)), ...own ? [layer(own, grading(own))] : []];
  const { report } = layers[0].collector;
  usablePolicy(loaded, report);
  function grading(policy2) {
    const { severities, ignored } = gradingOf(policy2, defaultBranchNames(reader, namespace), HAZARDS_AS_ERRORS);
    const lenient = namesOnlyWarn ? [...NAME_HAZARDS, "refNameNotAllowed"].filter((id) => severities?.get(id) !== "ignore") : [];
    return { ignored, severities: new Map([...severities ?? [], ...lenient.map((id) => [id, "warning"])]) };
  }
  const findings = () => sortFindings(layers.flatMap(({ collector }) => collector.findings()));
  return {
    report,
    async enforce(changes) {
      const { hash, bare: builtIns } = repository;
      const isAmong2 = options.isAmong ?? membership(user, env, env.GL_USER === user && env.GL_BINDIR !== void 0);
      for (const { policy: policy2, collector, reportBypassed } of layers)
        if (policy2)
          await enforce(
            changes,
            { policy: policy2, reader, history, hash, push: push2, user, isAmong: isAmong2, builtIns, reportBypassed },
            collector.report
          );
    },
    isRefusal: () => findings().some(({ severity }) => severity === "error"),
    findings,
    isAtFault: (ref) => errors.of([ref]) !== void 0,
    about: (...names) => ({ findings: errors.of([...names, void 0]), bypassed: bypassed.of(names) })
  };
}
var ErrorsByRef = class {
  constructor(noteOf) {
    this.noteOf = noteOf;
  }
  noteOf;
  notes = /* @__PURE__ */ new Map();
  observe = (id, details) => {
    if (details.severity !== "error") return;
    const note = this.noteOf(id, details);
    this.notes.set(
      details.ref,
      (this.notes.get(details.ref) ?? /* @__PURE__ */ new Map()).set(JSON.stringify(note), note)
    );
  };
  of(refs) {
    const found = refs.flatMap((ref) => [...this.notes.get(ref) ?? []]);
    return found.length ? [...new Map(found).values()] : void 0;
  }
};

// src/judge/replay.ts
var refAt = (name, value) => value === null ? void 0 : targetIn(value) ? { kind: "symbolic", name, target: targetIn(value) } : { kind: "direct", name, oid: value };
var Replay = class {
  constructor(guarded, loaded, isGitolite) {
    this.guarded = guarded;
    this.loaded = loaded;
    this.isGitolite = isGitolite;
  }
  guarded;
  loaded;
  isGitolite;
  memberships = /* @__PURE__ */ new Map();
  /** The pushes that went through from `since` on, newest first, each against the refs as they were before it. */
  async *pushes(records, since) {
    const transactions = groupBy(
      records,
      (record) => record.outcome === "committed" ? transactionKey(record) : void 0
    );
    const earlier = /* @__PURE__ */ new Map();
    for (const own of [...transactions.values()].reverse()) {
      for (const { ref, old } of own.toReversed()) earlier.set(ref, refAt(ref, old));
      const origin = own[0];
      if (origin.how === "push" && Date.parse(origin.time) >= since)
        yield { origin, findings: await this.judge(own, origin.user, earlier) };
    }
  }
  imagined(change, user) {
    const { name } = resolve2(this.guarded.reader, change.ref);
    return this.judge([change], user, /* @__PURE__ */ new Map([[name, refAt(name, change.old)]]));
  }
  async judge(made, user, earlier) {
    const { history, env } = this.guarded;
    const reader = projectedReader(this.guarded.reader, earlier);
    const { namespace } = splitNamespace(made[0].ref);
    const isAmong2 = memoized(this.memberships, user, () => membership(user, env, this.isGitolite));
    const check = await openPolicyCheck(
      { ...this.guarded, reader, user },
      { push: { kind: "unknown" }, namespace, loaded: this.loaded, isAmong: isAmong2 }
    );
    const typeOf2 = await history.types(
      made.flatMap((change) => [oidIn(change.old) ?? [], oidIn(change.new) ?? []].flat())
    );
    const updates = made.flatMap(({ ref, old, new: value }) => {
      const update = { name: ref.slice(namespace.length), oldOid: oidIn(old), newOid: oidIn(value) };
      const isGone = update.newOid && [update.oldOid, update.newOid].some((oid) => oid && typeOf2(oid) === "missing");
      if (isGone) check.report("checkSkipped", { ref, message: "It was not judged, because its commits are gone." });
      return isGone ? [] : update;
    });
    const changes = planPush(updates, reader, namespace, check.report);
    checkNewNames(changes, reader, () => void 0, check.report);
    await check.enforce(changes);
    return check.findings();
  }
};

// src/cli/policy-test.ts
function addPolicyTest(policy, session) {
  policy.command("test").description("list the journal's pushes that a policy would have refused, or judge one update; changes nothing").argument("[file]", "a draft of the policy (default: this repository's)").addOption(
    new Option("--since <time>", "only the pushes from this time on").argParser(timeArgument).conflicts("ref")
  ).option("--ref <name>", "instead, judge an update of this ref, by its full name").option("--old <commit>", "its value before, or 0 for none (default: its value now)").option("--new <commit>", "its value after, or 0 for none").option("--user <name>", "who makes the update (default: you)").addOption(listFormatOption()).addHelpText(
    "after",
    example(
      'refguard policy test draft.yml --since "30 days ago"',
      "refguard policy test --ref refs/heads/main --new main~1 --user ada"
    )
  ).action((file, options) => run2(session, file, options));
}
async function run2(session, file, options) {
  const { format, ref, since = -Infinity } = options;
  if (ref === void 0 ? [options.old, options.new, options.user].some((value) => value !== void 0) : options.new === void 0)
    throw new RefguardError("badInput", "to judge one update, give --ref and --new");
  const guarded = await openAsOwner(session);
  const { repository, config, reader } = guarded;
  const loaded = await loadPolicy(repository, config, file === void 0 ? void 0 : { file, base: session.cwd });
  const problems = await problemFindings(loaded, guarded);
  const print = (verdict, found, rest = {}) => {
    const findings = [...problems, ...found];
    const ok = passes(findings, "error");
    session.status = ok ? 0 : 1;
    const shown = format === "text" && rest.ending ? problems : findings;
    return printFindings(session, format, {
      findings: shown,
      ok,
      heading: verdict && `refguard: ${printable(verdict)}
`,
      ...rest
    });
  };
  if (!loaded.policy) return print("the policy cannot be used", []);
  const replay = new Replay(guarded, loaded, isGitoliteRepository(repository));
  if (ref !== void 0) {
    const findings = await replay.imagined(
      await imaginedChange(parseShownName(ref), options, guarded),
      options.user ?? guarded.user
    );
    return print(`the update would be ${passes(findings, "error") ? "accepted" : "refused"}`, findings);
  }
  const listed2 = [];
  let total = 0;
  for await (const push2 of replay.pushes(readRecords(repository, reader).records, since)) {
    total++;
    if (push2.findings.length) listed2.push(push2);
  }
  const isRefused = ({ findings }) => !passes(findings, "error");
  const describe5 = (push2) => {
    const { time, user, transaction } = push2.origin;
    const title = [
      time.replace(/\.\d+Z$/, "Z"),
      user,
      transaction && `id ${transaction}`,
      isRefused(push2) ? "WOULD BE REFUSED" : "would be accepted"
    ];
    return `${printable(title.filter(Boolean).join("  "))}
${renderText(push2.findings)}
`;
  };
  const pushes = listed2.map((push2) => {
    const { time, user, transaction } = push2.origin;
    return { time, user, transaction, refused: isRefused(push2), findings: push2.findings };
  });
  await print(
    "",
    listed2.flatMap(({ findings }) => findings),
    {
      ending: `${listed2.map(describe5).join("")}refguard: the policy would have refused ${listed2.filter(isRefused).length} of ${count(total, "push", "pushes")}
`,
      json: { replayed: total, pushes }
    }
  );
}
async function imaginedChange(ref, options, { git, reader }) {
  const valueOf2 = async (typed) => {
    if (/^0+$/.test(typed)) return null;
    const [oid] = typed.includes("\n") ? [] : await expandAll(git, [typed]);
    if (!oid) throw new RefguardError("badInput", `there is no object "${typed}" in this repository`);
    return oid;
  };
  if (!ref.startsWith("refs/") || nameProblem(ref))
    throw new RefguardError("badInput", `"${ref}" is not a full ref name, such as refs/heads/main`);
  return {
    ref,
    old: options.old === void 0 ? resolveOid(reader, ref) ?? null : await valueOf2(options.old),
    new: await valueOf2(options.new)
  };
}

// src/cli/policy.ts
function addPolicy(program2, session) {
  const policy = program2.command("policy").description("work with the policy").addHelpText("after", example("refguard policy show"));
  const show3 = policy.command("show").description("validate a policy, and print the one in effect").argument("[file]", "a policy file (default: this repository's)");
  addFindingOptions(show3).addHelpText("after", example("refguard policy show", "refguard policy show new-policy.yml")).action((file, options) => run3(session, file, options));
  addPolicyTest(policy, session);
}
async function load(session, file) {
  if (file !== void 0)
    return { ...await loadPolicyFile(file, session.cwd), title: `the policy in ${file}`, builtIns: true };
  const guarded = await openAsOwner(session);
  const { repository, config, reader } = guarded;
  const loaded = await loadPolicy(repository, config);
  const title = `the policy ${loaded.file ? `in ${loaded.file}` : "without a policy file"}${loaded.siteFile ? `, beside the site policy in ${loaded.siteFile}` : ""}${isWarnOnly(config) ? " (warn-only mode)" : ""}`;
  return { ...loaded, guarded, title, builtIns: repository.bare, branch: defaultBranchNames(reader, "").at(-1) };
}
async function run3(session, file, options) {
  const { policy, problems, title, builtIns, branch, guarded } = await load(session, file);
  const findings = await problemFindings({ policy, problems }, guarded);
  const lines2 = policy ? [`refguard: ${title}`, "", ...describePolicy(policy, builtIns, branch)] : ["refguard: the policy cannot be used"];
  const ok = passes(findings, options.failOn);
  session.status = ok ? 0 : 1;
  const heading2 = lines2.map((line) => `${printableLines(line.replaceAll("\n", " "))}
`).join("");
  await printFindings(session, options.format, {
    findings,
    ok,
    heading: heading2,
    json: { policy: policy ? policyToJson(policy, builtIns) : null }
  });
}

// src/cli/program.ts
init_node_path();
function programOf(commands, session) {
  const program2 = new Command("refguard").description("Keeps a git repository's refs sound.").version(VERSION).option("-C <path>", "run as if started in <path>", (to) => session.cwd = node_path_default.resolve(session.cwd, to)).option("--debug", "show the stack trace of a failure").addHelpText(
    "after",
    `${example("refguard verify", "refguard -C /srv/git/project.git install")}

Exit status: 0 clean, 1 findings, 2 could not run.`
  ).configureHelp({ showGlobalOptions: true }).configureOutput({ outputError: (text, write2) => write2(printableLines(text.replace(/^error:/, "refguard:"))) }).exitOverride();
  for (const add of commands) add(program2, session);
  return program2;
}
async function run4(commands, args, dist) {
  const session = new Session(dist);
  const program2 = programOf(commands, session);
  process.stdout.on("error", () => void 0);
  try {
    await program2.parseAsync(args, { from: "user" });
    return session.status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode && 2;
    if (codeOf(error) === "EPIPE") return session.status;
    session.warn(messageOf(error));
    if (program2.opts().debug) console.error(error);
    return 2;
  }
}

// src/cli/reflog-entries.ts
function reflogNamed(store, asked) {
  const name = expansionsOf(asked === "@" ? "HEAD" : parseShownName(asked)).find((full) => store.hasReflog(full));
  if (name) return name;
  throw new RefguardError("badInput", `there is no reflog for "${asked}"; "refguard reflog list" lists the reflogs`);
}
function entryJson(entry) {
  const { oldOid, newOid, committer, message } = entry;
  return {
    old: oldOid,
    new: newOid,
    time: localTime(entry),
    committer: printable(committer),
    message: printable(message)
  };
}
function localTime({ time, zone }) {
  const [hours, minutes] = [zone.slice(0, 3), zone.slice(3)];
  const date = new Date((time + Number(hours) * 3600 + Number(zone[0] + minutes) * 60) * 1e3);
  return Number.isNaN(date.getTime()) ? `@${time}` : `${date.toISOString().replace(/\.\d+Z$/, "")}${hours}:${minutes}`;
}

// src/cli/reflog.ts
function addReflog(program2, session) {
  const reflog = program2.command("reflog").description("read reflogs, even of refs that are broken or gone; expire them").addHelpText("after", example("refguard reflog show main"));
  reflog.command("list").description("print the same lines as git reflog list").addOption(listFormatOption()).addHelpText("after", example("refguard reflog list")).action(({ format }) => withStore(session, (store) => list2(session, store, format)));
  reflog.command("show").description("print a ref's log, newest first").argument("<ref>", "a full or a short name").option("--reverse", "oldest first").addOption(listFormatOption()).addHelpText("after", example("refguard reflog show main")).action((ref, options) => withStore(session, (store) => show2(session, store, ref, options)));
}
async function withStore(session, use) {
  const store = openRefStore(session.repository());
  try {
    await use(store);
  } finally {
    store.close();
  }
}
function list2(session, store, format) {
  const listing = {
    key: "reflogs",
    text: (name) => `${name}
`,
    json: (name) => ({ ref: showName(name) })
  };
  return printListing(session, format, listing, store.reflogs(damageReporter(session)));
}
async function show2(session, store, asked, { reverse, format }) {
  const name = reflogNamed(store, asked);
  let skipped = 0;
  function* entries2(name2) {
    for (const line of store.reflog(name2, { newestFirst: !reverse })) {
      if (line.kind === "entry") yield line;
      else if (line.isShared) damageReporter(session)(line.reason.replace(/\.$/, ""));
      else skipped++;
    }
  }
  const text = (entry) => `${entry.oldOid} ${entry.newOid} ${localTime(entry)} ${printable(entry.committer)}  ${printable(entry.message)}`.trimEnd() + "\n";
  await printListing(session, format, { key: "entries", text, json: entryJson }, [entries2(name)]);
  if (skipped) session.warn(`${count(skipped, "damaged line")} left out (see "refguard verify")`);
}

// src/refs/peel.ts
var BATCH = 5e4;
async function* peeled(refs, peeler) {
  let batch = [];
  let unknown = /* @__PURE__ */ new Set();
  const complete = async () => {
    if (!unknown.size) return batch;
    const targets = await peeler([...unknown]);
    return batch.map((ref) => ref.peeled === void 0 ? { ...ref, peeled: targets.get(ref.oid) ?? null } : ref);
  };
  for (const ref of refs) {
    batch.push(ref);
    if (ref.peeled === void 0) unknown.add(ref.oid);
    if (batch.length < (unknown.size ? BATCH : 1e3)) continue;
    yield await complete();
    batch = [];
    unknown = /* @__PURE__ */ new Set();
  }
  if (batch.length) yield await complete();
}

// src/cli/show-ref-lines.ts
var SIZE = 1 << 18;
var ShowRefLines = class {
  constructor(hexLength) {
    this.hexLength = hexLength;
  }
  hexLength;
  // No name is longer than the buffer's second half.
  bytes = Buffer.allocUnsafe(2 * SIZE + 1024);
  view = viewOf(this.bytes);
  length = 0;
  /** Returns whether it is time to `take`. */
  add({ bytes, view, oid, nameStart, nameEnd }) {
    const { bytes: out, view: outView, hexLength } = this;
    let to = this.length;
    for (let at2 = oid, end = oid + hexLength; at2 < end; at2 += 4, to += 4)
      outView.setInt32(to, view.getInt32(at2, true) | 538976288, true);
    out[to++] = 32;
    let at = nameStart;
    for (; at + 4 <= nameEnd; at += 4, to += 4) outView.setInt32(to, view.getInt32(at, true), true);
    while (at < nameEnd) out[to++] = bytes[at++];
    out[to++] = 10;
    return (this.length = to) >= SIZE;
  }
  /** Valid until the next `add`. */
  take() {
    const lines2 = this.bytes.subarray(0, this.length);
    this.length = 0;
    return lines2;
  }
};

// src/cli/refs.ts
function addRefs(program2, session) {
  program2.command("refs").description("read refs, even from a store that git cannot read").addHelpText("after", example("refguard refs list refs/heads/")).command("list").description("print the same lines as git show-ref").argument("[prefix...]", "only names that begin with one of these, as in refs/heads/").option("--exclude <prefix>", "leave out names that begin with this; repeatable", repeated).option("--start-after <ref>", "begin with the name that follows this one").option("--count <n>", "stop after so many refs", wholeNumberFrom(0)).option("--peel", "add the object that each annotated tag points at, as git show-ref -d does").addOption(listFormatOption()).addHelpText(
    "after",
    example("refguard refs list refs/tags/ --peel", "refguard refs list --exclude refs/pull/ --count 100")
  ).action((prefixes, options) => run5(session, prefixes, options));
}
async function run5(session, prefixes, options) {
  const repository = session.repository();
  const store = openRefStore(repository);
  for (const prefix of [...prefixes, ...options.exclude ?? []]) {
    if (!prefix.startsWith("refs/") && !"refs/".startsWith(prefix))
      session.warn(`"${prefix}" matches nothing: names begin with refs/`);
  }
  const listing = {
    key: "refs",
    text: ({ oid, name, peeled: peeled2 }) => `${oid} ${name}
${options.peel && peeled2 ? `${peeled2} ${name}^{}
` : ""}`,
    json: ({ name, oid, target, peeled: peeled2 }) => ({
      ref: showName(name),
      oid,
      target: target && showName(target),
      peeled: options.peel && peeled2 || void 0
    })
  };
  const scratchGits = new ScratchGitPool(session.system);
  const peeler = async (oids) => peelTags((await scratchGits.open(repository)).objects, oids);
  try {
    const onDamage = damageReporter(session);
    const { format, peel: peel2, exclude, startAfter, count: count2 } = options;
    const [prefix = "refs/", other] = prefixes;
    if (format === "text" && !process.stdout.isTTY && !peel2 && !exclude && count2 === void 0 && !other && prefix.startsWith("refs/")) {
      return await printRange(session, store, rangeAfter(parseShownName(prefix), startAfter), onDamage);
    }
    const refs = selectRefs(store, prefixes, options, onDamage);
    await printListing(session, options.format, listing, options.peel ? peeled(refs, peeler) : [refs]);
  } finally {
    scratchGits.close();
    store.close();
  }
}
function* selectRefs(store, prefixes, options, onDamage) {
  const all = store.refs(onDamage);
  const wanted = prefixes.length ? merge(prefixes.map((prefix) => prefixed(all, parseShownName(prefix)))) : all;
  const source = excluding(wanted, (options.exclude ?? []).map(parseShownName));
  let left = options.count ?? Infinity;
  if (!left) return;
  for (const ref of source(rangeAfter("", options.startAfter))) {
    const listed2 = listedFor(ref, store, onDamage);
    if (!listed2) continue;
    yield listed2;
    if (--left === 0) return;
  }
}
var rangeAfter = (prefix, name) => rangeOf(prefix, name && after(parseShownName(name)));
function listedFor(ref, store, onDamage) {
  if (ref.kind === "direct") return ref;
  if (ref.kind === "broken") return void onDamage(`${showName(ref.name)} is left out: ${ref.id}`);
  const resolution = resolve2(store, ref.name);
  return resolution.state === "found" ? { ...resolution.ref, name: ref.name, target: ref.target } : void 0;
}
async function printRange(session, store, range, onDamage) {
  const records = store.records(range, onDamage);
  const lines2 = new ShowRefLines(store.hash.hexLength);
  const recordFor = (ref) => {
    const listed2 = listedFor(ref, store, onDamage);
    return listed2 && toRecord(listed2, () => store.locate(ref.name, "ref"));
  };
  const fill = () => {
    for (let item; item = records.next(); ) {
      const record = isRecord(item) ? item : recordFor(item);
      if (record && lines2.add(record)) return true;
    }
    return false;
  };
  while (fill()) await session.print(lines2.take());
  await session.print(lines2.take());
}

// src/cli/verify.ts
init_node_path();

// src/gitdir/work-tree.ts
init_node_path();
function workTreeFolder(repository, gitDir) {
  if (gitDir !== repository.commonDir) {
    const dotGit = /^([^\0\n]*\.git)\s*$/.exec(readText(node_path_default.join(gitDir, "gitdir")) ?? "")?.[1];
    return dotGit && node_path_default.dirname(node_path_default.resolve(gitDir, dotGit));
  }
  if (repository.bare) return void 0;
  const configured = readConfig(node_path_default.join(gitDir, "config")).get("core.worktree");
  if (configured) return node_path_default.resolve(gitDir, configured);
  if (node_path_default.basename(gitDir) === ".git") return node_path_default.dirname(gitDir);
  return gitDir === repository.gitDir ? workingTreeOf(repository) : void 0;
}
function isSubmodule({ commonDir }) {
  return commonDir.split(node_path_default.sep).includes("modules") && readConfig(node_path_default.join(commonDir, "config")).has("core.worktree");
}
function submodulesOf({ commonDir, gitDir }) {
  const modules = node_path_default.join(gitDir, "modules");
  return (stat(modules)?.isDirectory() ? findRepositories(modules) : []).map(({ path: folder, error }) => ({
    path: node_path_default.relative(commonDir, folder).replaceAll(node_path_default.sep, "/"),
    open() {
      if (error) throw error;
      return discoverNamed(folder, { GIT_CEILING_DIRECTORIES: node_path_default.dirname(folder) });
    }
  }));
}

// src/gitdir/format.ts
init_node_fs();
function hasTables(commonDir) {
  const isFile = (path) => linkTarget(`${commonDir}/${path}`)?.isFile() === true;
  return isFile("refs/heads") && isFile("reftable/tables.list");
}
function formatOnDisk({ commonDir, objectDir }) {
  const list3 = (folder) => unlessAbsent(() => node_fs_default.readdirSync(`${objectDir}/${folder}`)) ?? [];
  const hasLongNames = (folder) => list3(folder).some((name) => /[0-9a-f]{62}/.test(name));
  return { hash: list3(".").some(hasLongNames) ? SHA256 : SHA1, refStorage: hasTables(commonDir) ? "reftable" : "files" };
}

// src/refs/evidence.ts
function* newestEntries(store, name) {
  try {
    for (const line of store.reflog(name, { newestFirst: true })) if (line.kind === "entry") yield line;
  } catch {
  }
}
function lastLoggedOid(store, name, usable) {
  for (const { newOid, oldOid } of newestEntries(store, name)) {
    const found = [newOid, oldOid].find((oid) => oid !== store.hash.zero && (usable?.(oid) ?? true));
    if (found) return found;
  }
  return void 0;
}
var SWITCH = /^checkout: moving from \S+ to (\S+)$|(?:^Branch: renamed \S+|: returning) to refs\/heads\/(\S+)$|\(start\): checkout /;
function lastSwitch(store) {
  for (const { message } of newestEntries(store, "HEAD")) {
    const found = SWITCH.exec(message);
    if (found) return { message, branch: BRANCHES + (found[1] ?? found[2] ?? "") };
  }
  return void 0;
}
function isCheckedOut(store, name) {
  return store.worktrees().some((worktree) => targetIn(valueOf(worktree.read("HEAD"))) === name);
}
function branchesTaken(store) {
  const others = store.worktrees().filter(({ qualifier }) => qualifier !== store.qualifier);
  return others.flatMap((other) => targetIn(valueOf(other.read("HEAD"))) ?? []);
}
function likelyBranch(store) {
  const logged = lastLoggedOid(store, "HEAD");
  const taken = branchesTaken(store);
  const preferred = [store.qualifier.split("/")[1], "main", "master"].map((short) => BRANCHES + short);
  let best = { name: `${BRANCHES}main`, score: -Infinity };
  for (const ref of branchesOf(store, BRANCHES)) {
    const rank = preferred.indexOf(ref.name);
    const fits = ref.kind === "direct" ? ref.oid === logged : lastLoggedOid(store, ref.name) === logged;
    const score = (logged && fits ? 4 : 0) + (rank < 0 ? 0 : 3 - rank) - (taken.includes(ref.name) ? 8 : 0);
    if (score > best.score) best = { name: ref.name, score };
  }
  return best.name;
}
function branchesOf(store, prefix) {
  try {
    const refs = [...store.refs(() => void 0)(rangeOf(prefix))];
    return refs.filter((ref) => ref.kind === "direct" || ref.kind === "broken" && ref.id !== "badRefName");
  } catch {
    return [];
  }
}
var GOES_ON = /^(?:commit(?: \((?:amend|merge)\))?:|merge |pull|rebase|revert)/;
function lacksOldOid(store, previous, entry) {
  const { zero } = store.hash;
  if (entry.oldOid !== zero || !previous || previous.newOid === zero) return false;
  const left = /^checkout: moving from (\S+) to /.exec(entry.message)?.[1];
  if (left === void 0) return GOES_ON.test(entry.message);
  if (left === previous.newOid) return true;
  for (const { newOid, time } of newestEntries(store, BRANCHES + left))
    if (newOid === previous.newOid && time <= previous.time) return true;
  return false;
}

// src/verify/last-fetch.ts
var LIMIT2 = 16 << 20;
function checkLastFetch(worktrees, config) {
  const { store, report } = worktrees[0];
  const index = new NameIndex(store);
  const reported = /* @__PURE__ */ new Set();
  for (const { gitDir, qualifier } of worktrees.map((worktree) => worktree.store)) {
    const stats = lstat(`${gitDir}/FETCH_HEAD`);
    const wanted = stats?.isFile() ? trackingRefsIn(`${gitDir}/FETCH_HEAD`, config) : /* @__PURE__ */ new Set();
    for (const name of wanted) {
      if (index.has(name) || !trackedBranch(name, config)) continue;
      const other = store.files?.canLock(name) === false ? name : conflictingRef(name, index);
      if (other === void 0 || reported.has(other)) continue;
      const loggedAt = 1e3 * (firstOf(newestEntries(store, other))?.time ?? 0);
      if (other !== name && (wanted.has(other) || !other.startsWith(REMOTES) || loggedAt > stats.mtimeMs)) continue;
      reported.add(other);
      const message = other === name ? "The last fetch could not write this ref: its name is too long for a lock file." : `The last fetch could not write ${name}, because this ref of a branch that the remote no longer has is in the way.`;
      report("fetchBlocked", { ref: other, path: `${qualifier}FETCH_HEAD`, message });
    }
  }
}
function trackedBranch(name, config) {
  const remote = usualRemotes(config).find((candidate) => name.startsWith(`${REMOTES}${candidate}/`));
  const branch = BRANCHES + name.slice(`${REMOTES}${remote}/`.length);
  const isLeftOut = config.entries.some(([key, value]) => key === `remote.${remote}.fetch` && value === `^${branch}`);
  return remote === void 0 || isLeftOut ? void 0 : { remote, branch };
}
function usualRemotes(config) {
  return config.entries.flatMap(([key, value]) => {
    const remote = /^remote\.(.+)\.fetch$/s.exec(key)?.[1];
    return remote && value.replace(/^\+/, "") === `${BRANCHES}*:${REMOTES}${remote}/*` ? remote : [];
  });
}
var plainUrl = (url) => url.replace(/^(\w+:\/\/)?[^/@]*@/, "$1").replace(/(?:\.git)?\/*$/, "");
function fetchedBranches(file) {
  try {
    const lines2 = (readText(file, LIMIT2) ?? "").matchAll(/^\w+\t[\w-]*\tbranch '(\S+)' of (.*)\n/gm);
    return Array.from(lines2, ([, branch = "", url = ""]) => ({ branch, url }));
  } catch {
    return [];
  }
}
function trackingRefsIn(file, config) {
  const remotes = /* @__PURE__ */ new Map();
  for (const remote of usualRemotes(config)) {
    const url = plainUrl(config.get(`remote.${remote}.url`) ?? "");
    remotes.set(url, remotes.has(url) ? void 0 : remote);
  }
  const names = fetchedBranches(file).flatMap(({ branch, url }) => {
    const remote = remotes.get(plainUrl(url));
    return remote === void 0 ? [] : `${REMOTES}${remote}/${branch}`;
  });
  return new Set(names.filter((name) => !nameProblem(name)));
}

// src/verify/locks.ts
init_node_fs();
var LOCKED_FILES = ["config", "config.worktree", "shallow", "index"];
var ORDINARY_USE = 2e3;
var PAUSE = 50;
function stateOfLock(repository, path, lockAge) {
  const file = `${repository.commonDir}/${path}`;
  const isIndex = /^(?:worktrees\/[^/]+\/)?index\.lock$/.test(path);
  const workTree = isIndex ? workTreeFolder(repository, file.slice(0, -"/index.lock".length)) : void 0;
  return lockState(file, lockAge, workTree);
}
var LockCheck = class {
  constructor(repository, lockAge) {
    this.repository = repository;
    this.lockAge = lockAge;
  }
  repository;
  lockAge;
  found = [];
  note = (path, ref) => {
    if (!isPidFile(path) || !lstat(`${this.repository.commonDir}/${lockedBy(path)}.lock`))
      this.found.push({ path, ref });
  };
  noteOthersIn(gitDir) {
    for (const name of node_fs_default.readdirSync(gitDir))
      if (name.endsWith(".lock") && LOCKED_FILES.includes(lockedBy(name)))
        this.note(ownFolder(this.repository.commonDir, gitDir) + name);
  }
  async report(report) {
    const deadline = Date.now() + ORDINARY_USE;
    for (const { path, ref } of this.found) {
      const look = () => stateOfLock(this.repository, path, this.lockAge);
      const first = look();
      let state = first;
      const isSame = () => state !== void 0 && state.identity === first?.identity;
      if (state?.holder && state.isStale) state = look();
      while (isSame() && !state.isStale && state.age < ORDINARY_USE && Date.now() < deadline) {
        await setTimeout2(PAUSE);
        state = look();
      }
      if (!state || !isSame()) continue;
      if (!isPidFile(path))
        report(state.isStale ? "staleLock" : "lockHeld", { ref, path, message: describe2(path, ref, state) });
      else if (state.isStale) report("staleLock", { path, message: "It names the holder of a lock that is gone." });
    }
  }
};
function describe2(path, ref, { age, holder }) {
  const process2 = holder?.pid ? `process ${holder.pid}` : "the repair that took it";
  const held = !holder ? "" : holder.isRunning ? `, and ${process2} holds it` : `, and ${process2} has ended`;
  const locked = ref ?? (path.endsWith("/tables.list.lock") ? "any ref" : path.replace(/\.\w+$/, ""));
  return `It is ${describeDuration(age)} old${held}. While it is there, git cannot write ${locked}.`;
}

// src/verify/names.ts
function checkNames(worktree) {
  const { store, rechecker } = worktree;
  const index = new NameIndex(store);
  const suggester = new NameSuggester(index);
  const head = store.read("HEAD");
  let current;
  const mustKeepName = (name) => head?.kind === "symbolic" && head.target === name || isSemanticVersionTag(name);
  const audit2 = auditNames(index, mustKeepName, (name, hazard) => {
    const { other, message } = hazard;
    const place = decode(current.bytes, current.nameStart, current.nameEnd) === name ? current.locate() : store.locate(name, "ref");
    rechecker.reportIfStable(
      hazard.id,
      () => (other ? [name, other, name] : [name]).every((ref) => store.read(ref)),
      () => ({
        ...place,
        ref: store.qualifier + name,
        twin: other,
        message,
        // Git cannot rename what it cannot lock, so that is left to repair.
        hint: store.files?.canLock(name) === false ? void 0 : renameHint(name, hazard, suggester, worktree)
      })
    );
  });
  return { visit: (record) => audit2.visit(current = record), plainDepth: () => audit2.plainDepth() };
}
function checkStashName(worktree) {
  const { store, commands, report } = worktree;
  if (worktree.repository.bare || !store.read(STASH)) return;
  const suggester = new NameSuggester(new NameIndex(store));
  for (const name of expansionsOf("stash").filter(
    (other) => other.startsWith("refs/") && other !== STASH && store.read(other)
  )) {
    const message = 'Its short name is "stash", so git finds stash@{0} ambiguous.';
    const hint = name.startsWith(`${REMOTES}stash/`) ? advice("Rename the remote.", commands.git("remote", "rename", "stash", "stash-remote")) : renameHint(name, { id: "refNameAmbiguous", scope: name, key: name, message }, suggester, worktree);
    report("refNameAmbiguous", { ...store.locate(name, "ref"), ref: name, message, hint });
  }
}
function renameHint(name, hazard, suggester, { store, commands }) {
  const words = hazard.scope.endsWith("/") ? "Rename it, and any other refs in that folder" : "Rename it";
  const ref = store.read(name);
  const better = suggester.suggest(name, hazard);
  if (isSemanticVersionTag(name)) return advice("It is a release, which others rely on, so rename it only if you must.");
  if (!better || !ref || ref.kind === "broken") return advice(`${words}.`);
  if (ref.kind === "symbolic") {
    return advice(
      `${words}.`,
      commands.git("symbolic-ref", better, ref.target),
      commands.git("symbolic-ref", "--delete", name)
    );
  }
  const [, remote, branch] = /^refs\/remotes\/([^/-][^/]*)\/(.+)$/s.exec(name) ?? [];
  if (remote && branch && hazard.id !== "refNameConflict" && better.startsWith(`refs/remotes/${remote}/`)) {
    const [from, to] = [BRANCHES + branch, BRANCHES + better.slice(`refs/remotes/${remote}/`.length)];
    const push2 = commands.git(
      "push",
      "--atomic",
      `--force-with-lease=${from}:${ref.oid}`,
      remote,
      `${ref.oid}:${to}`,
      `:${from}`
    );
    const twin = hazard.other?.replace(`refs/remotes/${remote}/`, BRANCHES);
    const check = twin ? [commands.git("ls-remote", "--exit-code", remote, twin)] : [];
    return advice(
      `${words}, on the remote. If it has been renamed there already, fetch with --prune instead.`,
      ...check,
      push2
    );
  }
  const recreate = [commands.git("update-ref", better, ref.oid, ""), commands.git("update-ref", "-d", name, ref.oid)];
  if (hazard.id === "refNameConflict") return advice(`${words}.`, commands.git("pack-refs", "--all"), ...recreate);
  if (!name.startsWith(BRANCHES) || !better.startsWith(BRANCHES)) return advice(`${words}.`, ...recreate);
  return advice(
    `${words}.`,
    commands.git("branch", "--move", "--", name.slice(BRANCHES.length), better.slice(BRANCHES.length))
  );
}

// src/git/index-file.ts
var HEADER_LENGTH = 12;
var TAIL_LENGTH = 128;
function indexProblem(path, hash) {
  const file = RegularFile.open(path);
  if (!file) return void 0;
  try {
    const read = (position, length) => {
      const bytes = Buffer.alloc(length);
      return bytes.subarray(0, file.read(bytes, length, position));
    };
    const end = file.size - hash.hexLength / 2;
    if (end < HEADER_LENGTH) return file.size ? "is cut short" : "is empty";
    if (read(0, 4).toString() !== "DIRC") return 'does not begin with "DIRC"';
    if (!read(Math.max(0, file.size - TAIL_LENGTH), TAIL_LENGTH).some(Boolean)) return "ends in NUL bytes";
    const stored = read(end, file.size - end);
    if (!stored.some(Boolean)) return void 0;
    const checksum = createHash(hash.name);
    for (const chunk of spliced(file, [{ start: end, end: file.size }])) checksum.update(chunk);
    return checksum.digest().equals(stored) ? void 0 : "does not match its checksum";
  } finally {
    file.close();
  }
}

// src/verify/work-tree.ts
var hasFiles = ({ bare }, worktree) => !bare || worktree.qualifier !== "";
function checkedOutCommits(repository, store) {
  const worktrees = store.worktrees().filter((worktree) => hasFiles(repository, worktree));
  return [...new Set(worktrees.flatMap((worktree) => resolveOid(worktree, "HEAD") ?? []))];
}
function checkIndex({ repository, store, report }) {
  const problem = hasFiles(repository, store) && indexProblem(`${store.gitDir}/index`, store.hash);
  if (problem) report("corruptIndex", { path: `${store.qualifier}index`, message: `The index ${problem}.` });
}

// src/verify/object-findings.ts
function reportObjects(worktree, objects) {
  const { store, inspection } = worktree;
  const { hexLength } = store.hash;
  if (objects.hasBadRefObjects) {
    const head = detachedHead(worktree);
    if (head) checkValue("HEAD", head, store.locate("HEAD", "ref"), worktree, objects);
    const records = inspection.scan();
    for (let record; record = records.next(); ) {
      if (record.oid === NO_OID) continue;
      const { bytes, peeled: peeled2 } = record;
      const name = decode(bytes, record.nameStart, record.nameEnd);
      const oid = oidAt(bytes, record.oid, hexLength);
      if (!checkValue(name, oid, record.locate(), worktree, objects) || peeled2 === PEEL_UNKNOWN) continue;
      checkPeel(
        name,
        oid,
        peeled2 === NO_OID ? void 0 : oidAt(bytes, peeled2, hexLength),
        record.locate(),
        worktree,
        objects
      );
    }
  }
  if (objects.hasMissingLogObjects) for (const name of inspection.reflogs) checkLoggedValues(name, worktree, objects);
}
function detachedHead({ inspection }) {
  const head = inspection.rootRefs.find((ref) => ref.name === "HEAD");
  return head?.kind === "direct" ? head.oid : void 0;
}
function checkValue(name, oid, place, worktree, objects) {
  const { store, rechecker, repository, report } = worktree;
  const type = objects.typeOf(oid);
  const isBranch = holdsCommits(name);
  const gap = objects.gapIn(oid);
  const isRight = type === "commit" || type !== "missing" && !isBranch;
  if (isRight && !gap) return true;
  const where = { ...place, ref: store.qualifier + name };
  if (isRight && gap) {
    objects.reportedGaps.add(gap.missing);
    const isTreeless = gap.isOwnTree && type === "commit";
    const stopsGit = isTreeless && isBranch && checkedOutCommits(repository, store).includes(oid);
    const message = isTreeless ? `Its commit ${abbreviate(oid)} needs the tree ${gap.missing}, which is missing or corrupt.` : `It needs the object ${gap.missing}, which is missing or corrupt.`;
    report(isTreeless ? "refMissingTree" : "refIncompleteHistory", {
      ...where,
      message,
      severity: stopsGit ? "error" : "warning"
    });
    return true;
  }
  if (repository.partial && !isBranch && !name.startsWith(REMOTES)) {
    const message = `This partial clone lacks ${oid}. It may be a tree or blob that the remote has; that was not asked.`;
    report("checkSkipped", { ...where, message });
    return false;
  }
  rechecker.reportIfStable(
    type === "missing" ? "refMissingObject" : "branchNotCommit",
    () => resolveOid(store, name) === oid,
    () => ({
      ...where,
      message: type === "missing" ? `It points at ${oid}, which is missing from the object store, or unreadable there.` : `It points at the ${type} ${oid}.`
    })
  );
  return false;
}
function checkPeel(name, oid, said, { path, line }, { report, inspection }, objects) {
  const type = objects.typeOf(oid);
  const actual = objects.peeled(oid);
  if (said === actual || type === "tag" && !actual) return;
  report(inspection.badPeel, () => ({
    ref: name,
    path,
    line: said && line ? line + 1 : line,
    message: !said ? `It is a tag of ${actual}, but lacks the peeled line that the header promises.` : `The peeled ${line ? "line" : "value"} says ${said}, but ${actual ? `the tag points at ${actual}` : `the ref is a ${type}, not a tag`}.`
  }));
}
function checkLoggedValues(name, worktree, objects) {
  const { store, report } = worktree;
  const reported = /* @__PURE__ */ new Set([resolveOid(store, name)]);
  let line = 0;
  try {
    for (const entry of store.reflog(name)) {
      line++;
      for (const oid of entry.kind === "entry" ? [entry.oldOid, entry.newOid] : []) {
        const gap = objects.gapIn(oid);
        const isTreeless = name !== STASH && gap?.isOwnTree;
        const where = () => ({ ...store.locate(name, "reflog", line), ref: store.qualifier + name });
        if (gap && !isTreeless && !objects.reportedGaps.has(gap.missing)) {
          objects.reportedGaps.add(gap.missing);
          const message = `Its reflog names ${abbreviate(oid)}, which needs the missing or corrupt object ${gap.missing}.`;
          report("refIncompleteHistory", { ...where(), message });
        }
        if (objects.typeOf(oid) !== "missing" && !isTreeless || reported.has(oid)) continue;
        reported.add(oid);
        report("reflogMissingObject", () => ({
          ...where(),
          message: `An entry names ${oid}, ${isTreeless ? "whose tree" : "which"} is missing from the object store, or unreadable there.`
        }));
      }
    }
  } catch {
  }
}

// src/git/shallow.ts
var LIMIT3 = 64 << 20;
function readShallow({ commonDir, hash }) {
  const lines2 = readText(`${commonDir}/shallow`, LIMIT3)?.replace(/\n$/, "").split("\n");
  if (!lines2) return void 0;
  const id = new RegExp(`^[0-9a-f]{${hash.hexLength}}`);
  const oids = lines2.flatMap((line) => id.exec(line)?.[0] ?? []);
  return { oids, isDamaged: oids.length < lines2.length };
}

// src/git/gaps.ts
async function findGaps(git, repository, loose, checkedOut) {
  const gaps = /* @__PURE__ */ new Map();
  if (repository.partial) return gaps;
  const looseType = await objectTypes(git, [...loose, ...checkedOut]);
  const objects = await readObjects(
    git,
    loose.filter((oid) => looseType(oid) !== "blob")
  );
  const shallow = new Set(readShallow(repository)?.oids);
  const neededBy = /* @__PURE__ */ new Map();
  const add = (oid, needed) => {
    const link = { oid, isTree: needed.isTree };
    if (!neededBy.get(needed.oid)?.push(link)) neededBy.set(needed.oid, [link]);
  };
  for (const [oid, object] of objects)
    for (const needed of linksOf(object, oid.length)) if (needed.isTree || !shallow.has(oid)) add(oid, needed);
  for (const commit of checkedOut.filter((oid) => looseType(oid) === "commit"))
    for (const oid of await missingTrees(git, [commit])) add(commit, { oid, isTree: true });
  const typeOf2 = await objectTypes(git, [...neededBy.keys()]);
  const lost = [...neededBy.keys()].filter((oid) => typeOf2(oid) === "missing");
  for (const isOwnTree of [true, false]) {
    const reached = new Map(lost.map((oid) => [oid, oid]));
    for (const [needed, missing] of reached) {
      for (const { oid, isTree } of neededBy.get(needed) ?? []) {
        if (reached.has(oid) || isOwnTree && !isTree) continue;
        reached.set(oid, missing);
        if (!gaps.has(oid)) gaps.set(oid, { missing, isOwnTree });
      }
    }
  }
  return gaps;
}
async function missingTrees(git, commits) {
  const args = ["rev-list", "--objects", "--no-walk", "--no-object-names", "--filter=blob:none", "--missing=print"];
  const { stdout } = await git.run([...args, "--quiet", "--stdin"], { input: [Buffer.from(`${commits.join("\n")}
`)] });
  return stdout.toString("latin1").match(/(?<=^\?)\w+/gm) ?? [];
}
var RECENT_COMMITS = 50;
async function areWholeAtTheTip(git, commits) {
  if (!commits.length) return true;
  try {
    const ancestors = git.run(["rev-list", "--quiet", `--max-count=${RECENT_COMMITS}`, "--stdin"], {
      input: [Buffer.from(`${commits.join("\n")}
`)]
    });
    const [missing] = await Promise.all([missingTrees(git, commits), ancestors]);
    return !missing.length;
  } catch (error) {
    if (codeOf(error) === "gitFailed") return false;
    throw error;
  }
}
function* linksOf({ type, content }, hexLength) {
  if (type !== "tree") {
    const [header = ""] = content.toString("latin1").split("\n\n", 1);
    for (const [, key, oid = ""] of header.matchAll(/^(tree|parent|object) ([0-9a-f]+)$/gm))
      if (oid.length === hexLength) yield { oid, isTree: key === "tree" };
    return;
  }
  for (let at = 0, nameEnd; (nameEnd = content.indexOf(0, at)) >= 0; ) {
    const mode = parseInt(content.toString("latin1", at, at + 6), 8);
    at = nameEnd + 1 + hexLength / 2;
    if (mode !== 57344 && at <= content.length)
      yield { oid: content.toString("hex", nameEnd + 1, at), isTree: mode === 16384 };
  }
}

// src/git/sound-objects.ts
init_node_fs();
init_node_path();

// src/gitdir/alternates.ts
init_node_path();
var DEPTH_LIMIT3 = 6;
function alternatesOf(objectDir, depth = 0) {
  const file = node_path_default.join(objectDir, "info/alternates");
  const lines2 = depth < DEPTH_LIMIT3 && linkTarget(file) ? readText(file)?.split("\n") ?? [] : [];
  const folders = lines2.filter((line) => /^[^#"\0][^\0]*$/.test(line)).map((line) => node_path_default.resolve(objectDir, line));
  return [
    ...new Set(folders.flatMap((folder) => [folder, ...isThere(folder) ? alternatesOf(folder, depth + 1) : []]))
  ];
}
var missingAlternates = (objectDir) => alternatesOf(objectDir).filter((folder) => !isThere(folder));
var isThere = (folder) => linkTarget(folder)?.isDirectory() === true;

// src/git/sound-objects.ts
function openSoundObjects(repository, git) {
  const { objectDir, hash } = repository;
  const all = looseObjects(objectDir, hash);
  const corrupt = corruptAmong(all, objectDir);
  const hidden = new Set(corrupt.map(({ oid }) => oid));
  const loose = all.map(({ oid }) => oid).filter((oid) => !hidden.has(oid));
  const env = { ...git.setup.env };
  if (readShallow(repository)?.isDamaged) env.GIT_SHALLOW_FILE = node_os_default.devNull;
  if (!hidden.size) return { git: git.with({ env }), loose, corrupt, close: () => void 0 };
  const view = makeTempFolder(node_os_default.tmpdir());
  attempt("write in", view.path, () => linkAllBut(hidden, objectDir, view.path));
  return {
    git: git.with({ env: { ...env, GIT_OBJECT_DIRECTORY: view.path } }),
    loose,
    corrupt,
    close: () => view.remove()
  };
}
function linkAllBut(hidden, objectDir, view) {
  const link = (name) => node_fs_default.symlinkSync(node_path_default.join(objectDir, name), node_path_default.join(view, name));
  const makeFolder = (name) => {
    node_fs_default.mkdirSync(node_path_default.join(view, name), { recursive: true });
    node_fs_default.chmodSync(node_path_default.join(view, name), 493);
  };
  for (const name of [".", "info"]) makeFolder(name);
  node_fs_default.writeFileSync(node_path_default.join(view, "info/alternates"), alternatesOf(objectDir).join("\n"));
  node_fs_default.chmodSync(node_path_default.join(view, "info/alternates"), 420);
  const touched = new Set(Array.from(hidden, (oid) => oid.slice(0, 2)));
  for (const folder of namesIn(objectDir)) if (folder !== "info" && !touched.has(folder)) link(folder);
  for (const folder of touched) {
    makeFolder(folder);
    for (const name of namesIn(node_path_default.join(objectDir, folder))) if (!hidden.has(folder + name)) link(`${folder}/${name}`);
  }
}

// src/verify/objects.ts
var BY_REF = 1;
var BY_BRANCH = 2;
var BY_REFLOG = 4;
var SAID_UNPEELED = 8;
var SAID_TWO_THINGS = 16;
var BRANCHES_BYTES = Buffer.from(BRANCHES);
var PEEL_BATCH = 1e5;
var SMALL = 5e3;
var ObjectCheck = class {
  constructor(hash, git) {
    this.hash = hash;
    this.git = git;
    this.table = new OidTable(hash.hexLength);
    this.query = new TypeQuery(git, this.table);
  }
  hash;
  git;
  table;
  query;
  uses = new Uint8Array(1024);
  /** By a tag's number, the number of what it is said to peel to; after `ask`, of what it does peel to. */
  peels = /* @__PURE__ */ new Map();
  codes = new Uint8Array(0);
  /** The missing objects that a `refIncompleteHistory` names already. */
  reportedGaps = /* @__PURE__ */ new Set();
  gaps = /* @__PURE__ */ new Map();
  hasBadRefObjects = false;
  hasMissingLogObjects = false;
  /** Lets git get on with the ids that have been noted, if they are many. */
  async sendNotedIds() {
    if (this.table.size > SMALL) await this.query.sendFullPages();
  }
  /** Lets git end, if `ask` was never reached. */
  close() {
    this.query.close();
  }
  noteRecord(record) {
    if (record.oid === NO_OID) return;
    const index = this.table.addAt(record.view, record.oid);
    let use = nameBeginsWith(record, BRANCHES_BYTES) ? BY_REF | BY_BRANCH : BY_REF;
    if (record.peeled === NO_OID) {
      use |= SAID_UNPEELED;
    } else if (record.peeled !== PEEL_UNKNOWN) {
      const peeled2 = this.table.addAt(record.view, record.peeled);
      if ((this.peels.get(index) ?? peeled2) !== peeled2) use |= SAID_TWO_THINGS;
      this.peels.set(index, peeled2);
    }
    this.note(index, use);
  }
  /** None of them is a branch. */
  noteRun({ view, oids, peeled: peeled2 }) {
    const use = peeled2 === NO_OID ? BY_REF | SAID_UNPEELED : BY_REF;
    for (let i = 0; i < oids.length; i++) this.note(this.table.addAt(view, oids[i]), use);
  }
  noteHead(oid) {
    this.note(this.table.add(oid), BY_REF | BY_BRANCH);
  }
  noteId(oid) {
    this.note(this.table.add(oid), 0);
  }
  /** After `ask`. */
  noteGaps(gaps) {
    this.gaps = gaps;
    for (const oid of gaps.keys()) {
      const use = this.uses[this.table.indexOf(oid)] ?? 0;
      if (use & BY_REF) this.hasBadRefObjects = true;
      if (use & BY_REFLOG) this.hasMissingLogObjects = true;
    }
  }
  gapIn(oid) {
    return this.gaps.get(oid);
  }
  noteEntry({ oldOid, newOid }) {
    for (const oid of [oldOid, newOid]) if (oid !== this.hash.zero) this.note(this.table.add(oid), BY_REFLOG);
  }
  async ask() {
    const peeled2 = await this.askTypes();
    const tags = [];
    for (let index = 0; index < this.codes.length; index++) {
      const use = this.uses[index] ?? 0;
      const type = OBJECT_TYPES[this.codes[index]];
      if (type === "missing" && use & BY_REFLOG) this.hasMissingLogObjects = true;
      const wrongType = type === "missing" ? use & BY_REF : type !== "commit" && use & BY_BRANCH;
      const wrongPeel = type === "tag" ? use & (SAID_UNPEELED | SAID_TWO_THINGS) : this.peels.delete(index);
      if (wrongType || wrongPeel) this.hasBadRefObjects = true;
      if (type === "tag" && (wrongType || wrongPeel || this.peels.has(index))) {
        if (peeled2.has(index)) this.notePeel(index, peeled2.get(index));
        else tags.push(index);
      }
    }
    for (let start = 0; start < tags.length; start += PEEL_BATCH) await this.peel(tags.slice(start, start + PEEL_BATCH));
  }
  /** Undefined for an id that git was not asked about. */
  typeOf(oid) {
    const code2 = this.codes[this.table.indexOf(oid)];
    return code2 === void 0 ? void 0 : OBJECT_TYPES[code2];
  }
  /** Undefined unless `oid` is a tag that was doubted or said to peel, and all on its way is there. */
  peeled(oid) {
    const index = this.peels.get(this.table.indexOf(oid));
    return index === void 0 ? void 0 : this.table.oid(index);
  }
  async peel(tags) {
    const oids = tags.map((index) => this.table.oid(index));
    for (const [i, target] of (await peelAll(this.git, oids)).entries()) this.notePeel(tags[i], target);
  }
  /** In a small repository, starting git is most of the cost, so what its tags peel to is asked along with the types. */
  async askTypes() {
    const { table } = this;
    if (table.size > SMALL) {
      this.codes = await this.query.finish();
      return /* @__PURE__ */ new Map();
    }
    const oids = Array.from({ length: table.size }, (_, index) => table.oid(index));
    const tags = [...this.peels.keys()];
    const answers = await lookUp(this.git, [...oids, ...tags.map((index) => `${oids[index]}^{}`)]);
    this.codes = Uint8Array.from(oids, (_, index) => OBJECT_TYPES.indexOf(answers[index]?.type ?? "missing"));
    return new Map(tags.map((index, i) => [index, answers[oids.length + i]?.oid]));
  }
  notePeel(index, target) {
    const actual = target === void 0 ? void 0 : this.table.add(target);
    if (actual !== void 0 && actual !== this.peels.get(index)) this.hasBadRefObjects = true;
    if (actual === void 0) this.peels.delete(index);
    else this.peels.set(index, actual);
  }
  note(index, use) {
    if (index >= this.uses.length) {
      const grown = new Uint8Array(index * 2);
      grown.set(this.uses);
      this.uses = grown;
    }
    this.uses[index] |= use;
  }
};

// src/verify/object-store.ts
var ObjectStoreCheck = class {
  constructor(repository, git, report, onUnexpectedDamage) {
    this.repository = repository;
    this.git = git;
    this.report = report;
    this.onUnexpectedDamage = onUnexpectedDamage;
    const { objectDir, hash } = repository;
    this.shallow = readShallow(repository);
    if (!onUnexpectedDamage) this.sound = openSoundObjects(repository, git);
    else if (this.shallow?.isDamaged || corruptAmong(likeliestCorrupt(looseObjects(objectDir, hash)), objectDir).length)
      onUnexpectedDamage();
    this.named = new ObjectCheck(hash, this.sound?.git ?? git);
    for (const oid of this.shallow?.oids ?? []) this.named.noteId(oid);
    this.reportFiles();
  }
  repository;
  git;
  report;
  onUnexpectedDamage;
  /** For the ids that refs and logs name. */
  named;
  sound;
  shallow;
  /** Whether git answered. */
  async ask(worktrees) {
    const { named, sound, repository, onUnexpectedDamage } = this;
    const checkedOut = repository.partial ? [] : checkedOutCommits(repository, worktrees[0].store);
    try {
      const [, isWhole2] = await Promise.all([named.ask(), sound ?? areWholeAtTheTip(this.git, checkedOut)]);
      if (!isWhole2 || named.hasBadRefObjects || named.hasMissingLogObjects) onUnexpectedDamage?.();
      if (sound) named.noteGaps(await findGaps(sound.git, repository, sound.loose, checkedOut));
    } catch (error) {
      if (codeOf(error) !== "gitFailed") throw error;
      onUnexpectedDamage?.();
      const isClosed = messageOf(error).includes("not a git repository");
      const cause = isClosed ? "the folder is missing, or you may not read it" : messageOf(error);
      this.report("fileUnreadable", { path: "objects", message: `The objects cannot be read: ${cause}.` });
      return false;
    }
    const absent = this.shallow?.oids.find((oid) => named.typeOf(oid) !== "commit");
    if (absent && !this.shallow?.isDamaged) {
      const message = `It lists ${absent}, which is no commit of this repository. Fetches that deepen the history fail.`;
      this.report("badShallowEntry", { path: "shallow", message });
    }
    return true;
  }
  close() {
    this.named.close();
    this.sound?.close();
  }
  reportFiles() {
    const { report } = this;
    const { objectDir, hash } = this.repository;
    for (const { oid, problem } of this.sound?.corrupt ?? [])
      report("corruptObject", { path: `objects/${objectFile(oid)}`, message: `The object file ${problem}.` });
    for (const file of corruptPacks(objectDir, hash)) {
      const message = `The ${file.endsWith(".idx") ? "pack's index" : "pack"} is corrupt, so git cannot read the objects in it.`;
      report("corruptObject", { path: `objects/${file}`, message });
    }
    for (const folder of missingAlternates(objectDir)) {
      const message = `The repository borrows objects from ${folder}, which is not there.`;
      report("alternateMissing", { path: "objects/info/alternates", message });
    }
    if (this.shallow?.isDamaged) {
      const message = "The file is empty, or has a line that is no object id, so git cannot tell where history ends.";
      report("badShallowEntry", { path: "shallow", message });
    }
  }
};

// src/verify/permissions.ts
init_node_fs();
var WRITTEN_IN_PLACE = ["FETCH_HEAD", "COMMIT_EDITMSG"];
function checkPermissions({ commonDir }, report) {
  const owner = lstat(commonDir);
  if (!process.geteuid || !owner?.uid || !(owner.mode & 128)) return;
  let found = false;
  const check = (path) => {
    const stats = lstat(`${commonDir}/${path}`);
    if (!stats || stats.isSymbolicLink() || ownerCanWrite(`${commonDir}/${path}`, stats, owner)) return;
    found = true;
    const why = stats.uid === owner.uid ? "is read-only" : `belongs to ${stats.uid ? `user ${stats.uid}` : "root"}`;
    const message = `The ${stats.isDirectory() ? "folder" : "file"} ${why}, so the repository's owner cannot write it.`;
    report("fileUnwritable", { path, message });
  };
  const refFiles = [];
  for (const own of worktreeDirs(commonDir).map((gitDir) => ownFolder(commonDir, gitDir))) {
    if (own) check(own.slice(0, -1));
    for (const name of [...WRITTEN_IN_PLACE, "reftable", "refs", "logs"]) check(own + name);
    for (const tree of [`${own}refs`, `${own}logs`]) {
      for (const { path, type } of new DirectoryIterator(`${commonDir}/${tree}`, { onError: () => void 0 })) {
        if (type === "file" && tree.endsWith("refs")) refFiles.push(`${tree}/${path}`);
        else if (!path.endsWith(".lock")) check(`${tree}/${path}`);
      }
    }
  }
  check("objects");
  for (const name of namesIn(`${commonDir}/objects`)) if (name.length === 2 || name === "pack") check(`objects/${name}`);
  if (found) {
    for (const path of refFiles) if (!path.endsWith(".lock")) check(path);
  }
}
function ownerCanWrite(file, { uid, gid, mode }, owner) {
  if (uid === owner.uid) return (mode & 128) !== 0;
  if (process.geteuid?.() !== owner.uid) return (mode & (gid || gid === owner.gid ? 18 : 2)) !== 0;
  try {
    node_fs_default.accessSync(nativePath(file), node_fs_default.constants.W_OK);
    return true;
  } catch (error) {
    return codeOf(error) !== "EACCES";
  }
}

// src/verify/recheck.ts
var PAUSE2 = 100;
var ENOUGH = 1e3;
var Rechecker = class {
  constructor(report) {
    this.report = report;
  }
  report;
  waiting = [];
  counts = /* @__PURE__ */ new Map();
  reportIfStable(id, probe, details) {
    const count2 = this.counts.get(id) ?? 0;
    if (count2 >= ENOUGH) return this.report(id, details);
    const seen = probe();
    if (!seen) return;
    this.counts.set(id, count2 + 1);
    this.waiting.push({ id, probe, seen, details });
    if (count2 + 1 === ENOUGH) this.confirm(id);
  }
  async settle() {
    if (this.waiting.length) await setTimeout2(PAUSE2);
    this.confirm();
  }
  confirm(only) {
    for (const waiting of this.waiting.splice(0)) {
      if (only && waiting.id !== only) this.waiting.push(waiting);
      else if (waiting.probe() === waiting.seen) this.report(waiting.id, waiting.details);
    }
  }
};

// src/verify/reflogs.ts
function checkReflogs(worktree, objects) {
  const { store, inspection, report } = worktree;
  if (!store.qualifier) checkRenameLog(worktree);
  if (!store.qualifier) checkStashList(worktree);
  for (const name of inspection.reflogs) {
    try {
      checkReflog(name, worktree, objects);
    } catch (error) {
      if (error instanceof RefguardError) throw error;
      const { path } = store.locate(name, "reflog");
      report("fileUnreadable", {
        ref: store.qualifier + name,
        path,
        message: `It cannot be read: ${causeOf(error)}.`
      });
    }
  }
}
function checkStashList({ repository, store, rechecker }) {
  const unlisted = () => {
    const stash = repository.bare ? void 0 : store.read(STASH);
    if (stash?.kind !== "direct") return void 0;
    const isListed = (lastLoggedOid(store, STASH) ?? (store.files ? void 0 : stash.oid)) === stash.oid;
    return isListed ? void 0 : store.revision(STASH);
  };
  rechecker.reportIfStable("stashNotListed", unlisted, () => ({
    ...store.locate(STASH, "reflog"),
    ref: STASH,
    message: 'Its reflog lacks the newest stash, so "git stash list" does not show that, and the next stash would replace it.'
  }));
}
function checkRenameLog({ store, rechecker }) {
  const path = store.files?.leftoverRenameLog();
  if (!path) return;
  rechecker.reportIfStable(
    "reflogWithoutRef",
    () => store.files?.leftoverRenameLog(),
    () => ({
      path,
      message: "Git set this reflog aside to rename its branch, and did not put it back. The next rename would overwrite it."
    })
  );
}
function checkReflog(name, worktree, objects) {
  const { store, rechecker, commands } = worktree;
  const revision = store.revision(name);
  const undisturbed = () => revision !== void 0 && store.revision(name) === revision;
  const at = (line) => ({ ...store.locate(name, "reflog", line || 1), ref: store.qualifier + name });
  let number = 0;
  let last;
  let endsBadly = false;
  for (const line of store.reflog(name)) {
    const place = ++number;
    const previous = endsBadly ? void 0 : last;
    endsBadly = line.kind === "bad";
    if (line.kind === "entry") {
      if (lacksOldOid(store, previous, line)) {
        const message = `The entry has a zero old id in the place of ${abbreviate(last.newOid)}, so ${name}@{n} can give the wrong commit.`;
        worktree.report("badReflogEntry", { ...at(place), message });
      }
      last = line;
      objects?.noteEntry(line);
      if (isCut(line))
        worktree.report("checkSkipped", { ...at(place), message: "Only the first 256 KiB of this entry were read." });
      continue;
    }
    if (line.isShared) continue;
    const details = () => ({ ...at(place), message: line.reason });
    if (line.unterminated) rechecker.reportIfStable("badReflogEntry", undisturbed, details);
    else worktree.report("badReflogEntry", details);
  }
  const ref = store.read(name);
  const isHarmless = () => (!last || last.newOid === store.hash.zero) && !store.files?.reflogsInTheWay(`${name}/x`, { startsLog: true }).length;
  if (!ref && name !== "HEAD" && !isHarmless()) {
    rechecker.reportIfStable(
      "reflogWithoutRef",
      () => store.hasReflog(name) && !store.read(name) && undisturbed(),
      () => ({
        ...at(number),
        message: `The ref is gone, but its reflog is still there${last ? ` and ends at ${abbreviate(last.newOid)}` : ""}.`
      })
    );
  } else if (ref?.kind === "direct" && name !== STASH && last && !endsBadly && last.newOid !== ref.oid) {
    const logged = last.newOid;
    const hint = advice(
      "Compare the two. If the ref is right, there is nothing to do.",
      commands.git("show", "--no-patch", "--oneline", ref.oid, ...logged === store.hash.zero ? [] : [logged])
    );
    rechecker.reportIfStable(
      "reflogTipMismatch",
      // A ref whose object is missing has a finding already.
      () => objects?.typeOf(ref.oid) !== "missing" && undisturbed(),
      () => ({
        ...at(number),
        message: `The ref is at ${abbreviate(ref.oid)}, but its reflog ends at ${abbreviate(logged)}.`,
        hint
      })
    );
  }
}
var isCut = ({ message }) => message.length > WINDOW_LIMIT / 4 && Buffer.byteLength(message) > WINDOW_LIMIT - 1024;

// src/verify/revived.ts
var RECENT3 = 5e3;
function checkRevivedRefs({ repository, store, report }) {
  const recent = [];
  try {
    for (const record of journalFile(repository).records({ newestFirst: true }))
      if (recent.push(record) === RECENT3) break;
  } catch {
    return;
  }
  if (!revivedIn(recent.reverse(), store).length) return;
  for (const { ref, user, how, time } of revivedIn(readRecords(repository, store).records, store)) {
    const message = `The journal last saw it deleted (${time}, ${how} by ${user}), but it is back at its old value.`;
    report("refRevived", { ...store.locate(ref, "ref"), ref, message });
  }
}
function revivedIn(records, store) {
  const last = new Map(records.filter(({ outcome }) => outcome === "committed").map((record) => [record.ref, record]));
  return [...last.values()].filter(
    ({ ref, old, new: value }) => value === null && old !== null && valueOf(store.read(ref)) === old && !firstOf(newestEntries(store, ref))
  );
}

// src/verify/symrefs.ts
function checkSymrefs(worktree) {
  const { store, inspection, report, rechecker } = worktree;
  for (const symref of inspection.symrefs) {
    const { name } = symref;
    const details = (message) => () => ({
      ...store.locate(name, "ref"),
      ref: store.qualifier + name,
      message
    });
    const wrong3 = targetFault(symref);
    if (wrong3) {
      report(wrong3.id, details(wrong3.message));
      continue;
    }
    const probe = () => chainFault(resolve2(store, name), worktree);
    const fault = probe();
    if (fault) rechecker.reportIfStable(fault.id, () => probe()?.message === fault.message, details(fault.message));
  }
}
function targetFault({ name, target }) {
  if (name === "HEAD" && !target.startsWith(BRANCHES)) {
    return { id: "badHeadTarget", message: `It points at ${target}, which is not a branch.` };
  }
  if (isRootRef(target) || target.startsWith("refs/") || target.startsWith("worktrees/")) return void 0;
  return target.includes("/") ? { id: "symrefTargetIsNotARef", message: `It points at ${target}, which is outside refs/.` } : { id: "badReferentName", message: `It points at "${target}", which is not a full ref name.` };
}
function chainFault({ state, name: end, chain }, { store, repository }) {
  const [start = ""] = chain;
  if (state === "loop" && end === start && chain.every((other) => compareBytes(start, other) <= 0)) {
    return { id: "symrefCycle", message: `It leads back to itself: ${chain.join(" -> ")}.` };
  }
  if (state === "tooDeep") {
    return { id: "symrefCycle", message: `The chain is longer than git follows: ${chain.join(" -> ")}.` };
  }
  if (state !== "absent" || chain.length !== 2) return void 0;
  if (splitNamespace(start).visible !== "HEAD") {
    return { id: "symrefDangling", message: `It points at ${end}, which does not exist.` };
  }
  if (start === "HEAD" && !store.qualifier && isSubmodule(repository)) {
    const message2 = `It points at ${end}, which does not exist, so "git submodule update" fails in the superproject.`;
    return firstOf(store.refs(() => void 0)(rangeOf(""))) && { id: "symrefDangling", message: message2 };
  }
  const isServed = repository.bare && !store.qualifier;
  const branches = rangeOf(splitNamespace(start).namespace + BRANCHES);
  if (!isServed || !firstOf(store.refs(() => void 0)(branches))) return void 0;
  const message = `It points at ${end}, which does not exist. Clones check out nothing, and only main and master are protected as the default.`;
  return { id: "symrefDangling", message };
}

// src/verify/check-store.ts
var BATCH2 = 4096;
async function checkStore(repository, root, git, report, { commands, config, lockAge, onUnexpectedDamage }) {
  const counts = { refs: 0, reflogs: 0 };
  const rechecker = new Rechecker(report);
  const locks = new LockCheck(repository, lockAge);
  let objectStore;
  try {
    objectStore = git && new ObjectStoreCheck(repository, git, report, onUnexpectedDamage);
    const objects = objectStore?.named;
    const worktrees = root.worktrees().map((store) => {
      const inspection = store.inspect({ report, foundLock: locks.note, onUnexpectedDamage });
      return { repository, store, commands: commands.at(store.gitDir), report, rechecker, inspection };
    });
    for (const worktree of worktrees) {
      counts.refs += await scanRefs2(worktree, objects);
      const head = detachedHead(worktree);
      if (head) objects?.noteHead(head);
      checkSymrefs(worktree);
      checkReflogs(worktree, objects);
      checkIndex(worktree);
      locks.noteOthersIn(worktree.store.gitDir);
      counts.reflogs += worktree.inspection.reflogs.length;
    }
    const main2 = worktrees[0];
    checkStashName(main2);
    checkLastFetch(worktrees, config);
    checkRevivedRefs(main2);
    checkPermissions(repository, report);
    if (objects && await objectStore?.ask(worktrees))
      for (const worktree of worktrees) reportObjects(worktree, objects);
    await rechecker.settle();
  } catch (error) {
    const code2 = codeOf(error);
    if (code2 !== "fileSystem" && code2 !== "EACCES" && code2 !== "EIO") throw error;
    const id = code2 === "fileSystem" ? "checkSkipped" : "fileUnreadable";
    report(id, { message: `The remaining checks could not be made: ${messageOf(error)}.` });
  } finally {
    objectStore?.close();
  }
  await locks.report(report);
  return counts;
}
async function scanRefs2(worktree, objects) {
  const records = worktree.inspection.scan();
  const names = checkNames(worktree);
  let total = 0;
  const scanBatch = () => {
    for (const end = total + BATCH2; total < end; total++) {
      const record = records.next();
      if (!record) return false;
      names.visit(record);
      objects?.noteRecord(record);
      const depth = names.plainDepth();
      const run11 = depth === void 0 ? void 0 : records.skipPlain?.(depth);
      if (!run11) continue;
      objects?.noteRun(run11);
      total += run11.oids.length;
    }
    return true;
  };
  while (scanBatch()) await objects?.sendNotedIds();
  return total;
}

// src/verify/fsck-config.ts
var LEVELS2 = /* @__PURE__ */ new Map([
  ["error", "error"],
  ["warn", "warning"],
  ["ignore", "ignore"]
]);
function fsckSeverities(config) {
  const severities = /* @__PURE__ */ new Map();
  for (const id of FINDING_IDS) {
    const value = CATALOGUE[id].fromGit && config.get(`fsck.${id}`);
    if (value === void 0) continue;
    const level = LEVELS2.get(value);
    if (!level)
      throw new RefguardError("badInput", `fsck.${id} in git config is "${value}", but must be error, warn or ignore`);
    severities.set(id, level);
  }
  return severities;
}

// src/verify/verify.ts
var DEFAULT_LOCK_AGE = 36e5;
var UnexpectedDamage = class extends Error {
};
function throwUnexpectedDamage() {
  throw new UnexpectedDamage();
}
async function checkRepository(repository, options) {
  const { commonDir } = repository;
  const obstacle = reasonNotToCheck(repository);
  if (obstacle) {
    const collector = new Collector({ repository: commonDir, observe: options.observe });
    collector.report(...obstacle);
    return { collector, refs: 0, reflogs: 0 };
  }
  const scratchGits = options.scratchGits ?? new ScratchGitPool(options.system);
  const root = openRefStore(repository);
  try {
    const { git, config, found } = await openGit(repository, scratchGits, options);
    const loaded = await loadPolicy(repository, config);
    const grading = gradingOf(
      loaded.policy ?? EMPTY_POLICY,
      defaultBranchNames({ read: (name) => readOrNothing(root, name) }, ""),
      fsckSeverities(config)
    );
    const { cwd, cwdGitDir, limit, observe, lockAge = DEFAULT_LOCK_AGE } = options;
    const pass = async (onUnexpectedDamage) => {
      const collector = new Collector({ repository: commonDir, limit, observe, ...grading });
      usablePolicy(loaded, collector.report);
      for (const finding of found) collector.report(...finding);
      const objects = options.objects === false ? void 0 : git?.objects;
      const counts = await checkStore(repository, root, objects, collector.report, {
        commands: new RemedyCommands({ ...repository, cwd, cwdGitDir }),
        config,
        lockAge,
        onUnexpectedDamage
      });
      return { collector, ...counts };
    };
    return await pass(observe ? void 0 : throwUnexpectedDamage).catch((error) => {
      if (error instanceof UnexpectedDamage) return pass();
      throw error;
    });
  } finally {
    root.close();
    if (!options.scratchGits) scratchGits.close();
  }
}
function reasonNotToCheck(repository) {
  const unsupported = unsupportedStorage(repository);
  if (unsupported) return ["checkSkipped", { message: `Nothing was checked: ${unsupported}.` }];
  const danger = 'Git sees no refs, and "git gc" could delete every commit.';
  if (repository.refStorage === "files" && hasTables(repository.commonDir))
    return [
      "badReftable",
      { path: "config", message: `The refs are in reftables, but the config does not say so. ${danger}` }
    ];
  if (!isConfigBlank(repository) || formatOnDisk(repository).hash === repository.hash) return void 0;
  const message = `The objects have SHA-256 ids, but the config no longer says so. ${danger}`;
  return ["emptyConfig", { path: "config", severity: "error", message }];
}
function isConfigBlank({ commonDir }) {
  const start = readBytes(`${commonDir}/config`, 1);
  return start !== void 0 && !start[0];
}
function readOrNothing(store, name) {
  try {
    return store.read(name);
  } catch {
    return void 0;
  }
}
async function openGit(repository, scratchGits, { objects }) {
  const found = objects === false ? [["checkSkipped", { message: "Objects were not checked, because of --no-objects." }]] : [];
  let git;
  try {
    git = await scratchGits.open(repository);
    const config = await git.config();
    if (isConfigBlank(repository))
      found.push([
        "emptyConfig",
        { path: "config", message: "The file is empty, so remotes and other settings are lost." }
      ]);
    return { git, config, found };
  } catch (error) {
    if (!(error instanceof RefguardError)) throw error;
    if (!git && error.code === "fileSystem" && objects !== false) {
      const message = `objects cannot be checked without a temporary folder: ${error.message}. Set TMPDIR to a folder that can be written, or use --no-objects`;
      throw new RefguardError("fileSystem", message, {
        path: error.path,
        operation: error.operation,
        cause: error.cause
      });
    }
    const works = git && error.code === "gitFailed" && await Config.read(git.objects).catch(() => void 0);
    const what = works || objects === false ? "Git config was not read" : "Objects were not checked, and git config was not read";
    found.push(["checkSkipped", { message: `${what}: ${error.message}.` }]);
    if (works)
      found.push([
        "fileUnreadable",
        {
          path: "config",
          message: "Git cannot parse it, so every git command fails in this repository."
        }
      ]);
    return { git: works ? git : void 0, config: works || new Config([]), found };
  }
}

// src/repo/writes/context.ts
function writeContext(repository, git, config) {
  const timeout = (key, fallback) => {
    const milliseconds = config.integer(key) ?? fallback;
    return milliseconds < 0 ? Infinity : milliseconds;
  };
  return {
    sharing: new Sharing(config.get("core.sharedRepository")),
    refTimeout: timeout("core.filesRefLockTimeout", 100),
    packedTimeout: timeout("core.packedRefsTimeout", 1e3),
    startsLog: startsLog(config, repository.bare && repository.gitDir === repository.commonDir),
    committerIdent: () => committerIdent(git, config)
  };
}
async function committerIdent(git, config) {
  const { stdout } = await git.run(["var", "GIT_COMMITTER_IDENT"], { allow: [128] });
  const [, committer, time, zone = ""] = /^(.*>) (\d+) ([+-]\d{4})\n$/.exec(decode(stdout)) ?? [];
  if (committer) return { committer, time: Number(time), zone };
  const user = authenticatedUser({});
  const [name, email] = [config.get("user.name") || user, config.get("user.email") || `${user}@${node_os_default.hostname()}`].map(
    (text) => text.replace(/[<>\n]/g, "")
  );
  return { committer: `${name} <${email}>`, time: Math.floor(Date.now() / 1e3), zone: "+0000" };
}

// src/repair/context.ts
async function withRepairContext(repository, { system, warn }, work) {
  const scratch = await openScratchGit(repository, system);
  try {
    const readable = scratch.config().catch(() => Config.read(scratch.objects));
    const [git, config] = await Promise.all([gitIn(repository, system), readable]);
    const writing = writeContext(repository, git, config);
    return await work({
      repository,
      system,
      layout: new Layout(repository.commonDir, repository.commonDir),
      objects: scratch.objects,
      git,
      config,
      writing,
      journal: journalFile(repository, writing.sharing),
      warn
    });
  } finally {
    scratch.close();
  }
}

// src/repair/step.ts
var ABSENT = { type: "absent" };
var bytesContent = (bytes) => ({ type: "file", chunks: () => [bytes] });
var isStep = (item) => "mends" in item;
var sentences = (...parts) => parts.filter(Boolean).join(" ");
function listed(names) {
  const others = names.length > 10 ? ` and ${count(names.length - 10, "more", "more")}` : "";
  return names.slice(0, 10).map(showName).join(", ") + others;
}

// src/repair/hints.ts
function hintsFrom(items, { commands, lockAge }) {
  const age = lockAge === DEFAULT_LOCK_AGE ? [] : ["--lock-age", `${Math.floor(lockAge / 1e3)}s`];
  const apply = commands.refguard("repair", "--apply", ...age);
  const hints = /* @__PURE__ */ new Map();
  const actions = /* @__PURE__ */ new Map();
  const rescuesFirst = items.some((item) => isStep(item) && item.isRescue);
  for (const item of items) {
    if (isStep(item)) {
      const action = sentences(item.action, valuesIn(item));
      for (const fault of item.mends) {
        actions.set(fault, sentences(actions.get(fault), action));
        hints.set(fault, advice(`Repair would do this: ${actions.get(fault)}`, apply));
      }
    } else {
      const commands2 = item.isDeferred || rescuesFirst && item.commands?.length ? [apply] : item.commands ?? [];
      const words = commands2[0] === apply && !item.isDeferred ? `${item.words} First let repair keep the commits that no ref reaches.` : item.words;
      for (const fault of item.about) hints.set(fault, advice(words, ...commands2));
    }
  }
  return hints;
}
function valuesIn({ proposals = [] }) {
  const shown = proposals.filter(({ old, new: value }) => old !== value).slice(0, 3);
  return sentences(
    ...shown.map(
      ({ ref, new: value, evidence, mayBeOlder }) => `${ref}: ${describeValue(value)}${mayBeOlder ? ", which may be older than the value that was lost" : ""}. Evidence: ${evidence}.`
    ),
    proposals.length > 3 && '"refguard repair" lists the other values.'
  );
}

// src/repair/config.ts
init_node_path();

// src/repair/file-state.ts
function stateOf2(file) {
  return attempt("read", file, () => {
    const stats = lstat(file);
    if (!stats) return { type: "absent" };
    const type = typeOf(stats);
    if (type === "symlink") return { type, link: readLink(file) };
    if (type !== "file") return { type };
    const hash = createHash("sha256");
    for (const chunk of contentOf(file)) hash.update(chunk);
    return { type, sha256: hash.digest("hex"), mode: stats.mode & 511, mtime: stats.mtimeMs };
  });
}
function isSameState(a, b) {
  if (a.type === "file" && b.type === "file") return a.sha256 === b.sha256;
  return a.type === "symlink" && b.type === "symlink" ? a.link === b.link : a.type === b.type;
}
function isOrdinary({ type }) {
  return type !== "FIFO" && type !== "socket" && type !== "device";
}
function* contentOf(path, splices) {
  const file = attempt("read", path, () => RegularFile.open(path));
  if (!file) return;
  try {
    yield* spliced(file, splices);
  } finally {
    file.close();
  }
}
function copyOf(source, mode) {
  return { type: "file", chunks: () => contentOf(source), mode };
}
function changeTo(after2, path, layout) {
  return { path, before: stateOf2(layout.absolute(path)), after: after2 };
}

// src/repair/config.ts
var LIMIT4 = 16 << 20;
async function planConfig(fault, context) {
  const { repository, layout, objects } = context;
  const before2 = stateOf2(layout.absolute("config"));
  const text = readText(layout.absolute("config"), LIMIT4) ?? "";
  const kept = text.replace(/[^\n\0]*(?:\0.*)?$/s, "");
  const content = encode(kept + missingSettings(parseConfigFile(kept), repository));
  const { status } = await objects.git.run(["config", "--file", "-", "--list"], { input: [content], allow: [128] });
  if (status || kept === text && fault.id === "fileUnreadable" || before2.type !== "file" && before2.type !== "absent")
    return { about: [fault], words: "Fix the line that the error message from git names." };
  const action = sentences(
    kept === text && text ? "Add the settings that say how the repository is stored." : `Write it again with ${kept ? "the lines before the damage, and " : ""}the settings that git needs to run.`,
    (kept !== text || !text) && "Other settings are lost, such as remotes, upstream branches and your name.",
    adviceOnRemotes(parseConfigFile(kept), context),
    lstat(layout.absolute("refguard/hooks")) && 'Run "refguard install" again.'
  );
  return {
    mends: [fault],
    action,
    locks: ["config"],
    changes: [{ path: "config", before: before2, after: bytesContent(content) }]
  };
}
function missingSettings(present, repository) {
  const { commonDir, gitDir, dotGit } = repository;
  const { hash, refStorage } = formatOnDisk(repository);
  const extensions = [
    hash.name !== "sha1" && !present.has("extensions.objectformat") && `objectformat = ${hash.name}`,
    refStorage !== "files" && !present.has("extensions.refstorage") && `refstorage = ${refStorage}`
  ].filter(Boolean);
  const hasFiles2 = node_path_default.basename(commonDir) === ".git" || lstat(`${commonDir}/index`) || dotGit && gitDir === commonDir;
  const core = [
    extensions.length ? "repositoryformatversion = 1" : !present.has("core.repositoryformatversion") && "repositoryformatversion = 0",
    !present.has("core.bare") && `bare = ${!hasFiles2}`
  ].filter(Boolean);
  return Object.entries({ core, extensions }).map(([section, lines2]) => lines2.length ? `[${section}]
	${lines2.join("\n	")}
` : "").join("");
}
function adviceOnRemotes(present, { layout }) {
  const names = new Set(["refs/remotes", "logs/refs/remotes"].flatMap((folder) => namesIn(layout.absolute(folder))));
  const lost = [...names].filter((name) => !present.has(`remote.${name}.fetch`));
  if (!lost.length) return void 0;
  const url = fetchedBranches(layout.absolute("FETCH_HEAD"))[0]?.url;
  if (url && names.size === 1 && !present.has(`remote.${lost[0]}.url`))
    return `By the last fetch, this adds the remote again: ${shellCommand("git", "remote", "add", "--", lost[0], url)}`;
  return `Add ${listed(lost)} again with "git remote add".`;
}

// src/repair/dead-worktree.ts
var isAboutWorktree = ({ path = "" }, { qualifier }) => path.startsWith(qualifier);
function isDead(worktree, faults, { repository }) {
  const { qualifier, gitDir } = worktree;
  if (!qualifier || !faults.some((fault) => isAboutWorktree(fault, worktree))) return false;
  const hasBadHead = (worktree.read("HEAD")?.kind ?? "broken") === "broken" || faults.some(({ id, ref }) => id === "refMissingObject" && ref === `${qualifier}HEAD`);
  const folder = workTreeFolder(repository, gitDir);
  return hasBadHead && folder !== void 0 && !lstat(folder) && !lstat(`${gitDir}/locked`);
}
function planDeadWorktree(worktree, mends, { layout, rescuer }) {
  const { qualifier, gitDir } = worktree;
  const refs = PER_WORKTREE_FOLDERS.flatMap((folder) => [...worktree.refs(() => void 0)(rangeOf(folder))]);
  const held = [
    ...[...refs, worktree.read("ORIG_HEAD"), worktree.read("MERGE_AUTOSTASH")].flatMap(
      (ref) => oidIn(valueOf(ref)) ?? []
    ),
    ...[...newestEntries(worktree, "HEAD")].flatMap(({ oldOid, newOid }) => [newOid, oldOid])
  ];
  rescuer.note(held);
  const inside = Array.from(new DirectoryIterator(gitDir, { folders: "after" }), ({ path }) => qualifier + path);
  const paths = /* @__PURE__ */ new Set([`${qualifier}gitdir`, ...inside, qualifier.slice(0, -1)]);
  const changes = Array.from(paths, (path) => changeTo(ABSENT, path, layout)).filter(({ before: before2 }) => isOrdinary(before2));
  return async () => {
    const rescues = await rescuer.propose(held, "the worktree");
    const action = "Move the worktree's entry into the backup: its HEAD is damaged, its folder is gone, and it is not locked.";
    const holds = () => rescuer.areKept(rescues) && !lstat(`${gitDir}/locked`);
    return [...rescuer.stepFor(rescues, mends), { mends, action, locks: [], changes, holds }];
  };
}

// src/repair/files/packed-content.ts
var BATCH3 = 1 << 14;
var SPACE3 = 32;
async function packedContent(damage, edits, hash, git) {
  const { hexLength } = hash;
  const { table, numbers, typeAt } = await askTypes(damage, edits, hash, git);
  const tags = [];
  for (let index = 0; index < table.size; index++) if (typeAt(index) === "tag") tags.push(table.oid(index));
  const targets = await peelTags(git, tags);
  const format = (name, oid, said) => {
    const type = typeAt(table.indexOf(oid));
    const target = targets.get(oid) ?? (type === "tag" || type === "missing" ? said : void 0);
    return encode(`${oid} ${name}
${target ? `^${target}
` : ""}`);
  };
  const isRight = (cursor, index) => {
    const { bytes, view, oid, peeled: peeled2 } = cursor;
    if (!cursor.terminated || cursor.crlf || bytes[oid + hexLength] !== SPACE3) return false;
    if (!isLowerHexAt(view, oid, hexLength)) return false;
    const target = typeAt(index) === "tag" ? targets.get(table.oid(index)) : void 0;
    return target === (peeled2 >= 0 ? bytes.toString("latin1", peeled2, peeled2 + hexLength) : void 0);
  };
  function* splices({ cursor, next }) {
    const ahead = [...edits].sort(([a], [b]) => compareBytes(b, a)).map(([name, oid]) => ({ name: encode(name), line: oid ? format(name, oid) : void 0 }));
    let copied = 0;
    let nextTag = 0;
    const inserting = (insert) => ({ start: copied, end: copied, insert });
    yield inserting(Buffer.from(`${HEADER_PREFIX}peeled fully-peeled sorted 
`));
    for (let nth = 0; next(); nth++) {
      let order = -1;
      while (order && ahead.length && (order = compareName(cursor, ahead.at(-1).name)) >= 0)
        yield inserting(ahead.pop().line);
      if (order === 0) continue;
      if (isRight(cursor, numbers[nth])) {
        const { start } = cursor.extent();
        if (start > copied) yield { start: copied, end: start };
        while (nextTag <= nth || nextTag < numbers.length && typeAt(numbers[nextTag]) !== "tag") nextTag++;
        const depth = ahead.length ? sharedLength(cursor, ahead.at(-1).name) + 1 : 0;
        nth += cursor.skipPlain(depth, nextTag - nth)?.oids.length ?? 0;
        copied = cursor.extent().end;
      } else {
        const { bytes, oid, peeled: peeled2 } = cursor;
        const said = peeled2 >= 0 ? oidAt(bytes, peeled2, hexLength) : void 0;
        yield inserting(format(cursor.name(), oidAt(bytes, oid, hexLength), said));
      }
    }
    for (const { line } of ahead.reverse()) yield inserting(line);
    yield { start: copied, end: cursor.source.size };
  }
  return {
    type: "file",
    chunks() {
      const records = damage.soundRecords();
      return spliced(records.cursor.source, splices(records));
    }
  };
}
async function askTypes(damage, edits, hash, git) {
  const table = new OidTable(hash.hexLength);
  const numbers = new Uint32Array(damage.records);
  const query = new TypeQuery(git, table);
  try {
    const { cursor, next } = damage.soundRecords();
    let nth = 0;
    const scanBatch = () => {
      for (const end = nth + BATCH3; nth < end; ) {
        if (!next()) return false;
        numbers[nth++] = table.addAt(cursor.view, cursor.oid);
        for (const oid of cursor.skipPlain(0)?.oids ?? []) numbers[nth++] = table.addAt(cursor.view, oid);
      }
      return true;
    };
    while (scanBatch()) await query.sendFullPages();
    for (const oid of edits.values()) if (oid) table.add(oid);
    const codes = await query.finish();
    return { table, numbers, typeAt: (index) => OBJECT_TYPES[codes[index]] };
  } finally {
    query.close();
  }
}

// src/repair/files/salvage.ts
var LEAST_DIGITS = 7;
function valuesIn2(text, { hexLength, zero }) {
  const found = text.matchAll(new RegExp(`ref:[ \\t]*(refs/[^\\s\\0]+)|(?<![0-9a-fA-F])[0-9a-fA-F]{${hexLength}}`, "g"));
  const values = Array.from(found, ([oid, target]) => target ? symrefValue(target) : oid.toLowerCase());
  const start = values.length ? void 0 : new RegExp(`^[\\s\\0]*([0-9a-f]{${LEAST_DIGITS},})`).exec(text)?.[1];
  return [...new Set(start ? [start] : values)].filter((value) => value !== zero);
}
function recordsIn(line, hash) {
  const text = /(?:[^\0]\0){20}/.test(line) ? line.replaceAll("\0", "") : line;
  const parts = text.split(new RegExp(`(?=[0-9a-fA-F]{${hash.hexLength}}[ \\t]+refs/)`));
  const lineEnd = new RegExp(`^[\\0\\r]?(?:\\^[0-9a-fA-F]{${hash.hexLength}}[\\0\\r]?)?$`);
  return parts.flatMap((part) => {
    const [, head, spaced = "", rest = ""] = /^(.*?)[ \t]+(refs\/[^\0\r^]*)(.*)$/s.exec(part) ?? [];
    const values = valuesIn2(head ?? part.replace(/^\^.*/s, ""), hash);
    const name = spaced.replace(/[ \t]+$/, "");
    const nameless = values.length ? [{ name: void 0, values, mayBeCut: false }] : [];
    if (head === void 0 || nameProblem(name) || !lineEnd.test(rest)) return nameless;
    const mayBeCut = rest.startsWith("\0");
    return head.length === hash.hexLength ? { name, values, mayBeCut } : [...nameless, { name, values: [], mayBeCut }];
  });
}
function entryIn(line, hash) {
  const ids = new RegExp(`(?=[0-9a-f]{${hash.hexLength}} [0-9a-f]{${hash.hexLength}} [^\\0<>]*<)`, "g");
  const offset = [...line.toString("latin1").matchAll(ids)].at(-1)?.index;
  const entry = offset === void 0 ? void 0 : parseReflogLine({ bytes: line.subarray(offset), terminated: true }, hash);
  return entry?.kind === "entry" ? { entry, offset } : void 0;
}

// src/repair/files/packed-damage.ts
var QUOTED_LINES = 5;
var PackedDamage = class {
  constructor(snapshot, hash, wanted, isEmpty = false) {
    this.snapshot = snapshot;
    this.hash = hash;
    this.isEmpty = isEmpty;
    this.readLines();
    this.gatherValues(/* @__PURE__ */ new Set([...wanted, ...this.partialRecords.flatMap(({ name }) => name ?? [])]));
  }
  snapshot;
  hash;
  isEmpty;
  /** What could be read of records that are not sound. */
  partialRecords = [];
  /** Of the wanted names, those in remnants, and those that are there twice; each value with its line. */
  values = /* @__PURE__ */ new Map();
  badLines = 0;
  /** The first few of them. */
  quotes = [];
  records = 0;
  /** The file is cut short, or has a stretch of damage in which a whole record could have been. */
  mayHaveLostRecords = false;
  /** Between which sound names lines are damaged, so that refs may have been lost there. */
  gaps = [];
  /** The line of a last record that is certainly cut short. */
  cutLine = 0;
  mayHaveTwins = false;
  isLossy() {
    return this.gaps.length > 0;
  }
  couldHaveLost(name) {
    return this.gaps.some(
      ({ after: after2, before: before2 }) => compareBytes(after2, name) < 0 && (!before2 || compareBytes(name, before2) < 0)
    );
  }
  /** Moves `cursor` to each record that can be kept, in order. Of several with one name, only to the first. */
  soundRecords() {
    const cursor = this.snapshot.sorted();
    const names = new NameCheck();
    const next = () => {
      while (cursor.nextRef()) if (this.isSound(cursor, names) && names.order !== 0) return true;
      return false;
    };
    return { cursor, next };
  }
  oidOf(cursor) {
    return oidAt(cursor.bytes, cursor.oid, this.hash.hexLength);
  }
  /** Only a record that is sound in all else is shown to `names`. */
  isSound(cursor, names) {
    return !isZeroAt(cursor.view, cursor.oid, this.hash.hexLength) && !(this.cutLine && cursor.locate().line === this.cutLine) && !names.problemOf(cursor);
  }
  readLines() {
    const last = new PreviousName();
    const names = new NameCheck();
    let inOrder2 = true;
    const previous = new PreviousName();
    const openGap = () => {
      if (!this.gaps.length || this.gaps.at(-1).before) this.gaps.push({ after: last.text(), before: void 0 });
    };
    for (const cursor = this.snapshot.lines(); cursor.next(); ) {
      const order = cursor.kind === "ref" ? previous.advance(cursor) : 1;
      if (!cursor.terminated && cursor.lineCount === 1 && order <= 0 && inOrder2 && this.snapshot.traits.sorted)
        this.cutLine = cursor.line;
      inOrder2 &&= order >= 0;
      this.mayHaveTwins ||= order <= 0;
      this.mayHaveLostRecords ||= !cursor.terminated;
      if (cursor.kind === "ref" && this.isSound(cursor, names)) {
        this.records++;
        last.advance(cursor);
        if (this.gaps.length) this.gaps.at(-1).before ??= last.text();
        this.records += cursor.skipPlain(0)?.oids.length ?? 0;
        if (cursor.terminated) continue;
        if (cursor.lineCount === 1)
          this.partialRecords.push({ name: last.text(), values: [this.oidOf(cursor)], mayBeCut: true });
        openGap();
        continue;
      }
      const partialRecords = this.partialRecordsOf(cursor);
      for (const partial of partialRecords) this.partialRecords.push(partial);
      if (cursor.kind === "comment" && !partialRecords.length && cursor.terminated && !cursor.text().includes("\0"))
        continue;
      const isLong = cursor.nameEnd - cursor.start > this.hash.hexLength + 1;
      this.mayHaveLostRecords ||= isLong && (!partialRecords.length || cursor.text().includes("\0"));
      if (this.badLines++ < QUOTED_LINES) this.quotes.push(excerpt(cursor.bytes, cursor.start, cursor.nameEnd, 120));
      const isPeelAlone = cursor.kind === "strayPeel" && !isLong;
      if (!isPeelAlone || !cursor.terminated) openGap();
    }
    this.mayHaveLostRecords ||= this.isEmpty;
    if (this.isEmpty) openGap();
    this.snapshot.noteOrder(inOrder2);
  }
  partialRecordsOf(cursor) {
    const found = cursor.line === this.cutLine ? [] : recordsIn(cursor.text(), this.hash);
    return found.length || cursor.kind !== "ref" ? found : [{ name: void 0, values: [this.oidOf(cursor)], mayBeCut: false }];
  }
  gatherValues(wanted) {
    const ahead = [...wanted].sort(compareBytes).reverse().map(encode);
    const add = (name, oid, line) => {
      const values = this.values.get(name) ?? /* @__PURE__ */ new Map();
      this.values.set(name, values.set(oid, values.get(oid) ?? line));
    };
    const names = new NameCheck();
    let last = { oid: "", line: 0 };
    for (const cursor = this.snapshot.sorted(); (ahead.length || this.mayHaveTwins) && cursor.nextRef(); ) {
      if (!this.isSound(cursor, names)) continue;
      while (ahead.length && compareName(cursor, ahead.at(-1)) > 0) ahead.pop();
      const isWanted = ahead.length > 0 && compareName(cursor, ahead.at(-1)) === 0;
      if (!isWanted && !this.mayHaveTwins) continue;
      if (names.order === 0) add(cursor.name(), last.oid, last.line);
      last = { oid: this.oidOf(cursor), line: cursor.locate().line };
      if (names.order === 0 || isWanted) add(cursor.name(), last.oid, last.line);
    }
  }
};

// src/repair/files/reflog.ts
function* logLines(path, hash) {
  const file = attempt("read", path, () => lstat(path)?.isFile() ? RegularFile.open(path) : void 0);
  if (!file) return;
  try {
    for (const line of linesForwards(file)) {
      const parsed = parseReflogLine(line, hash);
      const { entry, offset = 0 } = (parsed.kind === "entry" ? { entry: parsed, offset: 0 } : entryIn(line.bytes, hash)) ?? {};
      yield {
        start: line.start,
        end: line.end,
        terminated: line.terminated,
        entry,
        offset,
        text: entry ? "" : line.bytes.toString("latin1")
      };
    }
  } finally {
    file.close();
  }
}
var ReflogRepair = class {
  /** Notes the log's ids in `objects`. */
  constructor(name, path, file, store, objects) {
    this.name = name;
    this.path = path;
    this.file = file;
    this.store = store;
    this.objects = objects;
    this.before = stateOf2(file);
    for (const { entry } of logLines(file, store.hash))
      for (const oid of [entry?.oldOid, entry?.newOid]) objects.note(oid);
  }
  name;
  path;
  file;
  store;
  objects;
  before;
  /** Undefined if there is nothing to do. With `tip`, the log is made to end there. */
  mend(tip) {
    const { store, file, before: before2, objects } = this;
    const { hash } = store;
    if (before2.type !== "file") return void 0;
    const isGone = (oid) => oid !== hash.zero && objects.isGone(oid, this.name);
    const splices = [];
    const tally2 = { bad: 0, gone: 0, mended: 0 };
    let last = hash.zero;
    let size = 0;
    let previous;
    for (const { start, end, terminated, entry, offset } of logLines(file, hash)) {
      size = end;
      const lacksOld = entry && lacksOldOid(store, previous, entry);
      previous = entry;
      if (!entry || isGone(entry.newOid)) {
        tally2[entry ? "gone" : "bad"]++;
        addSplice(splices, { start, end });
        continue;
      }
      const oldOid = isGone(entry.oldOid) || lacksOld ? last : entry.oldOid;
      const startsBadly = offset > 0 || oldOid !== entry.oldOid;
      if (startsBadly) addSplice(splices, { start, end: start + offset + hash.hexLength, insert: Buffer.from(oldOid) });
      if (!terminated) addSplice(splices, { start: end, end, insert: Buffer.from("\n") });
      if (startsBadly || !terminated) tally2.mended++;
      last = entry.newOid;
    }
    const addsTip = tip !== void 0 && tip !== last;
    if (addsTip) addSplice(splices, { start: size, end: size, insert: repairEntry(last, tip) });
    if (!splices.length) return void 0;
    const parts = [
      tally2.bad && `drop ${count(tally2.bad, "corrupt line")}`,
      tally2.gone && `drop ${count(tally2.gone, "entry whose object is gone", "entries whose objects are gone")}`,
      tally2.mended && `fix ${count(tally2.mended, "entry", "entries")}`,
      addsTip && "log the value"
    ];
    return {
      change: { path: this.path, before: before2, after: { type: "file", chunks: () => contentOf(file, splices) } },
      words: `In its reflog, ${parts.filter(Boolean).join(", ")}.`
    };
  }
};
function repairEntry(oldOid, newOid) {
  const time = Math.floor(Date.now() / 1e3);
  return formatReflogEntry({
    oldOid,
    newOid,
    committer: "refguard <>",
    time,
    zone: "+0000",
    message: "refguard repair"
  });
}

// src/repair/files/stray-files.ts
var STRAY_FILE = /\/(?:desktop\.ini|e?h?thumbs\.db|@eaDir\/.*|__MACOSX\/.*|[^/]*\.sync-conflict-[^/]*|[^/]*\.(?:tmp|partial|swp))$/is;
function isStrayFile({ id, path = "", ref = "" }, { store, history }, isPacked) {
  if (id === "badRefName") return true;
  if (!["badRefContent", "badReflogEntry"].includes(id) || !STRAY_FILE.test(path)) return false;
  return (store.read(ref)?.kind ?? "broken") === "broken" && !isPacked(ref) && !history.hasRecordOf(ref);
}
function textOf(file, state) {
  const bytes = state.type === "file" ? readBytes(file, LOOSE_LIMIT) : void 0;
  return bytes ? decodeText(bytes) : "";
}
function planStrayFile(path, mends, { layout, store, rescuer }) {
  const before2 = stateOf2(layout.absolute(path));
  if (before2.type === "absent" || !isOrdinary(before2)) return () => [];
  const held = valuesIn2(textOf(layout.absolute(path), before2), store.hash).flatMap((value) => oidIn(value) ?? []);
  rescuer.note(held);
  return async () => {
    const proposals = await rescuer.propose(held, "the file");
    const rescues = proposals.map(({ ref, new: oid }) => ({
      path: ref,
      before: ABSENT,
      after: bytesContent(formatLooseRef(oid))
    }));
    const step = {
      mends,
      action: "Move the file into the backup: it is not a ref.",
      proposals,
      // Git would not write an invalid name, so there is nobody to keep out.
      locks: [...rescues.map((rescue) => rescue.path), ...nameProblem(path) ? [] : [path]],
      changes: [...rescues, { path, before: before2, after: ABSENT }]
    };
    return [step];
  };
}

// src/repair/files/editor.ts
var FilesEditor = class {
  constructor(store, packed, layout, objects) {
    this.store = store;
    this.packed = packed;
    this.layout = layout;
    this.objects = objects;
    this.loose = new LooseRefs(layout, store.hash);
  }
  store;
  packed;
  layout;
  objects;
  loose;
  *log(name) {
    for (const { entry, text } of logLines(this.layout.absolute(this.layout.logPath(name)), this.store.hash))
      yield entry ?? text;
  }
  create(values) {
    return {
      locks: values.map(({ ref }) => ref),
      changes: values.map(({ ref, new: value }) => ({
        path: ref,
        before: ABSENT,
        after: bytesContent(formatLooseRef(value))
      })),
      holds: () => values.every(({ ref }) => !this.store.read(ref))
    };
  }
  open(name) {
    const { store, layout } = this;
    const [path, logPath] = [layout.refPath(name), layout.logPath(name)];
    const before2 = stateOf2(layout.absolute(path));
    const log = new ReflogRepair(name, logPath, layout.absolute(logPath), store, this.objects);
    const current = store.read(name);
    const old = valueOf(current);
    const { link, trailing, missingNewline } = this.loose.read(name) ?? {};
    const locks = store.canLock(name) ? [path] : [];
    const holds = () => before2.type === "file" || valueOf(store.read(name)) === old;
    const write2 = (value) => ({ path, before: before2, after: bytesContent(formatLooseRef(value)) });
    return {
      current,
      text: textOf(layout.absolute(path), before2),
      isTidy: link === void 0 && !trailing && !missingNewline,
      isReplaceable: isOrdinary(before2) && (before2.type !== "folder" || current !== void 0 || log.before.type === "file"),
      mendLog() {
        const mended = log.mend();
        return mended && { words: mended.words, locks, changes: [mended.change] };
      },
      set(value) {
        const mended = log.mend(old === value ? void 0 : oidIn(value));
        return { words: mended?.words, locks, changes: [write2(value), ...mended ? [mended.change] : []], holds };
      },
      setLog(entries2) {
        const content = bytesContent(Buffer.concat(entries2.map(formatReflogEntry)));
        const changes = [{ path: logPath, before: log.before, after: content }, write2(entries2.at(-1).newOid)];
        return { locks, changes, holds };
      },
      remove: () => {
        const files = [
          { path: logPath, before: log.before, after: ABSENT },
          { path, before: before2, after: ABSENT }
        ].filter((change) => change.before.type === "file" || change.before.type === "symlink");
        if (!current) return { locks: [], changes: files, holds };
        if (!this.packed.current().find(name)) return { locks, changes: files, holds };
        return { locks: [...locks, PACKED_REFS], changes: async () => [await this.unpack(name), ...files], holds };
      }
    };
  }
  async unpack(name) {
    const { hash } = this.store;
    const before2 = stateOf2(this.layout.absolute(PACKED_REFS));
    const snapshot = this.packed.current();
    this.packed.pin(snapshot);
    const damage = new PackedDamage(snapshot, hash, []);
    if (damage.badLines || damage.values.size)
      throw cannot("damagedRefStore", "write", this.layout.absolute(PACKED_REFS), "it must be mended first");
    return {
      path: PACKED_REFS,
      before: before2,
      after: await packedContent(damage, /* @__PURE__ */ new Map([[name, null]]), hash, this.objects.git)
    };
  }
};

// src/repair/manual.ts
init_node_path();

// src/repair/objects/commits.ts
var oneALine = (oids) => [Buffer.from(`${oids.join("\n")}
`)];
async function commitsAndTags(git, among) {
  if (among) {
    const typeOf2 = await objectTypes(git, among);
    return {
      commit: among.filter((oid) => typeOf2(oid) === "commit"),
      tag: among.filter((oid) => typeOf2(oid) === "tag")
    };
  }
  const args = [
    "cat-file",
    "--batch-all-objects",
    "--unordered",
    "--buffer",
    "--batch-check=%(objecttype) %(objectname)"
  ];
  const listing = (await git.run(args)).stdout.toString("latin1");
  return { commit: listing.match(/(?<=^commit )\w+/gm) ?? [], tag: listing.match(/(?<=^tag )\w+/gm) ?? [] };
}
async function tagsNamed(git, name, among) {
  const tags = await readObjects(git, (await commitsAndTags(git, among)).tag);
  return [...tags].filter(([, { content }]) => decode(content).split("\n", 3)[2] === `tag ${name}`).map(([oid]) => oid);
}
async function parentsOf(git, commits) {
  if (!commits.length) return /* @__PURE__ */ new Map();
  const { stdout } = await git.run(["rev-list", "--no-walk=unsorted", "--parents", "--stdin"], {
    input: oneALine(commits)
  });
  const lines2 = stdout.toString("latin1").trim().split("\n");
  return new Map(lines2.map((line) => line.split(" ")).map(([oid = "", ...parents]) => [oid, parents]));
}
function newestOf2(parents) {
  const older = new Set([...parents.values()].flat());
  return [...parents.keys()].filter((oid) => !older.has(oid));
}
async function summarize2(git, commits) {
  return Array.from(await readObjects(git, commits), ([oid, { content }]) => {
    const [header = "", message = ""] = decode(content).split("\n\n", 2);
    const [, committer = "refguard <>", time = "1", zone = "+0000"] = /^committer (.*>) (\d+) ([+-]\d{4})$/m.exec(header) ?? [];
    const subject = message.trim().replaceAll("\n", " ");
    const parents = header.match(/^parent /gm)?.length ?? 0;
    return {
      oid,
      committer,
      time: Number(time),
      zone,
      subject,
      isStash: parents >= 2 && /^(?:WIP on|On) [^:]+: /.test(subject)
    };
  });
}

// src/repair/rescue.ts
var RESCUED = "refs/rescued/";
var LOSSES = ["logged", "uncertain", "refs"];
var REPLACES = /^(?:commit \(amend\)|reset|rebase)/;
var Rescuer = class {
  constructor(store, objects, editor) {
    this.store = store;
    this.objects = objects;
    this.editor = editor;
  }
  store;
  objects;
  editor;
  endangered = /* @__PURE__ */ new Set();
  removed = /* @__PURE__ */ new Set();
  loss;
  unsafe;
  /** `holder` is a ref that is to go. */
  note(oids, holder) {
    if (holder) this.removed.add(holder);
    for (const oid of oids) {
      this.objects.note(oid);
      this.endangered.add(oid);
    }
  }
  /** `faults` have cost a value. */
  noteLoss(kind, faults) {
    if (!this.loss || LOSSES.indexOf(kind) > LOSSES.indexOf(this.loss.kind)) this.loss = { kind, faults };
  }
  /** The step that keeps what the noted losses may have left without a ref. */
  async planForLosses(planned) {
    const { loss } = this;
    return loss ? this.stepFor(await this.proposeUnreached(loss.kind, planned), loss.faults) : [];
  }
  /** New refs that keep the noted `oids` that no ref reaches. None is proposed twice. */
  async propose(oids, holder) {
    const unsafe = await (this.unsafe ??= this.findUnsafe());
    const own = oids.filter((oid) => unsafe.delete(oid));
    const isCommit = (oid) => this.objects.typeOf(oid) === "commit";
    const newest2 = new Set(newestOf2(await parentsOf(this.objects.git, own.filter(isCommit))));
    return own.filter((oid) => !isCommit(oid) || newest2.has(oid)).map((oid) => this.rescue(oid, `${holder} holds this ${this.objects.typeOf(oid)}, and no ref reaches it`));
  }
  /**
   * New refs for the commits that a lost value may have been: those that no ref reaches, neither in `store` nor among
   * the `planned` values, and that no log shows to have been left behind.
   */
  async proposeUnreached(loss, planned, store = this.store) {
    const { git, loose, gaps } = this.objects;
    const found = await commitsAndTags(git, loss === "refs" ? void 0 : loose);
    const tips = [...this.tips(store), ...planned.flatMap((value) => oidIn(value.new) ?? [])];
    const known = new OidTable(store.hash.hexLength);
    for (const values of [tips, loggedValues(store, loss)]) for (const oid of values) known.add(oid);
    const isLost = (oid) => known.indexOf(oid) < 0 && !gaps.has(oid);
    const tags = loss === "logged" ? [] : found.tag.filter(isLost);
    const tagged = [...(await peelTags(git, tags)).values()];
    const newest2 = newestOf2(
      await parentsOf(
        git,
        found.commit.filter((oid) => !gaps.has(oid))
      )
    );
    const whole = tips.filter((oid) => !gaps.has(oid));
    const commits = await summarize2(git, await this.unreachedOf(newest2.filter(isLost), [...whole, ...tagged]));
    return [
      // A stash is unreached once it has been applied, and the stash's own plan looks for lost ones.
      ...commits.filter(({ isStash }) => !isStash || loss === "refs").map(({ oid, subject }) => this.rescue(oid, `no ref reaches this commit ("${subject.slice(0, 60)}")`)),
      ...Array.from(await readObjects(git, tags), ([oid, { content }]) => {
        const name = decode(tagFields(content)?.name ?? Buffer.alloc(0));
        return this.rescue(
          oid,
          `no ref reaches this tag, which ${shellCommand("git", "tag", "--", name, abbreviate(oid))} brings back`
        );
      })
    ];
  }
  /** The step that creates the refs, if there are any. */
  stepFor(rescues, mends) {
    if (!rescues.length) return [];
    const action = `Keep ${count(rescues.length, "object")} under ${RESCUED}, safe from "git gc". "git branch NAME ID" makes a branch of one. Delete those that you do not need.`;
    return [
      {
        mends: mends.slice(0, 1).map((fault) => ({ ...fault, ref: void 0 })),
        action,
        isRescue: true,
        proposals: rescues,
        ...this.editor.create(rescues)
      }
    ];
  }
  /** For the step that takes away what held them. */
  areKept(rescues) {
    return rescues.every((rescue) => valueOf(this.store.read(rescue.ref)) === rescue.new);
  }
  rescue(oid, evidence) {
    const short = RESCUED + abbreviate(oid);
    return { ref: this.store.read(short)?.kind === "direct" ? RESCUED + oid : short, old: null, new: oid, evidence };
  }
  tips(store) {
    const tips = /* @__PURE__ */ new Set();
    for (const ref of store.refs(() => void 0)(rangeOf("")))
      if (ref.kind === "direct" && !this.removed.has(ref.name)) tips.add(ref.oid);
    return [...tips];
  }
  async findUnsafe() {
    const present = [...this.endangered].filter((oid) => this.objects.isUsable(oid, RESCUED));
    const tips = new Set(present.length ? this.tips(this.store) : []);
    const doubtful = present.filter((oid) => !tips.has(oid));
    const isCommit = (oid) => this.objects.typeOf(oid) === "commit";
    return /* @__PURE__ */ new Set([
      ...await this.unreachedOf(doubtful.filter(isCommit), [...tips]),
      ...doubtful.filter((oid) => !isCommit(oid))
    ]);
  }
  async unreachedOf(commits, tips) {
    if (!commits.length) return [];
    const { git } = this.objects;
    const typeOf2 = await objectTypes(git, tips);
    try {
      return [
        ...await unreached(
          git,
          commits,
          tips.filter((oid) => typeOf2(oid) !== "missing")
        )
      ];
    } catch (error) {
      if (codeOf(error) === "gitFailed") return commits;
      throw error;
    }
  }
};
function* loggedValues(store, loss) {
  for (const worktree of store.worktrees()) {
    const head = oidIn(valueOf(worktree.read("HEAD")));
    if (head) yield head;
    const names = worktree.qualifier ? ["HEAD"] : [...worktree.reflogs(() => void 0)].flat();
    for (const name of names) {
      const isExact = loss === "logged" || unqualified(name) !== "HEAD";
      for (const { oldOid, newOid, message } of newestEntries(worktree, name)) {
        if (isExact) yield newOid;
        if (name !== STASH && (isExact || REPLACES.test(message))) yield oldOid;
      }
    }
  }
}

// src/repair/manual.ts
var say = (words, ...commands) => ({ words, commands });
var ADVISERS = {
  fileUnwritable: giveBack,
  fileUnreadable: (fault, context) => fault.path === "objects" && !fault.message.includes("may not read") ? say("Have git check the objects.", context.commands.git("fsck")) : giveBack(fault, context),
  alternateMissing: () => say(
    'Put the folder back, or correct its path in this file. If it is gone for good, delete its line, and get the objects with "git fetch --refetch". Delete no ref meanwhile: its commits are only out of reach.'
  ),
  badRefFiletype: ({ ref, path }, context) => {
    if (unqualified(ref) === "HEAD" && path === ref) return pointHead(ref, context);
    const words = path === PACKED_REFS ? "Move it away, and compare the refs with another clone's." : "Move it away.";
    return say(`${words} Then run repair again.`, context.commands.setAside(path));
  },
  symlinkRef: ({ path }, { commands }) => say("Move the link away. What it leads to stays as it is.", commands.setAside(path)),
  badRefName: ({ ref }, context) => discardRef(ref, context),
  badHeadTarget: aboutSymref,
  badReferentName: aboutSymref,
  symrefTargetIsNotARef: aboutSymref,
  symrefCycle: aboutSymref,
  symrefDangling: aboutSymref,
  reflogWithoutRef: aboutOrphanLog,
  refIncompleteHistory: aboutMissingObjects,
  refMissingTree: aboutMissingObjects,
  refRevived: ({ ref }, { store, commands }) => say(
    'If nobody has made it again on purpose, delete it. "refguard restore" can bring it back.',
    commands.git("update-ref", "--no-deref", "-d", ref, ...[oidIn(valueOf(store.read(ref))) ?? []].flat())
  ),
  badReftableTableName: () => say("With git stopped, rename it, and change its line in tables.list."),
  badReftable: ({ ref }) => ref ? say("Delete the ref and create it again, so that git peels it afresh.") : void 0
};
function adviseOn(fault, context) {
  const found = ADVISERS[fault.id]?.({ ...fault, ref: fault.ref ?? "", path: fault.path ?? "" }, context);
  return found ? [{ about: [fault], ...found }] : [];
}
function homeOf(qualified, { store, commands }) {
  const worktree = store.worktrees().findLast(({ qualifier }) => qualified.startsWith(qualifier));
  return { worktree, name: qualified.slice(worktree.qualifier.length), commands: commands.at(worktree.gitDir) };
}
function giveBack({ path: relative, id }, { layout, commands }) {
  const [owner, stats] = [linkTarget(layout.commonDir), linkTarget(layout.absolute(relative))];
  if (!owner || !process.geteuid) return say("Run refguard as a user who may read it.");
  const file = commands.file(relative);
  if (stats?.uid === owner.uid) {
    const isOwners = id === "fileUnwritable" || isRoot() || process.geteuid() === owner.uid;
    return isOwners ? say("Let the owner read and write it.", `chmod u+rwX ${file}`) : say("Run refguard as the repository's owner.");
  }
  const hasSudo = !isRoot() && process.env.PATH?.split(node_path_default.delimiter).some((folder) => linkTarget(`${folder}/sudo`));
  const chown = `${hasSudo ? "sudo " : ""}chown -hR ${owner.uid}:${owner.gid} ${file}`;
  return say("As root, give it back to the repository's owner.", chown);
}
function discardRef(qualified, context) {
  if (unqualified(qualified) === "HEAD") return pointHead(qualified, context);
  const { worktree, name, commands } = homeOf(qualified, context);
  const ref = worktree.read(name);
  const then = !context.repository.bare && isCheckedOut(worktree, name) ? ' Then "git reset COMMIT" starts the branch again at a commit of your choice, and keeps your files.' : "";
  if (ref?.kind === "direct")
    return say(
      `If another clone has the object, copy it from there. Otherwise delete the ref.${then}`,
      commands.git("update-ref", "-d", name, ref.oid)
    );
  return say(`Take the value from another clone, or give the ref up.${then}`, ...removal(qualified, context));
}
function removal(qualified, context) {
  const { store, layout } = context;
  const { name, commands } = homeOf(qualified, context);
  if (!store.files) return [commands.git("update-ref", "--no-deref", "-d", name)];
  const files = [layout.refPath(qualified), layout.logPath(qualified)];
  return files.filter((file) => lstat(layout.absolute(file))).map((file) => commands.setAside(file));
}
function pointHead(qualified, context) {
  const { store, layout } = context;
  const { worktree, commands } = homeOf(qualified, context);
  const branch = likelyBranch(worktree);
  const isNamesake = branch === BRANCHES + worktree.qualifier.split("/")[1] && !branchesTaken(worktree).includes(branch);
  const oid = worktree.qualifier && !isNamesake ? resolveOid(store, "HEAD") : void 0;
  const words = oid ? "Detach it at the main worktree's commit, which changes no file, and then switch to the right branch." : `Point it at the right branch, which is probably ${branch.slice(BRANCHES.length)}.${store.read(branch) ? "" : ` That has no commit now. Afterwards, "git reset COMMIT" gives it one and keeps your files: look under ${RESCUED}.`}`;
  const isReadable = (worktree.read("HEAD")?.kind ?? "broken") !== "broken";
  if (isReadable || !store.files)
    return say(
      words,
      oid ? commands.git("update-ref", "--no-deref", "HEAD", oid) : commands.git("symbolic-ref", "HEAD", branch)
    );
  const clear = lstat(layout.absolute(qualified)) ? [commands.setAside(qualified)] : [];
  return say(words, ...clear, `echo ${shellWord(oid ?? `ref: ${branch}`)} >${commands.file(qualified)}`);
}
function aboutSymref({ ref }, context) {
  const { worktree, name, commands } = homeOf(ref, context);
  if (ref === "HEAD" && isSubmodule(context.repository)) {
    const branch = targetIn(valueOf(worktree.read("HEAD")))?.slice(BRANCHES.length);
    const others = [BRANCHES, REMOTES].flatMap((folder) => branchesOf(worktree, folder).map((one) => one.name));
    const oid = [`${REMOTES}origin/${branch}`, `${REMOTES}origin/HEAD`, ...others].map((one) => resolveOid(worktree, one)).find(Boolean);
    const words = 'Check out any commit there. "git submodule update" then moves it to the right one.';
    if (oid) return say(words, commands.git("checkout", "--detach", oid));
  }
  if (name === "HEAD") return pointHead(ref, context);
  const remove = resolve2(worktree, name).state === "absent" ? [commands.git("symbolic-ref", "--delete", name)] : removal(ref, context);
  return say("Delete the symref; no commit depends on it.", ...remove);
}
function aboutOrphanLog({ ref, path: log }, context) {
  const { store, objects } = context;
  const { worktree, name, commands } = homeOf(ref, context);
  const isFree = ref !== "" && conflictingRef(name, new NameIndex(worktree)) === void 0;
  const oid = isFree && [...newestEntries(worktree, name)].find(({ newOid }) => objects.isUsable(newOid, name))?.newOid;
  if (oid)
    return say(
      "Bring the ref back. If it is not wanted, delete it with git afterwards.",
      commands.git("update-ref", name, oid, "")
    );
  return say(
    "The ref cannot be brought back under this name, so you can remove the log.",
    ...store.files ? [commands.setAside(log)] : []
  );
}
function aboutMissingObjects({ ref }, { config, commands, store, objects }) {
  if (ref === STASH)
    return say(
      'Save what you can with "git stash show --patch" or "git show STASH:FILE". Then decide whether to drop that stash: "git gc" fails until you do.'
    );
  if (!objects.gaps.has(resolveOid(store, ref) ?? ""))
    return say(
      'Decide whether you need that commit. If not, drop its entries with "git reflog delete --rewrite": "git gc" fails until you do.'
    );
  const hasRemote = config.entries.some(([key]) => /^remote\..+\.url$/.test(key));
  const otherwise = 'If no other repository has it, decide whether to rewrite the commits that need it, to go back to one before them, or to delete the ref. "git fsck --name-objects" shows what is missing.';
  return hasRemote ? say(
    `If a remote has the object, fetch everything again, which needs git 2.36. ${otherwise}`,
    commands.git("fetch", "--all", "--refetch")
  ) : say(`Copy the object from another clone. ${otherwise}`);
}

// src/repair/objects/index.ts
init_node_fs();
init_node_path();

// src/repair/objects/from-work-tree.ts
init_node_fs();
init_node_path();
var SUBMODULE2 = "160000";
var SYMLINK = "120000";
var linkSharedIndexes = (gitDir) => (folder) => {
  for (const name of namesIn(gitDir))
    if (name.startsWith("sharedindex.")) node_fs_default.symlinkSync(node_path_default.join(gitDir, name), node_path_default.join(folder, name));
};
var indexInfo = (entries2) => entries2.map(({ mode, oid, stage: stage2, path }) => encode(`${mode} ${oid} ${stage2}	${path}\0`));
async function remakeObjects(repository, gitDir, git, workspaces) {
  const top = workTreeFolder(repository, gitDir);
  const index = node_path_default.join(gitDir, "index");
  const workspace = workspaces.open(git, linkSharedIndexes(gitDir));
  const objectDir = node_path_default.join(workspace.folder, "objects");
  const env = {
    ...workspace.git.setup.env,
    GIT_OBJECT_DIRECTORY: objectDir,
    GIT_ALTERNATE_OBJECT_DIRECTORIES: void 0
  };
  const writer = workspace.git.with({ env });
  let missing = [];
  try {
    if (lstat(index)?.isFile() && !indexProblem(index, repository.hash)) {
      const entries2 = await readIndex(index, workspace);
      const typeOf2 = await objectTypes(
        git,
        entries2.map(({ oid }) => oid)
      );
      if (!repository.partial)
        missing = entries2.filter(({ mode, oid }) => mode !== SUBMODULE2 && typeOf2(oid) === "missing");
      if (top) await hashFiles(missing, top, writer);
      await writer.run(["update-index", "-z", "--index-info"], { input: indexInfo(entries2) });
    } else if (top && lstat(top)) {
      await writer.with({ cwd: top }).run(["-c", "core.bare=false", "--work-tree=.", "add", "--all"]);
    } else {
      return void 0;
    }
    await writer.run(["write-tree", "--missing-ok"]);
  } catch (error) {
    if (codeOf(error) !== "gitFailed") throw error;
  }
  return { objectDir, missing };
}
async function readIndex(index, { git }) {
  const { stdout } = await git.run(["ls-files", "--stage", "-z"], { env: { GIT_INDEX_FILE: index } });
  const entries2 = decode(stdout).matchAll(/(\d+) (\w+) (\d)\t([^\0]+)\0/g);
  return Array.from(entries2, ([, mode = "", oid = "", stage2 = "", path = ""]) => ({ mode, oid, stage: stage2, path }));
}
async function hashFiles(entries2, top, git) {
  const files = [];
  for (const { mode, oid, path: relative } of entries2) {
    const file = `${top}/${relative}`;
    const stats = lstat(file);
    if (stats?.isFile()) files.push({ file, oid });
    else if (stats?.isSymbolicLink() && mode === SYMLINK)
      await git.run(["hash-object", "-w", "--stdin"], { input: [encode(readLink(file))] });
  }
  const hash = async (crlf, some, ...flags) => {
    if (!some.length) return [];
    const input = some.map(({ file }) => encode(`"${file.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"
`));
    const settings = ["-c", `core.autocrlf=${crlf}`, "-c", "core.safecrlf=false"];
    return decode((await git.run([...settings, "hash-object", ...flags, "--stdin-paths"], { input })).stdout).split(
      "\n"
    );
  };
  for (const crlf of ["false", "input"]) {
    const oids = await hash(crlf, files);
    await hash(
      crlf,
      files.filter(({ oid }, i) => oid === oids[i]),
      "-w"
    );
  }
}

// src/repair/objects/index.ts
function planIndex(fault, worktree, lost, { layout, objects, workspaces }) {
  const relative = `${worktree.qualifier}index`;
  const file = layout.absolute(relative);
  const before2 = stateOf2(file);
  const isCorrupt = fault.id === "corruptIndex";
  const changes = async () => {
    const head = resolve2(worktree, "HEAD");
    if (head.state !== "found" && (head.state !== "absent" || head.name === "HEAD"))
      throw cannot("damagedRefStore", "write", file, "HEAD must be mended first");
    const commit = head.state === "found" ? head.ref.oid : void 0;
    const { folder, git } = workspaces.open(objects.git, (into) => {
      linkSharedIndexes(worktree.gitDir)(into);
      if (!isCorrupt) node_fs_default.copyFileSync(file, node_path_default.join(into, "index"));
    });
    if (isCorrupt) await git.run(["read-tree", commit ?? "--empty"]);
    else
      await git.run(["update-index", "--no-split-index", "-z", "--index-info"], {
        input: indexInfo(await asIn(commit, lost, git))
      });
    return [{ path: relative, before: before2, after: copyOf(node_path_default.join(folder, "index")) }];
  };
  const action = isCorrupt ? sentences(
    "Write the index again from HEAD. Your files stay as they are, but what was staged must be staged again.",
    lstat(`${worktree.gitDir}/info/sparse-checkout`) && 'Then run "git sparse-checkout reapply".'
  ) : `Unstage ${listed(lost.map((entry) => entry.path))}, whose staged content is lost. Your files stay as they are.`;
  return {
    mends: [isCorrupt ? fault : { ...fault, ref: void 0, path: relative }],
    action,
    locks: [relative],
    changes
  };
}
async function asIn(commit, lost, git) {
  const listing = commit ? decode((await git.run(["ls-tree", "-r", "-z", commit])).stdout) : "";
  const paths = new Set(lost.map((entry) => entry.path));
  const committed2 = [...listing.matchAll(/(\d+) \w+ (\w+)\t([^\0]+)\0/g)].map(([, mode = "", oid = "", path = ""]) => ({ mode, oid, stage: "0", path })).filter((entry) => paths.has(entry.path));
  const found = await lookUp(
    git,
    committed2.map(({ oid }) => oid)
  );
  return [...lost.map((entry) => ({ ...entry, mode: "0" })), ...committed2.filter((_, i) => found[i])];
}

// src/repair/objects/known.ts
var KnownObjects = class {
  constructor(git, hash, loose = [], gaps = /* @__PURE__ */ new Map()) {
    this.git = git;
    this.hash = hash;
    this.loose = loose;
    this.gaps = gaps;
    this.noted = new OidTable(hash.hexLength);
  }
  git;
  hash;
  loose;
  gaps;
  noted;
  starts = /* @__PURE__ */ new Map();
  ancestors = /* @__PURE__ */ new Set();
  codes = new Uint8Array(0);
  /** A whole id, or the start of one. */
  note(hex) {
    if (hex?.length === this.hash.hexLength) this.noted.add(hex);
    else if (hex) this.starts.set(hex, void 0);
  }
  async ask() {
    const starts = [...this.starts.keys()];
    for (const [i, oid] of (await expandAll(this.git, starts)).entries()) {
      this.starts.set(starts[i], oid);
      this.note(oid);
    }
    this.codes = await typeCodes(this.git, this.noted);
  }
  /** Whether `descendant` has all the history of `ancestor`. */
  async leadsTo(ancestor, descendant) {
    const move = { before: ancestor, after: descendant };
    return (await fastForwards(this.git, [move]))(move);
  }
  /** The whole id, if just one object begins with `hex`; else `hex`. */
  expand(hex) {
    return this.starts.get(hex) ?? hex;
  }
  /**
   * Whether git can work with `oid` as a value of `name`. A remote-tracking ref needs all of its history, since a fetch
   * takes that for granted. A stash is worth keeping for whatever is left of it.
   */
  isUsable(oid, name) {
    const type = this.typeOf(oid);
    if (type === "missing" || type !== "commit" && holdsCommits(name)) return false;
    const gap = this.gaps.get(oid);
    return !gap || name === STASH || !(gap.isOwnTree || name.startsWith(REMOTES));
  }
  /** Whether a reflog entry for `oid` is of no use any more, and would stop `git gc`. */
  isGone(oid, name) {
    return this.typeOf(oid) === "missing" || this.gaps.has(oid) && !this.isUsable(oid, name);
  }
  /** The nearest commit that `name` can go back to from `oid` by first parents. */
  async usableAncestor(oid, name) {
    for (let at = oid; this.gaps.has(at); ) {
      const [parent] = await lookUp(this.git, [`${at}^`]).catch(() => []);
      if (!parent) return void 0;
      this.ancestors.add(at = parent.oid);
      if (this.isUsable(at, name)) return at;
    }
    return void 0;
  }
  typeOf(oid) {
    if (this.ancestors.has(oid)) return "commit";
    return oid.length === this.hash.hexLength ? OBJECT_TYPES[this.codes[this.noted.indexOf(oid)] ?? 0] : "missing";
  }
};

// src/repair/objects/pack.ts
init_node_fs();
init_node_path();
var isAboutPack = ({ id, path }) => id === "corruptObject" && !!path?.startsWith("objects/pack/");
function planPack(fault, { layout, objects, workspaces, commands }) {
  const stem = fault.path.replace(/\.\w+$/, "");
  if (fault.path.endsWith(".pack")) {
    const words = "If you have a copy of the pack, put that back. Otherwise move it away, have git save the objects that can still be read, and run repair again.";
    const unpack = `${commands.git("unpack-objects", "-r")} <${commands.setAsideName(`${stem}.pack`)}`;
    return {
      about: [fault],
      words,
      commands: [commands.setAside(`${stem}.idx`), commands.setAside(`${stem}.pack`), `{ ${unpack} || true; }`]
    };
  }
  const before2 = stateOf2(layout.absolute(`${stem}.idx`));
  const changes = async () => {
    const link = (into) => node_fs_default.symlinkSync(layout.absolute(`${stem}.pack`), node_path_default.join(into, "copy.pack"));
    const { folder, git } = workspaces.open(objects.git, link);
    await git.run(["index-pack", "copy.pack"]);
    return [{ path: `${stem}.idx`, before: before2, after: copyOf(node_path_default.join(folder, "copy.idx"), 292) }];
  };
  return { mends: [fault], action: "Have git write the index again from the pack.", locks: [], changes };
}

// src/repair/objects/plan.ts
init_node_path();
var READ_ONLY = 292;
var OBJECT_FAULTS = ["corruptObject", "refMissingTree", "refIncompleteHistory"];
async function planObjects(faults, sound, store, { repository, layout }, workspaces) {
  const own = faults.filter(({ id }) => OBJECT_FAULTS.includes(id));
  const corrupt = new Set(sound.corrupt.map(({ oid }) => oid));
  const sources = /* @__PURE__ */ new Map();
  const missing = /* @__PURE__ */ new Map();
  for (const worktree of own.length ? store.worktrees().filter((one) => hasFiles(repository, one)) : []) {
    const remade2 = await remakeObjects(repository, worktree.gitDir, sound.git, workspaces);
    if (!remade2) continue;
    missing.set(worktree.qualifier, remade2.missing);
    for (const { oid } of looseObjects(remade2.objectDir, store.hash)) sources.set(oid, remade2.objectDir);
  }
  const typeBefore = await objectTypes(sound.git, [...sources.keys(), ...corrupt]);
  const folders = [sound.git.setup.env.GIT_ALTERNATE_OBJECT_DIRECTORIES, ...new Set(sources.values())].filter(Boolean);
  const git = sound.git.with({
    env: { ...sound.git.setup.env, GIT_ALTERNATE_OBJECT_DIRECTORIES: folders.join(node_path_default.delimiter) }
  });
  const remade = [...sources.keys()].filter((oid) => typeBefore(oid) === "missing");
  const loose = [...sound.loose, ...remade];
  const gaps = await findGaps(git, repository, loose, checkedOutCommits(repository, store));
  const objects = new KnownObjects(git, store.hash, loose, gaps);
  const unstaged = new Map(
    Array.from(missing, ([key, entries2]) => [key, entries2.filter(({ oid }) => !sources.has(oid))])
  );
  const stillLacks = ({ ref = "" }) => {
    for (const { newOid } of newestEntries(store, ref)) if (gaps.has(newOid)) return true;
    return gaps.has(oidIn(valueOf(store.read(ref))) ?? "");
  };
  const mends = own.filter((fault) => fault.id === "corruptObject" || !stillLacks(fault));
  if (!mends.length || !(corrupt.size + remade.length)) return { objects, unstaged };
  const lost = [...corrupt].filter((oid) => typeBefore(oid) === "missing" && !sources.has(oid));
  const action = sentences(
    corrupt.size && `Move ${count(corrupt.size, "corrupt object file")} into the backup.`,
    remade.length && `Write ${count(remade.length, "object")} again from the index and the working tree.`,
    lost.length && `Nothing here has the content of ${listed(lost.map(abbreviate))}. "git fetch" brings back what was pushed or fetched, and "git fsck" lists what is still missing.`
  );
  const file = (oid) => `objects/${objectFile(oid)}`;
  const written = new Set(remade);
  const changes = [
    ...remade.map(
      (oid) => changeTo(copyOf(node_path_default.join(sources.get(oid), objectFile(oid)), READ_ONLY), file(oid), layout)
    ),
    ...[...corrupt].filter((oid) => !written.has(oid)).map((oid) => changeTo(ABSENT, file(oid), layout))
  ];
  return { objects, unstaged, step: { mends, action, locks: [], changes } };
}

// src/repair/objects/shallow.ts
async function planShallow(fault, { repository, layout, objects }) {
  const { before: before2 } = changeTo(ABSENT, "shallow", layout);
  const { oids = [], isDamaged = false } = readShallow(repository) ?? {};
  const git = objects.git.with({ env: { ...objects.git.setup.env, GIT_SHALLOW_FILE: node_os_default.devNull } });
  const parents = await parentsOf(git, isDamaged ? (await commitsAndTags(git)).commit : []);
  const cutOff = [...parents].filter(([, own]) => own.some((parent) => !parents.has(parent))).map(([oid]) => oid);
  const typeOf2 = await objectTypes(git, oids);
  const lines2 = [.../* @__PURE__ */ new Set([...oids.filter((oid) => typeOf2(oid) === "commit"), ...cutOff])].sort();
  const after2 = lines2.length ? bytesContent(Buffer.from(`${lines2.join("\n")}
`)) : ABSENT;
  const action = isDamaged ? "Write it again, with the commits whose parents are not in this repository." : "Drop the lines for commits that are not in this repository.";
  return { mends: [fault], action, locks: ["shallow"], changes: [{ path: "shallow", before: before2, after: after2 }] };
}

// src/repair/choose-value.ts
var EarlierChanges = class {
  constructor(all) {
    this.all = all;
    this.length = all.length;
  }
  all;
  length;
  last() {
    return this.length ? this.all.at(this.length - 1) : void 0;
  }
  pop() {
    return this.all.at(--this.length);
  }
  some(test) {
    return this.all.some((change, index) => index < this.length && test(change));
  }
};
function chooseValue(known, usable) {
  const choice = onlyOne(known.remains.filter(usable), "what is left in the file") ?? newest(known, usable) ?? onlyOne(known.packed.filter(usable), "packed-refs", true);
  return choice ?? { kind: "none" };
}
function onlyOne(candidates, evidence, mayBeOlder = false) {
  const values = [...new Set(candidates)];
  if (values.length > 1) return { kind: "conflict", values, evidence };
  return values[0] === void 0 ? void 0 : { kind: "value", value: values[0], evidence, mayBeOlder };
}
function newest({ logged, journalled, remains, logIsTorn }, usable) {
  const [log, journal] = [new EarlierChanges(logged), new EarlierChanges(journalled)];
  let mayBeOlder = logIsTorn || remains.length > 0;
  let earliest;
  while (log.length || journal.length) {
    const later = laterOf(log, journal);
    if (!later) {
      const tied = [log.pop(), journal.pop()];
      const values = tied.flatMap(({ value }) => value && usable(value) ? [value] : []);
      const choice = onlyOne(values, tied.map((change) => change.source()).join(" and "), true);
      if (choice) return choice;
    } else {
      earliest = later.pop();
      if (earliest.value === null) return void 0;
      if (usable(earliest.value))
        return { kind: "value", value: earliest.value, evidence: earliest.source(), mayBeOlder };
    }
    mayBeOlder = true;
  }
  return earliest?.old && usable(earliest.old) ? onlyOne([earliest.old], `the value before ${earliest.source()}`, true) : void 0;
}
function laterOf(a, b) {
  const [lastA, lastB] = [a.last(), b.last()];
  if (!lastA || !lastB) return lastA ? a : b;
  const has = (list3, change) => list3.some(({ old, value }) => old === change.old && value === change.value);
  if (has(a, lastB) !== has(b, lastA)) return has(a, lastB) ? a : b;
  if (lastA.time !== lastB.time) return lastA.time > lastB.time ? a : b;
  if (lastA.value === lastB.value) return a;
  const follows = (list3, other) => list3.some(({ time, old }) => time === other.time && old === other.value);
  const [aFollows, bFollows] = [follows(a, lastB), follows(b, lastA)];
  return aFollows === bFollows ? void 0 : aFollows ? a : b;
}
function describeConflict({ values, evidence }) {
  const listed2 = values.slice(0, 5).map((value) => describeValue(value, { whole: true }));
  return `According to ${evidence}, it is ${listed2.join(" or ")}${values.length > 5 ? ", or another" : ""}`;
}

// src/repair/files/packed.ts
function isAboutPackedFormat({ id, path }) {
  return path === PACKED_REFS && /^(?:badPackedRef|packedRef|emptyPackedRefsFile|badRef(?:Name|Oid|Filetype)$)/.test(id);
}
function planPacked(faults, before2, damage, loose, planContext) {
  if (!isOrdinary(before2) || before2.type === "folder" || before2.type === "absent") return () => [];
  const doubtful = candidatesForDoubtful(damage, loose, planContext);
  const nameless = damage.partialRecords.flatMap(
    ({ name, values }) => name ? [] : values.flatMap((value) => oidIn(value) ?? [])
  );
  planContext.rescuer.note(nameless);
  return async () => {
    const edits = /* @__PURE__ */ new Map();
    const proposals = [];
    const lost = [];
    for (const [name, candidatesFor] of doubtful) {
      const choice = await candidatesFor();
      const values = damage.values.get(name) ?? /* @__PURE__ */ new Map();
      if (choice.kind === "conflict") {
        const lines2 = values.size > 1 ? ` (lines ${[...values.values()].join(" and ")})` : "";
        const words = `Nothing shows which value of ${showName(name)} is right. ${describeConflict(choice)}${lines2}. Decide which is right, delete the wrong line, and run repair again.`;
        return [{ about: faults, words }];
      }
      if (choice.kind === "value" && oidIn(choice.value)) {
        edits.set(name, choice.value);
        const old = values.size === 1 ? [...values.keys()][0] : null;
        if (old !== choice.value)
          proposals.push({
            ref: name,
            old,
            new: choice.value,
            evidence: choice.evidence,
            mayBeOlder: choice.mayBeOlder
          });
      } else if (!values.size) {
        lost.push(name);
      }
    }
    const cut2 = dropCutNames(damage, edits);
    for (const rescue of await planContext.rescuer.propose(nameless, "a line without a valid name")) {
      edits.set(rescue.ref, rescue.new);
      proposals.push(rescue);
    }
    if (damage.mayHaveLostRecords || lost.length) planContext.rescuer.noteLoss("refs", faults);
    if (!damage.records && !edits.size && damage.isLossy() && !faults.some(({ id }) => id === "emptyPackedRefsFile")) {
      const words = "No ref can be saved from it. Either put a backup's copy in its place, or move it away, run repair again, and fetch the refs from another clone.";
      return [{ about: faults, words, commands: [planContext.commands.setAside(PACKED_REFS)] }];
    }
    const action = sentences(
      `Write it again with every record that can be saved${damage.badLines ? `, in the place of ${count(damage.badLines, "damaged line")}: ${damage.quotes.join(", ")}` : ""}.`,
      lost.length && `Nothing shows the value of ${listed(lost)}, which you must restore by hand.`,
      cut2.length && `The name ${listed(cut2)} may be cut short.`,
      damage.isLossy() && 'Refs may have been lost with the damage: compare with another clone before "git gc" prunes.'
    );
    const { store, objects } = planContext;
    const changes = async () => [
      { path: PACKED_REFS, before: before2, after: await packedContent(damage, edits, store.hash, objects.git) }
    ];
    const kept = proposals.filter(({ ref }) => edits.get(ref));
    return [
      {
        mends: faults,
        action,
        proposals: kept,
        unannounced: true,
        locks: [PACKED_REFS],
        changes
      }
    ];
  };
}
function candidatesForDoubtful(damage, loose, { history, store }) {
  const remains = /* @__PURE__ */ new Map();
  for (const { name, values } of damage.partialRecords)
    if (name) remains.set(name, [...remains.get(name) ?? [], ...values]);
  const doubled = [...damage.values].filter(([, values]) => values.size > 1).map(([name]) => name);
  const isLost = (name) => name.startsWith("refs/") && !isPerWorktree(name) && damage.couldHaveLost(name) && !store.read(name);
  const names = /* @__PURE__ */ new Set([
    ...remains.keys(),
    ...doubled,
    ...damage.isLossy() ? history.remembered().filter(isLost) : []
  ]);
  const doubtful = /* @__PURE__ */ new Map();
  for (const name of names) {
    if ((loose.read(name)?.ref.kind ?? "broken") !== "broken") continue;
    const packed = [...damage.values.get(name)?.keys() ?? []];
    const left = remains.get(name) ?? [];
    const values = [.../* @__PURE__ */ new Set([...packed, ...left])];
    doubtful.set(
      name,
      values.length > 1 ? history.candidatesFor(name, [], values) : history.candidatesFor(name, values, [])
    );
  }
  return doubtful;
}
function dropCutNames(damage, edits) {
  const suspects = damage.partialRecords.flatMap(({ name, mayBeCut }) => name && mayBeCut ? [name] : []);
  return suspects.filter((name) => {
    const whole = [...edits].some(([other, oid]) => other !== name && other.startsWith(name) && oid === edits.get(name));
    if (whole) edits.set(name, null);
    return !whole;
  });
}

// src/repair/files/rename-log.ts
function planRenameLog(fault, path, { layout, store, history }) {
  const file = layout.absolute(path);
  const before2 = stateOf2(file);
  if (before2.type !== "file") return [];
  const entriesIn = (log2) => Array.from(logLines(log2, store.hash)).flatMap(({ entry }) => entry ?? []);
  const entries2 = entriesIn(file);
  const tip = entries2.at(-1)?.newOid;
  const removal2 = { path, before: before2, after: ABSENT };
  const logOf = (name2) => layout.absolute(layout.logPath(name2));
  const refs = [BRANCHES, REMOTES].flatMap((folder) => branchesOf(store, folder)).map((ref) => ({ ref, first: firstOf(logLines(logOf(ref.name), store.hash))?.entry }));
  const isCopy = ({ ref, first }) => first?.newOid === entries2[0]?.newOid && JSON.stringify(entriesIn(logOf(ref.name)).slice(0, entries2.length)) === JSON.stringify(entries2);
  const fitting = refs.filter(({ ref, first }) => (first ? first.oldOid : ref.kind === "direct" && ref.oid) === tip).map(({ ref }) => ref.name);
  if (!tip || !fitting.length && refs.some(isCopy)) {
    return [
      {
        mends: [fault],
        action: "Move it into the backup: it holds no entry that another log lacks.",
        locks: [],
        changes: [removal2]
      }
    ];
  }
  const refused = fitting.filter(
    (name2) => history.recordsOf(name2).some(({ outcome, old }) => outcome === "refused" && old === tip)
  );
  const [name, other] = refused.length ? refused : fitting;
  if (!name || other) {
    const words = name ? `It could be the log of ${showName(name)} or of ${showName(other)}` : "No ref points at the commit that this reflog ends with";
    return [{ about: [fault], words: `${words}, so you must move it to the right place by hand.` }];
  }
  function* chunks() {
    for (const part of [file, logOf(name)]) yield* contentOf(part);
  }
  const log = { path: layout.logPath(name), before: stateOf2(logOf(name)), after: { type: "file", chunks } };
  const action = `Put it back as the reflog of ${showName(name)}, whose own history continues from this log's last entry.`;
  return [{ mends: [fault], action, locks: [layout.refPath(name)], changes: [log, removal2] }];
}

// src/repair/files/plan.ts
function planFiles(faults, { packed, loose }, context) {
  const { layout, store } = context;
  const inPacked = faults.filter(isAboutPackedFormat);
  const renameLog = faults.find(
    ({ id, path }) => id === "reflogWithoutRef" && path === store.files?.leftoverRenameLog()
  );
  const others = faults.filter((fault) => !isAboutPackedFormat(fault) && fault !== renameLog);
  const isPacked = (name) => packed.current().find(name) !== void 0;
  const strayFiles = new Set(others.filter((fault) => isStrayFile(fault, context, isPacked)).map(({ path }) => path));
  const byFile = groupBy(others, ({ path }) => strayFiles.has(path) ? path : void 0);
  const rest = others.filter(({ path }) => !strayFiles.has(path));
  const first = [];
  let damage;
  if (inPacked.length) {
    const before2 = stateOf2(layout.absolute(PACKED_REFS));
    const snapshot = packed.current();
    packed.pin(snapshot);
    const isEmpty = inPacked.some(({ id }) => id === "emptyPackedRefsFile");
    damage = new PackedDamage(
      snapshot,
      store.hash,
      rest.flatMap(({ ref }) => ref ?? []),
      isEmpty
    );
    first.push(planPacked(inPacked, before2, damage, loose, context));
  }
  return {
    first,
    others: [
      ...Array.from(byFile, ([file, own]) => planStrayFile(file, own, context)),
      () => renameLog ? planRenameLog(renameLog, renameLog.path, context) : []
    ],
    rest,
    packedValues(name) {
      const sound = damage ? void 0 : packed.current().find(name);
      return sound?.kind === "direct" ? [sound.oid] : [...damage?.values.get(name)?.keys() ?? []];
    }
  };
}

// src/repair/in-the-way.ts
function isInTheWay({ id, ref = "" }, { store }) {
  if (id === "reflogWithoutRef") return ref.startsWith(REMOTES) && store.files !== void 0;
  return id === "fetchBlocked" || id === "refNameUnportable" && store.files?.canLock(ref) === false;
}
function planInTheWay(name, faults, willExist, context) {
  const { store, editor, rescuer } = context;
  if (store.files?.canLock(name) === false) return planLongName(name, faults, context);
  const stored = editor.open(name);
  const old = valueOf(stored.current);
  const held = [oidIn(old) ?? lastLoggedOid(store, name) ?? []].flat();
  rescuer.note(held, name);
  return async () => {
    if (willExist(name)) return [];
    const rescues = await rescuer.propose(held, old ? "the ref" : "the reflog");
    const { holds, ...edit } = stored.remove();
    const step = {
      mends: faults,
      action: old ? 'Delete it, as "git fetch --prune" would.' : "Move the reflog into the backup. If the remote still has the branch, the next fetch makes the ref again.",
      proposals: old ? [{ ref: name, old, new: null, evidence: "FETCH_HEAD, which lists a branch that cannot exist beside it" }] : [],
      ...edit,
      holds: () => rescuer.areKept(rescues) && holds?.() !== false
    };
    return [...rescuer.stepFor(rescues, faults), step];
  };
}
function planLongName(name, faults, { store, editor, config, commands }) {
  const tracked = trackedBranch(name, config);
  if (tracked) {
    const words = "Ask for the branch to be renamed on the remote. Until then, leave it out of fetches, which needs git 2.29.";
    const leaveOut = commands.git("config", "--add", `remote.${tracked.remote}.fetch`, `^${tracked.branch}`);
    return () => [{ about: faults, words, commands: [leaveOut] }];
  }
  const stored = editor.open(name);
  return () => {
    const old = oidIn(valueOf(stored.current));
    const [hazard] = ownHazards(name);
    const shorter = hazard && new NameSuggester(new NameIndex(store)).suggest(name, hazard);
    if (!old || !shorter || isCheckedOut(store, name))
      return [
        {
          about: faults,
          words: "Git cannot rename it. Switch to a new branch with a shorter name, and run repair again."
        }
      ];
    const copy = { ref: shorter, old: null, new: old, evidence: "the value under the long name" };
    const removal2 = { ref: name, old, new: null, evidence: "it has a shorter name" };
    const { holds, ...edit } = stored.remove();
    return [
      {
        mends: faults,
        action: "Give it a shorter name, since git cannot lock it to rename it.",
        proposals: [copy],
        ...editor.create([copy])
      },
      {
        mends: faults,
        action: "Delete the long name.",
        proposals: [removal2],
        ...edit,
        holds: () => valueOf(store.read(shorter)) === old && holds?.() !== false
      }
    ];
  };
}

// src/repair/head.ts
function chooseHeadBranch(store, prefix = BRANCHES) {
  const taken = branchesTaken(store);
  const branches = branchesOf(store, prefix).filter(({ name }) => !taken.includes(name));
  const among = (candidates, evidence) => {
    const values = candidates.map(({ name }) => symrefValue(name));
    if (values.length > 1) return { kind: "conflict", values, evidence };
    return values[0] ? { kind: "value", value: values[0], evidence } : void 0;
  };
  const last = firstOf(newestEntries(store, "HEAD"));
  if (!last)
    return !store.qualifier && branches.length === 1 && among(branches, "it is the only branch that it can be") || {
      kind: "none"
    };
  const switched = lastSwitch(store);
  const fitting = branches.filter(
    (ref) => (ref.kind === "direct" ? ref.oid : lastLoggedOid(store, ref.name)) === last.newOid
  );
  const named = branches.filter(({ name }) => name === switched?.branch);
  const bySwitch = `its reflog ("${switched?.message.slice(0, 100)}")`;
  const hasTwin = ({ name }) => JSON.stringify(firstOf(newestEntries(store, name))) === JSON.stringify(last);
  const wasThere = ({ name }) => lastLoggedOid(store, name, (oid) => oid === last.newOid) !== void 0;
  const choice = among(
    named.filter((ref) => fitting.includes(ref)),
    bySwitch
  ) ?? among(fitting.filter(hasTwin), "its reflog, which ends in the same entry as that branch's") ?? among(named.filter(wasThere), bySwitch);
  if (choice) return choice;
  return switched ? "detached" : among(fitting, "the commit that its reflog ends at") ?? { kind: "none" };
}

// src/repair/ref.ts
var REMOTE_HEAD = /^refs\/remotes\/(.+)\/HEAD$/s;
var LOG_FAULTS = ["badReflogEntry", "reflogMissingObject"];
var DISPOSABLE = ["ORIG_HEAD", "AUTO_MERGE"];
var UNTIDY = ["refMissingNewline", "trailingRefContent", "symlinkRef"];
var NO_VALUE = [
  "badRefContent",
  "badRefOid",
  "badReferentName",
  "badRefFiletype",
  "refMissingObject",
  "refMissingTree",
  "branchNotCommit"
];
function isAboutOneRef({ id, ref, path = "" }, { store }) {
  if (ref === void 0) return false;
  if (id === "symrefDangling") return REMOTE_HEAD.test(ref);
  if (id === "refIncompleteHistory") return ref.startsWith(REMOTES);
  if (id === "reflogWithoutRef") return isCheckedOut(store, ref);
  return [...LOG_FAULTS, ...UNTIDY, ...NO_VALUE].includes(id) && !(id === "badRefFiletype" && path !== ref);
}
function planRef(name, faults, known, context) {
  const stored = context.editor.open(name);
  const logOnly = () => {
    const mends = faults.filter(({ id }) => LOG_FAULTS.includes(id) || id === "refIncompleteHistory");
    const edit = mends.length ? stored.mendLog() : void 0;
    return edit ? [{ mends, action: edit.words, ...edit }] : [];
  };
  if (faults.every(({ id }) => LOG_FAULTS.includes(id))) return logOnly;
  const isAboutLog = ({ id }) => Number(LOG_FAULTS.includes(id));
  const ref = new DamagedRef(
    name,
    faults.toSorted((a, b) => isAboutLog(a) - isAboutLog(b)),
    stored,
    context
  );
  const choice = ref.candidatesFor(known.packed);
  return async () => (known.willExist(name) && !stored.current ? void 0 : ref.plan(await choice(), known.willExist)) ?? logOnly();
}
var DamagedRef = class {
  constructor(name, faults, stored, context) {
    this.name = name;
    this.faults = faults;
    this.stored = stored;
    this.context = context;
  }
  name;
  faults;
  stored;
  context;
  candidatesFor(packed) {
    const { name } = this;
    const { current, text } = this.stored;
    const { store, history } = this.context;
    const remains = [valueOf(current) ?? [], valuesIn2(text, store.hash)].flat();
    const isHead = unqualified(name) === "HEAD";
    const logged = history.candidatesFor(name, remains, packed, { onlySymrefs: !isHead && text.startsWith("ref:") });
    const choice = async () => {
      const found2 = await logged();
      return name.startsWith(TAGS) ? this.orTagObject(found2) : this.orAncestor(found2, remains);
    };
    const head = (prefix) => chooseHeadBranch(
      store.worktrees().find((one) => `${one.qualifier}HEAD` === name),
      prefix
    );
    if (current?.kind === "symbolic") {
      const isCut2 = isHead && text !== "" && !text.endsWith("\n") && !store.read(current.target);
      const whole = isCut2 ? head(current.target) : "detached";
      if (whole !== "detached" && whole.kind !== "none") return () => whole;
      return () => ({ kind: "value", value: valueOf(current), evidence: "what is left in the file" });
    }
    if (!isHead || remains.some((value) => oidIn(value) ?? store.read(targetIn(value)))) return choice;
    const found = head();
    return found === "detached" ? choice : () => found;
  }
  /** Undefined if the ref itself turns out to need nothing. */
  plan(choice, willExist) {
    const { name, faults } = this;
    const { current, isTidy, isReplaceable } = this.stored;
    const { store, rescuer } = this.context;
    if (!isReplaceable) return [];
    const remote = REMOTE_HEAD.exec(name)?.[1];
    const isDangling = current?.kind === "symbolic" && resolve2(store, name).state === "absent" && !willExist(current.target);
    if (remote && (isDangling || current?.kind === "broken" && !(choice.kind === "value" && targetIn(choice.value))))
      return [this.remove(`No commit depends on it, and "git remote set-head ${remote} --auto" makes it again.`)];
    if (choice.kind === "value" && choice.value === valueOf(current)) return isTidy ? void 0 : [this.set(choice)];
    if (choice.kind === "none" && DISPOSABLE.includes(unqualified(name)))
      return [this.remove("It only remembers where the last merge, rebase or reset began, or what it made.")];
    const isTracking = name.startsWith(REMOTES);
    if (!isTracking && !(choice.kind === "value" && targetIn(choice.value)))
      rescuer.noteLoss(choice.kind === "value" && !choice.mayBeOlder ? "logged" : "uncertain", faults);
    if (choice.kind === "value") return [this.set(choice)];
    return [choice.kind === "none" && isTracking ? this.remove("The next fetch makes it again.") : this.leave(choice)];
  }
  /** Tags have no logs, but an annotated one has its name in it. */
  async orTagObject(choice) {
    if (choice.kind !== "none" || this.stored.current?.kind !== "broken") return choice;
    const { git, loose, gaps } = this.context.objects;
    const values = (await tagsNamed(git, this.name.slice(TAGS.length), loose)).filter((oid) => !gaps.has(oid));
    const evidence = "the name inside the tag object";
    if (values.length > 1) return { kind: "conflict", values, evidence };
    return values[0] ? { kind: "value", value: values[0], evidence } : choice;
  }
  /** The parent of a commit that lacks a tree is nearer to it than any value in a log. */
  async orAncestor(choice, remains) {
    const { name } = this;
    const { objects, history, store } = this.context;
    const lost = [...remains, lastLoggedOid(store, name) ?? []].flat().map((value) => objects.expand(value))[0];
    if (!lost || choice.kind === "conflict" || choice.kind === "value" && !choice.mayBeOlder || objects.isUsable(lost, name))
      return choice;
    const ancestor = await objects.usableAncestor(lost, name) ?? (choice.kind === "none" ? await history.loggedAncestor(lost, name) : void 0);
    if (!ancestor) return choice;
    const evidence = `the nearest ancestor of ${abbreviate(lost)} that git can read`;
    return { kind: "value", value: ancestor, evidence, mayBeOlder: true };
  }
  set({ value, evidence, mayBeOlder }) {
    const { name } = this;
    const old = valueOf(this.stored.current);
    const edit = this.stored.set(value);
    const { store, repository } = this.context;
    return {
      mends: this.faults,
      action: sentences(
        old === value ? "Write it again in the usual form." : "Set it to this value.",
        edit.words,
        mayBeOlder && !repository.bare && isCheckedOut(store, name) && "Your files stay as they are, so newer work shows up as changes to commit."
      ),
      proposals: [{ ref: name, old, new: value, evidence, mayBeOlder }],
      unannounced: unqualified(name) === "HEAD",
      ...edit
    };
  }
  remove(why) {
    const old = valueOf(this.stored.current);
    const evidence = `${targetIn(old) ?? "its commit"} ${targetIn(old) ? "does not exist" : "cannot be read"}`;
    return {
      mends: this.faults,
      action: `Move it into the backup. ${why}`,
      proposals: old ? [{ ref: this.name, old, new: null, evidence }] : [],
      ...this.stored.remove()
    };
  }
  leave(choice) {
    const { name, context, faults: about } = this;
    if (choice.kind === "none") {
      const { words, commands } = discardRef(name, context);
      return {
        about,
        words: `Nothing in the repository shows what it was, so you must choose its value by hand. ${words}`,
        commands
      };
    }
    const how = context.store.files ? `make that the only line of ${context.commands.file(context.layout.refPath(name))}` : 'set it with "git update-ref" or "git symbolic-ref"';
    return { about, words: `${describeConflict(choice)}. Decide which is right, and ${how}.` };
  }
};

// src/repair/stash.ts
function isAboutStash({ id, ref }) {
  return ref === STASH && !["badRefFiletype", "refIncompleteHistory", "refMissingTree"].includes(id);
}
function planStash(faults, { editor, store, objects }) {
  const stored = editor.open(STASH);
  const lines2 = [...editor.log(STASH)];
  const old = valueOf(stored.current);
  const remains = [oidIn(old) ?? [], valuesIn2(stored.text, store.hash)].flat();
  const named = lines2.flatMap((line) => typeof line === "string" ? valuesIn2(line, store.hash) : line.oldOid);
  for (const oid of [...remains, ...named]) objects.note(oidIn(oid));
  return async () => {
    if (!stored.isReplaceable) return [];
    const exists = (oid) => objects.typeOf(oid) === "commit";
    const tip = remains.map((value2) => objects.expand(value2)).find(exists);
    const entries2 = lines2.flatMap((line) => typeof line !== "string" && exists(line.newOid) ? line : []);
    const holes = holesIn(lines2, oidIn(old), store.hash.zero, exists);
    const listed2 = new Set(entries2.map(({ newOid }) => newOid));
    const certain = new Set([...named.map((value2) => objects.expand(value2)), tip ?? ""].filter(exists));
    const candidates = await summarize2(objects.git, [
      ...certain,
      ...holes.length ? await unreachedMerges(objects) : []
    ]);
    const newest2 = candidates.find(({ oid }) => oid === tip)?.time ?? Infinity;
    const found = candidates.flatMap((commit) => {
      const hole = holes.find(({ from, until }) => from <= commit.time && commit.time <= Math.min(until, newest2));
      const isLikely = hole && commit.isStash && !commit.subject.endsWith(": autostash");
      if (listed2.has(commit.oid) || !(certain.has(commit.oid) || isLikely)) return [];
      return { commit, position: commit.oid === tip ? Infinity : hole?.position ?? 0 };
    });
    const all = [
      ...entries2.map((entry, i) => ({ entry, position: i + 0.5 })),
      ...found.map(({ commit, position }) => ({ entry: entryFor(commit), position }))
    ].sort((a, b) => a.position - b.position || a.entry.time - b.entry.time);
    const log = all.map(({ entry }, i) => ({ ...entry, oldOid: all[i - 1]?.entry.newOid ?? store.hash.zero }));
    const value = log.at(-1)?.newOid ?? null;
    const gone = lines2.filter((line) => typeof line !== "string").length - entries2.length;
    const action = sentences(
      value ? `Write the list of stashes again, with ${count(log.length, "stash", "stashes")}.` : "Move it into the backup: no stash commit is left.",
      found.length && `${count(found.length, "stash was", "stashes were")} found among the commits.`,
      found.some(({ commit }) => !certain.has(commit.oid)) && "Some may be stashes that you had already applied or dropped.",
      gone && `The commits of ${count(gone, "stash", "stashes")} are gone.`
    );
    const evidence = tip === value ? "what is left in the file" : "the newest stash that is there";
    const proposals = old === value ? [] : [{ ref: STASH, old, new: value, evidence }];
    return [{ mends: faults, action, proposals, ...value ? stored.setLog(log) : stored.remove() }];
  };
}
function holesIn(lines2, tip, zero, exists) {
  const holes = [];
  let last = { newOid: zero, time: 0 };
  let position = 0;
  for (const line of lines2) {
    if (typeof line === "string") continue;
    if (line.oldOid !== last.newOid) holes.push({ position, from: last.time, until: line.time });
    if (exists(line.newOid)) position++;
    last = line;
  }
  const isWhole2 = tip ? tip === last.newOid : typeof lines2.at(-1) === "object";
  return isWhole2 ? holes : [...holes, { position, from: last.time, until: Infinity }];
}
async function unreachedMerges({ git }) {
  const parents = await parentsOf(git, (await commitsAndTags(git)).commit);
  return newestOf2(parents).filter((oid) => parents.get(oid).length > 1);
}
function entryFor({ oid, committer, time, zone, subject }) {
  return { newOid: oid, committer, time, zone, message: subject };
}

// src/repair/plan-refs.ts
async function planRefs(faults, removals, context) {
  const { editor, objects, rescuer } = context;
  const items = [];
  const proposed = () => items.filter(isStep).flatMap(({ proposals = [] }) => proposals);
  const restored = /* @__PURE__ */ new Set();
  const willExist = (name) => restored.has(name);
  const all = [...faults, ...impliedFindings(faults, context)];
  const files = editor instanceof FilesEditor ? planFiles(all, editor, context) : void 0;
  const rest = files?.rest ?? all;
  const stash = rest.filter(isAboutStash);
  const inTheWay = groupBy(rest, (fault) => isInTheWay(fault, context) ? fault.ref : void 0);
  const byRef2 = groupBy(
    rest,
    (fault) => !isAboutStash(fault) && !inTheWay.has(fault.ref ?? "") && isAboutOneRef(fault, context) ? fault.ref : void 0
  );
  const planFor = ([name, own]) => planRef(name, own, { packed: files?.packedValues(name) ?? [], willExist }, context);
  const isHead = ([name]) => unqualified(name) === "HEAD";
  const parts = [
    ...files?.first ?? [],
    ...[...byRef2].filter(isHead).map(planFor),
    ...removals,
    ...files?.others ?? [],
    ...[...byRef2].filter((entry) => !isHead(entry)).map(planFor),
    ...stash.length ? [planStash(stash, context)] : [],
    ...Array.from(inTheWay, ([name, own]) => planInTheWay(name, own, willExist, context))
  ];
  for (const { id, ref } of rest) if (id === "reflogWithoutRef" && ref) editor.open(ref);
  await objects.ask();
  for (const part of parts) {
    for (const item of await part()) {
      items.push(item);
      for (const { ref, new: value } of isStep(item) && item.proposals || []) if (value) restored.add(ref);
    }
  }
  return [...items, ...await rescuer.planForLosses(proposed())];
}
function impliedFindings(faults, { store }) {
  const lost = new Set(
    faults.filter(({ id }) => id === "refMissingObject" || id === "refMissingTree").map(({ ref }) => ref)
  );
  return store.worktrees().filter((worktree) => lost.has(targetIn(valueOf(worktree.read("HEAD"))) ?? "")).map(({ qualifier }) => `${qualifier}HEAD`).map((ref) => ({ id: "reflogMissingObject", ref, ...store.locate(ref, "reflog"), message: "" }));
}

// src/repo/writes/transaction-hook.ts
var TransactionHook = class _TransactionHook {
  constructor(hook, zero, env) {
    this.hook = hook;
    this.zero = zero;
    this.env = env;
  }
  hook;
  zero;
  env;
  static async open(repository, git, config, env = {}) {
    return new _TransactionHook(
      await Hook.find("reference-transaction", repository, git, config),
      repository.hash.zero,
      env
    );
  }
  /** Throws if the hook refuses. The caller then lets go of its locks, and tells it `aborted`. */
  async ask(state, updates) {
    if (state === "preparing" && !this.hook?.isRecent || await this.run(state, updates)) return;
    const message = "the reference-transaction hook refused the change";
    throw new RefguardError("hookRefused", message, { path: this.hook?.file, operation: "run" });
  }
  async tell(state, updates) {
    await this.run(state, updates).catch(() => void 0);
  }
  async run(state, updates) {
    if (!this.hook || !updates.length) return true;
    const lines2 = updates.map(({ name, expected, value }) => `${expected ?? this.zero} ${value ?? this.zero} ${name}
`);
    return this.hook.run(state, encode(lines2.join("")), this.env);
  }
};

// src/repair/backup.ts
init_node_fs();
init_node_path();

// src/repair/stage.ts
init_node_fs();
init_node_path();
function stageFile(folder, chunks, options) {
  const file = TempFile.create(temporaryBeside(join(folder, "staged")), options);
  try {
    const hash = createHash("sha256");
    for (const chunk of chunks) {
      hash.update(chunk);
      file.write(chunk);
    }
    file.close();
    return { file, sha256: hash.digest("hex") };
  } catch (error) {
    file.delete();
    throw error;
  }
}
function stage(content, folder, sharing) {
  const replace = (target, rename) => {
    attempt("create", dirname(target), () => sharing.makeFolder(dirname(target)));
    if (!removeEmptyTree(target)) throw cannot("nameConflict", "replace", target, "it is a folder with files in it");
    attempt("replace", target, rename);
    syncFolder(dirname(target));
  };
  if (content.type === "file") {
    const { mode, mtime } = content;
    const { file, sha256 } = stageFile(folder, content.chunks(), { ...sharing, mode });
    if (mtime !== void 0) node_fs_default.utimesSync(file.path, mtime / 1e3, mtime / 1e3);
    return {
      state: { type: "file", sha256 },
      putAt: (target) => replace(target, () => file.renameTo(target)),
      discard: () => file.delete()
    };
  }
  if (content.type === "symlink") {
    const link = temporaryBeside(join(folder, "staged"));
    attempt("create", link, () => node_fs_default.symlinkSync(nativePath(content.link), link));
    return {
      state: content,
      putAt: (target) => replace(target, () => node_fs_default.renameSync(link, nativePath(target))),
      discard: () => node_fs_default.rmSync(link, { force: true })
    };
  }
  return {
    state: content,
    putAt(target) {
      const found = lstat(target);
      if (found && !found.isDirectory()) attempt("delete", target, () => node_fs_default.unlinkSync(nativePath(target)));
      if (content.type === "folder") attempt("create", target, () => sharing.makeFolder(target));
      else removeEmptyTree(target);
    },
    discard: () => void 0
  };
}

// src/repair/backup.ts
var FORMAT7 = 1;
var MANIFEST = "manifest.jsonl";
var UNDONE = "undone";
var ID = /^\d{8}T\d{6}Z(?:-\d+)?$/;
var repairsFolder = (commonDir) => node_path_default.join(commonDir, "refguard", "repairs");
var Backup = class _Backup {
  constructor(id, commonDir, sharing) {
    this.id = id;
    this.commonDir = commonDir;
    this.sharing = sharing;
    this.folder = node_path_default.join(repairsFolder(commonDir), id);
  }
  id;
  commonDir;
  sharing;
  /** Oldest first. */
  static all(commonDir, sharing) {
    const folder = repairsFolder(commonDir);
    const ids = attempt("read", folder, () => unlessAbsent(() => node_fs_default.readdirSync(folder))) ?? [];
    return ids.filter((id) => ID.test(id)).sort((a, b) => a.localeCompare(b, "en", { numeric: true })).map((id) => new _Backup(id, commonDir, sharing)).filter((backup) => lstat(backup.file(MANIFEST))?.size);
  }
  /** Its folder is made when it is first needed. The caller keeps other repairs out. */
  static begin(commonDir, sharing) {
    const now = (/* @__PURE__ */ new Date()).toISOString().replace(/[-:]|\.\d+/g, "");
    for (let nth = 1; ; nth++) {
      const backup = new _Backup(nth > 1 ? `${now}-${nth}` : now, commonDir, sharing);
      if (!lstat(backup.folder)) return backup;
    }
  }
  folder;
  file(name) {
    return node_path_default.join(this.folder, name);
  }
  open() {
    attempt("create", this.folder, () => this.sharing.makeFolder(this.folder));
  }
  /** Returns whether anything was backed up. If not, no trace stays. */
  finish() {
    if (lstat(this.file(MANIFEST))?.size) return true;
    node_fs_default.rmSync(this.folder, { recursive: true, force: true });
    return false;
  }
  save(entry) {
    for (const { path: relative, before: before2 } of entry.changes) {
      if (before2.type !== "file" || lstat(this.file(before2.sha256))) continue;
      const source = node_path_default.join(this.commonDir, relative);
      const { file, sha256 } = stageFile(this.folder, contentOf(source), this.sharing);
      try {
        if (sha256 !== before2.sha256)
          throw cannot("changed", "back up", source, "it has changed since the plan was made");
        file.renameTo(this.file(sha256));
      } finally {
        file.delete();
      }
    }
    const line = JSON.stringify(
      { v: FORMAT7, ...entry },
      (_, value) => typeof value === "string" ? showName(value) : value
    );
    appendLines(this.file(MANIFEST), Buffer.from(`${line}
`), this.sharing);
    for (const folder of [this.folder, node_path_default.dirname(this.folder)]) syncFolder(folder);
  }
  /** In the order in which the steps were made. Throws unless all that they changed can be put back. */
  entries() {
    const manifest = this.file(MANIFEST);
    const lines2 = attempt("read", manifest, () => node_fs_default.readFileSync(manifest, "utf8")).split("\n");
    return lines2.flatMap((line, i) => {
      const entry = parseEntry(line);
      if (entry === "torn") return [];
      if (typeof entry === "string") throw cannot("badInput", "use", manifest, `line ${i + 1} ${entry}`);
      for (const { path: relative, before: before2 } of entry.changes) {
        if (before2.type !== "file" || isSameState(before2, stateOf2(this.file(before2.sha256)))) continue;
        throw new RefguardError("badInput", `the copy of ${showName(relative)} in ${this.folder} is missing or damaged`);
      }
      return [entry];
    });
  }
  isUndone() {
    return lstat(this.file(UNDONE)) !== void 0;
  }
  markUndone() {
    appendLines(this.file(UNDONE), Buffer.from(`${(/* @__PURE__ */ new Date()).toISOString()}
`), this.sharing);
  }
};
var isInside2 = (relative) => node_path_default.normalize(relative).split(node_path_default.sep).join("/") === relative && !/^(?:\.\.(?:\/|$)|\/|$)/.test(relative);
function isState(state) {
  if (state.type === "file") return /^[0-9a-f]{64}$/.test(state.sha256);
  return state.type === "symlink" ? typeof state.link === "string" : state.type === "absent" || state.type === "folder";
}
function parseEntry(line) {
  let entry;
  try {
    entry = JSON.parse(
      line,
      (_, value) => typeof value === "string" ? parseShownName(value) : value
    );
  } catch {
    const start = `{"v":${FORMAT7},`;
    return line.startsWith(start) || start.startsWith(line.replaceAll("\0", "")) ? "torn" : "is damaged";
  }
  try {
    if (typeof entry.v === "number" && entry.v > FORMAT7) return "was written by a later version of refguard";
    const sound = entry.locks.every(isInside2) && entry.transitions.every(({ ref }) => typeof ref === "string") && entry.changes.every((change) => isInside2(change.path) && isState(change.before) && isState(change.after));
    return sound ? entry : "is damaged";
  } catch {
    return "is damaged";
  }
}

// src/repair/apply.ts
var REPAIR = "repair";
var UNDO = "repair --undo";
var OTHER_REPAIR_TIMEOUT = 1e4;
async function exclusively({ repository, writing }, work) {
  const folder = repairsFolder(repository.commonDir);
  attempt("create", folder, () => writing.sharing.makeFolder(folder));
  const release = await acquire(`${folder}.lock`, writing.sharing, OTHER_REPAIR_TIMEOUT);
  try {
    return await work();
  } finally {
    release();
  }
}
async function journalAs(origin, transitions, { journal, warn }) {
  if (!transitions.length) return;
  await journal.whileLocked(() => journal.appendOnce(transitions.map((change) => committed(origin, change)))).catch((error) => warn(`the journal could not be written: ${causeOf(error)}`));
}
async function changeFiles({ locks: paths, changes: planned, holds }, { layout, writing }, backup, beforeChanging) {
  const changes = typeof planned === "function" ? await planned() : planned;
  const locks = new Locks(layout, writing);
  const staged = [];
  try {
    for (const path of paths) (await locks.take(path, { followSymlink: false })).write(lockOwnerLine());
    const moved = changes.find(({ path, before: before2 }) => !isSameState(before2, stateOf2(layout.absolute(path))));
    if (moved || holds?.() === false) {
      throw cannot(
        "changed",
        "replace",
        layout.absolute((moved ?? changes[0])?.path ?? ""),
        "it has changed in the meantime"
      );
    }
    backup.open();
    for (const { after: after2 } of changes) staged.push(stage(after2, backup.folder, writing.sharing));
    await beforeChanging?.(changes.map(({ path, before: before2 }, i) => ({ path, before: before2, after: staged[i].state })));
    for (const [i, { path }] of changes.entries()) staged[i].putAt(layout.absolute(path));
  } finally {
    for (const one of staged) one.discard();
    locks.release();
  }
  for (const { path } of changes) removeEmptyRefFolders(layout, path);
}
async function stepMaker(context, backup) {
  const { origin, env } = ownWrite(context.system.env, REPAIR);
  const transactionHook = await TransactionHook.open(context.repository, context.git, context.config, env);
  return async (step) => {
    const transitions = (step.proposals ?? []).filter((proposal) => proposal.old !== proposal.new).map(({ ref, old, new: value }) => ({ ref, old, new: value }));
    const updates = step.unannounced ? [] : transitions.map((change) => ({ name: change.ref, expected: change.old, value: change.new }));
    try {
      await transactionHook.ask("preparing", updates);
      await changeFiles(step, context, backup, async (changes) => {
        await transactionHook.ask("prepared", updates);
        backup.save({ locks: step.locks, changes, transitions });
      });
    } catch (error) {
      await transactionHook.tell("aborted", updates);
      throw error;
    }
    await transactionHook.tell("committed", updates);
    await journalAs(origin, transitions, context);
  };
}

// src/repair/logged-changes.ts
var FIELDS2 = 3;
var NONE = -1;
var LoggedChanges = class {
  constructor(ids, sourceOf) {
    this.ids = ids;
    this.sourceOf = sourceOf;
  }
  ids;
  sourceOf;
  length = 0;
  numbers = new Float64Array(16 * FIELDS2);
  last;
  push(change) {
    const at = this.length++ * FIELDS2;
    if (at === this.numbers.length) {
      const grown = new Float64Array(at * 2);
      grown.set(this.numbers);
      this.numbers = grown;
    }
    this.numbers[at] = change.time;
    this.numbers[at + 1] = change.old ? this.ids.add(change.old) : NONE;
    this.numbers[at + 2] = change.value ? this.ids.add(change.value) : NONE;
    this.last = change;
  }
  at(position) {
    const index = position < 0 ? position + this.length : position;
    if (index < 0 || index >= this.length) return void 0;
    if (index === this.length - 1) return this.last;
    const value = (field) => {
      const id = this.numbers[index * FIELDS2 + field];
      return id === NONE ? null : this.ids.oid(id);
    };
    return { time: this.numbers[index * FIELDS2], old: value(1), value: value(2), source: () => this.sourceOf(index) };
  }
  some(test) {
    for (let index = this.length - 1; index >= 0; index--) if (test(this.at(index), index)) return true;
    return false;
  }
};

// src/repair/ref-history.ts
var when = (seconds2) => {
  const date = new Date(seconds2 * 1e3);
  return Number.isNaN(date.getTime()) ? `@${seconds2}` : date.toISOString().replace(".000", "");
};
var RefHistory = class {
  constructor(store, editor, journal, objects) {
    this.store = store;
    this.editor = editor;
    this.journal = journal;
    this.objects = objects;
  }
  store;
  editor;
  journal;
  objects;
  records;
  /** Notes every id in `objects`, which must be looked up before the returned function is called. */
  candidatesFor(name, remains, packed, { onlySymrefs = false } = {}) {
    const { objects, store } = this;
    const journalled = this.journalled(name);
    const known = { remains, packed, ...this.logged(name), journalled };
    for (const value of [...remains, ...packed, ...journalled.flatMap(({ old, value: value2 }) => [old, value2])])
      objects.note(oidIn(value));
    const isSeen = (oid) => [known.logged, known.journalled].some((changes) => changes.some(({ old, value }) => old === oid || value === oid));
    const usable = (value) => {
      const target = targetIn(value);
      if (target) return target !== name && store.read(target) !== void 0;
      return !onlySymrefs && objects.isUsable(value, name);
    };
    return async () => {
      const left = remains.map((value) => objects.expand(value));
      const choice = chooseValue({ ...known, remains: left }, usable);
      const unseen = packed.length === 1 && packed.find((value) => usable(value) && !isSeen(value));
      if (choice.kind !== "value" || !unseen || [...left, unseen].includes(choice.value)) return choice;
      return this.againstPacked(choice, unseen);
    };
  }
  /** A lost commit's parent is still in the entry that HEAD's log has for making it. */
  async loggedAncestor(lost, name) {
    const { store, objects } = this;
    const parents = /* @__PURE__ */ new Map();
    for (const { qualifier } of store.worktrees())
      for (const entry of this.editor.log(`${qualifier}HEAD`))
        if (typeof entry !== "string" && /^commit(?: \(merge\))?:/.test(entry.message))
          parents.set(entry.newOid, entry.oldOid);
    const line = /* @__PURE__ */ new Set([lost]);
    for (const oid of line) line.add(parents.get(oid) ?? oid);
    for (const oid of line) objects.note(oid);
    await objects.ask();
    return [...line].find((oid) => objects.isUsable(oid, name));
  }
  /** Whether anything but the file's own name says that `name` is a ref. */
  hasRecordOf(name) {
    return this.logged(name).logged.length > 0 || this.recordsOf(name).length > 0;
  }
  /** A log can be behind: expiry drops the newest entries after an amend, and the journal ends with the hooks. */
  async againstPacked(choice, packed) {
    const logged = oidIn(choice.value);
    if (logged && await this.objects.leadsTo(packed, logged)) return choice;
    if (logged && await this.objects.leadsTo(logged, packed)) {
      return {
        kind: "value",
        value: packed,
        evidence: `packed-refs, which is ahead of ${choice.evidence}`,
        mayBeOlder: true
      };
    }
    return { ...choice, evidence: `${choice.evidence}, which never saw the packed value ${packed}`, mayBeOlder: true };
  }
  /** The names that have a reflog, or that by the journal exist. */
  remembered() {
    const journalled = this.journalledNames().filter((name) => this.journalled(name).at(-1)?.value);
    return [...new Set([...this.store.reflogs(), journalled].flat())];
  }
  journalledNames() {
    return [...this.byRef().keys()];
  }
  /** Refusals too, oldest first. */
  recordsOf(name) {
    return this.byRef().get(name) ?? [];
  }
  logged(name) {
    const own = this.readLog(name, "its reflog");
    const worktree = this.store.worktrees().find((one) => targetIn(valueOf(one.read("HEAD"))) === name);
    if (!worktree) return own;
    const head = this.readLog(`${worktree.qualifier}HEAD`, "HEAD's reflog");
    const [last, ownLast] = [head.logged.at(-1), own.logged.at(-1)];
    if (!ownLast) return { ...head, logged: last ? [{ ...last, old: null }] : [] };
    const isNew = last && !own.logged.some(({ old, value }) => old === last.old && value === last.value);
    const goesOn = isNew && last.old === ownLast.value && last.time >= ownLast.time && !last.source().includes('"checkout: ');
    if (!goesOn) return own;
    own.logged.push(last);
    return { ...head, logged: own.logged };
  }
  /** Notes its ids in `objects`. */
  readLog(name, log) {
    const { hash } = this.store;
    const value = (oid) => oid === hash.zero ? null : oid;
    const describe5 = ({ time, message }) => `${log} (${when(time)}${message && `, "${message.slice(0, 60)}"`})`;
    const logged = new LoggedChanges(this.objects.noted, (index) => {
      let skipped = 0;
      for (const entry of this.editor.log(name))
        if (typeof entry !== "string" && skipped++ === index) return describe5(entry);
      return log;
    });
    let logIsTorn = false;
    for (const entry of this.editor.log(name)) {
      logIsTorn = typeof entry === "string";
      if (typeof entry === "string") continue;
      logged.push({
        time: entry.time,
        old: value(entry.oldOid),
        value: value(entry.newOid),
        source: () => describe5(entry)
      });
    }
    return { logged, logIsTorn };
  }
  /** What the journal has of the ref's changes, oldest first. */
  journalled(name) {
    const standing = [];
    for (const record of inOrder(this.recordsOf(name))) {
      if (record.how !== UNDO && record.outcome === "committed") standing.push(record);
      else if (record.how === UNDO && standing.at(-1)?.how === REPAIR) standing.pop();
    }
    return standing.map(({ time: iso, old, new: value, how, user }) => {
      const time = Math.floor(Date.parse(iso) / 1e3);
      return { time, old, value, source: () => `the journal (${when(time)}, ${how} by ${user})` };
    });
  }
  byRef() {
    return this.records ??= groupBy(this.journal.records(), ({ ref }) => ref);
  }
};

// src/repair/reftable/stack-copy.ts
init_node_fs();
init_node_path();

// src/git/version.ts
async function requireGit(git, { name, since }, { commonDir }) {
  if (await git.isAtLeast(...since)) return;
  const installed = /\d+(?:\.\d+)+/.exec((await git.run(["version"])).stdout.toString())?.[0] ?? "an unknown version";
  const message = `${name} needs git ${since.join(".")} or later, but ${installed} is installed`;
  throw new RefguardError("unsupportedRepository", message, { path: commonDir, operation: "write" });
}

// src/repo/writes/reftable/features.ts
var REFTABLE = { name: "writing to a reftable repository", since: [2, 45] };

// src/repair/reftable/stack-copy.ts
var tablesIn = (folder) => readText(node_path_default.join(folder, TABLES_LIST), 1 << 20)?.split("\n").filter(Boolean) ?? [];
var StackCopy = class {
  /** `folder` is that of the real stack, in the common git directory. */
  constructor(folder, tables, { layout, objects, workspaces, repository }) {
    this.folder = folder;
    this.tables = tables;
    this.layout = layout;
    this.repository = repository;
    this.workspace = workspaces.open(objects.git, (into) => {
      const inside = (name) => node_path_default.join(into, name);
      node_fs_default.appendFileSync(
        inside("config"),
        `[core]
logAllRefUpdates = ${!repository.bare}
[extensions]
refstorage = reftable
`
      );
      node_fs_default.mkdirSync(inside("reftable"));
      for (const name of tables) node_fs_default.symlinkSync(layout.absolute(`${folder}/${name}`), inside(`reftable/${name}`));
      node_fs_default.writeFileSync(inside(`reftable/${TABLES_LIST}`), tables.map((name) => `${name}
`).join(""));
    });
  }
  folder;
  tables;
  workspace;
  layout;
  repository;
  checked;
  /** As it is now. The caller closes it. */
  openStore() {
    const { folder } = this.workspace;
    return new ReftableStore({ gitDir: folder, commonDir: folder, hash: this.repository.hash });
  }
  /** Oldest first. */
  log(name) {
    const store = this.openStore();
    try {
      return [...store.reflog(name)].filter((line) => line.kind === "entry");
    } finally {
      store.close();
    }
  }
  async git(args, options) {
    const { git } = this.workspace;
    await (this.checked ??= requireGit(git, REFTABLE, this.repository));
    await git.run(args, options);
  }
  /** Names are those within this stack. */
  async write(values) {
    const direct = values.filter((value) => !targetIn(value.new));
    for (const batch of [direct.filter((value) => !value.new), direct.filter((value) => value.new)]) {
      const input = batch.map(({ ref, new: oid }) => encode(oid ? `update ${ref}\0${oid}\0\0` : `delete ${ref}\0\0`));
      if (input.length)
        await this.git(["update-ref", "-m", "refguard repair", "--no-deref", "-z", "--stdin"], { input });
    }
    for (const { ref, new: value } of values)
      if (targetIn(value)) await this.git(["symbolic-ref", "--", ref, targetIn(value)]);
  }
  /** What makes the real stack like this one. `list` is how the real list was, and `obsolete` are further tables to remove. */
  changes(list3, obsolete = []) {
    const { layout, folder, tables } = this;
    const own = node_path_default.join(this.workspace.folder, "reftable");
    const now = tablesIn(own);
    return [
      ...now.filter((name) => !tables.includes(name)).map((name) => changeTo(copyOf(node_path_default.join(own, name)), `${folder}/${name}`, layout)),
      { path: `${folder}/${TABLES_LIST}`, before: list3, after: copyOf(node_path_default.join(own, TABLES_LIST)) },
      ...[...tables, ...obsolete].filter((name) => !now.includes(name)).map((name) => changeTo(ABSENT, `${folder}/${name}`, layout))
    ];
  }
};

// src/repair/reftable/editor.ts
var RECHAIN = ["reflog", "expire", "--rewrite", "--expire=never", "--expire-unreachable=never"];
var ReftableEditor = class {
  constructor(context) {
    this.context = context;
  }
  context;
  log(name) {
    return [...this.context.store.reflog(name)].filter((line) => line.kind === "entry");
  }
  create(values) {
    const holds = () => values.every(({ ref }) => !this.context.store.read(ref));
    return { ...this.inCopy("", (copy) => copy.write(values)), holds };
  }
  open(qualified) {
    const { store, objects } = this.context;
    const { folder, name } = storageOf(qualified, "");
    const current = store.read(qualified);
    const log = this.log(qualified);
    for (const { oldOid, newOid } of log) for (const oid of [oldOid, newOid]) objects.note(oid);
    const holds = () => valueOf(store.read(qualified)) === valueOf(current);
    const edit = (work) => ({ ...this.inCopy(folder, work), holds });
    const isGone = (oid) => oid !== store.hash.zero && objects.isGone(oid, name);
    const needsMending = () => log.some((entry, i) => isGone(entry.oldOid) || isGone(entry.newOid) || lacksOldOid(store, log[i - 1], entry));
    const words = () => {
      const gone = log.filter(({ newOid }) => isGone(newOid)).length;
      return `In its reflog, ${gone ? `drop ${count(gone, "entry whose object is gone", "entries whose objects are gone")}, and ` : ""}make each entry go on from the one before.`;
    };
    const mend = async (copy) => {
      const entries2 = copy.log(name);
      const known = /* @__PURE__ */ new Set([valueOf(current), ...log.flatMap(({ oldOid, newOid }) => [oldOid, newOid])]);
      const isLost = (oid) => known.has(oid) && isGone(oid);
      const first = entries2.findIndex(({ oldOid, newOid }) => !isLost(oldOid) && !isLost(newOid));
      const numbers = entries2.flatMap(
        ({ newOid }, i) => first < 0 || i < first || isLost(newOid) ? entries2.length - 1 - i : []
      );
      if (numbers.length) await copy.git(["reflog", "delete", ...numbers.map((n) => `${name}@{${n}}`)]);
      if (numbers.length < entries2.length) await copy.git([...RECHAIN, name]);
    };
    return {
      current,
      text: "",
      isTidy: true,
      isReplaceable: true,
      mendLog: () => needsMending() ? { words: words(), ...edit((copy) => this.whileResolvable(qualified, copy, mend)) } : void 0,
      set: (value) => ({
        words: needsMending() ? words() : void 0,
        ...edit(async (copy) => {
          await copy.write([{ ref: name, new: value }]);
          if (needsMending() || isGone(oidIn(valueOf(current)) ?? store.hash.zero)) await mend(copy);
        })
      }),
      remove: () => edit((copy) => copy.write([{ ref: name, new: null }])),
      setLog: (entries2) => edit(async (copy) => {
        await copy.write([{ ref: name, new: null }]);
        for (const { newOid, committer, time, zone, message } of entries2) {
          const [, who, email] = /^(.*?) ?<(.*)>$/s.exec(committer) ?? [];
          const env = {
            GIT_COMMITTER_NAME: who || "refguard",
            GIT_COMMITTER_EMAIL: email,
            GIT_COMMITTER_DATE: `@${time} ${zone}`
          };
          await copy.git(["update-ref", "--create-reflog", "-m", message || "refguard repair", name, newOid], { env });
        }
      })
    };
  }
  /** Git does not find the log of a HEAD whose branch is unborn, so meanwhile HEAD names another ref. */
  async whileResolvable(qualified, copy, work) {
    const { store } = this.context;
    const target = qualified === "HEAD" && !resolveOid(store, qualified) && targetIn(valueOf(store.read(qualified)));
    const other = target && firstOf(store.refs(() => void 0)(rangeOf("refs/")));
    if (!other) return work(copy);
    await copy.git(["symbolic-ref", "HEAD", other.name]);
    await work(copy);
    await copy.git(["symbolic-ref", "HEAD", target]);
  }
  inCopy(own, work) {
    const { layout } = this.context;
    const folder = `${own}reftable`;
    const changes = async () => {
      const list3 = stateOf2(layout.absolute(`${folder}/${TABLES_LIST}`));
      const copy = new StackCopy(folder, tablesIn(layout.absolute(folder)), this.context);
      await work(copy);
      return copy.changes(list3);
    };
    return { locks: [`${folder}/${TABLES_LIST}`], changes };
  }
};

// src/refs/reftable/salvage.ts
var DEFAULT_BLOCK_SIZE = 4096;
var HEAD2 = 4;
var ZLIB = 120;
var Z_SYNC_FLUSH = 2;
function salvageTable(bytes, hash) {
  const headerLength = hash.name === "sha1" ? 24 : 28;
  const blockSize = bytes.length >= headerLength && bytes.toString("latin1", 0, 4) === "REFT" && bytes.readUIntBE(5, 3) || DEFAULT_BLOCK_SIZE;
  const refs = /* @__PURE__ */ new Map();
  const logged = /* @__PURE__ */ new Map();
  for (let position = 0; position < bytes.length; position += blockSize) {
    const head = position ? 0 : headerLength;
    const block = bytes.subarray(position, position + blockSize);
    if (block.length < head + HEAD2 || block.toString("latin1", head, head + 1) !== "r") continue;
    for (const record of recordsOf3("r", block.subarray(0, block.readUIntBE(head + 1, 3)), head + HEAD2, hash)) {
      const name = decode(record.key, 0, record.keyLength);
      if (!nameProblem(name)) refs.set(name, valueIn(record));
    }
  }
  for (let at = 0; (at = bytes.indexOf("g", at + 1)) >= 0; ) {
    for (const record of recordsOf3("g", inflated(bytes.subarray(at)), 0, hash)) {
      const name = decode(record.key, 0, record.keyLength - 9);
      if (record.valueType === DELETION || logged.has(name) || nameProblem(name)) continue;
      const start = readLogData(record.reread()).ids + record.idLength;
      logged.set(name, record.block.bytes.toString("hex", start, start + record.idLength));
    }
  }
  return { refs, logged };
}
function* recordsOf3(type, bytes, start, hash) {
  if (!bytes.length) return;
  const reader = new RecordReader(hash.hexLength / 2);
  reader.jump({ type, bytes, position: 0, recordsEnd: bytes.length }, start);
  try {
    while (reader.next()) yield reader;
  } catch (error) {
    if (!(error instanceof TableDamage)) throw error;
  }
}
function valueIn(record) {
  if (record.valueType === DELETION) return null;
  record.reread().varint();
  if (record.valueType === SYMREF2) return symrefValue(decode(record.field()));
  const start = record.take(record.idLength);
  return record.block.bytes.toString("hex", start, start + record.idLength);
}
function inflated(block) {
  try {
    const options = { finishFlush: Z_SYNC_FLUSH, maxOutputLength: 1 << 24 };
    return block[HEAD2] === ZLIB ? inflateSync(block.subarray(HEAD2), options) : Buffer.alloc(0);
  } catch {
    return Buffer.alloc(0);
  }
}

// src/repair/reftable/choose-tables.ts
var overlap = (a, b) => a.least <= b.greatest && b.least <= a.greatest;
var contains = (outer, inner) => outer.least <= inner.least && inner.greatest <= outer.greatest;
var width = ({ least, greatest }) => greatest - least + 1;
function chooseTables(files) {
  const trusted = files.filter(({ isListed, isSound: isSound2 }) => isListed && isSound2);
  const damaged = files.filter(({ isListed, isSound: isSound2 }) => isListed && !isSound2);
  const isCandidate = (file) => file.isListed || !trusted.some((other) => overlap(file, other)) || file.isSound && damaged.some((other) => contains(file, other));
  return newestFirst(files.filter(isCandidate)).flatMap((file) => file.isSound ? file : partsOf(file, files) ?? file).reverse();
}
function newestFirst(files) {
  const sorted = files.toSorted(
    (a, b) => b.greatest - a.greatest || a.least - b.least || Number(b.isSound) - Number(a.isSound) || Number(b.isListed) - Number(a.isListed) || b.mtime - a.mtime
  );
  const chosen = [];
  for (const file of sorted) if (file.greatest < (chosen.at(-1)?.least ?? Infinity)) chosen.push(file);
  return chosen;
}
function partsOf(whole, files) {
  const parts = newestFirst(files.filter((file) => file.isSound && contains(whole, file)));
  return parts.reduce((sum, part) => sum + width(part), 0) === width(whole) ? parts : void 0;
}

// src/repair/reftable/stack.ts
var SALVAGE_LIMIT = 1 << 30;
function damagedStack({ id, ref, path = "" }) {
  const isDamage2 = (id === "badReftable" || id === "reftableMissingTable") && ref === void 0;
  return isDamage2 ? /^(?:worktrees\/[^/]+\/)?reftable(?=\/)/.exec(path)?.[0] : void 0;
}
async function planStack(folder, mends, context) {
  const { layout, repository, objects, rescuer } = context;
  const qualifier = folder.slice(0, -"reftable".length);
  const list3 = stateOf2(layout.absolute(`${folder}/${TABLES_LIST}`));
  const files = tableFiles(folder, context);
  const chosen = chooseTables(files);
  const sound = chosen.filter(({ isSound: isSound2 }) => isSound2).map(({ name }) => name);
  const damaged = chosen.filter(({ isSound: isSound2 }) => !isSound2).map(({ name }) => name);
  const copy = new StackCopy(folder, sound, context);
  const rebuilt = copy.openStore();
  const snapshot = new StackSnapshot(copy.workspace.folder, "reftable", repository.hash);
  const isLossy = damaged.length > 0 || !chosen.length || chosen.some((file, i) => file.least > (chosen[i - 1]?.greatest ?? 0) + 1 && !file.isListed);
  let values;
  try {
    values = await lostValues(folder, { chosen, isLossy }, snapshot, rebuilt, context);
    if (isLossy && !qualifier) values.push(...await rescuer.proposeUnreached("refs", values, rebuilt));
  } finally {
    snapshot.release();
    rebuilt.close();
  }
  if (!sound.length && !values.length) {
    const { words, commands = [] } = pointHead(`${qualifier}HEAD`, context);
    const clear = lstat(layout.absolute(folder)) ? [context.commands.setAside(folder)] : [];
    const restart = [...clear, `mkdir ${context.commands.file(folder)}`, ...commands];
    return [
      {
        about: mends,
        words: `No ref can be saved from it. Put back a backup's copy, or start afresh with only HEAD. ${words}`,
        commands: restart
      }
    ];
  }
  const tooOld = values.length ? await requireGit(objects.git, REFTABLE, repository).catch(messageOf) : void 0;
  if (tooOld)
    return [
      {
        about: mends,
        words: `Repair can rebuild the stack, but ${tooOld}. Install a newer git, and run repair again.`
      }
    ];
  const obsolete = files.map(({ name }) => name).filter((name) => {
    const state = sound.includes(name) ? void 0 : stateOf2(layout.absolute(`${folder}/${name}`));
    return state && isOrdinary(state) && state.type !== "absent" && state.type !== "folder";
  });
  const changes = async () => {
    await copy.write(values);
    return copy.changes(list3, obsolete);
  };
  const action = sentences(
    `Write tables.list again, with ${count(sound.length, "sound table")} in the order of their update indexes.`,
    obsolete.length && `Move ${listed(obsolete)} into the backup.`,
    values.length && "Have git write these values.",
    isLossy && "Changes that were only in a lost table are undone, deletions too, and its reflog entries are gone: compare the refs with another clone."
  );
  const proposals = values.map((value) => ({ ...value, ref: qualifier + value.ref }));
  return [{ mends, action, proposals, unannounced: true, locks: [`${folder}/${TABLES_LIST}`], changes }];
}
function tableFiles(folder, { layout, repository }) {
  const snapshot = new StackSnapshot(layout.commonDir, folder, repository.hash);
  const named = snapshot.tables.map(({ name }) => name).filter((name) => !/[/\\]/.test(name));
  snapshot.release();
  const present = namesIn(layout.absolute(folder));
  const isCut2 = (name) => !rangeInName(name) && present.some((other) => other !== name && other.startsWith(name));
  const files = [];
  for (const name of /* @__PURE__ */ new Set([...named.filter((one) => !isCut2(one)), ...present.filter(rangeInName)])) {
    const listed2 = openListedTable(layout.commonDir, name, `${folder}/${name}`, repository.hash);
    const { table } = listed2;
    const after2 = (files.at(-1)?.greatest ?? 0) + 0.5;
    const [least = after2, greatest = after2] = (table ? [table.minUpdateIndex, table.maxUpdateIndex] : rangeInName(name) ?? []).map(Number);
    const mtime = lstat(layout.absolute(listed2.path))?.mtimeMs ?? 0;
    files.push({ name, least, greatest, isSound: isSound(listed2), isListed: named.includes(name), mtime });
  }
  return files;
}
function isSound(listed2) {
  if (!listed2.table) return false;
  try {
    checkTable(listed2.table);
    return true;
  } catch (error) {
    if (error instanceof TableDamage) return false;
    throw error;
  } finally {
    listed2.file.close();
  }
}
async function lostValues(folder, { chosen, isLossy }, snapshot, rebuilt, { layout, objects, history, store }) {
  const decidedBy = (name) => chosen.findIndex((file) => findRef(snapshot, name).path === `reftable/${file.name}`);
  const known = /* @__PURE__ */ new Map();
  for (const [position, file] of chosen.entries()) {
    const path = layout.absolute(`${folder}/${file.name}`);
    const bytes = !file.isSound && lstat(path)?.isFile() && readBytes(path, SALVAGE_LIMIT);
    if (!bytes) continue;
    const { refs, logged } = salvageTable(bytes, store.hash);
    const ownLogs = [...logged].filter(([name, oid]) => !name.endsWith("HEAD") && oid !== store.hash.zero);
    for (const [name, value] of ownLogs) known.set(name, { value, evidence: `its reflog in ${file.name}`, position });
    for (const [name, value] of refs) known.set(name, { value, evidence: `what is left of ${file.name}`, position });
  }
  for (const [name, { position }] of known) if (decidedBy(name) > position) known.delete(name);
  const lastDamaged = chosen.findLastIndex(({ isSound: isSound2 }) => !isSound2);
  const mayBeLost = (name) => Math.max(known.get(name)?.position ?? -1, decidedBy(name)) < lastDamaged;
  for (const name of folder === "reftable" ? history.journalledNames() : []) {
    const changes = history.journalled(name);
    const last = changes.at(-1);
    if (!last || nameProblem(name) || isPerWorktree(name) || !mayBeLost(name)) continue;
    const value = known.has(name) ? known.get(name).value : valueOf(rebuilt.read(name));
    const isBehind = changes.some(({ old }) => old === value) || value === null && decidedBy(name) < 0 && !known.has(name);
    if (isBehind) known.set(name, { value: last.value, evidence: last.source(), position: lastDamaged });
  }
  const branch = targetIn(known.get("HEAD")?.value ?? valueOf(rebuilt.read("HEAD")));
  const checkedOut = lastLoggedOid(rebuilt, "HEAD");
  if (folder === "reftable" && branch && checkedOut && !known.has(branch) && decidedBy(branch) < 0 && isLossy)
    known.set(branch, { value: checkedOut, evidence: "HEAD's reflog", position: lastDamaged });
  for (const { value } of known.values()) objects.note(oidIn(value));
  await objects.ask();
  const index = new NameIndex(rebuilt);
  const isWritable = (name, value) => {
    const other = conflictingRef(name, index);
    if (other !== void 0 && known.get(other)?.value !== null) return false;
    return targetIn(value) === void 0 ? objects.isUsable(value, name) : !nameProblem(targetIn(value));
  };
  return [...known].flatMap(([ref, { value, evidence }]) => {
    const old = valueOf(rebuilt.read(ref));
    const isRef = ref.startsWith("refs/") || isPerWorktree(ref);
    return isRef && old !== value && (value === null || isWritable(ref, value)) ? { ref, old, new: value, evidence } : [];
  });
}

// src/repair/simple-steps.ts
init_node_path();
function planSimpleStep(fault, context, lockAge) {
  const { id, ref, path = "" } = fault;
  if (id === "staleLock") return planStaleLock(fault, context, lockAge);
  if (id === "lockHeld") return [adviseOnHeldLock(fault, context, lockAge)];
  if (id === "fileUnwritable") return planOwnCopy(fault, context);
  if (id === "badRefFiletype" && path === "refs") return planRefsFolder(fault, context);
  return id === "badRefContent" && ref === void 0 ? planPlaceholder(fault, context) : void 0;
}
function planStaleLock(fault, { repository, layout }, lockAge) {
  const lock = fault.path;
  const seen = stateOfLock(repository, lock, lockAge)?.identity;
  const [own, pidFile] = [lock, pidFileOf(lock)].map((file) => changeTo(ABSENT, file, layout));
  if (own.before.type !== "file" && own.before.type !== "symlink") return [];
  const holds = () => {
    const state = stateOfLock(repository, lock, lockAge);
    return state?.identity === seen && state?.isStale === true;
  };
  const isLast = lock !== "packed-refs.lock" || !lstat(layout.absolute("packed-refs.new"));
  const takesPidFile = pidFile.before.type === "file" && lock.endsWith(".lock") && !isPidFile(lock) && isLast;
  const changes = takesPidFile ? [pidFile, own] : [own];
  return [{ mends: [fault], action: `Move the lock into the backup. ${fault.message}`, locks: [], changes, holds }];
}
function adviseOnHeldLock(fault, { repository, commands }, lockAge) {
  const pid = stateOfLock(repository, fault.path, lockAge)?.holder?.pid;
  if (pid) return { about: [fault], words: `Wait for process ${pid} to finish, or stop it.` };
  const words = "Nothing shows who holds it. If no git is running in the repository, have repair remove it.";
  return { about: [fault], words, commands: [commands.refguard("repair", "--apply", "--lock-age", "0s")] };
}
function planOwnCopy(fault, { layout }) {
  const file = layout.absolute(fault.path);
  const [stats, folder, owner] = [file, node_path_default.dirname(file), layout.commonDir].map(lstat);
  if (!stats?.isFile() || !folder || !owner || !ownerCanWrite(node_path_default.dirname(file), folder, owner)) return [];
  const ref = fault.path.replace(/^((?:worktrees\/[^/]+\/)?)logs\//, "$1");
  const refFolder = lstat(node_path_default.dirname(layout.absolute(ref)));
  if (refFolder && !ownerCanWrite(node_path_default.dirname(layout.absolute(ref)), refFolder, owner)) return [];
  try {
    const changes = [changeTo(copyOf(file), fault.path, layout)];
    return [{ mends: [fault], action: "Put the owner's own copy in its place.", locks: [ref], changes }];
  } catch {
    return [];
  }
}
function planRefsFolder(fault, { layout, store }) {
  const folder = changeTo({ type: "folder" }, "refs", layout);
  if (folder.before.type !== "absent" && folder.before.type !== "file") return [];
  const marker = store.files ? [] : [{ path: "refs/heads", before: ABSENT, after: bytesContent(Buffer.from("reftable\n")) }];
  return [{ mends: [fault], action: "Make the folder again.", locks: [], changes: [folder, ...marker] }];
}
function planPlaceholder(fault, { layout }) {
  const change = changeTo(bytesContent(Buffer.from("ref: refs/heads/.invalid\n")), fault.path, layout);
  const action = "Write the placeholder again. The real HEAD is in the tables.";
  return isOrdinary(change.before) ? [{ mends: [fault], action, locks: [], changes: [change] }] : [];
}

// src/repair/workspaces.ts
init_node_fs();
init_node_path();
var ISOLATED = {
  GIT_CONFIG_NOSYSTEM: "1",
  GIT_CONFIG_GLOBAL: node_os_default.devNull,
  GIT_CONFIG_COUNT: void 0,
  GIT_CONFIG_PARAMETERS: void 0,
  XDG_CONFIG_HOME: void 0,
  GIT_COMMITTER_NAME: "refguard",
  GIT_COMMITTER_EMAIL: ""
};
var Workspaces = class {
  constructor(hash) {
    this.hash = hash;
  }
  hash;
  made = [];
  /** Its git sees the objects that `git` sees. `fill` puts files in it first. */
  open(git, fill) {
    const { user, env } = git.setup;
    const scratch = makeScratchRepository(this.hash, env, { forAnyone: user !== void 0 });
    const folder = scratch.path;
    this.made.push(scratch);
    attempt("write in", folder, () => {
      fill?.(folder);
      if (user) handOver(folder, user);
    });
    return { folder, git: git.with({ cwd: folder, env: { ...env, ...ISOLATED, HOME: folder, GIT_DIR: folder } }) };
  }
  close() {
    for (const scratch of this.made.splice(0)) scratch.remove();
  }
};
function handOver(folder, user) {
  for (const entry of node_fs_default.readdirSync(folder, { withFileTypes: true })) {
    if (entry.isDirectory()) handOver(node_path_default.join(folder, entry.name), user);
    else node_fs_default.lchownSync(node_path_default.join(folder, entry.name), user.uid, user.gid);
  }
  node_fs_default.chownSync(folder, user.uid, user.gid);
}

// src/repair/plan.ts
var NO_OBJECTS_NEEDED = /^(?:symref|refRevived|fetchBlocked|badPackedRefHeader|packedRefUnsorted)/;
var isDamage = ({ id, hint }) => hint === void 0 && id !== "checkSkipped" && id !== "badPolicy";
async function withPlan(faults, repair2, { lockAge, commands }, use) {
  const { repository, layout, config, journal } = repair2;
  const main2 = { ...repository, gitDir: repository.commonDir };
  const packed = new PackedRefs(layout.absolute(PACKED_REFS), repository.hash);
  const store = repository.refStorage === "reftable" ? new ReftableStore(main2) : new FilesStore(main2, packed);
  const workspaces = new Workspaces(repository.hash);
  const contextWith = (objects) => {
    const base = { repository, layout, config, store, objects, workspaces, commands };
    const editor = store instanceof FilesStore ? new FilesEditor(store, packed, layout, objects) : new ReftableEditor(base);
    return {
      ...base,
      editor,
      history: new RefHistory(store, editor, journal, objects),
      rescuer: new Rescuer(store, objects, editor)
    };
  };
  let sound;
  try {
    let context = contextWith(new KnownObjects(repair2.objects, repository.hash));
    const items = [];
    const rest = faults.filter(isDamage).filter((fault) => {
      const simple = planSimpleStep(fault, context, lockAge);
      items.push(...simple?.length === 0 ? adviseOn(fault, context) : simple ?? []);
      return !simple;
    });
    const copies = items.filter(isStep).some(({ mends }) => mends[0].id === "fileUnwritable");
    const first = copies ? items.splice(0) : await planFoundation(rest, context);
    if (first.length) return await use([...items, ...deferring(rest, first)]);
    let objectPlan;
    if (rest.some(({ id }) => !NO_OBJECTS_NEEDED.test(id))) {
      sound = openSoundObjects(repository, repair2.objects);
      objectPlan = await planObjects(rest, sound, store, repair2, workspaces);
      context = contextWith(objectPlan.objects);
    }
    return await use([...items, ...await planContent(rest, objectPlan, context)]);
  } finally {
    store.close();
    workspaces.close();
    sound?.close();
  }
}
async function planFoundation(faults, context) {
  const { objectDir } = context.repository;
  const config = faults.find(({ path }) => path === "config");
  if (config) return [await planConfig(config, context)];
  const packs = faults.filter(isAboutPack);
  if (packs.length) return packs.map((fault) => planPack(fault, context));
  const absent = stat(objectDir)?.isDirectory() ? missingAlternates(objectDir)[0] : objectDir;
  const causes = faults.filter(({ id }) => id === "fileUnreadable" || id === "alternateMissing");
  if (absent || causes.length) {
    const words = absent ? `Repair does not go on while the object folder ${absent} is not there.` : "Repair does not go on while part of the repository cannot be read, since that may hold the evidence.";
    return [
      ...causes.flatMap((fault) => adviseOn(fault, context)),
      { about: faults.filter((fault) => !causes.includes(fault)), words }
    ];
  }
  const shallow = faults.find(({ id }) => id === "badShallowEntry");
  return shallow ? [await planShallow(shallow, context)] : [];
}
async function planContent(faults, objectPlan, context) {
  const { store } = context;
  const items = objectPlan?.step ? [objectPlan.step] : [];
  const dead = store.worktrees().filter((worktree) => isDead(worktree, faults, context));
  const alive = faults.filter((fault) => !dead.some((worktree) => isAboutWorktree(fault, worktree)));
  const [stack] = groupBy(alive, damagedStack);
  if (stack) return [...items, ...deferring(faults, await planStack(...stack, context))];
  const removals = dead.map(
    (worktree) => planDeadWorktree(
      worktree,
      faults.filter((fault) => isAboutWorktree(fault, worktree)),
      context
    )
  );
  items.push(...await planRefs(alive, removals, context));
  for (const worktree of store.worktrees().filter(({ qualifier }) => !dead.some((one) => one.qualifier === qualifier))) {
    const lost = objectPlan?.unstaged.get(worktree.qualifier) ?? [];
    const corrupt = faults.find(({ id, path }) => id === "corruptIndex" && path === `${worktree.qualifier}index`);
    const fault = corrupt ?? (lost.length ? faults.find(({ id }) => OBJECT_FAULTS.includes(id)) : void 0);
    const head = [`${worktree.qualifier}HEAD`, targetIn(valueOf(worktree.read("HEAD")))];
    const isHeadUndecided = items.some(
      (item) => !isStep(item) && item.about.some(({ ref }) => ref && head.includes(ref))
    );
    if (fault && !isHeadUndecided) items.push(planIndex(fault, worktree, lost, context));
  }
  const advised = unplanned(faults, items).flatMap(
    (fault) => fault.id === "reflogWithoutRef" && willBeRestored(fault, items) ? [] : adviseOn(fault, context)
  );
  return [...deferring(unplanned(faults, advised), items), ...advised];
}
var faultsOf = (item) => isStep(item) ? item.mends : item.about;
function unplanned(faults, items) {
  const planned = new Set(items.flatMap(faultsOf));
  return faults.filter((fault) => !planned.has(fault));
}
var willBeRestored = ({ ref }, items) => items.some((item) => isStep(item) && item.proposals?.some((proposal) => proposal.ref === ref));
function deferring(faults, items) {
  const about = unplanned(faults, items);
  if (!about.length) return [...items];
  const words = items.some(isStep) ? "Repair looks at this again after its other steps." : "Mend the other damage first, and run repair again.";
  return [...items, { about, words, isDeferred: items.some(isStep) }];
}

// src/repair/advise.ts
async function verify(repository, options) {
  const { collector, refs, reflogs } = await checkAndAdvise(repository, options);
  if (options.submodules !== false)
    for (const details of await damagedSubmodules(repository, options)) collector.report("submoduleDamaged", details);
  return { findings: collector.findings(), gradedBy: (grading) => collector.findings(grading), refs, reflogs };
}
async function checkAndAdvise(repository, options) {
  const checked = await checkRepository(repository, options);
  const damage = checked.collector.kept().filter(isDamage);
  if (!damage.length) return { ...checked, damage };
  const { system, cwd, cwdGitDir, lockAge = DEFAULT_LOCK_AGE } = options;
  const plan = { lockAge, commands: new RemedyCommands({ ...repository, cwd, cwdGitDir }) };
  const hints = await withRepairContext(
    repository,
    { system, warn: () => void 0 },
    (context) => withPlan(damage, context, plan, (items) => hintsFrom(items, plan))
  ).catch((error) => {
    if (!codeOf(error)) throw error;
    const hint = advice(`Repair could not make a plan: ${messageOf(error)}. Mend that, and run "refguard repair".`);
    return new Map(damage.map((fault) => [fault, hint]));
  });
  checked.collector.advise(hints);
  return { ...checked, damage: damage.map((fault) => ({ ...fault, hint: hints.get(fault) })) };
}
async function damagedSubmodules(repository, options) {
  const found = [];
  const scratchGits = options.scratchGits ?? new ScratchGitPool(options.system);
  try {
    for (const { path, open } of submodulesOf(repository)) {
      try {
        const { damage } = await checkAndAdvise(open(), { ...options, scratchGits });
        const isBlocking = ({ id, severity, ref }) => severity !== "notice" && (id !== "symrefDangling" || ref === "HEAD");
        const worst = damage.find(({ severity }) => severity === "error") ?? damage.find(isBlocking) ?? damage.find(({ id }) => id === "lockHeld");
        if (worst)
          found.push({
            path,
            message: `${worst.ref ?? worst.path}: ${worst.message}`,
            hint: worst.hint,
            ...worst.id === "lockHeld" && { severity: "notice" }
          });
      } catch (error) {
        if (!codeOf(error)) throw error;
        found.push({
          path,
          message: `It cannot be checked: ${messageOf(error)}.`,
          hint: advice('Move it away, and run "git submodule update" to clone it again.')
        });
      }
    }
  } finally {
    if (!options.scratchGits) scratchGits.close();
  }
  return found;
}

// src/git/shell-runner.ts
init_node_child_process();

// src/cli/verify-job.ts
function runJob2({ repository, options }, scratchGits) {
  return verify(repository, { ...options, system: scratchGits.system, scratchGits }).catch((error) => ({
    failure: messageOf(error)
  }));
}

// src/cli/verify-pool.ts
init_node_child_process();
init_node_fs();
async function runInPool(jobs, size, script, onResult) {
  const scratch = makeTempFolder(node_os_default.tmpdir());
  node_fs_default.chmodSync(scratch.path, 457);
  const env = { ...process.env, TMPDIR: scratch.path, RUNNER_TEMP: void 0, NODE_EXTRA_CA_CERTS: void 0 };
  const workers = [];
  const killWorkers = () => workers.forEach((worker) => worker.kill("SIGKILL"));
  const cancelKill = atExit(killWorkers);
  const queue = jobs.values();
  const work = async () => {
    let worker;
    for (const job of queue) {
      if (!worker?.connected)
        workers.push(worker = fork(script, { env, stdio: ["ignore", "ignore", "ignore", "ipc"] }));
      onResult(job, await ask2(worker, job));
    }
  };
  try {
    await Promise.all(Array.from({ length: Math.min(size, jobs.length) }, work));
  } finally {
    killWorkers();
    cancelKill();
    scratch.remove();
  }
}
function ask2(worker, job) {
  return new Promise((resolve3) => {
    const answer = (result) => {
      worker.removeAllListeners("message").removeAllListeners("close");
      resolve3(result);
    };
    worker.removeAllListeners("error").on("error", ({ message }) => answer({ failure: `its process failed: ${message}` }));
    worker.on("close", (status, signal) => answer({ failure: `its process ended with ${signal ?? status}` }));
    worker.on("message", answer).send(job);
  });
}

// src/cli/verify.ts
var POOL_FROM = 8;
var NOT_WALKED = 'History was not walked: "git fsck" checks every commit and file.\n';
function addVerify(program2, session) {
  const command = program2.command("verify").description("check refs, reflogs and packed-refs for corruption and harmful names; changes nothing").argument("[path...]", "repositories to check (default: the current folder's)").option("-r, --recursive", "check every repository under the paths").option("-j, --jobs <n>", "how many to check at once (default: the number of cores)", wholeNumberFrom(1));
  addFindingOptions(command).option("--no-objects", "do not check that the objects exist").addOption(lockAgeOption()).addHelpText("after", example("refguard verify", "refguard verify --recursive --format json /srv/git")).action((paths, options) => run6(session, paths, options));
}
function lockAgeOption() {
  return new Option("--lock-age <duration>", "the age from which a lock file counts as stale, as in 15m").argParser(durationArgument).default(DEFAULT_LOCK_AGE, "1h");
}
async function run6(session, paths, options) {
  const { format, failOn, objects, lockAge, recursive } = options;
  const shared = { ...session.place(), objects, lockAge, submodules: !recursive };
  const isMany = recursive === true || paths.length > 1;
  const results = isMany ? await verifyMany(session, locate(session, paths, recursive), shared, options.jobs ?? node_os_default.availableParallelism()) : /* @__PURE__ */ new Map([
    [
      "",
      await verify(paths[0] === void 0 ? session.repository() : session.repositoryAt(paths[0]), {
        ...shared,
        system: session.system
      })
    ]
  ]);
  const findings = [];
  const totals = { refs: 0, reflogs: 0, checked: 0, faulty: 0, failed: 0 };
  for (const [repository, result] of results) {
    if ("failure" in result) {
      totals.failed++;
      findings.push(createFinding("checkSkipped", { repository, message: `Nothing was checked: ${result.failure}.` }));
      continue;
    }
    findings.push(...result.findings);
    totals.refs += result.refs;
    totals.reflogs += result.reflogs;
    totals.checked++;
    if (!passes(result.findings, "error")) totals.faulty++;
  }
  const ok = !totals.failed && passes(findings, failOn);
  session.status = ok ? 0 : totals.failed ? 2 : 1;
  const where = [
    isMany && ` in ${count(totals.checked, "repository", "repositories")}`,
    isMany && totals.faulty && `, ${totals.faulty} of them with errors`,
    totals.failed && `; ${totals.failed} could not be checked`
  ];
  const summary = `refguard: ${summarize(findings)} (checked ${count(totals.refs, "ref")} and ${count(totals.reflogs, "reflog")}${where.filter(Boolean).join("")})
${findings.length ? "" : NOT_WALKED}`;
  await printFindings(session, format, {
    findings,
    ok,
    ...recursive ? { heading: "", ending: summary } : { heading: summary },
    byRepository: isMany || paths.length > 0
  });
}
async function verifyMany(session, located, options, size) {
  const results = new Map(
    Array.from(located, ([key, found]) => [key, "failure" in found ? found : { failure: "it was not reached" }])
  );
  const jobs = [...located.values()].flatMap((found) => "failure" in found ? [] : { repository: found, options });
  const progress = new Progress(jobs.length);
  const onResult = ({ repository }, result) => {
    results.set(repository.commonDir, result);
    progress.advance();
  };
  if (jobs.length >= POOL_FROM) {
    await runInPool(jobs, size, node_path_default.join(session.dist, "cli-worker.js"), onResult);
  } else {
    const scratchGits = new ScratchGitPool(session.system);
    for (const job of jobs) onResult(job, await runJob2(job, scratchGits));
    scratchGits.close();
  }
  progress.end();
  return results;
}

// src/cli/reading-commands.ts
var READING_COMMANDS = [addVerify, addRefs, addReflog];

// src/repo/writes/expiry-rules.ts
var DAY2 = 86400;
var EXPIRY_KEY = /^gc\.(?:(.+)\.)?reflogexpire(unreachable)?$/s;
async function expiryRules(git, config) {
  const now = Math.floor(Date.now() / 1e3);
  const general = { all: now - 90 * DAY2, unreachable: now - 30 * DAY2 };
  const byPattern = /* @__PURE__ */ new Map();
  for (const [key, value] of config.entries) {
    const match = EXPIRY_KEY.exec(key);
    if (!match) continue;
    const [, pattern, unreachable] = match;
    if (pattern && !byPattern.has(pattern)) byPattern.set(pattern, { all: 0, unreachable: 0 });
    const cutoffs = pattern ? byPattern.get(pattern) : general;
    cutoffs[unreachable ? "unreachable" : "all"] = await gitExpiryDate(git, value, `${key} in git config`);
  }
  const patterns = Array.from(byPattern, ([pattern, cutoffs]) => ({ matches: compileWildcard(pattern), cutoffs }));
  return (name) => patterns.find(({ matches }) => matches(name))?.cutoffs ?? (name === STASH ? { all: 0, unreachable: 0 } : general);
}
async function gitExpiryDate(git, text, what) {
  const args = ["-c", `refguard.time=${text}`, "config", "--type=expiry-date", "--get", "refguard.time"];
  const { status, stdout } = await git.run(args, { allow: [1, 128] });
  if (status !== 0) throw new RefguardError("badInput", `${what} is "${text}", which git does not accept as a time`);
  return Number(stdout.toString());
}

// src/git/raw-arguments.ts
function gitCommandLine(args) {
  if (!args.some(hasRawBytes)) return { program: "git", args };
  return { program: "sh", args: ["-c", `exec ${shellCommand("git", ...args)}`] };
}
var spawnGitWithRawArguments = (request3) => {
  const { program: program2, args } = gitCommandLine(request3.args);
  return spawnProgram(program2, { ...request3, args });
};

// src/repo/writes/reftable/locks.ts
init_node_path();
function lockOf(name, { commonDir, gitDir }) {
  return node_path_default.join(commonDir, storageOf(name, ownFolder(commonDir, gitDir)).folder, "reftable", "tables.list.lock");
}
function lockedError(lock, details) {
  const reason = `${lock} is held by another process, or was left by one that died`;
  return cannot("locked", "lock", lock.slice(0, -".lock".length), reason, details);
}

// src/repo/writes/reftable/git-reflog.ts
var LOCKED = 251;
var gitTime = (seconds2) => seconds2 > 0 ? `@${BigInt(Math.ceil(Math.min(seconds2, Number.MAX_SAFE_INTEGER)))} +0000` : "never";
var flagsFor = ({ all, unreachable }) => [
  `--expire=${gitTime(all)}`,
  `--expire-unreachable=${gitTime(unreachable)}`
];
var GitReflog = class {
  constructor(name, setup) {
    this.name = name;
    this.setup = setup;
    this.git = new Git(spawnGitWithRawArguments, setup.git.setup);
  }
  name;
  setup;
  git;
  /** Git takes a name as a short one unless it leads to an object, and would then find no log or another ref's. */
  get canBeNamed() {
    return resolveOid(this.setup.store, this.name) !== void 0;
  }
  /** Oldest first. */
  entries() {
    return Array.from(this.setup.store.reflog(this.name), (line) => {
      if (line.kind === "entry") return line;
      throw new RefguardError("damagedRefStore", 'a table is damaged (see "refguard verify")');
    });
  }
  async expire(cutoffs) {
    if (this.canBeNamed) await this.run(["reflog", "expire", ...flagsFor(cutoffs), "--", this.name]);
    else await this.expireAmongAll(cutoffs);
  }
  /** For each entry, oldest first, whether `expire` would drop it. */
  async wouldExpire(cutoffs) {
    const listing = await this.run([
      "reflog",
      "expire",
      "--dry-run",
      "--verbose",
      ...flagsFor(cutoffs),
      "--",
      this.name
    ]);
    return listing.split("\n").slice(0, -1).map((line) => !line.startsWith("keep "));
  }
  /** `entries` is the log as it is now. */
  async delete(entries2, index) {
    const after2 = entries2[index].time + 1;
    const isExact = entries2.every(({ time }, i) => time < after2 === i <= index);
    const selector = isExact && isPast(after2) ? new Date(after2 * 1e3).toUTCString() : entries2.length - 1 - index;
    await this.run(["reflog", "delete", "--", `${this.name}@{${selector}}`]);
  }
  /** Gives each entry but the oldest, as its old id, the new id of the entry before it. */
  async rewrite() {
    await this.run(["reflog", "expire", "--rewrite", ...flagsFor({ all: 0, unreachable: 0 }), "--", this.name]);
  }
  /** Only `--all` reaches a log whose ref has no value. Every other log is set never to expire. */
  async expireAmongAll({ all, unreachable }) {
    const configured = this.setup.config.entries.map(([key]) => key).filter((key) => EXPIRY_KEY.test(key));
    const settings = [
      ...["gc.reflogExpire", "gc.reflogExpireUnreachable", ...configured].map((key) => `${key}=REFGUARD_NEVER`),
      `gc.${this.name}.reflogExpire=REFGUARD_ALL`,
      `gc.${this.name}.reflogExpireUnreachable=REFGUARD_UNREACHABLE`
    ];
    const env = { REFGUARD_NEVER: "never", REFGUARD_ALL: gitTime(all), REFGUARD_UNREACHABLE: gitTime(unreachable) };
    await this.run([...settings.map((setting) => `--config-env=${setting}`), "reflog", "expire", "--all"], env);
  }
  async run(args, env = {}) {
    const result = await this.git.run(args, { env, allow: [LOCKED] });
    if (result.status === 0) return result.stdout.toString();
    throw lockedError(lockOf(this.name, this.setup.repository), { cause: gitFailure(args, result) });
  }
};
var isPast = (seconds2) => seconds2 > 86400 && seconds2 <= Date.now() / 1e3;

// src/repo/writes/reftable/expire.ts
async function expireThroughGit(name, cutoffs, filter, setup) {
  const log = new GitReflog(name, setup);
  const before2 = log.entries();
  const isExpired = (entry) => !filter(entry);
  try {
    await expireByTime(log, cutoffs, isExpired, unqualified(name) === "HEAD");
    await deleteOneByOne(log, isExpired);
    if (log.canBeNamed && log.entries().some((entry, i) => i > 0 && filter(entry) !== entry)) await log.rewrite();
    return { entries: missingFrom(log.entries(), before2) };
  } catch (error) {
    if (!(error instanceof RefguardError)) throw error;
    return { entries: missingFrom(log.entries(), before2), error };
  }
}
async function expireByTime(log, cutoffs, isExpired, isHead) {
  const entries2 = log.entries();
  const limit = Math.max(cutoffs.all, cutoffs.unreachable);
  const expired2 = entries2.filter((entry) => entry.time < limit && isExpired(entry));
  if (!expired2.length) return;
  if (expired2.every(({ time }) => time < cutoffs.all)) return log.expire({ all: cutoffs.all, unreachable: 0 });
  const verdicts = log.canBeNamed ? await log.wouldExpire(cutoffs) : void 0;
  const agrees = verdicts ? verdicts.length === entries2.length && entries2.every((entry, i) => !verdicts[i] || isExpired(entry)) : isHead || expired2.length === entries2.filter(({ time }) => time < limit).length;
  if (agrees) await log.expire(cutoffs);
  else if (expired2.some(({ time }) => time < cutoffs.all)) await log.expire({ all: cutoffs.all, unreachable: 0 });
}
async function deleteOneByOne(log, isExpired) {
  for (let entries2 = log.entries(), index; (index = entries2.findLastIndex(isExpired)) >= 0; ) {
    if (!log.canBeNamed) {
      throw new RefguardError("unsupportedRepository", "git cannot drop these entries while the ref has no value");
    }
    await log.delete(entries2, index);
    const left = log.entries();
    const gone = missingFrom(left, entries2);
    if (!gone.length || !gone.every(isExpired)) {
      const ids = gone.map(({ newOid }) => newOid).join(", ") || "none";
      throw new RefguardError("changed", `another process wrote the log meanwhile (entries that are gone: ${ids})`);
    }
    entries2 = left;
  }
}
function missingFrom(now, earlier) {
  const withoutOldId = ({ newOid, time, committer, message }) => `${newOid} ${time} ${committer} ${message}`;
  const whole = (entry) => `${entry.oldOid} ${withoutOldId(entry)}`;
  return difference(difference(earlier, now, whole), difference(now, earlier, whole), withoutOldId);
}
function difference(items, others, keyOf2) {
  const counts = /* @__PURE__ */ new Map();
  for (const key of others.map(keyOf2)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return items.filter((item) => {
    const key = keyOf2(item);
    const count2 = counts.get(key) ?? 0;
    counts.set(key, count2 - 1);
    return count2 <= 0;
  });
}

// src/repo/writes/expire.ts
function allReflogs(store) {
  const names = store.worktrees().flatMap((worktree) => {
    const prefix = worktree.qualifier === store.qualifier ? "" : worktree.qualifier || "main-worktree/";
    return [...worktree.reflogs()].flat().filter((name) => name !== KEEP_REF).map((name) => isPerWorktree(name) ? prefix + name : name);
  });
  return [...new Set(names)];
}
async function* expireReflogs(names, expiry, setup) {
  const { repository, store, git, config } = setup;
  const requireReftable = async () => {
    if (!store.files) await requireGit(git, REFTABLE, repository);
  };
  if (!expiry.dryRun || expiry.staleFix) await requireReftable();
  const configured = await expiryRules(git, config);
  const missing = expiry.staleFix ? await missingObjects(names, setup) : /* @__PURE__ */ new Set();
  const expire = expiry.dryRun ? dryRun(store) : backendExpiry(setup);
  for (const name of names) {
    const defaults = configured(unqualified(name));
    const cutoffs = { all: expiry.all ?? defaults.all, unreachable: expiry.unreachable ?? defaults.unreachable };
    const gone = { name, total: 0, entries: [] };
    const onGone = (entry) => {
      gone.total++;
      if (!expiry.onlyCount) gone.entries.push(entry);
    };
    try {
      if (!hasCandidates(store, name, Math.max(cutoffs.all, cutoffs.unreachable), missing)) continue;
      const error = await expire(name, cutoffs, () => filterFor(name, cutoffs, missing, setup), onGone);
      yield { ...gone, error };
    } catch (error) {
      if (!(error instanceof RefguardError)) throw error;
      if (error.code === "gitFailed") await requireReftable();
      yield { name, total: 0, entries: [], error };
    }
  }
}
function dryRun(store) {
  return async (name, _, choose2, onGone) => {
    const filter = await choose2();
    for (const entry of entriesOf2(store, name)) if (!filter(entry)) onGone(entry);
    return void 0;
  };
}
function backendExpiry(setup) {
  const { repository, store, git, config } = setup;
  const writer = store.files?.writer(writeContext(repository, git, config));
  if (!writer) {
    return async (name, cutoffs, choose2, onGone) => {
      const { entries: entries2, error } = await expireThroughGit(name, cutoffs, await choose2(), setup);
      entries2.forEach(onGone);
      return error;
    };
  }
  return async (name, _, choose2, onGone) => {
    await writer.filterReflog(name, async () => {
      const filter = await choose2();
      return (entry) => filter(entry) ?? void onGone(entry);
    });
    return void 0;
  };
}
function* entriesOf2(store, name) {
  for (const line of store.reflog(name)) if (line.kind === "entry") yield line;
}
function hasCandidates(store, name, cutoff, missing) {
  for (const { time, oldOid, newOid } of entriesOf2(store, name)) {
    if (time < cutoff || missing.has(oldOid) || missing.has(newOid)) return true;
  }
  return false;
}
async function missingObjects(names, { store, git }) {
  const oids = /* @__PURE__ */ new Set();
  for (const name of names) for (const { oldOid, newOid } of entriesOf2(store, name)) oids.add(oldOid).add(newOid);
  oids.delete(store.hash.zero);
  const typeOf2 = await objectTypes(git, [...oids]);
  return new Set([...oids].filter((oid) => typeOf2(oid) === "missing"));
}
async function filterFor(name, cutoffs, missing, setup) {
  const { store } = setup;
  const doubtful = /* @__PURE__ */ new Set();
  for (const { time, oldOid, newOid } of entriesOf2(store, name)) {
    if (time >= cutoffs.all && time < cutoffs.unreachable) doubtful.add(oldOid).add(newOid);
  }
  const lost = doubtful.size ? await unreachableFrom(name, [...doubtful], setup) : /* @__PURE__ */ new Set();
  return (entry) => {
    const { time, oldOid, newOid } = entry;
    if (time < cutoffs.all || missing.has(newOid)) return void 0;
    if (time < cutoffs.unreachable && (lost.has(oldOid) || lost.has(newOid))) return void 0;
    if (!missing.has(oldOid)) return entry;
    return name === STASH ? { ...entry, oldOid: store.hash.zero } : void 0;
  };
}
async function unreachableFrom(name, oids, { store, git }) {
  const isHead = unqualified(name) === "HEAD";
  const tips = /* @__PURE__ */ new Set();
  if (isHead) {
    for (const ref of store.refs()(rangeOf(""))) if (ref.kind === "direct") tips.add(ref.oid);
  }
  const tip = resolveOid(store, name);
  if (!tip && !isHead) {
    if (!store.read(name)) return new Set(oids);
    throw new RefguardError("damagedRefStore", 'the ref is damaged (see "refguard repair")');
  }
  if (!isHead) tips.add(tip);
  const commits = await peelAll(git, oids);
  const lost = await unreached(
    git,
    commits.filter((oid) => oid !== void 0),
    [...tips]
  );
  return new Set(oids.filter((_, i) => lost.has(commits[i] ?? "")));
}

// src/cli/reflog-expire.ts
function addReflogExpire(program2, session) {
  program2.commands.find((command) => command.name() === "reflog").command("expire").description("drop reflog entries that are old, or whose commits are unreachable or missing").argument("[ref...]", "full or short names").option("--all", "every reflog of every worktree").option("--expire <time>", "drop entries older than this (default: gc.reflogExpire, or 90.days)", expiryArgument).option(
    "--expire-unreachable <time>",
    "the same, for commits that the ref no longer reaches (default: gc.reflogExpireUnreachable, or 30.days)",
    expiryArgument
  ).option("--stale-fix", "also drop entries whose objects are gone").option("-n, --dry-run", "list the entries that would be dropped, and change nothing").addOption(listFormatOption()).addHelpText(
    "after",
    example("refguard reflog expire --all --dry-run", "refguard reflog expire main --expire 2.weeks")
  ).action((refs, options) => run7(session, refs, options));
}
var seconds = (time) => time && time / 1e3;
async function run7(session, refs, options) {
  const { all = false, staleFix, dryRun: dryRun2, format } = options;
  if (all === refs.length > 0)
    throw new RefguardError("badInput", "give either the refs whose reflogs to expire, or --all");
  const setup = await openAsOwner(session);
  const store = setup.store ?? openRefStore(setup.repository);
  const names = all ? allReflogs(store) : refs.map((ref) => reflogNamed(store, ref));
  const expiry = {
    all: seconds(options.expire),
    unreachable: seconds(options.expireUnreachable),
    staleFix,
    dryRun: dryRun2,
    onlyCount: !dryRun2 && format === "text"
  };
  const totals = { entries: 0, logs: 0 };
  async function* expired2() {
    for await (const result of expireReflogs(names, expiry, { ...setup, store })) {
      if (result.error) {
        const outcome = result.total ? "was only partly expired" : "was left as it is";
        session.warn(`the reflog of ${showName(result.name)} ${outcome}: ${result.error.message}`);
        session.status = 2;
      }
      if (result.total) {
        totals.logs++;
        totals.entries += result.total;
        yield result.entries.map((entry) => [showName(result.name), entry]);
      }
    }
  }
  await printListing(
    session,
    format,
    {
      key: "expired",
      text: ([ref, entry]) => `${ref}  ${abbreviate(entry.newOid)}  ${localTime(entry)}  ${printable(entry.message)}`.trimEnd() + "\n",
      json: ([ref, entry]) => ({ ref, ...entryJson(entry) })
    },
    expired2()
  );
  const summary = `${count(totals.entries, "entry", "entries")} of ${count(totals.logs, "reflog")}`;
  if (format === "text") await session.say([`refguard: ${dryRun2 ? "would drop" : "dropped"} ${summary}`]);
}

// src/release/branch.ts
var BRANCHES_SEARCHED = 200;
async function checkBranch(ref, commit, context) {
  const { remote, policy, report, note } = context;
  const head = resolve2(remote.refs, "HEAD");
  const branches = () => [...remote.refs.refs()(rangeOf(BRANCHES))].filter((branch2) => branch2.kind === "direct");
  const allowed = policy.releaseBranches.length ? branches().filter(({ name }) => policy.releaseBranches.some((pattern) => pattern.matches(name, false))) : [];
  const tips = [...head.state === "found" ? [head.ref] : [], ...allowed].map(({ oid }) => oid);
  const where = `the default branch${allowed.length ? ", or a branch that the policy allows for releases" : ""}`;
  if (await remote.history.isReached(commit, tips)) {
    note(`Its commit is on ${where}.`);
    return true;
  }
  const branch = await branchWith(commit, ref, branches(), remote);
  const patterns = [...policy.releaseBranches.map(({ text }) => text), showName(branch ?? "")];
  report("releaseNotOnBranch", {
    ref,
    message: head.state === "found" ? `${abbreviate(commit)} is not a commit on ${where}.` : "The remote has no default branch: its HEAD names no existing branch.",
    hint: branch ? `It is on ${branch}. Merge it first, or allow that branch with this line in the policy:
release: { branches: [${patterns.map((text) => JSON.stringify(text)).join(", ")}] }` : "Push or merge it first. Releases on other branches can be allowed in the policy, with release: { branches: [...] }."
  });
  return false;
}
async function branchWith(commit, ref, branches, { history }) {
  const line = parseVersion(ref.slice(TAGS.length))?.numbers.slice(0, 2).join(".");
  const score = ({ name, oid }) => 4 * Number(!!line && name.includes(line)) + 2 * Number(/release|stable|maint|\.x$|\/v\d/.test(name)) + Number(oid === commit);
  const likely = branches.toSorted((a, b) => score(b) - score(a)).slice(0, BRANCHES_SEARCHED);
  const tip = await history.firstReaching(commit, [...new Set(likely.map(({ oid }) => oid))]);
  return likely.find(({ oid }) => oid === tip)?.name;
}

// src/release/gate.ts
var ALIAS_HINT = "An alias is a lightweight tag that moves. Choose another name, or exclude this one from the rule.";
async function checkRelease(candidate, setup) {
  const { remote } = setup;
  const general = new Collector();
  const loading = loadPins(remote, setup.top);
  loading.catch(() => void 0);
  const policy = await currentPolicy(remote, setup.policyFile, general.report);
  const defaults = defaultBranchNames(remote.refs, "");
  const judged = new Collector(gradingOf(policy, defaults, HAZARDS_AS_ERRORS));
  const checked = [];
  const tags = tagsOf(remote.refs);
  const state = remote.state(judged.report);
  const context = { ...setup, state, policy, report: judged.report, note: (sentence) => checked.push(sentence) };
  const { plan, aliases } = await planRelease(candidate, tags, context);
  const comparing = async () => {
    const loaded = await loading;
    const moving = plan.slice(1).filter(({ before: before2, after: after2 }) => before2 !== after2).map(({ ref }) => ref.slice(TAGS.length));
    for (const name of moving.filter((alias) => loaded.pins.has(alias)))
      judged.report("pinnedTagMoved", {
        ref: TAGS + name,
        path: PINS_FILE,
        line: loaded.pins.get(name).line,
        message: "It is pinned as a release, so it cannot be moved as an alias.",
        hint: "If it is meant to float, delete its line from the file on the default branch."
      });
    const others = moving.length ? new Map([...loaded.pins].filter(([name]) => !moving.includes(name))) : loaded.pins;
    checkPins({ ...loaded, pins: others }, tags, remote.name, judged.report);
    return loaded.pins;
  };
  const [isComplete, pins] = await Promise.all([!plan.length || checkHistory(plan, tags, context), comparing()]);
  checkAliases(aliases, remote.name, judged.report, parseVersion(candidate.name));
  if (!isComplete && passes(judged.findings(), "error"))
    general.report("checkSkipped", {
      ref: TAGS + candidate.name,
      severity: "error",
      message: "The tag cannot be checked against the policy, because the remote does not have its commit.",
      hint: "Push the commit to a branch first."
    });
  checked.push(pins.size ? `Compared ${count(pins.size, "tag")} with their pins.` : "No tag is pinned.");
  return {
    findings: [...general.findings(), ...judged.findings()],
    checked,
    grading: gradingOf(policy, defaults),
    plan,
    policy
  };
}
async function planRelease(candidate, tags, context) {
  const { name, local } = candidate;
  const { remote, state, report, note } = context;
  const ref = TAGS + name;
  const published = tags.get(name);
  const tag = published ?? local;
  const product = (parseVersion(name) ?? parseShortVersion(name))?.product;
  const shortNames = () => product === void 0 ? [] : [...tags.keys()].filter((other) => parseShortVersion(other)?.product === product);
  const floating = (await findAliases(shortNames(), state)).map((alias) => alias.name);
  checkName(name, floating, context);
  if (!tag) {
    report("releaseTagMissing", { ref, message: "Neither the remote nor this repository has the tag." });
    return { plan: [], aliases: [] };
  }
  note(
    `${showName(name)} is at ${abbreviate(tag.commit)}, ${published ? "on the remote" : "in the clone; the remote had no such tag"}.`
  );
  if (published) checkAgreement(candidate, published, report);
  else remote.history.addLocalTags(local.objects, tag.commit);
  tags.set(name, tag);
  const plan = [{ ref, before: published?.object, after: tag.object }];
  for (const { name: alias, kept } of planAliases(name, candidate.aliases, tags, floating)) {
    const before2 = tags.get(alias)?.object;
    if (!kept) tags.set(alias, { object: tag.commit, commit: tag.commit });
    if (!kept) floating.push(alias);
    plan.push({ ref: TAGS + alias, before: before2, after: kept ? before2 : tag.commit, kept });
  }
  const refs = afterwards(plan, remote, tags);
  return { plan, aliases: await findAliases(new Set(floating), { ...state, refs }, floating) };
}
function checkName(name, aliases, { policy, report }) {
  const ref = TAGS + name;
  if (aliases.includes(name))
    report("badReleaseVersion", {
      ref,
      message: "It is an alias, which moves from one release to the next.",
      hint: "Give the full version."
    });
  else if (policy.releaseTags && !isReleaseName(ref, policy))
    report("badReleaseVersion", {
      ref,
      ...policy.releaseTags.source,
      message: "The policy does not list this name under release.tags."
    });
  else if (!isReleaseName(ref, policy))
    report("badReleaseVersion", {
      ref,
      message: "The name is not a version.",
      hint: `Name it like v1.2.3, cli-v1.2.3 or 2026.07.22. Or list your releases in the policy: release: { tags: [${JSON.stringify(showName(ref))}] }`
    });
}
function afterwards(plan, { refs }, tags) {
  const valueOf2 = (name) => {
    const tag = tags.get(name.slice(TAGS.length));
    return tag && { kind: "direct", name, oid: tag.object, peeled: tag.commit === tag.object ? null : tag.commit };
  };
  return projectedReader(refs, new Map(plan.map(({ ref }) => [ref, valueOf2(ref)])));
}
async function checkHistory(plan, tags, context) {
  const { ref, before: before2 } = plan[0];
  const tag = tags.get(ref.slice(TAGS.length));
  const isOnBranch = await checkBranch(ref, tag.commit, context);
  if (!isOnBranch && !before2 && !(await context.remote.history.types([tag.commit])).size) {
    context.note("The name inside the tag object and the policy were not checked: the remote does not have its commit.");
    return false;
  }
  await checkInnerName(ref, tag, context);
  await checkPlanAgainstPolicy(plan, afterwards(plan, context.remote, tags), context);
  return true;
}
function checkAgreement({ name, local, announced }, { object, commit }, report) {
  const hint = "Find out who moved it before you release either.";
  const mismatch = (other) => report("releaseTagMismatch", {
    ref: TAGS + name,
    message: `On the remote it is at ${abbreviate(commit)}, but ${other}.`,
    hint
  });
  if (local && local.commit !== commit) mismatch(`here at ${abbreviate(local.commit)}`);
  else if (announced && announced !== object && announced !== commit)
    mismatch(`this run was started for ${abbreviate(announced)}`);
}
async function checkInnerName(ref, { object, commit }, { remote, report }) {
  if (object === commit) return;
  const content = (await remote.history.read([object])).get(object)?.content;
  const message = content ? innerNameProblem(content, ref) : "The tag object can no longer be fetched, so its name is not known.";
  if (message) report("tagNameMismatch", { ref, message, hint: "Make a new tag under this name." });
}
async function checkPlanAgainstPolicy(plan, refs, { state, policy, user, report, note }) {
  for (const [i, { ref, before: before2, after: after2 }] of plan.entries()) {
    if (i > 0 && before2 === after2) continue;
    const update = before2 === after2 ? { ref, before: void 0, after: after2, state: "standing" } : { ref, before: before2, after: after2, state: "proposed" };
    const judge = { policy, user, onGoodTag: note, aliases: i ? [ref] : [] };
    await judgeUpdates([update], { ...state, refs }, judge, (id, source) => {
      const details = typeof source === "function" ? source() : source;
      const isAboutAlias = i > 0 && id !== "checkSkipped" && details.severity !== "notice";
      if (id !== "tagNameMismatch") report(id, isAboutAlias ? { ...details, hint: ALIAS_HINT } : details);
    });
  }
}

// src/release/local-tag.ts
async function readLocalTag(name, repository, git) {
  const store = openRefStore(repository);
  let object;
  try {
    object = resolveOid(store, TAGS + name);
  } finally {
    store.close();
  }
  if (!object) return void 0;
  const objects = /* @__PURE__ */ new Map();
  for (let oid = object; ; ) {
    const found = (await readObjects(git, [oid])).get(oid);
    const marked = found?.type === "tag" ? tagFields(found.content)?.object : void 0;
    if (!marked) return { object, commit: oid, objects };
    objects.set(oid, found.content);
    oid = marked;
  }
}

// src/release/publish.ts
async function pushRelease({ plan, policy }, remote) {
  const pushed = plan.flatMap(({ ref, before: before2, after: after2, kept }) => after2 && !kept ? [{ ref, before: before2, after: after2 }] : []);
  if (pushed.every(({ before: before2, after: after2 }) => before2 === after2)) return [];
  const signed = policy.rules.some(
    (rule) => rule.require.includes("signed-push") && pushed.some(({ ref }) => appliesTo(rule, ref, false))
  );
  try {
    await remote.history.push(pushed, { signed });
    return [];
  } catch (error) {
    if (/does not support --atomic/.test(messageOf(error))) {
      throw new RefguardError(
        "unsupportedRepository",
        "nothing was published: the server does not support atomic pushes, so a failure could have left only some of the tags moved",
        { cause: error }
      );
    }
    const now = await remote.listAgain().catch(() => void 0);
    if (!now)
      throw new RefguardError(
        "gitFailed",
        `it is not known whether the release was published, so run this again: ${messageOf(error)}`,
        { cause: error }
      );
    if (pushed.every(({ ref, after: after2 }) => resolveOid(now, ref) === after2)) return [];
    const moved = pushed.filter(({ ref, before: before2 }) => resolveOid(now, ref) !== before2);
    if (!moved.length)
      throw new RefguardError("gitFailed", `nothing was published: ${messageOf(error)}`, { cause: error });
    const message = "Someone else changed it after it was checked, so nothing was published.";
    return moved.map(
      ({ ref }) => createFinding("refOldValueMismatch", { ref, message, hint: "Run the command again, to check the new state." })
    );
  }
}
function describePlanned({ ref, before: before2, after: after2, kept }, done) {
  const [from, to] = [before2, after2].map((oid) => oid && abbreviate(oid));
  if (kept) return `${showName(ref)} is left alone: ${kept}.`;
  if (before2 === after2) return `${showName(ref)} is at ${to} already.`;
  return `${showName(ref)} ${done ? "was" : "would be"} ${from ? `moved from ${from} to` : "created at"} ${to}.`;
}

// src/release/release.ts
async function finishRelease(gate2, others, { mode, failOn }, remote) {
  const findings = distinctFindings([...others, ...gate2.findings]);
  if (mode === "check") return { findings, checked: gate2.checked, ok: passes(findings, failOn), published: false };
  const passed = gate2.plan.length > 0 && passes(findings, "error") && passes(findings, failOn);
  const lost = passed && mode === "publish" ? await pushRelease(gate2, remote) : [];
  const ok = passed && !lost.length;
  const published = ok && mode === "publish";
  const outcome = [
    ...gate2.plan.map((planned) => describePlanned(planned, published)),
    ...published ? [] : ["Nothing was published."]
  ];
  return { findings: [...lost, ...findings], checked: [...gate2.checked, ...outcome], ok, published };
}

// src/cli/release-pin.ts
init_node_fs();
init_node_path();
async function pin(session, { remote: named, accept = [], format, failOn }) {
  const guarded = await openAsOwner(session);
  const top = workingTreeOf(guarded.repository);
  if (!top)
    throw new RefguardError("badInput", `pins are written to ${PINS_FILE}, so this command needs a working tree`);
  return withRemote(session, guarded, { named }, async (remote) => {
    if (!resolveOid(remote.refs, "HEAD"))
      throw new RefguardError("badInput", "the remote has no default branch, so its pins cannot be read");
    const policy = await currentPolicy(remote, COMMITTED_POLICY, () => void 0);
    const collector = new Collector(gradingOf(policy, defaultBranchNames(remote.refs, "")));
    const { pins, problems } = await loadPins(remote, top);
    const isWhole2 = !problems.length;
    const tags = tagsOf(remote.refs);
    const accepted = accept.map((tag) => shortTag(parseShownName(tag)));
    const floating = await findAliases(tags.keys(), remote.state(collector.report), atPinnedReleases(tags, pins));
    const aliases = new Set(floating.map(({ name }) => name));
    const isRelease = (name) => isReleaseName(TAGS + name, policy) && !aliases.has(name);
    const leftOut = [...tags.keys()].filter((name) => !pins.has(name) && !isRelease(name));
    const { updated, added } = isWhole2 ? updatedPins(pins, tags, accepted, isRelease) : { updated: void 0, added: [] };
    const content = updated && Buffer.from(formatPins(updated));
    const written = content && writePins(node_path_default.join(top, PINS_FILE), content);
    checkPins({ pins: content ? parsePins(content) : /* @__PURE__ */ new Map(), problems }, tags, remote.name, collector.report);
    const findings = collector.findings();
    const ok = isWhole2 && passes(findings, failOn);
    session.status = ok ? 0 : 1;
    const verdict = !updated ? "no pin was written" : `${count([...updated.values()].filter(Boolean).length, "tag")} pinned, ${added.length} of them new`;
    const notReleases = policy.releaseTags ? "the policy does not list them under release.tags" : "they are not named like versions (release.tags in the policy can list them)";
    const next = [
      ...describeLeftOut(
        leftOut.filter((name) => aliases.has(name)),
        "they are aliases, which are meant to move"
      ),
      ...describeLeftOut(
        leftOut.filter((name) => !aliases.has(name)),
        notReleases
      ),
      ...written ? [`Commit ${PINS_FILE} to the default branch. Pins are enforced from there.`] : []
    ];
    await printFindings(session, format, {
      findings,
      ok,
      heading: heading(`${verdict}: ${summarize(findings)}`, next),
      json: { added: added.map(showName), leftOut: leftOut.map(showName) }
    });
  });
}
var LISTED = 50;
function describeLeftOut(names, reason) {
  const more = names.length > LISTED ? `, and ${names.length - LISTED} more, which --format json lists` : "";
  return names.length ? [`Left out, because ${reason}: ${names.slice(0, LISTED).map(showName).join(", ")}${more}.`] : [];
}
function writePins(file, content) {
  const old = readBytes(file, PINS_SIZE_LIMIT);
  if (old && decodeText(old) === content.toString()) return false;
  attempt("create", node_path_default.dirname(file), () => node_fs_default.mkdirSync(node_path_default.dirname(file), { recursive: true }));
  writeAtomically(file, content, {});
  return true;
}

// src/cli/release.ts
function addRelease(program2, session) {
  const release = program2.command("release").description("check a release tag, pin released tags, and publish a tag with its aliases atomically").addHelpText("after", example("refguard release check v1.2.3"));
  const add = (name, description, ...examples) => addFindingOptions(release.command(name).description(description)).option("--remote <name|url>", "the remote whose tags, branches and policy are checked", "origin").addHelpText("after", example(...examples));
  add("check", "check that a tag may be released", "refguard release check v1.2.3").argument("<tag>", "a release, such as v1.2.3").action((tag, options) => gate(session, tag, "check", options));
  add("pin", `record the remote's releases in ${PINS_FILE}`, "refguard release pin").option("--accept <tag>", "accept that this tag was moved or deleted on purpose; repeatable", repeated).action((options) => pin(session, options));
  add("publish", "check a tag, then push it and its aliases atomically", "refguard release publish v1.2.3 --alias auto").argument("<tag>", "a release, such as v1.2.3").option("--alias <name>", 'a tag to move to the release; "auto" is v1 and v1.2; repeatable', repeated).option("-n, --dry-run", "show the plan, and push nothing").action((tag, options) => gate(session, tag, options.dryRun ? "dry-run" : "publish", options));
}
async function gate(session, typed, mode, options) {
  const [name = "", ...aliases] = [typed, ...options.alias ?? []].map((tag) => shortTag(parseShownName(tag)));
  const place = session.place();
  const guarded = await openAsOwner(session);
  const { repository, user } = guarded;
  const verifying = verify(repository, { ...place, system: session.system });
  verifying.catch(() => void 0);
  return withRemote(session, guarded, { named: options.remote, toPush: mode !== "check" }, async (remote, objects) => {
    const setup = {
      remote,
      policyFile: COMMITTED_POLICY,
      top: workingTreeOf(repository),
      user: session.system.env.GITHUB_ACTOR ?? user
    };
    const result = await checkRelease({ name, aliases, local: await readLocalTag(name, repository, objects) }, setup);
    const { findings, checked, ok, published } = await finishRelease(
      result,
      (await verifying).gradedBy(result.grading),
      { mode, failOn: options.failOn },
      remote
    );
    session.status = ok ? 0 : 1;
    const verdict = published ? "is published" : ok ? "may be released" : result.plan.length || mode === "check" ? "must not be released" : "cannot be published";
    const updates = result.plan.map(({ ref, before: before2 = null, after: after2 = null }) => ({
      ref: showName(ref),
      old: before2,
      new: after2
    }));
    const json = mode === "check" ? {} : { published, updates };
    await printFindings(session, options.format, {
      findings,
      ok,
      heading: heading(`${showName(name)} ${verdict}: ${summarize(findings)}`, checked),
      json
    });
  });
}

// src/repair/describe.ts
function reportStep({ step, state, error }) {
  const { id, ref, path = "" } = step.mends[0];
  const advice2 = error?.code === "locked" ? '. If no git process is running here, add "--lock-age 0s" to remove the lock' : "";
  return {
    id,
    ref: ref === void 0 || step.mends.some((fault) => fault.ref !== ref) ? void 0 : showName(ref),
    path: printable(path),
    action: printable(step.action),
    values: (step.proposals ?? []).map((proposal) => ({
      ref: showName(proposal.ref),
      value: proposal.new && showName(proposal.new),
      evidence: printable(proposal.evidence),
      mayBeOlder: proposal.mayBeOlder ?? false
    })),
    state,
    error: error && printable(error.message + advice2)
  };
}
function detailsOf({ ref, values, error }) {
  const lines2 = values.flatMap((one) => [
    `${one.ref === ref ? "Value" : one.ref}: ${describeValue(one.value)}. Evidence: ${one.evidence}.`,
    ...one.mayBeOlder ? ["This may be older than the value that was lost."] : []
  ]);
  return error ? [...lines2, `NOT DONE: ${error}.`] : lines2;
}

// src/repair/repair.ts
var ROUNDS = 8;
async function repair(context, options) {
  const result = await verifyAndPlan(
    context,
    options,
    (first) => options.apply && first.steps.length ? exclusively(context, () => carryOut(first, context, options)) : first
  );
  const { repository, system } = context;
  const submodules = (await damagedSubmodules(repository, { ...options, system })).map(
    (details) => createFinding("submoduleDamaged", { ...details, repository: repository.commonDir })
  );
  return { ...result, findings: [...result.findings, ...submodules], left: [...result.left, ...submodules] };
}
async function carryOut(first, firstContext, options) {
  const backup = Backup.begin(firstContext.repository.commonDir, firstContext.writing.sharing);
  const done = [];
  const round = async (plan, context, nth) => {
    const results = nth < ROUNDS ? await tryAll(plan.steps, await stepMaker(context, backup)) : plan.steps;
    const made = results.filter(({ state }) => state === "done");
    if (!made.length) return { ...plan, steps: done.concat(results) };
    for (const result2 of made) done.push(result2);
    const again = (next) => verifyAndPlan(next, options, (later) => round(later, next, nth + 1));
    const hasNewConfig = made.some(({ step }) => step.locks.includes("config"));
    return hasNewConfig ? withRepairContext(rediscover(context.repository), context, again) : again(context);
  };
  const result = await round(first, firstContext, 0);
  return { ...result, backup: backup.finish() ? backup : void 0 };
}
async function tryAll(planned, make) {
  const results = [];
  for (const { step } of planned) {
    try {
      await make(step);
      results.push({ step, state: "done" });
    } catch (error) {
      if (!(error instanceof RefguardError)) throw error;
      results.push({ step, state: "failed", error });
    }
  }
  return results;
}
async function verifyAndPlan(context, options, use) {
  const { repository, system } = context;
  const { commonDir, gitDir } = repository;
  const { cwd, cwdGitDir, lockAge = DEFAULT_LOCK_AGE } = options;
  const faults = /* @__PURE__ */ new Map();
  const observe = (id, details) => {
    const key = JSON.stringify([id, details.path, details.ref, details.path === void 0 && details.message]);
    if (!faults.has(key)) faults.set(key, { id, ...details });
  };
  await checkRepository(repository, { system, cwd, cwdGitDir, lockAge, observe });
  const plan = { lockAge, commands: new RemedyCommands({ cwd, cwdGitDir, commonDir, gitDir }) };
  return withPlan([...faults.values()], context, plan, (items) => {
    const steps = items.filter(isStep);
    const mended = new Set(items.flatMap((item) => isStep(item) ? item.mends : item.isDeferred ? item.about : []));
    const hints = hintsFrom(items, plan);
    const [all, left] = [new Collector({ repository: commonDir }), new Collector({ repository: commonDir })];
    for (const fault of faults.values()) {
      const hint = hints.get(fault) ?? fault.hint;
      for (const collector of mended.has(fault) ? [all] : [all, left]) collector.report(fault.id, { ...fault, hint });
    }
    return use({
      steps: steps.map((step) => ({ step, state: "planned" })),
      findings: all.findings(),
      left: left.findings()
    });
  });
}

// src/repair/undo.ts
async function undo(id, context) {
  choose(id, context);
  return exclusively(context, async () => {
    const backup = choose(id, context);
    const entries2 = backup.entries();
    mustBeUntouched(backup, entries2, context);
    const paths = /* @__PURE__ */ new Set();
    const { origin } = ownWrite(context.system.env, UNDO);
    for (const { locks, changes, transitions } of entries2.toReversed()) {
      const made = changes.filter(({ path, after: after2 }) => isSameState(after2, stateOf2(context.layout.absolute(path))));
      if (!made.length) continue;
      const reversed = made.toReversed().map(({ path, before: before2, after: after2 }) => ({ path, before: after2, after: saved(before2, backup) }));
      await changeFiles({ locks, changes: reversed }, context, backup);
      await journalAs(
        origin,
        transitions.map(({ ref, old, new: value }) => ({ ref, old: value, new: old })),
        context
      );
      for (const { path } of made) paths.add(path);
    }
    backup.markUndone();
    return { id: backup.id, paths: [...paths] };
  });
}
function choose(id, { repository, writing }) {
  const all = Backup.all(repository.commonDir, writing.sharing);
  const standing = all.filter((backup2) => !backup2.isUndone());
  const backup = id === void 0 ? standing.at(-1) : standing.find((candidate) => candidate.id === id);
  if (backup) return backup;
  if (id === void 0) throw new RefguardError("badInput", "there is no repair to undo");
  const known = standing.length ? `these can be: ${standing.map((other) => other.id).join(", ")}` : "no other can be";
  const why = all.some((other) => other.id === id) ? "has been undone already" : "is not known, so it cannot be undone";
  throw new RefguardError("badInput", `the repair "${id}" ${why}; ${known}`);
}
function mustBeUntouched(backup, entries2, { layout }) {
  const known = /* @__PURE__ */ new Map();
  for (const { path, before: before2, after: after2 } of entries2.flatMap(({ changes }) => changes)) {
    known.set(path, [...known.get(path) ?? [], before2, after2]);
  }
  const changed = [...known].filter(([path, states]) => {
    const now = stateOf2(layout.absolute(path));
    return !states.some((state) => isSameState(state, now));
  }).map(([path]) => path);
  if (!changed.length) return;
  const others = changed.length > 5 ? ` and ${count(changed.length - 5, "more file")}` : "";
  throw new RefguardError(
    "changed",
    `nothing was undone, because newer work would be lost: ${changed.slice(0, 5).map(showName).join(", ")}${others} changed after the repair. The old files are in ${backup.folder}`,
    { path: layout.absolute(changed[0]), operation: "undo" }
  );
}
function saved(state, backup) {
  if (state.type === "file") return { ...state, chunks: () => contentOf(backup.file(state.sha256)) };
  return state.type === "symlink" ? state : { type: state.type === "folder" ? "folder" : "absent" };
}

// src/cli/repair.ts
function addRepair(program2, session) {
  const command = program2.command("repair").description("plan the repair of corrupt refs, carry it out with --apply, or undo it with --undo").option("--apply", "carry the plan out, after backing up each file").addOption(new Option("--undo [id]", "undo a repair (default: the latest)").conflicts("apply")).addOption(lockAgeOption());
  addFindingOptions(command).addHelpText("after", example("refguard repair", "refguard repair --apply", "refguard repair --undo")).action((options) => run8(session, options));
}
async function run8(session, options) {
  const { format, failOn, lockAge, apply = false } = options;
  const place = session.place();
  const repository = await session.repositoryAsOwner();
  const setup = { system: session.system, warn: (message) => session.warn(`warning: ${message}`) };
  if (options.undo !== void 0) {
    const wanted = options.undo === true ? void 0 : options.undo;
    const { id, paths } = await withRepairContext(repository, setup, (context) => undo(wanted, context));
    const lines2 = [
      `refguard: undid the repair ${id}, and put back ${count(paths.length, "file")}`,
      ...paths.map((path) => `  ${showName(path)}`)
    ];
    const json = { undone: id, files: paths.map(showName) };
    return printFindings(session, format, { findings: [], ok: true, heading: `${lines2.join("\n")}
`, json });
  }
  const result = await withRepairContext(repository, setup, (context) => repair(context, { ...place, lockAge, apply }));
  const { findings, left, backup } = result;
  const steps = result.steps.map(reportStep);
  const errors = result.steps.flatMap(({ error }) => error ?? []);
  const ok = !errors.length && passes(findings, failOn);
  session.status = ok ? 0 : errors.some(({ code: code2 }) => code2 === "fileSystem") ? 2 : 1;
  const heading2 = describe3(steps, result, {
    apply,
    colour: format === "text" && wantsColour(process.stdout, session.system.env)
  });
  await printFindings(session, format, {
    findings: format === "text" ? left : findings,
    ok,
    heading: heading2,
    json: { steps, backup: backup?.id }
  });
}
function describe3(steps, { left, backup }, { apply, colour }) {
  if (!steps.length)
    return `refguard: ${left.length ? `repair cannot fix these automatically: ${summarize(left)}` : "nothing to repair"}
`;
  const done = steps.filter(({ state }) => state === "done").length;
  const verdict = !apply ? `a plan of ${count(steps.length, "step")}; nothing was changed` : `${count(done, "step")} done${done < steps.length ? `, ${steps.length - done} not` : ""}`;
  const paragraphs = steps.map((step) => ({
    ...createFinding(step.id, { message: step.action, hint: detailsOf(step).join("\n") || void 0 }),
    ref: step.ref,
    path: step.path
  }));
  const next = [
    !apply && "To carry it out, add --apply. You can reverse it afterwards with --undo.",
    backup && `The old files are in ${printable(backup.folder)}. "refguard repair --undo" puts them back.`,
    left.length && `refguard: still to be fixed by hand: ${summarize(left)}`
  ];
  return `refguard: ${verdict}
${renderText(paragraphs, { colour })}${next.flatMap((line) => line ? `
${line}
` : []).join("")}`;
}

// src/cli/replica.ts
init_node_path();

// src/replica/etcd.ts
init_node_fs();

// builtin:node:http
var request = (...args) => require("node:http").request(...args);

// builtin:node:https
var request2 = (...args) => require("node:https").request(...args);

// src/replica/etcd.ts
init_node_path();
var REQUEST_TIMEOUT = 3e3;
var PATIENCE = 6e3;
var FINAL_CODES = [3, 7, 8, 9, 16];
var Refusal = class extends Error {
};
var base64 = (text) => Buffer.from(text).toString("base64");
function entryIn2({ kvs } = {}) {
  return kvs?.[0] && { value: Buffer.from(kvs[0].value ?? "", "base64").toString(), revision: kvs[0].mod_revision };
}
function parseEndpoints(text) {
  return text.split(",").map((typed) => {
    const url = URL.canParse(typed.trim()) ? new URL(typed.trim()) : void 0;
    if (url?.username || url?.password)
      throw new RefguardError(
        "badInput",
        "etcd's user and password do not go in its address; set refguard.etcd.user and refguard.etcd.passwordFile in git config"
      );
    if (url?.protocol === "http:" || url?.protocol === "https:") return url.origin;
    throw new RefguardError("badInput", `"${typed}" is not an address of etcd, such as https://etcd1.example.com:2379`);
  });
}
var Etcd = class {
  endpoints;
  tls;
  login;
  token;
  /** Relative paths in `config` start from `base`. */
  constructor(endpoints, config, base) {
    const read = (key) => {
      const named = config.get(`refguard.etcd.${key}`);
      const file = named && node_path_default.resolve(base, expandHome(named));
      return file ? attempt("read", file, () => node_fs_default.readFileSync(file, "utf8")) : void 0;
    };
    this.endpoints = [...endpoints];
    this.tls = { ca: read("caFile"), cert: read("certFile"), key: read("keyFile") };
    const name = config.get("refguard.etcd.user");
    const password = read("passwordFile")?.replace(/\r?\n$/, "") ?? config.get("refguard.etcd.password") ?? "";
    this.login = name ? { name, password } : void 0;
  }
  async get(key) {
    return entryIn2(await this.call("kv/range", { key: base64(key) }));
  }
  /**
   * Writes the key if it is still at `revision`, which is "0" for none. Returns the key as it then is. Where a reply is
   * lost the request is sent again, so only the value shows whether the write was made.
   */
  async swap(key, revision, value) {
    const read = { request_range: { key: base64(key) } };
    const { responses } = await this.call("kv/txn", {
      compare: [{ key: base64(key), target: "MOD", result: "EQUAL", mod_revision: revision }],
      success: [{ request_put: { key: base64(key), value: base64(value) } }, read],
      failure: [read]
    });
    return entryIn2(responses.at(-1)?.response_range);
  }
  async call(method, body) {
    const deadline = Date.now() + PATIENCE;
    for (let failures = 1; ; failures++) {
      const endpoint = this.endpoints[0];
      try {
        if (this.login)
          this.token ??= (await this.post(endpoint, "auth/authenticate", this.login)).token;
        return await this.post(endpoint, method, body);
      } catch (cause) {
        const isFinal = cause instanceof Refusal && !cause.message.includes("invalid auth token");
        if (isFinal || Date.now() > deadline)
          throw new RefguardError(
            "badState",
            `etcd at ${endpoint} ${isFinal ? "refused" : "cannot be reached"}: ${messageOf(cause)}`,
            { cause }
          );
        this.token = void 0;
        this.endpoints.push(this.endpoints.shift());
        if (failures % this.endpoints.length === 0) await setTimeout2(250);
      }
    }
  }
  post(endpoint, method, body) {
    return new Promise((resolve3, reject2) => {
      const options = { method: "POST", agent: false, headers: this.token ? { authorization: this.token } : {} };
      const url = `${endpoint}/v3/${method}`;
      const request3 = url.startsWith("https:") ? request2(url, { ...options, ...this.tls }) : request(url, options);
      const timer = setTimeout(() => request3.destroy(new Error("it does not answer")), REQUEST_TIMEOUT);
      request3.on("close", () => clearTimeout(timer)).on("error", reject2);
      request3.on("response", (response) => {
        const chunks = [];
        response.on("error", reject2).on("data", (chunk) => chunks.push(chunk));
        response.on("end", () => {
          const text = Buffer.concat(chunks).toString();
          const answer = parseAnswer(text);
          if (answer && response.statusCode === 200) return resolve3(answer);
          const reason = answer?.message ?? answer?.error ?? `HTTP ${response.statusCode}: ${text.trim().slice(0, 200)}`;
          reject2(FINAL_CODES.includes(answer?.code ?? 0) ? new Refusal(reason) : new Error(reason));
        });
      });
      request3.end(JSON.stringify(body));
    });
  }
};
function parseAnswer(text) {
  try {
    return JSON.parse(text) ?? void 0;
  } catch {
    return void 0;
  }
}

// src/replica/checksum.ts
var NO_REFS = "0".repeat(32);
var isReplicated = (name) => name.startsWith("refs/") && !isPerWorktree(name);
var checksumAfter = (checksum, { difference: difference2 }) => (BigInt(`0x${checksum}`) ^ BigInt(`0x${difference2}`)).toString(16).padStart(NO_REFS.length, "0");
function differenceOf(updates) {
  const sum = Buffer.from(NO_REFS, "hex");
  const toggle = (ref, value) => {
    if (value === null) return;
    const hash = createHash("sha256").update(encode(`${value} ${ref}`)).digest();
    for (let i = 0; i < sum.length; i++) sum[i] ^= hash[i];
  };
  for (const { ref, old, new: value } of updates) {
    toggle(ref, old);
    toggle(ref, value);
  }
  return sum.toString("hex");
}
function checksumOf(refs) {
  function* creations() {
    for (const [ref, value] of refs) yield { ref, old: null, new: value };
  }
  return differenceOf(creations());
}
function listReplicated(reader) {
  const refs = /* @__PURE__ */ new Map();
  for (const ref of reader.refs()(rangeOf("refs/"))) {
    const value = valueOf(ref);
    if (value !== null && isReplicated(ref.name)) refs.set(ref.name, value);
  }
  return refs;
}

// src/replica/stored.ts
function parseStored(text, format, what) {
  let stored;
  try {
    stored = JSON.parse(text) ?? {};
  } catch (cause) {
    throw new RefguardError("badState", `${what} is damaged`, { cause });
  }
  const { v, ...rest } = stored;
  if (v === format) return rest;
  throw new RefguardError(
    "badState",
    `${what} ${Number(v) > format ? "was written by a later version of refguard" : "is damaged"}`
  );
}

// src/replica/group.ts
var FORMAT8 = 1;
var isPlainName = (name) => /^[A-Za-z0-9][\w.-]{0,99}$/.test(name);
var majorityOf = ({ members }) => (Object.keys(members).length >> 1) + 1;
var decidedAt = (state, generation) => state.recent[state.generation - generation];
var Group = class {
  constructor(etcd, name) {
    this.etcd = etcd;
    this.name = name;
    this.key = `refguard/groups/${name}`;
  }
  etcd;
  name;
  key;
  async read() {
    return this.parse(await this.etcd.get(this.key));
  }
  /** Takes effect only if the key is still at `next.revision`. Returns the state as it then is. */
  async propose({ revision, ...next }) {
    return this.parse(await this.etcd.swap(this.key, revision, JSON.stringify({ v: FORMAT8, ...next })));
  }
  parse(entry) {
    if (!entry) return void 0;
    return { ...parseStored(entry.value, FORMAT8, `${this.key} in etcd`), revision: entry.revision };
  }
};

// src/replica/member.ts
init_node_path();

// src/replica/log.ts
init_node_fs();
init_node_path();
var FORMAT9 = 1;
var KEPT_DECISIONS = 1e3;
var STAGED_LIFETIME = 36e5;
var SIZE_LIMIT2 = 500 << 20;
function readStored(file) {
  const text = unlessAbsent(() => readText(file, SIZE_LIMIT2));
  return text === void 0 ? void 0 : parseStored(text, FORMAT9, file);
}
function writeStored(file, value, sharing, { sync: sync2 = true } = {}) {
  sharing.makeFolder(node_path_default.dirname(file));
  writeAtomically(file, `${JSON.stringify({ v: FORMAT9, ...value })}
`, { ...sharing, sync: sync2 });
  if (sync2) syncToDisk(node_path_default.dirname(file));
}
var DecisionLog = class {
  constructor(folder, sharing) {
    this.folder = folder;
    this.sharing = sharing;
  }
  folder;
  sharing;
  applied() {
    return readStored(node_path_default.join(this.folder, "applied.json")) ?? { generation: -1, checksum: NO_REFS };
  }
  backlog() {
    const applied = this.applied();
    const decisions = [];
    for (let next; next = this.at(applied.generation + decisions.length + 1); ) decisions.push(next);
    return { applied, decisions, head: applied.generation + decisions.length };
  }
  at(generation) {
    return readStored(this.fileAt(generation));
  }
  packOf(id) {
    return this.stagedFile(id, "pack");
  }
  /** After its pack, if it has one. */
  stage(decision) {
    writeStored(this.stagedFile(decision.id, "json"), decision, this.sharing);
  }
  /** Notes that a staged proposal was decided. False if it is not staged here. */
  accept(id, generation) {
    this.sharing.makeFolder(node_path_default.dirname(this.fileAt(generation)));
    unlessAbsent(() => node_fs_default.renameSync(this.stagedFile(id, "json"), this.fileAt(generation)));
    syncToDisk(node_path_default.dirname(this.fileAt(generation)));
    return lstat(this.fileAt(generation)) !== void 0;
  }
  /** For a decision that another member has told of. */
  add(decision, generation) {
    writeStored(this.fileAt(generation), decision, this.sharing);
  }
  /** For a proposal that is sure never to be decided. */
  discard(id) {
    for (const ending of ["json", "pack"]) node_fs_default.rmSync(this.stagedFile(id, ending), { force: true });
  }
  setApplied({ generation, checksum }) {
    writeStored(node_path_default.join(this.folder, "applied.json"), { generation, checksum }, this.sharing);
    node_fs_default.rmSync(this.fileAt(generation - KEPT_DECISIONS), { force: true });
  }
  /** Only for a member that has just applied all that was decided: on any other, an old proposal may have won. */
  sweep() {
    const staged = node_path_default.join(this.folder, "staged");
    for (const file of namesIn(staged).map((name) => node_path_default.join(staged, name)))
      if (Date.now() - (lstat(file)?.mtimeMs ?? Infinity) > STAGED_LIFETIME) node_fs_default.rmSync(file, { force: true });
  }
  fileAt(generation) {
    return node_path_default.join(this.folder, "log", `${generation}.json`);
  }
  stagedFile(id, ending) {
    if (!/^[0-9a-f]+$/.test(id)) throw new RefguardError("badInput", `"${id}" is not the id of a decision`);
    return node_path_default.join(this.folder, "staged", `${id}.${ending}`);
  }
};
var newId = () => transactionId() + transactionId();

// src/replica/peer.ts
init_node_child_process();
init_node_fs();
init_node_path();

// src/replica/channel.ts
init_node_fs();
init_node_path();
var Channel = class {
  /** `onProgress` is called whenever bytes move. */
  constructor(input, output, onProgress = () => void 0) {
    this.output = output;
    this.onProgress = onProgress;
    this.chunks = input[Symbol.asyncIterator]();
    output.on("error", () => void 0);
  }
  output;
  onProgress;
  chunks;
  rest = Buffer.alloc(0);
  async send(message, pack) {
    const fd = pack === void 0 ? void 0 : node_fs_default.openSync(pack, "r");
    try {
      await this.write(
        `${JSON.stringify({ ...message, packSize: fd === void 0 ? void 0 : node_fs_default.fstatSync(fd).size })}
`
      );
      for (let chunk, length; fd !== void 0 && (length = node_fs_default.readSync(fd, chunk = Buffer.allocUnsafe(1 << 16))); )
        await this.write(chunk.subarray(0, length));
    } finally {
      if (fd !== void 0) node_fs_default.closeSync(fd);
    }
  }
  /** Undefined at the end. If it has a `packSize`, `receivePack` must come next. */
  async receive() {
    for (const parts = []; ; ) {
      const chunk = await this.next();
      if (!chunk) return void 0;
      const end = chunk.indexOf("\n");
      parts.push(end < 0 ? chunk : chunk.subarray(0, end));
      if (end < 0) continue;
      this.rest = chunk.subarray(end + 1);
      const line = Buffer.concat(parts.splice(0)).toString();
      if (line.startsWith("{")) return JSON.parse(line);
    }
  }
  /** The file is whole and on the disk when this returns. */
  async receivePack(size, file, sharing) {
    sharing.makeFolder(node_path_default.dirname(file));
    const temporary = TempFile.create(temporaryBeside(file), sharing);
    try {
      for (let left = size; left > 0; ) {
        const chunk = await this.next();
        if (!chunk) throw new Error("the connection ended within a pack");
        temporary.write(chunk.subarray(0, left));
        this.rest = chunk.subarray(left);
        left -= chunk.length;
      }
      temporary.renameTo(file);
    } finally {
      temporary.delete();
    }
  }
  async next() {
    const chunk = this.rest.length ? this.rest : (await this.chunks.next()).value;
    this.rest = Buffer.alloc(0);
    this.onProgress();
    return chunk;
  }
  async write(data2) {
    await new Promise(
      (resolve3, reject2) => this.output.write(data2, (error) => error ? reject2(error) : resolve3())
    );
    this.onProgress();
  }
};

// src/replica/protocol.ts
var PROTOCOL = 1;
var PEER_SCRIPT = "refguard/replica/peer";

// src/replica/peer.ts
var SILENCE = 5e3;
var LISTING_SILENCE = 6e5;
var PASSED_ON = /^(?:PATH|HOME|TMPDIR|XDG_CONFIG_HOME|SSH_AUTH_SOCK|GIT_SSH|GIT_SSH_COMMAND|GIT_CONFIG_(?:NOSYSTEM|SYSTEM|GLOBAL))$/;
function parseMemberUrl(url) {
  const local = url.replace(/^file:\/\//, "");
  if (node_path_default.isAbsolute(local)) return { path: local };
  const [, host, port, where] = /^ssh:\/\/((?:[^/@]+@)?(?:\[[\w:.]+\]|[^/:]+))(?::(\d+))?(\/.+)$/.exec(url) ?? /^([^/:]+):()(?!\/\/)(.+)$/.exec(url) ?? [];
  if (host && where && !/(?:^|@)-/.test(host))
    return { host: host.replace(/[[\]]/g, ""), port, path: where.replace(/^\/?~\//, "") };
  throw new RefguardError(
    "badInput",
    `"${url}" is neither an absolute path nor an ssh address such as git@host:/srv/git/project.git`
  );
}
var Peer = class {
  constructor(address, from) {
    this.address = address;
    this.from = from;
    this.name = address.name;
  }
  address;
  from;
  name;
  connection;
  queue = Promise.resolve();
  timer;
  isClosed = false;
  /** Ahead of the first question, which is where a failure shows. */
  open() {
    try {
      this.connection ??= this.connect();
    } catch {
    }
  }
  /** One after the other. `send` is a pack for it, and `receive` is where the pack of its answer goes. */
  ask(request3, question, packs = {}) {
    const asking = this.queue.then(async () => {
      if (this.isClosed) throw new Error("the connection is closed");
      const { channel, failure: failure2 } = this.connection ??= this.connect();
      const { name, groupId } = this.address;
      let allow;
      const silence = new Promise((_, reject2) => {
        allow = (milliseconds) => {
          this.stopTimer();
          this.timer = setTimeout(() => {
            reject2(new RefguardError("locked", "it does not answer"));
            this.close();
          }, milliseconds);
        };
      });
      allow(SILENCE);
      const exchange = async () => {
        await channel.send({ ...question, protocol: PROTOCOL, request: request3, to: { name, groupId } }, packs.send).catch(() => failure2);
        let answer;
        do {
          answer = await channel.receive() ?? await failure2;
          if (answer.isListing && !this.isClosed) allow(LISTING_SILENCE);
        } while (answer.isBusy);
        if (answer.error !== void 0) throw new RefguardError(answer.isLocked ? "locked" : "badState", answer.error);
        if (answer.packSize !== void 0)
          await channel.receivePack(
            answer.packSize,
            packs.receive,
            new Sharing(this.from.config.get("core.sharedRepository"))
          );
        return answer;
      };
      return Promise.race([exchange(), silence]).finally(() => this.stopTimer());
    });
    this.queue = asking.catch(() => void 0);
    return asking;
  }
  /** Whatever the member is doing goes on without anyone waiting for it. */
  close() {
    this.isClosed = true;
    this.stopTimer();
    if (!this.connection) return;
    const { child, isRemote } = this.connection;
    for (const pipe of [child.stdin, child.stdout, child.stderr]) pipe.destroy();
    if (isRemote) child.kill();
    child.unref();
  }
  stopTimer() {
    clearTimeout(this.timer);
    this.timer = void 0;
  }
  connect() {
    const location = parseMemberUrl(this.address.url);
    const script = node_path_default.posix.join(location.path, PEER_SCRIPT);
    const env = Object.fromEntries(Object.entries(this.from.env).filter(([name]) => PASSED_ON.test(name)));
    const whose2 = location.host ? this.from.repository.commonDir : location.path;
    const owner = isRoot() && linkTarget(whose2)?.uid ? ownerOf(node_fs_default.realpathSync(whose2)) : void 0;
    const options = {
      cwd: "/",
      ...owner ? { uid: owner.uid, gid: owner.gid, env: environmentFor(owner, env) } : { env }
    };
    const child = location.host ? spawn("sh", this.sshArguments(location, script), options) : spawn(script, [], options);
    let said = "";
    child.stderr.on("data", (chunk) => said = (said + chunk.toString()).slice(-1e3));
    const failure2 = new Promise((_, reject2) => {
      child.on(
        "error",
        (error) => reject2(new Error(codeOf(error) === "ENOENT" ? `there is no member at ${location.path}` : causeOf(error)))
      );
      child.on("close", () => reject2(new Error(said.trim().split("\n").at(-1) || "the connection ended")));
    });
    failure2.catch(() => void 0);
    const channel = new Channel(child.stdout, child.stdin, () => this.timer?.refresh());
    return { child, channel, isRemote: location.host !== void 0, failure: failure2 };
  }
  /** Git's own settings say which ssh to run. */
  sshArguments({ host = "", port }, script) {
    const { config, env } = this.from;
    const command = env.GIT_SSH_COMMAND ?? config.get("core.sshCommand") ?? (env.GIT_SSH ? shellWord(env.GIT_SSH) : "ssh -o BatchMode=yes");
    return ["-c", `${command} "$@"`, "ssh", ...port ? ["-p", port] : [], host, shellWord(script.replace(/^-/, "./-"))];
  }
};
async function withPeers(peers, use) {
  try {
    return await use(peers);
  } finally {
    for (const peer of peers) peer.close();
  }
}

// src/replica/member.ts
var Member = class _Member {
  constructor(guarded, membership2) {
    this.guarded = guarded;
    this.membership = membership2;
    this.name = membership2.name;
    this.folder = node_path_default.dirname(memberFileOf(guarded.repository));
    this.sharing = new Sharing(guarded.config.get("core.sharedRepository"));
    this.log = new DecisionLog(this.folder, this.sharing);
  }
  guarded;
  membership;
  /** Undefined if the repository is in no group. */
  static of(guarded) {
    const membership2 = readStored(memberFileOf(guarded.repository));
    return membership2 && new _Member(guarded, membership2);
  }
  name;
  folder;
  sharing;
  log;
  opened;
  get group() {
    const { config, repository } = this.guarded;
    return this.opened ??= new Group(
      new Etcd(this.membership.etcd, config, repository.commonDir),
      this.membership.group
    );
  }
  /** From etcd. */
  async readState() {
    const { generation } = this.log.applied();
    const state = this.own(await this.group.read());
    if (generation > state.generation)
      throw new RefguardError(
        "badState",
        `etcd has lost decisions of the group ${this.group.name}, as after it is restored from a backup; found the group anew`
      );
    return state;
  }
  /** Throws unless this repository is a member by that state. */
  own(state) {
    const { group, groupId, name } = this.membership;
    const problem = state?.id !== groupId ? `etcd no longer has the group ${group}` : Object.hasOwn(state.members, name) ? void 0 : `${name} is not a member of the group ${group}`;
    if (!problem) return state;
    throw new RefguardError("badState", `${problem}; run "refguard replica leave" here, and join again`);
  }
  /** The caller closes them. */
  peersIn({ members }, { withSelf = false } = {}) {
    return Object.entries(members).flatMap(
      ([name, url]) => name !== this.name ? this.peer(name, url) : withSelf ? this.self() : []
    );
  }
  peer(name, url) {
    return new Peer({ name, url, groupId: this.membership.groupId }, this.guarded);
  }
  /** In a process of its own, outside any push's quarantine. */
  self() {
    return this.peer(this.name, this.guarded.repository.commonDir);
  }
};

// src/replica/membership.ts
init_node_fs();
init_node_path();

// src/replica/apply.ts
init_node_child_process();

// src/replica/learn.ts
init_node_fs();

// src/replica/objects.ts
init_node_fs();
init_node_path();
var HAVES = 300;
var UNPACK_LIMIT = 100;
var DURABLY = ["-c", "core.fsync=objects,reference"];
function someTips({ reader }) {
  const tips = new Set([resolveOid(reader, "HEAD") ?? []].flat());
  let seen = 0;
  for (const ref of reader.refs(() => void 0)(rangeOf(BRANCHES))) {
    if (ref.kind === "direct") tips.add(ref.oid);
    if (++seen >= HAVES) break;
  }
  return [...tips];
}
async function absorbPack({ git }, file) {
  const fd = unlessAbsent(() => node_fs_default.openSync(file, "r"));
  if (fd === void 0) return;
  const header = Buffer.alloc(12);
  node_fs_default.readSync(fd, header, 0, header.length, 0);
  const objects = header.readUInt32BE(8);
  if (!objects) return node_fs_default.closeSync(fd);
  const command = objects < UNPACK_LIMIT ? ["unpack-objects", "-q"] : ["index-pack", "--stdin"];
  await git.run([...DURABLY, ...command], { input: node_fs_default.createReadStream(file, { fd }) });
}

// src/replica/learn.ts
function learnFromStaged({ log }, state) {
  let { head } = log.backlog();
  for (let id; head >= 0 && (id = decidedAt(state, head + 1)) && log.accept(id, head + 1); ) head++;
  return head;
}
async function learn(member, state) {
  if (learnFromStaged(member, state) >= state.generation) return;
  const reasons = [];
  await withPeers(member.peersIn(state), async (peers) => {
    for await (const peer of inOrderOfAnswer(peers, reasons)) {
      await learnFrom(peer, member, state).catch((error) => reasons.push(`${peer.name}: ${messageOf(error)}`));
      if (learnFromStaged(member, state) >= state.generation) return;
    }
    throw new RefguardError(
      "badState",
      `${member.name} has missed writes, and no other member could supply them${reasons.length ? ` (${reasons.join("; ")})` : ""}`
    );
  });
}
async function* inOrderOfAnswer(peers, reasons) {
  const waiting = new Map(
    peers.map((peer) => [
      peer,
      peer.ask("hello", {}).then(
        () => ({ peer, reason: void 0 }),
        (error) => ({ peer, reason: messageOf(error) })
      )
    ])
  );
  while (waiting.size) {
    const { peer, reason } = await Promise.race(waiting.values());
    waiting.delete(peer);
    if (reason === void 0) yield peer;
    else reasons.push(`${peer.name}: ${reason}`);
  }
}
async function learnFrom(peer, { log, guarded }, state) {
  const from = log.backlog().head + 1;
  const pack = log.packOf(newId());
  try {
    const { decisions } = await peer.ask("decisions", { state, from, haves: someTips(guarded) }, { receive: pack });
    if (!decisions.length) return;
    await absorbPack(guarded, pack);
    node_fs_default.renameSync(pack, log.packOf(decisions.at(-1).id));
    for (const [i, decision] of decisions.entries()) log.add(decision, from + i);
  } finally {
    node_fs_default.rmSync(pack, { force: true });
  }
}
async function absorbBacklog({ log, guarded }) {
  for (const { id } of log.backlog().decisions) await absorbPack(guarded, log.packOf(id));
}

// src/replica/snapshot.ts
init_node_fs();

// src/replica/write-refs.ts
init_node_path();

// src/repo/journal/update-line.ts
var updateLine = ({ ref, old, new: value }, { zero }) => `update ${ref}\0${value ?? zero}\0${old === null ? zero : oidIn(old) ?? ""}\0`;

// src/replica/locks.ts
init_node_fs();
init_node_path();
var UNEXPLAINED_AGE = 3e4;
function locksInTheWay({ repository, reader, store }, changes) {
  const head = targetIn(valueOf(reader.read("HEAD")));
  const names = !store?.files ? ["reftable/tables.list.lock"] : [
    ...changes.map(({ ref }) => `${ref}.lock`),
    ...changes.some(({ ref }) => ref === head) ? ["HEAD.lock"] : [],
    ...changes.some((change) => !change.new) ? ["packed-refs.new", "packed-refs.lock"] : []
  ];
  return names.map((name) => node_path_default.join(repository.commonDir, name)).filter((file) => lstat(file));
}
function clearAbandonedLocks(guarded, changes, age = UNEXPLAINED_AGE) {
  const killed = guarded.journal.pending.all().filter(isAbandoned2).flatMap((pending) => pending.changes);
  const explained = new Set(killed.length ? locksInTheWay(guarded, killed) : []);
  for (const file of /* @__PURE__ */ new Set([...explained, ...locksInTheWay(guarded, changes)])) {
    const before2 = lstat(file);
    if (!before2 || !explained.has(file) && Date.now() - before2.mtimeMs < age) continue;
    if (mayGitHold(guarded.repository.commonDir, before2.mtimeMs)) continue;
    const now = lstat(file);
    if (now && versionOf(now) === versionOf(before2)) node_fs_default.rmSync(file, { force: true });
  }
}

// src/replica/write-refs.ts
var LOCK_PATIENCE = 5e3;
async function whileApplying({ folder, sharing }, work, patience = LOCK_PATIENCE) {
  const release = await acquire(node_path_default.join(folder, "apply.lock"), sharing, patience);
  try {
    return await work();
  } finally {
    release();
  }
}
async function waitForLocks(guarded, changes) {
  let held;
  const isFree = await keepTrying(LOCK_PATIENCE, () => {
    if (locksInTheWay(guarded, changes).length) clearAbandonedLocks(guarded, changes);
    [held] = locksInTheWay(guarded, changes);
    return held === void 0 || void 0;
  });
  if (!isFree) throw new RefguardError("locked", `${held} is held`, { path: held });
}
async function writeRefs(guarded, changes, origin) {
  if (!changes.length) return;
  const { git, journal, repository, env: given } = guarded;
  const { env } = ownWrite(given, "replica");
  const waiting = ["core.filesRefLockTimeout", "core.packedRefsTimeout", "reftable.lockTimeout"].flatMap((key) => [
    "-c",
    `${key}=${LOCK_PATIENCE}`
  ]);
  const options = [...DURABLY, ...waiting, "-c", `core.hooksPath=${node_os_default.devNull}`];
  const message = `refguard replica: ${origin.how} by ${origin.user}`;
  const lines2 = changes.filter((change) => !targetIn(change.new)).map((change) => updateLine(change, repository.hash));
  await journal.settleAbandoned();
  const pending = await journal.begin({ kind: "transaction", origin, changes, process: ownIdentity() });
  let made;
  try {
    if (lines2.length)
      await git.run([...options, "update-ref", "--no-deref", "-m", message, "-z", "--stdin"], {
        env,
        input: [encode(lines2.join(""))]
      });
    for (const { ref, new: value } of changes)
      if (targetIn(value)) await git.run([...options, "symbolic-ref", ref, targetIn(value)], { env });
    made = pending.changes;
  } finally {
    await journal.finish(pending, made ?? journal.happened(pending));
  }
}

// src/replica/snapshot.ts
var PATIENCE2 = 6e4;
function readSnapshot({ log, guarded }) {
  const applied = log.applied();
  const refs = listReplicated(guarded.reader);
  let { generation, checksum } = applied;
  for (let next; next = log.at(generation + 1); generation++) {
    checksum = checksumAfter(checksum, next);
    for (const { ref, new: value } of next.updates)
      if (value === null) refs.delete(ref);
      else refs.set(ref, value);
  }
  return { refs, generation, checksum, applied: applied.generation };
}
async function takeSnapshot(member, state, { mustMatch = false } = {}) {
  const reasons = [];
  return withPeers(member.peersIn(state), async (peers) => {
    for await (const peer of inOrderOfAnswer(peers, reasons)) {
      const snapshot = await askForSnapshot(peer, state).catch(
        (error) => void reasons.push(`${peer.name}: ${messageOf(error)}`)
      );
      if (snapshot) return whileApplying(member, () => adopt(member, peer, snapshot, mustMatch), PATIENCE2);
    }
    throw new RefguardError(
      "badState",
      `no other member has the group's refs${reasons.length ? ` (${reasons.join("; ")})` : ""}`
    );
  });
}
async function askForSnapshot(peer, state) {
  const snapshot = await peer.ask("snapshot", { state });
  if (snapshot.generation < state.generation) throw new Error("it is behind");
  if (checksumOf(snapshot.refs) !== (snapshot.generation === state.generation ? state : snapshot).checksum)
    throw new Error("its refs differ from the group's");
  return snapshot;
}
async function adopt(member, peer, snapshot, mustMatch) {
  const { guarded, log } = member;
  const [own, wanted] = [listReplicated(guarded.reader), new Map(snapshot.refs)];
  const changes = [.../* @__PURE__ */ new Set([...own.keys(), ...wanted.keys()])].map((ref) => ({ ref, old: own.get(ref) ?? null, new: wanted.get(ref) ?? null })).filter((change) => change.old !== change.new);
  if (mustMatch && own.size && changes.length) {
    const which = `${showName(changes[0].ref)}${changes.length > 1 ? ` and ${count(changes.length - 1, "other ref")}` : ""}`;
    throw new RefguardError(
      "badInput",
      `this repository differs from the group in ${which}; join with an empty one, and push from this one what the group lacks`
    );
  }
  const pack = log.packOf(newId());
  try {
    const wants = [...new Set(changes.flatMap((change) => oidIn(change.new) ?? []))];
    if (wants.length) await peer.ask("objects", { wants, haves: someTips(guarded) }, { receive: pack });
    await absorbPack(guarded, pack);
  } finally {
    node_fs_default.rmSync(pack, { force: true });
  }
  await waitForLocks(guarded, changes);
  const origin = attributionNow(guarded.env, "replica sync");
  await writeRefs(
    guarded,
    changes.filter((change) => change.new === null),
    origin
  );
  await writeRefs(
    guarded,
    changes.filter((change) => change.new !== null),
    origin
  );
  const head = mustMatch && targetIn(snapshot.head);
  if (head) await guarded.git.run(["-c", `core.hooksPath=${node_os_default.devNull}`, "symbolic-ref", "HEAD", head]);
  log.setApplied(snapshot);
  return changes;
}

// src/replica/apply.ts
var GC_EVERY = 100;
async function catchUp(member, state) {
  try {
    await learn(member, state);
  } catch (error) {
    await takeSnapshot(member, state).catch(() => {
      throw error;
    });
    await learn(member, state);
  }
  await applyBacklog(member);
}
async function applyBacklog(member) {
  const { log, guarded } = member;
  const { head } = log.backlog();
  const isDone = () => log.applied().generation >= head;
  if (isDone()) return;
  const work = async () => {
    const { applied, decisions } = log.backlog();
    let position = applied;
    for (const [i, decision] of decisions.entries()) {
      await applyDecision(member, decision, position.generation + 1);
      position = {
        generation: applied.generation + i + 1,
        checksum: checksumAfter(position.checksum, decision)
      };
      log.setApplied(position);
      log.discard(decision.id);
      if (position.generation % GC_EVERY === 0) tidyUp(guarded);
    }
    log.sweep();
    await guarded.journal.maintain();
  };
  await whileApplying(member, work).catch((error) => {
    if (!isDone()) throw error;
  });
}
async function applyDecision(member, decision, generation) {
  const { log, guarded, name } = member;
  const { reader, journal } = guarded;
  const valueNow = (ref) => valueOf(reader.read(ref));
  const isOwn = decision.member === name;
  if (isOwn && decision.updates.every((update) => valueNow(update.ref) === update.new)) return;
  await absorbPack(guarded, log.packOf(decision.id));
  await waitForLocks(guarded, decision.updates);
  const later = /* @__PURE__ */ new Set();
  for (let next, at = generation + 1; next = log.at(at); at++)
    for (const update of next.member === name ? next.updates : []) later.add(`${update.new} ${update.ref}`);
  const isPast2 = ({ ref, old, new: value }) => {
    const now = valueNow(ref);
    return now === value || now !== old && later.has(`${now} ${ref}`);
  };
  const past = new Set(decision.updates.filter(isPast2));
  const changes = decision.updates.filter((update) => !past.has(update)).map((update) => ({ ...update, old: valueNow(update.ref) }));
  if (changes.length) await absorbMissing(member, changes);
  await writeRefs(guarded, changes, decision.origin);
  if (!isOwn)
    await journal.recordLate(
      decision.origin,
      [...past].filter((update) => valueNow(update.ref) !== update.new)
    );
}
async function absorbMissing(member, changes) {
  if (member.log.backlog().decisions.length < 2) return;
  const oids = changes.flatMap((change) => oidIn(change.new) ?? []);
  const typeOf2 = await objectTypes(member.guarded.git, oids);
  if (oids.some((oid) => typeOf2(oid) === "missing")) await absorbBacklog(member);
}
function tidyUp({ git, config }) {
  if (config.boolean("receive.autogc") === false) return;
  const { cwd, env } = git.setup;
  spawn("git", ["gc", "--auto", "--quiet"], { cwd, env, stdio: "ignore", detached: true }).on("error", () => void 0).unref();
}

// src/replica/membership.ts
var SCRIPT = `#!/bin/sh
# The other members of this replica group run this. "refguard replica join" writes it.
cd "\${0%/*}/../.." && export GIT_DIR=. || exit 2
hook=hooks/reference-transaction
{ read -r _ && read -r stamp; } 2>/dev/null <$hook
case $stamp in '# refguard launcher'*) ;; *) hook=$(git rev-parse --git-path $hook) ;; esac
exec "$hook" peer
`;
var LOCK_TIMEOUTS = ["core.packedRefsTimeout", "reftable.lockTimeout"];
var LOCK_TIMEOUT2 = "10000";
var refuse2 = (message) => new RefguardError("badInput", message);
async function join2(guarded, { url, ...request3 }, install) {
  const { repository, config, git } = guarded;
  const { group: groupName, name } = request3;
  if (!repository.bare) throw refuse2("only a bare repository can be a member");
  if (!isPlainName(name) || !groupName.split("/").every(isPlainName))
    throw refuse2(`a name may have letters, digits, ".", "-" and "_", and a group's may have "/" too`);
  parseMemberUrl(url);
  const earlier = Member.of(guarded)?.membership;
  if (earlier && (earlier.group !== groupName || earlier.name !== name))
    throw refuse2(`this repository is ${earlier.name} of the group ${earlier.group}; run "refguard replica leave" first`);
  const found = await new Group(new Etcd(request3.etcd, config, repository.commonDir), groupName).read();
  const isListed = found !== void 0 && Object.hasOwn(found.members, name);
  if (isListed && earlier?.groupId !== found.id)
    throw refuse2(
      `the group already has a member called ${name}; if that one is lost, run "refguard replica leave ${name}" on another member`
    );
  await install();
  const member = new Member(guarded, { ...request3, groupId: found?.id ?? newId() });
  const isResumed = earlier?.groupId === member.membership.groupId;
  if (!isResumed) removeFiles(member);
  writeStored(memberFileOf(repository), member.membership, member.sharing);
  writeAtomically(node_path_default.join(repository.commonDir, PEER_SCRIPT), SCRIPT, { mode: 493 });
  let isInDoubt = isListed;
  try {
    await requireOwnUrl(member, url);
    if (found && !isListed) await takeSnapshot(member, found, { mustMatch: !isResumed });
    for (const key of LOCK_TIMEOUTS) if (!config.get(key)) await git.run(["config", key, LOCK_TIMEOUT2]);
    for (let state = found ?? firstState(member); ; ) {
      if (found) await catchUp(member, state);
      if (state.members[name] === url) return { isFounder: !found, state };
      isInDoubt = true;
      const now = await member.group.propose({ ...state, members: { ...state.members, [name]: url } });
      isInDoubt = isListed || now?.id === state.id && now.members[name] === url;
      if (now?.id !== state.id)
        throw refuse2(`another repository has just founded the group ${groupName}; run this again`);
      if (!isListed && Object.hasOwn(now.members, name) && now.members[name] !== url)
        throw refuse2(`another repository has just joined as ${name}`);
      state = now;
    }
  } catch (error) {
    if (!isInDoubt) removeFiles(member);
    throw error;
  }
}
function firstState({ guarded, log, membership: membership2 }) {
  const position = { generation: 0, checksum: checksumOf(listReplicated(guarded.reader)) };
  log.setApplied(position);
  return { id: membership2.groupId, ...position, members: {}, recent: [], revision: "0" };
}
function requireOwnUrl(member, url) {
  const { repository, warn } = member.guarded;
  return withPeers([member.peer(member.name, url)], async ([peer]) => {
    const reached = await peer.ask("hello", {}).catch((error) => {
      if (!parseMemberUrl(url).host || codeOf(error) === "badState")
        throw refuse2(`${url} does not lead to this repository: ${messageOf(error)}`);
      warn(
        `${url} cannot be reached from here (${messageOf(error)}). Check with "refguard replica status" that the other members reach it`
      );
    });
    if (reached && reached.gitDir !== `${node_os_default.hostname()}:${repository.commonDir}`)
      throw refuse2(`${url} leads to ${reached.gitDir}, and not to this repository`);
  });
}
function removeFiles({ folder, guarded }) {
  node_fs_default.rmSync(memberFileOf(guarded.repository), { force: true });
  node_fs_default.rmSync(folder, { recursive: true, force: true });
}
async function leave(member, name) {
  const isSelf = name === member.name;
  for (let state = await member.group.read(), round = 0; ; round++) {
    const isListed = state?.id === member.membership.groupId && Object.hasOwn(state.members, name);
    if (!isListed && !isSelf && !round) throw refuse2(`the group ${member.group.name} has no member called ${name}`);
    if (!state || !isListed) break;
    const members = Object.fromEntries(Object.entries(member.own(state).members).filter(([other]) => other !== name));
    await requireCurrentCopy(member, state, name);
    state = await member.group.propose({ ...state, members });
  }
  if (isSelf) removeFiles(member);
}
async function requireCurrentCopy(member, state, leaving) {
  const staying = member.peersIn(state, { withSelf: true }).filter(({ name }) => name !== leaving);
  const isCurrent = async (peer) => {
    await peer.ask("apply", { state });
    const { applied, actual, checksum } = await peer.ask("describe", {});
    return applied >= state.generation && actual === checksum;
  };
  const answers = await withPeers(
    staying,
    (peers) => Promise.all(peers.map((peer) => isCurrent(peer).catch(() => false)))
  );
  if (!answers.includes(true))
    throw refuse2(
      `${leaving} may have the last current copy: ${staying.length ? "no other member that can be reached is up to date" : "it is the only member"}`
    );
}

// src/replica/status.ts
var SETTLING = 500;
async function groupStatus(member) {
  const findings = [];
  const repository = member.guarded.repository.commonDir;
  const report = (id, details) => void findings.push(createFinding(id, { ...details, repository }));
  const own = { group: member.membership.group, name: member.name, findings };
  let state;
  try {
    state = await member.readState();
  } catch (error) {
    report("replicaUnreachable", { severity: "error", message: `No write can pass: ${causeOf(error)}.` });
    return { ...own, generation: null, members: [] };
  }
  const answers = await withPeers(
    member.peersIn(state, { withSelf: true }),
    (peers) => Promise.all(peers.map((peer) => describe4(peer, state)))
  );
  const reached = answers.flatMap((answer) => "described" in answer ? { ...answer.described, name: answer.name } : []);
  const hasMajority = reached.length >= majorityOf(state);
  const members = answers.map((answer) => {
    const { name } = answer;
    const url = state.members[name];
    if ("reason" in answer) {
      report("replicaUnreachable", {
        ...!hasMajority && { severity: "error" },
        message: `The member ${name} cannot be reached: ${answer.reason}.${hasMajority ? "" : " Without a majority, no write can pass."}`,
        hint: `If it is lost for good, run "refguard replica leave ${name}".`
      });
      return { name, url, state: "unreachable", generation: null };
    }
    const { applied, generation, checksum, actual } = answer.described;
    const isDiverged = actual !== checksum || generation === state.generation && checksum !== state.checksum;
    const hint = advice(
      `Bring it to the group's state${parseMemberUrl(url).host ? ", on its machine" : ""}.`,
      shellCommand("refguard", "-C", parseMemberUrl(url).path, "replica", "sync")
    );
    if (isDiverged)
      report("replicaDiverged", { message: `The member ${name} has refs that the group never decided on.`, hint });
    else if (applied < state.generation)
      report("replicaStale", {
        message: `The member ${name} lacks ${count(state.generation - applied, "write")}.`,
        hint
      });
    return {
      name,
      url,
      state: isDiverged ? "diverged" : applied < state.generation ? "stale" : "current",
      generation: applied
    };
  });
  for (const [key, what] of [
    ["policy", "policy or mode"],
    ["head", "HEAD"]
  ]) {
    const other = reached.find((one) => one[key] !== reached[0][key]);
    if (other)
      report("policyNotEnforced", {
        message: `The ${what} of the members ${reached[0].name} and ${other.name} differs, so one may take a push that the other refuses.`,
        hint: "That is not replicated. Make it the same on every member."
      });
  }
  return { ...own, generation: state.generation, members };
}
async function describe4(peer, state) {
  try {
    const first = await peer.ask("describe", {});
    if (first.applied >= state.generation && first.actual === first.checksum)
      return { name: peer.name, described: first };
    await setTimeout2(SETTLING);
    return { name: peer.name, described: await peer.ask("describe", {}) };
  } catch (error) {
    return { name: peer.name, reason: messageOf(error) };
  }
}

// src/replica/sync.ts
init_node_path();
async function sync(member) {
  const { guarded } = member;
  const state = await member.readState();
  await whileApplying(member, () => Promise.resolve(clearAbandonedLocks(guarded, lockedRefs(guarded), 0)));
  await guarded.journal.settleAbandoned();
  try {
    await catchUp(member, state);
    const { refs, checksum } = readSnapshot(member);
    if (checksumOf(refs) === checksum) return [];
  } catch (error) {
    if (codeOf(error) !== "gitFailed") throw error;
  }
  const replaced = await takeSnapshot(member, state);
  await catchUp(member, await member.readState());
  return replaced;
}
function lockedRefs({ repository }) {
  const found = [{ ref: "HEAD" }];
  for (const entry of new DirectoryIterator(node_path_default.join(repository.commonDir, "refs"), { onError: () => void 0 }))
    if (entry.path.endsWith(".lock")) found.push({ ref: `refs/${entry.path.slice(0, -".lock".length)}` });
  return found;
}

// src/cli/replica.ts
function addReplica(program2, session) {
  const replica = program2.command("replica").description("keep copies of a bare repository equal, by a vote on every write").addHelpText("after", example("refguard replica status"));
  replica.command("join").description("install the hooks, and add this repository to a group, or found the group").requiredOption("--etcd <urls>", "etcd's addresses, separated by commas").requiredOption("--group <name>", "the group").requiredOption("--name <name>", "this member's name").requiredOption("--url <url>", "how the other members reach this one: an absolute path, or an ssh address").addHelpText(
    "after",
    example(
      "refguard replica join --etcd https://etcd1:2379,https://etcd2:2379 --group project --name a --url git@a:/srv/git/project.git"
    )
  ).action((options) => runJoin(session, options));
  replica.command("status").description("ask each member how it stands; changes nothing").addOption(listFormatOption()).addHelpText("after", example("refguard replica status --format json")).action(({ format }) => runStatus(session, format));
  replica.command("sync").description("bring this member to the group's state; what that replaces is kept").addHelpText("after", example("refguard replica sync")).action(() => runSync(session));
  replica.command("leave").description("take this member out of its group, or a member that is lost").argument("[name]", "the member (default: this one)").addHelpText("after", example("refguard replica leave c")).action(async (name) => {
    const member = await openMember(session);
    await leave(member, name ?? member.name);
    await session.say([
      `refguard: ${name ?? member.name} is no longer a member of the group ${member.group.name}; its refs and hooks stay`
    ]);
  });
}
async function openMember(session) {
  const member = Member.of(await openAsOwner(session));
  if (!member) throw new RefguardError("badInput", "this repository is in no replica group");
  return member;
}
async function runJoin(session, options) {
  const request3 = { ...options, etcd: parseEndpoints(options.etcd) };
  const files = await readHookFiles(node_path_default.join(session.dist, "hooks"));
  const guarded = await openAsOwner(session);
  const { isFounder, state } = await join2(guarded, request3, () => installForVoting(session, guarded, files));
  rememberDefaultBranch(guarded);
  const size = count(Object.keys(state.members).length, "member");
  await session.say([
    `refguard: ${request3.name} has ${isFounder ? "founded" : "joined"} the group ${request3.group}, which has ${size}. A write needs ${majorityOf(state)}.`
  ]);
}
async function installForVoting(session, guarded, files) {
  const { repository, config, git } = guarded;
  const folder = usableFolder(hooksFolder(repository, await hooksPathOf(config, () => git), "reference-transaction"));
  if (isGitoliteRepository(repository) && !sharedFolderOf(repository, folder))
    throw new RefguardError(
      "badInput",
      'gitolite would replace hooks of this repository alone; run "refguard install --host gitolite" first'
    );
  const place = session.place();
  const hooks = sharedFolderOf(repository, folder) ? {} : { hooks: [...SERVER_HOOKS] };
  const { findings } = await changeRepository({ ...guarded, warn: () => void 0 }, { files, ...hooks }, place);
  const fault = findings.find(({ id }) => ["notGuarded", "guardOutdated", "badPolicy"].includes(id));
  if (fault)
    throw new RefguardError(
      "badInput",
      `the hooks are not ready for a group. ${fault.message} ${fault.hint?.replaceAll("\n", " ") ?? ""}`
    );
  if (!isLauncher(node_path_default.join(folder, "reference-transaction")))
    throw new RefguardError(
      "badInput",
      `the vote must come last, so ${folder}/reference-transaction must be refguard's own launcher`
    );
}
function describeGroup({ group, generation, members }) {
  return [
    `The replica group ${group}${generation === null ? "" : `, after ${count(generation, "write")}`}:`,
    ...members.map(({ name, state, url }) => `  ${state.padEnd(12)} ${name}  ${url}`)
  ];
}
async function runStatus(session, format) {
  const status = await groupStatus(await openMember(session));
  const { findings, ...json } = status;
  const ok = passes(findings, "error");
  session.status = ok ? 0 : 1;
  await printFindings(session, format, {
    findings,
    ok,
    json,
    heading: heading(summarize(findings), describeGroup(status))
  });
}
async function runSync(session) {
  const member = await openMember(session);
  const replaced = await sync(member);
  await session.say([
    ...replaced.map(({ ref, old, new: value }) => `  ${ref}  ${describeValue(old)} -> ${describeValue(value)}`),
    `refguard: ${member.name} is up to date${replaced.length ? ". The journal has the values that were replaced, and keeps their commits" : ""}`
  ]);
}

// src/cli/report.ts
init_node_fs();
init_node_path();

// src/report/markdown.ts
function plain(text) {
  return printable(text).replace(/[!-/:-@[-`{-~]/g, (mark) => `\\${mark}`);
}
var fenceFor = (text, least) => "`".repeat(Math.max(least, ...Array.from(text.matchAll(/`+/g), ([run11]) => run11.length + 1)));
function code(text) {
  const fence = fenceFor(text, 1);
  return text.includes("`") ? `${fence} ${printable(text)} ${fence}` : `\`${printable(text)}\``;
}
function renderMarkdown({ findings, ok, checked }, limit) {
  let text = `## refguard ${ok ? "passed" : "failed"}: ${summarize(findings)}

`;
  text += checked.map((sentence) => `- ${plain(sentence)}
`).join("");
  const groups = /* @__PURE__ */ new Map();
  for (const finding of findings) groups.set(finding.id, [...groups.get(finding.id) ?? [], finding]);
  let room = limit - Buffer.byteLength(text) - 200;
  const unshown = [];
  for (const [id, group] of groups) {
    let heading2 = `
### ${summarize(group)}: ${CATALOGUE[id].title}

\`${id}\`. ${CATALOGUE[id].explanation}

`;
    for (const finding of group) {
      const block = heading2 + renderItem(finding);
      room -= Buffer.byteLength(block);
      if (room < 0) unshown.push(finding);
      else text += block;
      heading2 = "";
    }
  }
  const rest = Object.values(tally(unshown)).reduce((sum, amount) => sum + amount);
  return rest ? `${text}
${count(rest, "more finding")} did not fit here. See the JSON report.
` : text;
}
function renderItem({ ref, path, line, message, hint }) {
  const place = path !== void 0 && path !== ref ? code(line ? `${path}:${line}` : path) : void 0;
  const subject = ref === void 0 ? place : `**${code(ref)}**${place ? ` (${place})` : ""}`;
  const lines2 = [`- ${subject ? `${subject}: ` : ""}${plain(message)}`];
  for (const text of hint?.split("\n") ?? []) {
    const command = text.startsWith(COMMAND_PREFIX) ? printable(text.slice(COMMAND_PREFIX.length)) : void 0;
    const fence = fenceFor(text, 3);
    lines2.push(...command === void 0 ? [`  ${plain(text)}`] : [`  ${fence}sh`, `  ${command}`, `  ${fence}`]);
  }
  return `${lines2.join("\n")}
`;
}

// src/github/retry.ts
var statusOf = (error) => error?.status;
var mayHaveTakenEffect = (error) => (statusOf(error) ?? 0) >= 500;
function rateLimitDelay(error) {
  const { status, message = "", response } = error;
  const {
    "retry-after": after2,
    "x-ratelimit-remaining": remaining,
    "x-ratelimit-reset": reset
  } = response?.headers ?? {};
  if (status !== 403 && status !== 429) return void 0;
  if (Number(after2) >= 0) return Number(after2) * 1e3;
  if (remaining === "0" && Number(reset)) return Math.max(1e3, Number(reset) * 1e3 - Date.now());
  return status === 429 || /rate limit/i.test(message) ? 6e4 : void 0;
}
var MAX_RETRIES = 6;
var RetryBudget = class {
  constructor(budget, pause = setTimeout2) {
    this.budget = budget;
    this.pause = pause;
    this.deadline = Date.now() + budget;
  }
  budget;
  pause;
  deadline;
  retries = 0;
  waited = 0;
  /** Waits as long as `error` asks for, or throws it if it is final or the budget does not reach. */
  async waitBeforeRetry(error) {
    const delay = rateLimitDelay(error) ?? (mayHaveTakenEffect(error) ? 1e3 * 2 ** this.retries : void 0);
    if (delay === void 0 || ++this.retries > MAX_RETRIES) throw error;
    if (Date.now() + delay > this.deadline || (this.waited += delay) > this.budget) throw error;
    await this.pause(delay);
  }
};

// src/github/check-run.ts
var PER_REQUEST = 50;
var ANNOTATION_CAP = 1e3;
var LEVELS3 = { error: "failure", warning: "warning", notice: "notice" };
async function publishCheckRun(octokit, target, summary, retries) {
  const { name, headSha, externalId } = target;
  const [owner = "", repo = ""] = target.repository.split("/");
  const { annotations, output } = contentOf2(summary, target.root);
  let run11;
  let annotated = 0;
  let unsure = target.resume ?? false;
  const catchUp2 = async () => {
    const data2 = run11 ? (await octokit.checks.get({ owner, repo, check_run_id: run11.id })).data : (await octokit.paginate(octokit.checks.listForRef, {
      owner,
      repo,
      ref: headSha,
      check_name: name,
      filter: "all",
      per_page: 100
    })).find((other) => other.external_id === externalId);
    run11 = data2 && { id: data2.id, url: data2.html_url ?? void 0 };
    annotated = data2?.output.annotations_count ?? 0;
    unsure = false;
  };
  const sendBatch = async () => {
    const batch = annotations.slice(annotated, annotated + PER_REQUEST);
    const common = { owner, repo, output: { ...output, annotations: batch } };
    const conclusion = summary.ok ? "success" : "failure";
    const { data: data2 } = run11 ? await octokit.checks.update({ ...common, check_run_id: run11.id }) : await octokit.checks.create({
      ...common,
      name,
      head_sha: headSha,
      external_id: externalId,
      status: "completed",
      conclusion
    });
    if (typeof data2.id !== "number") throw new Error("the response does not look like one from GitHub's API");
    run11 = { id: data2.id, url: data2.html_url ?? void 0 };
    annotated += batch.length;
  };
  try {
    while (!run11 || annotated < annotations.length) {
      await (unsure ? catchUp2() : sendBatch()).catch((error) => {
        unsure ||= mayHaveTakenEffect(error);
        return retries.waitBeforeRetry(error);
      });
    }
    return { url: run11.url, annotated };
  } catch (error) {
    return { url: run11?.url, annotated, error };
  }
}
function contentOf2(summary, root) {
  const { findings, checked } = summary;
  const annotations = findings.slice(0, ANNOTATION_CAP).map((finding) => {
    const { path, line, title, text } = toAnnotation(finding, root);
    const annotation_level = LEVELS3[finding.severity];
    return {
      path,
      start_line: line,
      end_line: line,
      annotation_level,
      title: cut(title, 255),
      message: cut(text, 64e3)
    };
  });
  const capped = findings.length > ANNOTATION_CAP ? [`Only the first ${count(ANNOTATION_CAP, "finding")} are annotated.`] : [];
  const output = {
    title: summarize(findings),
    summary: renderMarkdown({ ...summary, checked: [...checked, ...capped] }, 65535)
  };
  return { annotations, output };
}

// src/github/deliver.ts
var BUDGET = 12e4;
var PASS_BUDGET = 3e4;
async function connect(connection, env, retries) {
  return (await Promise.resolve().then(() => __toESM(require("./hooks/hook-github.cjs"), 1))).connect(connection, env, retries);
}
async function publishReport(connection, target, summary, env) {
  const retries = new RetryBudget(BUDGET);
  const octokit = await connect(connection, env, retries);
  return publishCheckRun(
    octokit,
    { ...target, repository: connection.repository, externalId: crypto.randomUUID() },
    summary,
    retries
  );
}
async function deliver(spool, destination, env, newest2 = Infinity) {
  const delivery = { sent: 0 };
  if (!spool.names().length) return delivery;
  const release = await spool.lock("sending", BUDGET);
  try {
    const retries = new RetryBudget(PASS_BUDGET);
    const octokit = await connect(destination, env, retries);
    const unknownCommits = /* @__PURE__ */ new Set();
    for (const name of spool.names().slice(-newest2)) {
      const report = spool.read(name);
      if (!report) spool.remove(name);
      if (!report || unknownCommits.has(report.headSha)) continue;
      const target = {
        repository: destination.repository,
        name: destination.checkName,
        headSha: report.headSha,
        root: ".",
        externalId: name,
        resume: true
      };
      const run11 = await publishCheckRun(octokit, target, report, retries);
      if ("error" in run11) {
        delivery.error = run11.error;
        if (statusOf(run11.error) !== 422 && statusOf(run11.error) !== 404) break;
        unknownCommits.add(report.headSha);
      } else {
        spool.remove(name);
        delivery.sent++;
      }
    }
  } catch (error) {
    delivery.error = error;
  } finally {
    release();
  }
  return delivery;
}

// src/github/settings.ts
init_node_path();
var PUBLIC_API = "https://api.github.com";
var isRepositoryName = (text) => /^[\w.-]+\/[\w.-]+$/.test(text);
function reportTargetIn(config, commonDir) {
  const get = (key2) => config.get(`refguard.github.${key2}`) || void 0;
  const file = (name) => node_path_default.resolve(commonDir, expandHome(name));
  const wrong3 = (message) => new RefguardError("badInput", `in git config, refguard.github.${message}`);
  const [repository, appId, key, tokenFile, apiUrl = PUBLIC_API] = [
    "repository",
    "appId",
    "privateKeyFile",
    "tokenFile",
    "apiUrl"
  ].map(get);
  if (!repository) return void 0;
  if (!isRepositoryName(repository)) throw wrong3(`repository is "${repository}", but must be OWNER/NAME`);
  if (!/^https?:\/\/./.test(apiUrl)) throw wrong3(`apiUrl is "${apiUrl}", but must begin with https://`);
  const auth = appId && key ? { appId, privateKeyFile: file(key) } : tokenFile && { tokenFile: file(tokenFile) };
  if (!auth) throw wrong3("appId and .privateKeyFile, or else .tokenFile, must be set");
  return { repository, apiUrl, auth, checkName: get("checkName") ?? "refguard (server)" };
}

// src/github/spool.ts
init_node_fs();
init_node_path();
var FORMAT10 = 1;
var MAX_REPORTS = 500;
var MAX_AGE = 7 * 864e5;
var NAME = /^(\d{13})-[\w-]+\.json$/;
function spoolOf({ repository, config }) {
  return new Spool(repository.commonDir, new Sharing(config.get("core.sharedRepository")));
}
var Spool = class {
  constructor(commonDir, sharing) {
    this.sharing = sharing;
    this.folder = node_path_default.join(commonDir, "refguard", "spool");
  }
  sharing;
  folder;
  add(reports) {
    this.sharing.makeFolder(this.folder);
    for (const [i, report] of reports.entries()) {
      const name = `${Date.now()}-${process.pid}-${String(i).padStart(3, "0")}.json`;
      writeAtomically(this.pathOf(name), JSON.stringify({ version: FORMAT10, ...report }), {
        ...this.sharing,
        sync: false
      });
    }
    for (const name of this.names().slice(0, -MAX_REPORTS)) this.remove(name);
  }
  /** Oldest first. Those that have waited too long are dropped. */
  names() {
    const names = (unlessAbsent(() => node_fs_default.readdirSync(this.folder)) ?? []).filter((name) => NAME.test(name)).sort();
    const isStale = (name) => Date.now() - parseInt(name) > MAX_AGE;
    for (const name of names.filter(isStale)) this.remove(name);
    return names.filter((name) => !isStale(name));
  }
  /** Undefined if it is gone, or a crash tore it. */
  read(name) {
    try {
      const text = readText(this.pathOf(name), 16 << 20) ?? "";
      return { ...JSON.parse(text), findings: parseFindings(text) };
    } catch {
      return void 0;
    }
  }
  remove(name) {
    node_fs_default.rmSync(this.pathOf(name), { force: true });
  }
  /** `sending` is held during one pass over the reports; `waiting` by the one process that stays to try again. */
  lock(role, timeout) {
    return acquire(this.pathOf(`${role}.lock`), this.sharing, timeout);
  }
  pathOf(name) {
    return node_path_default.join(this.folder, name);
  }
};

// src/cli/report.ts
var wrong = (message) => new RefguardError("badInput", message);
function addReport(program2, session) {
  const command = program2.command("report").description("merge JSON reports and render them again, or publish them as a check run").argument("[file...]", "reports made with --format json");
  addFindingOptions(command).option(
    "--publish <commit>",
    "create a check run on this commit, given in full, with GITHUB_TOKEN or this repository's refguard.github.*"
  ).option("--check-name <name>", "the name of that check run (default: refguard, or refguard.github.checkName)").addOption(
    new Option("--queued", "instead, send the reports that the hooks could not send yet").conflicts("publish")
  ).addHelpText(
    "after",
    example(
      "refguard report a.json b.json --format sarif",
      'refguard report a.json --publish "$(git rev-parse HEAD)"'
    )
  ).action((files, options) => {
    if (Boolean(files.length) === Boolean(options.queued)) throw wrong("give either report files or --queued");
    return options.queued ? sendQueued(session) : run9(session, files, options);
  });
}
function readReport(session, file) {
  try {
    return parseFindings(decodeText(node_fs_default.readFileSync(node_path_default.resolve(session.cwd, file))));
  } catch (error) {
    throw wrong(`${file} cannot be read as a report: ${causeOf(error)}`);
  }
}
async function run9(session, files, options) {
  const all = files.flatMap((file) => readReport(session, file));
  const findings = sortFindings([...new Map(all.map((finding) => [JSON.stringify(finding), finding])).values()]);
  const ok = passes(findings, options.failOn);
  const checked = [`Merged from ${count(files.length, "report")}.`];
  if (options.publish !== void 0)
    await publishOn(session, options.publish, options.checkName, { findings, ok, checked });
  session.status = ok ? 0 : 1;
  const byRepository = findings.some(({ repository }) => repository !== void 0);
  await printFindings(session, options.format, {
    findings,
    ok,
    byRepository,
    heading: `refguard: ${summarize(findings)}
`
  });
}
async function publishOn(session, headSha, checkName2, summary) {
  if (!isFullOid(headSha)) throw wrong(`--publish needs a full commit id, not "${headSha}"`);
  const { env } = session.system;
  const connection = await connectionFor(session);
  const name = checkName2 ?? connection.checkName;
  const run11 = await publishReport(
    connection,
    { headSha, name, root: env.GITHUB_WORKSPACE ?? session.cwd },
    summary,
    env
  );
  if ("error" in run11)
    throw wrong(`the check run could not be ${run11.url ? "completed" : "created"}: ${messageOf(run11.error)}`);
  session.warn(`published ${run11.url ?? "the check run"}`);
}
async function connectionFor(session) {
  const {
    GITHUB_TOKEN: token,
    GITHUB_REPOSITORY: repository = "",
    GITHUB_API_URL: apiUrl = PUBLIC_API
  } = session.system.env;
  if (!token && !session.shellGitDir() && session.cwd === process.cwd())
    throw wrong("set GITHUB_TOKEN and GITHUB_REPOSITORY, or run this in a repository with refguard.github.* set");
  if (!token) return (await openReportTarget(session)).destination;
  if (!isRepositoryName(repository)) throw wrong("with GITHUB_TOKEN, set GITHUB_REPOSITORY to OWNER/NAME");
  return { apiUrl, repository, auth: { token }, checkName: "refguard" };
}
async function openReportTarget(session) {
  await Promise.resolve().then(() => __toESM(require("./hooks/hook-github.cjs"), 1));
  const guarded = await openAsOwner(session);
  const destination = reportTargetIn(guarded.config, guarded.repository.commonDir);
  if (!destination) throw wrong("refguard.github.repository is not set in git config");
  return { ...guarded, destination };
}
async function sendQueued(session) {
  const guarded = await openReportTarget(session);
  const spool = spoolOf(guarded);
  const { sent, error } = await deliver(spool, guarded.destination, process.env);
  await session.say([`refguard: sent ${count(sent, "report")}`]);
  if (error) throw wrong(`${count(spool.names().length, "report waits", "reports wait")}: ${messageOf(error)}`);
}

// src/recover/apply-restore.ts
var MESSAGE = "refguard restore";
async function applyRestore(changes, context) {
  const { journal, warn } = context;
  const { origin, env } = ownWrite(context.env, "restore");
  const unwritable = (error) => void warn(`the journal could not be written: ${causeOf(error)}`);
  await journal.settleAbandoned().catch(unwritable);
  const pending = await journal.begin({ kind: "transaction", origin, changes, process: ownIdentity() }).catch(unwritable);
  let isMade = false;
  try {
    await write(changes, env, context);
    isMade = true;
  } finally {
    if (pending) await journal.finish(pending, isMade ? pending.changes : []).catch(unwritable);
  }
  return pending && origin.transaction;
}
async function write(changes, env, { git, reader, repository }) {
  const target = targetIn(changes[0].new);
  if (target) return void await git.run(["symbolic-ref", "-m", MESSAGE, changes[0].ref, target], { env });
  const lines2 = changes.map((change) => updateLine(change, repository.hash));
  try {
    await git.run(["update-ref", "--no-deref", "-m", MESSAGE, "-z", "--stdin"], {
      env,
      input: [encode(lines2.join(""))]
    });
  } catch (cause) {
    const moved = changes.find(({ ref: ref2, old }) => valueOf(reader.read(ref2)) !== old);
    if (!moved) throw cause;
    const { ref, old: expected } = moved;
    const message = changes.length > 1 ? `nothing was restored, because someone else has just changed ${ref}` : `${ref} was not restored, because someone else has just changed it`;
    throw new RefguardError("changed", message, { ref, expected, actual: valueOf(reader.read(ref)), cause });
  }
}

// src/recover/restore-many.ts
async function planUndo(typed, context) {
  const { repository, reader } = context;
  const own = recordsOfTransaction(typed, readRecords(repository, reader).records).filter(
    ({ outcome }) => outcome === "committed"
  );
  const [origin] = own;
  if (!origin) throw new RefguardError("badInput", `the push ${typed} was refused, so there is nothing to undo`);
  const planner = new Planner(context);
  for (const [ref, records] of byRef(own)) {
    const [before2, after2, now] = [records[0].old, records.at(-1).new, valueOf(reader.read(ref))];
    if (now === before2) continue;
    if (before2 === null && origin.how !== "restore") planner.leave(ref, "new");
    else if (now !== after2) planner.leave(ref, "movedAgain");
    else planner.set(ref, before2);
  }
  return { ...await planner.finish(), origin };
}
async function planRollback(time, context) {
  const { repository, reader, store } = context;
  const { records } = readRecords(repository, reader);
  const journalled = byRef(records.filter(({ outcome }) => outcome === "committed"));
  const logged = [...store?.reflogs(() => void 0) ?? []].flat().filter((name) => name.startsWith(BRANCHES) || name.startsWith(TAGS));
  if (!journalled.size && !logged.length)
    throw new RefguardError("badInput", "neither the journal nor a reflog has any earlier values");
  const planner = new Planner(context);
  for (const ref of /* @__PURE__ */ new Set([...journalled.keys(), ...logged])) {
    const now = valueOf(reader.read(ref));
    const timelines = timelinesOf(ref, now, journalled.get(ref) ?? [], store);
    const { value } = timelines.length ? valueAt(timelines, time) : { value: now };
    if (value === now) continue;
    if (value === null) planner.leave(ref, "new");
    else if (timelines.every(({ entries: entries2 }) => entries2.every((entry) => entry.time <= time)))
      planner.leave(ref, "unrecorded");
    else planner.set(ref, value);
  }
  return { ...await planner.finish(), since: records[0]?.time };
}
var byRef = (records) => groupBy(records, ({ ref }) => ref);
var Planner = class {
  constructor(context) {
    this.context = context;
  }
  context;
  changes = [];
  left = [];
  leave(ref, reason) {
    this.left.push({ ref, reason });
  }
  set(ref, value) {
    const stored = this.context.reader.read(ref);
    if (stored?.kind === "broken") this.leave(ref, "damaged");
    else if (targetIn(value) || stored?.kind === "symbolic") this.leave(ref, "symbolic");
    else this.changes.push({ ref, old: valueOf(stored), new: value });
  }
  async finish() {
    const typeOf2 = await objectTypes(
      this.context.git,
      this.changes.flatMap((change) => oidIn(change.new) ?? [])
    );
    const isGone = (change) => change.new !== null && typeOf2(change.new) === "missing";
    for (const { ref } of this.changes.filter(isGone)) this.leave(ref, "objectGone");
    return { changes: this.changes.filter((change) => !isGone(change)), left: this.left };
  }
};

// src/cli/restore.ts
var LEFT = {
  new: "it is new",
  movedAgain: "it has changed again since",
  unrecorded: "nothing shows when it got its present value",
  objectGone: "its earlier commit is gone",
  symbolic: "a symbolic ref must be restored on its own",
  damaged: 'it is damaged; see "refguard verify"'
};
var CHECKED_OUT = "is checked out here; the index and the files were left as they are.";
var wrong2 = (message) => new RefguardError("badInput", message);
function addRestore(program2, session) {
  program2.command("restore").description("undo a ref's last move or deletion, a whole push, or all since some time").argument("[ref]", "a full or a short name").option("--to <oid|time>", 'an object id, or a time such as "2 hours ago" or "2026-01-31 14:00"').addOption(
    new Option("--push <id|last>", "undo every move and deletion of this push, or an earlier restore").conflicts([
      "to",
      "all"
    ])
  ).option("--all", "take every ref back to the time that --to gives").option("-n, --dry-run", "show what would change, and change nothing").addHelpText(
    "after",
    example(
      "refguard restore refs/heads/topic",
      "refguard restore --push last --dry-run",
      'refguard restore --all --to "2 hours ago"'
    )
  ).action(async (ref, options) => {
    if (ref === void 0 !== (options.push !== void 0 || options.all === true))
      throw wrong2("give either a ref, --push or --all");
    const guarded = await openAsOwner(session);
    const commands = new RemedyCommands({ ...guarded.repository, ...session.place() });
    const setup = { session, guarded, commands };
    await (ref === void 0 ? restoreMany(options, setup) : restoreOne(parseShownName(ref), options, setup));
  });
}
async function restoreOne(typed, { to, dryRun: dryRun2 }, setup) {
  const { session, guarded } = setup;
  const { source, ...change } = await planRestore(typed, to, guarded);
  const { ref, old, new: value } = change;
  if (old === value) return session.say([`refguard: ${ref} is at ${describeValue(value)} already`]);
  checkNames2([change], setup);
  if (!dryRun2) await applyRestore([change], guarded);
  await session.say([
    `refguard: ${dryRun2 ? "would restore" : "restored"} ${ref} to ${describeValue(value)}${source ? `, from ${source}` : ""}; it ${dryRun2 ? "is" : "was"} ${old ? `at ${describeValue(old)}` : "absent"}`,
    ...!dryRun2 && checkedOutAmong([change], guarded) ? [`It ${CHECKED_OUT}`] : []
  ]);
}
async function restoreMany(options, setup) {
  const { session, guarded, commands } = setup;
  const { changes, left, subject } = await planMany(options, guarded);
  checkNames2(changes, setup);
  const isMade = changes.length > 0 && !options.dryRun;
  const id = isMade ? await applyRestore(changes, guarded) : void 0;
  const checkedOut = isMade && checkedOutAmong(changes, guarded);
  const describe5 = ({ ref, old, new: value }) => `  ${ref}  ${value === null ? `delete ${describeValue(old)}` : old === null ? `create ${describeValue(value)}` : `move ${describeValue(old)} -> ${describeValue(value)}`}`;
  await session.say([
    ...changes.map(describe5),
    ...left.map(({ ref, reason }) => `  ${ref}  left as it is: ${LEFT[reason]}`),
    `refguard: ${options.dryRun ? "would restore" : "restored"} ${count(changes.length, "ref")} to ${subject}${changes.some((change) => change.new === null) ? ", deleting those that did not exist then" : ""}${left.length ? `, and ${options.dryRun ? "leave" : "left"} ${left.length}` : ""}`,
    ...checkedOut ? [`${checkedOut} ${CHECKED_OUT}`] : [],
    ...id ? [`To undo this: ${commands.refguard("restore", "--push", id)}`] : []
  ]);
  if (left.some(({ reason }) => reason === "objectGone" || reason === "damaged")) session.status = 1;
}
async function planMany({ push: push2, to }, guarded) {
  if (push2 !== void 0) {
    const { origin, ...plan2 } = await planUndo(push2, guarded);
    return { ...plan2, subject: `before the ${origin.how} by ${origin.user} at ${origin.time}` };
  }
  const time = parseTime(to ?? "");
  if (time === void 0) throw wrong2('--all needs --to with a time, such as "2 hours ago" or "2026-01-31 14:00"');
  const { since, ...plan } = await planRollback(time, guarded);
  if (since && Date.parse(since) > time)
    guarded.warn(`the journal begins at ${since}, so changes before then may not be undone`);
  return { ...plan, subject: new Date(time).toISOString() };
}
function checkNames2(changes, { guarded, commands }) {
  const index = new NameIndex(guarded.reader);
  const returning = changes.filter(({ old }) => old === null);
  const blocked = returning.flatMap(({ ref }) => {
    const other = conflictingRef(ref, index);
    return other === void 0 ? [] : { ref, other };
  });
  if (blocked.length) {
    const pairs = blocked.slice(0, 20).map(({ ref, other }) => `${other} is in the way of ${ref}`);
    const remove = commands.git("update-ref", "-d", blocked[0].other);
    throw wrong2(
      `nothing was restored: ${pairs.join("; ")}. Copy its commit to another name if you need it, and delete it: ${remove}`
    );
  }
  for (const { ref } of returning)
    for (const { id, message } of creationHazards(ref, index, index))
      if (id === "refCaseCollision") guarded.warn(`${ref}: ${message}`);
}
function checkedOutAmong(changes, { repository, reader }) {
  const { name } = resolve2(reader, "HEAD");
  return !repository.bare && changes.some(({ ref }) => ref === name) ? name : void 0;
}

// src/cli/status.ts
init_node_path();

// src/report/prometheus.ts
function renderGauges(gauges) {
  const label = ([key, value]) => `${key}="${printable(value).replace(/["\\]/g, "\\$&")}"`;
  return gauges.filter(({ samples }) => samples.length).flatMap(({ name, help, samples }) => [
    `# HELP ${name} ${help}
# TYPE ${name} gauge
`,
    ...samples.map(([labels, value]) => `${name}{${Object.entries(labels).map(label).join(",")}} ${value}
`)
  ]).join("");
}

// src/cli/status-report.ts
var verdictOn = ({ isGuarded, mode }) => !isGuarded ? "NOT guarded" : mode === "warn" ? "warn-only" : "guarded";
function describeBriefly({ repository, guard }) {
  return [`${verdictOn(guard).padEnd(12)} ${repository.commonDir}`];
}
function describeInFull({ repository, guard, replica, journalBytes, lastRefusal }) {
  const { host, hooks, policy, defaultBranch } = guard;
  const fields = {
    Host: host && HOST_TITLES[host],
    Hooks: `${hooks.join(", ") || "none of refguard"}, in ${guard.hooksFolder}`,
    Code: guard.node && `refguard ${guard.version ?? "of an unknown version"}, on Node ${guard.node}`,
    Mode: guard.mode,
    Journal: count(journalBytes, "byte"),
    "Last refusal": lastRefusal ? [lastRefusal.time, lastRefusal.user, lastRefusal.ref, lastRefusal.findings?.join(", ")].filter(Boolean).join("  ") : "none"
  };
  const judgesHere = guard.isGuarded && hooks.some((hook) => hook !== "pre-push");
  return [
    `refguard: ${repository.commonDir} is ${verdictOn(guard)}`,
    ...Object.entries(fields).flatMap(([name, value]) => value ? `  ${`${name}:`.padEnd(14)}${value}` : []),
    ...replica ? ["", ...describeGroup(replica)] : [],
    ...judgesHere && policy ? ["", "Rules:", ...describePolicy(policy, repository.bare, defaultBranch)] : []
  ];
}
function statusToJson({ repository, guard, replica, journalBytes, lastRefusal }) {
  return {
    repository: printable(repository.commonDir),
    guarded: guard.isGuarded,
    mode: guard.mode,
    host: guard.host ?? null,
    hooksFolder: printable(guard.hooksFolder),
    hooks: guard.hooks,
    node: guard.node ?? null,
    version: guard.version ?? null,
    defaultBranch: guard.defaultBranch ? showName(guard.defaultBranch) : null,
    policy: guard.policy ? policyToJson(guard.policy, repository.bare) : null,
    replica: replica ? { ...replica, findings: void 0 } : null,
    journalBytes,
    lastRefusal: lastRefusal ? toJsonRecord(lastRefusal) : null
  };
}
function statusGauges(statuses, failures) {
  const gauge = (name, help, valueOf2) => ({
    name: `refguard_${name}`,
    help,
    samples: statuses.flatMap((status) => {
      const value = valueOf2(status);
      return value === void 0 ? [] : [[{ repository: status.repository.commonDir }, Number(value)]];
    })
  });
  const guarded = gauge("guarded", "Whether git would run refguard in the repository.", ({ guard }) => guard.isGuarded);
  return renderGauges([
    {
      ...guarded,
      samples: [...guarded.samples, ...failures.map(({ repository = "" }) => [{ repository }, 0])]
    },
    gauge("warn_only", "Whether the hooks only warn.", ({ guard }) => guard.mode === "warn"),
    gauge(
      "outdated",
      "Whether the hooks should be installed again.",
      ({ guard }) => guard.findings.some(({ id }) => id === "guardOutdated")
    ),
    gauge("replica_members", "How many members its replica group has.", ({ replica }) => replica?.members.length),
    gauge(
      "replica_members_current",
      "How many of them have every write.",
      ({ replica }) => replica?.members.filter(({ state }) => state === "current").length
    ),
    gauge("journal_size_bytes", "The size of the journal.", ({ journalBytes }) => journalBytes),
    gauge(
      "last_refusal_timestamp_seconds",
      "When a change was last refused.",
      ({ lastRefusal }) => lastRefusal && Date.parse(lastRefusal.time) / 1e3
    )
  ]);
}

// src/cli/status.ts
function addStatus(program2, session) {
  program2.command("status").description("say whether git would run the hooks, and what they protect; changes nothing").argument("[path...]", "repositories to check (default: the current folder's)").option("-r, --recursive", "check every repository under the paths").addOption(new Option("--format <format>", "output format").choices(["text", "json", "prometheus"]).default("text")).addHelpText("after", example("refguard status", "refguard status --recursive /srv/git")).action((paths, options) => run10(session, paths, options));
}
async function run10(session, paths, { recursive, format }) {
  const isMany = recursive === true || paths.length > 1;
  const one = isMany ? void 0 : paths[0] === void 0 ? session.repository() : session.repositoryAt(paths[0]);
  const located = one ? /* @__PURE__ */ new Map([[one.commonDir, one]]) : locate(session, paths, recursive);
  const checker = new GuardChecker(session, readHookCode(node_path_default.join(session.dist, "hooks")));
  const progress = new Progress(located.size);
  const statusOf2 = async (repository) => {
    const isMember = lstat(memberFileOf(repository)) !== void 0;
    const guard = await checker.check(repository, isMember ? SERVER_HOOKS : void 0);
    const replica = isMember ? await groupStatus(Member.of(await openWithoutSwitching(session, repository))) : void 0;
    const journal = journalFile(repository);
    return {
      repository,
      guard,
      replica,
      journalBytes: journal.size(),
      lastRefusal: journal.lastRefusal()
    };
  };
  const statuses = [];
  const failures = [];
  try {
    for (const [repository, found] of located) {
      const result = "failure" in found ? found : await statusOf2(found).catch((error) => ({ failure: messageOf(error) }));
      if ("failure" in result)
        failures.push(
          createFinding("notGuarded", {
            repository,
            message: `It could not be checked: ${result.failure}.`,
            hint: advice("See what is wrong with it.", shellCommand("refguard", "verify", repository))
          })
        );
      else statuses.push(result);
      progress.advance();
    }
  } finally {
    checker.close();
    progress.end();
  }
  const findings = [
    ...failures,
    ...statuses.flatMap(({ guard, replica }) => [...guard.findings, ...replica?.findings ?? []])
  ];
  const ok = passes(findings, "error");
  session.status = ok ? 0 : 1;
  if (format === "prometheus") return session.printVerdict(statusGauges(statuses, failures));
  const guarded = statuses.filter(({ guard }) => guard.isGuarded);
  const onTrial = guarded.filter(({ guard }) => guard.mode === "warn").length;
  const summary = `refguard: ${guarded.length.toLocaleString("en")} of ${count(located.size, "repository", "repositories")} guarded${onTrial ? `, ${onTrial} of them in warn-only mode` : ""}; ${summarize(findings)}
`;
  const lines2 = [
    ...statuses.flatMap(isMany ? describeBriefly : describeInFull),
    ...failures.map(({ repository }) => `NOT guarded  ${repository}`)
  ];
  await printFindings(session, format, {
    findings,
    ok,
    heading: lines2.map((line) => `${printable(line)}
`).join(""),
    ending: isMany ? summary : "",
    byRepository: isMany,
    json: { repositories: statuses.map(statusToJson) }
  });
}

// src/cli/all-commands.ts
var COMMANDS = [
  ...READING_COMMANDS,
  addReflogExpire,
  addRepair,
  addInstall,
  addStatus,
  addHook,
  addPolicy,
  addJournal,
  addRestore,
  addReplica,
  addRelease,
  addAudit,
  addReport,
  addExplain
];
var main = (args, dist) => run4(COMMANDS, args, dist);
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  COMMANDS,
  main,
  serveInstalls
});
