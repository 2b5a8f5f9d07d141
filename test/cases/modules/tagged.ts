export const tag = Symbol('tag');
const hidden = Symbol('hidden');
declare const brand: unique symbol;

export class Keys {
  static readonly level: unique symbol = Symbol('level');
  readonly name = 'keys';
}

export interface Tagged {
  [tag](): string;
  [Keys.level]: number;
  [brand]?: never;
}

export class Secretive {
  [hidden](): number {
    return 7;
  }
  static open(value: Secretive): number {
    return value[hidden]();
  }
}
