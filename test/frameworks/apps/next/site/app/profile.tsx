'use client';

import { useEffect, useState } from 'react';
import { adapt } from 'wrapless';
import type { Account } from '@/account';
import { record } from '@/record';

export function Profile() {
  const [isInBrowser, setIsInBrowser] = useState(false);
  useEffect(() => setIsInBrowser(true), []);
  return <p id="client">{isInBrowser && JSON.stringify(adapt<Account>(record))}</p>;
}
