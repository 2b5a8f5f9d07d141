import vue from '@vitejs/plugin-vue';
import wrapless from 'wrapless/vite';

export default { plugins: [vue(), wrapless({ fallback: 'error' })], build: { sourcemap: true } };
