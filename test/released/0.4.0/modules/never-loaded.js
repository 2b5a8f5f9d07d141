export const KIND = Symbol('kind');
Object.assign(globalThis, { isLoadedForType: true });
