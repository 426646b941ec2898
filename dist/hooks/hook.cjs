// refguard 0.3.0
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

// hooks/main.ts
var main_exports = {};
__export(main_exports, {
  runHook: () => runHook
});
module.exports = __toCommonJS(main_exports);

// scripts/dispose-symbol.js
var _a;
var dispose = (_a = globalThis.Symbol.dispose) != null ? _a : /* @__PURE__ */ Symbol.for("Symbol.dispose");

// builtin:node:path
var node_path_default = require("path");

// builtin:node:fs
var node_fs_default = require("fs");

// src/guard/install/code-cache.ts
var import_node_vm = __toESM(require("vm"), 1);
var cacheOf = (bundle) => `${bundle}.cache`;
function compile(source, options) {
  return new import_node_vm.default.Script(`(function (module, require, __filename, __dirname) {${source}
})`, options);
}
function compileBundle(filename) {
  return compile(node_fs_default.readFileSync(filename, "utf8"), { filename, cachedData: readCache(filename) });
}
function readCache(bundle) {
  try {
    const isUntouched = node_fs_default.statSync(cacheOf(bundle)).mtimeMs === node_fs_default.statSync(bundle).mtimeMs;
    return isUntouched ? node_fs_default.readFileSync(cacheOf(bundle)) : void 0;
  } catch {
    return void 0;
  }
}

// src/version.ts
var OLDEST_NODE = 20;
function requireSupportedNode() {
  const { node } = process.versions;
  if (parseInt(node) < OLDEST_NODE)
    throw new Error(`Node ${OLDEST_NODE} or later is needed, but ${process.execPath} is version ${node}`);
}

// hooks/main.ts
var loaded = /* @__PURE__ */ new Map();
function load(id) {
  if (!id.startsWith("./")) return module.require(id);
  if (!loaded.has(id)) {
    const [bundle, filename] = [{ exports: {} }, node_path_default.join(__dirname, id)];
    const run = compileBundle(filename).runInThisContext();
    run(bundle, load, filename, __dirname);
    loaded.set(id, bundle.exports);
  }
  return loaded.get(id);
}
if (require.main === module) process.exitCode = 2;
async function runHook(args, cwd, env) {
  try {
    if (args[0] === "replica")
      return await load("./hook-remote.cjs").runReplica(args.slice(1), cwd, env);
    return await load("./hook-run.cjs").runHook(args, cwd, env);
  } catch (error) {
    requireSupportedNode();
    throw error;
  }
}
if (require.main === module) {
  runHook(process.argv.slice(2), process.cwd(), process.env).then(
    (status) => process.exitCode = status,
    (error) => console.error(`refguard: cannot run: ${error.message}`)
  );
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  runHook
});
