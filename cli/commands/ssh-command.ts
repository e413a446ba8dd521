import { toIsardError } from "../../src/common/errors";
import type { ExecInput } from "../../src/main/services";
import { defineCommandWithoutAccount } from "../definition";
import { calledByProgramFlags, servicesForProgram } from "../remote/called-by-program";

/** The exit code of ssh when it could not connect. Ansible then reports the host as unreachable. */
const SSH_FAILED = 255;

export default defineCommandWithoutAccount({
  name: "ssh-command",
  hidden: true,
  summary: "Run a command in a student's desktop, in place of Ansible's ssh",
  rest: "ssh arguments",
  flags: {
    ...calledByProgramFlags,
    desktop: { ...calledByProgramFlags.desktop, required: true },
    classId: { ...calledByProgramFlags.classId, required: true },
  },
  async run(context, _args, { configDir, desktop, classId, identity, start = false }) {
    const { io, ctx, rest, signal } = context;
    // Ansible gives ssh's options, the host, and the command as one argument. `-O` asks about a shared connection.
    const command = rest.at(-1);
    if (command === undefined || rest.includes("-O")) return SSH_FAILED;
    const services = servicesForProgram(context, configDir);
    const { execStreams } = await import("../remote/exec-streams");
    const input: ExecInput = {
      guests: { class: { id: classId }, students: [desktop] },
      command,
      start,
      identity,
      openStreams: ({ guests }) => execStreams(io, { guests, single: true }, false, signal),
    };
    try {
      const guests = await (await services.openAccount()).loadGuests();
      const [result] = (await guests.exec(input, ctx)).results;
      if (!result?.ok) throw result?.error;
      return result.value;
    } catch (error) {
      const { message, next } = toIsardError(error).describe("cli");
      io.warn(`${message} ${next}`);
      return SSH_FAILED;
    } finally {
      await services.closeAccount();
    }
  },
});
