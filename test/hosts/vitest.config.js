import { defineConfig } from 'vitest/config';
import main, { HOST_TESTS } from '../../vitest.config.js';

export default defineConfig({ test: { ...main.test, include: HOST_TESTS, exclude: ['**/node_modules/**'] } });
