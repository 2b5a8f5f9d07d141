// It imports nothing of React Native, so that the bundle runs without a device.
import { adapt, wrap } from 'wrapless';
import type { Account } from './account';
import { record } from './record';

const account = adapt<Account>(record);
const calls: string[] = [];
const names = wrap<Set<string>>(new Set(), { before: (call) => void calls.push(String(call.method)) });
names.add(account.name);

console.log(JSON.stringify(account));
console.log(`keys: ${Reflect.ownKeys(account).length}, calls: ${calls}, size: ${names.size}`);
