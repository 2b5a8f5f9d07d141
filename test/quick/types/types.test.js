import { testTypesOn } from './suite.js';

testTypesOn(7);
