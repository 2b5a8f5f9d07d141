// The loose modes of Babel and SWC, which React Native uses, turn `#source` into an own property. That may
// happen long after we have compiled a library, so each class finds out for itself when it is defined.

/** Gives the object that holds the private fields of an adapter. */
type FieldsOf = (adapter: object) => object | undefined;

const holders = /* @__PURE__ */ new WeakMap<object, object>();

const itself: FieldsOf = (adapter) => adapter;
const holderOf: FieldsOf = (adapter) => holders.get(adapter);

/** `Probe` has one private field, and has been through the same build as the adapter's class. */
export const privacy = (Probe: new () => object): FieldsOf =>
  Reflect.ownKeys(new Probe()).length === 0 ? itself : holderOf;

/** What an adapter's constructor returns: the instance or, if its fields show, an empty object in its place. */
export function sealed(instance: object, fieldsOf: FieldsOf): object {
  if (fieldsOf === itself) return instance;
  const adapter = Object.create(Object.getPrototypeOf(instance));
  holders.set(adapter, instance);
  return adapter;
}
