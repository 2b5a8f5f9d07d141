import * as _wrapless from "wrapless/helpers";
import * as journal from './journal.js';
import { record } from './journal.js';
export let calls = 0;
const format = { prefix: '>', parts: ['a'] };
export const setPrefix = (text) => void (format.prefix = text);
function receiver() {
    return typeof this;
}
export const counting = stampHooks({
    before({ path, target }) {
        calls++;
        const seen = { calls };
        record(`${format.prefix} ${path} ${seen.calls} ${7} ${receiver()} ${_wrapless.isWrapper(target)}`);
        journal.record(`${typeof missingGlobal} ${typeof process.pid} ${new Date(0).getTime()} ${format.parts.join()}`);
    },
});
function noteError(_call, error) {
    record(`failed: ${error.message}`);
}
export default stampHooks2({ error: noteError });
export function limited(most) {
    let used = 0;
    const set = stampHooks3({
        around(_call, next) {
            if (++used > most)
                throw new Error(`${label} ${most}`);
            return next();
        },
    }, () => used, value => used = value, most, () => label);
    const label = 'over';
    return set;
}
export const shouting = stampHooks4({ aroundAsync: async (_call, next) => `${await next()}!`, only: ['fetch'] });
export const auditing = stampHooks5({
    methods: { take: { after: ({ args: [name] }, result) => record(`took ${name}: ${result.length}`) } },
});
export class Team {
    name;
    constructor(name) {
        this.name = name;
    }
    signing() {
        return stampHooks6({ after: () => record(`signed by ${this.name}`) }, this);
    }
}
export const groups = { marking: stampHooks7({ before: (call) => record(`mark ${call.path}`) }) };
export const standard = [groups.marking, limited(100)];
var scopeClass;
function stampHooks(set) {
    const scope = new (scopeClass ??= class {
        get calls() {
            return calls;
        }
        set calls(value) {
            calls = value;
        }
        get record() {
            return record;
        }
        get formatPrefix() {
            return format.prefix;
        }
        get LevelDebug() {
            return 7;
        }
        get receiver() {
            return receiver;
        }
        get isWrapper() {
            return _wrapless.isWrapper;
        }
        get journal() {
            return journal;
        }
        get typeofMissingGlobal() {
            return typeof missingGlobal;
        }
        get processPid() {
            return process.pid;
        }
        get formatParts() {
            return format.parts;
        }
    })();
    return _wrapless.stampSet(set, "DpsI5DzoFQV_", scope);
}
var scopeClass2;
function stampHooks2(set) {
    const scope = new (scopeClass2 ??= class {
        get record() {
            return record;
        }
    })();
    return _wrapless.stampSet(set, "67lk4hGpat6T", scope);
}
var scopeClass3;
function stampHooks3(set, $getused, $setused, most, $getlabel) {
    const scope = new (scopeClass3 ??= class {
        get used() {
            return this.$getused();
        }
        set used(value) {
            this.$setused(value);
        }
        get label() {
            return this.$getlabel();
        }
    })();
    scope.$getused = $getused;
    scope.$setused = $setused;
    scope.most = most;
    scope.$getlabel = $getlabel;
    return _wrapless.stampSet(set, "f5CzM8sTEcvq", scope);
}
function stampHooks4(set) {
    const scope = {};
    return _wrapless.stampSet(set, "jVr24-Oq6rNL", scope);
}
var scopeClass4;
function stampHooks5(set) {
    const scope = new (scopeClass4 ??= class {
        get record() {
            return record;
        }
    })();
    return _wrapless.stampSet(set, "r7Isgji7LsGq", scope);
}
var scopeClass5;
function stampHooks6(set, this2) {
    const scope = new (scopeClass5 ??= class {
        get record() {
            return record;
        }
    })();
    scope.this = this2;
    return _wrapless.stampSet(set, "W1W384p8OfVx", scope);
}
var scopeClass6;
function stampHooks7(set) {
    const scope = new (scopeClass6 ??= class {
        get record() {
            return record;
        }
    })();
    return _wrapless.stampSet(set, "cFFp9C82qrcu", scope);
}
