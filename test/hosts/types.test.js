import { testTypesOn } from '../quick/types/suite.js';

testTypesOn(5, 6);
