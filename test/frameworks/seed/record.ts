export const record = { name: 'Ada', email: 'ada@example.com', password: 'hunter2' };
