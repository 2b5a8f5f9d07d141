import { timed } from 'wrapless/hooks';

export const isBare = process.argv[2] === 'bare';

let operations = 0;
/** The count shows that the tests did go through the hooks. */
export const counting = timed(() => operations++);
process.on('exit', () => console.log(`# operations ${operations}`));
