// `assertCompiled` throws unless the compiler has removed it, under any name.
import * as wrapless from 'wrapless';
import { assertCompiled as check } from 'wrapless';

check();
wrapless.assertCompiled();
