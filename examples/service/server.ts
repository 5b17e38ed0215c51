// The same service twice: on generated grpc-js code, and on grpc-backend.
import { promisify } from "node:util";
import { Server, ServerCredentials } from "@grpc/grpc-js";
import { adaptService } from "@protobuf-ts/grpc-backend";
import type { IContacts as BackendContacts } from "@protobuf-ts-codecs/codegen/service/crm.server.ts";
import { type Contact, Contacts, type Receipt } from "@protobuf-ts-codecs/codegen/service/crm.ts";
import { contactsDefinition, type IContacts } from "@protobuf-ts-codecs/codegen/service-grpc-js/crm.grpc-server.ts";
import { badTextInterceptor, withBadText } from "./bad-text.ts";

export type Log = (line: string) => void;

function save(contacts: Contact[], log: Log): Receipt {
  log(`saved ${contacts.length}`);
  return { names: contacts.map(({ name, nickname }) => (nickname ? `${name} (${nickname.value})` : name)) };
}

export function onGeneratedGrpcJs(server: Server, log: Log): void {
  const service: IContacts = {
    save: ({ request }, answer) => answer(null, save([request], log)),
    import(requests, answer) {
      const contacts: Contact[] = [];
      requests.on("data", (contact: Contact) => contacts.push(contact));
      requests.on("end", () => answer(null, save(contacts, log)));
    },
  };
  server.addService(withBadText(contactsDefinition), service);
}

export function onGrpcBackend(server: Server, log: Log): void {
  const service: BackendContacts = {
    save: async (contact) => save([contact], log),
    async import(requests) {
      const contacts: Contact[] = [];
      for await (const contact of requests) contacts.push(contact);
      return save(contacts, log);
    },
  };
  const [definition, implementation] = adaptService(Contacts, service);
  server.addService(withBadText(definition), implementation);
}

export async function startServer(
  addService: typeof onGrpcBackend,
  log: Log,
): Promise<{ server: Server; host: string }> {
  const server = new Server({ interceptors: [badTextInterceptor(log)] });
  addService(server, log);
  const port = await promisify(server.bindAsync).call(server, "127.0.0.1:0", ServerCredentials.createInsecure());
  return { server, host: `127.0.0.1:${port}` };
}
