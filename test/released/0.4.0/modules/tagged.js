export const tag = Symbol('tag');
const hidden = Symbol('hidden');
export class Keys {
    static level = Symbol('level');
    name = 'keys';
}
export class Secretive {
    [hidden]() {
        return 7;
    }
    static open(value) {
        return value[hidden]();
    }
}
