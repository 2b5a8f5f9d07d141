import type { Hooks } from 'wrapless';

export const announcing: Hooks = { before: (call) => console.log(call.method, call.args) };
