import { defineGroup } from "../../definition";
import email from "./email";
import password from "./password";

export default defineGroup({
  name: "account",
  group: "Account",
  summary: "Change your own password or e-mail address",
  subcommands: [password, email],
});
