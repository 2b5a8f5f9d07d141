/** The start of TypeScript's output, up to its last directive. Any statement among them would undo `'use strict'`. */
const PROLOGUE =
  /^(#!.*\r?\n)?((?:\s|\/\/.*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*(?:"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*');)*/;

/**
 * When a hook gives the source of CommonJS that is imported, Node may hand it a lesser `require`, with no cache and
 * no ES modules. This puts the real one back, without moving a line.
 */
export const withRealRequire = (code: string): string =>
  code.replace(PROLOGUE, "$&require = require('node:module').createRequire(__filename);");
