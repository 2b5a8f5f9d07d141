export const RUN = 'run';
Object.assign(globalThis, { hasKeys: true, isLoadedForType: false });
