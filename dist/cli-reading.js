"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __knownSymbol = (name, symbol) => (symbol = Symbol[name]) ? symbol : /* @__PURE__ */ Symbol.for("Symbol." + name);
var __typeError = (msg) => {
  throw TypeError(msg);
};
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
var __using = (stack, value, async) => {
  if (value != null) {
    if (typeof value !== "object" && typeof value !== "function") __typeError("Object expected");
    var dispose2, inner;
    if (async) dispose2 = value[__knownSymbol("asyncDispose")];
    if (dispose2 === void 0) {
      dispose2 = value[__knownSymbol("dispose")];
      if (async) inner = dispose2;
    }
    if (typeof dispose2 !== "function") __typeError("Object not disposable");
    if (inner) dispose2 = function() {
      try {
        inner.call(this);
      } catch (e) {
        return Promise.reject(e);
      }
    };
    stack.push([async, dispose2, value]);
  } else if (async) {
    stack.push([async]);
  }
  return value;
};
var __callDispose = (stack, error, hasError) => {
  var E = typeof SuppressedError === "function" ? SuppressedError : function(e, s, m, _) {
    return _ = Error(m), _.name = "SuppressedError", _.error = e, _.suppressed = s, _;
  };
  var fail = (e) => error = hasError ? new E(e, error, "An error was suppressed during disposal") : (hasError = true, e);
  var next = (it) => {
    while (it = stack.pop()) {
      try {
        var result = it[1] && it[1].call(it[2]);
        if (it[0]) return Promise.resolve(result).then(next, (e) => (fail(e), next()));
      } catch (e) {
        fail(e);
      }
    }
    if (hasError) throw error;
  };
  return next();
};

// scripts/dispose-symbol.js
var dispose;
var init_dispose_symbol = __esm({
  "scripts/dispose-symbol.js"() {
    "use strict";
    dispose = globalThis.Symbol.dispose ?? /* @__PURE__ */ Symbol.for("Symbol.dispose");
  }
});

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
    init_dispose_symbol();
    dirname = (...args) => require("node:path").dirname(...args);
    isAbsolute = (...args) => require("node:path").isAbsolute(...args);
    join = (...args) => require("node:path").join(...args);
    resolve = (...args) => require("node:path").resolve(...args);
    node_path_default = require("node:path");
  }
});

// node_modules/commander/lib/error.js
var require_error = __commonJS({
  "node_modules/commander/lib/error.js"(exports2) {
    init_dispose_symbol();
    var CommanderError2 = class extends Error {
      /**
       * Constructs the CommanderError class
       * @param {number} exitCode suggested exit code which could be used with process.exit
       * @param {string} code an id string representing the error
       * @param {string} message human-readable description of the error
       */
      constructor(exitCode, code, message) {
        super(message);
        Error.captureStackTrace(this, this.constructor);
        this.name = this.constructor.name;
        this.code = code;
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
    init_dispose_symbol();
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
    init_dispose_symbol();
    fork = (...args) => require("node:child_process").fork(...args);
    spawn = (...args) => require("node:child_process").spawn(...args);
    spawnSync = (...args) => require("node:child_process").spawnSync(...args);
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
    init_dispose_symbol();
    node_fs_default = require("node:fs");
  }
});

// node_modules/commander/lib/help.js
var require_help = __commonJS({
  "node_modules/commander/lib/help.js"(exports2) {
    init_dispose_symbol();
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
      formatItemList(heading, items, helper) {
        if (items.length === 0) return [];
        return [helper.styleTitle(heading), ...items, ""];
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
    init_dispose_symbol();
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
      helpGroup(heading) {
        this.helpGroupHeading = heading;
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
    init_dispose_symbol();
    var maxDistance = 3;
    function editDistance(a, b) {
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
        const distance = editDistance(word, candidate);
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
    init_dispose_symbol();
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
          outputError: (str, write) => write(str),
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
      _exit(exitCode, code, message) {
        if (this._exitCallback) {
          this._exitCallback(new CommanderError2(exitCode, code, message));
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
        proc.on("close", (code) => {
          code = code ?? 1;
          if (!exitCallback) {
            process2.exit(code);
          } else {
            exitCallback(
              new CommanderError2(
                code,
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
        const code = config.code || "commander.error";
        this._exit(exitCode, code, message);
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
      helpGroup(heading) {
        if (heading === void 0) return this._helpGroupHeading ?? "";
        this._helpGroupHeading = heading;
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
      commandsGroup(heading) {
        if (heading === void 0) return this._defaultCommandGroup ?? "";
        this._defaultCommandGroup = heading;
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
      optionsGroup(heading) {
        if (heading === void 0) return this._defaultOptionGroup ?? "";
        this._defaultOptionGroup = heading;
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
        const write = (str) => {
          if (!hasColors) str = this._outputConfiguration.stripColor(str);
          return baseWrite(str);
        };
        return { error, write, hasColors, helpWidth };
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
    init_dispose_symbol();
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

// src/cli/reading-commands.ts
var reading_commands_exports = {};
__export(reading_commands_exports, {
  READING_COMMANDS: () => READING_COMMANDS,
  main: () => main,
  serveVerifications: () => serveVerifications
});
module.exports = __toCommonJS(reading_commands_exports);
init_dispose_symbol();

// src/cli/program.ts
init_dispose_symbol();
init_node_path();

// node_modules/commander/esm.mjs
init_dispose_symbol();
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

// src/errors.ts
init_dispose_symbol();
var MARK = /* @__PURE__ */ Symbol.for("refguard.error");
var RefguardError = class _RefguardError extends Error {
  constructor(code, message, details = {}) {
    super(message, details);
    this.code = code;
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
var badInput = (message, details) => new RefguardError("badInput", message, details);
function cannot(code, operation, path, reason, details) {
  return new RefguardError(code, `cannot ${operation} ${path}: ${reason}`, { path, operation, ...details });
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

// src/text/escape.ts
init_dispose_symbol();

// src/text/bytes.ts
init_dispose_symbol();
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
function decodeText(bytes) {
  const [first, second] = bytes;
  const even = bytes.subarray(0, bytes.length & ~1);
  const text = first === 254 && second === 255 || first === 0 && second ? Buffer.from(even).swap16().toString("utf16le") : first === 255 && second === 254 || first && second === 0 ? even.toString("utf16le") : decode(bytes);
  return text.replace(/^\ufeff+/, "").replace(/\r+\n?/g, (ends) => ends.endsWith("\n") ? "\n" : "\n".repeat(ends.length));
}

// src/text/escape.ts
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
function parseShellWord(word) {
  return word.replace(
    /'([^']*)'|"((?:\\.|[^"\\])*)"|\\(.)/g,
    (_, single, double, one) => single ?? double?.replace(/\\(.)/g, "$1") ?? one
  );
}

// src/version.ts
init_dispose_symbol();
var VERSION = "0.3.0";

// src/cli/session.ts
init_dispose_symbol();
init_node_path();

// src/git/owner.ts
init_dispose_symbol();

// builtin:node:os
init_dispose_symbol();
var node_os_default = require("node:os");

// src/git/owner.ts
init_node_path();

// src/system/files.ts
init_dispose_symbol();
init_node_fs();
init_node_path();
function nativePath(path) {
  return hasRawBytes(path) ? encode(path) : path;
}
function isAbsent(error) {
  const code = codeOf(error);
  return code === "ENOENT" || code === "ENOTDIR" || code === "ENAMETOOLONG";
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
function namesIn(folder) {
  try {
    return node_fs_default.readdirSync(folder);
  } catch {
    return [];
  }
}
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
  /** With what has been appended since it was opened. */
  readToEnd(position) {
    const bytes = Buffer.allocUnsafe(Math.max(0, node_fs_default.fstatSync(this.fd).size - position));
    return bytes.subarray(0, this.read(bytes, bytes.length, position));
  }
  close() {
    node_fs_default.closeSync(this.fd);
  }
  [dispose]() {
    this.close();
  }
};
function readBytes(path, limit) {
  var _stack = [];
  try {
    const file = __using(_stack, RegularFile.open(path));
    if (!file) return void 0;
    const bytes = Buffer.allocUnsafe(Math.min(file.size, limit));
    return bytes.subarray(0, file.read(bytes, bytes.length, 0));
  } catch (_) {
    var _error = _, _hasError = true;
  } finally {
    __callDispose(_stack, _error, _hasError);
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
var childrenOf = (folder) => namesIn(folder).map((name) => join(folder, name));
function ancestorsOf(file) {
  const parent = dirname(file);
  return parent === file ? [] : [parent, ...ancestorsOf(parent)];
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
var HOST_VARIABLES = ["GL_USERNAME", "GL_USER", "GITEA_PUSHER_NAME", "GITHUB_USER_LOGIN", "REMOTE_USER"];
function authenticatedUser(env) {
  const named = HOST_VARIABLES.map((name) => env[name]).find(Boolean);
  if (named && named === env.GITEA_PUSHER_NAME && Number(env.GITEA_DEPLOY_KEY_ID))
    return `deploy-key:${env.GITEA_DEPLOY_KEY_ID}`;
  if (named) return named;
  try {
    return node_os_default.userInfo().username;
  } catch {
    return `uid ${process.geteuid?.()}`;
  }
}

// src/git/runner.ts
init_dispose_symbol();
init_node_child_process();
var spawnGit = (request) => spawnProgram("git", request);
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
init_dispose_symbol();
init_node_fs();
init_node_path();

// src/gitdir/config-file.ts
init_dispose_symbol();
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

// src/gitdir/repository.ts
init_dispose_symbol();
init_node_fs();
init_node_path();
var SHA1 = { name: "sha1", hexLength: 40, zero: "0".repeat(40) };
var SHA256 = { name: "sha256", hexLength: 64, zero: "0".repeat(64) };
function workingTreeOf({ dotGit }) {
  return dotGit && node_path_default.dirname(dotGit);
}
var DEPTH_LIMIT = 6;
function alternatesOf(objectDir, depth = 0) {
  const file = node_path_default.join(objectDir, "info/alternates");
  const lines = depth < DEPTH_LIMIT && linkTarget(file) ? readText(file)?.split("\n") ?? [] : [];
  const folders = lines.filter((line) => /^[^#"\0][^\0]*$/.test(line)).map((line) => node_path_default.resolve(objectDir, line));
  return [
    ...new Set(folders.flatMap((folder) => [folder, ...isThere(folder) ? alternatesOf(folder, depth + 1) : []]))
  ];
}
var missingAlternates = (objectDir) => alternatesOf(objectDir).filter((folder) => !isThere(folder));
var isThere = (folder) => linkTarget(folder)?.isDirectory() === true;
function hasTables(commonDir) {
  const isFile = (path) => linkTarget(`${commonDir}/${path}`)?.isFile() === true;
  return isFile("refs/heads") && isFile("reftable/tables.list");
}
function formatOnDisk({ commonDir, objectDir }) {
  const list2 = (folder) => unlessAbsent(() => node_fs_default.readdirSync(`${objectDir}/${folder}`)) ?? [];
  const hasLongNames = (folder) => list2(folder).some((name) => /[0-9a-f]{62}/.test(name));
  return { hash: list2(".").some(hasLongNames) ? SHA256 : SHA1, refStorage: hasTables(commonDir) ? "reftable" : "files" };
}
var pathFromGitDir = ({ commonDir }, file) => node_path_default.relative(commonDir, file).replaceAll(node_path_default.sep, "/");

// src/gitdir/worktree-links.ts
init_dispose_symbol();
init_node_path();
function gitFileTarget(dotGit) {
  const target = /^gitdir: ([^\0]+?)[\r\n]*$/.exec(readIfOpen(dotGit) ?? "")?.[1];
  return target && node_path_default.resolve(node_path_default.dirname(dotGit), target);
}
function recordedGitFile(entry) {
  const dotGit = /^([^\0\n]*\.git)\s*$/.exec(readIfOpen(node_path_default.join(entry, "gitdir")) ?? "")?.[1];
  return dotGit && node_path_default.resolve(entry, dotGit);
}
var readIfOpen = (file) => {
  try {
    return readText(file);
  } catch {
    return void 0;
  }
};
function isSameFile(one, other) {
  const [a, b] = [one, other].map((file) => file && linkTarget(file));
  return !!a && !!b && a.ino === b.ino && a.dev === b.dev;
}
function belongsTo(dotGit, entry) {
  const [target, recorded] = [gitFileTarget(dotGit), recordedGitFile(entry)];
  if (!target || linkTarget(target)) return isSameFile(target, entry);
  return !!recorded && node_path_default.relative(recorded, target) === node_path_default.relative(dotGit, entry);
}
function findGitFiles(entry) {
  const recorded = recordedGitFile(entry);
  const above = ancestorsOf(entry).slice(2);
  const parents = /* @__PURE__ */ new Set([...above.slice(0, 2), ...recorded ? [node_path_default.join(recorded, "../..")] : []]);
  const tails = recorded ? ancestorsOf(recorded).map((folder) => node_path_default.relative(folder, recorded)) : [];
  const candidates = /* @__PURE__ */ new Set([
    ...[...parents].flatMap(childrenOf).map((folder) => node_path_default.join(folder, ".git")),
    ...above.flatMap((folder) => tails.map((tail) => node_path_default.join(folder, tail)))
  ]);
  const found = [...candidates].filter((dotGit) => belongsTo(dotGit, entry));
  return found.filter((dotGit, i) => !found.slice(0, i).some((other) => isSameFile(other, dotGit)));
}
function findRepositoriesOf(dotGit) {
  const target = gitFileTarget(dotGit);
  const named = target && node_path_default.basename(node_path_default.dirname(target)) === "worktrees" ? [node_path_default.join(target, "../..")] : [];
  const folders = [
    ...ancestorsOf(dotGit).slice(1),
    ...[node_path_default.join(dotGit, "../.."), ...named.map((gitDir) => node_path_default.join(gitDir, "../.."))].flatMap(childrenOf)
  ];
  const hasIt = (gitDir) => childrenOf(node_path_default.join(gitDir, "worktrees")).some(
    (entry) => linkTarget(`${entry}/gitdir`) && (isSameFile(recordedGitFile(entry), dotGit) || belongsTo(dotGit, entry))
  );
  return [...named, ...folders.flatMap((folder) => [node_path_default.join(folder, ".git"), folder]).filter(hasIt)];
}

// src/gitdir/discover.ts
var CONFIG_LIMIT = 64 << 20;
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
    if (gitDir !== dotGit) throw brokenGitFile(dotGit, `points at ${gitDir}, which is not a git repository`);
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
  if (readText(candidate) === void 0) return candidate;
  const target = gitFileTarget(candidate);
  if (!target) throw brokenGitFile(candidate, 'is a file, but does not say "gitdir: <path>"');
  return target;
}
function brokenGitFile(dotGit, problem) {
  const advice2 = 'If this is a worktree, run "refguard repair" in its repository, or "git worktree repair" there with this folder as the argument';
  return new RefguardError("notARepository", `${dotGit} ${problem}. ${advice2}`, { path: dotGit });
}
function orUnlinked(open) {
  try {
    return open();
  } catch (error) {
    const unlinked = error instanceof RefguardError && error.code === "notARepository" && error.path;
    const gitDir = unlinked && findRepositoriesOf(unlinked).find(isRepositoryFolder);
    if (!gitDir) throw error;
    const dotGit = node_path_default.basename(gitDir) === ".git" ? gitDir : void 0;
    return { ...describe({ gitDir, dotGit, explicit: false }, gitDir, {}), unlinked };
  }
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
  return parseConfigFile(readText(file, CONFIG_LIMIT) ?? "");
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

// src/guard/become-owner.ts
init_dispose_symbol();
init_node_path();
async function becomeOwnerOf(file, system) {
  if (!isRoot()) return system;
  if (!lstat(file)) return becomeOwnerOf(node_path_default.dirname(file), system);
  const owner = ownerOf(file);
  if (owner.uid === 0) return system;
  await (await Promise.resolve().then(() => __toESM(require("./hooks/hook-policy.cjs"), 1))).loadRegexEngine();
  switchUser(owner);
  if (owner.home) process.env.HOME = owner.home;
  const { GIT_NAMESPACE, SUDO_USER = "root" } = system.env;
  return { ...system, env: { ...environmentFor(owner, system.env), GIT_NAMESPACE, SUDO_USER } };
}

// src/repo/many.ts
init_dispose_symbol();
init_node_path();

// src/gitdir/find.ts
init_dispose_symbol();
init_node_fs();
init_node_path();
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
function workTreeFolder(repository, gitDir) {
  if (gitDir !== repository.commonDir) {
    const dotGit = recordedGitFile(gitDir);
    return dotGit && node_path_default.dirname(dotGit);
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
function submodulesOf(repository) {
  const modules = node_path_default.join(repository.gitDir, "modules");
  return (stat(modules)?.isDirectory() ? findRepositories(modules) : []).map(({ path: folder, error }) => ({
    path: pathFromGitDir(repository, folder),
    open() {
      if (error) throw error;
      return discoverNamed(folder, { GIT_CEILING_DIRECTORIES: node_path_default.dirname(folder) });
    }
  }));
}

// src/repo/many.ts
function locate(paths, { cwd, env, recursive }) {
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
    const found = findRepositories(node_path_default.resolve(cwd, top));
    if (!found.length) throw new RefguardError("notARepository", `there is no repository under ${top}`);
    for (const { path: folder, error } of found) {
      if (error) located.set(folder, { failure: error.message });
      else add(folder, () => discoverNamed(folder, { GIT_CEILING_DIRECTORIES: node_path_default.dirname(folder) }));
    }
  };
  for (const named of paths.length ? paths : ["."])
    add(named, () => recursive ? search2(named) : discoverNamed(node_path_default.resolve(cwd, named), env));
  return located;
}
async function forEachRepository(located, work, { jobs = 1, progress } = {}) {
  const results = /* @__PURE__ */ new Map();
  const queue = located.entries();
  const drain = async (slot) => {
    for (const [key, found] of queue) {
      try {
        results.set(key, "failure" in found ? found : await work(found, slot));
      } catch (error) {
        results.set(key, { failure: messageOf(error) });
      }
      progress?.advance();
    }
  };
  await Promise.all(Array.from({ length: Math.min(jobs, located.size) }, (_, slot) => drain(slot)));
  return new Map(Array.from(located.keys(), (key) => [key, results.get(key)]));
}

// src/repo/repo.ts
init_dispose_symbol();

// src/git/access.ts
init_dispose_symbol();
init_node_fs();
init_node_path();

// src/git/git.ts
init_dispose_symbol();

// builtin:node:stream
init_dispose_symbol();
function PassThrough(...args) {
  return new (require("node:stream")).PassThrough(...args);
}

// src/collections.ts
init_dispose_symbol();
function groupBy(items, keyOf2) {
  const groups = /* @__PURE__ */ new Map();
  for (const item of items) {
    const key = keyOf2(item);
    if (key !== void 0 && !groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}
var LIMIT = 2e5;
function memoized(memo, key, compute) {
  if (memo.has(key)) return memo.get(key);
  if (memo.size >= LIMIT) memo.clear();
  const value = compute();
  memo.set(key, value);
  return value;
}

// src/git/config.ts
init_dispose_symbol();
var Config = class _Config {
  /** In git's order, so the last of a key counts. Keys are in lower case, but for their subsections. */
  constructor(entries2, home) {
    this.entries = entries2;
    this.home = home;
  }
  entries;
  home;
  /** With `home`, as a host's git reads it: with the config in that home, and neither the system's nor this user's. */
  static async read(git, home) {
    const env = home ? { HOME: home, GIT_CONFIG_NOSYSTEM: "1", GIT_CONFIG_GLOBAL: void 0, XDG_CONFIG_HOME: void 0 } : {};
    return new _Config(_Config.parse((await git.run(["config", "-z", "--list"], { env })).stdout).entries, home);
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
    throw badInput(`${key} in git config is "${value}", but must be a whole number`);
  }
  boolean(key) {
    const value = this.get(key);
    const parsed = parseBoolean(value);
    if (value !== void 0 && parsed === void 0) {
      throw badInput(`${key} in git config is "${value}", but must be true or false`);
    }
    return parsed;
  }
};
function expandHome(path, home) {
  return path.replace(/^~(?=\/)/, () => home ?? node_os_default.homedir());
}
function usualRemotes(config) {
  return config.entries.flatMap(([key, value]) => {
    const remote = /^remote\.(.+)\.fetch$/s.exec(key)?.[1];
    return remote && value.replace(/^\+/, "") === `refs/heads/*:refs/remotes/${remote}/*` ? remote : [];
  });
}

// src/git/git.ts
var PLAIN_ANSWERS = {
  GIT_NO_REPLACE_OBJECTS: "1",
  GIT_NO_LAZY_FETCH: "1",
  // For versions of git that do not know the variable above.
  GIT_ALLOW_PROTOCOL: "none",
  LC_ALL: "C"
};
var REAL_OBJECTS = ["core.commitGraph", "core.multiPackIndex", "core.useReplaceRefs"].flatMap((key) => [
  "-c",
  `${key}=false`
]);
var SEES_REAL_CONFIG = ["config", "version", "commit-graph", "multi-pack-index"];
var commandIn = (args) => args.find((arg) => /^[a-z][a-z-]*$/.test(arg)) ?? "";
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
  /** It runs none of the hooks that are set up on this side, whether in a folder or in `config`. A server's still run. */
  async withoutHooks(config) {
    const { entries: entries2 } = config ?? await Config.read(this);
    const names = new Set(entries2.flatMap(([key]) => /^hook\.([^=]+)\.event$/.exec(key)?.[1] ?? []));
    const disabled = [...names, "reference-transaction", "pre-push"].map((name) => `hook.${name}.enabled=false`);
    return this.withConfig(`core.hooksPath=${node_os_default.devNull}`, ...disabled);
  }
  /** It sees the objects in this folder too. */
  borrowing(objectDir) {
    const quoted = `"${objectDir.replace(/["\\]/g, "\\$&")}"`;
    return this.with({ env: { ...this.setup.env, GIT_ALTERNATE_OBJECT_DIRECTORIES: quoted } });
  }
  /** Each setting is `key=value`. */
  withConfig(...settings) {
    return this.with({ options: [...this.setup.options ?? [], ...settings.flatMap((setting) => ["-c", setting])] });
  }
  /** What `run` would start. */
  request(args, env) {
    const { cwd, user, options = [], overrides } = this.setup;
    const all = [...options, ...SEES_REAL_CONFIG.includes(commandIn(args)) ? [] : REAL_OBJECTS, ...args];
    return { args: all, cwd, user, env: { ...this.setup.env, ...PLAIN_ANSWERS, ...overrides, ...env } };
  }
  async run(args, { input, lines, output, env, allow = [] } = {}) {
    const request = {
      ...this.request(args, env),
      input: lines ? [Buffer.from(lines.length ? `${lines.join("\n")}
` : "")] : input,
      output
    };
    let result;
    try {
      result = await this.runner(request);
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
  const lines = stderr.subarray(-8e3).toString().replaceAll("\n	", " ").split("\n").filter(Boolean);
  const reasons = lines.filter((line) => /^(?:fatal:|error:|remote:| ! )/.test(line));
  const fromServer = reasons.filter((line) => /^remote:\s*\S/.test(line)).map((line) => line.trimEnd());
  const own = (reasons.length ? reasons : lines).filter((line) => !line.startsWith("remote:"));
  const said = [...fromServer.slice(0, 30), ...own.slice(-3)].join("; ").replace(/\.$/, "").replace(/(?<=:\/\/)[^/\s]*@/g, "");
  return new RefguardError(
    "gitFailed",
    `git ${commandIn(args)} failed: ${said || (status === null ? "killed" : `status ${status}`)}`
  );
}
var OLDEST = { name: "refguard", since: [2, 28] };
var REFTABLE = { name: "writing to a reftable repository", since: [2, 45] };
var versions = /* @__PURE__ */ new Map();
async function versionOf2(git) {
  const { PATH = "" } = git.setup.env;
  const ask2 = async () => (await git.with({ options: [] }).run(["version"])).stdout.toString();
  try {
    return /\d+(?:\.\d+)+/.exec(await memoized(versions, PATH, ask2))?.[0] ?? "an unknown version";
  } catch (error) {
    versions.delete(PATH);
    throw error;
  }
}
async function isGitAtLeast(git, major, minor) {
  const [first, second] = (await versionOf2(git)).split(".").map(Number);
  return (first - major || second - minor) >= 0;
}
async function requireGit(git, { name, since }, repository) {
  if (await isGitAtLeast(git, ...since)) return;
  const message = `${name} needs git ${since.join(".")} or later, but ${await versionOf2(git)} is installed`;
  throw new RefguardError(
    "unsupportedRepository",
    message,
    repository && { path: repository.commonDir, operation: "write" }
  );
}
async function requireSupportedGit({ runner, env, user }) {
  await requireGit(new Git(runner, { cwd: "/", env, user }), OLDEST).catch((error) => {
    if (codeOf(error) === "unsupportedRepository") throw error;
  });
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
  const allowed = await allowedUser(repository, system);
  await requireSupportedGit({ runner: system.runner, ...allowed });
  return allowed;
}
async function allowedUser(repository, system) {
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
function housekeepingGit(git, repository, config) {
  const { commonDir } = repository;
  const { env, user } = git.setup;
  const foreign = !user && isRoot() && pathOwnedByAnother(repository);
  const owner = foreign ? ownerOf(foreign) : void 0;
  return git.with({
    user: owner ? { uid: owner.uid, gid: owner.gid } : user,
    env: {
      ...owner ? environmentFor(owner, env) : env,
      GIT_DIR: commonDir,
      GIT_OBJECT_DIRECTORY: permanentObjectDir(repository, env),
      GIT_QUARANTINE_PATH: void 0,
      GIT_REFERENCE_BACKEND: env.GIT_REFERENCE_BACKEND,
      GIT_COMMITTER_NAME: "refguard",
      GIT_COMMITTER_EMAIL: ""
    }
  }).withoutHooks(config);
}
function permanentObjectDir({ commonDir, objectDir }, env) {
  return env.GIT_QUARANTINE_PATH || env.GIT_ALTERNATE_OBJECT_DIRECTORIES ? node_path_default.join(commonDir, "objects") : objectDir;
}

// src/git/history.ts
init_dispose_symbol();

// src/git/objects.ts
init_dispose_symbol();

// src/git/oid-table.ts
init_dispose_symbol();

// src/system/window.ts
init_dispose_symbol();
function memorySource(bytes) {
  return { size: bytes.length, read: (into, length, position) => bytes.copy(into, 0, position, position + length) };
}
function partOf(source, from, until = Infinity) {
  return {
    size: Math.max(0, Math.min(source.size, until) - from),
    read: (into, length, position) => source.read(into, length, from + position)
  };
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
      const found = window.bytes.subarray(0, Math.min(window.length, end - window.offset)).lastIndexOf(LF);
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
function* wholeLinesBackwards(source) {
  const buffer = Buffer.allocUnsafe(WINDOW_LIMIT);
  for (let end = source.size; end > 0; ) {
    const offset = Math.max(0, end - buffer.length);
    const bytes = buffer.subarray(0, source.read(buffer, end - offset, offset));
    const start = offset ? bytes.subarray(0, -1).indexOf(LF) + 1 : 0;
    yield bytes.subarray(start);
    end = offset + start;
  }
}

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
  batch = new Int32Array(0);
  stride;
  spare;
  spareView;
  /** The number of the hex id at `start`, which is added if it is new. */
  addAt(view, start, hash = this.hashOf(view, start)) {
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
  /** As `addAt` for each. The numbers last until the next call. */
  addAll(view, starts) {
    const { length } = starts;
    if (this.batch.length < 2 * length) this.batch = new Int32Array(4 * length);
    const { batch, slots, views } = this;
    for (let i = 0; i < length; i++) batch[i] = this.hashOf(view, starts[i]);
    for (let i = 0; i < length; i++) batch[length + i] = slots[batch[i] & slots.length - 2] - 1;
    for (let i = 0; i < length; i++) {
      const index = batch[length + i];
      if (index < 0) continue;
      const [page, offset] = [views[index >>> PAGE_BITS], this.offsetOf(index)];
      batch[length + i] = page.getUint8(offset) + page.getUint8(offset + this.hexLength);
    }
    for (let i = 0; i < length; i++) batch[i] = this.addAt(view, starts[i], batch[i]);
    return batch.subarray(0, length);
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
  /** Its ids, but for those that `other` has too. */
  without(other) {
    const oids = [];
    for (let index = 0; index < this.size; index++) {
      const [view, start] = [this.views[index >>> PAGE_BITS], this.offsetOf(index)];
      if (!other?.slots[other.slotOf(view, start, other.hashOf(view, start))]) oids.push(this.oid(index));
    }
    return oids;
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
    return hash | 0;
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
  [dispose]() {
    this.close();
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
  const lines = answers.toString("latin1").split("\n");
  return expressions.map((_, i) => {
    const [oid = "", word] = lines[i]?.split(" ") ?? [];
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
    lines: [...new Set(oids)]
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
var TREE_MODE = 16384;
var SUBMODULE_MODE = 57344;
function* treeEntries(content, hexLength) {
  for (let at = 0, nameEnd; (nameEnd = content.indexOf(0, at)) >= 0; ) {
    const text = content.toString("latin1", at, nameEnd);
    at = nameEnd + 1 + hexLength / 2;
    if (at <= content.length)
      yield {
        name: text.slice(text.indexOf(" ") + 1),
        mode: parseInt(text, 8) & 61440,
        oid: content.toString("hex", nameEnd + 1, at)
      };
  }
}

// src/git/signatures/signed.ts
init_dispose_symbol();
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
    newCommits: (tips, bases) => commitGraph(git, tips, bases),
    read: (oids) => readObjects(git, oids),
    gitWith: () => Promise.resolve(git),
    containing: (tips, commits) => containing(git, tips, commits),
    notReached: (commits, tips) => notReached(git, commits, tips)
  };
}
function remembering(key, ask2, known = /* @__PURE__ */ new Map()) {
  const batches = /* @__PURE__ */ new Map();
  for (const [name, answer] of known) batches.set(name, { done: Promise.resolve(), answer: () => answer });
  return async (questions) => {
    const fresh = questions.filter((question) => !batches.has(key(question)));
    const batch = {
      done: ask2(fresh).then((answer) => void (batch.answer = answer))
    };
    for (const question of fresh) batches.set(key(question), batch);
    const batchOf = (question) => batches.get(key(question)) ?? batch;
    await Promise.all(Array.from(/* @__PURE__ */ new Set([batch, ...questions.map(batchOf)]), ({ done }) => done));
    return (question) => batchOf(question).answer(question);
  };
}
var BATCH_FROM = 4;
var GRAPH_LIMIT = 2e5;
var OCTOPUS_LIMIT = 1e3;
var keyOf = ({ before, after: after2 }) => before + after2;
async function fastForwards(git, moves) {
  const distinct = [...new Map(moves.map((move) => [keyOf(move), move])).values()];
  const proven = new Set(distinct.length < BATCH_FROM ? [] : (await provenTogether(git, distinct)).map(keyOf));
  for (const move of distinct) {
    if (proven.has(keyOf(move))) continue;
    const args = ["merge-base", "--is-ancestor", move.before, move.after];
    if ((await git.run(args, { allow: [1, 128] })).status === 0) proven.add(keyOf(move));
  }
  return (move) => proven.has(keyOf(move));
}
async function provenTogether(git, moves) {
  const lines = moves.flatMap(({ before, after: after2 }) => [after2, `^${before}`]);
  const args = ["rev-list", "--parents", `--max-count=${GRAPH_LIMIT}`, "--stdin"];
  const parents = parseGraph((await git.run(args, { lines, allow: [128] })).stdout);
  return moves.filter(({ before, after: after2 }) => {
    const reached = /* @__PURE__ */ new Set([after2]);
    for (const commit of reached) {
      if (commit === before) return true;
      for (const parent of parents.get(commit) ?? []) reached.add(parent);
    }
    return false;
  });
}
async function commitGraph(git, tips, bases) {
  if (!tips.length) return /* @__PURE__ */ new Map();
  const lines = [...tips, ...bases.map((oid) => `^${oid}`)];
  const args = ["rev-list", "--ignore-missing", "--parents", "--topo-order", "--reverse", "--stdin"];
  return parseGraph((await git.run(args, { lines })).stdout);
}
async function unreached(git, oids, tips) {
  const graph = await commitGraph(git, oids, tips);
  return new Set(oids.filter((oid) => graph.has(oid)));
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
  const args = ["merge-base", "--octopus", ...present];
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
function parseGraph(output) {
  const graph = /* @__PURE__ */ new Map();
  for (const line of output.toString("latin1").split("\n")) {
    const ids = line.split(" ");
    if (line) graph.set(ids[0], ids.slice(1));
  }
  return graph;
}

// src/git/ref-listing.ts
init_dispose_symbol();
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
  const lines = [...decode(listing.stdout).split("\n").slice(0, -1), ...heads.flat()];
  return lines.map((line) => {
    const [name = "", oid = "", target] = line.split(" ");
    return target ? { kind: "symbolic", name, target } : { kind: "direct", name, oid };
  });
}

// src/gitdir/gitea.ts
init_dispose_symbol();
init_node_path();

// src/text/ini.ts
init_dispose_symbol();
function parseIni(text) {
  const values = /* @__PURE__ */ new Map();
  let section = "DEFAULT";
  for (const line of text.split("\n").map((one) => one.trim())) {
    section = /^\[([^\]]+)\]/.exec(line)?.[1] ?? section;
    const [, key, written = ""] = /^([\w.-]+)\s*[=:]\s*(.*)$/.exec(line) ?? [];
    if (!key) continue;
    const value = /^("""|["'`])(.*)\1/.exec(written)?.[2] ?? written.split(/[#;]/)[0].trim();
    const earlier = (whole, name) => values.get(`${section}.${name}`) ?? values.get(`DEFAULT.${name}`) ?? whole;
    values.set(`${section}.${key}`, value.replace(/%\(([^)]+)\)s/g, earlier));
  }
  return values;
}

// src/gitdir/gitea.ts
var sharedFolderIn = (root) => node_path_default.join(root, ".refguard");
var recordIn = (root) => node_path_default.join(sharedFolderIn(root), "gitea-config");
var FORGEJO_HOMES = ["../home", "../../gitea/home", "../../home"];
var REPOSITORIES_ASKED = 200;
function textOf(file, limit = 4096) {
  try {
    return linkTarget(file)?.isFile() && readText(file, limit) || "";
  } catch {
    return "";
  }
}
var isGiteaScript = (file) => /AUTO GENERATED BY (?:GITEA|FORGEJO)/.test(textOf(file));
var scriptIn = (hooks) => [node_path_default.join(hooks, "post-receive.d/gitea")].find(isGiteaScript);
function scriptUnder(root) {
  let asked = 0;
  for (const user of readableIn(root))
    for (const gitDir of readableIn(user)) {
      const script = scriptIn(node_path_default.join(gitDir, "hooks"));
      if (script || ++asked === REPOSITORIES_ASKED) return script;
    }
  return void 0;
}
function readableIn(folder) {
  try {
    return childrenOf(folder);
  } catch {
    return [];
  }
}
var rootOf = ({ commonDir }) => node_path_default.join(commonDir, "../..");
var forgejoHooksOf = (repository) => FORGEJO_HOMES.map((home) => node_path_default.join(rootOf(repository), home, "hooks")).find(
  (hooks) => isGiteaScript(node_path_default.join(hooks, "pre-receive"))
);
function giteaScriptOf(repository) {
  if (!repository.bare || !repository.commonDir.endsWith(".git")) return void 0;
  const root = rootOf(repository);
  const own = scriptIn(node_path_default.join(repository.commonDir, "hooks"));
  if (own) return own;
  const central = forgejoHooksOf(repository);
  if (central) return scriptIn(central);
  return /\/(?:gitea|forgejo)-repositories$/.test(root) || linkTarget(recordIn(root)) ? scriptUnder(root) : void 0;
}
function configNamedBy(script) {
  const word = script && / --config[= ]((?:'[^']*'|"(?:\\.|[^"\\])*"|\\.|\S)+)/.exec(textOf(script))?.[1];
  return word && parseShellWord(word);
}
var recordedConfig = (root) => textOf(recordIn(root)).trimEnd() || void 0;
function giteaServing(repository) {
  if (!repository.bare) return void 0;
  const root = rootOf(repository);
  const read = (file) => file ? readGiteaConfig(file, root) : void 0;
  return read(recordedConfig(root)) ?? read(configNamedBy(giteaScriptOf(repository)));
}
function hostHomeOf(repository) {
  const central = repository.bare ? forgejoHooksOf(repository) : void 0;
  const home = giteaServing(repository)?.home ?? (central && node_path_default.dirname(central));
  const writer = home && (linkTarget(node_path_default.join(home, ".gitconfig")) ?? linkTarget(home))?.uid;
  return writer === 0 || writer === linkTarget(repository.commonDir)?.uid ? home : void 0;
}
function readGiteaConfig(configFile, near) {
  const text = textOf(configFile, 1 << 20);
  if (!text) return void 0;
  const ini = parseIni(text);
  const stated = ini.get("DEFAULT.WORK_PATH");
  for (const work of stated ? [stated] : [near, ...ancestorsOf(near), ...ancestorsOf(configFile)]) {
    const data2 = node_path_default.resolve(work, ini.get("server.APP_DATA_PATH") || "data");
    const home = node_path_default.resolve(data2, ini.get("git.HOME_PATH") || "home");
    if (!textOf(node_path_default.join(home, ".gitconfig"))) continue;
    const usual = ["gitea", "forgejo"].map((name) => node_path_default.join(data2, `${name}-repositories`));
    const root = node_path_default.resolve(work, ini.get("repository.ROOT") || (usual.find(linkTarget) ?? usual[0]));
    const template = [...ini].findLast(([key]) => key.toLowerCase() === "git.config.init.templatedir")?.[1];
    return { configFile, home, root, template };
  }
  return void 0;
}

// src/refs/open.ts
init_dispose_symbol();

// src/refs/files/store.ts
init_dispose_symbol();
init_node_path();

// src/system/lock-file.ts
init_dispose_symbol();
init_node_fs();
init_node_path();

// src/system/durable.ts
init_dispose_symbol();
init_node_fs();
init_node_path();

// src/system/temp-file.ts
init_dispose_symbol();
init_node_fs();
init_node_path();

// src/system/cleanup.ts
init_dispose_symbol();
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
init_dispose_symbol();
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
  constructor(path, fd, sync) {
    this.path = path;
    this.fd = fd;
    this.sync = sync;
    this.cancelRemoval = removeAtExit(path);
  }
  path;
  fd;
  sync;
  /** Fails if anything is at `path`, even a symlink that leads nowhere. */
  static create(path, { mode, sharedRepository, sync = true } = {}) {
    const absolute = resolve(path);
    watchForExit();
    const fd = attempt("create", absolute, () => node_fs_default.openSync(nativePath(absolute), "wx", mode));
    const file = new _TempFile(absolute, fd, sync);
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
  [dispose]() {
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

// src/system/durable.ts
function temporaryBeside(file) {
  return node_path_default.join(node_path_default.dirname(file), `.refguard-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
}
function writeAtomically(file, content, options) {
  var _stack = [];
  try {
    const temporary = __using(_stack, TempFile.create(temporaryBeside(file), options));
    temporary.write(content);
    temporary.renameTo(file);
  } catch (_) {
    var _error = _, _hasError = true;
  } finally {
    __callDispose(_stack, _error, _hasError);
  }
}
var { O_APPEND, O_CREAT, O_NONBLOCK, O_RDWR } = node_fs_default.constants;
var LF3 = 10;
function appendLines(file, lines, sharing) {
  attempt("append to", file, () => {
    const isNew = !lstat(file);
    const fd = node_fs_default.openSync(nativePath(file), O_RDWR | O_APPEND | O_CREAT | O_NONBLOCK, 438);
    try {
      const { size, uid } = node_fs_default.fstatSync(fd);
      if (isNew && uid === process.geteuid?.()) sharing.applyTo(fd, file);
      const last = Buffer.of(LF3);
      if (size) node_fs_default.readSync(fd, last, 0, 1, size - 1);
      const bytes = last[0] === LF3 ? lines : Buffer.concat([Buffer.of(LF3), lines]);
      if (!bytes.length) return;
      node_fs_default.writeFileSync(fd, bytes);
      node_fs_default.fdatasyncSync(fd);
    } finally {
      node_fs_default.closeSync(fd);
    }
  });
}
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
function syncFolder(folder) {
  try {
    syncToDisk(folder);
  } catch {
  }
}

// src/system/mutex.ts
init_dispose_symbol();
init_node_fs();

// builtin:node:timers/promises
init_dispose_symbol();
var setTimeout2 = (...args) => require("node:timers/promises").setTimeout(...args);

// src/system/lock-holder.ts
init_dispose_symbol();

// src/system/process.ts
init_dispose_symbol();
init_node_child_process();
init_node_fs();
init_node_path();
var ZOMBIE = "Z";
var readProc = (file) => node_fs_default.readFileSync(`/proc/${file}`, "utf8");
function inspectProcess(pid) {
  return node_fs_default.existsSync("/proc/self/stat") ? fromProc(pid) : fromPs(pid);
}
function statFields(pid) {
  try {
    const status = readProc(`${pid}/stat`);
    return ["", "", "", ...status.slice(status.lastIndexOf(") ") + 2).split(" ")];
  } catch {
    return void 0;
  }
}
function fromProc(pid) {
  const fields = statFields(pid);
  if (!fields || fields[3] === ZOMBIE) return void 0;
  try {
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
function processState({
  pid,
  key,
  place = currentPlace()
}) {
  if (place !== currentPlace()) return "unknown";
  try {
    process.kill(pid, 0);
  } catch (error) {
    if (codeOf(error) !== "EPERM") return "ended";
  }
  if (statFields(pid)?.[3] === ZOMBIE) return "ended";
  if (!key) return "alive";
  const now = inspectProcess(pid)?.key;
  const start = (full) => full.split("_").toSpliced(2, 1).join();
  return !now ? "unknown" : start(now) === start(key) ? "alive" : "ended";
}
function* runningGits() {
  for (const pid of namesIn("/proc").map(Number).filter(Boolean)) {
    let isGit = false;
    try {
      isGit = /^git(?:-receive-pac)?\n/.test(readProc(`${pid}/comm`));
    } catch {
    }
    const entry = isGit && fromProc(pid);
    if (entry && !entry.argv.includes("refguard")) yield { ...entry, pid };
  }
}
function gitRunningIn(folder) {
  const runsThere = ({ pid }) => {
    try {
      return `${node_fs_default.readlinkSync(`/proc/${pid}/cwd`)}/`.startsWith(`${folder}/`);
    } catch {
      return false;
    }
  };
  return [...runningGits()].find(runsThere)?.pid;
}

// src/system/lock-holder.ts
var lockOwnerLine = () => `${process.pid} ${currentPlace()}
`;
function lockOwnerHasExited(file) {
  const holder = readText(file, 1024);
  const [, pid, place] = /^(\d+) (.*)\n$/.exec(holder ?? "") ?? [];
  const owner = { pid: Number(pid), place: place === node_os_default.hostname() ? void 0 : place };
  return pid !== void 0 && processState(owner) === "ended" && readText(file, 1024) === holder;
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
    if (pid && pidFile.ctimeMs > Date.now() - 1e3 * node_os_default.uptime() && processState({ pid }) === "alive")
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

// src/system/mutex.ts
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
  return { [dispose]: () => node_fs_default.rmSync(file, { force: true }) };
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
    const real = followSymlink ? attempt("lock", target, () => followLinks(resolve(target))) : resolve(target);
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
  [dispose]() {
    this.rollback();
  }
  dropStaged() {
    this.staged?.delete();
    this.staged = void 0;
  }
};
function followLinks(start) {
  let path = start;
  for (let links = 0; links < MAX_LINKS && lstat(path)?.isSymbolicLink(); links++) {
    const link = readLink(path);
    const folder = isAbsolute(link) ? "" : decode(node_fs_default.realpathSync.native(nativePath(dirname(path)), "buffer"));
    path = resolve(folder, link);
  }
  return path;
}

// src/refs/iterator.ts
init_dispose_symbol();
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

// src/refs/name.ts
init_dispose_symbol();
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
    const before = at === start ? SLASH : bytes[at - 1];
    if (byte === BRACE) {
      if (before === AT) return 'contains "@{"';
    } else if (byte === DOT) {
      if (before === DOT) return 'contains ".."';
      if (before === SLASH) return 'has a part that begins with "."';
    } else {
      if (before === SLASH) return "has an empty part";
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
function splitNamespace(name) {
  const namespace = /^(?:refs\/namespaces\/[^/]+\/)+(?=refs\/|HEAD$)/.exec(name)?.[0] ?? "";
  return { namespace, visible: name.slice(namespace.length) };
}
var NAME_LIMIT = 255;
var firstThree = (bytes, at) => bytes[at] << 16 | bytes[at + 1] << 8 | bytes[at + 2] | 2105376;
var threeOf = (word) => firstThree(Buffer.from(word), 0);
var DEVICES = new Set(["con", "prn", "aux", "nul", "com", "lpt"].map(threeOf));
var STARTS_DEVICE = new Uint8Array(256);
for (const byte of Buffer.from("cpanlCPANL")) STARTS_DEVICE[byte] = 1;
function mayBeDevice(bytes, start) {
  return STARTS_DEVICE[bytes[start]] === 1 && DEVICES.has(firstThree(bytes, start));
}
var IS_PLAIN = new Uint8Array(256);
for (const byte of Buffer.from("abcdefghijklmnopqrstuvwxyz0123456789_-")) IS_PLAIN[byte] = 1;
function endOfPlainName(bytes, start, from) {
  const limit = start + NAME_LIMIT;
  let at = from;
  while (at > start && bytes[at - 1] !== 47) at--;
  if (at === start) return -1;
  for (; ; at++) {
    const part = at;
    while (at < limit && IS_PLAIN[bytes[at]] === 1) at++;
    if (at === part || at >= limit || mayBeDevice(bytes, part)) return -1;
    if (bytes[at] !== 47) return bytes[at] === 10 ? at : -1;
  }
}

// src/refs/records.ts
init_dispose_symbol();

// src/refs/ref.ts
init_dispose_symbol();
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

// src/refs/records.ts
var NO_OID = -1;
var PEEL_UNKNOWN = -2;
var NO_RECORDS = { next: () => void 0 };
var isRecord = (item) => item.nameEnd !== void 0;
function compareName({ bytes, nameStart, nameEnd }, other) {
  const length = nameEnd - nameStart;
  for (let at = 0, limit = Math.min(length, other.length); at < limit; at++) {
    const difference = bytes[nameStart + at] - other[at];
    if (difference) return difference;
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

// src/refs/worktrees.ts
init_dispose_symbol();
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

// src/refs/files/check-packed.ts
init_dispose_symbol();

// src/text/quantities.ts
init_dispose_symbol();
function count(amount, noun, plural = `${noun}s`) {
  return `${String(amount).replace(/\B(?=(\d{3})+$)/g, ",")} ${amount === 1 ? noun : plural}`;
}
function parseSize(text) {
  const [, amount, unit = ""] = /^(\d+(?:\.\d+)?) *(?:([kmg])(?:i?b)?|b)?$/.exec(text.trim().toLowerCase()) ?? [];
  return amount === void 0 ? void 0 : Math.floor(Number(amount) * 1024 ** ["", "k", "m", "g"].indexOf(unit));
}
function listed(names) {
  const others = names.length > 10 ? ` and ${count(names.length - 10, "more", "more")}` : "";
  return names.slice(0, 10).map(showName).join(", ") + others;
}

// src/refs/files/packed-cursor.ts
init_dispose_symbol();

// src/refs/files/plain-lines.ts
init_dispose_symbol();
var SPACE = 32;
var ZEROS = 808464432;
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
    const end = endOfPlainName(bytes, current, current + shared);
    if (end < 0) break;
    starts[total++] = start;
    previous = current;
    previousLength = end - current;
    start = end + 1;
  }
  return total;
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
var [TAB, LF4, CR, SPACE2, HASH, CARET] = [9, 10, 13, 32, 35, 94];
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
      const hasOid = separator < length && (bytes[separator] === SPACE2 || bytes[separator] === TAB) && isHexAt(view, start, hexLength);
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
        this.kind = bytes[start] === CARET ? "strayPeel" : "junk";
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
    if (position >= length || bytes[position] !== CARET) {
      this.peeled = this.terminated && this.promisesPeel() ? NO_OID : PEEL_UNKNOWN;
      return;
    }
    this.peeled = PEEL_UNKNOWN;
    let end = position + 1 + hexLength;
    if (end > length || !isHexAt(this.view, position + 1, hexLength)) return;
    const crlf = end < length && bytes[end] === CR;
    if (crlf) end++;
    if (end < length && bytes[end] !== LF4) return;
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
init_dispose_symbol();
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
    if (isZeroAt(cursor.view, cursor.oid, this.hash.hexLength)) this.reportRef("badRefOid", "It holds the all-zero id.");
    else if (!problem) cursor.skipPlain(0);
    else if (cursor.terminated) this.reportRef("badRefName", `The name is invalid: it ${problem}.`);
  }
  reportRef(id, message) {
    const { cursor } = this;
    this.report(id, () => ({ ...cursor.locate(), ref: cursor.name().slice(0, 1024), message }));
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
    const { crlf, misplaced, report } = this;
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
init_dispose_symbol();
init_node_fs();

// src/system/directory-iterator.ts
init_dispose_symbol();
init_node_fs();
init_node_path();
var DEPTH_LIMIT3 = 512;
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
      if (ancestors.length > DEPTH_LIMIT3) throw new Error(`it is more than ${DEPTH_LIMIT3} folders deep`);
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
    const { sort, followLinks: followLinks2 } = this.options;
    const children = readFolder(path).map((entry) => {
      const name = typeof entry.name === "string" ? entry.name : decode(entry.name);
      const isLink2 = entry.isSymbolicLink();
      const type = typeOf(isLink2 && followLinks2 && linkTarget(path + name) || entry);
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
  const before = children[index - 1];
  return before?.type === "folder" && rest.startsWith(before.key) ? index - 1 : index;
}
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

// src/refs/files/inspect.ts
var PACKED_LOCKS = ["packed-refs.lock", "packed-refs~pid.lock", "packed-refs.new"];
function inspectFiles(parts, context) {
  const { store, layout, packed } = parts;
  const scope = { ...parts, context };
  const rootRefs = inspectRoot(scope);
  const looseRefs = inspectRefsFolder(scope);
  const packedRefs = layout.own ? () => NO_RECORDS : packedRecords(packed, layout, store.hash, context);
  const locateLoose = (name) => ({ path: layout.refPath(name), line: 1 });
  return {
    rootRefs,
    symrefs: [...rootRefs, ...looseRefs].filter((ref) => ref.kind === "symbolic"),
    reflogs: inspectLogsFolder(scope),
    scan: () => allAsRecords(new RecordOverlay(looseRefs, packedRefs()), locateLoose),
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
function checkLooseRef(qualifier, path, loose, report) {
  const { ref, link, trailing, missingNewline } = loose;
  const place = { ref: qualifier + ref.name, path, line: 1 };
  if (ref.kind === "broken") return report(ref.id, { ...place, message: ref.reason });
  if (link !== void 0) report("symlinkRef", { ...place, message: `It is a symlink to "${link}".` });
  if (missingNewline) report("refMissingNewline", { ...place, message: "The file does not end with a newline." });
  if (trailing) report("trailingRefContent", { ...place, message: `The value is followed by ${trailing}.` });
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

// src/refs/files/layout.ts
init_dispose_symbol();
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
init_dispose_symbol();
init_node_fs();
init_node_path();

// src/refs/update.ts
init_dispose_symbol();
var SYMREF = "ref:";
var isSameUpdate = (a, b) => a.ref === b.ref && a.old === b.old && a.new === b.new;
var oidsIn = (values) => [...values].flatMap((value) => oidIn(value) ?? []);
var newObjectsOf = (updates) => oidsIn(updates.map((update) => update.new));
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

// src/refs/files/loose.ts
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
  return broken(name, "badRefContent", reason);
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

// src/refs/files/packed-snapshot.ts
init_dispose_symbol();

// src/system/snapshots.ts
init_dispose_symbol();
var FileSnapshot = class {
  users = 1;
  /** Keeps the files open until it has been disposed of once more. */
  retain() {
    this.users++;
    return this;
  }
  [dispose]() {
    if (--this.users === 0) this.closeFiles();
  }
};
var SnapshotSource = class {
  latest;
  pinned = [];
  /** Keeps a snapshot open until `close`. */
  pin(snapshot = this.current()) {
    this.pinned.push(snapshot.retain());
    return snapshot;
  }
  close() {
    for (const snapshot of [...this.pinned.splice(0), this.latest]) snapshot?.[dispose]();
    this.latest = void 0;
  }
};

// src/refs/files/packed-snapshot.ts
var PackedSnapshot = class extends FileSnapshot {
  /** An absent file is an empty snapshot. */
  constructor(path, hash) {
    super();
    this.hash = hash;
    this.file = RegularFile.open(path);
    const stats = this.file?.stats ?? stat(path);
    this.version = this.file || !stats?.isFile() ? versionOf(stats) : "missed";
    this.source = this.file ?? memorySource(Buffer.alloc(0));
    const first = new PackedCursor(this.source, hash.hexLength);
    const traits = first.next() && first.kind === "comment" ? parseHeader(first.text()) : NO_TRAITS;
    this.traits = traits ?? NO_TRAITS;
    this.damaged = !traits || stats !== void 0 && !stats.isFile();
  }
  hash;
  version;
  traits;
  file;
  source;
  /** Undefined until a scan has shown it. */
  inOrder;
  sortedCopy;
  /** Seen where a later reader would not come by it. */
  damaged = false;
  /** Of the records in name order. */
  probes = /* @__PURE__ */ new Map();
  /** Every line, in the file's order. */
  lines() {
    return new PackedCursor(this.source, this.hash.hexLength, this.traits);
  }
  /** The records in name order. Like git, this trusts the `sorted` trait, unless a scan has shown it to be false. */
  sorted() {
    if (this.inOrder ?? (this.traits.sorted || this.scanOrder())) return this.lines();
    this.sortedCopy ??= sortRecords(this.lines(), this.hash.hexLength);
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
    var _stack = [];
    try {
      const snapshot = __using(_stack, this.retain());
      const records = snapshot.records(range, onDamage);
      for (let item; item = records.next(); ) yield isRecord(item) ? toRef(item, this.hash) : item;
    } catch (_) {
      var _error = _, _hasError = true;
    } finally {
      __callDispose(_stack, _error, _hasError);
    }
  }
  closeFiles() {
    this.file?.close();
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
function sortRecords(cursor, hexLength) {
  const records = [];
  const unsorted = Buffer.allocUnsafe(cursor.source.size + 1);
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
  const lines = [];
  let at = 0;
  for (const { start, end, line, lineCount } of records) {
    at += unsorted.copy(bytes, at, start, end);
    for (let i = 0; i < lineCount; i++) lines.push(line + i);
  }
  return { bytes, lines };
}
var PackedRefs = class extends SnapshotSource {
  constructor(path, hash) {
    super();
    this.path = path;
    this.hash = hash;
  }
  path;
  hash;
  current() {
    try {
      if (this.latest?.version === versionOf(stat(this.path))) return this.latest;
      const fresh = new PackedSnapshot(this.path, this.hash);
      this.latest?.[dispose]();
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
};

// src/refs/files/reflog.ts
init_dispose_symbol();
init_node_fs();
init_node_path();

// src/system/splice.ts
init_dispose_symbol();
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
  var _stack = [];
  try {
    const file = __using(_stack, RegularFile.open(path));
    if (!file) return;
    for (const line of newestFirst2 ? linesBackwards(file) : linesForwards(file)) yield parseReflogLine(line, hash);
  } catch (_) {
    var _error = _, _hasError = true;
  } finally {
    __callDispose(_stack, _error, _hasError);
  }
}
function reflogsIn(folder) {
  return new DirectoryIterator(folder, { sort: "name" }).files((name) => !nameProblem(name));
}
var TRIES = 10;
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
      if (systemCodeOf(error) !== "ENOENT" || tries === TRIES) throw error;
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
init_dispose_symbol();
init_node_fs();
init_node_path();

// src/refs/reader.ts
init_dispose_symbol();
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
var headTarget = (reader) => targetIn(valueOf(reader.read("HEAD")));
var readableRefs = (reader, prefix = "") => reader.refs(() => void 0)(rangeOf(prefix));
function memoryReader(refs) {
  const byName = new Map(Array.from(refs, (ref) => [ref.name, ref]));
  const source = listSource([...byName.values()].filter((ref) => ref.name.startsWith("refs/")));
  return {
    read: (name) => byName.get(name),
    refs: () => source,
    symrefs: () => filtered(source, (ref) => ref.kind === "symbolic")
  };
}

// src/refs/files/lock-updates.ts
init_dispose_symbol();

// src/refs/transaction-check.ts
init_dispose_symbol();
var TransactionCheck = class {
  /** `fileOf` gives the file that an error about a ref names, where each ref has one. */
  constructor(store, updates, fileOf) {
    this.store = store;
    this.fileOf = fileOf;
    this.names = new Set(updates.map(({ ref }) => ref));
  }
  store;
  fileOf;
  names;
  folders;
  /** For a ref that is written because `through` is. */
  claim(ref, through) {
    const message = `${showName(ref)} is in the transaction twice, once through ${showName(through)}`;
    if (this.names.has(ref)) throw badInput(message, { ref });
    this.names.add(ref);
    this.folders = void 0;
  }
  readSound(ref) {
    const stored = this.store.read(ref);
    if (stored?.kind !== "broken") return stored;
    throw this.refuse("damagedRefStore", ref, 'it is damaged (see "refguard repair")');
  }
  /** Once all symrefs have been followed. */
  check({ ref, old: expected }, current) {
    const actual = oidIn(expected) ? resolveOid(this.store, ref) ?? valueOf(current) : valueOf(current);
    if (expected !== void 0 && actual !== expected) {
      const state = (value) => value ? `at ${showName(value)}` : "absent";
      throw this.refuse("changed", ref, `it is ${state(actual)}, and was expected to be ${state(expected)}`, {
        expected,
        actual
      });
    }
    if (!current) this.checkName(ref);
  }
  /** As in git, a name is not free for being deleted in the same transaction: that could not be done in one step. */
  checkName(ref) {
    this.folders ??= new Map([...this.names].flatMap((name) => foldersOf(name).map((folder) => [folder, name])));
    const above = foldersOf(ref).map((folder) => folder.slice(0, -1));
    const other = above.find((candidate) => this.names.has(candidate) || this.store.read(candidate)) ?? this.folders.get(`${ref}/`) ?? firstOf(readableRefs(this.store, `${ref}/`))?.name;
    if (other) throw this.refuse("nameConflict", ref, `${showName(other)} is in the way`);
  }
  endlessSymref(ref) {
    return this.refuse("damagedRefStore", ref, "it is a symref that leads in a circle, or too far");
  }
  refuse(code, ref, reason, values) {
    const path = this.fileOf?.(ref);
    return cannot(code, "update", path ?? showName(ref), reason, { ref, path, ...values });
  }
};

// src/refs/files/lock-updates.ts
var MAX_SYMREFS = 4;
var UpdateLocker = class {
  constructor(store, layout, locks, updates) {
    this.store = store;
    this.layout = layout;
    this.locks = locks;
    this.updates = updates;
    this.check = new TransactionCheck(store, updates, (ref) => this.fileOf(ref));
  }
  store;
  layout;
  locks;
  updates;
  check;
  async lockAll() {
    const locked = [];
    for (const update of this.updates.toSorted((a, b) => compareBytes(a.ref, b.ref))) {
      locked.push(await this.lockThrough(update, []));
    }
    for (const update of locked) {
      this.check.check(update, update.current);
      if (update.new && !removeEmptyTree(this.fileOf(update.ref))) {
        throw this.check.refuse("nameConflict", update.ref, "a folder with files in it is in the way");
      }
    }
    return this.withHead(locked);
  }
  async lockThrough(update, via) {
    const current = await this.lock(update.ref);
    if (current?.kind !== "symbolic" || !update.deref) return { ...update, current, via };
    const chain = [...via, update.ref];
    if (chain.includes(current.target) || chain.length > MAX_SYMREFS) {
      throw this.check.endlessSymref(chain[0]);
    }
    this.check.claim(current.target, update.ref);
    return this.lockThrough({ ...update, ref: current.target }, chain);
  }
  async lock(name) {
    try {
      await this.locks.take(this.layout.refPath(name));
    } catch (error) {
      if (systemCodeOf(error) === "ENOTDIR") this.check.checkName(name);
      throw aboutRef(name, error);
    }
    return this.check.readSound(name);
  }
  /** HEAD's log follows its branch, however that is written. */
  async withHead(locked) {
    const branch = headTarget(this.store);
    const moved = locked.find(
      ({ ref, via, new: value }) => value !== void 0 && !via.includes("HEAD") && [ref, ...via].includes(branch ?? "")
    );
    if (!moved) return locked;
    this.check.claim("HEAD", branch);
    if (targetIn(valueOf(await this.lock("HEAD"))) !== branch) return locked;
    return locked.map((update) => update === moved ? { ...update, via: [...update.via, "HEAD"] } : update);
  }
  fileOf(name) {
    return this.layout.absolute(this.layout.refPath(name));
  }
};

// src/refs/files/locks.ts
init_dispose_symbol();
init_node_path();
var TRIES2 = 10;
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
        if (systemCodeOf(error) !== "ENOENT" || tries === TRIES2) throw error;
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
      const written = updates.filter(isWrite).map(({ ref, new: value }) => {
        const lock = locks.get(layout.refPath(ref));
        lock.write(formatLooseRef(value));
        return lock;
      });
      const deleted = updates.filter(({ new: value }) => value === null).map(({ ref }) => ref);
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
  async filterReflog(name, choose) {
    const { layout } = this;
    const path = layout.logPath(name);
    const locks = new Locks(layout, this.context);
    try {
      var _stack = [];
      try {
        await locks.take(layout.refPath(name));
        const log = __using(_stack, attempt("read", layout.absolute(path), () => RegularFile.open(layout.absolute(path))));
        const splices = log ? filterSplices(log, this.store.hash, await choose()) : [];
        if (!log || !splices.length) return;
        const lock = await locks.take(path);
        for (const chunk of spliced(log, splices)) lock.write(chunk);
        lock.commit();
      } catch (_) {
        var _error = _, _hasError = true;
      } finally {
        __callDispose(_stack, _error, _hasError);
      }
    } finally {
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
    const { ref, new: value, via } = update;
    const target = targetIn(value);
    const newOid = value === null ? store.hash.zero : target ? resolveOid(store, target) : oidIn(value);
    if (!newOid) return [];
    const oldOid = resolveOid(store, ref) ?? store.hash.zero;
    return [...isWrite(update) ? [ref] : [], ...via].flatMap((logged) => {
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
function isWrite({ new: value, current }) {
  return Boolean(value) && (targetIn(value) !== void 0 || value !== valueOf(current));
}
function mustBeRemovable(file) {
  attempt("delete", file, () => node_fs_default.accessSync(nativePath(dirname(file)), node_fs_default.constants.W_OK));
}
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
    return new RecordOverlay(loose, this.packed.pin().records(range, onDamage));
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
  logRevision(name) {
    return versionOf(lstat(this.logFile(name)));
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
  [dispose]() {
    this.close();
  }
  packedLock() {
    const file = this.layout.absolute(PACKED_REFS);
    return lstat(`${followLinks(file)}.lock`) ?? lstat(`${file}.lock`);
  }
  refFile(name) {
    return this.layout.absolute(this.layout.refPath(name));
  }
  logFile(name) {
    return this.layout.absolute(this.layout.logPath(name));
  }
};

// src/refs/reftable/store.ts
init_dispose_symbol();
init_node_path();

// src/refs/reftable/check-stack.ts
init_dispose_symbol();

// src/refs/reftable/check-table.ts
init_dispose_symbol();

// src/refs/reftable/block.ts
init_dispose_symbol();

// builtin:node:zlib
init_dispose_symbol();
var inflateSync = (...args) => require("node:zlib").inflateSync(...args);

// src/refs/reftable/record.ts
init_dispose_symbol();
var BLOCK_TYPES = ["r", "o", "g", "i"];
var [DELETION, ONE_ID, TWO_IDS, SYMREF2] = [0, 1, 2, 3];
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
  /** How much it has in common with that one, which may be more. */
  common = 0;
  valueType = 0;
  /** Of a ref, from the table's least update index. */
  updateIndexDelta = 0;
  /** Where the record and its value begin in the block. */
  start = 0;
  valueStart = 0;
  block = { type: "r", bytes: Buffer.alloc(0), position: 0, recordsEnd: 0 };
  blockView = viewOf(this.block.bytes);
  at = 0;
  mayShare = false;
  /** Goes to a restart point. With `continues`, its key must come after the last one read. */
  jump(block, offset, continues = false) {
    if (block !== this.block) this.blockView = viewOf(block.bytes);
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
  /** Of the record, unless it is being read again. */
  get end() {
    return this.at;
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
    if (this.at < recordsEnd && bytes[this.at] < 128) return bytes[this.at++];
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
    this.common = at;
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

// src/refs/reftable/block.ts
var BLOCK_HEAD = 4;
function readAt(source, position, length) {
  const bytes = Buffer.allocUnsafe(length);
  if (source.read(bytes, length, position) < length) throw new TableDamage(position, "the file ends too soon");
  return bytes;
}
var READ_AHEAD = 1 << 16;
function readingAhead(source) {
  let [bytes, offset] = [Buffer.alloc(0), 0];
  return (position, length) => {
    if (position < offset || position + length > offset + bytes.length)
      bytes = readAt(source, offset = position, Math.max(length, Math.min(READ_AHEAD, source.size - position)));
    return bytes.subarray(position - offset, position - offset + length);
  };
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
    const { bytesAt, blockSize, end } = layout;
    const first = (position === 0 ? layout.headerLength : 0) + BLOCK_HEAD;
    if (position + first > end) throw new TableDamage(position, "a block begins beyond the last one");
    const head = bytesAt(position, Math.min(end - position, Math.max(first, Math.min(blockSize || 4096, 1 << 16))));
    const prefix = (length2) => length2 <= head.length ? head.subarray(0, length2) : bytesAt(position, length2);
    const fail = (reason) => new TableDamage(position + first - BLOCK_HEAD, reason);
    const type = BLOCK_TYPES.find((letter) => letter.charCodeAt(0) === head[first - BLOCK_HEAD]);
    if (!type) throw fail(`a block has the unknown type 0x${head[first - BLOCK_HEAD].toString(16)}`);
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
  for (const check = new TableCheck(table); check.next(); ) ;
}
var TableCheck = class {
  constructor(table) {
    this.table = table;
    this.indexRange = Number(table.maxUpdateIndex - table.minUpdateIndex);
    this.record = table.newReader();
    const { headerLength, blockSize, end, source } = table;
    this.layout = { headerLength, blockSize, end, bytesAt: readingAhead(source) };
  }
  table;
  record;
  /** By a block's position. */
  lastKeys = /* @__PURE__ */ new Map();
  indexes = /* @__PURE__ */ new Map();
  refBlocks = /* @__PURE__ */ new Set();
  indexRange;
  layout;
  isStarted = false;
  upcoming;
  /** The block that is being read, how many of its restart points have been passed, and the offset of the next. */
  block;
  restarts = 0;
  restart = 0;
  /** Goes to the next ref. After the last, it checks the rest of the table. */
  next() {
    if (this.block && this.step(this.block, this.record)) return true;
    if (!this.isStarted) this.start();
    if (this.upcoming?.type === "r") {
      this.refBlocks.add(this.upcoming.position);
      return this.step(this.enter(this.upcoming, this.record), this.record);
    }
    this.checkSection("r", [...this.refBlocks]);
    for (const type of ["o", "g"]) this.checkSection(type, []);
    if (this.upcoming)
      throw new TableDamage(this.upcoming.position, `a block of type "${this.upcoming.type}" is out of place`);
    return false;
  }
  start() {
    const { table } = this;
    const { r, g } = table.sections;
    this.isStarted = true;
    if (table.minUpdateIndex > table.maxUpdateIndex)
      throw new TableDamage(8, "the least update index is above the greatest");
    if (table.end > table.headerLength)
      this.upcoming = Block.read(this.layout, r.start ?? (g.start === table.headerLength ? g.start : 0));
  }
  /** `leaves` are the positions of its blocks that have been checked already. */
  checkSection(type, leaves) {
    const { start, index } = this.table.sections[type];
    const reader = this.table.newReader();
    while (this.upcoming?.type === type) leaves.push(this.checkBlock(this.upcoming, reader));
    this.indexes.clear();
    while (leaves.length && this.upcoming?.type === "i") this.checkBlock(this.upcoming, this.table.newReader());
    const wrong = (what) => new TableDamage(
      this.upcoming?.position ?? this.table.end,
      `the footer and the blocks disagree on where the ${NAMES[type]} ${what}`
    );
    if (leaves[0] !== start) throw wrong("blocks begin");
    if (index === void 0 ? this.indexes.size : !this.indexes.has(index)) throw wrong("index is");
    if (index !== void 0) this.checkIndex(index, leaves);
  }
  /** Returns the block's position, and moves on to the next. */
  checkBlock(block, reader) {
    const { type, position } = this.enter(block, reader);
    const entries2 = [];
    while (this.step(block, reader))
      if (type === "i")
        entries2.push({ key: reader.keyText(), child: reader.reread().varint(), offset: position + reader.start });
    if (type === "i") this.indexes.set(position, entries2);
    return position;
  }
  enter(block, reader) {
    this.restarts = 0;
    this.restart = block.restart(0);
    if (this.restart !== block.recordsStart) throw this.misplaced(block);
    reader.jump(block, block.recordsStart, true);
    return this.block = block;
  }
  /** False at the block's end. */
  step(block, reader) {
    if (!reader.next()) return this.leave(block, reader);
    if (reader.start >= this.restart) {
      if (reader.start > this.restart || reader.shared) throw this.misplaced(block);
      this.restart = ++this.restarts < block.restartCount ? block.restart(this.restarts) : block.recordsEnd;
    }
    this.checkValue(reader);
    return true;
  }
  leave(block, reader) {
    const { table } = this;
    const { type, position, next } = block;
    if (this.restarts < block.restartCount) throw this.misplaced(block);
    this.lastKeys.set(position, reader.keyText());
    const end = position + block.bytes.length;
    const stray = type === "g" ? -1 : this.layout.bytesAt(end, next - end).findIndex(Boolean);
    if (stray >= 0) throw new TableDamage(end + stray, "a block's padding is not all NUL");
    this.block = void 0;
    this.upcoming = next < table.end ? Block.read(this.layout, next) : void 0;
    return false;
  }
  misplaced(block) {
    return block.damage(
      block.recordsEnd + 3 * this.restarts,
      "a restart offset is not that of a record with its whole key"
    );
  }
  checkValue(reader) {
    const { type } = reader.block;
    if (type === "r" && reader.updateIndexDelta > this.indexRange)
      throw reader.damage("a ref's update index is outside the table's range");
    if (type === "g" && reader.valueType !== DELETION && logUpdateIndex(reader) > this.table.maxUpdateIndex) {
      throw reader.damage("a log entry's update index is above the table's range");
    }
    if (type !== "o") return;
    for (let left = reader.reread().valueType || reader.varint(), position = 0; left > 0; left--)
      if (!this.refBlocks.has(position += reader.varint()))
        throw reader.damage("an object record names a position that is no ref block");
  }
  /** Git's top level may be several blocks, from `top` on. Level by level, the index must come down to `leaves`. */
  checkIndex(top, leaves) {
    const named = /* @__PURE__ */ new Set();
    const childrenOf2 = (position) => this.indexes.get(position)?.map(({ key, child, offset }) => {
      if (!this.lastKeys.has(child) || child >= position || named.has(child))
        throw new TableDamage(offset, "an index entry names a wrong position");
      if (this.lastKeys.get(child) !== key)
        throw new TableDamage(offset, "an index entry does not have the last key of its block");
      named.add(child);
      return child;
    }) ?? [position];
    let level = [...this.indexes.keys()].filter((position) => position >= top);
    for (let depth = 0; depth < MAX_LEVELS && level.some((position) => this.indexes.has(position)); depth++)
      level = level.flatMap(childrenOf2);
    if (level.length !== leaves.length || level.some((position, i) => position !== leaves[i])) {
      throw new TableDamage(top, "the index does not name each block once, in order");
    }
  }
};

// src/refs/reftable/stack.ts
init_dispose_symbol();

// src/refs/reftable/table.ts
init_dispose_symbol();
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
  bytesAt = (position, length) => readAt(this.source, position, length);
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
var StackSnapshot = class extends FileSnapshot {
  version;
  /** Oldest first. */
  tables;
  /** What is wrong with tables.list itself. */
  fault;
  listPath;
  // While it is open, no later list can have its inode, and be taken for it.
  list;
  /** `folder` is relative to `commonDir`. Without a list the stack is empty, as it is while git creates it. */
  constructor(commonDir, folder, hash) {
    super();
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
  closeFiles() {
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
var Stack = class extends SnapshotSource {
  constructor(commonDir, folder, hash) {
    super();
    this.commonDir = commonDir;
    this.folder = folder;
    this.hash = hash;
  }
  commonDir;
  folder;
  hash;
  current() {
    if (this.latest?.version === this.listVersion()) return this.latest;
    for (; ; ) {
      this.latest?.[dispose]();
      const fresh = this.latest = new StackSnapshot(this.commonDir, this.folder, this.hash);
      if (fresh.tables.every(({ table }) => table) || fresh.version === this.listVersion()) return fresh;
    }
  }
  listVersion() {
    try {
      return versionOf(stat(`${this.commonDir}/${this.folder}/${TABLES_LIST}`));
    } catch {
      return "absent";
    }
  }
};
function readableTables(snapshot, onDamage) {
  if (snapshot.fault || !snapshot.tables.length) onDamage(snapshot.listPath);
  return snapshot.tables.toReversed().filter((listed2) => {
    if (!listed2.table) onDamage(listed2.path);
    return listed2.table !== void 0;
  });
}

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
  let before;
  for (const listed2 of snapshot.tables) {
    const fault = listed2.table ? faultIn(listed2, before, known) : listed2.fault;
    if (fault) tell(listed2.path, fault);
    if (listed2.table) before = listed2;
  }
  return sound;
}
function faultIn({ table, file }, before, known) {
  try {
    const check = () => (checkTable(table), true);
    if (known) known.isSound(file.stats, check);
    else check();
    if (!before || table.minUpdateIndex > before.table.maxUpdateIndex) return void 0;
    const reason = `its update indexes begin at ${table.minUpdateIndex}, but those of ${before.name}, before it in tables.list, reach ${before.table.maxUpdateIndex}`;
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
init_dispose_symbol();

// src/refs/reftable/logs.ts
init_dispose_symbol();

// src/refs/reftable/cursor.ts
init_dispose_symbol();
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
var prefixOf = (name) => `${encode(name).toString("latin1")}\0`;
function* liveRecords(snapshot, name, read, onDamage) {
  var _stack = [];
  try {
    const tables = readableTables(snapshot, onDamage).map((listed2) => recordsOf2(listed2, read, onDamage));
    const prefix = name === void 0 ? "" : prefixOf(name);
    const _open = __using(_stack, snapshot.retain());
    for (const { name: key, value } of merge(tables)(rangeOf(prefix))) if (value !== void 0) yield { key, value };
  } catch (_) {
    var _error = _, _hasError = true;
  } finally {
    __callDispose(_stack, _error, _hasError);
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
function tablesWithLog(snapshot, name) {
  const ignore = () => void 0;
  return readableTables(snapshot, ignore).flatMap(
    (listed2) => firstOf(recordsOf2(listed2, ignore, ignore)(rangeOf(prefixOf(name)))) ? listed2.path : []
  );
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
init_dispose_symbol();
var LONGEST_RUN2 = 512;
var REFS = Buffer.from("refs/");
var HEX_PAIRS = new Uint16Array(256).map((_, byte) => Buffer.from(byte.toString(16).padStart(2, "0")).readUInt16BE());
var TableRefs = class {
  constructor(listed2, { prefix, from }, onDamage, way = "plain") {
    this.listed = listed2;
    this.onDamage = onDamage;
    this.way = way;
    this.cursor = way === "checking" ? new TableCheck(listed2.table) : new TableCursor(listed2.table, "r", encode(from));
    this.prefix = encode(prefix);
    this.bytes = this.cursor.record.key;
    this.view = this.cursor.record.keyView;
  }
  listed;
  onDamage;
  way;
  bytes;
  view;
  nameStart = 0;
  nameEnd = 0;
  oid = 0;
  peeled = PEEL_UNKNOWN;
  cursor;
  prefix;
  lastWasValid = false;
  /** The cursor is at a record that has not been given out. */
  isAhead = false;
  /** What comes before that record. */
  held;
  run;
  next() {
    const { held, isAhead } = this;
    this.held = void 0;
    if (held) return held;
    this.isAhead = false;
    const item = isAhead || this.advance() ? this.read(this.cursor.record) : void 0;
    if (!item) this.cursor = void 0;
    return item;
  }
  skipPlain(depth) {
    if (!this.cursor || this.isAhead || !this.lastWasValid) return void 0;
    const { record } = this.cursor;
    const { idLength } = record;
    const { ids, idsView, hex, view, starts } = this.run ??= emptyRun(idLength);
    const least = Math.max(depth, this.prefix.length);
    let total = 0;
    for (let before = record.keyLength; this.isAhead = this.advance(); before = record.keyLength, total++) {
      const { key, keyLength, common, blockView } = record;
      if (common === before && total) {
        const oid = ids.toString("hex", --total * idLength, (total + 1) * idLength);
        this.held = { kind: "direct", name: decode(key, 0, before), oid };
      }
      if (common === before || common < least || record.valueType !== ONE_ID || total === LONGEST_RUN2) break;
      key[keyLength] = 10;
      const start = record.end - idLength;
      if (endOfPlainName(key, 0, common) !== keyLength || !blockView.getInt32(start)) break;
      for (let at = 0, to = total * idLength; at < idLength; at += 4)
        idsView.setInt32(to + at, blockView.getInt32(start + at, true), true);
    }
    if (!total) return void 0;
    hex.write(ids.toString("hex", 0, total * idLength), "latin1");
    return { view, oids: starts.subarray(0, total), peeled: PEEL_UNKNOWN };
  }
  advance() {
    try {
      if (this.cursor?.next()) return true;
    } catch (error) {
      if (!(error instanceof TableDamage)) throw error;
      this.onDamage(this.listed.path);
    }
    this.cursor = void 0;
    return false;
  }
  locate() {
    return { path: this.listed.path };
  }
  read(record) {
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
    if (this.way === "namesOnly" && !problem && bytes[start] !== 0 && nameBeginsWith(this, REFS)) return this;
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
function emptyRun(idLength) {
  const hex = Buffer.allocUnsafe(2 * idLength * LONGEST_RUN2);
  const starts = Int32Array.from({ length: LONGEST_RUN2 }, (_, i) => 2 * idLength * i);
  const ids = Buffer.allocUnsafe(idLength * LONGEST_RUN2);
  return { ids, idsView: viewOf(ids), hex, view: viewOf(hex), starts };
}
function entriesOf(listed2, onDamage, way) {
  return function* (range) {
    const refs = new TableRefs(listed2, range, onDamage, way);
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
function refRecords(snapshot, range, onDamage, way) {
  const tables = readableTables(snapshot, onDamage);
  const oldest = tables.pop();
  const newer = merge(tables.map((listed2) => entriesOf(listed2, onDamage, way === "checking" ? way : "plain")));
  const entries2 = new RecordOverlay(newer(range), oldest ? new TableRefs(oldest, range, onDamage, way) : NO_RECORDS);
  return {
    next() {
      for (let item; item = entries2.next(); ) if (isRecord(item) || item.kind !== "deleted") return item;
      return void 0;
    },
    skipPlain: (depth) => entries2.skipPlain(depth)
  };
}
function unusualRefs(snapshot, hash, onDamage) {
  const unusual = [];
  const records = refRecords(snapshot, rangeOf(""), onDamage, "namesOnly");
  for (let item; item = records.next(); ) noteUnusual(item, hash, unusual);
  return unusual;
}
function noteUnusual(item, hash, unusual) {
  const isInRefs = isRecord(item) ? nameBeginsWith(item, REFS) : item.name.startsWith("refs/");
  if (!isInRefs || !isRecord(item) && item.kind !== "direct") unusual.push(isRecord(item) ? toRef(item, hash) : item);
  return isInRefs;
}

// src/refs/reftable/inspect.ts
var passOver = () => void 0;
function inspectReftable(scope, context) {
  const { store, commonDir, own, stack } = scope;
  const { report, onUnexpectedDamage } = context;
  const snapshot = stack.pin();
  const files = namesIn(`${commonDir}/${stack.folder}`);
  checkFolder(scope, files, context);
  const sound = checkStack(snapshot, report, onUnexpectedDamage && { isSound: () => true });
  if (!sound) onUnexpectedDamage?.();
  for (const details of snapshot.tables.map(nameFault)) if (details) report("badReftableTableName", details);
  const isAtRest = !files.includes(`${TABLES_LIST}.lock`) && stack.current() === snapshot;
  if (sound && isAtRest) for (const details of unlistedTables(snapshot, files)) report("badReftable", details);
  if (!sound)
    report("checkSkipped", {
      path: snapshot.listPath,
      message: "The refs and reflog entries that damage hides were not checked."
    });
  const isOwn = ({ name }) => !own || isPerWorktree(name);
  const place = (name) => ({ path: findRef(snapshot, name).path });
  const rootRefs = [];
  const symrefs = [];
  const checkUnusual = (unusual) => {
    for (const ref of unusual.filter(isOwn)) {
      if (ref.kind === "broken")
        report(ref.id, () => ({ ...place(ref.name), ref: store.qualifier + ref.name, message: ref.reason }));
      if (isRootRef(ref.name)) rootRefs.push(ref);
      if (ref.kind === "symbolic" && (isRootRef(ref.name) || ref.name.startsWith("refs/"))) symrefs.push(ref);
    }
    if (sound && !rootRefs.some(({ name }) => name === "HEAD"))
      report("badRefContent", { path: snapshot.listPath, ref: `${store.qualifier}HEAD`, message: "No table has HEAD." });
  };
  let onDamage = onUnexpectedDamage;
  if (!onDamage) checkUnusual(unusualRefs(snapshot, store.hash, passOver));
  return {
    rootRefs,
    symrefs,
    reflogs: [...logNames(snapshot, passOver)].filter((name) => isOwn({ name })),
    scan() {
      const unusual = onDamage && new Array();
      const records = onDamage ? refRecords(snapshot, rangeOf(""), onDamage, "checking") : refRecords(snapshot, rangeOf("refs/"), passOver);
      onDamage = void 0;
      const isWanted = (item) => isRecord(item) ? !own || isPerWorktree(decode(item.bytes, 0, item.nameEnd)) : isOwn(item) && (item.kind !== "broken" || item.id !== "badRefName");
      const next = () => {
        for (let item; item = records.next(); )
          if ((!unusual || noteUnusual(item, store.hash, unusual)) && isWanted(item)) return item;
        if (unusual) checkUnusual(unusual);
        return void 0;
      };
      return allAsRecords({ next, skipPlain: (depth) => own ? void 0 : records.skipPlain?.(depth) }, place);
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
      var _stack = [];
      try {
        const snapshot = __using(_stack, stack.current().retain());
        yield* refSource(snapshot, describeDamage(onDamage))(range);
      } catch (_) {
        var _error = _, _hasError = true;
      } finally {
        __callDispose(_stack, _error, _hasError);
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
  logRevision(name) {
    return tablesWithLog(...this.home(name)).join();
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
  [dispose]() {
    this.close();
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

// src/repo/journal/journal.ts
init_dispose_symbol();

// src/repo/journal/file.ts
init_dispose_symbol();
init_node_fs();

// src/repo/journal/record.ts
init_dispose_symbol();

// src/git/caller.ts
init_dispose_symbol();
init_node_path();

// src/system/versioned-json.ts
init_dispose_symbol();
var PROBLEM_PHRASES = { newer: "was written by a later version of refguard", damaged: "is damaged" };
function parseVersioned(text, format) {
  const { key = "v", unnamed, isSound: isSound2 } = format;
  try {
    const { [key]: version = unnamed, ...value } = JSON.parse(text, format.reviver);
    if (typeof version === "number" && version > format.version) return { problem: "newer" };
    const isKnown = typeof version === "number" && (version === format.version || version === unnamed);
    return isKnown && isSound2?.(value) !== false ? { value, version } : { problem: "damaged" };
  } catch (cause) {
    return { problem: "damaged", cause: cause instanceof SyntaxError ? cause : void 0 };
  }
}
function requireVersioned(text, format, what) {
  const parsed = parseVersioned(text, format);
  if (!parsed.problem) return parsed.value;
  throw new RefguardError("badState", `${what} ${PROBLEM_PHRASES[parsed.problem]}`, { cause: parsed.cause });
}
function formatVersioned(value, { key = "v", version }, indent) {
  return `${JSON.stringify({ [key]: version, ...value }, void 0, indent)}
`;
}

// src/repo/journal/record.ts
var committed = (origin, change) => ({
  ...origin,
  ...change,
  outcome: "committed"
});
function tipsOf(records) {
  return [...new Set(records.flatMap((record) => record.kept && oidIn(record.old) || []))];
}
function toJsonRecord(record) {
  const { time, user, sudo, ref, how, outcome, ...rest } = record;
  const shown = (value) => value && showName(value);
  return { time, user, sudo, ref: showName(ref), how, outcome, ...rest, old: shown(record.old), new: shown(record.new) };
}
var isValue = (value) => value === null || typeof value === "string" && /^(?:[0-9a-f]{40}|[0-9a-f]{64}|ref:.+)$/.test(value);
var FORMAT = {
  version: 1,
  isSound: (record) => [record.time, record.user, record.ref, record.how].every((field) => typeof field === "string") && !Number.isNaN(Date.parse(record.time)) && ["committed", "refused"].includes(record.outcome) && [record.old, record.new].every(isValue) && [record.after, record.bypassed].every((list2) => list2 === void 0 || Array.isArray(list2))
};
var formatRecord = (record) => formatVersioned(toJsonRecord(record), FORMAT);
function parseRecord(line) {
  const { value: record, problem } = parseVersioned(line, FORMAT);
  if (problem) return problem;
  const parsed = (text) => text.includes("\\") ? parseShownName(text) : text;
  return {
    ...record,
    ref: parsed(record.ref),
    old: record.old && parsed(record.old),
    new: record.new && parsed(record.new)
  };
}
var UNKNOWN = "unknown";

// src/repo/journal/file.ts
var LOCK_TIMEOUT = 3e4;
var RECENT = { bytes: 1 << 20, each: 1024 };
var LF5 = 10;
var KEPT = Buffer.from('"kept"');
var JournalFile = class {
  constructor(state) {
    this.state = state;
    this.path = state.pathOf("journal");
  }
  state;
  path;
  size() {
    return stat(this.path)?.size ?? 0;
  }
  /** `until` is a size that the file has had. */
  *lines({ newestFirst: newestFirst2 = false, until = Infinity } = {}) {
    var _stack = [];
    try {
      const file = __using(_stack, RegularFile.open(this.path));
      if (!file) return;
      for (const { bytes } of (newestFirst2 ? linesBackwards : linesForwards)(partOf(file, 0, until))) {
        const text = bytes.toString();
        if (text) yield { text, record: parseRecord(text) };
      }
    } catch (_) {
      var _error = _, _hasError = true;
    } finally {
      __callDispose(_stack, _error, _hasError);
    }
  }
  /** The records that keep a tip; with `position`, at least those written since. Parses no other line. */
  keeping(position) {
    var _stack = [];
    try {
      const file = __using(_stack, RegularFile.open(this.path));
      const from = file && file.stats.ino === position?.inode ? position.size : 0;
      const records = [];
      for (const { bytes } of file ? linesForwards(partOf(file, from)) : []) {
        const record = bytes.includes(KEPT) && parseRecord(bytes.toString());
        if (typeof record === "object" && record.kept) records.push(record);
      }
      return records;
    } catch (_) {
      var _error = _, _hasError = true;
    } finally {
      __callDispose(_stack, _error, _hasError);
    }
  }
  *records(options) {
    for (const { record } of this.lines(options)) if (typeof record === "object") yield record;
  }
  /**
   * The committed records of these refs, newest first. It reads from the end and parses no other line. A ref that is taken
   * out of `refs` meanwhile is no longer looked for, and with none left it stops.
   */
  *latestOf(refs) {
    var _stack = [];
    try {
      const file = __using(_stack, RegularFile.open(this.path));
      const spelling = (ref) => /^[\w./-]+$/.test(ref) ? `"${ref.replaceAll(".", "\\.")}"` : '"ref"';
      for (const part of file ? wholeLinesBackwards(file) : []) {
        if (!refs.size) return;
        const matches = part.toString("latin1").matchAll(new RegExp([...refs].map(spelling).join("|"), "g"));
        const starts = new Set(Array.from(matches, ({ index }) => part.lastIndexOf(LF5, index) + 1));
        for (const start of [...starts].reverse()) {
          const end = part.indexOf(LF5, start);
          const record = parseRecord(part.toString("utf8", start, end < 0 ? part.length : end));
          if (typeof record === "object" && record.outcome === "committed" && refs.has(record.ref)) yield record;
        }
      }
    } catch (_) {
      var _error = _, _hasError = true;
    } finally {
      __callDispose(_stack, _error, _hasError);
    }
  }
  /** Parses no other line, since it may have to go through all. */
  lastRefusal() {
    var _stack = [];
    try {
      const file = __using(_stack, RegularFile.open(this.path));
      for (const { bytes } of file ? linesBackwards(file) : []) {
        const record = bytes.includes('"outcome":"refused"') && parseRecord(bytes.toString());
        if (typeof record === "object") return record;
      }
      return void 0;
    } catch (_) {
      var _error = _, _hasError = true;
    } finally {
      __callDispose(_stack, _error, _hasError);
    }
  }
  end() {
    const { ino: inode = 0, size = 0 } = stat(this.path) ?? {};
    return { inode, size };
  }
  /** The committed records of `changes`' refs since `position`, or else the recent ones, by ref and newest first. */
  since(position, changes) {
    const { inode, size } = this.end();
    let left = RECENT.bytes + RECENT.each * changes.length;
    if (position) left = position.inode === inode && position.size <= size ? size - position.size : size;
    const byRef = new Map(changes.map(({ ref }) => [ref, []]));
    for (const { text, record } of changes.length ? this.lines({ newestFirst: true }) : []) {
      if (left <= 0) break;
      left -= Buffer.byteLength(text) + 1;
      if (typeof record === "object" && record.outcome === "committed") byRef.get(record.ref)?.push(record);
    }
    return byRef;
  }
  /** Even with no records, the file is there afterwards and ends with a whole line. */
  append(records) {
    this.state.sharing.makeFolder(this.state.path);
    appendLines(this.path, Buffer.from(records.map(formatRecord).join("")), this.state.sharing);
  }
  /** Leaves out each change that another hook has recorded: it is its ref's latest, or is there under the same id. */
  appendOnce(records, position) {
    const recorded = this.since(position, records);
    const isNew = (record) => !recorded.get(record.ref).some((other, i) => isSameUpdate(other, record) && (i === 0 || other.transaction === record.transaction));
    if (records.length) this.append(records.filter(isNew));
  }
  /** Puts `lines` in the place of all before `end`, and keeps what has been written since. Needs the upkeep lock. */
  async replaceUpTo(end, lines) {
    var _stack = [];
    try {
      const old = __using(_stack, RegularFile.open(this.path));
      node_fs_default.rmSync(`${this.path}.new`, { force: true });
      const next = __using(_stack, TempFile.create(`${this.path}.new`, this.state.sharing));
      next.write(Buffer.concat(lines.map(({ text }) => Buffer.from(`${text}
`))));
      syncToDisk(next.path);
      const _lock = __using(_stack, await this.lock());
      if (old?.stats.ino !== end.inode || this.end().inode !== end.inode)
        throw cannot("changed", "prune", this.path, "another process has replaced it");
      const tail = old.readToEnd(end.size);
      next.write(tail);
      next.renameTo(this.path);
      const late = old.readToEnd(end.size + tail.length);
      if (late.length) appendLines(this.path, late, this.state.sharing);
      syncFolder(this.state.path);
    } catch (_) {
      var _error = _, _hasError = true;
    } finally {
      __callDispose(_stack, _error, _hasError);
    }
  }
  /**
   * The lock keeps a write from being lost to a prune, so this fails with `locked` if another process will not give it
   * up. Where the lock file cannot be made at all, nobody holds it, and the write is still tried.
   */
  async whileLocked(write) {
    var _stack = [];
    try {
      const _lock = __using(_stack, await this.lock().catch((error) => {
        if (codeOf(error) === "locked") throw error;
        return void 0;
      }));
      return await write();
    } catch (_) {
      var _error = _, _hasError = true;
    } finally {
      __callDispose(_stack, _error, _hasError);
    }
  }
  /** No writer waits for this one. */
  lockForUpkeep(timeout) {
    return this.lock("upkeep.lock", timeout);
  }
  async lock(extension = "lock", timeout = LOCK_TIMEOUT) {
    this.state.sharing.makeFolder(this.state.path);
    return acquire(`${this.path}.${extension}`, this.state.sharing, timeout);
  }
};

// src/repo/journal/kept-tips.ts
init_dispose_symbol();
init_node_fs();

// src/repo/journal/kept-packs.ts
init_dispose_symbol();
init_node_fs();
init_node_path();

// src/git/object-files.ts
init_dispose_symbol();
var NEWEST = { count: 32, size: 1 << 20 };
var INFLATE_LIMIT = 64 << 20;
var objectFile = (oid) => `${oid.slice(0, 2)}/${oid.slice(2)}`;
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
var INDEX_HEADER = Buffer.from("\xFFtOc\0\0\0", "latin1");
var INDEX_IDS = INDEX_HEADER.length + 1024;
function notInIndex(path, oids) {
  var _stack = [];
  try {
    const file = __using(_stack, RegularFile.open(path));
    const start = Buffer.alloc(INDEX_IDS);
    file?.read(start, INDEX_IDS, 0);
    if (!file || !start.subarray(0, INDEX_HEADER.length).equals(INDEX_HEADER)) return [...oids];
    const countUpTo = (byte) => byte < 0 ? 0 : start.readUInt32BE(INDEX_HEADER.length + 4 * byte);
    return oids.filter((oid) => {
      const [wanted, found] = [Buffer.from(oid, "hex"), Buffer.alloc(oid.length / 2)];
      for (let low = countUpTo(wanted[0] - 1), high = countUpTo(wanted[0]); low < high; ) {
        const middle = low + high >>> 1;
        file.read(found, found.length, INDEX_IDS + middle * found.length);
        const order = found.compare(wanted);
        if (!order) return false;
        if (order < 0) low = middle + 1;
        else high = middle;
      }
      return true;
    });
  } catch (_) {
    var _error = _, _hasError = true;
  } finally {
    __callDispose(_stack, _error, _hasError);
  }
}
function hexFromEnd(path, distance, length) {
  try {
    var _stack = [];
    try {
      const file = __using(_stack, RegularFile.open(path));
      if (!file || file.size < distance) return file && "";
      const bytes = Buffer.alloc(length);
      file.read(bytes, length, file.size - distance);
      return bytes.toString("hex");
    } catch (_) {
      var _error = _, _hasError = true;
    } finally {
      __callDispose(_stack, _error, _hasError);
    }
  } catch {
    return void 0;
  }
}
var LIMIT2 = 64 << 20;
function readShallow({ commonDir, hash }) {
  const lines = readText(`${commonDir}/shallow`, LIMIT2)?.replace(/\n$/, "").split("\n");
  if (!lines) return void 0;
  const id = new RegExp(`^[0-9a-f]{${hash.hexLength}}`);
  const oids = lines.flatMap((line) => id.exec(line)?.[0] ?? []);
  return { oids, isDamaged: oids.length < lines.length };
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
    const lines = [...tips, ...bases.map((oid) => `^${oid}`)];
    const options = ["pack.packSizeLimit=0", "pack.writeReverseIndex=false"];
    const args = ["pack-objects", "-q", "--revs", "--non-empty", prefix];
    const hash = (await this.git.withConfig(...options).run(args, { lines })).stdout.toString().trim();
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
  /** Those of `tips` that none of the packs has. */
  lacking(tips) {
    return (tips.length ? this.names() : []).reduce(
      (left, name) => stat(this.fileOf(name, "pack")) ? notInIndex(this.fileOf(name, "idx"), left) : left,
      [...tips]
    );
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
init_dispose_symbol();
init_node_fs();
init_node_path();

// src/refs/store.ts
init_dispose_symbol();
function* reflogEntries(store, name) {
  for (const line of store.reflog(name)) if (line.kind === "entry") yield line;
}

// src/text/wildcard.ts
init_dispose_symbol();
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

// src/repo/journal/kept-reflog.ts
var KEEP_REF = "REFGUARD_HEAD";
var NAMES2 = [KEEP_REF, `main-worktree/${KEEP_REF}`];
var EXPIRY_KEYS = NAMES2.flatMap((name) => [`gc.${name}.reflogExpire`, `gc.${name}.reflogExpireUnreachable`]);
var BATCH = { files: 200, others: 10, pause: 25 };
var EMPTY_TREES = {
  sha1: "4b825dc642cb6eb9a060e54bf8d69288fbee4904",
  sha256: "6ef19b41225c5369f1c104d45d8d85efa9b057b53b14b4b9b939dd74decc5321"
};
var LOCK_TIMEOUTS = ["-c", "core.filesRefLockTimeout=300", "-c", "reftable.lockTimeout=300"];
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
  /** Changes whenever the answer of `lacking` might. */
  fingerprint() {
    return `${this.unset.length} ${this.exists()} ${this.store?.logRevision(this.name())}`;
  }
  /** Those of `tips` that it does not name, or names only until `git gc` expires the entry. */
  lacking(tips) {
    if (this.unset.length || !tips.length) return [...tips];
    if (!this.store) return [];
    const named = this.lastNamed();
    return tips.filter((oid) => !named.has(oid) && oid !== EMPTY_TREES[this.repository.hash.name]);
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
    const send = (lines) => this.run([...update, "--stdin"], { env, lines });
    try {
      await send(values.flatMap((oid) => ["start", `update ${KEEP_REF} ${oid}`, "commit"]));
    } catch {
      for (const oid of values) await send([`update ${KEEP_REF} ${oid}`]);
    }
    if (this.store) syncToDisk(...this.paths());
  }
  /** As `add`, for any number of tips while others write. */
  async addInBatches(tips, second) {
    const size = this.store?.files ? BATCH.files : BATCH.others;
    for (let at = 0; at < tips.length; at += size) {
      if (at) await setTimeout2(BATCH.pause);
      await this.add(tips.slice(at, at + size), second);
    }
  }
  /**
   * Does the slow part of letting go of all but `tips`, and takes no protection away. The rest is in the function that it
   * returns, which needs the journal's lock, and is given the tips that others have kept meanwhile.
   */
  async prepareToKeepOnly(tips) {
    const wanted = new Set(tips);
    const unwanted = new Set([...this.lastNamed().keys()].filter((oid) => !wanted.has(oid)));
    if (tips.length && unwanted.size) await this.logAgainAfter(unwanted);
    return async (more) => {
      for (const oid of more) unwanted.delete(oid);
      if (!await this.current()) return;
      if (!tips.length && !more.length)
        return void await this.run(["update-ref", "--stdin"], { lines: [`delete ${KEEP_REF}`] });
      const cut2 = this.store ? await this.logAgainAfter(unwanted) : await this.logAllAgain([...tips, ...more]);
      if (cut2) await this.run(["reflog", "expire", `--expire=@${cut2} +0000`, "--expire-unreachable=never", KEEP_REF]);
    };
  }
  /**
   * Git drops entries by their time, in whole seconds. Returns the second before which all can go: no later entry names
   * one of `unwanted`, and every other tip has a later one. When the oldest expire, few have to be logged again.
   */
  async logAgainAfter(unwanted) {
    const named = [...this.lastNamed()];
    const last = named.reduce((latest, [oid, time]) => unwanted.has(oid) ? Math.max(latest, time) : latest, 0);
    if (!last) return void 0;
    const again = named.flatMap(([oid, time]) => time <= last && !unwanted.has(oid) ? oid : []);
    const [empty, current] = [await this.emptyTree(), await this.current()];
    if (unwanted.has(current)) await this.add([empty], last);
    if (again.length) await this.addInBatches([...again, empty], last + 1);
    return last + 1;
  }
  /** For a format whose entries cannot be read. None may then be dated ahead of the clock. */
  async logAllAgain(tips) {
    await this.add([await this.emptyTree()]);
    const second = Math.floor(Date.now() / 1e3) + 1;
    await setTimeout2(1e3);
    await this.add(tips, second);
    return second;
  }
  /** Each tip that git would keep for it, with the latest second of an entry that names it. */
  lastNamed() {
    const named = /* @__PURE__ */ new Map();
    for (const { oldOid, newOid, time } of this.exists() ? reflogEntries(this.store, this.name()) : [])
      for (const oid of [oldOid, newOid]) named.set(oid, Math.max(time, named.get(oid) ?? 1));
    const { zero, name } = this.repository.hash;
    for (const oid of [zero, EMPTY_TREES[name]]) named.delete(oid);
    return named;
  }
  /** Git may pass over the log of a ref that is gone. */
  exists() {
    return this.store?.read(this.name())?.kind === "direct";
  }
  name() {
    return NAMES2[this.repository.gitDir === this.repository.commonDir ? 0 : 1];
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
    return (await (await this.git).run([...LOCK_TIMEOUTS, ...args], options)).stdout.toString("latin1").trim();
  }
};

// src/repo/journal/kept-tips.ts
var BASES = 1e3;
var MANY = 100;
var KeptTips = class {
  constructor(repo) {
    this.repo = repo;
    const { repository, git, config, store, state } = repo;
    this.reflog = new KeptReflog(repository, housekeepingGit(git, repository, config), config, store);
    this.packs = new KeptPacks(git, permanentObjectDir(repository, git.setup.env), state.sharing);
  }
  repo;
  reflog;
  packs;
  /**
   * Keeps `tips`, which `changes` drop. `isPrepared`: git holds its locks for them. If a pack is returned, the tips are
   * not in the reflog yet, and `moveToReflog` must follow.
   */
  async keep(tips, changes, { isPrepared = false } = {}) {
    await node_fs_default.promises.unlink(this.repo.state.pathOf("keptChecked")).catch(() => void 0);
    const isLogged = !(isPrepared && !this.repo.store?.files) && await this.reflog.add(tips).then(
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
      this.repo.warn(
        `the old commits could not be kept in a reflog, so they stay in a pack with a .keep file: ${causeOf(error)}`
      );
    }
  }
  /** Changes whenever a tip that was protected may no longer be. Runs no git. */
  fingerprint() {
    return `${this.isReflogEnough()} ${this.reflog.fingerprint()} ${this.packNames().join()}`;
  }
  packNames() {
    return this.packs.names();
  }
  /** Which of `tips` the next `git gc --prune=now` may remove, and which are gone in part or in whole. Writes nothing. */
  async assess(tips) {
    const { exposed, lost } = await this.sortOut(tips, this.unprotected(tips));
    if (!exposed.length) return { atRisk: /* @__PURE__ */ new Set(), lost };
    const inRefs = new Set(this.valuesOfRefs());
    const [typeOf2, walk2] = await Promise.all([this.repo.history.types(exposed), this.walk([], exposed, inRefs)]);
    const unreachable = new Set(walk2.stdout.toString().split("\n"));
    const isAtRisk = (oid) => typeOf2(oid) === "commit" ? unreachable.has(oid) : !inRefs.has(oid);
    return { atRisk: new Set(exposed.filter(isAtRisk)), lost };
  }
  /** Protects those of `tips` that are not, and are still whole. Returns whether there were any. */
  async protect(tips) {
    if (!this.unprotected(tips).length) return false;
    await this.reflog.configure().catch(() => void 0);
    const left = this.unprotected(tips);
    const { exposed } = await this.sortOut(left, left);
    if (exposed.length <= MANY) await this.reflog.add(this.reflog.lacking(exposed)).catch(() => void 0);
    await this.pack(this.notInReflog(exposed));
    return true;
  }
  /**
   * Does the slow part of letting go of all but `tips`, and of the packs that were `held` when those were read. The rest
   * is in the function that it returns. That needs the journal's lock, and is given what others have kept meanwhile.
   */
  async prepareToKeepOnly(tips, held) {
    const { lost } = await this.sortOut(tips, this.unprotected(tips));
    const whole = new Set(tips.filter((oid) => !lost.has(oid)));
    await this.reflog.addInBatches(this.reflog.lacking([...whole]));
    const finishReflog = await this.reflog.prepareToKeepOnly([...whole]);
    const current = await this.pack(this.notInReflog([...whole]));
    return async (more, packs) => {
      const added = more.filter((oid) => !whole.has(oid) && !lost.has(oid));
      await finishReflog(added);
      const needed = [current, held.length ? await this.pack(this.notInReflog(added)) : void 0, ...packs];
      for (const name of held) if (!needed.includes(name)) this.packs.release(name);
    };
  }
  unprotected(tips) {
    return this.packs.lacking(this.notInReflog(tips));
  }
  notInReflog(tips) {
    return this.isReflogEnough() ? this.reflog.lacking(tips) : [...tips];
  }
  /** A tip with a hole in its history must not be protected: `git gc` would fail on it from then on. */
  async sortOut(tips, unprotected) {
    const typeOf2 = await this.repo.history.types(tips);
    const lost = new Set(tips.filter((oid) => typeOf2(oid) === "missing"));
    const existing = unprotected.filter((oid) => !lost.has(oid));
    const bases = existing.length ? await this.bases([]) : [];
    const findHoles = async (some) => {
      if (!some.length || (await this.walk(["--objects", "--quiet"], some, bases, [128])).status === 0) return;
      if (some.length === 1) return void lost.add(some[0]);
      await findHoles(some.slice(0, some.length >> 1));
      await findHoles(some.slice(some.length >> 1));
    };
    await findHoles(existing);
    return { exposed: existing.filter((oid) => !lost.has(oid)), lost };
  }
  walk(options, tips, bases, allow = []) {
    const lines = [...tips, ...Array.from(bases, (oid) => `^${oid}`)];
    return this.repo.git.run(["rev-list", ...options, "--ignore-missing", "--stdin"], { lines, allow });
  }
  *valuesOfRefs() {
    for (const ref of new RefIterator(this.repo.reader.refs(() => void 0))) if (ref.kind === "direct") yield ref.oid;
  }
  async pack(tips) {
    return tips.length ? this.packs.add(tips, await this.bases([])) : void 0;
  }
  isReflogEnough() {
    return !this.packs.borrowsObjects() && !this.reflog.expiresByAnotherSetting();
  }
  /** What refs will still reach after `changes`. If one of those refs is dropped later, that tip is kept in its turn. */
  async bases(changes) {
    const { reader, history } = this.repo;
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
async function dropsTip(changes, history) {
  const moves = changes.flatMap((change) => {
    const before = oidIn(change.old);
    return before ? [{ change, before, after: oidIn(change.new) ?? "" }] : [];
  });
  const isFastForward = await history.fastForwards(moves.filter(({ after: after2 }) => after2));
  const keepsHistory = (move) => move.after !== "" && isFastForward(move);
  const doubtful = moves.filter((move) => !keepsHistory(move) || !move.change.ref.startsWith(BRANCHES));
  const typeOf2 = await history.types(doubtful.map(({ before }) => before));
  const drops = (move) => typeOf2(move.before) !== "missing" && (typeOf2(move.before) !== "commit" || !keepsHistory(move));
  return new Set(doubtful.filter(drops).map(({ change }) => change));
}

// src/repo/journal/pending.ts
init_dispose_symbol();
init_node_fs();
init_node_path();
var FORMAT2 = {
  version: 2,
  unnamed: 1,
  isSound: ({ transitions, changes, origin }) => Array.isArray(transitions ?? changes) && typeof origin.time === "string"
};
var LIFETIME = 36e5;
var SIZE_LIMIT = 500 << 20;
var PendingFiles = class {
  constructor(state) {
    this.state = state;
  }
  state;
  /** `inputLines` has, for each change, the line with which post-receive will confirm it. */
  write(pending, inputLines = []) {
    const { kind, origin, changes, process: process2 } = pending;
    const file = this.fileOf(kind, kind === "push" && process2 ? process2.key : `t${origin.transaction}`);
    const pairs = inputLines.map((line, i) => `${line}
${formatRecord(committed(origin, changes[i]))}`);
    const text = `${pairs.join("")}
${formatVersioned(pending, FORMAT2)}`;
    const sync = changes.some(({ kept }) => kept);
    this.state.sharing.makeFolder(node_path_default.dirname(file));
    writeAtomically(file, encode(text), { ...this.state.sharing, sync });
    if (pending.reliances?.length) this.setWatch({ file }, "each");
    if (sync) syncToDisk(node_path_default.dirname(file), node_path_default.join(file, "../.."));
    return { ...pending, file, isFirstFormat: false, wasPrepared: () => kind === "transaction" };
  }
  ofPush({ key }) {
    return readPending("push", this.fileOf("push", key));
  }
  /** Where no git process can be seen, as under a host that runs the hooks itself, the user and the changes must fit. */
  ofUnseenPush(user, fits) {
    return this.all().filter((pending) => pending.kind === "push" && !pending.process && pending.origin.user === user).sort((a, b) => b.origin.time.localeCompare(a.origin.time)).find(fits);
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
    this.setWatch({ file }, "none");
    unlessAbsent(() => node_fs_default.unlinkSync(file));
  }
  /**
   * For a push with `reliances`: whether the launcher starts Node for each transaction, which a file with text in it says,
   * or only at the end, which an empty one does.
   */
  setWatch({ file }, when2) {
    const mark = node_path_default.join(this.state.pathOf("relying"), node_path_default.basename(file));
    if (when2 === "none") return void unlessAbsent(() => node_fs_default.unlinkSync(mark));
    this.state.sharing.makeFolder(node_path_default.dirname(mark));
    writeAtomically(mark, when2 === "each" ? "\n" : "", { ...this.state.sharing, sync: false });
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
    return node_path_default.join(this.state.pathOf(kind === "push" ? "pushes" : "transactions"), name);
  }
};
function keptBy(pendings) {
  return pendings.flatMap(
    ({ origin, changes }) => changes.filter(({ kept }) => kept).map((change) => committed(origin, change))
  );
}
function isAbandoned2({ file, process: process2, isFirstFormat }) {
  if (isFirstFormat && processState({ pid: Number(node_path_default.basename(file)) }) === "ended") return true;
  const state = process2 ? processState(process2) : "unknown";
  return state === "unknown" ? isOld(file) : state === "ended";
}
var isOld = (file) => Math.abs(Date.now() - (lstat(file)?.mtimeMs ?? NaN)) > LIFETIME;
function readPending(kind, file) {
  try {
    if (node_path_default.basename(file).startsWith(".")) return void 0;
    const lines = (readText(file, SIZE_LIMIT) ?? "").split("\n");
    const at = lines.indexOf("") + 1;
    const parsed = parseVersioned(lines[at], FORMAT2);
    if (parsed.problem) return void 0;
    const { transitions, ...stored } = parsed.value;
    const prepared = preparedRefs(lines.slice(at + 1));
    const wasPrepared = (ref) => kind === "transaction" || prepared.has(ref);
    return {
      ...stored,
      kind,
      changes: transitions ?? stored.changes,
      file,
      isFirstFormat: parsed.version === 1,
      wasPrepared
    };
  } catch {
    return void 0;
  }
}
function preparedRefs(lines) {
  const refs = /* @__PURE__ */ new Set();
  let state = "";
  for (const line of lines) {
    const [first = "", , ref] = line.split(" ");
    if (ref === void 0) state = first;
    else if (state === "prepared") refs.add(ref);
    else refs.delete(ref);
  }
  return refs;
}

// src/repo/journal/unrecorded.ts
init_dispose_symbol();
function storedValue(reader, name) {
  const ref = reader.read(name);
  return ref?.kind === "broken" ? void 0 : valueOf(ref);
}
function hasHappened(change, transaction, later, reader) {
  return storedValue(reader, change.ref) === change.new || later.some(({ after: after2 }) => after2?.includes(transaction));
}
function changesByRef(pendings) {
  const pairs = pendings.flatMap(
    (pending) => pending.changes.map((change) => [pending, change])
  );
  return groupBy(pairs, ([, { ref }]) => ref);
}
function unrecorded(pendings, running, file, reader) {
  const byRef = changesByRef([...pendings, ...running]);
  const records = [];
  for (const pending of pendings) {
    const { origin } = pending;
    const moved = pending.changes.filter(
      ({ ref, old }) => byRef.get(ref).length > 1 || old !== storedValue(reader, ref) || pending.wasPrepared(ref)
    );
    const since = file.since(pending.position, moved);
    const unknown = { time: origin.time, user: UNKNOWN, how: UNKNOWN, transaction: origin.transaction };
    for (const change of moved) {
      const { ref, old, kept, after: after2 } = change;
      const recorded = since.get(ref);
      const rivals = byRef.get(ref).filter(([other]) => other !== pending);
      const claim = (one) => (running.includes(one) ? 2 : Number(one.wasPrepared(ref))) - pendings.indexOf(one) / (2 * pendings.length);
      const explains = (theirs) => pending.wasPrepared(ref) ? isSameUpdate(theirs, change) : theirs.new === change.new;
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

// src/repo/journal/upkeep.ts
init_dispose_symbol();
init_node_path();

// src/repo/mirror-state.ts
init_dispose_symbol();
var LIMIT3 = 1 << 28;
var FORMAT3 = { version: 1, isSound: ({ open }) => Array.isArray(open) };
function readMirrorState(state) {
  const file = state.pathOf("mirror");
  const text = readText(file, LIMIT3);
  return text === void 0 ? void 0 : requireVersioned(text, FORMAT3, file);
}

// src/repo/journal/expiry.ts
init_dispose_symbol();
var FORMAT4 = {
  version: 1,
  isSound: ({ upTo, thinnedUpTo, size, limit }) => [upTo, thinnedUpTo, size, limit].every(Number.isFinite)
};
var SLACK = 864e5;
var FILLED = 0.75;
function readPruned({ state, settings }, file) {
  const { value } = parseVersioned(readText(state.pathOf("pruned")) ?? "", FORMAT4);
  if (value) return value;
  let upTo = 0;
  for (const record of mayHaveBeenFull(file, settings) ? file.records() : []) {
    if (record.outcome !== "committed") continue;
    upTo = Date.parse(record.time);
    if (!record.kept) break;
  }
  return { upTo, thinnedUpTo: upTo, size: 0, limit: 0 };
}
function mayHaveBeenFull(file, settings) {
  try {
    return file.size() >= settings.journalLimit() / 2;
  } catch {
    return false;
  }
}
function writePruned({ state }, pruned) {
  writeAtomically(state.pathOf("pruned"), formatVersioned(pruned, FORMAT4), state.sharing);
}
function isOverdue(repo, file, limits) {
  const { retention, bytes } = limits;
  if (file.size() > bytes) {
    const last = readPruned(repo, file);
    if (last.limit !== bytes || file.size() > last.size / FILLED) return true;
  }
  for (const record of file.records())
    if (!isHeld(record, limits)) return Date.now() - Date.parse(record.time) > retention + Math.min(SLACK, retention);
  return false;
}
var sizeOf = (lines) => lines.reduce((sum, { text }) => sum + Buffer.byteLength(text) + 1, 0);
var isHeld = ({ ref, kept }, { held }) => kept === true && held.has(ref);
var isExpired = (record, limits) => Date.now() - Date.parse(record.time) > limits.retention && !isHeld(record, limits);
function surplus(lines, { bytes }) {
  const toRemove = /* @__PURE__ */ new Set();
  let size = sizeOf(lines);
  for (const outcome of size > bytes ? ["refused", "committed"] : []) {
    for (const line of lines) {
      if (size <= bytes * FILLED) break;
      if (typeof line.record !== "object" || line.record.outcome !== outcome || line.record.kept) continue;
      toRemove.add(line);
      size -= sizeOf([line]);
    }
  }
  return toRemove;
}

// src/repo/journal/read.ts
init_dispose_symbol();

// src/repo/state-dir.ts
init_dispose_symbol();
init_node_path();
var STATE_DIR = "refguard";
var STATE_FILES = {
  journal: "journal.jsonl",
  pruned: "pruned.json",
  pushes: "pushes",
  transactions: "pending",
  defaultBranch: "default-branch.json",
  spool: "spool",
  repairs: "repairs",
  missingObjects: "missing-objects.json",
  replica: "replica",
  member: "replica/member.json",
  peerScript: "replica/peer",
  mirror: "mirror/state.json",
  mirrorAudit: "mirror/audit.json",
  mirrorLock: "mirror/sync.lock",
  gitlabArchive: "custom_hooks.tar",
  exemptCallers: "cache/exempt",
  relying: "relying",
  packingLock: "packing.lock",
  keptChecked: "cache/kept-checked",
  soundFiles: "cache/sound-files"
};
var statePath = (file) => `${STATE_DIR}/${STATE_FILES[file]}`;
var StateDir = class {
  constructor(commonDir, sharing = new Sharing()) {
    this.commonDir = commonDir;
    this.sharing = sharing;
    this.path = node_path_default.join(commonDir, STATE_DIR);
  }
  commonDir;
  sharing;
  path;
  pathOf(file) {
    return node_path_default.join(this.path, STATE_FILES[file]);
  }
  /** Whether the repository is a member of a replica group. */
  isMember() {
    return lstat(this.pathOf("member")) !== void 0;
  }
};

// src/repo/journal/read.ts
function readRecords(repository, reader, only) {
  const state = new StateDir(repository.commonDir);
  const file = new JournalFile(state);
  const pendings = new PendingFiles(state).all();
  const waiting = pendings.length ? notYetRecorded(pendings, file, repository, reader) : [];
  const records = only ? recentRecords(file, only) : [];
  let unread = 0;
  for (const { record } of only ? [] : file.lines()) {
    if (typeof record === "object") records.push(record);
    else unread++;
  }
  const keyOf2 = ({ transaction, time, ref }) => `${transaction ?? time} ${ref}`;
  const written = new Set(waiting.length ? records.map(keyOf2) : []);
  return { records: inOrder([...records, ...waiting.filter((record) => !written.has(keyOf2(record)))]), unread };
}
function recentRecords(file, { refs, isFarEnough }) {
  const records = [];
  const [wanted, beyond2] = [new Set(refs), /* @__PURE__ */ new Map()];
  for (const record of file.latestOf(wanted)) {
    records.push(record);
    const more = beyond2.get(record.ref) ?? (isFarEnough(record) ? 0 : void 0);
    if (more !== void 0) beyond2.set(record.ref, more + 1);
    if (more === 2 * OVERLAP) wanted.delete(record.ref);
  }
  return records.reverse();
}
function notYetRecorded(pendings, file, repository, reader) {
  var _stack = [];
  try {
    const store = __using(_stack, reader || unsupportedStorage(repository) ? void 0 : openRefStore(repository));
    try {
      const refs = reader ?? store;
      return refs ? unrecorded(pendings, [], file, refs) : [];
    } catch {
      return [];
    }
  } catch (_) {
    var _error = _, _hasError = true;
  } finally {
    __callDispose(_stack, _error, _hasError);
  }
}
var OVERLAP = 32;
function inOrder(records) {
  const byRef = groupBy(records, ({ ref, outcome }) => outcome === "committed" ? ref : void 0);
  const positions = new Map([...byRef.values()].flatMap((own) => own.map((record, i) => [record, i])));
  const ordered = [];
  const taken = /* @__PURE__ */ new Set();
  const latest = /* @__PURE__ */ new Map();
  const take = (record) => {
    if (taken.has(record)) return;
    taken.add(record);
    if (record.outcome === "committed") {
      const own = byRef.get(record.ref);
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
function keepingIn(file, pending) {
  const coming = keptBy(pending.all());
  return [...file.keeping(), ...coming];
}

// src/repo/journal/upkeep.ts
var WHILE_PUSHING = { checkedBytes: 1 << 20, prunedBytes: 1 << 18, tips: 100 };
var PATIENCE = 6e5;
var Upkeep = class {
  constructor(repo, file, pending, keptTips) {
    this.repo = repo;
    this.file = file;
    this.pending = pending;
    this.keptTips = keptTips;
  }
  repo;
  file;
  pending;
  keptTips;
  /** Does what is due, unless another process is at it. With `inBackground`, slow work is left to that. It never fails. */
  async maintain(inBackground) {
    const { file, repo } = this;
    const jobs = [
      {
        failure: "the kept commits could not be protected again",
        isDue: () => readText(repo.state.pathOf("keptChecked")) !== this.fingerprint(),
        isSlow: () => file.size() > WHILE_PUSHING.checkedBytes,
        run: () => this.protectAll()
      },
      {
        failure: "old records could not be pruned",
        isDue: () => isOverdue(repo, file, this.limits()),
        isSlow: () => file.size() > WHILE_PUSHING.prunedBytes || file.keeping().length > WHILE_PUSHING.tips,
        run: () => this.pruneNow(() => false)
      }
    ];
    let isLeft = false;
    for (const { failure: failure2, isDue, isSlow, run: run4 } of jobs) {
      try {
        var _stack = [];
        try {
          if (!file.size() || !isDue()) continue;
          const _lock = __using(_stack, await file.lockForUpkeep(0));
          if (inBackground && isSlow()) isLeft = true;
          else await run4();
        } catch (_) {
          var _error = _, _hasError = true;
        } finally {
          __callDispose(_stack, _error, _hasError);
        }
      } catch (error) {
        if (codeOf(error) !== "locked") repo.warn(`${failure2}: ${causeOf(error)}`);
      }
    }
    if (isLeft) inBackground?.();
  }
  /** Puts back any protection that is missing, whatever the last check found. */
  async protect() {
    var _stack = [];
    try {
      if (!this.file.size()) return;
      const _lock = __using(_stack, await this.file.lockForUpkeep(PATIENCE));
      await this.protectAll();
    } catch (_) {
      var _error = _, _hasError = true;
    } finally {
      __callDispose(_stack, _error, _hasError);
    }
  }
  /** Forgets what has expired and what `forget` picks, and lets go of every tip that no record or pending change keeps. */
  async prune(forget) {
    var _stack = [];
    try {
      const _lock = __using(_stack, await this.file.lockForUpkeep(PATIENCE));
      return await this.pruneNow(forget);
    } catch (_) {
      var _error = _, _hasError = true;
    } finally {
      __callDispose(_stack, _error, _hasError);
    }
  }
  async protectAll() {
    const { state } = this.repo;
    const before = this.fingerprint();
    const isMended = await this.keptTips.protect(tipsOf(keepingIn(this.file, this.pending)));
    try {
      const cache = state.pathOf("keptChecked");
      state.sharing.makeFolder(node_path_default.dirname(cache));
      writeAtomically(cache, isMended ? this.fingerprint() : before, { ...state.sharing, sync: false });
    } catch {
    }
  }
  /** While this stays the same, what the last check found still holds. */
  fingerprint() {
    return `${this.file.end().inode} ${this.keptTips.fingerprint()}`;
  }
  /** Records first: if this is cut short, some tips are kept for longer, and no record says `kept` in vain. */
  async pruneNow(forget) {
    const { file, pending, repo } = this;
    const { forgotten, hasNewer } = await this.removeRecords(forget);
    const mayStillBeMade = ({ ref, old }) => valueOf(repo.reader.read(ref)) === old;
    const inProgress = () => {
      const all = pending.all();
      const coming = keptBy(all).filter((record) => !forget(record) || mayStillBeMade(record));
      return { coming, packs: all.map(({ pack }) => pack) };
    };
    const start = await file.whileLocked(() => ({ ...inProgress(), end: file.end(), held: this.keptTips.packNames() }));
    const keeping = [...file.keeping(), ...start.coming];
    if (hasNewer) return { forgotten, keeping };
    const finish = await this.keptTips.prepareToKeepOnly(tipsOf(keeping), start.held);
    await file.whileLocked(() => {
      const { coming, packs } = inProgress();
      return finish(tipsOf([...file.keeping(start.end), ...coming]), packs);
    });
    return { forgotten, keeping };
  }
  async removeRecords(forget) {
    const { file, repo } = this;
    const limits = this.limits();
    const end = await file.whileLocked(() => file.end());
    const lines = [...file.lines({ until: end.size })];
    const wanted = lines.filter(
      ({ record }) => record === "newer" || record !== "damaged" && !isExpired(record, limits) && !forget(record)
    );
    const tooMany = surplus(wanted, limits);
    const staying = new Set(wanted.filter((line) => !tooMany.has(line)));
    const recordsOf4 = (some) => Array.from(some, ({ record }) => record).filter((record) => typeof record === "object");
    const forgotten = recordsOf4(lines.filter((line) => !staying.has(line)));
    const latest = (records, earlier) => records.reduce((max, { outcome, time }) => Math.max(max, outcome === "refused" ? 0 : Date.parse(time)), earlier);
    const last = readPruned(repo, file);
    if (lines.length)
      writePruned(repo, {
        upTo: latest(forgotten, last.upTo),
        thinnedUpTo: latest(recordsOf4(tooMany), last.thinnedUpTo),
        size: sizeOf([...staying]),
        limit: limits.bytes
      });
    if (staying.size < lines.length) await file.replaceUpTo(end, [...staying]);
    return { forgotten, hasNewer: lines.some(({ record }) => record === "newer") };
  }
  limits() {
    const { settings, state } = this.repo;
    return {
      retention: settings.retention(),
      bytes: settings.journalLimit(),
      held: new Set(readMirrorState(state)?.open)
    };
  }
};

// src/repo/journal/journal.ts
var Journal = class {
  constructor(repo) {
    this.repo = repo;
    this.file = new JournalFile(repo.state);
    this.pending = new PendingFiles(repo.state);
    this.keptTips = new KeptTips(repo);
    this.upkeep = new Upkeep(repo, this.file, this.pending, this.keptTips);
  }
  repo;
  file;
  pending;
  upkeep;
  keptTips;
  /** Runs no git, so it is safe while git holds its locks. */
  recordRefusal(records) {
    return this.file.whileLocked(() => this.file.append(records));
  }
  /** Keeps the tips that the changes would drop, and writes down what is about to happen. Both are then on the disk. */
  async begin(asked, { isPrepared, inputLines } = {}) {
    const dropping = await dropsTip(asked.changes, this.repo.history);
    const write = async () => {
      const { changes, pack } = await this.keep(asked.changes, dropping, isPrepared);
      if (inputLines) this.file.append([]);
      const pending = { position: this.file.end(), ...asked, changes: this.withPredecessors(changes), pack };
      return this.pending.write(pending, pack === void 0 ? inputLines : void 0);
    };
    return dropping.size ? this.file.whileLocked(write) : write();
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
    const { reader } = this.repo;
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
      const records = unrecorded(abandoned, running, this.file, this.repo.reader);
      for (const pending of abandoned) {
        const own = records.filter(
          ({ time, transaction }) => time === pending.origin.time && transaction === pending.origin.transaction
        );
        await this.close(pending, pending.isFirstFormat ? await this.keepLate(own) : own);
      }
    });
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
      this.repo.warn(`the old commits could not be kept from "git gc": ${causeOf(error)}`);
      return { changes };
    }
  }
  async keepLate(records) {
    const { changes, pack } = await this.keep(records, await dropsTip(records, this.repo.history));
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
};

// src/repo/settings.ts
init_dispose_symbol();

// src/text/time.ts
init_dispose_symbol();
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

// src/repo/settings.ts
var MODE_KEY = "refguard.mode";
var modeOf = (written, unset = "enforce") => (written ?? unset) === "warn" ? "warn" : "enforce";
var mistake = (key, value, wanted) => `${key} in git config is "${value}", but must be ${wanted}`;
var Settings = class {
  /** `defaultMode` is that of hooks which serve many repositories. */
  constructor(config, defaultMode) {
    this.config = config;
    const written = config.get(MODE_KEY);
    this.mode = modeOf(written, defaultMode);
    this.modeMistake = written === void 0 || written === this.mode ? void 0 : mistake(MODE_KEY, written, "enforce or warn");
  }
  config;
  mode;
  /** What is wrong with the mode as it is written. */
  modeMistake;
  /** For how many milliseconds the journal remembers, and deleted or rewound tips are kept. */
  retention() {
    const text = this.config.get("refguard.keep") ?? "90 days";
    if (text.toLowerCase() === "forever") return Infinity;
    const duration = parseDuration(text);
    if (duration?.unit) return duration.milliseconds;
    const wanted = 'a number with a unit, such as "90 days" or "6 months", or "forever"';
    throw badInput(mistake("refguard.keep", text, wanted));
  }
  /** In milliseconds, for one call of an own check. */
  checkTimeout() {
    const text = this.config.get("refguard.checkTimeout");
    const duration = text === void 0 ? void 0 : parseDuration(text);
    if (text === void 0 || duration?.milliseconds) return duration?.milliseconds;
    throw badInput(mistake("refguard.checkTimeout", text, "a duration such as 30s"));
  }
  /** In bytes. */
  journalLimit() {
    const text = this.config.get("refguard.journalLimit") ?? "64m";
    const bytes = parseSize(text);
    if (bytes) return bytes;
    throw badInput(mistake("refguard.journalLimit", text, "a size like 64m"));
  }
};
function startsLog(config, bare) {
  if (config.get("core.logAllRefUpdates")?.toLowerCase() === "always") return () => true;
  const enabled = config.boolean("core.logAllRefUpdates") ?? !bare;
  return (name) => enabled && /^HEAD$|^refs\/(?:heads|remotes|notes)\//.test(name);
}

// src/repo/repo.ts
var Repo = class _Repo {
  constructor(parts) {
    this.parts = parts;
    this.repository = parts.repository;
    this.system = parts.system;
    this.env = parts.system.env;
    this.git = parts.git;
    this.config = parts.config;
    this.reader = parts.reader;
    this.store = parts.store;
    this.history = parts.history;
    this.warn = parts.warn;
    this.settings = new Settings(parts.config, parts.defaultMode);
    this.state = new StateDir(parts.repository.commonDir, new Sharing(parts.config.get("core.sharedRepository")));
    this.journal = new Journal(this);
  }
  parts;
  /** Reads no ref yet. Unless `options` has the config, git is asked for it. */
  static async open(repository, system, options) {
    const git = options.git ?? await gitIn(repository, system);
    const config = options.config ?? await Config.read(git, hostHomeOf(repository));
    const store = unsupportedStorage(repository) ? void 0 : openRefStore(repository);
    const reader = store ?? await listedByGit(repository, git);
    const history = localHistory(git, options.known);
    return new _Repo({ ...options, repository, system, git, config, store, reader, history });
  }
  repository;
  system;
  env;
  git;
  config;
  reader;
  store;
  history;
  warn;
  settings;
  state;
  journal;
  /** Whom a rule's `bypass` is compared with. */
  get user() {
    return authenticatedUser(this.env);
  }
  /** For a job that reads or writes the ref files itself. Throws if refguard does not know their format. */
  requireStore() {
    return this.store ?? openRefStore(this.repository);
  }
  /** The same repository, with some parts replaced. It is closed together with this one. */
  with(parts) {
    return new _Repo({ ...this.parts, ...parts });
  }
  /** A full disk or a read-only folder must not turn an accepted change into a failure. */
  async warnIfJournalFails(work) {
    try {
      return await work();
    } catch (error) {
      return void this.warn(`the journal could not be written: ${causeOf(error)}`);
    }
  }
  /**
   * The same for `Journal.begin`, but that a journal which is only busy stops the change: it would not be kept, and can
   * be made again. Warn-only mode stops nothing.
   */
  async warnIfBeginFails(work) {
    const attempted = work();
    await attempted.catch((error) => {
      if (codeOf(error) === "locked" && this.settings.mode === "enforce") throw error;
    });
    return this.warnIfJournalFails(() => attempted);
  }
  [dispose]() {
    this.store?.close();
  }
};
async function listedByGit(repository, git) {
  try {
    return memoryReader(await listRefs(git));
  } catch (cause) {
    const message = `${unsupportedStorage(repository)}, and ${messageOf(cause)}`;
    throw new RefguardError("unsupportedRepository", message, { cause });
  }
}

// src/report/text.ts
init_dispose_symbol();

// src/findings/finding.ts
init_dispose_symbol();

// src/findings/catalogue.ts
init_dispose_symbol();
var REWRITE_PACKED = "`refguard repair` rewrites packed-refs with every record that can be saved.";
var REBUILD_STACK = "`refguard repair` rebuilds the refs from the intact tables and from what can be read of the others. If you have a backup of the `reftable` folder, that may hold more.";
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
    remedy: "While no git is running, rename the file as the message says, and change its line in `tables.list`."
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
    notDamage: true,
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
    remedy: "Create the ref again at the last value in the log, or move its file out of `logs/`. After a failed `git branch -m`, `refguard repair` moves the log back to its branch."
  },
  reflogTipMismatch: {
    severity: "notice",
    notDamage: true,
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
    explanation: "This happens when the power fails just after a commit or a fetch. If the commit is checked out, `git status` fails. For a branch the finding is an error.",
    remedy: "`refguard repair` writes the tree again from the index. If that is not possible, it moves the ref back to an earlier commit, and leaves your files as they are."
  },
  refIncompleteHistory: {
    severity: "warning",
    title: "A ref needs a file or an earlier commit that is missing",
    explanation: "Commands that read the missing object fail, and so does `git gc`. For a branch the finding is an error. refguard follows the loose commits, and walks the packed ones only when it has seen that an object is missing. `git fsck` checks all of history.",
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
  indexMissingObject: {
    severity: "error",
    title: "The index names an object that is not there",
    explanation: "A crash has lost the content of a staged file. `git commit` fails in that worktree, and `git gc` in all of them.",
    remedy: "`refguard repair` writes the object again if the file still has that content. Otherwise it unstages the file, which stays as it is."
  },
  corruptCache: {
    severity: "warning",
    title: "A commit-graph, multi-pack-index, bitmap or reverse index is corrupt",
    explanation: "These files only make git faster, but git trusts them. With a corrupt one, `git log` can leave commits out, and other commands can report sound objects as missing or corrupt.",
    remedy: "`refguard repair` moves the file into its backup. No object is lost, and no ref moves."
  },
  badWorktreeLink: {
    severity: "warning",
    title: "A worktree and its repository do not point at each other",
    explanation: 'The `.git` file of a worktree names an entry under `worktrees/` in the repository, whose `gitdir` and `commondir` files lead back. If one is wrong, as after a folder was moved, git says "not a git repository" or `git gc` prunes the entry. Run in a folder where git fails for this reason, the finding is an error.',
    remedy: "`refguard repair` links the two again. If it cannot find the worktree or the repository, run it in the one that it cannot find."
  },
  badOperationState: {
    severity: "error",
    title: "A file of an unfinished merge, rebase, cherry-pick or revert is corrupt",
    explanation: "A crash has damaged what git needs to go on, such as `MERGE_HEAD` or a file in `rebase-merge/`. `git commit`, `--continue` or `--abort` fails, or leaves commits out.",
    remedy: "`refguard repair` writes the file again if other files show what it held. Otherwise it ends the operation and says what is left to do. Your files, and what you have staged, stay as they are."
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
    remedy: "`refguard repair` removes a remote-tracking ref that is in the way, and keeps any commit that only it reaches. If the name is too long, add `^refs/heads/NAME` to `remote.<remote>.fetch`."
  },
  refRevived: {
    severity: "notice",
    title: "A ref that the journal last saw deleted is back",
    explanation: "It has the value that it had when it was deleted. An old copy of packed-refs may have been put back, or someone created the ref again without the hooks.",
    remedy: "Delete the ref again if nobody wants it."
  },
  submoduleDamaged: {
    severity: "warning",
    notDamage: true,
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
    explanation: "The Action or a mirror could not list the remote's refs. It fails, so that nobody takes the run for a successful check.",
    remedy: "Check the address and the credentials. In a workflow, the token needs `contents: read`. If the network failed, try again."
  },
  checkSkipped: {
    severity: "notice",
    notDamage: true,
    title: "Something was not checked",
    explanation: "The message says what was skipped, and why. Nothing is known to be wrong, but a passing result says nothing about that part.",
    remedy: "Fix the cause that the message gives, and run refguard again. To fail whenever a check is skipped, use `--fail-on notice`."
  },
  refCaseCollision: {
    severity: "warning",
    notDamage: true,
    title: "Two names differ only by case or Unicode normalization",
    explanation: "On macOS and Windows the two names are the same file or folder, so fetches fail or mix the two up. A remote-tracking ref is compared only with the other refs of the same remote.",
    remedy: "Rename one of them."
  },
  refNameAmbiguous: {
    severity: "warning",
    notDamage: true,
    title: "Git can mistake a short name for something else",
    explanation: "Either a branch and a tag have the same name, or a branch, tag or remote is called `stash` while there is a stash, or the name looks like something else: `HEAD` in upper or lower case, an object id (40 or 64 hex digits), a full ref name (it begins with `refs/`) or an option (it begins with `-`). Commands and scripts may then act on the wrong thing.",
    remedy: "Rename the branch or tag."
  },
  refNameAmbiguousPrefix: {
    severity: "warning",
    title: "A new name begins like the short name of another kind of ref",
    explanation: "A new branch or tag begins with `origin/`, `heads/`, `tags/` or `remotes/`. A branch called `origin/main`, for example, hides the remote-tracking branch of that name in every clone that checks it out.",
    remedy: "Delete it, and use a name that does not begin with `origin/`, `heads/`, `tags/` or `remotes/`."
  },
  refNameUnportable: {
    severity: "warning",
    notDamage: true,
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
  tooManyPaths: {
    severity: "error",
    title: "New commits change more paths than can be checked",
    explanation: "A rule is about files, and one commit changes more than 10,000,000 files and folders, or all of them more than 100,000,000. No real project has so many: trees that name the same subtree again and again do. A checkout of it would fill the disk.",
    remedy: "Leave the commit with so many paths out of the push."
  },
  ownCheckFailed: {
    severity: "error",
    title: "A team's own check has found a problem, or could not run",
    explanation: "A rule names a JavaScript module under `check`. The message is what that module has found, or says that it threw an error, exited, took too long, is missing, or is not allowed by the site policy.",
    remedy: "Do what the message says. If the check itself is at fault, tell whoever keeps the policy."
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
    explanation: "The name must be a version such as `v1.2.3`, `cli-v1.2.3` or `2026.07.22`, and no floating tag such as `v1`. It may not be a near miss of the earlier releases, as `v1.23` is after `v1.2.2`. If the policy has `release: { tags: [...] }`, the name must match that instead.",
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
  releasesShareCommit: {
    severity: "warning",
    title: "Many releases are at one commit",
    explanation: "Five or more versions of one product point at the same commit, or three or more at a commit that is on no branch. That is how a repository looks after someone has moved all of its tags to code of their own. In a run about another ref it is a notice.",
    remedy: "Compare the tags with an older clone, and force-push those that were moved. If they are meant to be so, pin each with `refguard release pin --accept TAG`."
  },
  releaseGoesBack: {
    severity: "warning",
    title: "A new release is at an older commit than the version before it",
    explanation: "Whoever upgrades to it loses changes. This happens when the tag is made in a clone that is out of date.",
    remedy: "Tag the right commit. If the tag has been pushed, use the next version for that."
  },
  releaseVersionMismatch: {
    severity: "warning",
    title: "A new release's tag and its manifest name different versions",
    explanation: "The version in `package.json`, `Cargo.toml` or `pyproject.toml` is not that of the tag, as when the tag was made before the version was raised.",
    remedy: "Raise the version, commit, and tag that commit. If the tag has been pushed, use the next version for that."
  },
  releaseNameReused: {
    severity: "error",
    title: "A release that was deleted is back, with other content",
    explanation: "Its deletion was accepted in an audit. Those who fetched the first one still have it, so one name now means two things.",
    remedy: "Delete the tag, and release under a new version. If it was meant, give the tag to `--accept`, or to the Action's input `accept`."
  },
  mirrorIncomplete: {
    severity: "warning",
    title: "A mirror lacks something that its remote has",
    explanation: "Its files in Git LFS could not be fetched, or the remote lists a name that git cannot store.",
    remedy: "Install git-lfs, or mend what the message names. The next sync tries again."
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
    explanation: "For example, `v1` is at `v1.2.0` although `v1.3.0` has been released. Pre-releases do not count. In the Action it is a notice, unless the run is for a release.",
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
    notDamage: true,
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
  keptCommitsAtRisk: {
    severity: "warning",
    notDamage: true,
    title: "`git gc` may remove commits that the journal keeps",
    explanation: "The commits of a deleted or rewound ref are still there, but nothing protects them any more. The reflog of `REFGUARD_HEAD` was expired or removed, or its `gc.*` settings in git config are lost.",
    remedy: "`refguard repair --apply` protects them from `git gc` again. So do `refguard install` and the next push."
  },
  keptCommitsLost: {
    severity: "warning",
    notDamage: true,
    title: "Commits that the journal keeps are gone",
    explanation: "They lost their protection and `git gc` removed them, or the journal was copied without them. `refguard restore` cannot bring that value back.",
    remedy: "Fetch the commits from a clone or a backup, and run `refguard install`. If nobody has them, `refguard journal prune REF --before TIME` removes the records."
  },
  journalGap: {
    severity: "warning",
    notDamage: true,
    title: "A ref changed without a record in the journal",
    explanation: "A record begins at another value than the one before it ended at, or a protected ref is not where its last record left it. Something changed the ref without running the hooks, so no rule was checked and no commit was kept.",
    remedy: "Find out what made the change. The warning ends when you give the ref its right value with `refguard restore`, or when the records from before the change expire or are pruned."
  },
  journalOverLimit: {
    severity: "warning",
    notDamage: true,
    title: "The journal is larger than its limit",
    explanation: "Records that keep commits stay for as long as `refguard.keep` says, whatever `refguard.journalLimit` is. They now fill the journal, so other records are removed early.",
    remedy: "Raise `refguard.journalLimit`, shorten `refguard.keep`, or prune the records of refs that nobody needs."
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
    remedy: "`refguard replica sync` in that member replaces them, and keeps their commits. `refguard restore` can then bring a ref back for the whole group."
  },
  replicaUnfit: {
    severity: "error",
    title: "A member of a replica group cannot do its part",
    explanation: "It lacks objects, borrows them from another repository, or has a hook in its git config that could refuse a write after the vote.",
    remedy: "`refguard replica sync` in that member fetches the objects that it lacks. If a pack is corrupt, run `refguard replica leave`, and join again with an empty repository."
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
    explanation: "A ruleset has a rule, condition or bypass actor that only GitHub can apply, a pattern matches fewer refs than it appears to, or a `refguard.*` setting in git config is mistyped. The rest of the policy still applies.",
    remedy: "Write an equivalent rule in the policy, or accept the difference. To stop showing this warning to people who push, add `severity: { policyNotEnforced: ignore }` to the policy."
  }
};
var CATALOGUE = entries;
var FINDING_IDS = Object.keys(entries);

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
  const lines = [];
  let repository;
  for (const finding of findings) {
    const { id, severity, message, hint, ref, path, line } = finding;
    if (byRepository && finding.repository !== repository) {
      repository = finding.repository;
      lines.push("", paint("strong", printable(repository ?? "")));
    }
    const place = path === void 0 ? void 0 : printable(line === void 0 ? path : `${path}:${line}`);
    const subject = ref === void 0 ? place : printable(ref);
    const heading = [
      subject && paint("strong", subject),
      paint(severity, severity === "error" ? id : `${id} (${severity})`)
    ];
    if (place && ref !== void 0 && path !== ref) heading.push(paint("faint", place));
    lines.push("", `  ${heading.filter(Boolean).join("  ")}`, `    ${printable(message)}`);
    for (const text of hint ? printableLines(hint).split("\n") : []) {
      lines.push(`    ${text.startsWith(COMMAND_PREFIX) ? paint("strong", text) : text}`);
    }
  }
  return escapeWorkflowCommands(lines.map((line) => `${line}
`).join(""));
}
function summarize(findings) {
  const totals = tally(findings);
  const parts = SEVERITIES.filter((severity) => totals[severity]).map((severity) => count(totals[severity], severity));
  return parts.join(", ") || "no problems";
}

// src/cli/session.ts
var PROGRESS_INTERVAL = 100;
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
  get workerScript() {
    return node_path_default.join(this.dist, "cli-worker.js");
  }
  /** The current folder's, or one that was `named` on the command line. */
  repository(named) {
    const { env } = this.system;
    return named === void 0 ? discoverRepository(this.cwd, env) : discoverNamed(node_path_default.resolve(this.cwd, named), env);
  }
  locate(paths, recursive) {
    return locate(paths, { cwd: this.cwd, env: this.system.env, recursive });
  }
  /** The repositories of one kind under `root`. The others are named in a warning. */
  locateOnly(root, isWanted, kind) {
    const found = [...this.locate([root], true)];
    const [name, first] = found[0];
    if (name === root && "failure" in first) throw badInput(first.failure);
    const others = new Set(found.filter(([, one]) => !("failure" in one) && !isWanted(one)));
    if (others.size === found.length) throw badInput(`there is no ${kind.one} under ${root}`);
    if (others.size)
      this.warnOf(`these are not ${kind.many}, and were left out: ${listed(Array.from(others, ([folder]) => folder))}`);
    return new Map(found.filter((one) => !others.has(one)));
  }
  /** To write to one of many, after root has become the owner of their folder. */
  openAmongMany(repository, runner = this.system.runner) {
    if (isRoot() && pathOwnedByAnother(repository))
      throw badInput("it belongs to another user than its folder; run the command in it, without --recursive");
    const warn = (message) => this.warnOf(`${repository.commonDir}: ${message}`);
    return Repo.open(repository, { ...this.system, runner }, { warn });
  }
  /** For commands that run git in the repository itself, or write to it. Root goes on as the repository's owner. */
  async repositoryAsOwner(repository = this.repository()) {
    const foreign = pathOwnedByAnother(repository);
    if (foreign) this.system = await becomeOwnerOf(foreign, this.system);
    return repository;
  }
  /** As `repositoryAsOwner`. It stays open until the command ends. */
  async open() {
    const repository = await this.repositoryAsOwner();
    return Repo.open(repository, this.system, { warn: this.warnOf });
  }
  async overMany(located, verb, work) {
    let done = 0;
    const total = count(located.size, "repository", "repositories");
    return await this.withProgress((show2) => work(located, { advance: () => show2(`${verb} ${++done} of ${total}`) }));
  }
  /** On a terminal, what `work` shows stands on one line, which is gone at the end. */
  async withProgress(work) {
    const isShown = process.stderr.isTTY && process.env.TERM !== "dumb";
    let shownAt = 0;
    try {
      return await work((state) => {
        if (!isShown || Date.now() - shownAt < PROGRESS_INTERVAL) return;
        shownAt = Date.now();
        process.stderr.write(`\rrefguard: ${state}`);
      });
    } finally {
      if (shownAt) process.stderr.write("\r\x1B[K");
    }
  }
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
  say(lines) {
    return this.printVerdict(escapeWorkflowCommands(lines.map((line) => `${printable(line)}
`).join("")));
  }
  warnOf = (message) => this.warn(`warning: ${message}`);
  warn(message) {
    if (!process.stderr.listenerCount("error")) process.stderr.on("error", () => void 0);
    process.stderr.write(escapeWorkflowCommands(`refguard: ${printable(message)}
`));
  }
};
function example(...lines) {
  return `
Example${lines.length > 1 ? "s" : ""}:
${lines.map((line) => `  ${line}`).join("\n")}`;
}
function repeated(next, earlier = []) {
  return [...earlier, next];
}

// src/cli/program.ts
function programOf(commands, session) {
  const program2 = new Command("refguard").description("Keeps a git repository's refs sound.").version(VERSION).option("-C <path>", "run as if started in <path>", (to) => session.cwd = node_path_default.resolve(session.cwd, to)).option("--debug", "show the stack trace of a failure").addHelpText(
    "after",
    `${example("refguard verify", "refguard -C /srv/git/project.git install")}

Exit status: 0 clean, 1 findings, 2 could not run.`
  ).configureHelp({ showGlobalOptions: true }).configureOutput({ outputError: (text, write) => write(printableLines(text.replace(/^error:/, "refguard:"))) }).exitOverride();
  for (const add of commands) add(program2, session);
  return program2;
}
async function run(commands, args, dist) {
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

// src/cli/reflog.ts
init_dispose_symbol();

// src/cli/output.ts
init_dispose_symbol();

// src/report/json.ts
init_dispose_symbol();
function toJson(value, indent) {
  return JSON.stringify(value, void 0, indent).replaceAll("##[", "##\\u005b");
}
function renderJson(findings, ok, more) {
  return `${toJson({ version: 1, ok, findings, ...more }, 2)}
`;
}

// src/report/render.ts
init_dispose_symbol();

// src/report/annotation.ts
init_dispose_symbol();
init_node_path();

// src/findings/collector.ts
init_dispose_symbol();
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

// src/report/annotation.ts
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
  const isInside = fromRoot !== "" && !/^\.\.(?:\/|$)/.test(fromRoot) && !node_path_default.isAbsolute(fromRoot);
  return isInside ? fromRoot : file ?? NO_FILE;
}
function cut(text, limit) {
  const bytes = Buffer.from(text);
  if (bytes.length <= limit) return text;
  let end = limit - "...".length;
  while ((bytes[end] & 192) === 128) end--;
  return `${bytes.toString("utf8", 0, end)}...`;
}
var MESSAGE_LIMIT = 4096;
var escape = (text, special) => escapeWorkflowCommands(text).replace(
  special,
  (character) => `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`
);
var data = (text) => escape(text, /[%\r\n]/g);
var property = (text) => escape(text, /[%\r\n:,]/g);
function renderWorkflowCommands(findings, root) {
  const lines = findings.map((finding) => {
    const { path, line, title, text } = toAnnotation(finding, root);
    const message = cut(`[${finding.id}] ${text}`, MESSAGE_LIMIT);
    return `::${finding.severity} title=${property(cut(title, 255))},file=${property(path)},line=${line}::${data(message)}
`;
  });
  return lines.join("");
}

// src/report/sarif.ts
init_dispose_symbol();

// builtin:node:crypto
init_dispose_symbol();
var createHash = (...args) => require("node:crypto").createHash(...args);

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
  const run4 = { tool: { driver: { name: "refguard", version: VERSION, rules } }, results };
  return `${toJson({ $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run4] }, 2)}
`;
}

// src/report/render.ts
var FORMATS = ["text", "json", "github", "sarif"];
function render(findings, format, rendering) {
  const { ok, root, heading = "", ending = "", json } = rendering;
  switch (format) {
    case "text":
      return escapeWorkflowCommands(heading) + renderText(findings, rendering) + (ending && findings.length ? "\n" : "") + escapeWorkflowCommands(ending);
    case "json":
      return renderJson(findings, ok, json);
    case "github":
      return renderWorkflowCommands(findings, root) + escapeWorkflowCommands(heading + ending);
    case "sarif":
      return renderSarif(findings, root);
  }
}

// src/cli/output.ts
function addFindingOptions(command) {
  return command.addOption(new Option("--format <format>", "output format").choices(FORMATS).default("text")).addOption(
    new Option("--fail-on <severity>", "least severity that exits 1").choices([...SEVERITIES, "never"]).default("error")
  );
}
function printFindings(session, format, printout) {
  session.status ||= printout.ok ? 0 : 1;
  const { env } = session.system;
  const place = { root: env.GITHUB_WORKSPACE ?? session.cwd, colour: wantsColour(process.stdout, env) };
  return session.printVerdict(render(printout.findings, format, { ...printout, ...place }));
}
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

// src/cli/reflog.ts
function addReflog(program2, session) {
  const reflog = program2.command("reflog").description("read reflogs, even of refs that are broken or gone; expire them").addHelpText("after", example("refguard reflog show main"));
  reflog.command("list").description("print the same lines as git reflog list").addOption(listFormatOption()).addHelpText("after", example("refguard reflog list")).action(({ format }) => list(session, format));
  reflog.command("show").description("print a ref's log, newest first").argument("<ref>", "a full or a short name").option("--reverse", "oldest first").addOption(listFormatOption()).addHelpText("after", example("refguard reflog show main")).action((ref, options) => show(session, ref, options));
}
async function list(session, format) {
  var _stack = [];
  try {
    const store = __using(_stack, openRefStore(session.repository()));
    const listing = {
      key: "reflogs",
      text: (name) => `${name}
`,
      json: (name) => ({ ref: showName(name) })
    };
    await printListing(session, format, listing, store.reflogs(damageReporter(session)));
  } catch (_) {
    var _error = _, _hasError = true;
  } finally {
    __callDispose(_stack, _error, _hasError);
  }
}
async function show(session, asked, { reverse, format }) {
  var _stack = [];
  try {
    const store = __using(_stack, openRefStore(session.repository()));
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
  } catch (_) {
    var _error = _, _hasError = true;
  } finally {
    __callDispose(_stack, _error, _hasError);
  }
}
function reflogNamed(store, asked) {
  const name = expansionsOf(asked === "@" ? "HEAD" : parseShownName(asked)).find((full) => store.hasReflog(full));
  if (name) return name;
  throw badInput(`there is no reflog for "${asked}"; "refguard reflog list" lists the reflogs`);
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

// src/cli/refs.ts
init_dispose_symbol();

// src/git/scratch.ts
init_dispose_symbol();
init_node_fs();
init_node_path();
function makeTempFolder(parent) {
  watchForExit();
  const folder = attempt("write in", parent, () => node_fs_default.mkdtempSync(node_path_default.join(parent, "refguard-")));
  const cancelRemoval = removeAtExit(folder, { recursive: true });
  return {
    path: folder,
    [dispose]() {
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
var CONFIG_LIMIT2 = 1 << 16;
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
    const home = hostHomeOf(repository);
    const read = () => Config.read(
      new Git(this.system.runner, { ...setup, options: files.flatMap((file) => ["-c", `include.path=${file}`]) }),
      home
    );
    return {
      objects: new Git(this.system.runner, { ...setup, env: { ...setup.env, ...borrowed } }),
      config: () => {
        const key = configCacheKey(files);
        return key === void 0 ? read() : memoized(this.configs, `${user?.uid} ${home} ${key}`, read).catch(read);
      }
    };
  }
  [dispose]() {
    for (const scratch of this.scratches.values()) scratch[dispose]();
    this.scratches.clear();
  }
};
function configCacheKey(files) {
  try {
    const text = files.map((file) => readText(file, CONFIG_LIMIT2)).join("\0");
    return text.length >= CONFIG_LIMIT2 || /include/i.test(text) ? void 0 : text.replace(/^(\turl = )[^"\\\n]*$/gm, "$1");
  } catch {
    return void 0;
  }
}
async function openScratchGit(repository, system) {
  const scratchGits = new ScratchGitPool(system);
  return { ...await scratchGits.open(repository), [dispose]: () => scratchGits[dispose]() };
}

// src/refs/peel.ts
init_dispose_symbol();
var BATCH2 = 5e4;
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
    if (batch.length < (unknown.size ? BATCH2 : 1e3)) continue;
    yield await complete();
    batch = [];
    unknown = /* @__PURE__ */ new Set();
  }
  if (batch.length) yield await complete();
}

// src/cli/arguments.ts
init_dispose_symbol();
function reject(advice2) {
  throw new InvalidArgumentError(advice2);
}
function durationArgument(text) {
  return parseDuration(text)?.milliseconds ?? reject('Give a number and a unit, as in 90s, 15m, 1h, 2d or "6 months".');
}
function wholeNumberFrom(least) {
  return (text) => /^\d+$/.test(text) && Number(text) >= least ? Number(text) : reject(`Give a whole number${least ? ` from ${least} up` : ""}.`);
}
var recursiveOption = (what = "repository") => new Option("-r, --recursive [root]", `every ${what} under this folder (default: the current one)`).argParser(
  (root, earlier) => {
    if (root === void 0) return earlier ?? true;
    if (!root) reject('Give a folder, or "." for the current one.');
    return [...Array.isArray(earlier) ? earlier : [], root];
  }
);
function withPaths(command) {
  return command.argument("[path...]", "repositories to check (default: the current folder's)").addOption(recursiveOption()).combineFlagAndOptionalValue(false);
}
var allPaths = (paths, { recursive }) => [
  ...Array.isArray(recursive) ? recursive : [],
  ...paths
];

// src/cli/refs.ts
function addRefs(program2, session) {
  program2.command("refs").description("read refs, even from a store that git cannot read").addHelpText("after", example("refguard refs list refs/heads/")).command("list").description("print the same lines as git show-ref").argument("[prefix...]", "only names that begin with one of these, as in refs/heads/").option("--exclude <prefix>", "leave out names that begin with this; repeatable", repeated).option("--start-after <ref>", "begin with the name that follows this one").option("--count <n>", "stop after so many refs", wholeNumberFrom(0)).option("--peel", "add the object that each annotated tag points at, as git show-ref -d does").addOption(listFormatOption()).addHelpText(
    "after",
    example("refguard refs list refs/tags/ --peel", "refguard refs list --exclude refs/pull/ --count 100")
  ).action((prefixes, options) => run2(session, prefixes, options));
}
async function run2(session, prefixes, options) {
  var _stack = [];
  try {
    const repository = session.repository();
    const store = __using(_stack, openRefStore(repository));
    for (const prefix2 of [...prefixes, ...options.exclude ?? []]) {
      if (!prefix2.startsWith("refs/") && !"refs/".startsWith(prefix2))
        session.warn(`"${prefix2}" matches nothing: names begin with refs/`);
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
    const scratchGits = __using(_stack, new ScratchGitPool(session.system));
    const peeler = async (oids) => peelTags((await scratchGits.open(repository)).objects, oids);
    const onDamage = damageReporter(session);
    const { format, peel: peel2, exclude, startAfter, count: count2 } = options;
    const [prefix = "refs/", other] = prefixes;
    if (format === "text" && !process.stdout.isTTY && !peel2 && !exclude && count2 === void 0 && !other && prefix.startsWith("refs/")) {
      return await printRange(session, store, rangeAfter(parseShownName(prefix), startAfter), onDamage);
    }
    const refs = selectRefs(store, prefixes, options, onDamage);
    await printListing(session, options.format, listing, options.peel ? peeled(refs, peeler) : [refs]);
  } catch (_) {
    var _error = _, _hasError = true;
  } finally {
    __callDispose(_stack, _error, _hasError);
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
  const lines = new ShowRefLines(store.hash.hexLength);
  const recordFor = (ref) => {
    const listed2 = listedFor(ref, store, onDamage);
    return listed2 && toRecord(listed2, () => store.locate(ref.name, "ref"));
  };
  const fill = () => {
    for (let item; item = records.next(); ) {
      const record = isRecord(item) ? item : recordFor(item);
      if (record && lines.add(record)) return true;
    }
    return false;
  };
  while (fill()) await session.print(lines.take());
  await session.print(lines.take());
}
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
    const lines = this.bytes.subarray(0, this.length);
    this.length = 0;
    return lines;
  }
};

// src/cli/verify.ts
init_dispose_symbol();

// src/repair/advise.ts
init_dispose_symbol();

// src/findings/commands.ts
init_dispose_symbol();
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
    return shellCommand("git", ...this.isFound() ? [] : [`--git-dir=${this.fromCwd(this.place.gitDir)}`], ...args);
  }
  refguard(...args) {
    const { gitDir, cwdGitDir, unlinked } = this.place;
    const folder = unlinked ? this.fromCwd(node_path_default.dirname(unlinked)) : gitDir === cwdGitDir ? "." : this.fromCwd(gitDir);
    return shellCommand("refguard", ...folder === "." ? [] : ["-C", folder], ...args);
  }
  /** For a command that needs the worktree's files, which are in `top`. */
  gitInWorkTree(top, ...args) {
    return shellCommand("git", ...this.isFound() ? [] : ["-C", this.fromCwd(top)], ...args);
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
  /** Under safe.bareRepository=explicit, git does not find a git directory from within it. */
  isFound() {
    const { gitDir, cwdGitDir, cwd } = this.place;
    return gitDir === cwdGitDir && !node_path_default.join(cwd, "/").startsWith(node_path_default.join(gitDir, "/"));
  }
  fromCwd(absolute) {
    const relative = node_path_default.relative(this.place.cwd, absolute) || ".";
    const chosen = relative.startsWith("..") ? absolute : relative.replace(/^-/, "./-");
    return chosen.replaceAll(node_path_default.sep, "/");
  }
};

// src/verify/verify.ts
init_dispose_symbol();

// src/judge/policy/load.ts
init_dispose_symbol();
init_node_fs();
init_node_path();

// src/judge/policy/gitolite.ts
init_dispose_symbol();
init_node_path();

// src/judge/policy/policy.ts
init_dispose_symbol();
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
function withChecks(policy, change) {
  const rules = policy.rules.map(
    (rule) => rule.check ? { ...rule, check: { ...rule.check, ...change(rule.check) } } : rule
  );
  return { ...policy, rules };
}

// src/judge/policy/load.ts
var DEFAULT_FILE = "refguard.yml";
async function loadPolicy({ repository: { commonDir }, config }, draft) {
  const siteFile = expandHome(config.get("refguard.sitePolicy") ?? "", config.home) || void 0;
  const site = siteFile === void 0 ? void 0 : await loadPolicyFile(siteFile, commonDir);
  const own = draft ? { file: draft.file, ...await loadPolicyFile(draft.file, draft.base, site?.policy, draft.runsChecks ?? false) } : await loadOwnPolicy(commonDir, config, site?.policy);
  return {
    ...own,
    siteFile,
    policy: site && !site.policy ? void 0 : own.policy,
    problems: [...site?.problems ?? [], ...own.problems],
    readablePart: own.policy ?? site?.policy
  };
}
async function loadOwnPolicy(commonDir, config, site) {
  const named = expandHome(config.get("refguard.policy") ?? "", config.home);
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
async function loadPolicyFile(file, base, site, runsChecks = true) {
  const read = (relative) => {
    const absolute = node_path_default.resolve(base, relative);
    const bytes = readBytes(absolute, POLICY_SIZE_LIMIT + 1);
    if (!bytes) throw new Error(node_fs_default.existsSync(absolute) ? "it is not a file" : "there is no such file");
    if (bytes.length > POLICY_SIZE_LIMIT) throw new Error("it is larger than 1 MiB");
    return bytes;
  };
  const { policy, problems } = await readPolicy(file, read, site);
  if (!policy) return { policy, problems };
  const obstacleTo = ({ file: module2 }) => site && !site.allowsOwnChecks ? 'may not run, because the site policy does not say "own-checks: true"' : linkTarget(node_path_default.resolve(base, module2))?.isFile() ? void 0 : "is missing";
  const failing = policy.rules.flatMap(({ check, source }) => {
    const obstacle = check && obstacleTo(check);
    const message = `The check ${check?.file} ${obstacle}, so every change that this rule matches is refused.`;
    return obstacle ? { id: "policyNotEnforced", ...source, message } : [];
  });
  const located = (check) => {
    const reason = obstacleTo(check);
    if (!runsChecks && !reason) return { notRun: "the checks of a file that is given as an argument need --own-checks" };
    return { locate: () => Promise.resolve(reason ? { reason } : node_path_default.resolve(base, check.file)) };
  };
  return { policy: withChecks(policy, located), problems: [...problems, ...failing] };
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

// src/judge/policy/scope.ts
init_dispose_symbol();

// src/judge/policy/version.ts
init_dispose_symbol();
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
    const before = name.slice(0, found.index);
    const v = /(?<![a-z])v$/i.exec(before)?.[0] ?? "";
    return {
      name,
      product: before.slice(0, before.length - v.length),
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
  message: "A replace ref changes what history looks like to everyone who has it. Tools that rewrite history leave them behind.",
  remedy: [
    'Push without them, using "git push --all" and "git push --tags", or delete them in your clone with "git replace -d".',
    'The admin can allow them with a rule that denies the same for refs/replace/*, and has a "bypass" list.'
  ].join("\n")
};
var ON_OTHER_VERSIONS = {
  ...RELEASE,
  refs: [{ text: "other version tags", matches: (ref) => !isSemanticVersionTag(ref) && isReleaseName(ref, {}) }],
  warnOnly: true
};

// src/repo/journal/check-kept.ts
init_dispose_symbol();
async function checkKept(repo, commands, report) {
  const keeping = () => keepingIn(new JournalFile(repo.state), new PendingFiles(repo.state));
  const { atRisk, lost } = await new KeptTips(repo).assess(tipsOf(keeping()));
  if (!atRisk.size && !lost.size) return;
  const records = keeping();
  const exposed = records.filter(({ old }) => atRisk.has(old));
  const refs = [...new Set(exposed.map(({ ref }) => ref))];
  if (exposed.length)
    report("keptCommitsAtRisk", {
      path: statePath("journal"),
      message: `"git gc" may remove ${count(tipsOf(exposed).length, "old tip")} that the journal keeps for ${showName(refs[0])}${refs.length > 1 ? ` and ${count(refs.length - 1, "other ref")}` : ""}.`,
      hint: advice('Put the protection back before "git gc" runs.', commands.refguard("repair", "--apply"))
    });
  const gone = records.filter(({ old }) => lost.has(old));
  for (const [ref, own] of groupBy(gone, (record) => record.ref)) {
    const { old, time } = own.at(-1);
    report("keptCommitsLost", {
      ref,
      message: `The journal keeps its old tip ${describeValue(old)}${own.length > 1 ? ` and ${own.length - 1} more` : ""}, but some or all of that history is gone.`,
      hint: advice(
        "A clone or a backup may have it. If none has, remove this ref's records up to then.",
        commands.refguard("journal", "prune", showName(ref), "--before", `@${Math.ceil(Date.parse(time) / 1e3)}`)
      )
    });
  }
}

// src/verify/check-store.ts
init_dispose_symbol();

// src/verify/caches.ts
init_dispose_symbol();
init_node_path();

// src/git/checksum.ts
init_dispose_symbol();
function matchesChecksum(file, hash) {
  const stored = Buffer.alloc(hash.hexLength / 2);
  const end = file.size - stored.length;
  if (end <= 0) return false;
  file.read(stored, stored.length, end);
  const checksum = createHash(hash.name);
  for (const chunk of spliced(file, [{ start: end, end: file.size }])) checksum.update(chunk);
  return checksum.digest().equals(stored);
}

// src/verify/caches.ts
var GRAPH = "info/commit-graph";
var MIDX = "pack/multi-pack-index";
var CHAINS = [
  { chain: "info/commit-graphs/commit-graph-chain", layer: (sum) => `graph-${sum}.graph` },
  { chain: "pack/multi-pack-index.d/multi-pack-index-chain", layer: (sum) => `multi-pack-index-${sum}.midx` }
];
function checkCaches({ repository, rechecker }) {
  const { objectDir, hash } = repository;
  for (const folder of [objectDir, ...alternatesOf(objectDir)]) {
    const ofPacks = namesIn(`${folder}/pack`).filter(
      (name) => /^(?:pack|multi-pack-index)-.*\.(?:bitmap|rev)$/.test(name)
    );
    const caches = [
      ...[GRAPH, MIDX, ...ofPacks.map((name) => `pack/${name}`)].map((name) => ({ name, layer: void 0 })),
      ...CHAINS.map(({ chain, layer }) => ({ name: chain, layer }))
    ];
    for (const { name, layer } of caches) {
      const file = `${folder}/${name}`;
      let problem;
      rechecker.reportIfStable(
        "corruptCache",
        () => problem = unlessClosed(() => layer ? chainProblem(file, layer, hash) : fileProblem(file, folder, hash)),
        () => aboutCache(file, problem, repository)
      );
    }
  }
}
async function haveGitCheckCaches(repository, git, report) {
  const { objectDir, hash } = repository;
  const kinds = [
    { command: "commit-graph", whole: GRAPH, ...CHAINS[0] },
    { command: "multi-pack-index", whole: MIDX, ...CHAINS[1] }
  ];
  for (const { command, whole, chain, layer } of kinds) {
    const [file, chainFile] = [`${objectDir}/${whole}`, `${objectDir}/${chain}`];
    const used = [file, chainFile].find((one) => linkTarget(one));
    const isReported = () => fileProblem(file, objectDir, hash) ?? chainProblem(chainFile, layer, hash);
    if (!used || unlessClosed(() => !isReported()) !== true) continue;
    const before = versionOf(lstat(used));
    await git.run([command, "verify"]).catch((error) => {
      if (codeOf(error) !== "gitFailed") throw error;
      if (versionOf(lstat(used)) === before && !messageOf(error).includes("Permission denied"))
        report("corruptCache", aboutCache(used, `fails "git ${command} verify"`, repository));
    });
  }
}
var aboutCache = (file, problem, repository) => ({
  path: pathFromGitDir(repository, file),
  message: `This cache ${problem}. Git can take sound commits and files for missing while it is there.`
});
function unlessClosed(check) {
  try {
    return check();
  } catch (error) {
    if (codeOf(error) === "EACCES") return void 0;
    throw error;
  }
}
function fileProblem(name, objectDir, hash) {
  var _stack = [];
  try {
    const file = __using(_stack, RegularFile.open(name));
    if (!file) {
      const found = stat(name);
      return found && `is a ${typeOf(found)}, not a file`;
    }
    if (!matchesChecksum(file, hash)) return file.size ? "does not match its checksum" : "is empty";
    const gone = packsIn(file).find((pack) => !lstat(`${objectDir}/pack/${pack}`));
    return gone && `lists ${gone}, which is not there`;
  } catch (_) {
    var _error = _, _hasError = true;
  } finally {
    __callDispose(_stack, _error, _hasError);
  }
}
function chainProblem(chain, layer, hash) {
  const text = readText(chain);
  if (text === void 0) return void 0;
  if (!new RegExp(`^(?:[0-9a-f]{${hash.hexLength}}
)+$`).test(text)) return "is not a list of checksums";
  for (const name of text.trim().split("\n").map(layer)) {
    const file = node_path_default.join(node_path_default.dirname(chain), name);
    const problem = stat(file) ? fileProblem(file, node_path_default.join(chain, "../../.."), hash) : "is not there";
    if (problem) return `has the part ${name}, which ${problem}`;
  }
  return void 0;
}
var HEADER_LENGTH = 12;
var ROW_LENGTH = 12;
function packsIn(file) {
  const table = Buffer.alloc(HEADER_LENGTH + 256 * ROW_LENGTH);
  file.read(table, table.length, 0);
  if (table.toString("latin1", 0, 4) !== "MIDX") return [];
  const rows = Array.from({ length: table[6] }, (_, i) => HEADER_LENGTH + i * ROW_LENGTH);
  const row = rows.find((at) => table.toString("latin1", at, at + 4) === "PNAM");
  if (row === void 0) return [];
  const [start = 0, end = 0] = [row, row + ROW_LENGTH].map(
    (at) => Math.min(file.size, Number(table.readBigUInt64BE(at + 4)))
  );
  const names = Buffer.alloc(Math.max(0, end - start));
  file.read(names, names.length, start);
  return Array.from(names.toString("latin1").matchAll(/([^\0]+)\.idx\0/g), ([, stem]) => `${stem}.pack`);
}

// src/verify/context.ts
init_dispose_symbol();
var PAUSE = 100;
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
    if (this.waiting.length) await setTimeout2(PAUSE);
    this.confirm();
  }
  confirm(only) {
    for (const waiting of this.waiting.splice(0)) {
      if (only && waiting.id !== only) this.waiting.push(waiting);
      else if (waiting.probe() === waiting.seen) this.report(waiting.id, waiting.details());
    }
  }
};

// src/verify/index-file.ts
init_dispose_symbol();

// src/git/index-entries.ts
init_dispose_symbol();
init_node_fs();
init_node_path();

// src/git/gaps.ts
init_dispose_symbol();

// src/git/commits.ts
init_dispose_symbol();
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
var SHARE = 2e4;
async function parentsOf(git, commits) {
  const share = Math.max(SHARE, Math.ceil(commits.length / node_os_default.availableParallelism()));
  const shares = Array.from(
    { length: Math.ceil(commits.length / share) },
    (_, i) => commits.slice(i * share, (i + 1) * share)
  );
  const args = ["rev-list", "--no-walk=unsorted", "--parents", "--stdin"];
  const results = await Promise.all(shares.map((lines) => git.run(args, { lines, env: { GIT_FLUSH: "0" } })));
  return parseGraph(Buffer.concat(results.map(({ stdout }) => stdout)));
}
async function parentsBelow(git, tips) {
  const walk2 = await git.run(["rev-list", "--ignore-missing", "--parents", "--stdin"], { lines: tips, allow: [128] });
  return walk2.status === 0 ? parseGraph(walk2.stdout) : await parentsOf(git, (await commitsAndTags(git)).commit);
}
function tipsAmong(parents) {
  const older = /* @__PURE__ */ new Set();
  for (const own of parents.values()) for (const parent of own) older.add(parent);
  return [...parents.keys()].filter((oid) => !older.has(oid));
}
async function describeCommits(git, commits) {
  const objects = [...await readObjects(git, commits)].filter(([, { type }]) => type === "commit");
  return objects.map(([oid, { content }]) => {
    const [header = "", message = ""] = decode(content).split("\n\n", 2);
    const [, committer = "refguard <>", time = "1", zone = "+0000"] = /^committer (.*>) (\d+) ([+-]\d{4})$/m.exec(header) ?? [];
    const subject = message.trim().replaceAll("\n", " ");
    const parents = header.match(/(?<=^parent )\w+/gm) ?? [];
    const isStash = parents.length >= 2 && /^(?:WIP on|On) [^:]+: /.test(subject);
    return {
      oid,
      committer,
      time: Number(time),
      zone,
      subject,
      isStash,
      isStashPart: isStash || /^(?:index|untracked files) on [^:]+: [0-9a-f]{4,} /.test(`${subject} `),
      parents,
      author: /^author (.*)$/m.exec(header)?.[1] ?? ""
    };
  });
}

// src/git/gaps.ts
async function findGaps(git, repository, search2) {
  const { loose, checkedOut } = search2;
  const { partial } = repository;
  const looseType = await objectTypes(git, [...loose, ...checkedOut]);
  const objects = await readObjects(
    git,
    loose.filter((oid) => partial ? looseType(oid) === "commit" : looseType(oid) !== "blob")
  );
  const parentless = parentlessCommits(repository);
  const neededBy = /* @__PURE__ */ new Map();
  const firstParents = /* @__PURE__ */ new Map();
  const add = (oid, needed) => {
    if (needed.isTree ? partial : parentless.has(oid)) return;
    const link = { oid, isTree: needed.isTree };
    if (!neededBy.get(needed.oid)?.push(link)) neededBy.set(needed.oid, [link]);
  };
  for (const [oid, object] of objects) {
    for (const needed of linksOf(object, oid.length)) {
      add(oid, needed);
      if (object.type === "commit" && !needed.isTree && !firstParents.has(oid)) firstParents.set(oid, needed.oid);
    }
  }
  for (const commit of partial ? [] : checkedOut.filter((oid) => looseType(oid) === "commit"))
    for (const oid of await missingUnder(git, [commit], "blob:none")) add(commit, { oid, isTree: true });
  const findLost = async () => {
    const typeOf2 = await objectTypes(git, [...neededBy.keys()]);
    return [...neededBy.keys()].filter((oid) => typeOf2(oid) === "missing");
  };
  let lost = await findLost();
  if (lost.length || search2.isObjectMissing) {
    for (const [oid, parents] of await parentsBelow(git, search2.branchTips())) {
      if (objects.has(oid)) continue;
      for (const parent of parents) add(oid, { oid: parent, isTree: false });
      if (parents[0]) firstParents.set(oid, parents[0]);
    }
    lost = await findLost();
  }
  const gaps = /* @__PURE__ */ new Map();
  for (const isOwnTree of [true, false]) {
    const reached = new Map(lost.map((oid) => [oid, oid]));
    for (const [needed, missing] of reached) {
      for (const { oid, isTree } of neededBy.get(needed) ?? []) {
        if (reached.has(oid) || isOwnTree && !isTree) continue;
        reached.set(oid, missing);
        if (!gaps.has(oid)) gaps.set(oid, { missing, isOwnTree, firstParent: firstParents.get(oid) });
      }
    }
  }
  return gaps;
}
function parentlessCommits(repository) {
  const grafted = readText(`${repository.commonDir}/info/grafts`, 1 << 24)?.match(/^[0-9a-f]+/gm) ?? [];
  return /* @__PURE__ */ new Set([...readShallow(repository)?.oids ?? [], ...grafted]);
}
async function missingUnder(git, commits, filter) {
  const args = ["--no-walk", ...filter ? [`--filter=${filter}`] : [], "--stdin"];
  return commits.length ? await missingObjects(git, args, { lines: commits }) : [];
}
async function missingObjects(git, args, options) {
  const { stdout } = await git.run(["rev-list", "--objects", "--missing=print", "--quiet", ...args], options);
  return stdout.toString("latin1").match(/(?<=^\?)\w+/gm) ?? [];
}
var falseIfGitFails = (error) => {
  if (codeOf(error) === "gitFailed") return false;
  throw error;
};
var RECENT_COMMITS = 50;
async function haveRecentAncestors(git, commits) {
  const args = ["rev-list", "--quiet", `--max-count=${RECENT_COMMITS}`, "--stdin"];
  return !commits.length || await git.run(args, { lines: commits }).then(() => true, falseIfGitFails);
}
async function seemWhole(git, { partial }, looseCommits, checkedOut) {
  const lines = [...looseCommits.flatMap((oid) => [oid, `${oid}^@`]), ...checkedOut];
  if (!lines.length) return true;
  const missing = partial ? git.run(["rev-list", "--no-walk", "--quiet", "--stdin"], { lines }).then(() => []) : missingUnder(git, lines, looseCommits.length ? void 0 : "blob:none");
  return await missing.then(({ length }) => !length, falseIfGitFails);
}
function* linksOf({ type, content }, hexLength) {
  if (type !== "tree") {
    const [header = ""] = content.toString("latin1").split("\n\n", 1);
    for (const [, key, oid = ""] of header.matchAll(/^(tree|parent|object) ([0-9a-f]+)$/gm))
      if (oid.length === hexLength) yield { oid, isTree: key === "tree" };
    return;
  }
  for (const { mode, oid } of treeEntries(content, hexLength))
    if (mode !== SUBMODULE_MODE) yield { oid, isTree: mode === TREE_MODE };
}

// src/git/index-entries.ts
var linkSharedIndexes = (gitDir) => (folder) => {
  for (const name of namesIn(gitDir))
    if (name.startsWith("sharedindex.")) node_fs_default.symlinkSync(node_path_default.join(gitDir, name), node_path_default.join(folder, name));
};
var SUBMODULE = "160000";
async function readIndex(index, git) {
  const { stdout } = await git.run(["ls-files", "--stage", "-z"], { env: { GIT_INDEX_FILE: index } });
  const entries2 = decode(stdout).matchAll(/(\d+) (\w+) (\d)\t([^\0]+)\0/g);
  return Array.from(entries2, ([, mode = "", oid = "", stage2 = "", path = ""]) => ({ mode, oid, stage: stage2, path }));
}
function missingForIndex(index, git) {
  return missingObjects(git, ["--indexed-objects"], { env: { GIT_INDEX_FILE: index } });
}
async function lostEntries(entries2, { partial }, top, git) {
  const files = entries2.filter(({ mode }) => mode !== SUBMODULE);
  const typeOf2 = await objectTypes(
    git,
    files.map(({ oid }) => oid)
  );
  const missing = files.filter(({ oid }) => typeOf2(oid) === "missing");
  return partial ? await inWorkTree(missing, top, git) : missing;
}
async function inWorkTree(entries2, top, git, { write = false } = {}) {
  const hash = async (crlf, some, ...flags) => {
    if (!some.length) return [];
    const quoted = (file) => encode(`"${file.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"
`);
    const input = some.map((entry) => quoted(`${top}/${entry.path}`));
    const converting = git.withConfig(`core.autocrlf=${crlf}`, "core.safecrlf=false");
    return decode((await converting.run(["hash-object", ...flags, "--stdin-paths"], { input })).stdout).split("\n");
  };
  const files = top ? entries2.filter((entry) => lstat(`${top}/${entry.path}`)?.isFile()) : [];
  const found = /* @__PURE__ */ new Set();
  for (const crlf of ["false", "input"]) {
    const oids = await hash(crlf, files);
    const same = files.filter(({ oid }, i) => oid === oids[i]);
    if (write) await hash(crlf, same, "-w");
    for (const entry of same) found.add(entry);
  }
  return [...found];
}

// src/git/workspaces.ts
init_dispose_symbol();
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
  [dispose]() {
    for (const scratch of this.made.splice(0)) scratch[dispose]();
  }
};
function handOver(folder, user) {
  for (const entry of node_fs_default.readdirSync(folder, { withFileTypes: true })) {
    if (entry.isDirectory()) handOver(node_path_default.join(folder, entry.name), user);
    else node_fs_default.lchownSync(node_path_default.join(folder, entry.name), user.uid, user.gid);
  }
  node_fs_default.chownSync(folder, user.uid, user.gid);
}

// src/refs/evidence.ts
init_dispose_symbol();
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
function isCheckedOut(store, name) {
  return store.worktrees().some((worktree) => headTarget(worktree) === name);
}
function branchesTaken(store) {
  const others = store.worktrees().filter(({ qualifier }) => qualifier !== store.qualifier);
  return others.flatMap((other) => headTarget(other) ?? []);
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
    const refs = [...readableRefs(store, prefix)];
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

// src/verify/index-file.ts
var hasFiles = ({ bare }, worktree) => !bare || worktree.qualifier !== "";
function checkedOutCommits(repository, store) {
  const worktrees = store.worktrees().filter((worktree) => hasFiles(repository, worktree));
  return [...new Set(worktrees.flatMap((worktree) => resolveOid(worktree, "HEAD") ?? []))];
}
function checkIndex({ repository, store, report }) {
  const problem = hasFiles(repository, store) && indexProblem(`${store.gitDir}/index`, store.hash);
  if (problem) report("corruptIndex", { path: `${store.qualifier}index`, message: `The index ${problem}.` });
}
var HEADER_LENGTH2 = 12;
var TAIL_LENGTH = 128;
function indexProblem(path, hash) {
  var _stack = [];
  try {
    const file = __using(_stack, RegularFile.open(path));
    if (!file) return void 0;
    const read = (position, length) => {
      const bytes = Buffer.alloc(length);
      return bytes.subarray(0, file.read(bytes, length, position));
    };
    const end = file.size - hash.hexLength / 2;
    if (end < HEADER_LENGTH2) return file.size ? "is cut short" : "is empty";
    if (read(0, 4).toString() !== "DIRC") return 'does not begin with "DIRC"';
    if (!read(Math.max(0, file.size - TAIL_LENGTH), TAIL_LENGTH).some(Boolean)) return "ends in NUL bytes";
    const isSkipped = !read(end, file.size - end).some(Boolean);
    return isSkipped || matchesChecksum(file, hash) ? void 0 : "does not match its checksum";
  } catch (_) {
    var _error = _, _hasError = true;
  } finally {
    __callDispose(_stack, _error, _hasError);
  }
}
var DAMAGE = /sharedindex|bad index|bad signature|unordered|malformed|multiple stage|too small|broken index/;
async function indexFaults(repository, worktree, objects) {
  var _stack = [];
  try {
    const { gitDir, qualifier, hash } = worktree;
    const [index, path] = [`${gitDir}/index`, `${qualifier}index`];
    if (!hasFiles(repository, worktree)) return [];
    if (!lstat(index) && await isCheckedOutIn(workTreeFolder(repository, gitDir), worktree, objects))
      return [{ id: "corruptIndex", path, message: "The index is missing, so the next commit would delete every file." }];
    if (!stat(index)?.isFile()) return [];
    const workspaces = __using(_stack, new Workspaces(hash));
    const { git } = workspaces.open(objects, linkSharedIndexes(gitDir));
    try {
      const missing = repository.partial ? void 0 : await missingForIndex(index, git);
      if (missing?.length === 0) return [];
      const lost = await lostEntries(await readIndex(index, git), repository, workTreeFolder(repository, gitDir), git);
      if (!lost.length && !missing) return [];
      const message = lost.length ? `The staged content of ${listed(lost.map((entry) => entry.path))} is missing from the object store.` : `The index names ${listed(missing.map(abbreviate))}, which is missing from the object store.`;
      return indexProblem(index, hash) ? [] : [{ id: "indexMissingObject", path, message }];
    } catch (error) {
      if (codeOf(error) !== "gitFailed") throw error;
      if (indexProblem(index, hash)) return [];
      return DAMAGE.test(messageOf(error)) ? [{ id: "corruptIndex", path, message: "Git cannot read the index, or the shared index that it is split from." }] : [{ id: "checkSkipped", path, message: `The index was not checked: ${messageOf(error)}.` }];
    }
  } catch (_) {
    var _error = _, _hasError = true;
  } finally {
    __callDispose(_stack, _error, _hasError);
  }
}
async function isCheckedOutIn(top, worktree, git) {
  const head = resolveOid(worktree, "HEAD");
  if (!top || !head) return false;
  const { stdout } = await git.run(["ls-tree", "--name-only", "-z", head], { allow: [128] });
  return decode(stdout).split("\0").some((name) => name && lstat(`${top}/${name}`));
}
var branchTips = (store, checkedOut) => [
  .../* @__PURE__ */ new Set([...oidsIn(branchesOf(store, BRANCHES).map(valueOf)), ...checkedOut])
];

// src/verify/last-fetch.ts
init_dispose_symbol();

// src/judge/names/hazards.ts
init_dispose_symbol();

// src/judge/names/name-index.ts
init_dispose_symbol();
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
  const describe3 = (twin) => `${twin.isFolder && !isFolder ? "the folder " : ""}"${twin.part}" (${visible(twin.example)})`;
  const others = twins.slice(0, 3).map(describe3).join(" and ") + (twins.length > 3 ? " and others" : "");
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
function creationHazards(name, before, after2) {
  const isNew = (scope) => scope === name || !before.first(scope);
  const other = conflictingRef(name, after2);
  return [
    other === void 0 ? void 0 : conflictHazard(name, other),
    ...ownHazards(name).filter(({ scope }) => isNew(scope)),
    branchTagHazard(name, after2),
    ...scopesOf(name).map((scope) => isNew(scope) ? caseHazard(scope, after2) : void 0)
  ].filter((hazard) => hazard !== void 0);
}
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

// src/verify/last-fetch.ts
var LIMIT4 = 16 << 20;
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
var plainUrl = (url) => url.replace(/^(\w+:\/\/)?[^/@]*@/, "$1").replace(/(?:\.git)?\/*$/, "");
function fetchedBranches(file) {
  try {
    const lines = (readText(file, LIMIT4) ?? "").matchAll(/^\w+\t[\w-]*\tbranch '(\S+)' of (.*)\n/gm);
    return Array.from(lines, ([, branch = "", url = ""]) => ({ branch, url }));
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
init_dispose_symbol();
init_node_fs();
var LOCKED_FILES = ["config", "config.worktree", "shallow", "index"];
var ORDINARY_USE = 2e3;
var PAUSE2 = 50;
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
        await setTimeout2(PAUSE2);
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
init_dispose_symbol();

// src/judge/names/audit.ts
init_dispose_symbol();

// src/judge/names/name-prefilter.ts
init_dispose_symbol();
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

// src/verify/names.ts
function checkNames(worktree) {
  const { store, rechecker } = worktree;
  const index = new NameIndex(store);
  const suggester = new NameSuggester(index);
  const head = store.read("HEAD");
  let current;
  const mustKeepName = (name) => head?.kind === "symbolic" && head.target === name || isSemanticVersionTag(name);
  const audit = auditNames(index, mustKeepName, (name, hazard) => {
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
        ...store.files?.canLock(name) === false ? { isDamage: true } : { hint: renameHint(name, hazard, suggester, worktree) }
      })
    );
  });
  return { visit: (record) => audit.visit(current = record), plainDepth: () => audit.plainDepth() };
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
    const push = commands.git(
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
      push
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

// src/verify/object-findings.ts
init_dispose_symbol();
function reportObjects(worktree, objects) {
  const { store, inspection } = worktree;
  const { hexLength } = store.hash;
  if (objects.hasBadRefObjects) {
    for (const { name, oid } of headsInUse(worktree))
      checkValue(name, oid, store.locate(name, "ref"), worktree, objects);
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
var headsInUse = ({ inspection }) => inspection.rootRefs.flatMap((ref) => ref.kind === "direct" && /^(?:CHERRY_PICK_)?HEAD$/.test(ref.name) ? ref : []);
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
    const message = isTreeless ? `Its commit ${abbreviate(oid)} needs the tree ${gap.missing}, which is missing or corrupt.` : `It needs the object ${gap.missing}, which is missing or corrupt.`;
    report(isTreeless ? "refMissingTree" : "refIncompleteHistory", {
      ...where,
      message,
      severity: isBranch ? "error" : "warning",
      missing: isBranch ? gap.missing : void 0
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
function checkPeel(name, oid, said, { path, line }, { store, report, inspection }, objects) {
  const type = objects.typeOf(oid);
  const actual = objects.peeled(oid);
  if (said === actual || type === "tag" && !actual) return;
  report(inspection.badPeel, () => ({
    ref: store.qualifier + name,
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

// src/verify/object-store.ts
init_dispose_symbol();

// src/git/sound-objects.ts
init_dispose_symbol();
init_node_fs();
init_node_path();
function openSoundObjects(repository, git) {
  const { objectDir, hash } = repository;
  const all = looseObjects(objectDir, hash);
  const corrupt = corruptAmong(all, objectDir);
  const hidden = new Set(corrupt.map(({ oid }) => oid));
  const loose = all.map(({ oid }) => oid).filter((oid) => !hidden.has(oid));
  const env = { ...git.setup.env };
  if (readShallow(repository)?.isDamaged) env.GIT_SHALLOW_FILE = node_os_default.devNull;
  const view = hidden.size ? viewOfObjects(git.with({ env }), objectDir, hidden, alternatesOf(objectDir)) : void 0;
  return { git: view?.git ?? git.with({ env }), loose, corrupt, [dispose]: () => view?.[dispose]() };
}
function viewOfObjects(git, objectDir, hidden, alternates) {
  const view = makeTempFolder(node_os_default.tmpdir());
  attempt("write in", view.path, () => linkAllBut(hidden, objectDir, view.path, alternates));
  return {
    git: git.with({ env: { ...git.setup.env, GIT_OBJECT_DIRECTORY: view.path } }),
    [dispose]: () => view[dispose]()
  };
}
function linkAllBut(hidden, objectDir, view, alternates) {
  const link = (name) => node_fs_default.symlinkSync(node_path_default.join(objectDir, name), node_path_default.join(view, name));
  const makeFolder = (name) => {
    node_fs_default.mkdirSync(node_path_default.join(view, name), { recursive: true });
    node_fs_default.chmodSync(node_path_default.join(view, name), 493);
  };
  for (const name of [".", "info"]) makeFolder(name);
  node_fs_default.writeFileSync(node_path_default.join(view, "info/alternates"), alternates.join("\n"));
  node_fs_default.chmodSync(node_path_default.join(view, "info/alternates"), 420);
  const touched = new Set(Array.from(hidden, (oid) => oid.slice(0, 2)));
  for (const folder of namesIn(objectDir)) if (folder !== "info" && !touched.has(folder)) link(folder);
  for (const folder of touched) {
    makeFolder(folder);
    for (const name of namesIn(node_path_default.join(objectDir, folder))) if (!hidden.has(folder + name)) link(`${folder}/${name}`);
  }
}

// src/verify/known-missing.ts
init_dispose_symbol();
init_node_fs();
var FORMAT5 = { version: 1, isSound: ({ missing }) => missing.every(isFullOid) };
function knownMissing(state) {
  return parseVersioned(readText(state.pathOf("missingObjects"), 1 << 24) ?? "", FORMAT5).value?.missing ?? [];
}

// src/verify/objects.ts
init_dispose_symbol();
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
    const indexes = this.table.addAll(view, oids);
    for (let i = 0; i < indexes.length; i++) this.note(indexes[i], use);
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
    const code = this.codes[this.table.indexOf(oid)];
    return code === void 0 ? void 0 : OBJECT_TYPES[code];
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
    this.knownMissing = knownMissing(new StateDir(repository.commonDir));
    const files = onUnexpectedDamage ? looseObjects(objectDir, hash) : [];
    if (!onUnexpectedDamage) this.sound = openSoundObjects(repository, git);
    else if (this.shallow?.isDamaged || corruptAmong(likeliestCorrupt(files), objectDir).length) onUnexpectedDamage();
    this.loose = files.map(({ oid }) => oid);
    this.named = new ObjectCheck(hash, this.sound?.git ?? git);
    for (const oid of [...this.shallow?.oids ?? [], ...this.loose, ...this.knownMissing]) this.named.noteId(oid);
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
  loose;
  knownMissing;
  /** Whether git answered. */
  async ask(worktrees) {
    const { named, sound, repository, onUnexpectedDamage, report } = this;
    const { store } = worktrees[0];
    const git = sound?.git ?? this.git;
    const checkedOut = checkedOutCommits(repository, store);
    const checkIndexes = async () => {
      const found = [];
      for (const worktree of worktrees) found.push(...await indexFaults(repository, worktree.store, git));
      return found;
    };
    try {
      const [, hasAncestors, inIndexes] = await Promise.all([
        named.ask(),
        haveRecentAncestors(git, checkedOut),
        checkIndexes()
      ]);
      const isObjectMissing = !hasAncestors || named.hasMissingLogObjects || [...this.loose, ...this.knownMissing].some((oid) => named.typeOf(oid) === "missing") || !!sound?.corrupt.length;
      if (sound) {
        const search2 = {
          loose: sound.loose,
          checkedOut,
          isObjectMissing,
          branchTips: () => branchTips(store, checkedOut)
        };
        named.noteGaps(await findGaps(git, repository, search2));
        await haveGitCheckCaches(repository, this.git, report);
      } else {
        const looseCommits = this.loose.filter((oid) => named.typeOf(oid) === "commit");
        const isDamaged = isObjectMissing || named.hasBadRefObjects || inIndexes.some(({ id }) => id !== "checkSkipped");
        if (isDamaged || !await seemWhole(git, repository, looseCommits, checkedOut)) onUnexpectedDamage?.();
      }
      for (const fault of inIndexes) report(fault.id, fault);
    } catch (error) {
      if (codeOf(error) !== "gitFailed") throw error;
      onUnexpectedDamage?.();
      const isClosed = messageOf(error).includes("not a git repository");
      const cause = isClosed ? "the folder is missing, or you may not read it" : messageOf(error);
      this.report("fileUnreadable", {
        path: "objects",
        isGitFailure: !isClosed,
        message: `The objects cannot be read: ${cause}.`
      });
      return false;
    }
    const absent = this.shallow?.oids.find((oid) => named.typeOf(oid) !== "commit");
    if (absent && !this.shallow?.isDamaged) {
      const message = `It lists ${absent}, which is no commit of this repository. Fetches that deepen the history fail.`;
      this.report("badShallowEntry", { path: "shallow", message });
    }
    return true;
  }
  [dispose]() {
    this.named.close();
    this.sound?.[dispose]();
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

// src/verify/operations.ts
init_dispose_symbol();
var LIMIT5 = 64 << 20;
var readState = ({ gitDir }, name) => readText(`${gitDir}/${name}`, LIMIT5);
function mergeHeads(worktree) {
  const lines = readState(worktree, "MERGE_HEAD")?.trimEnd().split(/\r?\n/);
  return lines?.every((line) => isOid(line, worktree)) ? lines : void 0;
}
var isOid = (text, { hash }) => text.length === hash.hexLength && isFullOid(text);
var commandsIn = (text) => text.split("\n").filter((line) => /^\s*[a-z]/.test(line));
var ANY_TEXT = {};
var OID = { isSound: isOid };
var NUMBER2 = { isSound: (text) => /^\d+$/.test(text) };
var AUTHOR = {
  isSound: (text) => /^GIT_AUTHOR_NAME=.*\nGIT_AUTHOR_EMAIL=.*\nGIT_AUTHOR_DATE='.*'$/s.test(text)
};
var required = (rule, isRequired = () => true) => ({ ...rule, isRequired });
var notEmpty = (name) => ({ isSound: (_, worktree) => readState(worktree, name) !== "" });
var isAtConflict = (worktree) => ["MERGE_MSG", "rebase-merge/stopped-sha"].every((name) => readState(worktree, name)) && /^p/.test(commandsIn(readState(worktree, "rebase-merge/done") ?? "").at(-1) ?? "");
var isAtPatch = (worktree) => !!readState(worktree, "rebase-apply/patch");
var REBASE = {
  "head-name": required({
    isSound: (text) => text === "detached HEAD" || text.startsWith(BRANCHES) && !nameProblem(text)
  }),
  onto: required(OID),
  "orig-head": required(OID),
  autostash: OID
};
var REBASE_MERGE = {
  ...REBASE,
  "git-rebase-todo": required({ isSound: (_, worktree) => !isTodoCutShort(worktree) }),
  done: ANY_TEXT,
  msgnum: NUMBER2,
  end: NUMBER2,
  "author-script": required(AUTHOR, isAtConflict),
  message: required(notEmpty("rebase-merge/message"), isAtConflict),
  amend: OID,
  "stopped-sha": { isSound: (text) => /^[0-9a-f]{4,}$/.test(text) },
  "rewritten-list": ANY_TEXT,
  "rewritten-pending": ANY_TEXT,
  "current-fixups": ANY_TEXT
};
var AM = {
  next: required(NUMBER2),
  last: required(NUMBER2),
  "author-script": required(AUTHOR, isAtPatch),
  "final-commit": required({ isSound: (text, worktree) => text !== "" || !hasSubject(worktree) }, isAtPatch),
  "original-commit": OID,
  "abort-safety": ANY_TEXT
};
var hasSubject = (worktree) => !/^Subject: *$/m.test(readState(worktree, "rebase-apply/info") ?? "");
var SEQUENCER = {
  todo: required({ isSound: (_, worktree) => readState(worktree, "sequencer/todo").endsWith("\n") }),
  head: OID,
  opts: ANY_TEXT,
  "abort-safety": ANY_TEXT
};
function isTodoCutShort(worktree) {
  const [todo = "", end, at] = ["git-rebase-todo", "end", "msgnum"].map(
    (name) => readState(worktree, `rebase-merge/${name}`)
  );
  const [edited = 0, stopped = 0] = ["git-rebase-todo.backup", "msgnum"].map(
    (name) => lstat(`${worktree.gitDir}/rebase-merge/${name}`)?.mtimeMs
  );
  return edited <= stopped && commandsIn(todo).length < parseInt(end ?? "") - parseInt(at ?? "");
}
function damagedState(worktree, isMissing) {
  const damaged = /* @__PURE__ */ new Map();
  const check = (name, { isRequired, isSound: isSound2 }) => {
    const text = readState(worktree, name);
    if (text === void 0) {
      if (isRequired?.(worktree)) damaged.set(name, "is missing");
    } else if (text.includes("\0")) damaged.set(name, "has NUL bytes in it");
    else if (isSound2?.(text.trimEnd(), worktree) === false)
      damaged.set(name, text ? "is cut short or corrupt" : "is empty");
  };
  const named = /^Merge (?:[a-z -]+ '\S+'(?:, | and ))(?:[a-z -]*'\S+'(?:, | and )?)+/.exec(
    readState(worktree, "MERGE_MSG") ?? ""
  )?.[0];
  check("MERGE_HEAD", { isSound: () => (mergeHeads(worktree)?.length ?? 0) >= (named?.match(/'\S+?'/g)?.length ?? 1) });
  const gone = mergeHeads(worktree)?.find(isMissing);
  if (gone) damaged.set("MERGE_HEAD", `names ${gone}, which is missing from the object store`);
  for (const name of ["MERGE_MSG", "SQUASH_MSG"]) check(name, ANY_TEXT);
  if (readState(worktree, "MERGE_RR")?.replace(/[0-9a-f]{40,64}(?:\.\d+)?\t[^\0]+\0/gy, ""))
    damaged.set("MERGE_RR", "is corrupt");
  const folders = {
    "rebase-merge": REBASE_MERGE,
    "rebase-apply": isAm(worktree) ? AM : { ...REBASE, ...AM },
    sequencer: SEQUENCER
  };
  for (const [folder, rules] of Object.entries(folders))
    if (stat(`${worktree.gitDir}/${folder}`)?.isDirectory())
      for (const [name, rule] of Object.entries(rules)) check(`${folder}/${name}`, rule);
  const [next = 0, last = 0] = ["next", "last"].map(
    (name) => parseInt(readState(worktree, `rebase-apply/${name}`) ?? "")
  );
  for (let number = next + 1; number <= Math.min(last, next + 1e4); number++) {
    const name = `rebase-apply/${String(number).padStart(4, "0")}`;
    const start = readBytes(`${worktree.gitDir}/${name}`, 1);
    if (!start?.[0]) damaged.set(name, start ? "is empty, or begins with a NUL byte" : "is missing");
  }
  return damaged;
}
var isAm = ({ gitDir }) => lstat(`${gitDir}/rebase-apply/applying`) !== void 0;
function isGitAtWork(repository, { gitDir }) {
  return gitRunningIn(workTreeFolder(repository, gitDir) ?? gitDir) !== void 0;
}
function checkOperations({ repository, store, rechecker }, isMissing) {
  if (!hasFiles(repository, store)) return;
  for (const [name, problem] of damagedState(store, isMissing)) {
    if (problem === "is missing" && isGitAtWork(repository, store)) continue;
    const operation = name.startsWith("rebase") ? isAm(store) ? '"git am"' : "rebase" : name.startsWith("sequencer") ? "cherry-pick or revert" : "merge";
    rechecker.reportIfStable(
      "badOperationState",
      () => damagedState(store, isMissing).has(name) && versionOf(lstat(`${store.gitDir}/${name}`)),
      () => ({
        path: store.qualifier + name,
        message: `It ${problem}, so git cannot rightly finish the ${operation} that was in progress.`
      })
    );
  }
}

// src/verify/permissions.ts
init_dispose_symbol();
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

// src/verify/reflogs.ts
init_dispose_symbol();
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
init_dispose_symbol();
var RECENT2 = 5e3;
function checkRevivedRefs({ repository, store, report }) {
  const recent = [];
  try {
    for (const record of new JournalFile(new StateDir(repository.commonDir)).records({ newestFirst: true }))
      if (recent.push(record) === RECENT2) break;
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
init_dispose_symbol();
function checkSymrefs(worktree) {
  const { store, inspection, report, rechecker } = worktree;
  for (const symref of inspection.symrefs) {
    const { name } = symref;
    const details = (message) => () => ({
      ...store.locate(name, "ref"),
      ref: store.qualifier + name,
      message
    });
    const wrong = targetFault(symref);
    if (wrong) {
      report(wrong.id, details(wrong.message));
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
    return firstOf(readableRefs(store)) && { id: "symrefDangling", message: message2 };
  }
  const isServed = repository.bare && !store.qualifier;
  const branches = splitNamespace(start).namespace + BRANCHES;
  if (!isServed || !firstOf(readableRefs(store, branches))) return void 0;
  const message = `It points at ${end}, which does not exist. Clones check out nothing, and only main and master are protected as the default.`;
  return { id: "symrefDangling", message };
}

// src/verify/worktree-links.ts
init_dispose_symbol();
init_node_path();
async function checkWorktreeLinks({ repository, rechecker }, git) {
  const prunesRelative = !!git && !await isGitAtLeast(git, 2, 48);
  const faults = () => linkFaults(repository, { prunesRelative });
  for (const { file, message, mend, hint } of faults()) {
    rechecker.reportIfStable(
      "badWorktreeLink",
      () => faults().some((fault) => fault.file === file) && versionOf(linkTarget(file)),
      () => ({
        path: pathFromGitDir(repository, file),
        message,
        hint,
        isDamage: mend !== void 0,
        severity: repository.unlinked ? "error" : "warning"
      })
    );
  }
}
function linkFaults(repository, options) {
  const { commonDir, unlinked } = repository;
  const entries2 = namesIn(`${commonDir}/worktrees`).map((id) => node_path_default.join(commonDir, "worktrees", id));
  const alive = entries2.filter((entry) => lstat(`${entry}/gitdir`) ?? lstat(`${entry}/HEAD`));
  const faults = alive.flatMap((entry) => [...commonDirFault(entry), ...entryFaults(entry, repository, options)]);
  const wanted = unlinked && gitFileTarget(unlinked);
  if (wanted && isSameFile(node_path_default.join(wanted, "../.."), commonDir) && !alive.some((entry) => isSameFile(entry, wanted))) {
    const message = `The worktree ${node_path_default.dirname(unlinked)} has no entry here any more, as after "git worktree prune".`;
    faults.push({
      file: node_path_default.join(commonDir, "worktrees", node_path_default.basename(wanted)),
      message,
      mend: { entryFor: unlinked }
    });
  }
  return [...faults, ...mainWorktreeFaults(repository)];
}
function commonDirFault(entry) {
  const file = node_path_default.join(entry, "commondir");
  const named = /^([^\0\r\n]+)[\r\n]*$/.exec(readText(file) ?? "")?.[1];
  if (named && isSameFile(node_path_default.resolve(entry, named), node_path_default.join(entry, "../.."))) return [];
  const message = `It ${named ? "does not lead to this repository" : "is missing or corrupt"}, so git cannot work in that worktree.`;
  return lstat(`${entry}/gitdir`) || lstat(file) ? [{ file, message, mend: { text: "../..\n" } }] : [];
}
function entryFaults(entry, repository, { prunesRelative }) {
  const file = node_path_default.join(entry, "gitdir");
  const recorded = recordedGitFile(entry);
  const isLocked = lstat(`${entry}/locked`) !== void 0;
  const own = [repository.dotGit, repository.unlinked].find((dotGit) => dotGit && belongsTo(dotGit, entry));
  const pointAt = (dotGit, problem) => ({
    file,
    message: `It ${problem}, so "git gc" would prune the worktree ${node_path_default.dirname(dotGit)}, and then its commits.`,
    mend: { text: `${dotGit}
` }
  });
  if (recorded && isSameFile(gitFileTarget(recorded), entry)) {
    if (own && !isSameFile(own, recorded)) {
      const message = `The folders ${node_path_default.dirname(own)} and ${node_path_default.dirname(recorded)} share this entry, and so one HEAD and one index.`;
      return [
        {
          file,
          message,
          hint: advice('Make a worktree with "git worktree add", and move the files of one folder there.')
        }
      ];
    }
    const isRelative = !node_path_default.isAbsolute(readText(file) ?? "");
    return isRelative && prunesRelative && !isLocked ? [pointAt(recorded, "holds a relative path, which git before 2.48 does not understand")] : [];
  }
  const found = own ? [own] : isLocked && recorded ? [] : findGitFiles(entry);
  if (found.length === 1) {
    const dotGit = found[0];
    const isLinked = isSameFile(gitFileTarget(dotGit), entry);
    if (isLinked && isLocked && recorded) return [];
    const gitdir = pointAt(
      dotGit,
      recorded ? `names ${recorded}, where the worktree no longer is` : "is missing or corrupt"
    );
    return isLinked ? [gitdir] : [...gitFileFault(dotGit, entry), gitdir];
  }
  if (recorded) {
    const isMountPoint = !linkTarget(recorded) && (isLocked || !namesIn(node_path_default.dirname(recorded)).length);
    return isMountPoint ? [] : gitFileFault(recorded, entry);
  }
  const hint = advice(
    `Run "refguard repair" in the worktree's own folder. If that is gone, "git worktree prune" removes the entry.`
  );
  return lstat(file) ? [{ file, message: 'It is corrupt, so "git gc" would prune the worktree, and then its commits.', hint }] : [];
}
function gitFileFault(dotGit, gitDir, text = gitDir) {
  const [found, target] = [linkTarget(dotGit), gitFileTarget(dotGit)];
  if (found && (!found.isFile() || !isReadable(dotGit)) || target && linkTarget(`${target}/HEAD`)) return [];
  const problem = target ? `points at ${target}, which is not there` : `is ${found ? "corrupt" : "missing"}`;
  const message = `The .git file of ${node_path_default.dirname(dotGit)} ${problem}, so git does not work there.`;
  return isSameFile(target, gitDir) ? [] : [{ file: dotGit, message, mend: { text: `gitdir: ${text}
` } }];
}
function isReadable(file) {
  try {
    return readText(file) !== void 0;
  } catch {
    return false;
  }
}
function mainWorktreeFaults({ commonDir, gitDir, dotGit }) {
  const configured = readConfig(node_path_default.join(commonDir, "config")).get("core.worktree");
  if (!configured) return [];
  const top = node_path_default.resolve(commonDir, configured);
  const file = node_path_default.join(top, ".git");
  if (linkTarget(top)) return linkTarget(file) ? gitFileFault(file, commonDir, node_path_default.relative(top, commonDir)) : [];
  if (!dotGit || gitDir !== commonDir) return [];
  const here = node_path_default.relative(commonDir, node_path_default.dirname(dotGit));
  const command = `git -C / config --file ${shellCommand(node_path_default.join(commonDir, "config"), "core.worktree", here)}`;
  const message = `Its core.worktree is ${top}, which is not there, so git does not work in ${node_path_default.dirname(dotGit)}.`;
  return [{ file: node_path_default.join(commonDir, "config"), message, hint: advice("Point it at this folder.", command) }];
}

// src/verify/check-store.ts
var BATCH3 = 4096;
async function checkStore(repository, root, git, report, { commands, config, lockAge, onUnexpectedDamage }) {
  const counts = { refs: 0, reflogs: 0 };
  const rechecker = new Rechecker(report);
  const locks = new LockCheck(repository, lockAge);
  try {
    var _stack = [];
    try {
      const objectStore = __using(_stack, git && new ObjectStoreCheck(repository, git, report, onUnexpectedDamage));
      const objects = objectStore?.named;
      const worktrees = root.worktrees().map((store) => {
        const inspection = store.inspect({ report, foundLock: locks.note, onUnexpectedDamage });
        return { repository, store, commands: commands.at(store.gitDir), report, rechecker, inspection };
      });
      for (const worktree of worktrees) {
        counts.refs += await scanRefs(worktree, objects);
        for (const { oid } of headsInUse(worktree)) objects?.noteHead(oid);
        for (const oid of mergeHeads(worktree.store) ?? []) objects?.noteId(oid);
        checkSymrefs(worktree);
        checkReflogs(worktree, objects);
        checkIndex(worktree);
        locks.noteOthersIn(worktree.store.gitDir);
        counts.reflogs += worktree.inspection.reflogs.length;
      }
      const main2 = worktrees[0];
      await checkWorktreeLinks(main2, git);
      checkStashName(main2);
      checkLastFetch(worktrees, config);
      checkRevivedRefs(main2);
      checkPermissions(repository, report);
      if (objects) checkCaches(main2);
      if (objects && await objectStore?.ask(worktrees))
        for (const worktree of worktrees) reportObjects(worktree, objects);
      for (const worktree of worktrees) checkOperations(worktree, (oid) => objects?.typeOf(oid) === "missing");
      await rechecker.settle();
    } catch (_) {
      var _error = _, _hasError = true;
    } finally {
      __callDispose(_stack, _error, _hasError);
    }
  } catch (error) {
    const code = codeOf(error);
    if (code !== "fileSystem" && code !== "EACCES" && code !== "EIO") throw error;
    const id = code === "fileSystem" ? "checkSkipped" : "fileUnreadable";
    report(id, { message: `The remaining checks could not be made: ${messageOf(error)}.` });
  }
  await locks.report(report);
  return counts;
}
async function scanRefs(worktree, objects) {
  const records = worktree.inspection.scan();
  const names = checkNames(worktree);
  let total = 0;
  const scanBatch = () => {
    for (const end = total + BATCH3; total < end; total++) {
      const record = records.next();
      if (!record) return false;
      names.visit(record);
      objects?.noteRecord(record);
      const depth = names.plainDepth();
      const run4 = depth === void 0 ? void 0 : records.skipPlain?.(depth);
      if (!run4) continue;
      objects?.noteRun(run4);
      total += run4.oids.length;
    }
    return true;
  };
  while (scanBatch()) await objects?.sendNotedIds();
  return total;
}

// src/verify/verify.ts
var DEFAULT_LOCK_AGE = 36e5;
var UnexpectedDamage = class extends Error {
};
function throwUnexpectedDamage() {
  throw new UnexpectedDamage();
}
async function checkRepository(repository, options) {
  var _stack = [];
  try {
    const { commonDir } = repository;
    const obstacle = reasonNotToCheck(repository);
    if (obstacle) {
      const collector = new Collector({ repository: commonDir, observe: options.observe });
      collector.report(obstacle.id, obstacle);
      return { collector, refs: 0, reflogs: 0 };
    }
    const own = __using(_stack, new ScratchGitPool(options.system));
    const scratchGits = options.scratchGits ?? own;
    const root = __using(_stack, openRefStore(repository));
    const { git, config, found } = await openGit(repository, scratchGits, options);
    const loaded = await loadPolicy({ repository, config });
    const grading = gradingOf(
      loaded.policy ?? EMPTY_POLICY,
      defaultBranchNames({ read: (name) => readOrNothing(root, name) }, ""),
      fsckSeverities(config)
    );
    const { cwd, cwdGitDir, limit, observe, lockAge = DEFAULT_LOCK_AGE } = options;
    const state = new StateDir(commonDir);
    const pass = async (onUnexpectedDamage) => {
      const collector = new Collector({ repository: commonDir, limit, observe, ...grading });
      usablePolicy(loaded, collector.report);
      for (const finding of found) collector.report(finding.id, finding);
      const objects = options.objects === false ? void 0 : git?.objects;
      const commands = new RemedyCommands({ ...repository, cwd, cwdGitDir });
      const counts = await checkStore(repository, root, objects, collector.report, {
        commands,
        config,
        lockAge,
        onUnexpectedDamage
      });
      if (objects && lstat(state.path)) {
        const parts = { repository, config, state, git: objects, store: root, reader: root, warn: () => void 0 };
        await checkKept({ ...parts, history: localHistory(objects) }, commands, collector.report).catch(
          (error) => {
            if (!codeOf(error)) throw error;
            collector.report("checkSkipped", { message: `The kept commits were not checked: ${messageOf(error)}.` });
          }
        );
      }
      return { collector, ...counts };
    };
    return await pass(observe ? void 0 : throwUnexpectedDamage).catch((error) => {
      if (error instanceof UnexpectedDamage) return pass();
      throw error;
    });
  } catch (_) {
    var _error = _, _hasError = true;
  } finally {
    __callDispose(_stack, _error, _hasError);
  }
}
function reasonNotToCheck(repository) {
  const unsupported = unsupportedStorage(repository);
  if (unsupported) return { id: "checkSkipped", severity: "error", message: `Nothing was checked: ${unsupported}.` };
  const danger = 'Git sees no refs, and "git gc" could delete every commit.';
  if (repository.refStorage === "files" && hasTables(repository.commonDir))
    return {
      id: "badReftable",
      path: "config",
      message: `The refs are in reftables, but the config does not say so. ${danger}`
    };
  if (!isConfigBlank(repository) || formatOnDisk(repository).hash === repository.hash) return void 0;
  const message = `The objects have SHA-256 ids, but the config no longer says so. ${danger}`;
  return { id: "emptyConfig", path: "config", severity: "error", message };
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
  const found = objects === false ? [{ id: "checkSkipped", message: "Objects were not checked, because of --no-objects." }] : [];
  let git;
  try {
    git = await scratchGits.open(repository);
    const config = await git.config();
    if (isConfigBlank(repository))
      found.push({
        id: "emptyConfig",
        path: "config",
        message: "The file is empty, so remotes and other settings are lost."
      });
    return { git, config, found };
  } catch (error) {
    if (!(error instanceof RefguardError) || error.code === "unsupportedRepository") throw error;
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
    found.push({ id: "checkSkipped", message: `${what}: ${error.message}.` });
    if (works)
      found.push({
        id: "fileUnreadable",
        path: "config",
        message: "Git cannot parse it, so every git command fails in this repository."
      });
    return { git: works ? git : void 0, config: works || new Config([]), found };
  }
}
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
    if (!level) throw badInput(`fsck.${id} in git config is "${value}", but must be error, warn or ignore`);
    severities.set(id, level);
  }
  return severities;
}

// src/repair/context.ts
init_dispose_symbol();

// src/repo/writes/transaction.ts
init_dispose_symbol();

// src/git/hook.ts
init_dispose_symbol();
init_node_child_process();
init_node_fs();
init_node_path();

// src/repo/writes/reftable/transaction.ts
init_dispose_symbol();

// src/git/update-ref.ts
init_dispose_symbol();
init_node_child_process();

// src/repo/writes/validate.ts
init_dispose_symbol();

// src/repo/writes/reftable/git-reflog.ts
init_dispose_symbol();
init_node_path();

// src/repo/writes/expire.ts
init_dispose_symbol();

// src/repo/writes/reftable/expire.ts
init_dispose_symbol();

// src/repo/writes/transaction.ts
function writeContext({ repository, git, config, state }) {
  const timeout = (key, fallback) => {
    const milliseconds = config.integer(key) ?? fallback;
    return milliseconds < 0 ? Infinity : milliseconds;
  };
  return {
    sharing: state.sharing,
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
async function openForRepair(repository, system, warn) {
  const scratch = await openScratchGit(repository, system);
  try {
    const config = await scratch.config().catch(() => Config.read(scratch.objects));
    const repo = await Repo.open(repository, system, { config, warn });
    return {
      repo,
      layout: new Layout(repository.commonDir, repository.commonDir),
      objects: scratch.objects,
      writing: writeContext(repo),
      [dispose]: () => [repo, scratch].forEach((part) => part[dispose]())
    };
  } catch (error) {
    scratch[dispose]();
    throw error;
  }
}

// src/repair/describe.ts
init_dispose_symbol();

// src/repair/step.ts
init_dispose_symbol();
var ABSENT = { type: "absent" };
var bytesContent = (bytes) => ({ type: "file", chunks: () => [bytes] });
var isStep = (item) => "mends" in item;
var sentences = (...parts) => parts.filter(Boolean).join(" ");

// src/repair/describe.ts
function hintsFrom(items, { commands, lockAge }) {
  const age = lockAge === DEFAULT_LOCK_AGE ? [] : ["--lock-age", `${Math.floor(lockAge / 1e3)}s`];
  const apply = commands.refguard("repair", "--apply", ...age);
  const hints = /* @__PURE__ */ new Map();
  const actions = /* @__PURE__ */ new Map();
  const steps = items.filter(isStep);
  const first = steps.some(({ isRescue }) => isRescue) ? "keep the commits that no ref reaches" : steps.some(({ mends }) => mends.some(({ id }) => id === "corruptObject")) && "take the corrupt objects away";
  for (const item of items) {
    if (isStep(item)) {
      const action = sentences(item.action, valuesIn(item));
      for (const fault of item.mends) {
        actions.set(fault, sentences(actions.get(fault), action));
        hints.set(fault, advice(`Repair would do this: ${actions.get(fault)}`, apply));
      }
    } else {
      const commands2 = item.isDeferred || first && item.commands?.length ? [apply] : item.commands ?? [];
      const words = commands2[0] === apply && !item.isDeferred ? `${item.words} First let repair ${first}.` : item.words;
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

// src/repair/plan.ts
init_dispose_symbol();

// src/repair/config.ts
init_dispose_symbol();
init_node_path();

// src/repair/stage.ts
init_dispose_symbol();
init_node_fs();
init_node_path();
function stateOf(file) {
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
function isOrdinary({ type }) {
  return type !== "FIFO" && type !== "socket" && type !== "device";
}
function* contentOf(path, splices) {
  var _stack = [];
  try {
    const file = __using(_stack, attempt("read", path, () => RegularFile.open(path)));
    if (!file) return;
    yield* spliced(file, splices);
  } catch (_) {
    var _error = _, _hasError = true;
  } finally {
    __callDispose(_stack, _error, _hasError);
  }
}
function copyOf(source, mode) {
  return { type: "file", chunks: () => contentOf(source), mode };
}
function changeTo(after2, path, layout) {
  return { path, before: stateOf(layout.absolute(path)), after: after2 };
}

// src/repair/config.ts
var LIMIT6 = 16 << 20;
async function planConfig(fault, context) {
  const { repository, layout, objects } = context;
  const before = stateOf(layout.absolute("config"));
  const text = readText(layout.absolute("config"), LIMIT6) ?? "";
  const kept = text.replace(/[^\n\0]*(?:\0.*)?$/s, "");
  const content = encode(kept + missingSettings(parseConfigFile(kept), repository));
  const { status } = await objects.git.run(["config", "--file", "-", "--list"], { input: [content], allow: [128] });
  if (status || kept === text && fault.id === "fileUnreadable" || before.type !== "file" && before.type !== "absent")
    return { about: [fault], words: "Fix the line that the error message from git names." };
  const action = sentences(
    kept === text && text ? "Add the settings that say how the repository is stored." : `Write it again with ${kept ? "the lines before the damage, and " : ""}the settings that git needs to run.`,
    (kept !== text || !text) && "Other settings are lost, such as remotes, upstream branches and your name.",
    adviceOnRemotes(parseConfigFile(kept), context),
    lstat(layout.absolute("hooks/refguard")) && 'Run "refguard install" again.'
  );
  return {
    mends: [fault],
    action,
    locks: ["config"],
    changes: [{ path: "config", before, after: bytesContent(content) }]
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
  const keeping = lstat(new StateDir(commonDir).pathOf("journal")) ? EXPIRY_KEYS : [];
  const gc = keeping.filter((key) => !present.has(key.replace(/\w+$/, (name) => name.toLowerCase()))).map((key) => key.replace(/^gc\.(.+)\.(\w+)$/, '[gc "$1"]\n	$2 = never\n'));
  return Object.entries({ core, extensions }).map(([section, lines]) => lines.length ? `[${section}]
	${lines.join("\n	")}
` : "").concat(gc).join("");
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
init_dispose_symbol();
var isAboutWorktree = ({ path = "" }, { qualifier }) => path.startsWith(qualifier);
function isDead(worktree, faults, { repository }) {
  const { qualifier, gitDir } = worktree;
  if (!qualifier || !faults.some((fault) => isAboutWorktree(fault, worktree))) return false;
  const hasBadHead = valueOf(worktree.read("HEAD")) === null || faults.some(({ id, ref }) => id === "refMissingObject" && ref === `${qualifier}HEAD`);
  const folder = workTreeFolder(repository, gitDir);
  return hasBadHead && folder !== void 0 && !lstat(folder) && !lstat(`${gitDir}/locked`);
}
function planDeadWorktree(worktree, mends, { layout, rescuer }) {
  const { qualifier, gitDir } = worktree;
  const refs = PER_WORKTREE_FOLDERS.flatMap((folder) => [...readableRefs(worktree, folder)]);
  const held = [
    ...oidsIn([...refs, worktree.read("ORIG_HEAD"), worktree.read("MERGE_AUTOSTASH")].map(valueOf)),
    ...[...newestEntries(worktree, "HEAD")].flatMap(({ oldOid, newOid }) => [newOid, oldOid])
  ];
  rescuer.note(held);
  const inside = Array.from(new DirectoryIterator(gitDir, { folders: "after" }), ({ path }) => qualifier + path);
  const paths = /* @__PURE__ */ new Set([`${qualifier}gitdir`, ...inside, qualifier.slice(0, -1)]);
  const changes = Array.from(paths, (path) => changeTo(ABSENT, path, layout)).filter(({ before }) => isOrdinary(before));
  return async () => {
    const rescues = await rescuer.propose(held, "the worktree");
    const action = "Move the worktree's entry into the backup: its HEAD is damaged, its folder is gone, and it is not locked.";
    const holds = () => rescuer.areKept(rescues) && !lstat(`${gitDir}/locked`);
    return [...rescuer.stepFor(rescues, mends), { mends, action, locks: [], changes, holds }];
  };
}

// src/repair/files/editor.ts
init_dispose_symbol();

// src/repair/files/packed-content.ts
init_dispose_symbol();
var BATCH4 = 1 << 14;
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
  var _stack = [];
  try {
    const table = new OidTable(hash.hexLength);
    const numbers = new Uint32Array(damage.records);
    const query = __using(_stack, new TypeQuery(git, table));
    const { cursor, next } = damage.soundRecords();
    let nth = 0;
    const scanBatch = () => {
      for (const end = nth + BATCH4; nth < end; ) {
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
  } catch (_) {
    var _error = _, _hasError = true;
  } finally {
    __callDispose(_stack, _error, _hasError);
  }
}

// src/repair/files/packed-damage.ts
init_dispose_symbol();

// src/repair/files/salvage.ts
init_dispose_symbol();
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
      ({ after: after2, before }) => compareBytes(after2, name) < 0 && (!before || compareBytes(name, before) < 0)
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

// src/repair/files/plan.ts
init_dispose_symbol();

// src/repair/files/packed.ts
init_dispose_symbol();

// src/repair/choose-value.ts
init_dispose_symbol();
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
      const values = tied.flatMap(({ new: value }) => value && usable(value) ? [value] : []);
      const choice = onlyOne(values, tied.map((change) => change.source()).join(" and "), true);
      if (choice) return choice;
    } else {
      earliest = later.pop();
      if (earliest.new === null) return void 0;
      if (usable(earliest.new)) return { kind: "value", value: earliest.new, evidence: earliest.source(), mayBeOlder };
    }
    mayBeOlder = true;
  }
  return earliest?.old && usable(earliest.old) ? onlyOne([earliest.old], `the value before ${earliest.source()}`, true) : void 0;
}
function laterOf(a, b) {
  const [lastA, lastB] = [a.last(), b.last()];
  if (!lastA || !lastB) return lastA ? a : b;
  const has = (list2, change) => list2.some(({ old, new: value }) => old === change.old && value === change.new);
  if (has(a, lastB) !== has(b, lastA)) return has(a, lastB) ? a : b;
  if (lastA.time !== lastB.time) return lastA.time > lastB.time ? a : b;
  if (lastA.new === lastB.new) return a;
  const follows = (list2, other) => list2.some(({ time, old }) => time === other.time && old === other.new);
  const [aFollows, bFollows] = [follows(a, lastB), follows(b, lastA)];
  return aFollows === bFollows ? void 0 : aFollows ? a : b;
}
function describeConflict({ values, evidence }) {
  const listed2 = values.slice(0, 5).map((value) => describeValue(value, { whole: true }));
  return `According to ${evidence}, it is ${listed2.join(" or ")}${values.length > 5 ? ", or another" : ""}`;
}
var FIELDS = 3;
var NONE = -1;
var LoggedChanges = class {
  constructor(ids, sourceOf) {
    this.ids = ids;
    this.sourceOf = sourceOf;
  }
  ids;
  sourceOf;
  length = 0;
  numbers = new Float64Array(16 * FIELDS);
  last;
  push(change) {
    const at = this.length++ * FIELDS;
    if (at === this.numbers.length) {
      const grown = new Float64Array(at * 2);
      grown.set(this.numbers);
      this.numbers = grown;
    }
    this.numbers[at] = change.time;
    this.numbers[at + 1] = change.old ? this.ids.add(change.old) : NONE;
    this.numbers[at + 2] = change.new ? this.ids.add(change.new) : NONE;
    this.last = change;
  }
  at(position) {
    const index = position < 0 ? position + this.length : position;
    if (index < 0 || index >= this.length) return void 0;
    if (index === this.length - 1) return this.last;
    const value = (field) => {
      const id = this.numbers[index * FIELDS + field];
      return id === NONE ? null : this.ids.oid(id);
    };
    return { time: this.numbers[index * FIELDS], old: value(1), new: value(2), source: () => this.sourceOf(index) };
  }
  some(test) {
    for (let index = this.length - 1; index >= 0; index--) if (test(this.at(index), index)) return true;
    return false;
  }
};

// src/repair/files/packed.ts
function isAboutPackedFormat({ id, path }) {
  return path === PACKED_REFS && /^(?:badPackedRef|packedRef|emptyPackedRefsFile|badRef(?:Name|Oid|Filetype)$)/.test(id);
}
function planPacked(faults, before, damage, loose, planContext) {
  if (!isOrdinary(before) || before.type === "folder" || before.type === "absent") return () => [];
  const doubtful = candidatesForDoubtful(damage, loose, planContext);
  const nameless = damage.partialRecords.flatMap(({ name, values }) => name ? [] : oidsIn(values));
  planContext.rescuer.note(nameless);
  return async () => {
    const edits = /* @__PURE__ */ new Map();
    const proposals = [];
    const lost = [];
    for (const [name, candidatesFor] of doubtful) {
      const choice = await candidatesFor();
      const values = damage.values.get(name) ?? /* @__PURE__ */ new Map();
      if (choice.kind === "conflict") {
        const lines = values.size > 1 ? ` (lines ${[...values.values()].join(" and ")})` : "";
        const words = `Nothing shows which value of ${showName(name)} is right. ${describeConflict(choice)}${lines}. Decide which is right, delete the wrong line, and run repair again.`;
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
      { path: PACKED_REFS, before, after: await packedContent(damage, edits, store.hash, objects.git) }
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
    if (valueOf(loose.read(name)?.ref) !== null) continue;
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
init_dispose_symbol();

// src/repair/files/reflog.ts
init_dispose_symbol();
function* logLines(path, hash) {
  var _stack = [];
  try {
    const file = __using(_stack, attempt("read", path, () => lstat(path)?.isFile() ? RegularFile.open(path) : void 0));
    if (!file) return;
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
  } catch (_) {
    var _error = _, _hasError = true;
  } finally {
    __callDispose(_stack, _error, _hasError);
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
    this.before = stateOf(file);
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
    const { store, file, before, objects } = this;
    const { hash } = store;
    if (before.type !== "file") return void 0;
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
      change: { path: this.path, before, after: { type: "file", chunks: () => contentOf(file, splices) } },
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

// src/repair/files/rename-log.ts
function planRenameLog(fault, path, { layout, store, history }) {
  const file = layout.absolute(path);
  const before = stateOf(file);
  if (before.type !== "file") return [];
  const entriesIn = (log2) => Array.from(logLines(log2, store.hash)).flatMap(({ entry }) => entry ?? []);
  const entries2 = entriesIn(file);
  const tip = entries2.at(-1)?.newOid;
  const removal2 = { path, before, after: ABSENT };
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
  const log = { path: layout.logPath(name), before: stateOf(logOf(name)), after: { type: "file", chunks } };
  const action = `Put it back as the reflog of ${showName(name)}, whose own history continues from this log's last entry.`;
  return [{ mends: [fault], action, locks: [layout.refPath(name)], changes: [log, removal2] }];
}

// src/repair/files/plan.ts
function planFiles(faults, editor, context) {
  const { layout, store } = context;
  const { packed, loose } = editor;
  const inPacked = faults.filter(isAboutPackedFormat);
  const renameLog = faults.find(
    ({ id, path }) => id === "reflogWithoutRef" && path === store.files?.leftoverRenameLog()
  );
  const others = faults.filter((fault) => !isAboutPackedFormat(fault) && fault !== renameLog);
  const strayFiles = new Set(others.filter((fault) => isStrayFile(fault, context)).map(({ path }) => path));
  const byFile = groupBy(others, ({ path }) => strayFiles.has(path) ? path : void 0);
  const rest = others.filter(({ path }) => !strayFiles.has(path));
  const first = [];
  let damage;
  if (inPacked.length) {
    const before = stateOf(layout.absolute(PACKED_REFS));
    const isEmpty = inPacked.some(({ id }) => id === "emptyPackedRefsFile");
    damage = new PackedDamage(
      packed.pin(),
      store.hash,
      rest.flatMap(({ ref }) => ref ?? []),
      isEmpty
    );
    first.push(planPacked(inPacked, before, damage, loose, context));
  }
  return {
    first,
    others: [
      ...Array.from(byFile, ([file, own]) => planStrayFile(file, own, editor, context)),
      () => renameLog ? planRenameLog(renameLog, renameLog.path, context) : []
    ],
    rest,
    packedValues(name) {
      const sound = damage ? void 0 : packed.current().find(name);
      return sound?.kind === "direct" ? [sound.oid] : [...damage?.values.get(name)?.keys() ?? []];
    }
  };
}
var STRAY_FILE = /\/(?:desktop\.ini|e?h?thumbs\.db|@eaDir\/.*|__MACOSX\/.*|[^/]*\.sync-conflict-[^/]*|[^/]*\.(?:tmp|partial|swp))$/is;
function isStrayFile({ id, path = "", ref = "" }, { store, history }) {
  if (id === "badRefName") return true;
  if (!["badRefContent", "badReflogEntry"].includes(id) || !STRAY_FILE.test(path)) return false;
  return valueOf(store.read(ref)) === null && !store.files?.isPacked(ref) && !history.hasRecordOf(ref);
}
function textOf2(file, state) {
  const bytes = state.type === "file" ? readBytes(file, LOOSE_LIMIT) : void 0;
  return bytes ? decodeText(bytes) : "";
}
function planStrayFile(path, mends, editor, { layout, store, rescuer }) {
  const before = stateOf(layout.absolute(path));
  if (before.type === "absent" || !isOrdinary(before)) return () => [];
  const held = oidsIn(valuesIn2(textOf2(layout.absolute(path), before), store.hash));
  rescuer.note(held);
  return async () => {
    const proposals = await rescuer.propose(held, "the file");
    const rescues = editor.create(proposals);
    const step = {
      mends,
      action: "Move the file into the backup: it is not a ref.",
      proposals,
      // Git would not write an invalid name, so there is nobody to keep out.
      locks: [...rescues.locks, ...nameProblem(path) ? [] : [path]],
      changes: [...rescues.changes, { path, before, after: ABSENT }]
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
    const before = stateOf(layout.absolute(path));
    const log = new ReflogRepair(name, logPath, layout.absolute(logPath), store, this.objects);
    const current = store.read(name);
    const old = valueOf(current);
    const { link, trailing, missingNewline } = this.loose.read(name) ?? {};
    const locks = store.canLock(name) ? [path] : [];
    const holds = () => before.type === "file" || valueOf(store.read(name)) === old;
    const write = (value) => ({ path, before, after: bytesContent(formatLooseRef(value)) });
    return {
      current,
      text: textOf2(layout.absolute(path), before),
      isTidy: link === void 0 && !trailing && !missingNewline,
      isReplaceable: isOrdinary(before) && (before.type !== "folder" || current !== void 0 || log.before.type === "file"),
      mendLog() {
        const mended = log.mend();
        return mended && { words: mended.words, locks, changes: [mended.change] };
      },
      set(value) {
        const mended = log.mend(old === value ? void 0 : oidIn(value));
        return { words: mended?.words, locks, changes: [write(value), ...mended ? [mended.change] : []], holds };
      },
      setLog(entries2) {
        const content = bytesContent(Buffer.concat(entries2.map(formatReflogEntry)));
        const changes = [{ path: logPath, before: log.before, after: content }, write(entries2.at(-1).newOid)];
        return { locks, changes, holds };
      },
      remove: () => {
        const files = [
          { path: logPath, before: log.before, after: ABSENT },
          { path, before, after: ABSENT }
        ].filter((change) => change.before.type === "file" || change.before.type === "symlink");
        if (!current) return { locks: [], changes: files, holds };
        if (!store.isPacked(name)) return { locks, changes: files, holds };
        return { locks: [...locks, PACKED_REFS], changes: async () => [await this.unpack(name), ...files], holds };
      }
    };
  }
  async unpack(name) {
    const { hash } = this.store;
    const before = stateOf(this.layout.absolute(PACKED_REFS));
    const damage = new PackedDamage(this.packed.pin(), hash, []);
    if (damage.badLines || damage.values.size)
      throw cannot("damagedRefStore", "write", this.layout.absolute(PACKED_REFS), "it must be mended first");
    return {
      path: PACKED_REFS,
      before,
      after: await packedContent(damage, /* @__PURE__ */ new Map([[name, null]]), hash, this.objects.git)
    };
  }
};

// src/repair/manual.ts
init_dispose_symbol();
init_node_path();

// src/repair/rescue.ts
init_dispose_symbol();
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
    const newest2 = new Set(tipsAmong(await parentsOf(this.objects.git, own.filter(isCommit))));
    return own.filter((oid) => !isCommit(oid) || newest2.has(oid)).map((oid) => this.rescue(oid, `${holder} holds this ${this.objects.typeOf(oid)}, and no ref reaches it`));
  }
  /**
   * New refs for the commits that a lost value may have been: those that no ref reaches, neither in `store` nor among
   * the `planned` values, and that no log shows to have been left behind.
   */
  async proposeUnreached(loss, planned, store = this.store) {
    const { git, loose, gaps } = this.objects;
    const found = await commitsAndTags(git, loss === "refs" ? void 0 : loose);
    const tips = [...this.tips(store), ...newObjectsOf(planned)];
    const known = new OidTable(store.hash.hexLength);
    for (const values of [tips, loggedValues(store, loss)]) for (const oid of values) known.add(oid);
    const isLost = (oid) => known.indexOf(oid) < 0 && !gaps.has(oid);
    const tags = loss === "logged" ? [] : found.tag.filter(isLost);
    const tagged = [...(await peelTags(git, tags)).values()];
    const newest2 = tipsAmong(
      await parentsOf(
        git,
        found.commit.filter((oid) => !gaps.has(oid))
      )
    );
    const whole = tips.filter((oid) => !gaps.has(oid));
    const commits = await describeCommits(git, await this.unreachedOf(newest2.filter(isLost), [...whole, ...tagged]));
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
    for (const ref of readableRefs(store)) if (ref.kind === "direct" && !this.removed.has(ref.name)) tips.add(ref.oid);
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
  fileUnreadable: (fault, context) => fault.isGitFailure ? say("Have git check the objects.", context.commands.git("fsck")) : giveBack(fault, context),
  alternateMissing: () => say(
    'Put the folder back, or correct its path in this file. If it is gone for good, delete its line, and get the objects with "git fetch --refetch". Delete no ref meanwhile: its commits are only out of reach.'
  ),
  badRefFiletype: ({ ref, path }, context) => {
    if (unqualified(ref) === "HEAD" && path === ref) return pointHead(ref, context);
    const words = path === PACKED_REFS ? "Move it away, and compare the refs with another clone's." : "Move it away.";
    return say(`${words} Then run repair again.`, context.commands.setAside(path));
  },
  symlinkRef: ({ path }, { commands }) => say("Move the link away. What it leads to stays as it is.", commands.setAside(path)),
  badWorktreeLink: () => say(`Try "git worktree repair" with the worktree's folder. Or make a new worktree, and copy your files there.`),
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
    commands.git("update-ref", "--no-deref", "-d", ref, ...oidsIn([valueOf(store.read(ref))]))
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
  const isReadable2 = valueOf(worktree.read("HEAD")) !== null;
  if (isReadable2 || !store.files)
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
    const branch = headTarget(worktree)?.slice(BRANCHES.length);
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
init_dispose_symbol();
init_node_fs();
init_node_path();

// src/repair/objects/from-work-tree.ts
init_dispose_symbol();
init_node_path();
var SYMLINK = "120000";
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
      const entries2 = await readIndex(index, workspace.git);
      missing = await lostEntries(entries2, repository, top, workspace.git);
      await inWorkTree(missing, top, writer, { write: true });
      const links = missing.filter(({ mode }) => top && mode === SYMLINK).map((entry) => `${top}/${entry.path}`);
      for (const link of links.filter((one) => lstat(one)?.isSymbolicLink()))
        await writer.run(["hash-object", "-w", "--stdin"], { input: [encode(readLink(link))] });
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

// src/repair/objects/index.ts
function planIndex(fault, worktree, lost, { repository, layout, objects, workspaces }) {
  const relative = `${worktree.qualifier}index`;
  const file = layout.absolute(relative);
  const before = stateOf(file);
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
    else {
      const input = indexInfo(await asIn(commit, lost, git));
      await git.run(["update-index", "--no-split-index", "-z", "--index-info"], { input });
      const lacks = async () => repository.partial ? [] : missingForIndex(node_path_default.join(folder, "index"), git);
      if ((await lacks()).length) await git.run(["update-index", "--clear-resolve-undo"]);
      const [missing] = await lacks();
      if (missing) throw cannot("damagedRefStore", "mend", file, `it needs ${missing}; "git reset" starts it afresh`);
    }
    return [{ path: relative, before, after: copyOf(node_path_default.join(folder, "index")) }];
  };
  const action = isCorrupt ? sentences(
    "Write the index again from HEAD. Your files stay as they are, but what was staged must be staged again.",
    lstat(`${worktree.gitDir}/info/sparse-checkout`) && 'Then run "git sparse-checkout reapply".'
  ) : lost.length ? `Unstage ${listed(lost.map((entry) => entry.path))}, whose staged content is lost. Your files stay as they are.` : "Drop what the index remembers of resolved conflicts. What is staged stays staged.";
  return {
    mends: [fault],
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
init_dispose_symbol();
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
    let at = this.gaps.get(oid)?.firstParent;
    while (at && this.gaps.has(at) && !this.isUsable(at, name)) at = this.gaps.get(at).firstParent;
    const [found] = await lookUp(this.git, at ? [at] : []);
    if (found) this.ancestors.add(found.oid);
    return found?.oid;
  }
  typeOf(oid) {
    if (this.ancestors.has(oid) || this.gaps.get(oid)?.firstParent) return "commit";
    return oid.length === this.hash.hexLength ? OBJECT_TYPES[this.codes[this.noted.indexOf(oid)] ?? 0] : "missing";
  }
};

// src/repair/objects/plan.ts
init_dispose_symbol();
init_node_fs();
init_node_path();
var READ_ONLY = 292;
var OBJECT_FAULTS = ["corruptObject", "refMissingTree", "refIncompleteHistory", "indexMissingObject"];
async function planObjects(faults, sound, store, { repo: { repository }, layout }, workspaces) {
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
  const checkedOut = checkedOutCommits(repository, store);
  const gaps = await findGaps(git, repository, {
    loose,
    checkedOut,
    branchTips: () => branchTips(store, checkedOut),
    isObjectMissing: own.some(({ id }) => id === "refIncompleteHistory")
  });
  const objects = new KnownObjects(git, store.hash, loose, gaps);
  const unstaged = new Map(
    Array.from(missing, ([key, entries2]) => [key, entries2.filter(({ oid }) => !sources.has(oid))])
  );
  const stillLacks = ({ id, ref = "", path = "" }) => {
    if (id === "indexMissingObject") return !remade.length || !!unstaged.get(path.replace(/index$/, ""))?.length;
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
  const before = stateOf(layout.absolute(`${stem}.idx`));
  const changes = async () => {
    const link = (into) => node_fs_default.symlinkSync(layout.absolute(`${stem}.pack`), node_path_default.join(into, "copy.pack"));
    const { folder, git } = workspaces.open(objects.git, link);
    await git.run(["index-pack", "copy.pack"]);
    return [{ path: `${stem}.idx`, before, after: copyOf(node_path_default.join(folder, "copy.idx"), READ_ONLY) }];
  };
  return { mends: [fault], action: "Have git write the index again from the pack.", locks: [], changes };
}
async function planShallow(fault, { repository, layout, objects }) {
  const { before } = changeTo(ABSENT, "shallow", layout);
  const { oids = [], isDamaged = false } = readShallow(repository) ?? {};
  const git = objects.git.with({ env: { ...objects.git.setup.env, GIT_SHALLOW_FILE: node_os_default.devNull } });
  const parents = await parentsOf(git, isDamaged ? (await commitsAndTags(git)).commit : []);
  const cutOff = [...parents].filter(([, own]) => own.some((parent) => !parents.has(parent))).map(([oid]) => oid);
  const typeOf2 = await objectTypes(git, oids);
  const lines = [.../* @__PURE__ */ new Set([...oids.filter((oid) => typeOf2(oid) === "commit"), ...cutOff])].sort();
  const after2 = lines.length ? bytesContent(Buffer.from(`${lines.join("\n")}
`)) : ABSENT;
  const action = isDamaged ? "Write it again, with the commits whose parents are not in this repository." : "Drop the lines for commits that are not in this repository.";
  return { mends: [fault], action, locks: ["shallow"], changes: [{ path: "shallow", before, after: after2 }] };
}

// src/repair/operations/plan.ts
init_dispose_symbol();

// src/repair/operations/merge.ts
init_dispose_symbol();
async function planMergeHead(operation) {
  const subject = operation.read("MERGE_MSG")?.split("\n", 1)[0];
  const found = await mergedCommit(subject, operation);
  if (found) {
    const action2 = `Write it again with ${abbreviate(found.oid)}, so that "git commit" finishes the merge. Evidence: ${found.evidence}.`;
    return operation.step("MERGE_HEAD", action2, [operation.write("MERGE_HEAD", found.oid)]);
  }
  const unmerged = subject ? [] : await unmergedBranches(operation);
  const action = sentences(
    "End the merge, since nothing shows for certain which commit was being merged. What you have staged stays, but the next commit will not be a merge, so merge again after it.",
    subject && `It was: "${subject.slice(0, 200)}".`,
    unmerged.length && `These are not merged: ${listed(unmerged)}.`
  );
  return operation.step("MERGE_HEAD", action, operation.remove("MERGE_MODE", "MERGE_HEAD"));
}
var FOLDERS = /* @__PURE__ */ new Map([
  ["branch", BRANCHES],
  ["remote-tracking branch", REMOTES],
  ["tag", TAGS]
]);
async function mergedCommit(subject, operation) {
  const { worktree, context } = operation;
  const stopped = lstat(`${worktree.gitDir}/MERGE_MSG`)?.mtimeMs ?? 0;
  const isOlder = (relative) => (lstat(context.layout.absolute(relative))?.mtimeMs ?? Infinity) <= stopped;
  const [, kind = "", name = "", source] = /^Merge ([a-z -]+) '(\S+)'( of \S+)?(?: into \S+)?$/.exec(subject ?? "") ?? [];
  const ref = (FOLDERS.get(kind) ?? "") + name;
  const said = `MERGE_MSG ("${subject}")`;
  const fetched = [...(readState(worktree, "FETCH_HEAD") ?? "").matchAll(/^(\w+)\t\t(.*)$/gm)];
  const candidates = [
    {
      oid: name && /^[0-9a-f]{7,}/.exec(readState(worktree, "MERGE_HEAD") ?? "")?.[0],
      evidence: "what is left in the file"
    },
    { oid: kind === "commit" && /^[0-9a-f]{7,}$/.test(name) && name, evidence: said },
    {
      oid: source && fetched.length === 1 && fetched[0][2] === `${kind} '${name}'${source}` && isOlder(`${worktree.qualifier}FETCH_HEAD`) && fetched[0][1],
      evidence: `${said}, and FETCH_HEAD`
    },
    {
      oid: !source && FOLDERS.has(kind) && isOlder(worktree.locate(ref, "ref").path) && resolveOid(worktree, ref),
      evidence: `${said}, and ${ref} has not been written since`
    }
  ].flatMap(({ oid, evidence }) => oid ? { oid, evidence } : []);
  const commits = await expandAll(
    context.objects.git,
    candidates.map(({ oid }) => `${oid}^{commit}`)
  );
  const first = commits.findIndex(Boolean);
  return first < 0 ? void 0 : { oid: commits[first], evidence: candidates[first].evidence };
}
async function unmergedBranches({ worktree, context }) {
  const branches = [BRANCHES, REMOTES].flatMap((folder) => branchesOf(worktree, folder)).filter((ref) => ref.kind === "direct");
  const head = oidsIn([resolveOid(worktree, "HEAD")]);
  const unmerged = await unreached(
    context.objects.git,
    branches.map(({ oid }) => oid),
    head
  ).catch(() => /* @__PURE__ */ new Set());
  return branches.flatMap(({ name, oid }) => unmerged.has(oid) ? name : []);
}

// src/repair/operations/operation.ts
init_dispose_symbol();
var Operation = class {
  constructor(worktree, faults, context) {
    this.worktree = worktree;
    this.context = context;
    this.damaged = new Map(faults.map((fault) => [fault.path.slice(worktree.qualifier.length), fault]));
  }
  worktree;
  context;
  damaged;
  /** Without its final newline. Undefined if it is damaged. */
  read(name) {
    return this.damaged.has(name) ? void 0 : readState(this.worktree, name)?.trimEnd();
  }
  write(name, text) {
    return changeTo(bytesContent(encode(`${text}
`)), this.worktree.qualifier + name, this.context.layout);
  }
  /** A folder goes with all that is in it. */
  remove(...names) {
    const { gitDir, qualifier } = this.worktree;
    const inside = (name) => lstat(`${gitDir}/${name}`)?.isDirectory() ? Array.from(new DirectoryIterator(`${gitDir}/${name}`, { folders: "after" }), ({ path }) => `${name}/${path}`) : [];
    return [...new Set(names.flatMap((name) => [...inside(name), name]))].map((name) => changeTo(ABSENT, qualifier + name, this.context.layout)).filter(({ before }) => before.type !== "absent" && isOrdinary(before));
  }
  /** It mends the damaged files whose names begin with `prefix`. */
  step(prefix, action, changes) {
    const mends = [...this.damaged].flatMap(([name, fault]) => name.startsWith(prefix) ? fault : []);
    return { mends, action, locks: [], changes };
  }
};

// src/repair/operations/rebase.ts
init_dispose_symbol();

// src/refs/head-log.ts
init_dispose_symbol();
var actionOf = (message) => message.split(": ", 1)[0];
var isRebaseAction = (action) => /^(?:rebase|pull)\b/.test(action);
function switchIn(message) {
  const [, from, to] = /^checkout: moving from (\S+) to (.+)$/.exec(message) ?? [];
  if (to) return { type: "checkout", from, to };
  const [, old, renamed] = /^Branch: renamed refs\/heads\/(\S+) to refs\/heads\/(\S+)$/.exec(message) ?? [];
  if (old && renamed) return { type: "rename", from: old, to: renamed };
  const action = actionOf(message);
  if (!isRebaseAction(action)) return void 0;
  if (action.endsWith("(start)")) return { type: "rebase-start" };
  const rest = message.slice(action.length + 2);
  const returned = /(?:\((?:finish|abort)\)|finished)$/.test(action) && /^returning to refs\/heads\/(\S+)$/.exec(rest);
  if (returned) return { type: "rebase-end", to: returned[1] };
  if (action.endsWith("(abort)") && rest === "updating HEAD") return { type: "rebase-end", to: "" };
  return action === "rebase" && /^checkout \S+$/.test(rest) ? { type: "checkout", to: rest.slice(9) } : void 0;
}
function visitsOf(worktree) {
  const visits = [];
  let open = {
    arrival: void 0,
    began: void 0,
    moves: []
  };
  const close = (departure, ended) => {
    visits.push({
      ...open,
      worktree: worktree.qualifier,
      departure,
      ended,
      branch: branchOf(open.began, ended, worktree)
    });
  };
  for (const entry of [...newestEntries(worktree, "HEAD")].reverse()) {
    const found = switchIn(entry.message);
    if (found?.type === "rename" && entry.oldOid === worktree.hash.zero && open.began?.type === "rename") {
      open = { ...open, arrival: entry };
    } else if (found) {
      close(entry, found);
      open = { arrival: entry, began: found, moves: [] };
    } else {
      open.moves.push(entry);
    }
  }
  close();
  return visits;
}
function branchOf(began, ended, worktree) {
  if (!ended) return headTarget(worktree);
  if ("from" in ended && ended.from !== void 0) return isFullOid(ended.from) ? void 0 : BRANCHES + ended.from;
  if (!began || began.type === "rebase-start" || !began.to) return void 0;
  const name = BRANCHES + began.to;
  if (began.type !== "checkout") return name;
  if (nameProblem(name) || /^(?:[0-9a-f]{7,}|[A-Z_]*HEAD)$/.test(began.to)) return void 0;
  const isOther = expansionsOf(began.to).some((other) => other !== name && worktree.read(other));
  return isOther && !worktree.read(name) ? void 0 : name;
}
function lastSwitch(store) {
  for (const { message } of newestEntries(store, "HEAD")) {
    const found = switchIn(message);
    if (found) return { message, branch: BRANCHES + ("to" in found ? found.to : "") };
  }
  return void 0;
}

// src/repair/operations/rebase.ts
var DISPENSABLE = [
  "done",
  "msgnum",
  "end",
  "amend",
  "original-commit",
  "stopped-sha",
  "rewritten-list",
  "rewritten-pending",
  "current-fixups",
  "abort-safety",
  "autostash"
];
async function planRebase(folder, operation) {
  const names = [...operation.damaged.keys()].flatMap(
    (name) => name.startsWith(`${folder}/`) ? name.slice(folder.length + 1) : []
  );
  const known = await whatIsKnown(folder, operation);
  const lost = names.filter((name) => !known.has(name));
  const isUnderWay = !headTarget(operation.worktree) || isAm(operation.worktree);
  if (!isUnderWay || lost.some((name) => !DISPENSABLE.includes(name)))
    return planEnd(folder, known.get("head-name"), operation);
  const found = names.filter((name) => known.has(name));
  const action = sentences(
    found.length && `Write ${listed(found)} again, from the rebase's other files and the refs.`,
    found.includes("git-rebase-todo") && 'If you had edited the list of commits, edit it again with "git rebase --edit-todo".',
    found.includes("head-name") && `The rebase is of ${known.get("head-name")}.`,
    lost.length && `Move ${listed(lost)} into the backup.`,
    lost.includes("autostash") && '"refguard lost --all" lists the stash with your changes from before the rebase.',
    "You can then go on, or abort."
  );
  const changes = [
    ...found.map((name) => operation.write(`${folder}/${name}`, known.get(name))),
    ...operation.remove(...lost.map((name) => `${folder}/${name}`))
  ];
  return [operation.step(`${folder}/`, action, changes)];
}
function planEnd(folder, branch, operation) {
  const { rescuer } = operation.context;
  if (isAm(operation.worktree)) {
    const words = `End "git am", by moving the folder "${folder}" into the backup. The commits that it has made, the index and your files stay as they are. Give it the remaining patches again.`;
    return [operation.step(`${folder}/`, words, operation.remove(folder))];
  }
  const autostash = operation.read(`${folder}/autostash`);
  const rescues = autostash ? [rescuer.rescue(autostash, "it has your changes from before the rebase")] : [];
  const action = sentences(
    `End the rebase, by moving the folder "${folder}" into the backup. HEAD, the index and your files stay as they are.`,
    branch?.startsWith(BRANCHES) ? `${branch} still has its original commits.` : "The reflog has the original commits.",
    "To begin again, check those out and rebase once more.",
    autostash && `"git stash apply ${abbreviate(autostash)}" brings back your changes from before the rebase.`
  );
  const step = operation.step(`${folder}/`, action, operation.remove(folder));
  return [...rescuer.stepFor(rescues, step.mends), { ...step, holds: () => rescuer.areKept(rescues) }];
}
async function whatIsKnown(folder, operation) {
  const { worktree, context } = operation;
  const read = (name) => operation.read(`${folder}/${name}`);
  const visits = visitsOf(worktree);
  const start = visits.at(-1)?.began?.type === "rebase-start" ? visits.at(-1).arrival : void 0;
  const named = read("head-name");
  const original = read("orig-head") ?? (named?.startsWith(BRANCHES) ? resolveOid(worktree, named) : void 0) ?? // A reset during the rebase would have written ORIG_HEAD anew.
  [resolveOid(worktree, "ORIG_HEAD")].find((oid) => oid === start?.oldOid);
  const fitting = branchesOf(worktree, BRANCHES).flatMap((ref) => valueOf(ref) === original ? ref.name : []);
  const branch = fitting.find((name) => name === visits.at(-2)?.branch) ?? (fitting.length === 1 ? fitting[0] : void 0);
  const stopped = read("stopped-sha") ?? read("original-commit") ?? resolveOid(worktree, "REBASE_HEAD");
  const [commit] = (await readObjects(context.objects.git, stopped ? [stopped] : [])).values();
  const [, header = "", message] = /^(.*?)\n\n(.*)$/s.exec(commit?.type === "commit" ? decode(commit.content) : "") ?? [];
  const own = read("current-fixups") ? void 0 : message?.trimEnd();
  const texts = {
    "head-name": named ?? branch ?? (original && "detached HEAD"),
    "orig-head": original,
    autostash: operation.damaged.has(`${folder}/autostash`) ? await autostashOn(start?.oldOid, context) : void 0,
    onto: read("onto") ?? start?.newOid,
    "git-rebase-todo": remainingCommands(read("git-rebase-todo.backup"), read("done")),
    "author-script": authorScript(header),
    message: own,
    "final-commit": own
  };
  return new Map(Object.entries(texts).filter((entry) => entry[1] !== void 0));
}
async function autostashOn(head, { objects, repository }) {
  const loose = looseObjects(repository.objectDir, repository.hash).map(({ oid }) => oid);
  const commits = await describeCommits(objects.git, (await commitsAndTags(objects.git, loose)).commit);
  const stashes = commits.filter(
    ({ isStash, subject, parents }) => isStash && subject.endsWith(": autostash") && parents[0] === head
  );
  return stashes.sort((a, b) => b.time - a.time)[0]?.oid;
}
function remainingCommands(planned, done) {
  if (!planned || !done || planned.includes("\0")) return void 0;
  const [all, made] = [commandsIn(planned), commandsIn(done)];
  const commitOf = (line) => /^(?:pick|reword|edit|squash|fixup|drop|[presfd])(?: -[Cc])? ([0-9a-f]{4,})/.exec(line)?.[1];
  const isSame = (a, b = "") => {
    const [one, other] = [commitOf(a), commitOf(b)];
    return one && other ? one.startsWith(other) || other.startsWith(one) : a === b;
  };
  if (made.every((line, i) => isSame(line, all[i]))) return all.slice(made.length).join("\n");
  return all.every(commitOf) ? all.filter((line) => !made.some((other) => isSame(line, other))).join("\n") : void 0;
}
function authorScript(header) {
  const [, name, email, date] = /^author (.*?) ?<(.*)> (\d+ [+-]\d{4})$/m.exec(header) ?? [];
  const values = { NAME: name, EMAIL: email, DATE: `@${date}` };
  const lines = Object.entries(values).map(
    ([key, value = ""]) => `GIT_AUTHOR_${key}='${value.replaceAll("'", "'\\''")}'`
  );
  return date && lines.join("\n");
}

// src/repair/operations/plan.ts
var MESSAGE = "Move it into the backup. Give the commit its message again.";
var DISPENSABLE2 = /* @__PURE__ */ new Map([
  ["MERGE_MSG", MESSAGE],
  ["SQUASH_MSG", MESSAGE],
  ["MERGE_RR", 'Move it into the backup. "git rerere" will not record how you resolve the present conflicts.'],
  [
    "sequencer/opts",
    "Move it into the backup. The remaining commits get none of the options that you gave, such as -x."
  ],
  ["sequencer/head", 'Move it into the backup. "--abort" then takes back only the present commit.'],
  ["sequencer/abort-safety", 'Move it into the backup. "--abort" may then leave HEAD where it is.']
]);
async function planOperations(faults, context) {
  const own = faults.filter(({ id }) => id === "badOperationState");
  const worktrees = context.store.worktrees();
  const steps = [];
  for (const [worktree, its] of groupBy(own, (fault) => worktrees.findLast((one) => isAboutWorktree(fault, one)))) {
    const operation = new Operation(worktree, its, context);
    const isDamaged = (prefix) => [...operation.damaged.keys()].some((name) => name.startsWith(prefix));
    if (isDamaged("MERGE_HEAD")) steps.push(await planMergeHead(operation));
    for (const folder of ["rebase-merge", "rebase-apply"])
      if (isDamaged(folder)) steps.push(...await planRebase(folder, operation));
    const endsSequence = isDamaged("sequencer/todo");
    if (endsSequence) {
      const action = 'Move the folder "sequencer" into the backup: the list of commits is lost. Finish the present commit, and then give the remaining ones to "git cherry-pick" or "git revert" again.';
      steps.push(operation.step("sequencer/", action, operation.remove("sequencer")));
    }
    for (const [name, action] of DISPENSABLE2)
      if (isDamaged(name) && !(endsSequence && name.startsWith("sequencer/")))
        steps.push(operation.step(name, action, operation.remove(name)));
  }
  return steps;
}

// src/repair/plan-refs.ts
init_dispose_symbol();

// src/repair/in-the-way.ts
init_dispose_symbol();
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

// src/repair/ref.ts
init_dispose_symbol();

// src/repair/head.ts
init_dispose_symbol();
function chooseHeadBranch(store, prefix = BRANCHES) {
  const taken = branchesTaken(store);
  const branches = branchesOf(store, prefix).filter(({ name }) => !taken.includes(name));
  const among = (candidates, evidence) => onlyOne(
    candidates.map(({ name }) => symrefValue(name)),
    evidence
  );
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

// src/repair/operations/stopped-commit.ts
init_dispose_symbol();
async function stoppedCommit(qualified, { store, objects }) {
  const worktree = store.worktrees().findLast(({ qualifier }) => qualified.startsWith(qualifier));
  const inFile = (file, pattern) => ({ file, oid: pattern.exec(readState(worktree, file) ?? "")?.[1] });
  const name = unqualified(qualified);
  const sources = {
    CHERRY_PICK_HEAD: () => [
      inFile("sequencer/todo", /^pick ([0-9a-f]+) /),
      inFile("rebase-merge/stopped-sha", /^([0-9a-f]+)\n/)
    ],
    REVERT_HEAD: () => [inFile("MERGE_MSG", /^This reverts commit ([0-9a-f]+)/m)],
    REBASE_HEAD: () => ["rebase-merge/stopped-sha", "rebase-apply/original-commit"].map((file) => inFile(file, /^([0-9a-f]+)\n/))
  }[name];
  for (const { file, oid } of sources?.() ?? []) {
    const [value] = await expandAll(objects.git, oid ? [`${oid}^{commit}`] : []);
    if (value) return { kind: "value", value, evidence: file };
  }
  return name === "CHERRY_PICK_HEAD" ? await bySubject(worktree, objects.git) : void 0;
}
var SEARCHED = 1e4;
async function bySubject(worktree, git) {
  const subject = readState(worktree, "MERGE_MSG")?.split("\n", 1)[0];
  const tips = [BRANCHES, REMOTES].flatMap((folder) => oidsIn(branchesOf(worktree, folder).map(valueOf)));
  const lines = [...tips, ...oidsIn([resolveOid(worktree, "HEAD")]).map((oid) => `^${oid}`)];
  const args = ["rev-list", "--ignore-missing", `--max-count=${SEARCHED}`, "--stdin"];
  const others = (await git.run(args, { lines, allow: [128] })).stdout.toString("latin1").match(/\w+/g) ?? [];
  const same = (await describeCommits(git, others)).filter((commit) => commit.subject === subject);
  return same.length === 1 ? { kind: "value", value: same[0].oid, evidence: "the subject in MERGE_MSG" } : void 0;
}

// src/repair/ref.ts
var REMOTE_HEAD = /^refs\/remotes\/(.+)\/HEAD$/s;
var LOG_FAULTS = ["badReflogEntry", "reflogMissingObject"];
var ONLY_REMEMBERS = "It only remembers where the last merge, rebase or reset began, or what it made.";
var DISPOSABLE = /* @__PURE__ */ new Map([
  ["ORIG_HEAD", ONLY_REMEMBERS],
  ["AUTO_MERGE", ONLY_REMEMBERS],
  ["REBASE_HEAD", "The rebase can go on without it."],
  ["REVERT_HEAD", 'Finish the revert with "git commit".'],
  ["CHERRY_PICK_HEAD", 'Finish the cherry-pick with "git commit", and add "-C COMMIT" to keep its author.'],
  ["MERGE_AUTOSTASH", '"refguard lost --all" lists the stash with your changes from before the merge.']
]);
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
      if (found2.kind === "none" && DISPOSABLE.has(unqualified(name)))
        return await stoppedCommit(name, this.context) ?? found2;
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
    if (choice.kind === "none" && DISPOSABLE.has(unqualified(name)))
      return [this.remove(DISPOSABLE.get(unqualified(name)))];
    const isTracking = name.startsWith(REMOTES);
    if (!isTracking && !DISPOSABLE.has(unqualified(name)) && !(choice.kind === "value" && targetIn(choice.value)))
      rescuer.noteLoss(choice.kind === "value" && !choice.mayBeOlder ? "logged" : "uncertain", faults);
    if (choice.kind === "value") return [this.set(choice)];
    return [choice.kind === "none" && isTracking ? this.remove("The next fetch makes it again.") : this.leave(choice)];
  }
  /** Tags have no logs, but an annotated one has its name in it. */
  async orTagObject(choice) {
    if (choice.kind !== "none" || this.stored.current?.kind !== "broken") return choice;
    const { git, loose, gaps } = this.context.objects;
    const values = (await tagsNamed(git, this.name.slice(TAGS.length), loose)).filter((oid) => !gaps.has(oid));
    return onlyOne(values, "the name inside the tag object") ?? choice;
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
init_dispose_symbol();
function isAboutStash({ id, ref }) {
  return ref === STASH && !["badRefFiletype", "refIncompleteHistory", "refMissingTree"].includes(id);
}
function planStash(faults, { editor, store, objects }) {
  const stored = editor.open(STASH);
  const lines = [...editor.log(STASH)];
  const old = valueOf(stored.current);
  const remains = [oidIn(old) ?? [], valuesIn2(stored.text, store.hash)].flat();
  const named = lines.flatMap((line) => typeof line === "string" ? valuesIn2(line, store.hash) : line.oldOid);
  for (const oid of [...remains, ...named]) objects.note(oidIn(oid));
  return async () => {
    if (!stored.isReplaceable) return [];
    const exists = (oid) => objects.typeOf(oid) === "commit";
    const tip = remains.map((value2) => objects.expand(value2)).find(exists);
    const entries2 = lines.flatMap((line) => typeof line !== "string" && exists(line.newOid) ? line : []);
    const holes = holesIn(lines, oidIn(old), store.hash.zero, exists);
    const listed2 = new Set(entries2.map(({ newOid }) => newOid));
    const certain = new Set([...named.map((value2) => objects.expand(value2)), tip ?? ""].filter(exists));
    const candidates = await describeCommits(objects.git, [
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
    const gone = lines.filter((line) => typeof line !== "string").length - entries2.length;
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
function holesIn(lines, tip, zero, exists) {
  const holes = [];
  let last = { newOid: zero, time: 0 };
  let position = 0;
  for (const line of lines) {
    if (typeof line === "string") continue;
    if (line.oldOid !== last.newOid) holes.push({ position, from: last.time, until: line.time });
    if (exists(line.newOid)) position++;
    last = line;
  }
  const isWhole2 = tip ? tip === last.newOid : typeof lines.at(-1) === "object";
  return isWhole2 ? holes : [...holes, { position, from: last.time, until: Infinity }];
}
async function unreachedMerges({ git }) {
  const parents = await parentsOf(git, (await commitsAndTags(git)).commit);
  return tipsAmong(parents).filter((oid) => parents.get(oid).length > 1);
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
  const byRef = groupBy(
    rest,
    (fault) => !isAboutStash(fault) && !inTheWay.has(fault.ref ?? "") && isAboutOneRef(fault, context) ? fault.ref : void 0
  );
  const planFor = ([name, own]) => planRef(name, own, { packed: files?.packedValues(name) ?? [], willExist }, context);
  const isHead = ([name]) => unqualified(name) === "HEAD";
  const parts = [
    ...files?.first ?? [],
    ...[...byRef].filter(isHead).map(planFor),
    ...removals,
    ...files?.others ?? [],
    ...[...byRef].filter((entry) => !isHead(entry)).map(planFor),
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
  return store.worktrees().filter((worktree) => lost.has(headTarget(worktree) ?? "")).map(({ qualifier }) => `${qualifier}HEAD`).map((ref) => ({ id: "reflogMissingObject", ref, ...store.locate(ref, "reflog"), message: "" }));
}

// src/repair/ref-history.ts
init_dispose_symbol();

// src/repair/apply.ts
init_dispose_symbol();
init_node_path();

// src/repair/backup.ts
init_dispose_symbol();
init_node_fs();
init_node_path();
var isInGitDir = (relative) => node_path_default.normalize(relative).split(node_path_default.sep).join("/") === relative && !/^(?:\.\.(?:\/|$)|\/|$)/.test(relative);

// src/repair/apply.ts
var REPAIR = "repair";
var UNDO = "repair --undo";

// src/repair/ref-history.ts
var when = (seconds) => {
  const date = new Date(seconds * 1e3);
  return Number.isNaN(date.getTime()) ? `@${seconds}` : date.toISOString().replace(".000", "");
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
    for (const value of [...remains, ...packed, ...journalled.flatMap(({ old, new: value2 }) => [old, value2])])
      objects.note(oidIn(value));
    const isSeen = (oid) => [known.logged, known.journalled].some(
      (changes) => changes.some(({ old, new: value }) => old === oid || value === oid)
    );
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
    const journalled = this.journalledNames().filter((name) => this.journalled(name).at(-1)?.new);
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
    const worktree = this.store.worktrees().find((one) => headTarget(one) === name);
    if (!worktree) return own;
    const head = this.readLog(`${worktree.qualifier}HEAD`, "HEAD's reflog");
    const [last, ownLast] = [head.logged.at(-1), own.logged.at(-1)];
    if (!ownLast) return { ...head, logged: last ? [{ ...last, old: null }] : [] };
    const isNew = last && !own.logged.some(({ old, new: value }) => old === last.old && value === last.new);
    const goesOn = isNew && last.old === ownLast.new && last.time >= ownLast.time && !last.source().includes('"checkout: ');
    if (!goesOn) return own;
    own.logged.push(last);
    return { ...head, logged: own.logged };
  }
  /** Notes its ids in `objects`. */
  readLog(name, log) {
    const { hash } = this.store;
    const value = (oid) => oid === hash.zero ? null : oid;
    const describe3 = ({ time, message }) => `${log} (${when(time)}${message && `, "${message.slice(0, 60)}"`})`;
    const logged = new LoggedChanges(this.objects.noted, (index) => {
      let skipped = 0;
      for (const entry of this.editor.log(name))
        if (typeof entry !== "string" && skipped++ === index) return describe3(entry);
      return log;
    });
    let logIsTorn = false;
    for (const entry of this.editor.log(name)) {
      logIsTorn = typeof entry === "string";
      if (typeof entry === "string") continue;
      logged.push({
        time: entry.time,
        old: value(entry.oldOid),
        new: value(entry.newOid),
        source: () => describe3(entry)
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
      return { time, old, new: value, source: () => `the journal (${when(time)}, ${how} by ${user})` };
    });
  }
  byRef() {
    return this.records ??= groupBy(this.journal.records(), ({ ref }) => ref);
  }
};

// src/repair/reftable/editor.ts
init_dispose_symbol();

// src/repair/reftable/stack-copy.ts
init_dispose_symbol();
init_node_fs();
init_node_path();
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
    var _stack = [];
    try {
      const store = __using(_stack, this.openStore());
      return [...reflogEntries(store, name)];
    } catch (_) {
      var _error = _, _hasError = true;
    } finally {
      __callDispose(_stack, _error, _hasError);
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
  changes(list2, obsolete = []) {
    const { layout, folder, tables } = this;
    const own = node_path_default.join(this.workspace.folder, "reftable");
    const now = tablesIn(own);
    return [
      ...now.filter((name) => !tables.includes(name)).map((name) => changeTo(copyOf(node_path_default.join(own, name)), `${folder}/${name}`, layout)),
      { path: `${folder}/${TABLES_LIST}`, before: list2, after: copyOf(node_path_default.join(own, TABLES_LIST)) },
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
    return [...reflogEntries(this.context.store, name)];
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
    const other = target && firstOf(readableRefs(store, "refs/"));
    if (!other) return work(copy);
    await copy.git(["symbolic-ref", "HEAD", other.name]);
    await work(copy);
    await copy.git(["symbolic-ref", "HEAD", target]);
  }
  inCopy(own, work) {
    const { layout } = this.context;
    const folder = `${own}reftable`;
    const changes = async () => {
      const list2 = stateOf(layout.absolute(`${folder}/${TABLES_LIST}`));
      const copy = new StackCopy(folder, tablesIn(layout.absolute(folder)), this.context);
      await work(copy);
      return copy.changes(list2);
    };
    return { locks: [`${folder}/${TABLES_LIST}`], changes };
  }
};

// src/repair/reftable/stack.ts
init_dispose_symbol();

// src/refs/reftable/salvage.ts
init_dispose_symbol();
var DEFAULT_BLOCK_SIZE = 4096;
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
    if (block.length < head + BLOCK_HEAD || block.toString("latin1", head, head + 1) !== "r") continue;
    for (const record of recordsOf3("r", block.subarray(0, block.readUIntBE(head + 1, 3)), head + BLOCK_HEAD, hash)) {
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
    return block[BLOCK_HEAD] === ZLIB ? inflateSync(block.subarray(BLOCK_HEAD), options) : Buffer.alloc(0);
  } catch {
    return Buffer.alloc(0);
  }
}

// src/repair/reftable/choose-tables.ts
init_dispose_symbol();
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
  var _stack = [];
  try {
    const { layout, repository, objects, rescuer } = context;
    const qualifier = folder.slice(0, -"reftable".length);
    const list2 = stateOf(layout.absolute(`${folder}/${TABLES_LIST}`));
    const files = tableFiles(folder, context);
    const chosen = chooseTables(files);
    const sound = chosen.filter(({ isSound: isSound2 }) => isSound2).map(({ name }) => name);
    const damaged = chosen.filter(({ isSound: isSound2 }) => !isSound2).map(({ name }) => name);
    const copy = new StackCopy(folder, sound, context);
    const rebuilt = __using(_stack, copy.openStore());
    const snapshot = __using(_stack, new StackSnapshot(copy.workspace.folder, "reftable", repository.hash));
    const isLossy = damaged.length > 0 || !chosen.length || chosen.some((file, i) => file.least > (chosen[i - 1]?.greatest ?? 0) + 1 && !file.isListed);
    const values = await lostValues(folder, { chosen, isLossy }, snapshot, rebuilt, context);
    if (isLossy && !qualifier) values.push(...await rescuer.proposeUnreached("refs", values, rebuilt));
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
      const state = sound.includes(name) ? void 0 : stateOf(layout.absolute(`${folder}/${name}`));
      return state && isOrdinary(state) && state.type !== "absent" && state.type !== "folder";
    });
    const changes = async () => {
      await copy.write(values);
      return copy.changes(list2, obsolete);
    };
    const action = sentences(
      `Write tables.list again, with ${count(sound.length, "sound table")} in the order of their update indexes.`,
      obsolete.length && `Move ${listed(obsolete)} into the backup.`,
      values.length && "Have git write these values.",
      isLossy && "Changes that were only in a lost table are undone, deletions too, and its reflog entries are gone: compare the refs with another clone."
    );
    const proposals = values.map((value) => ({ ...value, ref: qualifier + value.ref }));
    return [{ mends, action, proposals, unannounced: true, locks: [`${folder}/${TABLES_LIST}`], changes }];
  } catch (_) {
    var _error = _, _hasError = true;
  } finally {
    __callDispose(_stack, _error, _hasError);
  }
}
function tableFiles(folder, { layout, repository }) {
  var _stack = [];
  try {
    const snapshot = __using(_stack, new StackSnapshot(layout.commonDir, folder, repository.hash));
    const named = snapshot.tables.map(({ name }) => name).filter((name) => !/[/\\]/.test(name));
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
  } catch (_) {
    var _error = _, _hasError = true;
  } finally {
    __callDispose(_stack, _error, _hasError);
  }
}
function isSound(listed2) {
  var _stack = [];
  try {
    if (!listed2.table) return false;
    const _file = __using(_stack, listed2.file);
    return !faultIn(listed2);
  } catch (_) {
    var _error = _, _hasError = true;
  } finally {
    __callDispose(_stack, _error, _hasError);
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
    if (isBehind) known.set(name, { value: last.new, evidence: last.source(), position: lastDamaged });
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
init_dispose_symbol();
init_node_path();
function planSimpleStep(fault, context, lockAge) {
  const { id, ref, path = "" } = fault;
  if (id === "staleLock") return planStaleLock(fault, context, lockAge);
  if (id === "lockHeld") return [adviseOnHeldLock(fault, context, lockAge)];
  if (id === "corruptCache") return [planCache(fault, context)];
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
function planCache(fault, { layout, commands }) {
  const cache = fault.path;
  if (!isInGitDir(cache)) {
    const words = 'It is in a repository that this one borrows objects from. Delete it: "git gc" there writes it again.';
    return { about: [fault], words, commands: [`rm -f ${commands.file(cache)}`] };
  }
  const change = changeTo(ABSENT, cache, layout);
  if (change.before.type === "folder" || !isOrdinary(change.before))
    return { about: [fault], words: "Move it away.", commands: [commands.setAside(cache)] };
  const action = "Move it into the backup. Nothing is lost: git works without it, and can write it again.";
  return { mends: [fault], action, locks: [], changes: [change] };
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

// src/repair/worktree-links.ts
init_dispose_symbol();
init_node_path();

// src/repair/likeliest-checkout.ts
init_dispose_symbol();
var NEWEST2 = 200;
async function likeliestCheckout(top, namesake, context) {
  const { store, objects, workspaces, repository } = context;
  const { git } = workspaces.open(objects.git);
  try {
    const branches = branchesOf(store, BRANCHES).filter((ref) => ref.kind === "direct");
    const others = [TAGS, REMOTES].flatMap((folder) => oidsIn(branchesOf(store, folder).map(valueOf)));
    const { commit: loose } = await commitsAndTags(
      git,
      looseObjects(repository.objectDir, store.hash).map(({ oid: oid2 }) => oid2)
    );
    const lines = [...branches.map(({ oid: oid2 }) => oid2), ...others, ...loose];
    const { stdout } = await git.run(["rev-list", "--ignore-missing", `--max-count=${NEWEST2}`, "--stdin"], { lines });
    const recent = await describeCommits(git, [
      ...oidsIn([valueOf(store.read(namesake))]),
      ...stdout.toString("latin1").split("\n").filter(Boolean)
    ]);
    const distances = await distancesFrom(
      top,
      recent.filter(({ isStashPart }) => !isStashPart).map(({ oid: oid2 }) => oid2),
      context
    );
    const least = Math.min(...distances.values());
    const nearest = [...distances.keys()].filter((oid2) => distances.get(oid2) === least);
    const free = branches.filter(({ name, oid: oid2 }) => nearest.includes(oid2) && !isCheckedOut(store, name));
    const branch = free.find(({ name }) => name === namesake) ?? (free.length === 1 ? free[0] : void 0);
    const oid = branch?.oid ?? nearest[0];
    return oid === void 0 ? void 0 : { oid, branch: branch?.name };
  } catch (error) {
    if (codeOf(error) === "gitFailed") return void 0;
    throw error;
  }
}
async function distancesFrom(top, commits, { objects, workspaces }) {
  const workspace = workspaces.open(objects.git);
  const { env } = workspace.git.setup;
  const writer = workspace.git.with({
    cwd: top,
    options: ["-c", "core.bare=false", "--work-tree=."],
    env: { ...env, GIT_OBJECT_DIRECTORY: `${workspace.folder}/objects` }
  }).borrowing(env.GIT_OBJECT_DIRECTORY);
  const listing = decode((await writer.run(["ls-files", "--others", "--exclude-standard", "-z"])).stdout);
  const input = [encode(listing.replace(/[^\0]*\/\0/g, ""))];
  await writer.run(["update-index", "--add", "--info-only", "-z", "--stdin"], { input });
  const tree = (await writer.run(["write-tree", "--missing-ok"])).stdout.toString("latin1").trim();
  const trees = await expandAll(
    writer,
    commits.map((oid) => `${oid}^{tree}`)
  );
  const lines = [...new Set(trees)].flatMap((other) => other ? `${other} ${tree}` : []);
  const { stdout } = await writer.run(["diff-tree", "-r", "--name-status", "--stdin"], { lines });
  const byTree = /* @__PURE__ */ new Map();
  let current = "";
  for (const line of stdout.toString("latin1").split("\n")) {
    if (line.endsWith(` ${tree}`) && !line.includes("	")) byTree.set(current = line.split(" ")[0], 0);
    else if (line) byTree.set(current, byTree.get(current) + (line.startsWith("M") ? 1 : 2));
  }
  return new Map(commits.flatMap((oid, i) => byTree.has(trees[i] ?? "") ? [[oid, byTree.get(trees[i])]] : []));
}

// src/repair/worktree-links.ts
async function planLinks(faults, context) {
  const { repository, layout } = context;
  const steps = [];
  for (const { file, mend } of faults.length ? linkFaults(repository, { prunesRelative: true }) : []) {
    const relative = pathFromGitDir(repository, file);
    const fault = faults.find((one) => one.path === relative);
    if (!fault || !mend) continue;
    if ("entryFor" in mend) {
      steps.push(...await planEntry(fault, mend.entryFor, context));
      continue;
    }
    const change = changeTo(bytesContent(encode(mend.text)), relative, layout);
    const isOwners = linkTarget(node_path_default.dirname(file))?.uid === linkTarget(repository.commonDir)?.uid;
    if (["file", "absent"].includes(change.before.type) && (isInGitDir(relative) || isOwners))
      steps.push({ mends: [fault], action: `Write it again, as "${mend.text.trim()}".`, locks: [], changes: [change] });
  }
  return steps;
}
async function planEntry(fault, dotGit, context) {
  const { layout, objects, workspaces, store } = context;
  const entry = fault.path;
  const head = await likeliestCheckout(node_path_default.dirname(dotGit), BRANCHES + node_path_default.basename(entry), context);
  if (!head) return [];
  const file = (name, after2) => changeTo(after2, `${entry}/${name}`, layout);
  const text = (line) => bytesContent(encode(`${line}
`));
  const changes = async () => {
    const { folder, git } = workspaces.open(objects.git);
    await git.run(["read-tree", head.oid]);
    const own = store.files ? [file("HEAD", text(head.branch ? `ref: ${head.branch}` : head.oid))] : (await tablesForHead(head, node_path_default.join(folder, "own"), git, store.hash)).map(
      (name) => file(name, copyOf(node_path_default.join(folder, "own", name)))
    );
    return [
      changeTo({ type: "folder" }, entry, layout),
      file("commondir", text("../..")),
      file("index", copyOf(node_path_default.join(folder, "index"))),
      ...own,
      file("gitdir", text(dotGit))
    ];
  };
  const where = head.branch ? `on ${head.branch}` : `detached at ${abbreviate(head.oid)}`;
  const action = `Make the worktree's entry again, ${where}: that commit is the most like its files. The files stay as they are, but what was staged must be staged again.`;
  return [{ mends: [fault], action, locks: [], changes, holds: () => !lstat(layout.absolute(`${entry}/HEAD`)) }];
}
async function tablesForHead({ oid, branch }, gitDir, git, hash) {
  await requireGit(git, REFTABLE);
  const formats = ["--ref-format=reftable", `--object-format=${hash.name}`];
  await git.run(["init", "--quiet", "--bare", "--template=", ...formats], {
    env: { GIT_DIR: gitDir, GIT_OBJECT_DIRECTORY: void 0 }
  });
  await git.run(branch ? ["symbolic-ref", "HEAD", branch] : ["update-ref", "--no-deref", "HEAD", oid], {
    env: { GIT_DIR: gitDir }
  });
  return [...namesIn(`${gitDir}/reftable`).map((name) => `reftable/${name}`), "refs/heads", "HEAD"];
}

// src/repair/plan.ts
var NO_OBJECTS_NEEDED = /^(?:symref|refRevived|fetchBlocked|badPackedRefHeader|packedRefUnsorted)/;
var INDEX_FAULTS = ["corruptIndex", "indexMissingObject"];
var isDamage = (fault) => fault.isDamage ?? !CATALOGUE[fault.id].notDamage;
async function withPlan(faults, repair, { lockAge, commands }, use) {
  var _stack = [];
  try {
    const { repo, layout } = repair;
    const { repository, config, journal } = repo;
    const main2 = { ...repository, gitDir: repository.commonDir };
    const packed = new PackedRefs(layout.absolute(PACKED_REFS), repository.hash);
    const store = __using(_stack, repository.refStorage === "reftable" ? new ReftableStore(main2) : new FilesStore(main2, packed));
    const workspaces = __using(_stack, new Workspaces(repository.hash));
    const contextWith = (objects) => {
      const base = { repository, layout, config, store, objects, workspaces, commands };
      const editor = store instanceof FilesStore ? new FilesEditor(store, packed, layout, objects) : new ReftableEditor(base);
      return {
        ...base,
        editor,
        history: new RefHistory(store, editor, journal.file, objects),
        rescuer: new Rescuer(store, objects, editor)
      };
    };
    let context = contextWith(new KnownObjects(repair.objects, repository.hash));
    const items = [];
    const rest = faults.filter(isDamage).filter((fault) => {
      const simple = planSimpleStep(fault, context, lockAge);
      items.push(...simple?.length === 0 ? adviseOn(fault, context) : simple ?? []);
      return !simple;
    });
    const copies = items.filter(isStep).some(({ mends }) => mends[0].id === "fileUnwritable");
    const first = copies ? items.splice(0) : await planFoundation(rest, context);
    if (first.length) return await use([...items, ...deferring(rest, first)]);
    const sound = __using(_stack, rest.some(({ id }) => !NO_OBJECTS_NEEDED.test(id)) ? openSoundObjects(repository, repair.objects) : void 0);
    const objectPlan = sound && await planObjects(rest, sound, store, repair, workspaces);
    if (objectPlan) context = contextWith(objectPlan.objects);
    return await use([...items, ...await planContent(rest, objectPlan, context)]);
  } catch (_) {
    var _error = _, _hasError = true;
  } finally {
    __callDispose(_stack, _error, _hasError);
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
  const links = await planLinks(
    faults.filter(({ id }) => id === "badWorktreeLink"),
    context
  );
  if (links.length) return links;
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
    const fault = unplanned(faults, items).find(
      ({ id, path }) => INDEX_FAULTS.includes(id) && path === `${worktree.qualifier}index`
    );
    const head = [`${worktree.qualifier}HEAD`, headTarget(worktree)];
    const isHeadUndecided = items.some(
      (item) => !isStep(item) && item.about.some(({ ref }) => ref && head.includes(ref))
    );
    if (fault && !isHeadUndecided) items.push(planIndex(fault, worktree, lost, context));
  }
  if (!items.some(isStep)) items.push(...await planOperations(alive, context));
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
  return {
    findings: collector.findings(),
    gradedBy: (grading) => collector.findings(grading),
    refs,
    reflogs,
    isUnread: unsupportedStorage(repository) !== void 0
  };
}
async function checkAndAdvise(repository, options) {
  const checked = await checkRepository(repository, options);
  const damage = checked.collector.kept().filter(isDamage);
  if (!damage.length) return { ...checked, damage };
  const { system, cwd, cwdGitDir, lockAge = DEFAULT_LOCK_AGE } = options;
  const plan = { lockAge, commands: new RemedyCommands({ ...repository, cwd, cwdGitDir }) };
  const planning = async () => {
    var _stack = [];
    try {
      const context = __using(_stack, await openForRepair(repository, system, () => void 0));
      return await withPlan(damage, context, plan, (items) => hintsFrom(items, plan));
    } catch (_) {
      var _error = _, _hasError = true;
    } finally {
      __callDispose(_stack, _error, _hasError);
    }
  };
  const hints = await planning().catch((error) => {
    if (!codeOf(error)) throw error;
    const hint = advice(`Repair could not make a plan: ${messageOf(error)}. Mend that, and run "refguard repair".`);
    return new Map(damage.map((fault) => [fault, hint]));
  });
  checked.collector.advise(hints);
  return { ...checked, damage: damage.map((fault) => ({ ...fault, hint: hints.get(fault) })) };
}
async function damagedSubmodules(repository, options) {
  var _stack = [];
  try {
    const found = [];
    const own = __using(_stack, new ScratchGitPool(options.system));
    const scratchGits = options.scratchGits ?? own;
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
    return found;
  } catch (_) {
    var _error = _, _hasError = true;
  } finally {
    __callDispose(_stack, _error, _hasError);
  }
}

// src/repair/verify-many.ts
init_dispose_symbol();
init_node_fs();

// src/git/shell-runner.ts
init_dispose_symbol();
init_node_child_process();
var PLAIN_INPUT = /^[0-9a-f^{}\n]*\n$/;
var END = /\0end (\d+)\n$/;
var CANNOT_START = 126;
function shellRunner() {
  let shell;
  const run4 = async (request) => {
    const input = Array.isArray(request.input) ? Buffer.concat(request.input).toString("latin1") : "";
    const isShort = request.input ? PLAIN_INPUT.test(input) : request.args[0] === "config";
    if (process.platform === "win32" || !isShort || shell?.isBusy) return spawnGit(request);
    if (!shell?.suits(request)) {
      shell?.close();
      shell = new Shell(request);
    }
    const result = await shell.run(request, input).catch(() => void 0);
    return result && result.status < CANNOT_START ? result : spawnGit(request);
  };
  return Object.assign(run4, { close: () => shell?.close() });
}
var Shell = class {
  constructor(first) {
    this.first = first;
    const { env, user } = first;
    this.child = spawn("/bin/sh", [], { cwd: "/", env, ...user });
    for (const emitter of [this.child, this.child.stdin]) emitter.on("error", () => void 0);
  }
  first;
  isBusy = false;
  child;
  /** Git's own variables may have other values than they had at first. Nothing else may differ. */
  suits({ env, user }) {
    const { first } = this;
    const fits = (name) => env[name] === first.env[name] || /^GIT_[A-Z_]+$/.test(name) && env[name] !== void 0;
    const isAlive = this.child.stdout.readable;
    return isAlive && user?.uid === first.user?.uid && user?.gid === first.user?.gid && Object.keys({ ...first.env, ...env }).every(fits);
  }
  async run({ args, cwd, env }, input) {
    const { stdin, stdout, stderr } = this.child;
    const changed = Object.entries(env).flatMap(
      ([name, value]) => value === this.first.env[name] ? [] : `${name}=${shellWord(value)} `
    );
    this.isBusy = true;
    try {
      const answers = Promise.all([untilEnd(stdout), untilEnd(stderr)]);
      stdin.write(
        `${changed.join("")}${shellCommand("git", "-C", cwd, ...args)} <<'INPUT'
${input}INPUT
printf '\\0end %s\\n' $?; printf '\\0end 0\\n' >&2
`
      );
      const [output, errors] = await answers;
      return { status: output.status, stdout: output.bytes, stderr: errors.bytes };
    } finally {
      this.isBusy = false;
    }
  }
  close() {
    this.child.stdin.end();
  }
};
function untilEnd(stream) {
  return new Promise((resolve3, reject2) => {
    let text = "";
    const onData = (chunk) => {
      text += chunk.toString("latin1");
      const [marker, status] = END.exec(text.slice(-16)) ?? [];
      if (!marker) return;
      stream.off("data", onData).off("close", reject2);
      resolve3({ bytes: Buffer.from(text.slice(0, -marker.length), "latin1"), status: Number(status) });
    };
    stream.on("data", onData).on("close", reject2);
  });
}

// src/system/worker.ts
init_dispose_symbol();
init_node_child_process();
var WorkerProcess = class {
  constructor(script, role, options = {}) {
    this.script = script;
    this.role = role;
    this.options = options;
  }
  script;
  role;
  options;
  child;
  /** One at a time. Rejects with what went wrong there. */
  async ask(job) {
    if (!this.child?.connected)
      this.child = fork(this.script, [this.role], { ...this.options, stdio: ["ignore", "ignore", "ignore", "ipc"] });
    const { child } = this;
    const answer = await new Promise((resolve3) => {
      for (const event of ["message", "close", "error"]) child.removeAllListeners(event);
      child.on("error", ({ message }) => resolve3({ failure: `its process failed: ${message}` }));
      child.on("close", (status, signal) => resolve3({ failure: `its process ended with ${signal ?? status}` }));
      child.on("message", resolve3).send(job);
    });
    if ("failure" in answer) throw new Error(answer.failure);
    return answer.result;
  }
  [dispose]() {
    this.child?.kill("SIGKILL");
  }
};
function serveJobs(work) {
  process.on("message", (job) => {
    void work(job).then(
      (result) => ({ result }),
      (error) => ({ failure: messageOf(error) })
    ).then((answer) => process.send?.(answer, () => void 0));
  });
}

// src/repair/verify-many.ts
var WORKERS_FROM = 8;
async function verifyMany(located, options, { system, script, jobs, progress }) {
  var _stack2 = [];
  try {
    if (located.size < WORKERS_FROM) {
      var _stack = [];
      try {
        const scratchGits = __using(_stack, new ScratchGitPool(system));
        return await forEachRepository(located, (repository) => verify(repository, { ...options, system, scratchGits }), {
          progress
        });
      } catch (_) {
        var _error = _, _hasError = true;
      } finally {
        __callDispose(_stack, _error, _hasError);
      }
    }
    const scratch = __using(_stack2, makeTempFolder(node_os_default.tmpdir()));
    node_fs_default.chmodSync(scratch.path, 457);
    const env = { ...process.env, TMPDIR: scratch.path, RUNNER_TEMP: void 0, NODE_EXTRA_CA_CERTS: void 0 };
    const workers = [];
    const killWorkers = () => workers.forEach((worker) => worker[dispose]());
    const cancelKill = atExit(killWorkers);
    try {
      const work = (repository, slot) => (workers[slot] ??= new WorkerProcess(script, "verify", { env })).ask({ repository, options });
      return await forEachRepository(located, work, { jobs, progress });
    } finally {
      killWorkers();
      cancelKill();
    }
  } catch (_2) {
    var _error2 = _2, _hasError2 = true;
  } finally {
    __callDispose(_stack2, _error2, _hasError2);
  }
}
function serveVerifications() {
  const runner = shellRunner();
  process.on("disconnect", () => runner.close());
  const system = { runner, env: { ...process.env } };
  const scratchGits = new ScratchGitPool(system);
  serveJobs(({ repository, options }) => verify(repository, { ...options, system, scratchGits }));
}

// src/cli/verify.ts
var NOT_WALKED = 'Packed history was not walked: "git fsck" checks every commit and file.\n';
function addVerify(program2, session) {
  const command = withPaths(program2.command("verify")).description("check refs, reflogs and packed-refs for corruption and harmful names; changes nothing").option("-j, --jobs <n>", "how many to check at once (default: the number of cores)", wholeNumberFrom(1));
  addFindingOptions(command).option("--no-objects", "do not check that the objects exist").addOption(lockAgeOption()).addHelpText("after", example("refguard verify", "refguard verify --recursive --format json /srv/git")).action((paths, options) => run3(session, allPaths(paths, options), options));
}
function lockAgeOption() {
  return new Option("--lock-age <duration>", "the age from which a lock file counts as stale, as in 15m").argParser(durationArgument).default(DEFAULT_LOCK_AGE, "1h");
}
async function run3(session, paths, options) {
  const { format, failOn, objects, lockAge } = options;
  const recursive = options.recursive !== void 0;
  const shared = { ...session.place(), objects, lockAge, submodules: !recursive };
  const isMany = recursive || paths.length > 1;
  const { system, workerScript: script } = session;
  const jobs = options.jobs ?? node_os_default.availableParallelism();
  const results = isMany ? await session.overMany(
    session.locate(paths, recursive),
    "checked",
    (located, progress) => verifyMany(located, shared, { system, script, jobs, progress })
  ) : /* @__PURE__ */ new Map([
    [
      "",
      await verify(
        orUnlinked(() => session.repository(paths[0])),
        { ...shared, system }
      )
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
    if (result.isUnread) {
      totals.failed++;
      continue;
    }
    totals.refs += result.refs;
    totals.reflogs += result.reflogs;
    totals.checked++;
    if (!passes(result.findings, "error")) totals.faulty++;
  }
  const ok = !totals.failed && passes(findings, failOn);
  if (totals.failed) session.status = 2;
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

// src/cli/reading-commands.ts
var READING_COMMANDS = [addVerify, addRefs, addReflog];
var main = (args, dist) => run(READING_COMMANDS, args, dist);
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  READING_COMMANDS,
  main,
  serveVerifications
});
