import { Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { adapt } from 'wrapless';
import type { Account } from './account';
import { record } from './record';

@Component({ selector: 'app-root', template: '<p>{{ shown }}</p>' })
class App {
  readonly shown = JSON.stringify(adapt<Account>(record));
}

bootstrapApplication(App);
