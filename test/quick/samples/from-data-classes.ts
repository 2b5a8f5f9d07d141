import assert from 'node:assert/strict';
import { EventEmitter } from 'node:events';
import { fromData } from 'wrapless/data';

const { Socket } = fromData(
  { Socket: { extends: 'EventEmitter', methods: { pause: [{ returnsThis: true }], headers: [{ new: 'Map' }] } } },
  { classes: { EventEmitter, Map } },
);

const socket = new Socket();
assert.deepEqual([socket.pause().listenerCount('data'), socket.headers().size], [0, 0]);
