import type { NextConfig } from 'next';
import { withWrapless } from 'wrapless/next';

const config: NextConfig = {
  agentRules: false,
  allowedDevOrigins: ['127.0.0.1'],
  experimental: { externalDir: true },
  typescript: { ignoreBuildErrors: !process.env.CHECK_TYPES },
};

export default withWrapless(config, { fallback: 'error' });
