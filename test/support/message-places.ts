import { ScalarType } from "@protobuf-ts/runtime";

/** Every string of a message, found in the object and not in its bytes, with its paths and a way to replace it. */
export function placesIn(type, message, outerNumber = "", outerName = "") {
  return type.fields.flatMap((field) => {
    const holder = field.oneof ? message[field.oneof] : message;
    const held = holder[field.localName];
    if (held === undefined || (field.oneof && holder.oneofKind !== field.localName)) return [];
    const key = `${type.typeName}.${field.name}`;
    const number = (index) => `${outerNumber}${field.no}${index ? `[${index}]` : ""}`;
    const name = (index) => `${outerName}${field.name}[${index}]`;
    const visit = (info, parent, property, byNumber, byName) => {
      if (info.kind === "message") return placesIn(info.T(), parent[property], `${byNumber}.`, `${byName}.`);
      const spoil = (text) => Reflect.set(parent, property, text);
      return info.T === ScalarType.STRING ? [{ text: parent[property], key, byNumber, byName, spoil }] : [];
    };
    if (field.kind === "map") {
      return Object.keys(held).flatMap((text, index) => {
        const spoil = (other) => Reflect.set(held, other, held[text]) && Reflect.deleteProperty(held, text);
        const own = { text, key, byNumber: `${number(index)}.1`, byName: `${name(index)}.key`, spoil };
        return [
          ...(field.K === ScalarType.STRING ? [own] : []),
          ...visit(field.V, held, text, `${number(index)}.2`, `${name(index)}.value`),
        ];
      });
    }
    if (field.repeat) return held.flatMap((_, index) => visit(field, held, index, number(index), name(index)));
    return visit(field, holder, field.localName, number(0), outerName + field.name);
  });
}
