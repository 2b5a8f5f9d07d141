/** In a `.cts` file because the CommonJS build turns any other `import()` into `require()`, which takes no URL. */
export function importUrl(url: string): Promise<any> {
  return import(/* webpackIgnore: true */ /* @vite-ignore */ url);
}
