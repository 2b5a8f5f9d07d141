/** The fix for a call that had to be compiled and was not. */
export const SET_UP =
  'Build with `npx wrapless build`, with "wrapless/transformer" under ts-patch, with "wrapless/babel", or with a plugin such as "wrapless/vite". The table at the top of node_modules/wrapless/docs/setup.md has the line for your tool';
