import type { NextConfig } from 'next';
import { withWrapless } from 'wrapless/next';

const config: NextConfig = { allowedDevOrigins: ['127.0.0.1'] };

export default withWrapless(config, { fallback: 'error' });
