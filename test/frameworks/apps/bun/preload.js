import wrapless from 'wrapless/bun';

Bun.plugin(wrapless({ fallback: 'error' }));
