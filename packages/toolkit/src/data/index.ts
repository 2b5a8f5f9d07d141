export { fromData } from './from-data.ts';
export { struct } from './struct.ts';
export { stub } from './stub.ts';
export type { ClassData, Row } from './types.ts';
