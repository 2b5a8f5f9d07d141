// A Subject, which the library tests and subscribes through.
import { BehaviorSubject, firstValueFrom, from, isObservable, map, of, take, toArray } from 'rxjs';
import { instrument } from 'wrapless';
import { compare } from './fakes/compare.js';

await compare({
  make(sent) {
    const subject = new BehaviorSubject(0);
    subject.subscribe({ next: (value) => value && sent.push(value), complete: () => sent.push('complete') });
    return subject;
  },
  hook: (subject, hooks) => instrument(subject, hooks),
  steps: {
    next: [(subject) => [subject.next(1), subject.value, subject.observed], 1, 'next'],
    subscription: [
      (subject) => {
        const values: number[] = [];
        const subscription = subject.subscribe((value) => values.push(value));
        subject.next(2);
        subscription.unsubscribe();
        subject.next(3);
        return values;
      },
      2,
      ...['subscribe', 'next', 'next'],
    ],
    operators: [(subject) => firstValueFrom(subject.pipe(map(String), take(1), toArray())), 0, 'pipe'],
    'as a source': [async (subject) => [isObservable(subject), await firstValueFrom(from(subject))], 0, 'subscribe'],
    'as an observer': [(subject) => of(4, 5).subscribe(subject).closed, 3, 'next', 'next', 'complete'],
    'failed once closed': [(subject) => [subject.unsubscribe(), subject.next(6)], 0, 'unsubscribe', 'next failed'],
  },
});
