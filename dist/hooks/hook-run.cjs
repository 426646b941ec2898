"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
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

// hooks/run.ts
var run_exports = {};
__export(run_exports, {
  runHook: () => runHook
});
module.exports = __toCommonJS(run_exports);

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

// builtin:node:child_process
var spawn = (...args) => require("node:child_process").spawn(...args);
var spawnSync = (...args) => require("node:child_process").spawnSync(...args);

// src/git/runner.ts
var spawnGit = (request) => spawnProgram("git", request);
var spawnProgram = (program, { args, cwd, env, input, output, user }) => new Promise((resolve3, reject) => {
  const child = spawn(program, args, { cwd, env, ...user, stdio: [input ? "pipe" : "ignore", "pipe", "pipe"] });
  const stdout = [];
  const stderr = [];
  child.on("error", reject);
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

// src/text/count.ts
function count(amount, noun, plural = `${noun}s`) {
  return `${String(amount).replace(/\B(?=(\d{3})+$)/g, ",")} ${amount === 1 ? noun : plural}`;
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

// src/text/size.ts
function parseSize(text) {
  const [, amount, unit = ""] = /^(\d+(?:\.\d+)?) *(?:([kmg])(?:i?b)?|b)?$/.exec(text.trim().toLowerCase()) ?? [];
  return amount === void 0 ? void 0 : Math.floor(Number(amount) * 1024 ** ["", "k", "m", "g"].indexOf(unit));
}
function describeSize(bytes) {
  const power = Math.min(3, Math.floor(Math.log2(bytes || 1) / 10));
  return `${Number((bytes / 1024 ** power).toFixed(1))} ${["B", "KiB", "MiB", "GiB"][power]}`;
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

// builtin:node:path
var dirname = (...args) => require("node:path").dirname(...args);
var isAbsolute = (...args) => require("node:path").isAbsolute(...args);
var resolve = (...args) => require("node:path").resolve(...args);
var node_path_default = require("node:path");

// src/gitdir/repository.ts
var SHA1 = { name: "sha1", hexLength: 40, zero: "0".repeat(40) };
var SHA256 = { name: "sha256", hexLength: 64, zero: "0".repeat(64) };
function workingTreeOf({ dotGit }) {
  return dotGit && node_path_default.dirname(dotGit);
}
var memberFileOf = ({ commonDir }) => node_path_default.join(commonDir, "refguard", "replica", "member.json");

// builtin:node:fs
var node_fs_default = require("node:fs");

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
function sortByBytes(items, keyOf3) {
  const keys = items.map(keyOf3);
  const isSorted = !SURROGATE.test(keys.join("")) && keys.every((key, i) => i === 0 || keys[i - 1] <= key);
  return isSorted ? items : items.sort((a, b) => compareBytes(keyOf3(a), keyOf3(b)));
}
function hasPrefix(text, prefix) {
  if (text.startsWith(prefix)) return true;
  if (!ENDS_IN_RAW_BYTE.test(prefix)) return false;
  const bytes = encode(prefix);
  return encode(text).subarray(0, bytes.length).equals(bytes);
}
function lowerBound(items, key, keyOf3) {
  let low = 0;
  for (let high = items.length; low < high; ) {
    const middle = low + high >>> 1;
    if (compareBytes(keyOf3(items[middle]), key) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

// src/system/status.ts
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

// builtin:node:os
var node_os_default = require("node:os");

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
    const request = {
      args: [...options, ...args],
      cwd,
      user,
      input,
      output,
      env: { ...this.setup.env, ...PLAIN_ANSWERS, ...this.setup.overrides, ...env }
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

// hooks/answers.ts
var ANSWERS = "answers-on-3";
function readAnswers() {
  const all = node_fs_default.readFileSync(3);
  const configAt = all.indexOf("config\n");
  if (configAt < 0 || all.subarray(-3).toString() !== "end") return {};
  const types = /* @__PURE__ */ new Map();
  const fastForwards2 = [];
  for (const line of all.toString("latin1", 0, configAt).split("\n")) {
    const [oid = "", word, other = ""] = line.split(" ");
    const type = OBJECT_TYPES.find((known) => known === word && known !== "missing");
    if (type) types.set(oid, type);
    if (word === "ancestor") fastForwards2.push({ before: oid, after: other });
  }
  return { config: Config.parse(all.subarray(configAt + "config\n".length, -3)), history: { types, fastForwards: fastForwards2 } };
}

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

// src/git/access.ts
var LOCATING = /^GIT_(?:DIR|COMMON_DIR|WORK_TREE|INDEX_FILE|NAMESPACE|CONFIG|GRAFT_FILE|SHALLOW_FILE|REFERENCE_BACKEND|OBJECT_DIRECTORY)$/;
function withoutRepositoryVariables(env) {
  return Object.fromEntries(Object.entries(env).filter(([name]) => !LOCATING.test(name)));
}
async function gitForHook(repository, system) {
  if (!repository.explicit) return gitIn(repository, system);
  const { gitDir, objectDir } = repository;
  const env = { ...system.env, GIT_DIR: gitDir, GIT_OBJECT_DIRECTORY: objectDir, GIT_NAMESPACE: void 0 };
  return new Git(system.runner, { cwd: gitDir, env });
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

// src/system/regular-file.ts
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

// src/system/process.ts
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

// src/git/caller.ts
var MAX_DEPTH = 8;
var OPTIONS_WITH_VALUE = ["-C", "-c", "--git-dir", "--work-tree", "--namespace", "--config-env", "--attr-source"];
function* ancestors(inspect) {
  for (let pid = process.ppid, depth = 0; pid > 0 && depth < MAX_DEPTH; depth++) {
    const entry = inspect(pid);
    if (!entry) return;
    const [program = "", ...args] = entry.argv;
    const dashed = /^git(?:-(?!refguard)([a-z-]+))?$/.exec(node_path_default.basename(program));
    if (dashed) {
      while (!dashed[1] && args[0]?.startsWith("-")) args.splice(0, OPTIONS_WITH_VALUE.includes(args[0]) ? 2 : 1);
      const command = dashed[1] ?? args.shift() ?? "";
      const identity = { pid, key: entry.key, place: currentPlace() };
      yield { pid, caller: { process: identity, parent: entry.parent, command, args } };
      return;
    }
    yield { pid };
    pid = entry.parent;
  }
}
function findCaller(inspect = inspectProcess) {
  return [...ancestors(inspect)].at(-1)?.caller;
}
function isRunBy(starter) {
  const all = [...ancestors(inspectProcess)];
  return !all.length || all.some(({ pid, caller }) => pid === starter || caller?.parent === starter);
}
var isPush = (caller) => caller?.command === "receive-pack";
var isBranchMove = (caller) => caller?.command === "branch" && caller.args.some((arg) => /^(?:-[a-zA-Z]*[mM]|--mo)/.test(arg));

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
var keyOf = ({ before, after: after2 }) => before + after2;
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
  const input = lines(moves.flatMap(({ before, after: after2 }) => [after2, `^${before}`]));
  const args = [...REAL_HISTORY, "rev-list", "--parents", `--max-count=${GRAPH_LIMIT}`, "--stdin"];
  const parents = parseGraph((await git.run(args, { input, allow: [128] })).stdout);
  return moves.filter(({ before, after: after2 }) => {
    const reached = /* @__PURE__ */ new Set([after2]);
    for (const commit of reached) {
      if (commit === before) return true;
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
async function newCommits(git, tip, bases) {
  return [...(await commitGraph(git, [tip], bases)).keys()];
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
async function notReached(git, oids, tips) {
  const [typeOf2, doubtful] = await Promise.all([objectTypes(git, oids), unreached(git, oids, tips)]);
  const all = doubtful.size ? await commitGraph(git, tips, []) : void 0;
  return new Set(oids.filter((oid) => typeOf2(oid) !== "commit" || doubtful.has(oid) && !all.has(oid)));
}
async function containing(git, tips, commits) {
  const NONE = /* @__PURE__ */ new Set();
  const typeOf2 = await objectTypes(git, commits);
  const present = new Set(commits.filter((oid) => typeOf2(oid) === "commit"));
  if (!present.size) return () => NONE;
  const args = [...REAL_HISTORY, "merge-base", "--octopus", ...present];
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
  return (tip) => held.get(peeled.get(tip) ?? tip) ?? NONE;
}
function parseGraph(output) {
  const rows = output.toString("latin1").split("\n").filter(Boolean).map((line) => line.split(" "));
  return new Map(rows.map(([commit = "", ...parents]) => [commit, parents]));
}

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
  let listed;
  const written = () => listed ??= memoryReader([...changes.values()].filter((ref) => ref !== void 0));
  const unchanged = (source) => filtered(source, (ref) => !changes.has(ref.name));
  return {
    read: (name) => changes.has(name) ? changes.get(name) : base.read(name),
    refs: (onDamage) => overlay(written().refs(), unchanged(base.refs(onDamage))),
    symrefs: () => overlay(written().symrefs(), unchanged(base.symrefs()))
  };
}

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
function foldersOf(name) {
  return [...name.matchAll(/\//g)].map(({ index }) => name.slice(0, index + 1));
}
var isHostsOwn = (name) => /^refs\/(?:pull|pull-requests|merge-requests|changes|keep-around|pipelines|environments|heads\/gh-readonly-queue)\//.test(
  name
);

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

// src/refs/worktrees.ts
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

// src/refs/files/plain-lines.ts
var [LF3, SPACE, SLASH2] = [10, 32, 47];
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
    while (at > current && bytes[at - 1] !== SLASH2) at--;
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
    if (bytes[at] !== SLASH2) return bytes[at] === LF3 ? at : -1;
  }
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

// src/system/directory-iterator.ts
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
  *files(keep, folder = "", ancestors2 = []) {
    const listing = this.list(folder, ancestors2);
    let batch = [];
    for (const { name, type } of listing?.children ?? []) {
      if (type === "file" && keep(name)) batch.push(folder + name);
      if (type !== "folder") continue;
      yield batch;
      batch = [];
      yield* this.files(keep, `${folder}${name}/`, [...ancestors2, listing]);
    }
    yield batch;
  }
  list(folder, ancestors2) {
    const kept = this.listings[ancestors2.length];
    if (kept?.folder === folder) return kept;
    const path = `${this.root}/${folder}`;
    try {
      if (ancestors2.length > DEPTH_LIMIT) throw new Error(`it is more than ${DEPTH_LIMIT} folders deep`);
      const identity = this.options.followLinks ? identityOf(path) : void 0;
      if (identity && ancestors2.some((ancestor) => ancestor.identity === identity)) {
        throw Object.assign(new Error("it links to a folder that contains it"), { code: "ELOOP" });
      }
      const children = unlessAbsent(() => this.childrenOf(path));
      return children && (this.listings[ancestors2.length] = { folder, identity, children });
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
  const before = children[index - 1];
  return before?.type === "folder" && rest.startsWith(before.key) ? index - 1 : index;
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
var lockedBy = (lock) => lock.replace(/(?:~pid)?\.lock$/, "");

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

// src/refs/value.ts
var SYMREF = "ref:";
var symrefValue = (target) => SYMREF + target;
function valueOf(ref) {
  return ref?.kind === "direct" ? ref.oid : ref?.kind === "symbolic" ? symrefValue(ref.target) : null;
}
var targetIn = (value) => value?.startsWith(SYMREF) ? value.slice(SYMREF.length) : void 0;
var oidIn = (value) => !value || value.startsWith(SYMREF) ? void 0 : value;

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
  noteOrder(inOrder) {
    this.inOrder = inOrder;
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
var LF5 = 10;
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
      const found = window.bytes.subarray(0, Math.min(window.length, end - window.offset)).lastIndexOf(LF5);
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
function* readReflog(path, hash, newestFirst) {
  const file = RegularFile.open(path);
  if (!file) return;
  try {
    for (const line of newestFirst ? linesBackwards(file) : linesForwards(file)) yield parseReflogLine(line, hash);
  } finally {
    file.close();
  }
}
function reflogsIn(folder) {
  return new DirectoryIterator(folder, { sort: "name" }).files((name) => !nameProblem(name));
}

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

// src/system/folders.ts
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

// builtin:node:timers/promises
var setTimeout = (...args) => require("node:timers/promises").setTimeout(...args);

// src/system/backoff.ts
async function keepTrying(timeout, tryOnce) {
  const deadline = Date.now() + timeout;
  for (let pause = 1; ; pause = Math.min(pause * 2, 100)) {
    const result = tryOnce();
    const left = deadline - Date.now();
    if (result !== void 0 || !(left > 0)) return result;
    await setTimeout(Math.min(left, pause * (0.5 + Math.random())));
  }
}

// src/system/cleanup.ts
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
  write(data) {
    const { fd } = this;
    if (fd === void 0) throw cannot("badState", "write", this.path, "it is not open");
    try {
      attempt("write", this.path, () => node_fs_default.writeFileSync(fd, typeof data === "string" ? encode(data) : data));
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
  write(data) {
    this.file.write(data);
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

// src/system/append.ts
var { O_APPEND, O_CREAT, O_NONBLOCK, O_RDWR } = node_fs_default.constants;
var LF6 = 10;
function appendLines(file, lines2, sharing) {
  attempt("append to", file, () => {
    const isNew = !lstat(file);
    const fd = node_fs_default.openSync(nativePath(file), O_RDWR | O_APPEND | O_CREAT | O_NONBLOCK, 438);
    try {
      const { size, uid } = node_fs_default.fstatSync(fd);
      if (isNew && uid === process.geteuid?.()) sharing.applyTo(fd, file);
      const last = Buffer.of(LF6);
      if (size) node_fs_default.readSync(fd, last, 0, 1, size - 1);
      const bytes = last[0] === LF6 ? lines2 : Buffer.concat([Buffer.of(LF6), lines2]);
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
      const committerIdent = entries2.length ? await context.committerIdent() : void 0;
      const appends = entries2.map((entry) => ({
        file: layout.absolute(layout.logPath(entry.name)),
        line: formatReflogEntry({ ...entry, ...committerIdent, message })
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
    let log;
    try {
      await locks.take(layout.refPath(name));
      log = attempt("read", layout.absolute(path), () => RegularFile.open(layout.absolute(path)));
      const splices = log ? filterSplices(log, this.store.hash, await choose()) : [];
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
  reflog(name, { newestFirst = false } = {}) {
    return nameProblem(name) ? [] : readReflog(this.logFile(name), this.hash, newestFirst);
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
      let isSound = true;
      const noting = (id, details) => {
        isSound = false;
        report(id, details);
      };
      checkPackedRefs(this.packed, this.layout, this.hash, noting);
      return isSound;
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

// builtin:node:zlib
var inflateSync = (...args) => require("node:zlib").inflateSync(...args);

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
      const { data, used } = inflate(stored, length - first, fail);
      return new _Block(type, Buffer.concat([head.subarray(0, first), data]), position, first, position + first + used);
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
    for (const listed of this.tables) if (listed.table) listed.file.close();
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
  let before;
  for (const listed of snapshot.tables) {
    const fault = listed.table ? faultIn(listed, before, known) : listed.fault;
    if (fault) tell(listed.path, fault);
    if (listed.table) before = listed;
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
    if (!range || isCovered(range[0]) || snapshot.tables.some((listed) => listed.name === name)) return [];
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
  return snapshot.tables.toReversed().filter((listed) => {
    if (!listed.table) onDamage(listed.path);
    return listed.table !== void 0;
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
  const tables = readableTables(snapshot, onDamage).map((listed) => recordsOf2(listed, read, onDamage));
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
  const [newest] = liveRecords(
    snapshot,
    name,
    (_, path) => path,
    () => void 0
  );
  return newest?.value;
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
  constructor(listed, { prefix, from }, onDamage, namesOnly = false) {
    this.listed = listed;
    this.onDamage = onDamage;
    this.namesOnly = namesOnly;
    this.cursor = new TableCursor(listed.table, "r", encode(from));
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
function entriesOf(listed, onDamage) {
  return function* (range) {
    const refs = new TableRefs(listed, range, onDamage);
    for (let item; item = refs.next(); ) yield isRecord(item) ? toRef(item, listed.table.hash) : item;
  };
}
function findRef(snapshot, name) {
  const unknown = (path) => ({
    ref: { kind: "broken", name, id: "badReftable", reason: `Its value may be in ${path}, which is damaged.` },
    path
  });
  if (snapshot.fault) return unknown(snapshot.listPath);
  for (const listed of snapshot.tables.toReversed()) {
    if (!listed.table) return unknown(listed.path);
    let damaged = false;
    const [entry] = entriesOf(listed, () => damaged = true)(rangeOf(name));
    if (damaged) return unknown(listed.path);
    if (entry?.name === name) return { ref: entry.kind === "deleted" ? void 0 : entry, path: listed.path };
  }
  return { ref: void 0, path: snapshot.listPath };
}
function refSource(snapshot, onDamage) {
  const tables = readableTables(snapshot, onDamage).map((listed) => entriesOf(listed, onDamage));
  return filtered(merge(tables), (entry) => entry.kind !== "deleted");
}
function refRecords(snapshot, range, onDamage, namesOnly = false) {
  const tables = readableTables(snapshot, onDamage);
  const oldest = tables.pop();
  const newer = merge(tables.map((listed) => entriesOf(listed, onDamage)));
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
  reflog(name, { newestFirst = false } = {}) {
    if (nameProblem(name)) return [];
    return newestFirst ? this.newestLines(name) : [...this.newestLines(name)].reverse();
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

// src/repo/journal/dropped-tips.ts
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
var FORMAT = 1;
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
  return `${JSON.stringify({ v: FORMAT, ...toJsonRecord(record) })}
`;
}
var isValue = (value) => value === null || typeof value === "string" && /^(?:[0-9a-f]{40}|[0-9a-f]{64}|ref:.+)$/.test(value);
function parseRecord(line) {
  try {
    const { v, ...record } = JSON.parse(line);
    if (typeof v === "number" && v > FORMAT) return "newer";
    const sound = v === FORMAT && [record.time, record.user, record.ref, record.how].every((field) => typeof field === "string") && !Number.isNaN(Date.parse(record.time)) && ["committed", "refused"].includes(record.outcome) && [record.old, record.new].every(isValue) && [record.after, record.bypassed].every((list) => list === void 0 || Array.isArray(list));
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
var RECENT = { bytes: 1 << 20, each: 1024 };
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
  *lines({ newestFirst = false } = {}) {
    const file = RegularFile.open(this.path);
    if (!file) return;
    try {
      for (const { bytes } of newestFirst ? linesBackwards(file) : linesForwards(file)) {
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
  async whileLocked(write) {
    const release = await this.lock().catch(() => void 0);
    try {
      return await write();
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

// src/system/sync.ts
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

// src/repo/journal/kept-reflog.ts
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
    if (!this.store) await setTimeout(1e3);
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
var FORMAT2 = 2;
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
${JSON.stringify({ v: FORMAT2, ...pending })}
`;
    const sync = changes.some(({ kept }) => kept);
    this.sharing.makeFolder(node_path_default.dirname(file));
    writeAtomically(file, encode(text), { ...this.sharing, sync });
    if (sync) syncToDisk(node_path_default.dirname(file), node_path_default.join(file, "../.."));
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
    if ((v ?? 1) > FORMAT2 || !Array.isArray(changes) || typeof stored.origin.time !== "string") return void 0;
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
var WRITER = "REFGUARD_WRITER";
var UNKNOWN = "unknown";
function attributionNow(env, how, { transaction = transactionId(), ...extra } = {}) {
  const time = (/* @__PURE__ */ new Date()).toISOString();
  return { time, user: authenticatedUser(env), sudo: env.SUDO_USER, how, ...extra, transaction };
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
  const byRef = /* @__PURE__ */ new Map();
  for (const pending of pendings) {
    for (const change of pending.changes) {
      if (!byRef.get(change.ref)?.push([pending, change])) byRef.set(change.ref, [[pending, change]]);
    }
  }
  return byRef;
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
      const recordsOf3 = (some) => some.map(({ record }) => record).filter((record) => typeof record === "object");
      const staying = lines2.filter((line) => !goes(line));
      const pendings = this.pending.all();
      const mayStillBeMade = ({ ref, old: old2 }) => valueOf(this.setup.reader.read(ref)) === old2;
      const coming = pendings.flatMap(({ origin, changes }) => changes.map((change) => committed(origin, change))).filter((record) => record.kept && (!forget(record) || mayStillBeMade(record)));
      const keeping = [...recordsOf3(staying).filter((record) => record.kept), ...coming];
      if (staying.every(({ record }) => record !== "newer")) {
        const packs = pendings.map(({ pack }) => pack);
        await this.keptTips.keepOnly(await this.existing(keeping), packs);
      }
      if (staying.length < lines2.length) this.file.replace(staying);
      return { forgotten: recordsOf3(lines2.filter(goes)), keeping };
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

// hooks/context.ts
async function openContext(cwd, env, input, answers, defaultMode) {
  const repository = discoverRepository(cwd, env);
  const git = await gitForHook(repository, { runner: spawnGit, env });
  const reading = answers.config ?? Config.read(git);
  const caller = findCaller();
  const read = await reading;
  const config = defaultMode ? new Config([[MODE_KEY, defaultMode], ...read.entries]) : read;
  return {
    ...await openGuardedRepository({ repository, git, config, env, warn }, answers.history),
    input,
    caller
  };
}
function pushAttribution({ env, caller }) {
  return attributionNow(env, "push", { transaction: transactionId(isPush(caller) ? caller?.process.key : void 0) });
}
function warn(message) {
  process.stderr.write(`refguard: warning: ${printable(message)}
`);
}
async function warnIfJournalFails(work) {
  try {
    await work();
  } catch (error) {
    warn(`the journal could not be written: ${causeOf(error)}`);
  }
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
    const heading = [
      subject && paint("strong", subject),
      paint(severity, severity === "error" ? id : `${id} (${severity})`)
    ];
    if (place && ref !== void 0 && path !== ref) heading.push(paint("faint", place));
    lines2.push("", `  ${heading.filter(Boolean).join("  ")}`, `    ${printable(message)}`);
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

// src/report/markdown.ts
function plain(text) {
  return printable(text).replace(/[!-/:-@[-`{-~]/g, (mark) => `\\${mark}`);
}
var fenceFor = (text, least) => "`".repeat(Math.max(least, ...Array.from(text.matchAll(/`+/g), ([run]) => run.length + 1)));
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
  constructor(budget, pause = setTimeout) {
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
var LEVELS = { error: "failure", warning: "warning", notice: "notice" };
async function publishCheckRun(octokit, target, summary, retries) {
  const { name, headSha, externalId } = target;
  const [owner = "", repo = ""] = target.repository.split("/");
  const { annotations, output } = contentOf(summary, target.root);
  let run;
  let annotated = 0;
  let unsure = target.resume ?? false;
  const catchUp = async () => {
    const data = run ? (await octokit.checks.get({ owner, repo, check_run_id: run.id })).data : (await octokit.paginate(octokit.checks.listForRef, {
      owner,
      repo,
      ref: headSha,
      check_name: name,
      filter: "all",
      per_page: 100
    })).find((other) => other.external_id === externalId);
    run = data && { id: data.id, url: data.html_url ?? void 0 };
    annotated = data?.output.annotations_count ?? 0;
    unsure = false;
  };
  const sendBatch = async () => {
    const batch = annotations.slice(annotated, annotated + PER_REQUEST);
    const common = { owner, repo, output: { ...output, annotations: batch } };
    const conclusion = summary.ok ? "success" : "failure";
    const { data } = run ? await octokit.checks.update({ ...common, check_run_id: run.id }) : await octokit.checks.create({
      ...common,
      name,
      head_sha: headSha,
      external_id: externalId,
      status: "completed",
      conclusion
    });
    if (typeof data.id !== "number") throw new Error("the response does not look like one from GitHub's API");
    run = { id: data.id, url: data.html_url ?? void 0 };
    annotated += batch.length;
  };
  try {
    while (!run || annotated < annotations.length) {
      await (unsure ? catchUp() : sendBatch()).catch((error) => {
        unsure ||= mayHaveTakenEffect(error);
        return retries.waitBeforeRetry(error);
      });
    }
    return { url: run.url, annotated };
  } catch (error) {
    return { url: run?.url, annotated, error };
  }
}
function contentOf(summary, root) {
  const { findings, checked } = summary;
  const annotations = findings.slice(0, ANNOTATION_CAP).map((finding) => {
    const { path, line, title, text } = toAnnotation(finding, root);
    const annotation_level = LEVELS[finding.severity];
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
var PER_PASS = 50;
var PAUSES = [2, 5, 15, 30, 60, 180];
async function connect(connection, env, retries) {
  return (await Promise.resolve().then(() => __toESM(require("./hook-github.cjs"), 1))).connect(connection, env, retries);
}
async function deliver(spool, destination, env, newest = Infinity) {
  const delivery = { sent: 0 };
  if (!spool.names().length) return delivery;
  const release = await spool.lock("sending", BUDGET);
  try {
    const retries = new RetryBudget(PASS_BUDGET);
    const octokit = await connect(destination, env, retries);
    const unknownCommits = /* @__PURE__ */ new Set();
    for (const name of spool.names().slice(-newest)) {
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
      const run = await publishCheckRun(octokit, target, report, retries);
      if ("error" in run) {
        delivery.error = run.error;
        if (statusOf(run.error) !== 422 && statusOf(run.error) !== 404) break;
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
async function keepDelivering(spool, destination, env) {
  const release = await spool.lock("waiting", 2e3).catch((error) => {
    if (codeOf(error) !== "locked") throw error;
  });
  if (!release) return;
  try {
    const end = Date.now() + 42e4;
    for (let pass = 0; pass <= PAUSES.length && Date.now() < end; pass++) {
      const tried = spool.names().at(-1);
      const { error } = await deliver(spool, destination, env, PER_PASS);
      const limited = error ? rateLimitDelay(error) : void 0;
      const until = Math.min(end, Date.now() + (limited ?? (PAUSES[pass] ?? 0) * 1e3));
      for (let newest; Date.now() < until; await setTimeout(500)) {
        if (!(newest = spool.names().at(-1))) return;
        if (limited === void 0 && newest > (tried ?? "")) {
          pass = -1;
          break;
        }
      }
    }
  } finally {
    release();
  }
}

// src/github/settings.ts
var PUBLIC_API = "https://api.github.com";
var isRepositoryName = (text) => /^[\w.-]+\/[\w.-]+$/.test(text);
function reportTargetIn(config, commonDir) {
  const get = (key2) => config.get(`refguard.github.${key2}`) || void 0;
  const file = (name) => node_path_default.resolve(commonDir, expandHome(name));
  const wrong = (message) => new RefguardError("badInput", `in git config, refguard.github.${message}`);
  const [repository, appId, key, tokenFile, apiUrl = PUBLIC_API] = [
    "repository",
    "appId",
    "privateKeyFile",
    "tokenFile",
    "apiUrl"
  ].map(get);
  if (!repository) return void 0;
  if (!isRepositoryName(repository)) throw wrong(`repository is "${repository}", but must be OWNER/NAME`);
  if (!/^https?:\/\/./.test(apiUrl)) throw wrong(`apiUrl is "${apiUrl}", but must begin with https://`);
  const auth = appId && key ? { appId, privateKeyFile: file(key) } : tokenFile && { tokenFile: file(tokenFile) };
  if (!auth) throw wrong("appId and .privateKeyFile, or else .tokenFile, must be set");
  return { repository, apiUrl, auth, checkName: get("checkName") ?? "refguard (server)" };
}

// src/report/json.ts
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

// src/github/spool.ts
var FORMAT3 = 1;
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
      writeAtomically(this.pathOf(name), JSON.stringify({ version: FORMAT3, ...report }), {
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

// src/guard/install/hook-names.ts
var SERVER_HOOKS = ["pre-receive", "post-receive", "reference-transaction"];
var HOOK_NAMES = [...SERVER_HOOKS, "pre-push"];
var RUNTIME_ENTRY = "hook.cjs";

// hooks/github-reports.ts
var SEND = "send-reports";
var RUNS_PER_PUSH = 20;
var reportsToGitHub = ({ config }) => !!config.get("refguard.github.repository");
async function queueForGitHub(outcome, guarded) {
  const { repository, config, env } = guarded;
  try {
    if (env.GIT_NAMESPACE || !reportTargetIn(config, repository.commonDir)) return;
    spoolOf(guarded).add(await reportsOn(outcome, guarded));
    const inherited = Object.entries(env).filter(
      ([name]) => !/^GIT_(?:QUARANTINE|OBJECT_DIR|ALTERNATE_OBJECT|PUSH_)/.test(name)
    );
    const senderEnv = {
      ...Object.fromEntries(inherited),
      GIT_DIR: repository.gitDir,
      NODE_EXTRA_CA_CERTS: env.REFGUARD_CA_CERTS ?? env.NODE_EXTRA_CA_CERTS
    };
    spawn(process.execPath, [node_path_default.join(__dirname, RUNTIME_ENTRY), SEND], {
      cwd: repository.gitDir,
      env: senderEnv,
      detached: true,
      stdio: "ignore"
    }).on("error", () => void 0).unref();
  } catch (error) {
    warn(`the report for GitHub could not be queued: ${causeOf(error)}`);
  }
}
async function sendReports(guarded) {
  const target = reportTargetIn(guarded.config, guarded.repository.commonDir);
  if (target) await keepDelivering(spoolOf(guarded), target, guarded.env);
  return true;
}
async function reportsOn({ accepted, origin, transitions, findings }, { git, reader }) {
  const faulted = new Set(findings.map(({ ref }) => ref));
  const isFaulted = ({ ref }) => faulted.has(showName(ref));
  const atFault = transitions.filter(isFaulted);
  const others = transitions.filter((change) => !isFaulted(change) && (accepted ? change.new : !atFault.length));
  const chosen = [...atFault, ...others].slice(0, 1e3);
  const commitOf = (change) => (accepted ? oidIn(change.new) ?? oidIn(change.old) : resolveOid(reader, change.ref)) ?? resolveOid(reader, "HEAD");
  const placed = chosen.filter(commitOf);
  const peeled = await peelAll(
    git,
    placed.map((change) => commitOf(change))
  );
  const typeOf2 = await objectTypes(
    git,
    peeled.filter((oid) => oid !== void 0)
  );
  const refsAt = /* @__PURE__ */ new Map();
  for (const [i, { ref }] of placed.entries()) {
    const commit = peeled[i] && typeOf2(peeled[i]) === "commit" ? peeled[i] : resolveOid(reader, "HEAD");
    if (commit) refsAt.set(commit, [...refsAt.get(commit) ?? [], showName(ref)]);
  }
  return [...refsAt].slice(0, RUNS_PER_PUSH).map(([headSha, refs]) => {
    const own = findings.filter(({ ref }) => ref === void 0 || refs.includes(ref));
    const what = `${origin.how === "push" ? "push" : `"${origin.how}"`} by ${origin.user} at ${origin.time}`;
    const where = refs.length > 5 ? count(refs.length, "ref") : refs.join(", ");
    const checked = [
      accepted ? `The server accepted a ${what}, to ${where}.` : `The server refused a ${what}, to ${where}. This commit is not at fault.`
    ];
    return { headSha, findings: own, checked, ok: accepted || passes(own, "error") };
  });
}

// hooks/decision.ts
var REFUSALS_RECORDED = 100;
function refuse(text, env) {
  process.stderr.write(env.GL_USERNAME ? text.replace(/^(?=.)/gm, "GL-HOOK-ERR: ") : text);
}
async function reportDecision({ subject, judgement, origin, asked, namespace = "", footer }, context) {
  const findings = judgement.findings();
  const ok = passes(findings, "error");
  if (ok || isWarnOnly(context.config)) {
    const verdict2 = ok ? `${subject} accepted, with warnings` : `${subject} would be refused, but refguard is set to warn only`;
    if (findings.length) process.stderr.write(`refguard: ${verdict2}
${renderText(findings)}
`);
    return true;
  }
  const verdict = subject === "push" ? "push refused, nothing was changed" : "change refused";
  refuse(`refguard: ${verdict}
${renderText(findings)}
${footer?.() ?? ""}`, context.env);
  const shortened = asked.map((change) => ({ ...change, ref: change.ref.slice(0, 1024) }));
  const isAtFault = ({ ref }) => judgement.isAtFault(ref);
  const records = [...shortened.filter(isAtFault), ...shortened.filter((change) => !isAtFault(change))].slice(0, REFUSALS_RECORDED).map((change) => {
    const { findings: ids } = judgement.about(change.ref);
    return { ...origin, ...change, ref: namespace + change.ref, outcome: "refused", findings: ids };
  });
  await warnIfJournalFails(() => context.journal.recordRefusal(records));
  await queueForGitHub({ accepted: false, origin, transitions: asked, findings }, context);
  return false;
}

// src/judge/updates.ts
var UPDATE_LIMIT = 5e5;
var INPUT_LIMIT = 128 << 20;
function asChange({ name, oldOid, newOid }) {
  return { ref: name, old: oldOid ?? null, new: newOid ?? null };
}
function parseUpdates(input, { hexLength, zero, name: hashName }) {
  const pattern = new RegExp(`^([0-9a-f]{${hexLength}}) ([0-9a-f]{${hexLength}}) (.*)$`, "s");
  const value = (oid) => oid === zero ? void 0 : oid;
  return splitLines(input).map((line, i) => {
    const [, oldOid, newOid, name] = pattern.exec(line) ?? [];
    if (name !== void 0) return { name, oldOid: value(oldOid), newOid: value(newOid) };
    const shown = printable(line.slice(0, 200));
    throw new RefguardError(
      "badInput",
      `line ${i + 1} of the input is not "<old> <new> <ref>" with ${hashName} ids: "${shown}"`
    );
  });
}
function splitLines(input) {
  const lines2 = input.length > INPUT_LIMIT ? void 0 : decode(input).split("\n", UPDATE_LIMIT + 2);
  if (!lines2 || lines2.length > UPDATE_LIMIT + 1) {
    throw new RefguardError(
      "tooLarge",
      `it has more than ${count(UPDATE_LIMIT, "update")}, or ${INPUT_LIMIT >> 20} MiB of them; split it into smaller ones`
    );
  }
  return lines2.at(-1) === "" ? lines2.slice(0, -1) : lines2;
}

// hooks/input.ts
async function readInput() {
  const chunks = [];
  let size = 0;
  const keep = (chunk) => {
    if (size <= INPUT_LIMIT) chunks.push(Buffer.from(chunk));
    size += chunk.length;
  };
  try {
    for (let chunk = Buffer.allocUnsafe(1 << 16), length; length = node_fs_default.readSync(0, chunk); ) {
      keep(chunk.subarray(0, length));
    }
  } catch (error) {
    if (codeOf(error) === "EAGAIN") for await (const chunk of process.stdin) keep(chunk);
    else if (codeOf(error) !== "EOF") throw error;
  }
  return Buffer.concat(chunks);
}

// src/judge/routing.ts
var isIn = (folder, name) => `${name}/`.startsWith(`${folder.replace(/\/+$/, "")}/`);
function withoutHidden(updates, config, namespace) {
  const settings = config.entries.filter(([key]) => key === "transfer.hiderefs" || key === "receive.hiderefs").map(([, value]) => /^(!?)(\^?)(.*)$/s.exec(value));
  return updates.filter(({ name }) => {
    const last = settings.findLast(
      ([, , byStoredName, folder]) => isIn(folder, byStoredName ? namespace + name : name)
    );
    return !last || last[1] === "!";
  });
}
function procReceiveUpdates(config) {
  const settings = config.entries.filter(([key]) => key === "receive.procreceiverefs").map(([, value]) => /^(?:([^:]*):)?(.*)$/s.exec(value));
  return ({ name, oldOid, newOid }) => {
    const action = !oldOid ? "a" : !newOid ? "d" : "m";
    return settings.some(
      ([, modifiers = "amd", folder]) => modifiers.includes(action) && isIn(folder, name) !== modifiers.includes("!")
    );
  };
}
function isHostBookkeeping(name, env) {
  return env.GITEA_INTERNAL_PUSH === "true" && env.SSH_ORIGINAL_COMMAND === "gitea-internal" && isIn("refs/pull", name);
}

// src/refs/namespace.ts
function namespaceFolder(namespace) {
  const parts = namespace?.split("/").filter(Boolean) ?? [];
  return parts.map((part) => `refs/namespaces/${part}/`).join("");
}
function splitNamespace(name) {
  const namespace = /^(?:refs\/namespaces\/[^/]+\/)+(?=refs\/|HEAD$)/.exec(name)?.[0] ?? "";
  return { namespace, visible: name.slice(namespace.length) };
}

// hooks/post-receive.ts
var MANY_DROPPED = 5;
async function postReceive(context) {
  const { repository, config, journal, reader, input, env } = context;
  const namespace = namespaceFolder(env.GIT_NAMESPACE);
  const updates = parseUpdates(input, repository.hash).filter(({ oldOid, newOid }) => oldOid !== newOid);
  const reported = new Map(updates.map((update) => [resolve2(reader, namespace + update.name).name, update]));
  const changes = Array.from(reported, ([ref, update]) => ({ ...asChange(update), ref }));
  const pending = pendingOf(changes, context);
  const { origin = pushAttribution(context), findings = [], position } = pending ?? {};
  await queueForGitHub({ accepted: true, origin, transitions: updates.map(asChange), findings }, context);
  const judgedAs = matcher(pending);
  const unforeseen = changes.filter((change) => !judgedAs(change));
  if (pending) {
    const judged = changes.flatMap((change) => judgedAs(change) ?? []);
    const toProcReceive = procReceiveUpdates(config);
    const isRequest = ({ ref }) => toProcReceive(reported.get(ref));
    const stored = journal.happened(pending, judged.filter(isRequest));
    await journal.finish(pending, [...judged.filter((change) => !isRequest(change)), ...stored]);
  }
  const usesProcReceive = config.get("receive.procReceiveRefs") !== void 0;
  await journal.recordLate(origin, usesProcReceive ? provenByRefs(unforeseen, position, context) : unforeseen, position);
  const dropped = changes.filter((change) => change.new === null || judgedAs(change)?.kept).length;
  if (dropped >= MANY_DROPPED && origin.transaction)
    process.stderr.write(
      `refguard: this push deleted or rewound ${count(dropped, "ref")}.
To undo it, the server's admin can run: refguard restore --push ${origin.transaction}
`
    );
  await journal.maintain();
  return true;
}
function matcher(pending) {
  const byRef = new Map(pending?.changes.map((change) => [change.ref, change]));
  return (change) => {
    const judged = byRef.get(change.ref);
    return judged?.new === change.new && (change.new === null || judged.old === change.old) ? judged : void 0;
  };
}
function pendingOf(changes, { journal, caller, user }) {
  if (caller && isPush(caller)) return journal.pending.ofPush(caller.process);
  return journal.pending.all().filter((pending) => pending.kind === "push" && !pending.process && pending.origin.user === user).sort((a, b) => b.origin.time.localeCompare(a.origin.time)).find((pending) => changes.some(matcher(pending)));
}
function provenByRefs(changes, position, { journal, reader }) {
  const recorded = journal.file.since(position, changes);
  return changes.filter(
    ({ ref, new: value }) => valueOf(reader.read(ref)) === value && recorded.get(ref)[0]?.new !== value
  );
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

// src/judge/default-branch.ts
var FORMAT4 = 1;
var fileOf = ({ repository }) => node_path_default.join(repository.commonDir, "refguard", "default-branch.json");
function remembered(setup) {
  try {
    const { v, refs } = JSON.parse(readText(fileOf(setup)) ?? "{}");
    return v === FORMAT4 ? refs.map(parseShownName) : [];
  } catch {
    return [];
  }
}
function checkDefaultBranch(setup, report) {
  const { repository, reader } = setup;
  const current = defaultBranchNames(reader, "");
  const lost = repository.bare ? remembered(setup).filter((name) => !current.includes(name)) : [];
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
function rememberDefaultBranch(setup) {
  const current = defaultBranchNames(setup.reader, "");
  if (!setup.repository.bare || current.toSorted().join(" ") === remembered(setup).sort().join(" ")) return;
  const sharing = new Sharing(setup.config.get("core.sharedRepository"));
  sharing.makeFolder(node_path_default.dirname(fileOf(setup)));
  writeAtomically(fileOf(setup), `${JSON.stringify({ v: FORMAT4, refs: current.map(showName) })}
`, sharing);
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
  const describe2 = (twin) => `${twin.isFolder && !isFolder ? "the folder " : ""}"${twin.part}" (${visible(twin.example)})`;
  const others = twins.slice(0, 3).map(describe2).join(" and ") + (twins.length > 3 ? " and others" : "");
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
var SLASH3 = 47;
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
    if (bytes[shared] === SLASH3 && prefixes.length && prefixes[prefixes.length - 1] === shared) {
      this.visitor.conflict(previous.text(), previous.text(0, shared));
    }
    let known = shared;
    while (known > 0 && bytes[known - 1] !== SLASH3) known--;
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
      if (bytes[at] === SLASH3) depth ||= at + 1;
      if (this.folderAt[at] && bytes[at - 1] === SLASH3) {
        const end = bytes.indexOf(SLASH3, at);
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
      if (at < length && bytes[at] !== SLASH3) {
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
  for (const { name, before, after: after2 } of changes) {
    if (!before || !after2) outcome.set(name, after2 === void 0 ? void 0 : { kind: "direct", name, oid: after2 });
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
    const before = resolution.state === "found" ? resolution.ref.oid : void 0;
    const earlier = changes.get(name);
    if (earlier && earlier.after !== newOid) {
      const how = earlier.shownAs === ref ? "It is in this push twice" : `On the server it is the same ref as ${earlier.shownAs}`;
      report("refUpdateConflict", { ref, message: `${how}, and the two values differ.`, hint: "Push one of the two." });
    } else if (before !== oldOid) {
      report("refOldValueMismatch", {
        ref,
        message: describeMismatch(oldOid, before),
        hint: advice("Fetch, merge or rebase onto the new commits, and push again.", "git fetch")
      });
    } else {
      const via = [...earlier?.via ?? [], ...chain.slice(0, -1)];
      changes.set(name, { name, shownAs: earlier?.shownAs ?? ref, via, before, after: newOid });
    }
  }
  return [...changes.values()].filter(({ before, after: after2 }) => before !== after2);
}
function describeMismatch(expected, actual) {
  if (!expected) return "The push would create it, but it already exists.";
  return `The push expects it at ${abbreviate(expected)}, but it has ${actual ? `moved to ${abbreviate(actual)}` : "been deleted"}.`;
}

// src/judge/check-objects.ts
function checkObjects(changes, typeOf2, report) {
  return changes.filter(({ name, shownAs: ref, before, after: after2 }) => {
    const type = after2 && typeOf2(after2);
    if (before && typeOf2(before) === "missing") {
      const message = `This ref is damaged on the server: its object ${abbreviate(before)} is missing.`;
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

// src/judge/check-reflogs.ts
function checkReflogs(changes, store, logs, report) {
  for (const change of changes) {
    const { name, shownAs: ref, before, after: after2 } = change;
    try {
      const blocker = after2 && store.files?.reflogsInTheWay(name, { startsLog: logs(name) }).find((other) => !store.read(other));
      if (blocker) {
        const message = `On the server, a reflog left behind by ${splitNamespace(blocker).visible} is in the way.`;
        report("reflogNameConflict", { ref, message, hint: `Use another name. Or: ${ASK_THE_ADMIN}` });
      }
      if (before) checkTip(change, before, store, report);
    } catch (error) {
      report("checkSkipped", { ref, message: `Its reflog was not checked: ${causeOf(error)}.` });
    }
  }
}
function checkTip({ name, shownAs: ref }, current, store, report) {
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

// src/judge/check-store.ts
function checkSharedStore(store, report, cache) {
  const seen = /* @__PURE__ */ new Set();
  store.checkShared((id, source) => {
    if (seen.has(id)) return;
    seen.add(id);
    const { path, line } = typeof source === "function" ? source() : source;
    report(id, {
      path,
      line,
      message: "This file is damaged on the server, and writing could lose refs.",
      hint: ASK_THE_ADMIN
    });
  }, cache);
  cache?.save();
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
  ofChange({ change: { name, before }, rule }) {
    const { namespace } = splitNamespace(name);
    if (!this.known.has(rule)) this.known.set(rule, /* @__PURE__ */ new Map());
    return memoized(
      this.known.get(rule),
      before ?? namespace,
      () => before ? { near: [before], all: () => [before] } : this.ofRule(rule, namespace, [])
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
  const note = (id, commit, describe2) => {
    const kind = kinds.get(id) ?? kinds.set(id, { faults: [], more: 0 }).get(id);
    if (kind.faults.length >= FAULTS_SHOWN) return void kind.more++;
    const [message, remedy] = describe2();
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
async function checkBanned(changes, { policy, history, hash, undo }, report) {
  const banned = [...policy.banned.keys()].filter((oid) => oid.length === hash.hexLength);
  const moved = changes.filter(({ after: after2 }) => after2);
  if (!banned.length || !moved.length) return;
  const tips = new Set(moved.flatMap(({ before, after: after2 }) => [before ?? [], after2].flat()));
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
      hint: [remedy, undo?.(change)].filter(Boolean).join("\n")
    });
  }
}
async function checkOnBranch(matches, changes, { policy, reader, history }, reportViolation) {
  const ruled = matches.filter(({ change, rule }) => change.after && rule.require.includes("on-branch"));
  if (!ruled.length) return;
  const afterwards = projectedReader(
    reader,
    new Map(
      changes.map(({ name, after: after2 }) => [name, after2 === void 0 ? void 0 : { kind: "direct", name, oid: after2 }])
    )
  );
  const { namespace } = splitNamespace(ruled[0].change.name);
  const allowed = policy.releaseBranches.length ? [...afterwards.refs(() => void 0)(rangeOf(namespace + BRANCHES))].map(({ name }) => name.slice(namespace.length)).filter((name) => policy.releaseBranches.some((pattern) => pattern.matches(name, false))) : [];
  const tips = [...defaultBranchNames(afterwards, namespace), ...allowed].flatMap(
    (name) => resolveOid(afterwards, namespace + name) ?? []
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

// src/judge/policy/rule-match.ts
var isTag = ({ name }) => splitNamespace(name).visible.startsWith(TAGS);

// src/judge/policy/policy.ts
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
    const { push, history, hash } = this.setup;
    if (!matches.length || push.kind === "notAPush") return;
    const content = push.kind === "certificate" ? (await history.read([push.oid])).get(push.oid)?.content : void 0;
    const lines2 = new Set(content && decode(content).split("\n"));
    for (const match of matches) {
      const { before = hash.zero, after: after2 = hash.zero, shownAs } = match.change;
      if (push.kind === "unknown") {
        this.reportViolation(
          match,
          "checkSkipped",
          "Whether its push is signed was not checked: only a hook on the server sees that."
        );
      } else if (push.kind === "hidden") {
        this.judge(match, "The push", { status: "cannotCheck", reason: "only the pre-receive hook can see it" }, "");
      } else if (push.kind !== "certificate" || !content || !lines2.has(`${before} ${after2} ${shownAs}`)) {
        this.judge(match, "The push", { status: "unsigned" }, "git push --signed");
      } else if (this.judge(match, "The push", await this.verify(match, push.oid, content, "tag"), "git push --signed") && push.nonce !== "OK") {
        const message = `The push certificate's nonce is ${push.nonce ?? "absent"}, not OK, so it may be the replay of an earlier push.`;
        this.reportViolation(match, "badPushNonce", message, nonceRemedy(push.nonce));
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
    const { before, after: after2 } = match.change;
    const { deny } = match.rule;
    return before && after2 && deny.includes("force-push") && !deny.includes("update") ? [{ match, before, after: after2 }] : [];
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

// src/judge/policy/gitolite-groups.ts
async function askGitolite(args, env) {
  const beside = env.GL_BINDIR && node_path_default.join(env.GL_BINDIR, "gitolite");
  const program = beside && linkTarget(beside) ? beside : "gitolite";
  const result = await spawnProgram(program, { args, cwd: "/", env }).catch(() => void 0);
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

// src/judge/policy/load.ts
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
  const isThere = lstat(usual) !== void 0;
  if (named || isThere) {
    const file = named || DEFAULT_FILE;
    const { policy, problems } = await loadPolicyFile(file, commonDir, site);
    const unread = {
      id: "policyNotEnforced",
      path: DEFAULT_FILE,
      message: `${DEFAULT_FILE} is not read, because refguard.policy in git config names ${named}.`,
      hint: "For both to apply, name that file with refguard.sitePolicy instead."
    };
    const isHidden = isThere && linkTarget(node_path_default.resolve(commonDir, file))?.ino !== linkTarget(usual)?.ino;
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
  const { parsePolicy } = await Promise.resolve().then(() => __toESM(require("./hook-policy.cjs"), 1));
  return parsePolicy(file, bytes, read, site);
}
function usablePolicy({ policy, problems }, report, { withWarnings = false } = {}) {
  for (const { id, ...details } of problems) if (id === "badPolicy" || policy && withWarnings) report(id, details);
  return policy;
}

// src/judge/policy-check.ts
var SHOWN_PER_ID = 20;
var NOTHING_FOUND = { findings: () => [], isAtFault: () => false, about: () => ({}) };
async function openPolicyCheck(guarded, options) {
  const { push, namespace = "", namesOnlyWarn = false } = options;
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
            { policy: policy2, reader, history, hash, push, user, isAmong: isAmong2, builtIns, reportBypassed },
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

// src/judge/rejected-by-git.ts
function deletionsGitWillReject(config, reader, store, namespace) {
  const denyCurrent = config.get("receive.denyDeleteCurrent")?.toLowerCase() ?? "refuse";
  const protectsCurrent = parseBoolean(denyCurrent) ?? !["ignore", "warn"].includes(denyCurrent);
  let current;
  return ({ name, shownAs, after: after2 }) => {
    if (after2) return false;
    const pushed = namespace + shownAs;
    current ??= (store?.worktrees() ?? [reader]).map((worktree) => resolve2(worktree, "HEAD").name);
    return shownAs.startsWith(BRANCHES) && config.boolean("receive.denyDeletes") === true || protectsCurrent && current.includes(pushed) || store?.files?.canDelete(name) === false;
  };
}

// src/judge/judge-push.ts
function certificateIn({
  GIT_PUSH_CERT: oid = "",
  GIT_PUSH_CERT_NONCE_STATUS: nonce
}) {
  return isFullOid(oid) ? { kind: "certificate", oid, nonce } : { kind: "unsigned" };
}
var ASKED_AHEAD = 3;
async function judgePush(updates, guarded, known) {
  const { repository, history, config, reader, store, env } = guarded;
  const namespace = namespaceFolder(env.GIT_NAMESPACE);
  const oids = updates.flatMap(({ oldOid, newOid }) => [oldOid, newOid]).filter((oid) => oid !== void 0);
  const moves = updates.flatMap(({ oldOid: before, newOid: after2 }) => before && after2 ? { before, after: after2 } : []);
  const [typeOf2, , check] = await Promise.all([
    history.types(oids),
    history.fastForwards(moves.length <= ASKED_AHEAD ? moves : []),
    openPolicyCheck(guarded, { namespace, push: certificateIn(env) }).then((opened) => {
      if (store) checkSharedStore(store, opened.report, known);
      return opened;
    })
  ]);
  if (check.isRefusal()) return check;
  const { report } = check;
  const judged = withoutHidden(updates, config, namespace).filter(({ name }) => !isHostBookkeeping(name, env));
  const sound = checkObjects(planPush(judged, reader, namespace, report), typeOf2, report);
  const requests = new Set(judged.filter(procReceiveUpdates(config)).map(({ name }) => name));
  const stored = sound.filter(({ shownAs }) => !requests.has(shownAs));
  const gitWillReject = deletionsGitWillReject(config, reader, store, namespace);
  const retry = ({ after: after2 = "" }, name) => shellCommand("git", "push", "origin", `${abbreviate(after2)}:${name.slice(namespace.length)}`);
  checkNewNames(
    stored.filter((change) => !gitWillReject(change)),
    reader,
    retry,
    report
  );
  if (store) checkReflogs(stored, store, startsLog(config, repository.bare), report);
  checkDefaultBranch(guarded, report);
  await check.enforce(sound);
  return check;
}

// src/system/verified-file-cache.ts
var CHECKS = 1;
var WORTH_REMEMBERING = 1 << 18;
var keyOf2 = (stats) => `${CHECKS}:${stats.dev}:${versionOf(stats)}`;
var VerifiedFileCache = class {
  constructor(cache, sharing) {
    this.cache = cache;
    this.sharing = sharing;
  }
  cache;
  sharing;
  known;
  current = [];
  /** Calls `check`, unless this very file has passed it before. `stats` are from before any of it was read. */
  isSound(stats, check) {
    if (!stats || stats.size < WORTH_REMEMBERING) return check();
    const key = keyOf2(stats);
    const isSettled = Date.now() - stats.ctimeMs > (stats.ctimeMs % 1e3 ? 50 : 2e3);
    const sound = (this.known ??= this.load()).includes(key) || check();
    if (sound && isSettled) this.current.push(key);
    return sound;
  }
  /** Forgets the files that were not asked about, which are gone. */
  save() {
    if (this.current.every((key) => this.known?.includes(key))) return;
    try {
      this.sharing.makeFolder(dirname(this.cache));
      writeAtomically(this.cache, this.current.map((key) => `${key}
`).join(""), { ...this.sharing, sync: false });
    } catch {
    }
  }
  load() {
    try {
      return readText(this.cache)?.split("\n") ?? [];
    } catch {
      return [];
    }
  }
};

// hooks/pre-receive.ts
var SHELL_JOURNALS = 64;
async function preReceive(context) {
  const { repository, config, journal, input, env } = context;
  const namespace = namespaceFolder(env.GIT_NAMESPACE);
  const updates = withoutHidden(parseUpdates(input, repository.hash), config, namespace);
  await warnIfJournalFails(() => journal.settleAbandoned());
  const cache = node_path_default.join(repository.commonDir, "refguard", "cache", "sound-files");
  const sound = new VerifiedFileCache(cache, new Sharing(config.get("core.sharedRepository")));
  const judgement = await judgePush(updates, context, sound);
  const origin = pushAttribution(context);
  const asked = updates.map(asChange);
  const accepted = await reportDecision({ subject: "push", judgement, origin, asked, namespace }, context);
  if (isMountedReadOnly(repository.commonDir)) return accepted;
  await journal.maintain();
  if (accepted) {
    await warnIfJournalFails(async () => {
      await begin(updates, judgement, origin, context);
      rememberDefaultBranch(context);
    });
  }
  return accepted;
}
async function begin(updates, judgement, origin, context) {
  const { repository, config, reader, journal, caller, env } = context;
  const namespace = namespaceFolder(env.GIT_NAMESPACE);
  const position = journal.file.end();
  const byRef = /* @__PURE__ */ new Map();
  for (const { name, newOid = null } of updates) {
    if (!name.startsWith("refs/") || nameProblem(name)) continue;
    const stored = resolve2(reader, namespace + name);
    const old = stored.state === "found" ? stored.ref.oid : null;
    if (!byRef.get(stored.name)?.names.push(name) && old !== newOid)
      byRef.set(stored.name, { old, new: newOid, names: [name] });
  }
  if (!byRef.size) return;
  const { zero } = repository.hash;
  const mayDropMany = [...byRef.values()].filter(({ old }) => old).length >= MANY_DROPPED;
  const needsNode = byRef.size > SHELL_JOURNALS || mayDropMany || updates.some(procReceiveUpdates(config)) || reportsToGitHub(context);
  await journal.begin(
    {
      kind: "push",
      origin,
      position,
      changes: Array.from(byRef, ([ref, { names, ...values }]) => ({ ref, ...values, ...judgement.about(...names) })),
      findings: judgement.findings(),
      process: isPush(caller) ? caller?.process : void 0
    },
    {
      inputLines: needsNode ? void 0 : Array.from(byRef.values(), (change) => `${change.old ?? zero} ${change.new ?? zero} ${change.names[0]}`)
    }
  );
}
function isMountedReadOnly(folder) {
  try {
    node_fs_default.accessSync(folder, node_fs_default.constants.W_OK);
    return false;
  } catch (error) {
    return codeOf(error) === "EROFS";
  }
}

// src/judge/announced.ts
var isGuarded = (name) => name.startsWith("refs/") && !name.startsWith(REMOTES) && name !== "refs/stash" && !isPerWorktree(name);
function parseAnnouncement(input, { zero, hexLength }, isWanted = isGuarded) {
  const pattern = new RegExp(`^(?:([0-9a-f]{${hexLength}})|[^ ]+) (?:([0-9a-f]{${hexLength}})|ref:([^ ]+)) (.+)$`, "s");
  const announced = /* @__PURE__ */ new Map();
  for (const line of splitLines(input)) {
    const [, old, oid = zero, target, name] = pattern.exec(line) ?? [];
    if (!name)
      throw new RefguardError(
        "badInput",
        `a line of the input is not "<old> <new> <ref>": "${printable(line.slice(0, 200))}"`
      );
    if (!isWanted(name)) continue;
    announced.set(name, {
      expected: old === zero ? void 0 : old,
      to: target ? { kind: "symbolic", name, target } : oid === zero ? void 0 : { kind: "direct", name, oid }
    });
  }
  return announced;
}
function planAnnounced(announced, reader, store, { zero }) {
  const changes = [];
  const oidOf = (ref, follow2) => ref && (ref.kind === "direct" ? ref.oid : ref.kind === "symbolic" && resolveOid(follow2, ref.target) || zero);
  const afterwards = { read: (name) => announced.has(name) ? announced.get(name).to : reader.read(name) };
  for (const [name, { expected, to }] of announced) {
    if (store?.files?.isPacking(name, { deletes: !to })) continue;
    const from = reader.read(name);
    if (isSame(from, to)) continue;
    if (from?.kind === "symbolic" && announced.has(from.target) && isSame(announced.get(from.target).to, to)) continue;
    changes.push({
      name,
      shownAs: name,
      via: [],
      expected,
      from,
      to,
      before: oidOf(from, reader),
      after: oidOf(to, afterwards)
    });
  }
  return changes;
}
function isSame(a, b) {
  if (a?.kind === "direct" && b?.kind === "direct") return a.oid === b.oid;
  if (a?.kind === "symbolic" && b?.kind === "symbolic") return a.target === b.target;
  return a === b;
}

// src/judge/batch.ts
function mayBeBatch(caller) {
  if (caller?.command === "update-ref") return caller.args.some((arg) => /^(?:--b|-[a-z]*0)/.test(arg));
  return !caller || ["fetch", "receive-pack"].includes(caller.command);
}
async function withoutRejected(changes, { reader, store, history }) {
  const names = new NameIndex(reader);
  const possible = changes.filter(
    ({ name, expected, before, from }) => (!expected || expected === before) && (from || !conflictingRef(name, names))
  );
  const files = store?.files;
  if (files) return possible.filter(({ name, to }) => to?.kind !== "direct" || files.lockHolds(name, to.oid));
  const typeOf2 = await history.types(possible.flatMap(({ to }) => to?.kind === "direct" ? to.oid : []));
  return possible.filter(({ name, to }) => {
    const type = to?.kind === "direct" ? typeOf2(to.oid) : "commit";
    return type === "commit" || type !== "missing" && !name.startsWith(BRANCHES);
  });
}

// src/git/mirror.ts
function isFetchingMirror(config) {
  return config.entries.some(
    ([key, refspec]) => /^remote\..+\.fetch$/.test(key) && /:./.test(refspec) && !refspec.split(":")[1].startsWith("refs/remotes/")
  );
}

// hooks/exempt-callers.ts
function isExemptCaller({ caller, repository, config }) {
  const { command = "", args = [] } = caller ?? {};
  if (["init", "clone", "pack-refs"].includes(command)) return true;
  if (command === "refs") return args[0] === "optimize" || args[0] === "migrate";
  const isShared = !__filename.startsWith(repository.commonDir + node_path_default.sep);
  return ["fetch", "remote"].includes(command) && isShared && repository.bare && isFetchingMirror(config) && !lstat(memberFileOf(repository));
}
function rememberExemptCaller({ caller, repository, config }) {
  const folder = node_path_default.join(repository.commonDir, "refguard", "cache", "exempt");
  try {
    new Sharing(config.get("core.sharedRepository")).makeFolder(folder);
    for (const name of node_fs_default.readdirSync(folder)) if (!isRunning(parseInt(name))) node_fs_default.rmSync(node_path_default.join(folder, name));
    writeAtomically(node_path_default.join(folder, caller.process.key), "", { sync: false });
  } catch {
  }
}

// hooks/rename.ts
var RECENT2 = 6e4;
function halfRenameAdvice({ caller, journal, store, repository }) {
  if (!caller || !isBranchMove(caller)) return "";
  let advice2 = "";
  for (const record of journal.file.records({ newestFirst: true })) {
    if (Date.now() - Date.parse(record.time) > RECENT2) break;
    if (record.pid !== caller.process.pid || record.outcome !== "committed" || record.new !== null) continue;
    const restore = shellCommand("refguard", "-C", repository.commonDir, "restore", showName(record.ref));
    advice2 += `Git had already deleted ${showName(record.ref)}, as the first half of the rename. Bring it back.
Try: ${restore}
`;
  }
  if (store?.files?.leftoverRenameLog()) {
    const repair = shellCommand("refguard", "-C", repository.commonDir, "repair", "--apply");
    advice2 += `Git moved the branch's reflog away for the rename, and may not move it back. ${repair} puts it back.
`;
  }
  return advice2;
}

// hooks/reference-transaction.ts
var STATES = ["prepared", "committed", "aborted"];
async function referenceTransaction(context, state) {
  const { caller, journal, input, env } = context;
  if (env[WRITER] && !isPush(caller) && isRunBy(Number(env[WRITER]))) return true;
  if (isExemptCaller(context)) {
    rememberExemptCaller(context);
    return true;
  }
  const push = caller && isPush(caller) ? journal.pending.ofPush(caller.process) : void 0;
  if (push) await warnIfJournalFails(() => journal.pending.noteState(push, state, input));
  if (state === "prepared") return isBeingCreated(context) || judge(await plan(context, push), context);
  await finish(context, state === "committed");
  return true;
}
function isBeingCreated({ reader }) {
  const head = reader.read("HEAD");
  return !head || head.kind === "broken" && head.id === "badReferentName";
}
async function plan(context, push) {
  const { repository, reader, store, caller, input } = context;
  const judged = new Map(push?.changes.map((change) => [change.ref, change.new]));
  const changes = planAnnounced(parseAnnouncement(input, repository.hash), reader, store, repository.hash).filter(
    ({ name, to }) => judged.get(name) !== valueOf(to)
  );
  return caller && mayBeBatch(caller) ? withoutRejected(changes, context) : changes;
}
async function judge(planned, context) {
  const { journal, caller, env } = context;
  const asked = planned.map(({ name, from, to }) => ({ ref: name, old: valueOf(from), new: valueOf(to) }));
  const earlier = ownPending(asked, context);
  const isRepeat = ({ changes }) => changes.length === asked.length && changes.every((change, i) => isSameChange(change, asked[i]));
  if (!asked.length || caller && earlier.some(isRepeat)) return true;
  const override = isPush(caller) ? void 0 : env[OVERRIDE]?.slice(0, 1e3) || void 0;
  const judgement = override ? NOTHING_FOUND : await findViolations(planned, context);
  const origin = isPush(caller) ? pushAttribution(context) : attributionNow(env, `git ${caller?.command ?? ""}`.trim(), { pid: caller?.process.pid, override });
  const footer = () => isPush(caller) ? "" : `${halfRenameAdvice(context)}To make the change anyway, put ${OVERRIDE}='your reason' before the command. The journal records the reason.
`;
  if (!await reportDecision({ subject: "change", judgement, origin, asked, footer }, context)) return false;
  await warnIfJournalFails(async () => {
    if (caller) for (const pending of earlier) journal.pending.remove(pending);
    const changes = asked.map((change) => ({ ...change, ...judgement.about(change.ref) }));
    await journal.begin({ kind: "transaction", origin, changes, process: caller?.process }, { isPrepared: true });
  });
  return true;
}
async function findViolations(planned, context) {
  const { repository, reader, caller, env } = context;
  const changes = planned.filter(({ name }) => !isHostBookkeeping(name, env));
  const check = await openPolicyCheck(context, {
    push: { kind: isPush(caller) ? "hidden" : "notAPush" },
    namesOnlyWarn: caller?.command === "fetch"
  });
  const retry = ({ after: after2 = "" }, name) => shellCommand("git", `--git-dir=${repository.gitDir}`, "update-ref", name, after2, "");
  checkNewNames(changes, reader, retry, check.report);
  await check.enforce(changes.filter(({ before, after: after2 }) => before !== after2));
  return check;
}
function ownPending(updates, { journal, caller }) {
  const values = new Map(updates.map((update) => [update.ref, update.new]));
  return journal.pending.all().filter(
    ({ kind, process: process2, isFirstFormat }) => kind === "transaction" && !isFirstFormat && process2?.key === caller?.process.key
  ).filter(({ changes }) => changes.some((change) => values.get(change.ref) === change.new));
}
async function finish(context, isCommitted) {
  const { repository, store, journal, caller, input } = context;
  const announced = parseAnnouncement(input, repository.hash);
  const isConfirmed = ({ ref, new: value }) => value !== null && !mayBeBatch(caller) && valueOf(announced.get(ref)?.to) === value;
  for (const pending of ownPending(
    Array.from(announced, ([ref, { to }]) => ({ ref, new: valueOf(to) })),
    context
  )) {
    const doubtful = isCommitted ? pending.changes.filter((change) => !isConfirmed(change)) : [];
    const happened = new Set(journal.happened(pending, doubtful));
    const isInner = doubtful.some(
      (change) => change.new === null && !happened.has(change) && store?.files?.isLocked(change.ref)
    );
    if (isInner) return;
    await journal.finish(
      pending,
      isCommitted ? pending.changes.filter((change) => isConfirmed(change) || happened.has(change)) : []
    );
  }
  if (!isCommitted) return;
  await journal.settleAbandoned();
  await journal.maintain();
}

// hooks/run.ts
var HOOKS = /* @__PURE__ */ new Map([
  ["pre-receive", preReceive],
  ["post-receive", postReceive],
  ["reference-transaction", referenceTransaction],
  ["pre-push", async (context, name, url) => (await Promise.resolve().then(() => __toESM(require("./hook-push.cjs"), 1))).prePush(context, name || "origin", url)],
  [SEND, sendReports]
]);
async function runHook(args, cwd, env) {
  const mode = args[0] === "--warn-only" ? "warn" : void 0;
  const [name = "", state = "", url] = args.slice(mode ? 1 : 0);
  const isTransaction = name === "reference-transaction";
  if (isTransaction && !STATES.includes(state)) return 0;
  let context;
  try {
    const hook = HOOKS.get(name);
    if (!hook) throw new Error(`there is no hook called "${name}"`);
    const input = await readInput();
    if (isTransaction && !input.includes(" refs/")) return 0;
    context = await openContext(cwd, env, input, name === "pre-receive" && state === ANSWERS ? readAnswers() : {}, mode);
    const isMember = name === "pre-receive" && lstat(memberFileOf(context.repository));
    if (isMember && !await (await Promise.resolve().then(() => __toESM(require("./hook-replica.cjs"), 1))).beforePush(context)) return 1;
    return await hook(context, state, url) ? 0 : 1;
  } catch (error) {
    if (name === "post-receive" || isTransaction && state !== "prepared") {
      warn(`the journal could not be written: ${causeOf(error)}`);
    } else if (name === "pre-push" || (context?.config.get(MODE_KEY) ?? (await modeFromGit(cwd, env) || mode)) === "warn") {
      warn(`nothing was checked, because refguard itself failed: ${messageOf(error)}`);
    } else {
      const subject = isTransaction ? "change" : "push";
      const isTooLarge = codeOf(error) === "tooLarge";
      refuse(
        `refguard: ${subject} refused${isTooLarge ? "" : " because refguard itself failed"}: ${printable(messageOf(error))}
`,
        env
      );
      return isTooLarge ? 1 : 2;
    }
    return 0;
  } finally {
    context?.store?.close();
  }
}
async function modeFromGit(cwd, env) {
  const result = await spawnGit({ args: ["config", MODE_KEY], cwd, env }).catch(() => void 0);
  return result?.stdout.toString().trim();
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  runHook
});
