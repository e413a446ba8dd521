import { IsardError } from "../../../src/common/errors";
import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import type { Io } from "../../io/io";
import { passwordPolicyJson } from "../../json/account-settings";

export default defineCommand({
  name: "password",
  summary: "Change your password",
  description: "Shows the server's rules, and asks for the current password and the new one. You stay signed in.",
  flags: {
    policy: { help: "Only show the rules", conflicts: ["passwordStdin"] },
    passwordStdin: { help: "Read two lines from the standard input: the current password, then the new one" },
    json: jsonFlag,
  },
  async run({ account, io, ctx }, _arguments, flags) {
    const settings = await account.loadSettings();
    if (flags.policy) {
      const { policy } = await settings.passwordPolicy(ctx);
      const { describePasswordPolicy } = await import("../../../src/common/messages/password-rules");
      const lines = describePasswordPolicy(policy).map(({ message }) => message.text);
      return io.print(passwordPolicyJson(policy), lines.join("\n") || "The server has no rules for passwords.");
    }
    const passwords = flags.passwordStdin ? await readPasswords(io) : undefined;
    const { signedIn } = await settings.changePassword({ passwords }, ctx);
    io.print({ signedIn });
    io.success(`Changed your password.${signedIn ? "" : ' Sign in with it: run "isard login".'}`);
  },
});

async function readPasswords(io: Io): Promise<{ current: string; password: string }> {
  const [current, password, ...rest] = (await io.readStdin(10_000)).split(/\r?\n|\r$/);
  if (!current || password === undefined || rest.some(Boolean)) throw new IsardError("passwords-needed");
  return { current, password };
}
