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
var __callDispose = (stack, error2, hasError) => {
  var E = typeof SuppressedError === "function" ? SuppressedError : function(e, s, m, _) {
    return _ = Error(m), _.name = "SuppressedError", _.error = e, _.suppressed = s, _;
  };
  var fail = (e) => error2 = hasError ? new E(e, error2, "An error was suppressed during disposal") : (hasError = true, e);
  var next = (it) => {
    while (it = stack.pop()) {
      try {
        var result = it[1] && it[1].call(it[2]);
        if (it[0]) return Promise.resolve(result).then(next, (e) => (fail(e), next()));
      } catch (e) {
        fail(e);
      }
    }
    if (hasError) throw error2;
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

// action/main.ts
init_dispose_symbol();

// action/run.ts
init_dispose_symbol();

// node_modules/@actions/core/lib/core.js
init_dispose_symbol();

// node_modules/@actions/core/lib/command.js
init_dispose_symbol();
var os = __toESM(require("os"), 1);

// node_modules/@actions/core/lib/utils.js
init_dispose_symbol();
function toCommandValue(input) {
  if (input === null || input === void 0) {
    return "";
  } else if (typeof input === "string" || input instanceof String) {
    return input;
  }
  return JSON.stringify(input);
}
function toCommandProperties(annotationProperties) {
  if (!Object.keys(annotationProperties).length) {
    return {};
  }
  return {
    title: annotationProperties.title,
    file: annotationProperties.file,
    line: annotationProperties.startLine,
    endLine: annotationProperties.endLine,
    col: annotationProperties.startColumn,
    endColumn: annotationProperties.endColumn
  };
}

// node_modules/@actions/core/lib/command.js
function issueCommand(command, properties, message) {
  const cmd = new Command(command, properties, message);
  process.stdout.write(cmd.toString() + os.EOL);
}
var CMD_STRING = "::";
var Command = class {
  constructor(command, properties, message) {
    if (!command) {
      command = "missing.command";
    }
    this.command = command;
    this.properties = properties;
    this.message = message;
  }
  toString() {
    let cmdStr = CMD_STRING + this.command;
    if (this.properties && Object.keys(this.properties).length > 0) {
      cmdStr += " ";
      let first = true;
      for (const key in this.properties) {
        if (this.properties.hasOwnProperty(key)) {
          const val = this.properties[key];
          if (val) {
            if (first) {
              first = false;
            } else {
              cmdStr += ",";
            }
            cmdStr += `${key}=${escapeProperty(val)}`;
          }
        }
      }
    }
    cmdStr += `${CMD_STRING}${escapeData(this.message)}`;
    return cmdStr;
  }
};
function escapeData(s) {
  return toCommandValue(s).replace(/%/g, "%25").replace(/\r/g, "%0D").replace(/\n/g, "%0A");
}
function escapeProperty(s) {
  return toCommandValue(s).replace(/%/g, "%25").replace(/\r/g, "%0D").replace(/\n/g, "%0A").replace(/:/g, "%3A").replace(/,/g, "%2C");
}

// node_modules/@actions/core/lib/file-command.js
init_dispose_symbol();
var crypto2 = __toESM(require("crypto"), 1);
var fs = __toESM(require("fs"), 1);
var os2 = __toESM(require("os"), 1);
function issueFileCommand(command, message) {
  const filePath = process.env[`GITHUB_${command}`];
  if (!filePath) {
    throw new Error(`Unable to find environment variable for file command ${command}`);
  }
  if (!fs.existsSync(filePath)) {
    throw new Error(`Missing file at path: ${filePath}`);
  }
  fs.appendFileSync(filePath, `${toCommandValue(message)}${os2.EOL}`, {
    encoding: "utf8"
  });
}
function prepareKeyValueMessage(key, value) {
  const delimiter2 = `ghadelimiter_${crypto2.randomUUID()}`;
  const convertedValue = toCommandValue(value);
  if (key.includes(delimiter2)) {
    throw new Error(`Unexpected input: name should not contain the delimiter "${delimiter2}"`);
  }
  if (convertedValue.includes(delimiter2)) {
    throw new Error(`Unexpected input: value should not contain the delimiter "${delimiter2}"`);
  }
  return `${key}<<${delimiter2}${os2.EOL}${convertedValue}${os2.EOL}${delimiter2}`;
}

// node_modules/@actions/core/lib/core.js
var os5 = __toESM(require("os"), 1);

// node_modules/@actions/core/lib/oidc-utils.js
init_dispose_symbol();

// node_modules/@actions/core/lib/summary.js
init_dispose_symbol();
var import_os = require("os");
var import_fs = require("fs");
var __awaiter = function(thisArg, _arguments, P, generator) {
  function adopt(value) {
    return value instanceof P ? value : new P(function(resolve4) {
      resolve4(value);
    });
  }
  return new (P || (P = Promise))(function(resolve4, reject) {
    function fulfilled(value) {
      try {
        step(generator.next(value));
      } catch (e) {
        reject(e);
      }
    }
    function rejected(value) {
      try {
        step(generator["throw"](value));
      } catch (e) {
        reject(e);
      }
    }
    function step(result) {
      result.done ? resolve4(result.value) : adopt(result.value).then(fulfilled, rejected);
    }
    step((generator = generator.apply(thisArg, _arguments || [])).next());
  });
};
var { access, appendFile, writeFile } = import_fs.promises;
var SUMMARY_ENV_VAR = "GITHUB_STEP_SUMMARY";
var Summary = class {
  constructor() {
    this._buffer = "";
  }
  /**
   * Finds the summary file path from the environment, rejects if env var is not found or file does not exist
   * Also checks r/w permissions.
   *
   * @returns step summary file path
   */
  filePath() {
    return __awaiter(this, void 0, void 0, function* () {
      if (this._filePath) {
        return this._filePath;
      }
      const pathFromEnv = process.env[SUMMARY_ENV_VAR];
      if (!pathFromEnv) {
        throw new Error(`Unable to find environment variable for $${SUMMARY_ENV_VAR}. Check if your runtime environment supports job summaries.`);
      }
      try {
        yield access(pathFromEnv, import_fs.constants.R_OK | import_fs.constants.W_OK);
      } catch (_a) {
        throw new Error(`Unable to access summary file: '${pathFromEnv}'. Check if the file has correct read/write permissions.`);
      }
      this._filePath = pathFromEnv;
      return this._filePath;
    });
  }
  /**
   * Wraps content in an HTML tag, adding any HTML attributes
   *
   * @param {string} tag HTML tag to wrap
   * @param {string | null} content content within the tag
   * @param {[attribute: string]: string} attrs key-value list of HTML attributes to add
   *
   * @returns {string} content wrapped in HTML element
   */
  wrap(tag, content, attrs = {}) {
    const htmlAttrs = Object.entries(attrs).map(([key, value]) => ` ${key}="${value}"`).join("");
    if (!content) {
      return `<${tag}${htmlAttrs}>`;
    }
    return `<${tag}${htmlAttrs}>${content}</${tag}>`;
  }
  /**
   * Writes text in the buffer to the summary buffer file and empties buffer. Will append by default.
   *
   * @param {SummaryWriteOptions} [options] (optional) options for write operation
   *
   * @returns {Promise<Summary>} summary instance
   */
  write(options) {
    return __awaiter(this, void 0, void 0, function* () {
      const overwrite = !!(options === null || options === void 0 ? void 0 : options.overwrite);
      const filePath = yield this.filePath();
      const writeFunc = overwrite ? writeFile : appendFile;
      yield writeFunc(filePath, this._buffer, { encoding: "utf8" });
      return this.emptyBuffer();
    });
  }
  /**
   * Clears the summary buffer and wipes the summary file
   *
   * @returns {Summary} summary instance
   */
  clear() {
    return __awaiter(this, void 0, void 0, function* () {
      return this.emptyBuffer().write({ overwrite: true });
    });
  }
  /**
   * Returns the current summary buffer as a string
   *
   * @returns {string} string of summary buffer
   */
  stringify() {
    return this._buffer;
  }
  /**
   * If the summary buffer is empty
   *
   * @returns {boolen} true if the buffer is empty
   */
  isEmptyBuffer() {
    return this._buffer.length === 0;
  }
  /**
   * Resets the summary buffer without writing to summary file
   *
   * @returns {Summary} summary instance
   */
  emptyBuffer() {
    this._buffer = "";
    return this;
  }
  /**
   * Adds raw text to the summary buffer
   *
   * @param {string} text content to add
   * @param {boolean} [addEOL=false] (optional) append an EOL to the raw text (default: false)
   *
   * @returns {Summary} summary instance
   */
  addRaw(text, addEOL = false) {
    this._buffer += text;
    return addEOL ? this.addEOL() : this;
  }
  /**
   * Adds the operating system-specific end-of-line marker to the buffer
   *
   * @returns {Summary} summary instance
   */
  addEOL() {
    return this.addRaw(import_os.EOL);
  }
  /**
   * Adds an HTML codeblock to the summary buffer
   *
   * @param {string} code content to render within fenced code block
   * @param {string} lang (optional) language to syntax highlight code
   *
   * @returns {Summary} summary instance
   */
  addCodeBlock(code2, lang) {
    const attrs = Object.assign({}, lang && { lang });
    const element = this.wrap("pre", this.wrap("code", code2), attrs);
    return this.addRaw(element).addEOL();
  }
  /**
   * Adds an HTML list to the summary buffer
   *
   * @param {string[]} items list of items to render
   * @param {boolean} [ordered=false] (optional) if the rendered list should be ordered or not (default: false)
   *
   * @returns {Summary} summary instance
   */
  addList(items, ordered = false) {
    const tag = ordered ? "ol" : "ul";
    const listItems = items.map((item) => this.wrap("li", item)).join("");
    const element = this.wrap(tag, listItems);
    return this.addRaw(element).addEOL();
  }
  /**
   * Adds an HTML table to the summary buffer
   *
   * @param {SummaryTableCell[]} rows table rows
   *
   * @returns {Summary} summary instance
   */
  addTable(rows) {
    const tableBody = rows.map((row) => {
      const cells = row.map((cell) => {
        if (typeof cell === "string") {
          return this.wrap("td", cell);
        }
        const { header, data: data2, colspan, rowspan } = cell;
        const tag = header ? "th" : "td";
        const attrs = Object.assign(Object.assign({}, colspan && { colspan }), rowspan && { rowspan });
        return this.wrap(tag, data2, attrs);
      }).join("");
      return this.wrap("tr", cells);
    }).join("");
    const element = this.wrap("table", tableBody);
    return this.addRaw(element).addEOL();
  }
  /**
   * Adds a collapsable HTML details element to the summary buffer
   *
   * @param {string} label text for the closed state
   * @param {string} content collapsable content
   *
   * @returns {Summary} summary instance
   */
  addDetails(label, content) {
    const element = this.wrap("details", this.wrap("summary", label) + content);
    return this.addRaw(element).addEOL();
  }
  /**
   * Adds an HTML image tag to the summary buffer
   *
   * @param {string} src path to the image you to embed
   * @param {string} alt text description of the image
   * @param {SummaryImageOptions} options (optional) addition image attributes
   *
   * @returns {Summary} summary instance
   */
  addImage(src, alt, options) {
    const { width: width2, height } = options || {};
    const attrs = Object.assign(Object.assign({}, width2 && { width: width2 }), height && { height });
    const element = this.wrap("img", null, Object.assign({ src, alt }, attrs));
    return this.addRaw(element).addEOL();
  }
  /**
   * Adds an HTML section heading element
   *
   * @param {string} text heading text
   * @param {number | string} [level=1] (optional) the heading level, default: 1
   *
   * @returns {Summary} summary instance
   */
  addHeading(text, level) {
    const tag = `h${level}`;
    const allowedTag = ["h1", "h2", "h3", "h4", "h5", "h6"].includes(tag) ? tag : "h1";
    const element = this.wrap(allowedTag, text);
    return this.addRaw(element).addEOL();
  }
  /**
   * Adds an HTML thematic break (<hr>) to the summary buffer
   *
   * @returns {Summary} summary instance
   */
  addSeparator() {
    const element = this.wrap("hr", null);
    return this.addRaw(element).addEOL();
  }
  /**
   * Adds an HTML line break (<br>) to the summary buffer
   *
   * @returns {Summary} summary instance
   */
  addBreak() {
    const element = this.wrap("br", null);
    return this.addRaw(element).addEOL();
  }
  /**
   * Adds an HTML blockquote to the summary buffer
   *
   * @param {string} text quote text
   * @param {string} cite (optional) citation url
   *
   * @returns {Summary} summary instance
   */
  addQuote(text, cite) {
    const attrs = Object.assign({}, cite && { cite });
    const element = this.wrap("blockquote", text, attrs);
    return this.addRaw(element).addEOL();
  }
  /**
   * Adds an HTML anchor tag to the summary buffer
   *
   * @param {string} text link text/content
   * @param {string} href hyperlink
   *
   * @returns {Summary} summary instance
   */
  addLink(text, href) {
    const element = this.wrap("a", text, { href });
    return this.addRaw(element).addEOL();
  }
};
var _summary = new Summary();

// node_modules/@actions/core/lib/path-utils.js
init_dispose_symbol();

// node_modules/@actions/core/lib/platform.js
init_dispose_symbol();
var import_os2 = __toESM(require("os"), 1);

// node_modules/@actions/exec/lib/exec.js
init_dispose_symbol();

// node_modules/@actions/exec/lib/toolrunner.js
init_dispose_symbol();
var os3 = __toESM(require("os"), 1);
var events = __toESM(require("events"), 1);
var child = __toESM(require("child_process"), 1);
var path3 = __toESM(require("path"), 1);

// node_modules/@actions/io/lib/io.js
init_dispose_symbol();
var path2 = __toESM(require("path"), 1);

// node_modules/@actions/io/lib/io-util.js
init_dispose_symbol();
var fs2 = __toESM(require("fs"), 1);
var path = __toESM(require("path"), 1);
var __awaiter2 = function(thisArg, _arguments, P, generator) {
  function adopt(value) {
    return value instanceof P ? value : new P(function(resolve4) {
      resolve4(value);
    });
  }
  return new (P || (P = Promise))(function(resolve4, reject) {
    function fulfilled(value) {
      try {
        step(generator.next(value));
      } catch (e) {
        reject(e);
      }
    }
    function rejected(value) {
      try {
        step(generator["throw"](value));
      } catch (e) {
        reject(e);
      }
    }
    function step(result) {
      result.done ? resolve4(result.value) : adopt(result.value).then(fulfilled, rejected);
    }
    step((generator = generator.apply(thisArg, _arguments || [])).next());
  });
};
var { chmod, copyFile, lstat, mkdir, open, readdir, rename, rm, rmdir, stat, symlink, unlink } = fs2.promises;
var IS_WINDOWS = process.platform === "win32";
var READONLY = fs2.constants.O_RDONLY;
function exists(fsPath) {
  return __awaiter2(this, void 0, void 0, function* () {
    try {
      yield stat(fsPath);
    } catch (err) {
      if (err.code === "ENOENT") {
        return false;
      }
      throw err;
    }
    return true;
  });
}
function isRooted(p) {
  p = normalizeSeparators(p);
  if (!p) {
    throw new Error('isRooted() parameter "p" cannot be empty');
  }
  if (IS_WINDOWS) {
    return p.startsWith("\\") || /^[A-Z]:/i.test(p);
  }
  return p.startsWith("/");
}
function tryGetExecutablePath(filePath, extensions) {
  return __awaiter2(this, void 0, void 0, function* () {
    let stats = void 0;
    try {
      stats = yield stat(filePath);
    } catch (err) {
      if (err.code !== "ENOENT") {
        console.log(`Unexpected error attempting to determine if executable file exists '${filePath}': ${err}`);
      }
    }
    if (stats && stats.isFile()) {
      if (IS_WINDOWS) {
        const upperExt = path.extname(filePath).toUpperCase();
        if (extensions.some((validExt) => validExt.toUpperCase() === upperExt)) {
          return filePath;
        }
      } else {
        if (isUnixExecutable(stats)) {
          return filePath;
        }
      }
    }
    const originalFilePath = filePath;
    for (const extension of extensions) {
      filePath = originalFilePath + extension;
      stats = void 0;
      try {
        stats = yield stat(filePath);
      } catch (err) {
        if (err.code !== "ENOENT") {
          console.log(`Unexpected error attempting to determine if executable file exists '${filePath}': ${err}`);
        }
      }
      if (stats && stats.isFile()) {
        if (IS_WINDOWS) {
          try {
            const directory = path.dirname(filePath);
            const upperName = path.basename(filePath).toUpperCase();
            for (const actualName of yield readdir(directory)) {
              if (upperName === actualName.toUpperCase()) {
                filePath = path.join(directory, actualName);
                break;
              }
            }
          } catch (err) {
            console.log(`Unexpected error attempting to determine the actual case of the file '${filePath}': ${err}`);
          }
          return filePath;
        } else {
          if (isUnixExecutable(stats)) {
            return filePath;
          }
        }
      }
    }
    return "";
  });
}
function normalizeSeparators(p) {
  p = p || "";
  if (IS_WINDOWS) {
    p = p.replace(/\//g, "\\");
    return p.replace(/\\\\+/g, "\\");
  }
  return p.replace(/\/\/+/g, "/");
}
function isUnixExecutable(stats) {
  return (stats.mode & 1) > 0 || (stats.mode & 8) > 0 && process.getgid !== void 0 && stats.gid === process.getgid() || (stats.mode & 64) > 0 && process.getuid !== void 0 && stats.uid === process.getuid();
}

// node_modules/@actions/io/lib/io.js
var __awaiter3 = function(thisArg, _arguments, P, generator) {
  function adopt(value) {
    return value instanceof P ? value : new P(function(resolve4) {
      resolve4(value);
    });
  }
  return new (P || (P = Promise))(function(resolve4, reject) {
    function fulfilled(value) {
      try {
        step(generator.next(value));
      } catch (e) {
        reject(e);
      }
    }
    function rejected(value) {
      try {
        step(generator["throw"](value));
      } catch (e) {
        reject(e);
      }
    }
    function step(result) {
      result.done ? resolve4(result.value) : adopt(result.value).then(fulfilled, rejected);
    }
    step((generator = generator.apply(thisArg, _arguments || [])).next());
  });
};
function which(tool, check2) {
  return __awaiter3(this, void 0, void 0, function* () {
    if (!tool) {
      throw new Error("parameter 'tool' is required");
    }
    if (check2) {
      const result = yield which(tool, false);
      if (!result) {
        if (IS_WINDOWS) {
          throw new Error(`Unable to locate executable file: ${tool}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also verify the file has a valid extension for an executable file.`);
        } else {
          throw new Error(`Unable to locate executable file: ${tool}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also check the file mode to verify the file is executable.`);
        }
      }
      return result;
    }
    const matches = yield findInPath(tool);
    if (matches && matches.length > 0) {
      return matches[0];
    }
    return "";
  });
}
function findInPath(tool) {
  return __awaiter3(this, void 0, void 0, function* () {
    if (!tool) {
      throw new Error("parameter 'tool' is required");
    }
    const extensions = [];
    if (IS_WINDOWS && process.env["PATHEXT"]) {
      for (const extension of process.env["PATHEXT"].split(path2.delimiter)) {
        if (extension) {
          extensions.push(extension);
        }
      }
    }
    if (isRooted(tool)) {
      const filePath = yield tryGetExecutablePath(tool, extensions);
      if (filePath) {
        return [filePath];
      }
      return [];
    }
    if (tool.includes(path2.sep)) {
      return [];
    }
    const directories = [];
    if (process.env.PATH) {
      for (const p of process.env.PATH.split(path2.delimiter)) {
        if (p) {
          directories.push(p);
        }
      }
    }
    const matches = [];
    for (const directory of directories) {
      const filePath = yield tryGetExecutablePath(path2.join(directory, tool), extensions);
      if (filePath) {
        matches.push(filePath);
      }
    }
    return matches;
  });
}

// node_modules/@actions/exec/lib/toolrunner.js
var import_timers = require("timers");
var __awaiter4 = function(thisArg, _arguments, P, generator) {
  function adopt(value) {
    return value instanceof P ? value : new P(function(resolve4) {
      resolve4(value);
    });
  }
  return new (P || (P = Promise))(function(resolve4, reject) {
    function fulfilled(value) {
      try {
        step(generator.next(value));
      } catch (e) {
        reject(e);
      }
    }
    function rejected(value) {
      try {
        step(generator["throw"](value));
      } catch (e) {
        reject(e);
      }
    }
    function step(result) {
      result.done ? resolve4(result.value) : adopt(result.value).then(fulfilled, rejected);
    }
    step((generator = generator.apply(thisArg, _arguments || [])).next());
  });
};
var IS_WINDOWS2 = process.platform === "win32";
var ToolRunner = class extends events.EventEmitter {
  constructor(toolPath, args, options) {
    super();
    if (!toolPath) {
      throw new Error("Parameter 'toolPath' cannot be null or empty.");
    }
    this.toolPath = toolPath;
    this.args = args || [];
    this.options = options || {};
  }
  _debug(message) {
    if (this.options.listeners && this.options.listeners.debug) {
      this.options.listeners.debug(message);
    }
  }
  _getCommandString(options, noPrefix) {
    const toolPath = this._getSpawnFileName();
    const args = this._getSpawnArgs(options);
    let cmd = noPrefix ? "" : "[command]";
    if (IS_WINDOWS2) {
      if (this._isCmdFile()) {
        cmd += toolPath;
        for (const a of args) {
          cmd += ` ${a}`;
        }
      } else if (options.windowsVerbatimArguments) {
        cmd += `"${toolPath}"`;
        for (const a of args) {
          cmd += ` ${a}`;
        }
      } else {
        cmd += this._windowsQuoteCmdArg(toolPath);
        for (const a of args) {
          cmd += ` ${this._windowsQuoteCmdArg(a)}`;
        }
      }
    } else {
      cmd += toolPath;
      for (const a of args) {
        cmd += ` ${a}`;
      }
    }
    return cmd;
  }
  _processLineBuffer(data2, strBuffer, onLine) {
    try {
      let s = strBuffer + data2.toString();
      let n = s.indexOf(os3.EOL);
      while (n > -1) {
        const line = s.substring(0, n);
        onLine(line);
        s = s.substring(n + os3.EOL.length);
        n = s.indexOf(os3.EOL);
      }
      return s;
    } catch (err) {
      this._debug(`error processing line. Failed with error ${err}`);
      return "";
    }
  }
  _getSpawnFileName() {
    if (IS_WINDOWS2) {
      if (this._isCmdFile()) {
        return process.env["COMSPEC"] || "cmd.exe";
      }
    }
    return this.toolPath;
  }
  _getSpawnArgs(options) {
    if (IS_WINDOWS2) {
      if (this._isCmdFile()) {
        let argline = `/D /S /C "${this._windowsQuoteCmdArg(this.toolPath)}`;
        for (const a of this.args) {
          argline += " ";
          argline += options.windowsVerbatimArguments ? a : this._windowsQuoteCmdArg(a);
        }
        argline += '"';
        return [argline];
      }
    }
    return this.args;
  }
  _endsWith(str, end) {
    return str.endsWith(end);
  }
  _isCmdFile() {
    const upperToolPath = this.toolPath.toUpperCase();
    return this._endsWith(upperToolPath, ".CMD") || this._endsWith(upperToolPath, ".BAT");
  }
  _windowsQuoteCmdArg(arg) {
    if (!this._isCmdFile()) {
      return this._uvQuoteCmdArg(arg);
    }
    if (!arg) {
      return '""';
    }
    const cmdSpecialChars = [
      " ",
      "	",
      "&",
      "(",
      ")",
      "[",
      "]",
      "{",
      "}",
      "^",
      "=",
      ";",
      "!",
      "'",
      "+",
      ",",
      "`",
      "~",
      "|",
      "<",
      ">",
      '"'
    ];
    let needsQuotes = false;
    for (const char of arg) {
      if (cmdSpecialChars.some((x) => x === char)) {
        needsQuotes = true;
        break;
      }
    }
    if (!needsQuotes) {
      return arg;
    }
    let reverse = '"';
    let quoteHit = true;
    for (let i = arg.length; i > 0; i--) {
      reverse += arg[i - 1];
      if (quoteHit && arg[i - 1] === "\\") {
        reverse += "\\";
      } else if (arg[i - 1] === '"') {
        quoteHit = true;
        reverse += '"';
      } else {
        quoteHit = false;
      }
    }
    reverse += '"';
    return reverse.split("").reverse().join("");
  }
  _uvQuoteCmdArg(arg) {
    if (!arg) {
      return '""';
    }
    if (!arg.includes(" ") && !arg.includes("	") && !arg.includes('"')) {
      return arg;
    }
    if (!arg.includes('"') && !arg.includes("\\")) {
      return `"${arg}"`;
    }
    let reverse = '"';
    let quoteHit = true;
    for (let i = arg.length; i > 0; i--) {
      reverse += arg[i - 1];
      if (quoteHit && arg[i - 1] === "\\") {
        reverse += "\\";
      } else if (arg[i - 1] === '"') {
        quoteHit = true;
        reverse += "\\";
      } else {
        quoteHit = false;
      }
    }
    reverse += '"';
    return reverse.split("").reverse().join("");
  }
  _cloneExecOptions(options) {
    options = options || {};
    const result = {
      cwd: options.cwd || process.cwd(),
      env: options.env || process.env,
      silent: options.silent || false,
      windowsVerbatimArguments: options.windowsVerbatimArguments || false,
      failOnStdErr: options.failOnStdErr || false,
      ignoreReturnCode: options.ignoreReturnCode || false,
      delay: options.delay || 1e4
    };
    result.outStream = options.outStream || process.stdout;
    result.errStream = options.errStream || process.stderr;
    return result;
  }
  _getSpawnOptions(options, toolPath) {
    options = options || {};
    const result = {};
    result.cwd = options.cwd;
    result.env = options.env;
    result["windowsVerbatimArguments"] = options.windowsVerbatimArguments || this._isCmdFile();
    if (options.windowsVerbatimArguments) {
      result.argv0 = `"${toolPath}"`;
    }
    return result;
  }
  /**
   * Exec a tool.
   * Output will be streamed to the live console.
   * Returns promise with return code
   *
   * @param     tool     path to tool to exec
   * @param     options  optional exec options.  See ExecOptions
   * @returns   number
   */
  exec() {
    return __awaiter4(this, void 0, void 0, function* () {
      if (!isRooted(this.toolPath) && (this.toolPath.includes("/") || IS_WINDOWS2 && this.toolPath.includes("\\"))) {
        this.toolPath = path3.resolve(process.cwd(), this.options.cwd || process.cwd(), this.toolPath);
      }
      this.toolPath = yield which(this.toolPath, true);
      return new Promise((resolve4, reject) => __awaiter4(this, void 0, void 0, function* () {
        this._debug(`exec tool: ${this.toolPath}`);
        this._debug("arguments:");
        for (const arg of this.args) {
          this._debug(`   ${arg}`);
        }
        const optionsNonNull = this._cloneExecOptions(this.options);
        if (!optionsNonNull.silent && optionsNonNull.outStream) {
          optionsNonNull.outStream.write(this._getCommandString(optionsNonNull) + os3.EOL);
        }
        const state = new ExecState(optionsNonNull, this.toolPath);
        state.on("debug", (message) => {
          this._debug(message);
        });
        if (this.options.cwd && !(yield exists(this.options.cwd))) {
          return reject(new Error(`The cwd: ${this.options.cwd} does not exist!`));
        }
        const fileName = this._getSpawnFileName();
        const cp = child.spawn(fileName, this._getSpawnArgs(optionsNonNull), this._getSpawnOptions(this.options, fileName));
        let stdbuffer = "";
        if (cp.stdout) {
          cp.stdout.on("data", (data2) => {
            if (this.options.listeners && this.options.listeners.stdout) {
              this.options.listeners.stdout(data2);
            }
            if (!optionsNonNull.silent && optionsNonNull.outStream) {
              optionsNonNull.outStream.write(data2);
            }
            stdbuffer = this._processLineBuffer(data2, stdbuffer, (line) => {
              if (this.options.listeners && this.options.listeners.stdline) {
                this.options.listeners.stdline(line);
              }
            });
          });
        }
        let errbuffer = "";
        if (cp.stderr) {
          cp.stderr.on("data", (data2) => {
            state.processStderr = true;
            if (this.options.listeners && this.options.listeners.stderr) {
              this.options.listeners.stderr(data2);
            }
            if (!optionsNonNull.silent && optionsNonNull.errStream && optionsNonNull.outStream) {
              const s = optionsNonNull.failOnStdErr ? optionsNonNull.errStream : optionsNonNull.outStream;
              s.write(data2);
            }
            errbuffer = this._processLineBuffer(data2, errbuffer, (line) => {
              if (this.options.listeners && this.options.listeners.errline) {
                this.options.listeners.errline(line);
              }
            });
          });
        }
        cp.on("error", (err) => {
          state.processError = err.message;
          state.processExited = true;
          state.processClosed = true;
          state.CheckComplete();
        });
        cp.on("exit", (code2) => {
          state.processExitCode = code2;
          state.processExited = true;
          this._debug(`Exit code ${code2} received from tool '${this.toolPath}'`);
          state.CheckComplete();
        });
        cp.on("close", (code2) => {
          state.processExitCode = code2;
          state.processExited = true;
          state.processClosed = true;
          this._debug(`STDIO streams have closed for tool '${this.toolPath}'`);
          state.CheckComplete();
        });
        state.on("done", (error2, exitCode) => {
          if (stdbuffer.length > 0) {
            this.emit("stdline", stdbuffer);
          }
          if (errbuffer.length > 0) {
            this.emit("errline", errbuffer);
          }
          cp.removeAllListeners();
          if (error2) {
            reject(error2);
          } else {
            resolve4(exitCode);
          }
        });
        if (this.options.input) {
          if (!cp.stdin) {
            throw new Error("child process missing stdin");
          }
          cp.stdin.end(this.options.input);
        }
      }));
    });
  }
};
function argStringToArray(argString) {
  const args = [];
  let inQuotes = false;
  let escaped = false;
  let arg = "";
  function append2(c) {
    if (escaped && c !== '"') {
      arg += "\\";
    }
    arg += c;
    escaped = false;
  }
  for (let i = 0; i < argString.length; i++) {
    const c = argString.charAt(i);
    if (c === '"') {
      if (!escaped) {
        inQuotes = !inQuotes;
      } else {
        append2(c);
      }
      continue;
    }
    if (c === "\\" && escaped) {
      append2(c);
      continue;
    }
    if (c === "\\" && inQuotes) {
      escaped = true;
      continue;
    }
    if (c === " " && !inQuotes) {
      if (arg.length > 0) {
        args.push(arg);
        arg = "";
      }
      continue;
    }
    append2(c);
  }
  if (arg.length > 0) {
    args.push(arg.trim());
  }
  return args;
}
var ExecState = class _ExecState extends events.EventEmitter {
  constructor(options, toolPath) {
    super();
    this.processClosed = false;
    this.processError = "";
    this.processExitCode = 0;
    this.processExited = false;
    this.processStderr = false;
    this.delay = 1e4;
    this.done = false;
    this.timeout = null;
    if (!toolPath) {
      throw new Error("toolPath must not be empty");
    }
    this.options = options;
    this.toolPath = toolPath;
    if (options.delay) {
      this.delay = options.delay;
    }
  }
  CheckComplete() {
    if (this.done) {
      return;
    }
    if (this.processClosed) {
      this._setResult();
    } else if (this.processExited) {
      this.timeout = (0, import_timers.setTimeout)(_ExecState.HandleTimeout, this.delay, this);
    }
  }
  _debug(message) {
    this.emit("debug", message);
  }
  _setResult() {
    let error2;
    if (this.processExited) {
      if (this.processError) {
        error2 = new Error(`There was an error when attempting to execute the process '${this.toolPath}'. This may indicate the process failed to start. Error: ${this.processError}`);
      } else if (this.processExitCode !== 0 && !this.options.ignoreReturnCode) {
        error2 = new Error(`The process '${this.toolPath}' failed with exit code ${this.processExitCode}`);
      } else if (this.processStderr && this.options.failOnStdErr) {
        error2 = new Error(`The process '${this.toolPath}' failed because one or more lines were written to the STDERR stream`);
      }
    }
    if (this.timeout) {
      clearTimeout(this.timeout);
      this.timeout = null;
    }
    this.done = true;
    this.emit("done", error2, this.processExitCode);
  }
  static HandleTimeout(state) {
    if (state.done) {
      return;
    }
    if (!state.processClosed && state.processExited) {
      const message = `The STDIO streams did not close within ${state.delay / 1e3} seconds of the exit event from process '${state.toolPath}'. This may indicate a child process inherited the STDIO streams and has not yet exited.`;
      state._debug(message);
    }
    state._setResult();
  }
};

// node_modules/@actions/exec/lib/exec.js
var __awaiter5 = function(thisArg, _arguments, P, generator) {
  function adopt(value) {
    return value instanceof P ? value : new P(function(resolve4) {
      resolve4(value);
    });
  }
  return new (P || (P = Promise))(function(resolve4, reject) {
    function fulfilled(value) {
      try {
        step(generator.next(value));
      } catch (e) {
        reject(e);
      }
    }
    function rejected(value) {
      try {
        step(generator["throw"](value));
      } catch (e) {
        reject(e);
      }
    }
    function step(result) {
      result.done ? resolve4(result.value) : adopt(result.value).then(fulfilled, rejected);
    }
    step((generator = generator.apply(thisArg, _arguments || [])).next());
  });
};
function exec(commandLine, args, options) {
  return __awaiter5(this, void 0, void 0, function* () {
    const commandArgs = argStringToArray(commandLine);
    if (commandArgs.length === 0) {
      throw new Error(`Parameter 'commandLine' cannot be null or empty.`);
    }
    const toolPath = commandArgs[0];
    args = commandArgs.slice(1).concat(args || []);
    const runner = new ToolRunner(toolPath, args, options);
    return runner.exec();
  });
}

// node_modules/@actions/core/lib/platform.js
var platform = import_os2.default.platform();
var arch = import_os2.default.arch();

// node_modules/@actions/core/lib/core.js
var ExitCode;
(function(ExitCode2) {
  ExitCode2[ExitCode2["Success"] = 0] = "Success";
  ExitCode2[ExitCode2["Failure"] = 1] = "Failure";
})(ExitCode || (ExitCode = {}));
function getInput(name, options) {
  const val = process.env[`INPUT_${name.replace(/ /g, "_").toUpperCase()}`] || "";
  if (options && options.required && !val) {
    throw new Error(`Input required and not supplied: ${name}`);
  }
  if (options && options.trimWhitespace === false) {
    return val;
  }
  return val.trim();
}
function setOutput(name, value) {
  const filePath = process.env["GITHUB_OUTPUT"] || "";
  if (filePath) {
    return issueFileCommand("OUTPUT", prepareKeyValueMessage(name, value));
  }
  process.stdout.write(os5.EOL);
  issueCommand("set-output", { name }, toCommandValue(value));
}
function setFailed(message) {
  process.exitCode = ExitCode.Failure;
  error(message);
}
function error(message, properties = {}) {
  issueCommand("error", toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
function info(message) {
  process.stdout.write(message + os5.EOL);
}

// builtin:node:fs
init_dispose_symbol();
var node_fs_default = require("node:fs");

// builtin:node:os
init_dispose_symbol();
var node_os_default = require("node:os");

// builtin:node:path
init_dispose_symbol();
var dirname3 = (...args) => require("node:path").dirname(...args);
var isAbsolute = (...args) => require("node:path").isAbsolute(...args);
var join3 = (...args) => require("node:path").join(...args);
var resolve2 = (...args) => require("node:path").resolve(...args);
var node_path_default = require("node:path");

// src/errors.ts
init_dispose_symbol();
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
var badInput = (message, details) => new RefguardError("badInput", message, details);
function cannot(code2, operation, path4, reason, details) {
  return new RefguardError(code2, `cannot ${operation} ${path4}: ${reason}`, { path: path4, operation, ...details });
}
function attempt(operation, path4, work) {
  try {
    return work();
  } catch (cause) {
    throw cause instanceof RefguardError ? cause : cannot("fileSystem", operation, path4, causeOf(cause), { cause });
  }
}
function codeOf(error2) {
  return error2?.code;
}
function systemCodeOf(error2) {
  return codeOf(error2 instanceof RefguardError ? error2.cause : error2);
}
function messageOf(error2) {
  return error2?.message ?? String(error2);
}
function causeOf(error2) {
  if (error2 instanceof RefguardError && error2.code === "fileSystem" && error2.cause) return causeOf(error2.cause);
  const message = messageOf(error2);
  return /^E[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message;
}
function aboutRef(ref, error2) {
  return error2 instanceof RefguardError && error2.ref === void 0 ? Object.assign(error2, { ref }) : error2;
}

// src/findings/finding.ts
init_dispose_symbol();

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
var NAME_HAZARDS = ["refCaseCollision", "refNameAmbiguous", "refNameUnportable"];

// src/findings/finding.ts
var SEVERITIES = ["error", "warning", "notice"];
function createFinding(id, details) {
  const { severity = CATALOGUE[id].severity, message, hint, ref, path: path4, line, repository, omitted } = details;
  return {
    id,
    severity,
    message: printable(message),
    ...hint !== void 0 && { hint: printableLines(hint) },
    ...ref !== void 0 && { ref: showName(ref) },
    ...path4 !== void 0 && { path: printable(path4) },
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

// src/report/json.ts
init_dispose_symbol();
function toJson(value, indent) {
  return JSON.stringify(value, void 0, indent).replaceAll("##[", "##\\u005b");
}
function renderJson(findings, ok, more) {
  return `${toJson({ version: 1, ok, findings, ...more }, 2)}
`;
}

// src/report/markdown.ts
init_dispose_symbol();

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

// src/text/quantities.ts
init_dispose_symbol();
function count(amount, noun, plural = `${noun}s`) {
  return `${String(amount).replace(/\B(?=(\d{3})+$)/g, ",")} ${amount === 1 ? noun : plural}`;
}
function parseSize(text) {
  const [, amount, unit = ""] = /^(\d+(?:\.\d+)?) *(?:([kmg])(?:i?b)?|b)?$/.exec(text.trim().toLowerCase()) ?? [];
  return amount === void 0 ? void 0 : Math.floor(Number(amount) * 1024 ** ["", "k", "m", "g"].indexOf(unit));
}
function describeSize(bytes) {
  const power = Math.min(3, Math.floor(Math.log2(bytes || 1) / 10));
  return `${Number((bytes / 1024 ** power).toFixed(1))} ${["B", "KiB", "MiB", "GiB"][power]}`;
}
function listed(names) {
  const others = names.length > 10 ? ` and ${count(names.length - 10, "more", "more")}` : "";
  return names.slice(0, 10).map(showName).join(", ") + others;
}

// src/report/text.ts
init_dispose_symbol();
var COLOURS = { error: "31", warning: "33", notice: "36", strong: "1", faint: "2" };
function escapeWorkflowCommands(text) {
  return text.replaceAll("##[", "##\\x5b").replace(/^(\s*)::/gm, "$1\\x3a:");
}
function renderText(findings, { colour, byRepository } = {}) {
  const paint = (style, text) => colour ? `\x1B[${COLOURS[style]}m${text}\x1B[0m` : text;
  const lines = [];
  let repository;
  for (const finding of findings) {
    const { id, severity, message, hint, ref, path: path4, line } = finding;
    if (byRepository && finding.repository !== repository) {
      repository = finding.repository;
      lines.push("", paint("strong", printable(repository ?? "")));
    }
    const place = path4 === void 0 ? void 0 : printable(line === void 0 ? path4 : `${path4}:${line}`);
    const subject = ref === void 0 ? place : printable(ref);
    const heading = [
      subject && paint("strong", subject),
      paint(severity, severity === "error" ? id : `${id} (${severity})`)
    ];
    if (place && ref !== void 0 && path4 !== ref) heading.push(paint("faint", place));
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

// src/report/markdown.ts
function plain(text) {
  return printable(text).replace(/[!-/:-@[-`{-~]/g, (mark) => `\\${mark}`);
}
var fenceFor = (text, least) => "`".repeat(Math.max(least, ...Array.from(text.matchAll(/`+/g), ([run2]) => run2.length + 1)));
function code(text) {
  const fence = fenceFor(text, 1);
  return text.includes("`") ? `${fence} ${printable(text)} ${fence}` : `\`${printable(text)}\``;
}
function renderMarkdown({ findings, ok, checked }, limit) {
  let text = `## refguard ${ok ? "passed" : "failed"}: ${summarize(findings)}

`;
  text += checked.map((sentence) => `- ${plain(sentence)}
`).join("");
  let room = limit - Buffer.byteLength(text) - 200;
  const unshown = [];
  for (const [id, group] of groupBy(findings, ({ id: id2 }) => id2)) {
    let heading = `
### ${summarize(group)}: ${CATALOGUE[id].title}

\`${id}\`. ${CATALOGUE[id].explanation}

`;
    for (const finding of group) {
      const block = heading + renderItem(finding);
      room -= Buffer.byteLength(block);
      if (room < 0) unshown.push(finding);
      else text += block;
      heading = "";
    }
  }
  const rest = Object.values(tally(unshown)).reduce((sum, amount) => sum + amount);
  return rest ? `${text}
${count(rest, "more finding")} did not fit here. See the JSON report.
` : text;
}
function renderItem({ ref, path: path4, line, message, hint }) {
  const place = path4 !== void 0 && path4 !== ref ? code(line ? `${path4}:${line}` : path4) : void 0;
  const subject = ref === void 0 ? place : `**${code(ref)}**${place ? ` (${place})` : ""}`;
  const lines = [`- ${subject ? `${subject}: ` : ""}${plain(message)}`];
  for (const text of hint?.split("\n") ?? []) {
    const command = text.startsWith(COMMAND_PREFIX) ? printable(text.slice(COMMAND_PREFIX.length)) : void 0;
    const fence = fenceFor(text, 3);
    lines.push(...command === void 0 ? [`  ${plain(text)}`] : [`  ${fence}sh`, `  ${command}`, `  ${fence}`]);
  }
  return `${lines.join("\n")}
`;
}

// src/report/sarif.ts
init_dispose_symbol();

// builtin:node:crypto
init_dispose_symbol();
var createHash = (...args) => require("node:crypto").createHash(...args);

// src/version.ts
init_dispose_symbol();
var VERSION = "0.3.0";
var OLDEST_NODE = 20;
function requireSupportedNode() {
  const { node } = process.versions;
  if (parseInt(node) < OLDEST_NODE)
    throw new Error(`Node ${OLDEST_NODE} or later is needed, but ${process.execPath} is version ${node}`);
}

// src/report/annotation.ts
init_dispose_symbol();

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
function distinctFindings(findings) {
  const keyOf2 = ({ id, ref, path: path4, line, message }) => JSON.stringify([id, ref, path4, line, message]);
  return sortFindings([...new Map(findings.map((finding) => [keyOf2(finding), finding])).values()]);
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
    const { path: path4, line, title, text } = toAnnotation(finding, root);
    const message = cut(`[${finding.id}] ${text}`, MESSAGE_LIMIT);
    return `::${finding.severity} title=${property(cut(title, 255))},file=${property(path4)},line=${line}::${data(message)}
`;
  });
  return lines.join("");
}
function headline(findings) {
  const [first] = sortFindings(findings);
  if (!first || first.severity === "notice") return summarize(findings);
  const { error: error2, warning } = tally(findings);
  const subject = first.ref ?? first.path;
  const others = error2 + warning > 1 ? `, and ${count(error2 + warning - 1, "more problem")}` : "";
  return `${subject === void 0 ? "" : `${cut(subject, 120)}: `}${CATALOGUE[first.id].title} (${first.id})${others}`;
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
    const { path: path4, line, text } = toAnnotation(finding, root);
    const identity = `${finding.id}\0${finding.ref ?? path4}`;
    const occurrence = (seen.get(identity) ?? 0) + 1;
    seen.set(identity, occurrence);
    const fingerprint = `${createHash("sha256").update(identity).digest("hex").slice(0, 16)}:${occurrence}`;
    const uri = path4.split("/").map(encodeURIComponent).join("/");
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
  const run2 = { tool: { driver: { name: "refguard", version: VERSION, rules } }, results };
  return `${toJson({ $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run2] }, 2)}
`;
}

// action/annotate.ts
init_dispose_symbol();

// src/github/check-run.ts
init_dispose_symbol();

// src/github/retry.ts
init_dispose_symbol();

// builtin:node:timers/promises
init_dispose_symbol();
var setTimeout3 = (...args) => require("node:timers/promises").setTimeout(...args);

// src/github/retry.ts
var statusOf = (error2) => error2?.status;
var mayHaveTakenEffect = (error2) => (statusOf(error2) ?? 0) >= 500;
function rateLimitDelay(error2) {
  const { status, message = "", response } = error2;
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
  constructor(budget, pause = setTimeout3) {
    this.budget = budget;
    this.pause = pause;
    this.deadline = Date.now() + budget;
  }
  budget;
  pause;
  deadline;
  retries = 0;
  waited = 0;
  /** For a request that is harmless to make again. */
  async run(request) {
    for (; ; ) {
      try {
        return await request();
      } catch (error2) {
        await this.waitBeforeRetry(error2);
      }
    }
  }
  /** Waits as long as `error` asks for, or throws it if it is final or the budget does not reach. */
  async waitBeforeRetry(error2) {
    const delay = rateLimitDelay(error2) ?? (mayHaveTakenEffect(error2) ? 1e3 * 2 ** this.retries : void 0);
    if (delay === void 0 || ++this.retries > MAX_RETRIES) throw error2;
    if (Date.now() + delay > this.deadline || (this.waited += delay) > this.budget) throw error2;
    await this.pause(delay);
  }
};
var isTemporary = (error2) => rateLimitDelay(error2) !== void 0 || mayHaveTakenEffect(error2) && !/ECONNREFUSED|ENOTFOUND|bad port/.test(error2.message ?? "");

// src/github/check-run.ts
var PER_REQUEST = 50;
var ANNOTATION_CAP = 1e3;
var LEVELS2 = { error: "failure", warning: "warning", notice: "notice" };
async function publishCheckRun(octokit, target, summary2, retries) {
  const { name, headSha, externalId } = target;
  const [owner = "", repo = ""] = target.repository.split("/");
  const { annotations, output } = contentOf(summary2, target);
  let run2;
  let annotated = 0;
  let unsure = target.resume ?? false;
  const catchUp = async () => {
    const data2 = run2 ? (await octokit.checks.get({ owner, repo, check_run_id: run2.id })).data : (await octokit.paginate(octokit.checks.listForRef, {
      owner,
      repo,
      ref: headSha,
      check_name: name,
      filter: "all",
      per_page: 100
    })).find((other) => other.external_id === externalId);
    run2 = data2 && { id: data2.id, url: data2.html_url ?? void 0 };
    annotated = data2?.output.annotations_count ?? 0;
    unsure = false;
  };
  const sendBatch = async () => {
    const batch = annotations.slice(annotated, annotated + PER_REQUEST);
    const common = { owner, repo, output: { ...output, annotations: batch } };
    const conclusion = summary2.ok ? "success" : "failure";
    const { data: data2 } = run2 ? await octokit.checks.update({ ...common, check_run_id: run2.id }) : await octokit.checks.create({
      ...common,
      name,
      head_sha: headSha,
      external_id: externalId,
      details_url: target.runUrl,
      status: "completed",
      conclusion
    });
    if (typeof data2.id !== "number") throw new Error("the response does not look like one from GitHub's API");
    run2 = { id: data2.id, url: data2.html_url ?? void 0 };
    annotated += batch.length;
  };
  try {
    while (!run2 || annotated < annotations.length) {
      await (unsure ? catchUp() : sendBatch()).catch((error2) => {
        unsure ||= mayHaveTakenEffect(error2);
        return retries.waitBeforeRetry(error2);
      });
    }
    return { url: run2.url, annotated };
  } catch (error2) {
    return { url: run2?.url, annotated, error: error2 };
  }
}
function contentOf(summary2, { root, runUrl }) {
  const { findings, checked } = summary2;
  const annotations = findings.slice(0, ANNOTATION_CAP).map((finding) => {
    const { path: path4, line, title, text } = toAnnotation(finding, root);
    const annotation_level = LEVELS2[finding.severity];
    return {
      path: path4,
      start_line: line,
      end_line: line,
      annotation_level,
      title: cut(title, 255),
      message: cut(text, 64e3)
    };
  });
  const capped = findings.length > ANNOTATION_CAP ? [`Only the first ${count(ANNOTATION_CAP, "finding")} are annotated.`] : [];
  const link = runUrl ? `[The workflow run](<${encodeURI(runUrl)}>) has the log.

` : "";
  const output = {
    title: cut(headline(findings), 255),
    summary: link + renderMarkdown({ ...summary2, checked: [...checked, ...capped] }, 65535 - link.length)
  };
  return { annotations, output };
}

// src/github/deliver.ts
init_dispose_symbol();

// src/github/activity.ts
init_dispose_symbol();

// src/refs/ref.ts
init_dispose_symbol();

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
var isHostsOwn = (name) => /^refs\/(?:pull|pull-requests|merge-requests|changes|keep-around|pipelines|environments|heads\/gh-readonly-queue)\//.test(
  name
);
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

// src/refs/ref.ts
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

// src/github/activity.ts
var DAY = 864e5;
var PERIODS = [
  ["day", 1],
  ["week", 7],
  ["month", 28],
  ["quarter", 89],
  ["year", 365]
];
var PAGE_LIMIT = 50;
var RepositoryActivity = class {
  constructor(octokit, repository, retries) {
    this.octokit = octokit;
    this.retries = retries;
    const [owner = "", repo = ""] = repository.split("/");
    this.name = { owner, repo };
  }
  octokit;
  retries;
  name;
  /** Oldest first. Past a limit, the oldest are left out. */
  async list(type, { since = 0, ref }) {
    const period = PERIODS.find(([, days]) => Date.now() - since < days * DAY)?.[0];
    const query = {
      ...this.name,
      activity_type: type,
      per_page: 100,
      ...ref && { ref },
      ...period && { time_period: period }
    };
    const activities = [];
    let cursor = {};
    for (let page = 0; cursor && page < PAGE_LIMIT; page++) {
      const { data: data2, headers } = await this.retries.run(() => this.octokit.repos.listActivities({ ...query, ...cursor }));
      if (!Array.isArray(data2)) throw new Error("the answer is no list of activities");
      for (const { activity_type, ref: name, before, after: after2, timestamp, actor } of data2) {
        const time = Date.parse(timestamp);
        const isUsable = isFullOid(before) && isFullOid(after2) && activity_type === type && (ref ?? name) === name;
        if (isUsable && time >= since)
          activities.push({
            ref: name,
            old: before,
            new: type === "force_push" ? after2 : null,
            time,
            user: actor?.login
          });
      }
      cursor = Date.parse(data2.at(-1)?.timestamp ?? "") < since ? void 0 : nextCursor(headers.link);
    }
    return { activities: activities.reverse(), isWhole: !cursor };
  }
  /**
   * When the latest scheduled run of a workflow that succeeded was started, or else the oldest of the recent ones: a run
   * that fails for what it has found would otherwise find it for ever. A private repository needs `actions: read`.
   */
  async lastGoodRun(workflow, except, gap) {
    const query = { ...this.name, workflow_id: workflow, event: "schedule", status: "completed", per_page: 20 };
    const { data: data2 } = await this.retries.run(() => this.octokit.actions.listWorkflowRuns(query));
    const runs = data2.workflow_runs.filter(({ id }) => String(id) !== except);
    const run2 = runs.find(({ conclusion }) => conclusion === "success") ?? runs.at(-1);
    return Date.parse(run2?.created_at ?? "") - (run2?.conclusion === "success" ? 0 : gap) || void 0;
  }
};
function nextCursor(link) {
  const query = /<[^>?]*\?([^>]*)>;\s*rel="next"/.exec(link ?? "")?.[1];
  const cursor = [...new URLSearchParams(query)].filter(([key]) => ["after", "before", "page"].includes(key));
  return cursor.length ? Object.fromEntries(cursor) : void 0;
}

// src/github/deliver.ts
var BUDGET = 12e4;
var ACTIVITY_BUDGET = 5e3;
async function connect(connection, env, retries) {
  return (await Promise.resolve().then(() => __toESM(require("./hooks/hook-github.cjs"), 1))).connect(connection, env, retries);
}
async function publishReport(connection, target, summary2, env) {
  const retries = new RetryBudget(BUDGET);
  const octokit = await connect(connection, env, retries);
  return publishCheckRun(
    octokit,
    { ...target, repository: connection.repository, externalId: crypto.randomUUID() },
    summary2,
    retries
  );
}
async function openActivity(connection, env) {
  const retries = new RetryBudget(ACTIVITY_BUDGET);
  return new RepositoryActivity(await connect(connection, env, retries), connection.repository, retries);
}

// action/inputs.ts
init_dispose_symbol();

// src/judge/policy/policy.ts
init_dispose_symbol();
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
function appliesTo({ refs, exclude }, name, isDefaultBranch, spellings = [void 0]) {
  const matches = (pattern) => spellings.some((user) => pattern.matches(name, isDefaultBranch, user));
  return refs.some(matches) && !exclude.some(matches);
}
var USER = "{user}";
var isPersonal = ({ text }) => text.includes(USER);
function withChecks(policy, change) {
  const rules = policy.rules.map(
    (rule) => rule.check ? { ...rule, check: { ...rule.check, ...change(rule.check) } } : rule
  );
  return { ...policy, rules };
}

// src/release/aliases.ts
init_dispose_symbol();

// src/judge/policy/floating.ts
init_dispose_symbol();

// src/git/history.ts
init_dispose_symbol();

// src/git/objects.ts
init_dispose_symbol();

// builtin:node:stream
init_dispose_symbol();
function PassThrough(...args) {
  return new (require("node:stream")).PassThrough(...args);
}
function Transform(...args) {
  return new (require("node:stream")).Transform(...args);
}
function Writable(...args) {
  return new (require("node:stream")).Writable(...args);
}

// src/git/git.ts
init_dispose_symbol();

// src/git/config.ts
init_dispose_symbol();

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
function expandHome(path4, home) {
  return path4.replace(/^~(?=\/)/, () => home ?? node_os_default.homedir());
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
async function versionOf(git) {
  const { PATH = "" } = git.setup.env;
  const ask2 = async () => (await git.with({ options: [] }).run(["version"])).stdout.toString();
  try {
    return /\d+(?:\.\d+)+/.exec(await memoized(versions, PATH, ask2))?.[0] ?? "an unknown version";
  } catch (error2) {
    versions.delete(PATH);
    throw error2;
  }
}
async function isGitAtLeast(git, major, minor) {
  const [first, second] = (await versionOf(git)).split(".").map(Number);
  return (first - major || second - minor) >= 0;
}
async function requireGit(git, { name, since }, repository) {
  if (await isGitAtLeast(git, ...since)) return;
  const message = `${name} needs git ${since.join(".")} or later, but ${await versionOf(git)} is installed`;
  throw new RefguardError(
    "unsupportedRepository",
    message,
    repository && { path: repository.commonDir, operation: "write" }
  );
}
async function requireSupportedGit({ runner, env, user }) {
  await requireGit(new Git(runner, { cwd: "/", env, user }), OLDEST).catch((error2) => {
    if (codeOf(error2) === "unsupportedRepository") throw error2;
  });
}
async function streamTo(git, args, input, take, env) {
  const output = new Writable({ write: (chunk, _, done) => (take(chunk), done()) });
  const isRead = new Promise((resolve4) => output.on("close", resolve4));
  await git.run(args, { input, output, env: { GIT_FLUSH: "0", ...env } });
  await isRead;
}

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
  if (!mode.startsWith("100")) throw badInput("it is not a plain file");
  if (Number(size) > limit) throw badInput(`it is larger than ${limit >> 20} MiB`);
  return (await git.run(["cat-file", "blob", oid])).stdout;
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
async function entriesAt(git, commits, file) {
  const slash = file.lastIndexOf("/");
  const folders = await expandAll(
    git,
    commits.map((oid) => `${oid}:${file.slice(0, Math.max(0, slash))}`)
  );
  const name = encode(file.slice(slash + 1)).toString("latin1");
  const found = /* @__PURE__ */ new Map();
  for (const [oid, { type, content }] of await readObjects(
    git,
    folders.filter((one) => one !== void 0)
  ))
    if (type === "tree") found.set(oid, [...treeEntries(content, oid.length)].find((entry) => entry.name === name)?.oid);
  return folders.map((oid) => found.get(oid ?? ""));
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
async function peel(history, oids) {
  if (!oids.length) return (oid) => oid;
  const targets = /* @__PURE__ */ new Map();
  const typeOf2 = await history.types(oids);
  for (const [oid, { content }] of await history.read(oids.filter((one) => typeOf2(one) === "tag"))) {
    const target = tagFields(content)?.object;
    if (target) targets.set(oid, target);
  }
  const further = await peel(history, [...targets.values()]);
  return (oid) => further(targets.get(oid) ?? oid);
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
async function isPlainLine(git, tips, bases) {
  const graph = await commitGraph(git, tips, bases);
  return [...graph.values()].every((parents) => parents.length === 1);
}
async function mergeBase(git, a, b) {
  const { stdout } = await git.run(["merge-base", a, b], { allow: [1] });
  return stdout.toString("latin1").trim() || void 0;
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
async function reaches(git, tips, oid) {
  return tips.length > 0 && (await git.run(["rev-list", "--stdin"], { lines: tips })).stdout.includes(oid);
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
  const [graph, peeled] = await Promise.all([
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
  return (tip) => held.get(peeled.get(tip) ?? tip) ?? NONE2;
}
function parseGraph(output) {
  const graph = /* @__PURE__ */ new Map();
  for (const line of output.toString("latin1").split("\n")) {
    const ids = line.split(" ");
    if (line) graph.set(ids[0], ids.slice(1));
  }
  return graph;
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

// src/refs/reader.ts
init_dispose_symbol();

// src/refs/update.ts
init_dispose_symbol();
var SYMREF = "ref:";
var isSameUpdate = (a, b) => a.ref === b.ref && a.old === b.old && a.new === b.new;
var oidsIn = (values) => [...values].flatMap((value) => oidIn(value) ?? []);
var oidsOf = (updates) => oidsIn(updates.flatMap((update) => [update.old, update.new]));
var newObjectsOf = (updates) => oidsIn(updates.map((update) => update.new));
var symrefValue = (target) => SYMREF + target;
function valueOf(ref) {
  return ref?.kind === "direct" ? ref.oid : ref?.kind === "symbolic" ? symrefValue(ref.target) : null;
}
function refWith(name, value) {
  const target = targetIn(value);
  return value === null ? void 0 : target ? { kind: "symbolic", name, target } : { kind: "direct", name, oid: value };
}
var targetIn = (value) => value?.startsWith(SYMREF) ? value.slice(SYMREF.length) : void 0;
var oidIn = (value) => !value || value.startsWith(SYMREF) ? void 0 : value;
function describeValue(value, { whole = false } = {}) {
  const oid = oidIn(value);
  return oid && !whole ? abbreviate(oid) : value ?? "none";
}

// src/refs/reader.ts
var MAX_READS = 5;
function resolve3(reader, start) {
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
  const resolution = resolve3(reader, name);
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
function withValues(base, values) {
  return projectedReader(base, new Map(Array.from(values, ([name, value]) => [name, refWith(name, value)])));
}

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
function newestOf(versions2) {
  return versions2.reduce(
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
  const commitOf2 = await peel(
    history,
    found.flatMap(({ ref }) => ref.peeled === void 0 ? ref.oid : [])
  );
  return found.map(({ version, ref }) => ({ ...version, commit: ref.peeled ?? commitOf2(ref.oid) }));
}
async function isAlias(short, commit, line, source, namespace = "") {
  const { history } = source;
  const full = line.filter(({ numbers }) => numbers.length > 2);
  if (full.some((release) => release.commit === commit)) return true;
  const comesBeforeAll = async (releases) => {
    const moves2 = releases.map((release) => ({ before: commit, after: release.commit }));
    return !moves2.length || moves2.every(await history.fastForwards(moves2));
  };
  if (short.numbers.length === 1)
    return await isOnLine(commit, line, source, namespace) || !await comesBeforeAll(full);
  const stable = full.filter(isStable);
  if (!stable.length) return false;
  const hasZero = stable.some(({ v, numbers, suffix }) => v === short.v && !suffix && !numbers.slice(2).some(Number));
  const major = parseShortVersion(short.product + short.v + short.numbers[0]);
  const majorAt = major && resolveOid(source.refs, namespace + TAGS + major.name);
  const majorCommit = majorAt && await commitOf(namespace + TAGS + major.name, majorAt, source);
  const usesAliases = !!majorAt && (await lineOf(major, source, namespace)).some(({ numbers, commit: at }) => numbers.length > 2 && at === majorCommit);
  if (await comesBeforeAll(stable)) return hasZero && usesAliases;
  const moves = stable.map((release) => ({ before: release.commit, after: commit }));
  return hasZero || usesAliases || moves.some(await history.fastForwards(moves));
}
async function commitOf(name, oid, { refs, history }) {
  const ref = refs.read(name);
  return ref?.kind === "direct" && ref.peeled !== void 0 ? ref.peeled ?? oid : (await peel(history, [oid]))(oid);
}
async function isOnLine(commit, line, source, namespace = "") {
  for (const release of line.filter((one) => one.commit === commit)) {
    const short = parseShortVersion(release.name);
    if (!short || !await isAlias(short, commit, await lineOf(short, source, namespace), source, namespace))
      return true;
  }
  return false;
}
async function wasAlias(short, oid, source, namespace = "") {
  const line = await lineOf(short, source, namespace);
  return line.length > 0 && isAlias(short, (await peel(source.history, [oid]))(oid), line, source, namespace);
}

// src/release/tags.ts
init_dispose_symbol();

// src/refs/open.ts
init_dispose_symbol();

// src/refs/files/store.ts
init_dispose_symbol();

// src/system/files.ts
init_dispose_symbol();
function nativePath(path4) {
  return hasRawBytes(path4) ? encode(path4) : path4;
}
function isAbsent(error2) {
  const code2 = codeOf(error2);
  return code2 === "ENOENT" || code2 === "ENOTDIR" || code2 === "ENAMETOOLONG";
}
function unlessAbsent(operation) {
  try {
    return operation();
  } catch (error2) {
    if (isAbsent(error2)) return void 0;
    throw error2;
  }
}
function lstat2(path4) {
  return unlessAbsent(() => node_fs_default.lstatSync(nativePath(path4), { throwIfNoEntry: false }));
}
function stat2(path4) {
  try {
    return node_fs_default.statSync(nativePath(path4), { throwIfNoEntry: false });
  } catch (error2) {
    if (isAbsent(error2) || codeOf(error2) === "ELOOP") return void 0;
    throw error2;
  }
}
function linkTarget(link) {
  try {
    return stat2(link);
  } catch {
    return void 0;
  }
}
function readLink(path4) {
  return decode(node_fs_default.readlinkSync(nativePath(path4), "buffer"));
}
function typeOf(entry) {
  if (entry.isFile()) return "file";
  if (entry.isDirectory()) return "folder";
  if (entry.isSymbolicLink()) return "symlink";
  return entry.isFIFO() ? "FIFO" : entry.isSocket() ? "socket" : "device";
}
function versionOf2(stats) {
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
  static open(path4) {
    if (!stat2(path4)?.isFile()) return void 0;
    const fd = unlessAbsent(() => node_fs_default.openSync(nativePath(path4), READ_FLAGS));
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
function readBytes(path4, limit) {
  var _stack = [];
  try {
    const file = __using(_stack, RegularFile.open(path4));
    if (!file) return void 0;
    const bytes = Buffer.allocUnsafe(Math.min(file.size, limit));
    return bytes.subarray(0, file.read(bytes, bytes.length, 0));
  } catch (_) {
    var _error = _, _hasError = true;
  } finally {
    __callDispose(_stack, _error, _hasError);
  }
}
function readText(path4, limit = 1 << 16) {
  const bytes = readBytes(path4, limit);
  return bytes && decode(bytes);
}
function readInto(path4, buffer) {
  const fd = node_fs_default.openSync(nativePath(path4), READ_FLAGS);
  try {
    return buffer.subarray(0, node_fs_default.readSync(fd, buffer, 0, buffer.length, 0));
  } finally {
    node_fs_default.closeSync(fd);
  }
}
var childrenOf = (folder) => namesIn(folder).map((name) => join3(folder, name));
function ancestorsOf(file) {
  const parent = dirname3(file);
  return parent === file ? [] : [parent, ...ancestorsOf(parent)];
}

// src/system/lock-file.ts
init_dispose_symbol();

// src/system/durable.ts
init_dispose_symbol();

// src/system/temp-file.ts
init_dispose_symbol();

// src/system/cleanup.ts
init_dispose_symbol();
var SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];
var OURS = /* @__PURE__ */ Symbol.for("refguard.cleanup");
var cleanups = /* @__PURE__ */ new Set();
var watching = false;
var stopping = false;
function removeAtExit(path4, { recursive = false } = {}) {
  return atExit(() => node_fs_default.rmSync(nativePath(path4), { recursive, force: true, maxRetries: 3, retryDelay: 20 }));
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
    } catch (error2) {
      if (codeOf(error2) === "EEXIST") return;
      if (codeOf(error2) !== "ENOENT" || isLink(node_path_default.dirname(folder))) throw error2;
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
var isLink = (file) => lstat2(file)?.isSymbolicLink() === true;
function parentOwner(file) {
  if (process.geteuid?.() !== 0) return void 0;
  const folder = node_fs_default.statSync(nativePath(node_path_default.dirname(file)));
  return folder.uid === 0 ? void 0 : folder;
}

// src/system/temp-file.ts
var { O_NOFOLLOW, O_TRUNC, O_WRONLY } = node_fs_default.constants;
var TempFile = class _TempFile {
  constructor(path4, fd, sync) {
    this.path = path4;
    this.fd = fd;
    this.sync = sync;
    this.cancelRemoval = removeAtExit(path4);
  }
  path;
  fd;
  sync;
  /** Fails if anything is at `path`, even a symlink that leads nowhere. */
  static create(path4, { mode, sharedRepository, sync = true } = {}) {
    const absolute = resolve2(path4);
    watchForExit();
    const fd = attempt("create", absolute, () => node_fs_default.openSync(nativePath(absolute), "wx", mode));
    const file = new _TempFile(absolute, fd, sync);
    try {
      attempt("create", absolute, () => {
        new Sharing(sharedRepository).applyTo(fd, absolute);
        if (mode !== void 0) node_fs_default.fchmodSync(fd, mode);
      });
    } catch (error2) {
      file.delete();
      throw error2;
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
    } catch (error2) {
      this.incomplete = true;
      throw error2;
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
  renameTo(path4) {
    this.mustExist("rename");
    if (this.incomplete) throw cannot("badState", "rename", this.path, "a write to it failed");
    this.close();
    attempt("replace", path4, () => node_fs_default.renameSync(nativePath(this.path), nativePath(path4)));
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
    const isNew = !lstat2(file);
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
  for (const path4 of paths) {
    let fd;
    try {
      fd = node_fs_default.openSync(nativePath(path4), node_fs_default.constants.O_RDONLY | node_fs_default.constants.O_NONBLOCK);
      node_fs_default.fsyncSync(fd);
    } catch (error2) {
      if (!NOTHING_TO_SYNC.includes(systemCodeOf(error2) ?? "")) throw error2;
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

// src/system/lock-holder.ts
init_dispose_symbol();

// src/system/process.ts
init_dispose_symbol();

// builtin:node:child_process
init_dispose_symbol();
var spawn2 = (...args) => require("node:child_process").spawn(...args);
var spawnSync = (...args) => require("node:child_process").spawnSync(...args);

// src/system/process.ts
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
  } catch (error2) {
    if (codeOf(error2) !== "EPERM") return "ended";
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
  const stats = lstat2(file);
  if (!stats) return void 0;
  const age = Math.max(0, Date.now() - stats.mtimeMs);
  const holder = holderOf(file, stats, workTree);
  return { age, holder, isStale: holder ? !holder.isRunning : age >= lockAge, identity: versionOf2(stats) };
}
function holderOf(file, lock, workTree) {
  try {
    const pidFile = lstat2(pidFileOf(file));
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
  } catch (error2) {
    if (codeOf(error2) === "EEXIST") return false;
    throw error2;
  }
  try {
    sharing.applyTo(fd, file);
    node_fs_default.writeSync(fd, lockOwnerLine());
    return true;
  } catch (error2) {
    node_fs_default.rmSync(file);
    throw error2;
  } finally {
    node_fs_default.closeSync(fd);
  }
}
function isAbandoned(file) {
  const stats = lstat2(file);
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
    await setTimeout3(Math.min(left, pause * (0.5 + Math.random())));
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
    const real = followSymlink ? attempt("lock", target, () => followLinks(resolve2(target))) : resolve2(target);
    let cause;
    const file = await keepTrying(timeout, () => {
      try {
        return TempFile.create(`${real}.lock`, options);
      } catch (error2) {
        if (systemCodeOf(error2) !== "EEXIST") throw error2;
        cause = error2.cause;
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
  commitTo(path4) {
    try {
      this.dropStaged();
      this.file.renameTo(path4);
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
    syncFolder(dirname3(this.target));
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
  let path4 = start;
  for (let links = 0; links < MAX_LINKS && lstat2(path4)?.isSymbolicLink(); links++) {
    const link = readLink(path4);
    const folder = isAbsolute(link) ? "" : decode(node_fs_default.realpathSync.native(nativePath(dirname3(path4)), "buffer"));
    path4 = resolve2(folder, link);
  }
  return path4;
}

// src/refs/records.ts
init_dispose_symbol();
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
function allAsRecords(items, locate) {
  const convert = (ref) => toRecord(ref, () => locate(ref.name));
  return {
    next() {
      const item = items.next();
      return !item || isRecord(item) ? item : convert(item);
    },
    skipPlain: (depth) => items.skipPlain?.(depth)
  };
}
function toRecord(ref, locate) {
  const [oid, peeled] = ref.kind === "direct" ? [ref.oid, ref.peeled ?? ""] : ["", ""];
  const bytes = encode(oid + peeled + ref.name);
  return {
    bytes,
    view: viewOf(bytes),
    nameStart: oid.length + peeled.length,
    nameEnd: bytes.length,
    oid: oid ? 0 : NO_OID,
    peeled: peeled ? oid.length : PEEL_UNKNOWN,
    locate
  };
}
function toRef({ bytes, nameStart, nameEnd, oid, peeled }, { hexLength }) {
  const ref = { kind: "direct", name: decode(bytes, nameStart, nameEnd), oid: oidAt(bytes, oid, hexLength) };
  return peeled === PEEL_UNKNOWN ? ref : { ...ref, peeled: peeled === NO_OID ? null : oidAt(bytes, peeled, hexLength) };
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
function worktreeDirs(commonDir) {
  const folder = node_path_default.join(commonDir, "worktrees");
  const linked = (unlessAbsent(() => node_fs_default.readdirSync(folder)) ?? []).sort(compareBytes).map((id) => node_path_default.join(folder, id)).filter((gitDir) => lstat2(node_path_default.join(gitDir, "gitdir")));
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
  const peeled = traits.includes("fully-peeled") ? "all" : traits.includes("peeled") ? "tags" : "none";
  return { sorted: traits.includes("sorted"), peeled };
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
  const path4 = PACKED_REFS;
  const stats = lstat2(layout.absolute(path4));
  if (stats && !stats.isFile()) {
    report("badRefFiletype", { path: path4, message: `packed-refs is a ${typeOf(stats)}, not a file.` });
  } else if (stats?.size === 0) {
    report("emptyPackedRefsFile", { path: path4, message: "The file is empty. Any refs that were in it are lost." });
  }
  try {
    const snapshot = packed.current();
    new RecordCheck(snapshot, hash, report).run();
    return snapshot;
  } catch (error2) {
    const message = `It cannot be read: ${causeOf(error2)}.`;
    report("fileUnreadable", { path: path4, message });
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

// src/system/directory-iterator.ts
init_dispose_symbol();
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
      const child2 = level.listing.children[level.next++];
      if (!child2 || prefix && !overlaps(level.listing.folder + child2.key, prefix)) {
        stack.pop();
        if (level.entry && (folders === "after" || folders === "both")) yield { ...level.entry, leaving: true };
        continue;
      }
      const { name, type, isLink: isLink2 } = child2;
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
    const path4 = `${this.root}/${folder}`;
    try {
      if (ancestors.length > DEPTH_LIMIT) throw new Error(`it is more than ${DEPTH_LIMIT} folders deep`);
      const identity = this.options.followLinks ? identityOf(path4) : void 0;
      if (identity && ancestors.some((ancestor) => ancestor.identity === identity)) {
        throw Object.assign(new Error("it links to a folder that contains it"), { code: "ELOOP" });
      }
      const children = unlessAbsent(() => this.childrenOf(path4));
      return children && (this.listings[ancestors.length] = { folder, identity, children });
    } catch (cause) {
      const error2 = cannot("fileSystem", "read", path4, causeOf(cause), { cause });
      if (!this.options.onError) throw error2;
      this.options.onError(folder.slice(0, -1), error2);
      return void 0;
    }
  }
  childrenOf(path4) {
    const { sort, followLinks: followLinks2 } = this.options;
    const children = readFolder(path4).map((entry) => {
      const name = typeof entry.name === "string" ? entry.name : decode(entry.name);
      const isLink2 = entry.isSymbolicLink();
      const type = typeOf(isLink2 && followLinks2 && linkTarget(path4 + name) || entry);
      return { name, type, isLink: isLink2, key: sort === "path" && type === "folder" ? `${name}/` : name };
    });
    return sort ? sortByBytes(children, (child2) => child2.key) : children;
  }
};
function readFolder(path4) {
  const entries2 = node_fs_default.readdirSync(nativePath(path4), { withFileTypes: true });
  if (!entries2.some((entry) => entry.name.includes("\uFFFD"))) return entries2;
  return node_fs_default.readdirSync(nativePath(path4), { withFileTypes: true, encoding: "buffer" });
}
function identityOf(path4) {
  const stats = unlessAbsent(() => node_fs_default.statSync(nativePath(path4), { bigint: true }));
  return stats && `${stats.dev}:${stats.ino}`;
}
function overlaps(key, prefix) {
  return hasPrefix(key, prefix) || key.endsWith("/") && prefix.startsWith(key);
}
function firstIndex({ folder, children }, start) {
  if (!start.startsWith(folder)) return 0;
  const rest = start.slice(folder.length);
  const index = lowerBound(children, rest, (child2) => child2.key);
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
function removeEmptyTree(path4) {
  if (!lstat2(path4)?.isDirectory()) return true;
  for (const entry of new DirectoryIterator(path4, { folders: "after" })) {
    if (entry.leaving) removeIfEmpty(`${path4}/${entry.path}`);
  }
  return removeIfEmpty(path4) || !lstat2(path4)?.isDirectory();
}
function removeEmptyParents(file, levels) {
  if (levels > 0 && removeIfEmpty(dirname3(file))) removeEmptyParents(dirname3(file), levels - 1);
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
    const path4 = layout.own + name;
    const locked = lockedBy(name);
    if (PACKED_LOCKS.includes(name)) context.foundLock(path4);
    else if (locked !== name && isRootRef(locked)) context.foundLock(path4, store.qualifier + locked);
    const file = isRootRef(name) ? loose.read(name) : void 0;
    if (!file) continue;
    checkLooseRef(store.qualifier, path4, file, context.report);
    refs.push(file.ref);
  }
  if (!refs.some((ref) => ref.name === "HEAD")) {
    const path4 = `${layout.own}HEAD`;
    const exists2 = lstat2(layout.absolute(path4)) !== void 0;
    context.report(exists2 ? "badRefFiletype" : "badRefContent", {
      ref: `${store.qualifier}HEAD`,
      path: path4,
      message: `HEAD is ${exists2 ? "a folder" : "missing"}, so git does not recognise the repository.`
    });
  }
  return refs;
}
function inspectRefsFolder(scope) {
  const { store, layout, loose, context } = scope;
  const { report } = context;
  if (!layout.own && !stat2(layout.absolute("refs"))?.isDirectory()) {
    const found = lstat2(layout.absolute("refs"));
    report("badRefFiletype", {
      path: "refs",
      message: `The refs folder is ${found ? `a ${typeOf(found)}` : "missing"}, so git does not recognise the repository.`
    });
  }
  const refs = [];
  for (const entry of walk(scope, "refs")) {
    const name = `refs/${entry.path}`;
    const path4 = layout.own + name;
    if (isLinkedFolder(scope, entry, path4)) {
      reportLinkedFolder(scope, path4);
    } else if (isLock(entry)) {
      context.foundLock(path4, store.qualifier + lockedBy(name));
    } else {
      const file = loose.read(name, entry.type, path4);
      const bad = badlyNamed(name);
      if (!file) continue;
      if (bad) report("badRefName", { ref: store.qualifier + name, path: path4, message: bad.reason });
      else checkLooseRef(store.qualifier, path4, file, context.report);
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
    const path4 = `${layout.own}logs/${name}`;
    if (isLinkedFolder(scope, entry, path4)) {
      context.report("checkSkipped", {
        path: path4,
        message: "The folder is a symlink; the reflogs behind it were not checked."
      });
    } else if (isLock(entry)) {
      context.foundLock(path4);
    } else if (entry.type !== "file") {
      context.report("badRefFiletype", {
        ref: store.qualifier + name,
        path: path4,
        message: `The reflog is a ${entry.type}, not a file.`
      });
    } else if (!nameProblem(name) && layout.logPath(name) === path4) {
      names.push(name);
    }
  }
  return names;
}
var isLock = ({ name }) => name.endsWith(".lock") && !name.startsWith(".");
function isLinkedFolder({ layout }, { isLink: isLink2 }, path4) {
  return isLink2 && linkTarget(layout.absolute(path4))?.isDirectory() === true;
}
function reportLinkedFolder({ layout, context }, path4) {
  const link = readLink(layout.absolute(path4));
  context.report("symlinkRef", {
    path: path4,
    message: `It is a symlink to the folder "${link}". Git lists the refs behind it; they were not checked here.`
  });
}
function walk({ layout, context }, tree) {
  const onError = (inner, { cause }) => {
    const path4 = layout.own + tree + (inner && `/${inner}`);
    const message = `The folder cannot be read: ${causeOf(cause)}.`;
    context.report("fileUnreadable", { path: path4, message });
  };
  return new DirectoryIterator(layout.absolute(layout.own + tree), { sort: "path", folders: "never", onError });
}
function checkLooseRef(qualifier, path4, loose, report) {
  const { ref, link, trailing, missingNewline } = loose;
  const place = { ref: qualifier + ref.name, path: path4, line: 1 };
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
    const snapshot = lstat2(layout.absolute(PACKED_REFS))?.isFile() ? packed.current() : void 0;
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
  absolute(relative2) {
    return `${this.commonDir}/${relative2}`;
  }
  place(name, tree) {
    const home = storageOf(name, this.own);
    return home.folder + tree + home.name;
  }
};

// src/refs/files/loose.ts
init_dispose_symbol();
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
      const stats = knownType ? void 0 : lstat2(absolute);
      const type = knownType ?? (stats && typeOf(stats));
      if (type === void 0 || type === "folder") return void 0;
      if (type === "file") return parseLooseRef(name, readInto(absolute, this.buffer), this.hash);
      if (type === "symlink") return this.readSymlink(name, absolute);
      return broken(name, "badRefFiletype", `It is a ${type}, not a file.`);
    } catch (error2) {
      if (isAbsent(error2) || codeOf(error2) === "EISDIR") return void 0;
      if (codeOf(error2) === "EINVAL" && knownType) return this.read(name, void 0, file);
      return broken(name, "fileUnreadable", `It cannot be read: ${causeOf(error2)}.`);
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
      onError: (_, error2) => onUnreadable(error2.message)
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
    const target = stat2(absolute);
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
  constructor(path4, hash) {
    super();
    this.hash = hash;
    this.file = RegularFile.open(path4);
    const stats = this.file?.stats ?? stat2(path4);
    this.version = this.file || !stats?.isFile() ? versionOf2(stats) : "missed";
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
  constructor(path4, hash) {
    super();
    this.path = path4;
    this.hash = hash;
  }
  path;
  hash;
  current() {
    try {
      if (this.latest?.version === versionOf2(stat2(this.path))) return this.latest;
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
function* readReflog(path4, hash, newestFirst2) {
  var _stack = [];
  try {
    const file = __using(_stack, RegularFile.open(path4));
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
      touched.push({ file, size: stat2(file)?.size });
      append(file, line, sharing);
    }
  } catch (error2) {
    for (const { file, size } of touched) {
      try {
        if (size === void 0) node_fs_default.unlinkSync(nativePath(file));
        else node_fs_default.truncateSync(nativePath(file), size);
      } catch {
      }
    }
    throw error2;
  }
}
function append(file, line, sharing) {
  for (let tries = 1; ; tries++) {
    try {
      attempt("create", dirname3(file), () => sharing.makeFolder(dirname3(file)));
      return appendLines(file, line, sharing);
    } catch (error2) {
      if (systemCodeOf(error2) !== "ENOENT" || tries === TRIES) throw error2;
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
  refuse(code2, ref, reason, values) {
    const path4 = this.fileOf?.(ref);
    return cannot(code2, "update", path4 ?? showName(ref), reason, { ref, path: path4, ...values });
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
    } catch (error2) {
      if (systemCodeOf(error2) === "ENOTDIR") this.check.checkName(name);
      throw aboutRef(name, error2);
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
  async take(path4, { followSymlink = path4 === PACKED_REFS } = {}) {
    const { sharing, refTimeout, packedTimeout } = this.context;
    const file = this.layout.absolute(path4);
    const options = { ...sharing, followSymlink, timeout: path4 === PACKED_REFS ? packedTimeout : refTimeout };
    this.wanted.push(path4);
    for (let tries = 1; ; tries++) {
      try {
        attempt("create", dirname3(file), () => sharing.makeFolder(dirname3(file)));
        const lock = await LockFile.acquire(file, options);
        this.held.set(path4, lock);
        return lock;
      } catch (error2) {
        if (systemCodeOf(error2) !== "ENOENT" || tries === TRIES2) throw error2;
      }
    }
  }
  get(path4) {
    return this.held.get(path4);
  }
  /** In the order of taking, and then the folders that were made for them or left empty. */
  release() {
    const failures = [];
    for (const lock of this.held.values()) {
      try {
        lock.rollback();
      } catch (error2) {
        failures.push(error2);
      }
    }
    this.held.clear();
    for (const path4 of this.wanted.splice(0)) removeEmptyRefFolders(this.layout, path4);
    if (failures.length) throw failures[0];
  }
};
function removeEmptyRefFolders(layout, path4) {
  const inner = /^(?:worktrees\/[^/]+\/)?(?:logs\/)?refs\/[^/]+\/(.+)$/s.exec(path4)?.[1];
  if (inner) removeEmptyParents(layout.absolute(path4), inner.split("/").length - 1);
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
      for (const path4 of logsToDelete) mustBeRemovable(layout.absolute(path4));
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
        for (const path4 of logsToDelete) this.remove(path4);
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
    } catch (error2) {
      locks.release();
      throw error2;
    }
  }
  async filterReflog(name, choose) {
    const { layout } = this;
    const path4 = layout.logPath(name);
    const locks = new Locks(layout, this.context);
    try {
      var _stack = [];
      try {
        await locks.take(layout.refPath(name));
        const log = __using(_stack, attempt("read", layout.absolute(path4), () => RegularFile.open(layout.absolute(path4))));
        const splices = log ? filterSplices(log, this.store.hash, await choose()) : [];
        if (!log || !splices.length) return;
        const lock = await locks.take(path4);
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
  remove(path4) {
    const file = this.layout.absolute(path4);
    if (lstat2(file)?.isDirectory() === false) attempt("delete", file, () => node_fs_default.unlinkSync(nativePath(file)));
    removeEmptyRefFolders(this.layout, path4);
  }
};
function isWrite({ new: value, current }) {
  return Boolean(value) && (targetIn(value) !== void 0 || value !== valueOf(current));
}
function mustBeRemovable(file) {
  attempt("delete", file, () => node_fs_default.accessSync(nativePath(dirname3(file)), node_fs_default.constants.W_OK));
}
function recordsOf(snapshot, names, path4) {
  const wanted = names.map(encode).sort((a, b) => a.compare(b));
  const records = [];
  const previous = new PreviousName();
  for (const cursor = snapshot.lines(); cursor.next(); ) {
    const isRef = cursor.kind === "ref";
    const sound = isRef ? !snapshot.traits.sorted || previous.advance(cursor) > 0 : parseHeader(cursor.text());
    if (!sound || !isWhole(cursor)) {
      throw cannot("damagedRefStore", "rewrite", path4, `line ${cursor.line} is damaged (see "refguard repair")`);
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
    return !nameProblem(name) && stat2(this.logFile(name))?.isFile() === true;
  }
  reflog(name, { newestFirst: newestFirst2 = false } = {}) {
    return nameProblem(name) ? [] : readReflog(this.logFile(name), this.hash, newestFirst2);
  }
  reflogsInTheWay(name, { startsLog: startsLog2 }) {
    const above = foldersOf(name).map((folder) => folder.slice(0, -1)).filter((other) => this.hasReflog(other));
    if (!startsLog2 || !stat2(this.logFile(name))?.isDirectory()) return above;
    return [...above, ...[...reflogsIn(this.logFile(name))].flat().map((log) => `${name}/${log}`)];
  }
  locate(name, what, line) {
    if (what === "reflog") return { path: this.layout.logPath(name), ...line && { line } };
    return this.loose.read(name) ? { path: this.layout.refPath(name), line: 1 } : { path: PACKED_REFS };
  }
  logRevision(name) {
    return versionOf2(lstat2(this.logFile(name)));
  }
  revision(name) {
    try {
      return this.isLocked(name) ? void 0 : `${versionOf2(lstat2(this.refFile(name)))} ${versionOf2(lstat2(this.logFile(name)))}`;
    } catch {
      return void 0;
    }
  }
  canLock(name) {
    return `${name}.lock`.split("/").every((part) => encode(part).length <= FILE_NAME_LIMIT);
  }
  isLocked(name) {
    return lstat2(`${this.refFile(name)}.lock`) !== void 0;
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
    const path4 = "logs/refs/.tmp-renamed-log";
    return lstat2(this.layout.absolute(path4)) && path4;
  }
  checkShared(report, cache) {
    const check2 = () => {
      let isSound2 = true;
      const noting = (id, details) => {
        isSound2 = false;
        report(id, details);
      };
      checkPackedRefs(this.packed, this.layout, this.hash, noting);
      return isSound2;
    };
    if (cache) cache.isSound(lstat2(this.layout.absolute(PACKED_REFS)), check2);
    else check2();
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
    return lstat2(`${followLinks(file)}.lock`) ?? lstat2(`${file}.lock`);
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
    const isPadded2 = length < blockSize && position + length < end && prefix(length + 1)[length] === 0;
    if (isPadded2 && position + blockSize > end) throw fail("a block's padding goes beyond the last block");
    return new _Block(type, prefix(length), position, first, position + (isPadded2 ? blockSize : length));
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
  } catch (error2) {
    throw fail(
      codeOf(error2) === "ERR_BUFFER_TOO_LARGE" ? "a log block inflates to more than its length" : "a log block cannot be inflated"
    );
  }
  if (result.buffer.length < length) throw fail("a log block inflates to less than its length");
  return { data: result.buffer, used: result.engine.bytesWritten };
}

// src/refs/reftable/check-table.ts
var NAMES = { r: "ref", o: "object", g: "log" };
var MAX_LEVELS = 64;
function checkTable(table) {
  for (const check2 = new TableCheck(table); check2.next(); ) ;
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
    const childrenOf2 = (position) => this.indexes.get(position)?.map(({ key, child: child2, offset }) => {
      if (!this.lastKeys.has(child2) || child2 >= position || named.has(child2))
        throw new TableDamage(offset, "an index entry names a wrong position");
      if (this.lastKeys.get(child2) !== key)
        throw new TableDamage(offset, "an index entry does not have the last key of its block");
      named.add(child2);
      return child2;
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

// src/gitdir/repository.ts
init_dispose_symbol();
var SHA1 = { name: "sha1", hexLength: 40, zero: "0".repeat(40) };
var SHA256 = { name: "sha256", hexLength: 64, zero: "0".repeat(64) };
function workingTreeOf({ dotGit }) {
  return dotGit && node_path_default.dirname(dotGit);
}
var DEPTH_LIMIT2 = 6;
function alternatesOf(objectDir, depth = 0) {
  const file = node_path_default.join(objectDir, "info/alternates");
  const lines = depth < DEPTH_LIMIT2 && linkTarget(file) ? readText(file)?.split("\n") ?? [] : [];
  const folders = lines.filter((line) => /^[^#"\0][^\0]*$/.test(line)).map((line) => node_path_default.resolve(objectDir, line));
  return [
    ...new Set(folders.flatMap((folder) => [folder, ...isThere(folder) ? alternatesOf(folder, depth + 1) : []]))
  ];
}
var missingAlternates = (objectDir) => alternatesOf(objectDir).filter((folder) => !isThere(folder));
var isThere = (folder) => linkTarget(folder)?.isDirectory() === true;
function hasTables(commonDir) {
  const isFile = (path4) => linkTarget(`${commonDir}/${path4}`)?.isFile() === true;
  return isFile("refs/heads") && isFile("reftable/tables.list");
}
function formatOnDisk({ commonDir, objectDir }) {
  const list2 = (folder) => unlessAbsent(() => node_fs_default.readdirSync(`${objectDir}/${folder}`)) ?? [];
  const hasLongNames = (folder) => list2(folder).some((name) => /[0-9a-f]{62}/.test(name));
  return { hash: list2(".").some(hasLongNames) ? SHA256 : SHA1, refStorage: hasTables(commonDir) ? "reftable" : "files" };
}
var pathFromGitDir = ({ commonDir }, file) => node_path_default.relative(commonDir, file).replaceAll(node_path_default.sep, "/");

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
    } catch (error2) {
      this.fault = { id: "fileUnreadable", message: `It cannot be read: ${causeOf(error2)}.` };
    }
    this.version = this.list ? versionOf2(this.list.stats) : "absent";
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
function openListedTable(commonDir, name, path4, hash) {
  const failed = (id, message) => ({ name, path: path4, fault: { id, message } });
  if (/[/\\]/.test(name)) return failed("reftableMissingTable", "tables.list names it, but it is outside the folder.");
  let file;
  try {
    file = RegularFile.open(`${commonDir}/${path4}`);
    const other = file ? void 0 : lstat2(`${commonDir}/${path4}`);
    if (other) return failed("badReftable", `It is a ${typeOf(other)}, not a table.`);
    if (!file) return failed("reftableMissingTable", "tables.list names it, but it is not there.");
    const table = new Table(file);
    if (table.hash.name === hash.name) return { name, path: path4, table, file };
    throw new TableDamage(4, `the header is that of a ${table.hash.name} table, in a ${hash.name} repository`);
  } catch (error2) {
    file?.close();
    return error2 instanceof TableDamage ? { name, path: path4, fault: faultOf(error2) } : failed("fileUnreadable", `It cannot be read: ${causeOf(error2)}.`);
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
      return versionOf2(stat2(`${this.commonDir}/${this.folder}/${TABLES_LIST}`));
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
  const tell = (path4, { id, message }) => {
    sound = false;
    report(id, { path: path4, message });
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
    const check2 = () => (checkTable(table), true);
    if (known) known.isSound(file.stats, check2);
    else check2();
    if (!before || table.minUpdateIndex > before.table.maxUpdateIndex) return void 0;
    const reason = `its update indexes begin at ${table.minUpdateIndex}, but those of ${before.name}, before it in tables.list, reach ${before.table.maxUpdateIndex}`;
    return faultOf(new TableDamage(8, reason));
  } catch (error2) {
    if (error2 instanceof TableDamage) return faultOf(error2);
    throw error2;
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
function nameFault({ name, path: path4, table }) {
  const named = rangeInName(name);
  const hex = (index) => `0x${index.toString(16).padStart(12, "0")}`;
  if (named && (!table || named[0] === table.minUpdateIndex && named[1] === table.maxUpdateIndex)) return void 0;
  const range = table ? `${hex(table.minUpdateIndex)}-${hex(table.maxUpdateIndex)}` : "<least>-<greatest update index>";
  return {
    path: path4,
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
      const child2 = this.record.reread().varint();
      if (child2 >= this.record.block.position)
        throw this.record.damage("an index entry names a block that is not before it");
      block = this.table.cachedBlock(child2);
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
function recordsOf2({ table, path: path4 }, read, onDamage) {
  return function* ({ prefix, from }) {
    const cursor = new TableCursor(table, "g", Buffer.from(from, "latin1"));
    try {
      while (cursor.next()) {
        const { record } = cursor;
        const name = record.keyText();
        if (!name.startsWith(prefix)) return;
        yield { name, value: record.valueType === DELETION ? void 0 : read(record, path4) };
      }
    } catch (error2) {
      if (!(error2 instanceof TableDamage)) throw error2;
      onDamage(path4);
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
    (_, path4) => path4,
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
    } catch (error2) {
      if (!(error2 instanceof TableDamage)) throw error2;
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
  const unknown = (path4) => ({
    ref: { kind: "broken", name, id: "badReftable", reason: `Its value may be in ${path4}, which is damaged.` },
    path: path4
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
  if (!own && !stat2(`${commonDir}/refs`)?.isDirectory()) {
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
async function readLocalTag(name, checkout) {
  const object = oidInCheckout(checkout, TAGS + name);
  if (!object) return void 0;
  const objects = /* @__PURE__ */ new Map();
  for (let oid = object; ; ) {
    const found = (await readObjects(checkout.objects, [oid])).get(oid);
    const marked = found?.type === "tag" ? tagFields(found.content)?.object : void 0;
    if (!marked) return { object, commit: oid, objects };
    objects.set(oid, found.content);
    oid = marked;
  }
}
function oidInCheckout({ repository }, name) {
  var _stack = [];
  try {
    const store = __using(_stack, openRefStore(repository));
    return resolveOid(store, name);
  } catch (_) {
    var _error = _, _hasError = true;
  } finally {
    __callDispose(_stack, _error, _hasError);
  }
}

// src/release/aliases.ts
async function findAliases(names, source, known = []) {
  const aliases = [];
  for (const name of names) {
    const short = parseShortVersion(name);
    const commit = short && tagIn(source.refs, name)?.commit;
    if (!commit) continue;
    const line = await lineOf(short, source);
    if (line.length && (known.includes(name) || await isAlias(short, commit, line, source)))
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
  const major = release?.numbers.length === 2 && isStable(release) ? release.product + release.v + release.numbers[0] : "";
  const derived = aliases.includes(major) ? [major] : release ? derivedAliases(release) : [];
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
var FULL_VERSION = "is a full version, which must never move";
function requireAliasName(name) {
  const problem = (name ? void 0 : "is empty") ?? (name.includes(",") ? "has a comma; give each alias on its own" : void 0) ?? (/^(?:true|false|yes|no|on|off|none|null|auto)$/i.test(name) ? 'looks like a switch. Write "auto" for v1 and v1.2, or the names of the tags' : void 0) ?? (/^-|["'\]]/.test(name) ? "has a part of a YAML list in it; separate the names by spaces" : void 0) ?? nameProblem(TAGS + name) ?? ((parseVersion(name)?.numbers.length ?? 0) > 2 ? FULL_VERSION : void 0);
  if (problem) throw badInput(`"${name}" cannot be an alias: it ${problem}`);
}
function mustBeAlias(name, tag, release) {
  requireAliasName(name);
  const parsed = parseShortVersion(name);
  const short = parsed && (parsed.product === release?.product || /^$|[/@]$/.test(parsed.product)) ? parsed : void 0;
  const problem = (name === tag ? FULL_VERSION : void 0) ?? (short && !(release && isInLine(release, short)) ? `stands for a series of versions that ${tag} does not belong to` : void 0);
  if (problem) throw badInput(`"${name}" cannot be an alias: it ${problem}`);
  return short;
}

// action/inputs.ts
var FAIL_ON = [...SEVERITIES, "never"];
function oneOf(input, choices, fallback) {
  const typed = getInput(input);
  const chosen = typed ? choices.find((choice) => choice === typed.toLowerCase()) : fallback;
  if (chosen !== void 0) return chosen;
  throw badInput(`${input} is "${typed}", but must be one of ${choices.join(", ")}`);
}
var listIn2 = (input) => getInput(input).split(/[\s,]+/).filter(Boolean);
function nameIn(input, what) {
  const typed = getInput(input);
  if (/^(?:true|false)$/i.test(typed)) throw badInput(`${input} is "${typed}", but must be ${what}, or be left out`);
  return typed;
}
function fileIn(input, workspace) {
  const typed = nameIn(input, "the path of a file");
  let at = node_path_default.resolve(workspace, typed);
  if (typed && stat2(at)?.isDirectory()) throw badInput(`${input} is "${typed}", which is a folder`);
  while (!stat2(at = node_path_default.dirname(at))) ;
  if (typed && !stat2(at).isDirectory()) throw badInput(`${input} is "${typed}", but ${at} is no folder`);
  return typed;
}
function readAliases() {
  const typed = getInput("release-aliases").toLowerCase();
  const names = typed === "true" ? ["auto"] : typed === "false" ? [] : listIn2("release-aliases").map(shortTag);
  for (const name of names)
    if (name !== "auto" && getInput("release").toLowerCase() === "publish") requireAliasName(name);
  return names;
}
function readInputs(workspace) {
  const policy = node_path_default.posix.normalize(nameIn("policy", "the policy's path").replaceAll("\\", "/") || COMMITTED_POLICY);
  if (/^(?:\.\.)?\//.test(policy)) throw badInput(`policy is "${policy}", but must be a path within the repository`);
  const releaseTag = nameIn("release-tag", "the name of a tag");
  const problem = releaseTag && nameProblem(TAGS + shortTag(releaseTag));
  if (problem) throw badInput(`release-tag is "${releaseTag}", which ${problem}`);
  if (getInput("accept") && !getInput("state-file"))
    throw badInput("accept needs state-file, where the decision is kept");
  return {
    token: getInput("token"),
    path: getInput("path") || ".",
    policy,
    failOn: oneOf("fail-on", FAIL_ON, "error"),
    checkName: getInput("check-name"),
    sarifFile: fileIn("sarif-file", workspace),
    stateFile: fileIn("state-file", workspace),
    accept: listIn2("accept"),
    repair: oneOf("repair", ["false", "true"], "false") === "true",
    ownChecks: oneOf("own-checks", ["false", "true"], "false") === "true",
    release: oneOf("release", ["check", "publish"], ""),
    releaseTag,
    releaseAliases: readAliases()
  };
}
function connectionOf(token) {
  const { GITHUB_API_URL: apiUrl, GITHUB_REPOSITORY: repository } = process.env;
  if (!token) throw new Error("there is no token");
  if (!apiUrl || !repository) throw new Error("GITHUB_API_URL or GITHUB_REPOSITORY is not set");
  return { apiUrl, repository, auth: { token } };
}

// action/annotate.ts
async function annotate(summary2, inputs, event, root) {
  const run2 = inputs.checkName ? await createCheckRun(summary2, inputs, event, root) : { url: void 0, annotated: 0 };
  if ("error" in run2) {
    const isForbidden = statusOf(run2.error) === 403 && rateLimitDelay(run2.error) === void 0;
    const reason = messageOf(run2.error) + (isForbidden ? '. That needs the "checks: write" permission, which runs for forks and Dependabot do not get' : "");
    info(
      escapeWorkflowCommands(
        `The check run could not be ${run2.url ? "completed" : "created"}: ${printable(reason)}. Annotating this step instead.`
      )
    );
  }
  const { findings } = summary2;
  process.stdout.write(renderText(findings.slice(0, run2.annotated)));
  process.stdout.write(renderWorkflowCommands(findings.slice(run2.annotated, ANNOTATION_CAP), root));
  if (!summary2.ok && run2.annotated)
    error(
      escapeWorkflowCommands(
        printable(`${headline(findings)}. ${run2.url ? `See ${run2.url}` : "See the job summary."}`)
      ),
      { title: "refguard" }
    );
  return run2.url;
}
async function createCheckRun(summary2, inputs, event, root) {
  const { headSha } = event;
  try {
    const connection = connectionOf(inputs.token);
    if (!headSha) throw new Error("GITHUB_SHA is not set");
    const { GITHUB_SERVER_URL: server, GITHUB_RUN_ID: id } = process.env;
    const runUrl = server && id && `${server}/${connection.repository}/actions/runs/${id}`;
    const name = checkNameFor(inputs, event, summary2.sharesCommit);
    return await publishReport(connection, { name, headSha, root, runUrl }, summary2, process.env);
  } catch (error2) {
    return { url: void 0, annotated: 0, error: error2 };
  }
}
function checkNameFor({ checkName: checkName2, release }, { name, ref, isDeletion, tag }, sharesCommit2 = false) {
  const isCustom = checkName2 !== "refguard";
  const named = (...words) => `${checkName2} (${printable(words.filter(Boolean).join(" ")).slice(0, 200)})`;
  if (release || name === "release")
    return isCustom && !sharesCommit2 ? checkName2 : named("release", sharesCommit2 && tag?.ref);
  if (name === "push")
    return isDeletion || sharesCommit2 || !ref?.startsWith(BRANCHES) ? named(isDeletion ? "delete" : "push", ref) : checkName2;
  if (ref) return named(name, ref);
  return isCustom || ["pull_request", "pull_request_target", "merge_group"].includes(name) ? checkName2 : named("audit");
}

// action/check.ts
init_dispose_symbol();

// src/audit/event.ts
init_dispose_symbol();

// src/judge/policy/load.ts
init_dispose_symbol();

// src/judge/policy/gitolite.ts
init_dispose_symbol();

// src/git/runner.ts
init_dispose_symbol();
var spawnGit = (request) => spawnProgram("git", request);
var spawnProgram = (program, { args, cwd, env, input, output, user }) => new Promise((resolve4, reject) => {
  const child2 = spawn2(program, args, { cwd, env, ...user, stdio: [input ? "pipe" : "ignore", "pipe", "pipe"] });
  const stdout = [];
  const stderr = [];
  child2.on("error", reject);
  if (output) child2.stdout?.pipe(output, { end: false }).on("close", () => child2.kill());
  else child2.stdout?.on("data", (chunk) => stdout.push(chunk));
  child2.stderr?.on("data", (chunk) => stderr.push(chunk));
  child2.on("close", (status) => resolve4({ status, stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr) }));
  child2.stdin?.on("error", () => void 0);
  if (!input || !child2.stdin) return;
  if ("pipe" in input) return void input.pipe(child2.stdin);
  for (const chunk of input) child2.stdin.write(chunk);
  child2.stdin.end();
});

// src/judge/policy/gitolite.ts
async function askGitolite(args, env) {
  const beside = env.GL_BINDIR && node_path_default.join(env.GL_BINDIR, "gitolite");
  const program = beside && linkTarget(beside) ? beside : "gitolite";
  const result = await spawnProgram(program, { args, cwd: "/", env }).catch(() => void 0);
  return result?.status === 0 ? result.stdout.toString().split("\n") : [];
}
function membership(user, { env, repository }, isNamed) {
  const isGitolite = () => env.GL_USER === user && env.GL_BINDIR !== void 0 || isNamed && isGitoliteRepository(repository);
  let groups;
  return async (names) => {
    if (names.includes(user)) return true;
    if (!names.some((name) => name.startsWith("@")) || !isGitolite()) return false;
    groups ??= askGitolite(["list-memberships", "-u", user], env);
    return (await groups).some((group) => group.startsWith("@") && names.includes(group));
  };
}
function isGitoliteRepository({ commonDir }) {
  const update = node_path_default.join(commonDir, "hooks", "update");
  return linkTarget(update)?.isFile() === true && (readText(update, 4096) ?? "").includes("Gitolite::Hooks::Update");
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
  const isThere2 = lstat2(usual) !== void 0;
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
  return lstat2(node_path_default.join(commonDir, misnamed)) ? { policy: void 0, problems: [problem] } : { policy: site ? { ...EMPTY_POLICY, defaults: false, site } : EMPTY_POLICY, problems: [] };
}
async function loadPolicyFile(file, base, site, runsChecks = true) {
  const read = (relative2) => {
    const absolute = node_path_default.resolve(base, relative2);
    const bytes = readBytes(absolute, POLICY_SIZE_LIMIT + 1);
    if (!bytes) throw new Error(node_fs_default.existsSync(absolute) ? "it is not a file" : "there is no such file");
    if (bytes.length > POLICY_SIZE_LIMIT) throw new Error("it is larger than 1 MiB");
    return bytes;
  };
  const { policy, problems } = await readPolicy(file, read, site);
  if (!policy) return { policy, problems };
  const obstacleTo = ({ file: module2 }) => site && !site.allowsOwnChecks ? 'may not run, because the site policy does not say "own-checks: true"' : linkTarget(node_path_default.resolve(base, module2))?.isFile() ? void 0 : "is missing";
  const failing = policy.rules.flatMap(({ check: check2, source }) => {
    const obstacle = check2 && obstacleTo(check2);
    const message = `The check ${check2?.file} ${obstacle}, so every change that this rule matches is refused.`;
    return obstacle ? { id: "policyNotEnforced", ...source, message } : [];
  });
  const located = (check2) => {
    const reason = obstacleTo(check2);
    if (!runsChecks && !reason) return { notRun: "the checks of a file that is given as an argument need --own-checks" };
    return { locate: () => Promise.resolve(reason ? { reason } : node_path_default.resolve(base, check2.file)) };
  };
  return { policy: withChecks(policy, located), problems: [...problems, ...failing] };
}
async function readPolicy(file, read, site) {
  let bytes;
  try {
    bytes = await read(file);
  } catch (error2) {
    return {
      policy: void 0,
      problems: [{ id: "badPolicy", path: file, message: `The policy cannot be read: ${causeOf(error2)}.` }]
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
var USUAL_DEFAULTS = [`${BRANCHES}master`, `${BRANCHES}main`];
function defaultBranchNames(reader, namespace) {
  const head = reader.read("main-worktree/HEAD") ? "main-worktree/HEAD" : "HEAD";
  const named = (namespace ? [head, `${namespace}HEAD`] : [head]).flatMap((name) => resolve3(reader, name).chain.slice(1)).map((name) => splitNamespace(name).visible).filter((name) => name.startsWith(BRANCHES));
  const exists2 = (name) => resolve3(reader, namespace + name).state !== "absent";
  if (!reader.read(head) || named.some((name) => exists2(name) || resolve3(reader, name).state !== "absent")) return named;
  const usual = USUAL_DEFAULTS.filter((name) => !named.includes(name));
  return [...usual.filter((name) => !exists2(name)), ...named, ...usual.filter(exists2)];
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
function impliedRules({ defaults, releaseTags }, builtIns) {
  const named = releaseTags ? [{ ...RELEASE, ...releaseTags }] : [];
  if (!builtIns || !defaults) return named;
  return releaseTags ? [ON_DEFAULT_BRANCH, ...named, ON_REPLACE_REFS] : [ON_DEFAULT_BRANCH, ON_SEMANTIC_VERSIONS, ON_REPLACE_REFS, ON_OTHER_VERSIONS];
}

// src/release/pins.ts
init_dispose_symbol();

// src/remote/judge.ts
init_dispose_symbol();

// src/judge/judge.ts
init_dispose_symbol();

// src/git/owner.ts
init_dispose_symbol();
var NO_GROUP = 65534;
function pathOwnedByAnother({ commonDir, gitDir, dotGit }) {
  const me = process.geteuid?.();
  if (me === void 0) return void 0;
  const paths = [commonDir, gitDir, ...dotGit ? [dotGit, node_path_default.dirname(dotGit)] : []];
  return paths.find((candidate) => lstat2(candidate)?.uid !== me);
}
var isRoot = () => process.geteuid?.() === 0;
function ownerOf(file) {
  const { uid = NO_GROUP, gid = NO_GROUP } = lstat2(file) ?? {};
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

// src/gitdir/gitea.ts
init_dispose_symbol();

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

// src/repo/settings.ts
init_dispose_symbol();

// src/text/time.ts
init_dispose_symbol();
var DAY2 = 864e5;
var UNITS = {
  second: 1e3,
  minute: 6e4,
  hour: 36e5,
  day: DAY2,
  week: 7 * DAY2,
  month: 30 * DAY2,
  year: 365 * DAY2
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

// src/judge/check-store.ts
init_dispose_symbol();

// src/judge/plan.ts
init_dispose_symbol();

// src/judge/names/audit.ts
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
        const example = this.first(`${folder}${stem}/`);
        if (example) found.push({ part: stem, isFolder: true, example });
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
  const path4 = isFolder ? scope.slice(0, -1) : scope;
  const cut2 = path4.lastIndexOf("/") + 1;
  return { folder: path4.slice(0, cut2), part: path4.slice(cut2), isFolder };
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
  const describe4 = (twin) => `${twin.isFolder && !isFolder ? "the folder " : ""}"${twin.part}" (${visible(twin.example)})`;
  const others = twins.slice(0, 3).map(describe4).join(" and ") + (twins.length > 3 ? " and others" : "");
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

// src/judge/plan.ts
var NAME_LIMIT2 = 1024;
var ASK_THE_ADMIN = `Ask the server's admin to run "refguard verify" in this repository.`;
function hasValidName({ ref, old }, report) {
  const problem = nameProblem(ref) ?? (ref.startsWith("refs/") ? void 0 : 'does not begin with "refs/"') ?? (!old && Buffer.byteLength(ref) > NAME_LIMIT2 ? `is longer than ${NAME_LIMIT2} bytes` : void 0);
  const hint = 'Use a name that "git check-ref-format" accepts, such as refs/heads/<branch>.';
  if (problem) report("badRefName", { ref: ref.slice(0, 1024), message: `The name is invalid: it ${problem}.`, hint });
  return !problem;
}
function planTransaction(updates, reader, { zero }, report) {
  const afterwards2 = withValues(
    reader,
    updates.map((update) => [update.ref, update.new])
  );
  const oidOf = (ref, value, refs) => oidIn(value) ?? (refs.read(ref) ? resolveOid(refs, ref) ?? zero : null);
  return updates.map(({ ref, old, new: value }) => ({
    ref,
    old: oidOf(ref, old, reader),
    new: oidOf(ref, value, afterwards2),
    shownAs: ref,
    via: []
  })).filter((update) => update.old !== update.new && (update.old || hasValidName(update, report)));
}
function planPush(updates, reader, namespace, report) {
  const changes = /* @__PURE__ */ new Map();
  for (const { ref, old, new: value } of updates.filter((update) => hasValidName(update, report))) {
    const resolution = resolve3(reader, namespace + ref);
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
    const before = resolution.state === "found" ? resolution.ref.oid : null;
    const earlier = changes.get(name);
    if (earlier && earlier.new !== value) {
      const how = earlier.shownAs === ref ? "It is in this push twice" : `On the server it is the same ref as ${earlier.shownAs}`;
      report("refUpdateConflict", { ref, message: `${how}, and the two values differ.`, hint: "Push one of the two." });
    } else if (before !== old) {
      report("refOldValueMismatch", {
        ref,
        message: describeMismatch(old, before),
        hint: advice("Fetch, merge or rebase onto the new commits, and push again.", "git fetch")
      });
    } else {
      const via = [...earlier?.via ?? [], ...chain.slice(0, -1)];
      changes.set(name, { ref: name, shownAs: earlier?.shownAs ?? ref, via, old: before, new: value });
    }
  }
  return [...changes.values()].filter((change) => change.old !== change.new);
}
function describeMismatch(expected, actual) {
  if (!expected) return "The push would create it, but it already exists.";
  return `The push expects it at ${abbreviate(expected)}, but it has ${actual ? `moved to ${abbreviate(actual)}` : "been deleted"}.`;
}
var SUGGESTIONS = 500;
function checkNewNames(changes, reader, retry, report) {
  const created = changes.filter((change) => !change.old);
  if (!created.length) return [];
  const comingOrGoing = changes.filter((change) => !change.old || !change.new);
  const now = new NameIndex(reader);
  const then = new NameIndex(
    withValues(
      reader,
      comingOrGoing.map((change) => [change.ref, change.new])
    )
  );
  const suggester = new NameSuggester(then);
  let suggestions = 0;
  for (const { ref: name, shownAs: ref } of created) {
    const message = ambiguousPrefix(name);
    if (message)
      report("refNameAmbiguousPrefix", { ref, message, hint: "If it was a slip, delete it and use another name." });
  }
  const couldClash = mayClash(
    created.map(({ ref }) => ref),
    "records" in reader ? reader : void 0
  );
  const doubtful = created.filter(({ ref }) => couldClash(ref) || ownHazards(ref).length);
  return doubtful.flatMap(
    (change) => creationHazards(change.ref, now, then).map((hazard) => {
      report(hazard.id, () => {
        const better = suggestions++ < SUGGESTIONS && suggester.suggest(change.ref, hazard);
        const command = better && retry(change, better);
        const hint = command ? advice("Use another name.", command) : `Use another name${hazard.other ? ", or rename the other ref" : ""}.`;
        return { ref: change.shownAs, twin: hazard.other, message: hazard.message, hint };
      });
      return hazard;
    })
  );
}

// src/judge/check-store.ts
function checkSharedStore(store, report, cache) {
  const seen = /* @__PURE__ */ new Set();
  store.checkShared((id, source) => {
    if (seen.has(id)) return;
    seen.add(id);
    const { path: path4, line } = typeof source === "function" ? source() : source;
    report(id, {
      path: path4,
      line,
      message: "This file is damaged on the server, and writing could lose refs.",
      hint: ASK_THE_ADMIN
    });
  }, cache);
  cache?.save();
}
function checkObjects(changes, typeOf2, report, { hasOld }) {
  return changes.filter(({ ref: name, shownAs: ref, old, new: after2 }) => {
    const type = after2 && typeOf2(after2);
    if (hasOld && old && typeOf2(old) === "missing") {
      const message = `This ref is damaged on the server: its object ${abbreviate(old)} is missing.`;
      report("refMissingObject", { ref, message, hint: ASK_THE_ADMIN });
    } else if (type === "missing") {
      const message = `The object ${after2} is neither in the push nor on the server.`;
      report("refMissingObject", { ref, message, hint: 'Check your clone with "git fsck", and push again.' });
    } else if (type && type !== "commit" && splitNamespace(name).visible.startsWith(BRANCHES)) {
      const hint = type === "tag" ? 'Push the commit that the tag points at: add "^{commit}" to its name.' : "Push a commit.";
      report("branchNotCommit", {
        ref,
        message: `A branch must point at a commit, and ${abbreviate(after2)} is a ${type}.`,
        hint
      });
    } else {
      return true;
    }
    return false;
  });
}
function checkReflogs(changes, store, logs, report) {
  for (const change of changes) {
    const { ref: name, shownAs: ref, old, new: after2 } = change;
    try {
      const blocker = after2 && store.files?.reflogsInTheWay(name, { startsLog: logs(name) }).find((other) => !store.read(other));
      if (blocker) {
        const message = `On the server, a reflog left behind by ${splitNamespace(blocker).visible} is in the way.`;
        report("reflogNameConflict", { ref, message, hint: `Use another name. Or: ${ASK_THE_ADMIN}` });
      }
      if (old) checkTip(change, old, store, report);
    } catch (error2) {
      report("checkSkipped", { ref, message: `Its reflog was not checked: ${causeOf(error2)}.` });
    }
  }
}
function checkTip({ ref: name, shownAs: ref }, current, store, report) {
  const last = firstOf(store.reflog(name, { newestFirst: true }));
  if (!last || last.kind === "entry" && last.newOid === current) return;
  const stored = store.files?.isLocked(name) ? void 0 : store.read(name);
  if (stored?.kind !== "direct" || stored.oid !== current) return;
  if (last.kind === "bad") {
    report("badReflogEntry", {
      ref,
      message: "The last line of its reflog on the server is damaged.",
      hint: ASK_THE_ADMIN
    });
  } else {
    const message = `On the server it moved from ${abbreviate(last.newOid)} to ${abbreviate(current)} without a reflog entry.`;
    report("reflogTipMismatch", { ref, message });
  }
}

// src/judge/default-branch.ts
init_dispose_symbol();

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

// src/judge/default-branch.ts
var FORMAT = { version: 1 };
function remembered(repo) {
  try {
    return parseVersioned(readText(repo.state.pathOf("defaultBranch")) ?? "", FORMAT).value?.refs.map(parseShownName) ?? [];
  } catch {
    return [];
  }
}
function checkDefaultBranch(repo, report) {
  const { repository, reader } = repo;
  const current = defaultBranchNames(reader, "");
  const lost = repository.bare ? remembered(repo).filter((name) => !current.includes(name)) : [];
  for (const ref of lost.filter((name) => resolveOid(reader, name))) {
    const now = current.findLast((name) => resolveOid(reader, name));
    const rule = `{ refs: [${JSON.stringify(showName(ref))}], deny: [delete, force-push] }`;
    report("defaultBranchChanged", {
      ref,
      message: `The default branch has changed: HEAD on the server ${now ? `now names ${now}` : "names no branch now"}. This branch is no longer protected as the default.`,
      hint: `To keep it protected, the admin can point HEAD back at it with "git symbolic-ref", or add this rule to the server's policy: ${rule}`
    });
  }
}

// src/judge/judgement.ts
init_dispose_symbol();
var HAZARDS_AS_ERRORS = new Map(NAME_HAZARDS.map((id) => [id, "error"]));
var ABOUT_NAMES = [...NAME_HAZARDS, "refNameNotAllowed", "badRefName"];
var Judgement = class {
  /** A site policy first, if there is one. */
  layers;
  report;
  /** The keys of the hazards among the new names. */
  hazards = /* @__PURE__ */ new Set();
  /** By a ref, the branches of the same push without whose changes it might not have passed. All are stored names. */
  reliesOn = /* @__PURE__ */ new Map();
  errors = new ErrorsByRef((id) => id);
  bypassed = new ErrorsByRef((finding, { path: path4, line }) => ({
    rule: `${path4}:${line}`,
    finding
  }));
  /** `defaults` are the default branch's names. */
  constructor(loaded, defaults, { limit, namesOnlyWarn, edit, observe }) {
    const gradingBy = (policy2) => {
      const { severities, ignored } = gradingOf(policy2, defaults, HAZARDS_AS_ERRORS);
      const lenient = namesOnlyWarn ? ABOUT_NAMES.filter((id) => severities?.get(id) !== "ignore") : [];
      return { ignored, severities: new Map([...severities ?? [], ...lenient.map((id) => [id, "warning"])]) };
    };
    const layer = (policy2, grading) => {
      const collector = new Collector({
        limit,
        ...grading,
        observe: (id, details) => {
          this.errors.observe(id, details);
          observe?.(id, details);
        }
      });
      const report = (id, source) => {
        const details = edit ? edit(id, typeof source === "function" ? source() : source) : source;
        if (details) collector.report(id, details);
      };
      const reportBypassed = new Collector({ limit: 0, ...grading, observe: this.bypassed.observe }).report;
      return { policy: policy2, ignored: grading?.ignored, collector, report, reportBypassed };
    };
    const { policy } = loaded;
    const own = policy?.site && { ...policy, site: void 0 };
    this.layers = [
      layer(policy?.site ?? policy, policy && gradingBy(policy)),
      ...own ? [layer(own, gradingBy(own))] : []
    ];
    this.report = this.layers[0].report;
    usablePolicy(loaded, this.report);
  }
  findings() {
    return sortFindings(this.layers.flatMap(({ collector }) => collector.findings()));
  }
  /** Whether an error has been found, which an unreadable policy is from the start. */
  isRefusal() {
    return !passes(this.findings(), "error");
  }
  /** Whether an error is about this very ref. Refs go by the names that their user gave. */
  isAtFault(ref) {
    return this.errors.of([ref]) !== void 0;
  }
  /** For the journal record of the ref that has these names. */
  about(...names) {
    return { findings: this.errors.of([...names, void 0]), bypassed: this.bypassed.of(names) };
  }
};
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

// src/judge/own-checks/runner.ts
init_dispose_symbol();
var DEFAULT_CHECK_TIMEOUT = 1e4;
var SCRIPT = "hook-check.cjs";
var OUTPUT_LIMIT = 8192;
var LONGEST2 = 2 ** 31 - 1;
var checkSetupIn = ({ git, settings, warn }) => ({
  ...git.setup,
  timeout: () => settings.checkTimeout() ?? DEFAULT_CHECK_TIMEOUT,
  onOutput: (line) => warn(`a check printed: ${line}`)
});
var CheckRunner = class {
  constructor(setup) {
    this.setup = setup;
  }
  setup;
  running;
  groups = 0;
  output = "";
  newGroup() {
    return this.groups++;
  }
  /** One at a time. The time that `commits` takes is not the check's. */
  call(call, commits) {
    const timeout = Math.min(this.setup.timeout(), LONGEST2);
    const { child: child2 } = this.running ??= this.start(this.setup);
    return new Promise((resolve4, reject) => {
      let [deadline, timer] = [Date.now() + timeout, void 0];
      const settle = () => {
        clearTimeout(timer);
        child2.off("message", onMessage).off("exit", onExit).off("error", onError);
      };
      const fail = (reason) => {
        settle();
        this.stop();
        resolve4({ type: "failed", reason });
      };
      const wait = () => {
        const reason = `did not finish within ${count(timeout / 1e3, "second")}`;
        timer = setTimeout(fail, deadline - Date.now(), reason);
      };
      const onExit = (status, signal) => fail(`ended its process (${signal ?? `status ${status}`})`);
      const onError = (error2) => fail(`could not be started: ${causeOf(error2)}`);
      const onMessage = (message) => {
        if (message.type === "failed") return fail(message.reason);
        if (message.type === "done") return settle(), resolve4(message);
        clearTimeout(timer);
        const asked = Date.now();
        commits().then(
          (answer) => {
            if (this.running?.child !== child2) return;
            deadline += Date.now() - asked;
            wait();
            child2.send({ type: "commits", ...answer });
          },
          (error2) => (settle(), this.stop(), reject(error2))
        );
      };
      child2.on("message", onMessage).on("exit", onExit).on("error", onError);
      wait();
      if (child2.pid) child2.send({ type: "call", ...call });
    });
  }
  [dispose]() {
    this.stop();
    for (const line of this.output.split("\n").filter(Boolean)) this.setup.onOutput(line);
  }
  start({ cwd, env, user }) {
    const script = [node_path_default.join(__dirname, SCRIPT), node_path_default.join(__dirname, "hooks", SCRIPT)].find((file) => lstat2(file));
    if (!script) throw new RefguardError("fileSystem", `${SCRIPT} is missing from ${__dirname}; install refguard again`);
    watchForExit();
    const child2 = spawn2(process.execPath, [script], {
      cwd,
      env: { ...env, NODE_OPTIONS: void 0 },
      ...user,
      stdio: ["ignore", "pipe", "pipe", "ipc"],
      // So that whatever a check has started can be stopped with it.
      detached: process.platform !== "win32"
    });
    child2.on("error", () => void 0);
    for (const stream of [child2.stdout, child2.stderr])
      stream?.on("data", (chunk) => this.output = (this.output + chunk.toString()).slice(0, OUTPUT_LIMIT));
    return { child: child2, cancelCleanup: atExit(() => kill(child2)) };
  }
  stop() {
    if (!this.running) return;
    const { child: child2, cancelCleanup } = this.running;
    this.running = void 0;
    kill(child2);
    cancelCleanup();
    for (const stream of [child2.stdout, child2.stderr]) stream?.destroy();
  }
};
function kill(child2) {
  try {
    process.kill(-child2.pid, "SIGKILL");
  } catch {
    child2.kill("SIGKILL");
  }
}

// src/judge/policy/enforce.ts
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
function ancestorsIn(parents, tips, limit = Infinity) {
  const reached = new Set(tips.filter((oid) => parents.has(oid)));
  for (const oid of reached)
    for (const parent of parents.get(oid)) if (reached.size < limit && parents.has(parent)) reached.add(parent);
  return reached;
}

// src/judge/own-checks/run.ts
init_dispose_symbol();

// src/judge/policy/bases.ts
init_dispose_symbol();
var BaseFinder = class {
  constructor(changes, selector, options) {
    this.changes = changes;
    this.selector = selector;
    this.options = options;
  }
  changes;
  selector;
  options;
  /** For `linear-history` and `signed`, by which all of `old..new` is new. Changes that have the same bases are in one group. */
  sinceOld(matches, scope) {
    const moves = groupBy(matches, ({ change }) => change.old ?? void 0);
    return [
      ...Array.from(moves, ([old, group]) => [{ near: [old], all: () => [old] }, group]),
      ...this.unvouched(
        matches.filter(({ change }) => !change.old),
        scope
      )
    ];
  }
  /** For `commits`, `files` and `check`. The changes of a group have one rule, and the same bases. */
  unvouched(matches, scope) {
    return [...groupBy(matches, ({ rule }) => rule)].flatMap(([rule, own]) => {
      const { namespace } = splitNamespace(own[0].change.ref);
      const landing = this.defaultBranchChange(namespace);
      const isJudged = !landing || this.vouches(landing.ref, rule, scope);
      const keyOf2 = ({ change }) => change === landing && !isJudged ? "default" : change.old && !this.vouches(change.ref, rule, scope) ? change.old : "";
      let tips;
      return Array.from(groupBy(own, keyOf2), ([key, group]) => {
        const branch = this.selector.defaultBranch(namespace);
        const near = [
          ...new Set(
            oidsIn([...group.map(({ change }) => change.old), branch && resolveOid(this.options.reader, branch)])
          )
        ];
        const alongside = isJudged || key === "default" ? void 0 : landing;
        let all;
        const listAll = () => {
          for (const { change } of alongside ? group : []) this.options.onReliance?.(change.ref, alongside.ref);
          tips ??= [...this.tipsUnder(rule, namespace, scope)];
          return [.../* @__PURE__ */ new Set([...near, ...oidsIn([alongside?.new]), ...tips])];
        };
        const mayBeUnjudged = rule.bypass.length || rule.ruleset?.hasBypassActors ? void 0 : this.options.mayBeUnjudged;
        return [{ near, all: () => all ??= listAll(), mayBeUnjudged }, group];
      });
    });
  }
  /** If it is among the changes, as the first push to a repository makes it too. */
  defaultBranchChange(namespace) {
    const afterwards2 = withValues(
      this.options.reader,
      this.changes.map((change) => [change.ref, change.new])
    );
    const name = namespace + defaultBranchNames(afterwards2, namespace).at(-1);
    return this.changes.find((change) => change.ref === name && change.new);
  }
  /** Only branches and tags are sure to have been judged. A host's refs for pull requests, for one, hold whatever a fork has. */
  vouches(name, rule, { ids, skipsTags }) {
    const { visible: visible2 } = splitNamespace(name);
    const isJudged = visible2.startsWith(BRANCHES) || visible2.startsWith(TAGS) && !skipsTags;
    if (!isJudged || isHostsOwn(name) || ids.some((id) => this.options.ignored?.get(id)?.(name))) return false;
    return !!rule.ruleset && rule.require.includes("signed") || this.selector.alwaysBinds(rule, name);
  }
  *tipsUnder(rule, namespace, scope) {
    for (const folder of [BRANCHES, TAGS])
      for (const ref of readableRefs(this.options.vouching ?? this.options.reader, namespace + folder))
        if (ref.kind === "direct" && this.vouches(ref.name, rule, scope)) yield ref.oid;
  }
};
async function withoutVouched(near, tips, bases, history) {
  if (!near?.size || bases.all().length === bases.near.length) return near;
  const rest = await history.newCommits(tips, bases.all());
  const vouched = rest && bases.mayBeUnjudged ? [...near.keys()].filter((oid) => !rest.has(oid)) : [];
  if (!vouched.length) return rest;
  const doubtful = await bases.mayBeUnjudged(vouched, tips, near.size);
  const graph = /* @__PURE__ */ new Map();
  for (const [oid, parents] of near)
    if (rest.has(oid) || doubtful.has(oid) || parents.some((parent) => graph.has(parent))) graph.set(oid, parents);
  return graph;
}
async function newCommitsOf(tips, bases, history) {
  return await withoutVouched(await history.newCommits(tips, bases.near), tips, bases, history);
}
var tipsOfMatches = (matches) => [
  ...new Set(newObjectsOf(matches.map(({ change }) => change)))
];

// src/judge/own-checks/run.ts
var MESSAGE_LIMIT2 = 2e3;
async function runOwnChecks(matches, finder, options, reportViolation) {
  const { history, checks, user } = options;
  const failures = /* @__PURE__ */ new Map();
  for (const [bases, group] of finder.unvouched(
    matches.filter(({ rule }) => rule.check),
    { ids: ["ownCheckFailed"] }
  )) {
    const { rule } = group[0];
    const { file, locate, notRun } = rule.check;
    if (!locate) {
      for (const match of group)
        reportViolation(match, "checkSkipped", `The check ${file} was not run, because ${notRun}.`);
      continue;
    }
    const number = checks.newGroup();
    const commits = () => newCommitsFor(tipsOfMatches(group), bases, history);
    for (const match of group) {
      const { ref, old, new: value } = match.change;
      const run2 = async () => {
        const located = await locate();
        if (typeof located !== "string") return { type: "failed", reason: located.reason };
        return await checks.call(
          { module: located, group: number, ref: splitNamespace(ref).visible, old, new: value, user },
          commits
        );
      };
      const outcome = failures.has(rule) ? void 0 : await run2();
      if (outcome?.type === "failed") failures.set(rule, outcome.reason);
      if (failures.has(rule)) {
        const message = `The check ${file} ${failures.get(rule).slice(0, MESSAGE_LIMIT2).replace(/\.$/, "")}.`;
        reportViolation(
          match,
          "ownCheckFailed",
          message,
          "This is a fault of the check or of its set-up. Tell whoever keeps the policy."
        );
      }
      for (const { message, commit, path: path4, line } of outcome?.type === "done" ? outcome.problems : []) {
        const place = path4 && !options.isBypassed ? { path: path4.slice(0, 1024), line } : void 0;
        const text = `${commit ? `Commit ${abbreviate(commit)}: ` : ""}${message.slice(0, MESSAGE_LIMIT2)}`;
        reportViolation(match, "ownCheckFailed", text, void 0, place);
      }
    }
  }
}
async function newCommitsFor(tips, bases, history) {
  const graph = await newCommitsOf(tips, bases, history);
  const git = graph && await history.gitWith(graph.size ? "files" : "commits", tips, graph.size);
  if (!git) throw new RefguardError("gitFailed", "the commits that an own check asks for can no longer be fetched");
  const targetOf = await peel(
    history,
    tips.filter((oid) => !graph.has(oid))
  );
  return {
    graph: Array.from(graph, ([oid, parents]) => [oid, ...parents].join(" ")).join("\n"),
    targets: Object.fromEntries(tips.map((oid) => [oid, targetOf(oid)])),
    // The check's process is that user's already.
    git: { ...git.setup, user: void 0 }
  };
}

// src/judge/policy/check-content.ts
init_dispose_symbol();

// src/git/path-counter.ts
init_dispose_symbol();

// src/git/object-reader.ts
init_dispose_symbol();
var ObjectReader = class {
  input = new PassThrough();
  waiting = [];
  answered = 0;
  chunks = [];
  length = 0;
  /** How many bytes the next answer has, once its first line is in. */
  needed = 0;
  failure;
  constructor(git) {
    const output = new Writable({ write: (chunk, _, done) => (this.take(chunk), done()) });
    const fail = (error2) => {
      this.failure = error2;
      for (const { reject } of this.waiting.splice(this.answered)) reject(error2);
    };
    git.run(["cat-file", "--batch"], { input: this.input, output }).then(() => fail(new RefguardError("gitFailed", "git cat-file has ended")), fail);
  }
  /** Throws `gitFailed` if it is missing. `name` may be an expression such as `<id>^{tree}`. */
  read(name) {
    if (this.failure) return Promise.reject(this.failure);
    this.input.write(`${name}
`);
    return new Promise((resolve4, reject) => this.waiting.push({ resolve: resolve4, reject }));
  }
  [dispose]() {
    this.input.end();
  }
  take(chunk) {
    this.chunks.push(chunk);
    this.length += chunk.length;
    if (this.length < this.needed) return;
    let bytes = Buffer.concat(this.chunks);
    this.needed = 0;
    for (let start; start = bytes.indexOf(10) + 1; ) {
      const [name, , size] = bytes.toString("latin1", 0, start - 1).split(" ");
      const end = size === void 0 ? start : start + Number(size) + 1;
      if (end > bytes.length) {
        this.needed = end;
        break;
      }
      const { resolve: resolve4, reject } = this.waiting[this.answered++];
      if (size === void 0) reject(new RefguardError("gitFailed", `the object ${name} is missing`));
      else resolve4(bytes.subarray(start, end - 1));
      bytes = bytes.subarray(end);
    }
    if (this.answered === this.waiting.length) this.waiting.length = this.answered = 0;
    this.chunks = [bytes];
    this.length = bytes.length;
  }
};

// src/git/path-counter.ts
var PATH_LIMITS = { commit: 1e7, total: 1e8 };
var TooManyPaths = class extends RefguardError {
  constructor(oid, problem) {
    super("tooLarge", `${oid} ${problem}`);
    this.oid = oid;
    this.problem = problem;
  }
  oid;
  problem;
};
var EMPTY = "";
var PathCounter = class {
  reader;
  byPair = /* @__PURE__ */ new Map();
  counted = /* @__PURE__ */ new Set();
  total = 0;
  constructor(git) {
    this.reader = new ObjectReader(git);
  }
  /** Throws `TooManyPaths` if one of them changes too many, or all that it has been given do together. */
  async checkCommits(commits) {
    for (const oid of commits.filter((one) => !this.counted.has(one))) {
      this.counted.add(oid);
      const own = await this.headerOf(oid);
      const treeOf = (parent) => this.headerOf(parent).then(
        ({ tree }) => tree,
        () => EMPTY
      );
      const before = own.parents.length ? await Promise.all(own.parents.map(treeOf)) : [EMPTY];
      this.add(oid, Math.min(...await Promise.all(before.map((tree) => this.between(tree, own.tree)))));
    }
  }
  async checkTree(oid) {
    this.add(oid, await this.between(EMPTY, oid));
  }
  [dispose]() {
    this.reader[dispose]();
  }
  add(oid, paths) {
    if (paths > PATH_LIMITS.commit)
      throw new TooManyPaths(oid, `changes more than ${count(PATH_LIMITS.commit, "path")}`);
    if ((this.total += paths) > PATH_LIMITS.total)
      throw new TooManyPaths(
        oid,
        `changes more than ${count(PATH_LIMITS.total, "path")}, together with the other new commits`
      );
  }
  async headerOf(commit) {
    const [header = ""] = (await this.reader.read(commit)).toString("latin1").split("\n\n", 1);
    return { tree: /^tree (\w+)/.exec(header)?.[1] ?? EMPTY, parents: header.match(/(?<=^parent )\w+/gm) ?? [] };
  }
  /** The files and folders that differ. */
  between(a, b) {
    return memoized(this.byPair, a < b ? `${a} ${b}` : `${b} ${a}`, async () => {
      if (a === b) return 0;
      const [before, after2] = await Promise.all([this.entriesOf(a), this.entriesOf(b)]);
      const inner = [];
      let paths = 0;
      for (const key of /* @__PURE__ */ new Set([...before.keys(), ...after2.keys()])) {
        const [old = EMPTY, now = EMPTY] = [before.get(key), after2.get(key)];
        if (old === now) continue;
        paths++;
        if (key.startsWith(`${TREE_MODE} `)) inner.push(this.between(old, now));
      }
      return (await Promise.all(inner)).reduce((sum, more) => sum + more, paths);
    });
  }
  /** Git does not mind a tree that has a name twice, or has its names out of order, so each place in it counts. */
  async entriesOf(tree) {
    const entries2 = /* @__PURE__ */ new Map();
    let last = "";
    for (const { mode, name, oid } of tree === EMPTY ? [] : treeEntries(await this.reader.read(tree), tree.length)) {
      const sortsAs = mode === TREE_MODE ? `${name}/` : name;
      entries2.set(sortsAs > last ? `${mode} ${name}` : `${mode} ${name}/${tree}/${entries2.size}`, oid);
      if (sortsAs > last) last = sortsAs;
    }
    return entries2;
  }
};

// src/git/scan-commits.ts
init_dispose_symbol();
var PLAIN_LOG = [
  "log",
  "--no-show-signature",
  "--no-notes",
  "--no-color",
  "--no-use-mailmap",
  "--encoding=UTF-8",
  "-z"
];
var PLAIN_DIFF = ["--raw", "-c", "--root", "--no-abbrev", "--no-renames", "--no-relative", "--ignore-submodules=none"];
var SUBMODULE = "160000";
async function scanCommits(git, commits, visitor) {
  var _stack = [];
  try {
    if (!commits.length) return;
    const { largeFile } = visitor;
    const hasFiles2 = !!(visitor.file ?? largeFile);
    const format = visitor.commit ? "%H%x00%ae%x00%ce%x00%B" : "%H";
    const args = [...PLAIN_LOG, `--format=${format}`, ...hasFiles2 ? PLAIN_DIFF : [], "--no-walk=unsorted", "--stdin"];
    const parser = new LogParser(visitor);
    const fields = splitter("\0");
    const blobs = new Transform({
      transform: (chunk, _2, done) => done(null, Buffer.from(fields(chunk).map(parser.take).join(""), "latin1")),
      flush: (done) => done(null, Buffer.from(parser.endCommit(), "latin1"))
    });
    const isRead = new Promise((resolve4) => blobs.on("close", resolve4));
    const listing = git.run(args, { lines: commits, output: blobs, env: { GIT_FLUSH: "0" } });
    if (!largeFile) blobs.resume();
    const watch = __using(_stack, hasFiles2 ? watchPaths(git, commits, parser) : void 0);
    try {
      await Promise.race([
        Promise.all([listing, largeFile && askSizes(git, blobs, largeFile)]),
        ...watch ? [watch.failure] : []
      ]);
    } catch (error2) {
      blobs.destroy();
      throw error2;
    }
    await isRead;
  } catch (_) {
    var _error = _, _hasError = true;
  } finally {
    __callDispose(_stack, _error, _hasError);
  }
}
var WATCH_INTERVAL = 200;
var BUFFERED = 128;
function watchPaths(git, commits, seen) {
  let counter;
  let timer;
  let isOver = false;
  const failure2 = new Promise((_, reject) => {
    const look = (before) => {
      const { commitCount, fileCount } = seen;
      const isFlood = fileCount > 1e3 * commitCount + 2e5;
      const doubtful = isFlood ? commits : commitCount === before ? commits.slice(Math.max(0, before - 1), before + BUFFERED) : [];
      const counting = doubtful.length ? (counter ??= new PathCounter(git)).checkCommits(doubtful) : Promise.resolve();
      counting.then(
        () => isOver || (timer = setTimeout(look, WATCH_INTERVAL, commitCount)),
        // Git itself says what is wrong with objects that cannot be read.
        (error2) => error2 instanceof TooManyPaths && reject(error2)
      );
    };
    timer = setTimeout(look, WATCH_INTERVAL, 0);
  });
  return {
    failure: failure2,
    [dispose]() {
      isOver = true;
      clearTimeout(timer);
      counter?.[dispose]();
    }
  };
}
async function scanObject(git, { oid, type }, visitor) {
  var _stack = [];
  try {
    const { file, largeFile } = visitor;
    const weigh = (path4, size) => void (largeFile && size > largeFile.over && largeFile.visit(oid, path4, size));
    if (type === "blob") return weigh("", Number((await git.run(["cat-file", "-s", oid])).stdout.toString()));
    const counter = __using(_stack, new PathCounter(git));
    await counter.checkTree(oid);
    const entries2 = splitter("\0");
    await streamTo(git, ["ls-tree", "-r", "-z", "--long", "--full-tree", oid], void 0, (chunk) => {
      for (const entry of entries2(chunk)) {
        const [, kind, blob, size, path4 = ""] = /^\d+ (\w+) (\w+) +(\S+)\t(.*)$/s.exec(entry) ?? [];
        file?.(oid, { path: asText(path4), status: "added", blob: kind === "blob" ? blob : void 0 });
        weigh(asText(path4), Number(size));
      }
    });
  } catch (_) {
    var _error = _, _hasError = true;
  } finally {
    __callDispose(_stack, _error, _hasError);
  }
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
var LogParser = class {
  constructor(visitor) {
    this.visitor = visitor;
  }
  visitor;
  commitCount = 0;
  fileCount = 0;
  oid = "";
  header;
  entry;
  /** Of this commit: the blobs that it writes, each with its line for `cat-file`, and those that it replaces or deletes. */
  written = [];
  replaced = /* @__PURE__ */ new Set();
  /** Takes the log's fields in turn. Returns lines for `cat-file` where sizes are wanted. */
  take = (field) => {
    const { oid, header, entry } = this;
    if (header) {
      if (header.push(asText(field)) < 3) return "";
      const [authorEmail = "", committerEmail = "", message = ""] = header;
      this.visitor.commit({ oid, authorEmail, committerEmail, message: message.trimEnd() });
      this.header = void 0;
    } else if (entry) {
      this.takeFile(entry, field);
      this.entry = void 0;
    } else if (field.includes(":")) {
      this.entry = field.split(" ");
    } else if (field.trim()) {
      this.oid = field.trim();
      this.header = this.visitor.commit && [];
      this.commitCount++;
      return this.endCommit();
    }
    return "";
  };
  /** A blob that the commit only moves to another path is not new. */
  endCommit() {
    const lines = this.written.map(([blob, line]) => this.replaced.has(blob) ? "" : line).join("");
    this.written = [];
    this.replaced.clear();
    return lines;
  }
  /** `entry` has the parents' modes and the file's, the same for the ids, and a letter for each parent. */
  takeFile(entry, path4) {
    const { file, largeFile } = this.visitor;
    const sides = entry.length >> 1;
    const mode = entry[sides - 1];
    const status = mode === "000000" ? "deleted" : /^A+$/.test(entry.at(-1)) ? "added" : "modified";
    const blob = status === "deleted" || mode === SUBMODULE ? void 0 : entry.at(-2);
    this.fileCount++;
    file?.(this.oid, { path: asText(path4), status, blob });
    if (!largeFile) return;
    for (const earlier of entry.slice(sides, -2)) this.replaced.add(earlier);
    if (blob) this.written.push([blob, `${blob} ${this.oid} ${JSON.stringify(path4)}
`]);
  }
};
function askSizes(git, blobs, largeFile) {
  const lines = splitter("\n");
  return streamTo(git, ["cat-file", "--buffer", "--batch-check=%(objectsize) %(rest)"], blobs, (chunk) => {
    for (const line of lines(chunk)) {
      const [, size = "", commit = "", path4 = ""] = parseInt(line) > largeFile.over && /^(\d+) (\w+) (".*)/s.exec(line) || [];
      if (path4) largeFile.visit(commit, asText(JSON.parse(path4)), Number(size));
    }
  });
}

// src/judge/policy/check-content.ts
var FAULTS_SHOWN = 5;
var QUOTED = 200;
var NOTES_MESSAGE = /^(?:Notes (?:added|removed) by 'git [\w -]+'|(?:notes: )?Merged notes from \S+ into \S+(?:\n\nConflicts:(?:\n\t\w+)+)?)$/;
async function checkContent(matches, history, finder, reportViolation) {
  const ruled = matches.filter(({ change, rule }) => change.new && (rule.commits || rule.files));
  for (const [rule, own] of groupBy(ruled, (match) => match.rule)) {
    for (const [bases, group] of finder.unvouched(own, { ids: idsOf(rule) })) {
      if (await checkGroup(rule, group, bases, history, reportViolation)) continue;
      for (const match of group)
        reportViolation(
          match,
          "checkSkipped",
          "Its commits and files were not checked: a commit can no longer be fetched."
        );
    }
  }
}
function idsOf({ commits = {}, files }) {
  return [
    ...Object.keys(commits).map((field) => FIELDS[field].id),
    ...files?.deny.length ? ["filePathDenied"] : [],
    ...files?.maxSize === void 0 ? [] : ["fileTooLarge"],
    ...files ? ["tooManyPaths"] : []
  ];
}
async function checkGroup(rule, group, bases, history, reportViolation) {
  const tips = tipsOfMatches(group);
  const near = await history.newCommits(tips, bases.near);
  if (!near) return false;
  const targetOf = await peel(
    history,
    tips.filter((oid) => !near.has(oid))
  );
  const others = rule.files ? [...new Set(tips.map(targetOf))].filter((oid) => !near.has(oid)) : [];
  const typeOf2 = await history.types(others);
  const objects = others.map((oid) => ({ oid, type: typeOf2(oid) })).filter(({ type }) => type === "tree" || type === "blob");
  if (!near.size && !objects.length) return true;
  const git = await history.gitWith(
    !rule.files ? "commits" : rule.files.maxSize === void 0 ? "trees" : "files",
    tips,
    near.size
  );
  if (!git) return false;
  let found = await findFaults(rule, [...near.keys()], objects, git);
  if (!found.faults.length) return true;
  const graph = await withoutVouched(near, tips, bases, history);
  if (!graph) return false;
  if (found.isCutShort && graph !== near) found = await findFaults(rule, [...graph.keys()], objects, git);
  for (const match of group) {
    const { ref, new: tip } = match.change;
    const target = targetOf(tip);
    const held = graph.has(target) ? ancestorsIn(graph, [target]) : new Set(near.has(target) ? [] : [target]);
    const isNotes = splitNamespace(ref).visible.startsWith("refs/notes/");
    const isOwn = ({ id, commit }) => (
      // The commits after one that has too many paths were not looked at.
      id === "tooManyPaths" || held.has(commit) && !(isNotes && id === "commitMessageNotAllowed" && found.ofNotes.has(commit))
    );
    for (const [id, faults] of groupBy(found.faults.filter(isOwn), (fault) => fault.id)) {
      const shown = faults.slice(0, FAULTS_SHOWN).flatMap(({ descriptions }) => descriptions).slice(0, FAULTS_SHOWN);
      const more = faults.reduce((sum, fault) => sum + fault.count, -shown.length);
      for (const [i, [message, remedy]] of shown.map((describe4) => describe4()).entries())
        reportViolation(
          match,
          id,
          more && i === shown.length - 1 ? `${message} The same goes for ${count(more, "other")}.` : message,
          remedy
        );
    }
  }
  return true;
}
async function findFaults(rule, commits, objects, git) {
  const faults = /* @__PURE__ */ new Map();
  const ofNotes = /* @__PURE__ */ new Set();
  const typeOf2 = (oid) => objects.find((object) => object.oid === oid)?.type ?? "commit";
  const note = (id, commit, describe4) => {
    const fault = memoized(faults, id + commit, () => ({ id, commit, descriptions: [], count: 0 }));
    if (fault.count++ >= FAULTS_SHOWN) return;
    fault.descriptions.push(() => {
      const [message, remedy] = describe4();
      return [
        `The ${typeOf2(commit)} ${abbreviate(commit)} ${message}`,
        typeOf2(commit) === "commit" ? remedy : "Leave this tag out of the push."
      ];
    });
  };
  const visitor = visitorFor(rule, note, ofNotes);
  try {
    await scanCommits(git, commits.toReversed(), visitor);
    for (const object of objects) await scanObject(git, object, visitor);
    return { faults: [...faults.values()], ofNotes, isCutShort: false };
  } catch (error2) {
    if (!(error2 instanceof TooManyPaths)) throw error2;
    note("tooManyPaths", error2.oid, () => [
      `${error2.problem}, so its files cannot be checked.`,
      "Leave that commit out, or push fewer commits at a time."
    ]);
    return { faults: [...faults.values()], ofNotes, isCutShort: true };
  }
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
function visitorFor({ commits, files }, note, ofNotes) {
  const checks = Object.entries(commits ?? {}).map(([field, pattern]) => {
    const { id, noun, of, how } = FIELDS[field];
    let [last, isAllowed] = [void 0, true];
    return (commit) => {
      if (of(commit) !== last) isAllowed = pattern.allows(last = of(commit));
      if (isAllowed) return;
      if (NOTES_MESSAGE.test(commit.message)) ofNotes.add(commit.oid);
      const [{ oid }, quoted] = [commit, last.split("\n", 1)[0].slice(0, QUOTED)];
      note(id, oid, () => [`has the ${noun} "${quoted}", which must ${pattern.description}.`, rewriting(oid, how)]);
    };
  });
  const { maxSize, deny = [] } = files ?? {};
  return {
    commit: commits && ((commit) => checks.forEach((check2) => check2(commit))),
    file: !deny.length ? void 0 : (commit, { path: path4, status }) => {
      const isDeleted = status === "deleted";
      const pattern = deny.find((one) => one.denies(path4, isDeleted));
      if (pattern)
        note("filePathDenied", commit, () => [
          `${isDeleted ? "deletes" : "has"} ${path4.slice(0, 1024)}, but paths that ${pattern.description} are denied.`,
          isDeleted ? rewriting(commit, "put the file back") : takeOut(commit)
        ]);
    },
    largeFile: maxSize === void 0 ? void 0 : {
      over: maxSize,
      visit: (commit, path4, size) => note("fileTooLarge", commit, () => [
        `has ${path4 && `${path4.slice(0, 1024)} with `}${describeSize(size)} (${count(size, "byte")}), but the limit is ${describeSize(maxSize)}.`,
        `${takeOut(commit)} Or move it to Git LFS with "git lfs migrate import".`
      ])
    }
  };
}

// src/judge/policy/check-reach.ts
init_dispose_symbol();
async function checkBanned(changes, { policy, history, hash, undo }, report) {
  const banned = [...policy.banned.keys()].filter((oid) => oid.length === hash.hexLength);
  const moved = changes.filter(({ new: after2 }) => after2);
  if (!banned.length || !moved.length) return;
  const tips = new Set(moved.flatMap(({ old, new: after2 }) => [old ?? [], after2].flat()));
  const held = await history.containing([...tips], banned);
  if (!held)
    return report("checkSkipped", { message: "Banned commits were not looked for: history cannot be fetched." });
  for (const change of moved) {
    const had = change.old ? held(change.old) : void 0;
    const commit = [...held(change.new)].find((oid) => !had?.has(oid));
    if (!commit) continue;
    const remedy = `Your clone still has history that was removed on purpose. Fetch, and copy only your own commits onto the new history with "git cherry-pick". Do not merge or pull.`;
    report("commitBanned", {
      ref: change.shownAs,
      ...policy.banned.get(commit),
      message: `It would bring back the commit ${abbreviate(commit)}, which is banned.`,
      hint: [remedy, undo?.(change)].filter(Boolean).join("\n")
    });
  }
}
async function checkOnBranch(matches, changes, { policy, reader, history, onReliance }, reportViolation) {
  const ruled = matches.filter(({ change, rule }) => change.new && rule.require.includes("on-branch"));
  if (!ruled.length) return;
  const afterwards2 = withValues(
    reader,
    changes.map((change) => [change.ref, change.new])
  );
  const { namespace } = splitNamespace(ruled[0].change.ref);
  const allowed = policy.releaseBranches.length ? [...afterwards2.refs(() => void 0)(rangeOf(namespace + BRANCHES))].map(({ name }) => name.slice(namespace.length)).filter((name) => policy.releaseBranches.some((pattern) => pattern.matches(name, false))) : [];
  const branches = [...defaultBranchNames(afterwards2, namespace), ...allowed].map(
    (name) => resolve3(afterwards2, namespace + name).name
  );
  const tips = oidsIn(branches.map((name) => resolveOid(afterwards2, name)));
  const isAllowed = new Set(branches);
  for (const branch of changes.filter(({ ref }) => isAllowed.has(ref)))
    for (const { change } of ruled) if (change !== branch) onReliance?.(change.ref, branch.ref);
  const commitOf2 = await peel(
    history,
    ruled.map(({ change }) => change.new)
  );
  const stray = await history.notReached(
    [...new Set(ruled.map(({ change }) => commitOf2(change.new)))],
    [...new Set(tips)]
  );
  const where = `the default branch${policy.releaseBranches.length ? ", or a branch that the policy allows for releases" : ""}`;
  for (const match of ruled) {
    const commit = commitOf2(match.change.new);
    if (stray.has(commit))
      reportViolation(
        match,
        "refNotOnBranch",
        `${abbreviate(commit)} is not a commit on ${where}.`,
        "Merge it first, or push the branch along with it."
      );
  }
}

// src/judge/policy/select.ts
init_dispose_symbol();
var isTag = ({ ref }) => splitNamespace(ref).visible.startsWith(TAGS);
var RuleSelector = class {
  constructor(policy, reader, builtIns, user, ignoresCase = false) {
    this.policy = policy;
    this.reader = reader;
    this.user = user;
    this.ignoresCase = ignoresCase;
    this.implied = impliedRules(policy, builtIns);
  }
  policy;
  reader;
  user;
  ignoresCase;
  implied;
  namespaces = /* @__PURE__ */ new Map();
  /** Whoever makes the change: `bypass` is for the caller to apply. */
  rulesFor(change) {
    const { rules } = this.policy;
    const aliases = rules.length && change.old ? this.aliasesOf(change.ref) : [];
    const names = [change.ref, ...change.via, ...aliases].map(splitNamespace);
    const binds = (rule) => names.some(
      ({ namespace, visible: visible2 }) => appliesTo(
        this.user === void 0 ? { ...rule, exclude: rule.exclude.filter((pattern) => !isPersonal(pattern)) } : rule,
        visible2,
        this.about(namespace).defaults.includes(visible2),
        this.spellingsIn(visible2)
      )
    );
    const own = rules.filter(binds);
    const replaced = own.flatMap((rule) => rule.warnOnly || this.dependsOnUnknownUser(rule) ? [] : rule.deny);
    const builtIn = this.implied.filter((rule) => change.old || !rule.exceptAliases).filter(binds).map((rule) => ({ ...rule, deny: rule.deny.filter((action) => !replaced.includes(action)) }));
    return [...own, ...builtIn];
  }
  spellingsIn(name) {
    const { user } = this;
    const parts = this.ignoresCase && user ? Array.from(name, (_, i) => name.slice(i, i + user.length)) : [];
    return [.../* @__PURE__ */ new Set([user, ...parts.filter((part) => part.toLowerCase() === user.toLowerCase())])];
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
          const target = resolve3(this.reader, symref.name).name;
          known.aliases.set(target, [...known.aliases.get(target) ?? [], symref.name]);
        }
      }
    }
    return known.aliases.get(name) ?? [];
  }
};
function forUnknownUser(matches, selector, report) {
  const lenient = /* @__PURE__ */ new Map();
  return matches.flatMap(({ change, rule }) => {
    const skip = (message) => report("checkSkipped", { ref: change.shownAs, ...rule.source, message });
    if (selector.dependsOnUnknownUser(rule)) {
      skip("A rule depends on the name of the user who makes the change, which is not known here.");
      return [];
    }
    if (!rule.bypass.length) return { change, rule };
    if (change.new && rule.deny.includes(change.old ? "update" : "create"))
      skip(`Only some users may ${change.old ? "move" : "create"} it, and who does so is not known here.`);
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

// src/judge/policy/signatures.ts
init_dispose_symbol();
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
  async run(matches, finder) {
    const signed = matches.filter(({ change, rule }) => change.new && rule.require.includes("signed"));
    try {
      await this.checkTags(signed.filter(({ change }) => isTag(change)));
      const scope = { ids: Object.values(FAULTS).map(([id]) => id), skipsTags: true };
      for (const [bases, group] of finder.sinceOld(
        signed.filter(({ change }) => !isTag(change)),
        scope
      ))
        for (const match of group) await this.checkCommits(match, bases);
      await this.checkPush(matches.filter(({ rule }) => rule.require.includes("signed-push")));
    } finally {
      for (const { verifier } of this.verifiers.values()) verifier.close();
    }
  }
  async checkTags(matches) {
    const objects = await this.setup.history.read(matches.map(({ change }) => change.new));
    for (const match of matches) {
      const { ref } = match.change;
      const oid = match.change.new;
      const object = objects.get(oid);
      if (object?.type !== "tag") {
        const signature2 = object ? { status: "unsigned" } : { status: "cannotCheck", reason: "it can no longer be fetched" };
        this.judge(match, object ? "A lightweight tag" : "The tag", signature2, "git tag --force --sign");
        continue;
      }
      const signature = await this.verify(match, oid, object.content, "tag");
      if (!this.judge(match, "The tag", signature, "git tag --force --sign")) continue;
      const problem = innerNameProblem(object.content, splitNamespace(ref).visible);
      if (problem) this.reportViolation(match, "tagNameMismatch", problem, "Sign a new tag under this name.");
      else this.setup.onGoodTag?.(`The tag has a good signature${whose(signature)}.`);
    }
  }
  async checkCommits(match, bases) {
    const { history } = this.setup;
    const graph = await newCommitsOf([match.change.new], bases, history);
    const commits = graph && [...graph.keys()];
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
      if (this.setup.isBypassed && good.length < batch.length) return;
    }
  }
  async checkPush(matches) {
    const { push: push2, history, hash } = this.setup;
    if (!matches.length || push2.kind === "notAPush") return;
    const content = push2.kind === "certificate" ? (await history.read([push2.oid])).get(push2.oid)?.content : void 0;
    const lines = new Set(content && decode(content).split("\n"));
    for (const match of matches) {
      const { old, new: value, shownAs } = match.change;
      if (push2.kind === "unknown") {
        this.reportViolation(
          match,
          "checkSkipped",
          "Whether its push is signed was not checked: only a hook on the server sees that."
        );
      } else if (push2.kind === "hidden") {
        this.judge(match, "The push", { status: "cannotCheck", reason: "only the pre-receive hook can see it" }, "");
      } else if (push2.kind !== "certificate" || !content || !lines.has(`${old ?? hash.zero} ${value ?? hash.zero} ${shownAs}`)) {
        this.judge(match, "The push", { status: "unsigned" }, "git push --signed");
      } else if (this.judge(match, "The push", await this.verify(match, push2.oid, content, "tag"), "git push --signed") && push2.nonce !== "OK") {
        const message = `The push certificate's nonce is ${push2.nonce ?? "absent"}, not OK, so it may be the replay of an earlier push.`;
        this.reportViolation(match, "badPushNonce", message, nonceRemedy(push2.nonce));
      }
    }
  }
  verify({ rule }, oid, content, kind) {
    const { keys } = rule;
    if (!keys) return Promise.resolve({ status: "cannotCheck", reason: "the policy names no trusted keys" });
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

// src/judge/policy/enforce.ts
var AFTERWARDS = new Map([
  ...["createDenied", "updateDenied", "deleteDenied"].map((id) => [id, void 0]),
  ["forcePushDenied", "What it has dropped is no longer on this ref."],
  ["refNotOnBranch", "Merge its commit, or take the ref back."],
  [
    "filePathDenied",
    "The file is on the remote already. If it holds a secret, revoke that: removing the commit does not unpublish it."
  ]
]);
async function enforce(changes, enforcement, report) {
  const { policy, reader, user, builtIns, reportBypassed } = enforcement;
  const selector = new RuleSelector(policy, reader, builtIns, user, enforcement.ignoresCase);
  const all = changes.flatMap((change) => selector.rulesFor(change).map((rule) => ({ change, rule })));
  const binding = await withoutAliases(all, changes, enforcement);
  const matches = enforcement.isByHost ? binding.filter(({ rule }) => !selector.dependsOnUnknownUser(rule)) : user === void 0 ? forUnknownUser(binding, selector, report) : binding;
  const bypassed = /* @__PURE__ */ new Set();
  for (const rule of user === void 0 || policy.groups.has(user) ? [] : new Set(matches.map((match) => match.rule)))
    if (rule.bypass.length && await enforcement.isAmong(rule.bypass)) bypassed.add(rule);
  const context = { changes, bases: new BaseFinder(changes, selector, enforcement) };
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
    { ...enforcement, isBypassed: true },
    reportBypassed
  ).catch(() => void 0);
}
async function withoutAliases(matches, changes, { reader, history, aliases }) {
  const kept = [];
  let afterwards2;
  for (const match of matches) {
    const { change, rule } = match;
    const { namespace, visible: visible2 } = splitNamespace(change.ref);
    if (rule.exceptAliases && aliases?.includes(visible2)) continue;
    const short = rule.exceptAliases && parseShortVersion(visible2.slice(TAGS.length));
    if (!short || !await wasAlias(short, change.old, { refs: reader, history }, namespace)) {
      kept.push(match);
      continue;
    }
    afterwards2 ??= {
      history,
      refs: withValues(
        reader,
        changes.map(({ ref, new: value }) => [ref, value])
      )
    };
    const commit = change.new && (await peel(history, [change.new]))(change.new);
    if (commit && await isOnLine(commit, await lineOf(short, afterwards2, namespace), afterwards2, namespace)) continue;
    const message = `It is an alias, which others rely on. It should always be at one of the ${short.name}.x releases.`;
    kept.push({ change, rule: { ...rule, warnOnly: true, message } });
  }
  return kept;
}
async function checkMatches(matches, { changes, bases }, enforcement, report) {
  const { history } = enforcement;
  const reportViolation = ({ change, rule }, id, message, remedy, place) => {
    const { visible: visible2 } = splitNamespace(change.ref);
    const alias = change.via.length ? ` (${change.shownAs} is a symref to ${visible2}.)` : "";
    const mayBeBypassed = rule.ruleset?.hasBypassActors && !rule.warnOnly && id !== "checkSkipped";
    const hints = mayBeBypassed && enforcement.onGitHub ? [rule.message, "GitHub lets this through only for those who may bypass the ruleset."] : [
      rule.message,
      mayBeBypassed && "Those who may bypass it on GitHub may not here.",
      enforcement.hasLanded?.(change) ? AFTERWARDS.has(id) ? AFTERWARDS.get(id) : remedy : remedy,
      enforcement.undo?.(change)
    ];
    report(id, {
      ref: change.shownAs,
      ...place ?? rule.source,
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
  await checkLinear(matches, history, reportViolation, bases);
  await new SignatureCheck(enforcement, reportViolation).run(matches, bases);
  await runOwnChecks(matches, bases, enforcement, reportViolation);
}
var wayOn = ({ message, remedy }) => message ? remedy : 'Leave this ref out of the push, or ask whoever keeps the policy to add you to the "bypass" list of the rule.';
function checkAction(match, reportViolation) {
  const { change, rule } = match;
  if (!change.new) {
    if (rule.deny.includes("delete")) reportViolation(match, "deleteDenied", "It may not be deleted.", wayOn(rule));
  } else if (change.old) {
    if (rule.deny.includes("update")) reportViolation(match, "updateDenied", "It may not be moved.", wayOn(rule));
  } else if (rule.deny.includes("create")) {
    reportViolation(match, "createDenied", "It may not be created.", wayOn(rule));
  } else {
    const short = splitNamespace(change.ref).visible.replace(/^refs\/(?:heads\/|tags\/)?/, "");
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
    const { old, new: after2 } = match.change;
    const { deny } = match.rule;
    return old && after2 && deny.includes("force-push") && !deny.includes("update") ? [{ match, before: old, after: after2 }] : [];
  });
  const isFastForward = await history.fastForwards(moves.filter(({ match }) => !isTag(match.change)));
  for (const move of moves) {
    const [from, to] = [abbreviate(move.before), abbreviate(move.after)];
    if (isTag(move.match.change)) {
      reportViolation(
        move.match,
        "forcePushDenied",
        `It may not be forced from ${from} to ${to}.`,
        wayOn(move.match.rule)
      );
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
  const tags = matches.filter(({ change, rule }) => change.new && isTag(change) && rule.require.includes("annotated"));
  const typeOf2 = await history.types(tags.map(({ change }) => change.new));
  for (const match of tags) {
    if (typeOf2(match.change.new) === "tag") continue;
    reportViolation(
      match,
      "tagNotAnnotated",
      "It must be an annotated tag.",
      'Make it again with "git tag --force --annotate".'
    );
  }
}
async function checkLinear(matches, history, reportViolation, finder) {
  const ruled = matches.filter(({ change, rule }) => change.new && rule.require.includes("linear-history"));
  for (const [bases, group] of finder.sinceOld(ruled, { ids: ["historyNotLinear"] })) {
    const tips = tipsOfMatches(group);
    const isMerge = (oid, graph2) => graph2.get(oid).length > 1;
    const near = await history.newCommits(tips, bases.near);
    if (near && ![...near.keys()].some((oid) => isMerge(oid, near))) continue;
    const graph = await withoutVouched(near, tips, bases, history);
    const commitOf2 = graph && await peel(
      history,
      tips.filter((oid) => !near.has(oid))
    );
    for (const match of group) {
      const merge2 = graph && [...ancestorsIn(graph, [commitOf2(match.change.new)])].find((oid) => isMerge(oid, graph));
      if (!graph)
        reportViolation(match, "checkSkipped", "Linear history was not checked: a commit can no longer be fetched.");
      if (merge2)
        reportViolation(
          match,
          "historyNotLinear",
          `Its history must be linear, but ${abbreviate(merge2)} is a merge.`,
          "Rebase instead of merging."
        );
    }
  }
}

// src/judge/routing.ts
init_dispose_symbol();
var isIn = (folder, name) => `${name}/`.startsWith(`${folder.replace(/\/+$/, "")}/`);
function withoutHidden(updates, config, namespace) {
  const settings = config.entries.filter(([key]) => key === "transfer.hiderefs" || key === "receive.hiderefs").map(([, value]) => /^(!?)(\^?)(.*)$/s.exec(value));
  return updates.filter(({ ref }) => {
    const last = settings.findLast(([, , byStoredName, folder]) => isIn(folder, byStoredName ? namespace + ref : ref));
    return !last || last[1] === "!";
  });
}
function procReceiveUpdates(config) {
  const settings = config.entries.filter(([key]) => key === "receive.procreceiverefs").map(([, value]) => /^(?:([^:]*):)?(.*)$/s.exec(value));
  return ({ ref, old, new: newOid }) => {
    const action = !old ? "a" : !newOid ? "d" : "m";
    return settings.some(
      ([, modifiers = "amd", folder]) => modifiers.includes(action) && isIn(folder, ref) !== modifiers.includes("!")
    );
  };
}
var isPullRequestRef = (name) => isIn("refs/pull", name);
function deletionsGitWillReject({ config, reader, store }, namespace) {
  const denyCurrent = config.get("receive.denyDeleteCurrent")?.toLowerCase() ?? "refuse";
  const protectsCurrent = parseBoolean(denyCurrent) ?? !["ignore", "warn"].includes(denyCurrent);
  let current;
  return ({ ref, shownAs, new: after2 }) => {
    if (after2) return false;
    const pushed = namespace + shownAs;
    current ??= (store?.worktrees() ?? [reader]).map((worktree) => resolve3(worktree, "HEAD").name);
    return shownAs.startsWith(BRANCHES) && config.boolean("receive.denyDeletes") === true || protectsCurrent && current.includes(pushed) || store?.files?.canDelete(ref) === false;
  };
}

// src/judge/judge.ts
var SHOWN_TO_PUSHER = 20;
var ASKED_AHEAD = 3;
async function judge(updates, target, options) {
  var _stack = [];
  try {
    const { via, namespace = "", edit, observe } = options;
    const { reader } = target;
    const repo = "repository" in target ? target : void 0;
    const server = via === "push" || via === "replay" ? repo : void 0;
    const store = via === "push" ? repo?.store : void 0;
    if (server) askAhead(updates, server.history).catch(() => void 0);
    const loaded = options.policy ?? await loadPolicy(repo);
    const isCopy = (options.isInternal || options.isByHost) && updates.every(({ ref }) => isPullRequestRef(ref));
    const judgement = new Judgement(isCopy ? onlyBansOf(loaded) : loaded, defaultBranchNames(reader, namespace), {
      limit: repo && SHOWN_TO_PUSHER,
      namesOnlyWarn: via === "fetch",
      edit,
      observe
    });
    const { report } = judgement;
    if (store && !isCopy) checkSharedStore(store, report, options.soundFiles);
    if (judgement.isRefusal()) return judgement;
    const { hash, history, isGitHub } = "repository" in target ? { hash: target.repository.hash, history: target.history, isGitHub: false } : { ...target, history: target.historyFor(report) };
    const judged = server ? withoutHidden(updates, server.config, namespace) : updates;
    let changes = via === "transaction" || via === "fetch" ? planTransaction(judged, reader, hash, report) : planPush(judged, reader, namespace, report);
    if (server || via === "pre-push")
      changes = checkObjects(changes, await history.types(oidsOf(changes)), report, { hasOld: via === "push" });
    const requests = new Set(server && judged.filter(procReceiveUpdates(server.config)).map(({ ref }) => ref));
    const stored = isCopy ? [] : changes.filter(({ shownAs }) => !requests.has(shownAs));
    const gitWillReject = server && deletionsGitWillReject(server, namespace);
    const retry = options.retry ?? pushInstead("origin", namespace);
    for (const { key } of checkNewNames(
      stored.filter((change) => !gitWillReject?.(change)),
      reader,
      retry,
      report
    ))
      judgement.hazards.add(key);
    if (repo && store) checkReflogs(stored, store, startsLog(repo.config, repo.repository.bare), report);
    if (repo && via === "push" && !isCopy) checkDefaultBranch(repo, report);
    const user = options.isByHost ? void 0 : options.user ?? repo?.user;
    const ignoresCase = repo && (!!repo.env.GITEA_PUSHER_NAME || options.user !== void 0 && !!giteaScriptOf(repo.repository));
    const { push: push2 = { kind: "unknown" } } = options;
    const isAmong2 = repo && !ignoresCase ? options.isAmong ?? membership(user, repo, options.user !== void 0) : loginAmong(user);
    const checks = __using(_stack, new CheckRunner(repo ? checkSetupIn(repo) : options.checkSetup));
    const onReliance = (ref, branch) => void memoized(judgement.reliesOn, ref, () => /* @__PURE__ */ new Set()).add(branch);
    const known = {
      ...options,
      checks,
      onReliance,
      reader,
      history,
      hash,
      push: push2,
      user,
      isAmong: isAmong2,
      ignoresCase,
      onGitHub: isGitHub
    };
    for (const layer of judgement.layers) {
      const reportBypassed = repo && layer.reportBypassed;
      const builtIns = repo?.repository.bare ?? true;
      if (layer.policy)
        await enforce(
          changes,
          { ...known, policy: layer.policy, ignored: layer.ignored, builtIns, reportBypassed },
          layer.report
        );
    }
    return judgement;
  } catch (_) {
    var _error = _, _hasError = true;
  } finally {
    __callDispose(_stack, _error, _hasError);
  }
}
function onlyBansOf({ policy, readablePart }) {
  const bansOf = (one) => ({ ...one, rules: [], defaults: false, site: one.site && bansOf(one.site) });
  return { policy: bansOf(policy ?? readablePart ?? EMPTY_POLICY), problems: [] };
}
var pushInstead = (remote, namespace = "") => (change, name) => shellCommand("git", "push", remote, `${abbreviate(change.new ?? "")}:${name.slice(namespace.length)}`);
function askAhead(updates, history) {
  const moves = updates.flatMap(({ old: before, new: after2 }) => before && after2 ? { before, after: after2 } : []);
  return Promise.all([history.types(oidsOf(updates)), history.fastForwards(moves.length <= ASKED_AHEAD ? moves : [])]);
}
var loginAmong = (user) => (names) => Promise.resolve(names.some((name) => name.toLowerCase() === user?.toLowerCase()));

// src/remote/judge.ts
var UNKNOWN = "unknown";
function judgeOnRemote(updates, remote, options) {
  const { policy, refs = remote.refs, isOutgoing, edit = (_, details) => details } = options;
  const stateOf2 = new Map(updates.map(({ ref, state }) => [ref, state]));
  const moved = updates.filter(({ ref, old }) => old !== (resolveOid(refs, ref) ?? null));
  const target = {
    reader: withValues(
      refs,
      moved.map(({ ref, old }) => [ref, old])
    ),
    hash: remote.refs.hash,
    isGitHub: remote.isGitHub,
    historyFor: options.historyFor ?? ((report) => remote.historyFor(report))
  };
  const withCostOfRename = (id, details) => {
    const { ref = "", hint } = details;
    const isThere2 = NAME_HAZARDS.includes(id) && ref.startsWith(BRANCHES) && stateOf2.get(ref) !== "proposed";
    return isThere2 ? { ...details, hint: hint?.replace(/^Use another name[^\n]*/, `Rename it. ${CLOSES_PULL_REQUEST}`) } : details;
  };
  return judge(updates, target, {
    ...options,
    via: isOutgoing ? "pre-push" : "remote",
    policy: { policy, problems: [] },
    retry(change, better) {
      const { shownAs: ref } = change;
      if (stateOf2.get(ref) === "proposed") return isOutgoing ? pushInstead(remote.name)(change, better) : void 0;
      return isReleaseName(ref, policy) ? void 0 : renameCommand(remote.name, ref, better, change.new ?? "");
    },
    hasLanded: ({ shownAs }) => stateOf2.get(shownAs) !== "proposed",
    undo: ({ shownAs: ref, old, new: value }) => stateOf2.get(ref) !== "done" ? void 0 : old === UNKNOWN ? `This event does not say where it was. Push it again from a clone that has it${ref.startsWith(BRANCHES) ? ", or restore it from the Activity page" : ""}.` : (options.undo ?? ((change) => undoHint(remote.name, change)))({ ref, old, new: value }),
    // Whoever created it may well have been allowed to.
    edit: (id, details) => id === "createDenied" && stateOf2.get(details.ref ?? "") === "standing" ? void 0 : edit(id, withCostOfRename(id, details))
  });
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
    newCommits: (tips, bases) => history.newCommits(tips, bases),
    gitWith: (content, tips, depth) => history.gitWith(content, tips, depth),
    containing: (tips, commits) => history.containing(
      tips.filter((oid) => oid !== UNKNOWN),
      commits
    ),
    notReached: (commits, tips) => history.notReached(commits, tips),
    read: (oids) => history.read(oids.filter((oid) => oid !== UNKNOWN))
  };
}
var CLOSES_PULL_REQUEST = "That closes an open pull request from this branch, also if you do it in the web interface: open a new one afterwards.";
function renameCommand(remote, from, to, oid) {
  return `${fetch(remote, oid)} && ${push(remote, from, oid, `${oid}:${to}`, `:${from}`)}`;
}
function undoHint(remote, { ref, old: before, new: after2 }) {
  const keep = after2 && `refs/undone/${abbreviate(after2)}`;
  const words = [
    `This command rolls the change back${keep ? `, and keeps what was pushed as ${keep} in your clone` : ""}.`,
    ...!before && ref.startsWith(BRANCHES) ? ["Deleting the branch closes any pull request from it."] : [],
    ...before && after2 && ref.startsWith(TAGS) ? ["Clones that have fetched the moved tag keep it until they fetch with --force."] : [],
    ...before ? [`If the remote no longer has ${abbreviate(before)}, run it in a clone that does.`] : []
  ];
  const wanted = [before, after2 && `${after2}:${keep}`].filter((refspec) => refspec !== null);
  return advice(words.join(" "), fetch(remote, ...wanted), push(remote, ref, after2, `${before ?? ""}:${ref}`));
}
var fetch = (remote, ...refspecs) => shellCommand("git", "fetch", remote, ...refspecs);
function push(remote, ref, expected, ...refspecs) {
  const atomic = refspecs.length > 1 ? ["--atomic"] : [];
  return shellCommand("git", "push", ...atomic, `--force-with-lease=${ref}:${expected ?? ""}`, remote, ...refspecs);
}

// src/remote/policy.ts
init_dispose_symbol();
async function policyAt(remote, commit, file) {
  const files = /* @__PURE__ */ new Map();
  let state = commit ? "found" : "absent";
  let failure2;
  const read = async (path4) => {
    if (/^(?:\.\.)?\//.test(path4)) throw new Error("it is outside the repository");
    const content = await remote.readFile(commit ?? "", path4).catch((error2) => {
      if (codeOf(error2) !== "badInput") failure2 = error2;
      throw error2;
    });
    if (content && content !== "gone") return files.set(path4, content).get(path4);
    if (path4 === file) state = content ?? "absent";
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
  const path4 = file.replace(/yml$/, "yaml");
  if ((await policyAt(remote, commit, path4)).state !== "found") return;
  report("policyNotEnforced", { path: path4, message: "This file is not read.", hint: `Rename it to ${file}.` });
}
function isSamePolicy(a, b) {
  return a.state === b.state && a.files.size === b.files.size && [...a.files].every(([path4, bytes]) => b.files.get(path4)?.equals(bytes));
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

// src/release/oddities.ts
init_dispose_symbol();

// src/release/manifests.ts
init_dispose_symbol();
var PLACEHOLDER = /^(?:0(?:\.0)*(?![.\d]*[1-9])|9{2,}\.)|development|placeholder|semantic|managed|replace|[$%{@<]|^\D/i;
function inPackageJson(text) {
  try {
    const { name, version, workspaces, private: isPrivate } = JSON.parse(text);
    return workspaces || isPrivate || typeof version !== "string" ? void 0 : { name: String(name), version };
  } catch {
    return void 0;
  }
}
var inToml = (...tables) => (text) => {
  const sections = text.split(/^[ \t]*(?=\[+[\w.'" -]+\]+[ \t]*(?:#.*)?\r?$)/m);
  const section = tables.map((table) => sections.find((one) => one.startsWith(`[${table}]`))).find(Boolean) ?? "";
  const valueOf2 = (key) => new RegExp(`^[ \\t]*${key}[ \\t]*=[ \\t]*["']([^"'\\n]*)["']`, "m").exec(section)?.[1];
  return { name: valueOf2("name"), version: valueOf2("version") };
};
var MANIFESTS = {
  "package.json": inPackageJson,
  "Cargo.toml": inToml("package"),
  "pyproject.toml": inToml("project", "tool.poetry")
};
async function statedVersions({ product, commit }, remote) {
  const reading = Object.entries(MANIFESTS).map(async ([file, parse]) => {
    const content = await remote.readFile(commit, file).catch((error2) => {
      if (codeOf(error2) !== "badInput") throw error2;
    });
    const { name, version } = Buffer.isBuffer(content) && parse(decodeText(content)) || {};
    const isMeant = !product || product.slice(0, -1) === name;
    return version && isMeant && !PLACEHOLDER.test(version) ? [{ file, name, version }] : [];
  });
  return (await Promise.all(reading)).flat();
}
function agrees({ numbers }, { version }) {
  const plain2 = (parts) => parts.map((part) => BigInt(part)).join(".").replace(/(?:\.0)+$/, "");
  return plain2(numbers) === plain2(/^\d+(?:\.\d+)*/.exec(version)[0].split("."));
}
async function checkManifests(release, before, remote, report) {
  const stated = await statedVersions(release, remote);
  if (!stated.length || stated.some((one) => agrees(release, one))) return;
  const earlier = before ? await statedVersions(before, remote) : [];
  for (const { file, version } of stated) {
    if (earlier.some((one) => one.file === file && one.version === version && !agrees(before, one))) continue;
    report("releaseVersionMismatch", {
      ref: TAGS + release.name,
      path: file,
      message: `At this tag, ${file} has the version ${version.slice(0, 100)}, so the package would be published as that.`,
      hint: "Raise the version there first. If the tag has been pushed, release the next version: a release must not move."
    });
  }
}

// src/release/oddities.ts
var SHARING = { onBranch: 5, offBranch: 3 };
var BRANCHES_ASKED = 200;
function releasesByProduct(tags, policy) {
  const releases = Array.from(tags).flatMap(([name, { commit }]) => {
    const version = isReleaseName(TAGS + name, policy) && parseVersion(name);
    return version && isStable(version) ? { ...version, commit } : [];
  });
  return groupBy(releases, ({ product }) => product);
}
async function findCrowds(tags, pins, policy, remote) {
  const unpinned = [...tags].filter(([name, { commit }]) => pins.get(name)?.tag?.commit !== commit);
  const crowds = [];
  for (const [commit, sharing] of groupBy(unpinned, ([, tag]) => tag.commit)) {
    if (sharing.length < SHARING.offBranch) continue;
    for (const same of releasesByProduct(sharing, policy).values()) {
      const own = same.filter((one) => !parseShortVersion(one.name) || !same.some((other) => isInLine(other, one))).sort(compareVersions);
      const distinct = own.filter((one, i) => !i || compareVersions(own[i - 1], one)).length;
      if (distinct >= SHARING.onBranch || distinct >= SHARING.offBranch && !await isOnSomeBranch(commit, remote))
        crowds.push(own);
    }
  }
  return crowds;
}
async function isOnSomeBranch(commit, { refs, history }) {
  const tips = [...new Set(oidsIn(Array.from(readableRefs(refs, BRANCHES), valueOf)))];
  return tips.length > BRANCHES_ASKED || await history.isReached(commit, oidsIn([resolveOid(refs, "HEAD")])) || history.isReached(commit, tips);
}
function reportCrowds(crowds, isAbout, report) {
  for (const crowd of crowds) {
    const names = crowd.map(({ name }) => name);
    report("releasesShareCommit", {
      ref: TAGS + names.at(-1),
      ...!names.some(isAbout) && { severity: "notice" },
      message: `The commit ${abbreviate(crowd[0].commit)} has many releases: ${listed(names)}.`,
      hint: 'Compare them with a clone that fetched them earlier, and push the right tags from there. If they are meant to be so, pin them with "refguard release pin --accept", which takes a tag or a pattern such as "v1.*".'
    });
  }
}
async function checkNewReleases(names, tags, { policy, remote, report }) {
  for (const name of names) {
    const [version, tag] = [isReleaseName(TAGS + name, policy) && parseVersion(name), tags.get(name)];
    if (!version || !tag) continue;
    const others = [...tags].filter(([other]) => other !== name && other.startsWith(version.product));
    const releases = releasesByProduct(others, policy).get(version.product) ?? [];
    const mayFloat = (short) => !!parseShortVersion(short.name) && [version, ...releases].some((other) => isInLine(other, short));
    if (mayFloat(version)) continue;
    const earlier = releases.filter((other) => compareVersions(other, version) < 0);
    const before = earlier.sort(compareVersions).findLast((other) => !mayFloat(other));
    const release = { ...version, commit: tag.commit };
    await checkOrder(release, before, remote, report);
    await checkManifests(release, before, remote, report);
  }
}
async function checkOrder({ name, commit }, before, { history }, report) {
  if (!before || before.commit === commit) return;
  const usual = { before: before.commit, after: commit };
  if ((await history.fastForwards([usual]))(usual) !== false) return;
  const backwards = { before: commit, after: before.commit };
  if ((await history.fastForwards([backwards]))(backwards))
    report("releaseGoesBack", {
      ref: TAGS + name,
      message: `It is at ${abbreviate(commit)}, which is older than the commit of ${before.name}, so it lacks changes of that release.`,
      hint: "If it was tagged in a clone that was out of date, release the right commit."
    });
}

// src/release/pins-file.ts
init_dispose_symbol();
var PINS_FILE = ".github/refguard-pins.json";
var PINS_SIZE_LIMIT = 64 << 20;
var FORMAT2 = 1;
var BadPins = class extends Error {
  constructor(message, line = 1) {
    super(message);
    this.line = line;
  }
  line;
};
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
  } catch (error2) {
    const position = /position (\d+)/.exec(messageOf(error2))?.[1];
    throw new BadPins(`The file is not JSON: ${messageOf(error2).slice(0, 200)}.`, lineAt(Number(position ?? 0)));
  }
  const { version, tags, ...others } = isObject(root) ? root : {};
  if (typeof version === "number" && version > FORMAT2)
    throw new BadPins(`The file has format ${version}, which needs a later version of refguard.`);
  if (version !== FORMAT2 || !isObject(tags))
    throw new BadPins(`The file must have "version": ${FORMAT2}, and an object "tags".`);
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
async function loadPins(remote, checkout) {
  const top = checkout && workingTreeOf(checkout.repository);
  const problems = [];
  const parse = async (where, read) => {
    try {
      const bytes = await read();
      return bytes ? parsePins(bytes) : /* @__PURE__ */ new Map();
    } catch (error2) {
      if (error2 instanceof RefguardError && codeOf(error2) !== "badInput") throw error2;
      const [message, line] = error2 instanceof BadPins ? [error2.message, error2.line] : [`The file cannot be read: ${causeOf(error2)}.`];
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
  const own = await parse("In the working tree", () => {
    const bytes = top === void 0 ? void 0 : readWorkingFile(node_path_default.join(top, PINS_FILE));
    return bytes && committed2?.equals(bytes) ? void 0 : bytes;
  });
  const extra = [...own].filter(([name]) => !trusted.has(name));
  const inherited = extra.length && head ? await pinsWhereParted(checkout, head, remote) : void 0;
  const added = extra.filter(([name]) => !inherited?.has(name));
  return { pins: added.length ? new Map([...added, ...trusted]) : trusted, problems };
}
async function pinsWhereParted(checkout, head, remote) {
  const own = oidInCheckout(checkout, "HEAD");
  if (!own || own === head) return void 0;
  const inClone = async (other) => other && await mergeBase(checkout.objects, own, other).catch(() => void 0);
  const fetched = `${REMOTES}${remote.name}/${resolve3(remote.refs, "HEAD").name.slice(BRANCHES.length)}`;
  const base = await inClone(head) ?? await remote.history.mergeBase(own, head) ?? await inClone(nameProblem(fetched) ? void 0 : oidInCheckout(checkout, fetched));
  try {
    const bytes = base && await remote.readFile(base, PINS_FILE, PINS_SIZE_LIMIT);
    return Buffer.isBuffer(bytes) ? parsePins(bytes) : void 0;
  } catch (error2) {
    if (error2 instanceof BadPins || codeOf(error2) === "badInput") return void 0;
    throw error2;
  }
}
function readWorkingFile(file) {
  const stats = lstat2(file);
  if (stats && !stats.isFile()) throw new Error("it is not a plain file");
  if (stats && stats.size > PINS_SIZE_LIMIT) throw new Error(`it is larger than ${PINS_SIZE_LIMIT >> 20} MiB`);
  return readBytes(file, PINS_SIZE_LIMIT);
}
var isAt = (tag, pin) => tag?.object === pin?.object && tag?.commit === pin?.commit;
function checkPins({ pins, problems }, tags, remote, report) {
  for (const details of problems) report("badPins", details);
  for (const [name, { tag: pin, line }] of pins) {
    const tag = tags.get(name);
    if (isAt(tag, pin)) continue;
    const accept = advice(
      `If this was intended, commit what "${shellCommand("refguard", "release", "pin", "--accept", showName(name), ...remoteOption(remote))}" writes.${parseShortVersion(name) ? " If the tag is meant to float, delete its line from the file instead." : ""} If not:`
    );
    report(tag ? "pinnedTagMoved" : "pinnedTagMissing", () => ({
      ref: TAGS + name,
      path: PINS_FILE,
      line,
      message: describeMove(pin, tag),
      hint: `${accept}
${undoHint(remote, { ref: TAGS + name, old: pin?.object ?? null, new: tag?.object ?? null })}`
    }));
  }
}
function describeMove(pin, tag) {
  if (!pin) return `It was pinned as deleted, and is back at ${abbreviate(tag.commit)}.`;
  if (!tag) return `It was pinned at ${abbreviate(pin.commit)}, and is gone.`;
  if (tag.commit !== pin.commit)
    return `It was pinned at ${abbreviate(pin.commit)}, and has moved to ${abbreviate(tag.commit)}.`;
  return `It is still at ${abbreviate(pin.commit)}, but the tag was created again: its object is ${abbreviate(tag.object)}, not ${abbreviate(pin.object)}.`;
}

// src/audit/activity.ts
init_dispose_symbol();
var HOUR = 36e5;
var LATENESS = 2 * HOUR;
var isReverseOf = (a, b) => a.old === b?.new && a.new === b.old;
var ActivityCheck = class {
  constructor(remote, policy, connection) {
    this.remote = remote;
    this.policy = policy;
    this.connection = connection;
  }
  remote;
  policy;
  connection;
  opened;
  /** Warns of what is not undone yet. Returns the time that it went back to, if it could look. */
  async reportSinceLastRun(cron, report) {
    const skip = (message) => report("checkSkipped", { message, hint: "The state-file input finds them on any host." });
    let since;
    let lists;
    try {
      const api = await this.open();
      const gap = longestGap(cron) + LATENESS;
      since = await lastRun(api, gap) ?? Date.now() - gap;
      lists = [await api.list("force_push", { since }), await api.list("branch_deletion", { since })];
    } catch (error2) {
      const message = `Force-pushes and deletions that started no workflow were not looked for: ${messageOf(error2)}.`;
      if (isTemporary(error2))
        report("remoteUnreadable", { message, hint: "The next scheduled run makes up for this one." });
      else skip(message);
      return void 0;
    }
    if (lists.some(({ isWhole: isWhole2 }) => !isWhole2))
      skip("There were too many force-pushes or deletions, so only the newest were checked.");
    for (const activity of lists.flatMap(({ activities }) => activities)) {
      const found = await this.judge(activity);
      if (!found.length || await this.isUndone(activity) || await this.undoesViolation(activity)) continue;
      const { ref, old, time, user } = activity;
      const when2 = `That was at ${new Date(time).toISOString()}${user ? `, by ${user}` : ""}.`;
      for (const { id, severity, message, ...where } of found)
        report(id, {
          ...where,
          severity: severity === "error" ? "warning" : severity,
          message: `${message} ${when2}`,
          hint: severity === "notice" ? where.hint : undoHint(this.remote.name, { ref, old, new: resolveOid(this.remote.refs, ref) ?? null })
        });
    }
    return since;
  }
  /** Whether it puts a branch back exactly where it was before a force-push that broke a rule. */
  async undoesViolation(update) {
    const { ref, old, new: after2 } = update;
    if (!old || !after2 || !ref.startsWith(BRANCHES)) return false;
    const listed2 = await this.open().then((api) => api.list("force_push", { ref })).catch(() => void 0);
    const activities = listed2?.activities ?? [];
    const own = activities.findLastIndex((one) => one.old === old && one.new === after2);
    const isRecorded = own >= 0 && (own === activities.length - 1 || resolveOid(this.remote.refs, ref) !== after2);
    let violation;
    for (const earlier of isRecorded ? activities.slice(0, own) : activities) {
      const isViolation = !isReverseOf(earlier, violation) && (await this.judge(earlier)).some(({ severity }) => severity !== "notice");
      violation = isViolation ? earlier : void 0;
    }
    return isReverseOf(update, violation);
  }
  open() {
    return this.opened ??= Promise.resolve().then(() => openActivity(this.connection(), process.env));
  }
  /** By what the rules deny. GitHub has said that it was no fast-forward, so nothing is fetched. */
  async judge(activity) {
    const rules = this.policy.rules.flatMap(
      ({ source, refs, exclude, deny, bypass, message, warnOnly, ruleset }) => deny.length ? { source, refs, exclude, deny, bypass, message, warnOnly, ruleset, require: [] } : []
    );
    const found = [];
    await judgeOnRemote([{ ...activity, state: "done" }], this.remote, {
      policy: { ...this.policy, rules, banned: /* @__PURE__ */ new Map() },
      user: activity.user,
      historyFor: (report) => ({
        ...lenientHistory(this.remote.history, report),
        fastForwards: () => Promise.resolve(() => false)
      }),
      observe: (id, details) => void found.push({ ...details, id })
    });
    return found;
  }
  async isUndone({ ref, old }) {
    const after2 = resolveOid(this.remote.refs, ref);
    return after2 !== void 0 && (await this.remote.history.fastForwards([{ before: old, after: after2 }]))({ before: old, after: after2 }) === true;
  }
};
function lastRun(api, gap) {
  const { GITHUB_WORKFLOW_REF = "", GITHUB_RUN_ID } = process.env;
  const workflow = /\/workflows\/([^/@]+)@/.exec(GITHUB_WORKFLOW_REF)?.[1];
  if (!workflow) return void 0;
  return api.lastGoodRun(workflow, GITHUB_RUN_ID, gap).catch((error2) => {
    if (isTemporary(error2)) throw error2;
    return void 0;
  });
}
function longestGap(cron) {
  const [, , day = "*", month = "*", weekday = "*"] = cron.trim().split(/\s+/);
  return 24 * HOUR * (month !== "*" ? 366 : day !== "*" ? 62 : weekday !== "*" ? 7 : 1);
}

// src/audit/audit.ts
init_dispose_symbol();
async function auditRemote(remote, options) {
  const { policy, pins, changes, judged, other, limit } = options;
  const severities = new Map(options.lagIsNotice ? [["aliasBehind", "notice"]] : []);
  const collector = new Collector({ ...gradingOf(policy, defaultBranchNames(remote.refs, ""), severities), limit });
  const known = new Set(other ? [] : [...judged?.hazards ?? [], ...changes?.hazards ?? []]);
  const hazardous = auditRemoteNames(other ?? remote, policy, known, collector.report);
  const updates = [judged?.update ?? [], changes?.updates ?? []].flat();
  const checked = [
    ...changes?.checked ?? [],
    `Audited the names of ${count((other ?? remote).refs.size, "ref")} ${other ? "in the checkout's origin, which is another repository" : "on the remote"}.`,
    ...pins ? await auditReleases(remote, pins, updates, options, collector.report) : []
  ];
  changes?.save();
  return { findings: [...collector.findings(), ...changes?.findings ?? []], checked, hazardous };
}
function auditRemoteNames({ refs, name: remote }, policy, known, report) {
  const index = new NameIndex(refs);
  const suggester = new NameSuggester(index);
  const head = resolve3(refs, "HEAD").name;
  const mustKeepName = (name) => name === head || isReleaseName(name, policy);
  const involved = /* @__PURE__ */ new Set();
  const audit = auditNames(index, mustKeepName, (ref, hazard) => {
    involved.add(ref).add(hazard.other ?? ref);
    if (known.has(hazard.key)) return;
    report(hazard.id, () => {
      const [better, oid] = [suggester.suggest(ref, hazard), resolveOid(refs, ref)];
      const words = [
        `Rename it${better ? `, say to ${better}` : ""}${hazard.scope.endsWith("/") ? ", and any other refs in that folder" : ""}.`,
        ...ref.startsWith(BRANCHES) ? [CLOSES_PULL_REQUEST] : []
      ].join(" ");
      return {
        ref,
        twin: hazard.other,
        message: hazard.message,
        hint: advice(words, ...better && oid && !mustKeepName(ref) ? [renameCommand(remote, ref, better, oid)] : [])
      };
    });
  });
  refs.scan((record) => audit.visit(record));
  return involved;
}
var NEW_RELEASES_CHECKED = 20;
var ENDS_SHORT = /(?<![\d.])\d+(?:\.\d+)?$/;
async function auditReleases(remote, loaded, updates, { policy, isAboutOneChange }, report) {
  const { pins } = loaded;
  const tags = tagsOf(remote.refs);
  checkPins(loaded, tags, remote.name, report);
  const state = remote.tagSource(report);
  const names = remote.refs.namesIn(TAGS, ENDS_SHORT).filter((name) => !pins.has(name));
  checkAliases(await findAliases(names, state, await formerAliases(updates, state)), remote.name, report);
  const changed = updates.filter(({ ref }) => ref.startsWith(TAGS));
  const isAbout = (name) => !isAboutOneChange || changed.some(({ ref }) => ref === TAGS + name);
  reportCrowds(await findCrowds(tags, pins, policy, remote), isAbout, report);
  const created = new Set(changed.flatMap(({ ref, old }) => old ? [] : ref.slice(TAGS.length)));
  await checkNewReleases([...created].slice(-NEW_RELEASES_CHECKED), tags, { policy, remote, report });
  return pins.size ? [`Compared ${count(pins.size, "tag")} with their pins.`] : [];
}
async function formerAliases(updates, source) {
  const names = [];
  for (const { ref, old } of updates) {
    const short = old && ref.startsWith(TAGS) && parseShortVersion(ref.slice(TAGS.length));
    if (short && await wasAlias(short, old, source)) names.push(short.name);
  }
  return names;
}

// src/audit/changes.ts
init_dispose_symbol();

// src/remote/address.ts
init_dispose_symbol();
function isOnGitHub({ url }, env) {
  const hostOf = (address) => /^(?:\w+:\/\/|(?=[^/]*:))(?:[^/]*@)?([^/:]*)/.exec(address)?.[1]?.toLowerCase() ?? ".";
  const server = env.GITEA_ACTIONS || env.FORGEJO_ACTIONS ? void 0 : env.GITHUB_SERVER_URL;
  return /(?:^|\.)(?:github|ghe)\.com$/.test(hostOf(url)) || !!server && hostOf(url) === hostOf(server);
}
var withoutPassword = (url) => url.replace(/(?<=^https?:\/\/)[^/]*@/i, "").replace(/(?<=^[\w+]+:\/\/[^/:@]*):[^/]*(?=@)/, "");

// src/audit/state.ts
init_dispose_symbol();

// src/remote/advertisement.ts
init_dispose_symbol();
var [TAB2, LF5, CARET2] = [9, 10, 94];
var LONGEST_NAME = 65536;
var Advertisement = class {
  constructor(bytes) {
    this.bytes = bytes;
    this.hash = /^[0-9a-f]{64}\t/m.test(bytes.toString("latin1", 0, 4096)) ? SHA256 : SHA1;
    const { hexLength } = this.hash;
    const locate = () => ({ path: "" });
    const record = this.record = {
      bytes,
      view: viewOf(bytes),
      nameStart: 0,
      nameEnd: 0,
      oid: 0,
      peeled: PEEL_UNKNOWN,
      locate
    };
    const previous = new PreviousName();
    let sorted = true;
    for (let start = 0, end; (end = bytes.indexOf(LF5, start)) >= 0; start = end + 1) {
      record.nameStart = start + hexLength + 1;
      record.nameEnd = end;
      if (bytes[start] === 114) {
        const [, target, name] = /^ref: (.+)\t(.+)$/s.exec(decode(bytes, start, end)) ?? [];
        if (target && name) this.symbolic.set(name, { kind: "symbolic", name, target });
      } else if (bytes[start + hexLength] === TAB2 && bytes[record.nameStart] === 114 && end - start < LONGEST_NAME) {
        if (bytes[end - 3] === CARET2) continue;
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
      while (bytes[end] !== LF5) end++;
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
        old: order > 0 ? null : oid(this, this.starts[i++]),
        new: order < 0 ? null : oid(later, later.starts[j++])
      };
    }
  }
  /** The names in `folder` that match `pattern`, without the folder. */
  namesIn(folder, pattern) {
    const at = (name) => lowerBound(this.starts, name, (start) => decode(this.nameAt(start)));
    const starts = this.starts.slice(at(folder), at(`${folder.slice(0, -1)}0`));
    const skipped = this.hash.hexLength + 1 + folder.length;
    const { bytes } = this;
    return starts.map((start) => decode(bytes, start + skipped, bytes.indexOf(LF5, start))).filter((name) => pattern.test(name));
  }
  *range(prefix, from) {
    const { starts } = this;
    for (let at = lowerBound(starts, from, (start) => decode(this.nameAt(start))); at < starts.length; at++) {
      const start = starts[at];
      const end = this.bytes.indexOf(LF5, start);
      const name = decode(this.bytes, start + this.hash.hexLength + 1, end);
      if (!hasPrefix(name, prefix)) return;
      yield this.symbolic.get(name) ?? this.directAt(start, end + 1, name);
    }
  }
  /** The line after an annotated tag's has what it marks. */
  directAt(start, next, name) {
    const { bytes } = this;
    const { hexLength } = this.hash;
    const isPeeled = bytes[2 * next - start - 1] === CARET2 && bytes[2 * next - start + 2] === LF5;
    return {
      kind: "direct",
      name,
      oid: oidAt(bytes, start, hexLength),
      peeled: isPeeled ? oidAt(bytes, next, hexLength) : null
    };
  }
  nameAt(start) {
    return this.bytes.subarray(start + this.hash.hexLength + 1, this.bytes.indexOf(LF5, start));
  }
};
function isSameLine(a, from, b, start) {
  for (let i = 0; a[from + i] === b[start + i]; i++) if (a[from + i] === LF5) return true;
  return false;
}

// src/audit/state.ts
var FORMAT3 = { version: 1, key: "version", isSound: isWellFormed };
function readAuditState(file) {
  if (!node_fs_default.existsSync(file)) return void 0;
  const bytes = attempt("read", file, () => node_fs_default.readFileSync(file));
  const parsed = parseVersioned(decodeText(bytes), FORMAT3);
  if (parsed.problem) {
    const { problem, cause } = parsed;
    const why = problem === "newer" ? `${PROBLEM_PHRASES.newer}; use that version` : `is not a state file, or is damaged. To start afresh, delete it${cause ? ` (${causeOf(cause).slice(0, 100)})` : ""}`;
    throw badInput(`${file} ${why}`, { path: file, cause });
  }
  const { remote, defaultBranch, policies, violations, refs, retired = {} } = parsed.value;
  return {
    remote,
    defaultBranch,
    policy: policies[0],
    violations: violations.map(({ ref, before, after: after2, user, policy }) => ({
      ref,
      old: before ?? null,
      new: after2 ?? null,
      user,
      policy: policies[policy]
    })),
    refs: new Advertisement(encode(refs)),
    retired: new Map(Object.entries(retired))
  };
}
function isWellFormed({ remote, defaultBranch = "", policies, violations, refs, retired = {} }) {
  const isText = (value) => typeof value === "string";
  const isListOf = (list2, isItem) => Array.isArray(list2) && list2.every(isItem);
  const isValue2 = (oid) => oid === void 0 || isText(oid) && isFullOid(oid);
  return [remote, defaultBranch, refs].every(isText) && !/(?:^|\n)(?![0-9a-f]{40}(?:[0-9a-f]{24})?\t|ref: |$)/.test(refs) && isListOf(policies, (files) => isListOf(files, (entry) => isListOf(entry, isText) && entry.length === 2)) && policies.length > 0 && Object.values(retired).every(isValue2) && isListOf(
    violations,
    (one) => isText(one?.ref) && isText(one.user ?? "") && isValue2(one.before) && isValue2(one.after) && one.policy in policies
  );
}
function writeAuditState(file, { remote, defaultBranch, policy, violations, refs, retired }) {
  const policies = [.../* @__PURE__ */ new Set([policy, ...violations.map((violation) => violation.policy)])];
  const stored = {
    remote,
    defaultBranch,
    policies,
    violations: violations.map((open2) => ({
      ref: open2.ref,
      before: open2.old ?? void 0,
      after: open2.new ?? void 0,
      user: open2.user,
      policy: policies.indexOf(open2.policy)
    })),
    refs: decode(refs.bytes),
    retired: retired.size ? Object.fromEntries(retired) : void 0
  };
  attempt("create", node_path_default.dirname(file), () => node_fs_default.mkdirSync(node_path_default.dirname(file), { recursive: true }));
  writeAtomically(file, formatVersioned(stored, FORMAT3, 2), {});
}

// src/audit/changes.ts
async function auditChanges(remote, last, { stateFile, ...options }) {
  if (last) requireSameRemote(last, remote, stateFile);
  const audit = await judgeSince(last, remote, options);
  const scope = last ? `Judged the changes of ${count(audit.updates.length, "ref")} since the last audit, or since they last broke no rule. That covers all branches and tags, but not one that was changed and put back in between.` : "This is the first audit with this state file, so there is nothing to compare with: earlier changes of branches and tags were not seen.";
  return { ...audit, checked: [scope, ...audit.checked], save: () => writeAuditState(stateFile, audit.state) };
}
async function judgeSince(last, remote, options) {
  const { policyFile = COMMITTED_POLICY, ownPolicy } = options;
  const address = withoutPassword(remote.address.url);
  const files = ownPolicy || !("readFile" in remote) ? [] : (await policyOnDefaultBranch(remote, policyFile)).files;
  const read = Array.from(files, ([path4, content]) => [path4, content.toString("base64")]);
  const policy = last && JSON.stringify(last.policy) === JSON.stringify(read) ? last.policy : read;
  const defaultBranch = remote.refs.read("HEAD") ? resolve3(remote.refs, "HEAD").name : last?.defaultBranch;
  const guarded = ownPolicy && last?.defaultBranch || defaultBranch;
  const head = guarded ? { kind: "symbolic", name: "HEAD", target: guarded } : void 0;
  const refs = projectedReader(remote.refs, /* @__PURE__ */ new Map([["HEAD", head]]));
  const pending = last ? pendingChanges(last, remote, options) : [];
  const accepted = acceptedRefs(options.accept, pending, refs);
  const updates = pending.filter(({ ref, old, new: after2 }) => old !== after2 && !accepted.has(ref));
  const known = last && withValues(
    refs,
    updates.map(({ ref, old }) => [ref, old])
  );
  const retired = await retiredReleases(last, pending, accepted, ownPolicy ?? await policyIn(policy), remote);
  const judged = new Judgements(remote, { refs, known, current: policy, retired }, options);
  for (const old of new Set(ownPolicy ? [] : updates.map((update) => update.policy)))
    await judged.add(
      updates.filter((update) => update.policy === old),
      old
    );
  await judged.add(
    updates.filter((update) => ownPolicy ?? (update.policy !== policy && update.ref !== defaultBranch)),
    policy
  );
  const violations = [...judged.open.values()];
  const nextDefault = guarded && judged.open.has(guarded) ? guarded : defaultBranch;
  const state = { remote: address, defaultBranch: nextDefault, policy, violations, retired, refs: remote.refs };
  return {
    findings: judged.findings(),
    checked: [
      ...last?.defaultBranch && last.defaultBranch !== defaultBranch ? [`The default branch was ${showName(last.defaultBranch)}, and is now ${showName(defaultBranch ?? "")}.`] : [],
      ...[...accepted].map((ref) => `Accepted ${showName(ref)} as it is now.`)
    ],
    hazards: judged.hazards,
    known,
    restored: (last?.violations ?? []).filter(({ ref }) => !judged.open.has(ref) && !accepted.has(ref)).map(({ ref }) => ref),
    updates,
    state
  };
}
async function retiredReleases(last, pending, accepted, policy, remote) {
  const retired = new Map([...last?.retired ?? []].filter(([ref, oid]) => resolveOid(remote.refs, ref) !== oid));
  for (const { ref, old, new: value } of pending.filter((change) => accepted.has(change.ref))) {
    const short = parseShortVersion(ref.slice(TAGS.length));
    if (value) retired.delete(ref);
    else if (old && isReleaseName(ref, policy) && !(short && await wasAlias(short, old, { refs: remote.refs, history: remote.historyFor(() => void 0) })))
      retired.set(ref, old);
  }
  return retired;
}
function requireSameRemote(last, { address, refs }, file) {
  if (last.remote === withoutPassword(address.url)) return;
  const changed = [...last.refs.changesIn(refs)].filter(({ old }) => old);
  if (changed.length && changed.length === last.refs.size)
    throw badInput(`${file} is the state of ${last.remote}; use one state file for each remote`);
}
function pendingChanges(last, { refs }, { event, isFollowed }) {
  const pending = /* @__PURE__ */ new Map();
  for (const change of last.refs.changesIn(refs))
    if (!isHostsOwn(change.ref) && isFollowed?.(change.ref) !== false)
      pending.set(change.ref, { ...change, policy: last.policy });
  for (const open2 of last.violations) {
    const after2 = resolveOid(refs, open2.ref) ?? null;
    pending.set(open2.ref, { ...open2, new: after2, user: after2 === open2.new ? open2.user : void 0 });
  }
  const known = event && pending.get(event.ref);
  if (known && known.new === event.new && known.old === event.old)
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
      if (meant.length > 1) throw badInput(`"${showName(name)}" is both a branch and a tag; give its full name`);
      if (!meant.length && !names.some((ref) => refs.read(ref)))
        throw badInput(`there is no ref "${showName(name)}" whose change could be accepted`);
      return meant;
    })
  );
}
var Judgements = class {
  constructor(remote, facts, options) {
    this.remote = remote;
    this.facts = facts;
    this.options = options;
  }
  remote;
  facts;
  options;
  open = /* @__PURE__ */ new Map();
  hazards = /* @__PURE__ */ new Set();
  found = [];
  async add(updates, files) {
    if (!updates.length) return;
    const { checks, ownPolicy, holdsAll, undo } = this.options;
    const { refs, known, current, retired } = this.facts;
    const stored = ownPolicy ?? await policyIn(files);
    const policy = checks && files === current ? checks.allow(stored, resolveOid(this.remote.refs, "HEAD")) : stored;
    const byRef = new Map(updates.map((update) => [update.ref, update]));
    const hold = (update) => {
      if (update && !this.open.has(update.ref)) this.open.set(update.ref, { ...update, policy: files });
    };
    if (holdsAll) updates.forEach(hold);
    for (const user of new Set(updates.map((update) => update.user))) {
      const own = updates.filter((update) => update.user === user).map((update) => ({ ...update, state: "done" }));
      const judgement = await judgeOnRemote(own, this.remote, {
        policy,
        user,
        refs,
        vouching: known,
        undo,
        checkSetup: checks?.setup,
        // What could not be fetched is judged again next time.
        historyFor: (report) => this.remote.historyFor((id, details) => {
          updates.forEach(hold);
          report(id, details);
        }),
        edit: (id, details) => this.withAcceptHint(id, details),
        observe(id, { severity, ref = "" }) {
          if (severity !== "notice" && id !== "refNameAmbiguousPrefix") hold(byRef.get(ref));
        }
      });
      for (const change of own.filter(({ ref, old, new: value }) => !old && value && retired.has(ref)))
        judgement.report("releaseNameReused", {
          ref: change.ref,
          message: `This release was at ${abbreviate(retired.get(change.ref))} until its deletion was accepted. Now it is back, at ${abbreviate(change.new)}.`,
          hint: undoHint(this.remote.name, change)
        });
      for (const key of judgement.hazards) this.hazards.add(key);
      this.found.push(...judgement.findings());
    }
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
  const read = (path4) => Buffer.from(contents.get(path4) ?? "", "base64");
  return (files[0] && (await readPolicy(files[0][0], read)).policy) ?? EMPTY_POLICY;
}

// src/audit/event.ts
async function auditEvent(remote, event, options) {
  const { policyFile, stateFile, accept, other, checks } = options;
  const update = event.updateIn(remote.refs);
  const general = new Collector();
  const { policy, sentence, source } = await choosePolicy(remote, event, update, options, general.report);
  const pins = options.isRelease ? void 0 : await loadPins(remote, options.checkout);
  const changes = stateFile ? await auditChanges(remote, readAuditState(stateFile), {
    stateFile,
    policyFile,
    accept,
    checks,
    acceptHint: (ref) => `If it was meant, run the workflow once with the input "accept: ${showName(ref)}".`,
    event: update?.state === "done" ? { ...update, user: event.user } : void 0
  }) : void 0;
  const historyFor = (report) => lenientHistory(remote.history, report, update);
  const vouchers = changes?.known ? { vouching: changes.known } : update?.state === "done" && source && { mayBeUnjudged: madeUnderPolicy(remote, source, policyFile) };
  const judgement = update && await judgeOnRemote([update], remote, {
    policy,
    user: event.user,
    historyFor,
    checkSetup: checks?.setup,
    ...vouchers
  });
  const violations = judgement?.findings() ?? [];
  const activity = new ActivityCheck(remote, policy, options.connection);
  const isUndo = update?.state === "done" && !passes(violations, "warning") && (changes?.restored.includes(update.ref) || isBackAtPin(update, pins) || await activity.undoesViolation(update));
  const missed = changes || event.schedule === void 0 ? void 0 : await activity.reportSinceLastRun(event.schedule, general.report);
  const judged = judgement && { update, hazards: judgement.hazards };
  const audit = await auditRemote(remote, {
    policy,
    pins,
    changes,
    judged,
    other,
    limit: ANNOTATION_CAP,
    lagIsNotice: true,
    isAboutOneChange: !["schedule", "workflow_dispatch"].includes(event.name) || options.isRelease
  });
  return {
    findings: distinctFindings([...general.findings(), ...isUndo ? [] : violations, ...audit.findings]),
    checked: [
      describe(event, update) + (isUndo ? " That undoes an earlier violation, so no rule is held against it." : ""),
      sentence,
      ...changes ? [] : describeUnseen(missed, pins),
      ...audit.checked,
      ...(checks?.output ?? []).map((line) => `A check printed: ${line}`)
    ],
    grading: gradingOf(policy, defaultBranchNames(remote.refs, "")),
    hazardous: audit.hazardous,
    sharesCommit: sharesCommit(update?.ref ?? event.tag?.ref, remote)
  };
}
function madeUnderPolicy(remote, source, file) {
  return async (commits, tips, depth) => {
    const git = await remote.history.gitWith("trees", [...tips, source], depth);
    const [current, ...others] = git && !file.includes("\n") ? await entriesAt(git, [source, ...commits], file) : [];
    return new Set(commits.filter((_, i) => current && others[i] === current));
  };
}
function describeUnseen(sinceWhen, pins) {
  return [
    sinceWhen === void 0 ? "Branches: changes that this event does not report were not looked for." : `Branches: judged the force-pushes and deletions since ${new Date(sinceWhen).toISOString()}. Their other changes were not looked for.`,
    `Tags: moves and deletions that this event does not report were not looked for${pins?.pins.size ? ", but for those of pinned tags" : ""}. Pins or the state-file input find them.`
  ];
}
function sharesCommit(ref, { refs }) {
  const commitOf2 = (one) => one?.kind === "direct" ? one.peeled ?? one.oid : void 0;
  const commit = ref && commitOf2(refs.read(ref));
  const folder = ref?.startsWith(TAGS) ? TAGS : BRANCHES;
  const isOther = ({ name }) => name !== ref && (folder === BRANCHES || parseVersion(shortTag(name)) !== void 0 && !parseShortVersion(shortTag(name)));
  for (const other of commit ? readableRefs(refs, folder) : [])
    if (commitOf2(other) === commit && isOther(other)) return true;
  return false;
}
function isBackAtPin({ ref, old, new: after2 }, loaded) {
  const pin = old && ref.startsWith(TAGS) ? loaded?.pins.get(ref.slice(TAGS.length)) : void 0;
  return pin !== void 0 && pin.tag?.object === after2;
}
function describe({ name, user }, update) {
  if (!update) return `The ${name} event changed no ref of this repository, so there was no change to judge.`;
  const { ref, old, new: after2, state } = update;
  const moved = old && after2 && `${state === "proposed" ? "would move" : "moved"} from ${abbreviate(old)} to ${abbreviate(after2)}`;
  const deleted = `was deleted${old && old !== UNKNOWN ? ` at ${abbreviate(old)}` : ""}`;
  const what = moved || (after2 ? `${state === "standing" ? "is" : "was created"} at ${abbreviate(after2)}` : deleted);
  return `Judged the ${name} event${user && ` by ${user}`}: ${ref} ${what}.`;
}
async function choosePolicy(remote, { proposal }, update, { policyFile: file, checks }, report) {
  const onDefault = update && update.state !== "standing" && update.old !== UNKNOWN && update.ref === resolve3(remote.refs, "HEAD").name;
  const commit = onDefault ? update.old ?? void 0 : resolveOid(remote.refs, "HEAD");
  const current = await policyAt(remote, commit, file);
  const base = proposal ? await policyAt(remote, proposal.base, file) : current;
  const edited = await editedPolicy(remote, base, proposal ?? (onDefault ? { head: update.new } : {}), file);
  if (edited) usablePolicy(edited, report, { withWarnings: true });
  const validated2 = !edited ? "" : edited.state === "found" ? " This change edits the policy; the new one was validated." : " This change removes the policy.";
  if (current.state === "found" && current.policy) {
    return {
      policy: checks?.allow(current.policy, commit) ?? current.policy,
      source: commit,
      sentence: `Policy: ${file} at ${abbreviate(commit ?? "")}.${validated2}`
    };
  }
  if (current.state === "gone") {
    report("checkSkipped", {
      message: `The policy was not read: ${abbreviate(commit ?? "")} can no longer be fetched.`
    });
  } else if (current.state === "absent") {
    if (!edited) await reportAbsence(remote, commit, file, report);
  } else if (edited) {
    report("checkSkipped", {
      message: "The policy from before this change is invalid, so only the built-in rules were applied."
    });
  } else {
    usablePolicy(current, report);
  }
  return { policy: EMPTY_POLICY, sentence: `Policy: the built-in rules only.${validated2}` };
}
async function editedPolicy(remote, current, { base, head }, file) {
  const proposed = head && await policyAt(remote, head, file);
  if (!proposed || proposed.state === "gone" || isSamePolicy(proposed, current)) return void 0;
  const matters = proposed.problems.length > 0 || !current.policy;
  const forked = base && matters ? await remote.history.mergeBase(base, head) : void 0;
  return forked && isSamePolicy(proposed, await policyAt(remote, forked, file)) ? void 0 : proposed;
}

// src/git/scratch.ts
init_dispose_symbol();

// src/git/access.ts
init_dispose_symbol();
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

// src/git/scratch.ts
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
    const text = files.map((file) => readText(file, CONFIG_LIMIT)).join("\0");
    return text.length >= CONFIG_LIMIT || /include/i.test(text) ? void 0 : text.replace(/^(\turl = )[^"\\\n]*$/gm, "$1");
  } catch {
    return void 0;
  }
}
async function openScratchGit(repository, system) {
  const scratchGits = new ScratchGitPool(system);
  return { ...await scratchGits.open(repository), [dispose]: () => scratchGits[dispose]() };
}

// src/release/gate.ts
init_dispose_symbol();

// src/release/branch.ts
init_dispose_symbol();
var BRANCHES_SEARCHED = 200;
async function checkBranch(ref, commit, context) {
  const { remote, refs, policy, report, note } = context;
  const head = resolve3(refs, "HEAD");
  const branches = () => [...refs.refs()(rangeOf(BRANCHES))].filter((branch2) => branch2.kind === "direct");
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
release: { branches: [${patterns.map((text) => JSON.stringify(text)).join(", ")}] }` : "Push or merge it first, or check it with --before-push. Releases on other branches can be allowed in the policy, with release: { branches: [...] }."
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
async function comingPush(checkout, config, tags, remote, report) {
  var _stack = [];
  try {
    const store = __using(_stack, openRefStore(checkout.repository));
    const [tip, own] = [resolveOid(store, "HEAD"), headTarget(store)];
    if (!tip) throw badInput("HEAD has no commit, so there is nothing to push");
    const upstream = config.entries.findLast(([key]) => key === `branch.${own?.slice(BRANCHES.length)}.merge`)?.[1];
    const toUpstream = ["upstream", "tracking"].includes(config.get("push.default") ?? "");
    const ref = toUpstream && upstream || own || resolve3(remote.refs, "HEAD").name;
    const old = resolveOid(remote.refs, ref) ?? null;
    const bases = oidsIn([old, resolveOid(remote.refs, "HEAD")]);
    remote.history.addLocalCommits(checkout.repository.objectDir, [tip, ...tags.map(({ commit }) => commit)], bases);
    const contains2 = async (after2, before) => !!(await remote.history.fastForwards([{ before, after: after2 }]))({ before, after: after2 });
    if (!old || tip !== old && await contains2(tip, old)) return { ref, old, new: tip };
    if (!await contains2(old, tip))
      report("refOldValueMismatch", {
        ref,
        message: `The remote's branch has commits that ${abbreviate(tip)} lacks, so the push would be rejected, and the tag might go out without it.`,
        hint: "Delete the tag, pull, and make the release again."
      });
    return void 0;
  } catch (_) {
    var _error = _, _hasError = true;
  } finally {
    __callDispose(_stack, _error, _hasError);
  }
}

// src/release/near-miss.ts
init_dispose_symbol();

// src/text/closest.ts
init_dispose_symbol();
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

// src/release/near-miss.ts
var RECENT = 10;
var spell = ({ product, v, name, numbers: [first = ""] }, numbers) => product + v + numbers.join(name[product.length + v.length + first.length] ?? "");
function successorsOf(release) {
  const numbers = release.numbers.map(BigInt);
  const raised = (at) => numbers.map((number, i) => {
    const written = release.numbers[i];
    return String(i < at ? number : i === at ? number + 1n : 0n).padStart(
      written.startsWith("0") ? written.length : 0,
      "0"
    );
  });
  return numbers.map((_, at) => spell(release, raised(at))).reverse();
}
var skeletonOf = (name) => name.toLowerCase().replace(/[^\p{L}\d]/gu, "").replace(/vv+(?=\d)/, "v");
var prefixOf2 = (name) => skeletonOf(name).replace(/\d.*/s, "");
var isPadded = ({ numbers }) => numbers.some((number) => /^0\d/.test(number));
var isWellFormed2 = ({ suffix }) => /^(?:$|[+~]|[-_]?[a-z]|-\d.*[a-z]|\.[a-z][a-z\d])/i.test(suffix);
var hasSamePrefix = (a, b) => a.product === b.product && a.v === b.v;
function releasesAmong(tags, name) {
  const versions2 = [...tags.keys()].flatMap((other) => other !== name && parseVersion(other) || []);
  const shortFor = new Set(
    versions2.flatMap(
      (release) => derivedAliases(release).filter(
        (alias) => tags.get(alias)?.commit === tags.get(release.name).commit || release.name === `${alias}.0` || release.name === `${alias}.0.0`
      )
    )
  );
  return versions2.filter((version) => !shortFor.has(version.name));
}
function nearMiss(name, tags) {
  const typed = parseVersion(name);
  if (!typed || isSemanticVersionTag(TAGS + name)) return void 0;
  const releases = releasesAmong(tags, name);
  if (!typed.suffix && releases.some((release) => isInLine(release, typed) && isStable(release) && release.v === typed.v))
    return void 0;
  const stable = releases.filter((release) => !release.suffix);
  const recent = [...groupBy(stable, ({ product, v }) => product + v).values()].flatMap(
    (own) => own.sort((a, b) => compareVersions(b, a)).slice(0, RECENT)
  );
  const successors = recent.flatMap(successorsOf);
  if (successors.includes(name)) return void 0;
  const isOfForm = (release) => hasSamePrefix(release, typed) && release.numbers.length === typed.numbers.length && release.isDotted === typed.isDotted;
  const hasKnownForm = isWellFormed2(typed) && releases.some((release) => isOfForm(release) && (isPadded(release) || !isPadded(typed)));
  const hasSameNumbers = (next) => parseVersion(next)?.numbers.join() === typed.numbers.join();
  const respelt = successors.find(
    (next) => skeletonOf(next) === skeletonOf(name) && !(hasKnownForm && hasSameNumbers(next))
  );
  if (respelt || hasKnownForm) return respelt;
  const isVariantOf = (next) => isWellFormed2(typed) && hasSameNumbers(next) && (!!typed.suffix || prefixOf2(next) !== prefixOf2(name));
  const mistyped = successors.find((next) => editDistance(next, name) === 1 && !isVariantOf(next));
  if (mistyped) return mistyped;
  const groups = /^[^\d]*\d[^\p{L}]*$/u.test(name) ? name.match(/\d+/g) : [];
  for (const release of recent) {
    const isOtherScheme = hasSamePrefix(release, typed) && !typed.suffix && typed.numbers.length === groups.length;
    if (prefixOf2(release.name) === prefixOf2(name) && groups.length === release.numbers.length && !isOtherScheme)
      return spell(release, groups);
    const goesOn = release.numbers[0] === typed.numbers[0] && compareVersions(typed, release) > 0;
    if (isOtherScheme && goesOn && groups.length < release.numbers.length)
      return spell(
        release,
        release.numbers.map((_, i) => groups[i] ?? "0")
      );
  }
  return void 0;
}

// src/release/gate.ts
var ALIAS_HINT = "An alias is a lightweight tag that moves. Choose another name, or exclude this one from the rule.";
async function runGate(candidates, setup) {
  const { remote } = setup;
  const general = new Collector();
  const loading = loadPins(remote, setup.checkout);
  loading.catch(() => void 0);
  const policy = await currentPolicy(remote, setup.policyFile, general.report);
  const defaults = defaultBranchNames(remote.refs, "");
  const judged = new Collector(gradingOf(policy, defaults));
  const checked = [];
  const tags = tagsOf(remote.refs);
  const locals = candidates.flatMap(({ local }) => local ?? []);
  const coming = setup.beforePush && await comingPush(setup.checkout, setup.beforePush, locals, remote, judged.report);
  const refs = coming ? withValues(remote.refs, [[coming.ref, coming.new]]) : remote.refs;
  const context = { ...setup, refs, policy, report: judged.report, note: (sentence) => checked.push(sentence) };
  if (coming) {
    checked.push(`${showName(coming.ref)} was judged as if ${abbreviate(coming.new)} had been pushed to it.`);
    await judgeOnRemote([{ ...coming, state: "proposed" }], remote, {
      policy,
      user: setup.user,
      observe: judged.report
    });
  }
  const releases = [];
  for (const candidate of candidates)
    releases.push({ ...await planRelease(candidate, tags, context), name: candidate.name });
  const plan = releases.flatMap((release) => release.plan);
  const comparing = async () => {
    const loaded = await loading;
    const moving = releases.flatMap((release) => release.plan.slice(1)).filter(({ old, new: after2 }) => old !== after2).map(({ ref }) => ref.slice(TAGS.length));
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
  const checking = async () => {
    const unchecked2 = [];
    for (const { name, plan: own } of releases.filter((release) => release.plan.length)) {
      if (await checkHistory(own, afterwards(plan, refs, tags), tags, context))
        await checkNewReleases([name], tags, context);
      else unchecked2.push(name);
    }
    return unchecked2;
  };
  const [unchecked, pins] = await Promise.all([checking(), comparing()]);
  for (const { aliases, name } of releases) checkAliases(aliases, remote.name, judged.report, parseVersion(name));
  reportCrowds(
    await findCrowds(tags, pins, policy, remote),
    (name) => candidates.some((one) => one.name === name),
    judged.report
  );
  for (const name of passes(judged.findings(), "error") ? unchecked : [])
    general.report("checkSkipped", {
      ref: TAGS + name,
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
  const { remote, report, note } = context;
  const state = remote.tagSource(report);
  const ref = TAGS + name;
  const published = tags.get(name);
  const tag = published ?? (candidate.wasOnRemote ? void 0 : local);
  const product = (parseVersion(name) ?? parseShortVersion(name))?.product;
  const shortNames = () => product === void 0 ? [] : [...tags.keys()].filter((other) => parseShortVersion(other)?.product === product);
  const floating = (await findAliases(shortNames(), state)).map((alias) => alias.name);
  checkName(name, tags, floating, context);
  if (!tag) {
    const message = candidate.wasOnRemote ? "The tag has been deleted on the remote since it started this run, so it is not brought back." : "Neither the remote nor this repository has the tag.";
    report("releaseTagMissing", { ref, message });
    return { plan: [], aliases: [] };
  }
  note(
    `${showName(name)} is at ${abbreviate(tag.commit)}, ${published ? "on the remote" : "in the clone; the remote had no such tag"}.`
  );
  if (published) checkAgreement(candidate, published, report);
  else remote.history.addLocalTags(local.objects, tag.commit);
  tags.set(name, tag);
  const plan = [{ ref, old: published?.object ?? null, new: tag.object }];
  for (const { name: alias, kept } of planAliases(name, candidate.aliases, tags, floating)) {
    const before = tags.get(alias)?.object ?? null;
    if (!kept) tags.set(alias, { object: tag.commit, commit: tag.commit });
    if (!kept) floating.push(alias);
    plan.push({ ref: TAGS + alias, old: before, new: kept ? before : tag.commit, kept });
  }
  const refs = afterwards(plan, context.refs, tags);
  return { plan, aliases: await findAliases(new Set(floating), { ...state, refs }, floating) };
}
function checkName(name, tags, aliases, { policy, report }) {
  const ref = TAGS + name;
  const listIt = `list your releases in the policy: release: { tags: [${JSON.stringify(showName(ref))}] }`;
  const meant = policy.releaseTags ? void 0 : nearMiss(name, tags);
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
      hint: `Name it like v1.2.3, cli-v1.2.3 or 2026.07.22. Or ${listIt}`
    });
  else if (meant)
    report("badReleaseVersion", {
      ref,
      message: `The name is not in the form of the earlier releases, and looks like a typing error for ${meant}.`,
      hint: `Tag the commit again under the right name. If this one was meant, ${listIt}`
    });
}
function afterwards(plan, refs, tags) {
  const valueOf2 = (name) => {
    const tag = tags.get(name.slice(TAGS.length));
    return tag && { kind: "direct", name, oid: tag.object, peeled: tag.commit === tag.object ? null : tag.commit };
  };
  return projectedReader(refs, new Map(plan.map(({ ref }) => [ref, valueOf2(ref)])));
}
async function checkHistory(plan, refs, tags, context) {
  const { ref, old } = plan[0];
  const tag = tags.get(ref.slice(TAGS.length));
  const isOnBranch = await checkBranch(ref, tag.commit, context);
  if (!isOnBranch && !old && !(await context.remote.history.types([tag.commit])).size) {
    context.note("The name inside the tag object and the policy were not checked: the remote does not have its commit.");
    return false;
  }
  await checkInnerName(ref, tag, context);
  await checkPlanAgainstPolicy(plan, refs, context);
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
async function checkPlanAgainstPolicy(plan, refs, { remote, policy, user, report, note }) {
  for (const [i, planned] of plan.entries()) {
    const isInPlace = planned.old === planned.new;
    if (i > 0 && isInPlace) continue;
    await judgeOnRemote(
      [isInPlace ? { ...planned, old: null, state: "standing" } : { ...planned, state: "proposed" }],
      remote,
      {
        policy,
        user,
        refs,
        onGoodTag: note,
        aliases: i ? [planned.ref] : [],
        observe: report,
        edit(id, details) {
          if (id === "tagNameMismatch") return void 0;
          return i > 0 && id !== "checkSkipped" && details.severity !== "notice" ? { ...details, hint: ALIAS_HINT } : details;
        }
      }
    );
  }
}

// src/release/publish.ts
init_dispose_symbol();

// src/remote/scratch-clone.ts
init_dispose_symbol();
var UNLIMITED = 2 ** 31 - 1;
var PER_FETCH = 2e3;
var FILTERS = { commits: "tree:0", trees: "blob:none", files: "" };
var NOT_THERE = /not our ref|unadvertised object|find remote ref|no such remote ref/;
var ScratchClone = class {
  /** Answers from what has been fetched. */
  offline;
  connected;
  hookless;
  folder;
  view;
  constructor(address, { runner, env }, hash = SHA1) {
    this.folder = makeScratchRepository(hash, env);
    const local = { ...withoutRepositoryVariables(env), GIT_DIR: this.folder.path };
    this.view = makeScratchRepository(hash, env);
    const borrowed = {
      GIT_OBJECT_DIRECTORY: node_path_default.join(this.folder.path, "objects"),
      GIT_SHALLOW_FILE: node_path_default.join(this.folder.path, "shallow")
    };
    this.offline = new Git(runner, { cwd: this.view.path, env: { ...local, ...borrowed, GIT_DIR: this.view.path } });
    this.connected = new Git(runner, {
      cwd: address.cwd ?? this.folder.path,
      env: local,
      overrides: networkEnvironment(address, env)
    });
  }
  /** May also fetch what a filter left out. */
  online() {
    return this.hookless ??= this.connected.withoutHooks();
  }
  /** The output of `git ls-remote --symref`. */
  list() {
    return retried(async () => (await this.connected.run(["ls-remote", "--symref", "origin"])).stdout);
  }
  /** False if the remote no longer has one of the objects. A server that does not filter sends everything. */
  async fetch(oids, { depth, content }) {
    const attempt2 = async (filter) => {
      const refspecs = oids.slice(0, PER_FETCH).map((oid) => `${oid}:refs/fetched/${oid}`);
      try {
        await (await this.online()).run([
          "fetch",
          "--quiet",
          "--no-tags",
          `--depth=${depth}`,
          ...filter ? [`--filter=${filter}`] : [],
          "origin",
          ...refspecs
        ]);
        return true;
      } catch (error2) {
        if (NOT_THERE.test(messageOf(error2))) return false;
        if (filter === "tree:0" && /filter/.test(messageOf(error2))) return attempt2("blob:none");
        throw error2;
      }
    };
    const isThere2 = await retried(() => attempt2(FILTERS[content]));
    return isThere2 && (oids.length <= PER_FETCH || this.fetch(oids.slice(PER_FETCH), { depth, content }));
  }
  /** All or none, and only if each ref is still at its old value. It is not tried again: it may have got through. */
  async push(updates, { signed }) {
    await pushWithLeases(await this.online(), "origin", updates, { signed, atomic: true });
  }
  [dispose]() {
    this.view[dispose]();
    this.folder[dispose]();
  }
};
var NOT_ATOMIC = /does not support --atomic/;
async function pushWithLeases(git, remote, updates, { atomic, signed }) {
  const leases = updates.map(({ ref, old }) => `--force-with-lease=${ref}:${old ?? ""}`);
  const refspecs = updates.map(({ ref, new: after2 }) => `${after2 ?? ""}:${ref}`);
  const flags = [...atomic ? ["--atomic"] : [], ...signed ? ["--signed"] : []];
  await git.run([
    "push",
    "--quiet",
    "--no-follow-tags",
    "--recurse-submodules=no",
    ...flags,
    ...leases,
    remote,
    ...refspecs
  ]);
}
async function retried(request) {
  try {
    return await request();
  } catch (error2) {
    if (codeOf(error2) !== "gitFailed") throw error2;
    await setTimeout3(1e3);
    return request();
  }
}
function networkEnvironment({ url, credentials, settings: more = [] }, env, remote = "origin") {
  const settings = [
    // In this form a key ends at its first "=".
    ...more.flatMap(
      ([key, value]) => key.includes("=") ? [] : `${key.replace(/^remote\.origin\./, `remote.${remote}.`)}=${value}`
    ),
    `remote.${remote}.url=${url}`,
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

// src/release/publish.ts
async function finishRelease(gate, others, { mode, failOn }, remote) {
  const findings = distinctFindings([...others, ...gate.findings]);
  if (mode === "check") return { findings, checked: gate.checked, ok: passes(findings, failOn), published: false };
  const passed = gate.plan.length > 0 && passes(findings, "error") && passes(findings, failOn);
  const lost = passed && mode === "publish" ? await pushRelease(gate, remote) : [];
  const ok = passed && !lost.length;
  const published = ok && mode === "publish";
  const outcome = [
    ...gate.plan.map((planned) => describePlanned(planned, published)),
    ...published ? [] : ["Nothing was published."],
    ...ok && remote.isGitHub ? aboutWorkflows(gate.plan, remote) : []
  ];
  return { findings: [...lost, ...findings], checked: [...gate.checked, ...outcome], ok, published };
}
var TAGS_PER_EVENT = 3;
function aboutWorkflows(plan, { address }) {
  const changed = plan.filter(({ old, new: value }) => old !== value).length;
  if (changed > TAGS_PER_EVENT)
    return [
      `GitHub starts no workflow for a push of more than three tags, and this one has ${changed}. If a workflow is to build the release, start it by hand, or publish the tag first and its aliases afterwards.`
    ];
  return address.credentials && !plan[0].old ? ["GitHub starts no workflow for a tag that is pushed with a workflow's own GITHUB_TOKEN."] : [];
}
async function pushRelease({ plan, policy }, remote) {
  const pushed = plan.filter(({ kept }) => !kept);
  if (pushed.every((update) => update.old === update.new)) return [];
  const signed = policy.rules.some(
    (rule) => rule.require.includes("signed-push") && pushed.some(({ ref }) => appliesTo(rule, ref, false))
  );
  try {
    await remote.history.push(pushed, { signed });
    return [];
  } catch (error2) {
    if (NOT_ATOMIC.test(messageOf(error2))) {
      throw new RefguardError(
        "unsupportedRepository",
        "nothing was published: the server does not support atomic pushes, so a failure could have left only some of the tags moved",
        { cause: error2 }
      );
    }
    const now = await remote.listAgain().catch(() => void 0);
    if (!now)
      throw new RefguardError(
        "gitFailed",
        `it is not known whether the release was published, so run this again: ${messageOf(error2)}`,
        { cause: error2 }
      );
    if (pushed.every((update) => resolveOid(now, update.ref) === update.new)) return [];
    const moved = pushed.filter(({ ref, old }) => (resolveOid(now, ref) ?? null) !== old);
    if (!moved.length)
      throw new RefguardError("gitFailed", `nothing was published: ${messageOf(error2)}`, { cause: error2 });
    const message = "Someone else changed it after it was checked, so nothing was published.";
    return moved.map(
      ({ ref }) => createFinding("refOldValueMismatch", { ref, message, hint: "Run the command again, to check the new state." })
    );
  }
}
function describePlanned({ ref, old, new: after2, kept }, done) {
  const [from, to] = [old, after2].map((oid) => oid && abbreviate(oid));
  if (kept) return `${showName(ref)} is left alone: ${kept}.`;
  if (old === after2) return `${showName(ref)} is at ${to} already.`;
  return `${showName(ref)} ${done ? "was" : "would be"} ${from ? `moved from ${from} to` : "created at"} ${to}.`;
}

// src/remote/remote.ts
init_dispose_symbol();

// src/remote/history.ts
init_dispose_symbol();
var RECENT2 = 100;
var RemoteHistory = class {
  constructor(open2) {
    this.open = open2;
  }
  open;
  scratch;
  withFiles = [];
  localBases = /* @__PURE__ */ new Map();
  borrowed;
  depth = 0;
  /** Some servers give out only what they list, so a commit is fetched by way of the tips that are known to reach it. */
  reachedFrom = /* @__PURE__ */ new Map();
  depths = /* @__PURE__ */ new Map();
  localTags = /* @__PURE__ */ new Map();
  /** An object that the remote no longer has is left out. */
  async types(oids) {
    const types = /* @__PURE__ */ new Map();
    await this.withEach(oids, RECENT2, async (git, fetched) => {
      const typeOf2 = await objectTypes(git, fetched);
      for (const oid of fetched) types.set(oid, typeOf2(oid));
    });
    return types;
  }
  /** Only the new tips are fetched. An old tip that their history lacks is no ancestor, even if it is gone. */
  async fastForwards(moves) {
    const answers = /* @__PURE__ */ new Map();
    const key = ({ before, after: after2 }) => before + after2;
    for (const depth of [RECENT2, UNLIMITED]) {
      const open2 = moves.filter((move) => !answers.get(key(move)));
      await this.withEach(
        open2.map(({ after: after2 }) => after2),
        depth,
        async (git, fetched) => {
          const tips = new Set(fetched);
          const asked = open2.filter(({ after: after2 }) => tips.has(after2));
          const isFastForward = await fastForwards(git, asked);
          for (const move of asked) answers.set(key(move), isFastForward(move));
        }
      );
    }
    return (move) => answers.get(key(move));
  }
  async newCommits(tips, bases) {
    const git = await this.fetchRange(tips, bases);
    return git && commitGraph(git, tips, bases);
  }
  /** Whether `oid` is a commit that one of `tips` reaches. */
  async isReached(oid, tips) {
    for (const depth of tips.length ? [RECENT2, UNLIMITED] : []) {
      const git = await this.fetch(tips, depth);
      if (!git) throw new RefguardError("gitFailed", "a branch of the remote moved while it was being read");
      if (!await reaches(git, tips, oid)) continue;
      this.reachedFrom.set(oid, tips);
      return true;
    }
    return false;
  }
  /** Files are fetched into a repository of their own, and only as far back as the range goes. */
  async gitWith(content, tips, depth) {
    if (content === "commits") return await this.fetch(tips, RECENT2);
    const scratch = this.open();
    this.withFiles.push(scratch);
    const wanted = this.toFetch(tips.map((oid) => this.localTags.get(oid)?.commit ?? oid));
    return await scratch.fetch(wanted, { depth: depth + 1, content }) ? this.gitOf(scratch) : void 0;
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
    const objects = await readObjects(await this.fetch([], RECENT2), oids);
    const lacking = oids.filter((oid) => !objects.has(oid));
    await this.withEach(lacking, RECENT2, async (git, fetched) => {
      for (const [oid, object] of await readObjects(git, fetched)) objects.set(oid, object);
    });
    return objects;
  }
  /** Treats tag objects that exist only in a clone as if the remote had them. `commit` is what they lead to. */
  addLocalTags(tags, commit) {
    for (const [oid, content] of tags) this.localTags.set(oid, { content, commit });
  }
  /** Treats the commits up to `tips` in a clone as if the remote had them. They are built on the remote's `bases`. */
  addLocalCommits(objectDir, tips, bases) {
    this.borrowed = objectDir;
    for (const oid of tips) this.localBases.set(oid, bases);
  }
  /** Of objects that the remote has, or that `addLocalTags` was given. */
  async push(updates, options) {
    await this.fetch(
      updates.flatMap((update) => update.new ?? []),
      RECENT2
    );
    await this.scratch.push(updates, options);
  }
  async mergeBase(a, b) {
    const git = await this.fetch([a, b], UNLIMITED);
    return git && mergeBase(git, a, b);
  }
  [dispose]() {
    for (const scratch of [this.scratch, ...this.withFiles]) scratch?.[dispose]();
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
    const recent = await this.fetch(needed, RECENT2);
    return recent && (await isPlainLine(recent, tips, bases) ? recent : this.fetch(needed, UNLIMITED));
  }
  async fetch(wanted, least) {
    const scratch = this.scratch ??= this.open();
    const oids = this.toFetch(
      wanted.map((oid) => this.localTags.get(oid)?.commit ?? oid).flatMap((oid) => this.reachedFrom.get(oid) ?? oid)
    );
    const depth = this.depth = Math.max(least, this.depth);
    const isNeeded = oids.some((oid) => (this.depths.get(oid) ?? 0) < depth);
    if (isNeeded && !await scratch.fetch(oids, { depth, content: "commits" })) return void 0;
    if (isNeeded) for (const oid of oids) this.depths.set(oid, depth);
    for (const [oid, { content }] of wanted.some((oid2) => this.localTags.has(oid2)) ? this.localTags : []) {
      if (this.depths.has(oid)) continue;
      await scratch.offline.run(["hash-object", "-w", "-t", "tag", "--literally", "--stdin"], { input: [content] });
      this.depths.set(oid, UNLIMITED);
    }
    return this.gitOf(scratch);
  }
  toFetch(oids) {
    return [...new Set(oids.flatMap((oid) => this.localBases.get(oid) ?? oid))];
  }
  gitOf({ offline }) {
    return this.borrowed ? offline.borrowing(this.borrowed) : offline;
  }
};

// src/remote/remote.ts
async function list(address, system) {
  var _stack = [];
  try {
    const scratch = __using(_stack, new ScratchClone(address, system));
    return new Advertisement(await scratch.list());
  } catch (_) {
    var _error = _, _hasError = true;
  } finally {
    __callDispose(_stack, _error, _hasError);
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
    await requireSupportedGit(system);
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
  get isGitHub() {
    return isOnGitHub(this.address, this.system.env);
  }
  /** What it cannot tell is reported. */
  historyFor(report) {
    return lenientHistory(this.history, report);
  }
  /** For telling aliases from releases. What history cannot tell is reported. */
  tagSource(report) {
    return { refs: this.refs, history: this.historyFor(report) };
  }
  /** Undefined if the commit has no such file; `gone` if the remote no longer has the commit. */
  readFile(commit, file, limit = POLICY_SIZE_LIMIT) {
    const key = `${commit}:${file}`;
    return this.files.get(key) ?? this.files.set(key, this.fetchFile(commit, file, limit)).get(key);
  }
  async fetchFile(commit, file, limit) {
    try {
      if (this.clone) return await readFileAt(this.clone, commit, file, limit);
    } catch (error2) {
      if (codeOf(error2) !== "gitFailed") throw error2;
    }
    const scratch = this.snapshots ??= new ScratchClone(this.address, this.system, this.refs.hash);
    const content = await isGitAtLeast(scratch.offline, 2, 29) ? "trees" : "files";
    if (!this.fetched.has(commit)) this.fetched.set(commit, scratch.fetch([commit], { depth: 1, content }));
    return await this.fetched.get(commit) ? readFileAt(await scratch.online(), commit, file, limit) : "gone";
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
  [dispose]() {
    this.snapshots?.[dispose]();
    this.history[dispose]();
  }
};

// src/remote/trusted-checks.ts
init_dispose_symbol();
var TrustedChecks = class {
  constructor(remote, env) {
    this.remote = remote;
    this.env = env;
    this.setup = {
      cwd: env.RUNNER_TEMP ?? node_os_default.tmpdir(),
      env,
      timeout: () => DEFAULT_CHECK_TIMEOUT,
      onOutput: (line) => this.output.push(line)
    };
  }
  remote;
  env;
  checkouts = /* @__PURE__ */ new Map();
  folder;
  /** What the checks have printed. */
  output = [];
  setup;
  /** `commit` is the one of the default branch that `policy` was read from. */
  allow(policy, commit) {
    return withChecks(policy, ({ file }) => ({
      locate: async () => {
        if (/^(?:\.\.)?\//.test(file)) return { reason: "is outside the repository" };
        const module2 = node_path_default.join(await memoized(this.checkouts, commit, () => this.checkOut(commit)), file);
        return stat2(module2)?.isFile() ? module2 : { reason: "is missing" };
      }
    }));
  }
  [dispose]() {
    this.folder?.[dispose]();
  }
  /** All of it, since a check may import or read other files. */
  async checkOut(commit) {
    const git = await this.remote.history.gitWith("files", [commit], 0);
    if (!git) throw new RefguardError("gitFailed", `the remote refuses to send ${commit}, which has the own checks`);
    const top = node_path_default.join((this.folder ??= makeTempFolder(this.env.RUNNER_TEMP ?? node_os_default.tmpdir())).path, commit);
    node_fs_default.mkdirSync(top);
    await (await git.withoutHooks()).withConfig("core.bare=false").run(["read-tree", "--reset", "-u", commit], { env: { GIT_WORK_TREE: top } });
    return top;
  }
};

// action/addresses.ts
init_dispose_symbol();

// src/gitdir/discover.ts
init_dispose_symbol();

// src/gitdir/worktree-links.ts
init_dispose_symbol();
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

// src/gitdir/discover.ts
var CONFIG_LIMIT2 = 64 << 20;
function discoverRepository(start, env) {
  try {
    if (!stat2(start)?.isDirectory()) throw notFound(`${start} is not a folder`);
    const from = node_fs_default.realpathSync(start);
    if (!env.GIT_DIR) return search(from, env);
    const named = node_path_default.resolve(from, env.GIT_DIR);
    const gitDir = followGitFile(named);
    if (!looksLikeGitDir(gitDir, env)) throw notFound(`GIT_DIR is ${named}, which is not a git repository`);
    return describe2({ gitDir, explicit: true, dotGit: void 0 }, from, env);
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
    if (looksLikeGitDir(gitDir, env)) return describe2({ gitDir, dotGit, explicit: false }, from, env);
    if (gitDir !== dotGit) throw brokenGitFile(dotGit, `points at ${gitDir}, which is not a git repository`);
    if (looksLikeGitDir(folder, env) && provesGitDir(folder)) {
      return describe2({ gitDir: folder, dotGit: void 0, explicit: false }, from, env);
    }
    const parent = node_path_default.dirname(folder);
    if (parent === folder || ceilings.includes(parent) || !crossesDevices && stat2(parent)?.dev !== stat2(from)?.dev) {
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
function commonDirOf(gitDir) {
  return node_path_default.resolve(gitDir, readText(node_path_default.join(gitDir, "commondir"))?.replace(/[\0\r\n].*/s, "") ?? ".");
}
function looksLikeGitDir(gitDir, env) {
  if (!stat2(gitDir)?.isDirectory()) return false;
  const common = env.GIT_COMMON_DIR ?? commonDirOf(gitDir);
  return ["objects", "refs", "config"].filter((name) => lstat2(node_path_default.join(common, name))).length >= 2;
}
function provesGitDir(gitDir) {
  return /^(?:ref:\s*refs\/|[0-9a-f]{40})/.test(readText(node_path_default.join(gitDir, "HEAD")) ?? "") || readConfig(node_path_default.join(commonDirOf(gitDir), "config")).has("core.repositoryformatversion");
}
function readConfig(file) {
  return parseConfigFile(readText(file, CONFIG_LIMIT2) ?? "");
}
function originUrl({ commonDir }) {
  return listIn(configEntries(readText(node_path_default.join(commonDir, "config"), CONFIG_LIMIT2) ?? ""), "remote.origin.url")[0];
}
function describe2(found, cwd, env) {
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

// action/addresses.ts
function findAddresses(checkout, token, env) {
  const server = env.GITHUB_SERVER_URL?.replace(/\/+$/, "");
  const credentials = server && token ? { server, token } : void 0;
  const onServer = (name2) => server && name2 ? { url: `${server}/${name2}`, credentials } : void 0;
  const own = onServer(env.GITHUB_REPOSITORY);
  const origin = checkout && originUrl(checkout);
  if (!checkout || !origin) return { own };
  const name = server && repositoryOn(server, origin);
  if (name)
    return !own || name.toLowerCase() === env.GITHUB_REPOSITORY?.toLowerCase() ? { own: onServer(name) } : { own, other: onServer(name) };
  if (origin.startsWith(`${server}/`)) return { own: { url: origin, credentials } };
  const isPath = !/^[^/\\]{2,}:/.test(origin);
  return {
    fallback: own,
    own: {
      url: isPath ? node_path_default.resolve(workingTreeOf(checkout) ?? checkout.gitDir, origin) : origin
    }
  };
}
function repositoryOn(server, url) {
  const { host, hostname, pathname } = new URL(server);
  const [, scheme, authority = "", rest = ""] = /^(?:(\w+):\/\/)?(?:[^/]*@)?([^/:]+(?::\d+(?=\/))?)[:/](.*)$/.exec(url) ?? [];
  const isHttp = scheme?.startsWith("http") === true;
  if (isHttp ? authority.toLowerCase() !== host : authority.toLowerCase().split(":")[0] !== hostname) return void 0;
  const base = isHttp ? pathname.replace(/^\/|\/$/g, "") : "";
  return rest.startsWith(base) ? /^\/?([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(rest.slice(base.length))?.[1] : void 0;
}

// action/workspace.ts
init_dispose_symbol();

// src/repair/advise.ts
init_dispose_symbol();

// src/findings/commands.ts
init_dispose_symbol();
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
  file(relative2) {
    return shellWord(this.fromCwd(node_path_default.join(this.place.commonDir, relative2)));
  }
  /** Moves a file to where git does not look. Remedies delete nothing that could hold the only copy of a value. */
  setAside(relative2) {
    return `mv ${this.file(relative2)} ${this.setAsideName(relative2)}`;
  }
  /** Where `setAside` puts the file, as a shell word. */
  setAsideName(relative2) {
    const name = encode(relative2).toString("latin1").replace(/[^\w.-]/g, (byte) => `%${byte.charCodeAt(0).toString(16).padStart(2, "0")}`).slice(-200);
    return this.file(`broken-${name}`);
  }
  /** Under safe.bareRepository=explicit, git does not find a git directory from within it. */
  isFound() {
    const { gitDir, cwdGitDir, cwd } = this.place;
    return gitDir === cwdGitDir && !node_path_default.join(cwd, "/").startsWith(node_path_default.join(gitDir, "/"));
  }
  fromCwd(absolute) {
    const relative2 = node_path_default.relative(this.place.cwd, absolute) || ".";
    const chosen = relative2.startsWith("..") ? absolute : relative2.replace(/^-/, "./-");
    return chosen.replaceAll(node_path_default.sep, "/");
  }
};

// src/gitdir/find.ts
init_dispose_symbol();
var DEPTH_LIMIT3 = 64;
function findRepositories(top) {
  if (!stat2(top)?.isDirectory()) throw new RefguardError("notARepository", `${top} is not a folder`);
  const found = [];
  const search2 = (folder, depth) => {
    try {
      if (depth > DEPTH_LIMIT3) throw new Error(`it is more than ${DEPTH_LIMIT3} folders deep`);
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
      if (has(".git") && stat2(`${folder}/.git/modules`)) search2(`${folder}/.git/modules`, depth + 1);
    } catch (cause) {
      if (!isAbsent(cause)) found.push(failure(folder, cause));
    }
  };
  search2(top, 0);
  return found;
}
var failure = (path4, cause) => ({
  path: path4,
  error: cannot("fileSystem", "search", path4, causeOf(cause), { cause })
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
  return (stat2(modules)?.isDirectory() ? findRepositories(modules) : []).map(({ path: folder, error: error2 }) => ({
    path: pathFromGitDir(repository, folder),
    open() {
      if (error2) throw error2;
      return discoverNamed(folder, { GIT_CEILING_DIRECTORIES: node_path_default.dirname(folder) });
    }
  }));
}

// src/verify/verify.ts
init_dispose_symbol();

// src/repo/journal/check-kept.ts
init_dispose_symbol();

// src/repo/state-dir.ts
init_dispose_symbol();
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
    return lstat2(this.pathOf("member")) !== void 0;
  }
};

// src/repo/journal/file.ts
init_dispose_symbol();

// src/repo/journal/record.ts
init_dispose_symbol();

// src/git/caller.ts
init_dispose_symbol();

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
var FORMAT4 = {
  version: 1,
  isSound: (record) => [record.time, record.user, record.ref, record.how].every((field) => typeof field === "string") && !Number.isNaN(Date.parse(record.time)) && ["committed", "refused"].includes(record.outcome) && [record.old, record.new].every(isValue) && [record.after, record.bypassed].every((list2) => list2 === void 0 || Array.isArray(list2))
};
var formatRecord = (record) => formatVersioned(toJsonRecord(record), FORMAT4);
function parseRecord(line) {
  const { value: record, problem } = parseVersioned(line, FORMAT4);
  if (problem) return problem;
  const parsed = (text) => text.includes("\\") ? parseShownName(text) : text;
  return {
    ...record,
    ref: parsed(record.ref),
    old: record.old && parsed(record.old),
    new: record.new && parsed(record.new)
  };
}
var UNKNOWN2 = "unknown";

// src/repo/journal/file.ts
var LOCK_TIMEOUT = 3e4;
var RECENT3 = { bytes: 1 << 20, each: 1024 };
var LF6 = 10;
var KEPT = Buffer.from('"kept"');
var JournalFile = class {
  constructor(state) {
    this.state = state;
    this.path = state.pathOf("journal");
  }
  state;
  path;
  size() {
    return stat2(this.path)?.size ?? 0;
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
        const starts = new Set(Array.from(matches, ({ index }) => part.lastIndexOf(LF6, index) + 1));
        for (const start of [...starts].reverse()) {
          const end = part.indexOf(LF6, start);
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
    const { ino: inode = 0, size = 0 } = stat2(this.path) ?? {};
    return { inode, size };
  }
  /** The committed records of `changes`' refs since `position`, or else the recent ones, by ref and newest first. */
  since(position, changes) {
    const { inode, size } = this.end();
    let left = RECENT3.bytes + RECENT3.each * changes.length;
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
      const _lock = __using(_stack, await this.lock().catch((error2) => {
        if (codeOf(error2) === "locked") throw error2;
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

// src/repo/journal/kept-packs.ts
init_dispose_symbol();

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
      const stats = oid.length === hexLength && /^[0-9a-f]+$/.test(oid) && lstat2(`${objectDir}/${folder}/${name}`);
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
  } catch (error2) {
    if (codeOf(error2) === "Z_BUF_ERROR") return size > INFLATE_LIMIT ? void 0 : "is cut short";
    return codeOf(error2)?.startsWith("Z_") ? "is corrupt" : void 0;
  }
}
function corruptPacks(objectDir, { hexLength }) {
  const names = new Set(namesIn(`${objectDir}/pack`));
  const length = hexLength / 2;
  return [...names].flatMap((name) => {
    const stem = name.replace(/\.pack$/, "");
    if (stem === name || !stem.startsWith("pack-") || !names.has(`${stem}.idx`)) return [];
    const own = hexFromEnd(`${objectDir}/pack/${name}`, length, length);
    const repeated = hexFromEnd(`${objectDir}/pack/${stem}.idx`, 2 * length, length);
    if (own === void 0 || repeated === void 0 || own === repeated && /[^0]/.test(own)) return [];
    return `pack/${stem === `pack-${own}` ? `${stem}.idx` : name}`;
  });
}
var INDEX_HEADER = Buffer.from("\xFFtOc\0\0\0", "latin1");
var INDEX_IDS = INDEX_HEADER.length + 1024;
function notInIndex(path4, oids) {
  var _stack = [];
  try {
    const file = __using(_stack, RegularFile.open(path4));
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
function hexFromEnd(path4, distance, length) {
  try {
    var _stack = [];
    try {
      const file = __using(_stack, RegularFile.open(path4));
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
      (left, name) => stat2(this.fileOf(name, "pack")) ? notInIndex(this.fileOf(name, "idx"), left) : left,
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

// src/refs/store.ts
init_dispose_symbol();
function* reflogEntries(store, name) {
  for (const line of store.reflog(name)) if (line.kind === "entry") yield line;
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
      if (at) await setTimeout3(BATCH.pause);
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
    await setTimeout3(1e3);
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
    } catch (error2) {
      this.repo.warn(
        `the old commits could not be kept in a reflog, so they stay in a pack with a .keep file: ${causeOf(error2)}`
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
var FORMAT5 = {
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
${formatVersioned(pending, FORMAT5)}`;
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
var isOld = (file) => Math.abs(Date.now() - (lstat2(file)?.mtimeMs ?? NaN)) > LIFETIME;
function readPending(kind, file) {
  try {
    if (node_path_default.basename(file).startsWith(".")) return void 0;
    const lines = (readText(file, SIZE_LIMIT) ?? "").split("\n");
    const at = lines.indexOf("") + 1;
    const parsed = parseVersioned(lines[at], FORMAT5);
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

// src/repo/journal/read.ts
init_dispose_symbol();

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
    const unknown = { time: origin.time, user: UNKNOWN2, how: UNKNOWN2, transaction: origin.transaction };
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

// src/repo/journal/check-kept.ts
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
    const before = versionOf2(lstat2(used));
    await git.run([command, "verify"]).catch((error2) => {
      if (codeOf(error2) !== "gitFailed") throw error2;
      if (versionOf2(lstat2(used)) === before && !messageOf(error2).includes("Permission denied"))
        report("corruptCache", aboutCache(used, `fails "git ${command} verify"`, repository));
    });
  }
}
var aboutCache = (file, problem, repository) => ({
  path: pathFromGitDir(repository, file),
  message: `This cache ${problem}. Git can take sound commits and files for missing while it is there.`
});
function unlessClosed(check2) {
  try {
    return check2();
  } catch (error2) {
    if (codeOf(error2) === "EACCES") return void 0;
    throw error2;
  }
}
function fileProblem(name, objectDir, hash) {
  var _stack = [];
  try {
    const file = __using(_stack, RegularFile.open(name));
    if (!file) {
      const found = stat2(name);
      return found && `is a ${typeOf(found)}, not a file`;
    }
    if (!matchesChecksum(file, hash)) return file.size ? "does not match its checksum" : "is empty";
    const gone = packsIn(file).find((pack) => !lstat2(`${objectDir}/pack/${pack}`));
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
    const problem = stat2(file) ? fileProblem(file, node_path_default.join(chain, "../../.."), hash) : "is not there";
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
    if (this.waiting.length) await setTimeout3(PAUSE);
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

// src/git/gaps.ts
init_dispose_symbol();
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
var falseIfGitFails = (error2) => {
  if (codeOf(error2) === "gitFailed") return false;
  throw error2;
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
var SUBMODULE2 = "160000";
async function readIndex(index, git) {
  const { stdout } = await git.run(["ls-files", "--stage", "-z"], { env: { GIT_INDEX_FILE: index } });
  const entries2 = decode(stdout).matchAll(/(\d+) (\w+) (\d)\t([^\0]+)\0/g);
  return Array.from(entries2, ([, mode = "", oid = "", stage2 = "", path4 = ""]) => ({ mode, oid, stage: stage2, path: path4 }));
}
function missingForIndex(index, git) {
  return missingObjects(git, ["--indexed-objects"], { env: { GIT_INDEX_FILE: index } });
}
async function lostEntries(entries2, { partial }, top, git) {
  const files = entries2.filter(({ mode }) => mode !== SUBMODULE2);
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
  const files = top ? entries2.filter((entry) => lstat2(`${top}/${entry.path}`)?.isFile()) : [];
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
function indexProblem(path4, hash) {
  var _stack = [];
  try {
    const file = __using(_stack, RegularFile.open(path4));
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
    const [index, path4] = [`${gitDir}/index`, `${qualifier}index`];
    if (!hasFiles(repository, worktree)) return [];
    if (!lstat2(index) && await isCheckedOutIn(workTreeFolder(repository, gitDir), worktree, objects))
      return [{ id: "corruptIndex", path: path4, message: "The index is missing, so the next commit would delete every file." }];
    if (!stat2(index)?.isFile()) return [];
    const workspaces = __using(_stack, new Workspaces(hash));
    const { git } = workspaces.open(objects, linkSharedIndexes(gitDir));
    try {
      const missing = repository.partial ? void 0 : await missingForIndex(index, git);
      if (missing?.length === 0) return [];
      const lost = await lostEntries(await readIndex(index, git), repository, workTreeFolder(repository, gitDir), git);
      if (!lost.length && !missing) return [];
      const message = lost.length ? `The staged content of ${listed(lost.map((entry) => entry.path))} is missing from the object store.` : `The index names ${listed(missing.map(abbreviate))}, which is missing from the object store.`;
      return indexProblem(index, hash) ? [] : [{ id: "indexMissingObject", path: path4, message }];
    } catch (error2) {
      if (codeOf(error2) !== "gitFailed") throw error2;
      if (indexProblem(index, hash)) return [];
      return DAMAGE.test(messageOf(error2)) ? [{ id: "corruptIndex", path: path4, message: "Git cannot read the index, or the shared index that it is split from." }] : [{ id: "checkSkipped", path: path4, message: `The index was not checked: ${messageOf(error2)}.` }];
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
  return decode(stdout).split("\0").some((name) => name && lstat2(`${top}/${name}`));
}
var branchTips = (store, checkedOut) => [
  .../* @__PURE__ */ new Set([...oidsIn(branchesOf(store, BRANCHES).map(valueOf)), ...checkedOut])
];

// src/verify/last-fetch.ts
init_dispose_symbol();
var LIMIT3 = 16 << 20;
function checkLastFetch(worktrees, config) {
  const { store, report } = worktrees[0];
  const index = new NameIndex(store);
  const reported = /* @__PURE__ */ new Set();
  for (const { gitDir, qualifier } of worktrees.map((worktree) => worktree.store)) {
    const stats = lstat2(`${gitDir}/FETCH_HEAD`);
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
    const lines = (readText(file, LIMIT3) ?? "").matchAll(/^\w+\t[\w-]*\tbranch '(\S+)' of (.*)\n/gm);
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
var LOCKED_FILES = ["config", "config.worktree", "shallow", "index"];
var ORDINARY_USE = 2e3;
var PAUSE2 = 50;
function stateOfLock(repository, path4, lockAge) {
  const file = `${repository.commonDir}/${path4}`;
  const isIndex = /^(?:worktrees\/[^/]+\/)?index\.lock$/.test(path4);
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
  note = (path4, ref) => {
    if (!isPidFile(path4) || !lstat2(`${this.repository.commonDir}/${lockedBy(path4)}.lock`))
      this.found.push({ path: path4, ref });
  };
  noteOthersIn(gitDir) {
    for (const name of node_fs_default.readdirSync(gitDir))
      if (name.endsWith(".lock") && LOCKED_FILES.includes(lockedBy(name)))
        this.note(ownFolder(this.repository.commonDir, gitDir) + name);
  }
  async report(report) {
    const deadline = Date.now() + ORDINARY_USE;
    for (const { path: path4, ref } of this.found) {
      const look = () => stateOfLock(this.repository, path4, this.lockAge);
      const first = look();
      let state = first;
      const isSame = () => state !== void 0 && state.identity === first?.identity;
      if (state?.holder && state.isStale) state = look();
      while (isSame() && !state.isStale && state.age < ORDINARY_USE && Date.now() < deadline) {
        await setTimeout3(PAUSE2);
        state = look();
      }
      if (!state || !isSame()) continue;
      if (!isPidFile(path4))
        report(state.isStale ? "staleLock" : "lockHeld", { ref, path: path4, message: describe3(path4, ref, state) });
      else if (state.isStale) report("staleLock", { path: path4, message: "It names the holder of a lock that is gone." });
    }
  }
};
function describe3(path4, ref, { age, holder }) {
  const process2 = holder?.pid ? `process ${holder.pid}` : "the repair that took it";
  const held = !holder ? "" : holder.isRunning ? `, and ${process2} holds it` : `, and ${process2} has ended`;
  const locked = ref ?? (path4.endsWith("/tables.list.lock") ? "any ref" : path4.replace(/\.\w+$/, ""));
  return `It is ${describeDuration(age)} old${held}. While it is there, git cannot write ${locked}.`;
}

// src/verify/names.ts
init_dispose_symbol();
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
    const push2 = commands.git(
      "push",
      "--atomic",
      `--force-with-lease=${from}:${ref.oid}`,
      remote,
      `${ref.oid}:${to}`,
      `:${from}`
    );
    const twin = hazard.other?.replace(`refs/remotes/${remote}/`, BRANCHES);
    const check2 = twin ? [commands.git("ls-remote", "--exit-code", remote, twin)] : [];
    return advice(
      `${words}, on the remote. If it has been renamed there already, fetch with --prune instead.`,
      ...check2,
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
      const { bytes, peeled } = record;
      const name = decode(bytes, record.nameStart, record.nameEnd);
      const oid = oidAt(bytes, record.oid, hexLength);
      if (!checkValue(name, oid, record.locate(), worktree, objects) || peeled === PEEL_UNKNOWN) continue;
      checkPeel(
        name,
        oid,
        peeled === NO_OID ? void 0 : oidAt(bytes, peeled, hexLength),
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
function checkPeel(name, oid, said, { path: path4, line }, { store, report, inspection }, objects) {
  const type = objects.typeOf(oid);
  const actual = objects.peeled(oid);
  if (said === actual || type === "tag" && !actual) return;
  report(inspection.badPeel, () => ({
    ref: store.qualifier + name,
    path: path4,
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
var FORMAT6 = { version: 1, isSound: ({ missing }) => missing.every(isFullOid) };
function knownMissing(state) {
  return parseVersioned(readText(state.pathOf("missingObjects"), 1 << 24) ?? "", FORMAT6).value?.missing ?? [];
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
      const peeled = this.table.addAt(record.view, record.peeled);
      if ((this.peels.get(index) ?? peeled) !== peeled) use |= SAID_TWO_THINGS;
      this.peels.set(index, peeled);
    }
    this.note(index, use);
  }
  /** None of them is a branch. */
  noteRun({ view, oids, peeled }) {
    const use = peeled === NO_OID ? BY_REF | SAID_UNPEELED : BY_REF;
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
    const peeled = await this.askTypes();
    const tags = [];
    for (let index = 0; index < this.codes.length; index++) {
      const use = this.uses[index] ?? 0;
      const type = OBJECT_TYPES[this.codes[index]];
      if (type === "missing" && use & BY_REFLOG) this.hasMissingLogObjects = true;
      const wrongType = type === "missing" ? use & BY_REF : type !== "commit" && use & BY_BRANCH;
      const wrongPeel = type === "tag" ? use & (SAID_UNPEELED | SAID_TWO_THINGS) : this.peels.delete(index);
      if (wrongType || wrongPeel) this.hasBadRefObjects = true;
      if (type === "tag" && (wrongType || wrongPeel || this.peels.has(index))) {
        if (peeled.has(index)) this.notePeel(index, peeled.get(index));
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
    } catch (error2) {
      if (codeOf(error2) !== "gitFailed") throw error2;
      onUnexpectedDamage?.();
      const isClosed = messageOf(error2).includes("not a git repository");
      const cause = isClosed ? "the folder is missing, or you may not read it" : messageOf(error2);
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
var LIMIT4 = 64 << 20;
var readState = ({ gitDir }, name) => readText(`${gitDir}/${name}`, LIMIT4);
function mergeHeads(worktree) {
  const lines = readState(worktree, "MERGE_HEAD")?.trimEnd().split(/\r?\n/);
  return lines?.every((line) => isOid2(line, worktree)) ? lines : void 0;
}
var isOid2 = (text, { hash }) => text.length === hash.hexLength && isFullOid(text);
var commandsIn = (text) => text.split("\n").filter((line) => /^\s*[a-z]/.test(line));
var ANY_TEXT = {};
var OID = { isSound: isOid2 };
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
    (name) => lstat2(`${worktree.gitDir}/rebase-merge/${name}`)?.mtimeMs
  );
  return edited <= stopped && commandsIn(todo).length < parseInt(end ?? "") - parseInt(at ?? "");
}
function damagedState(worktree, isMissing) {
  const damaged = /* @__PURE__ */ new Map();
  const check2 = (name, { isRequired, isSound: isSound2 }) => {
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
  check2("MERGE_HEAD", { isSound: () => (mergeHeads(worktree)?.length ?? 0) >= (named?.match(/'\S+?'/g)?.length ?? 1) });
  const gone = mergeHeads(worktree)?.find(isMissing);
  if (gone) damaged.set("MERGE_HEAD", `names ${gone}, which is missing from the object store`);
  for (const name of ["MERGE_MSG", "SQUASH_MSG"]) check2(name, ANY_TEXT);
  if (readState(worktree, "MERGE_RR")?.replace(/[0-9a-f]{40,64}(?:\.\d+)?\t[^\0]+\0/gy, ""))
    damaged.set("MERGE_RR", "is corrupt");
  const folders = {
    "rebase-merge": REBASE_MERGE,
    "rebase-apply": isAm(worktree) ? AM : { ...REBASE, ...AM },
    sequencer: SEQUENCER
  };
  for (const [folder, rules] of Object.entries(folders))
    if (stat2(`${worktree.gitDir}/${folder}`)?.isDirectory())
      for (const [name, rule] of Object.entries(rules)) check2(`${folder}/${name}`, rule);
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
var isAm = ({ gitDir }) => lstat2(`${gitDir}/rebase-apply/applying`) !== void 0;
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
      () => damagedState(store, isMissing).has(name) && versionOf2(lstat2(`${store.gitDir}/${name}`)),
      () => ({
        path: store.qualifier + name,
        message: `It ${problem}, so git cannot rightly finish the ${operation} that was in progress.`
      })
    );
  }
}

// src/verify/permissions.ts
init_dispose_symbol();
var WRITTEN_IN_PLACE = ["FETCH_HEAD", "COMMIT_EDITMSG"];
function checkPermissions({ commonDir }, report) {
  const owner = lstat2(commonDir);
  if (!process.geteuid || !owner?.uid || !(owner.mode & 128)) return;
  let found = false;
  const check2 = (path4) => {
    const stats = lstat2(`${commonDir}/${path4}`);
    if (!stats || stats.isSymbolicLink() || ownerCanWrite(`${commonDir}/${path4}`, stats, owner)) return;
    found = true;
    const why = stats.uid === owner.uid ? "is read-only" : `belongs to ${stats.uid ? `user ${stats.uid}` : "root"}`;
    const message = `The ${stats.isDirectory() ? "folder" : "file"} ${why}, so the repository's owner cannot write it.`;
    report("fileUnwritable", { path: path4, message });
  };
  const refFiles = [];
  for (const own of worktreeDirs(commonDir).map((gitDir) => ownFolder(commonDir, gitDir))) {
    if (own) check2(own.slice(0, -1));
    for (const name of [...WRITTEN_IN_PLACE, "reftable", "refs", "logs"]) check2(own + name);
    for (const tree of [`${own}refs`, `${own}logs`]) {
      for (const { path: path4, type } of new DirectoryIterator(`${commonDir}/${tree}`, { onError: () => void 0 })) {
        if (type === "file" && tree.endsWith("refs")) refFiles.push(`${tree}/${path4}`);
        else if (!path4.endsWith(".lock")) check2(`${tree}/${path4}`);
      }
    }
  }
  check2("objects");
  for (const name of namesIn(`${commonDir}/objects`)) if (name.length === 2 || name === "pack") check2(`objects/${name}`);
  if (found) {
    for (const path4 of refFiles) if (!path4.endsWith(".lock")) check2(path4);
  }
}
function ownerCanWrite(file, { uid, gid, mode }, owner) {
  if (uid === owner.uid) return (mode & 128) !== 0;
  if (process.geteuid?.() !== owner.uid) return (mode & (gid || gid === owner.gid ? 18 : 2)) !== 0;
  try {
    node_fs_default.accessSync(nativePath(file), node_fs_default.constants.W_OK);
    return true;
  } catch (error2) {
    return codeOf(error2) !== "EACCES";
  }
}

// src/verify/reflogs.ts
init_dispose_symbol();
function checkReflogs2(worktree, objects) {
  const { store, inspection, report } = worktree;
  if (!store.qualifier) checkRenameLog(worktree);
  if (!store.qualifier) checkStashList(worktree);
  for (const name of inspection.reflogs) {
    try {
      checkReflog(name, worktree, objects);
    } catch (error2) {
      if (error2 instanceof RefguardError) throw error2;
      const { path: path4 } = store.locate(name, "reflog");
      report("fileUnreadable", {
        ref: store.qualifier + name,
        path: path4,
        message: `It cannot be read: ${causeOf(error2)}.`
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
  const path4 = store.files?.leftoverRenameLog();
  if (!path4) return;
  rechecker.reportIfStable(
    "reflogWithoutRef",
    () => store.files?.leftoverRenameLog(),
    () => ({
      path: path4,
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
var RECENT4 = 5e3;
function checkRevivedRefs({ repository, store, report }) {
  const recent = [];
  try {
    for (const record of new JournalFile(new StateDir(repository.commonDir)).records({ newestFirst: true }))
      if (recent.push(record) === RECENT4) break;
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
    const probe = () => chainFault(resolve3(store, name), worktree);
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
async function checkWorktreeLinks({ repository, rechecker }, git) {
  const prunesRelative = !!git && !await isGitAtLeast(git, 2, 48);
  const faults = () => linkFaults(repository, { prunesRelative });
  for (const { file, message, mend, hint } of faults()) {
    rechecker.reportIfStable(
      "badWorktreeLink",
      () => faults().some((fault) => fault.file === file) && versionOf2(linkTarget(file)),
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
  const alive = entries2.filter((entry) => lstat2(`${entry}/gitdir`) ?? lstat2(`${entry}/HEAD`));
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
  return lstat2(`${entry}/gitdir`) || lstat2(file) ? [{ file, message, mend: { text: "../..\n" } }] : [];
}
function entryFaults(entry, repository, { prunesRelative }) {
  const file = node_path_default.join(entry, "gitdir");
  const recorded = recordedGitFile(entry);
  const isLocked = lstat2(`${entry}/locked`) !== void 0;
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
  return lstat2(file) ? [{ file, message: 'It is corrupt, so "git gc" would prune the worktree, and then its commits.', hint }] : [];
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
var BATCH2 = 4096;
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
        checkReflogs2(worktree, objects);
        checkIndex(worktree);
        locks.noteOthersIn(worktree.store.gitDir);
        counts.reflogs += worktree.inspection.reflogs.length;
      }
      const main = worktrees[0];
      await checkWorktreeLinks(main, git);
      checkStashName(main);
      checkLastFetch(worktrees, config);
      checkRevivedRefs(main);
      checkPermissions(repository, report);
      if (objects) checkCaches(main);
      if (objects && await objectStore?.ask(worktrees))
        for (const worktree of worktrees) reportObjects(worktree, objects);
      for (const worktree of worktrees) checkOperations(worktree, (oid) => objects?.typeOf(oid) === "missing");
      await rechecker.settle();
    } catch (_) {
      var _error = _, _hasError = true;
    } finally {
      __callDispose(_stack, _error, _hasError);
    }
  } catch (error2) {
    const code2 = codeOf(error2);
    if (code2 !== "fileSystem" && code2 !== "EACCES" && code2 !== "EIO") throw error2;
    const id = code2 === "fileSystem" ? "checkSkipped" : "fileUnreadable";
    report(id, { message: `The remaining checks could not be made: ${messageOf(error2)}.` });
  }
  await locks.report(report);
  return counts;
}
async function scanRefs(worktree, objects) {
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
      const run2 = depth === void 0 ? void 0 : records.skipPlain?.(depth);
      if (!run2) continue;
      objects?.noteRun(run2);
      total += run2.oids.length;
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
      if (objects && lstat2(state.path)) {
        const parts = { repository, config, state, git: objects, store: root, reader: root, warn: () => void 0 };
        await checkKept({ ...parts, history: localHistory(objects) }, commands, collector.report).catch(
          (error2) => {
            if (!codeOf(error2)) throw error2;
            collector.report("checkSkipped", { message: `The kept commits were not checked: ${messageOf(error2)}.` });
          }
        );
      }
      return { collector, ...counts };
    };
    return await pass(observe ? void 0 : throwUnexpectedDamage).catch((error2) => {
      if (error2 instanceof UnexpectedDamage) return pass();
      throw error2;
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
  } catch (error2) {
    if (!(error2 instanceof RefguardError) || error2.code === "unsupportedRepository") throw error2;
    if (!git && error2.code === "fileSystem" && objects !== false) {
      const message = `objects cannot be checked without a temporary folder: ${error2.message}. Set TMPDIR to a folder that can be written, or use --no-objects`;
      throw new RefguardError("fileSystem", message, {
        path: error2.path,
        operation: error2.operation,
        cause: error2.cause
      });
    }
    const works = git && error2.code === "gitFailed" && await Config.read(git.objects).catch(() => void 0);
    const what = works || objects === false ? "Git config was not read" : "Objects were not checked, and git config was not read";
    found.push({ id: "checkSkipped", message: `${what}: ${error2.message}.` });
    if (works)
      found.push({
        id: "fileUnreadable",
        path: "config",
        message: "Git cannot parse it, so every git command fails in this repository."
      });
    return { git: works ? git : void 0, config: works || new Config([]), found };
  }
}
var LEVELS3 = /* @__PURE__ */ new Map([
  ["error", "error"],
  ["warn", "warning"],
  ["ignore", "ignore"]
]);
function fsckSeverities(config) {
  const severities = /* @__PURE__ */ new Map();
  for (const id of FINDING_IDS) {
    const value = CATALOGUE[id].fromGit && config.get(`fsck.${id}`);
    if (value === void 0) continue;
    const level = LEVELS3.get(value);
    if (!level) throw badInput(`fsck.${id} in git config is "${value}", but must be error, warn or ignore`);
    severities.set(id, level);
  }
  return severities;
}

// src/repair/context.ts
init_dispose_symbol();

// src/repo/repo.ts
init_dispose_symbol();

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

// src/repo/journal/journal.ts
init_dispose_symbol();

// src/repo/journal/upkeep.ts
init_dispose_symbol();

// src/repo/mirror-state.ts
init_dispose_symbol();
var LIMIT5 = 1 << 28;
var FORMAT7 = { version: 1, isSound: ({ open: open2 }) => Array.isArray(open2) };
function readMirrorState(state) {
  const file = state.pathOf("mirror");
  const text = readText(file, LIMIT5);
  return text === void 0 ? void 0 : requireVersioned(text, FORMAT7, file);
}

// src/repo/journal/expiry.ts
init_dispose_symbol();
var FORMAT8 = {
  version: 1,
  isSound: ({ upTo, thinnedUpTo, size, limit }) => [upTo, thinnedUpTo, size, limit].every(Number.isFinite)
};
var SLACK = 864e5;
var FILLED = 0.75;
function readPruned({ state, settings }, file) {
  const { value } = parseVersioned(readText(state.pathOf("pruned")) ?? "", FORMAT8);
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
  writeAtomically(state.pathOf("pruned"), formatVersioned(pruned, FORMAT8), state.sharing);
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
    for (const { failure: failure2, isDue, isSlow, run: run2 } of jobs) {
      try {
        var _stack = [];
        try {
          if (!file.size() || !isDue()) continue;
          const _lock = __using(_stack, await file.lockForUpkeep(0));
          if (inBackground && isSlow()) isLeft = true;
          else await run2();
        } catch (_) {
          var _error = _, _hasError = true;
        } finally {
          __callDispose(_stack, _error, _hasError);
        }
      } catch (error2) {
        if (codeOf(error2) !== "locked") repo.warn(`${failure2}: ${causeOf(error2)}`);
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
    } catch (error2) {
      this.repo.warn(`the old commits could not be kept from "git gc": ${causeOf(error2)}`);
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
    } catch (error2) {
      return void this.warn(`the journal could not be written: ${causeOf(error2)}`);
    }
  }
  /**
   * The same for `Journal.begin`, but that a journal which is only busy stops the change: it would not be kept, and can
   * be made again. Warn-only mode stops nothing.
   */
  async warnIfBeginFails(work) {
    const attempted = work();
    await attempted.catch((error2) => {
      if (codeOf(error2) === "locked" && this.settings.mode === "enforce") throw error2;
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

// src/repo/writes/transaction.ts
init_dispose_symbol();

// src/git/hook.ts
init_dispose_symbol();

// src/repo/writes/reftable/transaction.ts
init_dispose_symbol();

// src/git/update-ref.ts
init_dispose_symbol();

// src/repo/writes/validate.ts
init_dispose_symbol();

// src/repo/writes/reftable/git-reflog.ts
init_dispose_symbol();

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
  } catch (error2) {
    scratch[dispose]();
    throw error2;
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
function detailsOf({ ref, values, error: error2 }) {
  const lines = values.flatMap((one) => [
    `${one.ref === ref ? "Value" : one.ref}: ${describeValue(one.value)}. Evidence: ${one.evidence}.`,
    ...one.mayBeOlder ? ["This may be older than the value that was lost."] : []
  ]);
  return error2 ? [...lines, `NOT DONE: ${error2}.`] : lines;
}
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

// src/repair/stage.ts
init_dispose_symbol();
function stateOf(file) {
  return attempt("read", file, () => {
    const stats = lstat2(file);
    if (!stats) return { type: "absent" };
    const type = typeOf(stats);
    if (type === "symlink") return { type, link: readLink(file) };
    if (type !== "file") return { type };
    const hash = createHash("sha256");
    for (const chunk of contentOf2(file)) hash.update(chunk);
    return { type, sha256: hash.digest("hex"), mode: stats.mode & 511, mtime: stats.mtimeMs };
  });
}
function isOrdinary({ type }) {
  return type !== "FIFO" && type !== "socket" && type !== "device";
}
function* contentOf2(path4, splices) {
  var _stack = [];
  try {
    const file = __using(_stack, attempt("read", path4, () => RegularFile.open(path4)));
    if (!file) return;
    yield* spliced(file, splices);
  } catch (_) {
    var _error = _, _hasError = true;
  } finally {
    __callDispose(_stack, _error, _hasError);
  }
}
function copyOf(source, mode) {
  return { type: "file", chunks: () => contentOf2(source), mode };
}
function changeTo(after2, path4, layout) {
  return { path: path4, before: stateOf(layout.absolute(path4)), after: after2 };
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
    lstat2(layout.absolute("hooks/refguard")) && 'Run "refguard install" again.'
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
  const hasFiles2 = node_path_default.basename(commonDir) === ".git" || lstat2(`${commonDir}/index`) || dotGit && gitDir === commonDir;
  const core = [
    extensions.length ? "repositoryformatversion = 1" : !present.has("core.repositoryformatversion") && "repositoryformatversion = 0",
    !present.has("core.bare") && `bare = ${!hasFiles2}`
  ].filter(Boolean);
  const keeping = lstat2(new StateDir(commonDir).pathOf("journal")) ? EXPIRY_KEYS : [];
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
var isAboutWorktree = ({ path: path4 = "" }, { qualifier }) => path4.startsWith(qualifier);
function isDead(worktree, faults, { repository }) {
  const { qualifier, gitDir } = worktree;
  if (!qualifier || !faults.some((fault) => isAboutWorktree(fault, worktree))) return false;
  const hasBadHead = valueOf(worktree.read("HEAD")) === null || faults.some(({ id, ref }) => id === "refMissingObject" && ref === `${qualifier}HEAD`);
  const folder = workTreeFolder(repository, gitDir);
  return hasBadHead && folder !== void 0 && !lstat2(folder) && !lstat2(`${gitDir}/locked`);
}
function planDeadWorktree(worktree, mends, { layout, rescuer }) {
  const { qualifier, gitDir } = worktree;
  const refs = PER_WORKTREE_FOLDERS.flatMap((folder) => [...readableRefs(worktree, folder)]);
  const held = [
    ...oidsIn([...refs, worktree.read("ORIG_HEAD"), worktree.read("MERGE_AUTOSTASH")].map(valueOf)),
    ...[...newestEntries(worktree, "HEAD")].flatMap(({ oldOid, newOid }) => [newOid, oldOid])
  ];
  rescuer.note(held);
  const inside = Array.from(new DirectoryIterator(gitDir, { folders: "after" }), ({ path: path4 }) => qualifier + path4);
  const paths = /* @__PURE__ */ new Set([`${qualifier}gitdir`, ...inside, qualifier.slice(0, -1)]);
  const changes = Array.from(paths, (path4) => changeTo(ABSENT, path4, layout)).filter(({ before }) => isOrdinary(before));
  return async () => {
    const rescues = await rescuer.propose(held, "the worktree");
    const action = "Move the worktree's entry into the backup: its HEAD is damaged, its folder is gone, and it is not locked.";
    const holds = () => rescuer.areKept(rescues) && !lstat2(`${gitDir}/locked`);
    return [...rescuer.stepFor(rescues, mends), { mends, action, locks: [], changes, holds }];
  };
}

// src/repair/files/editor.ts
init_dispose_symbol();

// src/repair/files/packed-content.ts
init_dispose_symbol();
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
    const { bytes, view, oid, peeled } = cursor;
    if (!cursor.terminated || cursor.crlf || bytes[oid + hexLength] !== SPACE3) return false;
    if (!isLowerHexAt(view, oid, hexLength)) return false;
    const target = typeAt(index) === "tag" ? targets.get(table.oid(index)) : void 0;
    return target === (peeled >= 0 ? bytes.toString("latin1", peeled, peeled + hexLength) : void 0);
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
        const { bytes, oid, peeled } = cursor;
        const said = peeled >= 0 ? oidAt(bytes, peeled, hexLength) : void 0;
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
    this.numbers[at + 2] = change.new ? this.ids.add(change.new) : NONE;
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
    return { time: this.numbers[index * FIELDS2], old: value(1), new: value(2), source: () => this.sourceOf(index) };
  }
  some(test) {
    for (let index = this.length - 1; index >= 0; index--) if (test(this.at(index), index)) return true;
    return false;
  }
};

// src/repair/files/packed.ts
function isAboutPackedFormat({ id, path: path4 }) {
  return path4 === PACKED_REFS && /^(?:badPackedRef|packedRef|emptyPackedRefsFile|badRef(?:Name|Oid|Filetype)$)/.test(id);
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
function* logLines(path4, hash) {
  var _stack = [];
  try {
    const file = __using(_stack, attempt("read", path4, () => lstat2(path4)?.isFile() ? RegularFile.open(path4) : void 0));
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
  constructor(name, path4, file, store, objects) {
    this.name = name;
    this.path = path4;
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
      change: { path: this.path, before, after: { type: "file", chunks: () => contentOf2(file, splices) } },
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
function planRenameLog(fault, path4, { layout, store, history }) {
  const file = layout.absolute(path4);
  const before = stateOf(file);
  if (before.type !== "file") return [];
  const entriesIn = (log2) => Array.from(logLines(log2, store.hash)).flatMap(({ entry }) => entry ?? []);
  const entries2 = entriesIn(file);
  const tip = entries2.at(-1)?.newOid;
  const removal2 = { path: path4, before, after: ABSENT };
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
    for (const part of [file, logOf(name)]) yield* contentOf2(part);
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
    ({ id, path: path4 }) => id === "reflogWithoutRef" && path4 === store.files?.leftoverRenameLog()
  );
  const others = faults.filter((fault) => !isAboutPackedFormat(fault) && fault !== renameLog);
  const strayFiles = new Set(others.filter((fault) => isStrayFile(fault, context)).map(({ path: path4 }) => path4));
  const byFile = groupBy(others, ({ path: path4 }) => strayFiles.has(path4) ? path4 : void 0);
  const rest = others.filter(({ path: path4 }) => !strayFiles.has(path4));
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
function isStrayFile({ id, path: path4 = "", ref = "" }, { store, history }) {
  if (id === "badRefName") return true;
  if (!["badRefContent", "badReflogEntry"].includes(id) || !STRAY_FILE.test(path4)) return false;
  return valueOf(store.read(ref)) === null && !store.files?.isPacked(ref) && !history.hasRecordOf(ref);
}
function textOf2(file, state) {
  const bytes = state.type === "file" ? readBytes(file, LOOSE_LIMIT) : void 0;
  return bytes ? decodeText(bytes) : "";
}
function planStrayFile(path4, mends, editor, { layout, store, rescuer }) {
  const before = stateOf(layout.absolute(path4));
  if (before.type === "absent" || !isOrdinary(before)) return () => [];
  const held = oidsIn(valuesIn2(textOf2(layout.absolute(path4), before), store.hash));
  rescuer.note(held);
  return async () => {
    const proposals = await rescuer.propose(held, "the file");
    const rescues = editor.create(proposals);
    const step = {
      mends,
      action: "Move the file into the backup: it is not a ref.",
      proposals,
      // Git would not write an invalid name, so there is nobody to keep out.
      locks: [...rescues.locks, ...nameProblem(path4) ? [] : [path4]],
      changes: [...rescues.changes, { path: path4, before, after: ABSENT }]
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
    const [path4, logPath] = [layout.refPath(name), layout.logPath(name)];
    const before = stateOf(layout.absolute(path4));
    const log = new ReflogRepair(name, logPath, layout.absolute(logPath), store, this.objects);
    const current = store.read(name);
    const old = valueOf(current);
    const { link, trailing, missingNewline } = this.loose.read(name) ?? {};
    const locks = store.canLock(name) ? [path4] : [];
    const holds = () => before.type === "file" || valueOf(store.read(name)) === old;
    const write = (value) => ({ path: path4, before, after: bytesContent(formatLooseRef(value)) });
    return {
      current,
      text: textOf2(layout.absolute(path4), before),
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
          { path: path4, before, after: ABSENT }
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
    } catch (error2) {
      if (codeOf(error2) === "gitFailed") return commits;
      throw error2;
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
  badRefFiletype: ({ ref, path: path4 }, context) => {
    if (unqualified(ref) === "HEAD" && path4 === ref) return pointHead(ref, context);
    const words = path4 === PACKED_REFS ? "Move it away, and compare the refs with another clone's." : "Move it away.";
    return say(`${words} Then run repair again.`, context.commands.setAside(path4));
  },
  symlinkRef: ({ path: path4 }, { commands }) => say("Move the link away. What it leads to stays as it is.", commands.setAside(path4)),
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
function giveBack({ path: relative2, id }, { layout, commands }) {
  const [owner, stats] = [linkTarget(layout.commonDir), linkTarget(layout.absolute(relative2))];
  if (!owner || !process.geteuid) return say("Run refguard as a user who may read it.");
  const file = commands.file(relative2);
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
  return files.filter((file) => lstat2(layout.absolute(file))).map((file) => commands.setAside(file));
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
  const clear = lstat2(layout.absolute(qualified)) ? [commands.setAside(qualified)] : [];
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
  const remove = resolve3(worktree, name).state === "absent" ? [commands.git("symbolic-ref", "--delete", name)] : removal(ref, context);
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

// src/repair/objects/from-work-tree.ts
init_dispose_symbol();
var SYMLINK = "120000";
var indexInfo = (entries2) => entries2.map(({ mode, oid, stage: stage2, path: path4 }) => encode(`${mode} ${oid} ${stage2}	${path4}\0`));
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
    if (lstat2(index)?.isFile() && !indexProblem(index, repository.hash)) {
      const entries2 = await readIndex(index, workspace.git);
      missing = await lostEntries(entries2, repository, top, workspace.git);
      await inWorkTree(missing, top, writer, { write: true });
      const links = missing.filter(({ mode }) => top && mode === SYMLINK).map((entry) => `${top}/${entry.path}`);
      for (const link of links.filter((one) => lstat2(one)?.isSymbolicLink()))
        await writer.run(["hash-object", "-w", "--stdin"], { input: [encode(readLink(link))] });
      await writer.run(["update-index", "-z", "--index-info"], { input: indexInfo(entries2) });
    } else if (top && lstat2(top)) {
      await writer.with({ cwd: top }).run(["-c", "core.bare=false", "--work-tree=.", "add", "--all"]);
    } else {
      return void 0;
    }
    await writer.run(["write-tree", "--missing-ok"]);
  } catch (error2) {
    if (codeOf(error2) !== "gitFailed") throw error2;
  }
  return { objectDir, missing };
}

// src/repair/objects/index.ts
function planIndex(fault, worktree, lost, { repository, layout, objects, workspaces }) {
  const relative2 = `${worktree.qualifier}index`;
  const file = layout.absolute(relative2);
  const before = stateOf(file);
  const isCorrupt = fault.id === "corruptIndex";
  const changes = async () => {
    const head = resolve3(worktree, "HEAD");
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
    return [{ path: relative2, before, after: copyOf(node_path_default.join(folder, "index")) }];
  };
  const action = isCorrupt ? sentences(
    "Write the index again from HEAD. Your files stay as they are, but what was staged must be staged again.",
    lstat2(`${worktree.gitDir}/info/sparse-checkout`) && 'Then run "git sparse-checkout reapply".'
  ) : lost.length ? `Unstage ${listed(lost.map((entry) => entry.path))}, whose staged content is lost. Your files stay as they are.` : "Drop what the index remembers of resolved conflicts. What is staged stays staged.";
  return {
    mends: [fault],
    action,
    locks: [relative2],
    changes
  };
}
async function asIn(commit, lost, git) {
  const listing = commit ? decode((await git.run(["ls-tree", "-r", "-z", commit])).stdout) : "";
  const paths = new Set(lost.map((entry) => entry.path));
  const committed2 = [...listing.matchAll(/(\d+) \w+ (\w+)\t([^\0]+)\0/g)].map(([, mode = "", oid = "", path4 = ""]) => ({ mode, oid, stage: "0", path: path4 })).filter((entry) => paths.has(entry.path));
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
  const stillLacks = ({ id, ref = "", path: path4 = "" }) => {
    if (id === "indexMissingObject") return !remade.length || !!unstaged.get(path4.replace(/index$/, ""))?.length;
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
var isAboutPack = ({ id, path: path4 }) => id === "corruptObject" && !!path4?.startsWith("objects/pack/");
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
  const stopped = lstat2(`${worktree.gitDir}/MERGE_MSG`)?.mtimeMs ?? 0;
  const isOlder = (relative2) => (lstat2(context.layout.absolute(relative2))?.mtimeMs ?? Infinity) <= stopped;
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
    const inside = (name) => lstat2(`${gitDir}/${name}`)?.isDirectory() ? Array.from(new DirectoryIterator(`${gitDir}/${name}`, { folders: "after" }), ({ path: path4 }) => `${name}/${path4}`) : [];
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
  let open2 = {
    arrival: void 0,
    began: void 0,
    moves: []
  };
  const close = (departure, ended) => {
    visits.push({
      ...open2,
      worktree: worktree.qualifier,
      departure,
      ended,
      branch: branchOf(open2.began, ended, worktree)
    });
  };
  for (const entry of [...newestEntries(worktree, "HEAD")].reverse()) {
    const found = switchIn(entry.message);
    if (found?.type === "rename" && entry.oldOid === worktree.hash.zero && open2.began?.type === "rename") {
      open2 = { ...open2, arrival: entry };
    } else if (found) {
      close(entry, found);
      open2 = { arrival: entry, began: found, moves: [] };
    } else {
      open2.moves.push(entry);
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
  const commitOf2 = (line) => /^(?:pick|reword|edit|squash|fixup|drop|[presfd])(?: -[Cc])? ([0-9a-f]{4,})/.exec(line)?.[1];
  const isSame = (a, b = "") => {
    const [one, other] = [commitOf2(a), commitOf2(b)];
    return one && other ? one.startsWith(other) || other.startsWith(one) : a === b;
  };
  if (made.every((line, i) => isSame(line, all[i]))) return all.slice(made.length).join("\n");
  return all.every(commitOf2) ? all.filter((line) => !made.some((other) => isSame(line, other))).join("\n") : void 0;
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
function isAboutOneRef({ id, ref, path: path4 = "" }, { store }) {
  if (ref === void 0) return false;
  if (id === "symrefDangling") return REMOTE_HEAD.test(ref);
  if (id === "refIncompleteHistory") return ref.startsWith(REMOTES);
  if (id === "reflogWithoutRef") return isCheckedOut(store, ref);
  return [...LOG_FAULTS, ...UNTIDY, ...NO_VALUE].includes(id) && !(id === "badRefFiletype" && path4 !== ref);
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
    const isDangling = current?.kind === "symbolic" && resolve3(store, name).state === "absent" && !willExist(current.target);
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
    const exists2 = (oid) => objects.typeOf(oid) === "commit";
    const tip = remains.map((value2) => objects.expand(value2)).find(exists2);
    const entries2 = lines.flatMap((line) => typeof line !== "string" && exists2(line.newOid) ? line : []);
    const holes = holesIn(lines, oidIn(old), store.hash.zero, exists2);
    const listed2 = new Set(entries2.map(({ newOid }) => newOid));
    const certain = new Set([...named.map((value2) => objects.expand(value2)), tip ?? ""].filter(exists2));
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
function holesIn(lines, tip, zero, exists2) {
  const holes = [];
  let last = { newOid: zero, time: 0 };
  let position = 0;
  for (const line of lines) {
    if (typeof line === "string") continue;
    if (line.oldOid !== last.newOid) holes.push({ position, from: last.time, until: line.time });
    if (exists2(line.newOid)) position++;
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

// src/repair/backup.ts
init_dispose_symbol();
var isInGitDir = (relative2) => node_path_default.normalize(relative2).split(node_path_default.sep).join("/") === relative2 && !/^(?:\.\.(?:\/|$)|\/|$)/.test(relative2);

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
    const describe4 = ({ time, message }) => `${log} (${when(time)}${message && `, "${message.slice(0, 60)}"`})`;
    const logged = new LoggedChanges(this.objects.noted, (index) => {
      let skipped = 0;
      for (const entry of this.editor.log(name))
        if (typeof entry !== "string" && skipped++ === index) return describe4(entry);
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
        source: () => describe4(entry)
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
  } catch (error2) {
    if (!(error2 instanceof TableDamage)) throw error2;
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
function damagedStack({ id, ref, path: path4 = "" }) {
  const isDamage2 = (id === "badReftable" || id === "reftableMissingTable") && ref === void 0;
  return isDamage2 ? /^(?:worktrees\/[^/]+\/)?reftable(?=\/)/.exec(path4)?.[0] : void 0;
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
      const clear = lstat2(layout.absolute(folder)) ? [context.commands.setAside(folder)] : [];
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
      const mtime = lstat2(layout.absolute(listed2.path))?.mtimeMs ?? 0;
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
    const path4 = layout.absolute(`${folder}/${file.name}`);
    const bytes = !file.isSound && lstat2(path4)?.isFile() && readBytes(path4, SALVAGE_LIMIT);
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
function planSimpleStep(fault, context, lockAge) {
  const { id, ref, path: path4 = "" } = fault;
  if (id === "staleLock") return planStaleLock(fault, context, lockAge);
  if (id === "lockHeld") return [adviseOnHeldLock(fault, context, lockAge)];
  if (id === "corruptCache") return [planCache(fault, context)];
  if (id === "fileUnwritable") return planOwnCopy(fault, context);
  if (id === "badRefFiletype" && path4 === "refs") return planRefsFolder(fault, context);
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
  const isLast = lock !== "packed-refs.lock" || !lstat2(layout.absolute("packed-refs.new"));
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
  const [stats, folder, owner] = [file, node_path_default.dirname(file), layout.commonDir].map(lstat2);
  if (!stats?.isFile() || !folder || !owner || !ownerCanWrite(node_path_default.dirname(file), folder, owner)) return [];
  const ref = fault.path.replace(/^((?:worktrees\/[^/]+\/)?)logs\//, "$1");
  const refFolder = lstat2(node_path_default.dirname(layout.absolute(ref)));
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
  } catch (error2) {
    if (codeOf(error2) === "gitFailed") return void 0;
    throw error2;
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
    const relative2 = pathFromGitDir(repository, file);
    const fault = faults.find((one) => one.path === relative2);
    if (!fault || !mend) continue;
    if ("entryFor" in mend) {
      steps.push(...await planEntry(fault, mend.entryFor, context));
      continue;
    }
    const change = changeTo(bytesContent(encode(mend.text)), relative2, layout);
    const isOwners = linkTarget(node_path_default.dirname(file))?.uid === linkTarget(repository.commonDir)?.uid;
    if (["file", "absent"].includes(change.before.type) && (isInGitDir(relative2) || isOwners))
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
  return [{ mends: [fault], action, locks: [], changes, holds: () => !lstat2(layout.absolute(`${entry}/HEAD`)) }];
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
    const main = { ...repository, gitDir: repository.commonDir };
    const packed = new PackedRefs(layout.absolute(PACKED_REFS), repository.hash);
    const store = __using(_stack, repository.refStorage === "reftable" ? new ReftableStore(main) : new FilesStore(main, packed));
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
  const config = faults.find(({ path: path4 }) => path4 === "config");
  if (config) return [await planConfig(config, context)];
  const packs = faults.filter(isAboutPack);
  if (packs.length) return packs.map((fault) => planPack(fault, context));
  const absent = stat2(objectDir)?.isDirectory() ? missingAlternates(objectDir)[0] : objectDir;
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
      ({ id, path: path4 }) => INDEX_FAULTS.includes(id) && path4 === `${worktree.qualifier}index`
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
  const hints = await planning().catch((error2) => {
    if (!codeOf(error2)) throw error2;
    const hint = advice(`Repair could not make a plan: ${messageOf(error2)}. Mend that, and run "refguard repair".`);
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
    for (const { path: path4, open: open2 } of submodulesOf(repository)) {
      try {
        const { damage } = await checkAndAdvise(open2(), { ...options, scratchGits });
        const isBlocking = ({ id, severity, ref }) => severity !== "notice" && (id !== "symrefDangling" || ref === "HEAD");
        const worst = damage.find(({ severity }) => severity === "error") ?? damage.find(isBlocking) ?? damage.find(({ id }) => id === "lockHeld");
        if (worst)
          found.push({
            path: path4,
            message: `${worst.ref ?? worst.path}: ${worst.message}`,
            hint: worst.hint,
            ...worst.id === "lockHeld" && { severity: "notice" }
          });
      } catch (error2) {
        if (!codeOf(error2)) throw error2;
        found.push({
          path: path4,
          message: `It cannot be checked: ${messageOf(error2)}.`,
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

// action/workspace.ts
function openWorkspace(folder, inputs, system) {
  const cwd = node_path_default.resolve(folder, inputs.path);
  const troubles = new Collector();
  const failed = (what, error2) => void troubles.report("fileUnreadable", { message: `The checkout could not be ${what}: ${messageOf(error2)}.` });
  let checkout;
  let repaired = [];
  try {
    checkout = discoverRepository(cwd, { GIT_CEILING_DIRECTORIES: node_path_default.dirname(folder) });
    if (inputs.repair) repaired = repairCheckout(checkout, system.env);
  } catch (error2) {
    const mayBeAbsent = cwd === folder || inputs.repair;
    if (codeOf(error2) !== "notARepository" || !mayBeAbsent) failed(checkout ? "repaired" : "opened", error2);
  }
  const verifying = checkout && verify(checkout, { system, cwd, cwdGitDir: checkout.gitDir, limit: ANNOTATION_CAP }).catch(
    (error2) => failed("verified", error2)
  );
  return {
    checkout,
    report: troubles.report,
    async results(grading) {
      const local = await verifying;
      const verified = local ? `Verified ${count(local.refs, "ref")} and ${count(local.reflogs, "reflog")} in the workspace.` : "There is no checkout to verify.";
      return {
        findings: [...troubles.findings(), ...local?.gradedBy(grading) ?? []],
        checked: [...repaired, verified]
      };
    }
  };
}
var LOCK_AGE = "1m";
function repairCheckout(checkout, env) {
  const args = [node_path_default.join(__dirname, "cli.js"), "repair", "--apply", "--lock-age", LOCK_AGE, "--format", "json"];
  const { stdout, stderr, error: error2 } = spawnSync(process.execPath, args, {
    cwd: workingTreeOf(checkout) ?? checkout.gitDir,
    // In a container job the folder above is the runner's, whose rights root would otherwise take on.
    env: { ...env, GIT_DIR: lstat2(checkout.gitDir)?.uid === process.geteuid?.() ? checkout.gitDir : void 0 },
    encoding: "utf8",
    maxBuffer: Infinity
  });
  if (!stdout) {
    const reason = error2?.message ?? stderr.replace(/^refguard: /, "").trim();
    throw new RefguardError("fileSystem", reason);
  }
  const { steps, backup } = JSON.parse(stdout);
  if (!steps.length) return ["Repair had nothing to do in the workspace."];
  const sentences2 = steps.map((step) => {
    const heading = `${step.state === "done" ? "Repaired" : "Could not repair"} ${step.ref ?? step.path} (${step.id}).`;
    return [heading, step.action, ...detailsOf(step)].join(" ");
  });
  return backup ? [...sentences2, `"refguard repair --undo ${backup}" undoes the repair.`] : sentences2;
}

// action/check.ts
async function check(folder, inputs, event) {
  var _stack2 = [];
  try {
    const releaseTag = shortTag(inputs.releaseTag) || event.tag?.ref.slice(TAGS.length);
    if (inputs.release && !releaseTag)
      throw badInput(`the ${event.name} event does not name a tag; set the release-tag input`);
    const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("INPUT_")));
    const system = { runner: execGit, env };
    const workspace = openWorkspace(folder, inputs, system);
    const { checkout } = workspace;
    const judged = (results2) => ({ ...results2, ok: passes(results2.findings, inputs.failOn) });
    const without = async (id, reason, hint) => {
      if (inputs.release) throw new RefguardError("gitFailed", `the release was neither checked nor published: ${reason}`);
      const findings2 = [createFinding(id, { message: `The event and the remote were not checked: ${reason}.`, hint })];
      return judged(await withWorkspace({ findings: findings2, checked: [], grading: {}, hazardous: /* @__PURE__ */ new Set() }, workspace));
    };
    const addresses = findAddresses(checkout, inputs.token, system.env);
    if (!addresses.own) return without("checkSkipped", "there is no origin, and no GITHUB_SERVER_URL");
    const clone = __using(_stack2, checkout && await openScratchGit(checkout, system).catch(() => void 0));
    const opened = [];
    const _remotes = __using(_stack2, { [dispose]: () => opened.forEach((remote) => remote[dispose]()) });
    const open2 = async (address) => {
      opened.push(await Remote.open(address, system, clone?.objects));
      return opened.at(-1);
    };
    const skip = (error2) => void workspace.report("checkSkipped", { message: `The checkout's origin cannot be read: ${messageOf(error2)}.` });
    let ownCheckout = checkout && clone && !addresses.other ? { repository: checkout, objects: clone.objects } : void 0;
    let own;
    let result;
    try {
      var _stack = [];
      try {
        own = await open2(addresses.own).catch((error2) => {
          if (!addresses.fallback || inputs.release) throw error2;
          ownCheckout = skip(error2);
          return open2(addresses.fallback);
        });
        const other = addresses.other && await open2(addresses.other).catch(skip);
        const checks = __using(_stack, inputs.ownChecks ? new TrustedChecks(own, env) : void 0);
        result = await auditEvent(own, event, {
          checks,
          other,
          checkout: ownCheckout,
          policyFile: inputs.policy,
          stateFile: inputs.stateFile && node_path_default.resolve(folder, inputs.stateFile),
          accept: inputs.accept,
          isRelease: !!inputs.release,
          connection: () => connectionOf(inputs.token)
        });
      } catch (_) {
        var _error = _, _hasError = true;
      } finally {
        __callDispose(_stack, _error, _hasError);
      }
    } catch (error2) {
      if (codeOf(error2) !== "gitFailed" && codeOf(error2) !== "gitMissing") throw error2;
      return await without(
        "remoteUnreadable",
        messageOf(error2),
        'If the repository is private, the token needs "contents: read".'
      );
    }
    const results = await withWorkspace(result, workspace);
    if (!inputs.release) return { ...judged(results), sharesCommit: result.sharesCommit };
    const gate = await gateRelease(releaseTag, own, ownCheckout, inputs, event);
    const { findings, checked, ok } = await finishRelease(
      gate,
      results.findings,
      { mode: inputs.release, failOn: inputs.failOn },
      own
    );
    return { findings, checked: [...results.checked, ...checked], ok, sharesCommit: result.sharesCommit };
  } catch (_2) {
    var _error2 = _2, _hasError2 = true;
  } finally {
    __callDispose(_stack2, _error2, _hasError2);
  }
}
async function withWorkspace(remote, workspace) {
  const { findings, checked } = await workspace.results(remote.grading);
  const isCopy = ({ id, ref = "" }) => NAME_HAZARDS.includes(id) && remote.hazardous.has(parseShownName(ref).replace(/^refs\/remotes\/origin\//, "refs/heads/"));
  return {
    findings: sortFindings([...remote.findings, ...findings.filter((finding) => !isCopy(finding))]),
    checked: [...remote.checked, ...checked]
  };
}
var execGit = async (request) => {
  const { args, cwd, env, input, user } = request;
  if (user || input) return spawnGit(request);
  const stdout = [];
  const stderr = [];
  const status = await exec("git", [...args], {
    cwd,
    env: Object.fromEntries(Object.entries(env).filter((entry) => entry[1] !== void 0)),
    silent: true,
    ignoreReturnCode: true,
    listeners: { stdout: (chunk) => stdout.push(chunk), stderr: (chunk) => stderr.push(chunk) }
  });
  return { status, stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr) };
};
async function gateRelease(name, remote, checkout, inputs, event) {
  const candidate = {
    name,
    local: checkout && await readLocalTag(name, checkout),
    announced: event.tag?.ref === TAGS + name ? event.tag.oid : void 0,
    wasOnRemote: event.tag?.ref === TAGS + name,
    aliases: inputs.release === "publish" ? inputs.releaseAliases : []
  };
  return runGate([candidate], {
    remote,
    policyFile: inputs.policy,
    checkout,
    user: event.user
  });
}

// action/event.ts
init_dispose_symbol();
var MERGE_QUEUE = "github-merge-queue[bot]";
var oidIn2 = (text) => text && isFullOid(text) && !/^0+$/.test(text) ? text : void 0;
function readEvent(env) {
  const name = env.GITHUB_EVENT_NAME ?? "unknown";
  const payload = readPayload(env.GITHUB_EVENT_PATH);
  const { pull_request: pull, merge_group: group } = payload;
  const [base, head] = [pull?.base?.sha ?? group?.base_sha, pull?.head?.sha ?? group?.head_sha].map(oidIn2);
  const tags = [payload.ref, payload.release?.tag_name && TAGS + payload.release.tag_name, env.GITHUB_REF];
  const tag = tags.find((ref) => ref?.startsWith(TAGS));
  return {
    name,
    tag: tag ? { ref: tag, oid: name === "push" ? oidIn2(payload.after) : void 0 } : void 0,
    // The queue will make the push, whoever asked it to.
    user: group ? MERGE_QUEUE : payload.sender?.login ?? env.GITHUB_ACTOR ?? "",
    ref: name === "create" || name === "delete" ? namedRef(payload) : name === "push" ? payload.ref : void 0,
    isDeletion: name === "push" && !oidIn2(payload.after),
    schedule: name === "schedule" ? payload.schedule ?? "" : void 0,
    headSha: head ?? env.GITHUB_SHA,
    proposal: base && head && payload.action !== "closed" ? { base, head } : void 0,
    // The merge queue's own branches come and go under names that no policy foresees.
    updateIn: (refs) => payload.sender?.login === MERGE_QUEUE && payload.ref?.includes("gh-readonly-queue/") ? void 0 : updateOf(name, payload, env.GITHUB_REPOSITORY, refs)
  };
}
function readPayload(path4) {
  try {
    return path4 ? JSON.parse(node_fs_default.readFileSync(path4, "utf8")) : {};
  } catch (cause) {
    throw badInput(`the event file cannot be read: ${causeOf(cause)}`, { path: path4, cause });
  }
}
function namedRef({ ref = "", ref_type }) {
  const folder = ref_type === "tag" ? TAGS : BRANCHES;
  return ref.startsWith(folder) ? ref : folder + ref;
}
function updateOf(name, payload, repository, refs) {
  const { action, ref, pull_request: pull, merge_group: group, release } = payload;
  const [before, after2] = [oidIn2(payload.before) ?? null, oidIn2(payload.after) ?? null];
  const named = namedRef(payload);
  const appeared = (ref2, state) => {
    const now = resolveOid(refs, ref2);
    if (state === "standing" && ref2 === resolve3(refs, "HEAD").name) return void 0;
    return now ? { ref: ref2, old: null, new: now, state } : void 0;
  };
  switch (name) {
    case "push":
      return ref && before !== after2 ? { ref, old: before, new: after2, forced: payload.forced, state: "done" } : void 0;
    case "create":
      return appeared(named, "done");
    case "delete":
      return { ref: named, old: UNKNOWN, new: null, state: "done" };
    case "pull_request":
    case "pull_request_target":
      if (pull?.head?.repo?.full_name?.toLowerCase() !== repository?.toLowerCase()) return void 0;
      if (action === "synchronize" && before && after2)
        return { ref: BRANCHES + pull?.head?.ref, old: before, new: after2, state: "done" };
      return action === "opened" || action === "reopened" ? appeared(BRANCHES + pull?.head?.ref, "standing") : void 0;
    case "merge_group": {
      const [base, head] = [group?.base_sha, group?.head_sha].map(oidIn2);
      return group?.base_ref && base && head ? { ref: group.base_ref, old: base, new: head, state: "proposed" } : void 0;
    }
    case "release":
      return release?.draft || ["deleted", "unpublished"].includes(action ?? "") ? void 0 : appeared(TAGS + release?.tag_name, "standing");
    default:
      return void 0;
  }
}

// action/run.ts
var SUMMARY_LIMIT = 1e6;
async function run() {
  try {
    requireSupportedNode();
    const workspace = node_fs_default.realpathSync(process.env.GITHUB_WORKSPACE ?? ".");
    const inputs = readInputs(workspace);
    const event = readEvent(process.env);
    const summary2 = await check(workspace, inputs, event);
    const { findings, checked } = summary2;
    for (const line of [`refguard: ${summarize(findings)}`, ...checked])
      info(escapeWorkflowCommands(printable(line)));
    writeReports(summary2, inputs, workspace);
    setOutput("check-run-url", await annotate(summary2, inputs, event, workspace) ?? "");
    if (!summary2.ok) process.exitCode = ExitCode.Failure;
  } catch (error2) {
    setOutput("ok", false);
    setFailed(escapeWorkflowCommands(`refguard could not run: ${printable(messageOf(error2))}`));
  }
}
function writeReports(summary2, { sarifFile }, workspace) {
  const { findings, ok } = summary2;
  const { RUNNER_TEMP = node_os_default.tmpdir(), GITHUB_STEP_SUMMARY } = process.env;
  const report = node_path_default.join(node_fs_default.mkdtempSync(node_path_default.join(RUNNER_TEMP, "refguard-")), "report.json");
  node_fs_default.writeFileSync(report, renderJson(findings, ok));
  if (GITHUB_STEP_SUMMARY) node_fs_default.appendFileSync(GITHUB_STEP_SUMMARY, renderMarkdown(summary2, SUMMARY_LIMIT));
  if (sarifFile) {
    const file = node_path_default.resolve(workspace, sarifFile);
    node_fs_default.mkdirSync(node_path_default.dirname(file), { recursive: true });
    node_fs_default.writeFileSync(file, renderSarif(findings, workspace));
  }
  const totals = tally(findings);
  setOutput("ok", ok);
  setOutput("errors", totals.error);
  setOutput("warnings", totals.warning);
  setOutput("report", report);
}

// action/main.ts
void run();
