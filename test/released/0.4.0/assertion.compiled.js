import * as wrapless from 'wrapless';
void 0;
void 0;
