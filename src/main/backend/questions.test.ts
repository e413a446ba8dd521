import { expect, test } from "vitest";
import { IsardError } from "../../common/errors";
import { Questions } from "./questions";

const words = (text) => ({ code: text, params: {}, text });

function watched() {
  const questions = new Questions();
  const seen = { open: [] };
  questions.watch((open) => {
    seen.open = open;
  });
  return { questions, seen };
}

test("a choice is answered by its index, and its values stay out of the page", async () => {
  const { questions, seen } = watched();
  const choices = ["a", "b"].map((label) => ({ label, value: { privateKey: `secret ${label}` } }));
  const chosen = questions.prompter().choose(words("Which key?"), choices);

  expect(JSON.stringify(seen.open)).not.toContain("secret");
  questions.answer(seen.open[0].id, 1);
  expect(await chosen).toBe(choices[1].value);
  expect(seen.open).toEqual([]);
});

test.each([
  ["confirm", { default: false }, "yes"],
  ["choose", [{ label: "only", value: 1 }], 1],
  ["choose", [{ label: "only", value: 1 }], "length"],
  ["secret", undefined, true],
])("%s refuses an answer that does not fit, and stays open", (kind, options, answer) => {
  const { questions, seen } = watched();
  void questions.prompter()[kind](words("?"), options);
  expect(() => questions.answer(seen.open[0].id, answer)).toThrow(IsardError);
  expect(seen.open).toHaveLength(1);
});

test("dismissing a question cancels the work that asked", async () => {
  const { questions, seen } = watched();
  const asked = questions.prompter().secret(words("Passphrase?"));
  questions.dismiss(seen.open[0].id);
  await expect(asked).rejects.toMatchObject({ code: "cancelled" });
});

test("a question goes when its work is cancelled, and others stay", async () => {
  const { questions, seen } = watched();
  const controller = new AbortController();
  const asked = questions.prompter(controller.signal).text(words("first"));
  void questions.prompter().text(words("second"));
  controller.abort(new IsardError("cancelled"));
  await expect(asked).rejects.toMatchObject({ code: "cancelled" });
  expect(seen.open.map(({ question }) => question.text)).toEqual(["second"]);
});

test("a notice given before the page listens reaches it once", () => {
  const questions = new Questions();
  questions.prompter().notify(words("early"));
  const heard = [];
  questions.notices.listen(({ text }) => heard.push(text))();
  questions.notices.listen(({ text }) => heard.push(text));
  expect(heard).toEqual(["early"]);
});
