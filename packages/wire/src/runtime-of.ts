import type { IMessageType } from "@protobuf-ts/runtime";

export function owns(holder: object, key: string): boolean {
  return Object.getOwnPropertyDescriptor(holder, key) !== undefined;
}

/** The `MessageType.prototype` of the type's own copy of the runtime. Undefined for a type that is built on none. */
export function runtimeOf(type: object): IMessageType<object> | undefined {
  let runtime: IMessageType<object> | undefined;
  for (let link = Object.getPrototypeOf(type); link; link = Object.getPrototypeOf(link))
    if (["fromBinary", "toJsonString", "mergePartial"].every((key) => owns(link, key))) runtime = link;
  return runtime;
}
