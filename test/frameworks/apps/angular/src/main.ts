import { Component, Injectable, inject } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { adapt, forward } from 'wrapless';
import type { Account } from './account';
import { record } from './record';

@Injectable({ providedIn: 'root' })
class Accounts {
  readonly shown = JSON.stringify(adapt<Account>(record));
}

interface App extends Pick<Accounts, 'shown'> {}
@Component({ selector: 'app-root', template: '<p>{{ shown }}</p>' })
class App {
  readonly #accounts = inject(Accounts);
  static {
    forward(this, (self) => self.#accounts);
  }
}

bootstrapApplication(App);
