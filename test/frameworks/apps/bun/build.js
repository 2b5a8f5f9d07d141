import wrapless from 'wrapless/bun';

await Bun.build({ entrypoints: ['src/main.ts'], outdir: 'dist', plugins: [wrapless({ fallback: 'error' })] });
