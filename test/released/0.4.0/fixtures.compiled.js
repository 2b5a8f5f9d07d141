import assert from 'node:assert/strict';
import { lines } from './fixtures/imported/queue.js';
import run0 from './fixtures/classes/adapt.compiled.js';
import run1 from './fixtures/classes/adapter.compiled.js';
import run2 from './fixtures/classes/combine.compiled.js';
import run3 from './fixtures/classes/detached.compiled.js';
import run4 from './fixtures/classes/promised-result.compiled.js';
import run5 from './fixtures/classes/subclass-without-options.compiled.js';
async function check(name, run, expected) {
    await run();
    assert.deepEqual({ [name]: lines.splice(0) }, { [name]: expected });
}
async function checkAll() {
    await check('classes/adapt.compiled.ts', run0, ["1 2 one false"]);
    await check('classes/adapter.compiled.ts', run1, ["Tags true true"]);
    await check('classes/combine.compiled.ts', run2, ["1 true"]);
    await check('classes/detached.compiled.ts', run3, ["wrapless: push() lost its this", "> pop", "undefined"]);
    await check('classes/promised-result.compiled.ts', run4, ["< open", "< ping", "true true 1"]);
    await check('classes/subclass-without-options.compiled.ts', run5, ["= 1", "! no item", "= A", "wrapless: to take options, this class needs constructor(target, options) { super(target, options); }"]);
}
void checkAll();
