#!/usr/bin/env node
"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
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

// scripts/dispose-symbol.js
var _a;
var dispose = (_a = globalThis.Symbol.dispose) != null ? _a : /* @__PURE__ */ Symbol.for("Symbol.dispose");

// src/version.ts
var OLDEST_NODE = 20;
function requireSupportedNode() {
  const { node } = process.versions;
  if (parseInt(node) < OLDEST_NODE)
    throw new Error(`Node ${OLDEST_NODE} or later is needed, but ${process.execPath} is version ${node}`);
}

// src/cli/hook-runtime.ts
var import_node_module = require("module");

// builtin:node:path
var node_path_default = require("path");

// src/cli/hook-runtime.ts
function hookRuntime(dist) {
  return (0, import_node_module.createRequire)(node_path_default.join(dist, "cli.js"))("./hooks/hook.cjs");
}

// src/cli/main.ts
var args = process.argv.slice(2);
var words = args.filter((arg, i) => !arg.startsWith("-") && args[i - 1] !== "-C");
var needsAll = args.some((arg) => ["-h", "--help"].includes(arg));
var isQuick = !needsAll && /^(?:verify|refs list|reflog list|reflog show)(?: |$)/.test(words.join(" "));
var isHook = /^hook (?:pre-receive|post-receive|reference-transaction \w+|pre-push(?: [^-]\S*)*)$/.test(
  args.join(" ")
);
async function main() {
  if (isHook) return hookRuntime(__dirname).runHook(args.slice(1), process.cwd(), process.env);
  requireSupportedNode();
  return (await (isQuick ? Promise.resolve().then(() => __toESM(require("./cli-reading.js"), 1)) : Promise.resolve().then(() => __toESM(require("./cli-all.js"), 1)))).main(args, __dirname);
}
process.exitCode = 2;
main().then((status) => process.exitCode = status).catch(
  (error) => console.error(args.includes("--debug") ? error : `refguard: ${error.message.split("\n")[0]}`)
);
