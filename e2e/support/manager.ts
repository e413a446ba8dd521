import { connect } from "../api/support";

/** The manager's actions on a simulator, and a context that records what they say and answers with `agrees`. */
export async function connectManager(api, options = {}) {
  const connection = await connect({ api, ...options }, (world) => world.addManager());
  const said = [];
  const prompter = {
    canAsk: true,
    agrees: true,
    notify: ({ text }) => said.push(text),
    async confirm(question, { details }) {
      said.push(question.text, ...details.map(({ text }) => text));
      return prompter.agrees;
    },
  };
  const admin = await connection.account.loadAdmin();
  return { ...connection, ...admin, prompter, ctx: { prompter }, said: () => said.splice(0).join("\n") };
}
