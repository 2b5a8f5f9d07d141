import * as _wrapless from "wrapless/helpers";
export const lines = [];
let prefix = '>';
let calls = 0;
export const setPrefix = (text) => void (prefix = text);
export const callsSoFar = () => calls;
export const logging = stampHooks({
    before(call) {
        calls++;
        write(`${prefix} ${call.path}`);
    },
});
export function scaled(factor) {
    return stampHooks2({ around: (_call, next) => next() * factor }, factor);
}
const write = (line) => lines.push(line);
var scopeClass;
function stampHooks(set) {
    const scope = new (scopeClass ??= class {
        get calls() {
            return calls;
        }
        set calls(value) {
            calls = value;
        }
        get write() {
            return write;
        }
        get prefix() {
            return prefix;
        }
    })();
    return _wrapless.stampSet(set, "fPaN4afn68XQ", scope);
}
function stampHooks2(set, factor) {
    const scope = {};
    scope.factor = factor;
    return _wrapless.stampSet(set, "K24NTC0osUpA", scope);
}
