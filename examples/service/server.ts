import { Server } from "@grpc/grpc-js";
import { adaptService } from "@protobuf-ts/grpc-backend";
import type { IContacts } from "@protobuf-ts-codecs/codegen/service/crm.server.ts";
import { Contacts } from "@protobuf-ts-codecs/codegen/service/crm.ts";
import { truncateUtf8 } from "protobuf-ts-codecs";
import { badTextInterceptor, withBadText } from "./bad-text.ts";

export const contacts: IContacts = {
  save: async ({ name }) => ({ names: [truncateUtf8(name, 20)] }),
  import: (requests, context) =>
    new Promise((resolve, reject) => {
      const names: string[] = [];
      requests.onMessage(({ name }) => names.push(name));
      requests.onComplete(() => resolve({ names }));
      context.onCancel(() => reject(new Error("Cancelled")));
    }),
};

export const server = new Server({ interceptors: [badTextInterceptor] });
const [definition, implementation] = adaptService(Contacts, contacts);
server.addService(withBadText(definition), implementation);
