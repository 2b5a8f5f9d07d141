import './cycle-b.js';
import { wrap } from 'wrapless';

export function early(): number {
  return wrap<{ one(): number }>({ one: () => 1 }, { after: (_call, result) => void result }).one();
}
