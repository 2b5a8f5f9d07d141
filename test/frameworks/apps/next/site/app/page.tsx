import { adapt } from 'wrapless';
import type { Account } from '@/account';
import { record } from '@/record';
import { Profile } from './profile';

export default function Page() {
  return (
    <main>
      <p id="server">{JSON.stringify(adapt<Account>(record))}</p>
      <Profile />
    </main>
  );
}
