// esrap is only published as ES modules, which `require` cannot load under Yarn's Plug'n'Play on Node 20. So the build
// bundles it into this file.
export { print } from 'esrap';
export { default as typescript } from 'esrap/languages/ts';
