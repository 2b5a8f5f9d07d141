import { wrap } from 'wrapless';

class Visits {
  count = $state(0);

  add(): void {
    this.count++;
  }
}

export const visits = wrap<Visits>(new Visits());
