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

// hooks/replica.ts
var replica_exports = {};
__export(replica_exports, {
  beforePush: () => beforePush,
  runReplica: () => runReplica
});
module.exports = __toCommonJS(replica_exports);

// builtin:node:fs
var node_fs_default = require("node:fs");

// builtin:node:path
var dirname = (...args) => require("node:path").dirname(...args);
var isAbsolute = (...args) => require("node:path").isAbsolute(...args);
var resolve = (...args) => require("node:path").resolve(...args);
var node_path_default = require("node:path");

// src/errors.ts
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

// builtin:node:child_process
var spawn = (...args) => require("node:child_process").spawn(...args);
var spawnSync = (...args) => require("node:child_process").spawnSync(...args);

// builtin:node:os
var node_os_default = require("node:os");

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

// src/system/status.ts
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
var isPush = (caller) => caller?.command === "receive-pack";
var isBranchMove = (caller) => caller?.command === "branch" && caller.args.some((arg) => /^(?:-[a-zA-Z]*[mM]|--mo)/.test(arg));

// builtin:node:zlib
var inflateSync = (...args) => require("node:zlib").inflateSync(...args);

// src/git/object-files.ts
var NEWEST = { count: 32, size: 1 << 20 };
var INFLATE_LIMIT = 64 << 20;
function namesIn(folder) {
  try {
    return node_fs_default.readdirSync(folder);
  } catch {
    return [];
  }
}

// src/text/count.ts
function count(amount, noun, plural = `${noun}s`) {
  return `${String(amount).replace(/\B(?=(\d{3})+$)/g, ",")} ${amount === 1 ? noun : plural}`;
}

// src/text/printable.ts
var UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029]/gu;
var hexEscape = (text) => encode(text).toString("hex").replace(/../g, "\\x$&");
function printable(text) {
  return text.replace(UNPRINTABLE, hexEscape);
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

// src/judge/updates.ts
var UPDATE_LIMIT = 5e5;
var INPUT_LIMIT = 128 << 20;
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
function conflictingRef(name, index) {
  const folders = foldersOf(name).map((folder) => folder.slice(0, -1));
  return folders.find((folder) => folder.includes("/") && index.has(folder)) ?? index.first(`${name}/`);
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

// src/refs/value.ts
var SYMREF = "ref:";
var symrefValue = (target) => SYMREF + target;
function valueOf(ref) {
  return ref?.kind === "direct" ? ref.oid : ref?.kind === "symbolic" ? symrefValue(ref.target) : null;
}
var targetIn = (value) => value?.startsWith(SYMREF) ? value.slice(SYMREF.length) : void 0;
var oidIn = (value) => !value || value.startsWith(SYMREF) ? void 0 : value;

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

// src/repo/journal/attribution.ts
var OVERRIDE = "REFGUARD_OVERRIDE";
var COMMAND = "REFGUARD_COMMAND";
var WRITER = "REFGUARD_WRITER";
var UNKNOWN = "unknown";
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

// builtin:node:crypto
var createHash = (...args) => require("node:crypto").createHash(...args);

// src/replica/checksum.ts
var NO_REFS = "0".repeat(32);
var isReplicated = (name) => name.startsWith("refs/") && !isPerWorktree(name);
var checksumAfter = (checksum, { difference }) => (BigInt(`0x${checksum}`) ^ BigInt(`0x${difference}`)).toString(16).padStart(NO_REFS.length, "0");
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

// src/replica/announced.ts
var mayMix = (caller) => !caller || ["receive-pack", "fetch"].includes(caller.command) || usesStdin(caller);
var usesStdin = ({ command, args }) => command === "update-ref" && args.includes("--stdin");
var isAllZeros = (announced) => announced.size > 0 && [...announced.values()].every(({ expected, to }) => !expected && !to);
var readAnnouncement = (input, { repository }) => parseAnnouncement(input, repository.hash, isReplicated);
function isInnerCommit(announced, { store }) {
  return isAllZeros(announced) && [...announced.keys()].every((name) => store?.files?.isLocked(name));
}
async function classify(announced, guarded, caller, followsNested) {
  const { repository, reader, store, env } = guarded;
  const files = store?.files;
  const planned = planAnnounced(announced, reader, store, repository.hash);
  const changes = caller && mayBeBatch(caller) ? await withoutRejected(planned, guarded) : planned;
  const names = [...announced.keys()];
  const isPackedHalf = files !== void 0 && isAllZeros(announced);
  const areLocked = isPackedHalf && names.every((name) => files.isLocked(name));
  if (changes.length) refuseRename(caller);
  if (areLocked && !followsNested && mayMix(caller) && names.some((name) => files.isPacked(name)))
    return { kind: "nested" };
  const mayVerify = (!caller || usesStdin(caller)) && env[COMMAND] !== "restore";
  const doubtful = mayVerify && changes.find(({ expected, to }) => expected && !to);
  if (doubtful)
    throw new RefguardError(
      "badInput",
      `git does not tell whether ${showName(doubtful.name)} is being deleted or only verified. To delete it, use "git update-ref -d", or a "delete" line without an old value. To verify it, use an "update" line with its value as both the new and the old one`
    );
  const updates = changes.map(({ name, from, to }) => ({ ref: name, old: valueOf(from), new: valueOf(to) }));
  return { kind: "write", updates, isPackedOnly: isPackedHalf && !areLocked };
}
function refuseRename(caller) {
  const isRename = isBranchMove(caller) || caller?.command === "remote" && caller.args[0] === "rename";
  if (isRename)
    throw new RefguardError(
      "badInput",
      'a rename cannot be voted on, because git announces only half of it. Use "git branch NEW OLD", and then "git branch -D OLD"'
    );
}

// builtin:node:timers/promises
var setTimeout2 = (...args) => require("node:timers/promises").setTimeout(...args);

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
var FORMAT = 1;
var RECENT = 32;
var majorityOf = ({ members }) => (Object.keys(members).length >> 1) + 1;
var decidedAt = (state, generation) => state.recent[state.generation - generation];
function stateAfter(state, decision) {
  return {
    ...state,
    generation: state.generation + 1,
    checksum: checksumAfter(state.checksum, decision),
    recent: [decision.id, ...state.recent].slice(0, RECENT)
  };
}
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
    return this.parse(await this.etcd.swap(this.key, revision, JSON.stringify({ v: FORMAT, ...next })));
  }
  parse(entry) {
    if (!entry) return void 0;
    return { ...parseStored(entry.value, FORMAT, `${this.key} in etcd`), revision: entry.revision };
  }
};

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

// src/replica/log.ts
var FORMAT2 = 1;
var KEPT_DECISIONS = 1e3;
var STAGED_LIFETIME = 36e5;
var SIZE_LIMIT = 500 << 20;
function readStored(file) {
  const text = unlessAbsent(() => readText(file, SIZE_LIMIT));
  return text === void 0 ? void 0 : parseStored(text, FORMAT2, file);
}
function writeStored(file, value, sharing, { sync = true } = {}) {
  sharing.makeFolder(node_path_default.dirname(file));
  writeAtomically(file, `${JSON.stringify({ v: FORMAT2, ...value })}
`, { ...sharing, sync });
  if (sync) syncToDisk(node_path_default.dirname(file));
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
function outcomeOf(decisions) {
  return new Map(decisions.flatMap(({ updates }) => updates.map(({ ref, new: value }) => [ref, value])));
}
var newId = () => transactionId() + transactionId();

// src/replica/objects.ts
var import_node_events = require("node:events");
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
async function writePackOfPresent(member, wants, haves, file) {
  const typeOf2 = await objectTypes(member.guarded.git, [...wants, ...haves]);
  const present = (oids) => oids.filter((oid) => typeOf2(oid) !== "missing");
  await writePack(member, present(wants), present(haves), file);
}
async function writePack({ guarded: { git }, sharing }, wants, haves, file) {
  const revisions = /* @__PURE__ */ new Set([...wants, ...haves.map((oid) => `^${oid}`)]);
  const input = [Buffer.from(Array.from(revisions, (line) => `${line}
`).join(""))];
  sharing.makeFolder(node_path_default.dirname(file));
  const fd = node_fs_default.openSync(file, "w");
  sharing.applyTo(fd, file);
  const output = node_fs_default.createWriteStream(file, { fd });
  await Promise.all([
    git.run(["pack-objects", "--revs", "--stdout", "--quiet", "--delta-base-offset"], { input, output }),
    (0, import_node_events.once)(output, "close")
  ]);
  syncToDisk(file);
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

// src/replica/channel.ts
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
  async write(data) {
    await new Promise(
      (resolve3, reject) => this.output.write(data, (error) => error ? reject(error) : resolve3())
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
      const { channel, failure } = this.connection ??= this.connect();
      const { name, groupId } = this.address;
      let allow;
      const silence = new Promise((_, reject) => {
        allow = (milliseconds) => {
          this.stopTimer();
          this.timer = setTimeout(() => {
            reject(new RefguardError("locked", "it does not answer"));
            this.close();
          }, milliseconds);
        };
      });
      allow(SILENCE);
      const exchange = async () => {
        await channel.send({ ...question, protocol: PROTOCOL, request: request3, to: { name, groupId } }, packs.send).catch(() => failure);
        let answer;
        do {
          answer = await channel.receive() ?? await failure;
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
    const whose = location.host ? this.from.repository.commonDir : location.path;
    const owner = isRoot() && linkTarget(whose)?.uid ? ownerOf(node_fs_default.realpathSync(whose)) : void 0;
    const options = {
      cwd: "/",
      ...owner ? { uid: owner.uid, gid: owner.gid, env: environmentFor(owner, env) } : { env }
    };
    const child = location.host ? spawn("sh", this.sshArguments(location, script), options) : spawn(script, [], options);
    let said = "";
    child.stderr.on("data", (chunk) => said = (said + chunk.toString()).slice(-1e3));
    const failure = new Promise((_, reject) => {
      child.on(
        "error",
        (error) => reject(new Error(codeOf(error) === "ENOENT" ? `there is no member at ${location.path}` : causeOf(error)))
      );
      child.on("close", () => reject(new Error(said.trim().split("\n").at(-1) || "the connection ended")));
    });
    failure.catch(() => void 0);
    const channel = new Channel(child.stdout, child.stdin, () => this.timer?.refresh());
    return { child, channel, isRemote: location.host !== void 0, failure };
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
async function decisionsSince(member, { state, from, haves }, pack) {
  const { log, guarded } = member;
  const head = learnFromStaged(member, state);
  const decisions = [];
  for (let generation = from; generation <= head; generation++) {
    const decision = log.at(generation);
    if (!decision) throw new RefguardError("badState", "its log does not go back so far");
    decisions.push(decision);
  }
  await absorbBacklog(member);
  const updates = decisions.flatMap((decision) => decision.updates);
  const earlier = new Map(updates.toReversed().map(({ ref, old }) => [ref, old]));
  const oids = (values) => [...values].flatMap((value) => oidIn(value) ?? []);
  const last = oids(outcomeOf(decisions).values());
  const typeOf2 = await objectTypes(guarded.git, last);
  if (last.some((oid) => typeOf2(oid) === "missing"))
    throw new RefguardError("badState", "it lacks objects that it should have");
  await writePackOfPresent(
    member,
    oids(updates.map((update) => update.new)),
    [...haves, ...oids(earlier.values())],
    pack
  );
  return decisions;
}
async function absorbBacklog({ log, guarded }) {
  for (const { id } of log.backlog().decisions) await absorbPack(guarded, log.packOf(id));
}

// src/repo/journal/update-line.ts
var updateLine = ({ ref, old, new: value }, { zero }) => `update ${ref}\0${value ?? zero}\0${old === null ? zero : oidIn(old) ?? ""}\0`;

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
var FORMAT3 = 1;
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
  return `${JSON.stringify({ v: FORMAT3, ...toJsonRecord(record) })}
`;
}
var isValue = (value) => value === null || typeof value === "string" && /^(?:[0-9a-f]{40}|[0-9a-f]{64}|ref:.+)$/.test(value);
function parseRecord(line) {
  try {
    const { v, ...record } = JSON.parse(line);
    if (typeof v === "number" && v > FORMAT3) return "newer";
    const sound = v === FORMAT3 && [record.time, record.user, record.ref, record.how].every((field) => typeof field === "string") && !Number.isNaN(Date.parse(record.time)) && ["committed", "refused"].includes(record.outcome) && [record.old, record.new].every(isValue) && [record.after, record.bypassed].every((list) => list === void 0 || Array.isArray(list));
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

// src/repo/journal/pending.ts
var FORMAT4 = 2;
var FOLDERS = { push: "pushes", transaction: "pending" };
var LIFETIME = 36e5;
var SIZE_LIMIT2 = 500 << 20;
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
${JSON.stringify({ v: FORMAT4, ...pending })}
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
    const lines2 = (readText(file, SIZE_LIMIT2) ?? "").split("\n");
    const at = lines2.indexOf("") + 1;
    const { v, transitions, ...stored } = JSON.parse(lines2[at]);
    const changes = transitions ?? stored.changes;
    if ((v ?? 1) > FORMAT4 || !Array.isArray(changes) || typeof stored.origin.time !== "string") return void 0;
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

// src/replica/locks.ts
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
    const before = lstat(file);
    if (!before || !explained.has(file) && Date.now() - before.mtimeMs < age) continue;
    if (mayGitHold(guarded.repository.commonDir, before.mtimeMs)) continue;
    const now = lstat(file);
    if (now && versionOf(now) === versionOf(before)) node_fs_default.rmSync(file, { force: true });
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
var PATIENCE = 6e4;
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
      if (snapshot) return whileApplying(member, () => adopt(member, peer, snapshot, mustMatch), PATIENCE);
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
  const isPast = ({ ref, old, new: value }) => {
    const now = valueNow(ref);
    return now === value || now !== old && later.has(`${now} ${ref}`);
  };
  const past = new Set(decision.updates.filter(isPast));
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

// src/replica/conflict.ts
function conflictIn({ log, guarded: { reader } }, updates) {
  const decided = outcomeOf(log.backlog().decisions);
  const valueThen = (ref) => decided.has(ref) ? decided.get(ref) : valueOf(reader.read(ref));
  const changed = updates.find(({ ref, old }) => valueThen(ref) !== old);
  if (changed || !decided.size) return changed?.ref;
  const coming = new NameIndex(
    memoryReader([...decided].flatMap(([name, oid]) => oid === null ? [] : { kind: "direct", name, oid }))
  );
  return updates.find(({ ref, old }) => old === null && conflictingRef(ref, coming) !== void 0)?.ref;
}

// src/replica/gather.ts
var REMEMBERED = 3e4;
var SHORT_GRACE = 700;
async function gather(member, peers, ask2, { needed, deadline, grace }) {
  const markOf = ({ name }) => node_path_default.join(member.folder, "slow", name);
  const wasSlow = (peer) => Date.now() - (lstat(markOf(peer))?.mtimeMs ?? 0) < REMEMBERED;
  const mark = (peer) => writeStored(markOf(peer), {}, member.sharing, { sync: false });
  const answers = /* @__PURE__ */ new Map();
  const reasons = [];
  const waiting = new Map(
    peers.map((peer) => [
      peer,
      ask2(peer).then(
        (answer) => ({ peer, answer }),
        (error) => ({ peer, error })
      )
    ])
  );
  let enoughAt = needed ? void 0 : Date.now();
  while (waiting.size && answers.size + waiting.size >= needed) {
    const until = enoughAt === void 0 ? deadline : enoughAt + ([...waiting.keys()].every(wasSlow) ? SHORT_GRACE : grace);
    let timer;
    const timeout = new Promise((resolve3) => timer = setTimeout(resolve3, until - Date.now(), void 0));
    const next = await Promise.race([...waiting.values(), timeout]).finally(() => clearTimeout(timer));
    if (!next) {
      for (const peer of waiting.keys()) {
        reasons.push(`${peer.name}: it does not answer in time`);
        if (!wasSlow(peer)) mark(peer);
      }
      break;
    }
    waiting.delete(next.peer);
    if ("error" in next) {
      reasons.push(`${next.peer.name}: ${messageOf(next.error)}`);
      if (codeOf(next.error) === "locked") mark(next.peer);
    } else {
      answers.set(next.peer, next.answer);
      if (answers.size === needed) enoughAt = Date.now();
    }
  }
  return { answers, reasons };
}

// src/replica/decide.ts
var VOTING_TIME = 12e3;
var SLOWEST_LINK = 500;
var GRACE = 1e3;
var extraTimeFor = ({ log }, { id, updates }) => (lstat(log.packOf(id))?.size ?? 0) / SLOWEST_LINK + 2 * updates.length;
var LOST = "changed";
async function decide(member, decision) {
  const { log, guarded } = member;
  const started = Date.now();
  const wants = decision.updates.flatMap((update) => oidIn(update.new) ?? []);
  const pack = wants.length ? log.packOf(decision.id) : void 0;
  const haves = [...decision.updates.flatMap(({ old }) => oidIn(old) ?? []), ...someTips(guarded)];
  const reading = member.readState();
  reading.catch(() => void 0);
  const peers = /* @__PURE__ */ new Map();
  const votersIn = (state) => member.peersIn(state).map((peer) => memoized(peers, `${peer.name} ${state.members[peer.name]}`, () => peer));
  let isInDoubt = false;
  try {
    void reading.then(
      (state) => votersIn(state).forEach((peer) => peer.open()),
      () => void 0
    );
    if (pack) await writePack(member, wants, haves, pack).catch(() => writePackOfPresent(member, wants, haves, pack));
    log.stage(decision);
    const extra = extraTimeFor(member, decision);
    const deadline = Math.max(started + VOTING_TIME, Date.now() + VOTING_TIME / 2) + extra;
    const staged = /* @__PURE__ */ new Map();
    for (let state = await reading, round = 1; ; round++) {
      await learn(member, state);
      const conflict = conflictIn(member, decision.updates);
      if (conflict !== void 0)
        throw new RefguardError(
          LOST,
          `another write has just changed ${showName(conflict)}, or a ref in its way. Fetch, and try again`
        );
      const asked = state;
      const vote2 = async (peer) => {
        if (!staged.has(peer)) staged.set(peer, peer.ask("stage", { decision }, { send: pack }));
        await staged.get(peer);
        return peer.ask("vote", { state: asked });
      };
      const needed = majorityOf(state) - 1;
      const { answers, reasons } = await gather(member, votersIn(state), vote2, {
        needed,
        deadline,
        grace: round > 1 ? 0 : GRACE + extra / 10
      });
      const hasMoved = [...answers.values()].some(({ moved }) => moved);
      if (!hasMoved && answers.size < needed) {
        const of = `${answers.size + 1} of ${Object.keys(state.members).length}`;
        throw new RefguardError(
          "badState",
          `there is no majority: only ${of} members can take the write (${reasons.join("; ")})`
        );
      }
      isInDoubt = !hasMoved;
      state = hasMoved ? await member.readState() : member.own(await member.group.propose(stateAfter(state, decision)));
      if (state.generation - asked.generation > state.recent.length) await learn(member, state);
      if ((decidedAt(state, asked.generation + 1) ?? log.at(asked.generation + 1)?.id) === decision.id) {
        log.accept(decision.id, asked.generation + 1);
        return state;
      }
      isInDoubt = false;
      if (Date.now() > deadline) throw new RefguardError(LOST, "the group is too busy with other writes. Try again");
      if (round > 1) await setTimeout2(Math.random() * 10 * Math.min(round, 10));
    }
  } catch (cause) {
    if (isInDoubt)
      throw new RefguardError(
        "badState",
        `${messageOf(cause)}. It is not known whether the write was decided. If it was, it will appear at the next write or "refguard replica sync"`,
        { cause }
      );
    log.discard(decision.id);
    await reading.catch(() => void 0);
    await gather(member, [...peers.values()], (peer) => peer.ask("discard", {}), { needed: 0, deadline: 0, grace: 200 });
    throw cause;
  } finally {
    for (const peer of peers.values()) peer.close();
  }
}
async function spread(member, state, decision) {
  const extra = decision ? extraTimeFor(member, decision) : 0;
  return withPeers(member.peersIn(state), async (peers) => {
    const [{ reasons }, own] = await Promise.all([
      gather(member, peers, (peer) => peer.ask("apply", { state }), {
        needed: 0,
        deadline: 0,
        grace: LOCK_PATIENCE + 2 * GRACE + extra
      }),
      applyBacklog(member).then(
        () => [],
        (error) => [`${member.name}: ${messageOf(error)}`]
      )
    ]);
    return [...reasons, ...own];
  });
}

// src/gitdir/repository.ts
var SHA1 = { name: "sha1", hexLength: 40, zero: "0".repeat(40) };
var SHA256 = { name: "sha256", hexLength: 64, zero: "0".repeat(64) };
function workingTreeOf({ dotGit }) {
  return dotGit && node_path_default.dirname(dotGit);
}
var memberFileOf = ({ commonDir }) => node_path_default.join(commonDir, "refguard", "replica", "member.json");

// builtin:node:http
var request = (...args) => require("node:http").request(...args);

// builtin:node:https
var request2 = (...args) => require("node:https").request(...args);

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

// src/replica/etcd.ts
var REQUEST_TIMEOUT = 3e3;
var PATIENCE2 = 6e3;
var FINAL_CODES = [3, 7, 8, 9, 16];
var Refusal = class extends Error {
};
var base64 = (text) => Buffer.from(text).toString("base64");
function entryIn({ kvs } = {}) {
  return kvs?.[0] && { value: Buffer.from(kvs[0].value ?? "", "base64").toString(), revision: kvs[0].mod_revision };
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
    return entryIn(await this.call("kv/range", { key: base64(key) }));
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
    return entryIn(responses.at(-1)?.response_range);
  }
  async call(method, body) {
    const deadline = Date.now() + PATIENCE2;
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
    return new Promise((resolve3, reject) => {
      const options = { method: "POST", agent: false, headers: this.token ? { authorization: this.token } : {} };
      const url = `${endpoint}/v3/${method}`;
      const request3 = url.startsWith("https:") ? request2(url, { ...options, ...this.tls }) : request(url, options);
      const timer = setTimeout(() => request3.destroy(new Error("it does not answer")), REQUEST_TIMEOUT);
      request3.on("close", () => clearTimeout(timer)).on("error", reject);
      request3.on("response", (response) => {
        const chunks = [];
        response.on("error", reject).on("data", (chunk) => chunks.push(chunk));
        response.on("end", () => {
          const text = Buffer.concat(chunks).toString();
          const answer = parseAnswer(text);
          if (answer && response.statusCode === 200) return resolve3(answer);
          const reason = answer?.message ?? answer?.error ?? `HTTP ${response.statusCode}: ${text.trim().slice(0, 200)}`;
          reject(FINAL_CODES.includes(answer?.code ?? 0) ? new Refusal(reason) : new Error(reason));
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

// src/replica/member.ts
var Member = class _Member {
  constructor(guarded, membership) {
    this.guarded = guarded;
    this.membership = membership;
    this.name = membership.name;
    this.folder = node_path_default.dirname(memberFileOf(guarded.repository));
    this.sharing = new Sharing(guarded.config.get("core.sharedRepository"));
    this.log = new DecisionLog(this.folder, this.sharing);
  }
  guarded;
  membership;
  /** Undefined if the repository is in no group. */
  static of(guarded) {
    const membership = readStored(memberFileOf(guarded.repository));
    return membership && new _Member(guarded, membership);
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

// src/git/settings.ts
var MODE_KEY = "refguard.mode";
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

// src/judge/policy/describe.ts
var texts = (patterns) => patterns.map(({ text }) => text);
function rulesInEffect(policy, builtIns) {
  return [...policy.rules.filter((rule) => !rule.unenforced), ...impliedRules(policy, builtIns)];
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

// src/replica/serve.ts
var BUSY_EVERY = 1e3;
async function serve(member) {
  const channel = new Channel(process.stdin, process.stdout);
  const handlers = handlersFor(member);
  for (let question; question = await channel.receive(); ) {
    const { protocol, request: request3, to, decision, packSize } = question;
    const pack = member.log.packOf(newId());
    const busy = setInterval(() => void channel.send({ isBusy: true }).catch(() => void 0), BUSY_EVERY);
    let answer;
    try {
      if (protocol !== PROTOCOL || !Object.hasOwn(handlers, request3))
        throw new Error("it runs another version of refguard");
      if (packSize !== void 0) await channel.receivePack(packSize, member.log.packOf(decision.id), member.sharing);
      if (to.name !== member.name || to.groupId !== member.membership.groupId)
        throw new Error(`that repository is ${member.name} of the group ${member.membership.group}`);
      if (request3 === "snapshot" || request3 === "describe") await channel.send({ isBusy: true, isListing: true });
      const handle = handlers[request3];
      answer = await handle(question, pack);
    } catch (error) {
      answer = { error: causeOf(error), isLocked: codeOf(error) === "locked" };
    } finally {
      clearInterval(busy);
    }
    await channel.send(answer, !("error" in answer) && lstat(pack) ? pack : void 0).finally(() => node_fs_default.rmSync(pack, { force: true }));
  }
}
function handlersFor(member) {
  const { guarded, log } = member;
  const head = () => valueOf(guarded.reader.read("HEAD"));
  let staged;
  return {
    hello: () => ({ gitDir: `${node_os_default.hostname()}:${guarded.repository.commonDir}` }),
    stage({ decision }) {
      log.stage(staged = decision);
      return {};
    },
    async vote({ state }) {
      if (!staged) throw new Error("it has not been given the write");
      await learn(member, state);
      const conflict = conflictIn(member, staged.updates);
      if (log.backlog().head > state.generation) return { moved: true };
      if (conflict !== void 0) throw new Error(`its ${showName(conflict)} differs`);
      return { moved: false };
    },
    discard() {
      if (staged) log.discard(staged.id);
      return {};
    },
    async apply({ state, refs }) {
      const written = refs?.map((ref) => ({ ref }));
      if (written) await whileApplying(member, () => Promise.resolve(clearAbandonedLocks(guarded, written)));
      await catchUp(member, state);
      return {};
    },
    decisions: async (question, pack) => ({ decisions: await decisionsSince(member, question, pack) }),
    snapshot({ state }) {
      learnFromStaged(member, state);
      const { refs, generation, checksum } = readSnapshot(member);
      return { refs: [...refs], generation, checksum, head: head() };
    },
    async objects({ wants, haves }, pack) {
      if (![...wants, ...haves].every(isFullOid)) throw new Error("an object id is malformed");
      await absorbBacklog(member);
      await writePackOfPresent(member, wants, haves, pack);
      return {};
    },
    async describe() {
      const { refs, ...position } = readSnapshot(member);
      return { ...position, actual: checksumOf(refs), head: head(), policy: await policyDigest(guarded) };
    }
  };
}
async function policyDigest({ repository, config }) {
  const { policy } = await loadPolicy(repository, config);
  const rules = JSON.stringify(
    [policy && policyToJson(policy, true), config.get(MODE_KEY) ?? "enforce"],
    (key, value) => key === "path" || key === "line" ? void 0 : value
  );
  return createHash("sha256").update(rules).digest("hex");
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

// src/git/runner.ts
var spawnGit = (request3) => spawnProgram("git", request3);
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
  refuse(code, name, reason, values) {
    return cannot(code, "update", this.fileOf(name), reason, { ref: name, ...values });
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
      const startsLog = context.startsLog(logged);
      const [blocker] = store.reflogsInTheWay(logged, { startsLog });
      if (blocker) {
        const file = this.layout.absolute(this.layout.logPath(logged));
        throw cannot("nameConflict", "create", file, `the reflog of ${showName(blocker)} is in the way`, {
          ref: logged
        });
      }
      return startsLog || store.hasReflog(logged) ? [{ name: logged, oldOid, newOid }] : [];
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
  reflogsInTheWay(name, { startsLog }) {
    const above = foldersOf(name).map((folder) => folder.slice(0, -1)).filter((other) => this.hasReflog(other));
    if (!startsLog || !stat(this.logFile(name))?.isDirectory()) return above;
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
    let left = RECENT2.bytes + RECENT2.each * changes.length;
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
var FINDING_IDS = Object.keys(entries);

// src/github/spool.ts
var MAX_AGE = 7 * 864e5;

// src/guard/install/hook-names.ts
var SERVER_HOOKS = ["pre-receive", "post-receive", "reference-transaction"];
var HOOK_NAMES = [...SERVER_HOOKS, "pre-push"];

// hooks/decision.ts
function refuse(text, env) {
  process.stderr.write(env.GL_USERNAME ? text.replace(/^(?=.)/gm, "GL-HOOK-ERR: ") : text);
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

// hooks/replica.ts
var MANY_VOTES = 3;
async function runReplica([step, more], cwd, env) {
  try {
    const context = await openContext(
      cwd,
      env,
      step === "peer" ? Buffer.alloc(0) : await readInput(),
      more === ANSWERS ? readAnswers() : {},
      void 0
    );
    const member = Member.of(context);
    if (!member) throw new Error("this repository is in no replica group");
    if (step === "peer") await serve(member);
    else if (!isLeftAlone(context)) await (step === "prepared" ? vote(member, context) : finish(member, context));
    return 0;
  } catch (error) {
    if (step === "committed") warn(`the other members may not have this write yet: ${causeOf(error)}`);
    else
      refuse(
        `refguard: ${step === "peer" ? "" : "the replica group did not take this write: "}${printable(causeOf(error))}
`,
        env
      );
    return step === "committed" ? 0 : 1;
  }
}
async function beforePush(context) {
  try {
    const member = Member.of(context);
    const state = await member.readState();
    const refs = parseUpdates(context.input, context.repository.hash).map(({ name }) => name).filter((name) => !nameProblem(name));
    const isTidy = !context.journal.pending.all().some(isAbandoned2) && !locksInTheWay(
      context,
      refs.map((ref) => ({ ref }))
    ).length;
    if (isTidy && member.log.applied().generation >= state.generation) return true;
    await withPeers(
      [member.self()],
      (peers) => gather(member, peers, (self) => self.ask("apply", { state, refs }), {
        needed: 0,
        deadline: 0,
        grace: LOCK_PATIENCE
      })
    );
    return true;
  } catch (error) {
    refuse(`refguard: push refused, nothing was changed: ${printable(causeOf(error))}
`, context.env);
    return false;
  }
}
function isLeftAlone(context) {
  return isExemptCaller(context) || !isPush(context.caller) && context.env[COMMAND]?.startsWith("repair") === true;
}
var processKey = ({ caller }) => caller?.process.key ?? `${process.ppid}_`;
function noteFileOf({ folder }, context) {
  return node_path_default.join(folder, "calls", processKey(context));
}
async function vote(member, context) {
  const { caller } = context;
  const file = noteFileOf(member, context);
  const note = readStored(file) ?? {};
  const leave = (more) => writeStored(file, { ...note, last: void 0, ...more }, member.sharing, { sync: false });
  const announced = await classify(readAnnouncement(context.input, context), context, caller, note.last === "nested");
  if (announced.kind === "nested") return leave({ last: "nested" });
  const last = announced.isPackedOnly ? "packedOnly" : void 0;
  const key = processKey(context);
  const decided = outcomeOf(
    member.log.backlog().decisions.filter((one) => one.member === member.name && one.process === key)
  );
  const updates = announced.updates.filter((update) => decided.get(update.ref) !== update.new);
  if (!updates.length) return leave({ last });
  if (note.refusal) throw new Error(note.refusal);
  try {
    const state = await decide(member, {
      id: newId(),
      member: member.name,
      process: key,
      origin: originOf(context),
      updates,
      difference: differenceOf(updates)
    });
    const votes = (note.votes ?? 0) + 1;
    leave({ last, state, votes });
    if (votes === MANY_VOTES && isPush(caller))
      process.stderr.write(
        'refguard: each ref of this push needs a vote of its own here. "git push --atomic" needs one in all, and is much faster.\n'
      );
  } catch (error) {
    leave(codeOf(error) === LOST || !isPush(caller) ? {} : { refusal: causeOf(error) });
    throw error;
  }
}
function originOf(context) {
  const { journal, caller, env } = context;
  const isOwn = ({ process: process2 }) => process2 !== void 0 && (process2.key === caller?.process.key || !isPush(caller) && String(process2.pid) === env[WRITER]);
  const judged = journal.pending.all().find(isOwn)?.origin;
  return judged ?? (isPush(caller) ? pushAttribution(context) : attributionNow(env, `git ${caller?.command ?? ""}`.trim()));
}
async function finish(member, context) {
  const file = noteFileOf(member, context);
  const note = readStored(file);
  if (!note?.state || note.last === "packedOnly" || isInnerCommit(readAnnouncement(context.input, context), context))
    return;
  writeStored(file, { ...note, state: void 0 }, member.sharing, { sync: false });
  for (const reason of await spread(member, note.state, member.log.at(note.state.generation)))
    warn(`a member does not have this write yet: ${reason}`);
  for (const name of namesIn(node_path_default.dirname(file)))
    if (parseInt(name) && !isRunning(parseInt(name))) node_fs_default.rmSync(node_path_default.join(node_path_default.dirname(file), name), { force: true });
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  beforePush,
  runReplica
});
