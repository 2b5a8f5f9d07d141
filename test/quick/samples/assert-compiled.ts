import { assertCompiled } from 'wrapless';

assertCompiled();
