import { types } from 'node:util';

// Under jest, Node's own errors are not instances of the test's Error, and basic-ftp would never notice a lost socket.
Object.defineProperty(Error, Symbol.hasInstance, {
  value(value) {
    return (this === Error && types.isNativeError(value)) || Function[Symbol.hasInstance].call(this, value);
  },
});
