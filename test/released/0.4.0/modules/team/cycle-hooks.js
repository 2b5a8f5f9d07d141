import * as _wrapless from "wrapless/helpers";
import { notes } from './cycle-user.js';
export function noted() {
    return stampHooks({ before: (call) => void notes.push(call.path) });
}
var scopeClass;
function stampHooks(set) {
    const scope = new (scopeClass ??= class {
        get notes() {
            return notes;
        }
    })();
    return _wrapless.stampSet(set, "rIMH-sAiwq1t", scope);
}
