import { svelte } from '@sveltejs/vite-plugin-svelte';
import wrapless from 'wrapless/vite';

export default { plugins: [svelte(), wrapless({ fallback: 'error' })], build: { sourcemap: true } };
